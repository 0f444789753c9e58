//! One presentation on its way, and the deletion of one of its relators.

use fg_core::internal::{Kind, attempt};
use fg_core::{CyclicTuple, CyclicWord, Letter, TooLong, Word};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Simplified;
use super::history::{Change, History};
use crate::{Error, Orbits};

/// With more generators than this, a minimization takes too long to follow every deletion.
const HIGH_RANK: usize = 64;

/// Relators of which none is trivial or repeated.
#[derive(Clone)]
pub(super) struct Presentation {
    relators: Vec<Word>,
    /// The generators that have not been deleted, ascending.
    generators: Vec<usize>,
    history: History,
    /// The relators' total length when they were last minimized, and whether they have changed since.
    minimal_length: usize,
    is_minimal: bool,
}

/// A relator that may be primitive.
struct Prospect {
    place: usize,
    /// The position of a letter whose generator occurs just once in the relator, which makes it primitive.
    lone_letter: Option<usize>,
    /// By how many letters the others grow when that generator is replaced, before anything cancels.
    growth: usize,
}

impl Presentation {
    pub fn new(rank: usize, relators: &[impl AsRef<Word>], orbits: &Orbits) -> Result<Self, Error> {
        let (relators, generators) = (relators.iter().map(|word| word.as_ref().clone()).collect(), (0..rank).collect());
        let mut presentation =
            Self { relators, generators, history: History::default(), minimal_length: 0, is_minimal: false };
        presentation.drop_trivial_and_repeated();
        presentation.minimize(orbits)?;
        Ok(presentation)
    }

    pub fn length(&self) -> usize {
        self.relators.iter().map(Word::len).sum()
    }

    /// The lengths of the relators, ascending.
    pub fn lengths(&self) -> Vec<usize> {
        let mut lengths: Vec<usize> = self.relators.iter().map(Word::len).collect();
        lengths.sort_unstable();
        lengths
    }

    /// A measure of what it takes to minimize the relators.
    pub fn size(&self) -> usize {
        self.length().saturating_mul(self.generators.len())
    }

    /// The presentations that come from deleting one primitive relator each, up to this many of them. There is none only
    /// if no relator is primitive, and then this one is minimal.
    pub fn without_a_primitive_relator(&self, most: usize, orbits: &Orbits) -> Result<Vec<Self>, Error> {
        let (mut smaller, mut failure) = (Vec::new(), None);
        for prospect in self.prospects() {
            orbits.meter().check_stop()?;
            match attempt(|| self.without(&prospect, orbits)).unwrap_or(Err(Error::OutOfMemory)) {
                Ok(found) => smaller.extend(found),
                Err(Error::Stopped) => return Err(Error::Stopped),
                // Another relator may be deleted within the limit. The later prospects are worse, so few are tried.
                Err(error) if failure.is_some() && smaller.is_empty() => return Err(error),
                Err(error) => failure = Some(error),
            }
            if smaller.len() == most {
                break;
            }
        }
        match failure {
            Some(error) if smaller.is_empty() => Err(error),
            _ if smaller.is_empty() && !self.is_minimal => {
                let mut minimal = self.clone();
                minimal.minimize(orbits)?;
                Ok(vec![minimal])
            }
            _ => Ok(smaller),
        }
    }

    /// The relators, those first whose deletion promises the least growth.
    fn prospects(&self) -> Vec<Prospect> {
        let rank = self.generators.last().map_or(0, |last| last + 1);
        let (mut in_all, mut in_relator) = (vec![0usize; rank], vec![0usize; rank]);
        for x in self.relators.iter().flat_map(Word::letters) {
            in_all[x.generator()] += 1;
        }
        let mut prospects = Vec::new();
        for (place, relator) in self.relators.iter().enumerate() {
            relator.letters().for_each(|x| in_relator[x.generator()] += 1);
            let lone_letters = relator.letters().enumerate().filter(|(_, x)| in_relator[x.generator()] == 1);
            // Of equally rare generators the last goes, so that the first names stay.
            let rarest = lone_letters.min_by_key(|(_, x)| (in_all[x.generator()], std::cmp::Reverse(x.generator())));
            let growth = rarest.map_or(usize::MAX, |(_, x)| (in_all[x.generator()] - 1) * (relator.len() - 1));
            prospects.push(Prospect { place, lone_letter: rarest.map(|(position, _)| position), growth });
            relator.letters().for_each(|x| in_relator[x.generator()] = 0);
        }
        prospects.sort_by_key(|prospect| prospect.growth);
        prospects
    }

