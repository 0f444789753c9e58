use std::fmt;

use smallvec::SmallVec;

use crate::Letter;

/// A power of a Whitehead automorphism (A, a): the *set* A holds the *multiplier* a and not a⁻¹.
///
/// The move fixes a, and sends every other letter x to `a⁻ᵏ (if x⁻¹ ∈ A) · x · aᵏ (if x ∈ A)`, where k ≥ 1 is the
/// *power*. A Nielsen move has A = {a, x}.
///
/// ```
/// use fg_core::WhiteheadMove;
///
/// assert_eq!(WhiteheadMove::all(3).count(), 90);
/// assert_eq!(WhiteheadMove::all_nielsen(3).count(), 24);
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct WhiteheadMove {
    /// Bit i stands for the letter of index i. The last block is not zero.
    set: SmallVec<[u64; 2]>,
    power: u32,
    multiplier: Letter,
}

/// Why some letters and a power are not a Whitehead move.
///
/// ```
/// # use fg_core::{Letter, WhiteheadMove};
/// let a = Letter::of_generator(0);
/// assert!(WhiteheadMove::new(a, [a.inverse()]).is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InvalidMove {
    /// The set holds the inverse of the multiplier.
    #[error("a move's set may not hold the inverse of its multiplier")]
    InverseInSet,
    /// The power is zero or too large.
    #[error("a move's power must be from 1 to {}", u32::MAX)]
    Power,
    /// A Nielsen move was asked to multiply a letter by itself.
    #[error("a Nielsen move needs letters of two different generators")]
    SameGenerator,
}

