//! The names of generators: one name, a set of single letters, a family of indexed names, and a whole alphabet.

mod alphabet;
mod declaration;
mod family;
mod letter_set;
mod name;

pub use alphabet::Alphabet;
pub(super) use alphabet::{NameKinds, Names};
pub(super) use family::{Family, Stem};
pub(super) use letter_set::{LetterSet, ascii_letter};
pub(super) use name::{GREEK, Key, Name, is_letter};
