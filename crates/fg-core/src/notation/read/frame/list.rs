//! A text that is one pair of brackets: a list, unless it is a word in parentheses or a commutator.

use super::found::{Body, Frame, wrapping_around};
use crate::notation::cursor::{Cursor, TEX_SIZES};
use crate::notation::dialect::{Brackets, Dialect, Rules};
use crate::notation::read::doubts::SignKind;
use crate::notation::style::{Wrapping, WrappingKind};

const QUOTES: [char; 4] = ['\'', '"', '‘', '“'];

pub fn recognize(text: Cursor<'_>, rules: Rules) -> Option<Frame<'_>> {
    if let Some(set) = tex_set(text, rules) {
        return Some(set);
    }
    let inside = text.inside("([{")?;
    let body = Some(inside.trimmed()).filter(|body| !body.is_empty())?;
    // SnapPy prints the peripheral curves of one cusp as `[('ab', 'aBAb')]`.
    if let Some(strings) = body.inside("([").filter(|strings| strings.rest().starts_with(QUOTES)) {
        return Some(Frame::new(rules, wrapping_around(strings, text), vec![Body::Words(strings)]));
    }
    let (open, close) = (text.peek()?, text.from(inside.end()).peek()?);
    let has_final_comma = body.rest().strip_suffix(',').is_some_and(|rest| !rest.ends_with('\\'));
    let count = body.entries().count() - usize::from(has_final_comma);
    let meaning = rules.brackets(open);
    if open == '(' && count == 1 && !has_final_comma || matches!(meaning, Brackets::Commutator | Brackets::Grouping) {
        return None;
    }
    // GAP and Magma print a space inside each bracket.
    let is_padded = body.at > inside.at && body.end() < inside.end();
    let (wrapping, program) = match open {
        '(' if count == 1 => (Wrapping::new(WrappingKind::List, "(", ",)"), Dialect::Sage),
        _ if is_padded => (Wrapping::new(WrappingKind::List, format!("{open} "), format!(" {close}")), Dialect::Gap),
        '(' => (Wrapping::new(WrappingKind::List, "(", ")"), Dialect::Sage),
        _ => (Wrapping::new(WrappingKind::List, open.to_string(), close.to_string()), Dialect::Auto),
    };
    let mut frame = Frame::new(rules, wrapping, vec![Body::Words(body)]);
    frame.source.program = program;
    let is_list = has_final_comma
        || open == '[' && is_padded
        || body.rest().starts_with(QUOTES)
        || body.rest().starts_with("<regina.")
        || body.rest().contains('=');
    if meaning == Brackets::Either && count > 1 && !is_list {
        frame.signs.push(SignKind::ListOrCommutator.at(text));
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
