//! Turns the names in a line into letters, against a declared alphabet or by collecting those that occur.

use rustc_hash::FxHashMap;

use crate::notation::cursor::Cursor;
use crate::notation::dialect::{NameRule, Rules};
use crate::notation::names::{Alphabet, Key, Name};
use crate::notation::read::alphabet::{Found, Group, names_that_occur, not_among};
use crate::notation::read::doubts::{Sign, SignKind};
use crate::notation::report::{Parsed, too_many_generators};
use crate::{Letter, MAX_RANK};

/// Letters that come with their bar in one character.
const BARRED: [(char, &str); 7] = [('ā', "a"), ('ē', "e"), ('ḡ', "g"), ('ī', "i"), ('ō', "o"), ('ū', "u"), ('ȳ', "y")];

pub struct Symbols<'a> {
    rules: Rules,
    group: Group<'a>,
    inverses: &'a FxHashMap<&'a str, Letter>,
    /// The generators that have occurred. Until `finish`, they are numbered in this order.
    found: Vec<Found<'a>>,
    numbers: FxHashMap<Key<'a>, u16>,
    /// The place of the first capital that stands for an inverse, and whether some name was not one.
    first_capital: Option<usize>,
    has_small_letters: bool,
    /// The text has no generated name before this place.
    searched: usize,
    /// How many exponents the parser is in.
    pub exponent_depth: usize,
}

impl<'a> Symbols<'a> {
    pub fn new(rules: Rules, group: Group<'a>, inverses: &'a FxHashMap<&'a str, Letter>) -> Self {
        Self {
            rules,
            group,
            inverses,
            found: Vec::new(),
            numbers: FxHashMap::default(),
            first_capital: None,
            has_small_letters: false,
            searched: 0,
            exponent_depth: 0,
        }
    }

    pub fn are_declared(&self) -> bool {
        self.group.names.is_some()
    }

    pub fn is_known_to_lack(&self, name: &str) -> bool {
        self.group.names.is_some_and(|alphabet| alphabet.letter(name).is_none())
    }

    /// Whether each character of the text is a declared generator that needs no joint.
    pub fn spell(&self, text: &str) -> bool {
        self.rules.names == NameRule::Letter
            && self.are_declared()
            && text.chars().all(|c| !self.is_known_to_lack(&c.to_string()))
    }

    pub fn has_capitals(&self) -> bool {
        self.first_capital.is_some()
    }

    pub fn first_undeclared_capital(&self) -> Option<usize> {
        self.first_capital.filter(|_| !self.are_declared())
    }

    pub fn are_all_capitals(&self) -> bool {
        !self.has_small_letters && !self.are_declared()
    }

    /// Takes the name at the cursor, if there is one, and returns the provisional code of its letter.
    #[inline]
    pub fn take(&mut self, cursor: &mut Cursor<'a>) -> Parsed<Option<u16>> {
        let at = cursor.at;
        let code = self.take_name(cursor)?;
        if code.is_none()
            && let Some((_, plain)) = BARRED.into_iter().find(|&(barred, _)| cursor.eat_if(|c| c == barred).is_some())
        {
            let code = self.take_name(&mut Cursor::new(plain)).map_err(|remark| remark.moved_to(at))?;
            self.has_small_letters = true;
            return Ok(code.map(|code| code ^ 1));
        }
        if let Some(code) = code {
            if code % 2 == 0 {
                self.has_small_letters = true;
            } else if self.rules.names == NameRule::Letter {
                self.first_capital.get_or_insert(at);
            }
        }
        Ok(code)
    }

