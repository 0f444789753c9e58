use fg_core::{Automorphism, CyclicTuple, CyclicWord, MoveSequence, TooLong, WhiteheadMove, Word};

/// The result of a minimization: the shortest words found, the moves that lead there, and what it took.
///
/// ```
/// # use fg_core::Word;
/// let result = wh_hybrid::minimize("abbb".parse::<Word>()?);
/// assert_eq!((result.input_length(), result.length(), result.proven()), (4, 1, true));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Minimized {
    pub(crate) words: CyclicTuple,
    pub(crate) input_length: usize,
    pub(crate) moves: MoveSequence,
    pub(crate) steps: u64,
    pub(crate) proven: bool,
}

impl Minimized {
    /// The state before the first step.
    #[inline(always)]
    pub(crate) fn start(words: CyclicTuple) -> Self {
        Self { input_length: words.length(), words, moves: MoveSequence::default(), steps: 0, proven: false }
    }

    /// The shortest words found.
    #[inline]
    pub fn words(&self) -> &CyclicTuple {
        &self.words
    }

    /// The shortest word found, for a problem of one word.
    ///
    /// # Panics
    /// If the problem was a tuple of more words, or of none.
    ///
    /// ```
    /// let word: wh_hybrid::Word = "abbb".parse()?;
    /// assert_eq!(wh_hybrid::minimize(word).word().to_string(), "a");
    /// # Ok::<(), wh_hybrid::ParseError>(())
    /// ```
    pub fn word(&self) -> &CyclicWord {
        match self.words.words() {
            [word] => word,
            words => panic!("the problem has {} words: use words()", words.len()),
        }
    }

    /// The sum of their lengths.
    #[inline]
    pub fn length(&self) -> usize {
        self.words.length()
    }

    /// The sum of the input's lengths, cyclically reduced.
    pub fn input_length(&self) -> usize {
        self.input_length
    }

    /// The moves that take the input to [`words`](Self::words), up to conjugating each word.
    pub fn moves(&self) -> &MoveSequence {
        &self.moves
    }

    /// Whether an exact test has shown that the words are minimal. SWR and HPWR make none.
    pub fn proven(&self) -> bool {
        self.proven
    }

    /// The paper's N_s: how many automorphisms were tried on a word.
    ///
    /// For `mincut` it is the number of moves kept, which does not compare with the others' N_s.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The paper's N_red: how many moves were kept.
    pub fn reductions(&self) -> usize {
        self.moves.len()
    }

    /// An automorphism that takes `input`, the words that were minimized, to [`words`](Self::words).
    ///
    /// A single word, which need not be cyclically reduced, goes there exactly. The words of a tuple go to conjugates.
    ///
    /// # Errors
    /// If the images, which can be far longer than the input, need more than `max_length` letters. Also if `input` is
    /// other words, which the moves do not take to the result.
    ///
    /// ```
    /// # use fg_core::Word;
    /// let word: Word = "abcabcbb".parse()?;
    /// let phi = wh_hybrid::minimize(word.clone()).automorphism(&[&word], 1000)?;
    /// assert_eq!(phi.apply(&word).len(), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn automorphism(&self, input: &[impl AsRef<Word>], max_length: usize) -> Result<Automorphism, TooLong> {
        self.moves.automorphism_between(self.words.rank(), input, self.words.words(), max_length)
    }

    /// Each move with the length after it, found by replaying the moves on `input`, the words that were minimized.
    ///
    /// ```
    /// # use fg_core::CyclicTuple;
    /// let input: CyclicTuple = "abcabcbb".parse()?;
    /// let result = wh_hybrid::minimize(input.clone());
    /// assert_eq!(result.trace(input).last().map(|(_, length)| length), Some(4));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn trace(&self, input: CyclicTuple) -> impl Iterator<Item = (&WhiteheadMove, usize)> {
        self.moves.iter().zip(self.moves.lengths(input))
    }
}
