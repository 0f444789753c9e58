//! Why a question has no answer.

use std::fmt::Display;
use std::ops::RangeInclusive;

use fg_core::internal::OutOfMemory;
use fg_core::{ParseError, TooLarge, TooLong};

/// The command, Python and the page each put a failure into their own words, which name their flags or keywords.
#[derive(Debug)]
pub enum Failure {
    Parse(ParseError),
    Refused(String),
    /// What was to be worked out is past the limit on letters, or past the memory.
    TooLarge(String),
    /// The images of a minimization are past the limit, but its moves can be had.
    LongImages(TooLong),
    /// Simplifying has made the relators too long for the limit or the memory, which a limit on the answer would prevent.
    LongRelators(String),
    /// A text that was to be verified does not call itself a certificate.
    NoCertificate,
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
        Self::TooLarge(error.to_string())
    }
}

impl From<OutOfMemory> for Failure {
    fn from(error: OutOfMemory) -> Self {
        Self::TooLarge(error.to_string())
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
            wh_subgroup::Error::TooLong(_) | wh_subgroup::Error::OutOfMemory => Self::TooLarge(reason),
            _ => Self::Refused(reason),
        }
    }
}
