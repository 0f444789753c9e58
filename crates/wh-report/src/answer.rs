//! What every answer can do: give its record, and write itself as text or as JSON.

use std::io;

use fg_core::Warning;
use fg_core::internal::has_room;
use serde::Deserialize;

use crate::{Failure, Field, Fields};

/// An answer of up to this many bytes is written without asking for the memory first.
const SHORT: usize = 1 << 24;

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

    /// The doubts that came up in putting the parts of the question together.
    fn warnings(&self) -> &[Warning] {
        &[]
    }

    /// Appends the record as one JSON object. The problem's `line`, if it is given, is the first key.
    fn write_json(&self, line: Option<u64>, out: &mut Vec<u8>) {
        Field::record_at(line, self.fields()).write_json(out);
    }

    /// About how many bytes the answer takes when it is written.
    fn size(&self) -> usize {
        Field::Record(self.fields()).size()
    }

    /// Appends the answer in this format, or else nothing, if there is no memory for it.
    #[inline(always)]
    fn write(&self, format: Format, line: Option<u64>, out: &mut Vec<u8>) -> Result<(), Failure> {
        let size = self.size();
        // A word may be spelled on its own before it is appended.
        if size > SHORT && (out.try_reserve(size.saturating_add(size / 4)).is_err() || !has_room(size)) {
            return Err(Failure::refused("there is not enough memory to write the answer"));
        }
        match format {
            Format::Text => self.write_text(out).expect("writing to a vector cannot fail"),
            Format::Json => self.write_json(line, out),
        }
        Ok(())
    }

    /// The answer in this format, as a string.
    fn written(&self, format: Format) -> Result<String, Failure> {
        let mut out = Vec::new();
        self.write(format, None, &mut out)?;
        Ok(String::from_utf8(out).expect("only whole strings were written"))
    }
}
