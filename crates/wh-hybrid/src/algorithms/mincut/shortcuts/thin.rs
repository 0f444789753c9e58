//! Minimizes short words in many generators, such as the relators of a triangulation, in one small buffer.
//!
//! Why: their graph has so few edges that setting up the matrix and its flows takes longer than the work.
//! When: the graph is sparse, and the words have at most 127 letters.

use fg_core::internal::{self, ShortTuple};
use wh_graph::internal::{THIN_EDGES, ThinGraph};

use super::super::high_rank::{HighRank, by_degree};
use super::short::with_words;
use crate::Minimized;

/// Returns whether the problem was such words, and so is now minimal. The moves are those that the graph would give.
#[inline]
pub(in super::super) fn try_on(result: &mut Minimized) -> bool {
    let (rank, length) = (result.words.rank(), result.words.length());
    if !HighRank::is_sparse(rank, length)
        || length > THIN_EDGES
        || !ShortTuple::fits(result.words.words().len(), length)
    {
        return false;
    }
    with_words(
        #[inline(always)]
        |words| {
            if !words.load(&result.words) {
                return false;
            }
            if rank <= 16 {
                descend::<32>(words, result)
            } else {
                descend::<64>(words, result)
            }
            words.store_in(&mut result.words);
            true
        },
    )
}

/// The words have at most `LETTERS` letters to choose from.
#[inline(always)]
fn descend<const LETTERS: usize>(words: &mut ShortTuple, result: &mut Minimized) {
    let (rank, mut graph) = (result.words.rank(), ThinGraph::<LETTERS>::EMPTY);
    loop {
        let (mut degrees, before) = ([0; 32], words.length());
        let (letters, followers) = words.gaps();
        graph.recount(letters, &followers, &mut degrees);
        let generators = by_degree(rank, |generator| degrees[generator] as usize);
        let Some((multiplier, set)) = graph.first_move_among(generators, &degrees[..rank]) else { return };
        words.apply_to_gaps(&followers, multiplier, set);
        assert!(words.length() < before, "a move did not shorten as its price said");
        result.moves.merge(internal::move_from_bits(multiplier, set));
    }
}
