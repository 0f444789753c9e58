//! Normal forms of a set of relators, whose words may also be reordered and inverted.
//!
//! The form is built word by word. A *candidate* is a labelling that gives the least words so far, together with the words
//! that it has used for them. Each candidate offers each of its next words, in both directions and at each rotation, and
//! those that tie for the least become the next candidates.

use std::cmp::{Ordering, Reverse};
use std::ops::Range;

use fg_core::{CyclicTuple, CyclicWord, Letter};
use rustc_hash::FxHashSet;

use super::labellings::Labellings;
use super::naming::{Name, Naming};
use super::rotations::Rotations;
use super::short;
use crate::meter::{Halt, Meter};
use crate::packed::Packer;
use crate::search::Normal;

/// So many candidates are worth looking for symmetries among.
const MANY_CANDIDATES: usize = 64;

/// That search goes on only if this many candidates at its start have shown a symmetry.
const TRIAL: usize = 8;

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
    /// The places of the words that are not the identity and not [pooled](Self::pool_powers), shortest first.
    places: Vec<usize>,
    /// For each generator, whether it occurs in more than one of those words.
    is_shared: Vec<bool>,
    form: Partial,
    normal: Normal,
}

/// The first words of a normal form, and the candidates that give them.
#[derive(Default)]
struct Partial {
    /// The words one after another, and the length of each.
    names: Vec<Name>,
    lengths: Vec<usize>,
    labellings: Labellings,
    /// For each candidate in turn, a flag for each entry of `places` that says whether it has used that word.
    is_used: Vec<bool>,
    /// The same flags for the next candidates, while those are being found.
    offered: Vec<bool>,
}

/// A word's claim to come next. The words with the least claim are compared letter by letter.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Claim {
    is_apart: bool,
    new_letters: usize,
    length: usize,
}

