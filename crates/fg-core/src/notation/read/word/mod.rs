//! Reads the stretches that a frame has found, whatever that frame is.
//!
//! The `kernel`s take the words that programs print by the million. Whatever they decline goes to the `parser`, or to
//! `numbers` if it is Tietze lists. Those two write a `program`, whose length is known before it is expanded.

pub mod kernel;
pub mod numbers;
pub mod parser;
pub mod program;

use super::doubts::Summary;
use crate::notation::names::Alphabet;
use crate::notation::style::Wrapping;

/// All that has been found in some words, before their powers are expanded.
pub struct Unexpanded<'a> {
    pub program: program::Program,
    /// The code in the alphabet of each of the program's generators.
    pub letters: Vec<u16>,
    pub alphabet: Alphabet,
    pub wrapping: Wrapping,
    pub summary: Summary<'a>,
}
