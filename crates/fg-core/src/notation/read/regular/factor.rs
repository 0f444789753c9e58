//! Reads one factor of a regular word, with the separator that belongs to it: `f1^-2*`, `a * ` or `, -3`.

/// A *name* here is a number below this: an index, a Tietze number, or the place of a letter in the alphabet.
pub const NAMES: usize = 64;

/// Higher powers go to the general reader, which tests the limit before it expands them.
pub const HIGHEST_POWER: u8 = 99;

/// No factor has more bytes.
pub const LONGEST_TEXT: usize = "f63**-99 * ".len();

/// A set of features of a spelling. Bits 0 to 25 stand for the letter before an index.
pub type Marks = u32;

/// A name is one letter.
pub const BARE: Marks = 1 << 26;
/// A separator has spaces.
pub const SPACED: Marks = 1 << 27;
/// A separator has none.
pub const TIGHT: Marks = 1 << 28;
pub const CARET: Marks = 1 << 29;
pub const DOUBLE_STAR: Marks = 1 << 30;
/// An exponent is negative.
pub const MINUS: Marks = 1 << 31;

/// The marks of names. A list of numbers has none of them.
pub const STEMS: Marks = 2 * BARE - 1;

#[derive(Clone, Copy, Default)]
pub struct Factor {
    /// Twice the name, and one more for an inverse.
    pub letter: u8,
    pub power: u8,
    pub marks: Marks,
}

impl Factor {
    /// The factor that is all of the text.
    #[cold]
    pub fn read(text: &[u8]) -> Option<Self> {
        let mut scanner = Scanner(text);
        let factor = match text.first()? {
            b'[' | b',' => scanner.entry_of_list()?,
            _ => scanner.factor_of_product()?,
        };
        scanner.0.is_empty().then_some(factor)
    }
}

/// The text that is left.
struct Scanner<'a>(&'a [u8]);

impl Scanner<'_> {
    /// A Tietze number, with the bracket or the comma before it.
    fn entry_of_list(&mut self) -> Option<Factor> {
        let mut marks = 0;
        if self.take(b", ") {
            marks = SPACED;
        } else if self.take(b",") {
            marks = TIGHT;
        } else if !self.take(b"[") {
            return None;
        }
        let is_inverse = self.take(b"-");
        let name = self.number().filter(|&name| name > 0 && usize::from(name) < NAMES)?;
        Some(Factor { letter: 2 * name + u8::from(is_inverse), power: 1, marks })
    }

    /// A name and a small power, with the star after them if there is one.
    fn factor_of_product(&mut self) -> Option<Factor> {
        let place = self.byte_in(b'a', b'z')?;
        let (name, mut marks) = match self.number() {
            Some(index) if usize::from(index) < NAMES => (index, 1 << place),
            Some(_) => return None,
            None => (place, BARE),
        };
        if self.take(b"^") {
            marks |= CARET;
        } else if self.take(b"**") {
            marks |= DOUBLE_STAR;
        }
        let mut power = 1;
        if marks & (CARET | DOUBLE_STAR) != 0 {
            marks |= if self.take(b"-") { MINUS } else { 0 };
            power = self.number().filter(|power| (1..=HIGHEST_POWER).contains(power))?;
        }
        if self.take(b"*") {
            marks |= TIGHT;
        } else if self.take(b" * ") {
            marks |= SPACED;
        }
        Some(Factor { letter: 2 * name + u8::from(marks & MINUS != 0), power, marks })
    }

    /// A number of one or two digits, without a leading zero.
    fn number(&mut self) -> Option<u8> {
        let first = self.byte_in(b'0', b'9')?;
        if first == 0 {
            return Some(0);
        }
        Some(self.byte_in(b'0', b'9').map_or(first, |second| 10 * first + second))
    }

    /// Takes a byte of this range, and returns its place in the range.
    fn byte_in(&mut self, first: u8, last: u8) -> Option<u8> {
        let (&byte, rest) = self.0.split_first().filter(|(byte, _)| (first..=last).contains(byte))?;
        self.0 = rest;
        Some(byte - first)
    }

    fn take<const N: usize>(&mut self, bytes: &[u8; N]) -> bool {
        let Some(rest) = self.0.strip_prefix(bytes) else { return false };
        self.0 = rest;
        true
    }
}
