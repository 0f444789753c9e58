//! Spells one word.

use super::{Notation, kept};
use crate::arch::vectorized;
use crate::notation::names::{Family, GREEK, LetterSet, Name, Names, Stem, ascii_letter};
use crate::notation::style::{Exponent, Inverse, Product, RAISED_DIGITS, Spelling};
use crate::words::blocks;
use crate::words::codes::Codes;
use crate::{Letter, Word, memory};

/// The room that is asked for before one factor of a word is written.
pub(super) const FACTOR_BYTES: usize = 64;

impl Notation {
    /// Appends [`format_word`](Self::format_word) to a buffer, as UTF-8.
    #[inline]
    pub fn write_word(&self, word: &Word, out: &mut Vec<u8>) {
        match (self.spelling, &self.alphabet.0, &word.0) {
            (Spelling::Names(_), ..) if word.is_empty() => out.push(b'1'),
            (
                Spelling::Names(Product { joint: "", inverse: Inverse::Capital, collapse: false, .. }),
                Names::Family(generators @ Family { stem: Stem::Bare, .. }),
                Codes::Narrow(codes),
            ) => write_letters(codes, generators.letters(), out),
            (Spelling::Names(product), _, codes) => {
                let start = out.len();
                match codes {
                    Codes::Narrow(codes) if kept::is_for(self) => kept::write_product(self, product, codes, out),
                    _ => self.write_product(product, word, out),
                }
                if product.joint.is_empty() && (product.collapse || product.inverse == Inverse::Power) {
                    break_up_greek_name(start, out);
                }
            }
            (Spelling::Tietze { spaced }, ..) => {
                out.push(b'[');
                self.write_numbers(word, spaced, out);
                out.push(b']');
            }
        }
    }

    pub(super) fn write_numbers(&self, word: &Word, spaced: bool, out: &mut Vec<u8>) {
        if let (Names::Counted(rank @ ..=9), Codes::Narrow(codes)) = (&self.alphabet.0, &word.0) {
            return write_digits(codes, *rank, spaced, out);
        }
        for (position, letter) in word.letters().enumerate() {
            memory::reserve(out, FACTOR_BYTES);
            if position > 0 {
                out.extend_from_slice(if spaced { b", " } else { b"," });
            }
            self.write_number(letter, out);
        }
    }

    pub(super) fn write_number(&self, letter: Letter, out: &mut Vec<u8>) {
        if letter.is_inverse() {
            out.push(b'-');
        }
        match self.alphabet.0 {
            Names::Counted(rank) if letter.generator() < rank => write_decimal(letter.generator() + 1, out),
            _ => append(&self.alphabet.name(letter.generator()), out),
        }
    }

    pub(super) fn write_product(&self, product: Product, word: &Word, out: &mut Vec<u8>) {
        let mut letters = word.letters().peekable();
        while let Some(letter) = letters.next() {
            memory::reserve(out, FACTOR_BYTES);
            let mut times = 1;
            while product.collapse && letters.next_if_eq(&letter).is_some() {
                times += 1;
            }
            self.write_power(product, letter, times, out);
            if letters.peek().is_some() {
                append(product.joint, out);
            }
        }
    }

    #[inline]
    pub(super) fn write_power(&self, product: Product, letter: Letter, times: usize, out: &mut Vec<u8>) {
        let is_capital = letter.is_inverse() && product.inverse == Inverse::Capital;
        if let (Some(family), Inverse::Power | Inverse::Capital) = (self.alphabet.family(), product.inverse)
            && let Some(index) = family.indices().nth(letter.generator())
        {
            family.stem.write_name(index, is_capital, out);
            let is_negative = letter.is_inverse() && !is_capital;
            if times != 1 || is_negative {
                write_exponent(product, is_negative, times, out);
            }
            return;
        }
        let name = self.alphabet.name(letter.generator());
        let name_of_inverse = match product.inverse {
            _ if !letter.is_inverse() => None,
            Inverse::Power => None,
            Inverse::Capital => Name::whole(&name).and_then(|name| name.in_other_case()),
            Inverse::Prime => Some(format!("{name}'")),
            Inverse::Bar => Some(format!("\\bar{{{name}}}")),
        };
        append(name_of_inverse.as_deref().unwrap_or(&name), out);
        let is_negative = letter.is_inverse() && name_of_inverse.is_none();
        if times != 1 || is_negative {
            write_exponent(product, is_negative, times, out);
        }
    }
}

