//! Finds the rotations of a word that are least after relabelling.
//!
//! All rotations are compared on a short prefix. Those that tie are compared on one twice as long, and so on.

use std::ops::Range;

use fg_core::{CyclicWord, Letter};
use rustc_hash::FxHashMap;

use super::labellings::Labellings;
use super::naming::{Name, Naming, UNNAMED};
use crate::meter::{Halt, Meter};

const FIRST_PREFIX: usize = 32;

/// A way to read the word: from some letter on, and with the names of one labelling of the earlier words.
#[derive(Clone, Copy)]
struct Rotation {
    labelling: usize,
    start: usize,
}

/// The least rotations of the word that was last loaded.
#[derive(Default)]
pub(super) struct Rotations {
    /// The word, twice over, so that each rotation is a slice.
    twice: Vec<Letter>,
    /// The rotations that may still be the least.
    ties: Vec<Rotation>,
    /// The prefix that the ties share, in names.
    least: Vec<Name>,
}

impl Rotations {
    /// Takes up a word, or its inverse.
    pub fn load(&mut self, word: &CyclicWord, is_inverted: bool) {
        self.twice.clear();
        if is_inverted {
            self.twice.extend(word.letters().rev().map(Letter::inverse));
        } else {
            self.twice.extend(word.letters());
        }
        self.twice.extend_from_within(..);
    }

    /// Finds the word's least rotation under any of the labellings with these numbers. The ways to get it remain as the
    /// *ties*.
    pub fn find_least(
        &mut self,
        labellings: &Labellings,
        numbers: Range<usize>,
        naming: &mut Naming,
        meter: &mut Meter<'_>,
    ) -> Result<(), Halt> {
        let length = self.twice.len() / 2;
        let mut prefix = FIRST_PREFIX.min(length);
        self.start_round(prefix);
        labellings.adopt(numbers.start, naming);
        if naming.is_blank() {
            self.compare_longest_runs(naming, meter)?;
        } else {
            for labelling in numbers {
                meter.take_steps(labellings.steps_to_adopt())?;
                labellings.adopt(labelling, naming);
                for start in 0..length {
                    meter.take_steps(self.compare(Rotation { labelling, start }, labellings.named(), naming))?;
                }
            }
        }
        while prefix < length {
            self.drop_middles_of_squares();
            prefix = if self.ties.len() == 1 { length } else { length.min(2 * prefix) };
            self.compare_ties_again(prefix, labellings, naming, meter)?;
        }
        if length > FIRST_PREFIX {
            self.drop_middles_of_squares();
        }
        Ok(())
    }

    /// The least rotation, in names.
    pub fn least(&self) -> &[Name] {
        &self.least
    }

    pub fn tie_count(&self) -> usize {
        self.ties.len()
    }

    /// Changes the naming to the tie's labelling of the earlier words, and names the generators that are new in this word.
    pub fn adopt_tie(&self, tie: usize, labellings: &Labellings, naming: &mut Naming) {
        let Rotation { labelling, start } = self.ties[tie];
        labellings.adopt(labelling, naming);
        for &x in &self.twice[start..][..self.least.len()] {
            naming.name(x);
        }
    }

    fn start_round(&mut self, prefix: usize) {
        self.least.clear();
        self.least.resize(prefix, UNNAMED);
        self.ties.clear();
    }

    /// While no name is taken, the least rotation starts with one of the longest runs of a single letter.
    fn compare_longest_runs(&mut self, naming: &mut Naming, meter: &mut Meter<'_>) -> Result<(), Halt> {
        let longest = self.twice.chunk_by(|x, y| x == y).map(<[Letter]>::len).max().unwrap_or(0);
        let mut start = 0;
        while start < self.twice.len() / 2 {
            let run = self.twice[start..].iter().take_while(|&&x| x == self.twice[start]).count();
            if run == longest {
                meter.take_steps(self.compare(Rotation { labelling: 0, start }, 0, naming))?;
            }
            start += run;
        }
        Ok(())
    }

    fn compare_ties_again(
        &mut self,
        prefix: usize,
        labellings: &Labellings,
        naming: &mut Naming,
        meter: &mut Meter<'_>,
    ) -> Result<(), Halt> {
        let earlier_ties = std::mem::take(&mut self.ties);
        self.start_round(prefix);
        for group in earlier_ties.chunk_by(|one, other| one.labelling == other.labelling) {
            labellings.adopt(group[0].labelling, naming);
            for &rotation in group {
                meter.take_steps(self.compare(rotation, labellings.named(), naming))?;
            }
        }
        Ok(())
    }

    /// Compares a rotation with the least prefix so far, and returns how many steps that took. The first `named`
    /// generators of the naming are those of the rotation's labelling.
    #[inline]
    fn compare(&mut self, rotation: Rotation, named: usize, naming: &mut Naming) -> usize {
        naming.keep_first(named);
        let prefix = self.least.len();
        let letters = &self.twice[rotation.start..][..prefix];
        let mut agreeing = 0;
        while agreeing < prefix && naming.next_name(letters[agreeing]) == self.least[agreeing] {
            naming.name(letters[agreeing]);
            agreeing += 1;
        }
        if agreeing < prefix {
            if naming.next_name(letters[agreeing]) > self.least[agreeing] {
                return agreeing + 1;
            }
            for (name, &x) in self.least[agreeing..].iter_mut().zip(&letters[agreeing..]) {
                *name = naming.name(x);
            }
            self.ties.clear();
        }
        self.ties.push(rotation);
        prefix
    }

    /// Drops the ties that start in the middle of a square uu, which keeps a power or a near power from taking
    /// quadratic time. Under any labelling, the rotation there lies between those at the two ends of the square.
    fn drop_middles_of_squares(&mut self) {
        if self.ties.len() == 1 {
            return;
        }
        let prefix = self.least.len();
        let mut last_starts = FxHashMap::default();
        self.ties.retain(|tie| {
            let letters = &self.twice[tie.start..][..prefix];
            match last_starts.insert((tie.labelling, letters), tie.start) {
                Some(last_start) => tie.start - last_start > prefix,
                None => true,
            }
        });
    }
}
