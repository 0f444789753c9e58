//! The kernel for a product, `f1*f2^-1`.
//!
//! It cuts its word into factors. A file has few different ones, so each is read once and then looked up.

use std::ops::Range;

use super::factor::{Factor, HIGHEST_POWER};
use super::marks::{JUXTAPOSED, Marks};
use super::scanned::{Scanned, make_room};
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

/// A word of up to so many letters is copied as one block.
const BLOCK: usize = 64;

/// A thread keeps no more space than this for letters.
const MOST_KEPT: usize = 1 << 16;

/// What a thread keeps from one word to the next.
#[derive(Default)]
pub struct Seen {
    factors: Slots,
    /// Space for the letters of the word that is being scanned.
    letters: Vec<u8>,
}

/// The factors that have been seen. A new one pushes out the one in its slot.
struct Slots(Box<[Slot; 1 << SLOT_BITS]>);

#[derive(Clone, Copy, Default)]
struct Slot {
    /// The bytes of the factor's text. The first is not zero, so they tell the length too.
    key: u64,
    factor: Factor,
}

impl Default for Slots {
    fn default() -> Self {
        Self(Box::new([Slot::default(); 1 << SLOT_BITS]))
    }
}

#[inline(always)]
fn starts_name(byte: u8) -> bool {
    ((byte | 32).wrapping_sub(b'a') < 26) | (byte == b'$')
}

impl Seen {
    /// Scans a product of powers of names into `word`, unless it has far more letters than `room`.
    #[inline(always)]
    pub fn product(&mut self, text: &[u8], room: usize, word: &mut Vec<u8>) -> Option<Scanned> {
        text.first().filter(|&&byte| starts_name(byte))?;
        let Self { factors, letters } = self;
        let (mut length, mut members, mut marks, mut last) = (0, 0, Marks::default(), Factor::NONE);
        let mut cancels = false;
        let mut space = &mut letters[..];
        for piece in blocks::pieces(text, |_, byte| starts_name(byte)) {
            let factor = *factors.find(text, piece)?;
            if length + MARGIN > space.len() {
                space = grow(letters, text.len(), room)?;
            }
            let (free, power) = (&mut space[length..], usize::from(factor.power));
            free[..COPIES].copy_from_slice(&[factor.letter; COPIES]);
            if power > COPIES {
                free[..power].fill(factor.letter);
            }
            length += power;
            members |= 1 << (factor.index % 64);
            cancels |= last.letter ^ factor.letter == 1;
            marks.0 |= last.marks.0;
            last = factor;
        }
        // The last factor has no joint after it, which says nothing about the joints between the others.
        marks.0 |= last.marks.0 & !JUXTAPOSED;
        move_first(letters, length, word);
        last.marks.has(JUXTAPOSED).then_some(Scanned { members, marks, is_reduced: !cancels })
    }
}

impl Slots {
    /// The factor that is this piece of the text.
    #[inline(always)]
    fn find(&mut self, text: &[u8], piece: Range<usize>) -> Option<&Factor> {
        let (own_text, length) = (|| &text[piece.clone()], piece.len());
        if length > KEY_BYTES {
            // It borrows a slot, under a key that no text has.
            self.0[0] = Slot { key: 0, factor: Factor::read(own_text())? };
            return Some(&self.0[0].factor);
        }
        // Reading eight bytes around the piece and dropping the others takes no loop.
        let start = piece.start.min(text.len().saturating_sub(KEY_BYTES));
        let key = match text[start..].first_chunk::<KEY_BYTES>() {
            Some(&window) => u64::from_be_bytes(window) << (8 * (piece.start - start)) >> (8 * (KEY_BYTES - length)),
            None => own_text().iter().fold(0, |key, &byte| key << 8 | u64::from(byte)),
        };
        let slot = &mut self.0[(key.wrapping_mul(SCATTER) >> (64 - SLOT_BITS)) as usize];
        if slot.key != key {
            *slot = Slot { key, factor: Factor::read(own_text())? };
        }
        Some(&slot.factor)
    }
}

/// Gives the letters more space, unless they are past `room`. At first the space is about what the text needs.
#[cold]
fn grow(letters: &mut Vec<u8>, text_length: usize, room: usize) -> Option<&mut [u8]> {
    if letters.len() > room.saturating_add(MARGIN) {
        *letters = Vec::new();
        return None;
    }
    let more = (letters.len().max(text_length) / 2).min(room) + MARGIN;
    letters.try_reserve_exact(more).ok()?;
    letters.resize(letters.len() + more, 0);
    Some(letters)
}

/// Gives the word the first so many letters of the space. A long word takes the space with it, and is not copied.
#[inline(always)]
fn move_first(space: &mut Vec<u8>, length: usize, word: &mut Vec<u8>) {
    match space.first_chunk::<BLOCK>() {
        _ if space.len() > MOST_KEPT => *word = std::mem::take(space),
        Some(block) if length <= BLOCK => {
            make_room(word, BLOCK);
            word.extend_from_slice(block);
        }
        _ => word.extend_from_slice(&space[..length]),
    }
    word.truncate(length);
}
