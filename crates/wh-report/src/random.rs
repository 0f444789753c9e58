//! `random`.

use std::io;

use fg_core::{CyclicWord, Letter, MAX_RANK, Notation, Sampler, Word};
use serde::Deserialize;

use crate::{Answer, Failure, Field, Fields};

/// A seeded, endless list of words. Each field is the flag of `wh random` with that name.
#[derive(Deserialize)]
pub struct RandomWords {
    pub rank: usize,
    pub length: usize,
    pub primitive: bool,
    pub moves: usize,
    pub seed: u64,
    pub max_length: usize,
}

impl RandomWords {
    /// Each word has its own stream, so that it depends on neither the threads nor the count.
    pub fn word(&self, number: u64) -> Result<CyclicWord, Failure> {
        if !(1..=MAX_RANK).contains(&self.rank) {
            return Err(Failure::refused(format!("the rank is from 1 to {MAX_RANK}")));
        }
        if self.rank == 1 && (self.moves > 0 || self.primitive && self.length > 1) {
            return Err(Failure::refused("no automorphism lengthens a word in rank 1"));
        }
        self.check(self.length)?;
        let mut sampler = Sampler::with_stream(self.seed, number);
        let mut word = CyclicWord::default();
        if self.primitive {
            word = Word::from(Letter::from_index(sampler.below(2 * self.rank))).into();
            while word.len() < self.length {
                word = self.lengthened(word, &mut sampler)?;
            }
        } else if self.length > 0 {
            word = sampler.cyclic_word(self.rank, self.length);
        }
        for _ in 0..self.moves {
            word = self.lengthened(word, &mut sampler)?;
        }
        Ok(word)
    }

    fn lengthened(&self, word: CyclicWord, sampler: &mut Sampler) -> Result<CyclicWord, Failure> {
        let word = sampler.disguise(self.rank, word, 1, usize::MAX);
        self.check(word.len())?;
        Ok(word)
    }

    fn check(&self, length: usize) -> Result<(), Failure> {
        if length > self.max_length {
            return Err(Failure::refused(format!("a word needs more than the limit of {} letters", self.max_length)));
        }
        Ok(())
    }
}

/// One of the random words.
pub struct Drawn<'a> {
    pub word: &'a Word,
    pub notation: &'a Notation,
}

impl Answer for Drawn<'_> {
    fn fields(&self) -> Fields<'_> {
        let word = Field::Word(self.notation, self.word);
        vec![("generators", Field::Generators(self.notation)), ("length", self.word.len().into()), ("word", word)]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        self.notation.write(&[self.word], out);
        Ok(())
    }
}
