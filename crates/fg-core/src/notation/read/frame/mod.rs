//! Decides what a text is, and finds the stretches of it that are words. Each file knows one kind of text.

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

use crate::Letter;
use crate::notation::cursor::{Cursor, is_identifier, is_minus, is_space};
use crate::notation::dialect::{Dialect, Rules};
use crate::notation::names::Alphabet;
use crate::notation::report::{Misgiving, Parsed, Remark, fault};
use crate::notation::style::{Wrapping, WrappingKind};
pub use ends::Ends;
use script::Script;

/// How programs begin to describe a group when they leave out its relators.
const SUMMARIES: [&str; 6] =
    ["<fp group", "<free group", "<presentation", "<group", "Free Group on generators", "Group(<"];

/// How NumPy prints its integers in a list.
pub const NUMPY_TYPES: [&str; 4] = ["np.int64(", "np.int32(", "np.int16(", "np.int8("];

/// What the caller expects the words of a text to be.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A word, a tuple or the relators of a presentation.
    Words,
    /// The generators of a subgroup.
    Subgroup,
}

// A content is taken apart as soon as it is made, so a box would only cost time.
#[allow(clippy::large_enum_variant)]
pub enum Content<'a> {
    /// Stretches that are each a Tietze word or tuple.
    Numbers(Vec<Cursor<'a>>),
    Names(Frame<'a>),
}

/// Where the words of a text are, and what the text around them says about them.
pub struct Frame<'a> {
    /// The rules for the words. A text that shows its program has that program's.
    pub rules: Rules,
    pub wrapping: Wrapping,
    pub group: Option<OwnGroup>,
    /// Names of their own that the text gives to inverses.
    pub inverses: FxHashMap<&'a str, Letter>,
    pub bodies: Vec<Body<'a>>,
    /// Whether the text is a call in some program, where `ab` would be one name.
    pub is_code: bool,
    /// Whether the words are the relators of a group.
    pub has_relators: bool,
    pub misgivings: Vec<Misgiving>,
    /// Why the text is to be refused even if its words can be read.
    pub ambiguity: Option<Remark>,
}

/// The free group that a text declares.
pub enum OwnGroup {
    Named(Alphabet),
    OfRank(usize),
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
    fn new(rules: Rules, wrapping: Wrapping, bodies: Vec<Body<'a>>) -> Self {
        Self {
            rules,
            wrapping,
            group: None,
            inverses: FxHashMap::default(),
            bodies,
            is_code: false,
            has_relators: false,
            misgivings: Vec::new(),
            ambiguity: None,
        }
    }

    /// The frame of relators in a group that the text declares.
    fn of_relators(rules: Rules, group: OwnGroup, wrapping: Wrapping, bodies: Vec<Body<'a>>) -> Self {
        Self { group: Some(group), has_relators: true, ..Self::new(rules, wrapping, bodies) }
    }

    fn of(text: Cursor<'a>, rules: Rules, variable: Option<&str>) -> Parsed<Self> {
        if let Some(frame) = kbmag::recognize(text, rules, variable)? {
            return Ok(frame);
        }
        let mut misgivings = Vec::new();
        if rules.knows_code()
            && let Some(frame) = call::recognize(text, rules, variable.is_some(), &mut misgivings)?
        {
            return Ok(frame);
        }
        if let Some(frame) = presentation::recognize(text, rules)? {
            return Ok(frame);
        }
        if let Some(frame) = list::recognize(text, rules) {
            return Ok(frame);
        }
        Ok(Self { misgivings, ..Self::new(rules, Wrapping::default(), vec![Body::Words(text)]) })
    }
}

