//! What programs print and papers write before a map, which may say what its two groups are:
//!
//! ```text
//! Automorphism of the Free Group on generators {a, b}: a->a*b,b->a
//! Homomorphism of GrpFP: F into GrpFP: G induced by …
//! \varphi \colon F(s,t) \to F_3, s \mapsto ab, t \mapsto a
//! ```

use super::super::presentation::Parts;
use super::pairs::{arrows, cut};
use super::sides::Groups;
use crate::MAX_RANK;
use crate::notation::cursor::{Cursor, closer};
use crate::notation::names::{Alphabet, Name};
use crate::notation::read::alphabet::OwnGroup;
use crate::notation::read::clean::undecorated;
use crate::notation::report::{Parsed, fault, quoted};

/// What a heading ends with.
const ENDS: [&str; 4] = [":", "\\colon", "induced by", "="];

/// The heading, which may be empty, and the text after it.
pub fn split(text: Cursor<'_>) -> (Cursor<'_>, Cursor<'_>) {
    // In `φ(a) = ab` the first `=` does the work of an arrow.
    let first_arrow = arrows(text).first().map(|arrow| arrow.start);
    let limit = first_arrow.or_else(|| Some(text.split_once("=")?.0.end())).unwrap_or(text.at);
    let mut before = text.part(text.at, limit);
    before.strip_end(":");
    let mut end = text.at;
    while !before.is_empty() {
        // A colon in brackets or quotes belongs to a call or a dictionary, and TeX's `\:` is a space.
        if before.eat_any(&ENDS).is_some() {
            end = before.at;
        } else if before.peek() == Some('"') || before.peek().and_then(closer).is_some() {
            if before.bracketed().is_none() {
                break;
            }
        } else if !before.eat("\\:") && !before.eat("\\{") {
            before.eat_if(|_| true);
        }
    }
    (text.part(text.at, end), text.from(end))
}

/// The first and the last group that a program's heading describes.
pub fn groups_in(mut heading: Cursor<'_>) -> Parsed<Groups> {
    let mut groups = Vec::new();
    while !heading.is_empty() {
        if heading.eat_any(&["on generators ", "group over "]).is_some() {
            groups.extend(heading.bracketed().map(Alphabet::read).transpose()?.map(OwnGroup::Named));
        } else if heading.eat("of rank ") {
            groups.extend(heading.decimal().and_then(of_rank));
        } else if let Some((presentation, rest)) = heading.split_once(">").filter(|_| heading.peek() == Some('<')) {
            groups.extend(group(heading.part(presentation.at, rest.at))?);
            heading = rest;
        } else {
            heading.eat_if(|_| true);
        }
    }
    Ok(Groups { domain: groups.first().cloned(), codomain: groups.pop() })
}

/// Takes the `F_2 \to F_3` that may follow a heading.
pub fn take_signature(text: &mut Cursor<'_>, groups: &mut Groups) -> Parsed<()> {
    let marks = arrows(*text);
    let Some(first_two) = marks.get(..2) else { return Ok(()) };
    let Ok(pairs) = cut(*text, first_two) else { return Ok(()) };
    if is_like_a_group(pairs.sources[0]) && !is_like_a_group(pairs.sources[1]) {
        *groups = Groups { domain: group(pairs.sources[0])?, codomain: group(pairs.images[0])? };
        *text = undecorated(text.from(pairs.images[0].end()));
    }
    Ok(())
}

/// `F`, `F_2`, `G'`, `F(a,b)`, `\mathbb{F}_n` or `<a, b>`.
fn is_like_a_group(mut text: Cursor<'_>) -> bool {
    let is_capital = text.eat_if(|c| matches!(c, 'F' | 'G' | 'H')).is_some();
    ["\\math", "<", "⟨", "\\lang"].iter().any(|start| text.rest().starts_with(start))
        || is_capital && text.peek().is_none_or(|c| c.is_numeric() || "_('".contains(c))
}

/// The free group that the text describes, if it says which. A group that may not be free is refused.
fn group(whole: Cursor<'_>) -> Parsed<Option<OwnGroup>> {
    if let Some(parts) = Parts::of(whole)? {
        if let Some(relators) = parts.relators.map(Cursor::trimmed).filter(|relators| !relators.is_empty()) {
            return fault(relators.at, "this group has relators, and only maps between free groups are judged", "");
        }
        return Ok(Some(OwnGroup::Named(Alphabet::read(parts.names)?)));
    }
    let mut text = whole;
    let is_free = text.eat_any(&["F", "\\mathbb{F}", "\\mathbf{F}", "\\mathcal{F}", "\\mathrm{F}"]).is_some();
    let is_unknown = !is_free && (text.eat_any(&["G", "H"]).is_some() || text.rest() == "\\mathbb{Z}");
    let index = text.rest().trim_matches(['_', '{', '}', '\'']);
    let rank = Name::whole(&format!("F{index}")).and_then(|name| name.key.index);
    match text.inside("(").map(Alphabet::read) {
        // `F(S)` is free on a set that is not listed.
        Some(names) if is_free => {
            Ok(names.ok().filter(|_| !text.rest().contains(char::is_uppercase)).map(OwnGroup::Named))
        }
        _ if is_free && index.chars().all(char::is_alphanumeric) => Ok(rank.and_then(of_rank)),
        _ if is_unknown && !text.rest().contains(['/', '*', '^', '×']) && !text.rest().contains("times") => Ok(None),
        _ => fault(whole.at, format!("'{}' is not known to be a free group", quoted(whole.rest())), ""),
    }
}

fn of_rank(rank: u64) -> Option<OwnGroup> {
    (rank <= MAX_RANK as u64).then_some(OwnGroup::OfRank(rank as usize))
}
