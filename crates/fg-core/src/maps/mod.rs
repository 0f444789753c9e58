//! Automorphisms as the images of the generators: testing, inverting, and multiplying out a sequence of moves.

mod automorphism;
pub(crate) mod conjugates;
pub(crate) mod folding;
mod foresight;
pub(crate) mod nielsen;
pub(crate) mod power;
pub(crate) mod product;
pub(crate) mod substitution;
mod too_long;

pub use automorphism::{Automorphism, NotABasis};
pub use too_long::TooLong;
