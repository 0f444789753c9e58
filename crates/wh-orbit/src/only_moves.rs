//! The way from one tuple to another by Whitehead moves alone, with no relabelling.

use fg_core::internal::Kind;
use fg_core::{Automorphism, ExactTuple, Letter, MoveSequence, WhiteheadMove, Word};
use wh_hybrid::Factorization;

use crate::{Equivalence, Error, Orbits};

impl Orbits {
    /// Moves that take one tuple to another in the group of this rank, if there are any.
    ///
    /// The moves generate the automorphisms of determinant 1. If the one that is found has −1, a symmetry mends that.
    #[doc(hidden)]
    pub fn moves_between(
        &self,
        kind: Kind,
        rank: usize,
        from: &[Word],
        to: &[Word],
    ) -> Result<Option<MoveSequence>, Error> {
        let is_exact = kind == Kind::Exact;
        if !is_exact && from.len() == to.len() && from.iter().zip(to).all(|(u, v)| u.is_conjugate_to(v)) {
            return Ok(Some(MoveSequence::default()));
        }
        let answer = if is_exact { self.equivalent_exact(from, to)? } else { self.equivalent(from, to)? };
        let Equivalence::Yes(phi) = answer else { return Ok(None) };
        let phi = phi.with_rank(rank);
        if let Some(moves) = as_moves(&phi)? {
            return Ok(Some(moves));
        }
        for symmetry in if is_exact { self.stabilizer_exact(rank, from)? } else { self.stabilizer(rank, from)? } {
            if let Some(moves) = as_moves(&symmetry.then_within(&phi, self.max_length)?)? {
                return Ok(Some(moves));
            }
        }
        Ok(None)
    }
}

/// Moves whose product is φ, or `None` if its determinant is −1.
fn as_moves(phi: &Automorphism) -> Result<Option<MoveSequence>, Error> {
    let factors = Factorization::of(phi)?;
    let images: Vec<Word> = factors.relabelling().iter().map(|&x| x.into()).collect();
    let (mut images, mut undoing) = (ExactTuple::new(phi.rank(), &images)?, MoveSequence::default());
    // Quarter turns put the generators back in their places, one by one. An inverted one first goes to the next place.
    for generator in 0..phi.rank() {
        let home = Letter::of_generator(generator);
        while let Some(x) = images.words()[generator].get(0).filter(|&x| x != home) {
            let target = match x == home.inverse() {
                false => home,
                true if generator + 1 < phi.rank() => Letter::of_generator(generator + 1),
                true => return Ok(None),
            };
            for m in quarter_turn(x, target) {
                images.apply(&m);
                undoing.push(m);
            }
        }
    }
    let mut moves = undoing.inverse();
    moves.append(factors.moves());
    Ok(Some(moves))
}

/// x ↦ x·y, then y ↦ x⁻¹·y, then x ↦ y·x: their product is x ↦ y, y ↦ x⁻¹.
fn quarter_turn(x: Letter, y: Letter) -> [WhiteheadMove; 3] {
    [(y, x), (x, y.inverse()), (y.inverse(), x.inverse())]
        .map(|(multiplier, letter)| WhiteheadMove::nielsen(multiplier, letter).expect("the generators differ"))
}
