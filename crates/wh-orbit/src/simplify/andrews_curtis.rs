//! Turns a way to the empty presentation into Andrews–Curtis moves alone, in the input's own generators.
//!
//! The way changes the basis, and the moves may not. So it is followed in its own basis, while `basis` says what each of its
//! generators is in the input's. Each relator of the moves stays conjugate to the way's relator, written in the input's basis.
//!
//! A relator x·w that deletes the generator x first clears x from the others, by products. After that it is left alone, and
//! takes the place of x in the basis. So in the end the relators are conjugate to a basis, which Nielsen's moves take to the
//! generators.

use fg_core::internal::{lowers, shortest_conjugates};
use fg_core::{Automorphism, CyclicWord, Letter, TooLong, Word};

use super::history::Change;
use super::product::Product;
use super::steps::{Log, Step, take_step};

struct Translation {
    /// The relators of the way, and the place that each has among those of the moves.
    relators: Vec<Word>,
    places: Vec<usize>,
    basis: Automorphism,
    /// For each relator that has deleted a generator, the word of the basis that it is conjugate to.
    ends: Vec<Word>,
    moves: Log,
}

/// The moves that take the relators to the generators. The changes delete all relators and all generators.
pub(super) fn moves_along(changes: &[Change], relators: &[Word], max_length: usize) -> Result<Vec<Step>, TooLong> {
    let (rank, mut way) = (relators.len(), Log::starting_from(relators, max_length));
    for change in changes {
        if let &Change::Deletion { place, generator, .. } = change {
            clear(generator, place, &mut way)?;
        }
        way.follow(change)?;
    }
    let mut translation = Translation {
        relators: relators.to_vec(),
        places: (0..rank).collect(),
        basis: Automorphism::identity(rank),
        ends: vec![Word::default(); rank],
        moves: Log::starting_from(relators, max_length),
    };
    way.steps.iter().try_for_each(|step| translation.follow(step))?;
    let mut moves = translation.moves;
    for (place, word) in shortest_conjugates(translation.ends, &vec![1; rank]).0.iter().enumerate() {
        moves.conjugate_to(place, word)?;
    }
    reduce_basis(&mut moves)?;
    sort_letters(&mut moves)?;
    Ok(moves.steps)
}

/// Takes the generator out of all relators but the one at this place, which has it just once.
fn clear(generator: usize, place: usize, way: &mut Log) -> Result<(), TooLong> {
    let least_rotation = |word: &Word| CyclicWord::from(word.clone()).least_rotation();
    let occurrences =
        |word: &CyclicWord| Vec::from_iter(word.letters().enumerate().filter(|(_, x)| x.generator() == generator));
    let directions =
        [way.relators[place].clone(), way.relators[place].inverse()].map(|word| occurrences(&least_rotation(&word))[0]);
    for target in (0..way.relators.len()).filter(|&target| target != place) {
        let mut products = Vec::new();
        for (at, x) in occurrences(&least_rotation(&way.relators[target])) {
            let is_inverted = x != directions[0].1;
            products.push(Product {
                target,
                at,
                other: place,
                is_inverted,
                start: directions[usize::from(is_inverted)].0,
            });
        }
        if !products.is_empty() {
            way.follow(&Change::Products(products))?;
        }
    }
    Ok(())
}

impl Translation {
    fn follow(&mut self, step: &Step) -> Result<(), TooLong> {
        let max_length = self.moves.max_length;
        match *step {
            Step::Multiply(r, s) => self.multiply(r, s, false)?,
            Step::Divide(r, s) => self.multiply(r, s, true)?,
            Step::Move(ref m) => {
                self.basis =
                    Automorphism::from_move(self.basis.rank(), &m.inverse()).then_within(&self.basis, max_length)?;
            }
            Step::Eliminate(r, _) => {
                let [end] = self.in_input_basis([self.relators[r].clone()])?;
                self.ends[self.places.remove(r)] = end;
            }
            // The way never inverts, and a presentation of the trivial group with as many relators as generators drops none.
            Step::Conjugate(..) | Step::Invert(_) | Step::Drop(_) => {}
        }
        take_step(step, &mut self.relators, max_length)
    }

    /// The way multiplies u by v. If the relator of the moves is g⁻¹·u·g, then it is multiplied by g⁻¹·v·g.
    fn multiply(&mut self, r: usize, s: usize, is_inverse: bool) -> Result<(), TooLong> {
        let [u, v] = self.in_input_basis([self.relators[r].clone(), self.relators[s].clone()])?;
        let (target, v) = (self.places[r], if is_inverse { v.inverse() } else { v });
        self.moves.reduce_cyclically(target)?;
        let g = u.conjugator_to(&self.moves.relators[target]).expect("the relators stay conjugate");
        self.moves.multiply_by(target, &v.conjugated_by(&g), self.places[s], is_inverse)
    }

    fn in_input_basis<const N: usize>(&self, mut words: [Word; N]) -> Result<[Word; N], TooLong> {
        self.basis.apply_within(&mut words, self.moves.max_length)?;
        Ok(words)
    }
}

/// Nielsen reduction, which takes relators that are a basis to single letters.
fn reduce_basis(moves: &mut Log) -> Result<(), TooLong> {
    let rank = moves.relators.len();
    while moves.relators.iter().any(|word| word.len() > 1) {
        // A relator is multiplied on its left by inverting it first. Two inversions in a row cancel in the list.
        for r in (0..rank).flat_map(|r| [r, r]) {
            for s in (0..rank).filter(|&s| s != r) {
                while lowers(&moves.relators[r], &moves.relators[s]) {
                    moves.take(Step::Multiply(r, s))?;
                }
                while lowers(&moves.relators[r], &moves.relators[s].inverse()) {
                    moves.take(Step::Divide(r, s))?;
                }
            }
            moves.take(Step::Invert(r))?;
        }
    }
    Ok(())
}

/// Takes relators that are distinct letters to the generators in their order.
fn sort_letters(moves: &mut Log) -> Result<(), TooLong> {
    for r in 0..moves.relators.len() {
        if let Some(s) = (r + 1..moves.relators.len()).find(|&s| moves.relators[s].rank() == r + 1) {
            // x, y becomes xy, y and xy, x⁻¹ and xyx⁻¹, x⁻¹.
            for step in [Step::Multiply(r, s), Step::Divide(s, r), Step::Multiply(r, s)] {
                moves.take(step)?;
            }
            moves.reduce_cyclically(r)?;
        }
        if moves.relators[r].get(0).is_some_and(Letter::is_inverse) {
            moves.take(Step::Invert(r))?;
        }
    }
    Ok(())
}
