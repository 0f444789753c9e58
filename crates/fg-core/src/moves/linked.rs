//! Words in a form in which a move costs only what it changes.
//!
//! Write the move as (B + a, a), and call the place between two letters `x y` a *gap* on the edge {x, y⁻¹}. The move
//! touches only the gaps whose edge has exactly one end in B. If the other end is a, it deletes an a^±1 there, and
//! otherwise it inserts one. So the letters are kept in linked circles, with a list of the gaps of each edge.
//!
//! The other side of the cut, with the multiplier a⁻¹, gives the same cyclic words, and may have far fewer such gaps.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::gaps::{Gaps, Node};
use crate::memory::has_room;
use crate::{Letter, WhiteheadMove, Word};

/// Changing one gap here takes about as long as rewriting this many letters in a row.
const LETTERS_PER_CHANGE: usize = 48;

/// The memory that a linked letter takes with its gap, once the words have grown as far as they may.
const BYTES_PER_LETTER: usize = 64;

/// Cyclically reduced words as linked circles.
pub struct LinkedWords {
    rank: usize,
    length: usize,
    /// The length up to which the memory has been asked for.
    longest: usize,
    nodes: Vec<Link>,
    /// The nodes of deleted letters, to be used again.
    free: Vec<Node>,
    /// For each word but the identity, one of its nodes and its place in the tuple.
    starts: FxHashMap<Node, usize>,
    word_count: usize,
    gaps: Gaps,
    /// How many more changes may be made before rewriting whole words would have been faster.
    credit: usize,
    /// The letters B and the multiplier of the move that was last applied.
    side: Vec<Letter>,
    multiplier: Letter,
    is_in_side: Vec<bool>,
    /// The nodes after which that move inserts a letter, and those that it deletes.
    insertions: Vec<Node>,
    deletions: Vec<Node>,
}

#[derive(Clone, Copy)]
struct Link {
    letter: Letter,
    previous: Node,
    next: Node,
}

/// A multiplier for some letters B, and what the move would do.
pub struct Offer {
    /// The multiplier.
    pub multiplier: Letter,
    /// By how much the move shortens the words.
    pub gain: usize,
    /// How many gaps it changes.
    pub changes: usize,
}

impl LinkedWords {
    /// Links cyclically reduced words of this rank, or returns `None` if there is not the memory.
    pub fn new(rank: usize, words: &[impl AsRef<Word>]) -> Option<Self> {
        let length = crate::words::total_length(words);
        if length > crate::MAX_LENGTH || !has_room(length.saturating_mul(BYTES_PER_LETTER)) {
            return None;
        }
        let mut linked = Self {
            rank,
            length,
            longest: length + length / 2,
            nodes: Vec::with_capacity(length),
            free: Vec::new(),
            starts: FxHashMap::default(),
            word_count: words.len(),
            gaps: Gaps::new(rank),
            credit: length,
            side: Vec::new(),
            multiplier: Letter(0),
            is_in_side: vec![false; 2 * rank],
            insertions: Vec::new(),
            deletions: Vec::new(),
        };
        for (place, word) in words.iter().enumerate().filter(|(_, word)| !word.as_ref().is_empty()) {
            linked.add_circle(word.as_ref(), place);
        }
        Some(linked)
    }

    fn add_circle(&mut self, word: &Word, place: usize) {
        let first = self.nodes.len() as Node;
        let last = first + (word.len() - 1) as Node;
        for (node, letter) in (first..).zip(word.letters()) {
            let previous = if node == first { last } else { node - 1 };
            let next = if node == last { first } else { node + 1 };
            self.nodes.push(Link { letter, previous, next });
        }
        for node in first..=last {
            self.gaps.add(node, self.edge_after(node));
        }
        self.starts.insert(first, place);
    }

    /// The words, each from some letter on.
    pub fn words(&self) -> Vec<Word> {
        let mut words = vec![Word::default(); self.word_count];
        for (&start, &place) in &self.starts {
            let next = |&node: &Node| Some(self.link(node).next).filter(|&next| next != start);
            words[place] = std::iter::successors(Some(start), next).map(|node| self.link(node).letter).collect();
        }
        words
    }

    /// The sum of their lengths.
    pub fn length(&self) -> usize {
        self.length
    }

