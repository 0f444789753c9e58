//! Goes on with the words as linked circles, in which a move costs only what it changes.
//!
//! Why: `c u c u d d`, for a long word u, takes |u| moves that each change two places.
//! When: many slow moves have shown no period, and the last one changed few places.

use fg_core::internal::LinkedWords;
use fg_core::{CyclicTuple, Letter, WhiteheadMove};

use super::super::high_rank::HighRank;
use super::{Descent, light};

/// How many slow moves come first. They take about as long as linking the words, and may show a period, which is faster
/// still. A round in high rank takes far longer.
const PATIENCE: usize = 64;
const PATIENCE_IN_HIGH_RANK: usize = 8;

/// A move changes *few* places if it changes less than one in this many.
const FEW: usize = 64;

/// A move that is found without the graph must gain one letter for this many places that it changes.
const CHANGES_PER_GAIN: usize = 8;

#[derive(Default)]
pub(super) struct Linked {
    slow_moves: usize,
    /// The index of the letter whose Nielsen moves are to be looked at next.
    turn: usize,
}

impl Linked {
    pub fn try_on(&mut self, descent: &mut Descent<'_>) {
        self.slow_moves += 1;
        let rank = descent.words.rank();
        let patience = if HighRank::applies_to(rank) { PATIENCE_IN_HIGH_RANK } else { PATIENCE };
        let changes_few = |m: &WhiteheadMove| light::changes(descent.graph, m) < descent.words.length() / FEW;
        if self.slow_moves < patience || !descent.slow_move().is_some_and(changes_few) {
            return;
        }
        self.slow_moves = 0;
        let Some(mut words) = LinkedWords::new(rank, descent.words.words()) else { return };
        while !descent.is_stopped() {
            let before = words.length();
            let Some(applied) = self.step(&mut words, descent) else { break };
            assert!(words.length() < before, "a move did not shorten as its price said");
            descent.moves.merge(applied);
        }
        *descent.words = CyclicTuple::from_iter(words.words()).with_rank(rank);
    }

    /// Applies a move and returns it, if there is one that pays.
    ///
    /// Multiplying by a long word is the same letters B again and again, with the next letter of u as multiplier. That
    /// is tried first, since it needs no graph.
    fn step(&mut self, words: &mut LinkedWords, descent: &mut Descent<'_>) -> Option<WhiteheadMove> {
        let rank = descent.words.rank();
        if let Some(applied) = step_with_side(words, descent) {
            return Some(applied);
        }
        if HighRank::applies_to(rank) {
            for _ in 0..2 * rank {
                self.turn = (self.turn + 1) % (2 * rank);
                words.set_side(std::iter::once(Letter::from_index(self.turn)));
                if let Some(applied) = step_with_side(words, descent) {
                    return Some(applied);
                }
            }
        }
        descent.graph.set_edges(rank, words.edges());
        descent.graph.take_as(descent.kind());
        let best = light::lighter(descent.move_on_graph()?, descent);
        words.apply_if_it_pays(&best).then_some(best)
    }
}

/// Makes one move with the side B that the words have now.
fn step_with_side(words: &mut LinkedWords, descent: &Descent<'_>) -> Option<WhiteheadMove> {
    let offer = words.best_offer().filter(|offer| offer.changes <= CHANGES_PER_GAIN * offer.gain)?;
    let offered = descent.move_with(words.side(), offer.multiplier)?;
    words.accept_if_it_pays(&offer).then_some(offered)
}
