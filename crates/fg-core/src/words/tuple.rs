use smallvec::SmallVec;

use super::Words;
use super::codes::{Codes, NARROW_LETTERS};
use crate::moves::runs;
use crate::{CyclicWord, Letter, MAX_RANK, WhiteheadMove, Word};

/// An ordered tuple of conjugacy classes in a free group of known rank: what is minimized.
///
/// The rank is never less than the words need. A single word converts into a tuple of one.
///
/// ```
/// use fg_core::CyclicTuple;
///
/// let tuple: CyclicTuple = "aab, Cbc".parse()?;
/// assert_eq!((tuple.length(), tuple.rank()), (4, 3));
/// assert_eq!(tuple.to_string(), "aab, b");
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub struct CyclicTuple {
    rank: usize,
    words: SmallVec<[CyclicWord; 1]>,
}

impl CyclicTuple {
    /// The caller knows that `rank` is enough for the words.
    #[inline(always)]
    pub(crate) fn in_rank(rank: usize, words: impl IntoIterator<Item = Word>) -> Self {
        let words = words.into_iter();
        let mut tuple = Self { rank, words: SmallVec::with_capacity(words.size_hint().0) };
        for word in words {
            tuple.words.push(word.into());
        }
        tuple
    }

    /// The tuple of these words in the group of this rank, in the memory that the words have.
    #[inline(always)]
    pub(crate) fn of_words(rank: usize, words: Words) -> Self {
        let words = match words.into_inner() {
            Ok([word]) => SmallVec::from_buf([word.into()]),
            Err(words) => SmallVec::from_vec(words.into_vec().into_iter().map(CyclicWord::from).collect()),
        };
        Self { rank, words }
    }

    /// Becomes the tuple of these words in the group of this rank, and leaves the memory of its old words in their place.
    #[inline(always)]
    pub(crate) fn swap_words(&mut self, rank: usize, words: &mut [Word]) {
        self.rank = rank;
        if self.words.len() != words.len() {
            self.words.resize_with(words.len(), CyclicWord::default);
        }
        for (ours, theirs) in self.words.iter_mut().zip(words) {
            std::mem::swap(&mut ours.0, theirs);
            ours.reduce();
        }
    }

    /// The words, as elements.
    pub fn into_words(self) -> Vec<Word> {
        self.words.into_iter().map(Word::from).collect()
    }

    /// The letters of each word. The caller keeps them cyclically reduced, and within the rank.
    #[inline]
    pub(crate) fn codes_mut(&mut self) -> impl Iterator<Item = &mut Codes> {
        self.words.iter_mut().map(|word| &mut word.0.0)
    }

    /// Becomes the cyclically reduced words whose letters have these indices, in the memory that this tuple has.
    #[doc(hidden)]
    pub fn copy_from_indices<'a>(&mut self, words: impl Iterator<Item = &'a [u8]>) {
        let (mut count, mut letters) = (0, 0);
        for indices in words {
            if count == self.words.len() {
                self.words.push(CyclicWord::default());
            }
            letters = indices.iter().max().map_or(letters, |&index| letters.max(usize::from(index) + 1));
            match &mut self.words[count].0.0 {
                Codes::Narrow(ours) if letters <= NARROW_LETTERS => indices.clone_into(ours),
                ours => *ours = Word::from_iter(indices.iter().map(|&index| Letter::from_index(index.into()))).0,
            }
            count += 1;
        }
        self.words.truncate(count);
        self.rank = letters.div_ceil(2);
    }

    /// The same words in a group of rank at least `rank`.
    ///
    /// # Panics
    /// If `rank` is above [`MAX_RANK`].
    ///
    /// ```
    /// # use fg_core::CyclicTuple;
    /// assert_eq!("aab".parse::<CyclicTuple>()?.with_rank(5).rank(), 5);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_rank(mut self, rank: usize) -> Self {
        assert!(rank <= MAX_RANK, "a free group has at most {MAX_RANK} generators");
        self.rank = self.rank.max(rank);
        self
    }

    /// The rank of the free group, which counts generators that do not occur.
    #[inline]
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// The sum of the words' lengths.
    #[inline]
    pub fn length(&self) -> usize {
        self.words.iter().map(|word| word.len()).sum()
    }

    /// The words, in order.
    #[inline]
    pub fn words(&self) -> &[CyclicWord] {
        &self.words
    }

    /// Replaces each word by its image under the move. The rank grows if the multiplier is a new generator.
    ///
    /// ```
    /// # use fg_core::{CyclicTuple, Letter, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// let mut tuple: CyclicTuple = "aB, b".parse()?;
    /// tuple.apply(&m);
    /// assert_eq!(tuple.to_string(), "a, b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn apply(&mut self, whitehead_move: &WhiteheadMove) {
        self.rank = self.rank.max(whitehead_move.multiplier().generator() + 1);
        self.words.iter_mut().for_each(|word| word.apply(whitehead_move));
    }

    /// The least k ≥ 0 for which the k-th power of the move leaves the tuple shortest. The move's own power is ignored.
    ///
    /// The length is a sum of terms |e ± k|, one for each run aᵉ of the multiplier that the move changes, so the best
    /// k is a median. Takes linear time.
    ///
    /// ```
    /// # use fg_core::{CyclicTuple, Letter, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// assert_eq!("aB^7".parse::<CyclicTuple>()?.best_power(&m), 7);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn best_power(&self, whitehead_move: &WhiteheadMove) -> usize {
        runs::best_power(self.words.iter().map(|word| &word.as_ref().0), whitehead_move)
    }
}

impl Clone for CyclicTuple {
    fn clone(&self) -> Self {
        Self { rank: self.rank, words: self.words.clone() }
    }

    /// Becomes a copy of the other tuple, in the memory that this one has.
    fn clone_from(&mut self, other: &Self) {
        self.rank = other.rank;
        self.words.resize(other.words.len(), CyclicWord::default());
        for (ours, theirs) in self.codes_mut().zip(&other.words) {
            match (ours, &theirs.0.0) {
                (Codes::Narrow(ours), Codes::Narrow(theirs)) => ours.clone_from(theirs),
                (Codes::Wide(ours), Codes::Wide(theirs)) => ours.clone_from(theirs),
                (Codes::Wide(ours), Codes::Narrow(theirs)) => {
                    ours.clear();
                    ours.extend(theirs.iter().map(|&x| u16::from(x)));
                }
                (ours, theirs) => *ours = theirs.clone(),
            }
        }
    }
}

impl From<CyclicWord> for CyclicTuple {
    fn from(word: CyclicWord) -> Self {
        Self::from(Word::from(word))
    }
}

impl From<Word> for CyclicTuple {
    fn from(word: Word) -> Self {
        Self::in_rank(word.rank(), [word])
    }
}

impl<W: Into<Word>> FromIterator<W> for CyclicTuple {
    fn from_iter<I: IntoIterator<Item = W>>(words: I) -> Self {
        let words: Words = words.into_iter().map(W::into).collect();
        Self::of_words(words.iter().map(Word::rank).max().unwrap_or(0), words)
    }
}
