//! The product of a relator and a conjugate of another one.

use fg_core::Word;

/// From the position `at` on, the `target` relator reads as the `other` one does from its position `start` on. The product
/// puts the inverse of that rotation of the other relator before the position `at`, so that the common subword cancels.
///
/// For the target `abbbc` and the other relator `bbbd`, the subword `bbb` becomes `D`. If the other relator `is_inverted`,
/// all this is said of its inverse.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Product {
    pub target: usize,
    pub at: usize,
    pub other: usize,
    pub is_inverted: bool,
    pub start: usize,
}

impl Product {
    /// The other relator, in the direction in which it has the common subword.
    pub fn directed(self, other: &Word) -> Word {
        if self.is_inverted { other.inverse() } else { other.clone() }
    }

    /// The word that is put into the target.
    pub fn factor(self, relators: &[Word]) -> Word {
        rotated(&self.directed(&relators[self.other]), self.start).inverse()
    }
}

/// The rotation of a cyclically reduced word that starts at this position.
pub(super) fn rotated(word: &Word, start: usize) -> Word {
    word.subword(start..word.len()) * word.subword(0..start)
}