/// Letters that happen to spell `beta` before an exponent would be refused as a long name, so the word that has been
/// written from `start` on becomes `b^1eta…`.
fn break_up_greek_name(start: usize, out: &mut Vec<u8>) {
    let run = out[start..].split(|byte| !byte.is_ascii_alphabetic()).next().unwrap_or_default();
    if run.len() >= 4 && GREEK.iter().any(|name| name.as_bytes().eq_ignore_ascii_case(run)) {
        out.splice(start + 1..start + 1, *b"^1");
    }
}

#[inline]
fn write_exponent(product: Product, is_negative: bool, times: usize, out: &mut Vec<u8>) {
    let (before, after) = match product.exponent {
        Exponent::Parentheses if is_negative => ("^(", ")"),
        Exponent::Caret | Exponent::Parentheses => ("^", ""),
        Exponent::Braces => ("^{", "}"),
        Exponent::Stars => ("**", ""),
        Exponent::Raised => {
            let digits: String = times.to_string().bytes().map(|d| RAISED_DIGITS[usize::from(d - b'0')]).collect();
            append(if is_negative { "⁻" } else { "" }, out);
            return append(&digits, out);
        }
    };
    append(before, out);
    if is_negative {
        append(product.minus.encode_utf8(&mut [0; 4]), out);
    }
    write_decimal(times, out);
    append(after, out);
}

/// For a byte or two, this is faster than a call to copy them.
#[inline(always)]
pub(super) fn append(text: &str, out: &mut Vec<u8>) {
    for byte in text.bytes() {
        out.push(byte);
    }
}

#[inline]
fn write_decimal(number: usize, out: &mut Vec<u8>) {
    if number >= 10 {
        write_decimal(number / 10, out);
    }
    out.push(b'0' + (number % 10) as u8);
}

/// The fast path for `1,-2,3`, where each number is one digit.
fn write_digits(codes: &[u8], rank: usize, spaced: bool, out: &mut Vec<u8>) {
    let (start, separator_length) = (out.len(), 1 + usize::from(spaced));
    memory::reserve(out, 4 * codes.len() + FACTOR_BYTES);
    out.resize(start + 4 * codes.len(), 0);
    let (room, mut length, mut top) = (&mut out[start..], 0, 0);
    for &x in codes {
        top = top.max(x);
        // The minus is shifted out if it is not needed, since a branch on it could not be predicted.
        let text = u32::from_le_bytes([b'-', b'1' + x / 2, b',', b' ']) >> (8 * (1 - x % 2));
        room[length..length + 4].copy_from_slice(&text.to_le_bytes());
        length += usize::from(x % 2) + 1 + separator_length;
    }
    assert!(codes.is_empty() || usize::from(top / 2) < rank, "the word has a letter beyond the alphabet");
    out.truncate(start + length.saturating_sub(separator_length));
}

/// The fast path for `abAB`, where the generators are named by this set of letters.
#[inline]
fn write_letters(codes: &[u8], generators: LetterSet, out: &mut Vec<u8>) {
    memory::reserve(out, codes.len() + FACTOR_BYTES);
    // For a few letters, one plain loop is quicker than the two passes that take vectors.
    if generators.is_initial() && codes.len() < 32 {
        let count = generators.len();
        return out.extend(codes.iter().map(|&x| {
            assert!(usize::from(x / 2) < count, "the word has a letter beyond the alphabet");
            ascii_letter(x / 2, x % 2 == 1)
        }));
    }
    if generators.is_initial() {
        let top = vectorized(
            #[inline(always)]
            || {
                blocks::append_mapped(codes, out, |x| ascii_letter(x / 2, x % 2 == 1));
                codes.iter().fold(0, |top, &x| x.max(top))
            },
        );
        return assert!(usize::from(top / 2) < generators.len(), "the word has a letter beyond the alphabet");
    }
    assert!(codes.iter().all(|&x| usize::from(x / 2) < generators.len()), "the word has a letter beyond the alphabet");
    let mut places = [0; 32];
    for (generator, place) in generators.places().enumerate() {
        places[generator] = place;
    }
    out.extend(codes.iter().map(|&x| ascii_letter(places[usize::from(x / 2 % 32)], x % 2 == 1)));
}
