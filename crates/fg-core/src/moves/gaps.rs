//! For each edge of a Whitehead graph, the gaps between letters that make it up.

use rustc_hash::FxHashMap;

use crate::Letter;

/// A letter's place in memory. It also names the gap after that letter.
pub(super) type Node = u32;

pub(super) struct Gaps {
    edges: Vec<Edge>,
    /// The place in `edges` of each pair of letters that has had a gap. The key has the lesser in its high half.
    numbers: FxHashMap<u32, u32>,
    /// The edges at each letter. One that has lost its gaps stays until the list is next read.
    at: Vec<Vec<u32>>,
    /// Where each gap is listed.
    places: Vec<Place>,
}

struct Edge {
    ends: [Letter; 2],
    gaps: Vec<Node>,
    is_listed_at: [bool; 2],
}

#[derive(Clone, Copy, Default)]
struct Place {
    edge: u32,
    slot: u32,
}

impl Gaps {
    pub fn new(rank: usize) -> Self {
        Self { edges: Vec::new(), numbers: FxHashMap::default(), at: vec![Vec::new(); 2 * rank], places: Vec::new() }
    }

    /// Lists a gap under the edge with these ends.
    #[inline]
    pub fn add(&mut self, gap: Node, [x, y]: [Letter; 2]) {
        let ends = [x.min(y), x.max(y)];
        let key = u32::from(ends[0].0) << 16 | u32::from(ends[1].0);
        let number = match self.numbers.get(&key) {
            Some(&number) => number,
            None => self.add_edge(key, ends),
        };
        let edge = &mut self.edges[number as usize];
        for (end, is_listed) in ends.into_iter().zip(&mut edge.is_listed_at) {
            if !*is_listed {
                *is_listed = true;
                self.at[end.index()].push(number);
            }
        }
        if self.places.len() <= gap as usize {
            self.places.resize(gap as usize + 1, Place::default());
        }
        self.places[gap as usize] = Place { edge: number, slot: edge.gaps.len() as u32 };
        edge.gaps.push(gap);
    }

    #[cold]
    fn add_edge(&mut self, key: u32, ends: [Letter; 2]) -> u32 {
        let number = self.edges.len() as u32;
        self.edges.push(Edge { ends, gaps: Vec::new(), is_listed_at: [false; 2] });
        self.numbers.insert(key, number);
        number
    }

    pub fn remove(&mut self, gap: Node) {
        let Place { edge, slot } = self.places[gap as usize];
        let gaps = &mut self.edges[edge as usize].gaps;
        gaps.swap_remove(slot as usize);
        if let Some(&moved) = gaps.get(slot as usize) {
            self.places[moved as usize].slot = slot;
        }
    }

    /// The other end and the gaps of each edge at x.
    pub fn at(&mut self, x: Letter) -> impl Iterator<Item = (Letter, &[Node])> {
        self.at[x.index()].retain(|&number| {
            let edge = &mut self.edges[number as usize];
            edge.is_listed_at[usize::from(edge.ends[1] == x)] = !edge.gaps.is_empty();
            !edge.gaps.is_empty()
        });
        let edges = self.at[x.index()].iter().map(|&number| &self.edges[number as usize]);
        edges.map(move |edge| (edge.ends[usize::from(edge.ends[0] == x)], &edge.gaps[..]))
    }

    /// The ends and the weight of each edge.
    pub fn edges(&self) -> impl Iterator<Item = (Letter, Letter, usize)> + '_ {
        let in_use = self.edges.iter().filter(|edge| !edge.gaps.is_empty());
        in_use.map(|edge| (edge.ends[0], edge.ends[1], edge.gaps.len()))
    }
}
