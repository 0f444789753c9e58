use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::internal::Kind;
use fg_core::{CyclicTuple, ExactTuple};
use rayon::prelude::*;
use wh_classify::{Model, ModelError};
use wh_search::Genetic;

use crate::algorithms;
use crate::algorithms::mincut;
use crate::algorithms::paper_loop::Settings;
use crate::{Algorithm, ExactMinimized, Minimized};

/// Minimizes a word or a tuple exactly, with [`Algorithm::Mincut`].
///
/// ```
/// let word: fg_core::CyclicWord = "abbb".parse()?;
/// assert_eq!(wh_hybrid::minimize(word).words().to_string(), "a");
/// # Ok::<(), fg_core::ParseError>(())
/// ```
pub fn minimize(words: impl Into<CyclicTuple>) -> Minimized {
    let mut result = Minimized::start(words.into());
    mincut::run(&mut result, Kind::Cyclic, None);
    result
}

/// Minimizes each problem exactly, on rayon's threads, and keeps their order.
///
/// ```
/// # use fg_core::Word;
/// let words: Vec<Word> = vec!["aab".parse()?, "abAB".parse()?];
/// assert_eq!(wh_hybrid::minimize_many(words)[1].length(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn minimize_many(problems: impl IntoParallelIterator<Item: Into<CyclicTuple>>) -> Vec<Minimized> {
    problems.into_par_iter().map(minimize).collect()
}

/// An algorithm with its settings: the one entry point to all five.
///
/// ```
/// use wh_hybrid::{Algorithm, Minimizer};
///
/// let word: fg_core::CyclicWord = "abcabcbb".parse()?;
/// let result = Minimizer::new(Algorithm::Hpwr).seed(7).minimize(word)?;
/// assert_eq!((result.length(), result.proven()), (4, false));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Minimizer {
    algorithm: Algorithm,
    model: Option<Model>,
    seed: u64,
    genetic: Genetic,
    skip_swr_up_to: usize,
    stop: Option<Arc<AtomicBool>>,
}

/// Why a problem was not minimized.
///
/// ```
/// # use fg_core::CyclicTuple;
/// # use wh_hybrid::{Algorithm, Minimizer};
/// let outcome = Minimizer::new(Algorithm::Wr).minimize("a, b".parse::<CyclicTuple>()?);
/// assert_eq!(outcome.err(), Some(wh_hybrid::Error::Tuple(Algorithm::Wr)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// One of the paper's algorithms was given several words, or none.
    #[error("{0} takes a single word, not a tuple: use mincut")]
    Tuple(Algorithm),
    /// The rank is beyond the algorithm.
    #[error("{algorithm} takes at most {} generators, and this problem has {rank}: use mincut", algorithm.max_rank())]
    Rank {
        /// The algorithm that refused.
        algorithm: Algorithm,
        /// The problem's rank.
        rank: usize,
    },
    /// The model does not fit the problem.
    #[error(transparent)]
    Model(#[from] ModelError),
    /// The [stop flag](Minimizer::stop_flag) was set.
    #[error("the minimization was stopped")]
    Stopped,
    /// One of the paper's algorithms was given an exact tuple.
    #[error("{0} takes a cyclic word, not an exact tuple: use mincut")]
    Exact(Algorithm),
}

impl Minimizer {
    /// This algorithm, with the standard models, the seed 0, and the default genetic search.
    pub fn new(algorithm: Algorithm) -> Self {
        Self { algorithm, ..Self::default() }
    }

