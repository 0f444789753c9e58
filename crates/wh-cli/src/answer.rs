//! What a command has to say about its problems, before it is written.

use std::fmt::Display;
use std::io::Write;

use serde_json::json;
use wh_report::Answer;
pub use wh_report::{Failure, Status};

use crate::args::Format;
use crate::warnings::{Remarks, as_flag};

pub fn exit_code(status: Status) -> u8 {
    match status {
        Status::Done => 0,
        Status::No => 1,
        Status::Bad => 2,
        Status::Undecided => 3,
    }
}

/// The cause of a failure on one line, with the flag that helps.
pub fn message(failure: &Failure) -> String {
    match failure {
        Failure::Parse(error) => error.clone().phrased(as_flag).to_string(),
        Failure::Refused(reason) => reason.clone(),
        Failure::LongImages(error) => format!("{error}: --witness is the short form"),
        Failure::Undecided { reason, .. } => format!("{reason}: raise --budget to go on"),
    }
}

/// The line of the failure, in a problem that starts at `line`.
fn line_of(failure: &Failure, line: u64) -> u64 {
    if let Failure::Parse(error) = failure { line + error.line() as u64 - 1 } else { line }
}

/// Where the problems come from.
#[derive(Clone)]
pub enum Origin {
    Arguments,
    File(String),
    /// The argument before a command's problems, which is "the map" or "the subgroup".
    Leading(&'static str),
}

impl Origin {
    /// The place of `line`, in the problem that starts at `first`.
    pub fn place(&self, first: u64, line: u64) -> String {
        match self {
            Self::Arguments if line > first => format!("argument {first}, line {}", line - first + 1),
            Self::Arguments => format!("argument {first}"),
            Self::Leading(name) if line > first => format!("{name}, line {}", line - first + 1),
            Self::Leading(name) => (*name).into(),
            Self::File(name) => format!("{name}: line {line}"),
        }
    }

    /// The full message, with the place, about the problem that starts at `line`.
    pub fn report(&self, failure: &Failure, line: u64) -> String {
        let place = self.place(line, line_of(failure, line));
        match failure {
            Failure::Parse(error) => format!("{place}, {:#}", error.clone().phrased(as_flag)),
            _ => format!("{place}: {}", message(failure)),
        }
    }
}

/// The answers to some consecutive problems.
#[derive(Default)]
pub struct Answers {
    pub out: Vec<u8>,
    pub messages: String,
    pub remarks: Vec<Remarks>,
    pub status: Status,
}

// Writing to a vector cannot fail.
impl Answers {
    pub fn line(&mut self, line: impl Display) {
        let _ = writeln!(self.out, "{line}");
    }

    pub fn note(&mut self, status: Status) {
        self.status = self.status.max(status);
    }

    /// Adds an answer. If it is a record, the problem's `line` becomes its first key.
    pub fn add(&mut self, answer: &Answer, line: Option<u64>) {
        self.note(answer.status);
        if let Some(line) = line.filter(|_| !answer.warnings.is_empty()) {
            self.remarks.push(Remarks::of_answer(answer.warnings.clone(), line));
        }
        match (line, answer.text.strip_prefix('{')) {
            (Some(line), Some(keys)) if answer.is_json => self.line(format_args!("{{\"line\":{line},{keys}")),
            _ => self.line(&answer.text),
        }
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
