//! `canonical`, `equivalent` and `stabilizer`.

use std::io::{self, Write};

use fg_core::{Automorphism, Joined, Letter, Notation, Problem, Word};
use serde::Deserialize;
use wh_orbit::{Difference, Equivalence, Error, RelatorEquivalence};

use crate::witness::write_arrows;
use crate::{Answer, Bounds, Failure, Field, Fields, Hint, Witnessed};

/// The flags that say when two tuples count as the same.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(default)]
pub struct Sameness {
    pub exact: bool,
    pub up_to_inverse: bool,
    pub as_relators: bool,
    /// Whether the problems are presentations, though they have no text that shows it.
    pub are_presentations: bool,
}

impl Sameness {
    fn check(self) -> Result<(), Failure> {
        if self.exact && self.as_relators {
            return Err(Failure::refused(
                "relators may be conjugated one by one, so a set of them is not an exact tuple",
            ));
        }
        Ok(())
    }
}

/// A canonical form, in the standard names of its rank.
pub struct Canonical {
    pub words: Vec<Word>,
    pub notation: Notation,
}

pub fn canonical(problem: Problem, sameness: Sameness, bounds: &Bounds) -> Result<Canonical, Failure> {
    sameness.check()?;
    let orbits = bounds.orbits().up_to_inverse(sameness.up_to_inverse);
    if sameness.exact {
        let words = orbits.canonical_exact(problem.words())?;
        return Ok(Canonical { notation: Notation::standard(words.iter().map(Word::rank).max().unwrap_or(0)), words });
    }
    let form = if sameness.as_relators { orbits.canonical_relators(problem)? } else { orbits.canonical(problem)? };
    Ok(Canonical { notation: Notation::standard(form.rank()), words: form.into_words() })
}

impl Answer for Canonical {
    fn fields(&self) -> Fields<'_> {
        let length: usize = self.words.iter().map(Word::len).sum();
        vec![("length", length.into()), ("canonical", Field::Words(&self.notation, &self.words))]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        self.notation.write(&self.words, out);
        Ok(())
    }
}

/// Whether an automorphism takes one tuple or subgroup to another.
pub struct Comparison {
    /// For a yes the automorphism, if it can be had, and for a no the reason.
    verdict: Result<Option<Automorphism>, Difference>,
    /// For a yes about sets of relators, the partner of each word.
    partners: Option<Vec<i64>>,
    /// Whether two presentations have been compared with their relators in order.
    has_ordered_relators: bool,
    /// For two presentations in different names, the generators of the first.
    domain: Option<Vec<Letter>>,
    notation: Notation,
}

impl Comparison {
    /// The answer for a verdict, or else for a yes whose automorphism cannot be had for this reason.
    pub(crate) fn new(verdict: Result<Equivalence, String>, notation: &Notation) -> Witnessed<Self> {
        let (verdict, why_none) = match verdict {
            Ok(Equivalence::Yes(phi)) => (Ok(Some(phi.with_rank(notation.alphabet().rank()))), None),
            Ok(Equivalence::No(difference)) => (Err(difference), None),
            Err(reason) => (Ok(None), Some(reason)),
        };
        let notation = notation.clone();
        Witnessed {
            answer: Self { verdict, partners: None, has_ordered_relators: false, domain: None, notation },
            why_none,
        }
    }

    /// Whether this is a no about two presentations that might be a yes about them as sets of relators.
    fn may_be_yes_as_relators(&self) -> bool {
        // The order of the words changes neither their number nor their minimal length.
        let is_settled = matches!(self.verdict, Ok(_) | Err(Difference::Words(..) | Difference::MinimalLength(..)));
        self.has_ordered_relators && !is_settled
    }
}

/// Compares two problems. Two presentations of one rank are each taken in their own generators, so that a yes sends all
/// those of the first to a basis of the second.
pub fn equivalent(pair: &Joined, sameness: Sameness, bounds: &Bounds) -> Result<Witnessed<Comparison>, Failure> {
    let ([u, v], [ours, theirs]) = (&pair.problems, &pair.renamings);
    sameness.check()?;
    let are_presentations = sameness.are_presentations || u.is_presentation() && v.is_presentation();
    let has_other_names = are_presentations && ours.len() == theirs.len() && ours.len() < u.rank();
    let outcome = if has_other_names {
        compare(&in_own_letters(u, ours), &in_own_letters(v, theirs), sameness, bounds)
    } else {
        compare(u.words(), v.words(), sameness, bounds)
    };
    let (verdict, partners) = match outcome {
        Ok((Equivalence::Yes(phi), partners)) if has_other_names => {
            (Ok(Equivalence::Yes(between(phi, ours, theirs, u.rank()))), partners)
        }
        Ok((verdict, partners)) => (Ok(verdict), partners),
        Err(error @ (Error::TooLong(_) | Error::NoWitness(_))) => (Err(error.to_string()), None),
        Err(error) => return Err(error.into()),
    };
    let mut comparison = Comparison::new(verdict, u.notation());
    comparison.answer.partners = partners;
    comparison.answer.has_ordered_relators = are_presentations && !sameness.exact && !sameness.as_relators;
    comparison.answer.domain = has_other_names.then(|| ours.clone());
    Ok(comparison)
}