impl RelatorNormalizer {
    pub fn new(order: Order) -> Self {
        let (naming, rotations, form, normal) = Default::default();
        Self { order, naming, rotations, places: Vec::new(), is_shared: Vec::new(), form, normal }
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
        self.places.clear();
        self.places.extend(0..words.len());
        self.places.sort_by_key(|&place| words[place].len());
        let pooled = self.pool_powers(tuple, &mut form);
        self.find_shared_generators(tuple);
        form.is_used.clear();
        form.is_used.resize(self.places.len(), false);

        for done in 0..self.places.len() {
            self.add_word(words, &mut form, done + 1 < self.places.len(), meter)?;
            if form.labellings.count() >= MANY_CANDIDATES {
                self.drop_symmetric_candidates(words, &mut form, done + 1, meter)?;
            }
        }
        form.labellings.adopt(0, &mut self.naming);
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

    /// Starts the form with the identities, and with the powers of generators that are shorter than all other words.
    /// Returns the generators of those powers.
    ///
    /// Generators with the same powers can be exchanged and inverted freely so far. They become a pool, and get their
    /// names only when a later word needs them. So k relators such as x² cost no 2ᵏ·k! candidates.
    fn pool_powers(&mut self, tuple: &CyclicTuple, form: &mut Partial) -> Vec<usize> {
        let word = |place: &usize| &tuple.words()[*place];
        let is_power = |word: &CyclicWord| word.letters().all(|x| Some(x) == word.get(0));
        let limit = self.places.iter().map(word).find(|word| !is_power(word)).map_or(usize::MAX, |word| word.len());
        let powers: Vec<&CyclicWord> = self.places.iter().map(word).take_while(|word| word.len() < limit).collect();
        if powers.is_empty() {
            return Vec::new();
        }
        self.places.drain(..powers.len());

        // A generator comes early if its powers are short, and then if they are many.
        let mut exponents = vec![Vec::new(); tuple.rank()];
        for power in &powers {
            match power.get(0) {
                Some(x) => exponents[x.generator()].push(Reverse(power.len())),
                None => form.lengths.push(0),
            }
        }
        let mut generators: Vec<usize> = (0..tuple.rank()).collect();
        generators.sort_by_key(|&generator| Reverse(&exponents[generator]));
        self.naming.set_pools(&Vec::from_iter(generators.chunk_by(|&g, &h| exponents[g] == exponents[h])));
        generators.retain(|&generator| !exponents[generator].is_empty());

        let mut named_powers = Vec::new();
        for (number, &generator) in generators.iter().enumerate() {
            named_powers.extend(exponents[generator].iter().map(|&Reverse(length)| (length, 2 * number as Name)));
        }
        named_powers.sort_unstable();
        for (length, name) in named_powers {
            form.names.extend(std::iter::repeat_n(name, length));
            form.lengths.push(length);
        }
        generators
    }

    fn find_shared_generators(&mut self, tuple: &CyclicTuple) {
        let mut first_place = vec![None; tuple.rank()];
        self.is_shared.clear();
        self.is_shared.resize(tuple.rank(), false);
        for &place in &self.places {
            for generator in tuple.words()[place].letters().map(Letter::generator) {
                self.is_shared[generator] |= *first_place[generator].get_or_insert(place) != place;
            }
        }
    }

    /// Adds the least next word to the form. All the ways to get it go on if it `keeps_ties`, and otherwise just one.
    fn add_word(
        &mut self,
        words: &[CyclicWord],
        form: &mut Partial,
        keeps_ties: bool,
        meter: &mut Meter<'_>,
    ) -> Result<(), Halt> {
        let (count, start) = (self.places.len(), form.names.len());
        let mut best_claim = None;
        for candidate in 0..form.labellings.count() {
            let flags = candidate * count..(candidate + 1) * count;
            let Some((claim, entries)) = self.next_words(words, form, candidate, meter)? else { continue };
            match best_claim.map_or(Ordering::Less, |best| claim.cmp(&best)) {
                Ordering::Greater => continue,
                Ordering::Less => form.names.truncate(start),
                Ordering::Equal => {}
            }
            best_claim = Some(claim);
            for (entry, is_inverted) in entries.into_iter().flat_map(|entry| [(entry, false), (entry, true)]) {
                self.rotations.load(&words[self.places[entry]], is_inverted);
                self.rotations.find_least(&form.labellings, candidate..candidate + 1, &mut self.naming, meter)?;
                let is_first = form.names.len() == start;
                match if is_first { Ordering::Less } else { self.rotations.least().cmp(&form.names[start..]) } {
                    Ordering::Less => {
                        form.names.truncate(start);
                        form.names.extend_from_slice(self.rotations.least());
                        form.labellings.withdraw_offers();
                        form.offered.clear();
                    }
                    Ordering::Equal if keeps_ties => {}
                    _ => continue,
                }
                self.offer_ties(form, flags.clone(), entry, keeps_ties, meter)?;
            }
        }
        form.lengths.push(form.names.len() - start);
        form.labellings.take_offers(&mut self.naming);
        std::mem::swap(&mut form.is_used, &mut form.offered);
        Ok(())
    }

    /// The entries of `places` whose words have the least claim to come next for this candidate, and that claim.
    fn next_words(
        &mut self,
        words: &[CyclicWord],
        form: &Partial,
        candidate: usize,
        meter: &mut Meter<'_>,
    ) -> Result<Option<(Claim, Vec<usize>)>, Halt> {
        let is_used = &form.is_used[candidate * self.places.len()..][..self.places.len()];
        meter.take_steps(is_used.len() / 8 + form.labellings.steps_to_adopt())?;
        form.labellings.adopt(candidate, &mut self.naming);
        let mut best: Option<(Claim, Vec<usize>)> = None;
        for entry in (0..is_used.len()).filter(|&entry| !is_used[entry]) {
            let word = &words[self.places[entry]];
            let mut claim = Claim { is_apart: false, new_letters: 0, length: word.len() };
            if self.order == Order::Connected {
                meter.take_steps(word.len().div_ceil(4))?;
                claim.new_letters = word.letters().filter(|&x| !self.naming.has_name(x)).count();
                claim.is_apart = claim.new_letters == word.len();
            }
            match &mut best {
                Some((least, entries)) if claim == *least => entries.push(entry),
                Some((least, _)) if claim > *least && self.order == Order::Least => break,
                Some((least, _)) if claim > *least => {}
                _ => best = Some((claim, vec![entry])),
            }
        }
        Ok(best)
    }

    /// Offers the least rotations of the word at this entry as candidates. `flags` are those of the candidate before.
    fn offer_ties(
        &mut self,
        form: &mut Partial,
        flags: Range<usize>,
        entry: usize,
        keeps_ties: bool,
        meter: &mut Meter<'_>,
    ) -> Result<(), Halt> {
        for tie in 0..if keeps_ties { self.rotations.tie_count() } else { 1 } {
            self.rotations.adopt_tie(tie, &form.labellings, &mut self.naming);
            meter.take_steps(self.rotations.least().len() + flags.len() / 8)?;
            // Two candidates with the same names for the shared generators have the same words left, but for names.
            if form.labellings.offer(&self.naming, |x| self.is_shared[x.generator()], meter)? {
                let start = form.offered.len();
                form.offered.extend_from_slice(&form.is_used[flags.clone()]);
                form.offered[start + entry] = true;
            }
        }
        Ok(())
    }

    /// Finishes each candidate in one arbitrary way. Two that end in the same words differ by a symmetry of the relators,
    /// so one of them is enough. This keeps the commutators of n generators from taking 2ⁿ·n! candidates.
    fn drop_symmetric_candidates(
        &mut self,
        words: &[CyclicWord],
        form: &mut Partial,
        done: usize,
        meter: &mut Meter<'_>,
    ) -> Result<(), Halt> {
        let (count, mut endings, mut kept) = (self.places.len(), FxHashSet::default(), Vec::new());
        for candidate in 0..form.labellings.count() {
            if candidate == TRIAL && kept.len() == TRIAL {
                return Ok(());
            }
            let mut ending =
                Partial { is_used: form.is_used[candidate * count..][..count].to_vec(), ..Partial::default() };
            form.labellings.adopt(candidate, &mut self.naming);
            ending.labellings.settle(&self.naming);
            for _ in done..count {
                self.add_word(words, &mut ending, false, meter)?;
            }
            if endings.insert((ending.names, ending.lengths)) {
                kept.push(candidate);
            }
        }
        form.is_used = kept.iter().flat_map(|candidate| &form.is_used[candidate * count..][..count]).copied().collect();
        form.labellings.keep_only(&kept, &mut self.naming);
        Ok(())
    }
}
