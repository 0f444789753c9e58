//! In high rank a round cannot afford a flow for every generator, and takes a good move in place of the best.

use fg_core::{Letter, WhiteheadMove};
use wh_graph::{Edge, WhiteheadGraph};

/// Up to this rank every round takes the best move, unless the graph is sparse.
const LOW_RANK: usize = 32;

/// Up to this rank a table prices all the moves at once.
const TABLE_RANK: usize = 5;

/// A graph is sparse if its letters have at most this degree on average.
const SPARSE_DEGREE: usize = 8;

/// How many of the most frequent generators are tried first.
const MOST_FREQUENT: usize = 8;

#[derive(Default)]
pub(super) struct HighRank {
    /// The generator that last had its turn.
    turn: usize,
}

impl HighRank {
    #[inline]
    pub fn applies_to(rank: usize) -> bool {
        rank > LOW_RANK
    }

    /// Whether the graph has so few edges that no move gains much, as with the short relators of a triangulation. To
    /// find the best move would then take a flow for most generators, and would hardly save a round.
    #[inline]
    pub fn is_sparse(rank: usize, length: usize) -> bool {
        (TABLE_RANK + 1..=LOW_RANK).contains(&rank) && length <= SPARSE_DEGREE * rank
    }

    /// The best move of the most frequent generators. If they have none, that of a multiplier with a Nielsen move that
    /// shortens, or else of the next generator in turn that has one. So `None` still means minimal, unless the work
    /// `is_stopped`.
    pub fn good_move(&mut self, graph: &WhiteheadGraph, is_stopped: impl Fn() -> bool) -> Option<WhiteheadMove> {
        if let Some(best) = graph.best_move_among(most_frequent(graph)) {
            return Some(best);
        }
        if let Some(multiplier) = graph.edges().find_map(|edge| nielsen_multiplier(graph, edge)) {
            return graph.best_move_among([multiplier.generator()]);
        }
        let in_turn = (self.turn + 1..graph.rank()).chain(0..=self.turn);
        let found = graph.first_move_among(in_turn.take_while(|_| !is_stopped()))?;
        self.turn = found.multiplier().generator();
        Some(found)
    }
}

/// The generators that occur, the most frequent first. The rank is low.
#[inline(always)]
pub(super) fn by_degree(rank: usize, degree_of: impl Fn(usize) -> usize) -> impl Iterator<Item = usize> {
    // For each degree, the set of the generators that have it, and the set of the degrees that occur. Sorting would
    // take longer than a flow. All the degrees from the highest on count as that one.
    const HIGHEST: usize = 31;
    let (mut generators, mut degrees) = ([0u32; HIGHEST + 1], 0u32);
    for generator in 0..rank {
        let degree = degree_of(generator).min(HIGHEST);
        generators[degree] |= 1 << generator;
        degrees |= 1 << degree;
    }
    // A generator that does not occur has no move.
    degrees &= !1;
    std::iter::from_fn(move || {
        let degree = degrees.checked_ilog2()? as usize;
        let generator = generators[degree].ilog2();
        generators[degree] ^= 1 << generator;
        degrees ^= u32::from(generators[degree] == 0) << degree;
        Some(generator as usize)
    })
}

fn most_frequent(graph: &WhiteheadGraph) -> [usize; MOST_FREQUENT] {
    // The leaders so far, with their degrees, least first.
    let mut leaders = [(0, 0); MOST_FREQUENT];
    for generator in 0..graph.rank() {
        let entry = (graph.degree(Letter::of_generator(generator)), generator);
        if entry > leaders[0] {
            leaders[0] = entry;
            leaders.sort_unstable();
        }
    }
    leaders.map(|(_, generator)| generator)
}

/// The move x ↦ xa shortens if the edge {x, a} has more than half of x's degree.
fn nielsen_multiplier(graph: &WhiteheadGraph, Edge { from, to, weight }: Edge) -> Option<Letter> {
    let shortens = |&(x, a): &(Letter, Letter)| x != a.inverse() && 2 * weight > graph.degree(x);
    // The base of an exact tuple has degree 0, and is in no move.
    if graph.degree(to) == 0 {
        return None;
    }
    [(from, to), (to, from)].into_iter().find(shortens).map(|(_, a)| a)
}
