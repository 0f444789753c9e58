//! Minimizes a short word of low rank on the stack, without its graph.
//!
//! Why: for a dozen letters, setting up the kernels and the matrix takes longer than the work.
//! When: the problem is one such word.

use fg_core::Letter;
use fg_core::internal::{self, ShortWord};
use wh_graph::internal::{SHORT_RANK, best_move_of_short};

use crate::Minimized;

/// Returns whether the problem was short, and so is now minimal. The moves are those that the graph would give.
#[inline]
pub(in super::super) fn try_on(result: &mut Minimized) -> bool {
    let rank = result.words.rank();
    let Some(mut word) = ShortWord::of(&result.words).filter(|_| rank <= SHORT_RANK) else { return false };
    internal::vectorized(
        #[inline(always)]
        || descend(&mut word, rank, |multiplier, set| result.moves.merge(internal::move_from_bits(multiplier, set))),
    );
    word.store_in(&mut result.words);
    true
}

/// If the text is a short word in letters, appends its minimal word and returns true.
#[inline]
pub(in super::super) fn try_on_text(text: &[u8], out: &mut Vec<u8>) -> bool {
    internal::vectorized(
        #[inline(always)]
        || {
            let Some((mut word, rank)) = ShortWord::read(text) else { return false };
            descend(&mut word, rank, |_, _| {});
            word.write(out);
            true
        },
    )
}

#[inline(always)]
fn descend(word: &mut ShortWord, rank: usize, mut record: impl FnMut(Letter, u64)) {
    while let Some((multiplier, set)) = best_move_of_short(word.codes(), rank) {
        let before = word.codes().len();
        word.apply(multiplier, set);
        assert!(word.codes().len() < before, "a move did not shorten as its price said");
        record(multiplier, set);
    }
}
