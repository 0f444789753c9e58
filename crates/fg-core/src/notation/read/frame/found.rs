//! What a frame finds in a text, and the small steps that the frames share.

use rustc_hash::FxHashMap;

use crate::Letter;
use crate::notation::cursor::{Cursor, is_minus, is_space};
use crate::notation::dialect::{Dialect, Rules};
use crate::notation::read::alphabet::OwnGroup;
use crate::notation::read::doubts::Sign;
use crate::notation::report::{Parsed, fault};
use crate::notation::source::{Role, Source};
use crate::notation::style::{Wrapping, WrappingKind};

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
    pub fn new(rules: Rules, wrapping: Wrapping, bodies: Vec<Body<'a>>) -> Self {
        let (source, inverses, signs) = Default::default();
        Self { rules, source, wrapping, group: None, inverses, bodies, are_numbers: false, is_code: false, signs }
    }

    /// The same frame, as the relators of a group that a text of this program gives with these `extras`.
    pub fn of_relators(self, group: Option<OwnGroup>, program: Dialect, extras: u8) -> Self {
        Self { group, source: Source { role: Role::Relators, program, extras }, ..self }
    }

    /// The stretches of text that are words, without the sides of equations.
    pub fn stretches(&self) -> impl Iterator<Item = Cursor<'a>> {
        self.bodies.iter().filter_map(|body| if let Body::Words(text) = body { Some(*text) } else { None })
    }
}

pub fn wants_numbers(rules: Rules) -> bool {
    matches!(rules.dialect, Dialect::Tietze | Dialect::Padded)
}

/// Whether the text has nothing but numbers and brackets. A lone `1` is the identity.
pub fn is_tietze(text: &str) -> bool {
    let fits = |c: char| c.is_ascii_digit() || ",[]()+".contains(c) || is_minus(c) || is_space(c);
    // A list that starts with any number but 1 is Tietze whatever follows, so that its errors are told as such.
    let mut start = Cursor::new(text.trim_start_matches(|c| "[(".contains(c) || is_space(c)));
    let starts_so = start.eat_any(&NUMPY_TYPES).is_some()
        || start.eat_if(is_minus).is_some()
        || start.decimal().is_some_and(|number| number != 1);
    text != "1" && (starts_so || text.chars().all(fits))
}

pub fn no_relators<T>(at: usize) -> Parsed<T> {
    let hint = "print the relators: RelatorsOfFpGroup(G) in GAP, or G.relators in SymPy";
    fault(at, "this describes a group without giving its relators", hint)
}

/// Replaces each stretch of spaces and line ends by one space.
pub fn on_one_line(text: &str) -> String {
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
pub fn wrapping_around(body: Cursor<'_>, text: Cursor<'_>) -> Wrapping {
    let (open, close) = (text.part(text.at, body.at), text.from(body.end()));
    Wrapping::new(WrappingKind::Enclosed, on_one_line(open.rest()), on_one_line(close.rest()))
}

/// The two sides of `[u, v]`.
pub fn pair(entry: Cursor<'_>) -> Option<Body<'_>> {
    let mut sides = entry.inside("[")?.entries();
    let equation = Body::Equation(sides.next()?, sides.next()?);
    sides.next().is_none().then_some(equation)
}
