//! The relabellings that only rotate each word of a tuple.
//!
//! The symmetries that fix the generators of the earlier words turn the next word by the multiples of one step. So one symmetry
//! for each word, with the least step, is enough to generate them all.

use fg_core::{CyclicTuple, Letter, Word};

use crate::meter::{Halt, Meter};

/// Generators of the symmetries of a normal form, each as the images of a, b, ….
pub(super) fn symmetries(form: &CyclicTuple, meter: &mut Meter<'_>) -> Result<Vec<Vec<Letter>>, Halt> {
    let words: Vec<Vec<Letter>> = form.words().iter().map(|word| word.letters().collect()).collect();
    let mut found = Vec::new();
    let mut partial = Partial { images: Vec::new(), is_taken: vec![false; form.rank()] };
    for (place, word) in words.iter().enumerate() {
        let fixed = partial.images.len();
        if form.words()[place].rank() <= fixed {
            continue;
        }
        for step in (1..word.len()).filter(|step| word.len().is_multiple_of(*step)) {
            let is_symmetry = partial.turn(word, step, meter)? && partial.complete(&words[place + 1..], meter)?;
            if is_symmetry {
                found.push(partial.images.clone());
            }
            partial.keep_first(fixed);
            if is_symmetry {
                break;
            }
        }
        partial.turn(word, 0, meter)?;
    }
    Ok(found)
}

/// The images of the first generators. In a normal form, the generators appear in order and first without inversion.
struct Partial {
    images: Vec<Letter>,
    is_taken: Vec<bool>,
}

impl Partial {
    /// Tries to go on in such a way that the word turns by this many letters.
    fn turn(&mut self, word: &[Letter], step: usize, meter: &mut Meter<'_>) -> Result<bool, Halt> {
        let turned = word[step..].iter().chain(&word[..step]);
        for (&x, &image) in word.iter().zip(turned) {
            meter.take_steps(1)?;
            if x.generator() == self.images.len() && !self.is_taken[image.generator()] {
                self.is_taken[image.generator()] = true;
                self.images.push(image);
            } else if x.generator() == self.images.len() || x.relabelled(&self.images) != image {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Tries to go on in such a way that each of the words turns, by backtracking.
    fn complete(&mut self, words: &[Vec<Letter>], meter: &mut Meter<'_>) -> Result<bool, Halt> {
        for (place, word) in words.iter().enumerate() {
            let known = self.images.len();
            if word.iter().all(|x| x.generator() < known) {
                meter.take_steps(word.len())?;
                let word: Word = word.iter().copied().collect();
                if word.relabelled(&self.images).is_conjugate_to(&word) {
                    continue;
                }
                return Ok(false);
            }
            for step in 0..word.len() {
                if self.turn(word, step, meter)? && self.complete(&words[place + 1..], meter)? {
                    return Ok(true);
                }
                self.keep_first(known);
            }
            return Ok(false);
        }
        Ok(true)
    }

    fn keep_first(&mut self, count: usize) {
        for x in self.images.drain(count..) {
            self.is_taken[x.generator()] = false;
        }
    }
}
