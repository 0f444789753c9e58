//! Finds the two sides of a map: `a -> ab, b -> a`, `[ a, b ] -> [ a*b, a ]`, or a call that makes one.
//!
//! `heading` takes off what is printed before a map, `pairs` cuts a map that names each generator beside its image, and
//! `code` knows the calls.

mod code;
mod heading;
mod pairs;

use std::ops::Range;

use super::script::Script;
use super::{Body, Content, Frame, is_tietze, without_assignment};
use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Dialect, Rules};
use crate::notation::names::Alphabet;
use crate::notation::report::{Parsed, fault};
use crate::notation::style::{Wrapping, WrappingKind};
use pairs::{arrows, without_noise};

/// Where the two sides of a map are, and what the text around them says.
pub struct MapFrame<'a> {
    pub sides: Sides<'a>,
    /// The generators of the two groups, if the text declares them.
    pub domain: Option<Alphabet>,
    pub codomain: Option<Alphabet>,
    /// The program whose way of numbering generators the text shows.
    counts_as: Option<Dialect>,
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
    is_code: bool,
}

/// The part of the text that has the map. That is all of it, except that `wh` prints a map in a comment.
pub fn part_with_the_map(text: &str) -> Range<usize> {
    let is_in_comment =
        |arrow: &Range<usize>| text[..arrow.start].rsplit('\n').next().is_some_and(|line| line.contains('#'));
    let all = if text.contains('#') { arrows(Cursor::new(text)) } else { Vec::new() };
    let Some(first) = all.first().filter(|arrow| is_in_comment(arrow)) else { return 0..text.len() };
    let start = text[..first.start].rfind('#').map_or(0, |at| at + 1);
    let has_code_with_arrow =
        text.lines().any(|line| !arrows(Cursor::new(line.split('#').next().unwrap_or(line))).is_empty());
    if has_code_with_arrow && !text[start..].starts_with(" images:") { 0..text.len() } else { start..text.len() }
}

impl<'a> MapFrame<'a> {
    /// `prompt` is the one that stood before the text.
    pub fn of(text: Cursor<'a>, rules: Rules, prompt: Option<&str>) -> Parsed<Self> {
        let script = Script::of(text, rules, prompt)?;
        let counts_as = Some(script.rules.counts_as).filter(|&program| program != rules.counts_as);
        let heading = heading::split(without_noise(without_assignment(script.last_statement, true).1))?;
        let declared = script.into_names();
        Ok(Self {
            sides: Sides::of(heading.rest, heading.is_there)?,
            domain: heading.domain.or_else(|| declared.clone()),
            codomain: heading.codomain.or(declared),
            counts_as,
        })
    }

    /// One side of the map, as the frame of a tuple.
    pub fn content(&self, stretches: &[Cursor<'a>], rules: Rules) -> Parsed<Content<'a>> {
        let is_one = |text: &&Cursor<'_>| text.rest() == "1";
        let is_number = |text: &Cursor<'_>| text.rest() == "1" || is_tietze(text.rest());
        let maps_numbers = self.sides.sources.as_ref().is_some_and(|sources| sources.iter().all(is_number));
        let has_numbers = rules.knows_code()
            && stretches.iter().all(is_number)
            && (maps_numbers || !stretches.iter().all(|text| is_one(&text)));
        if rules.dialect == Dialect::Tietze || has_numbers {
            return match stretches.iter().find(is_one).filter(|_| !maps_numbers) {
                Some(one) => fault(one.at, "1 could be the identity or a generator here: write [] or [1]", ""),
                None => Ok(Content::Numbers(stretches.to_vec())),
            };
        }
        let kind = if self.sides.are_lists { WrappingKind::List } else { WrappingKind::Bare };
        let rules = Rules { counts_as: self.counts_as.unwrap_or(rules.counts_as), ..rules };
        let frame =
            Frame::new(rules, Wrapping::new(kind, "", ""), stretches.iter().copied().map(Body::Words).collect());
        Ok(Content::Names(Frame { is_code: self.sides.is_code, ..frame }))
    }
}

impl<'a> Sides<'a> {
    /// `has_heading` says that a heading stood before the text, which may then go on with the two groups.
    fn of(text: Cursor<'a>, has_heading: bool) -> Parsed<Self> {
        let text = without_noise(text);
        if let Some(sides) = code::recognize(text)? {
            return Ok(sides);
        }
        if let [arrow] = &arrows(text)[..]
            && let Some(sources) = without_noise(text.part(text.at, arrow.start)).inside("[(")
        {
            let right = without_noise(text.from(arrow.end));
            let Some(images) = right.inside("[(") else {
                return fault(right.at, "expected the list of the images", "");
            };
            return Self::of_lists(Some(sources), images, arrow.start);
        }
        pairs::split(text.inside("[({").map_or(text, without_noise), has_heading)
    }

    /// `sources` and `images` are what is in the two lists.
    fn of_lists(sources: Option<Cursor<'a>>, images: Cursor<'a>, at: usize) -> Parsed<Self> {
        let sources = sources.map(entries).transpose()?;
        Ok(Self { sources, images: entries(images)?, at, are_lists: true, is_code: false })
    }
}

/// The words of a list, which may end with a comma.
fn entries(list: Cursor<'_>) -> Parsed<Vec<Cursor<'_>>> {
    let mut entries: Vec<Cursor<'_>> = list.entries().collect();
    entries.pop_if(|last| last.is_empty());
    match entries.iter().find(|entry| entry.is_empty()) {
        Some(empty) => fault(empty.at, "there is no word here", "the identity is 1"),
        None => Ok(entries),
    }
}
