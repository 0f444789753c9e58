//! Tuples of elements. This is the one place that knows how cyclic words stand for them.

use crate::{CyclicTuple, Letter, MAX_RANK, WhiteheadMove, Word};

/// An ordered tuple of elements of a free group of known rank. Unlike in a [`CyclicTuple`], no word may be conjugated on
/// its own.
///
/// ```
/// let tuple = fg_core::ExactTuple::new(2, &["a".parse::<fg_core::Word>()?, "babAB".parse()?])?;
/// assert_eq!((tuple.length(), tuple.words()[1].to_string()), (6, "babAB".into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ExactTuple(CyclicTuple);

/// Some words have too many generators or letters for an [`ExactTuple`].
///
/// ```
/// # use fg_core::{ExactTuple, Word};
/// assert!(ExactTuple::new(fg_core::MAX_RANK, &[Word::default()]).is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("an exact tuple has at most {} generators, and {} letters and words", MAX_RANK - 1, crate::MAX_LENGTH)]
#[non_exhaustive]
pub struct TooLarge;

impl ExactTuple {
    /// The exact tuple of these words, in a group of rank at least `rank`.
    ///
    /// # Errors
    /// If the rank is not below [`MAX_RANK`], or the words and their letters are more than
    /// [`MAX_LENGTH`](crate::MAX_LENGTH).
    #[inline]
    pub fn new(rank: usize, words: &[impl AsRef<Word>]) -> Result<Self, TooLarge> {
        let rank = words.iter().map(|word| word.as_ref().rank()).fold(rank, usize::max);
        if rank >= MAX_RANK || super::total_length(words) + words.len() > crate::MAX_LENGTH {
            return Err(TooLarge);
        }
        let mark = Letter::of_generator(rank);
        Ok(Self(CyclicTuple::in_rank(rank + 1, words.iter().map(|word| word.as_ref().followed_by(mark)))))
    }

    /// The rank of the free group.
    pub fn rank(&self) -> usize {
        Kind::Exact.rank(&self.0)
    }

    /// The sum of the words' lengths.
    pub fn length(&self) -> usize {
        self.0.length() - Kind::Exact.marks(&self.0)
    }

    /// The words, in order.
    pub fn words(&self) -> Vec<Word> {
        Kind::Exact.words(&self.0)
    }

    /// Replaces each word by its image under the move.
    ///
    /// # Panics
    /// If the move has a letter beyond the rank.
    ///
    /// ```
    /// # use fg_core::{ExactTuple, Letter, WhiteheadMove, Word};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// let mut tuple = ExactTuple::new(2, &["Ba".parse::<Word>()?])?;
    /// tuple.apply(&m);
    /// assert_eq!(tuple.words()[0].to_string(), "Bab");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn apply(&mut self, whitehead_move: &WhiteheadMove) {
        assert!(whitehead_move.rank() <= self.rank(), "the move has a letter beyond the tuple's rank");
        self.0.apply(whitehead_move);
    }

    /// The cyclic words that stand for the tuple.
    #[doc(hidden)]
    pub fn circles(&self) -> &CyclicTuple {
        &self.0
    }
}

/// What some cyclic words, the *circles*, stand for.
///
/// An element w is held as the circle w·t, where the *mark* t is one more generator. A move that leaves t alone acts on
/// that circle exactly as it does on w, so all that is built for cyclic words serves for elements too.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Kind {
    /// The circles are conjugacy classes, and stand for themselves.
    #[default]
    Cyclic,
    /// The circles are the marked words of an [`ExactTuple`].
    Exact,
}

impl Kind {
    /// The circles that stand for these words, in a group of rank at least `rank`.
    pub fn circles(self, rank: usize, words: Vec<Word>) -> Result<CyclicTuple, TooLarge> {
        match self {
            Self::Cyclic => Ok(CyclicTuple::from_iter(words).with_rank(rank)),
            Self::Exact => Ok(ExactTuple::new(rank, &words)?.0),
        }
    }

    /// The words that the circles stand for.
    pub fn words(self, circles: &CyclicTuple) -> Vec<Word> {
        match self.mark(circles) {
            None => circles.words().iter().cloned().map(Word::from).collect(),
            Some(mark) => circles.words().iter().map(|circle| circle.opened_at(mark)).collect(),
        }
    }

    /// The mark of an exact tuple, which is the last generator of its circles.
    #[inline]
    pub fn mark(self, circles: &CyclicTuple) -> Option<Letter> {
        (self == Self::Exact).then(|| Letter::of_generator(circles.rank() - 1))
    }

    /// The rank of the group of the words that the circles stand for.
    #[inline]
    pub fn rank(self, circles: &CyclicTuple) -> usize {
        circles.rank() - usize::from(self == Self::Exact)
    }

    /// How many letters of the circles are marks, and so belong to no word.
    #[inline]
    pub fn marks(self, circles: &CyclicTuple) -> usize {
        if self == Self::Exact { circles.words().len() } else { 0 }
    }
}
