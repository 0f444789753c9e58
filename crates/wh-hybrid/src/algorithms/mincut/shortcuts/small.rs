//! Minimizes words of low rank with a graph that follows the moves.
//!
//! Why: after a move, only a third of the edges have to be counted again. And with a small graph and a move's
//! set in one integer, a round has little else to do.
//! When: the problem is such words, and until its moves turn out to be slow.

use std::cell::Cell;

use fg_core::Letter;
use fg_core::internal::{self, WorkingTuple};
use wh_graph::internal::SmallGraph;

use super::super::descent::{SHORTEST, is_slow};
use crate::Minimized;

/// After this many slow moves, the words are left to the shortcuts that are made for those.
const MOST_SLOW_MOVES: usize = 4;

thread_local! {
    static WORDS: Cell<Option<Box<WorkingTuple>>> = const { Cell::new(None) };
}

/// Shortens the problem if it is small, and returns whether it is now minimal. The moves are the graph's best.
#[inline]
pub(in super::super) fn try_on(result: &mut Minimized) -> bool {
    let rank = result.words.rank();
    SmallGraph::fits(rank, result.words.length())
        && with_words(
            #[inline(always)]
            |words| {
                if !words.load(&result.words) {
                    return false;
                }
                let mut graph = SmallGraph::of_words(words.words(), rank);
                let record = |multiplier, set| result.moves.merge(internal::move_from_bits(multiplier, set));
                let is_minimal = descend(words, &mut graph, record);
                words.store_in(&mut result.words);
                is_minimal
            },
        )
}

/// If the text is a small word in letters, and its moves are not slow, appends its minimal word and returns true.
#[inline]
pub(in super::super) fn try_on_text(text: &[u8], out: &mut Vec<u8>) -> bool {
    SmallGraph::fits(2, text.len())
        && with_words(
            #[inline(always)]
            |words| {
                let Some(rank) = words.read(text, |rank| SmallGraph::fits(rank, text.len())) else { return false };
                let mut graph = SmallGraph::of_words(words.words(), rank);
                let is_minimal = graph.has_all_generators() && descend(words, &mut graph, |_, _| {});
                if is_minimal {
                    words.write(out);
                }
                is_minimal
            },
        )
}

/// Does the work in this thread's buffers.
#[inline(always)]
fn with_words(work: impl FnOnce(&mut WorkingTuple) -> bool) -> bool {
    let mut words = WORDS.take().unwrap_or_default();
    let outcome = internal::vectorized(
        #[inline(always)]
        || work(&mut words),
    );
    WORDS.set(Some(words));
    outcome
}

/// Returns whether the words have become minimal.
#[inline(always)]
fn descend(words: &mut WorkingTuple, graph: &mut SmallGraph, mut record: impl FnMut(Letter, u64)) -> bool {
    let mut slow_moves = 0;
    while let Some((multiplier, set)) = graph.best_move() {
        let before = graph.length();
        words.apply(multiplier, set);
        record(multiplier, set);
        let after = words.words().iter().map(Vec::len).sum();
        assert!(after < before, "a move did not shorten as its price said");
        if after == 1 {
            break;
        }
        slow_moves += usize::from(after > SHORTEST && is_slow(before, after));
        if slow_moves == MOST_SLOW_MOVES {
            return false;
        }
        graph.follow(multiplier, set, words.words());
    }
    true
}