impl<'a> Content<'a> {
    /// `prompt` is the one that stood before the text.
    pub fn of(text: Cursor<'a>, rules: Rules, prompt: Option<&str>, role: Role) -> Parsed<Self> {
        if role == Role::Words {
            return Self::of_statements(text, rules, prompt, role);
        }
        let mut content = Self::of_statements(text, rules, prompt, role)?;
        match &mut content {
            Self::Numbers(stretches) => *stretches = subgroup::cut_at_line_ends(stretches[0]),
            Self::Names(frame) if frame.has_relators => {
                frame.misgivings.insert(0, subgroup::presentation_as_subgroup(text.at))
            }
            Self::Names(frame) => {
                if let [Body::Words(words)] = frame.bodies[..] {
                    frame.bodies = subgroup::cut_at_line_ends(words).into_iter().map(Body::Words).collect();
                }
            }
        }
        Ok(content)
    }

    fn of_statements(text: Cursor<'a>, rules: Rules, prompt: Option<&str>, role: Role) -> Parsed<Self> {
        let wants_numbers = matches!(rules.dialect, Dialect::Tietze | Dialect::Padded);
        if !wants_numbers && let Some(frame) = block::recognize(text, rules)? {
            return Ok(Self::Names(frame));
        }
        if !wants_numbers && let Some(frame) = magma::recognize(text, rules)? {
            return Ok(Self::Names(frame));
        }
        let script = Script::of(text, rules, prompt)?;
        let rules = script.rules;
        let equals_assigns =
            prompt.is_some() || script.is_code() || matches!(rules.dialect, Dialect::Sage | Dialect::Sympy);
        let (mut variable, mut value) = without_assignment(script.last_statement, equals_assigns);
        if value.is_empty() {
            return fault(value.at, "there is no word here", "the identity is 1");
        }
        if SUMMARIES.iter().any(|summary| { value }.eat(summary)) {
            return no_relators(value.at);
        }
        if role == Role::Subgroup
            && let Some(generators) = subgroup::inside_angles(value)
        {
            if generators.is_empty() {
                return Ok(Self::Names(Frame::new(rules, Wrapping::default(), Vec::new())));
            }
            (variable, value) = (None, generators);
        }
        if value.peek() == Some('*') {
            let message = "a word cannot start with '*'; if Magma has wrapped the line before, join the two";
            return fault(value.at, message, "in a file that is read in Magma's notation, such lines are joined");
        }
        let numbers = call::unwrap_numbers(value).unwrap_or(value);
        if wants_numbers || rules.knows_code() && is_tietze(numbers.rest()) {
            return Ok(Self::Numbers(vec![numbers]));
        }
        Ok(Self::Names(script.around(Frame::of(value, rules, variable)?)))
    }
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

/// Splits `w := value` into the variable and the value.
///
/// With `=`, the text could be a relation. It is an assignment only if `equals_assigns`, or if the value is no word.
fn without_assignment(text: Cursor<'_>, equals_assigns: bool) -> (Option<&str>, Cursor<'_>) {
    if memchr::memchr(b'=', text.rest().as_bytes()).is_none() {
        return (None, text);
    }
    let mut ahead = text;
    let target = ahead.eat_while(|c| is_identifier(c) || "<>,.[] ".contains(c)).trim_end();
    if !target.is_empty() && ahead.eat(":=") {
        return (Some(target), ahead.trimmed());
    }
    let is_variable = !target.is_empty() && target.chars().all(is_identifier);
    if is_variable && ahead.eat("=") {
        let value = ahead.trimmed();
        let is_no_word =
            value.inside("[").is_some() || value.rest().starts_with(['"', '\'']) || call::makes_a_group_or_array(value);
        if equals_assigns || is_no_word {
            return (Some(target), value);
        }
    }
    (None, text)
}

fn no_relators<T>(at: usize) -> Parsed<T> {
    let hint = "print the relators: RelatorsOfFpGroup(G) in GAP, or G.relators in SymPy";
    fault(at, "this describes a group without giving its relators", hint)
}

/// Replaces each stretch of spaces and line ends by one space.
fn on_one_line(text: &str) -> String {
    if text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) && !text.as_bytes().windows(2).any(|two| two == b"  ") {
        return text.to_owned();
    }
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
