//! Normal forms of a set of relators, whose words may also be reordered and inverted.
//!
//! The form is built word by word. A *candidate* is a labelling that gives the least words so far, together with the words
//! that it has used for them. Each candidate tries each word that may come next, in both directions and at each rotation,
//! and the tries that tie for the least word are the next candidates.
//!
//! Take the relators xy and yzz. The shorter comes first, as ab, and there are four candidates: a, b can be x, y or y, x or
//! their inverses in either order. Under those in which a is y^±1 the second word starts with a, so they win, with acc.

mod powers;
mod symmetries;

use std::cmp::Ordering;

use fg_core::{CyclicTuple, CyclicWord, Letter};

use super::labellings::Labellings;
use super::naming::{Name, Naming};
use super::rotations::Rotations;
use super::short;
use crate::meter::{Halt, Meter};
use crate::packed::Packer;
use crate::search::Normal;

/// So many candidates are worth looking for symmetries among.
const MANY_CANDIDATES: usize = 64;

/// Once all generators have names, so many words are quicker to sort than to add one by one.
const MANY_WORDS: usize = 5;

/// Which of the words that are left may come next.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Order {
    /// The shortest ones. This gives the least tuple, by which the canonical form is defined.
    Least,
    /// Of the words that have a named generator, those with the fewest new letters. This leaves far fewer ties.
    Connected,
}

/// Finds normal forms of relators. It keeps its memory from one tuple to the next.
pub(crate) struct RelatorNormalizer {
    order: Order,
    naming: Naming,
    rotations: Rotations,
    /// The places in the tuple of the words that are not the identity and not [pooled](Self::pool_powers), shortest first.
    /// Below, a word's *number* is its place in this list.
    places: Vec<usize>,
    /// How many generators occur in those words, and for each generator whether it occurs in more than one of them.
    occurring: usize,
    is_shared: Vec<bool>,
    /// The symmetries of this tuple that have been found.
    symmetries: Vec<Vec<Letter>>,
    form: Partial,
    normal: Normal,
}

/// The first words of a normal form, and the candidates that give them.
#[derive(Default)]
struct Partial {
    /// The words one after another, the length of each, and how many words are still to come.
    names: Vec<Name>,
    lengths: Vec<usize>,
    left: usize,
    /// The labelling of each candidate, and for each candidate in turn whether it has used each word.
    labellings: Labellings,
    is_used: Vec<bool>,
    /// The same for the next candidates, while those are being found.
    next_is_used: Vec<bool>,
}

/// The words with the least priority come next. Among those, the letters decide.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Priority {
    has_no_named_letter: bool,
    new_letters: usize,
    length: usize,
}

/// A candidate that tries the word with this number, in one direction.
#[derive(Clone, Copy)]
struct Try {
    candidate: usize,
    number: usize,
    is_inverted: bool,
}

impl Partial {
    /// Whether the candidate has used each word.
    fn used_by(&self, candidate: usize) -> &[bool] {
        let count = self.is_used.len() / self.labellings.count();
        &self.is_used[candidate * count..][..count]
    }
}

impl RelatorNormalizer {
    pub fn new(order: Order) -> Self {
        let (naming, rotations, places, occurring, is_shared, symmetries, form, normal) = Default::default();
        Self { order, naming, rotations, places, occurring, is_shared, symmetries, form, normal }
    }

    pub fn normal_form(&mut self, tuple: &CyclicTuple, meter: &mut Meter<'_>) -> Result<&Normal, Halt> {
        if self.order == Order::Least
            && let Some(steps) = short::normal_form(tuple, true, &mut self.normal)
        {
            meter.take_steps(steps)?;
            return Ok(&self.normal);
        }
        self.general_form(tuple, meter)
    }

