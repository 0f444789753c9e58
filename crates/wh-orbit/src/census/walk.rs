//! Walks, in order, through the words that could be canonical forms.
//!
//! A prefix is dropped when a rotation of it would be less after relabelling, or when it is sure that a Nielsen move
//! shortens the whole word.
//!
//! A letter is held as its index: a, a⁻¹, b, … are 0, 1, 2, …. So x / 2 is its generator, and x ^ 1 its inverse.
//!
//! A later start is *tied* while the prefix, read from there and relabelled, agrees with the prefix itself. In `aabb`
//! the starts 2 and 3 are tied, since `bb` and `b` become `aa` and `a`, and the start 1 is not, since `ab` is greater
//! than `aa`. The prefix cannot go on with b: read from 2 that would be `aaa`, which is less than `aab`.

use fg_core::{CyclicWord, Letter, Word};

/// The starts of a word's rotations are the bits of one machine word.
pub(super) const MAX_LENGTH: usize = 64;

/// A generator of a minimal word that is longer than one letter occurs at least twice.
const MAX_RANK: usize = MAX_LENGTH / 2;

const NEVER: u8 = u8::MAX;

/// What is known about a prefix.
#[derive(Clone, Copy)]
struct Level {
    /// The later starts from which the prefix, relabelled, reads as it does from its own start.
    tied: u64,
    /// The number of generators used.
    used: u8,
    /// The last position of each generator.
    last: [u8; MAX_RANK],
    counts: [u8; MAX_RANK],
    /// How often each generator must occur in the end, and the sum of that.
    floors: [u8; MAX_RANK],
    total: u8,
}

impl Level {
    /// Notes that the generator must occur at least this often in the whole word.
    #[inline]
    fn require(&mut self, generator: usize, count: u8) {
        self.total += count.saturating_sub(self.floors[generator]);
        self.floors[generator] = count.max(self.floors[generator]);
    }
}

#[derive(Clone)]
pub(super) struct Walk {
    rank: usize,
    length: usize,
    /// Whether all the generators have to occur.
    filling: bool,
    /// The indices of the prefix's letters.
    word: Vec<u8>,
    /// Entry k is what is known about the first k letters of the prefix. The later entries are spare.
    levels: Vec<Level>,
    /// The weight of the edge {x, y} in the prefix, at `2·rank·min + max`.
    weights: Vec<u8>,
}

impl Walk {
    /// The length is from 2 to [`MAX_LENGTH`], and the rank at most half of it.
    pub fn new(rank: usize, length: usize, filling: bool) -> Self {
        let empty = Level { tied: 0, used: 0, last: [NEVER; _], counts: [0; _], floors: [0; _], total: 0 };
        Self {
            rank,
            length,
            filling,
            word: Vec::new(),
            levels: vec![empty; length + 1],
            weights: vec![0; 4 * rank * rank],
        }
    }

    pub fn rank(&self) -> usize {
        self.rank
    }

    pub fn prefix(&self) -> &[u8] {
        &self.word
    }

    /// Goes to a prefix that another walk has reached.
    pub fn go_to(&mut self, prefix: &[u8]) {
        while !prefix.starts_with(&self.word) {
            self.pop();
        }
        for &x in &prefix[self.word.len()..] {
            self.push(x);
        }
    }

    /// Goes to the next prefix of `depth` letters that keeps the first `root`, and returns whether there is one.
    /// It starts at `root` letters, and is back there at the end. `depth` is more than `root`.
    #[inline]
    pub fn advance(&mut self, root: usize, depth: usize) -> bool {
        let mut next = if self.word.len() == depth { self.pop() + 1 } else { 0 };
        loop {
            let used = usize::from(self.levels[self.word.len()].used);
            // The next letter is one of a generator that has occurred, or else the next generator, not inverted.
            let candidates = (2 * used + 1).min(2 * self.rank);
            if usize::from(next) >= candidates {
                if self.word.len() == root {
                    return false;
                }
                next = self.pop() + 1;
            } else if !self.push(next) {
                next += 1;
            } else if self.word.len() == depth {
                return true;
            } else {
                next = 0;
            }
        }
    }

