//! Finds the names in a text without parsing it.

use crate::notation::cursor::Cursor;
use crate::notation::dialect::FUNCTIONS;
use crate::notation::names::Name;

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
