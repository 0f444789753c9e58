//! Parses words in names.
//!
//! ```text
//! relation = word {"=" word}
//! word     = factor {[joint | "/"] factor}
//! factor   = atom [prime] [exponent]
//! atom     = name | identity | "(" word ")" | "[" word {"," word} "]" | function "(" … ")" | "\bar{" word "}"
//! exponent = ("^" | "**") (integer | atom) | raised digits
//! ```
//!
//! The first two rules are here, `atom` and `exponent` have a file each, and `symbols` turns names into letters.

mod atom;
mod exponent;
mod symbols;

use smallvec::{SmallVec, smallvec};

use super::Unexpanded;
use super::program::Program;
use crate::notation::cursor::{Cursor, is_identifier};
use crate::notation::dialect::Rules;
use crate::notation::names::Name;
use crate::notation::read::doubts::{Sign, SignKind, Summary};
use crate::notation::read::frame::Body;
use crate::notation::report::{Parsed, fault};
use crate::notation::source::{EQUATIONS, OPERATORS};
use crate::notation::style::{Inverse, SeenStyle, Wrapping, WrappingKind};
pub use symbols::Symbols;

const EXPECTED_FACTOR: &str = "expected a generator (a, A, x1, F.1), a bracket, or 1 for the identity";
const EXPECTED_MORE: &str = "expected a generator, '*', an exponent such as ^-2, a bracket, or ',' before another word";

/// Each joint, without and with spaces around it.
const JOINTS: [(&str, &str); 6] =
    [("*", " * "), ("·", " · "), ("⋅", " ⋅ "), ("∙", " ∙ "), ("∗", " ∗ "), ("\\cdot", " \\cdot ")];

/// What papers call the identity.
const IDENTITIES: [&str; 4] = ["e", "ε", "\\epsilon", "\\varepsilon"];

pub struct Parser<'a> {
    cursor: Cursor<'a>,
    rules: Rules,
    symbols: Symbols<'a>,
    program: Program,
    seen_style: SeenStyle,
    wrapping: Wrapping,
    signs: Vec<Sign<'a>>,
    /// The left sides of equations outside a presentation that could be the names of words, as in `w = a*b`.
    variables: Vec<Cursor<'a>>,
    /// How many brackets are open.
    depth: usize,
    /// The quote that will end this word.
    unquote: Option<char>,
}

impl<'a> Parser<'a> {
    pub fn new(rules: Rules, symbols: Symbols<'a>, wrapping: Wrapping, max_length: usize) -> Self {
        Self {
            cursor: Cursor::new(""),
            rules,
            symbols,
            program: Program::new(max_length),
            seen_style: SeenStyle::default(),
            wrapping,
            signs: Vec::new(),
            variables: Vec::new(),
            depth: 0,
            unquote: None,
        }
    }

    pub fn body(&mut self, body: Body<'a>) -> Parsed<()> {
        let start = self.program.length;
        match body {
            Body::Words(text) => self.relations(text),
            Body::Equation(left, right) => {
                self.whole_word(left)?;
                let middle = self.program.length;
                self.whole_word(right)?;
                self.program.end_relation(&[start, middle], left.at)
            }
            Body::Involution(word) => {
                self.whole_word(word)?;
                self.program.power(start, 2, false, word.at)?;
                self.program.end_relation(&[start], word.at)
            }
        }
    }

