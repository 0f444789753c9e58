//! Decides what a text is, and finds the stretches of it that are words. Each file knows one kind of text.
//!
//! A frame is recognized by its opening, and from there on a failure is an error. It uses each part of its text, or
//! knows that part for a decoration, or refuses.

mod block;
mod call;
mod ends;
mod kbmag;
mod list;
mod magma;
pub mod map;
mod presentation;
mod script;
mod subgroup;

use rustc_hash::FxHashMap;

use super::alphabet::OwnGroup;
use super::doubts::{Sign, SignKind};
use crate::Letter;
use crate::notation::cursor::{Cursor, is_minus, is_space};
use crate::notation::dialect::{Dialect, Rules};
use crate::notation::report::{Parsed, fault};
use crate::notation::source::{CODE, Role, Source};
use crate::notation::style::{Wrapping, WrappingKind};
pub use ends::Ends;
use script::Script;

/// How programs begin to describe a group when they leave out its relators.
const SUMMARIES: [&str; 6] =
    ["<fp group", "<free group", "<presentation", "<group", "Free Group on generators", "Group(<"];

/// How NumPy prints its integers in a list.
pub const NUMPY_TYPES: [&str; 4] = ["np.int64(", "np.int32(", "np.int16(", "np.int8("];

/// Where the words of a text are, and what the text around them says about them.
pub struct Frame<'a> {
    /// The rules for the words. A text that shows its program has that program's.
    pub rules: Rules,
    pub source: Source,
    pub wrapping: Wrapping,
    pub group: Option<OwnGroup>,
    /// Names of their own that the text gives to inverses.
    pub inverses: FxHashMap<&'a str, Letter>,
    pub bodies: Vec<Body<'a>>,
    /// Whether each body is a Tietze word or tuple.
    pub are_numbers: bool,
    /// Whether the words are expressions of a program, where `ab` would be one name.
    pub is_code: bool,
    pub signs: Vec<Sign<'a>>,
}

#[derive(Clone, Copy)]
pub enum Body<'a> {
    /// Words and relations with commas between them.
    Words(Cursor<'a>),
    /// The two sides of one relation.
    Equation(Cursor<'a>, Cursor<'a>),
    /// A word whose square is a relator.
    Involution(Cursor<'a>),
}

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

    /// The stretches of text that are words, without the sides of equations.
    pub fn stretches(&self) -> impl Iterator<Item = Cursor<'a>> {
        self.bodies.iter().filter_map(|body| if let Body::Words(text) = body { Some(*text) } else { None })
    }

    fn new(rules: Rules, wrapping: Wrapping, bodies: Vec<Body<'a>>) -> Self {
        let (source, inverses, signs) = Default::default();
        Self { rules, source, wrapping, group: None, inverses, bodies, are_numbers: false, is_code: false, signs }
    }

    /// The same frame, as the relators of a group that a text of this program gives with these `extras`.
    fn of_relators(self, group: Option<OwnGroup>, program: Dialect, extras: u8) -> Self {
        Self { group, source: Source { role: Role::Relators, program, extras }, ..self }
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
        let list = call::unwrap_numbers(text);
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

fn wants_numbers(rules: Rules) -> bool {
    matches!(rules.dialect, Dialect::Tietze | Dialect::Padded)
}

/// Whether the text has nothing but numbers and brackets. A lone `1` is the identity.
fn is_tietze(text: &str) -> bool {
    let fits = |c: char| c.is_ascii_digit() || ",[]()+".contains(c) || is_minus(c) || is_space(c);
    // A list that starts with any number but 1 is Tietze whatever follows, so that its errors are told as such.
    let mut start = Cursor::new(text.trim_start_matches(|c| "[(".contains(c) || is_space(c)));
    let starts_so = start.eat_any(&NUMPY_TYPES).is_some()
        || start.eat_if(is_minus).is_some()
        || start.decimal().is_some_and(|number| number != 1);
    text != "1" && (starts_so || text.chars().all(fits))
}

fn no_relators<T>(at: usize) -> Parsed<T> {
    let hint = "print the relators: RelatorsOfFpGroup(G) in GAP, or G.relators in SymPy";
    fault(at, "this describes a group without giving its relators", hint)
}

/// Replaces each stretch of spaces and line ends by one space.
fn on_one_line(text: &str) -> String {
    let mut line = String::with_capacity(text.len());
    for c in text.chars() {
        if !is_space(c) {
            line.push(c);
        } else if !line.ends_with(' ') {
            line.push(' ');
        }
    }
    line
}

/// The wrapping of all that stands before and after the body in the text.
fn wrapping_around(body: Cursor<'_>, text: Cursor<'_>) -> Wrapping {
    let (open, close) = (text.part(text.at, body.at), text.from(body.end()));
    Wrapping::new(WrappingKind::Enclosed, on_one_line(open.rest()), on_one_line(close.rest()))
}

/// The two sides of `[u, v]`.
fn pair(entry: Cursor<'_>) -> Option<Body<'_>> {
    let mut sides = entry.inside("[")?.entries();
    let equation = Body::Equation(sides.next()?, sides.next()?);
    sides.next().is_none().then_some(equation)
}
