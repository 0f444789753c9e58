//! A maximum flow from one letter to one or several others, the *ends*.
//!
//! The paths through a single other letter are routed first. That leaves some letters with a *supply* from the start
//! and others with a *demand* from the goal, and the rest of the flow is a transport between them. The supply that is
//! left over is what a minimum cut gains on the start's degree.

use super::rows::{Rows, excess};
use crate::cut::sides::{has, members};
use crate::network::{positive, sum};

pub(super) struct Transport<'a, const N: usize> {
    weights: &'a [[u32; N]],
    /// What has been pushed along each arc, modulo 2³², and the letters whose rows of that are in use.
    flows: &'a mut [[u32; N]],
    used_rows: u64,
    /// For each letter, the heads of its arcs that have room.
    open: [u64; N],
    ends: u64,
    supply: [u32; N],
    demand: [u32; N],
    /// The letters that still have a supply, and those that still have a demand.
    sources: u64,
    sinks: u64,
    /// The sum of the supplies.
    unsent: u32,
}

impl<'a, const N: usize> Transport<'a, N> {
    /// The two rows are the weights from the start and to the goal, with 0 at the ends. All `flows` are 0.
    #[inline(always)]
    pub fn new(
        graph: Rows<'a, N>,
        flows: &'a mut [[u32; N]],
        from_start: &[u32; N],
        to_goal: &[u32; N],
        ends: u64,
    ) -> Self {
        let (supply, demand) = (excess(from_start, to_goal), excess(to_goal, from_start));
        Self {
            weights: graph.weights,
            flows,
            used_rows: 0,
            open: *graph.neighbours,
            ends,
            sources: positive(&supply),
            sinks: positive(&demand),
            unsent: sum(&supply),
            supply,
            demand,
        }
    }

    /// The supply that is left over and the letters that it reaches, if it is more than `to_beat`. Leaves the flows 0.
    #[inline(always)]
    pub fn run(&mut self, to_beat: u32) -> Option<(u32, u64)> {
        let side = self.send_all_but(to_beat);
        for x in members(self.used_rows) {
            self.flows[x] = [0; N];
        }
        side.map(|side| (self.unsent, side))
    }

    /// `None` if no more than this amount is left over.
    #[inline(always)]
    fn send_all_but(&mut self, amount: u32) -> Option<u64> {
        for x in members(self.sources) {
            if self.open[x] & self.sinks != 0 {
                self.send_to_neighbours(x);
                if self.unsent <= amount {
                    return None;
                }
            }
        }
        loop {
            let search = self.search();
            if search.reached & self.sinks == 0 {
                return Some(search.reached & !self.ends);
            }
            for sink in members(search.reached & self.sinks) {
                self.send_along_path(&search, sink);
            }
            if self.unsent <= amount {
                return None;
            }
        }
    }

    /// Nothing has yet been sent from x, or to it.
    #[inline(always)]
    fn send_to_neighbours(&mut self, x: usize) {
        let mut wanted = self.weights[x];
        for (wanted, demand) in wanted.iter_mut().zip(self.demand) {
            *wanted = demand.min(*wanted);
        }
        let total = sum(&wanted);
        // If the supply is enough for all that the arcs can take, they are filled at once.
        if total <= self.supply[x] {
            self.flows[x] = wanted;
            self.used_rows |= 1 << x;
            self.open[x] = positive(&excess(&self.weights[x], &wanted));
            self.demand = excess(&self.demand, &wanted);
            self.sinks = positive(&self.demand);
            return self.spend(x, total);
        }
        for y in members(self.open[x] & self.sinks) {
            let amount = self.supply[x].min(wanted[y]);
            self.push(x, y, amount);
            self.deliver(x, y, amount);
            if self.supply[x] == 0 {
                break;
            }
        }
    }

    /// Goes out from all the sources, breadth first, up to the nearest sinks.
    #[inline(always)]
    fn search(&self) -> Search<N> {
        let mut search = Search { reached: self.sources | self.ends, layers: [0; N], depth: 0 };
        let mut layer = self.sources;
        while layer != 0 && layer & self.sinks == 0 {
            search.layers[search.depth] = layer;
            search.depth += 1;
            let mut heads = 0;
            for x in members(layer) {
                heads |= self.open[x];
            }
            layer = heads & !search.reached;
            search.reached |= layer;
        }
        search
    }

    /// Sends what it can to the sink, along one path through the layers. Earlier paths may have left none.
    #[inline(always)]
    fn send_along_path(&mut self, search: &Search<N>, sink: usize) {
        let mut path = [0u8; N];
        let (mut y, mut amount) = (sink, self.demand[sink]);
        for depth in (0..search.depth).rev() {
            let layer = if depth == 0 { self.sources } else { search.layers[depth] };
            let Some(x) = members(layer).find(|&x| has(self.open[x], y)) else { return };
            amount = amount.min(self.room(x, y));
            path[depth] = x as u8;
            y = x;
        }
        let source = y;
        amount = amount.min(self.supply[source]);
        path[search.depth] = sink as u8;
        for arc in path[..=search.depth].windows(2) {
            self.push(arc[0].into(), arc[1].into(), amount);
        }
        self.deliver(source, sink, amount);
    }

    #[inline(always)]
    fn room(&self, x: usize, y: usize) -> u32 {
        self.weights[x][y].wrapping_sub(self.flows[x][y]).wrapping_add(self.flows[y][x])
    }

    /// The amount is positive.
    #[inline(always)]
    fn push(&mut self, x: usize, y: usize, amount: u32) {
        self.flows[x][y] = self.flows[x][y].wrapping_add(amount);
        self.used_rows |= 1 << x;
        self.open[y] |= 1 << x;
        self.open[x] &= !(u64::from(self.room(x, y) == 0) << y);
    }

    #[inline(always)]
    fn deliver(&mut self, source: usize, sink: usize, amount: u32) {
        self.spend(source, amount);
        self.demand[sink] -= amount;
        self.sinks &= !(u64::from(self.demand[sink] == 0) << sink);
    }

    #[inline(always)]
    fn spend(&mut self, source: usize, amount: u32) {
        self.supply[source] -= amount;
        self.unsent -= amount;
        self.sources &= !(u64::from(self.supply[source] == 0) << source);
    }
}

struct Search<const N: usize> {
    /// The letters found, and the ends.
    reached: u64,
    /// The letters at each distance from the sources that is less than `depth`.
    layers: [u64; N],
    depth: usize,
}