/// The verdict, and for a yes about relators their partners.
fn compare(
    from: &[Word],
    to: &[Word],
    sameness: Sameness,
    bounds: &Bounds,
) -> Result<(Equivalence, Option<Vec<i64>>), Error> {
    let orbits = bounds.orbits().up_to_inverse(sameness.up_to_inverse);
    if !sameness.as_relators {
        let verdict = if sameness.exact { orbits.equivalent_exact(from, to)? } else { orbits.equivalent(from, to)? };
        return Ok((verdict, None));
    }
    Ok(match orbits.equivalent_relators(from, to)? {
        RelatorEquivalence::No(difference) => (Equivalence::No(difference), None),
        RelatorEquivalence::Yes { automorphism, partners } => (Equivalence::Yes(automorphism), Some(partners)),
    })
}

/// The words of a joined problem as they were before this renaming.
fn in_own_letters(problem: &Problem, renaming: &[Letter]) -> Vec<Word> {
    let back = Letter::undoing(&Letter::completing(renaming, problem.rank()));
    problem.words().iter().map(|word| word.relabelled(&back)).collect()
}

/// The automorphism of the joined group that is `phi` from our generators to theirs. It sends the generators that we
/// lack to those that they lack.
fn between(phi: Automorphism, ours: &[Letter], theirs: &[Letter], rank: usize) -> Automorphism {
    let (ours, theirs, phi) = (Letter::completing(ours, rank), Letter::completing(theirs, rank), phi.with_rank(rank));
    let image = |x: Letter| phi.apply(&x.into()).relabelled(&theirs);
    Automorphism::from_basis(Letter::undoing(&ours).into_iter().map(image).collect())
}

impl Answer for Comparison {
    fn fields(&self) -> Fields<'_> {
        let evidence = match &self.verdict {
            Ok(phi) => ("images", phi.as_ref().map(|phi| Field::Words(&self.notation, phi.images())).into()),
            Err(difference) => ("reason", Field::Text(difference.to_string())),
        };
        let mut fields =
            vec![("equivalent", (!self.is_no()).into()), ("generators", Field::Generators(&self.notation)), evidence];
        fields.extend(
            self.partners.iter().map(|places| ("partners", Field::list(places.iter().copied().map(Field::Integer)))),
        );
        fields.extend(self.may_be_yes_as_relators().then(|| ("try_as_relators", true.into())));
        fields
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        match (&self.verdict, &self.domain) {
            (Ok(None), _) => write!(out, "true")?,
            (Ok(Some(phi)), None) => write!(out, "true  # {}", self.notation.format_map(phi.images()))?,
            (Ok(Some(phi)), Some(domain)) => {
                let images: Vec<Word> = domain.iter().map(|&x| phi.apply(&x.into())).collect();
                write!(out, "true  # ")?;
                write_arrows((&self.notation, domain), (&self.notation, &images), out);
            }
            (Err(difference), _) => write!(out, "false  # {difference}")?,
        }
        match &self.partners {
            Some(partners) => write!(out, "  # partners: {partners:?}"),
            None => Ok(()),
        }
    }

    fn is_no(&self) -> bool {
        self.verdict.is_err()
    }

    fn hint(&self, _: &[Hint]) -> Option<Hint> {
        self.may_be_yes_as_relators().then_some(Hint::AsRelators)
    }
}

/// What stands in place of a [`Comparison`] when the budget has run out.
pub struct NoVerdict {
    pub reason: String,
    pub notation: Notation,
}

impl Answer for NoVerdict {
    fn fields(&self) -> Fields<'_> {
        let (generators, reason) = (Field::Generators(&self.notation), Field::Text(self.reason.clone()));
        vec![("equivalent", Field::Null), ("generators", generators), ("reason", reason)]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        write!(out, "{}", self.reason)
    }

    fn is_undecided(&self) -> bool {
        true
    }
}

/// Generators of a stabilizer.
pub struct Stabilizer {
    automorphisms: Vec<Automorphism>,
    notation: Notation,
}

pub fn stabilizer(problem: &Problem, is_exact: bool, bounds: &Bounds) -> Result<Stabilizer, Failure> {
    let (orbits, rank, words) = (bounds.orbits(), problem.rank(), problem.words());
    let automorphisms =
        if is_exact { orbits.stabilizer_exact(rank, words)? } else { orbits.stabilizer(rank, words)? };
    Ok(Stabilizer { automorphisms, notation: problem.notation().clone() })
}

impl Answer for Stabilizer {
    fn fields(&self) -> Fields<'_> {
        let automorphisms = self.automorphisms.iter().map(|phi| Field::Words(&self.notation, phi.images()));
        vec![("generators", Field::Generators(&self.notation)), ("automorphisms", Field::list(automorphisms))]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let count = self.automorphisms.len();
        write!(out, "# {count} generator{}", if count == 1 { "" } else { "s" })?;
        for phi in &self.automorphisms {
            out.push(b'\n');
            self.notation.write_map(phi.images(), out);
        }
        Ok(())
    }
}
