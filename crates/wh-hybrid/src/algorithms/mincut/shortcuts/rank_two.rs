//! Minimizes one or two short words of rank 2 on planes of bits.
//!
//! Why: there are just four moves, and a few instructions price them or apply one to a whole word.
//! When: the words have at most 64 letters together.

use std::cell::Cell;

use fg_core::CyclicTuple;
use fg_core::internal::{BitPair, BitWord, vectorized};

use crate::Minimized;

thread_local! {
    /// The next lines after one with a third generator or word are likely to have one too. So many are passed over.
    static PAUSE: Cell<u8> = const { Cell::new(0) };
}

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

/// As [`try_on`], for words whose moves nobody wants.
#[inline(always)]
pub(in super::super) fn try_on_words(words: &mut CyclicTuple) -> bool {
    let Some(pair) = BitPair::of(words) else { return false };
    pair.minimized(|_| {}).store_in(words);
    true
}

/// If the text is such words in letters, may append their minimal words and return true.
#[inline]
pub(in super::super) fn try_on_text(text: &[u8], out: &mut Vec<u8>) -> bool {
    if PAUSE.get() > 0 {
        PAUSE.set(PAUSE.get() - 1);
        return false;
    }
    let is_done = vectorized(
        #[inline(always)]
        || {
            let Some(pair) = BitPair::read(text) else { return false };
            pair.minimized(|_| {}).write(out);
            true
        },
    );
    if !is_done && has_a_third(&text[..text.len().min(BitWord::ROOM)]) {
        PAUSE.set(u8::MAX);
    }
    is_done
}

/// Whether the text has a third generator or a third word.
fn has_a_third(text: &[u8]) -> bool {
    text.iter().any(|byte| !b"aAbB, ".contains(byte)) || text.iter().filter(|&&byte| byte == b',').count() > 1
}
