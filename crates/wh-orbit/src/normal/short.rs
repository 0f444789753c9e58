//! Normal forms of a few short words in low rank, which is what searches over presentations ask for by the million.
//!
//! The method is that of the other normalizers: the form grows word by word, and all the labellings that tie go on. But
//! here a word in names is one integer, with a hexadecimal digit for each letter, so that abAB is 0x0213.

use fg_core::{CyclicTuple, CyclicWord, Letter};
use smallvec::SmallVec;

use crate::packed::Packer;
use crate::search::Normal;

const MOST_WORDS: usize = 4;
const MOST_LETTERS: usize = 32;
const MOST_RANK: usize = 8;

/// A tuple with more ties than this is left to the other normalizers, which can prune them.
const MOST_CANDIDATES: usize = 32;

/// The stand-in for a missing name, which is greater than every name.
const UNNAMED: u8 = u8::MAX;

/// A labelling that gives the least words so far, with the words that it has used for them.
#[derive(Clone, Copy, PartialEq)]
struct Candidate {
    /// The name of each letter.
    names: [u8; 2 * MOST_RANK],
    next_name: u8,
    /// A bit for each place of the tuple, which is set once that word is used.
    used: u8,
}

type Candidates = SmallVec<[Candidate; 8]>;

/// A word of the tuple, or its inverse.
struct Spelled {
    place: usize,
    length: usize,
    /// The indices of the letters, twice over, so that each rotation is a slice.
    twice: [u8; 2 * MOST_LETTERS],
    /// A bit for each position of `twice` whose letter is the same as the next.
    repeats: u64,
    /// For each letter, a bit for each position of the word that has it.
    positions: [u32; 2 * MOST_RANK],
}

/// Finds the least form of the tuple: as a set of relators, or else with its words in order. Returns how many steps that
/// took, or `None` if the tuple is too large or has too many ties.
pub(super) fn normal_form(tuple: &CyclicTuple, as_relators: bool, normal: &mut Normal) -> Option<usize> {
    let (words, rank) = (tuple.words(), tuple.rank());
    let fits = |word: &CyclicWord| (1..=MOST_LETTERS).contains(&word.len());
    if words.len() > MOST_WORDS || rank > MOST_RANK || !words.iter().all(fits) {
        return None;
    }
    let mut spelled = SmallVec::<[Spelled; 2 * MOST_WORDS]>::new();
    let mut lengths = SmallVec::<[usize; MOST_WORDS]>::new();
    for (place, word) in words.iter().enumerate() {
        spelled.push(Spelled::new(place, word.letters(), rank));
        if as_relators {
            spelled.push(Spelled::new(place, word.letters().rev().map(Letter::inverse), rank));
        }
        lengths.push(word.len());
    }
    if as_relators {
        lengths.sort_unstable();
    }

    let mut candidates = Candidates::from_elem(Candidate { names: [UNNAMED; 2 * MOST_RANK], next_name: 0, used: 0 }, 1);
    let (mut least_words, mut steps) = ([0; MOST_WORDS], 0);
    for (turn, &length) in lengths.iter().enumerate() {
        let may_come_next = |word: &&Spelled| if as_relators { word.length == length } else { word.place == turn };
        let (mut least, mut ties) = (u128::MAX, Candidates::new());
        for candidate in &candidates {
            for word in spelled.iter().filter(may_come_next).filter(|word| candidate.used >> word.place & 1 == 0) {
                steps += word.compare_rotations(candidate, rank, &mut least, &mut ties);
            }
        }
        if ties.len() > MOST_CANDIDATES {
            return None;
        }
        (least_words[turn], candidates) = (least, ties);
    }

    candidates[0].write_labelling(&mut normal.labelling);
    let mut packer = Packer::new(&mut normal.key, lengths.iter().sum(), normal.labelling.len());
    for (word, length) in least_words.into_iter().zip(lengths) {
        packer.push((0..length).rev().map(|digit| (word >> (4 * digit)) as usize & 0xf));
    }
    Some(steps)
}

impl Candidate {
    /// The letters in names, as one integer. A letter that has no name gets the next one.
    #[inline]
    fn read(&mut self, letters: &[u8]) -> u128 {
        let mut word = 0;
        for x in letters.iter().map(|&x| usize::from(x) % (2 * MOST_RANK)) {
            if self.names[x] == UNNAMED {
                (self.names[x], self.names[x ^ 1]) = (self.next_name, self.next_name + 1);
                self.next_name += 2;
            }
            word = word << 4 | u128::from(self.names[x]);
        }
        word
    }

    /// Finds the letters that have the names a, b, ….
    fn write_labelling(&self, labelling: &mut Vec<Letter>) {
        labelling.clear();
        for name in (0..self.next_name).step_by(2) {
            labelling.extend(self.names.iter().position(|&own| own == name).map(Letter::from_index));
        }
    }
}

impl Spelled {
    #[inline]
    fn new(place: usize, letters: impl ExactSizeIterator<Item = Letter>, rank: usize) -> Self {
        let (length, mut twice, mut positions) = (letters.len(), [0; 2 * MOST_LETTERS], [0; 2 * MOST_RANK]);
        for (position, x) in letters.enumerate() {
            (twice[position], twice[position + length]) = (x.index() as u8, x.index() as u8);
            positions[x.index()] |= 1 << position;
        }
        let mut repeats = 0;
        for &own in &positions[..2 * rank] {
            let own = u64::from(own) | u64::from(own) << length;
            repeats |= own & own >> 1;
        }
        Self { place, length, twice, repeats, positions }
    }

    /// Compares the word's least rotations under the candidate with the `least` word so far, whose candidates are the
    /// `ties`. Returns how many steps that took.
    #[inline]
    fn compare_rotations(&self, candidate: &Candidate, rank: usize, least: &mut u128, ties: &mut Candidates) -> usize {
        let mut starts = self.best_starts(candidate, rank);
        let steps = starts.count_ones() as usize * self.length;
        while starts != 0 {
            let start = starts.trailing_zeros() as usize;
            starts &= starts - 1;
            let mut extended = Candidate { used: candidate.used | 1 << self.place, ..*candidate };
            let word = extended.read(&self.twice[start..][..self.length]);
            if word < *least {
                *least = word;
                ties.clear();
            }
            if word == *least && ties.len() <= MOST_CANDIDATES && !ties.contains(&extended) {
                ties.push(extended);
            }
        }
        steps
    }

    /// A bit for each position at which a least rotation may start: at a longest run of a letter with the least name.
    #[inline]
    fn best_starts(&self, candidate: &Candidate, rank: usize) -> u64 {
        let (mut least_name, mut starts) = (UNNAMED, 0);
        for (&name, &positions) in candidate.names.iter().zip(&self.positions).take(2 * rank) {
            // The letters without a name tie, since each would get the next one.
            if positions != 0 && name < least_name {
                (least_name, starts) = (name, 0);
            }
            if name == least_name {
                starts |= u64::from(positions);
            }
        }
        for run in 0..self.length {
            match starts & self.repeats >> run {
                0 => break,
                longer => starts = longer,
            }
        }
        starts
    }
}
