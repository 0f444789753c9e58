//! Refuses `alpha*beta`, where the generators could be two names or seven letters.

use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Dialect, NameRule};
use crate::notation::names::{GREEK, Name};
use crate::notation::report::{Parsed, Remark, Setting, quoted};
use crate::notation::style::{Habits, is_raised};

/// Undeclared names with nothing between them, and their place.
#[derive(Clone, Copy)]
struct Run<'a> {
    at: usize,
    text: &'a str,
}

/// The first run of each kind. The more a text looks like a program's, the less a run needs to look like a name.
#[derive(Default)]
pub struct LongNames<'a> {
    any: Option<Run<'a>>,
    /// `alpha` or `gen1`.
    like_a_name: Option<Run<'a>>,
    /// `beta^2`. Shorter ones, such as `xi^2`, are letters.
    raised_greek: Option<Run<'a>>,
}

impl<'a> LongNames<'a> {
    /// Looks at what touches the name that has just been taken, from `at` to the cursor.
    #[inline]
    pub fn note(&mut self, mut cursor: Cursor<'a>, at: usize, is_apart: bool) {
        let is_wanted = self.any.is_none() || is_apart && self.raised_greek.is_none();
        if !is_wanted || !cursor.peek().is_some_and(char::is_alphabetic) {
            return;
        }
        let starts_with_index = cursor.since(at).chars().nth(1).is_some();
        cursor.eat_while(|c| c.is_alphanumeric() && !is_raised(c) || c == '_');
        let run = Run { at, text: cursor.since(at) };
        self.any.get_or_insert(run);
        if !is_apart {
            return;
        }
        let stem = run.text.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
        let is_numbered =
            !starts_with_index && stem.len() < run.text.len() && stem.bytes().all(|byte| byte.is_ascii_alphabetic());
        let is_greek = GREEK.iter().any(|name| name.eq_ignore_ascii_case(stem));
        if is_numbered && stem.len() > 2 || is_greek {
            self.like_a_name.get_or_insert(run);
        }
        if is_greek && stem == run.text && stem.len() >= 4 && cursor.peek().is_some_and(|c| c == '^' || is_raised(c)) {
            self.raised_greek.get_or_insert(run);
        }
    }

    pub fn refuse(&self, habits: &Habits, is_code: bool) -> Parsed<()> {
        let suspect = match habits.joint {
            _ if habits.has_stars() || is_code => self.any,
            Some(_) => self.like_a_name,
            None => self.raised_greek,
        };
        let Some(run) = suspect else { return Ok(()) };
        let (mut rest, mut factors) = (run.text, Vec::new());
        while factors.len() < 20
            && let Some(name) = Name::simple(rest)
        {
            factors.push(name.text);
            rest = &rest[name.text.len()..];
        }
        let (name, product) = (quoted(run.text), quoted(&factors.join("*")));
        Remark::new(run.at, format!("'{name}' could be one generator or several: write {product} for the product"))
            .remedy("for one generator", Setting::NamesFound(NameRule::Identifier))
            .remedy("if each letter is one", Setting::Dialect(Dialect::Letters))
            .refuse()
    }
}
