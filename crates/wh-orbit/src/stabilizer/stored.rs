//! Automorphisms in little memory.

use fg_core::{Automorphism, Word};

use crate::packed::{pack, unpack};

/// What a list or a table takes for an entry, with its room to grow and the allocator's own notes.
const BYTES_PER_ENTRY: usize = 80;

/// An automorphism as one string of bytes, where an [`Automorphism`] has a list of its own for each generator.
///
/// They sort by their total length, and then by their images.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Stored {
    pub length: usize,
    images: Box<[u8]>,
}

impl Stored {
    pub fn of(phi: &Automorphism) -> Self {
        Self { length: length(phi), images: pack(phi.images(), phi.rank()) }
    }

    pub fn automorphism(&self) -> Automorphism {
        Automorphism::from_basis(unpack(&self.images))
    }

    /// The memory that it takes to keep this automorphism.
    pub fn bytes(&self) -> usize {
        self.images.len() + BYTES_PER_ENTRY
    }
}

/// The sum of the lengths of the images.
pub(super) fn length(phi: &Automorphism) -> usize {
    phi.images().iter().map(Word::len).sum()
}
