//! Reads a list of generators, in which `a .. d` and `x_1, \ldots, x_5` are ranges.

use std::str::FromStr;

use rustc_hash::FxHashSet;

use super::alphabet::{Alphabet, Names};
use super::family::{Family, Stem};
use super::name::{Name, is_digit, is_letter};
use crate::MAX_RANK;
use crate::notation::cursor::{Cursor, TEX_SIZES, is_space};
use crate::notation::report::{ParseError, Parsed, fault, quoted, too_many_generators};

const EXPECTED_NAMES: &str = "expected names such as a, x1 or alpha, with commas or spaces between them";

const DOTS: [&str; 6] = ["...", "..", "…", "\\ldots", "\\cdots", "\\dots"];

/// Reads names with commas or spaces between them. `a .. d` and `x1 .. x30` are ranges.
impl FromStr for Alphabet {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::read(Cursor::new(text)).map_err(|remark| ParseError::new(*remark, text))
    }
}

impl Alphabet {
    /// The generators with these names. Each is taken as it is, so words in a name such as `a b` cannot be read back.
    ///
    /// # Errors
    /// If a name is empty or repeated, or there are more than [`MAX_RANK`].
    ///
    /// ```
    /// assert_eq!(fg_core::Alphabet::new(["mu", "la"])?, "mu, la".parse()?);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn new(names: impl IntoIterator<Item = impl Into<String>>) -> Result<Self, ParseError> {
        let mut list = List::default();
        for name in names {
            list.add(name.into(), 0).map_err(|remark| ParseError::new(*remark, ""))?;
        }
        Ok(Self::of(list.names))
    }

    /// The names of a list that has no range in it, if they are of one family.
    pub(in crate::notation) fn of_listed_family(text: &str) -> Option<Self> {
        let names = text.as_bytes().split(|byte| matches!(byte, b',' | b' ' | b'\n')).filter(|name| !name.is_empty());
        Family::of_names(names).filter(|family| family.stem != Stem::Number).map(|family| Self(Names::Family(family)))
    }

    pub(in crate::notation) fn read(mut cursor: Cursor<'_>) -> Parsed<Self> {
        if let Some(alphabet) = Self::of_listed_family(cursor.rest()) {
            return Ok(alphabet);
        }
        let mut list = List::default();
        loop {
            let mut after_dots = false;
            skip_separators(&mut cursor);
            while DOTS.iter().any(|dots| cursor.eat(dots)) {
                after_dots = true;
                skip_separators(&mut cursor);
            }
            if cursor.is_empty() && !after_dots {
                return Ok(Self::of(list.names));
            }
            let start = cursor.at;
            let name = take_name(&mut cursor)?;
            let new = if after_dots {
                list.names.last().and_then(|first| range(first, name))
            } else {
                Some(vec![name.into()])
            };
            let Some(new) = new else {
                return fault(start, "this does not end a range of names", "a range is a .. d or x1 .. x9");
            };
            for name in new {
                list.add(name, start)?;
            }
        }
    }
}

/// The names so far.
#[derive(Default)]
struct List {
    names: Vec<String>,
    seen: FxHashSet<String>,
}

impl List {
    /// `at` is the name's place in its text.
    fn add(&mut self, name: String, at: usize) -> Parsed<()> {
        if name.is_empty() {
            return fault(at, "a generator has an empty name", "");
        }
        if !self.seen.insert(name.clone()) {
            return fault(at, format!("the generator '{}' is declared twice", quoted(&name)), "");
        }
        if self.names.len() == MAX_RANK {
            return too_many_generators(at);
        }
        self.names.push(name);
        Ok(())
    }
}

fn skip_separators(cursor: &mut Cursor<'_>) {
    while cursor.skip_spaces() || cursor.eat(",") {}
}

/// Takes one name, which may be in quotes.
fn take_name<'a>(cursor: &mut Cursor<'a>) -> Parsed<&'a str> {
    let quote = cursor.eat_if(|c| c == '"' || c == '\'');
    let start = cursor.at;
    let is_command = cursor.eat("\\");
    if cursor.eat_if(|c| is_letter(c) || !is_command && "$_".contains(c)).is_none() {
        return cursor.unexpected(EXPECTED_NAMES);
    }
    let is_part = |c: char| is_letter(c) || is_digit(c) || "_.{}'′".contains(c) && Some(c) != quote;
    while !cursor.rest().starts_with("..") && cursor.eat_if(is_part).is_some() {}
    let mut ahead = *cursor;
    if ahead.eat("[") && ahead.decimal().is_some() && ahead.eat("]") {
        *cursor = ahead;
    }
    let name = cursor.since(start);
    if TEX_SIZES.iter().any(|size| Cursor::new(name).eat_whole(size)) {
        return fault(start, "this is the size of a bracket in TeX, and no name", EXPECTED_NAMES);
    }
    cursor.eat_if(|c| Some(c) == quote);
    if cursor.peek().is_some_and(|c| !is_space(c) && !",.…\\".contains(c)) {
        return cursor.unexpected(EXPECTED_NAMES);
    }
    Ok(name)
}

/// The names after `first`, up to `last` or to one more than a group may have.
fn range(first: &str, last: &str) -> Option<Vec<String>> {
    let (first, last) = (Name::any(first)?, Name::any(last)?);
    let names: Vec<String> = match (first.key.index, last.key.index) {
        (Some(i), Some(j)) if first.key.is_akin_to(last.key) => {
            (i..=j).skip(1).take(MAX_RANK).map(|index| first.with_index(index)).collect()
        }
        (None, None) if first.text.len() == 1 && last.text.len() == 1 && first.capital == last.capital => {
            (first.text.chars().next()?..=last.text.chars().next()?).skip(1).map(String::from).collect()
        }
        _ => return None,
    };
    (!names.is_empty()).then_some(names)
}
