//! Minimum cuts on a matrix of at most 64 letters, where a set of letters is one machine word.
//!
//! `transport` finds one maximum flow, and `cluster` shows for most generators of a minimal word that none is needed.

mod cluster;
mod rows;
mod transport;

use fg_core::internal;

use super::solver::{Cut, Solver};
use crate::network::{MATRIX_LETTERS, Matrix, Network, sum};
use cluster::Cluster;
use rows::{Rows, excess};
use transport::Transport;

#[derive(Default)]
pub(super) struct Memory {
    /// The flow on each arc, which is 0 between two transports.
    flows: Vec<u32>,
    cluster: Cluster,
}

pub(super) struct Dense<'a> {
    network: &'a Network,
    matrix: &'a Matrix,
    memory: &'a mut Memory,
}

impl<'a> Dense<'a> {
    #[inline]
    pub fn new(network: &'a Network, matrix: &'a Matrix, memory: &'a mut Memory) -> Self {
        memory.flows.resize(MATRIX_LETTERS * MATRIX_LETTERS, 0);
        memory.cluster.clear();
        Self { network, matrix, memory }
    }
}

impl Solver for Dense<'_> {
    fn cut(&mut self, generator: usize, to_beat: u32) -> Option<Cut> {
        internal::vectorized(
            #[inline(always)]
            || {
                // The solver is compiled for each length of a row, so that a row is a fixed number of vectors.
                let (gain, side) = match self.matrix.stride {
                    8 => self.solve::<8>(generator, to_beat),
                    16 => self.solve::<16>(generator, to_beat),
                    24 => self.solve::<24>(generator, to_beat),
                    32 => self.solve::<32>(generator, to_beat),
                    40 => self.solve::<40>(generator, to_beat),
                    48 => self.solve::<48>(generator, to_beat),
                    56 => self.solve::<56>(generator, to_beat),
                    _ => self.solve::<MATRIX_LETTERS>(generator, to_beat),
                }?;
                Some(Cut { gain, whitehead_move: self.network.move_of(generator, side) })
            },
        )
    }
}

impl Dense<'_> {
    /// The gain and the least source side of a minimum cut between the generator and its inverse, if it gains more than
    /// `to_beat`.
    #[inline(always)]
    fn solve<const N: usize>(&mut self, generator: usize, to_beat: u32) -> Option<(u32, u64)> {
        let (a, a_inverse) = (2 * generator, 2 * generator + 1);
        let graph = Rows::<N>::of(self.matrix);
        let Memory { flows, cluster } = &mut *self.memory;
        let flows = &mut flows.as_chunks_mut::<N>().0[..N];
        let (mut from_a, mut to_inverse) = (graph.weights[a], graph.weights[a_inverse]);
        // The edge {a, a⁻¹} is full in any maximum flow.
        if sum(&excess(&from_a, &to_inverse)) - from_a[a_inverse] <= to_beat {
            return None;
        }
        let degree = self.network.degrees[generator];
        if to_beat == 0 && cluster.takes_in(generator, degree, graph, flows) {
            return None;
        }
        (from_a[a_inverse], to_inverse[a]) = (0, 0);
        let ends = 1 << a | 1 << a_inverse;
        let found = Transport::new(graph, flows, &from_a, &to_inverse, ends).run(to_beat);
        if found.is_none() && to_beat == 0 && cluster.is_empty() {
            cluster.start_with(generator, degree, graph);
        }
        found.map(|(gain, side)| (gain, side | 1 << a))
    }
}
