//! Decides whether two minimal tuples, each of which is one free factor, are in one orbit.
//!
//! A search of the minimal forms always can, given the budget. But powers and surfaces make very many forms, so after a
//! glance at the nearest ones those are taken out, and what is left is a smaller question.

use fg_core::internal::Kind;
use fg_core::{Automorphism, CyclicTuple, Letter, Word};

use super::gluing::{Fate, Glued, can_glue};
use super::multiplications::{Copies, Multiplications};
use super::roots::Roots;
use super::surface::{Standard, is_surface};
use super::{Comparison, Equivalence};
use crate::factors::{connected_order, in_order};
use crate::forms::Tuples;
use crate::search::{Meeting, meet};
use crate::{Difference, Error};

/// The budget of the first, short search. If the two tuples are close, it gives a short automorphism.
pub(super) const GLANCE: u64 = 1000;

/// The budget of that search for surfaces, whose classification costs little.
const GLANCE_AT_SURFACES: u64 = 8;

/// A smaller question may lead to another at most this often, which bounds the recursion.
const MOST_REDUCTIONS: usize = 64;

/// Two minimal tuples, *ours* and *theirs*. Each is one factor in its own letters, and their invariants agree.
pub(super) type Pair<'a> = [&'a CyclicTuple; 2];

impl Comparison<'_> {
    pub(super) fn factor(&mut self, kind: Kind, pair: Pair<'_>) -> Result<Equivalence, Error> {
        if kind == Kind::Cyclic && self.reductions < MOST_REDUCTIONS {
            let are_surfaces = pair.into_iter().all(is_surface);
            let budget = if are_surfaces { GLANCE_AT_SURFACES } else { GLANCE.min(self.orbits.budget) };
            if let Some(answer) = self.glance(budget, |this| this.by_search(kind, pair))? {
                return Ok(answer);
            }
            if let Some(answer) = self.without_search(pair)? {
                return Ok(answer);
            }
        }
        self.by_search(kind, pair)
    }

    fn by_search(&mut self, kind: Kind, [ours, theirs]: Pair<'_>) -> Result<Equivalence, Error> {
        let order = connected_order(ours);
        self.route_by(|| Tuples::new(kind), [&in_order(ours, &order), &in_order(theirs, &order)], kind.rank(ours))
    }

    /// Searches from both tuples, which have this rank, through forms of the given kind.
    pub(super) fn route_by(
        &mut self,
        forms: impl Fn() -> Tuples,
        [ours, theirs]: Pair<'_>,
        rank: usize,
    ) -> Result<Equivalence, Error> {
        let (mut our_forms, mut their_forms) = (forms(), forms());
        let starts =
            [&our_forms.start(ours, &mut self.meter)?.clone(), &their_forms.start(theirs, &mut self.meter)?.clone()];
        let free = &mut self.orbits.meter_with(u64::MAX);
        Ok(match meet([our_forms, their_forms], starts, rank, &mut self.meter, free)? {
            Meeting::Never { forms } => Equivalence::No(Difference::Exhausted(forms)),
            Meeting::Met(route) => {
                let phi = route.moves.product(rank, self.orbits.max_length)?;
                Equivalence::Yes(phi.relabelled(&Letter::undoing(&route.letters)))
            }
        })
    }

    /// The answer by a smaller question or by the classification of surfaces, if one of those applies.
    fn without_search(&mut self, pair @ [ours, _]: Pair<'_>) -> Result<Option<Equivalence>, Error> {
        let [our_roots, their_roots] = pair.map(Roots::of);
        if our_roots.pattern != their_roots.pattern {
            return Ok(Some(Equivalence::No(Difference::Repeats)));
        }
        if our_roots.length() < ours.length() {
            return self.smaller(&our_roots.words, &their_roots.words).map(Some);
        }
        if pair.into_iter().all(can_glue) {
            return self.by_gluing(pair);
        }
        if pair.into_iter().all(is_surface) {
            return self.by_classification(pair).map(Some);
        }
        Ok(None)
    }

    /// Asks a question to which the present one has been reduced.
    fn smaller(&mut self, from: &[Word], to: &[Word]) -> Result<Equivalence, Error> {
        self.reductions += 1;
        let answer = self.tuples(Kind::Cyclic, from, to);
        self.reductions -= 1;
        Ok(match answer? {
            Equivalence::No(difference @ Difference::Reduced(_)) => Equivalence::No(difference),
            Equivalence::No(difference) => Equivalence::No(Difference::Reduced(Box::new(difference))),
            yes => yes,
        })
    }

    fn by_gluing(&mut self, pair: Pair<'_>) -> Result<Option<Equivalence>, Error> {
        let (ours, theirs) = (Glued::of(pair[0], &mut self.meter)?, Glued::of(pair[1], &mut self.meter)?);
        if ours.fates != theirs.fates {
            // The signs of a surface's boundary show in its exponent sums. Of other tuples this proves nothing.
            return Ok(pair.into_iter().all(is_surface).then_some(Equivalence::No(Difference::ExponentSums)));
        }
        let lifted = match self.smaller(&ours.hosts(), &theirs.hosts())? {
            Equivalence::Yes(psi) => self.witness(|meter| {
                Copies::default().pay_for_images(&ours.hosts(), &psi, meter)?;
                Ok(ours.lift(psi, &theirs))
            })?,
            no => return Ok(Some(no)),
        };
        self.joined(ours.steps, lifted, theirs.steps).map(Some)
    }

    /// If both tuples bound a surface, inverts some of their words so that they are equivalent as they stand if they are as
    /// sets of relators. The boundary words of a surface can be put in any order, so only their directions matter.
    pub(super) fn surfaces_in_one_order(&mut self, pair: Pair<'_>) -> Result<Option<[CyclicTuple; 2]>, Error> {
        if !pair.into_iter().all(is_surface) {
            return Ok(None);
        }
        let mut oriented = |tuple: &CyclicTuple| {
            let fates = Glued::of(tuple, &mut self.meter)?.fates;
            let is_inverted = fates.iter().map(|fate| matches!(fate, Fate::Glued { is_inverted: true, .. }));
            let words = tuple
                .words()
                .iter()
                .zip(is_inverted)
                .map(|(word, is_inverted)| word.pow(if is_inverted { -1 } else { 1 }));
            Ok::<_, Error>(words.collect())
        };
        Ok(Some([oriented(pair[0])?, oriented(pair[1])?]))
    }

    /// Both tuples are a single surface word.
    fn by_classification(&mut self, pair: Pair<'_>) -> Result<Equivalence, Error> {
        let ours = Standard::of(&pair[0].words()[0], &mut self.meter)?;
        let theirs = Standard::of(&pair[1].words()[0], &mut self.meter)?;
        if ours.is_orientable != theirs.is_orientable {
            return Ok(Equivalence::No(Difference::ExponentSums));
        }
        let names = Letter::undoing(&ours.letters);
        let letters = names.into_iter().map(|name| name.relabelled(&theirs.letters).into());
        self.joined(ours.steps, Automorphism::from_basis(letters.collect()), theirs.steps)
    }

    /// The yes whose automorphism is our steps, then `middle`, and then their steps backwards.
    fn joined(
        &mut self,
        ours: Multiplications,
        middle: Automorphism,
        theirs: Multiplications,
    ) -> Result<Equivalence, Error> {
        let (rank, max_length) = (middle.rank(), self.orbits.max_length);
        let phi = self.witness(|meter| {
            let mut phi = ours.product(rank, meter)?;
            for next in [middle, theirs.inverse().product(rank, meter)?] {
                Copies::default().pay_for_images(phi.images(), &next, meter)?;
                phi = phi.then_within(&next, max_length)?;
            }
            Ok(phi)
        });
        phi.map(Equivalence::Yes)
    }
}

