//! Tells the commonest plain frames by the two ends of the text.
//!
//! It does not look between the ends. So its answer holds only if the kernels can read all that is there, which shows
//! that the text has no comment, no assignment and no further bracket.

use super::found::wants_numbers;
use crate::notation::dialect::{Brackets, Dialect, Rules};
use crate::notation::names::Alphabet;
use crate::notation::read::alphabet::OwnGroup;
use crate::notation::source::{Role, Source};
use crate::notation::style::{Wrapping, WrappingKind};

/// The frame that a text's ends suggest. The fields are as in a [`Frame`](super::found::Frame).
pub struct Ends<'a> {
    pub stretch: &'a [u8],
    pub are_numbers: bool,
    pub wrapping: Wrapping,
    pub group: Option<OwnGroup>,
    pub source: Source,
}

impl<'a> Ends<'a> {
    #[inline(always)]
    pub fn of(text: &'a [u8], rules: Rules) -> Option<Self> {
        let has_names = !wants_numbers(rules);
        let has_lists = has_names && rules.square != Brackets::Commutator;
        let list =
            |stretch, open, close, program| Self::new(stretch, Wrapping::new(WrappingKind::List, open, close), program);
        match text {
            [b'a'..=b'z' | b'A'..=b'Z', ..] => has_names.then(|| Self::new(text, Wrapping::BARE, Dialect::Auto)),
            [b'[', b' ', stretch @ .., b' ', b']'] if stretch.first()?.is_ascii_alphabetic() && has_lists => {
                Some(list(stretch, "[ ", " ]", Dialect::Gap))
            }
            [b'[', stretch @ .., b']'] if matches!(stretch.first()?, b'\'' | b'"') && has_lists => {
                Some(list(stretch, "[", "]", Dialect::Auto))
            }
            [b'[' | b'(', ..] if rules.knows_code() && rules.dialect != Dialect::Padded => {
                Some(Self { are_numbers: true, ..Self::new(text, Wrapping::BARE, Dialect::Auto) })
            }
            [b'<', .., b'>'] if has_names => Self::of_presentation(text),
            _ => None,
        }
    }

    #[inline(always)]
    fn new(stretch: &'a [u8], wrapping: Wrapping, program: Dialect) -> Self {
        Self { stretch, are_numbers: false, wrapping, group: None, source: Source { program, ..Source::default() } }
    }

    /// `< a, b | … >`, where the generators are of one family.
    fn of_presentation(text: &'a [u8]) -> Option<Self> {
        let bar = memchr::memchr(b'|', text)?;
        let start = bar + 1 + usize::from(text[bar + 1] == b' ');
        let (relators, close) = match &text[start..] {
            [relators @ .., b' ', b'>'] => (relators, " >"),
            all => (all.strip_suffix(b">")?, ">"),
        };
        let open = str::from_utf8(&text[..start]).ok().filter(|open| !open.contains("  ") && !open.contains('\n'))?;
        let generators = Alphabet::of_listed_family(&open[1..bar])?;
        let program = if generators.rank() > 1 && !open.contains(',') { Dialect::Regina } else { Dialect::Auto };
        let mut ends = Self::new(relators, Wrapping::new(WrappingKind::Enclosed, open.to_owned(), close), program);
        (ends.group, ends.source.role) = (Some(OwnGroup::Named(generators)), Role::Relators);
        Some(ends)
    }
}
