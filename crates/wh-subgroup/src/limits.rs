use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::internal::has_room;
use fg_core::{TooLarge, TooLong};
use wh_hybrid::Minimizer;
use wh_orbit::Orbits;
use wh_orbit::internal::{Halt, Meter};

/// Handling an edge of a graph costs as many steps of the meter as this many letters of a word do.
pub(crate) const STEPS_PER_EDGE: usize = 4;

/// How much memory and time a question about subgroups may take.
///
/// ```
/// use wh_subgroup::{Limits, Subgroup};
///
/// let h = Subgroup::new(1, &["a^1000".parse::<fg_core::Word>()?]);
/// assert!(h.basis(&Limits::new().max_length(100)).is_err());
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Limits {
    pub(crate) max_length: usize,
    budget: u64,
    stop: Arc<AtomicBool>,
}

/// Why a question about subgroups has no answer.
///
/// ```
/// # use fg_core::Problem;
/// # use wh_subgroup::{Limits, Subgroup};
/// let h = Subgroup::new(2, "a^4, b".parse::<Problem>()?.words());
/// assert!(h.basis(&Limits::new().max_length(3)).unwrap_err().to_string().contains("limit"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The answer needs more letters than this limit.
    #[error("the answer needs more than the limit of {0} letters")]
    TooLong(usize),
    /// The product of two graphs is too large for this limit.
    #[error("the product of the two graphs is too large for the limit of {0} letters")]
    ProductTooLarge(usize),
    /// The generators do not fit an exact tuple.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// The search used up this budget.
    #[error("undecided within a budget of {0} forms")]
    Undecided(u64),
    /// The budget ran out when the primitivity rank was known to be within these bounds.
    #[error("undecided within the budget: the primitivity rank is from {least} to {most}")]
    Bounds {
        /// The lower bound.
        least: usize,
        /// The upper bound.
        most: usize,
    },
    /// The [stop flag](Limits::stop_flag) was set.
    #[error("the search was stopped")]
    Stopped,
    /// The process can get no more memory, though no limit has been passed.
    #[error("there is not enough memory for this subgroup")]
    OutOfMemory,
    /// The subgroups are equivalent, but there is not the memory or the budget to work out the automorphism.
    #[error("they are equivalent, but there is not the memory or the budget to work out the automorphism")]
    NoWitness,
    /// Some moves were given another subgroup than they were found for.
    #[error("this is not the subgroup that the moves were found for")]
    OtherSubgroup,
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

/// Refuses a step that needs this many bytes, unless the process can get them.
pub(crate) fn check_room(bytes: usize) -> Result<(), Error> {
    if has_room(bytes) { Ok(()) } else { Err(Error::OutOfMemory) }
}

impl Default for Limits {
    fn default() -> Self {
        Self::new()
    }
}

impl Limits {
    /// The default length limit and budget.
    pub fn new() -> Self {
        Self { max_length: fg_core::DEFAULT_MAX_LENGTH, budget: Orbits::DEFAULT_BUDGET, stop: Arc::default() }
    }

    /// Sets how many letters an answer may have.
    ///
    /// A product graph may have this many vertices up to 2²⁰. Past that a vertex counts as 32 letters, for its memory.
    #[must_use]
    pub fn max_length(self, letters: usize) -> Self {
        Self { max_length: letters, ..self }
    }

    /// Sets the budget of a search, in which 64 steps count as one form.
    #[must_use]
    pub fn budget(self, forms: u64) -> Self {
        Self { budget: forms, ..self }
    }

    /// Makes each search and minimization end with [`Error::Stopped`] soon after the flag is set.
    #[must_use]
    pub fn stop_flag(self, flag: Arc<AtomicBool>) -> Self {
        Self { stop: flag, ..self }
    }

    pub(crate) fn most_vertices(&self) -> usize {
        self.max_length.min(1 << 20).max(self.max_length / 32).min(u32::MAX as usize / 2)
    }

    pub(crate) fn too_long(&self, error: TooLong) -> Error {
        if error == TooLong::MEMORY { Error::OutOfMemory } else { Error::TooLong(self.max_length) }
    }

    pub(crate) fn check_stop(&self) -> Result<(), Error> {
        if self.stop.load(Ordering::Relaxed) { Err(Error::Stopped) } else { Ok(()) }
    }

    pub(crate) fn minimizer(&self) -> Minimizer {
        Minimizer::default().stop_flag(self.stop.clone())
    }

    pub(crate) fn orbits(&self) -> Orbits {
        Orbits::new().budget(self.budget).max_length(self.max_length).stop_flag(self.stop.clone())
    }

    pub(crate) fn meter(&self) -> Meter<'_> {
        Meter::new(self.budget, &self.stop).without_free_steps()
    }

    /// A meter for work that is not charged to the budget. It still heeds the stop flag.
    pub(crate) fn free_meter(&self) -> Meter<'_> {
        Meter::new(u64::MAX, &self.stop)
    }
}
