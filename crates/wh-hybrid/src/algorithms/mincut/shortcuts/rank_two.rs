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
    // A third generator mostly shows among the first letters.
    let has_third = |start: &[u8; 8]| start.iter().fold(false, |found, &x| found | (x | 32 > b'b'));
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
