//! The words on their way down, with their graph.

use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::internal::Kind;
use fg_core::{CyclicTuple, Letter, MoveSequence, WhiteheadMove};
use wh_graph::WhiteheadGraph;

use super::high_rank::{self, HighRank};
use crate::Minimized;

/// Below this length a round is too cheap to be worth saving.
pub(super) const SHORTEST: usize = 128;

/// A move is *slow* if it removes less than one letter in this many.
const SLOW: usize = 32;

/// Whether a move from the one length to the other is slow.
#[inline]
pub(super) fn is_slow(before: usize, after: usize) -> bool {
    (before - after).saturating_mul(SLOW) < before
}

pub(super) struct Descent<'a> {
    pub words: &'a mut CyclicTuple,
    pub moves: &'a mut MoveSequence,
    /// The graph on which the last move was chosen.
    pub graph: &'a mut WhiteheadGraph,
    kind: Kind,
    high_rank: HighRank,
    /// The last move, if it was slow.
    slow_move: Option<WhiteheadMove>,
    stop: Option<&'a AtomicBool>,
}

impl<'a> Descent<'a> {
    #[inline]
    pub fn new(
        result: &'a mut Minimized,
        kind: Kind,
        graph: &'a mut WhiteheadGraph,
        stop: Option<&'a AtomicBool>,
    ) -> Self {
        let Minimized { words, moves, .. } = result;
        Self { words, moves, graph, kind, high_rank: HighRank::default(), slow_move: None, stop }
    }

    /// The next move, or `None` if the words are minimal or the work is to stop.
    #[inline]
    pub fn best_move(&mut self) -> Option<WhiteheadMove> {
        if self.words.length() <= 1 || self.is_stopped() {
            return None;
        }
        self.graph.recount(self.words);
        self.graph.take_as(self.kind);
        self.move_on_graph()
    }

    /// The next move for the graph as it stands, or `None` if no move shortens.
    #[inline]
    pub fn move_on_graph(&mut self) -> Option<WhiteheadMove> {
        if HighRank::applies_to(self.graph.rank()) {
            self.high_rank.good_move(self.graph, || self.stop.is_some_and(|flag| flag.load(Ordering::Relaxed)))
        } else if HighRank::is_sparse(self.graph.rank(), self.graph.length()) {
            let degree_of = |generator| self.graph.degree(Letter::of_generator(generator));
            self.graph.first_move_among(high_rank::by_degree(self.graph.rank(), degree_of))
        } else {
            self.graph.best_move()
        }
    }

    /// Applies a move that shortens the words.
    #[inline]
    pub fn apply(&mut self, next: WhiteheadMove) {
        let before = self.words.length();
        self.words.apply(&next);
        let after = self.words.length();
        assert!(after < before, "a move did not shorten as its price said");
        self.slow_move = is_slow(before, after).then(|| next.clone());
        self.moves.merge(next);
    }

    /// The last move, if it was slow.
    #[inline]
    pub fn slow_move(&self) -> Option<&WhiteheadMove> {
        self.slow_move.as_ref()
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The move that multiplies the letters of `side` by a, or its conjugate that leaves an exact tuple's mark alone.
    pub fn move_with(&self, side: &[Letter], a: Letter) -> Option<WhiteheadMove> {
        let m = WhiteheadMove::new(a, side.iter().copied()).ok()?;
        let Some(mark) = self.kind.mark(self.words) else { return Some(m) };
        match (m.contains(mark), m.contains(mark.inverse())) {
            (false, false) => Some(m),
            (true, true) => {
                WhiteheadMove::new(a.inverse(), Letter::all(mark.generator()).filter(|&x| !m.contains(x))).ok()
            }
            _ => None,
        }
    }

    #[inline]
    pub fn is_stopped(&self) -> bool {
        self.stop.is_some_and(|flag| flag.load(Ordering::Relaxed))
    }
}