impl WhiteheadMove {
    /// The move with this multiplier whose set is these letters and the multiplier.
    ///
    /// # Errors
    /// If the set has the multiplier's inverse.
    ///
    /// ```
    /// # use fg_core::{Automorphism, Letter, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let conjugation = WhiteheadMove::new(a, [b, b.inverse()])?;
    /// assert_eq!(Automorphism::from_move(2, &conjugation).to_string(), "a -> a, b -> Aba");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new(multiplier: Letter, set: impl IntoIterator<Item = Letter>) -> Result<Self, InvalidMove> {
        let mut new = Self { set: SmallVec::new(), power: 1, multiplier };
        new.insert(multiplier);
        set.into_iter().for_each(|x| new.insert(x));
        if new.contains(multiplier.inverse()) { Err(InvalidMove::InverseInSet) } else { Ok(new) }
    }

    /// The Nielsen move x ↦ x·`multiplier`.
    ///
    /// # Errors
    /// If x is the multiplier or its inverse.
    ///
    /// ```
    /// # use fg_core::{Automorphism, Letter, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// assert_eq!(Automorphism::from_move(2, &m).to_string(), "a -> ab, b -> b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn nielsen(multiplier: Letter, x: Letter) -> Result<Self, InvalidMove> {
        if x.generator() == multiplier.generator() {
            Err(InvalidMove::SameGenerator)
        } else {
            Self::new(multiplier, [x])
        }
    }

    #[inline]
    pub(crate) fn from_bits(multiplier: Letter, set: u64) -> Self {
        debug_assert!(set >> multiplier.index() & 1 == 1 && set >> multiplier.inverse().index() & 1 == 0);
        Self { set: SmallVec::from_buf_and_len([set, 0], 1), power: 1, multiplier }
    }

    /// The move with this one's multiplier and set, and the given power.
    ///
    /// # Errors
    /// Unless the power is from 1 to 2³² − 1.
    ///
    /// ```
    /// # use fg_core::{Automorphism, Letter, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// assert_eq!(Automorphism::from_move(2, &m.with_power(3)?).to_string(), "a -> abbb, b -> b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_power(self, power: usize) -> Result<Self, InvalidMove> {
        match u32::try_from(power) {
            Ok(power @ 1..) => Ok(Self { power, ..self }),
            _ => Err(InvalidMove::Power),
        }
    }

    /// The set W(X) of all 2n·4ⁿ⁻¹ − 2n moves of rank n other than the identity, in a fixed order.
    ///
    /// ```
    /// # use fg_core::WhiteheadMove;
    /// assert_eq!(WhiteheadMove::all(3).count(), 6 * (16 - 1));
    /// ```
    pub fn all(rank: usize) -> impl Iterator<Item = Self> {
        // A subset of the letters of the generators other than the multiplier's, as the digits of a binary number.
        let empty = vec![false; 2 * rank.saturating_sub(1)];
        let subsets = std::iter::successors(Some(empty), |digits| plus_one(digits)).skip(1);
        subsets.flat_map(move |digits| Letter::all(rank).map(move |a| Self::of_subset(a, &digits)))
    }

    fn of_subset(a: Letter, digits: &[bool]) -> Self {
        let mut new = Self { set: SmallVec::new(), power: 1, multiplier: a };
        new.insert(a);
        let others = Letter::all(digits.len() / 2 + 1).filter(|x| x.generator() != a.generator());
        for (x, &is_member) in others.zip(digits) {
            if is_member {
                new.insert(x);
            }
        }
        new
    }

    /// The set N(X) of all 4n(n − 1) Nielsen moves of rank n, by multiplier and then by the other letter.
    ///
    /// ```
    /// # use fg_core::WhiteheadMove;
    /// assert_eq!(WhiteheadMove::all_nielsen(3).count(), 6 * 4);
    /// ```
    pub fn all_nielsen(rank: usize) -> impl Iterator<Item = Self> {
        Letter::all(rank).flat_map(move |a| Letter::all(rank).filter_map(move |x| Self::nielsen(a, x).ok()))
    }

    /// The multiplier a.
    #[inline]
    pub fn multiplier(&self) -> Letter {
        self.multiplier
    }

    /// The power k.
    #[inline]
    pub fn power(&self) -> usize {
        self.power as usize
    }

    /// The letters of the set A: the multiplier, and then the others in order.
    pub fn set(&self) -> impl Iterator<Item = Letter> + '_ {
        let members = Members { blocks: &self.set, next_block: 0, bits: 0 };
        std::iter::once(self.multiplier).chain(members.filter(|&x| x != self.multiplier))
    }

    /// The least rank of a group that has all the move's letters.
    pub(crate) fn rank(&self) -> usize {
        let last_block = self.set.len() - 1;
        (64 * last_block + self.set[last_block].ilog2() as usize) / 2 + 1
    }

    /// Whether the letter is in the set A.
    #[inline]
    pub fn contains(&self, x: Letter) -> bool {
        self.set.get(x.index() / 64).is_some_and(|bits| bits >> (x.index() % 64) & 1 == 1)
    }

    /// Becomes the product with the other move, if the two differ in nothing but their powers. Returns whether it did.
    #[inline]
    pub(crate) fn absorb(&mut self, other: &Self) -> bool {
        let is_same = self.multiplier == other.multiplier && self.set.iter().eq(&other.set);
        match self.power.checked_add(other.power) {
            Some(power) if is_same => self.power = power,
            _ => return false,
        }
        true
    }

    /// The inverse automorphism, (A − a + a⁻¹, a⁻¹) with the same power.
    ///
    /// ```
    /// # use fg_core::{Automorphism, Letter, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// assert_eq!(Automorphism::from_move(2, &m.inverse()).to_string(), "a -> aB, b -> b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn inverse(&self) -> Self {
        let mut inverse = self.clone();
        inverse.multiplier = self.multiplier.inverse();
        inverse.insert(inverse.multiplier);
        inverse.remove(self.multiplier);
        inverse
    }

    /// The same move under a permutation and inversion of the generators, which sends generator g to `letters[g]`.
    ///
    /// # Panics
    /// If `letters` is too short, or has a generator twice.
    ///
    /// ```
    /// # use fg_core::{Letter, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// assert_eq!(m.relabelled(&[b, a]), WhiteheadMove::nielsen(a, b)?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn relabelled(&self, letters: &[Letter]) -> Self {
        let relabelled = Self::new(self.multiplier.relabelled(letters), self.set().map(|x| x.relabelled(letters)));
        Self { power: self.power, ..relabelled.expect("the letters are of different generators") }
    }

    /// The part of the set that a narrow word can meet, as bits.
    #[inline]
    pub(crate) fn narrow_set(&self) -> u128 {
        u128::from(self.set[0]) | u128::from(self.set.get(1).copied().unwrap_or(0)) << 64
    }

    #[inline]
    fn insert(&mut self, x: Letter) {
        let block = x.index() / 64;
        while self.set.len() <= block {
            self.set.push(0);
        }
        self.set[block] |= 1 << (x.index() % 64);
    }

    /// The letter's block must keep another member, since the last block may not be empty.
    fn remove(&mut self, x: Letter) {
        self.set[x.index() / 64] &= !(1 << (x.index() % 64));
    }
}

/// The next binary number with as many digits, lowest first.
fn plus_one(digits: &[bool]) -> Option<Vec<bool>> {
    let first_zero = digits.iter().position(|&digit| !digit)?;
    let mut next = digits.to_vec();
    next[..first_zero].fill(false);
    next[first_zero] = true;
    Some(next)
}

/// The letters whose bits are set, in order.
struct Members<'a> {
    blocks: &'a [u64],
    next_block: usize,
    /// What is left of the block before that.
    bits: u64,
}

impl Iterator for Members<'_> {
    type Item = Letter;

    fn next(&mut self) -> Option<Letter> {
        while self.bits == 0 {
            self.bits = *self.blocks.get(self.next_block)?;
            self.next_block += 1;
        }
        let index = 64 * (self.next_block - 1) + self.bits.trailing_zeros() as usize;
        self.bits &= self.bits - 1;
        Some(Letter::from_index(index))
    }
}

/// Writes `({B, a}, B)^3`.
impl fmt::Display for WhiteheadMove {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&crate::Notation::standard(self.rank()).format_move(self))
    }
}

impl fmt::Debug for WhiteheadMove {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