    /// The edges of their Whitehead graph, with the weights.
    pub fn edges(&self) -> impl Iterator<Item = (Letter, Letter, usize)> + '_ {
        self.gaps.edges()
    }

    /// The letters B: those of the last move, on the side that was applied, unless others have been set since.
    pub fn side(&self) -> &[Letter] {
        &self.side
    }

    /// Applies the move, unless whole words would by now be faster to rewrite, or the words have outgrown their memory.
    /// Returns whether it did.
    pub fn apply_if_it_pays(&mut self, m: &WhiteheadMove) -> bool {
        let changes = self.choose_side(m);
        self.apply_on_credit(changes, m.power())
    }

    /// Applies the move that has just been offered, and returns true, unless it changes too many places.
    pub fn accept_if_it_pays(&mut self, offer: &Offer) -> bool {
        self.multiplier = offer.multiplier;
        self.apply_on_credit(offer.changes, 1)
    }

    fn apply_on_credit(&mut self, changes: usize, power: usize) -> bool {
        let credit = (self.credit + self.length / LETTERS_PER_CHANGE).min(self.length);
        let changes = changes.max(1).saturating_mul(power);
        if changes > credit || self.length > self.longest {
            return false;
        }
        self.credit = credit - changes;
        for _ in 0..power {
            self.apply_side();
        }
        true
    }

    /// The multiplier that gains most with the letters B, if any gains. Takes the time of their edges.
    pub fn best_offer(&mut self) -> Option<Offer> {
        let mut weights: SmallVec<[(Letter, usize); 16]> = SmallVec::new();
        for &x in &self.side {
            let leaving = self.gaps.at(x).filter(|&(y, _)| !self.is_in_side[y.index()]);
            weights.extend(leaving.map(|(y, gaps)| (y, gaps.len())));
        }
        weights.sort_unstable();
        let changes: usize = weights.iter().map(|&(_, weight)| weight).sum();
        // The gaps at the multiplier lose a letter, and the others gain one. So only one letter can gain.
        for edges in weights.chunk_by(|one, other| one.0 == other.0) {
            let (multiplier, deleted) = (edges[0].0, edges.iter().map(|&(_, weight)| weight).sum::<usize>());
            if 2 * deleted > changes && !self.is_in_side[multiplier.inverse().index()] {
                return Some(Offer { multiplier, gain: 2 * deleted - changes, changes });
            }
        }
        None
    }

    /// Sets the side of the move's cut that changes fewer gaps, and returns how many it does.
    fn choose_side(&mut self, m: &WhiteheadMove) -> usize {
        let a = m.multiplier();
        self.multiplier = a;
        self.set_side(m.set().skip(1));
        let changes = self.changes();
        // Listing the other side takes time too.
        if changes <= self.rank {
            return changes;
        }
        let others = (0..2 * self.rank as u16).map(Letter).filter(|&x| !m.contains(x) && x != a.inverse());
        self.set_side(others);
        let other_changes = self.changes();
        if other_changes < changes {
            self.multiplier = a.inverse();
            return other_changes;
        }
        self.set_side(m.set().skip(1));
        changes
    }

    /// Makes these letters B.
    pub fn set_side(&mut self, letters: impl Iterator<Item = Letter>) {
        for x in self.side.drain(..) {
            self.is_in_side[x.index()] = false;
        }
        for x in letters.filter(|x| x.generator() < self.rank) {
            self.is_in_side[x.index()] = true;
            self.side.push(x);
        }
    }

    fn changes(&mut self) -> usize {
        let mut changes = 0;
        for &x in &self.side {
            let leaving = self.gaps.at(x).filter(|&(y, _)| !self.is_in_side[y.index()]);
            changes += leaving.map(|(_, gaps)| gaps.len()).sum::<usize>();
        }
        changes
    }

    fn apply_side(&mut self) {
        let a = self.multiplier;
        for &x in &self.side {
            for (y, gaps) in self.gaps.at(x).filter(|&(y, _)| !self.is_in_side[y.index()]) {
                for &node in gaps {
                    let link = self.nodes[node as usize];
                    if y == a {
                        // The gap is `a x⁻¹` or `x a⁻¹`.
                        self.deletions.push(if link.letter == a { node } else { link.next });
                    } else {
                        self.insertions.push(node);
                    }
                }
            }
        }
        // Inserting first keeps a letter from meeting its inverse for a moment.
        while let Some(node) = self.insertions.pop() {
            let follows_the_side = self.is_in_side[self.link(node).letter.index()];
            self.insert_after(node, if follows_the_side { a } else { a.inverse() });
        }
        while let Some(node) = self.deletions.pop() {
            self.delete(node);
        }
    }

    fn insert_after(&mut self, previous: Node, letter: Letter) {
        self.gaps.remove(previous);
        let next = self.link(previous).next;
        let link = Link { letter, previous, next };
        let node = self.free.pop().unwrap_or_else(|| {
            self.nodes.push(link);
            (self.nodes.len() - 1) as Node
        });
        self.nodes[node as usize] = link;
        self.nodes[previous as usize].next = node;
        self.nodes[next as usize].previous = node;
        self.gaps.add(previous, self.edge_after(previous));
        self.gaps.add(node, self.edge_after(node));
        self.length += 1;
    }

    fn delete(&mut self, node: Node) {
        let Link { previous, next, .. } = self.link(node);
        self.gaps.remove(previous);
        self.gaps.remove(node);
        self.nodes[previous as usize].next = next;
        self.nodes[next as usize].previous = previous;
        self.gaps.add(previous, self.edge_after(previous));
        if let Some(place) = self.starts.remove(&node) {
            self.starts.insert(next, place);
        }
        self.free.push(node);
        self.length -= 1;
    }

    fn link(&self, node: Node) -> Link {
        self.nodes[node as usize]
    }

    fn edge_after(&self, node: Node) -> [Letter; 2] {
        let link = self.link(node);
        [link.letter, self.link(link.next).letter.inverse()]
    }
}
