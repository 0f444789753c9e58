//! Letters, elements, conjugacy classes and tuples of them.

mod arithmetic;
pub(crate) mod bit_pair;
pub(crate) mod bits;
pub(crate) mod blocks;
pub(crate) mod codes;
pub(crate) mod conjugacy;
mod cyclic;
mod exact;
mod letter;
mod tuple;
mod word;

pub use cyclic::CyclicWord;
pub use exact::{ExactTuple, Kind, TooLarge};
pub use letter::{InvalidLetter, Letter};
pub use tuple::CyclicTuple;
pub use word::Word;
pub(crate) use word::total_length;

/// The words of a problem. A single word takes no memory of its own for the list.
pub(crate) type Words = smallvec::SmallVec<[Word; 1]>;
