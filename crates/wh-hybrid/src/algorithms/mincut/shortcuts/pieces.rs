//! Applies the moves that `sample` has found to a long word, piece by piece.
//!
//! A long word that moves shorten a lot is mostly repetitive, since it is the image of a short one. Then it has only a
//! few hundred different small pieces, and the image of each is worked out once.

use std::ops::Range;

use fg_core::internal::{self, Codes};
use fg_core::{CyclicWord, WhiteheadMove, Word};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// A thread takes a *stretch* at a time. Where they start does not depend on the threads, so the result does not.
const STRETCH: usize = 1 << 22;

/// A piece fits the cache.
const PIECE: usize = 1 << 15;

/// A small piece has this many letters, or up to twice as many.
const SMALL_PIECE: usize = 1 << 10;

/// How many letters the small pieces are meant to share at their start.
const ANCHOR: usize = 8;

/// A word is repetitive if at most half of this many small pieces at its start are different.
const TRIAL: usize = 512;

/// The most small pieces that a thread remembers.
const MOST_KNOWN: usize = 1 << 11;

/// `None` if a piece doubles on the way, which the sample did not foresee.
pub(super) fn image(word: &CyclicWord, moves: &[WhiteheadMove]) -> Option<CyclicWord> {
    let image = match internal::codes(word) {
        Codes::Narrow(codes) if is_repetitive(codes) => {
            product(word.len(), STRETCH, |stretch| image_of_repetitive(word, codes, stretch, moves))
        }
        _ => None,
    };
    let image = image.or_else(|| product(word.len(), PIECE, |piece| image_of_piece(word, piece, moves)))?;
    Some(image.into())
}

/// Cuts `length` letters into parts of this size, and multiplies their images.
fn product(length: usize, size: usize, image_of: impl Fn(Range<usize>) -> Option<Word> + Sync) -> Option<Word> {
    let parts = (0..length.div_ceil(size)).into_par_iter().map(|number| number * size..length.min((number + 1) * size));
    let products = parts.try_fold(Word::default, |product, part| Some(product * image_of(part)?));
    products.try_reduce_with(|left, right| Some(left * right)).unwrap_or_else(|| Some(Word::default()))
}

/// Cuts a stretch into small pieces. Where it can, a piece starts with the letters that the word starts with. So a
/// subword is cut at the same places each time it comes again, and few pieces are different.
fn small_pieces(codes: &[u8], stretch: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let anchor = codes.first_chunk::<ANCHOR>();
    let mut start = stretch.start;
    std::iter::from_fn(move || {
        let earliest_end = stretch.end.min(start + SMALL_PIECE);
        let latest_end = stretch.end.min(start + 2 * SMALL_PIECE);
        let offset = codes[earliest_end..latest_end].windows(ANCHOR).position(|window| window.first_chunk() == anchor);
        let piece = start..offset.map_or(latest_end, |offset| earliest_end + offset);
        start = piece.end;
        (!piece.is_empty()).then_some(piece)
    })
}

pub(super) fn is_repetitive(codes: &[u8]) -> bool {
    if codes.len() < 2 * SMALL_PIECE * TRIAL {
        return false;
    }
    let trial = small_pieces(codes, 0..codes.len()).take(TRIAL);
    let different: FxHashSet<&[u8]> = trial.map(|piece| &codes[piece]).collect();
    different.len() <= TRIAL / 2
}

fn image_of_repetitive(word: &Word, codes: &[u8], stretch: Range<usize>, moves: &[WhiteheadMove]) -> Option<Word> {
    let mut known: FxHashMap<&[u8], Word> = FxHashMap::default();
    let mut image = Word::default();
    for piece in small_pieces(codes, stretch) {
        if let Some(factor) = known.get(&codes[piece.clone()]) {
            image *= factor;
            continue;
        }
        let factor = image_of_piece(word, piece.clone(), moves)?;
        image *= &factor;
        if known.len() < MOST_KNOWN {
            known.insert(&codes[piece], factor);
        }
    }
    Some(image)
}

fn image_of_piece(word: &Word, piece: Range<usize>, moves: &[WhiteheadMove]) -> Option<Word> {
    let mut piece = word.subword(piece);
    let limit = 2 * piece.len() + 2 * moves.len();
    for m in moves {
        piece.apply(m);
        if piece.len() > limit {
            return None;
        }
    }
    Some(piece)
}
