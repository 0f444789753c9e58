use std::ops::Range;

use smallvec::SmallVec;

use crate::{Letter, WhiteheadMove};

/// A product of Whitehead moves, applied from first to last, in which a repeated stretch is stored once.
///
/// The sequence stands for an automorphism *up to conjugacy*: that is how it acts on cyclic words.
///
/// ```
/// use fg_core::{Letter, MoveSequence, WhiteheadMove};
///
/// let mut moves = MoveSequence::default();
/// moves.push_repeated(&[WhiteheadMove::nielsen(Letter::of_generator(1), Letter::of_generator(0))?], 5);
/// assert_eq!(moves.automorphism(2, None, 100)?.images()[0].to_string(), "abbbbb");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct MoveSequence {
    moves: SmallVec<[WhiteheadMove; 4]>,
    /// Disjoint stretches of `moves`, in order, and how many times each is applied.
    repeats: Vec<(Range<usize>, usize)>,
}

impl MoveSequence {
    /// The number of moves, with each repetition counted, or `usize::MAX` if there are more.
    #[inline]
    pub fn len(&self) -> usize {
        let mut count = self.moves.len();
        for (stretch, times) in &self.repeats {
            count = count.saturating_add(stretch.len().saturating_mul(times - 1));
        }
        count
    }

    /// Whether there is no move.
    pub fn is_empty(&self) -> bool {
        self.moves.is_empty()
    }

    /// How many moves are stored. A stretch that is repeated counts once.
    pub fn stored_len(&self) -> usize {
        self.moves.len()
    }

    /// The moves in order, with each repetition spelled out.
    pub fn iter(&self) -> impl Iterator<Item = &WhiteheadMove> {
        self.stretches().flat_map(|(moves, times)| std::iter::repeat_n(moves, times).flatten())
    }

    /// Appends a move.
    #[inline]
    pub fn push(&mut self, next: WhiteheadMove) {
        // Most sequences are short or a few dozen long, and so allocate at most once.
        if self.moves.len() == self.moves.inline_size() {
            self.moves.reserve(30);
        }
        self.moves.push(next);
    }

    /// Appends a move, or raises the power of the one before if the two differ in nothing else.
    ///
    /// ```
    /// # use fg_core::{Letter, MoveSequence, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// let mut moves = MoveSequence::from_iter([m.clone()]);
    /// moves.merge(m);
    /// assert_eq!(moves.iter().map(WhiteheadMove::power).collect::<Vec<_>>(), [2]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn merge(&mut self, next: WhiteheadMove) {
        let repeated = self.repeats.last().map_or(0, |(stretch, _)| stretch.end);
        if let Some(last) = self.moves[repeated..].last_mut()
            && last.absorb(&next)
        {
            return;
        }
        self.push(next);
    }

    /// Appends the product of `moves`, `times` times over.
    ///
    /// ```
    /// # use fg_core::{Letter, MoveSequence, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// let mut moves = MoveSequence::default();
    /// moves.push_repeated(&[m], 3);
    /// assert_eq!(moves.product(2, 100)?.to_string(), "a -> abbb, b -> b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn push_repeated(&mut self, moves: &[WhiteheadMove], times: usize) {
        if times > 0 && !moves.is_empty() {
            self.repeats.push((self.moves.len()..self.moves.len() + moves.len(), times));
            self.moves.extend(moves.iter().cloned());
        }
    }

    /// Appends another sequence.
    ///
    /// ```
    /// # use fg_core::{Automorphism, Letter, MoveSequence, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// let mut moves = MoveSequence::from_iter([m]);
    /// moves.append(&moves.inverse());
    /// assert_eq!(moves.product(2, 100)?, Automorphism::identity(2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn append(&mut self, other: &Self) {
        for (moves, times) in other.stretches() {
            if times == 1 {
                self.moves.extend(moves.iter().cloned());
            } else {
                self.push_repeated(moves, times);
            }
        }
    }

    /// The sequence that undoes this one.
    #[must_use]
    pub fn inverse(&self) -> Self {
        let n = self.moves.len();
        Self {
            moves: self.moves.iter().rev().map(WhiteheadMove::inverse).collect(),
            repeats: self.repeats.iter().rev().map(|(at, times)| (n - at.end..n - at.start, *times)).collect(),
        }
    }

    /// The same moves under a permutation and inversion of the generators, which sends generator g to `letters[g]`.
    ///
    /// # Panics
    /// As [`WhiteheadMove::relabelled`] does.
    ///
    /// ```
    /// # use fg_core::{Letter, MoveSequence, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// let swapped = MoveSequence::from_iter([m]).relabelled(&[b, a]);
    /// assert_eq!(swapped.product(2, 100)?.to_string(), "a -> a, b -> ba");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn relabelled(&self, letters: &[Letter]) -> Self {
        Self { moves: self.moves.iter().map(|m| m.relabelled(letters)).collect(), repeats: self.repeats.clone() }
    }

    /// The least rank of a group that has all the moves' letters.
    pub(crate) fn rank(&self) -> usize {
        self.moves.iter().map(WhiteheadMove::rank).max().unwrap_or(0)
    }

    /// The whole sequence, as stretches with their numbers of repetitions.
    pub(crate) fn stretches(&self) -> impl Iterator<Item = (&[WhiteheadMove], usize)> {
        let mut stretches = Vec::new();
        let mut done = 0;
        for (stretch, times) in &self.repeats {
            stretches.push((&self.moves[done..stretch.start], 1));
            stretches.push((&self.moves[stretch.clone()], *times));
            done = stretch.end;
        }
        stretches.into_iter().chain([(&self.moves[done..], 1)])
    }
}

impl FromIterator<WhiteheadMove> for MoveSequence {
    fn from_iter<I: IntoIterator<Item = WhiteheadMove>>(moves: I) -> Self {
        Self { moves: moves.into_iter().collect(), repeats: Vec::new() }
    }
}
