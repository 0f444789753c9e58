//! The kernel for a Tietze list, `[1, -2]`.

use super::marks::{Marks, SPACED, TIGHT};
use super::scanned::Scanned;
use crate::notation::names::{Family, Stem};
use crate::words::blocks;

/// Scans numbers of one or two digits with commas between them. The text starts with one byte before the first number.
///
/// The text is cut before each comma, and each piece is read backwards from its last digit. Signs and lengths cannot be
/// predicted, so the loop has no branch on them, and notes a fault without stopping.
#[inline(always)]
pub fn scan(text: &[u8], letters: &mut Vec<u8>) -> Option<Scanned> {
    letters.try_reserve_exact((text.len() / 2).max(32)).ok()?;
    let (mut members, mut previous, mut cancels, mut is_faulty) = (0u64, u8::MAX, false, false);
    let mut spaces = 0;
    for piece in blocks::pieces(text, |_, byte| byte == b',') {
        let piece = &text[piece];
        let &[_, after_comma, ..] = piece else { return None };
        let (ones, tens) = (piece[piece.len() - 1].wrapping_sub(b'0'), piece[piece.len() - 2].wrapping_sub(b'0'));
        let (has_space, has_tens) = (usize::from(after_comma == b' '), tens < 10);
        let is_inverse = piece[(1 + has_space).min(piece.len() - 1)] == b'-';
        let number = ones.wrapping_add(tens.wrapping_mul(10) * u8::from(has_tens));
        let is_as_long = piece.len() == 2 + has_space + usize::from(is_inverse) + usize::from(has_tens);
        is_faulty |= !is_as_long | (ones > 9) | (tens == 0) | !(1..Family::INDICES as u8).contains(&number);

        let letter = number.wrapping_sub(1).wrapping_mul(2) | u8::from(is_inverse);
        letters.push(letter);
        members |= 1 << (number % 64);
        cancels |= letter ^ previous == 1;
        previous = letter;
        spaces += has_space;
    }
    // Only the commas show the spelling, and a space after the bracket is not allowed here.
    let commas = letters.len().checked_sub(1)?;
    let joints = if spaces > 0 { SPACED } else { 0 } | if spaces < commas { TIGHT } else { 0 };
    let marks = Marks(Marks::of_stem(Stem::Number).0 | joints);
    (!is_faulty && text[1] != b' ').then_some(Scanned { members, marks, is_reduced: !cancels })
}
