//! Reads the short lines of a file one after another, each in the memory of the one before.

use super::alphabet::Group;
use super::frame::Ends;
use super::problem::{ends_of, is_beyond_doubt, plain_context};
use super::settings::Settings;
use super::word::kernel::{self, Stretches};
use crate::words::Words;
use crate::{CyclicTuple, Notation};

/// On a line of more bytes than this, making a new problem takes no time to speak of.
const LONGEST: usize = 1 << 12;

/// The default reader, for plain texts about which it has nothing to say.
///
/// It takes the same steps as [`Reader::read`](super::Reader::read), but makes no [`Problem`](crate::Problem).
pub struct LineReader {
    settings: Settings,
    /// Memory for the next words.
    spare: Words,
    notation: Notation,
}

impl Default for LineReader {
    fn default() -> Self {
        Self { settings: Settings::default(), spare: Words::new(), notation: Notation::standard(0) }
    }
}

impl LineReader {
    /// Makes the tuple that of the text, and returns its notation, unless the text needs the whole reader.
    #[inline(always)]
    pub fn read(&mut self, text: &[u8], tuple: &mut CyclicTuple) -> Option<&Notation> {
        let Self { settings, spare, notation } = self;
        if text.len() > LONGEST {
            return None;
        }
        let Ends { stretch, are_numbers, mut wrapping, group, source } = ends_of(text, settings)?;
        let context = plain_context(Group::of_text(group.as_ref(), settings).ok()?, source, are_numbers, settings);
        let stretches = [stretch];
        let words = if are_numbers { Stretches::Numbers(stretch) } else { Stretches::Names(&stretches) };
        let (alphabet, summary) = kernel::read(words, &context, &mut wrapping, spare)?;
        let has_note = source.extras | summary.seen_style.extras != 0;
        if has_note || !is_beyond_doubt(&context, &summary, &stretches) {
            return None;
        }
        tuple.swap_words(alphabet.rank(), spare);
        notation.spelling = context.spelling(&alphabet, &summary.seen_style, &mut wrapping);
        notation.alphabet = alphabet;
        notation.avoids_prose = context.avoids_prose();
        if notation.wrapping.as_deref() != Some(&wrapping) {
            notation.wrapping = wrapping.shared();
        }
        Some(notation)
    }
}
