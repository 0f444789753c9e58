//! What is special to the generators of a subgroup: `<u, v>` holds them, and a line end separates them.

use super::presentation::Parts;
use crate::notation::cursor::Cursor;
use crate::notation::read::clean::undecorated;

/// A word that ends with one of these goes on in the next line.
const OPEN_ENDS: [&str; 9] = ["*", "^", "-", "/", ",", "=", "·", "⋅", "\\cdot"];

/// The generators in `<u, v>` or `H = \langle u, v \rangle`, unless the text has relators or is one word.
pub fn inside_angles(text: Cursor<'_>) -> Option<Cursor<'_>> {
    let parts = Parts::of(text).ok()??;
    let (before, after) = (undecorated(parts.before), undecorated(parts.after));
    let is_alone = after.is_empty() && (before.is_empty() || before.rest().ends_with('='));
    (is_alone && parts.relators.is_none()).then_some(parts.names)
}

/// The stretch, cut at each line end that is outside all brackets and does not fall within a product.
pub fn cut_at_line_ends(text: Cursor<'_>) -> Vec<Cursor<'_>> {
    let mut stretches: Vec<Cursor<'_>> = Vec::new();
    let mut depth = 0isize;
    for line in text.lines().filter(|line| !line.is_empty()) {
        let goes_on = |last: &Cursor<'_>| {
            depth > 0
                || OPEN_ENDS
                    .iter()
                    .any(|mark| last.rest().ends_with(mark) || *mark != "-" && line.rest().starts_with(mark))
        };
        match stretches.last_mut() {
            Some(last) if goes_on(last) => *last = text.part(last.at, line.end()),
            _ => stretches.push(line),
        }
        depth += line.rest().matches(['(', '[', '{']).count() as isize;
        depth -= line.rest().matches([')', ']', '}']).count() as isize;
    }
    stretches
}
