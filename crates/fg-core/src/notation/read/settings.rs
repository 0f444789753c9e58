//! What a reader has been told.

use crate::DEFAULT_MAX_LENGTH;
use crate::notation::dialect::{Dialect, Rules};
use crate::notation::names::Alphabet;

/// The settings of a [`Reader`](super::Reader), which each step of reading consults.
#[derive(Clone, Debug)]
pub struct Settings {
    pub rules: Rules,
    pub generators: Option<Alphabet>,
    /// The declared rank. It is set if `generators` is.
    pub rank: Option<usize>,
    /// The generators of another part of the question. A text is read in them if it can be, but may have others.
    pub company: Option<Alphabet>,
    /// How many words a padded list has.
    pub parts: usize,
    pub max_length: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            rules: Dialect::Auto.rules(),
            generators: None,
            rank: None,
            company: None,
            parts: 2,
            max_length: DEFAULT_MAX_LENGTH,
        }
    }
}

impl Settings {
    pub fn with_generators(self, generators: Alphabet) -> Self {
        Self { rank: Some(generators.rank()), generators: Some(generators), ..self }
    }

    pub fn with_rank(self, rank: usize) -> Self {
        Self { rank: Some(rank), generators: None, ..self }
    }

    pub fn with_nothing_declared(self) -> Self {
        Self { rank: None, generators: None, company: None, ..self }
    }

    pub fn beside(self, company: &Alphabet) -> Self {
        Self { company: Some(company.clone()), ..self }
    }
}
