use std::ops::ControlFlow;

use fg_core::{Letter, WhiteheadMove};

use crate::cut::NEVER;
use crate::network::{Capacities, Link, Lists, Network};

/// The Whitehead hypergraph of a subgroup (Roig, Ventura and Weil, 2007).
///
/// Each vertex of the subgroup's core gives a hyperedge: the letters that enter it. The move (A, a) changes the number
/// of vertices by the hyperedges that A cuts, less those that hold a. A cyclic word is the case where each hyperedge has
/// two letters.
///
/// ```
/// use fg_core::Letter;
///
/// // The core of ⟨a², ab⟩ has two vertices, which a, A and B enter, and a, A and b.
/// let [a, b] = [0, 1].map(Letter::of_generator);
/// let hyperedges = [[a, a.inverse(), b.inverse()], [a, a.inverse(), b]];
/// let graph = wh_graph::Hypergraph::new(2, hyperedges.iter().map(|letters| (&letters[..], 1)));
/// assert!(graph.best_move().is_none());
/// ```
#[derive(Clone, Debug)]
pub struct Hypergraph(Network);

impl Hypergraph {
    /// The hypergraph with these hyperedges, each with its multiplicity. A letter must be in as many as its inverse.
    ///
    /// A hyperedge of three letters or more becomes two nodes of a flow network. Its letters lead into the first, the
    /// second leads back to them, and all that crosses the hyperedge has to go from the first to the second.
    ///
    /// # Panics
    /// If a letter is beyond the rank, or the multiplicities together are 2³² or more.
    pub fn new<'a>(rank: usize, hyperedges: impl IntoIterator<Item = (&'a [Letter], usize)>) -> Self {
        let mut links = Vec::new();
        let (mut nodes, mut total) = (2 * rank as u32, 0usize);
        for (letters, multiplicity) in hyperedges {
            assert!(letters.iter().all(|x| x.generator() < rank), "a hyperedge has a letter beyond the rank");
            total = total.saturating_add(multiplicity);
            assert!(u32::try_from(total).is_ok(), "the multiplicities of a hypergraph come to less than 2³²");
            let weight = multiplicity as u32;
            if let &[x, y] = letters {
                let ends = (x.min(y).index() as u32, x.max(y).index() as u32);
                links.push(Link { ends, forth: weight, back: weight });
                continue;
            }
            let (entrance, exit) = (nodes, nodes + 1);
            nodes += 2;
            links.push(Link { ends: (entrance, exit), forth: weight, back: 0 });
            for x in letters.iter().map(|x| x.index() as u32) {
                links.push(Link { ends: (x, entrance), forth: weight, back: 0 });
                links.push(Link { ends: (x, exit), forth: 0, back: weight });
            }
        }
        let mut lists = Lists::default();
        lists.set_links(nodes as usize, links.into_iter());
        let mut degrees = vec![0; rank];
        lists.sum_degrees(&mut degrees);
        Self(Network { degrees, capacities: Capacities::Lists(lists), base: None })
    }

    /// A move that makes the core smallest, or `None` if it is minimal. Takes at most one maximum flow per generator.
    pub fn best_move(&self) -> Option<WhiteheadMove> {
        self.0.best_move_among(0..self.0.rank(), &NEVER)
    }

    /// Visits the moves that keep the size of a *minimal* core, as [`WhiteheadGraph::level_moves`](crate::WhiteheadGraph::level_moves) does.
    pub fn level_moves<B>(&self, mut visit: impl FnMut(WhiteheadMove) -> ControlFlow<B>) -> ControlFlow<B> {
        self.0.level_moves(&[self.0.present_letters().collect()], &mut visit)
    }
}
