use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64};

use fg_core::{CyclicTuple, ExactTuple, TooLarge, TooLong};
use wh_hybrid::{ExactMinimized, Minimized, Minimizer};

use crate::meter::{Halt, Meter};

/// Searches the minimal forms of orbits, within a budget.
///
/// Two minimal tuples are in one orbit exactly when length-preserving Whitehead moves and a relabelling join them
/// (Whitehead, 1936). Most words have one minimal form up to relabelling, but some have very many.
///
/// ```
/// let orbits = wh_orbit::Orbits::new().budget(10);
/// assert_eq!(orbits.canonical("a^1000baBAbb".parse::<fg_core::Word>()?), Err(wh_orbit::Error::Undecided(10)));
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Orbits {
    pub(crate) budget: u64,
    pub(crate) max_length: usize,
    pub(crate) up_to_inverse: bool,
    pub(crate) stop: Arc<AtomicBool>,
    pub(crate) tried: Arc<AtomicU64>,
}

/// Why a question about orbits has no answer.
///
/// ```
/// # use fg_core::Word;
/// # use wh_orbit::Orbits;
/// let outcome = Orbits::new().budget(10).canonical("aabbccddeeffggg".parse::<Word>()?);
/// assert!(matches!(outcome, Err(wh_orbit::Error::Undecided(10))));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The search used up this budget.
    #[error("undecided within a budget of {0} forms")]
    Undecided(u64),
    /// The tuples are equivalent, but the automorphism is too long to write.
    #[error("they are equivalent, but {0}")]
    TooLong(#[from] TooLong),
    /// The tuples are equivalent, but working out the automorphism would take more than this budget.
    #[error("they are equivalent, but the automorphism takes more than a budget of {0} to work out")]
    NoWitness(u64),
    /// The [stop flag](Orbits::stop_flag) was set.
    #[error("the search was stopped")]
    Stopped,
    /// The words do not fit an exact tuple.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// The generators of a stabilizer have more letters than this limit.
    #[error("the stabilizer's generators need more than the limit of {0} letters")]
    LongGenerators(usize),
    /// Deleting a primitive relator gives the others more letters than this limit.
    #[error("the relators need more than the limit of {0} letters")]
    LongRelators(usize),
    /// A presentation that was to be trivialized does not have as many relators as generators.
    #[error("the presentation is not balanced: its number of generators is {generators}, and of relators {relators}")]
    Unbalanced {
        /// The number of generators.
        generators: usize,
        /// The number of relators.
        relators: usize,
    },
    /// The process can get no more memory, though the budget is not used up.
    #[error("there is not enough memory for the search")]
    OutOfMemory,
}

impl From<Halt> for Error {
    fn from(halt: Halt) -> Self {
        match halt {
            Halt::Undecided(budget) => Self::Undecided(budget),
            Halt::Stopped => Self::Stopped,
            Halt::OutOfMemory => Self::OutOfMemory,
        }
    }
}

impl Default for Orbits {
    fn default() -> Self {
        Self::new()
    }
}

impl Orbits {
    /// The budget unless another is set.
    pub const DEFAULT_BUDGET: u64 = 10_000_000;

    /// A search with the default budget and length limit.
    pub fn new() -> Self {
        Self {
            budget: Self::DEFAULT_BUDGET,
            max_length: fg_core::DEFAULT_MAX_LENGTH,
            up_to_inverse: false,
            stop: Arc::default(),
            tried: Arc::default(),
        }
    }

    /// Sets how many forms one question may try beyond those it starts from. A form counts once for each 64 letters or
    /// part of them, and more if it takes unusually long to compare. A search keeps about 80 bytes at most for
    /// each unit. So the budget bounds both time and memory. Working out the automorphism of a yes has a budget of the
    /// same size.
    #[must_use]
    pub fn budget(self, forms: u64) -> Self {
        Self { budget: forms, ..self }
    }

    /// Sets how many letters the images of an automorphism may have.
    #[must_use]
    pub fn max_length(self, letters: usize) -> Self {
        Self { max_length: letters, ..self }
    }

    /// Sets whether a tuple counts as the same as the tuple of its inverses.
    ///
    /// The canonical form is then the lesser of the two, and the automorphism of a yes may lead to the inverses.
    ///
    /// ```
    /// let (orbits, word) = (wh_orbit::Orbits::new().up_to_inverse(true), "aaabbaBB".parse::<fg_core::Word>()?);
    /// assert_eq!(orbits.canonical(word.inverse())?, orbits.canonical(word)?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn up_to_inverse(self, up_to_inverse: bool) -> Self {
        Self { up_to_inverse, ..self }
    }

    /// Makes each question end with [`Error::Stopped`] soon after the flag is set.
    #[must_use]
    pub fn stop_flag(self, flag: Arc<AtomicBool>) -> Self {
        Self { stop: flag, ..self }
    }

    /// Makes each search through products of relators add those that it tries to this count, for a display of progress.
    #[must_use]
    pub fn progress(self, count: Arc<AtomicU64>) -> Self {
        Self { tried: count, ..self }
    }

    pub(crate) fn minimize(&self, words: CyclicTuple) -> Result<Minimized, Error> {
        Minimizer::default().stop_flag(self.stop.clone()).minimize(words).map_err(|_| Error::Stopped)
    }

    pub(crate) fn minimize_exact(&self, words: &ExactTuple) -> Result<ExactMinimized, Error> {
        Minimizer::default().stop_flag(self.stop.clone()).minimize_exact(words).map_err(|_| Error::Stopped)
    }

    pub(crate) fn meter(&self) -> Meter<'_> {
        Meter::new(self.budget, &self.stop)
    }

    /// A meter for work that is not charged to the question's budget. It still heeds the stop flag.
    pub(crate) fn meter_with(&self, budget: u64) -> Meter<'_> {
        Meter::new(budget, &self.stop)
    }
}
