//! What Python's `Word` needs letter by letter. Each function takes words that are one word, and knows a generator by
//! its name, so that words in different alphabets compare and hash alike.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use fg_core::internal::natural_place;
use fg_core::{CyclicWord, Letter, Word};
use pyo3::prelude::*;
use rustc_hash::FxHasher;

use crate::problem::Words;

/// The letters of the one word, each as its generator's name and whether it is the inverse.
fn named_letters<'a>(word: &'a Words, names: &'a [String]) -> impl Iterator<Item = (&'a str, bool)> {
    word.0.words()[0].letters().map(|x| (names[x.generator()].as_str(), x.is_inverse()))
}

/// −1, 0 or 1, in the order of the canonical form: by length, and then letter by letter.
#[pyfunction]
pub fn compare_words(py: Python<'_>, first: &Words, second: &Words) -> i8 {
    let by_letters = || {
        let (our_names, their_names) = (first.names(), second.names());
        for (x, y) in named_letters(first, &our_names).zip(named_letters(second, &their_names)) {
            if x != y {
                return natural_place(x.0).cmp(&natural_place(y.0)).then(x.cmp(&y));
            }
        }
        Ordering::Equal
    };
    py.detach(|| first.length().cmp(&second.length()).then_with(by_letters)) as i8
}

#[pyfunction]
pub fn hash_word(py: Python<'_>, word: &Words) -> u64 {
    py.detach(|| {
        let mut hasher = FxHasher::default();
        for letter in named_letters(word, &word.names()) {
            letter.hash(&mut hasher);
        }
        hasher.finish()
    })
}

/// The first runs of one letter, at most `most` of them. Each is its generator's index and its exponent.
#[pyfunction]
pub fn syllables(word: &Words, most: usize) -> Vec<(usize, i64)> {
    let sign = |x: Letter| if x.is_inverse() { -1 } else { 1 };
    let mut runs: Vec<(usize, i64)> = Vec::new();
    for x in word.0.words()[0].letters() {
        let is_full = runs.len() == most;
        match runs.last_mut() {
            Some((generator, exponent)) if *generator == x.generator() => *exponent += sign(x),
            _ if is_full => break,
            _ => runs.push((x.generator(), sign(x))),
        }
    }
    runs
}

/// The letters from `start` up to `end`, which Python has kept within the word.
#[pyfunction]
pub fn subword(word: &Words, start: usize, end: usize) -> Words {
    Words::of(word.0.with_words([word.0.words()[0].subword(start..end)]))
}

/// The word without the letters at its two ends that cancel around the circle.
#[pyfunction]
pub fn cyclically_reduced(py: Python<'_>, word: &Words) -> PyResult<Words> {
    word.work(py, |word| Ok(Words::of(word.with_words([CyclicWord::from(word.words()[0].clone()).into()]))))
}

/// The shortest word of which this one is a power.
#[pyfunction]
pub fn root(py: Python<'_>, word: &Words) -> PyResult<Words> {
    word.work(py, |problem| {
        let word = &problem.words()[0];
        let core = CyclicWord::from(word.clone());
        let stem = word.subword(0..(word.len() - core.len()) / 2);
        Ok(Words::of(problem.with_words([Word::from(core.root()).conjugated_by(&stem.inverse())])))
    })
}

/// Whether the two words of a pair are conjugate.
#[pyfunction]
pub fn are_conjugate(py: Python<'_>, pair: &Words) -> PyResult<bool> {
    pair.work(py, |pair| Ok(pair.words()[0].is_conjugate_to(&pair.words()[1])))
}