    pub(super) fn general_form(&mut self, tuple: &CyclicTuple, meter: &mut Meter<'_>) -> Result<&Normal, Halt> {
        let words = tuple.words();
        let mut form = std::mem::take(&mut self.form);
        form.names.clear();
        form.lengths.clear();
        form.labellings.reset();
        self.naming.reset(tuple.rank());
        self.symmetries.clear();
        self.places.clear();
        self.places.extend(0..words.len());
        self.places.sort_by_key(|&place| words[place].len());
        let pooled = self.pool_powers(tuple, &mut form);
        self.survey_generators(tuple);
        form.left = self.places.len();
        form.is_used.clear();
        form.is_used.resize(form.left, false);

        self.finish(words, &mut form, true, meter)?;
        for generator in pooled {
            self.naming.name(Letter::of_generator(generator));
        }
        self.naming.write_labelling(&mut self.normal.labelling);
        let mut packer = Packer::new(&mut self.normal.key, form.names.len(), self.normal.labelling.len());
        let mut names = form.names.iter().map(|&name| usize::from(name));
        for &length in &form.lengths {
            packer.push(names.by_ref().take(length));
        }
        self.form = form;
        Ok(&self.normal)
    }

    fn survey_generators(&mut self, tuple: &CyclicTuple) {
        let mut first_place = vec![None; tuple.rank()];
        self.is_shared.clear();
        self.is_shared.resize(tuple.rank(), false);
        for &place in &self.places {
            for generator in tuple.words()[place].letters().map(Letter::generator) {
                self.is_shared[generator] |= *first_place[generator].get_or_insert(place) != place;
            }
        }
        self.occurring = first_place.iter().flatten().count();
    }

    /// Adds the words that are left, and leaves the naming at a labelling that gives them. Unless the form `keeps_ties`, just
    /// one candidate goes on at each step, and then the words need not be the least.
    fn finish(
        &mut self,
        words: &[CyclicWord],
        form: &mut Partial,
        keeps_ties: bool,
        meter: &mut Meter<'_>,
    ) -> Result<(), Halt> {
        while form.left > 0 {
            if form.left >= MANY_WORDS && form.labellings.named() == self.occurring {
                return self.finish_by_sorting(words, form, meter);
            }
            form.left -= 1;
            self.add_word(words, form, keeps_ties && form.left > 0, meter)?;
            if form.labellings.count() >= MANY_CANDIDATES {
                self.drop_symmetric_candidates(words, form, meter)?;
            }
        }
        form.labellings.adopt(0, &mut self.naming);
        Ok(())
    }

    /// With all generators named, a candidate has no choice left: each word takes its least spelling, and they are sorted.
    fn finish_by_sorting(
        &mut self,
        words: &[CyclicWord],
        form: &mut Partial,
        meter: &mut Meter<'_>,
    ) -> Result<(), Halt> {
        let mut best: Option<(Vec<Vec<Name>>, usize)> = None;
        for candidate in 0..form.labellings.count() {
            let mut spellings = Vec::new();
            for number in (0..self.places.len()).filter(|&number| !form.used_by(candidate)[number]) {
                self.rotate(words, form, Try { candidate, number, is_inverted: false }, meter)?;
                let forwards = self.rotations.least().to_vec();
                self.rotate(words, form, Try { candidate, number, is_inverted: true }, meter)?;
                spellings.push(forwards.min(self.rotations.least().to_vec()));
            }
            spellings.sort_unstable_by(|one, other| (one.len(), one).cmp(&(other.len(), other)));
            if best.as_ref().is_none_or(|(least, _)| spellings < *least) {
                best = Some((spellings, candidate));
            }
        }
        let (spellings, candidate) = best.expect("there is a candidate");
        form.lengths.extend(spellings.iter().map(Vec::len));
        form.names.extend(spellings.into_iter().flatten());
        form.labellings.adopt(candidate, &mut self.naming);
        Ok(())
    }

    /// Finds the least rotations of the word that is tried.
    fn rotate(&mut self, words: &[CyclicWord], form: &Partial, tried: Try, meter: &mut Meter<'_>) -> Result<(), Halt> {
        self.rotations.load(&words[self.places[tried.number]], tried.is_inverted);
        self.rotations.find_least(&form.labellings, tried.candidate..tried.candidate + 1, &mut self.naming, meter)
    }

