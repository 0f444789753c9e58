//! `< a, b | a^2, a*b = b*a >`, as papers, Magma, Sage and Regina write it.

use super::{Body, Frame, OwnGroup, wrapping_around};
use crate::notation::cursor::{Cursor, TEX_SIZES, is_space};
use crate::notation::dialect::{Dialect, Rules};
use crate::notation::names::Alphabet;
use crate::notation::report::{Doubt, Misgiving, Parsed, Remark, Setting, fault};

const EXPECTED: &str = "a presentation looks like < a, b | a^2, a*b = b*a >";

pub const ANGLES: [(&str, &str); 5] = [("<", ">"), ("⟨", "⟩"), ("〈", "〉"), ("〈", "〉"), ("\\langle", "\\rangle")];

/// What may stand between the generators and the relators, the surest first.
pub const BARS: [&str; 8] = ["\\middle|", "|", "∣", "\\mid", "\\vert", "\\colon", ":", ";"];

pub fn recognize<'a>(mut text: Cursor<'a>, rules: Rules) -> Parsed<Option<Frame<'a>>> {
    if text.eat("<regina.GroupPresentation:") {
        text.strip_end(">");
    }
    let mut inside = after_the_name(text);
    let opened = inside.at;
    if ["<identity", "<regina."].iter().any(|word| inside.rest().starts_with(word)) {
        return Ok(None);
    }
    if inside.rest() == "<NA>" {
        return fault(opened, "'<NA>' is a missing value", "");
    }
    let Some((_, close)) = ANGLES.into_iter().find(|(open, _)| inside.eat(open)) else { return Ok(None) };
    if !inside.strip_end(close) {
        return fault(opened, format!("this presentation does not end with '{close}'"), EXPECTED);
    }
    let is_tex = inside.rest().contains('\\');
    if is_tex {
        TEX_SIZES.iter().any(|size| inside.strip_end(size));
    }
    let parts =
        BARS.into_iter().filter(|bar| is_tex || !bar.starts_with('\\')).find_map(|bar| split_at_bar(inside, bar));
    let (names, body) = parts.unwrap_or((inside, inside.from(inside.end())));
    let generators = Alphabet::read(names)?;
    let misgivings =
        Vec::from_iter((parts.is_none() && rules.guesses).then(|| may_be_words(&generators, opened)).flatten());

    let mut wrapping = wrapping_around(body.trimmed(), text);
    // `\right` must not outlive its `\left`, so neither is kept.
    for end in [&mut wrapping.open, &mut wrapping.close] {
        if end.contains('\\') {
            *end = without_sizes(end).into();
        }
    }
    let frame = Frame::of_relators(rules, OwnGroup::Named(generators), wrapping, vec![Body::Words(body.trimmed())]);
    Ok(Some(Frame { misgivings, ..frame }))
}

/// The text after `G =`, `\pi_1(M) =` or the words with which a program starts a presentation.
fn after_the_name(mut text: Cursor<'_>) -> Cursor<'_> {
    if text.peek() == Some('<') {
        return text;
    }
    let mut ahead = text;
    let name = ahead.eat_while(|c| c.is_alphanumeric() || "_(){}\\".contains(c) || is_space(c));
    if !name.is_empty() && ahead.eat("=") {
        text = ahead;
    }
    text.skip_spaces();
    text.eat_any(&["Finitely presented group", "FPGroup", "Group"]);
    text.skip_spaces();
    text
}

pub fn split_at_bar<'a>(text: Cursor<'a>, bar: &str) -> Option<(Cursor<'a>, Cursor<'a>)> {
    // TeX's `\;` and `\:` are spaces.
    text.split_once(bar).filter(|(before, _)| !before.rest().ends_with('\\'))
}

/// `<aa, bb>` is more often a subgroup than the free group on two long names.
fn may_be_words(generators: &Alphabet, at: usize) -> Option<Misgiving> {
    let is_word = |name: &str| name.len() > 1 && name.bytes().all(|byte| byte.is_ascii_alphabetic());
    let message = "with no '|' these were read as the names of generators, with no relator: leave out < > for words";
    let remark = Remark::new(at, message).remedy("if they are names", Setting::Dialect(Dialect::Gap));
    generators.names().any(|name| is_word(&name)).then(|| remark.doubt(Doubt::Brackets))
}

fn without_sizes(text: &str) -> String {
    let (mut cursor, mut kept) = (Cursor::new(text), String::new());
    while !cursor.is_empty() {
        if cursor.eat_any(&TEX_SIZES).is_none() {
            kept.extend(cursor.eat_if(|_| true));
        }
    }
    kept
}
