//! The changes that lead from one presentation to a simpler one.

use std::rc::Rc;

use fg_core::internal::substitute;
use fg_core::{Automorphism, MoveSequence, TooLong, Word};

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
            Self::Deletion { generator, word } => {
                let mut images = Automorphism::identity(*generator).images().to_vec();
                images.push(word.clone());
                substitute(words, &images, max_length)?;
            }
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
