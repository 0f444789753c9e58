//! Reads one factor of a product, with the joint after it: `f1^-2*`.

use super::marks::{CAPITAL, CARET, DOUBLE_STAR, JUXTAPOSED, MINUS, Marks, SMALL, SPACE, SPACED, TIGHT};
use crate::notation::cursor::Cursor;
use crate::notation::names::{Name, Stem};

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

    /// The factor that is all of the text: a name and a small power, with the joint after them. The last factor of a word
    /// is marked as juxtaposed too.
    #[cold]
    pub fn read(text: &[u8]) -> Option<Self> {
        let mut text = Cursor::new(str::from_utf8(text).ok()?);
        let name = Name::simple(text.rest())?;
        let small = if name.capital { name.in_other_case()? } else { name.text.to_owned() };
        let (stem, index) = Stem::split(small.as_bytes())?;
        text.at = name.text.len();

        let mut marks = Marks::of_stem(stem).0 | if name.capital { CAPITAL } else { SMALL };
        let mut power = 1;
        if let Some(sign) = text.eat_any(&["^", "**"]) {
            marks |= if sign == "^" { CARET } else { DOUBLE_STAR } | if text.eat("-") { MINUS } else { 0 };
            power = text.decimal().filter(|power| (1..=HIGHEST_POWER.into()).contains(power))? as u8;
        }
        marks |= match text.rest() {
            "*" => TIGHT,
            " * " => SPACED,
            " " => SPACE,
            "" => JUXTAPOSED,
            _ => return None,
        };
        let is_inverse = (marks & MINUS != 0) != name.capital;
        let letter = (2 * index + u8::from(is_inverse)).wrapping_sub(2 * stem.usual_first_index());
        Some(Self { index, letter, power, marks: Marks(marks) })
    }
}
