//! Cuts a map that names each generator beside its image: `a -> ab, b -> a`, or `φ(a) = ab, φ(b) = a`.

use std::ops::Range;

use super::sides::Sides;
use crate::notation::cursor::Cursor;
use crate::notation::read::clean::undecorated;
use crate::notation::report::{Parsed, fault};

#[rustfmt::skip]
const ARROWS: [&str; 13] = [
    "|-->", "|->", "-->", "->", "↦", "→", "⟼", "⟶",
    "\\mapsto", "\\longmapsto", "\\to", "\\rightarrow", "\\longrightarrow",
];

/// What may stand between an image and the next generator.
const SEPARATORS: [&str; 7] = [",", ";", "\n", "\\\\", "\\quad", "\\qquad", "&"];

/// Where the arrows of the text are.
pub fn arrows(mut text: Cursor<'_>) -> Vec<Range<usize>> {
    let mut found = Vec::new();
    loop {
        text.eat_while(|c| c.is_ascii() && !matches!(c, '|' | '-' | '\\'));
        let start = text.at;
        if text.eat_any(&ARROWS).is_some() {
            found.push(start..text.at);
        } else if text.eat_if(|_| true).is_none() {
            return found;
        }
    }
}

pub fn split(text: Cursor<'_>) -> Parsed<Sides<'_>> {
    let marks = arrows(text);
    if marks.is_empty() {
        return split_values(text);
    }
    let Pairs { sources, images } = cut(text, &marks)?;
    Ok(Sides { sources: Some(sources), images, at: marks[0].start, are_lists: false, is_code: false })
}

/// Cuts `φ(a) = ab, φ(b) = a`.
fn split_values(text: Cursor<'_>) -> Parsed<Sides<'_>> {
    let no_map = || fault(0, "expected a map, such as a -> ab, b -> a", "");
    let mut marks = Vec::new();
    for (offset, _) in text.rest().match_indices('=') {
        let colons = usize::from(text.rest()[..offset].ends_with(':'));
        marks.push(text.at + offset - colons..text.at + offset + 1);
    }
    let Some(first) = marks.first() else { return no_map() };
    let Pairs { sources: calls, images } = cut(text, &marks)?;
    let (mut sources, mut first_name) = (Vec::new(), None);
    for call in calls {
        let Some((name, _)) = call.split_once("(") else { return no_map() };
        let Some(source) = call.from(name.end()).inside("(").filter(|_| !name.is_empty()) else { return no_map() };
        if *first_name.get_or_insert(name.rest()) != name.rest() {
            return fault(name.at, "this is a value of another map than the first", "");
        }
        sources.push(undecorated(source));
    }
    Ok(Sides { sources: Some(sources), images, at: first.start, are_lists: false, is_code: false })
}

pub struct Pairs<'a> {
    pub sources: Vec<Cursor<'a>>,
    pub images: Vec<Cursor<'a>>,
}

/// Cuts the text at the marks, and between two marks at the last separator.
pub fn cut<'a>(text: Cursor<'a>, marks: &[Range<usize>]) -> Parsed<Pairs<'a>> {
    let mut sources = vec![undecorated(text.part(text.at, marks[0].start))];
    let mut images = Vec::new();
    for two in marks.windows(2) {
        let between = undecorated(text.part(two[0].end, two[1].start));
        let ends = SEPARATORS.iter().filter_map(|separator| Some(between.rest().rfind(separator)? + separator.len()));
        let Some(end) = ends.max() else {
            return fault(two[1].start, "expected an image, a comma and a generator before this", "");
        };
        images.push(undecorated(between.part(between.at, between.at + end)));
        sources.push(undecorated(between.from(between.at + end)));
    }
    images.push(undecorated(text.from(marks[marks.len() - 1].end)));
    if let Some(empty) = sources.iter().find(|source| source.is_empty()) {
        return fault(empty.at, "expected a generator before this", "");
    }
    match images.iter().find(|image| image.is_empty()) {
        Some(empty) => fault(empty.at, "there is no word here", "the identity is 1"),
        None => Ok(Pairs { sources, images }),
    }
}
