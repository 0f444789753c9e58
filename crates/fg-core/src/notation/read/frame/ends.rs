//! The kernel of this step, which tells the commonest frames by the two ends of the text.
//!
//! It does not look between the ends. So its answer holds only if the kernels for words can read all that is there,
//! which shows that the text has no comment, no assignment and no further bracket.

use crate::notation::dialect::{Brackets, Dialect, Rules};
use crate::notation::style::{Wrapping, WrappingKind};

/// The frame that a text's ends suggest.
pub enum Ends<'a> {
    /// Words in names with nothing around them.
    Bare,
    /// This stretch of words in names, in a list that cannot be a commutator.
    List(&'a [u8], Wrapping),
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
            _ => None,
        }
    }
}
