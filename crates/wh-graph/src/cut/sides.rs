//! The two sides of a cut, as sets of bits. Bit i stands for the letter of index i.

use std::hint::select_unpredictable;

use fg_core::Letter;

/// The two sides of a cut give conjugate moves. This takes the one without the base, or else the one with fewer letters,
/// which is easier to read.
#[inline(always)]
pub(super) fn choose_side(degrees: &[u32], base: Option<Letter>, generator: usize, side: u64) -> (Letter, u64) {
    let mut present = 0;
    for (g, &degree) in degrees.iter().enumerate() {
        present |= (0b11 * u64::from(degree > 0)) << (2 * g);
    }
    let a = Letter::of_generator(generator);
    let side_of_a = select_unpredictable(has(side, a.index()), side, !side);
    let (ours, theirs) = (side_of_a & present, !side_of_a & present);
    let takes_ours = match base {
        Some(base) => !has(side_of_a, base.index()),
        None => ours.count_ones() < theirs.count_ones(),
    };
    select_unpredictable(takes_ours, (a, ours), (a.inverse(), theirs))
}

#[inline(always)]
pub(super) fn has(set: u64, member: usize) -> bool {
    set >> member & 1 == 1
}

/// Whether the side has exactly one of the generator and its inverse.
#[inline(always)]
pub(super) const fn splits(side: u64, generator: usize) -> bool {
    (side ^ side >> 1) >> (2 * generator) & 1 == 1
}

/// The generator of highest degree that the side splits. The last one wins a tie.
#[inline(always)]
pub(super) fn best_generator(degrees: &[u32], side: u64) -> usize {
    let (mut best, mut highest) = (0, 0);
    for (generator, &degree) in degrees.iter().enumerate() {
        let degree = degree * u32::from(splits(side, generator));
        best = select_unpredictable(degree >= highest, generator, best);
        highest = highest.max(degree);
    }
    best
}

/// The places of the bits that are set.
#[inline]
pub(crate) fn members(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        place
    })
}
