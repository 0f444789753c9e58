//! A cyclic word that takes many moves in a row.

use crate::words::codes::Codes;
use crate::{CyclicTuple, Letter, arch};

/// A cyclic word in rank at most 32. Each move writes to the buffer that the move before has read, so nothing is copied
/// back, and the buffers serve one word after another.
#[derive(Default)]
pub struct WorkingWord {
    pub(crate) codes: Vec<u8>,
    spare: Vec<u8>,
}

impl WorkingWord {
    /// Becomes the tuple's word, if it is one such word. Returns whether it did.
    #[inline]
    pub fn load(&mut self, tuple: &CyclicTuple) -> bool {
        let [word] = tuple.words() else { return false };
        let (Codes::Narrow(codes), ..=32) = (&word.as_ref().0, tuple.rank()) else { return false };
        self.codes.clone_from(codes);
        true
    }

    /// The indices of the letters.
    #[inline]
    pub fn codes(&self) -> &[u8] {
        &self.codes
    }

    /// Applies a move. Bit i of the set stands for the letter of index i.
    #[inline(always)]
    pub fn apply(&mut self, multiplier: Letter, set: u64) {
        let Some(&first) = self.codes.first() else { return };
        self.spare.clear();
        arch::rewrite(&self.codes, first, multiplier.index() as u8, set.into(), &mut self.spare);
        std::mem::swap(&mut self.codes, &mut self.spare);
    }

    /// Makes this the word of the tuple that it came from.
    #[inline]
    pub fn store_in(&self, tuple: &mut CyclicTuple) {
        if let Codes::Narrow(codes) = tuple.codes_of_first_word() {
            codes.clone_from(&self.codes);
        }
    }
}
