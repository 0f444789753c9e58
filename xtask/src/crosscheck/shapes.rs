//! Draws problems of every shape that has a code path of its own.

use fg_core::{CyclicTuple, Letter, Sampler, WhiteheadMove, Word};

type Shape = fn(&mut Sampler) -> CyclicTuple;

/// Problem i has the first shape whose period divides i less the shape's place here. So a costly shape is rare, and
/// yet the first few problems have all the shapes.
const SHAPES: [(u64, Shape); 13] = [
    (500_009, long_and_repetitive),
    (100_003, around_the_sampling_threshold),
    (30_011, around_the_limit_of_the_table),
    (5003, twisted_about_a_curve),
    (3001, with_a_long_multiplier),
    (1009, around_the_blocks),
    (809, of_high_rank),
    (101, with_high_powers),
    (53, around_the_vector_widths),
    (47, short_relators),
    (43, tuple_around_the_limits),
    (17, around_the_planes_of_bits),
    (7, short_tuple),
];

pub fn draw(seed: u64, number: u64) -> CyclicTuple {
    let sampler = &mut Sampler::with_stream(seed, number);
    for (place, (period, shape)) in (0..).zip(SHAPES) {
        if number % period == place % period {
            return shape(sampler);
        }
    }
    short_word(sampler)
}

fn short_word(sampler: &mut Sampler) -> CyclicTuple {
    let rank = pick(sampler, &[1, 2, 2, 3, 3, 3, 4, 4, 5, 5, 6, 8, 9]);
    let (length, moves) = (sampler.below(16), sampler.below(3));
    let word = random(sampler, rank, length);
    disguised(sampler, vec![word], rank, moves)
}

/// Some of the words are equal, powers or the identity, and some generators do not occur.
fn short_tuple(sampler: &mut Sampler) -> CyclicTuple {
    let used = 1 + sampler.below(5);
    let mut words: Vec<Word> = Vec::new();
    for _ in 0..1 + sampler.below(4) {
        let length = sampler.below(7);
        let word = match words.last() {
            Some(last) if sampler.below(8) == 0 => last.clone(),
            _ => random(sampler, used, length),
        };
        words.push(power(&word, pick(sampler, &[1, 1, 1, 2, 3])));
    }
    let (moves, unused) = (sampler.below(3), sampler.below(3));
    disguised(sampler, words, used, moves).with_rank(used + unused)
}

/// Many relators of a few letters, whose graph is sparse.
fn short_relators(sampler: &mut Sampler) -> CyclicTuple {
    let (rank, mut words) = (4 + sampler.below(30), Vec::new());
    for _ in 0..rank - sampler.below(3) {
        let length = 2 + sampler.below(6);
        words.push(random(sampler, rank, length));
    }
    disguised(sampler, words, rank, 0)
}

/// Two to five words that are together about as long as the stack takes, and each of which may fill a vector or not.
fn tuple_around_the_limits(sampler: &mut Sampler) -> CyclicTuple {
    let (rank, mut words) = (2 + sampler.below(4), Vec::new());
    for _ in 0..2 + sampler.below(4) {
        let length = pick(sampler, &[1, 14, 31, 47, 63, 84]) + sampler.below(3);
        words.push(random(sampler, rank, length));
    }
    let moves = sampler.below(2);
    disguised(sampler, words, rank, moves)
}

/// One word of rank 2 or two, which together may fill half a plane of bits, or all of it, or more.
fn around_the_planes_of_bits(sampler: &mut Sampler) -> CyclicTuple {
    let mut words = Vec::new();
    for _ in 0..1 + sampler.below(2) {
        let length = pick(sampler, &[1, 4, 10, 22, 30, 62]) + sampler.below(4);
        words.push(random(sampler, 2, length));
    }
    let moves = sampler.below(4);
    disguised(sampler, words, 2, moves)
}

fn around_the_vector_widths(sampler: &mut Sampler) -> CyclicTuple {
    let rank = pick(sampler, &[2, 3, 4, 5, 6, 7, 8, 9, 12]);
    let length = pick(sampler, &[16, 32, 64, 96, 128, 256]);
    near_length(sampler, rank, length)
}

fn around_the_blocks(sampler: &mut Sampler) -> CyclicTuple {
    let (rank, length) = (2 + sampler.below(8), pick(sampler, &[1984, 2048, 2080, 4096]));
    near_length(sampler, rank, length)
}

/// The table of cuts has 16 bits for a weight.
fn around_the_limit_of_the_table(sampler: &mut Sampler) -> CyclicTuple {
    let rank = 2 + sampler.below(4);
    near_length(sampler, rank, 1 << 15)
}

