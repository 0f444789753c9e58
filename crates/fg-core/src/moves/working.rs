//! A tuple of cyclic words that takes many moves in a row.

use crate::words::codes::Codes;
use crate::{CyclicTuple, Letter, arch};

/// Cyclic words in rank at most 32. A move writes each image to the buffer that was read last, so nothing is copied
/// back, and the buffers serve one tuple after another.
#[derive(Default)]
pub struct WorkingTuple {
    /// The first `count` of these are the words.
    buffers: Vec<Vec<u8>>,
    count: usize,
    spare: Vec<u8>,
}

impl WorkingTuple {
    /// Takes the tuple's words. Returns false if they are not held in one byte to a letter, or the rank is too high.
    #[inline]
    pub fn load(&mut self, tuple: &CyclicTuple) -> bool {
        for (buffer, word) in self.resize(tuple.words().len()).iter_mut().zip(tuple.words()) {
            let Codes::Narrow(codes) = &word.as_ref().0 else { return false };
            buffer.clone_from(codes);
        }
        tuple.rank() <= 32
    }

    /// The buffers of so many words, which the caller fills.
    #[inline]
    pub(crate) fn resize(&mut self, count: usize) -> &mut [Vec<u8>] {
        if self.buffers.len() < count {
            self.buffers.resize(count, Vec::new());
        }
        self.count = count;
        &mut self.buffers[..count]
    }

    /// For each word, the indices of its letters.
    #[inline]
    pub fn words(&self) -> &[Vec<u8>] {
        &self.buffers[..self.count]
    }

    /// Applies a move. Bit i of the set stands for the letter of index i.
    #[inline(always)]
    pub fn apply(&mut self, multiplier: Letter, set: u64) {
        for word in &mut self.buffers[..self.count] {
            let Some(&first) = word.first() else { continue };
            self.spare.clear();
            arch::rewrite(word, first, multiplier.index() as u8, set.into(), &mut self.spare);
            std::mem::swap(word, &mut self.spare);
        }
    }

    /// Makes these the words of the tuple that they came from.
    #[inline]
    pub fn store_in(&self, tuple: &mut CyclicTuple) {
        for (word, stored) in self.words().iter().zip(tuple.codes_mut()) {
            if let Codes::Narrow(codes) = stored {
                codes.clone_from(word);
            }
        }
    }
}
