//! Reads one factor of a product, with the joint after it: `f1^-2*`.

use super::marks::{CAPITAL, CARET, DOUBLE_STAR, JUXTAPOSED, MINUS, Marks, SMALL, SPACE, SPACED, TIGHT};
use crate::notation::names::{Family, Stem};

/// Higher powers go to the parser, which tests the limit before it expands them.
pub const HIGHEST_POWER: u8 = 99;

#[derive(Clone, Copy, Default)]
pub struct Factor {
    /// The index of the name in its family.
    pub index: u8,
    /// The letter's code if the generators are the [usual](Stem::usual_first_index) ones. It wraps for an index 0.
    pub letter: u8,
    pub power: u8,
    pub marks: Marks,
}

impl Factor {
    /// What stands before a word's first factor. It has no marks, and cancels no letter.
    pub const NONE: Self = Self { index: 0, letter: 128, power: 0, marks: Marks(0) };

    /// The factor that is all of the text.
    #[cold]
    pub fn read(text: &[u8]) -> Option<Self> {
        Scanner(text).factor()
    }
}

/// The text that is left.
struct Scanner<'a>(&'a [u8]);

impl Scanner<'_> {
    /// A name and a small power, with the joint after them. The last factor of a word is marked as juxtaposed too.
    fn factor(&mut self) -> Option<Factor> {
        let (stem, index, mut marks) = self.name()?;
        if self.take(b"^") {
            marks.0 |= CARET;
        } else if self.take(b"**") {
            marks.0 |= DOUBLE_STAR;
        }
        let mut power = 1;
        if marks.has(CARET | DOUBLE_STAR) {
            marks.0 |= if self.take(b"-") { MINUS } else { 0 };
            power = self.number().filter(|power| (1..=HIGHEST_POWER).contains(power))?;
        }
        marks.0 |= match self.0 {
            b"*" => TIGHT,
            b" * " => SPACED,
            b" " => SPACE,
            b"" => JUXTAPOSED,
            _ => return None,
        };
        let is_inverse = marks.has(MINUS) != marks.has(CAPITAL);
        let letter = (2 * index + u8::from(is_inverse)).wrapping_sub(2 * stem.usual_first_index());
        Some(Factor { index, letter, power, marks })
    }

    /// The stem and the index of a name, and the marks of its stem and its case.
    fn name(&mut self) -> Option<(Stem, u8, Marks)> {
        let (&letter, rest) = self.0.split_first()?;
        self.0 = rest;
        let small = letter.to_ascii_lowercase();
        let case = if letter == small { SMALL } else { CAPITAL };
        let (index, stem, case) = match (small, rest.first()) {
            (b'a'..=b'z' | b'$', Some(b'.')) => {
                self.take(b".");
                (self.index()?, Stem::Dotted(letter), SMALL)
            }
            (b'a'..=b'z', Some(b'0'..=b'9')) => (self.index()?, Stem::Indexed(small), case),
            (b'a'..=b'z', _) => (small - b'a', Stem::Bare, case),
            _ => return None,
        };
        Some((stem, index, Marks(Marks::of_stem(stem).0 | case)))
    }

    fn index(&mut self) -> Option<u8> {
        self.number().filter(|&index| usize::from(index) < Family::INDICES)
    }

    /// A number of one or two digits, without a leading zero.
    fn number(&mut self) -> Option<u8> {
        let first = self.digit()?;
        if first == 0 {
            return Some(0);
        }
        Some(self.digit().map_or(first, |second| 10 * first + second))
    }

    fn digit(&mut self) -> Option<u8> {
        let (&byte, rest) = self.0.split_first().filter(|(byte, _)| byte.is_ascii_digit())?;
        self.0 = rest;
        Some(byte - b'0')
    }

    fn take<const N: usize>(&mut self, bytes: &[u8; N]) -> bool {
        let Some(rest) = self.0.strip_prefix(bytes) else { return false };
        self.0 = rest;
        true
    }
}
