//! Maximum flows on adjacency lists, for any network. The method is that of `dense`: route a–x–a⁻¹, then transport.

use fg_core::{Letter, WhiteheadMove};

use super::solver::{Cut, Solver};
use crate::network::{Lists, Network};

/// The mark of the nodes on the source side, which is above that of any search.
const SOURCE_SIDE: u64 = u64::MAX;

#[derive(Default)]
pub(super) struct Memory {
    /// The room on each arc.
    room: Vec<u32>,
    /// The arcs that the last flow changed, so that a flow costs no more than the part of the graph that it visits.
    changed: Vec<u32>,
    /// Each node's supply if positive, and demand if negative.
    balance: Vec<i64>,
    /// The number of the last search that reached each node, and the arc by which it came.
    marks: Vec<u64>,
    entries: Vec<u32>,
    searches: u64,
    queue: Vec<usize>,
    /// The nodes marked [`SOURCE_SIDE`].
    side: Vec<usize>,
}

pub(super) struct Sparse<'a> {
    network: &'a Network,
    lists: &'a Lists,
    memory: &'a mut Memory,
}

impl Solver for Sparse<'_> {
    fn cut(&mut self, generator: usize, to_beat: u32) -> Option<Cut> {
        if self.network.degrees[generator] <= to_beat {
            return None;
        }
        let a = Letter::of_generator(generator);
        let gain = self.send(a, to_beat);
        (gain > to_beat).then(|| Cut { gain, whitehead_move: self.move_of_cut(a) })
    }
}

impl<'a> Sparse<'a> {
    pub fn new(network: &'a Network, lists: &'a Lists, memory: &'a mut Memory) -> Self {
        memory.room.clone_from(&lists.capacities);
        memory.changed.clear();
        memory.side.clear();
        memory.marks.clear();
        memory.marks.resize(lists.nodes(), 0);
        memory.entries.resize(lists.nodes(), 0);
        memory.balance.clear();
        memory.balance.resize(lists.nodes(), 0);
        Self { network, lists, memory }
    }

    /// Sends flow from a to its inverse until no more can be sent, or only `enough` of a's degree is left. Returns how
    /// much is left.
    pub fn send(&mut self, a: Letter, enough: u32) -> u32 {
        self.forget_last_flow();
        let (lists, source, sink) = (self.lists, a.index(), a.inverse().index());
        let from_source = || lists.arcs(source).filter(|&arc| lists.head(arc) != sink);
        let to_sink = || lists.arcs(sink).filter(|&arc| lists.head(arc) != source).map(|arc| lists.opposite(arc));
        for arc in from_source() {
            self.memory.balance[lists.head(arc)] += i64::from(lists.capacities[arc]);
        }
        for arc in to_sink() {
            self.memory.balance[lists.tail(arc)] -= i64::from(lists.capacities[arc]);
        }

        let mut unsent: u32 = from_source().map(|arc| self.supply(lists.head(arc))).sum();
        for x in from_source().map(|arc| lists.head(arc)) {
            while unsent > enough && self.supply(x) > 0 && self.memory.marks[x] != SOURCE_SIDE {
                unsent -= self.search(x, [source, sink]);
            }
        }

        // The arcs at the two ends carry all but what is left of the balances, which completes the flow.
        for arc in lists.arcs(source) {
            self.push(arc, lists.capacities[arc] - self.supply(lists.head(arc)));
        }
        for arc in to_sink() {
            self.push(arc, lists.capacities[arc] - self.demand(lists.tail(arc)));
        }
        for arc in lists.arcs(source).chain(lists.arcs(sink)) {
            self.memory.balance[lists.head(arc)] = 0;
        }
        unsent
    }

    /// Whether the last flow left room on the arc.
    pub fn has_room(&self, arc: usize) -> bool {
        self.memory.room[arc] > 0
    }

