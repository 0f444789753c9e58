//! Takes the powers and the repeats out of a tuple.
//!
//! Roots are unique in a free group. So an automorphism takes uᵏ to a conjugate of vᵏ exactly when it takes u to a
//! conjugate of v, and a word whose root has come before, or the inverse of it, asks for nothing new.

use fg_core::{CyclicTuple, CyclicWord, Word};
use rustc_hash::FxHashMap;

/// The different roots of a tuple's words.
pub(super) struct Roots {
    /// No two of these are conjugate, or conjugate to each other's inverses.
    pub words: Vec<Word>,
    /// For each word of the tuple, which of them its root is.
    pub pattern: Vec<Repeat>,
}

/// One of the different roots, or its inverse.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Repeat {
    root: usize,
    is_inverted: bool,
}

impl Roots {
    pub fn of(tuple: &CyclicTuple) -> Self {
        let (mut words, mut pattern) = (Vec::new(), Vec::new());
        let mut known: FxHashMap<CyclicWord, Repeat> = FxHashMap::default();
        for word in tuple.words() {
            let root = word.root().least_rotation();
            if !known.contains_key(&root) {
                let inverse = CyclicWord::from(root.inverse()).least_rotation();
                known.insert(inverse, Repeat { root: words.len(), is_inverted: true });
                known.insert(root.clone(), Repeat { root: words.len(), is_inverted: false });
                words.push(root.clone().into());
            }
            pattern.push(known[&root]);
        }
        Self { words, pattern }
    }

    /// The sum of the roots' lengths.
    pub fn length(&self) -> usize {
        self.words.iter().map(Word::len).sum()
    }
}