    /// `is_code` says that the words stand in a call.
    pub fn finish(mut self, is_code: bool) -> Parsed<Unexpanded<'a>> {
        if let (Some("."), Some(at)) = (self.seen_style.joint, self.symbols.first_undeclared_capital()) {
            return fault(at, "a capital beside a dot may be a group with its generator: write '*' for a product", "");
        }
        // In A*B^-1 the capitals are names, as they are where it came from.
        let is_product = self.seen_style.has_stars() || self.seen_style.minus.is_some() || is_code;
        let capitals_are_names = is_product && self.rules.knows_code() && self.symbols.are_all_capitals();
        if self.symbols.has_capitals() && !capitals_are_names {
            self.seen_style.inverse.get_or_insert(Inverse::Capital);
        }
        self.signs.extend(self.symbols.signs(&self.variables));
        let (found, alphabet, letters) = self.symbols.finish(capitals_are_names)?;
        let Self { program, seen_style, wrapping, signs, .. } = self;
        Ok(Unexpanded { program, letters, alphabet, wrapping, summary: Summary { found, seen_style, signs } })
    }

    fn whole_word(&mut self, text: Cursor<'a>) -> Parsed<()> {
        self.cursor = text;
        self.word()?;
        if self.cursor.is_empty() { Ok(()) } else { self.cursor.unexpected(EXPECTED_MORE) }
    }

    /// Parses all of the text as relations with commas between them, or with `;` in a presentation.
    fn relations(&mut self, text: Cursor<'a>) -> Parsed<()> {
        self.cursor = text.trimmed();
        while !self.cursor.is_empty() {
            self.relation()?;
            if self.cursor.is_empty() {
                break;
            }
            let is_separated =
                self.cursor.eat(",") || self.wrapping.kind == WrappingKind::Enclosed && self.cursor.eat(";");
            if !is_separated {
                return self.cursor.unexpected(EXPECTED_MORE);
            }
            let spaced = self.cursor.skip_spaces();
            if !self.cursor.is_empty() {
                self.wrapping.tight = !spaced;
            } else if self.wrapping.kind == WrappingKind::Bare {
                return fault(self.cursor.at, "a word is missing after the comma", EXPECTED_FACTOR);
            }
        }
        Ok(())
    }

    fn relation(&mut self) -> Parsed<()> {
        let at = self.cursor.at;
        let mut starts: SmallVec<[usize; 2]> = smallvec![self.program.length];
        if let Some(quote) = self.cursor.eat_if(|c| "'\"‘“".contains(c)) {
            self.quoted_word(quote, at)?;
            return self.program.end_relation(&starts, at);
        }
        self.refuse_inner_list()?;
        self.side(false)?;
        let left = self.cursor.part(at, self.cursor.at).trimmed();
        while self.cursor.eat("=") {
            starts.push(self.program.length);
            self.side(true)?;
        }
        let is_bare = self.wrapping.kind == WrappingKind::Bare;
        if starts.len() > 2 || starts.len() == 2 && self.wrapping.kind != WrappingKind::Enclosed {
            self.seen_style.extras |= EQUATIONS;
        }
        let has_value = starts.len() > 1 && starts.last() != Some(&self.program.length);
        if is_bare && has_value && left.rest().chars().all(is_identifier) {
            self.variables.push(left);
        }
        self.program.end_relation(&starts, at)
    }

    fn quoted_word(&mut self, quote: char, at: usize) -> Parsed<()> {
        let (plain_quote, unquote) = match quote {
            '‘' => ('\'', '’'),
            '“' => ('"', '”'),
            plain => (plain, plain),
        };
        (self.wrapping.quote, self.unquote) = (Some(plain_quote), Some(unquote));
        self.cursor.skip_spaces();
        if self.cursor.peek() != Some(unquote) {
            self.word()?;
        }
        self.unquote = None;
        self.cursor.close(at, unquote, "quotes hold one word, as in ['ab', 'aB']")?;
        self.cursor.skip_spaces();
        Ok(())
    }

    /// Parses a side of a relation. `e` alone is the identity in a group that is known to have no such generator.
    fn side(&mut self, follows_equals: bool) -> Parsed<()> {
        self.cursor.skip_spaces();
        let mut ahead = self.cursor;
        if let Some(name) = ahead.eat_any(&IDENTITIES)
            && matches!(ahead.next_after_spaces(), None | Some(',' | ';' | '='))
        {
            if self.symbols.is_known_to_lack(name) && (follows_equals || self.is_in_presentation()) {
                self.cursor = ahead;
                self.cursor.skip_spaces();
                self.seen_style.extras |= OPERATORS;
                return Ok(());
            }
            if follows_equals && !self.symbols.are_declared() {
                self.sign(SignKind::Identity, self.cursor.at, ahead.at);
            }
        }
        self.word()
    }

    /// GAP prints a list of lists as `[ [ a, b ], [ c, d ] ]`, which must not pass for two commutators.
    fn refuse_inner_list(&self) -> Parsed<()> {
        let mut ahead = self.cursor;
        if self.rules.guesses
            && !self.is_in_presentation()
            && ahead.rest().starts_with("[ ")
            && ahead.bracketed().is_some_and(|inside| inside.entries().count() > 1)
            && matches!(ahead.next_after_spaces(), None | Some(','))
        {
            let message = "[ u, v ] here could be a commutator or a list within a list: \
                           write Comm(u,v) for the commutator, or give each list its own line";
            return fault(self.cursor.at, message, "");
        }
        Ok(())
    }

    fn is_in_presentation(&self) -> bool {
        self.wrapping.kind == WrappingKind::Enclosed && self.symbols.are_declared()
    }

    /// Parses a word and the spaces around it.
    fn word(&mut self) -> Parsed<()> {
        self.cursor.skip_spaces();
        self.factor(true)?;
        loop {
            let end_of_factor = self.cursor.at;
            let spaced = self.cursor.skip_spaces();
            match self.cursor.peek() {
                None | Some(',' | ';' | '=' | ')' | ']' | '}' | '>' | '\'' | '"' | '’' | '”') => return Ok(()),
                Some('/') => self.divisor()?,
                Some(next) if !next.is_ascii_alphabetic() && self.take_joint(spaced) => self.factor(true)?,
                Some(next) if next.is_ascii_digit() => return self.cursor.unexpected(EXPECTED_MORE),
                Some(_) => self.juxtaposed_factor(end_of_factor)?,
            }
        }
    }

    fn take_joint(&mut self, spaced: bool) -> bool {
        // R's package freegroup prints `a^2.b^-3`.
        let is_dot =
            !spaced && self.rules.juxtaposition && matches!(self.cursor.rest().as_bytes(), [b'.', b'a'..=b'z', ..]);
        let dot = (is_dot && self.cursor.eat(".")).then_some((".", "."));
        let Some((bare, padded)) = dot.or_else(|| JOINTS.into_iter().find(|(joint, _)| self.cursor.eat_whole(joint)))
        else {
            return false;
        };
        if !self.seen_style.has_stars() {
            self.seen_style.joint = Some(if spaced || bare.starts_with('\\') { padded } else { bare });
        } else {
            self.seen_style.joint.get_or_insert("*");
        }
        self.cursor.skip_spaces();
        true
    }

    fn divisor(&mut self) -> Parsed<()> {
        let (at, start) = (self.cursor.at, self.program.length);
        self.cursor.eat("/");
        self.seen_style.extras |= OPERATORS;
        self.seen_style.joint.get_or_insert("*");
        self.cursor.skip_spaces();
        self.factor(true)?;
        // Programs read a/bc as a·b⁻¹·c, and people as a·(bc)⁻¹.
        if Name::simple(self.cursor.rest()).is_some() {
            return fault(at, "it is unclear how far '/' reaches: write a/(b*c) or a/b*c", "");
        }
        self.program.power(start, 1, true, at)
    }

    /// Parses a factor with no joint before it.
    #[inline]
    fn juxtaposed_factor(&mut self, end_of_last: usize) -> Parsed<()> {
        if !self.rules.juxtaposition {
            return self.cursor.unexpected("this program wants '*' between two factors");
        }
        let space = self.cursor.since(end_of_last);
        if space.is_empty() {
            self.seen_style.juxtaposed = true;
            return self.factor(false);
        }
        self.seen_style.joint.get_or_insert(" ");
        if space.contains(['\n', '\t']) || space.contains("quad") {
            self.sign(SignKind::WideGap, end_of_last, self.cursor.at);
        }
        self.factor(true)
    }

    /// `is_apart` says that the factor does not touch the one before.
    fn factor(&mut self, is_apart: bool) -> Parsed<()> {
        let (at, start) = (self.cursor.at, self.program.length);
        self.atom(is_apart)?;
        self.prime(start)?;
        self.exponent(at, start)
    }

    /// Keeps the first sign of each kind, which is about the text between these places.
    fn sign(&mut self, kind: SignKind, start: usize, end: usize) {
        if self.signs.iter().all(|earlier| earlier.kind != kind) {
            self.signs.push(kind.at(self.cursor.part(start, end)));
        }
    }
}
