//! What every answer can do: give its record, and write itself as text or as JSON.

use std::io;

use fg_core::Warning;
use fg_core::internal::attempt;
use serde::Deserialize;

use crate::{Failure, Field, Fields};

/// The form in which an answer is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Text,
    #[default]
    Json,
}

/// How a run went. The worst of its problems counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Done,
    No,
    Undecided,
    Bad,
}

/// A remark on an answer. The command, Python and the page put it into their own words.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hint {
    /// Two presentations differ with their relators in order, but might not as sets of relators.
    AsRelators,
    /// A product would shorten the simplified relators.
    Multiply,
    /// The simplified relators have grown very long.
    Within,
    /// A triangulation comes from a diagram that is not known to be the only one.
    NotUnique,
}

/// The answer to a question: words and numbers, with the notation that the question came in.
pub trait Answer: Send {
    /// The keys and values of the answer's record.
    fn fields(&self) -> Fields<'_>;

    /// Appends the answer as text, without a line end.
    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()>;

    /// Whether this is a no to a question about one pair, map or certificate.
    fn is_no(&self) -> bool {
        false
    }

    /// Whether a search has spent its budget, and this is the best that it has found.
    fn is_undecided(&self) -> bool {
        false
    }

    /// What the user may want to know or to try next. One that is `known` already need not be worked out.
    fn hint(&self, _known: &[Hint]) -> Option<Hint> {
        None
    }

    /// The doubts that came up in putting the parts of the question together.
    fn warnings(&self) -> &[Warning] {
        &[]
    }

    /// Appends the record as one JSON object. The problem's `line`, if it is given, is the first key.
    fn write_json(&self, line: Option<u64>, out: &mut Vec<u8>) {
        write_record(line, self.fields(), out);
    }

    /// Appends the answer in this format.
    #[inline(always)]
    fn write(&self, format: Format, line: Option<u64>, out: &mut Vec<u8>) {
        match format {
            Format::Text => self.write_text(out).expect("writing to a vector cannot fail"),
            Format::Json => self.write_json(line, out),
        }
    }

    /// The answer in this format, as a string.
    fn written(&self, format: Format) -> Result<String, Failure> {
        let mut out = Vec::new();
        attempt(|| self.write(format, None, &mut out))?;
        Ok(String::from_utf8(out).expect("only whole strings were written"))
    }
}

pub(crate) fn write_record(line: Option<u64>, mut fields: Fields<'_>, out: &mut Vec<u8>) {
    if let Some(line) = line {
        fields.insert(0, ("line", Field::Integer(line as i64)));
    }
    Field::Record(fields).write_json(out);
}
