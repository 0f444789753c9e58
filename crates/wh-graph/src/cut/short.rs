//! Prices every cut of short words straight from their letters.
//!
//! Each edge has a row of bytes that says which sides it crosses, and the sum of the rows is the table of all cuts.

use fg_core::Letter;
use wide::u8x16;

use super::sides::{best_generator, choose_side, splits};

/// The highest rank whose sides are few enough.
pub const SHORT_RANK: usize = 4;

const LETTERS: usize = 2 * SHORT_RANK;

/// The sides are numbered as in `table`, and the last letter is in none. The sides of rank 3 are the first 32.
const SIDES: usize = 1 << (LETTERS - 1);

/// For the pair `x y`, at `LETTERS·x + y`: 1 for each side that has exactly one of x and y⁻¹.
static CROSSES: [[u8; SIDES]; LETTERS * LETTERS] = {
    let mut table = [[0; SIDES]; LETTERS * LETTERS];
    let mut cell = 0;
    while cell < LETTERS * LETTERS * SIDES {
        let (pair, side) = (cell / SIDES, cell % SIDES);
        let (x, y) = (pair / LETTERS, pair % LETTERS);
        table[pair][side] = ((side >> x ^ side >> (y ^ 1)) & 1) as u8;
        cell += 1;
    }
    table
};

/// For each generator: all ones for each side that splits it.
static SPLITS: [[u8; SIDES]; SHORT_RANK] = {
    let mut table = [[0; SIDES]; SHORT_RANK];
    let mut cell = 0;
    while cell < SHORT_RANK * SIDES {
        let (generator, side) = (cell / SIDES, cell % SIDES);
        table[generator][side] = if splits(side as u64, generator) { u8::MAX } else { 0 };
        cell += 1;
    }
    table
};

/// The multiplier and the set of the best move of cyclic words with fewer than 256 letters in all.
///
/// If the words are marked, the last of the generators is the mark of an exact tuple, and there are two or three
/// others. Only the first sides are priced then, which have neither the mark nor its inverse.
#[inline(always)]
pub fn best_move_of_short<'a>(
    words: impl Iterator<Item = &'a [u8]>,
    rank: usize,
    is_marked: bool,
) -> Option<(Letter, u64)> {
    let base = is_marked.then(|| Letter::of_generator(rank - 1).inverse());
    match (rank, is_marked) {
        (..=2, _) | (3, true) => best_move::<2, 1>(Cuts::of(words), base),
        (3, false) => best_move::<3, 2>(Cuts::of(words), None),
        (_, true) => best_move::<3, 4>(Cuts::of(words), base),
        (_, false) => best_move::<4, 8>(Cuts::of(words), None),
    }
}

/// For each generator, the sides that split it and whose cut is its degree, as bits. `None` if a cut is less, so that
/// the word is not minimal. The word has fewer than 256 letters, and has every generator below `RANK`.
#[inline]
pub fn level_sides_of_short<const RANK: usize>(codes: &[u8]) -> Option<[u128; RANK]> {
    match RANK {
        ..=2 => level_sides::<RANK, 1>(codes),
        3 => level_sides::<RANK, 2>(codes),
        _ => level_sides::<RANK, 8>(codes),
    }
}

#[inline(always)]
fn level_sides<const RANK: usize, const VECTORS: usize>(codes: &[u8]) -> Option<[u128; RANK]> {
    codes.first()?;
    let Cuts { cuts, degrees } = Cuts::<VECTORS>::of(std::iter::once(codes));
    let (mut sides, mut gains) = ([0; RANK], u8x16::ZERO);
    for generator in 0..RANK {
        for (number, &cuts) in cuts.iter().enumerate() {
            let splits = vector(&SPLITS[generator], number);
            let degree = u8x16::splat(degrees[generator]) & splits;
            gains |= degree.saturating_sub(cuts);
            sides[generator] |= u128::from((degree.simd_eq(cuts) & splits).to_bitmask()) << (16 * number);
        }
    }
    gains.simd_eq(u8x16::ZERO).all().then_some(sides)
}

/// The weight of each side's cut, and the degree of each generator.
struct Cuts<const VECTORS: usize> {
    cuts: [u8x16; VECTORS],
    degrees: [u8; SHORT_RANK],
}

impl<const VECTORS: usize> Cuts<VECTORS> {
    #[inline(always)]
    fn of<'a>(words: impl Iterator<Item = &'a [u8]>) -> Self {
        let mut cuts = [u8x16::ZERO; VECTORS];
        for codes in words {
            let mut x = usize::from(codes.last().copied().unwrap_or(0));
            for y in codes.iter().map(|&y| usize::from(y)) {
                let crosses = &CROSSES[(LETTERS * x + y) % CROSSES.len()];
                for (number, cuts) in cuts.iter_mut().enumerate() {
                    *cuts += vector(crosses, number);
                }
                x = y;
            }
        }
        // A generator's degree is the cut of the side that has nothing else.
        let cut_of = |side: usize| cuts.get(side / 16).map_or(0, |vector| vector.as_array()[side % 16]);
        Self { cuts, degrees: [0, 1, 2, 3].map(|generator| cut_of(1 << (2 * generator))) }
    }
}

#[inline(always)]
fn vector(row: &[u8; SIDES], number: usize) -> u8x16 {
    u8x16::new(row.as_chunks().0[number])
}

#[inline(always)]
fn best_move<const RANK: usize, const VECTORS: usize>(
    cuts: Cuts<VECTORS>,
    base: Option<Letter>,
) -> Option<(Letter, u64)> {
    let Cuts { cuts, degrees } = cuts;
    let mut gains = [u8x16::ZERO; VECTORS];
    for (number, gains) in gains.iter_mut().enumerate() {
        for generator in 0..RANK {
            *gains = gains.max(u8x16::splat(degrees[generator]) & vector(&SPLITS[generator], number));
        }
        *gains = gains.saturating_sub(cuts[number]);
    }
    let tops = gains.iter().fold(u8x16::ZERO, |tops, &gains| tops.max(gains));
    if tops.simd_eq(u8x16::ZERO).all() {
        return None;
    }
    let top = u8x16::splat(tops.as_array().iter().fold(0, |top, &gain| top.max(gain)));
    let mut best_sides = 0u128;
    for (number, gains) in gains.iter().enumerate() {
        best_sides |= u128::from(gains.simd_eq(top).to_bitmask()) << (16 * number);
    }
    let (side, degrees) = (best_sides.trailing_zeros().into(), &degrees.map(u32::from)[..RANK]);
    Some(choose_side(degrees, base, best_generator(degrees, side), side))
}