    /// The arcs that carry the last flow, in order, with their amounts.
    pub fn amounts(&self) -> Vec<(usize, u32)> {
        let mut amounts = Vec::new();
        for &changed in &self.memory.changed {
            for arc in [changed as usize, self.lists.opposite(changed as usize)] {
                if self.memory.room[arc] < self.lists.capacities[arc] {
                    amounts.push((arc, self.lists.capacities[arc] - self.memory.room[arc]));
                }
            }
        }
        amounts.sort_unstable();
        amounts.dedup();
        amounts
    }

    fn forget_last_flow(&mut self) {
        let memory = &mut *self.memory;
        for changed in memory.changed.drain(..) {
            for arc in [changed as usize, self.lists.opposite(changed as usize)] {
                memory.room[arc] = self.lists.capacities[arc];
            }
        }
        for x in memory.side.drain(..) {
            memory.marks[x] = 0;
        }
    }

    /// Sends what one breadth-first search from x can, and returns the amount. If that is nothing, all that the search
    /// reached is on the source side.
    fn search(&mut self, x: usize, ends: [usize; 2]) -> u32 {
        self.memory.searches += 1;
        let mark = self.memory.searches;
        for node in [x, ends[0], ends[1]] {
            self.memory.marks[node] = mark;
        }
        self.memory.queue.clear();
        self.memory.queue.push(x);
        let (mut next, mut sent) = (0, 0);
        while sent == 0 && next < self.memory.queue.len() {
            for arc in self.lists.arcs(self.memory.queue[next]) {
                let y = self.lists.head(arc);
                if self.memory.marks[y] >= mark || !self.has_room(arc) {
                    continue;
                }
                self.memory.marks[y] = mark;
                self.memory.entries[y] = arc as u32;
                self.memory.queue.push(y);
                if self.demand(y) > 0 {
                    let amount = self.augment(x, y);
                    sent += amount;
                    if amount == 0 || self.supply(x) == 0 {
                        return sent;
                    }
                }
            }
            next += 1;
        }
        if sent == 0 {
            for &node in &self.memory.queue {
                self.memory.marks[node] = SOURCE_SIDE;
            }
            self.memory.side.extend(&self.memory.queue);
        }
        sent
    }

    /// Sends as much as fits along the search's path from x to y.
    fn augment(&mut self, x: usize, y: usize) -> u32 {
        let mut amount = self.supply(x).min(self.demand(y));
        let mut node = y;
        while node != x {
            let arc = self.memory.entries[node] as usize;
            amount = amount.min(self.memory.room[arc]);
            node = self.lists.tail(arc);
        }
        node = y;
        while node != x {
            let arc = self.memory.entries[node] as usize;
            self.push(arc, amount);
            node = self.lists.tail(arc);
        }
        self.memory.balance[x] -= i64::from(amount);
        self.memory.balance[y] += i64::from(amount);
        amount
    }

    #[inline]
    fn push(&mut self, arc: usize, amount: u32) {
        self.memory.room[arc] -= amount;
        self.memory.room[self.lists.opposite(arc)] += amount;
        self.memory.changed.push(arc as u32);
    }

    fn supply(&self, x: usize) -> u32 {
        self.memory.balance[x].max(0) as u32
    }

    fn demand(&self, x: usize) -> u32 {
        (-self.memory.balance[x]).max(0) as u32
    }

    /// The move of the last cut: its side without the base, or else its side with fewer letters.
    fn move_of_cut(&self, a: Letter) -> WhiteheadMove {
        let is_ours = |x: Letter| x == a || self.memory.marks[x.index()] == SOURCE_SIDE;
        let ours = self.memory.side.iter().filter(|&&x| x < 2 * self.network.rank()).map(|&x| Letter::from_index(x));
        let takes_ours = match self.network.base {
            Some(base) => !is_ours(base),
            None => 2 * ours.clone().count() < self.network.present_letters().count(),
        };
        let whitehead_move = if takes_ours {
            WhiteheadMove::new(a, ours)
        } else {
            WhiteheadMove::new(a.inverse(), self.network.present_letters().filter(|&x| !is_ours(x)))
        };
        whitehead_move.expect("the cut parts a from its inverse")
    }
}
