//! A cyclic word of rank 2 in two integers.
//!
//! Bit i of each *plane* is about the letter at the position i. One plane says which letters are b or B, and the other which
//! are inverses. Written from bit 0 on, `abAAB` has the planes 01001 and 00111.

use std::cmp::Ordering;
use std::hint::select_unpredictable;

use wide::u8x16;

use super::codes::Codes;
use crate::{Letter, Word, arch};

/// A cyclically reduced word in a and b, of at most 64 letters. Words compare as [`Word`]s do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct BitWord {
    is_b: u64,
    is_inverse: u64,
    length: u32,
}

/// One of the four Nielsen moves. Up to conjugation there are no other Whitehead moves in rank 2.
///
/// Its multiplier is A or B. Its set is {A, B}, or if it is *mixed*, the multiplier and the other generator.
#[derive(Clone, Copy)]
pub struct BitMove {
    pub(super) multiplies_by_b: bool,
    pub(super) is_mixed: bool,
}

/// One of the eight relabellings. Bit 0 exchanges the generators. Then bit 1 inverts a, and bit 2 inverts b.
pub(super) type Labelling = u32;

/// The integer whose lowest `count` bits are set.
#[inline(always)]
fn low_bits(count: u32) -> u64 {
    if count < 64 { (1 << count) - 1 } else { u64::MAX }
}

/// All bits or none.
#[inline(always)]
fn all_if(condition: bool) -> u64 {
    u64::from(condition).wrapping_neg()
}

/// The positions of the bits that are set.
#[inline(always)]
pub fn ones(mut bits: u64) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        let position = (bits != 0).then(|| bits.trailing_zeros());
        bits &= bits.wrapping_sub(1);
        position
    })
}

/// Up to 64 bytes as four vectors, each with the position of its first byte. The vectors may overlap, or end in zeros.
pub(crate) struct Vectors([(u8x16, usize); 4]);

impl Vectors {
    /// The bytes are read where they lie. A copy would have to reach the cache before a vector could be loaded from it.
    #[inline(always)]
    pub fn of(bytes: &[u8]) -> Option<Self> {
        let sixteen_at = |start: usize| Some((u8x16::new(*bytes[start..].first_chunk()?), start));
        let few = match (bytes.len(), bytes.first_chunk(), bytes.last_chunk()) {
            (65.., ..) => return None,
            (length @ 16.., ..) => {
                let last = length - 16;
                return Some(Self([
                    sixteen_at(0)?,
                    sixteen_at(last.min(16))?,
                    sixteen_at(last.min(32))?,
                    sixteen_at(last)?,
                ]));
            }
            (length, Some(&first), Some(&last)) => {
                u128::from(u64::from_le_bytes(first)) | u128::from(u64::from_le_bytes(last)) << (8 * (length - 8))
            }
            _ => bytes.iter().rev().fold(0, |few, &byte| few << 8 | u64::from(byte)).into(),
        };
        Some(Self([(u8x16::new(few.to_le_bytes()), 0); 4]))
    }

    /// A bit for each of the bytes that the test marks.
    #[inline(always)]
    pub fn plane(&self, test: impl Fn(u8x16) -> u8x16) -> u64 {
        self.0.iter().fold(0, |plane, &(sixteen, start)| plane | u64::from(test(sixteen).to_bitmask()) << start)
    }
}

/// For each byte, its eight bits as eight bytes.
static SPREAD: [u64; 256] = {
    let (mut table, mut cell) = ([0; 256], 0);
    while cell < 8 * 256 {
        table[cell / 8] |= (((cell / 8) as u64 >> (cell % 8)) & 1) << (8 * (cell % 8));
        cell += 1;
    }
    table
};

impl BitWord {
    /// The most letters.
    pub const ROOM: usize = 64;

    /// The word of the first `length` bits of two planes.
    #[inline(always)]
    pub(crate) fn of_planes(is_b: u64, is_inverse: u64, length: u32) -> Self {
        Self { is_b: is_b & low_bits(length), is_inverse: is_inverse & low_bits(length), length }
    }

    /// The bits of a cyclically reduced word of rank at most 2, if it is short enough.
    #[inline(always)]
    pub fn of(word: &Word) -> Option<Self> {
        let Codes::Narrow(codes) = &word.0 else { return None };
        let bytes = Vectors::of(codes)?;
        let has = |bit: u8| move |codes: u8x16| (codes & u8x16::splat(bit)).simd_eq(u8x16::splat(bit));
        Some(Self::of_planes(bytes.plane(has(2)), bytes.plane(has(1)), codes.len() as u32))
    }

