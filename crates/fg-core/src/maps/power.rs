//! High powers of a product of moves, by squaring.
//!
//! A word that such a power shortens is itself repetitive, and so are the power's images. So substitution here works
//! out the image of each distinct piece once, which also pays only once for what cancels inside the piece.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::conjugates::{generator_counts, shortest_conjugates};
use crate::moves::replay;
use crate::words::codes::{Code, either};
use crate::words::total_length;
use crate::{Automorphism, TooLong, WhiteheadMove, Word};

/// A conjugate of φ, φ², φ⁴, …, where φ is a product of moves. It is the conjugate that suits some given words.
pub struct Power {
    /// The images of the generators.
    images: Vec<Word>,
    /// How often each generator occurs in the words that the power is for.
    weights: Vec<usize>,
    /// How many letters one substitution may write. To write more is an error.
    effort: usize,
}

impl Power {
    /// φ itself, for use on these words and their images.
    pub fn first(moves: &[WhiteheadMove], words: &[impl AsRef<Word>], effort: usize) -> Result<Self, TooLong> {
        let ranks = moves.iter().map(WhiteheadMove::rank).chain(words.iter().map(|word| word.as_ref().rank()));
        let rank = ranks.max().unwrap_or(0);
        let mut images = Automorphism::identity(rank).images;
        replay::apply_all(moves, &mut images, effort)?;
        let weights = generator_counts(words, rank);
        Ok(Self { images: shortest_conjugates(images, &weights).0, weights, effort })
    }

    /// The next power.
    pub fn squared(&self) -> Result<Self, TooLong> {
        let (images, _) = shortest_conjugates(self.images_of(&self.images)?, &self.weights);
        Ok(Self { images, weights: self.weights.clone(), effort: self.effort })
    }

    /// The total length of the generators' images.
    pub fn length(&self) -> usize {
        total_length(&self.images)
    }

    /// The words' images.
    pub fn images_of(&self, words: &[impl AsRef<Word>]) -> Result<Vec<Word>, TooLong> {
        let images = self.images.iter().flat_map(|image| [image.clone(), image.inverse()]).collect();
        let mut pieces = Pieces { images, effort: self.effort, written: 0 };
        let mut results = Vec::new();
        for word in words {
            let image =
                TooLong::or_no_memory(|| either!(&word.as_ref().0, v => pieces.image(v, &mut FxHashMap::default())))?;
            results.push(Rc::unwrap_or_clone(image));
        }
        Ok(results)
    }
}

struct Pieces {
    /// The image of each letter.
    images: Vec<Word>,
    /// How many letters may be written, and how many have been.
    effort: usize,
    written: usize,
}

impl Pieces {
    /// Cuts the piece at a power of two, so that a word of period p has about p distinct pieces of each size.
    fn image<'w, C: Code + std::hash::Hash>(
        &mut self,
        piece: &'w [C],
        known: &mut FxHashMap<&'w [C], Rc<Word>>,
    ) -> Result<Rc<Word>, TooLong> {
        if let Some(image) = known.get(piece) {
            return Ok(image.clone());
        }
        let mut image = Word::default();
        let uncancelled = || piece.iter().map(|x| self.images[x.letter().index()].len()).sum::<usize>();
        if piece.len() <= 1 || piece.len() <= 128 && uncancelled() <= 2048 {
            for x in piece {
                image *= &self.images[x.letter().index()];
            }
        } else {
            let (left, right) = piece.split_at(piece.len().next_power_of_two() / 2);
            let (left, right) = (self.image(left, known)?, self.image(right, known)?);
            image = &*left * &*right;
        }
        self.written = self.written.saturating_add(image.len());
        if self.written > self.effort {
            return Err(TooLong::past(self.effort));
        }
        Ok(known.entry(piece).or_insert(Rc::new(image)).clone())
    }
}
