//! The Whitehead graph in ranks 2 to 5, which can follow a move without being counted again.
//!
//! Let the move be (A, a), and call the letters other than a and a⁻¹ *inner* if they are in A and *outer* if not.
//! The move changes a subword x·aᵏ·y only if it has one of x and y⁻¹ on each side, and then it changes k by one. So:
//!
//! - an edge between two inner letters, or between two outer ones, keeps its weight;
//! - each old edge from an inner x to an outer y is *split* into {x, a⁻¹} and {y, a};
//! - each new edge from an inner x to an outer y is *joined* from {x, a} and {y, a⁻¹}.
//!
//! Only the joined edges have to be counted. In rank 5 they are at most 16 of the 45.

use fg_core::{Kernel, Letter};

use crate::WhiteheadGraph;
use crate::arch::{self, edge_number};
use crate::cut::members;
use crate::network::Capacities;

const MAX_RANK: usize = 5;

/// The number of the edge {x, y}, at `[x][y]`.
const EDGES: [[u8; 16]; 16] = {
    let mut numbers = [[0; 16]; 16];
    let mut cell = 0;
    while cell < 16 * 16 {
        let (x, y) = (cell / 16, cell % 16);
        if y < x {
            numbers[x][y] = edge_number(x, y) as u8;
            numbers[y][x] = numbers[x][y];
        }
        cell += 1;
    }
    numbers
};

/// A Whitehead graph whose cuts fit the lanes of a table.
#[derive(Clone, Debug, PartialEq)]
pub struct SmallGraph {
    pub(crate) rank: usize,
    length: usize,
    /// The weights, by the numbers of the edges, in groups of eight.
    weights: [[u32; 8]; 8],
    pub(crate) degrees: [u32; MAX_RANK],
    /// The base of an exact tuple, which is in no move's set.
    pub(crate) base: Option<Letter>,
}

impl SmallGraph {
    /// Whether words of this rank and length have a small graph.
    #[inline]
    pub fn fits(rank: usize, length: usize) -> bool {
        (2..=MAX_RANK).contains(&rank) && length <= i16::MAX as usize
    }

    /// The small form of a Whitehead graph, if it has one.
    #[inline]
    pub(crate) fn of(graph: &WhiteheadGraph) -> Option<Self> {
        let (rank, base) = (graph.rank(), graph.network.base);
        let Capacities::Matrix(matrix) = &graph.network.capacities else { return None };
        // The base may not be among the letters of the lanes.
        if !Self::fits(rank, graph.length) || rank == 2 && base.is_some() {
            return None;
        }
        let mut small = Self { rank, length: graph.length, weights: [[0; 8]; 8], degrees: [0; MAX_RANK], base };
        for x in 1..2 * MAX_RANK {
            if x < 2 * rank {
                small.weights.as_flattened_mut()[edge_number(x, 0)..][..x].copy_from_slice(&matrix.row(x)[..x]);
                small.degrees[x / 2] = graph.network.degrees[x / 2];
            }
        }
        Some(small)
    }

    /// The graph of the cyclic words whose letters have these indices. They must [fit](Self::fits).
    #[inline(always)]
    pub fn of_words(words: &[Vec<u8>], rank: usize) -> Self {
        let mut graph =
            Self { rank, length: total_length(words), weights: [[0; 8]; 8], degrees: [0; MAX_RANK], base: None };
        graph.count(words);
        for generator in 0..MAX_RANK {
            for y in 0..2 * MAX_RANK {
                if y != 2 * generator {
                    graph.degrees[generator] += graph.weight(2 * generator, y);
                }
            }
        }
        graph
    }

    /// Whether each generator occurs.
    #[inline]
    pub fn has_all_generators(&self) -> bool {
        !self.degrees[..self.rank].contains(&0)
    }

