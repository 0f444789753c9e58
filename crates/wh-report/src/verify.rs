//! `verify`.

use std::io::{self, Write};

pub use wh_diagram::Verified;
use wh_hybrid::VerifyError;
use wh_hybrid::internal::NO_FORMAT;

use crate::{Answer, Failure, Field, Fields};

/// The verdict on a certificate.
pub struct Verification {
    /// What is proved, or the first claim that is false.
    pub verdict: Result<Verified, String>,
    /// The certificate's line, which the text of a no names.
    line: u64,
}

pub fn verify(certificate: &str, line: u64, max_length: usize) -> Result<Verification, Failure> {
    match wh_diagram::verify(certificate, max_length) {
        Ok(verified) => Ok(Verification { verdict: Ok(verified), line }),
        Err(VerifyError::Rejected(claim)) => Ok(Verification { verdict: Err(claim), line }),
        Err(VerifyError::Unreadable(reason)) if reason == NO_FORMAT => Err(Failure::NoCertificate),
        Err(error) => Err(Failure::refused(error)),
    }
}

impl Answer for Verification {
    fn fields(&self) -> Fields<'_> {
        match &self.verdict {
            Ok(verified) => {
                let mut fields = vec![("verified", true.into()), ("length", verified.length.into())];
                fields.extend(verified.is_geometric.map(|is_geometric| ("geometric", is_geometric.into())));
                fields.extend(verified.generators.map(|count| ("rank", count.into())));
                fields.extend(verified.is_trivialized.then(|| ("trivial", true.into())));
                fields
            }
            Err(claim) => vec![("verified", false.into()), ("reason", Field::Text(claim.clone()))],
        }
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        match &self.verdict {
            Ok(Verified { is_trivialized: true, .. }) => {
                write!(out, "true  # Andrews–Curtis moves lead to the generators")
            }
            Ok(Verified { generators: Some(rank), length, .. }) => {
                write!(out, "true  # the steps lead to a presentation of rank {rank} and length {length}")
            }
            Ok(verified) => {
                let about_diagram = match verified.is_geometric {
                    Some(true) => ", and the words are geometric",
                    Some(false) => ", and the words are not geometric",
                    None => "",
                };
                write!(out, "true  # the minimal length is {}{about_diagram}", verified.length)
            }
            Err(claim) => write!(out, "false  # line {}: {claim}", self.line),
        }
    }

    fn is_no(&self) -> bool {
        self.verdict.is_err()
    }
}
