//! Prices every cut of a small graph at once. Up to rank 5 this costs less than one flow.
//!
//! A side is numbered by its bits: 1 for a, 2 for a⁻¹, 4 for b, and so on. Adding a letter v to a side S changes the
//! cut by deg(v) − 2·weight(v, S), so each letter doubles the table. The last letter stays outside, since a cut has two
//! sides. For `abb`, whose graph is the path a – b⁻¹ – b – a⁻¹:
//!
//! | side     | ∅ | a | a⁻¹ | a, a⁻¹ | b | a, b | a⁻¹, b | a, a⁻¹, b |
//! |----------|---|---|-----|--------|---|------|--------|-----------|
//! | cut      | 0 | 1 | 1   | 2      | 2 | 3    | 1      | 2         |
//! | degree   | 0 | 1 | 1   | 0      | 2 | 2    | 2      | 2         |
//!
//! The last four cuts are the first four plus 2, less 2 where the side has a⁻¹. The degree is the highest of a
//! generator that the side parts from its inverse, and only {a⁻¹, b} has a cut below it.
//!
//! The letters of a and b choose one of the sixteen *lanes* of a vector, and the other letters choose the *row*.

use fg_core::{Letter, WhiteheadMove, internal};

use super::sides::{best_generator, choose_side, members, splits};
use crate::arch::lanes::{LANES, Lanes, OnLanes};
use crate::arch::on_lanes;
use crate::small::SmallGraph;

const LANE_LETTERS: usize = 4;

/// All ones in the lanes whose sides have each of the first four letters.
const HAS: [[i16; LANES]; LANE_LETTERS] = [
    [0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1, 0, -1],
    [0, 0, -1, -1, 0, 0, -1, -1, 0, 0, -1, -1, 0, 0, -1, -1],
    [0, 0, 0, 0, -1, -1, -1, -1, 0, 0, 0, 0, -1, -1, -1, -1],
    [0, 0, 0, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, -1, -1],
];

/// All ones in the lanes whose sides split a, and b.
const SPLITS: [[i16; LANES]; 2] = [
    [0, -1, -1, 0, 0, -1, -1, 0, 0, -1, -1, 0, 0, -1, -1, 0],
    [0, 0, 0, 0, -1, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0],
];

impl SmallGraph {
    /// The multiplier and the set of the move of the first side that gains most, if any gains.
    #[inline]
    pub fn best_move(&self) -> Option<(Letter, u64)> {
        on_lanes(BestMove(self))
    }

    /// The moves that gain nothing and have two letters or more on each side. `None` if the graph is not connected.
    pub(super) fn level_moves(&self) -> Option<Vec<WhiteheadMove>> {
        on_lanes(LevelMoves(self))
    }

    #[inline(always)]
    fn best_move_in<L: Lanes, const RANK: usize, const ROWS: usize>(&self) -> Option<(Letter, u64)> {
        let gains = self.gains::<L, ROWS>();
        // The best side is looked for among blocks of eight rows, and then within its block.
        let mut tops = [L::all(0); 4];
        for (block, top) in tops[..ROWS.div_ceil(8)].iter_mut().enumerate() {
            for row in 0..ROWS.min(8) {
                *top = top.max(gains[8 * block + row]);
            }
        }
        let top = tops[0].max(tops[1]).max(tops[2].max(tops[3])).greatest();
        if top == 0 {
            return None;
        }
        let block = if ROWS > 8 { first_place(&tops, top) / LANES % (ROWS / 8) } else { 0 };
        let side = 8 * LANES * block + first_place(&gains[8 * block..][..ROWS.min(8)], top);
        let (side, degrees) = (side as u64, &self.degrees[..RANK]);
        Some(choose_side(degrees, self.base, best_generator(degrees, side), side))
    }

    #[inline(always)]
    fn level_moves_in<L: Lanes, const RANK: usize, const ROWS: usize>(&self) -> Option<Vec<WhiteheadMove>> {
        let degrees = &self.degrees[..RANK];
        let mut moves = Vec::new();
        for (number, row) in self.gains::<L, ROWS>().iter().enumerate() {
            for bit in members((row.equal_lanes(L::all(0)) & 0x5555_5555).into()) {
                let side = (LANES * number + bit / 2) as u64;
                if side == 0 || side >= 1 << (2 * RANK - 1) {
                    continue;
                }
                // The side gains nothing, so its cut is the degree of its best generator.
                let cut = (0..RANK).map(|g| degrees[g] * u32::from(splits(side, g))).fold(0, u32::max);
                if cut == 0 {
                    return None;
                }
                if (2..2 * RANK - 1).contains(&(side.count_ones() as usize)) {
                    for generator in (0..RANK).filter(|&g| degrees[g] == cut && splits(side, g)) {
                        let (multiplier, set) = choose_side(degrees, self.base, generator, side);
                        moves.push(internal::move_from_bits(multiplier, set));
                    }
                }
            }
        }
        Some(moves)
    }

