//! The figures in the tables of Myasnikov and Haralick's paper.

use wh_hybrid::Algorithm;

use super::report::{Costs, Lengths, Spread};
use crate::sets::Set;

/// The size, and the least, mean and greatest length and its deviation.
type LengthRow = (usize, usize, f64, usize, f64);

/// For ranks 3, 4 and 5, and S1, S10 and SP.
#[rustfmt::skip]
const LENGTHS: [[LengthRow; 3]; 3] = [
    [(10143, 3, 605.8, 1306, 359.3), (2535, 3, 1507.9, 13381, 1527.9), (5645, 3, 1422.1, 143_020, 5379.0)],
    [(10176, 4, 629.3, 1366, 374.9), (2498, 5, 2273.7, 34609, 2679.1), (5741, 4, 4785.3, 763_650, 19266.4)],
    [(10165, 5, 650.6, 1388, 385.4), (2566, 7, 2791.1, 28278, 3234.9), (3821, 5, 2430.5, 160_794, 6491.0)],
];

/// For each rank of the paper's tables, and S1 and S10: the 99th percentiles of Nielsen First, Maximal Edge and Centroid.
const PERCENTILES: [[[u64; 3]; 2]; 3] = [[[23, 2, 1], [21, 6, 1]], [[45, 3, 1], [37, 7, 2]], [[70, 4, 1], [50, 6, 3]]];

/// For each rank, set and algorithm (WR, HDWR, HPWR): the mean and deviation of N_s, N_red and the seconds.
#[rustfmt::skip]
const COSTS: [[[[f64; 6]; 3]; 3]; 3] = [
    [
        [[129.0, 33.1, 2.14, 1.15, 0.05, 0.03], [117.5, 10.4, 1.69, 0.81, 0.04, 0.03], [53.6, 142.4, 1.70, 0.82, 0.011, 0.01]],
        [[203.5, 86.5, 8.45, 5.49, 0.12, 0.13], [124.5, 13.5, 6.54, 3.94, 0.05, 0.03], [64.7, 153.9, 6.54, 3.94, 0.02, 0.01]],
        [[360.2, 267.5, 27.3, 18.5, 0.11, 0.46], [41.2, 29.1, 24.2, 15.0, 0.01, 0.05], [41.1, 29.6, 24.2, 15.0, 0.01, 0.05]],
    ],
    [
        [[734.9, 188.3, 3.24, 1.72, 0.30, 0.20], [552.1, 61.1, 2.42, 1.19, 0.21, 0.12], [140.7, 387.9, 2.43, 1.29, 0.02, 0.06]],
        [[1278.6, 527.5, 17.1, 10.7, 1.01, 0.65], [569.7, 67.5, 11.6, 7.16, 0.36, 0.33], [172.0, 416.0, 11.6, 7.16, 0.04, 0.03]],
        [[2679.7, 2356.5, 57.5, 37.3, 2.03, 8.75], [118.1, 114.8, 45.5, 28.0, 0.08, 0.31], [118.3, 117.1, 45.5, 28.0, 0.07, 0.26]],
    ],
    [
        [[3541.3, 908.2, 4.28, 2.19, 1.45, 1.05], [2601.6, 341.7, 3.29, 1.73, 0.70, 0.41], [316.8, 895.2, 3.29, 1.73, 0.05, 0.06]],
        [[7650.5, 4468.0, 27.1, 17.8, 5.87, 8.81], [2650.5, 342.9, 17.1, 10.8, 1.06, 0.63], [360.7, 904.5, 16.9, 10.6, 0.08, 0.08]],
        [[16319.9, 20284.53, 79.3, 52.6, 5.52, 16.4], [276.5, 539.4, 58.9, 38.6, 0.12, 0.29], [239.2, 324.8, 58.0, 35.6, 0.08, 0.16]],
    ],
];

/// The paper's costs of HPWR on SP in ranks 10, 15 and 20.
const HIGH_RANKS: [(usize, [f64; 6]); 3] = [
    (10, [595.2, 9195.5, 55.5, 37.0, 0.20, 0.58]),
    (15, [671.1, 883.1, 106.1, 55.5, 1.03, 0.59]),
    (20, [736.3, 874.4, 128.4, 61.8, 2.80, 1.41]),
];

pub fn lengths(rank: usize, set: Set) -> Option<Lengths> {
    let (size, min, mean, max, std) = LENGTHS.get(rank.checked_sub(3)?)?[set as usize];
    Some(Lengths { size, min, mean, max, std })
}

pub fn percentiles(rank: usize, set: Set) -> Option<[u64; 3]> {
    PERCENTILES.get(rank.checked_sub(3)?)?.get(set as usize).copied()
}

pub fn costs(rank: usize, set: Set, algorithm: Algorithm) -> Option<Costs> {
    let row = [Algorithm::Wr, Algorithm::Hdwr, Algorithm::Hpwr].iter().position(|&a| a == algorithm)?;
    let figures = match HIGH_RANKS.iter().find(|&&(high, _)| high == rank) {
        Some(&(_, figures)) if (set, algorithm) == (Set::Sp, Algorithm::Hpwr) => figures,
        _ => COSTS.get(rank.checked_sub(3)?)?[set as usize][row],
    };
    let spread = |at: usize| Spread { mean: figures[at], std: figures[at + 1] };
    Some(Costs { steps: spread(0), reductions: spread(2), seconds: spread(4), error_rate: 0.0 })
}
