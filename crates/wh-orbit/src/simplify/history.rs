//! The changes that lead from one presentation to a simpler one.

use std::rc::Rc;

use fg_core::{CyclicWord, Letter, MoveSequence, TooLong, Word};

use super::product::Product;

/// A change of a presentation that keeps the group. It knows a relator by its place at that time, and only as a cyclic word.
#[derive(Clone, Debug)]
pub(super) enum Change {
    /// An automorphism of the free group.
    Moves(Box<MoveSequence>),
    /// A generator is deleted, since the relator at this place says that it equals this word in the others.
    Deletion { place: usize, generator: usize, word: Word },
    /// The relator at this place is trivial, or repeats an earlier one, and goes.
    Drop(usize),
    /// One relator takes these products at once. Their positions count from the words' least rotations, and ascend.
    Products(Vec<Product>),
}

impl Change {
    /// The change for some products of one of these relators.
    pub fn of_products(products: &[Product], relators: &[Word]) -> Self {
        let start_of_least = |word: Word| CyclicWord::from(word).least_rotation_with_start().1;
        let target = &relators[products[0].target];
        let (start_in_target, mut counted) = (start_of_least(target.clone()), Vec::new());
        for product in products {
            let other = product.directed(&relators[product.other]);
            let at = (product.at + target.len() - start_in_target) % target.len();
            let start = (product.start + other.len() - start_of_least(other.clone())) % other.len();
            counted.push(Product { at, start, ..*product });
        }
        counted.sort_unstable();
        Self::Products(counted)
    }

    /// Rewrites words in the generators before the change as words in those after it.
    pub fn apply(&self, words: &mut Vec<Word>, max_length: usize) -> Result<(), TooLong> {
        match self {
            Self::Moves(moves) => *words = moves.images_of(words, max_length)?,
            Self::Deletion { generator, word, .. } => replace(words, *generator, word, max_length)?,
            Self::Drop(_) | Self::Products(_) => {}
        }
        Ok(())
    }

    /// Rewrites words in the generators after the change as words in those before it. Only moves make a difference.
    pub fn undo(&self, words: &mut Vec<Word>, max_length: usize) -> Result<(), TooLong> {
        if let Self::Moves(moves) = self {
            *words = moves.inverse().images_of(words, max_length)?;
        }
        Ok(())
    }
}

/// Replaces the generator by its image in each of the words that have it.
pub(super) fn replace(words: &mut [Word], generator: usize, image: &Word, max_length: usize) -> Result<(), TooLong> {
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
