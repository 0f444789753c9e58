//! The questions about one problem, or about two in one group.

use fg_core::{Joined, Map, Problem};
use serde::Deserialize;
use wh_classify::Model;

use crate::geometric::{self, Extras};
use crate::graph::{self, Picture};
use crate::minimize::{Minimal, Minimization, Shown};
use crate::orbits::{self, Sameness};
use crate::simplify::{self, Simplifying};
use crate::subgroups::{self, Membership};
use crate::{Answer, Bounds, Failure, describe, maps, primitivity, trivialize};

/// A command of `wh`, with those of its flags that change the answer. The page and Python send these by name.
#[derive(Clone, Copy, Deserialize)]
#[serde(tag = "command", rename_all = "kebab-case")]
pub enum Question<'a> {
    Minimize(Shown),
    Primitive {
        exact: bool,
        basis: bool,
    },
    Info {
        basis: bool,
    },
    Canonical(Sameness),
    Simplify(Simplifying),
    Trivialize {
        #[serde(default)]
        witness: bool,
        #[serde(default)]
        certificate: bool,
    },
    Geometric(Extras),
    Stabilizer {
        exact: bool,
    },
    PrimitivityRank {
        all: bool,
    },
    Graph {
        picture: Option<Picture>,
    },
    SubgroupInfo,
    SubgroupMalnormal,
    SubgroupMinimize {
        witness: bool,
        images: bool,
    },
    SubgroupGraph {
        picture: Option<Picture>,
    },
    // The questions from here on have a further part, which has been read before the problem.
    #[serde(skip)]
    Classify(Option<&'a Model>),
    #[serde(skip)]
    Apply(&'a Map),
    #[serde(skip)]
    SubgroupContains(&'a Membership),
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
            Self::SubgroupConjugate => Box::new(subgroups::conjugate(first, second)),
            Self::SubgroupEquivalent => Box::new(subgroups::equivalent(first, second, bounds)?),
        })
    }
}

impl Question<'_> {
    pub fn ask(self, problem: Problem, bounds: &Bounds) -> Result<Box<dyn Answer>, Failure> {
        Ok(match self {
            Self::Minimize(shown) => {
                let found = Minimization::of(problem, &bounds.minimizer(), shown.exact, shown.needs_input())?;
                Box::new(Minimal::new(found, shown, bounds.max_length)?)
            }
            Self::Primitive { exact, basis } => Box::new(describe::primitive(problem, exact, basis, bounds)?),
            Self::Info { basis } => Box::new(describe::info(problem, basis, bounds)?),
            Self::Canonical(sameness) => Box::new(orbits::canonical(problem, sameness, bounds)?),
            Self::Simplify(flags) => Box::new(simplify::simplify(&problem, flags, bounds)?),
            Self::Trivialize { witness, certificate } => {
                Box::new(trivialize::trivialize(problem, witness, certificate, bounds)?)
            }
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
            Self::Classify(model) => Box::new(describe::classify(problem, model)?),
            Self::Apply(map) => Box::new(maps::apply(map, problem, bounds.max_length)?),
            Self::SubgroupContains(subgroup) => Box::new(subgroup.contains(problem, bounds)?),
        })
    }
}
