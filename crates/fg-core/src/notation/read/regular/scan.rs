//! Cuts a regular word into factors. A file has few different ones, so each is read once and then looked up.

use super::factor::{Factor, HIGHEST_POWER, LONGEST_TEXT, Marks};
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

/// A word that has been taken apart.
pub struct Scanned {
    /// Each is twice a name, and one more for an inverse.
    pub letters: Vec<u8>,
    /// Bit i says whether name i occurs.
    pub names: u64,
    pub marks: Marks,
}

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

fn starts_entry(_before: u8, byte: u8) -> bool {
    byte == b','
}

fn starts_factor(before: u8, byte: u8) -> bool {
    ((before == b'*') | (before == b' ')) & byte.is_ascii_lowercase()
}

/// Whether a text that has been scanned has fewer factors than this.
#[inline]
pub fn has_fewer_factors(text: &[u8], count: usize) -> bool {
    let is_cut = |pair: &&[u8]| starts_entry(pair[0], pair[1]) || starts_factor(pair[0], pair[1]);
    text.len() < count * LONGEST_TEXT && 1 + text.windows(2).filter(is_cut).count() < count
}

impl Seen {
    /// `None` if the text is not made of factors, or if they have far more letters than `max_length`.
    #[inline(always)]
    pub fn scan(&mut self, text: &[u8], max_length: usize) -> Option<Scanned> {
        match text {
            [b'[', .., b']'] => self.scan_with(&text[..text.len() - 1], starts_entry, max_length),
            [b'a'..=b'z', .., b'a'..=b'z' | b'0'..=b'9'] => self.scan_with(text, starts_factor, max_length),
            _ => None,
        }
    }

    #[inline(always)]
    fn scan_with(&mut self, text: &[u8], is_cut: impl Fn(u8, u8) -> bool, max_length: usize) -> Option<Scanned> {
        let mut letters = grown(Vec::new(), text.len(), max_length)?;
        let (mut length, mut names, mut marks) = (0, 0, 0);
        for piece in blocks::pieces(text, is_cut) {
            let factor = self.factor(text, piece.start, piece.end)?;
            if length + MARGIN > letters.len() {
                letters = grown(letters, text.len(), max_length)?;
            }
            let (room, power) = (&mut letters[length..], usize::from(factor.power));
            room[..COPIES].copy_from_slice(&[factor.letter; COPIES]);
            if power > COPIES {
                room[..power].fill(factor.letter);
            }
            length += power;
            names |= 1 << (factor.letter / 2 % 64);
            marks |= factor.marks;
        }
        letters.truncate(length);
        Some(Scanned { letters, names, marks })
    }

    /// The factor between these places.
    #[inline(always)]
    fn factor(&mut self, text: &[u8], start: usize, end: usize) -> Option<&Factor> {
        let length = end - start;
        if length > KEY_BYTES {
            // It borrows a slot, under a key that no text has.
            self.0[0] = Slot { key: 0, factor: Factor::read(&text[start..end])? };
            return Some(&self.0[0].factor);
        }
        // Reading eight bytes and dropping some takes no loop.
        let key = match text[..end].last_chunk::<KEY_BYTES>() {
            Some(&window) => u64::from_be_bytes(window) & (u64::MAX >> (8 * (KEY_BYTES - length))),
            None => text[start..end].iter().fold(0, |key, &byte| key << 8 | u64::from(byte)),
        };
        let slot = &mut self.0[(key.wrapping_mul(SCATTER) >> (64 - SLOT_BITS)) as usize];
        if slot.key != key {
            *slot = Slot { key, factor: Factor::read(&text[start..end])? };
        }
        Some(&slot.factor)
    }
}

/// The letters with more room, unless they are past the limit. At first the room is about what the text needs.
#[inline]
fn grown(mut letters: Vec<u8>, text_length: usize, max_length: usize) -> Option<Vec<u8>> {
    if letters.len() > max_length.saturating_add(MARGIN) {
        return None;
    }
    let more = (letters.len().max(text_length) / 2).min(max_length) + MARGIN;
    letters.try_reserve_exact(more).ok()?;
    letters.resize(letters.len() + more, 0);
    Some(letters)
}
