//! The changes that lead from one presentation to a simpler one.

use std::rc::Rc;

use fg_core::{Letter, MoveSequence, TooLong, Word};

/// A change of the generators that keeps the group.
#[derive(Clone, Debug)]
pub(super) enum Change {
    /// An automorphism of the free group.
    Moves(Box<MoveSequence>),
    /// A generator is deleted, since a relator says that it equals this word in the others.
    Deletion { generator: usize, word: Word },
}

impl Change {
    /// Rewrites words in the generators before the change as words in those after it.
    pub fn apply(&self, words: &mut Vec<Word>, max_length: usize) -> Result<(), TooLong> {
        match self {
            Self::Moves(moves) => *words = moves.images_of(words, max_length)?,
            Self::Deletion { generator, word } => replace(words, *generator, word, max_length)?,
        }
        Ok(())
    }

    /// Rewrites words in the generators after the change as words in those before it. After a deletion they already are.
    pub fn undo(&self, words: &mut Vec<Word>, max_length: usize) -> Result<(), TooLong> {
        if let Self::Moves(moves) = self {
            *words = moves.inverse().images_of(words, max_length)?;
        }
        Ok(())
    }
}

/// Replaces the generator by its image in each of the words that have it.
fn replace(words: &mut [Word], generator: usize, image: &Word, max_length: usize) -> Result<(), TooLong> {
    let count = |word: &Word| word.letters().filter(|x| x.generator() == generator).count();
    let counts: Vec<usize> = words.iter().map(count).collect();
    let replaced: usize = counts.iter().sum();
    let others = words.iter().map(Word::len).sum::<usize>() - replaced;
    let unreduced = replaced.saturating_mul(image.len()).saturating_add(others);
    if unreduced > max_length {
        return Err(TooLong::past(max_length));
    }
    let (x, inverse) = (Letter::of_generator(generator), image.inverse());
    for (word, _) in words.iter_mut().zip(counts).filter(|&(_, count)| count > 0) {
        let mut replaced = Word::default();
        let mut start = 0;
        for (position, y) in word.letters().enumerate().filter(|(_, y)| y.generator() == generator) {
            replaced *= &word.subword(start..position);
            replaced *= if y == x { image } else { &inverse };
            start = position + 1;
        }
        *word = replaced * word.subword(start..word.len());
    }
    Ok(())
}

/// A list of changes that shares its start with the lists of other presentations.
#[derive(Clone, Default)]
pub(super) struct History(Option<Rc<(History, Change)>>);

impl History {
    pub fn push(&mut self, change: Change) {
        self.0 = Some(Rc::new((std::mem::take(self), change)));
    }

    /// The changes, first to last.
    pub fn to_vec(&self) -> Vec<Change> {
        let (mut changes, mut rest) = (Vec::new(), self);
        while let Some((earlier, change)) = rest.0.as_deref() {
            changes.push(change.clone());
            rest = earlier;
        }
        changes.reverse();
        changes
    }
}

impl Drop for History {
    /// Goes down the list in a loop, since a call for each change could overflow the stack.
    fn drop(&mut self) {
        while let Some((mut earlier, _)) = self.0.take().and_then(Rc::into_inner) {
            self.0 = earlier.0.take();
        }
    }
}
