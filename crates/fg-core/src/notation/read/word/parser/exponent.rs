//! Powers and conjugates: `a^-2`, `a**-2`, `a^{-2}`, `a⁻²`, `a−2` and `a^b`.

use super::Parser;
use crate::notation::cursor::{Cursor, closer, is_minus};
use crate::notation::read::doubts::SignKind;
use crate::notation::report::{Parsed, fault, quoted};
use crate::notation::source::OPERATORS;
use crate::notation::style::{Exponent, RAISED_DIGITS, is_raised};

const EXPECTED: &str = "expected an integer, as in a^-2, or a word to conjugate by, as in a^b";

/// An integer exponent as it was written.
struct Integer {
    style: Exponent,
    minus: Option<char>,
    size: u64,
}

impl Parser<'_> {
    /// Applies the exponent at the cursor, if there is one. Its base is the text from `base_at`, and the letters from
    /// `start`.
    #[inline]
    pub(super) fn exponent(&mut self, base_at: usize, start: usize) -> Parsed<()> {
        let mut ahead = self.cursor;
        ahead.skip_spaces();
        let at = ahead.at;
        let integer = if self.cursor.peek().is_some_and(is_raised) {
            Some(raised_integer(&mut self.cursor)?)
        } else if self.rules.double_star && ahead.eat("**") {
            self.cursor = ahead;
            let integer = integer(&mut self.cursor)?;
            if integer.is_none() {
                self.sign(SignKind::StarredConjugate, at, at);
            }
            integer.map(|integer| Integer { style: Exponent::Stars, ..integer })
        } else if self.rules.caret && ahead.eat("^") {
            self.cursor = ahead;
            integer(&mut self.cursor)?
        } else if let Some(integer) = self.lowered_integer() {
            Some(integer)
        } else {
            return Ok(());
        };
        match integer {
            Some(integer) => self.power(integer, start, at)?,
            None => self.conjugate(start, at)?,
        }
        self.refuse_second_exponent(base_at)
    }

    /// Takes the `−1` of `a−1`, which is what is left of `a⁻¹` when it is copied from a PDF.
    #[inline]
    fn lowered_integer(&mut self) -> Option<Integer> {
        let mut ahead = self.cursor;
        ahead.eat_if(is_minus).filter(|_| self.rules.juxtaposition)?;
        let size = ahead.decimal()?;
        self.seen_style.extras |= OPERATORS;
        self.cursor = ahead;
        self.seen_style.has_lowered_exponent = true;
        Some(Integer { style: Exponent::Caret, minus: Some('-'), size })
    }

    fn power(&mut self, integer: Integer, start: usize, at: usize) -> Parsed<()> {
        // `a^2 b^{-1}` shows its style in the exponent that needs it.
        if self.seen_style.exponent.is_none_or(|seen| seen == Exponent::Caret) {
            self.seen_style.exponent = Some(integer.style);
        }
        self.seen_style.minus = self.seen_style.minus.or(integer.minus);
        self.program.power(start, integer.size, integer.minus.is_some(), at)
    }

    fn conjugate(&mut self, start: usize, at: usize) -> Parsed<()> {
        if !self.rules.conjugation {
            return self.cursor.unexpected("expected an integer, since this program has no conjugates");
        }
        if self.cursor.peek().is_none_or(|c| !c.is_alphabetic() && !"([{$\\<_".contains(c)) {
            return self.cursor.unexpected(EXPECTED);
        }
        let middle = self.program.length;
        self.symbols.exponent_depth += 1;
        self.atom(true)?;
        self.symbols.exponent_depth -= 1;
        self.seen_style.operators = true;
        self.seen_style.extras |= OPERATORS;
        self.program.conjugate(start, middle, at)
    }

    fn refuse_second_exponent(&self, base_at: usize) -> Parsed<()> {
        let mut ahead = self.cursor;
        ahead.skip_spaces();
        if ahead.rest().starts_with("**") || ahead.peek().is_some_and(|c| c == '^' || is_raised(c)) {
            let power = quoted(self.cursor.since(base_at));
            return fault(
                ahead.at,
                format!("two exponents in a row could group either way: write ({power})^k or u^(v^k)"),
                "",
            );
        }
        Ok(())
    }
}

fn raised_integer(cursor: &mut Cursor<'_>) -> Parsed<Integer> {
    let minus = cursor.eat("⁻").then_some('-');
    let digit = |c| RAISED_DIGITS.iter().position(|&d| d == c).map(|d| d as u32);
    match cursor.number(digit) {
        Some(size) => Ok(Integer { style: Exponent::Raised, minus, size }),
        None => cursor.unexpected(EXPECTED),
    }
}

/// Takes `-2`, `(-2)` or `{-2}`, if that is what comes after the spaces.
fn integer(cursor: &mut Cursor<'_>) -> Parsed<Option<Integer>> {
    cursor.skip_spaces();
    let (opened, mut ahead) = (cursor.at, *cursor);
    let close = ahead.eat_if(|c| c == '(' || c == '{').and_then(closer);
    ahead.skip_spaces();
    let sign = ahead.eat_if(|c| is_minus(c) || c == '+');
    ahead.skip_spaces();
    let Some(size) = ahead.decimal() else {
        return if sign.is_some() { ahead.unexpected("expected digits, as in a^-2") } else { Ok(None) };
    };
    if let Some(close) = close {
        ahead.close(opened, close, "an exponent in brackets is one integer, as in a^(-2)")?;
    }
    *cursor = ahead;
    let style = match close {
        None => Exponent::Caret,
        Some(')') => Exponent::Parentheses,
        Some(_) => Exponent::Braces,
    };
    let minus = match sign {
        None | Some('+') => None,
        Some('−') => Some('−'),
        Some(_) => Some('-'),
    };
    Ok(Some(Integer { style, minus, size }))
}
