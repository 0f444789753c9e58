//! Searches for Andrews–Curtis moves that take a balanced presentation to its generators.
//!
//! The moves commute with automorphisms, and they take every basis to the generators. So a presentation can be trivialized
//! exactly when its automorphic images can (Panteleev and Ushakov, arXiv:1609.00325), and the search is that of `simplify`.

use fg_core::{CyclicTuple, Letter, Notation, TooLong, Word};
use wh_hybrid::internal::{Field, steps_certificate};

use super::andrews_curtis::moves_along;
use super::descent::Descent;
use super::determinant;
use super::history::Change;
use super::presentation::Presentation;
use super::steps::{Step, step_record};
use crate::{Error, Orbits};

/// The search tries the products that add at most this many letters. For short relators that is all of them.
const GROWTH: usize = 64;

/// What has been found out about a balanced presentation.
///
/// ```
/// let akbulut_kirby: fg_core::CyclicTuple = "aaBBB, abaBAB".parse()?;
/// let result = wh_orbit::Orbits::new().trivialize(2, akbulut_kirby.words())?;
/// assert!(result.is_trivial() == Some(true) && result.steps(10_000)?.is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Trivialization {
    input: Vec<Word>,
    verdict: Verdict,
    tried: u64,
}

#[derive(Clone, Debug)]
enum Verdict {
    Yes(Vec<Change>),
    No { determinant: Option<u128> },
    Undecided { shortest: CyclicTuple },
}

impl Trivialization {
    /// Whether Andrews–Curtis moves lead to the generators, or `None` if the search has not decided that.
    pub fn is_trivial(&self) -> Option<bool> {
        match self.verdict {
            Verdict::Yes(_) => Some(true),
            Verdict::No { .. } => Some(false),
            Verdict::Undecided { .. } => None,
        }
    }

    /// The reason for a no: the absolute determinant of the exponent sums, which for the trivial group would be 1. In high
    /// rank it may be known only that it is not 1, and then there is none.
    pub fn determinant(&self) -> Option<u128> {
        if let Verdict::No { determinant } = self.verdict { determinant } else { None }
    }

    /// For an undecided presentation, the shortest one met, in its [canonical form](Orbits::canonical_relators) unless that
    /// is past the usual budget.
    pub fn shortest(&self) -> Option<&CyclicTuple> {
        if let Verdict::Undecided { shortest } = &self.verdict { Some(shortest) } else { None }
    }

    /// How much of the budget the search has used. In rank 2 that is the number of products that it has tried.
    pub fn tried(&self) -> u64 {
        self.tried
    }

    /// For a yes, moves that take the relators to the generators in their order. There may be shorter ways.
    ///
    /// # Errors
    /// If the moves, or the relators on their way, need more than `max_length` letters.
    pub fn steps(&self, max_length: usize) -> Result<Option<Vec<Step>>, TooLong> {
        let Verdict::Yes(changes) = &self.verdict else { return Ok(None) };
        moves_along(changes, &self.input, max_length).map(Some)
    }

    /// For a yes, the line of JSON that `wh verify` checks. The notation has all the generators.
    ///
    /// # Errors
    /// As for [`steps`](Self::steps).
    pub fn certificate(&self, notation: &Notation, max_length: usize) -> Result<Option<String>, TooLong> {
        let Some(steps) = self.steps(max_length)? else { return Ok(None) };
        let steps = Field::list(steps.iter().map(|step| step_record(step, notation)));
        let mut fields = vec![("trivial", true.into()), ("generators", Field::Generators(notation)), ("steps", steps)];
        fields.extend(steps_certificate(notation, &self.input));
        Ok(Some(Field::Record(fields).into_json()))
    }
}

impl Orbits {
    /// Searches for Andrews–Curtis moves that take these relators, in a group of at least this rank, to the generators.
    ///
    /// The moves invert a relator, conjugate it, or multiply it by another. A search that spends its budget is no error.
    ///
    /// # Errors
    /// If there are not as many relators as generators, or the [stop flag](Self::stop_flag) is set.
    pub fn trivialize(&self, rank: usize, relators: &[impl AsRef<Word>]) -> Result<Trivialization, Error> {
        let input: Vec<Word> = relators.iter().map(|word| word.as_ref().clone()).collect();
        let rank = input.iter().map(Word::rank).fold(rank, usize::max);
        if rank != input.len() {
            return Err(Error::Unbalanced { generators: rank, relators: input.len() });
        }
        if let Some(no) = by_determinant(rank, &input) {
            return Ok(Trivialization { input, verdict: no, tried: 0 });
        }
        let mut descent = Descent::braked(self, &input, 0, true);
        descent.start_from(Presentation::new(rank, input.clone(), self)?)?;
        let tried = descent.search(GROWTH, self.budget)?;
        let Presentation { generators, relators, history, .. } = descent.answer();
        let verdict = if generators.is_empty() {
            Verdict::Yes(history.to_vec())
        } else {
            // A matrix that was too large at first may be small by now.
            let to_the_front = Letter::undoing(&Letter::completing(
                &Vec::from_iter(generators.iter().copied().map(Letter::of_generator)),
                rank,
            ));
            let relators: Vec<Word> = relators.iter().map(|word| word.relabelled(&to_the_front)).collect();
            match by_determinant(generators.len(), &relators) {
                Some(no) => no,
                None => Verdict::Undecided { shortest: self.in_full_rank(rank, relators)? },
            }
        };
        Ok(Trivialization { input, verdict, tried })
    }

    /// The canonical form of balanced relators in the first generators, with each further generator as a relator too.
    fn in_full_rank(&self, rank: usize, mut relators: Vec<Word>) -> Result<CyclicTuple, Error> {
        relators.extend((relators.len()..rank).map(|generator| Word::from(Letter::of_generator(generator))));
        let tuple = CyclicTuple::from_iter(relators);
        match self.clone().budget(self.budget.max(Self::DEFAULT_BUDGET)).canonical_relators(tuple.clone()) {
            Err(Error::Undecided(_) | Error::OutOfMemory) => Ok(tuple),
            outcome => outcome,
        }
    }
}

/// A no, if the abelianization is seen not to be trivial.
fn by_determinant(rank: usize, relators: &[Word]) -> Option<Verdict> {
    let determinant = determinant::absolute(rank, relators);
    let is_no = determinant.map_or_else(|| determinant::is_seen_to_be_no_unit(rank, relators), |value| value != 1);
    is_no.then_some(Verdict::No { determinant })
}
