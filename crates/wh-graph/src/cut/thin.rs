//! Finds a move straight from a few short words in many generators, whose graph is *thin*: it has few edges at each letter.
//!
//! The method is that of `dense`, with its transport and its cluster. But a weight is one byte, so that a row is one or two
//! vectors. And a flow is only a few units, so that each unit can look for a path of its own, depth first.

use std::hint::select_unpredictable;

use fg_core::Letter;
use wide::u8x16;

use super::sides::{choose_side, members};

/// A thin graph has at most this many edges, so that each weight fits a byte even with a flow against it.
pub const THIN_EDGES: usize = 127;

/// The Whitehead graph of some words in at most `N` letters, where `N` is 32 or 64.
pub struct ThinGraph<const N: usize> {
    edges: Arcs<N>,
    /// What each arc can still take. Between two flows, that is the weight of its edge.
    room: Arcs<N>,
}

#[derive(Clone, Copy)]
#[repr(align(32))]
struct Arcs<const N: usize> {
    weights: [[u8; N]; N],
    /// For each letter, the set of the letters to which it has a weight.
    neighbours: [u64; N],
}

/// Some letters that no cut of a weight below `strength` parts.
struct Cluster<const N: usize> {
    members: u64,
    strength: u32,
    /// For each letter, the weight of its edges to the members.
    weights: [u8; N],
}

impl<const N: usize> ThinGraph<N> {
    /// The graph of no words.
    pub const EMPTY: Self = Self { edges: Arcs::NONE, room: Arcs::NONE };

    /// Becomes the graph of cyclic words, which are given by the index of each letter, and of the letter that follows it. Each
    /// generator's degree is added up too.
    #[inline(always)]
    pub fn recount(&mut self, letters: &[u8], followers: &[u8], degrees: &mut [u32; 32]) {
        self.edges = Arcs::NONE;
        let Arcs { weights, neighbours } = &mut self.edges;
        for (&letter, &follower) in letters.iter().zip(followers) {
            let (x, y) = (usize::from(letter) % N, usize::from(follower ^ 1) % N);
            weights[x][y] += 1;
            weights[y][x] += 1;
            neighbours[x] |= 1 << y;
            neighbours[y] |= 1 << x;
            degrees[x / 2] += 1;
        }
        self.room = self.edges;
    }

    /// The multiplier and the set of the best move of the first of these generators that has a move which shortens.
    /// Each of them occurs.
    #[inline(always)]
    pub fn first_move_among(
        &mut self,
        generators: impl Iterator<Item = usize>,
        degrees: &[u32],
    ) -> Option<(Letter, u64)> {
        let mut cluster = Cluster { members: 0, strength: 0, weights: [0; N] };
        for generator in generators {
            let (a, a_inverse, degree) = (2 * generator % N, (2 * generator + 1) % N, degrees[generator]);
            if self.takes_in(&mut cluster, a, degree) && self.takes_in(&mut cluster, a_inverse, degree) {
                continue;
            }
            if let Some(side) = self.side_left_over(a, self.edges.weights[a_inverse], 0b11 << a) {
                return Some(choose_side(degrees, None, generator, side | 1 << a));
            }
            if cluster.members == 0 {
                self.add(&mut cluster, a, degree);
                self.add(&mut cluster, a_inverse, degree);
            }
        }
        None
    }

    /// Adds x to the cluster, if that is strong enough and a flow of x's whole degree goes there.
    #[inline(always)]
    fn takes_in(&mut self, cluster: &mut Cluster<N>, x: usize, degree: u32) -> bool {
        let is_joined =
            degree <= cluster.strength && self.side_left_over(x, cluster.weights, cluster.members | 1 << x).is_none();
        if is_joined {
            self.add(cluster, x, degree);
        }
        is_joined
    }

    #[inline(always)]
    fn add(&self, cluster: &mut Cluster<N>, x: usize, degree: u32) {
        cluster.members |= 1 << x;
        cluster.strength = degree;
        cluster.weights = std::array::from_fn(|y| cluster.weights[y].wrapping_add(self.edges.weights[x][y]));
    }

