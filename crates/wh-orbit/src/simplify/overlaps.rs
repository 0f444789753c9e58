//! Finds the long subwords that relators have in common.
//!
//! A product adds the other relator's letters, and cancels twice the common subword. So it takes a subword of more than half
//! of a relator v to shorten. Take some shorter subwords of v as *seeds*, so close together that each such subword holds a
//! whole seed. If v has 20 letters, its subwords of 11 each hold one of the seeds of 8 that start at every fourth letter. So
//! all the seeds go into a table, each relator is run past that table, and each hit is extended both ways.
//!
//! Subwords are compared by their hashes. If two collide, a product is worse than was foreseen, but it is still a product.

use std::collections::BTreeMap;

use fg_core::Word;
use fg_core::internal::take;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::product::Product;

/// The hash of a word is a polynomial in this number, modulo that prime.
const BASE: u64 = 0x0123_4567_89ab_cdef;
const PRIME: u64 = (1 << 61) - 1;

/// Powers can have a hit for each pair of positions. Each target gets so many hits for each of its letters, and all
/// share so many besides.
const HITS_PER_LETTER: usize = 8;
const FIRST_HITS: usize = 1 << 16;

const BYTES_PER_LETTER: usize = 48;

/// A common subword that goes no further at either end, or else is all of the shorter relator.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Overlap {
    pub product: Product,
    pub length: usize,
}

/// The hashes of the prefixes of a word that is written twice, from which comes the hash of any cyclic subword.
struct Hashes<'a> {
    length: usize,
    prefixes: Vec<u64>,
    powers: &'a [u64],
}

/// For the hash of each seed, the products that would start with it. They have no target yet.
type Seeds = FxHashMap<u64, SmallVec<[Product; 1]>>;

/// The overlaps whose products add at most `growth` letters, which is negative if they are to shorten. They are sorted.
/// Only the relators from the place `first_target` on are targets.
pub(super) fn overlaps(relators: &[Word], first_target: usize, growth: isize) -> Vec<Overlap> {
    first_overlaps(relators, first_target, growth, usize::MAX)
}

/// As [`overlaps`], but the search ends with the first target that brings their number to `enough`.
pub(super) fn first_overlaps(relators: &[Word], first_target: usize, growth: isize, enough: usize) -> Vec<Overlap> {
    let letters: usize = relators.iter().map(Word::len).sum();
    take(letters * BYTES_PER_LETTER);
    let longest = relators.iter().map(Word::len).max().unwrap_or(0);
    let powers: Vec<u64> =
        std::iter::successors(Some(1), |&power| Some(times(power, BASE))).take(longest + 1).collect();
    let both_ways = |word: &Word| [Hashes::of(word, &powers), Hashes::of(&word.inverse(), &powers)];
    let hashes: Vec<[Hashes<'_>; 2]> = relators.iter().map(both_ways).collect();
    let least_overlap = |other: usize| relators[other].len().saturating_add_signed(-growth).div_ceil(2).max(1);

    // A seed's length is a power of two, so that there are few tables. It is long enough to be seldom hit by chance.
    let mut tables: BTreeMap<usize, Seeds> = BTreeMap::new();
    for (other, directions) in hashes.iter().enumerate() {
        let seed_length = 1 << (3 * least_overlap(other) / 4 + 1).ilog2();
        let spacing = least_overlap(other) - seed_length + 1;
        for (word, is_inverted) in directions.iter().zip([false, true]) {
            for start in (0..word.length).step_by(spacing) {
                let seed = Product { other, is_inverted, start, ..Product::default() };
                tables
                    .entry(seed_length)
                    .or_default()
                    .entry(word.of_subword(start, seed_length))
                    .or_default()
                    .push(seed);
            }
        }
    }

    let (mut found, mut hits_left) = (Vec::new(), FIRST_HITS);
    'targets: for (target, [word, _]) in hashes.iter().enumerate().skip(first_target) {
        if found.len() >= enough {
            break;
        }
        hits_left += HITS_PER_LETTER * word.length;
        for (&seed_length, seeds) in tables.range(..=word.length) {
            for at in 0..word.length {
                for &seed in seeds
                    .get(&word.of_subword(at, seed_length))
                    .into_iter()
                    .flatten()
                    .filter(|seed| seed.other != target)
                {
                    let overlap = extended(
                        Product { target, at, ..seed },
                        word,
                        &hashes[seed.other][usize::from(seed.is_inverted)],
                    );
                    if overlap.length >= least_overlap(seed.other) {
                        fg_core::internal::reserve(&mut found, 1);
                        found.push(overlap);
                    }
                    hits_left -= 1;
                    if hits_left == 0 {
                        continue 'targets;
                    }
                }
            }
        }
    }
    found.sort_unstable();
    found.dedup();
    found
}

/// The whole overlap around a hit.
fn extended(hit: Product, target: &Hashes<'_>, other: &Hashes<'_>) -> Overlap {
    let most = target.length.min(other.length);
    let agree =
        |at: usize, start: usize, length: usize| target.of_subword(at, length) == other.of_subword(start, length);
    let after = greatest(most, |length| agree(hit.at, hit.start, length));
    let before =
        greatest(most - after, |length| agree(target.back(hit.at, length), other.back(hit.start, length), length));
    let product = Product { at: target.back(hit.at, before), start: other.back(hit.start, before), ..hit };
    Overlap { product, length: before + after }
}

/// The greatest length up to `most` for which something holds, if it holds for all less ones too.
fn greatest(most: usize, holds: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, most);
    while low < high {
        // Most answers are small, so the first tries are.
        let middle = (low + high).div_ceil(2).min(2 * low + 1);
        if holds(middle) { low = middle } else { high = middle - 1 }
    }
    low
}

impl<'a> Hashes<'a> {
    fn of(word: &Word, powers: &'a [u64]) -> Self {
        let (mut prefixes, mut hash) = (Vec::with_capacity(2 * word.len() + 1), 0);
        prefixes.push(hash);
        for x in word.letters().chain(word.letters()) {
            hash = reduced(times(hash, BASE) + 1 + x.index() as u64);
            prefixes.push(hash);
        }
        Self { length: word.len(), prefixes, powers }
    }

    fn of_subword(&self, start: usize, length: usize) -> u64 {
        reduced(self.prefixes[start + length] + PRIME - times(self.prefixes[start], self.powers[length]))
    }

    /// The position that is so many letters before this one.
    fn back(&self, position: usize, letters: usize) -> usize {
        if letters <= position { position - letters } else { position + self.length - letters }
    }
}

/// The product modulo the prime. 2⁶¹ is 1 there, so the high bits are added to the low.
fn times(x: u64, y: u64) -> u64 {
    let product = u128::from(x) * u128::from(y);
    reduced((product >> 61) as u64 + (product as u64 & PRIME))
}

/// The remainder of a number that is less than twice the prime.
fn reduced(x: u64) -> u64 {
    if x >= PRIME { x - PRIME } else { x }
}
