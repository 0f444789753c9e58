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
    pub neighbours: Option<Alphabet>,
    /// How many words a padded list has.
    pub parts: usize,
    pub max_length: usize,
    /// Only the test that holds the kernels to the parser turns this off.
    pub uses_kernels: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            rules: Dialect::Auto.rules(),
            generators: None,
            rank: None,
            neighbours: None,
            parts: 2,
            max_length: DEFAULT_MAX_LENGTH,
            uses_kernels: true,
        }
    }
}

impl Settings {
    /// Whether a kernel may read a text by itself. It may not if another part of the question has long names.
    #[inline(always)]
    pub fn allows_kernels(&self) -> bool {
        self.uses_kernels && !self.neighbours.as_ref().is_some_and(|names| names.kinds().need_declaring)
    }

    pub fn with_generators(self, generators: Alphabet) -> Self {
        Self { rank: Some(generators.rank()), generators: Some(generators), ..self }
    }

    pub fn with_rank(self, rank: usize) -> Self {
        Self { rank: Some(rank), generators: None, ..self }
    }

    pub fn with_nothing_declared(self) -> Self {
        Self { rank: None, generators: None, neighbours: None, ..self }
    }

    pub fn beside(self, neighbours: &Alphabet) -> Self {
        Self { neighbours: Some(neighbours.clone()), ..self }
    }
}
