use std::borrow::Cow;
use std::fmt;

use rustc_hash::FxHashSet;

use super::{Alphabet, Notation, Note, ParseError, Problem, Warning};
use crate::maps::substitution;
use crate::{Automorphism, TooLong, Word};

/// An endomorphism of a free group as a user wrote it, such as `x -> x*y, y -> x`.
///
/// It is also read as papers write it, as programs print it and as it is typed in them, such as GAP's
/// `[ x, y ] -> [ x*y, x ]`. A generator that the map does not name is fixed.
///
/// ```
/// use fg_core::{Map, Problem};
///
/// let map: Map = "y -> y*x".parse()?;
/// let (map, problem) = map.align("y*z".parse::<Problem>()?)?;
/// let images = map.apply(problem.words(), 1000)?;
/// assert_eq!(problem.notation().format(&images), "y*x*z");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Map {
    /// The generators that are named, and then their images.
    pub(super) pairs: Problem,
}

impl Map {
    /// The generators that the map names, followed by their images.
    #[doc(hidden)]
    pub fn pairs(&self) -> &Problem {
        &self.pairs
    }

    /// The image of each generator of the notation's alphabet.
    pub fn images(&self) -> Vec<Word> {
        let mut images = Automorphism::identity(self.pairs.rank()).images;
        let (sources, targets) = self.pairs.words.split_at(self.pairs.words.len() / 2);
        for (x, target) in sources.iter().flat_map(Word::letters).zip(targets) {
            images[x.generator()] = if x.is_inverse() { target.inverse() } else { target.clone() };
        }
        images
    }

    /// The way the map was written.
    pub fn notation(&self) -> &Notation {
        &self.pairs.notation
    }

    /// Where the text may mean something other than what was read.
    pub fn warnings(&self) -> &[Warning] {
        &self.pairs.warnings
    }