fn around_the_sampling_threshold(sampler: &mut Sampler) -> CyclicTuple {
    let rank = pick(sampler, &[2, 3, 5, 6, 9, 33, 65, 128, 129]);
    let length = pick(sampler, &[1 << 17, 1 << 17, 3 << 16]);
    near_length(sampler, rank, length)
}

/// The image of a short word, so long that it is shortened piece by piece.
fn long_and_repetitive(sampler: &mut Sampler) -> CyclicTuple {
    let (rank, length) = (pick(sampler, &[3, 4, 5, 8]), 1 + sampler.below(20));
    let mut words = CyclicTuple::from(random(sampler, rank, length)).with_rank(rank);
    while words.length() < 1 << 20 {
        words.apply(&sampler.whitehead_move(rank).expect("there are moves in this rank"));
    }
    words
}

fn of_high_rank(sampler: &mut Sampler) -> CyclicTuple {
    let rank = pick(sampler, &[12, 16, 20, 28, 32, 32, 64, 128]) - 1 + sampler.below(3);
    let mut words = Vec::new();
    for _ in 0..1 + sampler.below(2) {
        let length = sampler.below(rank + 20);
        words.push(random(sampler, rank, length));
    }
    let moves = sampler.below(3);
    disguised(sampler, words, rank, moves)
}

fn with_high_powers(sampler: &mut Sampler) -> CyclicTuple {
    let mut words = short_word(sampler);
    for _ in 0..1 + sampler.below(2) {
        let exponent = 1 + sampler.below(24);
        if let Some(m) = sampler.whitehead_move(words.rank()).and_then(|m| m.with_power(exponent).ok()) {
            words.apply(&m);
        }
    }
    words
}

/// Multiplies by a high power of a short word, so that the moves back have a period.
fn twisted_about_a_curve(sampler: &mut Sampler) -> CyclicTuple {
    let (length, exponent) = (2 + sampler.below(5), 10 + sampler.below(150));
    let curve = random(sampler, 2, length);
    multiplied_by(sampler, &power(&curve, exponent))
}

fn with_a_long_multiplier(sampler: &mut Sampler) -> CyclicTuple {
    let length = 20 + sampler.below(500);
    let multiplier = random(sampler, 2, length);
    multiplied_by(sampler, &multiplier)
}

/// Short words, in which the later generators are multiplied on either side by u, a word in the first two.
fn multiplied_by(sampler: &mut Sampler, u: &Word) -> CyclicTuple {
    let rank = pick(sampler, &[3, 3, 4, 4, 5, 6, 9, 33, 65]);
    let mut words = Vec::new();
    for _ in 0..1 + sampler.below(2) {
        let length = 1 + sampler.below(8);
        words.push(random(sampler, rank, length));
    }
    let set: Vec<Letter> = Letter::all(rank).skip(4).filter(|_| sampler.below(2) == 0).collect();
    let mut words = CyclicTuple::from_iter(words);
    for a in u.letters() {
        words.apply(&WhiteheadMove::new(a, set.iter().copied()).expect("the set has no letter of u"));
    }
    let moves = sampler.below(3);
    disguised(sampler, words.words().iter().map(|word| word.as_ref().clone()).collect(), rank, moves)
}

/// A word within two letters of this length, before or after a disguise.
fn near_length(sampler: &mut Sampler, rank: usize, length: usize) -> CyclicTuple {
    let length = length - 2 + sampler.below(5);
    let word = random(sampler, rank, length);
    let moves = sampler.below(3);
    let longer = disguised(sampler, vec![word], rank, moves);
    if sampler.below(2) == 0 {
        return longer;
    }
    let word = &longer.words()[0];
    CyclicTuple::from(word.subword(0..length.min(word.len()))).with_rank(rank)
}

fn disguised(sampler: &mut Sampler, words: Vec<Word>, rank: usize, moves: usize) -> CyclicTuple {
    let mut tuple = CyclicTuple::from_iter(words).with_rank(rank);
    for _ in 0..moves {
        if let Some(m) = sampler.whitehead_move(rank) {
            tuple.apply(&m);
        }
    }
    tuple
}

fn random(sampler: &mut Sampler, rank: usize, length: usize) -> Word {
    sampler.cyclic_word(rank, length).into()
}

fn power(word: &Word, exponent: usize) -> Word {
    word.letters().cycle().take(exponent * word.len()).collect()
}

fn pick(sampler: &mut Sampler, choices: &[usize]) -> usize {
    choices[sampler.below(choices.len())]
}