    /// Gives HDWR and HPWR this model in place of [`Model::standard`]. Problems of lower rank are put in its group.
    ///
    /// ```
    /// # use fg_core::Word;
    /// # use wh_hybrid::{Algorithm, Minimizer};
    /// let minimizer = Minimizer::new(Algorithm::Hdwr).model(wh_hybrid::Training::new(3).alpha(0.05).fit()?);
    /// assert_eq!(minimizer.minimize("abcabcbb".parse::<Word>()?)?.length(), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn model(self, model: Model) -> Self {
        Self { model: Some(model), ..self }
    }

    /// Seeds the genetic search. Each problem starts from the seed, so its result does not depend on the others.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Sets the genetic search of SWR, HDWR and HPWR.
    #[must_use]
    pub fn genetic(self, genetic: Genetic) -> Self {
        Self { genetic, ..self }
    }

    /// Makes HDWR go straight to the sweep, without the genetic search, up to this rank. The paper suggests 5.
    #[must_use]
    pub fn skip_swr_up_to(self, rank: usize) -> Self {
        Self { skip_swr_up_to: rank, ..self }
    }

    /// Makes each minimization end with [`Error::Stopped`] soon after the flag is set.
    ///
    /// ```
    /// # use fg_core::Word;
    /// # use wh_hybrid::Minimizer;
    /// let minimizer = Minimizer::default().stop_flag(std::sync::Arc::new(true.into()));
    /// assert!(minimizer.minimize("aab".parse::<Word>()?).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn stop_flag(self, flag: Arc<AtomicBool>) -> Self {
        Self { stop: Some(flag), ..self }
    }

    /// Minimizes one problem.
    ///
    /// # Errors
    /// If the algorithm or its model does not take the problem, or the stop flag is set.
    #[inline(always)]
    pub fn minimize(&self, words: impl Into<CyclicTuple>) -> Result<Minimized, Error> {
        let mut result = Minimized::start(words.into());
        if self.algorithm == Algorithm::Mincut {
            mincut::run(&mut result, Kind::Cyclic, self.stop.as_deref());
        } else {
            self.run_paper(&mut result)?;
        }
        if self.is_stopped() { Err(Error::Stopped) } else { Ok(result) }
    }

    /// Minimizes a tuple of elements, as [`minimize_exact`](crate::minimize_exact) does.
    ///
    /// # Errors
    /// If the algorithm is not `mincut`, or the stop flag is set.
    ///
    /// ```
    /// let tuple = wh_hybrid::ExactTuple::new(2, &["abA".parse::<wh_hybrid::Word>()?])?;
    /// assert_eq!(wh_hybrid::Minimizer::default().minimize_exact(&tuple)?.length(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub fn minimize_exact(&self, words: &ExactTuple) -> Result<ExactMinimized, Error> {
        if self.algorithm != Algorithm::Mincut {
            return Err(Error::Exact(self.algorithm));
        }
        let result = ExactMinimized::of(words, self.stop.as_deref());
        if self.is_stopped() { Err(Error::Stopped) } else { Ok(result) }
    }

    /// Minimizes each problem, on rayon's threads, and keeps their order.
    pub fn minimize_many(
        &self,
        problems: impl IntoParallelIterator<Item: Into<CyclicTuple>>,
    ) -> Vec<Result<Minimized, Error>> {
        problems.into_par_iter().map(|words| self.minimize(words)).collect()
    }

    fn run_paper(&self, result: &mut Minimized) -> Result<(), Error> {
        let (algorithm, rank) = (self.algorithm, result.words.rank());
        if result.words.words().len() != 1 {
            return Err(Error::Tuple(algorithm));
        }
        if rank > algorithm.max_rank() {
            return Err(Error::Rank { algorithm, rank });
        }
        let Self { seed, ref genetic, skip_swr_up_to, .. } = *self;
        let settings = Settings { seed, genetic, skip_swr_up_to, stop: self.stop.as_ref() };
        match algorithm {
            // There is no move below rank 2, and no model.
            _ if rank < 2 => {}
            Algorithm::Hdwr => {
                let model = self.enter_group_of_model(result)?;
                algorithms::hdwr::run(result, settings, model)?;
            }
            Algorithm::Hpwr => {
                let model = self.enter_group_of_model(result)?;
                algorithms::hpwr::run(result, settings, model)?;
            }
            Algorithm::Swr => algorithms::swr::run(result, settings)?,
            _ => algorithms::wr::run(result, settings),
        }
        result.proven = matches!(algorithm, Algorithm::Wr | Algorithm::Hdwr);
        Ok(())
    }

    /// The model for these words, which are put in its group.
    fn enter_group_of_model(&self, result: &mut Minimized) -> Result<&Model, Error> {
        let rank = result.words.rank();
        let Some(model) = &self.model else { return Ok(Model::standard(rank)?) };
        if rank > model.rank() {
            return Err(ModelError::OtherRank { model: model.rank(), problem: rank }.into());
        }
        if model.rank() > self.algorithm.max_rank() {
            return Err(Error::Rank { algorithm: self.algorithm, rank: model.rank() });
        }
        result.words = std::mem::take(&mut result.words).with_rank(model.rank());
        Ok(model)
    }

    #[inline]
    fn is_stopped(&self) -> bool {
        self.stop.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }
}
