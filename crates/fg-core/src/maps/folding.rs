//! Stallings' folding (1983), with union-find, in near-linear time (Touikan, 2006).
//!
//! Draw each word as a loop at one base vertex, and merge the far ends of any two edges that leave a vertex with the
//! same letter. The loops of the graph that is left spell exactly the subgroup that the words generate.

use smallvec::{SmallVec, smallvec};

use crate::{Letter, MAX_RANK, Word};

/// The memory that folding takes for each letter, with a copy of the folded graph.
const BYTES_PER_LETTER: usize = 80;

/// A vertex, by its number.
pub type Vertex = u32;

/// A graph in which no two edges leave a vertex with the same letter.
pub struct Folding {
    /// The edges that leave each vertex, in the order of their letters. While the folding goes on, an end may have
    /// been merged away.
    edges: Vec<SmallVec<[(Letter, Vertex); 2]>>,
    /// The vertex that each was merged into, or else itself.
    merged_into: Vec<Vertex>,
    /// Vertices that are known to be the same, and are still to be merged.
    pending: Vec<(Vertex, Vertex)>,
}

/// Whether n words are a basis of the free group of rank n.
///
/// They are if they generate it, which is when the base has a loop for each generator.
pub(crate) fn is_basis(words: &[Word]) -> bool {
    let rank = words.len();
    if rank > MAX_RANK || words.iter().any(|word| word.rank() > rank) {
        return false;
    }
    let mut graph = Folding::of(words);
    let base = graph.base();
    Letter::all(rank).all(|x| graph.follow(base, x) == Some(base))
}

impl Folding {
    /// Folds the loops of these words, which have fewer than 2³² letters in all.
    pub fn of(words: &[impl AsRef<Word>]) -> Self {
        crate::memory::take(crate::words::total_length(words).saturating_mul(BYTES_PER_LETTER));
        let mut graph = Self { edges: vec![SmallVec::new()], merged_into: vec![0], pending: Vec::new() };
        for word in words {
            graph.add_loop(word.as_ref());
        }
        graph.settle();
        graph
    }

    /// The vertex at which the loops start.
    pub fn base(&mut self) -> Vertex {
        self.find(0)
    }

    /// A number above that of every vertex.
    pub fn vertex_bound(&self) -> usize {
        self.edges.len()
    }

    /// Makes each edge end at the vertex that its end has become.
    fn settle(&mut self) {
        for vertex in 0..self.edges.len() {
            let mut edges = std::mem::take(&mut self.edges[vertex]);
            for (_, end) in &mut edges {
                *end = self.find(*end);
            }
            self.edges[vertex] = edges;
        }
    }

    /// The letter and the end of each edge at a vertex, in the order of their letters.
    #[inline]
    pub fn edges_at(&self, vertex: Vertex) -> &[(Letter, Vertex)] {
        &self.edges[vertex as usize]
    }

    /// The end of the edge with this letter.
    fn follow(&mut self, from: Vertex, x: Letter) -> Option<Vertex> {
        let edges = &self.edges[from as usize];
        let place = edges.binary_search_by_key(&x, |&(letter, _)| letter).ok()?;
        Some(self.find(edges[place].1))
    }

    /// Walks along both ends of the word as far as the graph has them, and adds only the part between.
    fn add_loop(&mut self, word: &Word) {
        let mut letters = word.letters();
        let (mut left, mut right) = (self.base(), self.base());
        while let Some(next) = letters.clone().next().and_then(|x| self.follow(left, x)) {
            left = next;
            letters.next();
        }
        while let Some(next) = letters.clone().next_back().and_then(|x| self.follow(right, x.inverse())) {
            right = next;
            letters.next_back();
        }
        left = self.add_path(left, letters);
        self.pending.push((left, right));
        while let Some((u, v)) = self.pending.pop() {
            self.merge(u, v);
        }
    }

    /// Adds a reduced path through new vertices, and returns its end.
    fn add_path(&mut self, start: Vertex, mut letters: impl ExactSizeIterator<Item = Letter>) -> Vertex {
        let Some(mut last) = letters.next() else { return start };
        let (first, count) = (self.edges.len() as Vertex, letters.len() + 1);
        self.add_edge(start, last, first);
        self.merged_into.extend(first..first + count as Vertex);
        self.edges.reserve(count);
        let (mut before, mut vertex) = (start, first);
        for next in letters {
            let (back, forth) = ((last.inverse(), before), (next, vertex + 1));
            self.edges.push(SmallVec::from_buf(if back.0 < forth.0 { [back, forth] } else { [forth, back] }));
            (before, vertex, last) = (vertex, vertex + 1, next);
        }
        self.edges.push(smallvec![(last.inverse(), before)]);
        vertex
    }

    /// Adds an edge. If the vertex has one with this letter already, their two ends are to be merged.
    fn add_edge(&mut self, from: Vertex, x: Letter, to: Vertex) {
        let edges = &mut self.edges[from as usize];
        match edges.binary_search_by_key(&x, |&(letter, _)| letter) {
            Ok(place) => self.pending.push((edges[place].1, to)),
            Err(place) => edges.insert(place, (x, to)),
        }
    }

    /// The vertex with fewer edges hands them to the other.
    fn merge(&mut self, u: Vertex, v: Vertex) {
        let (mut kept, mut lost) = (self.find(u), self.find(v));
        if kept == lost {
            return;
        }
        if self.edges[kept as usize].len() < self.edges[lost as usize].len() {
            std::mem::swap(&mut kept, &mut lost);
        }
        self.merged_into[lost as usize] = kept;
        for (x, to) in std::mem::take(&mut self.edges[lost as usize]) {
            self.add_edge(kept, x, to);
        }
    }

    /// The vertex that this one has become. The way there is halved for the next time.
    fn find(&mut self, mut vertex: Vertex) -> Vertex {
        while self.merged_into[vertex as usize] != vertex {
            let parent = self.merged_into[vertex as usize];
            self.merged_into[vertex as usize] = self.merged_into[parent as usize];
            vertex = self.merged_into[vertex as usize];
        }
        vertex
    }
}
