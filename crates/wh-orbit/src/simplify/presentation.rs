//! One presentation on its way, with the changes that have led to it.

use fg_core::internal::Kind;
use fg_core::{CyclicTuple, CyclicWord, Letter, Word};
use rustc_hash::{FxHashMap, FxHashSet};

use super::history::{Change, History};
use crate::{Error, Orbits};

/// With more generators than this, a minimization takes too long to follow every change.
const HIGH_RANK: usize = 64;

/// Cyclically reduced relators, of which none is trivial or repeated.
#[derive(Clone)]
pub(super) struct Presentation {
    pub relators: Vec<Word>,
    /// The generators that have not been deleted, ascending.
    pub generators: Vec<usize>,
    pub history: History,
    /// The relators' total length when they were last minimized, and whether they have not changed since.
    minimal_length: usize,
    pub is_minimal: bool,
}

impl Presentation {
    pub fn new(rank: usize, relators: Vec<Word>, orbits: &Orbits) -> Result<Self, Error> {
        let (generators, history) = ((0..rank).collect(), History::default());
        let mut presentation = Self { relators, generators, history, minimal_length: 0, is_minimal: false };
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

    /// Brings the relators back into shape after they have been changed. In high rank they are minimized only once they
    /// have grown by an eighth.
    pub fn tidy(&mut self, orbits: &Orbits) -> Result<(), Error> {
        self.drop_trivial_and_repeated();
        self.is_minimal = false;
        if self.generators.len() <= HIGH_RANK || self.length() > self.minimal_length + self.minimal_length / 8 {
            self.minimize(orbits)?;
        }
        Ok(())
    }

    fn drop_trivial_and_repeated(&mut self) {
        let relators: Vec<CyclicWord> = self.relators.drain(..).map(CyclicWord::from).collect();
        let mut alike: FxHashMap<u64, usize> = FxHashMap::default();
        for relator in &relators {
            *alike.entry(fingerprint(relator)).or_default() += 1;
        }
        let mut seen = FxHashSet::default();
        for relator in relators {
            if !relator.is_empty()
                && (alike[&fingerprint(&relator)] == 1 || seen.insert(least_in_either_direction(&relator)))
            {
                self.relators.push(relator.into());
            } else {
                self.history.push(Change::Drop(self.relators.len()));
            }
        }
    }

    pub fn minimize(&mut self, orbits: &Orbits) -> Result<(), Error> {
        let result = orbits.minimize(CyclicTuple::from_iter(std::mem::take(&mut self.relators)))?;
        (self.relators, self.minimal_length, self.is_minimal) =
            (Kind::Cyclic.words(result.words()), result.length(), true);
        if !result.moves().is_empty() {
            self.history.push(Change::Moves(result.moves().clone().into()));
        }
        Ok(())
    }
}

/// A number that is the same for a relator, its rotations and its inverse, and seldom for other relators.
fn fingerprint(relator: &CyclicWord) -> u64 {
    let cube = |x: Letter| (x.generator() as u64 + 1).pow(3);
    relator.letters().map(cube).fold(0, u64::wrapping_add)
}

pub(super) fn least_in_either_direction(relator: &CyclicWord) -> CyclicWord {
    relator.least_rotation().min(CyclicWord::from(relator.inverse()).least_rotation())
}
