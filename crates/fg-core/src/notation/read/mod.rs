//! Turns text into a problem. The text flows one way, through four steps that each have a module:
//!
//! 1. `frame` decides what the text *is*: a word, a list, a presentation, a call, a map. It finds the stretches that
//!    are words, after `clean` has dropped comments and prompts.
//! 2. `word` reads those stretches, whatever the frame.
//! 3. `alphabet` gives their names letters.
//! 4. `doubts` looks at one summary of what was read, and warns or refuses.
//!
//! The commonest frames are told by their ends, and the commonest words are read by kernels. `draft` runs the last three steps
//! on a frame, and `problem` and `map` run all four on a text. `remedy` finds the settings that settle an error or a
//! warning.

mod alphabet;
mod clean;
mod context;
pub(super) mod doubts;
mod draft;
mod frame;
mod identifiers;
pub(crate) mod lines;
mod lists;
mod map;
mod problem;
mod remedy;
mod settings;
pub(super) mod word;

use std::str::FromStr;

use smallvec::SmallVec;

use super::dialect::Dialect;
use super::names::Alphabet;
use super::report::ParseError;
use super::source::Role;
use super::style::{Wrapping, WrappingKind};
use super::{Map, MapBetween, Problem};
use crate::{MAX_LENGTH, MAX_RANK};
use settings::Settings;

/// Reads problems in any notation, under a limit on their length and with generators that may be declared.
///
/// With nothing declared, the generators are those that occur in the text, in natural order.
///
/// ```
/// use fg_core::Reader;
///
/// let reader = Reader::new().generators("mu, lambda".parse()?).max_length(1000);
/// assert_eq!(reader.read("Comm(mu, lambda)")?.to_string(), "mu^-1*lambda^-1*mu*lambda");
/// assert!(reader.read("mu^1001").is_err());
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Reader(Settings);