    /// Appends the indices of the letters.
    #[inline(always)]
    pub(super) fn append_codes(self, out: &mut Vec<u8>) {
        self.append(out, |is_b, is_inverse| 2 * is_b + is_inverse);
    }

    /// Appends a byte for each letter. `spell` makes eight at a time, from a 0 or a 1 in each byte for each plane.
    #[inline(always)]
    pub(crate) fn append(self, out: &mut Vec<u8>, spell: impl Fn(u64, u64) -> u64) {
        let eight_at = |start: u32| {
            let spread = |plane: u64| SPREAD[(plane >> start) as usize % 256];
            spell(spread(self.is_b), spread(self.is_inverse)).to_le_bytes()
        };
        let end = out.len() + self.len();
        // Most words take one step of sixteen letters, so the end of the loop can be predicted.
        out.extend_from_slice([eight_at(0), eight_at(8)].as_flattened());
        for start in (16..self.length).step_by(16) {
            out.extend_from_slice([eight_at(start), eight_at(start + 8)].as_flattened());
        }
        out.truncate(end);
    }

    /// The number of letters.
    #[inline(always)]
    pub fn len(self) -> usize {
        self.length as usize
    }

    /// Whether the word is the identity.
    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.length == 0
    }

    /// A plane of this word, as it is read from the position `start` on.
    #[inline(always)]
    fn turned(self, plane: u64, start: u32) -> u64 {
        (plane >> start | plane.wrapping_shl(self.length.wrapping_sub(start))) & low_bits(self.length)
    }

    /// A bit for each letter at which this plane differs from the next letter.
    #[inline(always)]
    fn changes(self, plane: u64) -> u64 {
        plane ^ self.turned(plane, 1)
    }

    /// Whether no letter is followed by its inverse.
    #[inline(always)]
    pub(crate) fn is_reduced(self) -> bool {
        self.changes(self.is_inverse) & !self.changes(self.is_b) == 0
    }

    /// The rotation that starts at this position.
    #[inline(always)]
    pub fn rotated(self, start: u32) -> Self {
        Self { is_b: self.turned(self.is_b, start), is_inverse: self.turned(self.is_inverse, start), ..self }
    }

    /// The inverse word.
    #[inline(always)]
    pub fn inverse(self) -> Self {
        let backwards = |plane: u64| plane.reverse_bits().wrapping_shr(64 - self.length);
        Self::of_planes(backwards(self.is_b), !backwards(self.is_inverse), self.length)
    }

    /// A bit for each position that has this letter.
    #[inline(always)]
    pub fn positions_of(self, x: Letter) -> u64 {
        (self.is_b ^ all_if(x.generator() == 0)) & (self.is_inverse ^ all_if(!x.is_inverse())) & low_bits(self.length)
    }

    /// The word `divisor`⁻¹·`self`, cyclically reduced, if it fits.
    #[inline(always)]
    pub fn divided_by(self, divisor: Self) -> Option<Self> {
        let differences = (self.is_b ^ divisor.is_b) | (self.is_inverse ^ divisor.is_inverse);
        let common = differences.trailing_zeros().min(self.length).min(divisor.length);
        let (left, right) = (divisor.without_first(common).inverse(), self.without_first(common));
        let joined = |first: u64, second: u64| first | second.wrapping_shl(left.length);
        let length = Some(left.length + right.length).filter(|&length| length <= 64)?;
        let mut word =
            Self::of_planes(joined(left.is_b, right.is_b), joined(left.is_inverse, right.is_inverse), length);
        while !word.is_reduced() {
            word = Self::of_planes(word.is_b >> 1, word.is_inverse >> 1, word.length - 2);
        }
        Some(word)
    }

    #[inline(always)]
    fn without_first(self, count: u32) -> Self {
        Self::of_planes(self.is_b.wrapping_shr(count), self.is_inverse.wrapping_shr(count), self.length - count)
    }

    /// How many letters are b or B.
    #[inline(always)]
    pub(super) fn degree_of_b(self) -> u32 {
        self.is_b.count_ones()
    }

    /// The cuts of the plain moves and of the mixed ones. A set has just one of x and x⁻¹, so the edge of a pair `x y` is
    /// cut if both letters are in the set, or neither.
    #[inline(always)]
    pub(super) fn cuts(self) -> [u32; 2] {
        let (of_sign, of_generator) = (self.changes(self.is_inverse), self.changes(self.is_b));
        [self.length - of_sign.count_ones(), self.length - (of_sign ^ of_generator).count_ones()]
    }

    /// The image under a move, which must fit. As in `rewrite`, the multiplier's generator is deleted, and each gap whose
    /// edge is cut gets the multiplier, or its inverse if the letters there are outside the set.
    #[inline(always)]
    pub(super) fn image(self, m: BitMove) -> Self {
        let stays = (self.is_b ^ all_if(m.multiplies_by_b)) & low_bits(self.length);
        let is_in_set = self.is_inverse ^ (stays & all_if(m.is_mixed));
        let is_cut = !self.changes(is_in_set) & low_bits(self.length);
        let woven = |start: u32| {
            let half = |plane: u64| (plane >> start) as u32;
            arch::weave([half(stays), half(is_cut)], [half(self.is_inverse), half(is_in_set)])
        };
        let (mut is_new, mut is_inverse) = woven(0);
        if self.length > 32 {
            let (later, shift) = (woven(32), (stays as u32).count_ones() + (is_cut as u32).count_ones());
            is_new |= later.0.wrapping_shl(shift);
            is_inverse |= later.1.wrapping_shl(shift);
        }
        Self::of_planes(is_new ^ all_if(!m.multiplies_by_b), is_inverse, stays.count_ones() + is_cut.count_ones())
    }

    #[inline(always)]
    pub(super) fn relabelled(self, labelling: Labelling) -> Self {
        let is_b = self.is_b ^ all_if(labelling & 1 != 0);
        let inverted = (!is_b & all_if(labelling & 2 != 0)) | (is_b & all_if(labelling & 4 != 0));
        Self::of_planes(is_b, self.is_inverse ^ inverted, self.length)
    }

    /// The relabelling that makes the first letter a, and the first letter of the other generator b.
    #[inline(always)]
    pub(super) fn least_labelling(self) -> Labelling {
        let others = self.is_b ^ (all_if(self.is_b & 1 != 0) & low_bits(self.length));
        let is_other_inverse = self.is_inverse & others & others.wrapping_neg() != 0;
        (self.is_b & 1) as u32 + 2 * (self.is_inverse & 1) as u32 + 4 * u32::from(is_other_inverse)
    }

    /// A bit for each position at which a longest run of one letter starts. A power of a letter has just the first.
    #[inline(always)]
    pub(super) fn starts_of_longest_runs(self) -> u64 {
        let repeats = !self.changes(self.is_b) & low_bits(self.length);
        if repeats == low_bits(self.length) {
            return 1;
        }
        // A longer run starts at each repeated letter after which one of the present runs starts.
        let mut starts = low_bits(self.length);
        loop {
            match repeats & self.turned(starts, 1) {
                0 => return starts,
                longer => starts = longer,
            }
        }
    }

    /// The least of the word's rotations.
    #[inline(always)]
    pub(super) fn least_rotation(self) -> Self {
        // Letter by letter, keep the starts that have an a there if any has, and of those the ones without an inverse.
        let mut starts = low_bits(self.length);
        for offset in 0..self.length {
            for plane in [self.is_b, self.is_inverse] {
                let lower = starts & !self.turned(plane, offset);
                starts = select_unpredictable(lower != 0, lower, starts);
            }
            if starts.is_power_of_two() {
                break;
            }
        }
        self.rotated(starts.trailing_zeros() % 64)
    }

    /// Whether the word is less than another of its length. The first letter at which they differ decides.
    #[inline(always)]
    pub(super) fn precedes(self, other: Self) -> bool {
        let in_generator = self.is_b ^ other.is_b;
        let differences = in_generator | (self.is_inverse ^ other.is_inverse);
        let deciding = (in_generator & other.is_b) | (!in_generator & other.is_inverse);
        deciding & differences & differences.wrapping_neg() != 0
    }
}

impl Ord for BitWord {
    fn cmp(&self, other: &Self) -> Ordering {
        self.length.cmp(&other.length).then(other.precedes(*self).cmp(&self.precedes(*other)))
    }
}

impl PartialOrd for BitWord {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
