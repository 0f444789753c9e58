//! Of the maps that differ by a conjugation, the one that writes the fewest letters for some words.

use std::collections::VecDeque;

use crate::words::codes::{Code, either};
use crate::{Letter, Word};

/// How often each generator below the rank occurs in the words, with either sign.
pub(super) fn generator_counts(words: &[impl AsRef<Word>], rank: usize) -> Vec<usize> {
    let mut counts = vec![0; rank];
    for word in words {
        either!(&word.as_ref().0, v => v.iter().for_each(|x| counts[x.letter().generator()] += 1));
    }
    counts
}

/// Conjugates all the images by one word g, so that the sum of their lengths, each times its weight, is least.
/// Returns the new images, and g.
///
/// That sum is a convex function on the Cayley tree, so a greedy walk finds its minimum.
pub fn shortest_conjugates(images: Vec<Word>, weights: &[usize]) -> (Vec<Word>, Word) {
    let mut votes = vec![0; 2 * images.iter().map(Word::rank).max().unwrap_or(0)];
    let ends = images.iter().map(|image| (image.get(0), image.letters().next_back()));
    if shortening_letter(ends, weights, &mut votes).is_none() {
        return (images, Word::default());
    }
    // Each queue has two bytes to a letter, and room for twice its letters.
    crate::memory::take(4 * crate::words::total_length(&images));
    let mut images: Vec<VecDeque<Letter>> = images.iter().map(|image| image.letters().collect()).collect();
    let ends_of = |image: &VecDeque<Letter>| (image.front().copied(), image.back().copied());
    let mut conjugator = Vec::new();
    while let Some(x) = shortening_letter(images.iter().map(ends_of), weights, &mut votes) {
        conjugator.push(x);
        for image in &mut images {
            if image.front() == Some(&x) {
                image.pop_front();
            } else {
                image.push_front(x.inverse());
            }
            if image.back() == Some(&x.inverse()) {
                image.pop_back();
            } else {
                image.push_back(x);
            }
        }
    }
    (images.into_iter().map(Word::from_iter).collect(), Word::from_iter(conjugator))
}

/// The letter whose conjugation cancels at more than half of the images' ends, by weight.
fn shortening_letter(
    ends: impl Iterator<Item = (Option<Letter>, Option<Letter>)>,
    weights: &[usize],
    votes: &mut [usize],
) -> Option<Letter> {
    votes.fill(0);
    for ((first, last), weight) in ends.zip(weights) {
        for x in first.into_iter().chain(last.map(Letter::inverse)) {
            votes[x.index()] += weight;
        }
    }
    let half_of_the_ends: usize = weights.iter().sum();
    votes.iter().position(|&votes| votes > half_of_the_ends).map(Letter::from_index)
}
