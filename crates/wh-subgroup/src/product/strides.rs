//! Walks the product of two graphs an arc at a time.
//!
//! A vertex of the product is a pair of vertices, and a path is a pair of paths that spell the same word. A *stride* goes
//! from a pair that has a joint to the next such pair. There are far fewer of those than there are pairs: the two circles
//! aᵐ and aⁿ have m + n of them at most.

use fg_core::Letter;
use rustc_hash::FxHashMap;

use super::arcs::{Arcs, Position};
use crate::graph::Vertex;

/// Up to this many letters of two arcs are compared one by one.
const COMPARED_DIRECTLY: usize = 256;

/// The tables of matches are forgotten once they have this many entries.
const MOST_REMEMBERED: usize = 1 << 24;

/// A vertex of the product: one of the left graph, and one of the right.
pub(super) type Pair = (Vertex, Vertex);

pub(super) struct Strides<'a> {
    left: &'a Arcs<'a>,
    right: &'a Arcs<'a>,
    /// For two arcs that have been seen to agree for long, the table of [`match_lengths`].
    tables: FxHashMap<Overlay, Vec<u32>>,
    remembered: usize,
}

/// An arc of each graph, and which of the two is read from its start.
#[derive(PartialEq, Eq, Hash)]
struct Overlay {
    arcs: [u32; 2],
    left_is_at_start: bool,
}

pub(super) struct Stride<'a> {
    pub letters: &'a [Letter],
    pub end: Pair,
}

impl Stride<'_> {
    /// The first letter of the same stride backwards.
    pub fn way_back(&self) -> Letter {
        self.letters[self.letters.len() - 1].inverse()
    }
}

impl<'a> Strides<'a> {
    pub fn new(left: &'a Arcs<'a>, right: &'a Arcs<'a>) -> Self {
        Self { left, right, tables: FxHashMap::default(), remembered: 0 }
    }

    /// The stride that starts with this letter, from a pair that has a joint. `None` if the two paths part before either
    /// comes to a joint, so that the product has a dead end there.
    pub fn stride(&mut self, (u, v): Pair, x: Letter) -> Option<Stride<'a>> {
        let (left, right) = (self.left.position(u, x)?, self.right.position(v, x)?);
        let (ours, theirs) = (self.left.letters_from(left), self.right.letters_from(right));
        let length = ours.len().min(theirs.len());
        let start = ..length.min(COMPARED_DIRECTLY);
        if ours[start] != theirs[start] || length > COMPARED_DIRECTLY && self.agreeing_letters(left, right) < length {
            return None;
        }
        let end = (self.left.vertex_after(left, length), self.right.vertex_after(right, length));
        Some(Stride { letters: &ours[..length], end })
    }

    /// For how many letters the two arcs agree from these positions on. One position is the start of its arc.
    fn agreeing_letters(&mut self, left: Position, right: Position) -> usize {
        let overlay = Overlay { arcs: [left.arc, right.arc], left_is_at_start: left.offset == 0 };
        if self.remembered > MOST_REMEMBERED && !self.tables.contains_key(&overlay) {
            self.tables.clear();
            self.remembered = 0;
        }
        let ours = self.left.letters_from(Position { offset: 0, ..left });
        let theirs = self.right.letters_from(Position { offset: 0, ..right });
        let (pattern, text) = if overlay.left_is_at_start { (ours, theirs) } else { (theirs, ours) };
        let table = self.tables.entry(overlay).or_insert_with(|| {
            self.remembered += text.len();
            match_lengths(pattern, text)
        });
        table[left.offset.max(right.offset) as usize] as usize
    }
}

/// For each place of the text, for how many letters it agrees from there with the pattern. This is the Z-algorithm, which
/// takes linear time.
fn match_lengths(pattern: &[Letter], text: &[Letter]) -> Vec<u32> {
    let pattern = &pattern[..pattern.len().min(text.len())];
    let both = [pattern, text].concat();
    let mut lengths = vec![0u32; both.len()];
    // The stretch that reaches furthest, of those that are known to agree with the start.
    let mut window = 0..0;
    for place in 1..both.len() {
        let mut length = 0;
        if window.contains(&place) {
            length = (lengths[place - window.start] as usize).min(window.end - place);
        }
        while place + length < both.len() && both[length] == both[place + length] {
            length += 1;
        }
        if place + length > window.end {
            window = place..place + length;
        }
        lengths[place] = length as u32;
    }
    lengths[pattern.len()..].iter().map(|&length| length.min(pattern.len() as u32)).collect()
}