    #[inline]
    fn take_name(&mut self, cursor: &mut Cursor<'a>) -> Parsed<Option<u16>> {
        if let Some(alphabet) = self.group.names {
            return self.take_declared(cursor, alphabet);
        }
        let Some(name) = self.name_at(*cursor) else { return Ok(None) };
        let next = self.found.len() as u16;
        let number = *self.numbers.entry(name.key).or_insert(next);
        if number == next {
            if self.found.len() == MAX_RANK {
                return too_many_generators(cursor.at);
            }
            self.found.push(Found { name, at: cursor.at, is_only_in_exponents: true, is_repeated: false });
        }
        let found = &mut self.found[usize::from(number)];
        found.is_only_in_exponents &= self.exponent_depth > 0;
        found.is_repeated |= number != next;
        cursor.at += name.text.len();
        Ok(Some(2 * number + u16::from(name.capital)))
    }

    #[inline]
    fn name_at(&mut self, cursor: Cursor<'a>) -> Option<Name<'a>> {
        let text = cursor.rest();
        if self.rules.names == NameRule::Identifier {
            return Name::identifier(text);
        }
        let simple = Name::simple(text).filter(|name| !is_barred(name.key.stem));
        let may_go_on = simple.is_none_or(|name| !text[name.text.len()..].starts_with(['*', '^', ' ']));
        if may_go_on && cursor.at >= self.searched && self.rules.knows_code() {
            if let Some(generated) = Name::generated(text) {
                return Some(generated);
            }
            self.searched = cursor.at + Name::identifier(text).map_or(0, |name| name.text.len());
        }
        simple
    }

    fn take_declared(&self, cursor: &mut Cursor<'a>, alphabet: &Alphabet) -> Parsed<Option<u16>> {
        let text = cursor.rest();
        let (letter, length) = if self.rules.names == NameRule::Identifier {
            let Some(name) = Name::identifier(text) else { return Ok(None) };
            match self.inverses.get(name.text).copied().or_else(|| alphabet.generator(name.text)) {
                Some(letter) => (letter, name.text.len()),
                None => return not_among(cursor.at, name.text, alphabet),
            }
        } else {
            match alphabet.letter_at(text) {
                Some(found) => found,
                None if text.starts_with(is_barred) || Name::simple(text).is_none() => return Ok(None),
                None => return undeclared(*cursor, alphabet),
            }
        };
        cursor.at += length;
        Ok(Some(letter.0))
    }

    /// The signs that some name is no generator. `variables` are the left sides of equations, in their order.
    pub fn signs(&self, variables: &[Cursor<'a>]) -> Vec<Sign<'a>> {
        let mut signs = Vec::new();
        for found in &self.found {
            if found.is_only_in_exponents {
                signs.push(Sign { kind: SignKind::OnlyInExponents, at: found.at, text: found.name.text });
            }
            let variable = variables.get(variables.partition_point(|variable| variable.end() <= found.at));
            if let Some(&variable) = variable.filter(|variable| !found.is_repeated && variable.at <= found.at) {
                signs.push(SignKind::NamedWord.at(variable));
            }
        }
        signs
    }

    /// The names that occur, the alphabet, and for each provisional generator the code of its letter there.
    ///
    /// With `capitals_are_names`, the names are all capitals, and are the generators and not their inverses.
    pub fn finish(&self, capitals_are_names: bool) -> Parsed<(Alphabet, Alphabet, Vec<u16>)> {
        let occurring = names_that_occur(&self.found, capitals_are_names);
        let (alphabet, letters) = self.group.alphabet_of(&self.found, &occurring, self.rules)?;
        Ok((occurring, alphabet, letters))
    }
}

#[inline]
fn is_barred(c: char) -> bool {
    !c.is_ascii() && BARRED.iter().any(|&(barred, _)| barred == c)
}

fn undeclared<T>(mut cursor: Cursor<'_>, alphabet: &Alphabet) -> Parsed<T> {
    let at = cursor.at;
    let name = match Name::simple(cursor.rest()) {
        Some(name) if alphabet.names().all(|name| Name::simple(&name).is_some_and(|simple| simple.text == name)) => {
            name.text
        }
        _ => cursor.eat_while(|c| c.is_alphanumeric() || "_.$\\".contains(c)),
    };
    not_among(at, name, alphabet)
}
