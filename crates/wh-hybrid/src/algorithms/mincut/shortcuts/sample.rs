//! Shortens long words by moves that were found on a sample.
//!
//! Why: an automorphism acts on a word piece by piece. So each piece takes all the moves while it is in the cache, on
//! any thread, and the long word is read once and never counted.
//! When: the words are long, and have halved since this last failed.

use fg_core::internal::Kind;
use fg_core::{CyclicTuple, CyclicWord, WhiteheadMove};
use rayon::prelude::*;
use wh_graph::WhiteheadGraph;

use super::{Descent, pieces};

/// Tuples shorter than this are counted whole.
const SHORTEST: usize = 1 << 17;

/// Above this rank the sample has too few of each letter to go by.
const MAX_RANK: usize = 128;

const WINDOWS: usize = 4;
const WINDOW: usize = 1 << 12;

/// How far the sample may shrink. The ends of a window are not what they are in the word, and that error grows.
const SHRINK: usize = 16;

/// A move that gains less than one letter in this many of the sample may gain by chance.
const CHANCE: i64 = 32;

#[derive(Default)]
pub(super) struct Sample {
    failed_at: Option<usize>,
}

impl Sample {
    #[inline]
    pub fn try_on(&mut self, descent: &mut Descent<'_>) {
        while self.is_due(descent.words) && !descent.is_stopped() {
            if shorten(descent).is_none() {
                self.failed_at = Some(descent.words.length());
            }
        }
    }

    #[inline]
    fn is_due(&self, words: &CyclicTuple) -> bool {
        let has_halved = self.failed_at.is_none_or(|length| words.length() < length / 2);
        words.length() >= SHORTEST && words.rank() <= MAX_RANK && has_halved
    }
}

/// `None` means that the words are as they were.
fn shorten(descent: &mut Descent<'_>) -> Option<()> {
    let moves = moves_for(sample(descent.words), descent.kind(), descent.graph);
    if moves.is_empty() {
        return None;
    }
    let images: Vec<CyclicWord> =
        descent.words.words().par_iter().map(|word| pieces::image(word, &moves)).collect::<Option<_>>()?;
    let images = CyclicTuple::from_iter(images).with_rank(descent.words.rank());
    if images.length() >= descent.words.length() {
        return None;
    }
    *descent.words = images;
    for m in moves {
        descent.moves.merge(m);
    }
    Some(())
}

/// Evenly spaced windows on the words, each closed up into a cyclic word.
fn sample(tuple: &CyclicTuple) -> CyclicTuple {
    let spacing = tuple.length() / WINDOWS;
    let mut windows = Vec::new();
    // The letters of all the words are numbered in one row.
    let mut word_start = 0;
    for word in tuple.words() {
        for window_start in (0..WINDOWS).map(|i| i * spacing) {
            let (from, to) = (window_start.max(word_start), (window_start + WINDOW).min(word_start + word.len()));
            if from < to {
                windows.push(word.subword(from - word_start..to - word_start));
            }
        }
        word_start += word.len();
    }
    CyclicTuple::from_iter(windows).with_rank(tuple.rank())
}

/// The best moves of the sample, for as long as each gains too much to be chance.
fn moves_for(mut sample: CyclicTuple, kind: Kind, graph: &mut WhiteheadGraph) -> Vec<WhiteheadMove> {
    let mut moves: Vec<WhiteheadMove> = Vec::new();
    while sample.length() * SHRINK > WINDOWS * WINDOW {
        graph.recount(&sample);
        graph.take_as(kind);
        match graph.best_move() {
            Some(best) if -graph.price(&best) * CHANCE > sample.length() as i64 => {
                sample.apply(&best);
                moves.push(best);
            }
            _ => break,
        }
    }
    moves
}

#[cfg(test)]
mod tests {
    use fg_core::Sampler;
    use fg_core::internal::{Codes, codes};

    use super::*;
    use crate::Minimized;

    #[test]
    fn a_repetitive_word_and_a_random_one_are_shortened_piece_by_piece() {
        let mut sampler = Sampler::new(9);
        for (length, is_repetitive) in [(3, true), (400_000, false)] {
            let mut word = sampler.cyclic_word(4, length);
            while word.len() < 3_000_000 {
                word = sampler.disguise(4, word, 1, usize::MAX);
            }
            assert!(matches!(codes(&word), Codes::Narrow(codes) if pieces::is_repetitive(codes) == is_repetitive));
            let (mut result, mut graph) = (Minimized::start(word.clone().into()), WhiteheadGraph::default());
            assert_eq!(shorten(&mut Descent::new(&mut result, Kind::Cyclic, &mut graph, None)), Some(()));
            result.moves.iter().for_each(|m| word.apply(m));
            assert!(word.is_conjugate_to(result.word()));
        }
    }
}
