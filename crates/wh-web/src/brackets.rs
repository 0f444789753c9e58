//! The two readings of `[u, v]` and `(u, v)`, which the page offers as buttons.

use fg_core::ParseError;

/// The page cannot put a longer text back into its field.
const LONGEST_TEXT: usize = 20_000;

/// A text written so that it has only one reading.
#[derive(Debug)]
pub struct Readings {
    pub commutator: String,
    pub list: String,
}

/// The text with the pair of brackets at the error's place as a commutator and as a list, if it can be read as both.
pub fn readings(text: &str, error: &ParseError, can_be_read: impl Fn(&str) -> bool) -> Option<Readings> {
    if text.len() > LONGEST_TEXT {
        return None;
    }
    let line_start: usize = text.split_inclusive('\n').take(error.line() - 1).map(str::len).sum();
    let open = line_start + text[line_start..].char_indices().nth(error.column() - 1)?.0;
    let close = open + closing_bracket(&text[open..])?;
    let (before, inside, after) = (&text[..open], &text[open + 1..close], &text[close + 1..]);
    // Brackets right after a name are a call or an index.
    if before.ends_with(char::is_alphanumeric) {
        return None;
    }
    // Words in plain letters cannot stand in a call, but an exponent makes a commutator of their brackets too.
    let commutators = [format!("{before}Comm({inside}){after}"), format!("{}^1{after}", &text[..=close])];
    let commutator = commutators.into_iter().find(|commutator| can_be_read(commutator))?;
    let list = format!("{before}{}{after}", inside.trim());
    can_be_read(&list).then_some(Readings { commutator, list })
}

/// Where the bracket that starts the text is closed.
fn closing_bracket(text: &str) -> Option<usize> {
    let mut depth = 0;
    for (place, character) in text.char_indices() {
        match character {
            '[' | '(' => depth += 1,
            _ if depth == 0 => return None,
            ']' | ')' if depth == 1 => return Some(place),
            ']' | ')' => depth -= 1,
            _ => {}
        }
    }
    None
}
