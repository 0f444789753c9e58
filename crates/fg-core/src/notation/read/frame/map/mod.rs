//! Finds the two sides of a map: `a -> ab, b -> a`, `[ a, b ] -> [ a*b, a ]`, or a call that makes one.
//!
//! `heading` takes off what is printed before a map, `pairs` cuts a map that names each generator beside its image, and
//! `code` knows the calls.

mod code;
mod heading;
mod pairs;
mod sides;

use std::ops::Range;

use super::found::{Body, Frame, is_tietze};
use super::script::Script;
use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Dialect, Rules};
use crate::notation::read::clean::undecorated;
use crate::notation::report::{Parsed, fault};
use crate::notation::source::{CODE, HEADING, LAYOUT};
use crate::notation::style::{Wrapping, WrappingKind};
use pairs::arrows;
use sides::{Groups, Sides};

/// Where the two sides of a map are, and what the text around them says.
pub struct MapFrame<'a> {
    pub sides: Sides<'a>,
    pub groups: Groups,
    /// Whether a heading calls the map an isomorphism or an automorphism.
    pub is_called_invertible: bool,
    /// The ways in which the text around the words is not plain.
    pub extras: u8,
    /// The program whose way of numbering generators the text shows.
    counts_as: Option<Dialect>,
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
    match [" images:", " inverse:"].into_iter().find(|label| text[start..].starts_with(label)) {
        Some(label) => start + label.len()..text.len(),
        None if has_code_with_arrow => 0..text.len(),
        None => start..text.len(),
    }
}

impl<'a> MapFrame<'a> {
    /// `prompt` is the one that stood before the text.
    pub fn of(text: Cursor<'a>, rules: Rules, prompt: Option<&str>) -> Parsed<Self> {
        let script = Script::of(text, rules, prompt)?;
        let counts_as = Some(script.rules.counts_as).filter(|&program| program != rules.counts_as);
        let text = undecorated(script.value);
        let (heading, mut rest) = heading::split(text);
        let (mut groups, mut extras) = (heading::groups_in(heading)?, script.extras());
        if !heading.is_empty() {
            extras |= HEADING;
            heading::take_signature(&mut rest, &mut groups)?;
        }
        let sides = match code::recognize(undecorated(rest), &script, &mut groups)? {
            Some(sides) => {
                extras |= CODE;
                sides
            }
            None => Sides::of(undecorated(rest))?,
        };
        if extras == 0 && !sides.is_plain_in(text) {
            extras = LAYOUT;
        }
        groups.domain = groups.domain.or_else(|| script.last_group());
        groups.codomain = groups.codomain.or_else(|| script.last_group());
        let is_called_invertible = ["somorphism", "utomorphism"].iter().any(|word| heading.rest().contains(word));
        Ok(Self { sides, groups, is_called_invertible, extras, counts_as })
    }

    /// One side of the map, as the frame of a tuple.
    pub fn side(&self, stretches: &[Cursor<'a>], rules: Rules) -> Parsed<Frame<'a>> {
        let is_one = |text: &&Cursor<'_>| text.rest() == "1";
        let is_number = |text: &Cursor<'_>| text.rest() == "1" || is_tietze(text.rest());
        let maps_numbers = self.sides.sources.as_ref().is_some_and(|sources| sources.iter().all(is_number));
        let has_numbers = rules.knows_code()
            && stretches.iter().all(is_number)
            && (maps_numbers || !stretches.iter().all(|text| is_one(&text)));
        let are_numbers = rules.dialect == Dialect::Tietze || has_numbers;
        if let Some(one) = stretches.iter().find(is_one).filter(|_| are_numbers && !maps_numbers) {
            return fault(one.at, "1 could be the identity or a generator here: write [] or [1]", "");
        }
        let kind = if self.sides.are_lists { WrappingKind::List } else { WrappingKind::Bare };
        let rules = Rules { counts_as: self.counts_as.unwrap_or(rules.counts_as), ..rules };
        let bodies = stretches.iter().copied().map(Body::Words).collect();
        Ok(Frame { are_numbers, is_code: self.sides.is_code, ..Frame::new(rules, Wrapping::new(kind, "", ""), bodies) })
    }
}

impl<'a> Sides<'a> {
    fn of(text: Cursor<'a>) -> Parsed<Self> {
        if let [arrow] = &arrows(text)[..]
            && let Some(sources) = undecorated(text.part(text.at, arrow.start)).inside("[(")
        {
            let right = undecorated(text.from(arrow.end));
            let Some(images) = right.inside("[(") else {
                return fault(right.at, "expected the list of the images", "");
            };
            return Self::of_lists(Some(sources), images, arrow.start);
        }
        pairs::split(text.inside("[({").map_or(text, undecorated))
    }

    /// Whether all that stands between the words in the text is as `wh` or GAP prints it.
    fn is_plain_in(&self, text: Cursor<'_>) -> bool {
        let mut words: Vec<&Cursor<'_>> = self.sources.iter().flatten().chain(&self.images).collect();
        words.sort_by_key(|word| word.at);
        let is_plain = |gap: &str| gap.split(['[', ']', ',', ' ', '\n']).all(|piece| matches!(piece, "" | "->"));
        words.windows(2).all(|two| is_plain(text.part(two[0].end(), two[1].at).rest()))
    }
}
