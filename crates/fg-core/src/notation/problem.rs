use std::fmt;

use super::source::Source;
use super::{Alphabet, Notation, ParseError, Warning};
use crate::words::Words;
use crate::{CyclicTuple, Letter, Word};

/// A word or a tuple of words as a user wrote it, with the [`Notation`] to answer in.
///
/// Generator i of the words is the i-th name of the notation's alphabet. The words are reduced, but not cyclically.
///
/// ```
/// use fg_core::Problem;
///
/// let problem: Problem = "< x, y | x*y = y*x >".parse()?;
/// assert_eq!(problem.words()[0].to_string(), "abAB");
/// assert_eq!(problem.to_string(), "< x, y | x*y*x^-1*y^-1 >");
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Problem {
    pub(super) words: Words,
    pub(super) notation: Notation,
    pub(super) declared: Declared,
    pub(super) source: Source,
    pub(super) warnings: Vec<Warning>,
}

/// What has been said about a problem's group, beyond its names. It matters where the problem meets another.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Declared {
    pub naming: Naming,
    /// Whether the words have been [called the relators](Problem::into_presentation) of a presentation.
    pub are_relators: bool,
    /// Whether the reader fixed the rank, so that no other part of the question can add a generator.
    pub has_rank_of_reader: bool,
    pub first_index: FirstIndex,
    /// Whether a program's rules said that `A` has nothing to do with `a`.
    pub case_matters: bool,
}

/// Where a problem's generators and their order come from.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Naming {
    /// The generators are the names that occur, in natural order, or those filled up to a declared rank.
    #[default]
    Found,
    /// The reader was given the generators.
    Given,
    /// The text is a presentation, or declares its free group.
    Presented,
    /// The names were made up for the Tietze numbers from 1 on.
    Numbered,
}

/// The index that the first generator has, if the names have indices.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum FirstIndex {
    /// Nobody has said which program the names are from.
    #[default]
    Unknown,
    Zero,
    /// The first index is 1, unless 0 occurs.
    One,
}

impl Declared {
    /// Whether the alphabet is the whole basis, in order.
    pub fn has_whole_basis(self) -> bool {
        self.has_rank_of_reader || self.naming != Naming::Found
    }
}

impl Problem {
    /// These words in the free group on this alphabet, which counts as declared. They are written in letters if each
    /// name is a small letter, as Tietze lists if the names are numbers, and otherwise as GAP writes them.
    ///
    /// # Errors
    /// If a word has a generator beyond the alphabet.
    ///
    /// ```
    /// use fg_core::{Alphabet, Problem, Word};
    ///
    /// let problem = Problem::new(Alphabet::new(["mu", "la"])?, [Word::from_tietze([2, 2, -1])?])?;
    /// assert_eq!(problem.to_string(), "la^2*mu^-1");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new(alphabet: Alphabet, words: impl IntoIterator<Item = Word>) -> Result<Self, ParseError> {
        let (words, rank): (Words, _) = (words.into_iter().collect(), alphabet.rank());
        if words.iter().any(|word| word.rank() > rank) {
            return Err(ParseError::about_the_whole(format!(
                "a word has a generator beyond the rank, which is {rank}"
            )));
        }
        let notation = Notation::usual_for(alphabet);
        let naming = if notation.is_tietze() { Naming::Found } else { Naming::Given };
        let declared = Declared { naming, has_rank_of_reader: true, ..Declared::default() };
        Ok(Self { words, declared, ..notation.problem_of(Vec::new()) })
    }

    /// The words, in order.
    #[inline]
    pub fn words(&self) -> &[Word] {
        &self.words
    }

    /// The way the problem was written.
    #[inline]
    pub fn notation(&self) -> &Notation {
        &self.notation
    }

    /// The number of generators, declared or occurring.
    #[inline]
    pub fn rank(&self) -> usize {
        self.notation.alphabet.rank()
    }

    /// Where the text may mean something other than what was read. There is at most one warning for each doubt.
    #[inline]
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The words as conjugacy classes, and the notation.
    ///
    /// ```
    /// let (words, notation) = "y*x^2*y^-1".parse::<fg_core::Problem>()?.into_parts();
    /// assert_eq!(notation.format(words.words()), "x^2");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[inline(always)]
    pub fn into_parts(self) -> (CyclicTuple, Notation) {
        let rank = self.rank();
        (CyclicTuple::of_words(rank, self.words), self.notation)
    }

    /// Other words, in the same group and notation.
    ///
    /// # Panics
    /// If a word has a generator beyond the problem's rank.
    ///
    /// ```
    /// let problem: fg_core::Problem = "x*y^2".parse()?;
    /// let inverse = problem.words()[0].inverse();
    /// assert_eq!(problem.with_words([inverse]).to_string(), "y^-2*x^-1");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn with_words(&self, words: impl IntoIterator<Item = Word>) -> Self {
        let words: Words = words.into_iter().collect();
        assert!(words.iter().all(|word| word.rank() <= self.rank()), "a word is not in the problem's group");
        let source = Source { extras: 0, ..self.source };
        Self { words, notation: self.notation.clone(), declared: self.declared, source, warnings: Vec::new() }
    }

    /// The same problem with the warnings of another.
    #[doc(hidden)]
    #[must_use]
    pub fn warned_as(self, other: &Self) -> Self {
        Self { warnings: other.warnings.clone(), ..self }
    }

    /// Whether the generators were declared, so that a Tietze number is a place among them.
    pub fn has_declared_generators(&self) -> bool {
        self.declared.has_whole_basis() && self.declared.naming != Naming::Numbered
    }

    /// The same problem in a group that may gain generators. Without `keeps_declared`, its own generators count as
    /// merely found in it.
    #[doc(hidden)]
    #[must_use]
    pub fn in_open_group(mut self, keeps_declared: bool) -> Self {
        if !keeps_declared {
            self.declared.naming = Naming::Found;
        } else if self.declared.has_rank_of_reader && self.declared.naming == Naming::Found {
            self.declared.naming = Naming::Given;
        }
        (self.declared.has_rank_of_reader, self.declared.are_relators) = (false, false);
        self
    }

    /// Adds the warning, unless there is one about that doubt.
    pub(super) fn warn(&mut self, warning: Warning) {
        if self.warnings.iter().all(|earlier| earlier.doubt() != warning.doubt()) {
            self.warnings.push(warning);
        }
    }

    /// The problem with `letters[g]` in place of each generator g.
    pub(super) fn renamed(mut self, letters: &[Letter], notation: Notation) -> Self {
        if letters.iter().enumerate().any(|(generator, &x)| x != Letter::of_generator(generator)) {
            self.words.iter_mut().for_each(|word| *word = word.relabelled(letters));
        }
        Self { notation, ..self }
    }
}

impl Notation {
    /// The problem of these words, which are in this notation's group.
    pub fn problem_of(self, words: Vec<Word>) -> Problem {
        let (declared, source) = Default::default();
        Problem { words: words.into(), notation: self, declared, source, warnings: Vec::new() }
    }
}

impl From<Problem> for CyclicTuple {
    fn from(problem: Problem) -> Self {
        problem.into_parts().0
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.notation.format(&self.words))
    }
}
