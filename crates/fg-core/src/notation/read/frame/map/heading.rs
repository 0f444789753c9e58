//! What programs print and papers write before a map:
//!
//! ```text
//! Automorphism of the Free Group on generators {a, b}: a->a*b,b->a
//! Homomorphism of GrpFP: F into GrpFP: G induced by …
//! \varphi \colon a \mapsto ab, b \mapsto a
//! ```

use super::pairs::arrows;
use crate::notation::cursor::Cursor;
use crate::notation::names::Alphabet;
use crate::notation::report::Parsed;

/// What a heading ends with.
const ENDS: [&str; 4] = [":", "\\colon", "induced by", "="];

/// Sage's words before the names of a group's generators.
const NAMES_FOLLOW: &str = "on generators ";

pub struct Heading<'a> {
    pub is_there: bool,
    /// The first and the last list of generators in it.
    pub domain: Option<Alphabet>,
    pub codomain: Option<Alphabet>,
    /// The text after it.
    pub rest: Cursor<'a>,
}

pub fn split(text: Cursor<'_>) -> Parsed<Heading<'_>> {
    let end = end_of_heading(text);
    let mut heading = Heading { is_there: end > text.at, domain: None, codomain: None, rest: text.from(end) };
    let mut unread = text.part(text.at, end);
    while let Some((_, mut after)) = unread.split_once(NAMES_FOLLOW) {
        if let Some(names) = after.bracketed() {
            heading.codomain = Some(Alphabet::read(names)?);
            heading.domain = heading.domain.or_else(|| heading.codomain.clone());
        }
        unread = after;
    }
    Ok(heading)
}

/// The place after the heading, which is the text's start if it has none.
fn end_of_heading(text: Cursor<'_>) -> usize {
    // In `φ(a) = ab` the first `=` does the work of an arrow.
    let first_arrow = arrows(text).first().map(|arrow| arrow.start);
    let Some(limit) = first_arrow.or_else(|| Some(text.split_once("=")?.0.end())) else { return text.at };
    let before = text.part(text.at, limit).rest().trim_end_matches(':');
    let ends = ENDS.iter().filter_map(|end| Some(before.rfind(end)? + end.len()));
    // A quote belongs to a call or a dictionary, and TeX's `\:` is a space.
    let is_heading = |&end: &usize| {
        !before[..end].contains(['"', '[']) && !before[..end].contains("('") && !before[..end].ends_with("\\:")
    };
    text.at + ends.filter(is_heading).max().unwrap_or(0)
}