impl Reader {
    /// A reader with nothing declared, and the limit [`DEFAULT_MAX_LENGTH`](crate::DEFAULT_MAX_LENGTH).
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads by one program's rules, and guesses nothing.
    ///
    /// ```
    /// use fg_core::{Dialect, Reader};
    ///
    /// assert_eq!(Reader::new().dialect(Dialect::Gap).read("alpha*beta")?.rank(), 2);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn dialect(self, dialect: Dialect) -> Self {
        Self(Settings { rules: dialect.rules(), ..self.0 })
    }

    /// Declares the generators, and so the rank. A presentation still has its own names.
    ///
    /// ```
    /// # use fg_core::Reader;
    /// let problem = Reader::new().generators("mu, lam, t".parse()?).read("lam^2*mu")?;
    /// assert_eq!((problem.rank(), problem.words()[0].to_tietze()), (3, vec![2, 2, 1]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn generators(self, generators: Alphabet) -> Self {
        Self(self.0.with_generators(generators))
    }

    /// Declares `a, b, …`, or the indices 1 to `rank` in a text that uses indices. They start at 0 if 0 occurs, and
    /// for Sage's `x0` and `F.0` and Regina's `g0` in those dialects.
    ///
    /// # Panics
    /// If `rank` is above [`MAX_RANK`].
    ///
    /// ```
    /// assert_eq!(fg_core::Reader::new().rank(3).read("f2")?.notation().alphabet().name(2), "f3");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn rank(self, rank: usize) -> Self {
        assert!(rank <= MAX_RANK, "a free group has at most {MAX_RANK} generators");
        Self(self.0.with_rank(rank))
    }

    /// Sets how many words a list has in [`Dialect::Padded`]. The default is 2.
    ///
    /// ```
    /// use fg_core::{Dialect, Reader};
    ///
    /// assert_eq!(Reader::new().dialect(Dialect::Padded).parts(3).read("[1,2, 2,0, -1,0]")?.words().len(), 3);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn parts(self, parts: usize) -> Self {
        Self(Settings { parts, ..self.0 })
    }

    /// Sets how many letters a problem may have after expanding its powers, up to [`MAX_LENGTH`].
    ///
    /// ```
    /// # use fg_core::Reader;
    /// assert!(Reader::new().max_length(100).read("(ab)^51").is_err());
    /// ```
    #[must_use]
    pub fn max_length(self, letters: usize) -> Self {
        Self(Settings { max_length: letters.min(MAX_LENGTH), ..self.0 })
    }

    /// Reads later parts of a question, whose first part has these generators. They are tried where a text would be
    /// misread alone, as `mu*la` would, but unlike declared generators they do not bind it.
    #[must_use]
    pub fn beside(self, generators: &Alphabet) -> Self {
        Self(self.0.beside(generators))
    }

    /// Reads one problem from UTF-8 text, which may have several lines and comments. Takes linear time.
    ///
    /// A reading that is in doubt has [warnings](Problem::warnings).
    ///
    /// # Errors
    /// If the text is no problem, has two readings, does not fit what is declared, or is past a limit.
    ///
    /// ```
    /// assert_eq!(fg_core::Reader::new().read("G := F/[a^2, b^3];")?.words().len(), 2);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[inline(always)]
    pub fn read(&self, text: impl AsRef<[u8]>) -> Result<Problem, ParseError> {
        problem::read(text.as_ref(), &self.0, Role::Words)
    }

    /// Reads a problem as [`read`](Self::read) does, but keeps a word in plain letters in the text's own memory.
    ///
    /// # Errors
    /// As [`read`](Self::read).
    ///
    /// ```
    /// assert_eq!(fg_core::Reader::new().read_owned(b"ab".repeat(1000))?.words()[0].len(), 2000);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn read_owned(&self, text: Vec<u8>) -> Result<Problem, ParseError> {
        problem::read_in_place(text, &self.0)
    }

    /// Reads a tuple with one word in each string. The empty string is the identity, as in SnapPy.
    ///
    /// # Errors
    /// As [`read`](Self::read), or if a string is not one word.
    ///
    /// ```
    /// assert_eq!(fg_core::Reader::new().read_words(&["x*y", "y^2"])?.rank(), 2);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn read_words(&self, words: &[impl AsRef<[u8]>]) -> Result<Problem, ParseError> {
        let words: SmallVec<[&[u8]; 4]> = words.iter().map(AsRef::as_ref).collect();
        if words.is_empty() { Problem::new(Alphabet::letters(0), []) } else { lists::of_strings(&words, &self.0) }
    }

    /// Reads a Tietze list, or in [`Dialect::Padded`] the words of one, as [`read`](Self::read) does with its text.
    ///
    /// # Errors
    /// If a number is no generator, or the list is past a limit.
    pub fn read_tietze(&self, numbers: &[i64]) -> Result<Problem, ParseError> {
        lists::of_numbers(&[numbers], Wrapping::BARE, &self.0)
    }

    /// Reads a tuple of Tietze lists, as [`read`](Self::read) does with its text.
    ///
    /// # Errors
    /// As [`read_tietze`](Self::read_tietze).
    ///
    /// ```
    /// let problem = fg_core::Reader::new().read_tietze_lists(&[[7, 9], [9, -7]])?;
    /// assert_eq!((problem.rank(), problem.to_string()), (2, "[[7,9],[9,-7]]".into()));
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn read_tietze_lists(&self, lists: &[impl AsRef<[i64]>]) -> Result<Problem, ParseError> {
        let lists: SmallVec<[&[i64]; 4]> = lists.iter().map(AsRef::as_ref).collect();
        lists::of_numbers(&lists, Wrapping { tight: true, ..Wrapping::new(WrappingKind::List, "[", "]") }, &self.0)
    }

    /// Reads the relators of a presentation. A text that gives the generators of a group instead gets a warning.
    ///
    /// # Errors
    /// As [`read`](Self::read).
    ///
    /// ```
    /// assert_eq!(fg_core::Reader::new().read_relators("Group([ f1, f2 ])")?.warnings().len(), 1);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[inline(always)]
    pub fn read_relators(&self, text: impl AsRef<[u8]>) -> Result<Problem, ParseError> {
        problem::read(text.as_ref(), &self.0, Role::Relators)
    }

    /// Reads the generators of a subgroup. They may stand in angle brackets, or one to a line,
    /// and a presentation gets a warning.
    ///
    /// # Errors
    /// As [`read`](Self::read).
    ///
    /// ```
    /// assert_eq!(fg_core::Reader::new().read_subgroup("H = <x^2, y>")?.to_string(), "x^2, y");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn read_subgroup(&self, text: impl AsRef<[u8]>) -> Result<Problem, ParseError> {
        problem::read(text.as_ref(), &self.0, Role::Subgroup)
    }

    /// Reads a [`Map`] from a free group to itself.
    ///
    /// # Errors
    /// If the text is no map, names a generator twice, or has an image that [`read`](Self::read) would refuse.
    ///
    /// ```
    /// let map = fg_core::Reader::new().read_map("[ f1, f2 ] -> [ f1*f2, f1 ]")?;
    /// assert_eq!(map.to_string(), "f1 -> f1*f2, f2 -> f1");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn read_map(&self, text: &str) -> Result<Map, ParseError> {
        map::read(text, &self.0)
    }

    /// Reads a map from one free group to another. What the reader declares is the group of the images.
    ///
    /// # Errors
    /// As [`read_map`](Self::read_map).
    ///
    /// ```
    /// let map = fg_core::Reader::new().rank(3).read_map_between("u -> ab, v -> b")?;
    /// assert_eq!((map.domain().alphabet().rank(), map.images().rank()), (2, 3));
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn read_map_between(&self, text: &str) -> Result<MapBetween, ParseError> {
        map::read_between(text, &self.0)
    }
}

impl FromStr for Problem {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Reader::new().read(text)
    }
}

impl FromStr for Map {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Reader::new().read_map(text)
    }
}
