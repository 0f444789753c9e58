//! What a kernel notices about the spelling of its words.

use crate::notation::dialect::{NameRule, Rules};
use crate::notation::names::Stem;
use crate::notation::style::{Exponent, Inverse, SeenStyle};

/// A set of features of a spelling. The marks of a text are the union of the marks of its factors.
///
/// The lowest byte stands for the names' stem, and the next byte is its complement. So in a union the two bytes have a
/// bit in common exactly if the names have different stems.
#[derive(Clone, Copy, Default)]
pub struct Marks(pub u32);

/// Factors have `*` between them, or numbers a comma.
pub const TIGHT: u32 = 1 << 16;
/// Factors have ` * ` between them, or numbers a comma and a space.
pub const SPACED: u32 = 1 << 17;
/// Factors have a space between them.
pub const SPACE: u32 = 1 << 18;
/// Factors have nothing between them.
pub const JUXTAPOSED: u32 = 1 << 19;
pub const CARET: u32 = 1 << 20;
pub const DOUBLE_STAR: u32 = 1 << 21;
/// An exponent is negative.
pub const MINUS: u32 = 1 << 22;
/// A name is a capital, and so an inverse.
pub const CAPITAL: u32 = 1 << 23;
/// A name is not a capital.
pub const SMALL: u32 = 1 << 24;
/// A Tietze word is in round brackets.
pub const ROUND: u32 = 1 << 25;

const JOINTS: u32 = TIGHT | SPACED | SPACE | JUXTAPOSED;

/// The bytes that stand for the stems without a letter, and the bit that is added to the letter of a dotted stem.
const BARE: u8 = 1;
const NUMBER: u8 = 2;
const DOTTED: u8 = 128;

impl Marks {
    pub const fn of_stem(stem: Stem) -> Self {
        let byte = match stem {
            Stem::Bare => BARE,
            Stem::Number => NUMBER,
            Stem::Indexed(letter) => letter,
            Stem::Dotted(letter) => letter | DOTTED,
        };
        Self(u32::from_le_bytes([byte, !byte, 0, 0]))
    }

    /// Whether any of these features is there.
    #[inline]
    pub fn has(self, features: u32) -> bool {
        self.0 & features != 0
    }

    /// The stem of the names, if they all have the same, and the joints and the exponents are each spelled in one way.
    #[inline]
    pub fn stem_if_uniform(self) -> Option<Stem> {
        let [byte, complement, ..] = self.0.to_le_bytes();
        let joints = self.0 & JOINTS;
        if byte != !complement
            || joints & joints.wrapping_sub(1) != 0
            || byte >= DOTTED && self.has(JUXTAPOSED)
            || self.has(DOUBLE_STAR) && self.has(CARET | SPACED | SPACE)
        {
            return None;
        }
        Some(match byte {
            BARE => Stem::Bare,
            NUMBER => Stem::Number,
            DOTTED.. => Stem::Dotted(byte - DOTTED),
            _ => Stem::Indexed(byte),
        })
    }

    /// Whether words with these marks mean what a kernel takes them for. The rules must have all the features, and the
    /// names must not be capitals alone in a product or in `code`, where they are the generators.
    #[inline]
    pub fn are_allowed_by(self, rules: Rules, is_code: bool) -> bool {
        let is_product = is_code || self.has(TIGHT | SPACED | DOUBLE_STAR | MINUS);
        // The kernel for letters does not mark their case.
        !(is_product && self.has(CAPITAL | JUXTAPOSED) && !self.has(SMALL))
            && (rules.juxtaposition || !self.has(SPACE | JUXTAPOSED))
            && (rules.names == NameRule::Letter || !self.has(JUXTAPOSED | CAPITAL))
            && (rules.caret || !self.has(CARET))
            && (rules.double_star || !self.has(DOUBLE_STAR))
    }

    /// What the parser would have noticed in the same words.
    #[inline]
    pub fn seen_style(self) -> SeenStyle {
        let joint = match self.0 & JOINTS {
            TIGHT => Some("*"),
            SPACED => Some(" * "),
            SPACE => Some(" "),
            _ => None,
        };
        let exponent = match self.0 & (CARET | DOUBLE_STAR) {
            CARET => Some(Exponent::Caret),
            DOUBLE_STAR => Some(Exponent::Stars),
            _ => None,
        };
        SeenStyle {
            joint,
            juxtaposed: self.has(JUXTAPOSED),
            exponent,
            minus: self.has(MINUS).then_some('-'),
            inverse: self.has(CAPITAL).then_some(Inverse::Capital),
            has_brackets: self.has(ROUND),
            ..SeenStyle::default()
        }
    }
}
