//! The capacities of a network of any size, as adjacency lists.

use std::ops::Range;

use fg_core::{CyclicTuple, Letter};
use rustc_hash::FxHashMap;

/// Two opposite arcs, between a lesser node and a greater.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link {
    pub ends: (u32, u32),
    /// The capacity from the first end to the second, and back.
    pub forth: u32,
    pub back: u32,
}

/// The arcs are numbered so that those from one node are together, in order of their heads. The letters are the first
/// nodes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lists {
    /// The first arc of each node, and then the number of arcs.
    starts: Vec<usize>,
    pub heads: Vec<u32>,
    pub capacities: Vec<u32>,
    pub opposites: Vec<u32>,
    /// The weights of the last count, which are kept for their memory.
    weights: FxHashMap<(Letter, Letter), u32>,
    links: Vec<Link>,
    next_arcs: Vec<usize>,
}

impl Lists {
    pub fn nodes(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn arcs(&self, x: usize) -> Range<usize> {
        self.starts[x]..self.starts[x + 1]
    }

    pub fn arc(&self, x: usize, y: usize) -> Option<usize> {
        let place = self.heads[self.arcs(x)].binary_search(&(y as u32)).ok()?;
        Some(self.starts[x] + place)
    }

    #[inline]
    pub fn head(&self, arc: usize) -> usize {
        self.heads[arc] as usize
    }

    #[inline]
    pub fn tail(&self, arc: usize) -> usize {
        self.head(self.opposite(arc))
    }

    #[inline]
    pub fn opposite(&self, arc: usize) -> usize {
        self.opposites[arc] as usize
    }

    /// Becomes the Whitehead graph of the tuple.
    pub(super) fn count(&mut self, tuple: &CyclicTuple) {
        let mut weights = std::mem::take(&mut self.weights);
        for word in tuple.words() {
            let Some(mut x) = word.letters().next_back() else { continue };
            for y in word.letters() {
                *weights.entry((x.min(y.inverse()), x.max(y.inverse()))).or_default() += 1;
                x = y;
            }
        }
        self.set_edges(2 * tuple.rank(), weights.drain().map(|((x, y), weight)| (x, y, weight)));
        self.weights = weights;
    }

    pub(super) fn set_edges(&mut self, letters: usize, edges: impl Iterator<Item = (Letter, Letter, u32)>) {
        let link = |(x, y, weight): (Letter, Letter, u32)| {
            let ends = (x.min(y).index() as u32, x.max(y).index() as u32);
            Link { ends, forth: weight, back: weight }
        };
        self.set_links(letters, edges.map(link));
    }

    /// The capacities of links with the same ends add up.
    pub fn set_links(&mut self, nodes: usize, links: impl Iterator<Item = Link>) {
        self.links.clear();
        self.links.extend(links);
        self.links.sort_unstable_by_key(|link| u64::from(link.ends.0) << 32 | u64::from(link.ends.1));
        self.links.dedup_by(|later, kept| {
            if later.ends == kept.ends {
                kept.forth += later.forth;
                kept.back += later.back;
            }
            later.ends == kept.ends
        });

        self.starts.clear();
        self.starts.resize(nodes + 1, 0);
        for link in &self.links {
            self.starts[link.ends.0 as usize + 1] += 1;
            self.starts[link.ends.1 as usize + 1] += 1;
        }
        for x in 0..nodes {
            self.starts[x + 1] += self.starts[x];
        }

        for list in [&mut self.heads, &mut self.capacities, &mut self.opposites] {
            list.resize(2 * self.links.len(), 0);
        }
        self.next_arcs.clone_from(&self.starts);
        for &Link { ends: (x, y), forth, back } in &self.links {
            let (arc, opposite) = (self.next_arcs[x as usize], self.next_arcs[y as usize]);
            self.next_arcs[x as usize] += 1;
            self.next_arcs[y as usize] += 1;
            (self.heads[arc], self.capacities[arc], self.opposites[arc]) = (y, forth, opposite as u32);
            (self.heads[opposite], self.capacities[opposite], self.opposites[opposite]) = (x, back, arc as u32);
        }
    }

    pub fn sum_degrees(&self, degrees: &mut [u32]) {
        for (generator, degree) in degrees.iter_mut().enumerate() {
            *degree = self.capacities[self.arcs(2 * generator)].iter().sum();
        }
    }
}
