//! What is special to the generators of a subgroup: `<u, v>` holds them, and a line end separates them.

use super::presentation::{ANGLES, BARS, split_at_bar};
use crate::notation::cursor::{Cursor, TEX_SIZES};
use crate::notation::report::{Doubt, Misgiving, Remark};

/// A word that ends with one of these goes on in the next line.
const OPEN_ENDS: [&str; 9] = ["*", "^", "-", "/", ",", "=", "·", "⋅", "\\cdot"];

/// The generators in `<u, v>` or `H = \langle u, v \rangle`, unless the text has relators or is one word.
pub fn inside_angles(text: Cursor<'_>) -> Option<Cursor<'_>> {
    let (before, mut inside, close) = ANGLES.into_iter().find_map(|(open, close)| {
        let (before, inside) = text.split_once(open)?;
        let mut before = before.trimmed();
        TEX_SIZES.iter().any(|size| before.strip_end(size));
        Some((before, inside, close)).filter(|_| before.is_empty() || before.rest().ends_with(['=', '$']))
    })?;
    let is_a_word =
        before.is_empty() && ["identity>", "identity ", "regina."].iter().any(|word| inside.rest().starts_with(word));
    while inside.strip_end("$") || inside.strip_end(".") {}
    if is_a_word || !inside.strip_end(close) || BARS.iter().any(|bar| split_at_bar(inside, bar).is_some()) {
        return None;
    }
    TEX_SIZES.iter().any(|size| inside.strip_end(size));
    Some(inside)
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

/// The doubt about a presentation at `at` that stands where a subgroup is expected.
pub fn presentation_as_subgroup(at: usize) -> Misgiving {
    let message = "this is a presentation, and was read as the subgroup that its relators generate, which is neither \
                   the group nor their normal closure: write <u, v> for a subgroup";
    Remark::new(at, message).doubt(Doubt::Brackets)
}
