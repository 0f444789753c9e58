//! The kernel of this step, which tells the commonest frames by the two ends of the text.
//!
//! It does not look between the ends. So its answer holds only if the kernels for words can read all that is there,
//! which shows that the text has no comment, no assignment and no further bracket.

use crate::notation::dialect::{Brackets, Dialect, Rules};
use crate::notation::names::Alphabet;
use crate::notation::style::{Wrapping, WrappingKind};

/// The frame that a text's ends suggest.
pub enum Ends<'a> {
    /// Words in names with nothing around them.
    Bare,
    /// This stretch of words in names, in a list that cannot be a commutator.
    List(&'a [u8], Wrapping),
    /// This stretch of relators, in a presentation with these generators.
    Presentation(&'a [u8], Wrapping, Alphabet),
    /// A Tietze word or tuple.
    Numbers,
}

impl<'a> Ends<'a> {
    #[inline(always)]
    pub fn of(text: &'a [u8], rules: Rules) -> Option<Self> {
        let has_names = !matches!(rules.dialect, Dialect::Tietze | Dialect::Padded);
        let has_lists = has_names && rules.square != Brackets::Commutator;
        let list = |stretch, open, close| Some(Self::List(stretch, Wrapping::new(WrappingKind::List, open, close)));
        match text {
            [b'a'..=b'z' | b'A'..=b'Z', ..] => has_names.then_some(Self::Bare),
            [b'[', b' ', stretch @ .., b' ', b']'] if stretch.first()?.is_ascii_alphabetic() && has_lists => {
                list(stretch, "[ ", " ]")
            }
            [b'[', stretch @ .., b']'] if matches!(stretch.first()?, b'\'' | b'"') && has_lists => {
                list(stretch, "[", "]")
            }
            [b'[' | b'(', ..] => (rules.knows_code() && rules.dialect != Dialect::Padded).then_some(Self::Numbers),
            [b'<', .., b'>'] if has_names => Self::of_presentation(text),
            _ => None,
        }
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
        Some(Self::Presentation(relators, Wrapping::new(WrappingKind::Enclosed, open.to_owned(), close), generators))
    }
}
