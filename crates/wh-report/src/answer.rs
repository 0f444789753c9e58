use std::fmt::Display;
use std::ops::RangeInclusive;

use fg_core::{ParseError, TooLarge, TooLong, Warning};
use serde_json::Value;

/// What comes of a question.
pub type Outcome = Result<Answer, Failure>;

/// Text, a picture or one JSON object.
pub struct Answer {
    pub text: String,
    pub is_json: bool,
    pub status: Status,
    /// The doubts that came up in putting the parts of the question together.
    pub warnings: Vec<Warning>,
}

impl Answer {
    pub fn text(text: impl Into<String>) -> Self {
        Self { text: text.into(), is_json: false, status: Status::Done, warnings: Vec::new() }
    }

    pub fn record(record: Value) -> Self {
        Self::written_record(record.to_string())
    }

    pub(crate) fn written_record(text: String) -> Self {
        Self { text, is_json: true, status: Status::Done, warnings: Vec::new() }
    }

    /// Marks the answer to a question about one pair or one map as a no.
    pub(crate) fn no(self) -> Self {
        Self { status: Status::No, ..self }
    }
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

/// Why a question has no answer.
#[derive(Debug)]
pub enum Failure {
    Parse(ParseError),
    Refused(String),
    /// The images of a minimization are past the limit, but its moves can be had.
    LongImages(TooLong),
    /// The budget ran out. For a primitivity rank, these bounds have been proved.
    Undecided {
        reason: String,
        bounds: Option<RangeInclusive<usize>>,
    },
}

impl Failure {
    pub fn refused(reason: impl Display) -> Self {
        Self::Refused(reason.to_string())
    }
}

impl From<ParseError> for Failure {
    fn from(error: ParseError) -> Self {
        Self::Parse(error)
    }
}

impl From<TooLong> for Failure {
    fn from(error: TooLong) -> Self {
        Self::refused(error)
    }
}

impl From<TooLarge> for Failure {
    fn from(error: TooLarge) -> Self {
        Self::refused(error)
    }
}

impl From<wh_hybrid::Error> for Failure {
    fn from(error: wh_hybrid::Error) -> Self {
        Self::refused(error)
    }
}

impl From<wh_orbit::Error> for Failure {
    fn from(error: wh_orbit::Error) -> Self {
        match error {
            wh_orbit::Error::Undecided(_) => Self::Undecided { reason: error.to_string(), bounds: None },
            _ => Self::refused(error),
        }
    }
}

impl From<wh_subgroup::Error> for Failure {
    fn from(error: wh_subgroup::Error) -> Self {
        let reason = error.to_string();
        match error {
            wh_subgroup::Error::Undecided(_) => Self::Undecided { reason, bounds: None },
            wh_subgroup::Error::Bounds { least, most } => Self::Undecided { reason, bounds: Some(least..=most) },
            _ => Self::Refused(reason),
        }
    }
}
