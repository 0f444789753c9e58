//! Shows that a generator's moves do not shorten, by flows that are much easier than the one to its inverse.
//!
//! A *cluster* of strength k is a set of letters that no cut of weight less than k parts. Let x have a degree d ≤ k, and
//! let a flow of d go from x to the cluster as a whole. A cut that parts x from a member either parts the cluster or
//! has all of it on one side, so it weighs at least d. Hence the cluster with x has strength d. Once it has a generator
//! and its inverse, no move with that multiplier shortens.
//!
//! The more members there are, the more of the flow gets there in one step or two. Hao and Orlin (1994) grow a sink in
//! this way to find a global minimum cut.

use super::rows::{Rows, excess};
use super::transport::Transport;
use crate::network::{MATRIX_LETTERS, sum};

pub(super) struct Cluster {
    members: u64,
    strength: u32,
    /// For each letter: all ones if it is no member, and the weight of its edges to the members.
    is_outside: [u32; MATRIX_LETTERS],
    weights: [u32; MATRIX_LETTERS],
}

impl Default for Cluster {
    fn default() -> Self {
        Self { members: 0, strength: 0, is_outside: [0; MATRIX_LETTERS], weights: [0; MATRIX_LETTERS] }
    }
}

impl Cluster {
    #[inline]
    pub fn clear(&mut self) {
        self.members = 0;
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.members == 0
    }

    /// The first members are a generator and its inverse, between which a flow of their whole degree has been found.
    #[inline(always)]
    pub fn start_with<const N: usize>(&mut self, generator: usize, degree: u32, graph: Rows<'_, N>) {
        self.is_outside.fill(u32::MAX);
        self.weights.fill(0);
        self.add(2 * generator, degree, graph);
        self.add(2 * generator + 1, degree, graph);
    }

    /// Tries to make the generator and its inverse members, and returns whether both now are.
    #[inline(always)]
    pub fn takes_in<const N: usize>(
        &mut self,
        generator: usize,
        degree: u32,
        graph: Rows<'_, N>,
        flows: &mut [[u32; N]],
    ) -> bool {
        if self.is_empty() || degree > self.strength || self.members >> (2 * generator) & 0b11 != 0 {
            return false;
        }
        for x in [2 * generator, 2 * generator + 1] {
            let mut from_x = graph.weights[x];
            for (weight, is_outside) in from_x.iter_mut().zip(self.is_outside) {
                *weight &= is_outside;
            }
            let mut to_members: [u32; N] = self.weights.as_chunks().0[0];
            if sum(&excess(&from_x, &to_members)) > 0 {
                to_members[x] = 0;
                if Transport::new(graph, flows, &from_x, &to_members, self.members | 1 << x).run(0).is_some() {
                    return false;
                }
            }
            self.add(x, degree, graph);
        }
        true
    }

    #[inline(always)]
    fn add<const N: usize>(&mut self, x: usize, degree: u32, graph: Rows<'_, N>) {
        self.members |= 1 << x;
        self.strength = degree;
        self.is_outside[x] = 0;
        for y in 0..N {
            self.weights[y] = (self.weights[y] + graph.weights[x][y]) & self.is_outside[y];
        }
    }
}
