//! Whitehead moves, sequences of them, and the ways to apply one to a word.

mod gaps;
pub(crate) mod linked;
pub(crate) mod replay;
pub(crate) mod rewrite;
pub(crate) mod runs;
mod sequence;
pub(crate) mod short;
mod whitehead;
pub(crate) mod working;

pub use sequence::MoveSequence;
pub use whitehead::{InvalidMove, WhiteheadMove};

/// Whether the last letter of a word is followed by its first.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shape {
    Linear,
    Cyclic,
}