    /// Becomes the graph of `image`, which the move (`set`, `a`) has made of this graph's words.
    #[inline(always)]
    pub fn follow(&mut self, a: Letter, set: u64, image: &[Vec<u8>]) {
        // Only the multiplier's letters come and go.
        let (before, length) = (self.length as u32, total_length(image));
        self.length = length;
        self.degrees[a.generator()] = self.degrees[a.generator()] + length as u32 - before;
        // Without vectors, counting some edges takes as long as counting all.
        if length < arch::SHORTEST_TO_SUM || Kernel::active() == Kernel::Scalar {
            return self.count(image);
        }
        let (a, a_inverse) = (a.index(), a.inverse().index());
        let others = ((1 << (2 * self.rank)) - 1) & !(1 << a | 1 << a_inverse);
        let (inner, outer) = (others & set, others & !set);
        let joined = count_between(inner, outer, image);
        let (mut place, mut all_split, mut all_joined) = (0, 0, 0);
        for x in members(inner) {
            let (mut split_at_x, mut joined_at_x) = (0, 0);
            for y in members(outer) {
                let joined = joined.as_flattened()[place % 16];
                let split = std::mem::replace(self.weight_mut(x, y), joined);
                *self.weight_mut(y, a) += split;
                *self.weight_mut(y, a_inverse) -= joined;
                split_at_x += split;
                joined_at_x += joined;
                place += 1;
            }
            *self.weight_mut(x, a_inverse) += split_at_x;
            *self.weight_mut(x, a) -= joined_at_x;
            all_split += split_at_x;
            all_joined += joined_at_x;
        }
        // A split has made two edges of one, and a join one of two. The weights sum to the length, which leaves one
        // value for the edge {a, a⁻¹}.
        let last = self.weight_mut(a, a_inverse);
        *last = (*last + length as u32 + all_joined) - (before + all_split);
    }

    /// The weight between two different letters, given by their indices.
    #[inline(always)]
    pub(crate) fn weight(&self, x: usize, y: usize) -> u32 {
        self.weights.as_flattened()[usize::from(EDGES[x % 16][y % 16] % 64)]
    }

    #[inline(always)]
    fn weight_mut(&mut self, x: usize, y: usize) -> &mut u32 {
        &mut self.weights.as_flattened_mut()[usize::from(EDGES[x % 16][y % 16] % 64)]
    }

    #[inline(always)]
    fn count(&mut self, words: &[Vec<u8>]) {
        self.weights = [[0; 8]; 8];
        for word in words {
            self.add_edges(word);
        }
    }

    /// The sum of the weights.
    #[inline(always)]
    pub fn length(&self) -> usize {
        self.length
    }

    #[inline(always)]
    fn add_edges(&mut self, codes: &[u8]) {
        if codes.len() < arch::SHORTEST_TO_SUM {
            let mut x = codes.last().copied().unwrap_or(0);
            for &y in codes {
                *self.weight_mut(x.into(), usize::from(y ^ 1)) += 1;
                x = y;
            }
            return;
        }
        match self.rank {
            2 => arch::count_edges::<1>(codes, &mut self.weights.as_chunks_mut().0[0]),
            3 => arch::count_edges::<2>(codes, &mut self.weights.as_chunks_mut().0[0]),
            4 => arch::count_edges::<4>(codes, &mut self.weights.as_chunks_mut().0[0]),
            _ => arch::count_edges::<6>(codes, &mut self.weights.as_chunks_mut().0[0]),
        }
    }
}

#[inline(always)]
fn total_length(words: &[Vec<u8>]) -> usize {
    words.iter().map(Vec::len).sum()
}

/// The weights of the words' edges from an inner letter to an outer one, in order of the first and then of the second.
#[inline(always)]
fn count_between(inner: u64, outer: u64, words: &[Vec<u8>]) -> [[u32; 8]; 2] {
    // Each letter gets a term. The terms of an inner and an outer letter add up to the place of their edge, modulo 256,
    // and all other sums are 16 or more.
    const INNER: u8 = 0x20;
    const OUTER: u8 = 0xE0;
    const NEITHER: u8 = 0x70;
    let (inners, outers) = (inner.count_ones() as u8, outer.count_ones() as u8);
    let mut terms = [NEITHER; 16];
    for (x, number) in members(inner).zip(0..) {
        terms[x % 16] = INNER + number * outers;
    }
    for (y, number) in members(outer).zip(0..) {
        terms[y % 16] = OUTER + number;
    }
    let mut counts = [[0; 8]; 2];
    for word in words {
        if inners * outers <= 8 {
            arch::count_sums(word, &terms, std::array::from_mut(&mut counts[0]));
        } else {
            arch::count_sums(word, &terms, &mut counts);
        }
    }
    counts
}
