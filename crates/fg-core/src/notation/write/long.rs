//! The fast path for a long product such as `f1*f2^-3`. Each common factor is spelled once, and then copied.

use super::Notation;
use crate::Letter;
use crate::notation::style::Product;
use crate::words::blocks;

/// From this length on, a word repeats its factors often enough.
const SHORTEST: usize = 64;

/// The text of a factor is kept if its power is at most this, and if it fits.
const HIGHEST_POWER: usize = 4;

/// A factor with the joint after it. The length is 0 until it is known.
#[derive(Clone, Copy, Default)]
struct Text {
    bytes: [u8; 16],
    length: usize,
}

pub(super) fn is_for(product: Product, codes: &[u8]) -> bool {
    codes.len() >= SHORTEST && !product.joint.is_empty()
}

pub(super) fn write_product(notation: &Notation, product: Product, codes: &[u8], out: &mut Vec<u8>) {
    let spell = |code: u8, power: usize, out: &mut Vec<u8>| {
        notation.write_power(product, Letter::from_index(code.into()), power, out);
    };
    let last_code = codes.iter().fold(0, |last, &code| code.max(last));
    let mut kept = vec![[Text::default(); HIGHEST_POWER]; usize::from(last_code) + 1];
    let mut start = 0;
    for end in blocks::cuts(codes, |x, y| (x != y) | !product.collapse) {
        let (code, power, written) = (codes[start], end - start, out.len());
        match kept[usize::from(code)].get_mut(power - 1) {
            Some(text) if text.length > 0 => {
                // Copying a fixed number of bytes is one instruction.
                out.extend_from_slice(&text.bytes);
                out.truncate(written + text.length);
            }
            slot => {
                spell(code, power, out);
                out.extend_from_slice(product.joint.as_bytes());
                if let Some(text) = slot {
                    text.keep(&out[written..]);
                }
            }
        }
        start = end;
    }
    spell(codes[start], codes.len() - start, out);
}

impl Text {
    fn keep(&mut self, bytes: &[u8]) {
        if let Some(room) = self.bytes.get_mut(..bytes.len()) {
            room.copy_from_slice(bytes);
            self.length = bytes.len();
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
        let texts = ["f1*f2^-2", "a * b^-1", "x**2*y", "a*B", "a b^{-2}", "a·b⁻²", "x_{1000000000}^{-2} x_{2}", "a b'"];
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
