//! The level moves that join two factors, or have a generator that does not occur. They fix the minimal words.

use fg_core::internal::Kind;
use fg_core::{Automorphism, Letter, WhiteheadMove};

use crate::factors::Factor;
use crate::meter::{Halt, Meter};

/// Enough of the free moves to generate them all, together with the [`relabellings`]. Each is paid for as the
/// automorphism that it will become.
pub(super) fn moves(
    kind: Kind,
    factors: &[Factor],
    rank: usize,
    meter: &mut Meter<'_>,
) -> Result<Vec<WhiteheadMove>, Halt> {
    let (factor_of, unused) = (factor_of_each(factors, rank), unused_letters(factors, rank));
    let used: Vec<Letter> =
        (0..rank).map(Letter::of_generator).filter(|x| factor_of[x.generator()].is_some()).collect();
    let mut moves = Vec::new();
    let mut add_move = |a: Letter, set: &[Letter]| {
        moves.push(WhiteheadMove::new(a, set.iter().copied()).expect("the set does not have a⁻¹"));
        meter.pay(rank)
    };

    // An unused generator may be multiplied by anything. By the relabellings, the first stands for them all.
    if let Some(&c) = unused.first() {
        for &a in used.iter().chain(unused.get(1)) {
            add_move(a, &[c])?;
        }
    }
    // A factor of conjugacy classes may be conjugated by anything.
    if kind == Kind::Cyclic {
        for (number, factor) in factors.iter().enumerate() {
            let generators = factor.generators.iter().map(|&generator| Letter::of_generator(generator));
            let letters: Vec<Letter> = generators.flat_map(|x| [x, x.inverse()]).collect();
            let outside = used.iter().filter(|a| factor_of[a.generator()] != Some(number));
            // Conjugating the first by an unused generator is an inner automorphism times moves that are here.
            for &a in outside.chain(unused.first().filter(|_| number > 0)) {
                add_move(a, &letters)?;
            }
        }
    }
    Ok(moves)
}

/// For each generator the number of its factor, if it occurs.
fn factor_of_each(factors: &[Factor], rank: usize) -> Vec<Option<usize>> {
    let mut factor_of = vec![None; rank];
    for (number, factor) in factors.iter().enumerate() {
        for &generator in &factor.generators {
            factor_of[generator] = Some(number);
        }
    }
    factor_of
}

fn unused_letters(factors: &[Factor], rank: usize) -> Vec<Letter> {
    let used: Vec<Letter> = factors.iter().flat_map(Factor::letters).collect();
    Letter::completing(&used, rank).split_off(used.len())
}

/// Generators of the relabellings of the unused generators: invert the first, swap the first two, and shift them all.
pub(super) fn relabellings(factors: &[Factor], rank: usize) -> Vec<Automorphism> {
    let unused = &unused_letters(factors, rank)[..];
    let sending_to = |images: &[Letter]| {
        let mut letters: Vec<Letter> = (0..rank).map(Letter::of_generator).collect();
        for (x, &image) in unused.iter().zip(images) {
            letters[x.generator()] = image;
        }
        Automorphism::relabelling(&letters).expect("the letters are permuted")
    };
    match unused {
        [] => Vec::new(),
        [c] => vec![sending_to(&[c.inverse()])],
        [c, d, ..] => {
            let shifted = [&unused[1..], &[*c]].concat();
            vec![sending_to(&[c.inverse()]), sending_to(&[*d, *c]), sending_to(&shifted)]
        }
    }
}
