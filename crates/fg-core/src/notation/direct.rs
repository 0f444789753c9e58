//! Reads and writes a word in the first few letters, with no [`Problem`](super::Problem) in between.

use super::names::ascii_letter;
use super::read::word::kernel::letters;
use crate::moves::short::ShortWord;
use crate::moves::working::WorkingWord;
use crate::words::blocks;

/// Those of a short word. The reader suspects no run of these letters of being English.
const GENERATORS: u8 = 4;

impl ShortWord {
    /// The word and the rank that holds it, if the default reader would read just these letters, without a warning.
    #[inline(always)]
    pub fn read(text: &[u8]) -> Option<(Self, usize)> {
        let mut used = 0u8;
        let code = |&byte: &u8| {
            let generator = (byte | 32).wrapping_sub(b'a').min(GENERATORS);
            used |= 1 << generator;
            2 * generator + u8::from(byte < b'a')
        };
        let word = Self::of_codes(text.iter().map(code), 2 * GENERATORS)?;
        Some((word, used.ilog2() as usize + 1))
    }

    /// Appends the word's letters.
    #[inline(always)]
    pub fn write(&self, out: &mut Vec<u8>) {
        let end = out.len() + self.codes().len();
        // A fixed number of letters is a few vectors.
        out.extend_from_slice(&self.padded_codes().map(|x| ascii_letter(x / 2, x % 2 == 1)));
        out.truncate(end);
    }
}

impl WorkingWord {
    /// Becomes the text's word and returns the rank that holds it, if the text is a cyclically reduced word in letters
    /// and that rank is `wanted`. If each generator occurs, then the default reader would read just this.
    #[inline(always)]
    pub fn read(&mut self, text: &[u8], wanted: impl Fn(usize) -> bool) -> Option<usize> {
        let (&first, &last) = (text.first()?, text.last()?);
        if !first.is_ascii_alphabetic() || first ^ last == 32 {
            return None;
        }
        let rank = usize::from(letters::last_place_if_reduced(text)) + 1;
        if rank > 26 || !wanted(rank) {
            return None;
        }
        self.codes.clear();
        blocks::append_mapped(text, &mut self.codes, letters::code_of);
        Some(rank)
    }

    /// Appends the word's letters.
    #[inline(always)]
    pub fn write(&self, out: &mut Vec<u8>) {
        blocks::append_mapped(&self.codes, out, |x| ascii_letter(x / 2, x % 2 == 1));
    }
}
