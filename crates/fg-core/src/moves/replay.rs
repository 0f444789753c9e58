//! Applies many moves in a row: to whole words while that is fast, and to linked words while moves change little.

use super::linked::LinkedWords;
use super::{Shape, rewrite, runs};
use crate::words::total_length;
use crate::{CyclicTuple, Letter, MoveSequence, TooLong, WhiteheadMove, Word};

/// Linking words takes about as long as rewriting them this many times.
const PATIENCE: usize = 64;

/// Words that there is no memory to link are so long that more passes over them than this would take minutes or hours.
const MOST_PASSES: usize = 16 * PATIENCE;

/// Shorter words are not worth linking.
const SHORTEST: usize = 256;

/// A move that changes the length by one letter in this many has paid for its rewriting.
const FAST: usize = 32;

impl MoveSequence {
    /// The tuple's length after each of the moves. A move that changes little takes little time.
    ///
    /// ```
    /// use fg_core::{MoveSequence, WhiteheadMove};
    ///
    /// let moves: MoveSequence = WhiteheadMove::all_nielsen(2).take(1).collect();
    /// assert!(moves.lengths("abb".parse()?).eq([5]));
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn lengths(&self, tuple: CyclicTuple) -> impl Iterator<Item = usize> {
        let mut replay = Replay::new(tuple.rank().max(self.rank()), Shape::Cyclic, tuple.into_words());
        self.iter().map(move |m| {
            replay.apply_unchecked(m);
            replay.length()
        })
    }

    /// The tuple after the first `count` moves, at the cost of [`lengths`](Self::lengths).
    pub fn first_applied(&self, count: usize, tuple: CyclicTuple) -> CyclicTuple {
        let mut replay = Replay::new(tuple.rank().max(self.rank()), Shape::Cyclic, tuple.into_words());
        for m in self.iter().take(count) {
            replay.apply_unchecked(m);
        }
        replay.unlink();
        CyclicTuple::in_rank(replay.rank, replay.words)
    }
}

/// Applies the moves to linear words, unless they come to more than `max_length` letters.
pub(crate) fn apply_all(mut moves: &[WhiteheadMove], words: &mut Vec<Word>, max_length: usize) -> Result<(), TooLong> {
    // While the words are far too short to be linked or to reach the limit, they need no looking after.
    let short = SHORTEST.min(max_length / 2);
    while let Some((m, rest)) = moves.split_first()
        && (total_length(words) + words.len()).saturating_mul(m.power()) < short
    {
        words.iter_mut().for_each(|word| rewrite::apply(&mut word.0, m, Shape::Linear));
        moves = rest;
    }
    if moves.is_empty() {
        return Ok(());
    }
    let rank = moves.iter().map(WhiteheadMove::rank).chain(words.iter().map(Word::rank)).max().unwrap_or(0);
    let mut replay = Replay::new(rank, Shape::Linear, std::mem::take(words));
    TooLong::or_no_memory(|| {
        for (done, m) in moves.iter().enumerate() {
            replay.apply(m, max_length)?;
            if replay.cannot_link && moves.len() - done > MOST_PASSES {
                return Err(TooLong::MEMORY);
            }
        }
        replay.unlink();
        *words = replay.words;
        Ok(())
    })
}

struct Replay {
    /// The rank of a group that has all the words and moves.
    rank: usize,
    shape: Shape,
    /// The whole words, which are out of date while there are linked ones.
    words: Vec<Word>,
    /// A linear word w is linked as the cyclic word w·t, where t is a new generator.
    linked: Option<LinkedWords>,
    slow_moves: usize,
    /// Whether the memory for linking has been refused.
    cannot_link: bool,
}

impl Replay {
    fn new(rank: usize, shape: Shape, words: Vec<Word>) -> Self {
        Self { rank, shape, words, linked: None, slow_moves: 0, cannot_link: false }
    }

    fn length(&self) -> usize {
        match (&self.linked, self.shape) {
            (None, _) => total_length(&self.words),
            (Some(linked), Shape::Cyclic) => linked.length(),
            (Some(linked), Shape::Linear) => linked.length() - self.words.len(),
        }
    }

    /// Applies the move to linear words, unless they would then pass the limit.
    fn apply(&mut self, m: &WhiteheadMove, max_length: usize) -> Result<(), TooLong> {
        if !self.apply_to_linked(m) {
            let most = (self.length() + self.words.len()).saturating_mul(m.power().saturating_add(1));
            let exact = || self.words.iter().map(|word| runs::length_after(&word.0, m)).fold(0, usize::saturating_add);
            if most > max_length && exact() > max_length {
                return Err(TooLong::past(max_length));
            }
            self.apply_to_whole(m);
        }
        if self.length() > max_length { Err(TooLong::past(max_length)) } else { Ok(()) }
    }

    fn apply_unchecked(&mut self, m: &WhiteheadMove) {
        if !self.apply_to_linked(m) {
            self.apply_to_whole(m);
        }
    }

    /// Applies the move and returns true, if the words are linked and that pays. Otherwise leaves the words whole.
    fn apply_to_linked(&mut self, m: &WhiteheadMove) -> bool {
        let is_applied = self.linked.as_mut().is_some_and(|linked| linked.apply_if_it_pays(m));
        if !is_applied {
            self.unlink();
        }
        is_applied
    }

    fn apply_to_whole(&mut self, m: &WhiteheadMove) {
        let before = self.length();
        for word in &mut self.words {
            rewrite::apply(&mut word.0, m, self.shape);
        }
        if before >= SHORTEST && before.abs_diff(self.length()) < before / FAST {
            self.slow_moves += 1;
        }
        if self.slow_moves == PATIENCE {
            self.slow_moves = 0;
            self.link();
        }
    }

    fn mark(&self) -> Letter {
        Letter(2 * self.rank as u16)
    }

    fn link(&mut self) {
        self.linked = match self.shape {
            Shape::Cyclic => LinkedWords::new(self.rank, &self.words),
            Shape::Linear => {
                let marked: Vec<Word> = self.words.iter().map(|word| word.followed_by(self.mark())).collect();
                LinkedWords::new(self.rank + 1, &marked)
            }
        };
        self.cannot_link = self.linked.is_none();
    }

    fn unlink(&mut self) {
        let Some(linked) = self.linked.take() else { return };
        self.words = linked.words();
        if self.shape == Shape::Linear {
            self.words = self.words.iter().map(|circle| circle.opened_at(self.mark())).collect();
        }
    }
}
