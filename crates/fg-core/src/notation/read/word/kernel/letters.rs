//! The kernel for a word of nothing but ASCII letters, `abAB`.

use super::marks::{JUXTAPOSED, Marks};
use super::scanned::{Scanned, make_room};
use crate::notation::names::{LetterSet, Stem};
use crate::words::blocks;

/// A word of up to so many letters is short.
const SHORT: usize = 32;

/// A letter's place in the alphabet. Other bytes give 26 or more.
#[inline(always)]
pub fn place_of(byte: u8) -> u8 {
    (byte | 32).wrapping_sub(b'a')
}

/// A letter's code when all of `a` to `z` are generators.
#[inline(always)]
pub fn code_of(letter: u8) -> u8 {
    place_of(letter).wrapping_mul(2) | u8::from(letter & 32 == 0)
}

/// The greatest place of a byte, or 255 if a letter stands beside its inverse.
#[inline(always)]
pub fn last_place_if_reduced(text: &[u8]) -> u8 {
    let place_or_fault = |x: u8, y: u8| place_of(x) | if x ^ y == 32 { u8::MAX } else { 0 };
    blocks::greatest_of_pairs(text, place_or_fault).max(text.last().map_or(0, |&last| place_of(last)))
}

/// Scans a word into `letters`, unless it has more of them than `room`.
#[inline(always)]
pub fn scan(text: &[u8], room: usize, letters: &mut Vec<u8>) -> Option<Scanned> {
    if (1..=SHORT.min(room)).contains(&text.len()) {
        return scan_short(text, letters);
    }
    let word = survey(text, room)?;
    blocks::append_mapped(text, letters, code_of);
    Some(word)
}

/// Scans a short word in one pass. For so few letters that is quicker than the several passes that take vectors.
#[inline(always)]
fn scan_short(text: &[u8], letters: &mut Vec<u8>) -> Option<Scanned> {
    make_room(letters, SHORT);
    letters.extend_from_slice(&[0; SHORT]);
    let (mut members, mut previous, mut cancels) = (0u64, 0, false);
    for (code, &byte) in letters.iter_mut().zip(text) {
        *code = code_of(byte);
        // All that is no letter counts as a 27th one.
        members |= 1 << place_of(byte).min(26);
        cancels |= byte ^ previous == 32;
        previous = byte;
    }
    letters.truncate(text.len());
    (members >> 26 == 0).then(|| Scanned { members, marks: marks_of(text), is_reduced: !cancels })
}

#[inline(always)]
fn marks_of(text: &[u8]) -> Marks {
    Marks(Marks::of_stem(Stem::Bare).0 | if text.len() > 1 { JUXTAPOSED } else { 0 })
}

/// All that [`scan`] finds, without keeping the letters.
#[inline(always)]
pub fn survey(text: &[u8], room: usize) -> Option<Scanned> {
    if text.is_empty() || text.len() > room {
        return None;
    }
    let mut last_place = last_place_if_reduced(text);
    let is_reduced = last_place < 26;
    if !is_reduced {
        last_place = text.iter().fold(0, |last, &byte| last.max(place_of(byte)));
    }
    if last_place >= 26 {
        return None;
    }
    let members = used_letters(text, last_place).0.into();
    Some(Scanned { members, marks: marks_of(text), is_reduced })
}

/// Most words soon show every letter up to their last, and then the rest need not be looked at.
#[inline(always)]
fn used_letters(text: &[u8], last_place: u8) -> LetterSet {
    let (all, mut used) = (LetterSet::first(usize::from(last_place) + 1), LetterSet::default());
    for block in text.chunks(128) {
        used.0 = block.iter().fold(used.0, |used, &letter| used | 1 << (place_of(letter) % 32));
        if used == all {
            break;
        }
    }
    used
}