    pub fn generators_used(&self) -> usize {
        self.levels[self.word.len()].used.into()
    }

    pub fn word(&self) -> CyclicWord {
        self.word.iter().map(|&x| Letter::from_index(x.into())).collect::<Word>().into()
    }

    /// Whether the whole word is cyclically reduced, and its own normal form.
    #[inline]
    pub fn is_normal(&self) -> bool {
        let (n, level) = (self.length, &self.levels[self.length]);
        if self.word[n - 1] == self.word[0] ^ 1 {
            return false;
        }
        // The tied rotations go on around the end.
        let (mut tied, mut last) = (level.tied, level.last);
        for (position, &x) in self.word.iter().enumerate() {
            let later_starts = !0 << position << 1;
            tied &= later_starts;
            if tied == 0 {
                break;
            }
            match self.still_tied(tied, n + position, x, last[usize::from(x / 2)]) {
                Some(still) => tied = still,
                None => return false,
            }
            last[usize::from(x / 2)] = (n + position) as u8;
        }
        true
    }

    /// The starts in `tied` that are still tied after the letter x at `position`. `None` if one becomes less than the word.
    /// `previous` is the last position of x's generator. Positions past the end count on from the start.
    #[inline]
    fn still_tied(&self, tied: u64, position: usize, x: u8, previous: u8) -> Option<u64> {
        let (mut rest, mut still) = (tied, 0);
        let previous = usize::from(previous);
        while rest != 0 {
            let start = rest.trailing_zeros() as usize;
            rest &= rest - 1;
            // So far the rotation's names are the word's own letters. So if x's generator has occurred in the rotation,
            // its name there is the word's letter at the same distance from the start. Otherwise it gets a new name.
            let name = if (start..position).contains(&previous) {
                let earlier = self.word[if previous < self.length { previous } else { previous - self.length }];
                let is_inverse_of_earlier = earlier ^ x;
                self.word[previous - start] ^ is_inverse_of_earlier
            } else {
                2 * self.levels[position - start].used
            };
            let own = self.word[position - start];
            if name < own {
                return None;
            }
            still |= u64::from(name == own) << start;
        }
        Some(still)
    }

    /// The place in `weights` of the edge that x would add.
    #[inline]
    fn edge(&self, x: u8) -> Option<usize> {
        let (y, z) = (usize::from(*self.word.last()?), usize::from(x ^ 1));
        Some(2 * self.rank * y.min(z) + y.max(z))
    }

    /// Appends the letter, unless no canonical form starts that way.
    #[inline]
    fn push(&mut self, x: u8) -> bool {
        let (position, generator) = (self.word.len(), usize::from(x / 2));
        let before = &self.levels[position];
        if self.word.last() == Some(&(x ^ 1)) {
            return false;
        }
        let Some(tied) = self.still_tied(before.tied, position, x, before.last[generator]) else { return false };
        let mut level = *before;
        level.tied = tied | u64::from(position > 0) << position;
        level.used = level.used.max(x / 2 + 1);
        level.last[generator] = position as u8;
        level.counts[generator] += 1;
        level.require(generator, level.counts[generator].max(2));
        // A Nielsen move shortens unless both ends of an edge have twice its weight.
        let edge = self.edge(x);
        if let Some((edge, &y)) = edge.zip(self.word.last()).filter(|&(_, &y)| y != x) {
            level.require(generator, 2 * self.weights[edge] + 2);
            level.require(usize::from(y / 2), 2 * self.weights[edge] + 2);
        }
        let missing = if self.filling { self.rank - usize::from(level.used) } else { 0 };
        if usize::from(level.total) + 2 * missing > self.length {
            return false;
        }
        if let Some(edge) = edge {
            self.weights[edge] += 1;
        }
        self.levels[position + 1] = level;
        self.word.push(x);
        true
    }

    #[inline]
    fn pop(&mut self) -> u8 {
        let x = self.word.pop().expect("the prefix is not empty");
        if let Some(edge) = self.edge(x) {
            self.weights[edge] -= 1;
        }
        x
    }
}
