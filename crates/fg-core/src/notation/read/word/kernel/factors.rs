//! The kernels for a product, `f1*f2^-1`, and for a list of numbers, `1, -2`.
//!
//! Each cuts its word into factors. A file has few different ones, so each is read once and then looked up.

use super::Scanned;
use super::factor::{Factor, HIGHEST_POWER};
use super::marks::{JUXTAPOSED, Marks};
use crate::words::blocks;

/// A factor's text is looked up if it fits one integer.
const KEY_BYTES: usize = 8;

const SLOT_BITS: u32 = 10;

/// 2⁶⁴ over the golden ratio, whose multiples have well spread top bits.
const SCATTER: u64 = 0x9e37_79b9_7f4a_7c15;

/// Powers up to this are written in one step.
const COPIES: usize = 8;

/// The room that one more factor may need.
const MARGIN: usize = HIGHEST_POWER as usize;

/// The factors that have been seen. A new one pushes out the one in its slot.
pub struct Seen(Box<[Slot; 1 << SLOT_BITS]>);

#[derive(Clone, Copy, Default)]
struct Slot {
    /// The bytes of the factor's text. The first is not zero, so they tell the length too.
    key: u64,
    factor: Factor,
}

impl Default for Seen {
    fn default() -> Self {
        Self(Box::new([Slot::default(); 1 << SLOT_BITS]))
    }
}

#[inline(always)]
fn starts_name(byte: u8) -> bool {
    ((byte | 32).wrapping_sub(b'a') < 26) | (byte == b'$')
}

impl Seen {
    /// Scans a product of powers of names, unless it has far more letters than `room`.
    #[inline(always)]
    pub fn product(&mut self, text: &[u8], room: usize) -> Option<Scanned> {
        text.first().filter(|&&byte| starts_name(byte))?;
        let (mut word, last) = self.scan(text, |_, byte| starts_name(byte), room)?;
        // The last factor has no joint after it, which says nothing about the joints between the others.
        word.marks.0 |= last.0 & !JUXTAPOSED;
        last.has(JUXTAPOSED).then_some(word)
    }

    /// Scans Tietze numbers with commas between them.
    #[inline(always)]
    pub fn numbers(&mut self, text: &[u8], room: usize) -> Option<Scanned> {
        text.first().filter(|&&byte| byte == b'-' || byte.is_ascii_digit())?;
        let (mut word, last) = self.scan(text, |_, byte| byte == b',', room)?;
        word.marks.0 |= last.0;
        Some(word)
    }

    /// The word with the marks of all its factors but the last, and the marks of the last factor.
    #[inline(always)]
    fn scan(&mut self, text: &[u8], is_cut: impl Fn(u8, u8) -> bool, room: usize) -> Option<(Scanned, Marks)> {
        let mut letters = grown(Vec::new(), text.len(), room)?;
        let (mut length, mut members, mut marks, mut last) = (0, 0, Marks::default(), Marks::default());
        let (mut last_letter, mut cancels) = (None, false);
        let mut padded = [0; KEY_BYTES];
        let keys = if text.len() >= KEY_BYTES {
            text
        } else {
            padded[..text.len()].copy_from_slice(text);
            &padded
        };
        for piece in blocks::pieces(text, is_cut) {
            let factor = self.factor(keys, piece.start, piece.end)?;
            if length + MARGIN > letters.len() {
                letters = grown(letters, text.len(), room)?;
            }
            let (free, power) = (&mut letters[length..], usize::from(factor.power));
            free[..COPIES].copy_from_slice(&[factor.letter; COPIES]);
            if power > COPIES {
                free[..power].fill(factor.letter);
            }
            length += power;
            members |= 1 << (factor.index % 64);
            cancels |= last_letter == Some(factor.letter ^ 1);
            last_letter = Some(factor.letter);
            marks.0 |= last.0;
            last = factor.marks;
        }
        letters.truncate(length);
        Some((Scanned { letters, members, marks, is_reduced: !cancels }, last))
    }

    /// The factor between these places of a text that has at least [`KEY_BYTES`] bytes.
    #[inline(always)]
    fn factor(&mut self, text: &[u8], start: usize, end: usize) -> Option<&Factor> {
        let length = end - start;
        if length > KEY_BYTES {
            // It borrows a slot, under a key that no text has.
            self.0[0] = Slot { key: 0, factor: Factor::read(&text[start..end])? };
            return Some(&self.0[0].factor);
        }
        // Reading eight bytes and dropping some takes no loop.
        let from = start.min(text.len() - KEY_BYTES);
        let window = u64::from_be_bytes(*text[from..].first_chunk()?);
        let key = window << (8 * (start - from)) >> (8 * (KEY_BYTES - length));
        let slot = &mut self.0[(key.wrapping_mul(SCATTER) >> (64 - SLOT_BITS)) as usize];
        if slot.key != key {
            *slot = Slot { key, factor: Factor::read(&text[start..end])? };
        }
        Some(&slot.factor)
    }
}

/// The letters with more space, unless they are past `room`. At first the space is about what the text needs.
#[inline]
fn grown(mut letters: Vec<u8>, text_length: usize, room: usize) -> Option<Vec<u8>> {
    if letters.len() > room.saturating_add(MARGIN) {
        return None;
    }
    let more = (letters.len().max(text_length) / 2).min(room) + MARGIN;
    letters.try_reserve_exact(more).ok()?;
    letters.resize(letters.len() + more, 0);
    Some(letters)
}
