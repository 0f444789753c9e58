//! What a text says that it is.

use super::Dialect;

/// What a text has said about itself.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Source {
    pub role: Role,
    /// The program that the text around the words is from, or `Auto` if it does not show.
    pub program: Dialect,
    /// The ways in which the text is not plain, as a set of the bits below.
    pub extras: u8,
}

/// A word has a conjugate, a commutator, a quotient, a function, or an inverse such as `a'`.
pub(super) const OPERATORS: u8 = 1;
/// A relation is a chain `u = v = w`, or stands outside a presentation.
pub(super) const EQUATIONS: u8 = 2;
/// A presentation or a map has other brackets, arrows or separators than the usual ones.
pub(super) const LAYOUT: u8 = 4;
/// A name, a sentence or a program's title stands around the words.
pub(super) const HEADING: u8 = 8;
/// The words stand in an assignment or a call.
pub(super) const CODE: u8 = 16;
/// Earlier statements declare their group.
pub(super) const SCRIPT: u8 = 32;

/// What the words of a text are.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Role {
    /// A word or a tuple, which can serve in any role.
    #[default]
    Words,
    Relators,
    /// The generators of a subgroup.
    Subgroup,
    /// Some generators, and then their images.
    Map,
}