#[cfg(test)]
mod tests {
    use fg_core::Sampler;

    use super::*;
    use crate::Orbits;
    use crate::factors::factors;

    /// A minimal tuple that is one factor, in which the generators occur so often.
    fn tuple_with(sampler: &mut Sampler, counts: &[usize], words: usize) -> Option<CyclicTuple> {
        let mut letters = vec![Vec::new(); words];
        for (generator, &count) in counts.iter().enumerate() {
            for _ in 0..count {
                let word: &mut Vec<Letter> = &mut letters[sampler.below(words)];
                word.insert(sampler.below(word.len() + 1), Letter::from_index(2 * generator + sampler.below(2)));
            }
        }
        let mut words: Vec<Word> = letters.into_iter().map(Word::from_iter).collect();
        if sampler.below(4) == 0 {
            words.push(words[0].pow([-1, 2][sampler.below(2)]));
        }
        let length: usize = words.iter().map(Word::len).sum();
        let minimal = wh_hybrid::minimize(CyclicTuple::from_iter(words)).words().clone();
        let found = factors(minimal.words());
        let is_whole = found.len() == 1 && found[0].places.len() == minimal.words().len();
        (is_whole && minimal.length() == length).then(|| found[0].circles(Kind::Cyclic, minimal.words()))
    }

    #[test]
    fn the_smaller_questions_agree_with_the_search() {
        let (mut sampler, orbits, mut answers) = (Sampler::new(1), Orbits::new(), [0, 0]);
        for round in 0..24 {
            let counts =
                [&[2, 2, 2][..], &[2, 2, 3], &[2, 2, 2, 2], &[2, 2, 2, 3], &[2, 4, 2], &[2, 3, 2, 3]][round % 6];
            let tuples: Vec<_> = (0..60).filter_map(|_| tuple_with(&mut sampler, counts, 1 + round / 6)).collect();
            for (ours, theirs) in tuples.iter().flat_map(|ours| tuples.iter().take(8).map(move |theirs| (ours, theirs)))
            {
                let is_alike = ours.words().len() == theirs.words().len();
                if !is_alike || orbits.difference(ours, theirs).unwrap().is_some() {
                    continue;
                }
                let mut comparison = Comparison::new(&orbits);
                let Some(answer) = comparison.without_search([ours, theirs]).unwrap() else { continue };
                let by_search = comparison.by_search(Kind::Cyclic, [ours, theirs]).unwrap();
                let is_yes = |answer: &Equivalence| matches!(answer, Equivalence::Yes(_));
                assert_eq!(is_yes(&answer), is_yes(&by_search), "{ours} and {theirs}");
                answers[usize::from(is_yes(&answer))] += 1;
                if let Equivalence::Yes(phi) = answer {
                    assert!(Automorphism::from_images(phi.images().to_vec()).is_ok());
                    assert!(ours.words().iter().zip(theirs.words()).all(|(u, v)| phi.apply(u).is_conjugate_to(v)));
                }
            }
        }
        assert!(answers.iter().all(|&count| count > 10), "{answers:?}");
    }
}
