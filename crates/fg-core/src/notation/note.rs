//! The note that shows the reading of a text that is not plain.

use std::fmt;

use super::source::{CODE, HEADING, Role, SCRIPT};
use super::{Notation, Problem};
use crate::{Letter, Word};

/// A note lists no further item once its list has this many bytes, and cuts a word at half as many letters.
const BRIEF: usize = 120;

/// How a text was read that is not plain. It displays as one short line, such as `< a, b | a^2, b^3 >`.
///
/// Plain text is words, lists of them, `< … | … >` with relators or single equations, SnapPy's block, and maps such as
/// `a -> ab, b -> a` and `[ a, b ] -> [ a*b, a ]`. Its words have only names, powers and parentheses.
///
/// ```
/// let problem: fg_core::Problem = "G := F/[a^b, b^3];".parse()?;
/// assert_eq!(problem.note().unwrap().to_string(), "< a, b | b^-1*a*b, b^3 >");
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Note<'a> {
    pub(super) problem: &'a Problem,
    /// For a map between two groups, whose images the problem has, the first group.
    pub(super) domain: Option<&'a Notation>,
}

impl Problem {
    /// How the text was read, unless it is plain.
    #[inline]
    pub fn note(&self) -> Option<Note<'_>> {
        (self.source.extras != 0).then_some(Note { problem: self, domain: None })
    }
}

impl Note<'_> {
    /// A number that two notes share if their texts depart from plain text in the same ways.
    pub fn kind(&self) -> u64 {
        self.problem.source.extras.into()
    }

    /// Whether the text has code or a heading around its words.
    pub fn is_about_code_or_heading(&self) -> bool {
        self.problem.source.extras & (HEADING | CODE | SCRIPT) != 0
    }
}

impl fmt::Display for Note<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (notation, words) = (&self.problem.notation, self.problem.words());
        let names = briefly(notation.alphabet.names().map(String::from));
        let spelled = |word: &Word| {
            let start = word.subword(0..word.len().min(BRIEF / 2));
            notation.format_word(&start) + if start.len() < word.len() { "…" } else { "" }
        };
        let arrow = |(source, image): (String, &Word)| format!("{source} -> {}", spelled(image));
        match (self.domain, self.problem.source.role) {
            (Some(domain), _) => {
                let sources = (0..words.len()).map(Letter::of_generator);
                let arrows = briefly(sources.map(|x| domain.format_letter(x)).zip(words).map(arrow));
                write!(f, "{arrows}, into < {names} | >")
            }
            (None, Role::Map) => {
                let (sources, images) = words.split_at(words.len() / 2);
                let sources = sources.iter().flat_map(Word::letters).map(|x| notation.format_letter(x));
                write!(f, "{}, in < {names} | >", briefly(sources.zip(images).map(arrow)))
            }
            (None, Role::Subgroup) => write!(f, "< {} > in < {names} | >", briefly(words.iter().map(spelled))),
            (None, _) => write!(f, "< {names} | {} >", briefly(words.iter().map(spelled))),
        }
    }
}

/// The first few items, with commas between them.
fn briefly(items: impl Iterator<Item = String>) -> String {
    let mut list = String::new();
    for item in items {
        if list.len() > BRIEF {
            return list + ", …";
        }
        list += if list.is_empty() { "" } else { ", " };
        list += &item;
    }
    list
}
