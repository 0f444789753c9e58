//! `FromStr` and `Display` for the types that keep no names, where `c`, `x3` and `[3]` are all the third generator.

use std::fmt;
use std::str::FromStr;

use super::names::Name;
use super::problem::{FirstIndex, Naming};
use super::report::{ParseError, Remark, too_many_generators};
use super::{Alphabet, Map, Notation, Problem, Reader};
use crate::{Automorphism, CyclicTuple, CyclicWord, Letter, MAX_RANK, Word};

/// Where a name puts its generator among `a, b, c, …`.
pub(super) struct Place {
    /// Counted from 0.
    pub number: u64,
    pub is_capital: bool,
}

/// What a generator such as the `A` of `A*B^-1` becomes when it gets a number.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Capitals {
    AreGenerators,
    /// A type that keeps no names reads `A` as the inverse of `a` in every text.
    AreInverses,
}

impl Problem {
    /// Numbers the generators by their names. Those that were declared, and names that say no number, keep their order.
    pub(super) fn into_standard(self, capitals: Capitals) -> Result<Self, ParseError> {
        let in_order = || (0..self.rank() as u64).map(|number| Place { number, is_capital: false }).collect();
        let places: Vec<Place> = self.places_by_name().unwrap_or_else(in_order);
        let rank = places.iter().map(|place| place.number + 1).max().unwrap_or(0);
        if rank > MAX_RANK as u64 {
            return too_many_generators(0).map_err(|remark| ParseError::new(*remark, ""));
        }
        let is_inverse = |place: &Place| place.is_capital && capitals == Capitals::AreInverses;
        let letter = |place: &Place| Letter::from_index(2 * place.number as usize + usize::from(is_inverse(place)));
        let letters: Vec<Letter> = places.iter().map(letter).collect();
        Ok(self.renamed(&letters, Notation::standard(rank as usize)))
    }

    /// The place of each generator, if their names give each a number of its own.
    pub(super) fn places_by_name(&self) -> Option<Vec<Place>> {
        if matches!(self.declared.naming, Naming::Presented | Naming::Given) && !self.notation.is_tietze() {
            return None;
        }
        let texts: Vec<_> = self.notation.alphabet.names().collect();
        let mut places = Vec::new();
        for text in &texts {
            places.push(if self.notation.is_tietze() {
                Place { number: text.parse::<u64>().ok()? - 1, is_capital: false }
            } else {
                place(&Name::whole(text)?, &Name::whole(&texts[0])?, self.declared.first_index)?
            });
        }
        // Under GAP's rules `a` and `A` are two generators, which must not get one number.
        let mut numbers: Vec<u64> = places.iter().map(|place| place.number).collect();
        numbers.sort_unstable();
        numbers.dedup();
        (numbers.len() == places.len()).then_some(places)
    }
}

/// `first` is the first name of the alphabet.
fn place(name: &Name<'_>, first: &Name<'_>, first_index: FirstIndex) -> Option<Place> {
    let number = match (name.key.index, first.key.index) {
        (None, None) if name.key.stem.is_ascii_lowercase() => u64::from(name.key.stem) - u64::from('a'),
        (Some(index), Some(lowest)) if name.with_index(index) == name.text && name.key.is_akin_to(first.key) => {
            index.checked_sub(if first_index == FirstIndex::Zero { 0 } else { lowest.min(1) })?
        }
        _ => return None,
    };
    Some(Place { number, is_capital: name.capital })
}

impl FromStr for CyclicTuple {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(text.parse::<Problem>()?.into_standard(Capitals::AreInverses)?.into())
    }
}

/// Keeps no names: see [`Word`].
impl FromStr for Word {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        only_word(text.parse::<Problem>()?.into_standard(Capitals::AreInverses)?, text)
    }
}

impl Alphabet {
    /// Reads one word in these generators. Unlike with `str::parse`, a name is the same generator in every text.
    ///
    /// # Errors
    /// If the text is not one word in these generators.
    ///
    /// ```
    /// let names: fg_core::Alphabet = "x0, x1".parse()?;
    /// assert_ne!(names.parse_word("x0")?, names.parse_word("x1")?);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn parse_word(&self, text: &str) -> Result<Word, ParseError> {
        let problem = Reader::new().generators(self.clone()).read(text)?;
        if problem.declared.naming == Naming::Presented && problem.notation.alphabet != *self {
            return Err(ParseError::new(Remark::new(0, "this presentation has generators of its own"), text));
        }
        only_word(problem, text)
    }
}

fn only_word(mut problem: Problem, text: &str) -> Result<Word, ParseError> {
    match problem.words.len() {
        1 => Ok(problem.words.remove(0)),
        count => Err(ParseError::new(Remark::new(0, format!("expected one word, found {count}")), text)),
    }
}

/// Reads a [`Map`] and keeps no names, as for a [`Word`].
impl FromStr for Automorphism {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        if text.is_empty() {
            return Ok(Self::identity(0));
        }
        let map = Map { pairs: text.parse::<Map>()?.pairs.into_standard(Capitals::AreInverses)? };
        Self::from_images(map.images()).map_err(|error| ParseError::new(Remark::new(0, error.to_string()), text))
    }
}

/// Writes `a -> ab, b -> a`, or Tietze lists above rank 26.
impl fmt::Display for Automorphism {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Notation::standard(self.rank()).format_map(self.images()))
    }
}

impl FromStr for CyclicWord {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        text.parse::<Word>().map(Self::from)
    }
}

/// Writes letters (`abAB`), or a Tietze list if there is a generator beyond `z`.
impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Notation::standard(self.rank()).format_word(self))
    }
}

impl fmt::Display for CyclicWord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&**self, f)
    }
}

/// Writes letters (`aab, b`), or Tietze lists above rank 26.
impl fmt::Display for CyclicTuple {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Notation::standard(self.rank()).format(self.words()))
    }
}

impl fmt::Debug for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Debug for CyclicWord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
