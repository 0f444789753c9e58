//! What the cut solvers work on: letters, and the capacities between them.
//!
//! A Whitehead graph is a network. So is one with a base vertex, and so is a hypergraph, whose larger edges become
//! extra nodes.

mod lists;
mod matrix;

use fg_core::{CyclicTuple, Letter};

pub(crate) use lists::{Link, Lists};
pub(crate) use matrix::{MATRIX_LETTERS, Matrix, positive, sum};

#[derive(Clone, Debug, Default)]
pub(crate) struct Network {
    /// For each generator, the capacity that leaves it, which is also the capacity that enters its inverse.
    pub degrees: Vec<u32>,
    pub capacities: Capacities,
    /// A vertex that may be in no move's set. It is the last letter, and its generator counts as having degree 0.
    pub base: Option<Letter>,
}

#[derive(Clone, Debug)]
pub(crate) enum Capacities {
    Matrix(Matrix),
    Lists(Lists),
}

impl Default for Capacities {
    fn default() -> Self {
        Self::Matrix(Matrix::default())
    }
}

impl Network {
    #[inline]
    pub fn rank(&self) -> usize {
        self.degrees.len()
    }

    /// Becomes the Whitehead graph of the tuple.
    #[inline]
    pub fn count(&mut self, tuple: &CyclicTuple) {
        self.prepare(tuple.rank());
        match &mut self.capacities {
            Capacities::Matrix(matrix) => matrix.count(tuple, &mut self.degrees),
            Capacities::Lists(lists) => {
                lists.count(tuple);
                lists.sum_degrees(&mut self.degrees);
            }
        }
    }

    /// Becomes the graph with these edges. The weights of an edge that is given twice add up.
    pub fn set_edges(&mut self, rank: usize, edges: impl Iterator<Item = (Letter, Letter, u32)>) {
        self.prepare(rank);
        match &mut self.capacities {
            Capacities::Matrix(matrix) => matrix.set_edges(edges, &mut self.degrees),
            Capacities::Lists(lists) => {
                lists.set_edges(2 * rank, edges);
                lists.sum_degrees(&mut self.degrees);
            }
        }
    }

    /// Makes the last generator and its inverse one vertex, the base.
    pub fn merge_into_base(&mut self) {
        let mark = Letter::of_generator(self.rank() - 1);
        let base = mark.inverse();
        match &mut self.capacities {
            Capacities::Matrix(matrix) => matrix.merge(mark.index(), base.index()),
            Capacities::Lists(_) => {
                let merged = |x: Letter| if x == mark { base } else { x };
                let edges = self.edges().map(|(x, y, weight)| (merged(x), merged(y), weight));
                let edges: Vec<_> = edges.filter(|(x, y, _)| x != y).collect();
                self.set_edges(self.rank(), edges.into_iter());
            }
        }
        self.degrees[mark.generator()] = 0;
        self.base = Some(base);
    }

    /// Picks the way to store a graph of this rank.
    #[inline]
    fn prepare(&mut self, rank: usize) {
        self.degrees.resize(rank, 0);
        self.base = None;
        match (&self.capacities, 2 * rank <= MATRIX_LETTERS) {
            (Capacities::Lists(_), true) => self.capacities = Capacities::Matrix(Matrix::default()),
            (Capacities::Matrix(_), false) => self.capacities = Capacities::Lists(Lists::default()),
            _ => {}
        }
    }

    /// The capacity from x to y, which are within the rank.
    #[inline]
    pub fn capacity(&self, x: Letter, y: Letter) -> u32 {
        match &self.capacities {
            Capacities::Matrix(matrix) => matrix.row(x.index())[y.index()],
            Capacities::Lists(lists) => lists.arc(x.index(), y.index()).map_or(0, |arc| lists.capacities[arc]),
        }
    }

    /// The letters that a graph joins to x, in order, with the weights.
    pub fn neighbours(&self, x: Letter) -> impl Iterator<Item = (Letter, u32)> + '_ {
        let (heads, weights) = match &self.capacities {
            Capacities::Matrix(matrix) => (&matrix::COLUMNS[..2 * self.rank()], matrix.row(x.index())),
            Capacities::Lists(lists) => {
                let arcs = lists.arcs(x.index());
                (&lists.heads[arcs.clone()], &lists.capacities[arcs])
            }
        };
        let edges = heads.iter().zip(weights).filter(|&(_, &weight)| weight > 0);
        edges.map(|(&head, &weight)| (Letter::from_index(head as usize), weight))
    }

    /// The edges of a graph, in order of their ends.
    pub fn edges(&self) -> impl Iterator<Item = (Letter, Letter, u32)> + '_ {
        let at = |x: Letter| self.neighbours(x).filter(move |&(y, _)| x < y).map(move |(y, weight)| (x, y, weight));
        Letter::all(self.rank()).flat_map(at)
    }

    /// Calls `work` with the network as lists.
    pub fn with_lists<R>(&self, work: impl FnOnce(&Lists) -> R) -> R {
        match &self.capacities {
            Capacities::Lists(lists) => work(lists),
            Capacities::Matrix(_) => {
                let mut lists = Lists::default();
                lists.set_edges(2 * self.rank(), self.edges());
                work(&lists)
            }
        }
    }

    /// The letters of positive degree, in order.
    pub fn present_letters(&self) -> impl Iterator<Item = Letter> + '_ {
        Letter::all(self.rank()).filter(|x| self.degrees[x.generator()] > 0)
    }
}
