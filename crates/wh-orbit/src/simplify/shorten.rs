//! Makes the products that shorten, for as long as there are any.

use std::cmp::Reverse;

use fg_core::{CyclicWord, Letter, MAX_RANK, Word};

use super::history::Change;
use super::overlaps::{Overlap, overlaps};
use super::presentation::Presentation;
use super::product::Product;
use crate::{Error, Orbits};

impl Presentation {
    /// Takes turns at multiplying and at minimizing, until neither shortens.
    pub fn shorten(&mut self, orbits: &Orbits) -> Result<(), Error> {
        while self.multiply_once() {
            orbits.meter().check_stop()?;
            self.tidy(orbits)?;
        }
        Ok(())
    }

    /// Shortens each relator by those that have not changed yet, the longest first. Returns whether any has changed.
    fn multiply_once(&mut self) -> bool {
        let overlaps = overlaps(&self.relators, 0, -1);
        let mut by_target: Vec<&[Overlap]> = overlaps.chunk_by(|p, q| p.product.target == q.product.target).collect();
        by_target.sort_by_key(|overlaps| Reverse(self.relators[overlaps[0].product.target].len()));
        let mut has_changed = vec![false; self.relators.len()];
        for overlaps in by_target {
            let usable: Vec<Overlap> =
                overlaps.iter().copied().filter(|overlap| !has_changed[overlap.product.other]).collect();
            if let Some((products, shorter)) = shortened(&self.relators, &usable) {
                self.history.push(Change::of_products(&products, &self.relators));
                self.relators[products[0].target] = shorter.into();
                has_changed[products[0].target] = true;
            }
        }
        has_changed.contains(&true)
    }
}

/// A word that is the same element of the group, and that no relator shortens.
pub(super) fn shortened_element(word: Word, relators: &[Word]) -> Word {
    // A further letter closes the word to a circle. No overlap has that letter, so the word is never conjugated.
    let rank = relators.iter().map(Word::rank).fold(word.rank(), usize::max);
    if rank == MAX_RANK {
        return word;
    }
    let (mark, last) = (Word::from(Letter::of_generator(rank)), relators.len());
    let mut words = [relators, &[word * &mark]].concat();
    while let Some((_, shorter)) = shortened(&words, &overlaps(&words, last, -1)) {
        words[last] = shorter.into();
    }
    &words[last] * &mark.inverse()
}

/// Of the overlaps of one target, which are sorted, takes the one that gains most, and from there on around the word each
/// that is clear of those before it. Returns their products and the new word, if that is shorter.
fn shortened(relators: &[Word], overlaps: &[Overlap]) -> Option<(Vec<Product>, CyclicWord)> {
    let gain = |overlap: &Overlap| 2 * overlap.length - relators[overlap.product.other].len();
    let best = (0..overlaps.len()).min_by_key(|&place| Reverse(gain(&overlaps[place])))?;
    let (first, target) = (overlaps[best].product.at, &relators[overlaps[best].product.target]);
    let (mut products, mut covered) = (Vec::new(), 0);
    for &Overlap { product, length } in overlaps[best..].iter().chain(&overlaps[..best]) {
        let distance = (product.at + target.len() - first) % target.len();
        if distance >= covered && distance + length <= target.len() {
            products.push(product);
            covered = distance + length;
        }
    }
    products.sort_unstable();
    let (mut word, mut copied) = (Word::default(), 0);
    for product in &products {
        word = word * target.subword(copied..product.at) * product.factor(relators);
        copied = product.at;
    }
    let word = CyclicWord::from(word * target.subword(copied..target.len()));
    (word.len() < target.len()).then_some((products, word))
}
