//! The primitivity rank π(w): the least rank of a subgroup in which w lies and is not primitive (Puder, 2014).

mod critical;
mod quotients;

use fg_core::{CyclicTuple, CyclicWord, Letter, Word};

use crate::{Error, Limits};
pub use critical::CriticalSubgroup;
use critical::Wanted;
use quotients::Quotients;

/// The primitivity rank of a word, with subgroups that attain it.
///
/// ```
/// use wh_subgroup::{Limits, PrimitivityRank};
///
/// let found = PrimitivityRank::of(&"aabbcc".parse()?, &Limits::new())?;
/// assert_eq!((found.rank(), found.critical_subgroups()[0].basis.len()), (Some(3), 3));
/// assert_eq!(PrimitivityRank::of(&"aab".parse()?, &Limits::new())?.rank(), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct PrimitivityRank(Vec<CriticalSubgroup>);

impl PrimitivityRank {
    /// Finds the rank, and one critical subgroup. The time is exponential in the rank.
    ///
    /// # Errors
    /// [`Error::Bounds`] if the budget runs out, and an error if the subgroup is past the length limit.
    pub fn of(word: &Word, limits: &Limits) -> Result<Self, Error> {
        Self::find(word, Wanted::One, limits)
    }

    /// Finds the rank, and every critical subgroup.
    ///
    /// # Errors
    /// As for [`of`](Self::of).
    ///
    /// ```
    /// let found = wh_subgroup::PrimitivityRank::with_all_subgroups(&"a^6".parse()?, &Default::default())?;
    /// assert_eq!(found.critical_subgroups().len(), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_all_subgroups(word: &Word, limits: &Limits) -> Result<Self, Error> {
        Self::find(word, Wanted::All, limits)
    }

    /// The rank alone, for a word that is minimal, such as one of a census.
    ///
    /// # Errors
    /// If the budget runs out.
    ///
    /// ```
    /// let rank = wh_subgroup::PrimitivityRank::of_minimal(&"abAB".parse()?, &Default::default())?;
    /// assert_eq!(rank, Some(2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn of_minimal(word: &CyclicWord, limits: &Limits) -> Result<Option<usize>, Error> {
        match (word.len(), word.exponent()) {
            (0, _) => Ok(Some(0)),
            (1, _) => Ok(None),
            (_, 2..) => Ok(Some(1)),
            _ => {
                let most = used_generators(word).len();
                let found = search(word, most - 1, most, Wanted::One, limits)?;
                Ok(Some(found.first().map_or(most, |critical| critical.basis.len())))
            }
        }
    }

    /// π(w), or `None` for a primitive word, for which it is infinite.
    pub fn rank(&self) -> Option<usize> {
        self.0.first().map(|critical| critical.basis.len())
    }

    /// The critical subgroups that were found. A primitive word has none.
    pub fn critical_subgroups(&self) -> &[CriticalSubgroup] {
        &self.0
    }

    fn find(word: &Word, wanted: Wanted, limits: &Limits) -> Result<Self, Error> {
        let result = limits.minimizer().minimize(CyclicTuple::from(word.clone())).map_err(|_| Error::Stopped)?;
        let mut subgroups = critical_subgroups(result.word(), wanted, limits)?;
        if !subgroups.is_empty() && **result.word() != *word {
            let too_long = |error| limits.too_long(error);
            let back = result.moves().inverse().automorphism_between(0, &[result.word()], &[word], limits.max_length);
            let (back, mut room) = (back.map_err(too_long)?, limits.max_length);
            for subgroup in &mut subgroups {
                back.apply_within(&mut subgroup.basis, room).map_err(too_long)?;
                room -= subgroup.basis.iter().map(Word::len).sum::<usize>();
            }
        }
        Ok(Self(subgroups))
    }
}

fn critical_subgroups(minimal: &CyclicWord, wanted: Wanted, limits: &Limits) -> Result<Vec<CriticalSubgroup>, Error> {
    let exponent = minimal.exponent();
    if minimal.len() <= 1 {
        let trivial = CriticalSubgroup { basis: Vec::new(), rewritten: Word::default() };
        return Ok(if minimal.is_empty() { vec![trivial] } else { Vec::new() });
    }
    if exponent > 1 {
        let divisors = (1..exponent).filter(|d| exponent.is_multiple_of(*d));
        let (root, a) = (minimal.root(), Word::from(Letter::of_generator(0)));
        let cyclic =
            |d: usize| CriticalSubgroup { basis: vec![root.pow(d as i64)], rewritten: a.pow((exponent / d) as i64) };
        return Ok(divisors.take(if wanted == Wanted::All { usize::MAX } else { 1 }).map(cyclic).collect());
    }
    // The word is not primitive in the free factor of its generators, so that one needs no search.
    let generators = used_generators(minimal);
    let highest = if wanted == Wanted::All { generators.len() } else { generators.len() - 1 };
    let found = search(minimal, highest, generators.len(), wanted, limits)?;
    if !found.is_empty() {
        return Ok(found);
    }
    let names = Letter::undoing(&Letter::completing(&generators, minimal.rank()));
    Ok(vec![CriticalSubgroup {
        basis: generators.into_iter().map(Word::from).collect(),
        rewritten: minimal.relabelled(&names),
    }])
}

/// Tries the ranks from 2 to `highest`, until one has a critical subgroup. π is known to be at most `most`.
fn search(
    word: &CyclicWord,
    highest: usize,
    most: usize,
    wanted: Wanted,
    limits: &Limits,
) -> Result<Vec<CriticalSubgroup>, Error> {
    if highest < 2 {
        return Ok(Vec::new());
    }
    let mut quotients = Quotients::of(word, wanted, limits)?;
    for rank in 2..=highest {
        match quotients.critical_of_rank(rank) {
            Ok(found) if found.is_empty() => {}
            Err(Error::Undecided(_)) => {
                return Err(Error::Bounds { least: rank, most: if quotients.has_found() { rank } else { most } });
            }
            outcome => return outcome,
        }
    }
    Ok(Vec::new())
}

fn used_generators(word: &Word) -> Vec<Letter> {
    let mut is_used = vec![false; word.rank()];
    for x in word.letters() {
        is_used[x.generator()] = true;
    }
    (0..is_used.len()).filter(|&generator| is_used[generator]).map(Letter::of_generator).collect()
}
