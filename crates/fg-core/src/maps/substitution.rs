//! Replaces each letter of a word by its image.

use super::conjugates::{generator_counts, shortest_conjugates};
use super::foresight::longest_partial_product;
use crate::words::total_length;
use crate::{Letter, TooLong, Word};

/// An image of up to this many letters is just written, and its length is not found first.
const SHORT_IMAGE: usize = 1 << 22;

/// An endomorphism, with the images of the generators and of their inverses.
pub(crate) struct Substitution<'a> {
    images: &'a [Word],
    inverses: Vec<Word>,
}

impl<'a> Substitution<'a> {
    pub fn of(images: &'a [Word]) -> Self {
        Self { images, inverses: images.iter().map(Word::inverse).collect() }
    }

    /// The letter's image, or `None` if its generator has none, and so is fixed.
    #[inline]
    fn factor(&self, x: Letter) -> Option<&Word> {
        let factors = if x.is_inverse() { &self.inverses } else { self.images };
        factors.get(x.generator())
    }

    /// The word's image, or `None` if the image of some prefix is longer than `max_length`.
    pub fn image(&self, word: &Word, max_length: usize) -> Option<Word> {
        let mut image = Word::default();
        for x in word.letters() {
            match self.factor(x) {
                Some(factor) => image *= factor,
                None => image *= &Word::from(x),
            }
            if image.len() > max_length {
                return None;
            }
        }
        Some(image)
    }

    /// Refuses a word whose image is sure to pass `longest` letters on its way. The error names `limit`.
    /// Each of the word's generators has an image.
    fn check(&self, word: &Word, longest: usize, limit: usize) -> Result<(), TooLong> {
        let rank = self.images.len();
        let mut uncancelled = 0usize;
        for (count, image) in generator_counts(&[word], rank).into_iter().zip(self.images) {
            uncancelled = uncancelled.saturating_add(count.saturating_mul(image.len()));
        }
        let factors = word.letters().filter_map(|x| self.factor(x));
        if uncancelled > longest && longest_partial_product(factors, longest).is_some_and(|length| length > longest) {
            return Err(TooLong::past(limit));
        }
        Ok(())
    }
}

/// Replaces the words by their images under the map with these images, until they come to more than `max_length` letters.
///
/// If the map conjugates the frequent generators by a long word, that word would be written and cancelled at every
/// letter. So a conjugate of the map is applied, and each image is conjugated back.
pub(crate) fn replace(words: &mut [Word], images: &[Word], max_length: usize) -> Result<(), TooLong> {
    TooLong::or_no_memory(|| replace_by_a_conjugate(words, images, max_length))
}

fn replace_by_a_conjugate(words: &mut [Word], images: &[Word], max_length: usize) -> Result<(), TooLong> {
    let rank = words.iter().chain(images).map(Word::rank).fold(images.len(), usize::max);
    let mut all_images = images.to_vec();
    all_images.extend((images.len()..rank).map(|generator| Word::from(Letter::of_generator(generator))));
    // Finding the conjugate costs the rank for each of its letters, which few or short words do not repay.
    let (images, conjugator) = if total_length(words) > rank.saturating_mul(words.len() + 4) {
        shortest_conjugates(all_images, &generator_counts(words, rank))
    } else {
        (all_images, Word::default())
    };
    let (substitution, back) = (Substitution::of(&images), conjugator.inverse());
    let longest_factor = images.iter().map(Word::len).max().unwrap_or(0);
    let longest = max_length.saturating_add(2 * back.len());
    let mut room = max_length;
    for word in words {
        if word.len().saturating_mul(longest_factor) > SHORT_IMAGE {
            substitution.check(word, longest, max_length)?;
        }
        *word = substitution.image(word, longest).ok_or(TooLong::past(max_length))?;
        if !back.is_empty() {
            *word = word.conjugated_by(&back);
        }
        room = room.checked_sub(word.len()).ok_or(TooLong::past(max_length))?;
    }
    Ok(())
}
