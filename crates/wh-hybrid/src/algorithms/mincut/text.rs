//! From the text of a problem to the text of its answer, for the lines of a long file.
//!
//! Each answer is that of reading, minimizing and writing with the default settings, which takes longer. Each function
//! returns whether it has appended one. It declines a text about which the reader has anything to say.

use std::cell::RefCell;

use fg_core::internal::{Kind, LineReader, vectorized};
use fg_core::{CyclicTuple, MoveSequence, Notation};

pub use super::shortcuts::short::minimize_text_with_images;
use super::shortcuts::{rank_two, short, small, thin};
use crate::{Minimized, Record};

thread_local! {
    /// Each line is read and minimized in the memory of the one before.
    static LAST: RefCell<(LineReader, Minimized)> =
        RefCell::new((LineReader::default(), Minimized::start(CyclicTuple::default())));
}

/// Appends the minimal words.
pub fn minimize_text(text: &[u8], out: &mut Vec<u8>) -> bool {
    in_letters(text, out) || in_place(text, false, |result, notation| notation.write(result.words.words(), out))
}

/// Appends the record of the minimal words.
pub fn minimize_text_to_json(text: &[u8], line: u64, out: &mut Vec<u8>) -> bool {
    in_place(text, true, |result, notation| {
        Record::of_circles(result, Kind::Cyclic, notation).line(line).write_once(out)
    })
}

/// Four of the shortcuts read and write plain letters themselves.
fn in_letters(text: &[u8], out: &mut Vec<u8>) -> bool {
    // Whether a letter is a capital cannot be predicted, so there is no branch on that.
    let is_letter = |byte: u8| (byte | 32).wrapping_sub(b'a') < 26;
    let starts_with_letters = match *text {
        [first, second, ..] => is_letter(first) & (is_letter(second) | (second == b',')),
        _ => true,
    };
    starts_with_letters
        && (rank_two::try_on_text(text, out)
            || short::try_on_text(text, out)
            || small::try_on_text(text, out)
            || thin::try_on_text(text, out))
}

#[inline(always)]
fn in_place(text: &[u8], counts_moves: bool, write: impl FnOnce(&Minimized, &Notation)) -> bool {
    LAST.with_borrow_mut(|(reader, result)| {
        vectorized(
            #[inline(always)]
            || {
                let Some(notation) = reader.read(text, &mut result.words) else { return false };
                if counts_moves || !rank_two::try_on_words(&mut result.words) {
                    (result.input_length, result.steps) = (result.words.length(), 0);
                    result.moves = MoveSequence::default();
                    super::run(result, Kind::Cyclic, None);
                }
                write(result, notation);
                true
            },
        )
    })
}