    /// Adds the least next word to the form. All the ways to get it go on if it `keeps_ties`, and otherwise just one.
    fn add_word(
        &mut self,
        words: &[CyclicWord],
        form: &mut Partial,
        keeps_ties: bool,
        meter: &mut Meter<'_>,
    ) -> Result<(), Halt> {
        let start = form.names.len();
        for tried in self.tries(words, form, meter)? {
            self.rotate(words, form, tried, meter)?;
            let (word, least_so_far) = (self.rotations.least(), &form.names[start..]);
            let comparison = if least_so_far.is_empty() { Ordering::Less } else { word.cmp(least_so_far) };
            if comparison.is_lt() {
                form.names.truncate(start);
                form.names.extend_from_slice(word);
                form.labellings.withdraw_offers();
                form.next_is_used.clear();
            }
            if comparison.is_lt() || comparison.is_eq() && keeps_ties {
                self.make_candidates(form, tried, if keeps_ties { self.rotations.tie_count() } else { 1 }, meter)?;
            }
        }
        form.lengths.push(form.names.len() - start);
        form.labellings.take_offers(&mut self.naming);
        std::mem::swap(&mut form.is_used, &mut form.next_is_used);
        Ok(())
    }

    /// Each candidate with each of its unused words, as far as they have the least priority of all.
    fn tries(&mut self, words: &[CyclicWord], form: &Partial, meter: &mut Meter<'_>) -> Result<Vec<Try>, Halt> {
        let (mut tries, mut least) = (Vec::new(), None);
        for candidate in 0..form.labellings.count() {
            let is_used = form.used_by(candidate);
            meter.take_steps(is_used.len() / 8 + form.labellings.steps_to_adopt())?;
            form.labellings.adopt(candidate, &mut self.naming);
            for number in (0..is_used.len()).filter(|&number| !is_used[number]) {
                let priority = self.priority_of(&words[self.places[number]], meter)?;
                if least.is_none_or(|least| priority < least) {
                    least = Some(priority);
                    tries.clear();
                }
                if least == Some(priority) {
                    // Each try takes at least these steps, and paying for them now bounds the list.
                    meter.take_steps(priority.length)?;
                    tries.extend([false, true].map(|is_inverted| Try { candidate, number, is_inverted }));
                } else if self.order == Order::Least {
                    // The later words are longer still.
                    break;
                }
            }
        }
        Ok(tries)
    }

    fn priority_of(&self, word: &CyclicWord, meter: &mut Meter<'_>) -> Result<Priority, Halt> {
        if self.order == Order::Least {
            return Ok(Priority { has_no_named_letter: false, new_letters: 0, length: word.len() });
        }
        meter.take_steps(word.len().div_ceil(4))?;
        let new_letters = word.letters().filter(|&x| !self.naming.has_name(x)).count();
        Ok(Priority { has_no_named_letter: new_letters == word.len(), new_letters, length: word.len() })
    }

    /// Makes next candidates from so many of the least rotations of the word that has just been tried.
    fn make_candidates(
        &mut self,
        form: &mut Partial,
        tried: Try,
        ties: usize,
        meter: &mut Meter<'_>,
    ) -> Result<(), Halt> {
        let count = self.places.len();
        for tie in 0..ties {
            self.rotations.adopt_tie(tie, &form.labellings, &mut self.naming);
            meter.take_steps(self.rotations.least().len() + count / 8)?;
            // Two candidates with the same names for the shared generators have the same words left, but for names.
            if form.labellings.offer(&self.naming, |x| self.is_shared[x.generator()], meter)? {
                let start = form.next_is_used.len();
                form.next_is_used.extend_from_slice(&form.is_used[tried.candidate * count..][..count]);
                form.next_is_used[start + tried.number] = true;
            }
        }
        Ok(())
    }
}