    /// How the text was read, unless it is plain.
    pub fn note(&self) -> Option<Note<'_>> {
        self.pairs.note()
    }

    /// The map and the problem in one group, as [`Problem::align`] puts two problems. The problem gets the
    /// warnings about the two together.
    ///
    /// # Errors
    /// If their names do not fit together.
    ///
    /// ```
    /// # use fg_core::Reader;
    /// let map = Reader::new().read_map("y -> y*x")?;
    /// let (map, problem) = map.align("y*z".parse()?)?;
    /// assert_eq!(problem.notation().format(&map.apply(problem.words(), 100)?), "y*x*z");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn align(self, problem: Problem) -> Result<(Self, Problem), ParseError> {
        let own_warnings = self.pairs.warnings.clone();
        let (mut problem, mut pairs) = problem.align(Problem { warnings: Vec::new(), ..self.pairs })?;
        for warning in std::mem::replace(&mut pairs.warnings, own_warnings) {
            problem.warn(warning);
        }
        Ok((Self { pairs }, problem))
    }

    /// The images of words in the map's group.
    ///
    /// # Errors
    /// If they come to more than `max_length` letters.
    ///
    /// ```
    /// # use fg_core::Reader;
    /// let map = Reader::new().read_map("a -> aa, b -> 1")?;
    /// assert_eq!(map.apply(&["abA^2".parse()?], 100)?[0].to_string(), "AA");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn apply(&self, words: &[Word], max_length: usize) -> Result<Vec<Word>, TooLong> {
        let mut words = words.to_vec();
        substitution::replace(&mut words, &self.images(), max_length)?;
        Ok(words)
    }

    /// This map followed by `next`, in the group that has the generators of both. It has the warnings of both.
    ///
    /// # Errors
    /// If their names do not fit together, or the images come to more than `max_length` letters.
    ///
    /// ```
    /// let map: fg_core::Map = "x -> x*y".parse()?;
    /// assert_eq!(map.then("y -> y*z".parse()?, 1000)?.to_string(), "x -> x*y*z, y -> y*z, z -> z");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn then(self, next: Self, max_length: usize) -> Result<Self, ParseError> {
        let (next, pairs) = next.align(self.pairs)?;
        let first = Self { pairs };
        let images = next.apply(&first.images(), max_length).map_err(ParseError::about_the_whole)?;
        let mut product = Self::from_images(&first.pairs.with_words(images));
        for warning in first.pairs.warnings.into_iter().chain(next.pairs.warnings) {
            product.pairs.warn(warning);
        }
        Ok(product)
    }

    /// The map that sends the problem's generators, in order, to its words.
    ///
    /// # Panics
    /// If there are more words than generators.
    ///
    /// ```
    /// assert_eq!(fg_core::Map::from_images(&"x*y, x".parse()?).to_string(), "x -> x*y, y -> x");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn from_images(images: &Problem) -> Self {
        let generators = Automorphism::identity(images.words.len()).images;
        Self { pairs: images.with_words(generators.into_iter().chain(images.words.iter().cloned())) }
    }

    /// The map that sends each word of the problem's first half to its counterpart in the second half.
    ///
    /// # Errors
    /// If the first half is not one letter for each of some generators.
    ///
    /// ```
    /// assert_eq!(fg_core::Map::from_pairs("y, y*x".parse()?)?.to_string(), "x -> x, y -> y*x");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn from_pairs(pairs: Problem) -> Result<Self, ParseError> {
        let (sources, images) = pairs.words.split_at(pairs.words.len() / 2);
        if sources.len() != images.len() || sources.iter().any(|source| source.len() != 1) {
            return Err(ParseError::about_the_whole("only a generator can be given an image"));
        }
        let generators: FxHashSet<usize> = sources.iter().flat_map(Word::letters).map(|x| x.generator()).collect();
        if generators.len() < sources.len() {
            return Err(ParseError::about_the_whole("a generator is given two images"));
        }
        Ok(Self { pairs })
    }

    /// Whether no generator is given an image by both maps, so that they could be two parts of one.
    #[doc(hidden)]
    pub fn names_other_generators_than(&self, other: &Self) -> bool {
        let ours: FxHashSet<_> = self.named().collect();
        other.named().all(|name| !ours.contains(&name))
    }

    /// The names of the generators that are given an image.
    fn named(&self) -> impl Iterator<Item = Cow<'_, str>> {
        let sources = &self.pairs.words[..self.pairs.words.len() / 2];
        sources.iter().flat_map(Word::letters).map(|x| self.pairs.notation.alphabet.name(x.generator()))
    }

    /// The [`images`](Self::images) with their notation.
    pub fn to_problem(&self) -> Problem {
        self.pairs.with_words(self.images())
    }
}

/// A map from one free group to another as a user wrote it, such as `u -> ab, v -> b`.
///
/// The names on the left are a basis of the first group, even if the same names occur on the right.
///
/// ```
/// let map = fg_core::Reader::new().read_map_between("v -> x*y, u -> y^2")?;
/// assert_eq!((map.domain().alphabet().name(0), map.images().to_string()), ("v".into(), "x*y, y^2".into()));
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct MapBetween {
    pub(super) domain: Notation,
    pub(super) images: Problem,
}

impl MapBetween {
    /// The map that sends the generators of `domain`, in order, to the problem's words.
    ///
    /// # Errors
    /// If there are not as many words as generators.
    ///
    /// ```
    /// let map = fg_core::MapBetween::new("u, v".parse()?, "ab, b".parse()?)?;
    /// assert_eq!(map.format_for(fg_core::Dialect::Auto)?, "u -> ab, v -> b");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn new(domain: Alphabet, images: Problem) -> Result<Self, ParseError> {
        let (rank, count) = (domain.rank(), images.words.len());
        if rank != count {
            return Err(ParseError::about_the_whole(format!("{rank} generators have {count} images")));
        }
        Ok(Self { domain: images.notation.like_this_for(domain), images })
    }

    /// How the text was read, unless it is plain.
    pub fn note(&self) -> Option<Note<'_>> {
        self.images.note().map(|note| Note { domain: Some(&self.domain), ..note })
    }

    /// The names of the first group's generators, and the way to write words in them.
    pub fn domain(&self) -> &Notation {
        &self.domain
    }

    /// The image of each of those generators, with the second group's notation and the warnings about the text.
    pub fn images(&self) -> &Problem {
        &self.images
    }
}

impl fmt::Display for Map {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.notation().format_map(&self.images()))
    }
}
