//! What is known about a text before its words are read.

use super::alphabet::Group;
use crate::notation::dialect::Rules;
use crate::notation::source::Source;

/// What the words of a text are read under.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub rules: Rules,
    pub group: Group<'a>,
    pub source: Source,
    /// These two are as in the text's frame.
    pub are_numbers: bool,
    pub is_code: bool,
    pub max_length: usize,
}
