//! The whole mathematics of checking the steps between two presentations. It uses nothing but the standard library.
//!
//! Each step is a Tietze transformation, or an automorphism of the free group, so it keeps the group.

use super::replay::Move;
use super::words::{Letter, Word, cyclically_reduced, length};

/// A step, with its relators numbered from 1. To multiply by −j is to multiply by the inverse of the relator j.
pub enum Step {
    Invert(i64),
    Conjugate(i64, Word),
    Multiply(i64, i64),
    Move(Move),
    Eliminate(Letter, i64),
    Drop(i64),
}

/// Why a step was not taken.
pub enum Refusal {
    NotAllowed(&'static str),
    PastTheLimit,
    NoMemory,
}

pub struct Presentation {
    /// Positive letters, ascending.
    pub generators: Vec<Letter>,
    pub relators: Vec<Word>,
    /// The most letters that the relators may have, before those of a step cancel.
    pub max_length: u64,
}

impl Presentation {
    pub fn take(&mut self, step: &Step) -> Result<(), Refusal> {
        match *step {
            Step::Invert(i) => {
                let place = self.place(i)?;
                self.relators[place] = inverse(&self.relators[place]);
            }
            Step::Conjugate(i, ref w) => {
                let place = self.place(i)?;
                self.check_letters(w)?;
                self.relators[place] = self.product(place, [&inverse(w)[..], &self.relators[place], w].into_iter())?;
            }
            Step::Multiply(i, j) => {
                let (place, other) = (self.place(i)?, self.place(j.saturating_abs())?);
                require(place != other, "a relator is multiplied by itself")?;
                let factor = if j > 0 { self.relators[other].clone() } else { inverse(&self.relators[other]) };
                self.relators[place] = self.product(place, [&self.relators[place][..], &factor].into_iter())?;
            }
            Step::Move(ref m) => self.apply_move(m)?,
            Step::Eliminate(x, i) => self.eliminate(x, self.place(i)?)?,
            Step::Drop(i) => {
                require(self.relators.remove(self.place(i)?).is_empty(), "the relator is not the identity")?
            }
        }
        Ok(())
    }

    fn apply_move(&mut self, m: &Move) -> Result<(), Refusal> {
        self.check_letters(&m.set)?;
        require(m.is_whitehead_move(), "it is no Whitehead move")?;
        let mut power = self.with_room(0, m.power.into())?;
        power.resize(m.power as usize, m.multiplier);
        let inverse_power = inverse(&power);
        let is_moved = |x: Letter| x.abs() != m.multiplier.abs() && m.contains(x);
        for place in 0..self.relators.len() {
            let pieces = cyclically_reduced(&self.relators[place]).chunks(1).flat_map(|x| {
                [
                    if is_moved(-x[0]) { &inverse_power[..] } else { &[] },
                    x,
                    if is_moved(x[0]) { &power[..] } else { &[] },
                ]
            });
            self.relators[place] = cyclically_reduced(&self.product(place, pieces)?).to_vec();
        }
        Ok(())
    }

    /// If the relator is u·x·v, then x is (v·u)⁻¹.
    fn eliminate(&mut self, generator: Letter, place: usize) -> Result<(), Refusal> {
        let relator = self.relators.remove(place);
        let positions: Vec<usize> =
            (0..relator.len()).filter(|&position| relator[position].abs() == generator).collect();
        let [position] = positions[..] else {
            return Err(Refusal::NotAllowed("the generator does not occur just once in the relator"));
        };
        let (x, rest) = (relator[position], [&relator[position + 1..], &relator[..position]].concat());
        let image = inverse(&rest);
        for place in 0..self.relators.len() {
            let pieces = self.relators[place].chunks(1).map(|y| match y[0] {
                letter if letter == x => &image[..],
                letter if letter == -x => &rest[..],
                _ => y,
            });
            self.relators[place] = cyclically_reduced(&self.product(place, pieces)?).to_vec();
        }
        self.generators.retain(|&other| other != generator);
        Ok(())
    }

    fn place(&self, number: i64) -> Result<usize, Refusal> {
        require((1..=self.relators.len() as i64).contains(&number), "there is no relator with that number")?;
        Ok(number as usize - 1)
    }

    fn check_letters(&self, letters: &[Letter]) -> Result<(), Refusal> {
        require(
            letters.iter().all(|x| self.generators.binary_search(&x.abs()).is_ok()),
            "it has a generator that is gone",
        )
    }

    /// The freely reduced product of the pieces, which is to replace the relator at this place.
    fn product<'a>(&self, place: usize, pieces: impl Iterator<Item = &'a [Letter]> + Clone) -> Result<Word, Refusal> {
        let others = length(&self.relators) - self.relators[place].len() as u64;
        let mut word = self.with_room(others, pieces.clone().map(|piece| piece.len() as u64).sum())?;
        for &x in pieces.flatten() {
            if word.pop_if(|last| *last == -x).is_none() {
                word.push(x);
            }
        }
        Ok(word)
    }

    /// An empty word with room for so many letters, if they fit beside the `others`. Its copies must fit the memory too.
    fn with_room(&self, others: u64, letters: u64) -> Result<Word, Refusal> {
        if others.saturating_add(letters) > self.max_length {
            return Err(Refusal::PastTheLimit);
        }
        Word::new().try_reserve_exact((letters as usize).saturating_mul(3)).map_err(|_| Refusal::NoMemory)?;
        Ok(Word::with_capacity(letters as usize))
    }
}

fn require(holds: bool, otherwise: &'static str) -> Result<(), Refusal> {
    if holds { Ok(()) } else { Err(Refusal::NotAllowed(otherwise)) }
}

fn inverse(word: &[Letter]) -> Word {
    word.iter().rev().map(|x| -x).collect()
}
