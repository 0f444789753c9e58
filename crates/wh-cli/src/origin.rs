//! Where problems come from, and how a message names the place, the cause and the flag that helps.

use wh_report::{Failure, NO_FORMAT};

/// The cause of a failure on one line, with the flag that helps.
pub fn message(failure: &Failure) -> String {
    match failure {
        Failure::Parse(error) => error.clone().phrased(as_flag).to_string(),
        Failure::Refused(reason) | Failure::TooLarge(reason) => reason.clone(),
        Failure::LongImages(error) => format!("{error}: --witness is the short form"),
        Failure::LongRelators(reason) => format!("{reason}: to stop before they grow, use --multiply or --within N"),
        Failure::NoCertificate => format!("{NO_FORMAT}; write one with wh minimize --certificate"),
        Failure::Undecided { reason, .. } => format!("{reason}: raise --budget to go on"),
    }
}

/// The line of the failure, in a problem that starts at `line`.
pub fn line_of(failure: &Failure, line: u64) -> u64 {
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

/// A setting of the reader as it is typed in a shell.
pub fn as_flag(setting: &str, value: &str) -> String {
    let flag = format!("--{}", setting.replace('_', "-"));
    if value.is_empty() {
        flag
    } else if value.chars().all(|c| c.is_alphanumeric() || ",._".contains(c)) {
        format!("{flag} {value}")
    } else {
        format!("{flag} '{}'", value.replace('\'', "'\\''"))
    }
}
