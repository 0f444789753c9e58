//! Reads the page's fields as its options say.

use fg_core::{Problem, Reader};
use serde::Deserialize;
use wh_report::parts::{self, Role};
use wh_report::{Bounds, reading};

use crate::reply::Remark;

/// The most letters in a problem, a result or a product graph. It keeps the memory within a few hundred megabytes.
pub const MAX_LENGTH: usize = 2_000_000;

/// One text or two, and how to read them.
#[derive(Clone, PartialEq, Deserialize)]
pub struct Input {
    texts: Vec<String>,
    notation: String,
    generators: Option<String>,
    rank: Option<usize>,
    #[serde(default)]
    is_subgroup: bool,
    budget: u64,
}

impl Input {
    pub fn bounds(&self) -> Bounds {
        Bounds { budget: self.budget, max_length: MAX_LENGTH, ..Bounds::default() }
    }

    fn reader(&self) -> Result<Reader, Remark> {
        Ok(reading::reader(&self.notation, self.generators.as_deref(), self.rank)?.max_length(MAX_LENGTH))
    }

    /// The first text, and the second if there is one, in one group.
    pub fn read(&self) -> Result<(Problem, Option<Problem>), Remark> {
        let (reader, role) = (self.reader()?, if self.is_subgroup { Role::Subgroup } else { Role::Words });
        match &self.texts[..] {
            [only] => Ok((role.read(&reader, only.as_bytes()).map_err(|error| Remark::of_error(0, error))?, None)),
            [first, second] => {
                let pair = parts::pair(&reader, role, [first.as_bytes(), second.as_bytes()]);
                let (first, second) = pair.map_err(|fault| Remark::of_error(fault.part, fault.error))?;
                Ok((first, Some(second)))
            }
            _ => Err(Remark::new("there are one or two texts to read")),
        }
    }

    /// A subgroup, and a word that is read beside it.
    pub fn read_subgroup_and_word(&self) -> Result<(Problem, Problem), Remark> {
        let ([subgroup, word], reader) = (&self.texts[..], self.reader()?) else {
            return Err(Remark::new("two texts are needed"));
        };
        let subgroup = reader.read_subgroup(subgroup).map_err(|error| Remark::of_error(0, error))?;
        let word = parts::beside(&reader, &subgroup).read(word).map_err(|error| Remark::of_error(1, error))?;
        Ok((subgroup, word))
    }
}
