//! How Whitehead moves act on a core, and the minimal cores as the search sees them.

use std::ops::ControlFlow;

use fg_core::{Letter, WhiteheadMove};
use rustc_hash::FxHashMap;
use wh_graph::Hypergraph;
use wh_orbit::internal::{Forms, Halt, Meter, Normal};

use crate::graph::{BASE, Graph, Vertex};
use crate::limits::STEPS_PER_EDGE;
use crate::normal::{core_of, normal_form};

/// The hypergraph of a core in the group of this rank. Each vertex gives the hyperedge of the letters that enter it.
pub(crate) fn hypergraph(core: &Graph, rank: usize) -> Hypergraph {
    let mut counts: FxHashMap<&[Letter], usize> = FxHashMap::default();
    for vertex in core.vertices() {
        *counts.entry(core.letters_at(vertex)).or_default() += 1;
    }
    let entering = |leaving: &[Letter]| leaving.iter().map(|x| x.inverse()).collect::<Vec<_>>();
    let mut hyperedges: Vec<_> = counts.into_iter().map(|(leaving, count)| (entering(leaving), count)).collect();
    hyperedges.sort_unstable();
    Hypergraph::new(rank, hyperedges.iter().map(|(letters, count)| (&letters[..], *count)))
}

/// The core of the image under a move.
pub(crate) fn image(core: &Graph, whitehead_move: &WhiteheadMove) -> Graph {
    let moved = MovedCore { core, whitehead_move, size: core.size() as Vertex };
    Graph::explore(BASE, 2 * core.size(), |vertex, out| moved.edges_at(vertex, out)).trimmed().core().0
}

/// The image of a core under the move (A, a), before it is trimmed.
///
/// A letter x ∈ A becomes x·a. So the x-edges into a vertex v now end at the vertex *before* v, from which an a-edge
/// leads to v. If the core has no such vertex, it is a new one, whose number is v plus the core's size.
struct MovedCore<'a> {
    core: &'a Graph,
    whitehead_move: &'a WhiteheadMove,
    size: Vertex,
}

impl MovedCore<'_> {
    /// Appends the edges of a vertex, in order.
    fn edges_at(&self, vertex: Vertex, out: &mut Vec<(Letter, Vertex)>) {
        let a = self.whitehead_move.multiplier();
        if let Some(after) = vertex.checked_sub(self.size) {
            out.push((a, after));
            self.append_edges(after, true, out);
        } else {
            self.append_edges(vertex, false, out);
            if let Some(after) = self.core.follow(vertex, a) {
                self.append_edges(after, true, out);
            }
            let has_lost_an_edge = self.core.letters_at(vertex).iter().any(|x| self.is_moved(x.inverse()));
            if has_lost_an_edge && self.before(vertex) >= self.size {
                out.push((a.inverse(), self.before(vertex)));
            }
        }
        out.sort_unstable();
    }

    /// Appends those edges of a vertex of the core that `have_left` it for the vertex before it, or else the others.
    fn append_edges(&self, vertex: Vertex, have_left: bool, out: &mut Vec<(Letter, Vertex)>) {
        for (x, end) in self.core.edges_at(vertex) {
            if self.is_moved(x.inverse()) == have_left {
                out.push((x, if self.is_moved(x) { self.before(end) } else { end }));
            }
        }
    }

    /// Whether an edge that enters a vertex with this letter now ends before that vertex.
    fn is_moved(&self, entering: Letter) -> bool {
        entering != self.whitehead_move.multiplier() && self.whitehead_move.contains(entering)
    }

    fn before(&self, vertex: Vertex) -> Vertex {
        self.core.follow(vertex, self.whitehead_move.multiplier().inverse()).unwrap_or(vertex + self.size)
    }
}

/// Makes the images of cores, and their normal forms.
#[derive(Default)]
pub(crate) struct Cores {
    last_image: Normal,
}

/// A minimal core in which each generator below the rank occurs.
#[derive(Default)]
pub(crate) struct Form {
    core: Graph,
    rank: usize,
}

impl Forms for Cores {
    type Form = Form;

    fn unpack(&self, key: &[u8], form: &mut Form) {
        form.core = core_of(key);
        form.rank = form.core.generator_bound();
    }

    fn steps_to_find_moves(form: &Form) -> usize {
        form.rank.saturating_mul(form.core.size()).saturating_mul(STEPS_PER_EDGE)
    }

    fn level_moves<B>(form: &Form, visit: impl FnMut(WhiteheadMove) -> ControlFlow<B>) -> ControlFlow<B> {
        hypergraph(&form.core, form.rank).level_moves(visit)
    }

    fn image(&mut self, form: &Form, level_move: &WhiteheadMove, meter: &mut Meter<'_>) -> Result<&Normal, Halt> {
        // Building the image passes over the core several times.
        meter.take_steps(STEPS_PER_EDGE * (64 + 16 * form.core.size()))?;
        self.last_image = normal_form(&image(&form.core, level_move), form.rank, meter)?;
        Ok(&self.last_image)
    }
}
