//! What is found in the text of a map.

use crate::notation::cursor::Cursor;
use crate::notation::read::alphabet::OwnGroup;
use crate::notation::report::{Parsed, fault};

/// The two free groups of a map, as far as its text says what they are.
#[derive(Default)]
pub struct Groups {
    pub domain: Option<OwnGroup>,
    pub codomain: Option<OwnGroup>,
}

/// The stretches of a map. Each is one word.
pub struct Sides<'a> {
    /// What is mapped. `None` stands for the generators in order, which a call may leave out.
    pub sources: Option<Vec<Cursor<'a>>>,
    pub images: Vec<Cursor<'a>>,
    /// The place of the first arrow, or else of the images.
    pub at: usize,
    /// Whether each side is a list of its own, as in GAP. There the sources may be any basis.
    pub are_lists: bool,
    /// Whether the words are the arguments of a call, where `ab` would be one name.
    pub is_code: bool,
}

impl<'a> Sides<'a> {
    /// `sources` and `images` are what is in the two lists.
    pub fn of_lists(sources: Option<Cursor<'a>>, images: Cursor<'a>, at: usize) -> Parsed<Self> {
        let sources = sources.map(entries).transpose()?;
        Ok(Self { sources, images: entries(images)?, at, are_lists: true, is_code: false })
    }
}

/// The words of a list, which may end with a comma.
pub fn entries(list: Cursor<'_>) -> Parsed<Vec<Cursor<'_>>> {
    let mut entries: Vec<Cursor<'_>> = list.entries().collect();
    entries.pop_if(|last| last.is_empty());
    match entries.iter().find(|entry| entry.is_empty()) {
        Some(empty) => fault(empty.at, "there is no word here", "the identity is 1"),
        None => Ok(entries),
    }
}
