//! The fast path for products such as `f1*f2^-3`. A thread spells each common factor once, and then copies its text.

use std::cell::RefCell;

use super::Notation;
use crate::Letter;
use crate::notation::names::Alphabet;
use crate::notation::style::Product;
use crate::words::blocks;

/// In higher rank, a factor is seldom seen again.
const HIGHEST_RANK: usize = 64;

/// The text of a factor is kept if its power is at most this, and if it fits.
const HIGHEST_POWER: usize = 8;

/// A factor with the joint after it. The length is 0 until it is known.
#[derive(Clone, Copy, Default)]
struct Text {
    bytes: [u8; 15],
    length: u8,
}

#[derive(Default)]
struct Kept {
    /// How the texts are spelled.
    spelling: Option<(Alphabet, Product)>,
    /// For each letter, the texts of its powers.
    texts: Vec<[Text; HIGHEST_POWER]>,
}

thread_local! {
    static KEPT: RefCell<Kept> = RefCell::default();
}

pub(super) fn is_for(notation: &Notation) -> bool {
    notation.alphabet.rank() <= HIGHEST_RANK
}

/// Writes a word that is not empty.
pub(super) fn write_product(notation: &Notation, product: Product, codes: &[u8], out: &mut Vec<u8>) {
    KEPT.with_borrow_mut(|kept| {
        kept.switch_to(&notation.alphabet, product);
        for run in blocks::pieces(codes, |x, y| (x != y) | !product.collapse) {
            kept.write_factor(notation, product, codes[run.start], run.len(), out);
        }
        out.truncate(out.len() - product.joint.len());
    });
}

impl Kept {
    fn switch_to(&mut self, alphabet: &Alphabet, product: Product) {
        if !self.spelling.as_ref().is_some_and(|spelling| starts_with(&spelling.0, alphabet) && spelling.1 == product) {
            self.spelling = Some((alphabet.clone(), product));
            self.texts.clear();
            self.texts.resize(2 * alphabet.rank(), Default::default());
        }
    }

    #[inline(always)]
    fn write_factor(&mut self, notation: &Notation, product: Product, code: u8, power: usize, out: &mut Vec<u8>) {
        crate::memory::reserve(out, super::word::FACTOR_BYTES);
        let start = out.len();
        match self.texts.get_mut(usize::from(code)).and_then(|texts| texts.get_mut(power - 1)) {
            Some(text) if text.length > 0 => {
                // Copying a fixed number of bytes takes no call.
                out.extend_from_slice(&text.bytes);
                out.truncate(start + usize::from(text.length));
            }
            slot => {
                notation.write_power(product, Letter::from_index(code.into()), power, out);
                out.extend_from_slice(product.joint.as_bytes());
                if let Some(text) = slot {
                    text.keep(&out[start..]);
                }
            }
        }
    }
}

/// Whether the other alphabet's generators are the first ones of this alphabet, so that its words are spelled alike.
#[inline]
fn starts_with(alphabet: &Alphabet, other: &Alphabet) -> bool {
    match (alphabet.family(), other.family()) {
        (Some(all), Some(first)) => {
            let first_of_the_rest = (all.members & !first.members).trailing_zeros();
            first.is_within(all) && first.members.checked_shr(first_of_the_rest).unwrap_or(0) == 0
        }
        _ => alphabet == other,
    }
}

impl Text {
    fn keep(&mut self, bytes: &[u8]) {
        if let Some(room) = self.bytes.get_mut(..bytes.len()) {
            room.copy_from_slice(bytes);
            self.length = bytes.len() as u8;
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::notation::style::Spelling;
    use crate::{Problem, Sampler, Word};

    #[test]
    fn the_fast_path_writes_as_the_general_writer_does() {
        let mut sampler = Sampler::new(1);
        let texts = [
            "f1*f2^-2",
            "a * b^-1",
            "x**2*y",
            "a*B",
            "a b^{-2}",
            "a·b⁻²",
            "x_{1000000000}^{-2} x_{2}",
            "a b'",
            "f1*f3^-2",
            "y^2*z",
        ];
        for text in texts {
            let problem: Problem = text.parse().unwrap();
            let notation = problem.notation();
            let Spelling::Names(product) = notation.spelling else { panic!("{text} has names") };
            for length in 1..200 {
                let numbers: Vec<i64> = (0..length).map(|_| [1, 1, 1, 2, -2, -1][sampler.below(6)]).collect();
                let word = Word::from_tietze(numbers).unwrap();
                if !word.is_empty() {
                    let (mut fast, mut general) = (Vec::new(), Vec::new());
                    let codes: Vec<u8> = word.letters().map(|letter| letter.index() as u8).collect();
                    super::write_product(notation, product, &codes, &mut fast);
                    notation.write_product(product, &word, &mut general);
                    assert_eq!(fast, general, "{text}");
                }
            }
        }
    }
}
