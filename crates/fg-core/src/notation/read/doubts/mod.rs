//! Looks at what was read, and raises the warnings and refusals that guard against a misreading.
//!
//! `prose` notices English and code, `long_names` notices `alpha*beta`, and `names` looks at the generators that were
//! found. The doubts between two parts of a question are raised where those meet, in `align`.

pub mod english;
pub mod long_names;
pub mod names;
pub mod prose;

use super::alphabet::Group;
use super::word::kernel::Scan;
use super::word::kernel::marks::{CAPITAL, DOUBLE_STAR, JUXTAPOSED, MINUS, SMALL, SPACED, TIGHT};
use crate::Word;
use crate::notation::dialect::Rules;
use crate::notation::names::{Family, Stem, ascii_letter};
use crate::words::codes::Codes;

/// No word that could be misread is spelled in this many consecutive letters.
const FEW_LETTERS: usize = 8;

/// Whether the words that a kernel has scanned might give rise to a doubt, and so must go to the parser.
///
/// `is_code` says that they stand in a call.
#[inline(always)]
pub fn may_arise(scan: &Scan, found: Family, group: &Group<'_>, rules: Rules, is_code: bool) -> bool {
    let marks = scan.marks;
    let may_be_long_names = marks.has(JUXTAPOSED) && (is_code || marks.has(DOUBLE_STAR));
    let is_product = marks.has(TIGHT | SPACED | DOUBLE_STAR | MINUS);
    let capitals_may_be_names = marks.has(CAPITAL) && (is_code || is_product && !marks.has(SMALL));
    if may_be_long_names || capitals_may_be_names {
        return true;
    }
    match found.stem {
        Stem::Bare if marks.has(JUXTAPOSED) && rules.knows_code() && group.names.is_none() => {
            let letters = found.letters();
            let are_few = letters.stretches() == 1 && letters.len() <= FEW_LETTERS;
            // Only the kernel for letters leaves the case unmarked, and only its words are whole runs of letters.
            !are_few && (marks.has(SMALL | CAPITAL) || scan.unreduced_words().iter().any(may_be_no_word))
        }
        Stem::Indexed(_) if !marks.has(JUXTAPOSED | CAPITAL) && rules.guesses && group.names.is_none() => {
            group.rank.is_some_and(|rank| names::may_count_from_zero(found, rank))
        }
        Stem::Dotted(_) => marks.has(JUXTAPOSED),
        _ => false,
    }
}

/// Whether a word in the letters `a` to `z` spells something that needs a closer look.
#[inline]
fn may_be_no_word(word: &Word) -> bool {
    let Codes::Narrow(codes) = &word.0 else { return true };
    if !(2..=english::LONGEST).contains(&codes.len()) {
        return false;
    }
    let mut text = [0; english::LONGEST];
    for (byte, x) in text.iter_mut().zip(codes) {
        *byte = ascii_letter(x / 2, x % 2 == 1);
    }
    english::is_suspect(&text[..codes.len()])
}
