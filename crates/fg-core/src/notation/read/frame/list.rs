//! A text that is one pair of brackets: a list, unless it is a word in parentheses or a commutator.

use super::{Body, Frame};
use crate::notation::cursor::{Cursor, TEX_SIZES};
use crate::notation::dialect::{Brackets, Dialect, Rules};
use crate::notation::names::Name;
use crate::notation::report::{Doubt, Misgiving, Remark, Setting, quoted};
use crate::notation::style::{Wrapping, WrappingKind};

/// A pair of brackets and what is in it.
struct List<'a> {
    at: usize,
    open: char,
    close: char,
    body: Cursor<'a>,
    /// Whether there is a space inside each bracket, as GAP and Magma print a list.
    is_padded: bool,
    has_final_comma: bool,
    /// The number of entries.
    count: usize,
}

pub fn recognize(text: Cursor<'_>, rules: Rules) -> Option<Frame<'_>> {
    if let Some(set) = tex_set(text, rules) {
        return Some(set);
    }
    let list = List::of(text)?;
    let is_one_word = list.count == 1 && !list.has_final_comma;
    let meaning = rules.brackets(list.open);
    if list.open == '(' && is_one_word || matches!(meaning, Brackets::Commutator | Brackets::Grouping) {
        return None;
    }
    let mut frame = Frame::new(rules, list.wrapping(), vec![Body::Words(list.body)]);
    if meaning == Brackets::Either && list.could_be_a_commutator() {
        if list.count == 2 {
            frame.ambiguity = Some(list.pair());
        } else if rules.guesses {
            frame.misgivings.extend(list.long_commutator());
        }
    }
    Some(frame)
}

/// TeX's `\{u, v\}`.
fn tex_set(mut text: Cursor<'_>, rules: Rules) -> Option<Frame<'_>> {
    if !text.eat("\\{") || !text.strip_end("\\}") {
        return None;
    }
    TEX_SIZES.iter().any(|size| text.strip_end(size));
    Some(Frame::new(rules, Wrapping::new(WrappingKind::Enclosed, "\\{", "\\}"), vec![Body::Words(text)]))
}

impl<'a> List<'a> {
    fn of(text: Cursor<'a>) -> Option<Self> {
        let inside = text.inside("([{")?;
        let body = Some(inside.trimmed()).filter(|body| !body.is_empty())?;
        let has_final_comma = body.rest().strip_suffix(',').is_some_and(|rest| !rest.ends_with('\\'));
        Some(Self {
            at: text.at,
            open: text.peek()?,
            close: text.from(inside.end()).peek()?,
            body,
            is_padded: body.at > inside.at && body.end() < inside.end(),
            has_final_comma,
            count: body.entries().count() - usize::from(has_final_comma),
        })
    }

    fn wrapping(&self) -> Wrapping {
        let Self { open, close, .. } = *self;
        if open == '(' && self.count == 1 {
            Wrapping::new(WrappingKind::List, "(", ",)")
        } else if self.is_padded {
            Wrapping::new(WrappingKind::List, format!("{open} "), format!(" {close}"))
        } else {
            Wrapping::new(WrappingKind::List, open.to_string(), close.to_string())
        }
    }

    fn could_be_a_commutator(&self) -> bool {
        let body = self.body.rest();
        let is_list = self.has_final_comma
            || self.open == '[' && self.is_padded
            || body.starts_with(['\'', '"', '‘', '“'])
            || body.starts_with("<regina.")
            || body.contains('=');
        self.count > 1 && !is_list
    }

    fn pair(&self) -> Remark {
        let entries: Vec<String> = self.body.entries().map(|entry| quoted(entry.rest())).collect();
        let (Self { open, close, .. }, u, v) = (self, &entries[0], &entries[1]);
        // Inside a call such as `Comm`, a run of letters could be one name, and would be refused in its turn.
        let has_run = self.body.rest().as_bytes().windows(2).any(|two| two.iter().all(u8::is_ascii_alphabetic));
        let commutator = if has_run { format!("{open}{u},{v}{close}^1") } else { format!("Comm({u},{v})") };
        let message = format!(
            "{open}u,v{close} could be a commutator or a list: write {commutator} for the commutator, \
             or {u}, {v} for the list"
        );
        let (commutators, lists) = self.dialects();
        Remark::new(self.at, message).remedy("if all such are commutators", commutators).remedy("if lists", lists)
    }

    /// Sage prints a tuple with spaces, and hardly ever one of single generators.
    fn long_commutator(&self) -> Option<Misgiving> {
        let names = self.body.entries().filter(|entry| Name::whole(entry.rest()).is_some()).count();
        let is_tight = !self.body.rest().contains(", ");
        let is_doubtful = if self.open == '(' { is_tight || names >= 2 } else { names == self.count };
        if !is_doubtful {
            return None;
        }
        let Self { open, close, .. } = self;
        let message = format!("{open}u,v,w{close} was read as a list of words, but may be a commutator");
        let (commutators, lists) = self.dialects();
        let remark =
            Remark::new(self.at, message).remedy("for the commutator", commutators).remedy("for the list", lists);
        Some(remark.doubt(Doubt::Brackets))
    }

    /// A dialect in which these brackets make a commutator, and one in which they make a list.
    fn dialects(&self) -> (Setting, Setting) {
        let commutators = if self.open == '(' { Dialect::Magma } else { Dialect::Latex };
        let has_stars = self.body.rest().contains('*');
        let lists = match self.body.rest() {
            body if body.contains("**") => Dialect::Sympy,
            _ if has_stars || self.body.entries().all(|entry| Name::whole(entry.rest()).is_some()) => Dialect::Sage,
            _ => Dialect::Regina,
        };
        (Setting::Dialect(commutators), Setting::Dialect(lists))
    }
}
