//! Cuts a regular word into factors. A file has few different ones, so each is read once and then looked up.

use std::ops::Range;

use super::factor::{Factor, HIGHEST_POWER, Marks, STARLESS};
use crate::words::blocks;

/// A factor's text is looked up if it fits one integer.
const KEY_BYTES: usize = 8;

const SLOT_BITS: u32 = 10;

/// Powers up to this are written in one step.
const COPIES: usize = 8;

/// The room that one more factor may need.
const MARGIN: usize = HIGHEST_POWER as usize;

/// A word that has been taken apart.
pub struct Scanned {
    /// Each is twice a name, and one more for an inverse.
    pub letters: Vec<u8>,
    pub factors: usize,
    /// Bit i says whether name i occurs.
    pub names: u64,
    pub marks: Marks,
}

/// The factors that have been seen, each with its text as a key. A new one pushes out the one in its slot.
pub struct Seen(Box<[(u64, Factor); 1 << SLOT_BITS]>);

impl Default for Seen {
    fn default() -> Self {
        Self(Box::new([(0, Factor::default()); 1 << SLOT_BITS]))
    }
}

impl Seen {
    /// `None` if the text is not made of factors, or if they have far more letters than `max_length`.
    #[inline(always)]
    pub fn scan(&mut self, text: &[u8], max_length: usize) -> Option<Scanned> {
        match text {
            [b'[', .., b']'] => self.scan_with(&text[..text.len() - 1], |_, byte| byte == b',', max_length),
            [b'a'..=b'z', .., b'a'..=b'z' | b'0'..=b'9'] => {
                self.scan_with(text, |_, byte| byte.is_ascii_lowercase(), max_length)
            }
            _ => None,
        }
    }

    #[inline(always)]
    fn scan_with(&mut self, text: &[u8], starts_factor: impl Fn(u8, u8) -> bool, max_length: usize) -> Option<Scanned> {
        let mut letters = grown(Vec::new(), text.len(), max_length)?;
        let (mut length, mut factors, mut names, mut marks) = (0, 0, 0, 0);
        for piece in blocks::pieces(text, starts_factor) {
            let factor = self.factor(text, piece)?;
            if marks & STARLESS != 0 {
                return None;
            }
            if length + MARGIN > letters.len() {
                letters = grown(letters, text.len(), max_length)?;
            }
            let (room, power) = (&mut letters[length..], usize::from(factor.power));
            room[..COPIES].copy_from_slice(&[factor.letter; COPIES]);
            if power > COPIES {
                room[..power].fill(factor.letter);
            }
            length += power;
            factors += 1;
            names |= 1 << (factor.letter / 2 % 64);
            marks |= factor.marks;
        }
        letters.truncate(length);
        Some(Scanned { letters, factors, names, marks })
    }

    #[inline(always)]
    fn factor(&mut self, text: &[u8], piece: Range<usize>) -> Option<Factor> {
        // The window starts with the piece if it can, and else ends with the text.
        let Some(last_start) = text.len().checked_sub(KEY_BYTES).filter(|_| piece.len() <= KEY_BYTES) else {
            return Factor::read(&text[piece]);
        };
        let start = piece.start.min(last_start);
        let window = u64::from_be_bytes(*text[start..].first_chunk()?);
        // What is around the piece is shifted out. No piece starts with a zero byte, so the key tells its length.
        let key = (window << (8 * (piece.start - start))) >> (8 * (KEY_BYTES - piece.len()));
        let slot = &mut self.0[(key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOT_BITS)) as usize];
        if slot.0 != key {
            *slot = (key, Factor::read(&text[piece])?);
        }
        Some(slot.1)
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
