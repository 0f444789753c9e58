//! Gives names their Tietze numbers, where a problem in names meets one in numbers.
//!
//! A number is a place in the alphabet. If the names were declared, that settles it. If they were merely found, there
//! are two ways to count them: `c` and `f3` have *their own place*, which is the third, but `x, y` and `s, t` are first
//! and second *in order*.

use crate::notation::names::{Alphabet, LetterSet, Name, Stem};
use crate::notation::problem::{FirstIndex, Naming};
use crate::notation::read::doubts::names::program_counting_from_zero;
use crate::notation::report::{Doubt, ParseError, Remark, Setting, Warning, quoted, too_many_generators};
use crate::notation::style::Spelling;
use crate::notation::{Notation, Problem};
use crate::{Letter, MAX_RANK};

/// Letters from this place on are more often a group's first generators than its later ones.
const LATE_LETTERS: u64 = 10;

/// The two problems in one group, where one of them is in Tietze notation. Both get the notation of the first.
pub fn align(first: Problem, second: Problem) -> Result<(Problem, Problem), ParseError> {
    let first_has_numbers = first.notation.is_tietze();
    let (named, numbered) = if first_has_numbers { (second, first) } else { (first, second) };
    let numbers = numbered.own_places().unwrap_or_default();
    let (named, doubt) = in_their_places(named, &numbers)?;
    let notation_of_numbers = numbered.notation.clone();
    let numbered = numbered.into_standard()?;

    let rank = named.rank().max(numbered.rank());
    let (first, mut second, notation) = if first_has_numbers {
        (numbered, named, notation_of_numbers.with_alphabet(Notation::tietze(rank).alphabet))
    } else {
        let notation = named.notation.with_rank(rank);
        (named, numbered, notation)
    };
    if let Some(warning) = doubt {
        second.warn(warning);
    }
    Ok((Problem { notation: notation.clone(), ..first }, Problem { notation, ..second }))
}

/// The problem in an alphabet whose k-th name has the number k, and the doubt about that. `numbers` has those that the
/// other problem uses, counted from 0 and rising.
fn in_their_places(named: Problem, numbers: &[u64]) -> Result<(Problem, Option<Warning>), ParseError> {
    let Some(&highest) = numbers.last().filter(|_| named.rank() > 0) else { return Ok((named, None)) };
    if named.declared.has_whole_basis() {
        let doubt = named.doubt_about_first_index();
        return Ok((named, doubt));
    }
    let in_order = named.places_in_order();
    let is_late = |own: &Vec<u64>| {
        !named.notation.alphabet.single_letters().is_empty() && own[0] >= LATE_LETTERS.max(highest + 1)
    };
    let Some(own) = named.own_places().filter(|own| !is_late(own)) else {
        let doubt = counted(&named.notation.alphabet, &in_order, 0);
        return Ok((named.into_order(highest as usize + 1), Some(doubt)));
    };
    // The other way of counting matters if it has room for the numbers, and gives one of them to another name.
    let has_room = in_order.last().is_some_and(|&last| highest <= last);
    let is_used = |place: &u64| numbers.binary_search(place).is_ok();
    let differs = |&g: &usize| own[g] != in_order[g] && (is_used(&own[g]) || is_used(&in_order[g]));
    let doubt = match (0..own.len()).find(differs).filter(|_| has_room) {
        Some(generator) => Some(counted(&named.notation.alphabet, &own, generator)),
        None => named.doubt_about_first_index(),
    };
    Ok((named.into_own_places(&own)?, doubt))
}

/// The warning that this generator was given its place among these.
fn counted(names: &Alphabet, places: &[u64], generator: usize) -> Warning {
    let (name, number) = (quoted(&names.name(generator)), places[generator] + 1);
    let message = format!("'{name}' was taken to be generator number {number}: declare the generators to be sure");
    Warning::about_the_whole(Doubt::Numbering, message)
}

impl Problem {
    /// The place from 0 that each generator's name gives it, if each is a small letter, a number, or of one stem.
    fn own_places(&self) -> Option<Vec<u64>> {
        let places = self.places_by_name()?;
        places.iter().map(|place| (!place.is_inverse).then_some(place.number)).collect()
    }

    /// The places from 0 of the generators in their order, where `x`, `y` and `z` keep theirs among those three.
    fn places_in_order(&self) -> Vec<u64> {
        match self.letters_among_xyz() {
            Some(letters) => letters.places().map(|place| u64::from(place + b'a' - b'x')).collect(),
            None => (0..self.rank() as u64).collect(),
        }
    }

    fn letters_among_xyz(&self) -> Option<LetterSet> {
        let letters = self.notation.alphabet.single_letters();
        (!letters.is_empty() && letters.is_within(LetterSet::of("xyz"))).then_some(letters)
    }

    /// Whether the generators are among `x`, `y` and `z`, which count as the first three.
    pub(in crate::notation) fn is_in_xyz(&self) -> bool {
        self.letters_among_xyz().is_some()
    }

    /// The problem with its generators at their places in order. `x`, `y` and `z` are filled up to the `rank`.
    pub(in crate::notation) fn into_order(self, rank: usize) -> Self {
        if !self.is_in_xyz() {
            return self;
        }
        let places = self.places_in_order();
        let rank = places.last().map_or(0, |&last| last as usize + 1).max(rank);
        let names = Alphabet::of(["x", "y", "z"].into_iter().take(rank).map(String::from).collect());
        self.moved_to(&places, names)
    }

    /// The problem with its generators at their own places, and with like names for the places between.
    fn into_own_places(self, places: &[u64]) -> Result<Self, ParseError> {
        let rank = places.iter().max().map_or(0, |&last| last.saturating_add(1));
        if rank > MAX_RANK as u64 {
            return too_many_generators(0).map_err(|remark| ParseError::new(*remark, ""));
        }
        let first_name = self.notation.alphabet.name(0);
        let names = match Name::whole(&first_name).and_then(|name| Some((name, name.key.index?))) {
            Some((model, index)) => {
                let start = index - places[0];
                Alphabet::of((start..start + rank).map(|index| model.with_index(index)).collect())
            }
            None => Alphabet::letters(rank as usize),
        };
        Ok(self.moved_to(places, names))
    }

    fn moved_to(self, places: &[u64], names: Alphabet) -> Self {
        let letters: Vec<Letter> = places.iter().map(|&place| Letter::of_generator(place as usize)).collect();
        let notation = self.notation.with_alphabet(names);
        self.renamed(&letters, notation)
    }

    /// The warning that `x1` or `g1` was taken for the first generator, where Sage or Regina may have printed it.
    pub(in crate::notation) fn doubt_about_first_index(&self) -> Option<Warning> {
        let names = &self.notation.alphabet;
        let stem: Stem = names.stem().filter(|_| names.rank() > 0)?;
        let program = program_counting_from_zero(stem)?;
        // SnapPy writes `x1X2`, with no joint, and counts from 1.
        let is_snappy = matches!(self.notation.spelling, Spelling::Names(product) if product.joint.is_empty() && !product.is_joint_guessed);
        let is_open = self.declared.first_index == FirstIndex::Unknown && self.declared.naming == Naming::Found;
        if !is_open || is_snappy || names.name(0) == stem.name(0) {
            return None;
        }
        let remark = Remark::new(0, format!("'{}' was taken to be the first generator", stem.name(1)));
        Some(Warning::new(remark.remedy("to count from 0", Setting::Dialect(program)).doubt(Doubt::Numbering), ""))
    }
}
