//! Reads the stretches that a frame has found, whatever that frame is.
//!
//! The `kernel`s take the words that programs print by the million. Whatever they decline goes to the `parser`, or to
//! `numbers` if it is Tietze lists. Those two write a `program`, whose length is known before it is expanded.

pub mod kernel;
pub mod numbers;
pub mod parser;
pub mod program;

use super::doubts::Summary;
use crate::notation::cursor::Cursor;
use crate::notation::dialect::FUNCTIONS;
use crate::notation::names::{Alphabet, Name};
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

/// The identifiers in a stretch of words, each with its place. Keywords, functions, TeX's commands and the group in
/// `One(F)` are left out.
pub fn names_in(mut text: Cursor<'_>) -> impl Iterator<Item = (usize, Name<'_>)> {
    std::iter::from_fn(move || {
        while !text.is_empty() {
            let at = text.at;
            if let Some(name) = Name::identifier(text.rest()) {
                text.at += name.text.len();
                let is_call = FUNCTIONS.contains(&name.text) && text.rest().starts_with(['(', '[']);
                if is_call && matches!(name.text, "Id" | "Identity" | "One") {
                    text.eat_while(|c| c != ')');
                } else if !is_call && name.text != "IdWord" {
                    return Some((at, name));
                }
            } else if text.eat("\\") {
                text.eat_while(|c| c.is_ascii_alphabetic());
            } else if text.eat("<identity") || text.eat("<regina.") {
                text.eat_while(|c| c != '>' && c != ':');
            } else {
                text.eat_if(|_| true);
            }
        }
        None
    })
}
