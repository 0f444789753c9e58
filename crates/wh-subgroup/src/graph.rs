//! Folded graphs with a base.

use fg_core::internal::Folding;
use fg_core::{Letter, Word};

use crate::Error;
use crate::limits::check_room;

pub(crate) type Vertex = u32;

pub(crate) const BASE: Vertex = 0;
pub(crate) const NONE: Vertex = Vertex::MAX;

/// What a word takes besides its letters: its list, and the allocator's least block.
const BYTES_PER_WORD: usize = 64;

/// A connected graph in which no two edges leave a vertex with the same letter.
///
/// Each edge is listed at both ends, with inverse letters. The vertices are numbered breadth first from the base, with
/// the edges in the order of their letters. So two graphs are equal exactly when they are isomorphic with their bases.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Graph {
    /// Where the edges of each vertex start, and then where they all end.
    starts: Vec<u32>,
    letters: Vec<Letter>,
    ends: Vec<Vertex>,
}

impl Default for Graph {
    /// The graph of the trivial subgroup.
    fn default() -> Self {
        Self { starts: vec![0, 0], letters: Vec::new(), ends: Vec::new() }
    }
}

impl Graph {
    /// The Stallings graph of the subgroup that the words generate.
    pub fn of(words: &[impl AsRef<Word>]) -> Self {
        let mut folding = Folding::of(words);
        Self::explore(folding.base(), folding.vertex_bound(), |vertex, out| {
            out.extend_from_slice(folding.edges_at(vertex))
        })
    }

    /// Copies what can be reached from `base` in a graph with vertices below `bound`. `edges_at` appends the edges of a
    /// vertex, in order.
    pub fn explore(base: Vertex, bound: usize, mut edges_at: impl FnMut(Vertex, &mut Vec<(Letter, Vertex)>)) -> Self {
        let mut numbers = vec![NONE; bound];
        numbers[base as usize] = BASE;
        let (mut graph, mut queue, mut edges) = (Self::without_vertices(), vec![base], Vec::new());
        while let Some(&vertex) = queue.get(graph.size()) {
            edges.clear();
            edges_at(vertex, &mut edges);
            for &(x, end) in &edges {
                if numbers[end as usize] == NONE {
                    numbers[end as usize] = queue.len() as Vertex;
                    queue.push(end);
                }
                graph.add_edge(x, numbers[end as usize]);
            }
            graph.finish_vertex();
        }
        graph
    }

    /// The start of a graph that is built in the order of its vertices.
    pub fn without_vertices() -> Self {
        Self { starts: vec![0], letters: Vec::new(), ends: Vec::new() }
    }

    pub fn add_edge(&mut self, x: Letter, end: Vertex) {
        self.letters.push(x);
        self.ends.push(end);
    }

    pub fn finish_vertex(&mut self) {
        self.starts.push(self.letters.len() as u32);
    }

