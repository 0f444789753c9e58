//! `< a, b | a^2, a*b = b*a >`, as papers, Magma, Sage and Regina write it. It may have a name, or stand in a sentence.

use super::found::{Body, Frame, wrapping_around};
use crate::notation::cursor::{Cursor, TEX_SIZES, closer};
use crate::notation::dialect::{Dialect, Rules};
use crate::notation::names::Alphabet;
use crate::notation::read::alphabet::OwnGroup;
use crate::notation::read::clean::undecorated;
use crate::notation::read::doubts::{SignKind, english};
use crate::notation::report::{Parsed, fault, quoted};
use crate::notation::source::{HEADING, LAYOUT};

const EXPECTED: &str = "a presentation looks like < a, b | a^2, a*b = b*a >";

pub const ANGLES: [(&str, &str); 6] = [
    ("<", ">"),
    ("⟨", "⟩"),
    ("\u{2329}", "\u{232A}"),
    ("\u{3008}", "\u{3009}"),
    ("\\langle", "\\rangle"),
    ("\\lang", "\\rang"),
];

/// What may stand between the generators and the relators. Only the first [`SURE_BARS`] are never anything else.
const BARS: [&str; 7] = ["|", "∣", "\\mid", "\\vert", "\\colon", ":", ";"];
const SURE_BARS: usize = 4;

/// The words with which programs start a presentation.
const TITLES: [(&str, Dialect); 3] =
    [("Finitely presented group", Dialect::Auto), ("FPGroup", Dialect::Auto), ("Group", Dialect::Magma)];

/// The signs by which a text says that a presentation is the whole of some group.
const SAME_AS: [&str; 7] = ["=", ":", "≅", "≃", "\\cong", "\\simeq", "\\coloneqq"];

/// The parts of a text that has a presentation in it.
pub struct Parts<'a> {
    pub before: Cursor<'a>,
    pub names: Cursor<'a>,
    /// The relators, if there is a bar.
    pub relators: Option<Cursor<'a>>,
    pub after: Cursor<'a>,
    has_angles: bool,
}

pub fn recognize<'a>(mut text: Cursor<'a>, rules: Rules) -> Parsed<Option<Frame<'a>>> {
    let mut extras = 0;
    if text.eat("<regina.GroupPresentation:") && text.strip_end(">") {
        extras = HEADING;
    }
    if text.rest() == "<NA>" {
        return fault(text.at, "'<NA>' is a missing value", "");
    }
    let Some(parts) = Parts::of(text)? else { return Ok(None) };
    let (before, after) = (undecorated(parts.before), undecorated(parts.after));
    let follows_a_sign = SAME_AS.iter().any(|sign| before.rest().ends_with(sign));
    let title = if follows_a_sign { None } else { title_at_the_end_of(before, text)? };
    let is_named = follows_a_sign || title.is_some();
    for (part, is_known) in [(before, is_named), (after, SAME_AS.iter().any(|sign| after.rest().starts_with(sign)))] {
        if !part.is_empty() && !is_known && !english::is_sentence(part.rest()) {
            return fault(part.at, "this is no name or sentence, and may change the group of the presentation", "");
        }
    }
    let generators = Alphabet::read(parts.names)?;
    let body = parts.relators.unwrap_or(parts.names.from(parts.names.end())).trimmed();

    // An answer keeps a name or a title, and no sentence.
    let keeps_start = is_named && !parts.before.rest().contains(['$', '\n']) && before.at == text.at;
    let kept = text.part(if keeps_start { text.at } else { parts.before.end() }, parts.after.at);
    let mut wrapping = wrapping_around(body, kept);
    // `\right` must not outlive its `\left`, so neither is kept.
    for end in [&mut wrapping.open, &mut wrapping.close] {
        *end = without_sizes(end).into();
    }
    let program = match title {
        _ if kept.rest().contains("\\lang") => Dialect::Latex,
        Some((_, program)) => program,
        None if generators.rank() > 1 && !parts.names.rest().contains(',') => Dialect::Regina,
        None => Dialect::Auto,
    };
    extras |= if before.is_empty() && after.is_empty() { 0 } else { HEADING };
    extras |= if parts.has_angles { 0 } else { LAYOUT };
    let mut frame = Frame::new(rules, wrapping, vec![Body::Words(body)]);
    // `<aa, bb>` is more often a subgroup than the free group on two long names.
    let is_word = |name: &str| name.len() > 1 && name.bytes().all(|byte| byte.is_ascii_alphabetic());
    if parts.relators.is_none() && generators.names().any(|name| is_word(&name)) {
        frame.signs.push(SignKind::NamesWithoutBar.at(parts.names));
    }
    Ok(Some(frame.of_relators(Some(OwnGroup::Named(generators)), program, extras)))
}

