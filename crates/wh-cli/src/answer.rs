//! What a command has to say about its problems, before it is written.

use std::fmt::Display;
use std::io::Write;

use serde_json::json;
use wh_report::{Answer, Hint};
pub use wh_report::{Failure, Status};

use crate::args::Format;
use crate::origin::{Origin, line_of, message};
use crate::warnings::Remarks;

pub fn exit_code(status: Status) -> u8 {
    match status {
        Status::Done => 0,
        Status::No => 1,
        Status::Bad => 2,
        Status::Undecided => 3,
    }
}

/// The answers to some consecutive problems.
#[derive(Default)]
pub struct Answers {
    pub out: Vec<u8>,
    pub messages: String,
    pub remarks: Vec<Remarks>,
    pub status: Status,
    /// The hints that earlier lines have had. Each is shown once.
    hints: Vec<Hint>,
}

// Writing to a vector cannot fail.
impl Answers {
    pub fn line(&mut self, line: impl Display) {
        let _ = writeln!(self.out, "{line}");
    }

    pub fn note(&mut self, status: Status) {
        self.status = self.status.max(status);
    }

    /// Adds an answer. In JSON the problem's `line` becomes the first key.
    #[inline(always)]
    pub fn add(&mut self, answer: &(impl Answer + ?Sized), format: Format, line: Option<u64>) -> Result<(), Failure> {
        answer.write(format.into(), line, &mut self.out);
        self.out.push(b'\n');
        if answer.is_no() {
            self.note(Status::No);
        }
        if answer.is_undecided() {
            self.note(Status::Undecided);
        }
        let Some(line) = line else { return Ok(()) };
        let hint = answer.hint(&self.hints).filter(|hint| !self.hints.contains(hint));
        if hint.is_some() || !answer.warnings().is_empty() {
            self.hints.extend(hint);
            self.remarks.push(Remarks::of(answer.warnings(), None, line).with_hint(hint));
        }
        Ok(())
    }

    /// Keeps the failed problem's place in the output, and adds its message for standard error.
    pub fn fail(&mut self, failure: &Failure, origin: &Origin, line: u64, format: Format) {
        self.messages += &format!("wh: {}\n", origin.report(failure, line));
        let (message, is_undecided) = (message(failure), matches!(failure, Failure::Undecided { .. }));
        self.note(if is_undecided { Status::Undecided } else { Status::Bad });
        if format == Format::Text {
            let label = if is_undecided { "" } else { "error: " };
            return self.line(format_args!("# {label}{}", message.replace(['\n', '\r'], " ")));
        }
        let line = if matches!(origin, Origin::Arguments) { line } else { line_of(failure, line) };
        let mut record = json!({"line": line, "error": message});
        if let Failure::Undecided { bounds, .. } = failure {
            record["undecided"] = true.into();
            if let Some(bounds) = bounds {
                record["at_least"] = json!(bounds.start());
                record["at_most"] = json!(bounds.end());
            }
        }
        self.line(record);
    }
}
