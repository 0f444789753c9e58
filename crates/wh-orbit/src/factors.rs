//! The finest free splitting of a minimal tuple.
//!
//! Words of a minimal tuple lie in one factor exactly when a chain of shared generators joins them. The factors'
//! minimal forms are independent, so each is searched alone.

use fg_core::internal::Kind;
use fg_core::{CyclicTuple, CyclicWord, Letter, Word};

use crate::classes::Classes;

/// A free factor, and the words in it.
#[derive(Default, PartialEq)]
pub struct Factor {
    /// The places of the factor's words in the tuple, ascending.
    pub places: Vec<usize>,
    /// The factor's generators, ascending.
    pub generators: Vec<usize>,
}

impl Factor {
    /// The factor's words, in its *own letters*: a, b, … stand for its generators in order.
    pub fn words(&self, minimal: &[impl AsRef<Word>]) -> Vec<Word> {
        self.places.iter().map(|&place| self.in_own_letters(minimal[place].as_ref())).collect()
    }

    /// The circles of the factor's [words](Self::words). A cyclic word that is alone stands as its root, which has the
    /// same moves.
    pub fn circles(&self, kind: Kind, minimal: &[impl AsRef<Word>]) -> CyclicTuple {
        let mut words = self.words(minimal);
        if let (Kind::Cyclic, [word]) = (kind, &mut words[..]) {
            *word = CyclicWord::from(std::mem::take(word)).root().into();
        }
        kind.circles(0, words).expect("the whole tuple had room for its mark")
    }

    fn in_own_letters(&self, word: &Word) -> Word {
        if self.generators.last() == Some(&(self.generators.len() - 1)) {
            return word.clone();
        }
        let own_letter = |x: Letter| {
            let own = Letter::of_generator(self.generators.partition_point(|&generator| generator < x.generator()));
            if x.is_inverse() { own.inverse() } else { own }
        };
        word.letters().map(own_letter).collect()
    }

    /// The letters of the whole group that the factor's own letters a, b, … stand for.
    pub fn letters(&self) -> Vec<Letter> {
        self.generators.iter().map(|&generator| Letter::of_generator(generator)).collect()
    }
}

/// The factors, in order of their first words. The identity is in none.
pub fn factors(minimal: &[impl AsRef<Word>]) -> Vec<Factor> {
    let rank = minimal.iter().map(|word| word.as_ref().rank()).max().unwrap_or(0);
    // A word joins the class of the first word that has one of its generators.
    let mut classes = Classes::new(minimal.len());
    let mut first_word_with: Vec<Option<usize>> = vec![None; rank];
    for (place, word) in minimal.iter().enumerate() {
        let mut last_joined = place;
        for x in word.as_ref().letters() {
            let first = *first_word_with[x.generator()].get_or_insert(place);
            if first != place && first != last_joined {
                classes.join(first, place);
                last_joined = first;
            }
        }
    }
    let mut factors: Vec<Factor> = Vec::new();
    let mut factor_of = vec![0; minimal.len()];
    for place in (0..minimal.len()).filter(|&place| !minimal[place].as_ref().is_empty()) {
        let first = classes.least_of(place);
        if first == place {
            factor_of[first] = factors.len();
            factors.push(Factor::default());
        }
        factor_of[place] = factor_of[first];
        factors[factor_of[place]].places.push(place);
    }
    for (generator, first) in first_word_with.into_iter().enumerate() {
        if let Some(place) = first {
            factors[factor_of[place]].generators.push(generator);
        }
    }
    factors
}

/// A quick test that settles the usual tuple: whether there are several words, and some generator occurs in them all.
/// Then they are one factor.
pub(crate) fn have_a_common_generator(words: &[CyclicWord]) -> bool {
    let bit = |x: Letter| 1u64.checked_shl(x.generator() as u32).unwrap_or(0);
    let generators = |word: &CyclicWord| word.letters().fold(0, |bits, x| bits | bit(x));
    words.len() > 1 && words.iter().fold(u64::MAX, |common, word| common & generators(word)) != 0
}

/// The ranks of the factors, ascending.
pub(crate) fn factor_ranks(minimal: &[impl AsRef<Word>]) -> Vec<usize> {
    let mut ranks: Vec<usize> = factors(minimal).iter().map(|factor| factor.generators.len()).collect();
    ranks.sort_unstable();
    ranks
}

/// Up to this many words have too few rotations that tie for their order to matter.
const FEW_WORDS: usize = 8;

/// The places of one factor's words, in an order in which each shares a generator with an earlier one.
///
/// Words that share no generator can be rotated independently, so a normal form has to keep every combination of their
/// rotations until later words decide. In this order the first word settles nearly all.
pub(crate) fn connected_order(factor: &CyclicTuple) -> Vec<usize> {
    let words = factor.words();
    if words.len() <= FEW_WORDS {
        return (0..words.len()).collect();
    }
    let mut words_with = vec![Vec::new(); factor.rank()];
    for (place, word) in words.iter().enumerate() {
        for x in word.letters() {
            if words_with[x.generator()].last() != Some(&place) {
                words_with[x.generator()].push(place);
            }
        }
    }
    let (mut order, mut is_listed) = (vec![0], vec![false; words.len()]);
    is_listed[0] = true;
    for next in 0..words.len() {
        for x in words[order[next]].letters() {
            for place in std::mem::take(&mut words_with[x.generator()]) {
                if !std::mem::replace(&mut is_listed[place], true) {
                    order.push(place);
                }
            }
        }
    }
    order
}

/// The words at these places, in that order.
pub(crate) fn in_order(tuple: &CyclicTuple, places: &[usize]) -> CyclicTuple {
    places.iter().map(|&place| tuple.words()[place].clone()).collect()
}