    /// For each side, the highest degree of a generator that it splits, less its cut.
    #[inline(always)]
    fn gains<L: Lanes, const ROWS: usize>(&self) -> [L; ROWS] {
        let mut table: [L; ROWS] = self.cuts();
        let of_a = self.degree::<L>(0).and(L::new(SPLITS[0]));
        let of_lanes = of_a.max(self.degree::<L>(1).and(L::new(SPLITS[1])));
        // The letters of the later generators c, d and e are the same in a whole row. A row's number has a digit in
        // base 4 for each of them, which says which of its two letters are in the set.
        for (e, of_e) in self.highest_by_digit(of_lanes, 4).into_iter().enumerate().take(2) {
            for (d, of_d) in self.highest_by_digit(of_e, 3).into_iter().enumerate() {
                for (c, highest) in self.highest_by_digit(of_d, 2).into_iter().enumerate() {
                    if let Some(row) = table.get_mut(16 * e + 4 * d + c) {
                        *row = highest.minus(*row);
                    }
                }
            }
        }
        table
    }

    /// The highest degree of a split generator for each digit of one more generator, which the digits 1 and 2 split.
    #[inline(always)]
    fn highest_by_digit<L: Lanes>(&self, so_far: L, generator: usize) -> [L; 4] {
        let split = so_far.max(self.degree::<L>(generator));
        [so_far, split, split, so_far]
    }
}

/// Where the value first stands in up to eight rows.
#[inline(always)]
fn first_place<L: Lanes>(rows: &[L], value: i16) -> usize {
    let mut rows_with_it = 0u32;
    for (number, row) in rows.iter().enumerate() {
        rows_with_it |= u32::from(row.equal_lanes(L::all(value)) != 0) << number;
    }
    let row = rows_with_it.trailing_zeros() as usize % rows.len();
    LANES * row + rows[row].equal_lanes(L::all(value)).trailing_zeros() as usize / 2
}

struct BestMove<'a>(&'a SmallGraph);

impl OnLanes for BestMove<'_> {
    type Output = Option<(Letter, u64)>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        match self.0.rank {
            2 => self.0.best_move_in::<L, 2, 1>(),
            3 => self.0.best_move_in::<L, 3, 2>(),
            4 => self.0.best_move_in::<L, 4, 8>(),
            _ => self.0.best_move_in::<L, 5, 32>(),
        }
    }
}

struct LevelMoves<'a>(&'a SmallGraph);

impl OnLanes for LevelMoves<'_> {
    type Output = Option<Vec<WhiteheadMove>>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        match self.0.rank {
            2 => self.0.level_moves_in::<L, 2, 1>(),
            3 => self.0.level_moves_in::<L, 3, 2>(),
            4 => self.0.level_moves_in::<L, 4, 8>(),
            _ => self.0.level_moves_in::<L, 5, 32>(),
        }
    }
}

impl SmallGraph {
    /// The weight of each side's cut. The sums may wrap on the way, and end within the length.
    #[inline(always)]
    fn cuts<L: Lanes, const ROWS: usize>(&self) -> [L; ROWS] {
        let mut first_row = L::all(0);
        for (v, has_v) in HAS.into_iter().enumerate() {
            first_row = first_row.plus(self.change_in_first_row::<L>(v).and(L::new(has_v)));
        }
        let mut cuts = [first_row; ROWS];
        // With the numbers of rows as constants, the compiler lays every loop out straight.
        self.add_letter::<L, 1>(&mut cuts);
        self.add_letter::<L, 2>(&mut cuts);
        self.add_letter::<L, 4>(&mut cuts);
        self.add_letter::<L, 8>(&mut cuts);
        self.add_letter::<L, 16>(&mut cuts);
        cuts
    }

    /// Makes the next `DONE` rows from the first `DONE`, by adding the next letter v, unless the table is full.
    #[inline(always)]
    fn add_letter<L: Lanes, const DONE: usize>(&self, cuts: &mut [L]) {
        if DONE >= cuts.len() {
            return;
        }
        let v = LANE_LETTERS + DONE.ilog2() as usize;
        // What v adds to each row is found by doubling too.
        let mut changes = [self.change_in_first_row::<L>(v); DONE];
        self.double_changes::<L, 1>(v, &mut changes);
        self.double_changes::<L, 2>(v, &mut changes);
        self.double_changes::<L, 4>(v, &mut changes);
        self.double_changes::<L, 8>(v, &mut changes);
        for row in 0..DONE {
            cuts[DONE + row] = cuts[row].plus(changes[row]);
        }
    }

    #[inline(always)]
    fn double_changes<L: Lanes, const DONE: usize>(&self, v: usize, changes: &mut [L]) {
        if DONE >= changes.len() {
            return;
        }
        let to_next_letter = self.twice_the_weight(v, LANE_LETTERS + DONE.ilog2() as usize);
        for row in 0..DONE {
            changes[DONE + row] = changes[row].minus(to_next_letter);
        }
    }

    /// What v adds to the cut of each side of the first row, counting only the letters before v.
    #[inline(always)]
    fn change_in_first_row<L: Lanes>(&self, v: usize) -> L {
        let mut change: L = self.degree(v / 2);
        for (x, has_x) in HAS.into_iter().enumerate() {
            if x < v {
                change = change.minus(self.twice_the_weight::<L>(v, x).and(L::new(has_x)));
            }
        }
        change
    }

    #[inline(always)]
    fn degree<L: Lanes>(&self, generator: usize) -> L {
        L::all(self.degrees[generator] as i16)
    }

    #[inline(always)]
    fn twice_the_weight<L: Lanes>(&self, x: usize, y: usize) -> L {
        let weight = L::all(self.weight(x, y) as i16);
        weight.plus(weight)
    }
}
