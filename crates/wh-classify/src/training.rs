use fg_core::{CyclicTuple, Letter, Sampler, WhiteheadMove, Word};
use wh_graph::WhiteheadGraph;

use crate::centroid::{Centroid, Nielsen, nielsen_moves};
use crate::wmin::Ellipsoid;
use crate::{Model, ModelError, Training};

/// The training words have from this many letters to [`LONGEST`].
const SHORTEST: usize = 100;
const LONGEST: usize = 1000;

/// How many words give the mean and the covariance, and half as many give the centroid. By symmetry, that is plenty.
const FITTED: usize = 2000;

/// How many lengthened words look for the length below which WMIN can be fooled.
const PROBES: usize = 10_000;

/// The share of the x that a⁻¹ follows in the centroid's words. The theory says just over half, and the value is set
/// by hand.
const FOLLOWED_SHARE: f64 = 0.55;

impl Training {
    /// Trains the model, on one thread.
    ///
    /// # Errors
    /// If the rank or α is out of its range.
    ///
    /// ```
    /// # use wh_classify::Training;
    /// assert!(Training::new(2).fit().is_ok() && Training::new(1).fit().is_err());
    /// ```
    pub fn fit(&self) -> Result<Model, ModelError> {
        self.check()?;
        let mut words = Words { rank: self.rank, sampler: Sampler::new(self.seed) };
        let graphs: Vec<WhiteheadGraph> = (0..FITTED).map(|_| WhiteheadGraph::new(&words.random())).collect();
        let ellipsoid = Ellipsoid::fit(&graphs).expect("thousands of random words vary in every direction");
        // About a hundred distances lie beyond the threshold, which fixes α to a tenth of itself.
        let samples = (100.0 / self.alpha).max(10_000.0) as usize;
        let mut distances = Vec::new();
        for _ in 0..samples {
            distances.push(Measured::of(&words.random(), &ellipsoid));
        }
        distances.sort_unstable_by(|p, q| q.distance.total_cmp(&p.distance));
        let first_threshold = self.quantile(&distances);

        // Words below the least length are not judged, so they do not count towards α.
        let min_length = least_safe_length(&mut words, &ellipsoid, first_threshold);
        distances.retain(|word| word.length >= min_length);
        let threshold = self.quantile(&distances).min(first_threshold);

        let typical_words = std::iter::repeat_with(|| words.shortened_by_one()).flatten();
        let centroid = Centroid::fit(self.rank, typical_words.take(FITTED / 2));
        Ok(Model { training: self.clone(), samples, ellipsoid, threshold, min_length, centroid })
    }

    /// The distance that a share α of the words exceed. They are in order, the farthest first.
    fn quantile(&self, words: &[Measured]) -> f64 {
        words[(self.alpha * words.len() as f64) as usize].distance
    }
}

struct Measured {
    distance: f64,
    length: usize,
}

impl Measured {
    fn of(word: &CyclicTuple, ellipsoid: &Ellipsoid) -> Self {
        Self { distance: ellipsoid.distance(&WhiteheadGraph::new(word)), length: word.length() }
    }
}

/// The length from which on only one in a thousand of the lengthened words passes for minimal.
fn least_safe_length(words: &mut Words, ellipsoid: &Ellipsoid, threshold: f64) -> usize {
    let mut fooling_lengths = Vec::new();
    for _ in 0..PROBES {
        let Some(word) = words.lengthened_short_word() else { continue };
        if Measured::of(&word, ellipsoid).distance < threshold {
            fooling_lengths.push(word.length());
        }
    }
    fooling_lengths.sort_unstable();
    match fooling_lengths.iter().nth_back(PROBES / 1000) {
        Some(length) => (length + 1).min(LONGEST / 2),
        None => 2,
    }
}

struct Words {
    rank: usize,
    sampler: Sampler,
}

impl Words {
    fn random(&mut self) -> CyclicTuple {
        let length = SHORTEST + self.sampler.below(LONGEST - SHORTEST + 1);
        self.of_length(length)
    }

    fn of_length(&mut self, length: usize) -> CyclicTuple {
        CyclicTuple::from(self.sampler.cyclic_word(self.rank, length)).with_rank(self.rank)
    }

    /// A random Nielsen move x ↦ xa, unless the two letters drawn are of one generator.
    fn nielsen(&mut self) -> Option<Nielsen> {
        let [a, x] = [(); 2].map(|()| Letter::from_index(self.sampler.below(2 * self.rank)));
        (a.generator() != x.generator()).then_some((a, x))
    }

    /// A word that is one Nielsen move from random, which is the least that a non-minimal word can differ.
    fn lengthened_short_word(&mut self) -> Option<CyclicTuple> {
        let length = 2 + self.sampler.below(25 * self.rank);
        let (mut word, (a, x)) = (self.of_length(length), self.nielsen()?);
        word.apply(&WhiteheadMove::nielsen(a, x).ok()?);
        (word.length() > length).then_some(word)
    }

    /// A typical word of O_t, and t. In rank 2, x ↦ xa and x⁻¹ ↦ x⁻¹a⁻¹ are conjugate, and count as one move.
    ///
    /// Such words are too rare to find by drawing random ones. The move shortens when a⁻¹ follows over half of the x,
    /// where by chance it follows a share p = 1/(2n − 1). The likeliest way for that to happen is that it follows just
    /// over half, and that x is 2√(p(1 − p)) times as frequent as usual. So a random word is bent in that way.
    fn shortened_by_one(&mut self) -> Option<(WhiteheadGraph, Nielsen)> {
        let length = 10 * self.rank + self.sampler.below(30 * self.rank);
        let (random, (a, x)) = (self.of_length(length), self.nielsen()?);
        let p = 1.0 / (2 * self.rank - 1) as f64;
        let mut letters = Vec::new();
        for y in random.words()[0].letters() {
            if y.generator() != x.generator() {
                letters.push(y);
            } else if self.chance(2.0 * (p * (1.0 - p)).sqrt()) {
                match self.chance((FOLLOWED_SHARE - p) / (1.0 - p)) {
                    true if y == x => letters.extend([x, a.inverse()]),
                    true => letters.extend([a, x.inverse()]),
                    false => letters.push(y),
                }
            }
        }
        let graph = WhiteheadGraph::new(&CyclicTuple::from(Word::from_iter(letters)).with_rank(self.rank));
        let shortens = |(a, x): Nielsen| 2 * graph.weight(x, a) > graph.degree(x);
        if !shortens((a, x)) {
            return None;
        }
        let shortening = nielsen_moves(self.rank).filter(|&t| shortens(t)).count();
        let is_alone = shortening == if self.rank == 2 { 2 } else { 1 };
        is_alone.then_some((graph, (a, x)))
    }

    fn chance(&mut self, probability: f64) -> bool {
        (self.sampler.below(1 << 20) as f64) < probability * f64::from(1 << 20)
    }
}
