//! Minimizes short words in many generators, such as the relators of a triangulation, in one small buffer.
//!
//! Why: their graph has so few edges that setting up the matrix and its flows takes longer than the work.
//! When: the graph is sparse, and the words have at most 127 letters.

use fg_core::Letter;
use fg_core::internal::{self, ShortTuple};
use wh_graph::internal::{THIN_EDGES, ThinGraph};

use super::super::high_rank::{HighRank, by_degree};
use super::short::with_words;
use crate::Minimized;

/// Returns whether the problem was such words, and so is now minimal. The moves are those that the graph would give.
#[inline]
pub(in super::super) fn try_on(result: &mut Minimized) -> bool {
    let (rank, length) = (result.words.rank(), result.words.length());
    if !is_thin(rank, length) || !ShortTuple::fits(result.words.words().len(), length) {
        return false;
    }
    with_words(
        #[inline(always)]
        |words| {
            if !words.load(&result.words) {
                return false;
            }
            let record = |multiplier, set| result.moves.merge(internal::move_from_bits(multiplier, set));
            if rank <= 16 {
                descend::<32>(words, rank, record)
            } else {
                descend::<64>(words, rank, record)
            }
            words.store_in(&mut result.words);
            true
        },
    )
}

/// If the text is such words in the first few letters, appends their minimal words and returns true.
#[inline]
pub(in super::super) fn try_on_text(text: &[u8], out: &mut Vec<u8>) -> bool {
    text.len() <= THIN_EDGES
        && with_words(
            #[inline(always)]
            |words| {
                let Some(rank) = words.read_with_no_gap(text).filter(|&rank| is_thin(rank, words.length())) else {
                    return false;
                };
                descend::<32>(words, rank, |_, _| {});
                words.write(out);
                true
            },
        )
}

#[inline(always)]
fn is_thin(rank: usize, length: usize) -> bool {
    HighRank::is_sparse(rank, length) && length <= THIN_EDGES
}

/// The words have at most `LETTERS` letters to choose from.
#[inline(always)]
fn descend<const LETTERS: usize>(words: &mut ShortTuple, rank: usize, mut record: impl FnMut(Letter, u64)) {
    let mut graph = ThinGraph::<LETTERS>::EMPTY;
    loop {
        let (mut degrees, before) = ([0; 32], words.length());
        let (letters, followers) = words.gaps();
        graph.recount(letters, &followers, &mut degrees);
        let generators = by_degree(rank, |generator| degrees[generator] as usize);
        let Some((multiplier, set)) = graph.first_move_among(generators, &degrees[..rank]) else { return };
        words.apply_to_gaps(&followers, multiplier, set);
        assert!(words.length() < before, "a move did not shorten as its price said");
        record(multiplier, set);
    }
}
