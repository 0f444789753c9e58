use std::sync::atomic::AtomicBool;

use fg_core::internal::Kind;
use fg_core::{Automorphism, ExactTuple, MoveSequence, TooLong, WhiteheadMove, Word};

use crate::Minimized;
use crate::algorithms::mincut;

/// Minimizes a tuple of elements: one automorphism acts on all the words, and none is conjugated on its own.
///
/// ```
/// use wh_hybrid::{ExactTuple, Problem};
///
/// let problem: Problem = "a, babAB".parse()?;
/// assert_eq!(wh_hybrid::minimize_exact(&ExactTuple::new(2, problem.words())?).length(), 5);
/// assert_eq!(wh_hybrid::minimize(problem).length(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn minimize_exact(words: &ExactTuple) -> ExactMinimized {
    ExactMinimized::of(words, None)
}

/// The shortest tuple in the orbit of a tuple of elements, and the moves that lead there.
///
/// ```
/// use wh_hybrid::{ExactTuple, Word};
///
/// let word: Word = "babbB".parse()?;
/// let result = wh_hybrid::minimize_exact(&ExactTuple::new(2, &[&word])?);
/// assert_eq!(result.automorphism(1000)?.apply(&word), result.words()[0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct ExactMinimized {
    /// The result for the marked words.
    pub(crate) circles: Minimized,
    words: Vec<Word>,
}

impl ExactMinimized {
    /// The minimization of the cyclic words that stand for the tuple.
    #[doc(hidden)]
    #[inline]
    pub fn circles(&self) -> &Minimized {
        &self.circles
    }

    #[inline(always)]
    pub(crate) fn of(words: &ExactTuple, stop: Option<&AtomicBool>) -> Self {
        let mut circles = Minimized::start(words.circles().clone());
        mincut::run(&mut circles, Kind::Exact, stop);
        Self { words: Kind::Exact.words(&circles.words), circles }
    }

    /// The shortest words.
    pub fn words(&self) -> &[Word] {
        &self.words
    }

    /// The rank of the free group.
    pub fn rank(&self) -> usize {
        Kind::Exact.rank(&self.circles.words)
    }

    /// The sum of the words' lengths.
    pub fn length(&self) -> usize {
        self.circles.length() - Kind::Exact.marks(&self.circles.words)
    }

    /// The sum of the input's lengths.
    pub fn input_length(&self) -> usize {
        self.circles.input_length - Kind::Exact.marks(&self.circles.words)
    }

    /// The moves that take the input exactly to [`words`](Self::words).
    pub fn moves(&self) -> &MoveSequence {
        &self.circles.moves
    }

    /// The product of the moves.
    ///
    /// # Errors
    /// If its images need more than `max_length` letters.
    ///
    /// ```
    /// # use fg_core::{ExactTuple, Word};
    /// let word: Word = "babb".parse()?;
    /// let result = wh_hybrid::minimize_exact(&ExactTuple::new(2, &[&word])?);
    /// assert_eq!(result.automorphism(100)?.apply(&word), result.words()[0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn automorphism(&self, max_length: usize) -> Result<Automorphism, TooLong> {
        self.moves().product(self.rank(), max_length)
    }

    /// Each move with the length after it, found by replaying the moves on `input`, the words that were minimized.
    ///
    /// ```
    /// # use fg_core::{ExactTuple, Word};
    /// let input = ExactTuple::new(2, &["babb".parse::<Word>()?])?;
    /// let result = wh_hybrid::minimize_exact(&input);
    /// assert_eq!(result.trace(&input).last().map(|(_, length)| length), Some(1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn trace<'a>(&'a self, input: &ExactTuple) -> impl Iterator<Item = (&'a WhiteheadMove, usize)> + use<'a> {
        let marks = Kind::Exact.marks(input.circles());
        self.circles.trace(input.circles().clone()).map(move |(m, length)| (m, length - marks))
    }
}