    /// The presentation without this relator and one generator, if the relator is primitive.
    fn without(&self, prospect: &Prospect, orbits: &Orbits) -> Result<Option<Self>, Error> {
        let (relator, too_long) = (&self.relators[prospect.place], |error| too_long(error, orbits));
        let (moves, letter, rest) = match prospect.lone_letter {
            Some(position) => {
                let rest = relator.subword(position + 1..relator.len()) * relator.subword(0..position);
                (None, relator.get(position), rest)
            }
            None => {
                let alone = orbits.minimize(relator.clone().into())?;
                (Some(alone.moves().clone()), alone.word().get(0).filter(|_| alone.length() == 1), Word::default())
            }
        };
        let Some(x) = letter else { return Ok(None) };
        let mut smaller = self.clone();
        smaller.relators.remove(prospect.place);
        if let Some(moves) = moves {
            moves.apply_conjugate(&mut smaller.relators, orbits.max_length).map_err(too_long)?;
            smaller.history.push(Change::Moves(moves.into()));
        }
        // The relator now says that x·rest = 1.
        let word = if x.is_inverse() { rest } else { rest.inverse() };
        let deletion = Change::Deletion { generator: x.generator(), word };
        deletion.apply(&mut smaller.relators, orbits.max_length).map_err(too_long)?;
        smaller.history.push(deletion);
        smaller.generators.retain(|&generator| generator != x.generator());
        smaller.drop_trivial_and_repeated();
        smaller.is_minimal = false;
        if smaller.generators.len() <= HIGH_RANK || smaller.length() > self.minimal_length + self.minimal_length / 8 {
            smaller.minimize(orbits)?;
        }
        Ok(Some(smaller))
    }

    fn drop_trivial_and_repeated(&mut self) {
        let relators: Vec<CyclicWord> = self.relators.drain(..).map(CyclicWord::from).collect();
        let mut alike: FxHashMap<u64, usize> = FxHashMap::default();
        for relator in &relators {
            *alike.entry(fingerprint(relator)).or_default() += 1;
        }
        let mut seen = FxHashSet::default();
        for relator in relators.into_iter().filter(|relator| !relator.is_empty()) {
            if alike[&fingerprint(&relator)] == 1 || seen.insert(least_in_either_direction(&relator)) {
                self.relators.push(relator.into());
            }
        }
    }

    fn minimize(&mut self, orbits: &Orbits) -> Result<(), Error> {
        let result = orbits.minimize(CyclicTuple::from_iter(std::mem::take(&mut self.relators)))?;
        (self.relators, self.minimal_length, self.is_minimal) =
            (Kind::Cyclic.words(result.words()), result.length(), true);
        if !result.moves().is_empty() {
            self.history.push(Change::Moves(result.moves().clone().into()));
        }
        Ok(())
    }

    /// The result, for an input of this rank.
    pub fn into_result(self, rank: usize, orbits: &Orbits) -> Simplified {
        let generators = self.generators.iter().copied().map(Letter::of_generator).collect();
        Simplified {
            rank,
            generators,
            relators: self.relators,
            changes: self.history.to_vec(),
            stop: orbits.stop.clone(),
        }
    }
}

/// A number that is the same for a relator, its rotations and its inverse, and seldom for other relators.
fn fingerprint(relator: &CyclicWord) -> u64 {
    let cube = |x: Letter| (x.generator() as u64 + 1).pow(3);
    relator.letters().map(cube).fold(0, u64::wrapping_add)
}

fn least_in_either_direction(relator: &CyclicWord) -> CyclicWord {
    relator.least_rotation().min(CyclicWord::from(relator.inverse()).least_rotation())
}

fn too_long(error: TooLong, orbits: &Orbits) -> Error {
    if error == TooLong::MEMORY { Error::OutOfMemory } else { Error::LongRelators(orbits.max_length) }
}
