//! The base's component of the product of two graphs.
//!
//! Its *skeleton*, which has one edge for each stride, is found first. That tells the component's size before any memory
//! is taken for it.

use fg_core::Letter;
use fg_core::internal::Growth;
use rustc_hash::FxHashMap;

use super::arcs::Arcs;
use super::strides::{Pair, Strides};
use crate::graph::{BASE, Graph, Vertex};
use crate::limits::check_room;
use crate::{Error, Limits};

/// The memory of a vertex of the skeleton with its pair and its entry in a table, and of an edge at one end.
const BYTES_PER_PAIR: usize = 48;
const BYTES_PER_EDGE: usize = 12;

/// The memory that spelling the skeleton out takes for each letter.
const BYTES_PER_LETTER: usize = 64;

struct Skeleton {
    /// Each edge has the first letter of its stride.
    graph: Graph,
    /// The pair that each vertex is.
    pairs: Vec<Pair>,
    /// Whether every stride is a single letter, so that the skeleton is the component itself.
    is_spelled_out: bool,
}

/// The component, without the trees that hang from it.
pub(super) fn trimmed_component(left: &Arcs<'_>, right: &Arcs<'_>, limits: &Limits) -> Result<Graph, Error> {
    let mut strides = Strides::new(left, right);
    let skeleton = Skeleton::find(&mut strides, left.graph, limits)?;
    if skeleton.is_spelled_out {
        drop(skeleton.pairs);
        return Ok(skeleton.graph.trimmed());
    }
    let paths = skeleton.paths(&mut strides);
    let inner_vertices: usize = paths.iter().map(|path| path.letters.len() - 1).sum();
    if inner_vertices > limits.most_vertices() {
        return Err(Error::ProductTooLarge(limits.max_length));
    }
    check_room(BYTES_PER_LETTER * (inner_vertices + paths.len()))?;
    Ok(spelled_out(&paths, skeleton.graph.size()))
}

/// A stride between two vertices of the skeleton.
struct Path<'a> {
    from: Vertex,
    letters: &'a [Letter],
    to: Vertex,
}

impl Skeleton {
    fn find(strides: &mut Strides<'_>, left: &Graph, limits: &Limits) -> Result<Self, Error> {
        let mut skeleton = Self { graph: Graph::without_vertices(), pairs: vec![(BASE, BASE)], is_spelled_out: true };
        let mut numbers = FxHashMap::from_iter([((BASE, BASE), BASE)]);
        let mut growth = Growth::default();
        while let Some(&pair) = skeleton.pairs.get(skeleton.graph.size()) {
            limits.check_stop()?;
            for &x in left.letters_at(pair.0) {
                let Some(stride) = strides.stride(pair, x) else { continue };
                numbers.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
                let next_number = skeleton.pairs.len() as Vertex;
                let number = *numbers.entry(stride.end).or_insert(next_number);
                let is_new = number == next_number;
                if !growth.add(BYTES_PER_EDGE + if is_new { BYTES_PER_PAIR } else { 0 }) {
                    return Err(Error::OutOfMemory);
                }
                if is_new {
                    skeleton.pairs.push(stride.end);
                }
                skeleton.graph.add_edge(x, number);
                skeleton.is_spelled_out &= stride.letters.len() == 1;
            }
            if skeleton.pairs.len().max(skeleton.graph.edge_bound() / 8) > limits.most_vertices() {
                return Err(Error::ProductTooLarge(limits.max_length));
            }
            skeleton.graph.finish_vertex();
        }
        Ok(skeleton)
    }

    /// The strides that are in no hanging tree, each in one direction.
    fn paths<'a>(&self, strides: &mut Strides<'a>) -> Vec<Path<'a>> {
        let stays = self.graph.outside_of_trees();
        let mut paths = Vec::new();
        for from in self.graph.vertices().filter(|&from| stays[from as usize]) {
            for (x, to) in self.graph.edges_at(from).filter(|&(_, to)| stays[to as usize]) {
                let stride = strides.stride(self.pairs[from as usize], x).expect("the skeleton has the stride");
                if (from, x) < (to, stride.way_back()) {
                    paths.push(Path { from, letters: stride.letters, to });
                }
            }
        }
        paths
    }
}

/// The graph of these paths, whose ends are below `first_inner`. Their inner vertices are numbered from there on.
fn spelled_out(paths: &[Path<'_>], first_inner: usize) -> Graph {
    let mut edges = Vec::with_capacity(2 * paths.iter().map(|path| path.letters.len()).sum::<usize>());
    let mut vertex_bound = first_inner as Vertex;
    for path in paths {
        let mut from = path.from;
        for (place, &x) in path.letters.iter().enumerate() {
            let is_last = place + 1 == path.letters.len();
            let to = if is_last { path.to } else { vertex_bound };
            vertex_bound += Vertex::from(!is_last);
            edges.extend([(from, x, to), (to, x.inverse(), from)]);
            from = to;
        }
    }
    edges.sort_unstable();
    Graph::explore(BASE, vertex_bound as usize, |vertex, out| {
        let own = edges[edges.partition_point(|&(from, ..)| from < vertex)..].iter();
        out.extend(own.take_while(|&&(from, ..)| from == vertex).map(|&(_, x, to)| (x, to)));
    })
}
