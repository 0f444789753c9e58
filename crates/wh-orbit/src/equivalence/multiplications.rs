//! Automorphisms that multiply one generator by words in the others.
//!
//! Cutting and pasting a surface of rank n takes about n of them, where it would take n² Whitehead moves.

use fg_core::{Automorphism, Letter, Word};

use crate::meter::{Halt, Meter};

/// Multiplying out may copy this many letters for nothing.
const FREE_LETTERS: usize = 1 << 26;

/// Copying this many further letters costs one unit of the budget.
const LETTERS_PER_UNIT: usize = 4096;

/// The automorphism x ↦ L·x·R, where L and R do not have x.
struct Multiplication {
    generator: usize,
    left: Word,
    right: Word,
}

/// A product of multiplications, in the order in which they are applied.
#[derive(Default)]
pub(super) struct Multiplications {
    steps: Vec<Multiplication>,
    /// How many letters of the steps the meter has not been told of.
    unpaid: usize,
}

impl Multiplications {
    /// Goes on with x ↦ x·U.
    pub fn multiply(&mut self, x: Letter, u: &[Letter]) {
        self.push(Word::default(), x, u.iter().copied().collect());
    }

    /// Goes on with x ↦ U⁻¹·x·U.
    pub fn conjugate(&mut self, x: Letter, u: &[Letter]) {
        let u: Word = u.iter().copied().collect();
        self.push(u.inverse(), x, u);
    }

    fn push(&mut self, left: Word, x: Letter, right: Word) {
        self.unpaid += left.len() + right.len();
        let (left, right) = if x.is_inverse() { (right.inverse(), left.inverse()) } else { (left, right) };
        self.steps.push(Multiplication { generator: x.generator(), left, right });
    }

    /// Pays for the memory of the steps since the last payment.
    pub fn pay(&mut self, meter: &mut Meter<'_>) -> Result<(), Halt> {
        meter.check_stop()?;
        meter.keep(size_of::<Letter>() * std::mem::take(&mut self.unpaid))
    }

    /// The inverse product.
    pub fn inverse(self) -> Self {
        let undo =
            |step: Multiplication| Multiplication { left: step.left.inverse(), right: step.right.inverse(), ..step };
        Self { steps: self.steps.into_iter().rev().map(undo).collect(), unpaid: self.unpaid }
    }

    /// The product, as an automorphism of the group of this rank.
    ///
    /// It is built from the last step to the first, since a step in front changes the image of one generator alone.
    pub fn product(&self, rank: usize, meter: &mut Meter<'_>) -> Result<Automorphism, Halt> {
        let mut images: Vec<Word> = Letter::all(rank).map(Word::from).collect();
        let mut copies = Copies::default();
        for step in self.steps.iter().rev() {
            let x = Letter::of_generator(step.generator);
            let letters = || step.left.letters().chain([x]).chain(step.right.letters());
            copies.pay(letters().map(|y| images[y.index()].len()).sum(), meter)?;
            let mut image = Word::default();
            for y in letters() {
                image *= &images[y.index()];
            }
            meter.keep(2 * size_of::<Letter>() * image.len().saturating_sub(images[x.index()].len()))?;
            images[x.inverse().index()] = image.inverse();
            images[x.index()] = image.clone();
        }
        Ok(Automorphism::from_basis(images.into_iter().step_by(2).collect()))
    }
}

/// Counts the letters that a substitution copies.
#[derive(Default)]
pub(super) struct Copies(usize);

impl Copies {
    /// Pays for replacing each letter of the words by its image.
    pub fn pay_for_images(&mut self, words: &[Word], map: &Automorphism, meter: &mut Meter<'_>) -> Result<(), Halt> {
        let length_of_image = |x: Letter| map.images().get(x.generator()).map_or(1, Word::len);
        self.pay(words.iter().flat_map(Word::letters).map(length_of_image).sum(), meter)
    }

    /// Pays for copying this many further letters.
    pub fn pay(&mut self, letters: usize, meter: &mut Meter<'_>) -> Result<(), Halt> {
        let units = |letters: usize| letters.saturating_sub(FREE_LETTERS) / LETTERS_PER_UNIT;
        let before = units(self.0);
        self.0 = self.0.saturating_add(letters);
        meter.pay(units(self.0) - before)
    }
}

/// The inverse of a stretch of letters.
pub(super) fn inverse(letters: &[Letter]) -> Vec<Letter> {
    letters.iter().rev().map(|x| x.inverse()).collect()
}
