use std::ops::Deref;

use super::conjugacy::{least_rotation, root_length};
use crate::moves::{Shape, rewrite};
use crate::words::codes::{self, either};
use crate::{WhiteheadMove, Word};

/// A conjugacy class of a free group, held as one of its cyclically reduced words.
///
/// **`==` compares those words, and not the classes**, so `ab != ba`. Compare classes with [`Word::is_conjugate_to`],
/// and use [`least_rotation`](Self::least_rotation) as the key of a class in a set or a map.
///
/// ```
/// use fg_core::CyclicWord;
///
/// let word: CyclicWord = "cababC".parse()?;
/// assert_eq!(word.to_string(), "abab");
/// assert_eq!(word.exponent(), 2);
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CyclicWord(pub(super) Word);

impl CyclicWord {
    /// Cancels the two ends of a freely reduced word against each other.
    #[inline]
    pub(super) fn reduce(&mut self) {
        either!(&mut self.0.0, v => {
            let overhang = codes::overhang(v);
            if overhang > 0 {
                v.truncate(v.len() - overhang);
                v.drain(..overhang);
            }
        });
    }

    /// Replaces the class by its image under the move. Allocates only if the word outgrows its buffer.
    ///
    /// ```
    /// # use fg_core::{CyclicWord, Letter, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// let mut word: CyclicWord = "Ba".parse()?;
    /// word.apply(&m);
    /// assert_eq!(word.to_string(), "a");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn apply(&mut self, whitehead_move: &WhiteheadMove) {
        rewrite::apply(&mut self.0.0, whitehead_move, Shape::Cyclic);
    }

    /// The least of the word's rotations. Two classes are equal exactly when these are.
    ///
    /// ```
    /// use fg_core::CyclicWord;
    ///
    /// let (ab, ba): (CyclicWord, CyclicWord) = ("ab".parse()?, "ba".parse()?);
    /// assert_ne!(ab, ba);
    /// assert_eq!(ab.least_rotation(), ba.least_rotation());
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn least_rotation(&self) -> Self {
        self.least_rotation_with_start().0
    }

    /// The least rotation, and the position in this word at which it starts.
    pub fn least_rotation_with_start(&self) -> (Self, usize) {
        let mut rotated = self.clone();
        let start = either!(&mut rotated.0.0, v => {
            let start = least_rotation(v);
            v.rotate_left(start);
            start
        });
        (rotated, start)
    }

    /// The largest k such that the word is a k-th power, and 0 for the identity.
    pub fn exponent(&self) -> usize {
        self.len().checked_div(either!(&self.0.0, v => root_length(v))).unwrap_or(0)
    }

    /// The word of which this is the [`exponent`](Self::exponent)-th power.
    #[must_use]
    pub fn root(&self) -> Self {
        Self(self.subword(0..either!(&self.0.0, v => root_length(v))))
    }
}

/// Reduces the word cyclically.
impl From<Word> for CyclicWord {
    #[inline]
    fn from(word: Word) -> Self {
        let mut word = Self(word);
        word.reduce();
        word
    }
}

impl From<CyclicWord> for Word {
    fn from(word: CyclicWord) -> Self {
        word.0
    }
}

impl Deref for CyclicWord {
    type Target = Word;

    #[inline]
    fn deref(&self) -> &Word {
        &self.0
    }
}

impl AsRef<Word> for CyclicWord {
    #[inline]
    fn as_ref(&self) -> &Word {
        &self.0
    }
}
