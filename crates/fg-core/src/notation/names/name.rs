//! One generator's name. There are three kinds:
//!
//! - *simple*: one letter with an optional index, such as `a`, `x12`, `x_{2}`, `x₂`, `F.1` or `\alpha`;
//! - *generated* by a program: `A_5.1`, `z[1]` or `_x1`;
//! - any *identifier*, such as `alpha`, where a program's rules say that names are whole.

use super::family::Stem;
use crate::notation::cursor::{Cursor, is_identifier};

/// Sorted by the place in the Greek alphabet.
#[rustfmt::skip]
pub const GREEK: [&str; 24] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu",
    "nu", "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
];

/// What the spellings of one generator and its inverse share. Keys sort in natural order: `x2` before `x10`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key<'a> {
    /// The first letter.
    pub stem: char,
    /// All that comes before the index, or nothing in a simple name.
    pub family: &'a str,
    pub index: Option<u64>,
    /// `x01` is not `x1`.
    leading_zeros: usize,
}

#[derive(Clone, Copy)]
pub struct Name<'a> {
    pub text: &'a str,
    pub key: Key<'a>,
    /// Whether this is the capital that stands for an inverse. The `F` of `F.1` is not.
    pub capital: bool,
}

/// The same letter in the other case, if going there and back gives the letter again.
fn other_case(c: char) -> Option<char> {
    let swap = |c: char| {
        let swapped: Vec<char> = if c.is_lowercase() { c.to_uppercase().collect() } else { c.to_lowercase().collect() };
        (swapped.len() == 1 && swapped[0] != c).then(|| swapped[0])
    };
    if c.is_ascii_alphabetic() { Some(char::from(c as u8 ^ 32)) } else { swap(c).filter(|&d| swap(d) == Some(c)) }
}

/// Raised and lowered letters are alphabetic too, but `aⁿ` is no product.
pub fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !matches!(c, 'ª' | 'º' | 'ʰ'..='˿' | 'ᴬ'..='ᶿ' | '⁰'..='ₜ')
}

pub(super) fn subscript(c: char) -> Option<u32> {
    ('₀'..='₉').contains(&c).then(|| u32::from(c) - u32::from('₀'))
}

pub(super) fn is_digit(c: char) -> bool {
    c.is_ascii_digit() || subscript(c).is_some()
}

impl<'a> Key<'a> {
    /// The same key with the index that comes next, if one does.
    fn with_digits(self, cursor: &mut Cursor<'_>) -> Option<Self> {
        let start = cursor.at;
        let index = cursor.decimal().or_else(|| cursor.number(subscript)).filter(|&index| index < u64::MAX)?;
        let zeros = cursor.since(start).chars().take_while(|&c| c == '0' || c == '₀').count();
        Some(Self { index: Some(index), leading_zeros: zeros - usize::from(index == 0), ..self })
    }

    /// The key of a simple name, which borrows nothing.
    pub fn simple(self) -> Option<Key<'static>> {
        let Self { stem, family, index, leading_zeros } = self;
        family.is_empty().then_some(Key { stem, family: "", index, leading_zeros })
    }

    /// The index of a simple name, unless it has leading zeros.
    pub fn plain_index(self) -> Option<u64> {
        self.index.filter(|_| self.family.is_empty() && self.leading_zeros == 0)
    }

    /// Whether the two differ in nothing but their indices.
    pub fn is_akin_to(self, other: Self) -> bool {
        (self.stem, self.family) == (other.stem, other.family)
    }
}

impl<'a> Name<'a> {
    /// The simple name at the start of the text.
    #[inline]
    pub fn simple(text: &'a str) -> Option<Self> {
        let mut cursor = Cursor::new(text);
        let stem = if cursor.eat("\\") {
            let command = cursor.eat_while(|c| c.is_ascii_alphabetic());
            let place = GREEK.iter().position(|&name| name == command)? as u32;
            // Unicode has a second sigma before σ.
            char::from_u32(u32::from('α') + place + u32::from(place >= 17))?
        } else {
            cursor.eat_if(|c| is_letter(c) || c == '$')?
        };
        let mut key = Key { stem, family: "", index: None, leading_zeros: 0 };
        let mut ahead = cursor;
        let dot = ahead.eat(".");
        let brace = !dot && ahead.eat("_") && ahead.eat("{");
        if let Some(indexed) = key.with_digits(&mut ahead)
            && (!brace || ahead.eat("}"))
        {
            (key, cursor) = (indexed, ahead);
        }
        let is_dotted = dot && key.index.is_some();
        if stem == '$' && !is_dotted {
            return None;
        }
        let small = other_case(stem).filter(|_| stem.is_uppercase() && !is_dotted);
        Some(Self { text: cursor.since(0), key: Key { stem: small.unwrap_or(stem), ..key }, capital: small.is_some() })
    }

