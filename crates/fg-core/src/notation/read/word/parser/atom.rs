//! The smallest parts of a word: names, brackets, functions, and the marks for an inverse.

use super::{EXPECTED_FACTOR, EXPECTED_MORE, Parser};
use crate::notation::cursor::{closer, is_identifier};
use crate::notation::dialect::{Brackets, Dialect, FUNCTIONS};
use crate::notation::read::doubts::SignKind;
use crate::notation::report::{Parsed, fault};
use crate::notation::source::OPERATORS;
use crate::notation::style::{Identity, Inverse};

/// How deep brackets may nest.
const MAX_DEPTH: usize = 256;

impl Parser<'_> {
    pub(super) fn atom(&mut self, is_apart: bool) -> Parsed<()> {
        let at = self.cursor.at;
        if self.keyword(is_apart)? {
            return Ok(());
        }
        if let Some(code) = self.symbols.take(&mut self.cursor)? {
            return self.program.letter(code, at);
        }
        if let Some(open) = self.cursor.eat_if(|c| closer(c).is_some()) {
            return self.bracket(at, open, is_apart);
        }
        let mut ahead = self.cursor;
        if ahead.decimal() == Some(1) && ahead.at == at + 1 {
            self.cursor = ahead;
            return Ok(());
        }
        self.cursor.unexpected(if is_apart { EXPECTED_FACTOR } else { EXPECTED_MORE })
    }

    /// Inverts the letters from `start` on, if a prime or a combining bar is next.
    #[inline]
    pub(super) fn prime(&mut self, start: usize) -> Parsed<()> {
        let (at, unquote) = (self.cursor.at, self.unquote);
        let is_mark = |c: char| matches!(c, '\'' | '′' | '’' | '\u{304}' | '\u{305}') && Some(c) != unquote;
        if !self.rules.juxtaposition || self.cursor.eat_if(is_mark).is_none() {
            return Ok(());
        }
        self.seen_style.inverse.get_or_insert(Inverse::Prime);
        self.seen_style.extras |= OPERATORS;
        self.program.power(start, 1, true, at)
    }

    /// Parses a function, a bar, a name of the identity, or Regina's wrapper around a word.
    #[inline]
    fn keyword(&mut self, is_apart: bool) -> Parsed<bool> {
        let (at, start) = (self.cursor.at, self.program.length);
        match self.cursor.peek() {
            Some('C' | 'I' | 'O' | 'i') if self.rules.knows_code() => self.function(is_apart),
            Some('\\') if self.cursor.eat_any(&["\\bar", "\\overline"]).is_some() => {
                self.cursor.skip_spaces();
                self.nested(at, |parser| parser.atom(true))?;
                self.seen_style.inverse.get_or_insert(Inverse::Bar);
                self.seen_style.extras |= OPERATORS;
                self.program.power(start, 1, true, at).map(|()| true)
            }
            Some('<') if self.cursor.eat("<identity") => {
                self.cursor.eat_while(|c| c != '>');
                self.seen_style.operators = true;
                self.cursor.close(at, '>', "the identity is 1, <identity> or <identity ...>").map(|()| true)
            }
            Some('<') if self.cursor.eat("<regina.GroupExpression:") => {
                self.nested(at, Self::word)?;
                self.seen_style.operators = true;
                self.cursor.close(at, '>', EXPECTED_MORE).map(|()| true)
            }
            _ => Ok(false),
        }
    }

    fn function(&mut self, is_apart: bool) -> Parsed<bool> {
        let (at, start) = (self.cursor.at, self.program.length);
        let mut ahead = self.cursor;
        if is_apart
            && ahead.eat_whole("IdWord")
            && (self.rules.dialect == Dialect::Kbmag || !self.symbols.spell("IdWord"))
        {
            self.cursor = ahead;
            self.seen_style.operators = true;
            return Ok(true);
        }
        ahead = self.cursor;
        let Some(function) = ahead.eat_any(&FUNCTIONS) else { return Ok(false) };
        let opened = ahead.at;
        // Mathematica calls with square brackets.
        let close = if matches!(function, "Inverse" | "Comm") && ahead.eat("[") { ']' } else { ')' };
        // Among declared generators i, n and v, `inv(…)` is a product.
        if close == ')' && !ahead.eat("(") || function == "inv" && self.symbols.spell(function) {
            return Ok(false);
        }
        if let "Id" | "Identity" | "One" = function {
            if ahead.eat_while(|c| is_identifier(c) || c == '$').is_empty() || !ahead.eat(")") {
                return Ok(false);
            }
            self.cursor = ahead;
            if self.wrapping.identity == Identity::Usual {
                self.wrapping.identity = Identity::Named(ahead.since(at).to_owned());
            }
        } else if function == "Comm" {
            self.cursor = ahead;
            self.seen_style.joint.get_or_insert("*");
            if self.nested(at, |parser| parser.commutator(at))? != 2 {
                return fault(ahead.trimmed().at, "Comm takes two words", "write Comm(u,v)");
            }
            self.cursor.close(opened, close, EXPECTED_MORE)?;
        } else {
            self.cursor = ahead;
            self.nested(at, Self::word)?;
            self.cursor.close(opened, close, EXPECTED_MORE)?;
            self.program.power(start, 1, true, at)?;
            self.seen_style.extras |= OPERATORS;
        }
        self.seen_style.operators = true;
        Ok(true)
    }

    /// Parses what follows an opening bracket: nothing, a word, or a commutator.
    fn bracket(&mut self, at: usize, open: char, is_apart: bool) -> Parsed<()> {
        let close = closer(open).unwrap_or(open);
        self.seen_style.has_brackets = true;
        self.cursor.skip_spaces();
        let mut ahead = self.cursor;
        let is_empty = ahead.peek() == Some(close);
        if !is_apart && (is_empty || ahead.decimal().is_some() && ahead.next_after_spaces() == Some(close)) {
            return fault(at, "this looks like an index or a call, and not like a factor", "");
        }
        if is_empty && open == '{' && ahead.rest().starts_with("}^") {
            return fault(at, "an exponent on the left has several conventions: write t*u*t^-1 or t^-1*u*t", "");
        }
        let meaning = self.rules.brackets(open);
        if open == '[' && meaning == Brackets::List && !is_empty {
            return fault(at, "this program has no square brackets inside a word", "");
        }
        if is_empty {
            // `()` and `[]` are the identity.
        } else if matches!(meaning, Brackets::Commutator | Brackets::Either) {
            self.seen_style.operators |= self.nested(at, |parser| parser.commutator(at))? > 1;
        } else {
            self.nested(at, Self::word)?;
        }
        self.cursor.close(at, close, EXPECTED_MORE)
    }

    /// Parses words with commas between them as their left-normed commutator, and counts them.
    fn commutator(&mut self, at: usize) -> Parsed<usize> {
        let (start, mut words) = (self.program.length, 1);
        let first_at = self.cursor.at;
        self.word()?;
        let first = self.cursor.since(first_at).trim();
        while self.cursor.eat(",") {
            let (middle, next_at) = (self.program.length, self.cursor.at);
            self.word()?;
            if words == 1 && self.cursor.since(next_at).trim() == first && self.cursor.from(at).peek() != Some('C') {
                self.sign(SignKind::EqualCommutator, at, at);
            }
            self.program.commutator(start, middle, at)?;
            self.seen_style.extras |= OPERATORS;
            words += 1;
        }
        Ok(words)
    }

    fn nested<T>(&mut self, at: usize, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == MAX_DEPTH {
            return fault(at, format!("brackets nest deeper than the limit of {MAX_DEPTH} levels"), "");
        }
        self.depth += 1;
        let parsed = parse(self)?;
        self.depth -= 1;
        Ok(parsed)
    }
}
