//! Reads the stretches that a frame has found, whatever that frame is.
//!
//! The `kernel`s take the words that programs print by the million. Whatever they decline goes to the `parser`, or to
//! `numbers` if it is Tietze lists. Those two write a `program`, whose length is known before it is expanded.

pub mod kernel;
pub mod numbers;
pub mod parser;
pub mod program;
