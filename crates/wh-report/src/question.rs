//! The questions about one problem, or about two in one group.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use fg_core::internal::{bytes_per_letter, has_room};
use fg_core::{Joined, Problem, Word};
use serde::Deserialize;
use wh_hybrid::Minimizer;
use wh_orbit::Orbits;
use wh_subgroup::Limits;

use crate::geometric::{self, Extras};
use crate::graph::{self, Picture};
use crate::minimize::{Minimal, Minimization, Shown};
use crate::orbits::{self, Sameness};
use crate::{Answer, Failure, describe, primitivity, simplify, subgroups};

/// The memory that each word of a problem takes in its few copies, besides its letters.
const BYTES_PER_WORD: usize = 256;

/// A command of `wh`, with those of its flags that change the answer. The page and Python send these by name.
#[derive(Clone, Copy, Deserialize)]
#[serde(tag = "command", rename_all = "kebab-case")]
pub enum Question {
    Minimize(Shown),
    Primitive { exact: bool, basis: bool },
    Info { basis: bool },
    Canonical(Sameness),
    Simplify { images: bool },
    Geometric(Extras),
    Stabilizer { exact: bool },
    PrimitivityRank { all: bool },
    Graph { picture: Option<Picture> },
    SubgroupInfo,
    SubgroupMalnormal,
    SubgroupMinimize { witness: bool, images: bool },
    SubgroupGraph { picture: Option<Picture> },
}

/// A command of `wh` that takes two problems.
#[derive(Clone, Copy, Deserialize)]
#[serde(tag = "command", rename_all = "kebab-case")]
pub enum PairQuestion {
    Equivalent(Sameness),
    SubgroupIntersect,
    SubgroupConjugate,
    SubgroupEquivalent,
}

impl PairQuestion {
    pub fn ask(self, pair: &Joined, bounds: &Bounds) -> Result<Box<dyn Answer>, Failure> {
        let [first, second] = &pair.problems;
        Ok(match self {
            Self::Equivalent(sameness) => Box::new(orbits::equivalent(pair, sameness, bounds)?),
            Self::SubgroupIntersect => Box::new(subgroups::intersect(first, second, bounds)?),
            Self::SubgroupConjugate => Box::new(subgroups::conjugate(first, second)?),
            Self::SubgroupEquivalent => Box::new(subgroups::equivalent(first, second, bounds)?),
        })
    }
}

impl Question {
    pub fn ask(self, problem: Problem, bounds: &Bounds) -> Result<Box<dyn Answer>, Failure> {
        Ok(match self {
            Self::Minimize(shown) => {
                let found = Minimization::of(problem, &bounds.minimizer(), shown.exact, shown.needs_input())?;
                Box::new(Minimal::new(found, shown, bounds.max_length)?)
            }
            Self::Primitive { exact, basis } => Box::new(describe::primitive(problem, exact, basis, bounds)?),
            Self::Info { basis } => Box::new(describe::info(problem, basis, bounds)?),
            Self::Canonical(sameness) => Box::new(orbits::canonical(problem, sameness, bounds)?),
            Self::Simplify { images } => Box::new(simplify::simplify(&problem, images, bounds)?),
            Self::Geometric(extras) => Box::new(geometric::geometric(problem, extras, bounds)?),
            Self::Stabilizer { exact } => Box::new(orbits::stabilizer(&problem, exact, bounds)?),
            Self::PrimitivityRank { all } => Box::new(primitivity::primitivity_rank(&problem, all, bounds)?),
            Self::Graph { picture } => Box::new(graph::of_words(problem, picture, bounds)),
            Self::SubgroupInfo => Box::new(subgroups::info(&problem, bounds)?),
            Self::SubgroupMalnormal => Box::new(subgroups::malnormal(&problem, bounds)?),
            Self::SubgroupMinimize { witness, images } => {
                Box::new(subgroups::minimize(&problem, witness, images, bounds)?)
            }
            Self::SubgroupGraph { picture } => Box::new(graph::of_subgroup(&problem, picture)?),
        })
    }
}

/// How far the work on any question may go.
#[derive(Clone, Debug)]
pub struct Bounds {
    pub budget: u64,
    pub max_length: usize,
    pub stop: Arc<AtomicBool>,
}

impl Default for Bounds {
    fn default() -> Self {
        Self { budget: Orbits::DEFAULT_BUDGET, max_length: fg_core::DEFAULT_MAX_LENGTH, stop: Arc::default() }
    }
}

impl Bounds {
    pub fn minimizer(&self) -> Minimizer {
        Minimizer::default().stop_flag(self.stop.clone())
    }

    pub fn orbits(&self) -> Orbits {
        Orbits::new().budget(self.budget).max_length(self.max_length).stop_flag(self.stop.clone())
    }

    pub fn limits(&self) -> Limits {
        Limits::new().budget(self.budget).max_length(self.max_length).stop_flag(self.stop.clone())
    }
}

/// Refuses a problem unless there is memory for so many further copies of its letters.
#[inline(always)]
pub(crate) fn check_room(problem: &Problem, copies: usize) -> Result<(), Failure> {
    let letters: usize = problem.words().iter().map(Word::len).sum();
    let bytes = letters.saturating_mul(copies * bytes_per_letter(problem.rank() + 1));
    if has_room(bytes.saturating_add(BYTES_PER_WORD * problem.words().len())) {
        return Ok(());
    }
    Err(Failure::refused("there is not enough memory for this problem"))
}
