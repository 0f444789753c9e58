//! Finds how long images will be, without the memory that they would take.

use std::collections::VecDeque;
use std::ops::Range;

use crate::Word;
use crate::words::codes::{self, either};

/// A cancellation may reach back through this many factors.
const REMEMBERED_FACTORS: usize = 1 << 20;

/// The greatest rank in which matrices of exponent sums are multiplied.
const MATRIX_RANK: usize = 64;

/// The part of a factor that has not been cancelled.
struct Piece<'a> {
    factor: &'a Word,
    kept: Range<usize>,
}

/// The greatest length of a reduced product f₁⋯fₖ of the first factors, or some length past `limit` if one is.
///
/// The product is held as pieces of the factors, and no letter is copied. `None` means that a cancellation reached back
/// further than is remembered.
pub(super) fn longest_partial_product<'a>(factors: impl Iterator<Item = &'a Word>, limit: usize) -> Option<usize> {
    let mut pieces: VecDeque<Piece<'_>> = VecDeque::new();
    let (mut length, mut longest) = (0usize, 0);
    for factor in factors {
        let mut next = Piece { factor, kept: 0..factor.len() };
        while length > 0 && !next.kept.is_empty() {
            let last = pieces.back_mut()?;
            let cancelled = cancellation(last, &next);
            last.kept.end -= cancelled;
            next.kept.start += cancelled;
            length -= cancelled;
            if !last.kept.is_empty() {
                break;
            }
            pieces.pop_back();
        }
        length = length.saturating_add(next.kept.len());
        longest = longest.max(length);
        if longest > limit {
            break;
        }
        if !next.kept.is_empty() {
            pieces.push_back(next);
        }
        if pieces.len() > REMEMBERED_FACTORS {
            pieces.pop_front();
        }
    }
    Some(longest)
}

/// How many letters at the end of `left` cancel with those at the start of `right`.
fn cancellation(left: &Piece<'_>, right: &Piece<'_>) -> usize {
    either!(&left.factor.0, u => either!(&right.factor.0, v => {
        codes::cancellation(&u[left.kept.clone()], &v[right.kept.clone()])
    }))
}

type Matrix = Vec<Vec<i64>>;

/// Whether the exponent sums show that this power of the map with these images, or a lower one, has more letters than
/// `limit`. A word is at least as long as the sizes of its exponent sums together.
pub(super) fn power_is_past(images: &[Word], exponent: u64, limit: usize) -> bool {
    if images.len() > MATRIX_RANK || limit > crate::MAX_LENGTH || exponent == 0 {
        return false;
    }
    // Two matrices that are within the limit have a product that fits 64 bits.
    let is_past = |matrix: &Matrix| matrix.iter().flatten().map(|sum| sum.unsigned_abs()).sum::<u64>() > limit as u64;
    let sums: Matrix = images.iter().map(|image| image.exponent_sums(images.len())).collect();
    let mut power = sums.clone();
    for bit in (0..exponent.ilog2()).rev() {
        if is_past(&power) {
            return true;
        }
        power = product(&power, &power);
        if exponent >> bit & 1 == 1 && !is_past(&power) {
            power = product(&power, &sums);
        }
    }
    is_past(&power)
}

fn product(left: &Matrix, right: &Matrix) -> Matrix {
    let mut product = vec![vec![0; left.len()]; left.len()];
    for (row, left_row) in product.iter_mut().zip(left) {
        for (factor, right_row) in left_row.iter().zip(right) {
            for (entry, term) in row.iter_mut().zip(right_row) {
                *entry += factor * term;
            }
        }
    }
    product
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Automorphism, Sampler};

    #[test]
    fn partial_products_are_as_long_as_when_they_are_spelled() {
        let mut sampler = Sampler::new(1);
        for _ in 0..300 {
            let mut words: Vec<Word> = (0..3).map(|_| sampler.cyclic_word(2, 5).into()).collect();
            words.push(&words[0] * &words[1]);
            words.extend(words.clone().iter().map(Word::inverse));
            let factors: Vec<&Word> = (0..12).map(|_| &words[sampler.below(8)]).collect();
            let (mut product, mut longest) = (Word::default(), 0);
            for factor in &factors {
                product *= factor;
                longest = longest.max(product.len());
            }
            assert_eq!(longest_partial_product(factors.into_iter(), usize::MAX), Some(longest));
        }
    }

    #[test]
    fn exponent_sums_give_the_length_of_a_positive_power() {
        let phi: Automorphism = "a -> ab, b -> a".parse().unwrap();
        for exponent in 1..20 {
            let length: usize = phi.pow(exponent).images().iter().map(Word::len).sum();
            assert!(power_is_past(phi.images(), exponent as u64, length - 1));
            assert!(!power_is_past(phi.images(), exponent as u64, length));
        }
    }
}