/// The title that stands just before a presentation, with its program. Another constructor, such as Magma's
/// `AbelianGroup< … >` or `Monoid< … >`, makes something else from the same relators.
fn title_at_the_end_of(before: Cursor<'_>, text: Cursor<'_>) -> Parsed<Option<(&'static str, Dialect)>> {
    let last_word = before.rest().rsplit(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    let title = TITLES.into_iter().find(|(title, _)| before.rest().ends_with(title) && title.ends_with(last_word));
    let touches_the_bracket = !last_word.is_empty() && text.from(before.end()).peek() == Some('<');
    if title.is_none() && (touches_the_bracket || last_word.ends_with("Group")) {
        let message = format!("'{}< … >' is not known to be the group with these relators", quoted(last_word));
        return fault(before.end() - last_word.len(), message, EXPECTED);
    }
    Ok(title)
}

impl<'a> Parts<'a> {
    /// Finds the brackets around a bar, or else angle brackets that open no word.
    pub fn of(text: Cursor<'a>) -> Parsed<Option<Self>> {
        let sure_bar = split_at_bar(text, &BARS[..SURE_BARS]);
        let start = sure_bar.map_or(text, |(start, _)| start);
        let find = |open: &str| if sure_bar.is_some() { start.rest().rfind(open) } else { start.rest().find(open) };
        let angles = ANGLES.into_iter().find_map(|(open, close)| Some((find(open)?, open, close)));
        let Some((offset, open, close)) = angles.or_else(|| sure_bar.and_then(|_| last_open_bracket(start.rest())))
        else {
            return Ok(None);
        };
        let (opened, rest) = (text.at + offset, text.from(text.at + offset + open.len()));
        if ["identity>", "identity ", "regina."].iter().any(|word| rest.rest().starts_with(word)) {
            return Ok(None);
        }
        let Some(closed) = rest.rest().rfind(close).map(|offset| rest.at + offset) else {
            return fault(opened, format!("this is never closed by '{close}'"), EXPECTED);
        };
        let mut inside = rest.part(rest.at, closed).trimmed();
        TEX_SIZES.iter().any(|size| inside.strip_end(size));
        let (names, relators) = split_at_bar(inside, &BARS).map_or((inside, None), |(names, rest)| (names, Some(rest)));
        let (before, after) = (text.part(text.at, opened), text.from(closed + close.len()));
        Ok(Some(Self { before, names, relators, after, has_angles: angles.is_some() }))
    }
}

/// The place of the last bracket that is still open at the end of the text, with that bracket and the one that closes it.
fn last_open_bracket(text: &str) -> Option<(usize, &'static str, &'static str)> {
    let mut depth = 0;
    let (offset, bracket) = text.char_indices().rfind(|&(_, c)| {
        depth += i64::from(")]}".contains(c)) - i64::from(closer(c).is_some());
        depth < 0
    })?;
    Some(match bracket {
        '(' => (offset, "(", ")"),
        '[' => (offset, "[", "]"),
        _ if text[..offset].ends_with('\\') => (offset - 1, "\\{", "\\}"),
        _ => (offset, "{", "}"),
    })
}

fn split_at_bar<'a>(text: Cursor<'a>, bars: &[&str]) -> Option<(Cursor<'a>, Cursor<'a>)> {
    for &bar in bars {
        let mut rest = text;
        while let Some((before, after)) = rest.split_once(bar) {
            if bar == "\\mid" && after.rest().starts_with("dle") {
                // `\middle` only sizes the bar that follows it.
                rest = after;
            } else if before.rest().ends_with('\\') {
                // TeX's `\;` and `\:` are spaces.
                break;
            } else {
                return Some((text.part(text.at, before.end()), after));
            }
        }
    }
    None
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