    /// The generated name at the start of the text. `F.1` is simple.
    pub fn generated(text: &'a str) -> Option<Self> {
        let name = Self::identifier(text).filter(|name| name.key.index.is_some() && name.text.is_ascii())?;
        let family = name.key.family;
        (family.ends_with('[') || family.starts_with('_') || family.ends_with('.') && family.len() > 2).then_some(name)
    }

    /// The identifier at the start of the text, with the `.1` or `[1]` after it.
    pub fn identifier(text: &'a str) -> Option<Self> {
        let mut cursor = Cursor::new(text);
        let stem = cursor.eat_if(|c| is_letter(c) || c == '_' || c == '$')?;
        cursor.eat_while(|c| is_identifier(c) || is_letter(c));
        let word = cursor.since(0);

        let mut ahead = cursor;
        if let Some(mark) = ahead.eat_if(|c| c == '.' || c == '[')
            && let key = (Key { stem, family: ahead.since(0), index: None, leading_zeros: 0 })
            && let Some(key) = key.with_digits(&mut ahead)
            && (mark == '.' || ahead.eat("]"))
        {
            return Some(Self { text: ahead.since(0), key, capital: false });
        }
        let family = word.trim_end_matches(|c: char| c.is_ascii_digit());
        let key = Key { stem, family, index: None, leading_zeros: 0 };
        let key = key.with_digits(&mut Cursor::new(&word[family.len()..])).unwrap_or(Key { family: word, ..key });
        (stem != '$').then_some(Self { text: word, key, capital: false })
    }

    /// The simple or generated name that is the whole text.
    pub fn whole(text: &'a str) -> Option<Self> {
        let is_whole = |name: &Self| name.text.len() == text.len();
        Self::simple(text).filter(is_whole).or_else(|| Self::generated(text).filter(is_whole))
    }

    /// The name of any kind that is the whole text.
    pub fn any(text: &'a str) -> Option<Self> {
        Self::whole(text).or_else(|| Self::identifier(text).filter(|name| name.text.len() == text.len()))
    }

    /// Whether this is a name as in `abAB` or `x1X2`: one that has another case, and can touch the next name.
    pub fn is_like_a_letter(&self) -> bool {
        self.key.family.is_empty() && !self.text.contains('.')
    }

    /// The stem of a name that is spelled as `f1` or `F.1` is, with an index of any size.
    pub fn stem(&self) -> Option<Stem> {
        self.key.index?;
        match *self.text.trim_end_matches(|c: char| c.is_ascii_digit()).as_bytes() {
            [letter @ b'a'..=b'z'] => Some(Stem::Indexed(letter)),
            [letter, b'.'] => Some(Stem::Dotted(letter)),
            _ => None,
        }
    }

    /// Whether the name is an ASCII identifier, such as any program takes for a variable.
    pub fn is_variable(&self) -> bool {
        self.text.chars().all(is_identifier)
    }

    /// The name of the inverse where a capital is an inverse, if there is one.
    pub fn in_other_case(&self) -> Option<String> {
        let mut chars = self.text.chars();
        let swapped = other_case(chars.next()?).filter(|_| self.is_like_a_letter())?;
        Some(format!("{swapped}{}", chars.as_str()))
    }

    /// The name that is spelled like this indexed one, and has another index.
    pub fn with_index(&self, index: u64) -> String {
        let up_to_index = self.text.trim_end_matches(['}', ']']);
        let mut name = up_to_index.trim_end_matches(is_digit).to_owned();
        let is_lowered = up_to_index.ends_with(|c| subscript(c).is_some());
        let zero = u32::from(if is_lowered { '₀' } else { '0' });
        name.extend(index.to_string().bytes().filter_map(|digit| char::from_u32(zero + u32::from(digit - b'0'))));
        name + &self.text[up_to_index.len()..]
    }
}
