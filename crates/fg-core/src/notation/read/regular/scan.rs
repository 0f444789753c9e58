//! Cuts a regular word into factors. A file has few different ones, so each is read once and then looked up.

use super::factor::{Factor, HIGHEST_POWER, Marks};
use crate::words::blocks;

/// A factor's text is looked up if it fits one integer.
const KEY_BYTES: usize = 8;

const SLOT_BITS: u32 = 10;

/// Powers up to this are written in one step.
const COPIES: usize = 8;

/// A word that has been taken apart.
#[derive(Default)]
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
    /// `None` if the text is not made of factors, or if they are many more letters than `max_length`.
    #[inline(always)]
    pub fn scan(&mut self, text: &[u8], max_length: usize) -> Option<Scanned> {
        match text {
            [b'[', .., b']'] => self.scan_with(&text[..text.len() - 1], |_, byte| byte == b',', max_length),
            [b'a'..=b'z', ..] => self.scan_with(text, |_, byte| byte.is_ascii_lowercase(), max_length),
            _ => None,
        }
    }

    #[inline(always)]
    fn scan_with(&mut self, text: &[u8], starts_factor: impl Fn(u8, u8) -> bool, max_length: usize) -> Option<Scanned> {
        let (mut word, mut length, mut start) = (Scanned::default(), 0, 0);
        let mut add = |factor: Factor| {
            if length + usize::from(HIGHEST_POWER) > word.letters.len() {
                word.letters = grown(std::mem::take(&mut word.letters), text.len(), max_length)?;
            }
            let (room, power) = (&mut word.letters[length..], usize::from(factor.power));
            room[..COPIES].fill(factor.letter);
            if power > COPIES {
                room[..power].fill(factor.letter);
            }
            length += power;
            word.factors += 1;
            word.names |= 1 << (factor.letter / 2 % 64);
            word.marks |= factor.marks;
            Some(())
        };
        for end in blocks::cuts(text, starts_factor) {
            add(self.factor(&text[start..], end - start)?)?;
            start = end;
        }
        add(Factor::read(&text[start..], true)?)?;
        word.letters.truncate(length);
        Some(word)
    }

    /// The factor in the first `length` bytes, which is not the last one.
    #[inline(always)]
    fn factor(&mut self, text: &[u8], length: usize) -> Option<Factor> {
        let Some(&window) = text.first_chunk::<KEY_BYTES>().filter(|_| length <= KEY_BYTES) else {
            return Factor::read(&text[..length], false);
        };
        // What follows the factor is shifted out. No factor starts with a zero byte, so the key tells the length.
        let key = u64::from_be_bytes(window) >> (8 * (KEY_BYTES - length));
        let slot = &mut self.0[(key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOT_BITS)) as usize];
        if slot.0 != key {
            *slot = (key, Factor::read(&text[..length], false)?);
        }
        Some(slot.1)
    }
}

/// The letters with more room, unless they are past the limit. At first the room is about what the text needs.
#[cold]
fn grown(mut letters: Vec<u8>, text_length: usize, max_length: usize) -> Option<Vec<u8>> {
    let margin = usize::from(HIGHEST_POWER);
    if letters.len() > max_length.saturating_add(margin) {
        return None;
    }
    let more = (letters.len().max(text_length) / 2).min(max_length) + margin;
    letters.try_reserve_exact(more).ok()?;
    letters.resize(letters.len() + more, 0);
    Some(letters)
}
