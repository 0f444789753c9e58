use std::sync::atomic::AtomicBool;

use fg_core::{Automorphism, ExactTuple, MoveSequence, TooLong, WhiteheadMove, Word};

use crate::Minimized;
use crate::algorithms::mincut::{self, Kind};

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
    pub(crate) marked: Minimized,
    words: Vec<Word>,
}

impl ExactMinimized {
    #[inline(always)]
    pub(crate) fn of(words: &ExactTuple, stop: Option<&AtomicBool>) -> Self {
        let mut marked = Minimized::start(words.marked().clone());
        mincut::run(&mut marked, Kind::Exact, stop);
        Self { words: ExactTuple::words_of_marked(&marked.words), marked }
    }

    /// The shortest words.
    pub fn words(&self) -> &[Word] {
        &self.words
    }

    /// The rank of the free group.
    pub fn rank(&self) -> usize {
        self.marked.words.rank() - 1
    }

    /// The sum of the words' lengths.
    pub fn length(&self) -> usize {
        self.marked.length() - self.words.len()
    }

    /// The sum of the input's lengths.
    pub fn input_length(&self) -> usize {
        self.marked.input_length - self.words.len()
    }

    /// The moves that take the input exactly to [`words`](Self::words).
    pub fn moves(&self) -> &MoveSequence {
        &self.marked.moves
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
        let marks = input.marked().words().len();
        self.marked.trace(input.marked().clone()).map(move |(m, length)| (m, length - marks))
    }
}
