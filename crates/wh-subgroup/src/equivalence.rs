//! Two minimal cores are in one orbit exactly when moves that keep the size, and a relabelling, join them (Gersten, 1984).

use fg_core::internal::{attempt, conjugated_within};
use fg_core::{Automorphism, Letter, TooLong, Word};
use wh_orbit::internal::{Meeting, meet};
use wh_orbit::{Difference, Equivalence};

use crate::cores::Cores;
use crate::descent::Descent;
use crate::graph::Graph;
use crate::minimize::onto;
use crate::normal::normal_form;
use crate::{Error, Limits, Subgroup};

impl Subgroup {
    /// Decides whether an automorphism takes this subgroup exactly onto the other.
    ///
    /// # Errors
    /// If the budget runs out, or the automorphism is past the limit.
    ///
    /// ```
    /// # use fg_core::Problem;
    /// use wh_subgroup::wh_orbit::{Difference, Equivalence};
    ///
    /// let [h, k] = ["aa, b", "a"].map(|text| wh_subgroup::Subgroup::new(2, text.parse::<Problem>().unwrap().words()));
    /// assert_eq!(h.equivalent(&k, &Default::default())?, Equivalence::No(Difference::Ranks(2, 1)));
    /// # Ok::<(), wh_subgroup::Error>(())
    /// ```
    pub fn equivalent(&self, other: &Self, limits: &Limits) -> Result<Equivalence, Error> {
        let rank = self.ambient_rank.max(other.ambient_rank);
        if self.rank() != other.rank() {
            return Ok(Equivalence::No(Difference::Ranks(self.rank(), other.rank())));
        }
        if self.rank() <= 1 {
            return self.cyclic_onto(other, rank, limits);
        }
        if let Some(g) = self.conjugator_to(other) {
            let images = conjugated_within(Automorphism::identity(rank).images().to_vec(), &g, limits.max_length);
            return Ok(Equivalence::Yes(Automorphism::from_basis(images.map_err(|error| limits.too_long(error))?)));
        }
        let (ours, theirs) = (Descent::of(self, limits)?, Descent::of(other, limits)?);
        if ours.core.size() != theirs.core.size() {
            return Ok(Equivalence::No(Difference::MinimalSize(ours.core.size(), theirs.core.size())));
        }
        let meter = &mut limits.meter();
        let starts = [&normal_form(&ours.core, rank, meter)?, &normal_form(&theirs.core, rank, meter)?];
        let route = match meet([Cores::default(), Cores::default()], starts, rank, meter, &mut limits.free_meter())? {
            Meeting::Met(route) => route,
            Meeting::Never { forms } => return Ok(Equivalence::No(Difference::Exhausted(forms))),
        };
        let mut moves = ours.moves;
        moves.append(&route.moves);
        moves.append(&theirs.moves.inverse().relabelled(&route.letters));
        let target: Vec<Word> = other.generators.iter().map(|word| word.relabelled(&route.letters)).collect();
        let phi = match attempt(|| onto(self, &moves, &Graph::of(&target), limits)) {
            Err(_) | Ok(Err(Error::OutOfMemory)) => return Err(Error::NoWitness),
            Ok(outcome) => outcome?,
        };
        Ok(Equivalence::Yes(phi.with_rank(rank).relabelled(&Letter::undoing(&route.letters))))
    }

    /// The answer of [`equivalent`](Self::equivalent), as the automorphism or as the text of the reason.
    ///
    /// # Errors
    /// If the budget runs out, or the automorphism is past the limit.
    ///
    /// ```
    /// use fg_core::Problem;
    /// use wh_subgroup::{Limits, Subgroup};
    ///
    /// let [h, k] = ["aa, b", "abab, a"].map(|text| Subgroup::new(2, text.parse::<Problem>().unwrap().words()));
    /// let phi = h.automorphism_onto(&k, &Limits::new())?.expect("they are equivalent");
    /// assert!(k.contains(&phi.apply(&h.generators()[1])));
    /// # Ok::<(), wh_subgroup::Error>(())
    /// ```
    pub fn automorphism_onto(&self, other: &Self, limits: &Limits) -> Result<Result<Automorphism, String>, Error> {
        Ok(match self.equivalent(other, limits)? {
            Equivalence::Yes(phi) => Ok(phi),
            Equivalence::No(difference) => Err(difference.to_string()),
        })
    }

    /// A cyclic subgroup is its generator up to inverse.
    fn cyclic_onto(&self, other: &Self, rank: usize, limits: &Limits) -> Result<Equivalence, Error> {
        match limits.orbits().up_to_inverse(true).equivalent(&self.basis(limits)?, &other.basis(limits)?) {
            Ok(Equivalence::Yes(phi)) => Ok(Equivalence::Yes(phi.with_rank(rank))),
            Ok(no) => Ok(no),
            Err(wh_orbit::Error::Undecided(budget)) => Err(Error::Undecided(budget)),
            Err(wh_orbit::Error::Stopped) => Err(Error::Stopped),
            Err(wh_orbit::Error::NoWitness(_) | wh_orbit::Error::TooLong(TooLong::MEMORY)) => Err(Error::NoWitness),
            Err(wh_orbit::Error::TooLong(error)) => Err(limits.too_long(error)),
            Err(_) => Err(Error::OutOfMemory),
        }
    }
}
