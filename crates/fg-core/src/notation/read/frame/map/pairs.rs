//! Cuts a map that names each generator beside its image: `a -> ab, b -> a`, or `φ(a) = ab, φ(b) = a`.

use std::ops::Range;

use super::Sides;
use crate::notation::cursor::{Cursor, TEX_SIZES};
use crate::notation::report::{Parsed, fault};

#[rustfmt::skip]
const ARROWS: [&str; 13] = [
    "|-->", "|->", "-->", "->", "↦", "→", "⟼", "⟶",
    "\\mapsto", "\\longmapsto", "\\to", "\\rightarrow", "\\longrightarrow",
];

/// What may stand between an image and the next generator.
const SEPARATORS: [&str; 7] = [",", ";", "\n", "\\\\", "\\quad", "\\qquad", "&"];

/// What TeX and punctuation put at either end of a word or a map.
const NOISE: [&str; 11] = ["\\\\", "\\,", "\\;", "\\quad", "\\qquad", "\\(", "\\)", "&", ",", ";", "$"];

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

/// The text without the spaces, the punctuation and the TeX at its two ends.
pub fn without_noise(mut text: Cursor<'_>) -> Cursor<'_> {
    loop {
        text = text.trimmed();
        // `$.1` is a generator in Magma.
        let has_lost_start =
            !text.rest().starts_with("$.") && (text.eat_any(&NOISE).is_some() || take_opening(&mut text));
        if !has_lost_start && !take_closing(&mut text) {
            return text;
        }
    }
}

/// Takes TeX's `\{`, or `\begin{array}{rcl}` and its like.
fn take_opening(text: &mut Cursor<'_>) -> bool {
    if !text.eat("\\begin") {
        return text.eat("\\{");
    }
    while text.peek() == Some('{') && text.bracketed().is_some() {}
    true
}

/// Drops one piece of noise, or `\end{array}` and its like, from the end of the text.
fn take_closing(text: &mut Cursor<'_>) -> bool {
    if text.rest().ends_with('}')
        && let Some(brace) = text.rest().rfind('{')
        && text.rest()[..brace].ends_with("\\end")
    {
        *text = text.part(text.at, text.at + brace - "\\end".len());
        return true;
    }
    NOISE.iter().chain(&["\\}", "."]).chain(&TEX_SIZES).any(|noise| text.strip_end(noise))
}

/// `has_heading` says that the text follows a heading, so that it may start with the two groups: `F_2 \to F_2`.
pub fn split(text: Cursor<'_>, has_heading: bool) -> Parsed<Sides<'_>> {
    let marks = arrows(text);
    if marks.is_empty() {
        return split_values(text);
    }
    let Pairs { mut sources, mut images } = cut(text, &marks)?;
    if has_heading
        && marks.len() > 1
        && is_like_a_group(sources[0])
        && is_like_a_group(images[0])
        && !is_like_a_group(sources[1])
    {
        sources.remove(0);
        images.remove(0);
    }
    Ok(Sides { sources: Some(sources), images, at: marks[0].start, are_lists: false, is_code: false })
}

/// `F`, `F_2`, `G'`, `F(a,b)` or `\mathbb{F}_n`.
fn is_like_a_group(mut text: Cursor<'_>) -> bool {
    let is_capital = text.eat_if(|c| matches!(c, 'F' | 'G' | 'H')).is_some();
    text.rest().starts_with("\\math")
        || is_capital && text.peek().is_none_or(|c| c.is_ascii_digit() || "_('".contains(c))
}

/// Cuts `φ(a) = ab, φ(b) = a`.
fn split_values(text: Cursor<'_>) -> Parsed<Sides<'_>> {
    let no_map = || fault(text.at, "expected a map, such as a -> ab, b -> a", "");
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
        sources.push(without_noise(source));
    }
    Ok(Sides { sources: Some(sources), images, at: first.start, are_lists: false, is_code: false })
}

struct Pairs<'a> {
    sources: Vec<Cursor<'a>>,
    images: Vec<Cursor<'a>>,
}

/// Cuts the text at the marks, and between two marks at the last separator.
fn cut<'a>(text: Cursor<'a>, marks: &[Range<usize>]) -> Parsed<Pairs<'a>> {
    let mut sources = vec![without_noise(text.part(text.at, marks[0].start))];
    let mut images = Vec::new();
    for two in marks.windows(2) {
        let between = without_noise(text.part(two[0].end, two[1].start));
        let ends = SEPARATORS.iter().filter_map(|separator| Some(between.rest().rfind(separator)? + separator.len()));
        let Some(end) = ends.max() else {
            return fault(two[1].start, "expected an image, a comma and a generator before this", "");
        };
        images.push(without_noise(between.part(between.at, between.at + end)));
        sources.push(without_noise(between.from(between.at + end)));
    }
    images.push(without_noise(text.from(marks[marks.len() - 1].end)));
    if let Some(empty) = sources.iter().find(|source| source.is_empty()) {
        return fault(empty.at, "expected a generator before this", "");
    }
    match images.iter().find(|image| image.is_empty()) {
        Some(empty) => fault(empty.at, "there is no word here", "the identity is 1"),
        None => Ok(Pairs { sources, images }),
    }
}
