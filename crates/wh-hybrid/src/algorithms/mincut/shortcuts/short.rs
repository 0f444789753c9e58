//! Minimizes short words of low rank in one small buffer, without their graph.
//!
//! Why: for a dozen letters, setting up the kernels and the matrix takes longer than the work.
//! When: the problem is a few such words.

use std::cell::RefCell;

use fg_core::Letter;
use fg_core::internal::{self, Kind, ShortTuple};
use wh_graph::internal::{SHORT_RANK, best_move_of_short};

use crate::Minimized;

thread_local! {
    static WORDS: RefCell<ShortTuple> = const { RefCell::new(ShortTuple::EMPTY) };
    static IMAGES: RefCell<ShortTuple> = const { RefCell::new(ShortTuple::EMPTY) };
}

/// Returns whether the problem was short, and so is now minimal. The moves are those that the graph would give.
#[inline]
pub(in super::super) fn try_on(result: &mut Minimized, kind: Kind) -> bool {
    let (rank, is_marked) = (result.words.rank(), kind == Kind::Exact);
    let is_low = rank <= SHORT_RANK && (!is_marked || rank >= 3);
    if !is_low || !ShortTuple::fits(result.words.words().len(), result.words.length()) {
        return false;
    }
    with_words(
        #[inline(always)]
        |words| {
            if !words.load(&result.words) {
                return false;
            }
            let record = |multiplier, set| result.moves.merge(internal::move_from_bits(multiplier, set));
            descend(words, rank, is_marked, record);
            words.store_in(&mut result.words);
            true
        },
    )
}

/// If the text is short words in letters, appends their minimal words and returns true.
#[inline]
pub(in super::super) fn try_on_text(text: &[u8], out: &mut Vec<u8>) -> bool {
    // One long word is told by its start, without reading it letter by letter.
    let has_comma =
        |start: &[u8; ShortTuple::AVERAGE + 1]| start.iter().fold(false, |found, &byte| found | (byte == b','));
    if !text.first_chunk().is_none_or(has_comma) {
        return false;
    }
    with_words(
        #[inline(always)]
        |words| {
            let Some(rank) = words.read(text) else { return false };
            descend(words, rank, false, |_, _| {});
            words.write(out);
            true
        },
    )
}

/// If the text is short words in letters, appends what `wh minimize --images` writes for them, and returns true.
pub fn minimize_text_with_images(text: &[u8], out: &mut Vec<u8>) -> bool {
    IMAGES.with_borrow_mut(|images| {
        with_words(
            #[inline(always)]
            |words| {
                let Some(rank) = words.read(text).filter(|&rank| words.mark_generators(rank, images).is_some()) else {
                    return false;
                };
                let mut images_fit = true;
                descend(
                    words,
                    rank,
                    false,
                    #[inline(always)]
                    |multiplier, set| {
                        images_fit &= images.can_double();
                        if images_fit {
                            images.apply(multiplier, set);
                        }
                    },
                );
                if images_fit {
                    words.write(out);
                    out.extend_from_slice(b"  # images: ");
                    words.write_images(rank, images, out);
                }
                images_fit
            },
        )
    })
}

/// Does the work on this thread's tuple, which is emptied first.
#[inline(always)]
pub(super) fn with_words(work: impl FnOnce(&mut ShortTuple) -> bool) -> bool {
    WORDS.with_borrow_mut(|words| {
        words.clear();
        internal::vectorized(
            #[inline(always)]
            || work(words),
        )
    })
}

#[inline(always)]
fn descend(words: &mut ShortTuple, rank: usize, is_marked: bool, mut record: impl FnMut(Letter, u64)) {
    while let Some((multiplier, set)) = best_move_of_short(words.words(), rank, is_marked) {
        let before = words.length();
        words.apply(multiplier, set);
        assert!(words.length() < before, "a move did not shorten as its price said");
        record(multiplier, set);
    }
}
