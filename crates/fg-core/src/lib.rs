#![doc = include_str!("../README.md")]

#[allow(unsafe_code)]
mod arch;
mod maps;
mod memory;
mod moves;
mod notation;
mod random;
#[cfg(feature = "serde")]
mod serialize;
mod words;

pub use arch::{Kernel, KernelError};
pub use maps::{Automorphism, NotABasis, TooLong};
pub use moves::{InvalidMove, MoveSequence, WhiteheadMove};
pub use notation::{
    Alphabet, Dialect, Doubt, Joined, Map, MapBetween, Notation, Note, ParseError, Problem, Reader, UnknownDialect,
    Warning, WarningFilter,
};
pub use rand;
pub use random::{RandomMove, RandomWord, Sampler};
pub use words::{CyclicTuple, CyclicWord, ExactTuple, InvalidLetter, Letter, TooLarge, Word};

/// The most generators that a free group may have.
pub const MAX_RANK: usize = 10_000;

/// The most letters that a problem may have, whatever the reader's own limit.
pub const MAX_LENGTH: usize = 2_000_000_000;

/// The number of letters that a problem or a list of images may have unless the caller says otherwise.
pub const DEFAULT_MAX_LENGTH: usize = 1_000_000_000;

/// What the hot paths of the sibling crates need. This, and every other item that is hidden from the
/// documentation, is not public API and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::arch::vectorized;
    pub use crate::maps::conjugates::shortest_conjugates;
    pub use crate::maps::folding::Folding;
    pub use crate::maps::nielsen::lowers;
    pub use crate::maps::power::Power;
    pub use crate::maps::product::conjugated_within;
    pub use crate::memory::{Growth, OutOfMemory, attempt, has_room, reserve, take};
    pub use crate::moves::linked::{LinkedWords, Offer};
    pub use crate::moves::short::ShortTuple;
    pub use crate::moves::working::WorkingTuple;
    pub use crate::notation::LineReader;
    pub use crate::notation::align::natural_place;
    pub use crate::words::Kind;
    pub use crate::words::bit_pair::BitPair;
    pub use crate::words::bits::{BitWord, ones};
    pub use crate::words::codes::{Code, Codes};

    use crate::{Letter, WhiteheadMove, Word};

    /// The word's letters as they lie in memory.
    #[inline]
    pub fn codes(word: &Word) -> &Codes {
        &word.0
    }

    /// The move whose set is the letters with an index in `set`, which must hold the multiplier and not its inverse.
    #[inline]
    pub fn move_from_bits(multiplier: Letter, set: u64) -> WhiteheadMove {
        WhiteheadMove::from_bits(multiplier, set)
    }
}
