//! The determinant of the exponent sums of a balanced presentation. It is ±1 exactly when the abelianization is trivial.

use fg_core::Word;

use crate::invariants::{exponent_sums, smith_form};

/// The product of two remainders modulo this prime fits 64 bits.
const PRIME: i64 = (1 << 31) - 1;

/// Elimination takes the cube of the rank in time.
const HIGHEST_RANK: usize = 1024;

/// The determinant without its sign, unless the matrix or its numbers are too large.
pub(super) fn absolute(rank: usize, relators: &[Word]) -> Option<u128> {
    let divisors = smith_form(exponent_sums(relators)?)?;
    if divisors.len() < rank {
        return Some(0);
    }
    divisors.iter().try_fold(1u128, |product, divisor| product.checked_mul(divisor.unsigned_abs()))
}

/// Whether the determinant differs from ±1 modulo a prime, where the numbers stay small.
pub(super) fn is_seen_to_be_no_unit(rank: usize, relators: &[Word]) -> bool {
    if rank > HIGHEST_RANK {
        return false;
    }
    let mut rows: Vec<Vec<i64>> = relators.iter().map(|word| word.exponent_sums(rank)).collect();
    rows.iter_mut().flatten().for_each(|entry| *entry %= PRIME);
    // To clear a column, rows are multiplied by its pivot. So the determinant is that of the pivots over those factors.
    let (mut pivots, mut factors) = (1, 1);
    for column in 0..rank {
        let Some(place) = rows.iter().position(|row| row[column] != 0) else { return true };
        let pivot_row = rows.swap_remove(place);
        let pivot = pivot_row[column];
        pivots = pivots * pivot % PRIME;
        for row in rows.iter_mut().filter(|row| row[column] != 0) {
            let first = row[column];
            for later in column..rank {
                row[later] = (row[later] * pivot - pivot_row[later] * first) % PRIME;
            }
            factors = factors * pivot % PRIME;
        }
    }
    (pivots - factors) % PRIME != 0 && (pivots + factors) % PRIME != 0
}

#[cfg(test)]
mod tests {
    use fg_core::Sampler;

    use super::*;

    #[test]
    fn the_remainder_agrees_with_the_smith_form() {
        let (mut sampler, mut units) = (Sampler::new(1), 0);
        for round in 0..5000 {
            let rank = 2 + round % 5;
            let relators: Vec<Word> = (0..rank).map(|_| sampler.cyclic_word(rank, 1 + round % 7).into()).collect();
            let is_unit = absolute(rank, &relators) == Some(1);
            assert_eq!(is_seen_to_be_no_unit(rank, &relators), !is_unit, "{relators:?}");
            units += usize::from(is_unit);
        }
        assert!(units > 100);
    }
}