    /// Sends all that it can from the start to the goal, to which the letters have these weights. The two together are the
    /// `ends`. If something is left over, returns the other letters that it reaches, which are the least side of a minimum cut.
    #[inline(always)]
    fn side_left_over(&mut self, start: usize, to_goal: [u8; N], ends: u64) -> Option<u64> {
        let from_start = &self.edges.weights[start];
        let (mut supply, mut demand) = (excess(from_start, &to_goal), excess(&to_goal, from_start));
        let (mut sources, mut sinks) = (positive(&supply) & !ends, positive(&demand) & !ends);
        // No sink can be reached from the letters that are `closed`. Something has been sent through those that are `used`.
        let (mut closed, mut used, mut path) = (ends, 0u64, [0; N]);
        while sources != 0 {
            let source = sources.trailing_zeros() as usize % N;
            let length = match self.room.find_path(source, sinks, closed, &mut path) {
                Ok(length) => length,
                Err(reached) => {
                    (closed, sources) = (reached, sources & !reached);
                    continue;
                }
            };
            supply[source] -= 1;
            sources ^= u64::from(supply[source] == 0) << source;
            // The last unit is in no other's way, and need not be sent.
            if sources == 0 {
                break;
            }
            let mut x = source;
            for step in 1..length + 1 {
                let y = usize::from(path[step % N]) % N;
                self.room.send_one(x, y);
                (used, x) = (used | 1 << x | 1 << y, y);
            }
            demand[x] -= 1;
            sinks ^= u64::from(demand[x] == 0) << x;
        }
        for x in members(used) {
            self.room.weights[x % N] = self.edges.weights[x % N];
            self.room.neighbours[x % N] = self.edges.neighbours[x % N];
        }
        (closed != ends).then_some(closed ^ ends)
    }
}

impl<const N: usize> Arcs<N> {
    const NONE: Self = Self { weights: [[0; N]; N], neighbours: [0; N] };

    /// Writes a path from the source to a sink, and returns its length. If there is none, returns the letters that have been
    /// `seen` by then.
    #[inline(always)]
    fn find_path(&self, source: usize, sinks: u64, mut seen: u64, path: &mut [u8; N]) -> Result<usize, u64> {
        // The search heads for the neighbours of the first and the last sink.
        let [first, last] = [sinks.trailing_zeros(), (sinks | 1).ilog2()].map(|sink| sink as usize % N);
        let near = self.neighbours[first] | self.neighbours[last];
        let (mut x, mut length) = (source, 0);
        loop {
            seen |= 1 << x;
            path[length % N] = x as u8;
            let next = self.neighbours[x] & !seen;
            if next & sinks != 0 {
                path[(length + 1) % N] = (next & sinks).trailing_zeros() as u8;
                return Ok(length + 1);
            }
            if next == 0 {
                length = length.checked_sub(1).ok_or(seen)?;
                x = usize::from(path[length % N]) % N;
            } else {
                x = select_unpredictable(next & near != 0, next & near, next).trailing_zeros() as usize % N;
                length += 1;
            }
        }
    }

    #[inline(always)]
    fn send_one(&mut self, x: usize, y: usize) {
        self.weights[x][y] -= 1;
        self.weights[y][x] += 1;
        self.neighbours[y] |= 1 << x;
        self.neighbours[x] ^= u64::from(self.weights[x][y] == 0) << y;
    }
}

/// By how much each number is above its counterpart.
#[inline(always)]
fn excess<const N: usize>(row: &[u8; N], other: &[u8; N]) -> [u8; N] {
    std::array::from_fn(|x| row[x].saturating_sub(other[x]))
}

/// The set of the places that hold more than 0.
#[inline(always)]
fn positive<const N: usize>(row: &[u8; N]) -> u64 {
    let mut set = 0;
    for (number, &sixteen) in row.as_chunks::<16>().0.iter().enumerate() {
        set |= u64::from(!u8x16::new(sixteen).simd_eq(u8x16::ZERO).to_bitmask() as u16) << (16 * number);
    }
    set
}
