//! `verify`.

use std::io::{self, Write};

use wh_hybrid::VerifyError;
use wh_hybrid::internal::NO_FORMAT;

use crate::{Answer, Failure, Field, Fields};

/// The verdict on a certificate.
pub struct Verification {
    /// The minimal length that is proved, or the first claim that is false.
    pub verdict: Result<usize, String>,
    /// The certificate's line, which the text of a no names.
    line: u64,
}

pub fn verify(certificate: &str, line: u64, max_length: usize) -> Result<Verification, Failure> {
    match wh_hybrid::verify(certificate, max_length) {
        Ok(length) => Ok(Verification { verdict: Ok(length), line }),
        Err(VerifyError::Rejected(claim)) => Ok(Verification { verdict: Err(claim), line }),
        Err(VerifyError::Unreadable(reason)) if reason == NO_FORMAT => Err(Failure::NoCertificate),
        Err(error) => Err(Failure::refused(error)),
    }
}

impl Answer for Verification {
    fn fields(&self) -> Fields<'_> {
        match &self.verdict {
            Ok(length) => vec![("verified", true.into()), ("length", (*length).into())],
            Err(claim) => vec![("verified", false.into()), ("reason", Field::Text(claim.clone()))],
        }
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        match &self.verdict {
            Ok(length) => write!(out, "true  # the minimal length is {length}"),
            Err(claim) => write!(out, "false  # line {}: {claim}", self.line),
        }
    }

    fn is_no(&self) -> bool {
        self.verdict.is_err()
    }
}
