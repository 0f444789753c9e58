//! Products, inverses, powers and commutators, with GAP's conventions.

use std::ops::{Mul, MulAssign};

use super::codes::{self, Codes, either};
use crate::{Letter, Word, memory};

impl Word {
    /// The inverse element.
    #[must_use]
    pub fn inverse(&self) -> Self {
        let mut inverse = self.clone();
        either!(&mut inverse.0, v => codes::invert(v));
        inverse
    }

    /// The conjugate g⁻¹·w·g.
    ///
    /// ```
    /// # use fg_core::Word;
    /// assert_eq!("a".parse::<Word>()?.conjugated_by(&"b".parse()?).to_string(), "Bab");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn conjugated_by(&self, g: &Self) -> Self {
        let mut conjugate = g.clone_with_room(self.len() + g.len());
        either!(&mut conjugate.0, v => codes::invert(v));
        conjugate *= self;
        conjugate *= g;
        conjugate
    }

    /// A copy of the word that can grow by so many letters without moving.
    fn clone_with_room(&self, letters: usize) -> Self {
        let Codes::Narrow(codes) = &self.0 else { return self.clone() };
        let mut copy = memory::list_with_room(codes.len() + letters);
        copy.extend_from_slice(codes);
        Self(Codes::Narrow(copy))
    }

    /// The power wⁿ, for any integer n.
    ///
    /// # Panics
    /// If it has more than [`MAX_LENGTH`](crate::MAX_LENGTH) letters.
    ///
    /// ```
    /// assert_eq!("abA".parse::<fg_core::Word>()?.pow(-3).to_string(), "aBBBA");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn pow(&self, exponent: i64) -> Self {
        // The word is p·c·p⁻¹ with c cyclically reduced, and its power is p·cⁿ·p⁻¹.
        let overhang = either!(&self.0, v => codes::overhang(v));
        let (prefix, mut middle) = (self.subword(0..overhang), self.subword(overhang..self.len() - overhang));
        if exponent < 0 {
            middle = middle.inverse();
        }
        let times = usize::try_from(exponent.unsigned_abs()).unwrap_or(usize::MAX);
        assert!(middle.len().saturating_mul(times) <= crate::MAX_LENGTH, "the power has too many letters");
        either!(&mut middle.0, v => {
            memory::take(size_of_val(&v[..]).saturating_mul(times));
            *v = v.repeat(times);
        });
        if prefix.is_empty() { middle } else { middle.conjugated_by(&prefix.inverse()) }
    }

    /// The commutator u⁻¹·v⁻¹·u·v, which is GAP's `Comm(u, v)`.
    ///
    /// ```
    /// use fg_core::Word;
    ///
    /// let (a, b): (Word, Word) = ("a".parse()?, "b".parse()?);
    /// assert_eq!(a.commutator(&b).to_string(), "ABab");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn commutator(&self, other: &Self) -> Self {
        self.inverse() * self.conjugated_by(other)
    }

    /// How often the letter occurs, less how often its inverse does.
    ///
    /// ```
    /// use fg_core::{Letter, Word};
    ///
    /// assert_eq!("aabAB".parse::<Word>()?.exponent_sum(Letter::of_generator(0)), 1);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn exponent_sum(&self, letter: Letter) -> i64 {
        self.letters().map(|x| i64::from(x == letter) - i64::from(x == letter.inverse())).sum()
    }

    /// The exponent sum of each generator of the group of this rank, or of the word's own rank if that is higher.
    ///
    /// ```
    /// assert_eq!("aaB".parse::<fg_core::Word>()?.exponent_sums(3), [2, -1, 0]);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn exponent_sums(&self, rank: usize) -> Vec<i64> {
        let mut sums = vec![0; rank.max(self.rank())];
        for x in self.letters() {
            sums[x.generator()] += if x.is_inverse() { -1 } else { 1 };
        }
        sums
    }
}

impl MulAssign<&Word> for Word {
    #[inline]
    fn mul_assign(&mut self, right: &Word) {
        match (&mut self.0, &right.0) {
            (Codes::Narrow(left), Codes::Narrow(right)) => codes::multiply(left, right),
            (left, right) => either!(right, v => codes::multiply(left.widen(), v)),
        }
    }
}

impl Mul for &Word {
    type Output = Word;

    fn mul(self, right: Self) -> Word {
        if let (Codes::Narrow(u), Codes::Narrow(v)) = (&self.0, &right.0) {
            let cancelled = codes::cancellation(u, v);
            return Word(Codes::Narrow(memory::joined(&u[..u.len() - cancelled], &v[cancelled..])));
        }
        let mut product = self.clone();
        product *= right;
        product
    }
}

// A second `Mul` for `&Word`, or a second `MulAssign`, would stop `&CyclicWord` from coercing on their right.
impl Mul<&Word> for Word {
    type Output = Word;

    fn mul(mut self, right: &Word) -> Word {
        self *= right;
        self
    }
}

impl Mul for Word {
    type Output = Word;

    fn mul(self, right: Word) -> Word {
        self * &right
    }
}
