//! Writes a history as elementary steps. The history knows relators as cyclic words, and the steps add the conjugations.

use fg_core::{CyclicWord, Letter, TooLong, Word};

use super::history::Change;
use super::product::{Product, rotated};
use super::steps::{Log, Step};

impl Log {
    /// Takes the steps of one change.
    pub fn follow(&mut self, change: &Change) -> Result<(), TooLong> {
        match *change {
            Change::Moves(ref moves) => moves.iter().try_for_each(|m| self.take(Step::Move(m.clone()))),
            Change::Products(ref products) => self.multiply(products),
            Change::Deletion { place, generator, .. } => {
                self.reduce_cyclically(place)?;
                self.take(Step::Eliminate(place, Letter::of_generator(generator)))
            }
            Change::Drop(place) => {
                self.cancel_against_twin(place)?;
                self.take(Step::Drop(place))
            }
        }
    }

    pub fn reduce_cyclically(&mut self, place: usize) -> Result<(), TooLong> {
        self.conjugate_to(place, &CyclicWord::from(self.relators[place].clone()))
    }

    /// Turns the target until the place of a product is at its end, multiplies, and turns on to the next place.
    fn multiply(&mut self, products: &[Product]) -> Result<(), TooLong> {
        let least_rotation = |word: Word| Word::from(CyclicWord::from(word).least_rotation());
        let (target, mut last) = (products[0].target, products[0].at);
        let word = least_rotation(self.relators[target].clone());
        self.conjugate_to(target, &rotated(&word, last))?;
        for product in products {
            let factor =
                rotated(&least_rotation(product.directed(&self.relators[product.other])), product.start).inverse();
            self.take(Step::Conjugate(target, word.subword(last..product.at)))?;
            self.multiply_by(target, &factor, product.other, !product.is_inverted)?;
            last = product.at;
        }
        Ok(())
    }

    /// Makes a relator the identity, if it is not, by the earlier one that it repeats.
    fn cancel_against_twin(&mut self, place: usize) -> Result<(), TooLong> {
        let (word, inverse) = (self.relators[place].clone(), self.relators[place].inverse());
        for twin in (0..place).take_while(|_| !word.is_empty()) {
            let is_inverse = self.relators[twin].is_conjugate_to(&word);
            if is_inverse || self.relators[twin].is_conjugate_to(&inverse) {
                return self.multiply_by(place, &inverse, twin, is_inverse);
            }
        }
        Ok(())
    }
}
