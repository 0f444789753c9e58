//! Prefers a move that changes few places.
//!
//! Why: in `c(abAB)^N`, many moves keep the length of the long part and rewrite all of it. The best move may well be
//! one of those and gain its one letter at c. Whoever replays the moves then takes quadratic time.
//! When: moves are slow, and the best one changes far more places than it gains.

use fg_core::{Letter, WhiteheadMove};
use wh_graph::WhiteheadGraph;

use super::Descent;

/// A move or a generator is *heavy* if it has this many places for each letter that the best move gains.
const HEAVY: usize = 32;

/// A move that shortens and parts no heavy generator, other than its multiplier, from its inverse. If there is none,
/// or it is no lighter, the result is `best`.
pub(super) fn lighter(best: WhiteheadMove, descent: &Descent<'_>) -> WhiteheadMove {
    let graph = &*descent.graph;
    let gain = graph.price(&best).unsigned_abs() as usize;
    let (changes_of_best, heavy) = (changes(graph, &best), HEAVY.saturating_mul(gain));
    if changes_of_best <= heavy {
        return best;
    }
    // An edge {x, x⁻¹} costs nothing to the moves with the multiplier x, and is too dear for any other move to cut.
    let generators = (0..graph.rank()).map(Letter::of_generator);
    let pins = generators.filter(|&x| graph.degree(x) > heavy).map(|x| (x, x.inverse(), gain));
    let edges = graph.edges().map(|edge| (edge.from, edge.to, edge.weight));
    let mut pinned = WhiteheadGraph::default();
    pinned.set_edges(graph.rank(), edges.chain(pins));
    pinned.take_as(descent.kind());
    match pinned.best_move_among([best.multiplier().generator()]).or_else(|| pinned.best_move()) {
        Some(light) if changes(graph, &light) < changes_of_best / 2 => light,
        _ => best,
    }
}

/// How many letters the move inserts and deletes, on the better side of its cut.
pub(super) fn changes(graph: &WhiteheadGraph, m: &WhiteheadMove) -> usize {
    let a = m.multiplier();
    let weight_to_set = |x: Letter| m.set().map(|y| graph.weight(x, y)).sum::<usize>();
    // The move deletes a letter for each edge from its multiplier to the rest of its side.
    let deleted = weight_to_set(a).min(graph.degree(a) - weight_to_set(a.inverse()));
    (2 * deleted).saturating_add_signed(graph.price(m) as isize)
}
