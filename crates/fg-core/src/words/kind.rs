//! The one place that knows how cyclic words stand for an exact tuple.

use crate::{CyclicTuple, ExactTuple, Letter, TooLarge, Word};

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
