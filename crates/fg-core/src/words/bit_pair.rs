//! One or two short cyclic words of rank 2: their minimization and their canonical forms, on planes of bits.
//!
//! These are what searches over presentations ask for by the hundred million. The moves and the forms are those of the
//! general code. It is fast within [`vectorized`](crate::arch::vectorized), where counting bits is one instruction.

use std::hint::select_unpredictable;

use smallvec::SmallVec;

use super::bits::{BitMove, BitWord, ones};
use super::codes::Codes;
use crate::{CyclicTuple, Letter, WhiteheadMove, Word};

/// Two words with at most 64 letters together, so that each still fits after a move that does not lengthen them. A single
/// word has the identity as its second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BitPair([BitWord; 2]);

#[doc(hidden)]
impl From<BitMove> for WhiteheadMove {
    #[inline(always)]
    fn from(m: BitMove) -> Self {
        let (multiplier, other) = if m.multiplies_by_b { (3, 0) } else { (1, 2) };
        Self::from_bits(Letter::from_index(multiplier), 1 << multiplier | 1 << (other + usize::from(!m.is_mixed)))
    }
}

impl BitPair {
    /// The pair, if it fits.
    #[inline(always)]
    pub fn new(u: BitWord, v: BitWord) -> Option<Self> {
        (u.len() + v.len() <= BitWord::ROOM).then_some(Self([u, v]))
    }

    /// The pair of a tuple that fits, and in which no word is the identity.
    #[inline(always)]
    pub fn of(tuple: &CyclicTuple) -> Option<Self> {
        match tuple.words() {
            words if tuple.rank() > 2 || words.iter().any(|word| word.is_empty()) => None,
            [u] => Self::new(BitWord::of(u)?, BitWord::default()),
            [u, v] => Self::new(BitWord::of(u)?, BitWord::of(v)?),
            _ => None,
        }
    }

    /// Makes these the words of the tuple that they came from.
    #[inline(always)]
    pub fn store_in(self, tuple: &mut CyclicTuple) {
        for (word, stored) in self.0.into_iter().zip(tuple.codes_mut()) {
            if let Codes::Narrow(codes) = stored {
                codes.clear();
                word.append_codes(codes);
            }
        }
    }

    /// The tuple of the words that are not the identity, in the least rank that holds them.
    pub fn to_tuple(self) -> CyclicTuple {
        let as_word = |word: BitWord| {
            let mut codes = Vec::with_capacity(word.len() + 16);
            word.append_codes(&mut codes);
            Word(Codes::Narrow(codes))
        };
        self.0.into_iter().filter(|word| !word.is_empty()).map(as_word).collect()
    }

    /// The two words.
    #[inline(always)]
    pub fn words(self) -> [BitWord; 2] {
        self.0
    }

    /// The sum of their lengths.
    #[inline(always)]
    pub fn length(self) -> usize {
        self.0[0].len() + self.0[1].len()
    }

    /// The degrees of a and b, and the cuts of the plain and the mixed moves. A move gains its multiplier's degree, less its cut.
    #[inline(always)]
    fn degrees_and_cuts(self) -> ([u32; 2], [u32; 2]) {
        let ([u, v], of_b) = (self.0, self.0[0].degree_of_b() + self.0[1].degree_of_b());
        let (of_u, of_v) = (u.cuts(), v.cuts());
        ([self.length() as u32 - of_b, of_b], [of_u[0] + of_v[0], of_u[1] + of_v[1]])
    }

    #[inline(always)]
    fn image(self, m: BitMove) -> Self {
        Self([self.0[0].image(m), self.0[1].image(m)])
    }

    /// The pair after the best move, again and again, until it is minimal. Each move is handed to `record`.
    #[inline(always)]
    pub fn minimized(mut self, mut record: impl FnMut(BitMove)) -> Self {
        loop {
            let ([of_a, of_b], [plain, mixed]) = self.degrees_and_cuts();
            if plain.min(mixed) >= of_a.max(of_b) {
                return self;
            }
            let best = BitMove { multiplies_by_b: of_b >= of_a, is_mixed: mixed < plain };
            self = self.image(best);
            record(best);
        }
    }

    /// The canonical form of a minimal pair, in its order or as a set of relators, and how many moves were tried for it.
    #[inline(always)]
    pub fn canonical(self, as_relators: bool) -> (Self, u64) {
        let (mut forms, mut done, mut tried) = (SmallVec::<[Self; 8]>::new(), 0, 0);
        let mut least = self.normal(as_relators);
        forms.push(least);
        while let Some(&form) = forms.get(done) {
            let (degrees, cuts) = form.degrees_and_cuts();
            let mut level_moves = 0;
            for number in 0..4 {
                level_moves |= u64::from(degrees[number % 2] == cuts[number / 2]) << number;
            }
            for number in ones(level_moves) {
                let image = form
                    .image(BitMove { multiplies_by_b: number % 2 == 1, is_mixed: number / 2 == 1 })
                    .normal(as_relators);
                if !forms.contains(&image) {
                    forms.push(image);
                    least = least.min(image);
                }
                tried += 1;
            }
            done += 1;
        }
        (least, tried)
    }

    /// The least pair that comes from rotating and relabelling, and for relators from exchanging and inverting too.
    #[inline(always)]
    fn normal(self, as_relators: bool) -> Self {
        let [u, v] = self.0;
        let is_free_order = as_relators && !v.is_empty();
        let (mut first, mut second) = select_unpredictable(is_free_order && v.len() < u.len(), (v, u), (u, v));
        let mut least = None;
        for _ in 0..1 + usize::from(is_free_order && u.len() == v.len()) {
            let form = least_in_this_order(first, second, as_relators);
            least = Some(least.map_or(form, |earlier| form.min(earlier)));
            (first, second) = (second, first);
        }
        least.unwrap_or(self)
    }
}

/// The first word is made least, and the labellings that tie for that are tried on the second.
#[inline(always)]
fn least_in_this_order(u: BitWord, v: BitWord, may_invert: bool) -> BitPair {
    let directions = 1 + usize::from(may_invert);
    // The least word starts with as many a as it can, and its start fixes the labelling. No word is greater than B…B.
    let (mut first, mut labellings) = (BitWord::of_planes(u64::MAX, u64::MAX, u.len() as u32), 0u64);
    for word in &[u, u.inverse()][..directions] {
        for start in ones(word.starts_of_longest_runs()) {
            let rotation = word.rotated(start);
            let labelling = rotation.least_labelling();
            let candidate = rotation.relabelled(labelling);
            (first, labellings) = select_unpredictable(candidate.precedes(first), (candidate, 0), (first, labellings));
            labellings |= u64::from(candidate == first) << labelling;
        }
    }
    if v.is_empty() {
        return BitPair([first, v]);
    }
    // A power of a leaves the sign of b open.
    if first.degree_of_b() == 0 {
        labellings |= labellings << 4;
    }
    let (mut second, both) = (BitWord::of_planes(u64::MAX, u64::MAX, v.len() as u32), [v, v.inverse()]);
    for labelling in ones(labellings) {
        for word in &both[..directions] {
            let candidate = word.relabelled(labelling).least_rotation();
            second = select_unpredictable(candidate.precedes(second), candidate, second);
        }
    }
    BitPair([first, second])
}
