//! Decides what a text is, and finds the stretches of it that are words. Each file knows one kind of text.
//!
//! A frame is recognized by its opening, and from there on a failure is an error. It uses each part of its text, or
//! knows that part for a decoration, or refuses.

mod block;
mod call;
mod ends;
mod found;
mod function;
mod kbmag;
mod list;
mod magma;
pub mod map;
mod presentation;
mod script;
mod subgroup;

use super::doubts::SignKind;
use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Dialect, Rules};
use crate::notation::report::{Parsed, fault};
use crate::notation::source::{CODE, Role};
use crate::notation::style::Wrapping;
pub use ends::Ends;
pub use found::{Body, Frame, NUMPY_TYPES};
use found::{is_tietze, no_relators, wants_numbers};
use script::Script;

/// How programs begin to describe a group when they leave out its relators.
const SUMMARIES: [&str; 6] =
    ["<fp group", "<free group", "<presentation", "<group", "Free Group on generators", "Group(<"];

impl<'a> Frame<'a> {
    /// Finds the frame of a text, after this `prompt`, whose words are `wanted` in some role.
    pub fn of(text: Cursor<'a>, rules: Rules, prompt: Option<&str>, wanted: Role) -> Parsed<Self> {
        let mut frame = match Self::of_printed_lines(text, rules)? {
            Some(frame) => frame,
            None => {
                let script = Script::of(text, rules, prompt)?;
                let frame = Self::of_value(&script, wanted)?;
                script.around(frame)
            }
        };
        match (frame.source.role, wanted) {
            (Role::Relators, Role::Subgroup) => frame.signs.push(SignKind::RelatorsAsSubgroup.at(text)),
            (Role::Subgroup, Role::Relators) => {
                frame.signs.push(SignKind::SubgroupAsRelators.at(text));
                frame.source.role = wanted;
            }
            (_, Role::Subgroup) if rules.dialect != Dialect::Padded => {
                if let [Body::Words(words)] = frame.bodies[..] {
                    frame.bodies = subgroup::cut_at_line_ends(words).into_iter().map(Body::Words).collect();
                }
            }
            _ => {}
        }
        if wanted == Role::Subgroup {
            frame.source.role = wanted;
        }
        Ok(frame)
    }

    fn of_printed_lines(text: Cursor<'a>, rules: Rules) -> Parsed<Option<Self>> {
        if wants_numbers(rules) {
            return Ok(None);
        }
        match block::recognize(text, rules)? {
            None => magma::recognize(text, rules),
            frame => Ok(frame),
        }
    }

    /// The frame of a script's last value, which for most texts is the whole text.
    fn of_value(script: &Script<'a>, wanted: Role) -> Parsed<Self> {
        let (mut text, rules) = (script.value, script.rules);
        if text.is_empty() {
            return fault(text.at, "there is no word here", "the identity is 1");
        }
        if SUMMARIES.iter().any(|summary| { text }.eat(summary)) {
            return no_relators(text.at);
        }
        if wanted == Role::Subgroup
            && let Some(generators) = subgroup::inside_angles(text)
        {
            text = generators;
        }
        if text.peek() == Some('*') {
            let message = "a word cannot start with '*'; if Magma has wrapped the line before, join the two";
            return fault(text.at, message, "in a file that is read in Magma's notation, such lines are joined");
        }
        let list = function::unwrap_numbers(text);
        let mut bare = Self::new(rules, Wrapping::default(), vec![Body::Words(list.unwrap_or(text))]);
        if !text.is_empty() && (wants_numbers(rules) || rules.knows_code() && is_tietze(list.unwrap_or(text).rest())) {
            (bare.are_numbers, bare.source.extras) = (true, if list.is_some() { CODE } else { 0 });
            return Ok(bare);
        }
        bare.bodies = vec![Body::Words(text)];
        if let Some(frame) = kbmag::recognize(text, rules, script.variable)? {
            return Ok(frame);
        }
        if let Some(frame) = call::recognize(text, script, &mut bare.signs)? {
            return Ok(frame);
        }
        Ok(presentation::recognize(text, rules)?.or_else(|| list::recognize(text, rules)).unwrap_or(bare))
    }
}
