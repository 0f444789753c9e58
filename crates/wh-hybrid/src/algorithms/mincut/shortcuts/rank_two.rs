//! Minimizes one or two short words of rank 2 on planes of bits.
//!
//! Why: there are just four moves, and a few instructions price them or apply one to a whole word.
//! When: the words have at most 64 letters together.

use fg_core::internal::{BitPair, vectorized};

use crate::Minimized;

/// Returns whether the problem was such words, and so is now minimal. The moves are those that the graph would give.
#[inline]
pub(in super::super) fn try_on(result: &mut Minimized) -> bool {
    result.words.rank() <= 2
        && vectorized(
            #[inline(always)]
            || {
                let Some(pair) = BitPair::of(&result.words) else { return false };
                pair.minimized(|m| result.moves.merge(m.into())).store_in(&mut result.words);
                true
            },
        )
}

/// If the text is such words in letters, appends their minimal words and returns true.
#[inline]
pub(in super::super) fn try_on_text(text: &[u8], out: &mut Vec<u8>) -> bool {
    // A third generator mostly shows among the first eight bytes. Bit 6 marks a letter, and a and b are 1 and 2 in the bits below 5.
    let has_third = |&start: &[u8; 8]| {
        let bytes = u64::from_le_bytes(start);
        (bytes >> 6) & ((bytes & bytes >> 1) | bytes >> 2 | bytes >> 3 | bytes >> 4) & u64::from_le_bytes([1; 8]) != 0
    };
    !text.first_chunk().is_some_and(has_third)
        && vectorized(
            #[inline(always)]
            || {
                let Some(pair) = BitPair::read(text) else { return false };
                pair.minimized(|_| {}).write(out);
                true
            },
        )
}
