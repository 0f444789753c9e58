use fg_core::internal::Kind;
use fg_core::{CyclicTuple, Letter, WhiteheadMove};

use crate::network::Network;

/// The Whitehead graph of a tuple of cyclic words.
///
/// The vertices are the 2n letters, and each cyclically adjacent pair `x y` adds one to the weight of the edge
/// {x, y⁻¹}. So a letter and its inverse have the same degree, and the weights sum to the tuple's length. A letter
/// beyond the rank counts as a vertex without edges.
///
/// ```
/// use fg_core::Letter;
/// use wh_graph::WhiteheadGraph;
///
/// let graph = WhiteheadGraph::new(&"aaab".parse()?);
/// let a = Letter::of_generator(0);
/// assert_eq!((graph.weight(a, a.inverse()), graph.degree(a)), (2, 3));
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct WhiteheadGraph {
    pub(crate) length: usize,
    pub(crate) network: Network,
}

/// An edge between two letters, with its weight or with the amount that flows along it.
///
/// ```
/// # use wh_graph::WhiteheadGraph;
/// let graph = WhiteheadGraph::new(&"aaa".parse()?);
/// let edge = graph.edges().next().expect("the word is not empty");
/// assert_eq!((edge.to, edge.weight), (edge.from.inverse(), 3));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// In a graph the lesser end, and in a flow the one that the amount leaves.
    pub from: Letter,
    /// The other end.
    pub to: Letter,
    /// Always positive.
    pub weight: usize,
}

impl WhiteheadGraph {
    /// Counts the graph of the tuple, in time linear in its length.
    ///
    /// # Panics
    /// If the tuple has more than [`MAX_LENGTH`](fg_core::MAX_LENGTH) letters.
    pub fn new(tuple: &CyclicTuple) -> Self {
        let mut graph = Self::default();
        graph.recount(tuple);
        graph
    }

    /// Makes this the graph of another tuple, reusing its memory.
    ///
    /// # Panics
    /// As [`new`](Self::new) does.
    ///
    /// ```
    /// # use wh_graph::WhiteheadGraph;
    /// let mut graph = WhiteheadGraph::new(&"aa".parse()?);
    /// graph.recount(&"abAB".parse()?);
    /// assert_eq!(graph.length(), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn recount(&mut self, tuple: &CyclicTuple) {
        self.length = tuple.length();
        assert!(self.length <= fg_core::MAX_LENGTH, "a tuple has at most {} letters", fg_core::MAX_LENGTH);
        self.network.count(tuple);
    }

    /// Makes this the graph with these edges, which must be those of some tuple.
    #[doc(hidden)]
    pub fn set_edges(&mut self, rank: usize, edges: impl Iterator<Item = (Letter, Letter, usize)>) {
        self.length = 0;
        let edges = edges.inspect(|&(_, _, weight)| self.length += weight);
        self.network.set_edges(rank, edges.map(|(x, y, weight)| (x, y, weight as u32)));
    }

    /// Turns the graph of some circles into the graph of the words that they stand for.
    ///
    /// An exact tuple's mark and its inverse become one vertex, the *base*, which is the last letter and is in no
    /// move's set.
    #[doc(hidden)]
    #[inline]
    pub fn take_as(&mut self, kind: Kind) {
        if kind == Kind::Exact {
            self.network.merge_into_base();
        }
    }

    /// The base, if this is the graph of an exact tuple.
    #[doc(hidden)]
    pub fn base(&self) -> Option<Letter> {
        self.network.base
    }

    /// The number of generators.
    #[inline]
    pub fn rank(&self) -> usize {
        self.network.rank()
    }

    /// The sum of the weights, which is the tuple's length.
    #[inline]
    pub fn length(&self) -> usize {
        self.length
    }

    /// The sum of the weights at a letter, which is how often it and its inverse occur.
    #[inline]
    pub fn degree(&self, x: Letter) -> usize {
        self.network.degrees.get(x.generator()).map_or(0, |&degree| degree as usize)
    }

    /// The weight of the edge {x, y}.
    #[inline]
    pub fn weight(&self, x: Letter, y: Letter) -> usize {
        if x.generator().max(y.generator()) >= self.rank() {
            return 0;
        }
        self.network.capacity(x, y) as usize
    }

    /// The edges of positive weight, in order of their ends.
    pub fn edges(&self) -> impl Iterator<Item = Edge> + '_ {
        self.network.edges().map(|(from, to, weight)| Edge { from, to, weight: weight as usize })
    }

    /// By how much one application of the move (A, a) changes the length: cut(A) − deg(a). The power is ignored.
    ///
    /// ```
    /// # use fg_core::{Letter, WhiteheadMove};
    /// # use wh_graph::WhiteheadGraph;
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// assert_eq!(WhiteheadGraph::new(&"aBaB".parse()?).price(&m), -2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn price(&self, whitehead_move: &WhiteheadMove) -> i64 {
        let mut cut = 0;
        for x in whitehead_move.set().filter(|x| x.generator() < self.rank()) {
            for (y, weight) in self.network.neighbours(x) {
                if !whitehead_move.contains(y) {
                    cut += i64::from(weight);
                }
            }
        }
        cut - self.degree(whitehead_move.multiplier()) as i64
    }

    /// The paper's feature vector: the weights over the length, for the 2n² − n pairs of letters x < y in order.
    ///
    /// The identity has the zero vector.
    ///
    /// ```
    /// # use wh_graph::WhiteheadGraph;
    /// assert_eq!(WhiteheadGraph::new(&"aa".parse()?).features(), [1.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn features(&self) -> Vec<f64> {
        let letters = || Letter::all(self.rank());
        let pairs = letters().flat_map(|x| letters().skip(x.index() + 1).map(move |y| (x, y)));
        pairs.map(|(x, y)| self.weight(x, y) as f64 / self.length.max(1) as f64).collect()
    }

    /// The letters of each connected component, without those that have no edge. All are in order.
    ///
    /// ```
    /// # use wh_graph::WhiteheadGraph;
    /// assert_eq!(WhiteheadGraph::new(&"aa, bb".parse()?).components().len(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn components(&self) -> Vec<Vec<Letter>> {
        let mut components = Vec::new();
        let mut is_seen = vec![false; 2 * self.rank()];
        for first in self.network.present_letters() {
            if is_seen[first.index()] {
                continue;
            }
            is_seen[first.index()] = true;
            let (mut component, mut to_visit) = (Vec::new(), vec![first]);
            while let Some(x) = to_visit.pop() {
                component.push(x);
                for (y, _) in self.network.neighbours(x) {
                    if !is_seen[y.index()] {
                        is_seen[y.index()] = true;
                        to_visit.push(y);
                    }
                }
            }
            component.sort_unstable();
            components.push(component);
        }
        components
    }
}