    /// The number of vertices.
    pub fn size(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn vertices(&self) -> std::ops::Range<Vertex> {
        0..self.size() as Vertex
    }

    /// The rank of the fundamental group.
    pub fn rank(&self) -> usize {
        self.letters.len() / 2 + 1 - self.size()
    }

    /// The letters that leave a vertex, in order.
    #[inline]
    pub fn letters_at(&self, vertex: Vertex) -> &[Letter] {
        &self.letters[self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }

    #[inline]
    pub fn edges_at(&self, vertex: Vertex) -> impl Iterator<Item = (Letter, Vertex)> + '_ {
        let ends = &self.ends[self.starts[vertex as usize] as usize..];
        self.letters_at(vertex).iter().copied().zip(ends.iter().copied())
    }

    #[inline]
    pub fn follow(&self, vertex: Vertex, x: Letter) -> Option<Vertex> {
        Some(self.end_of(self.edge_number(vertex, x)?))
    }

    /// The number of the edge that leaves a vertex with this letter. An edge has another number at its other end.
    #[inline]
    pub fn edge_number(&self, vertex: Vertex, x: Letter) -> Option<usize> {
        Some(self.starts[vertex as usize] as usize + self.letters_at(vertex).binary_search(&x).ok()?)
    }

    /// The vertex that the edge with this number leads to.
    #[inline]
    pub fn end_of(&self, edge: usize) -> Vertex {
        self.ends[edge]
    }

    /// The least number above those of all the edges.
    pub fn edge_bound(&self) -> usize {
        self.letters.len()
    }

    /// The least number above those of all the generators that occur.
    pub fn generator_bound(&self) -> usize {
        self.letters.iter().max().map_or(0, |x| x.generator() + 1)
    }

    /// The same graph with another base.
    pub fn based_at(&self, base: Vertex) -> Self {
        Self::explore(base, self.size(), |vertex, out| out.extend(self.edges_at(vertex)))
    }

    /// The graph without the trees that hang from it. The way to the base stays.
    pub fn trimmed(&self) -> Self {
        let stays = self.outside_of_trees();
        Self::explore(BASE, self.size(), |vertex, out| {
            out.extend(self.edges_at(vertex).filter(|&(_, end)| stays[end as usize]));
        })
    }

    /// For each vertex, whether it stays when the graph is [trimmed](Self::trimmed).
    pub fn outside_of_trees(&self) -> Vec<bool> {
        let mut degrees: Vec<u32> = self.vertices().map(|vertex| self.letters_at(vertex).len() as u32).collect();
        // A leaf comes after its parent, so one pass from the end takes whole trees off.
        for vertex in self.vertices().skip(1).rev() {
            if degrees[vertex as usize] == 1 {
                degrees[vertex as usize] = 0;
                degrees[self.parent(vertex).0 as usize] -= 1;
            }
        }
        self.vertices().map(|vertex| vertex == BASE || degrees[vertex as usize] > 0).collect()
    }

    /// The *core* of a trimmed graph, which is the graph without the way to its base, and that way.
    pub fn core(&self) -> (Self, Word) {
        // The vertices on the way are the first ones.
        let mut entry = BASE;
        while self.letters_at(entry).len() == if entry == BASE { 1 } else { 2 } {
            entry += 1;
        }
        if entry == BASE {
            return (self.clone(), Word::default());
        }
        let in_core = |&(_, end): &(Letter, Vertex)| end >= entry;
        let core = Self::explore(entry, self.size(), |vertex, out| out.extend(self.edges_at(vertex).filter(in_core)));
        (core, self.path_to(entry))
    }

    /// The vertex before this one in the breadth-first tree, and the letter that leads from there.
    fn parent(&self, vertex: Vertex) -> (Vertex, Letter) {
        self.edges_at(vertex).map(|(x, end)| (end, x.inverse())).min().expect("the graph is connected")
    }

    /// The way from the base to a vertex, in the breadth-first tree.
    pub fn path_to(&self, mut vertex: Vertex) -> Word {
        let mut letters = Vec::new();
        while vertex != BASE {
            let (parent, x) = self.parent(vertex);
            letters.push(x);
            vertex = parent;
        }
        letters.into_iter().rev().collect()
    }

    /// The edges outside the breadth-first tree, each once and with a generator's letter.
    pub fn closing_edges(&self) -> Vec<(Vertex, Letter, Vertex)> {
        let parents: Vec<_> = self.vertices().map(|vertex| (vertex != BASE).then(|| self.parent(vertex))).collect();
        let mut edges = Vec::new();
        for from in self.vertices() {
            for (x, to) in self.edges_at(from).filter(|(x, _)| !x.is_inverse()) {
                if parents[to as usize] != Some((from, x)) && parents[from as usize] != Some((to, x.inverse())) {
                    edges.push((from, x, to));
                }
            }
        }
        edges
    }

    /// The loop at the base that crosses this edge, and otherwise keeps to the tree.
    pub fn loop_through(&self, (from, x, to): (Vertex, Letter, Vertex)) -> Word {
        self.path_to(from) * Word::from(x) * self.path_to(to).inverse()
    }

    /// A basis of the loops at the base. Its length is found before it is spelled out.
    pub fn basis(&self, max_length: usize) -> Result<Vec<Word>, Error> {
        let mut depths = vec![0u32; self.size()];
        for vertex in self.vertices().skip(1) {
            depths[vertex as usize] = depths[self.parent(vertex).0 as usize] + 1;
        }
        let edges = self.closing_edges();
        let lengths = edges.iter().map(|&(from, _, to)| u64::from(depths[from as usize] + depths[to as usize]) + 1);
        let length = lengths.sum::<u64>();
        if length > max_length as u64 {
            return Err(Error::TooLong(max_length));
        }
        check_room(
            (length as usize).saturating_mul(2 * size_of::<Letter>()).saturating_add(edges.len() * BYTES_PER_WORD),
        )?;
        Ok(edges.into_iter().map(|edge| self.loop_through(edge)).collect())
    }

    /// The vertices with three edges or more.
    pub fn branch_vertices(&self) -> Vec<Vertex> {
        self.vertices().filter(|&vertex| self.letters_at(vertex).len() > 2).collect()
    }
}
