//! The fast path for a word of nothing but ASCII letters.

use crate::Word;
use crate::arch::vectorized;
use crate::notation::names::LetterSet;
use crate::words::blocks;
use crate::words::codes::{self, Codes};

/// Work that makes several passes takes this many letters at a time, which fit the cache.
const CHUNK: usize = 1 << 13;

/// A letter's place in the alphabet. Other bytes give 26 or more.
#[inline(always)]
pub(in crate::notation) fn place_of(byte: u8) -> u8 {
    (byte | 32).wrapping_sub(b'a')
}

/// A letter's code when all of `a` to `z` are generators.
#[inline(always)]
pub(in crate::notation) fn code_of(letter: u8) -> u8 {
    place_of(letter).wrapping_mul(2) | u8::from(letter & 32 == 0)
}

/// Whether the text is worth a [`Survey`].
#[inline]
pub(super) fn looks_plain(text: &[u8]) -> bool {
    [text.first(), text.get(1).or(text.first()), text.last()]
        .iter()
        .all(|byte| byte.is_some_and(u8::is_ascii_alphabetic))
}

/// The greatest place of a byte, or 255 if a letter stands beside its inverse.
#[inline(always)]
pub(in crate::notation) fn last_place_if_reduced(text: &[u8]) -> u8 {
    let place_or_fault = |x: u8, y: u8| place_of(x) | if x ^ y == 32 { u8::MAX } else { 0 };
    blocks::greatest_of_pairs(text, place_or_fault).max(text.last().map_or(0, |&last| place_of(last)))
}

/// What has to be known of a text before its letters can be turned into codes.
#[derive(Clone, Copy)]
pub(super) struct Survey {
    pub used: LetterSet,
    pub is_reduced: bool,
}

impl Survey {
    /// `None` if the text has anything but letters.
    #[inline]
    pub fn of(text: &[u8]) -> Option<Self> {
        vectorized(
            #[inline(always)]
            || {
                let mut last_place = last_place_if_reduced(text);
                let is_reduced = last_place < 26;
                if !is_reduced {
                    last_place = text.iter().fold(0, |last, &byte| last.max(place_of(byte)));
                }
                (last_place < 26).then(|| Self { used: used_letters(text, last_place), is_reduced })
            },
        )
    }

    /// The text's word in these generators, which include those that it uses.
    #[inline]
    pub fn word(self, text: &[u8], generators: LetterSet) -> Word {
        let mut codes = Vec::with_capacity(text.len());
        vectorized(
            #[inline(always)]
            || blocks::append_mapped(text, &mut codes, code_of),
        );
        self.finish(codes, generators)
    }

    /// The same, in the text's memory.
    pub fn word_in_place(self, mut text: Vec<u8>, generators: LetterSet) -> Word {
        vectorized(
            #[inline(always)]
            || text.iter_mut().for_each(|byte| *byte = code_of(*byte)),
        );
        self.finish(text, generators)
    }

    #[inline]
    fn finish(self, mut codes: Vec<u8>, generators: LetterSet) -> Word {
        if !generators.is_initial() {
            codes.chunks_mut(CHUNK).for_each(|chunk| close_gaps(chunk, generators));
        }
        if !self.is_reduced {
            codes::reduce(&mut codes);
        }
        Word(Codes::Narrow(codes))
    }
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

/// Renumbers codes that count all of `a` to `z`, so that they count only the generators.
fn close_gaps(codes: &mut [u8], generators: LetterSet) {
    let (mut number, mut next_place) = (0, 0);
    for place in generators.places() {
        let skipped = place - next_place;
        if skipped > 0 {
            vectorized(
                #[inline(always)]
                || codes.iter_mut().for_each(|x| *x -= if *x >= 2 * number { 2 * skipped } else { 0 }),
            );
        }
        number += 1;
        next_place = place + 1;
    }
}
