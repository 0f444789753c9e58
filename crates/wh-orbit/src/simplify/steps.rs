//! The elementary steps between presentations, and a list of them that is kept short as it grows.

use fg_core::internal::reserve;
use fg_core::{CyclicWord, Letter, Notation, TooLong, WhiteheadMove, Word};
use wh_hybrid::internal::Field;

use super::history::replace;

/// A step that changes a presentation, and keeps its group. The first three kinds are the Andrews–Curtis moves.
///
/// A relator is given by its place at that step, counted from 0. Generators keep their letters.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The relator r becomes r⁻¹.
    Invert(usize),
    /// The relator r becomes w⁻¹·r·w, for this word w.
    Conjugate(usize, Word),
    /// The first relator r becomes r·s, where s is the second.
    Multiply(usize, usize),
    /// The first relator r becomes r·s⁻¹, where s is the second.
    Divide(usize, usize),
    /// The move acts on all the relators, which are cyclically reduced before and after.
    Move(WhiteheadMove),
    /// The relator is solved for this generator, which occurs just once in it. Both go, and the other relators are
    /// cyclically reduced.
    Eliminate(usize, Letter),
    /// The relator is the identity, and goes.
    Drop(usize),
}

/// The step as JSON has it, with its relators counted from 1.
pub fn step_record<'a>(step: &'a Step, notation: &'a Notation) -> Field<'a> {
    let number = |place: &usize| Field::from(place + 1);
    Field::Record(match step {
        Step::Invert(r) => vec![("invert", number(r))],
        Step::Conjugate(r, w) => vec![("conjugate", number(r)), ("by", Field::Word(notation, w))],
        Step::Multiply(r, s) => vec![("multiply", number(r)), ("by", number(s))],
        Step::Divide(r, s) => vec![("multiply", number(r)), ("by", Field::Integer(-1 - *s as i64))],
        Step::Move(m) => vec![("move", Field::of_move(notation, m))],
        Step::Eliminate(r, x) => vec![("eliminate", Field::Letter(notation, *x)), ("by", number(r))],
        Step::Drop(r) => vec![("drop", number(r))],
    })
}

impl Step {
    /// The step in words, with its relators counted from 1, as in `multiply 1 by -2`.
    pub fn describe(&self, notation: &Notation) -> String {
        match self {
            Self::Invert(r) => format!("invert {}", r + 1),
            Self::Conjugate(r, w) => format!("conjugate {} by {}", r + 1, notation.format_word(w)),
            Self::Multiply(r, s) => format!("multiply {} by {}", r + 1, s + 1),
            Self::Divide(r, s) => format!("multiply {} by -{}", r + 1, s + 1),
            Self::Move(m) => format!("move {}", notation.format_move(m)),
            Self::Eliminate(r, x) => format!("eliminate {} by {}", notation.format_letter(*x), r + 1),
            Self::Drop(r) => format!("drop {}", r + 1),
        }
    }
}

/// Takes a step that is allowed for these relators, unless they get more than `max_length` letters.
pub fn take_step(step: &Step, relators: &mut Vec<Word>, max_length: usize) -> Result<(), TooLong> {
    match step {
        &Step::Invert(r) => relators[r] = relators[r].inverse(),
        Step::Conjugate(r, w) => relators[*r] = relators[*r].conjugated_by(w),
        &Step::Multiply(r, s) => relators[r] = &relators[r] * &relators[s],
        &Step::Divide(r, s) => relators[r] = &relators[r] * &relators[s].inverse(),
        Step::Move(m) => {
            reduce_cyclically(relators);
            relators.iter_mut().for_each(|relator| relator.apply(m));
            reduce_cyclically(relators);
        }
        &Step::Eliminate(r, x) => {
            let solved = relators.remove(r);
            let (position, lone) =
                solved.letters().enumerate().find(|(_, y)| y.generator() == x.generator()).expect("it occurs");
            let rest = solved.subword(position + 1..solved.len()) * solved.subword(0..position);
            replace(relators, x.generator(), &if lone.is_inverse() { rest } else { rest.inverse() }, max_length)?;
            reduce_cyclically(relators);
        }
        &Step::Drop(r) => drop(relators.remove(r)),
    }
    if relators.iter().map(Word::len).sum::<usize>() > max_length { Err(TooLong::past(max_length)) } else { Ok(()) }
}

fn reduce_cyclically(relators: &mut [Word]) {
    for relator in relators {
        *relator = CyclicWord::from(std::mem::take(relator)).into();
    }
}

/// Steps, with the relators that they have led to.
pub(super) struct Log {
    pub steps: Vec<Step>,
    pub relators: Vec<Word>,
    pub max_length: usize,
    /// A step counts as one letter towards the limit, and its word by its length.
    letters: usize,
}

impl Log {
    pub fn starting_from(relators: &[Word], max_length: usize) -> Self {
        Self { steps: Vec::new(), relators: relators.to_vec(), max_length, letters: 0 }
    }

    /// Takes the step. It is merged with the last one if it can be.
    pub fn take(&mut self, step: Step) -> Result<(), TooLong> {
        self.letters += 1 + if let Step::Conjugate(_, w) = &step { w.len() } else { 0 };
        if self.letters > self.max_length {
            return Err(TooLong::past(self.max_length));
        }
        take_step(&step, &mut self.relators, self.max_length)?;
        match (self.steps.last_mut(), step) {
            (_, Step::Conjugate(_, w)) if w.is_empty() => {}
            (Some(Step::Conjugate(last, earlier)), Step::Conjugate(r, w)) if *last == r => {
                *earlier *= &w;
                if earlier.is_empty() {
                    self.steps.pop();
                }
            }
            (Some(last), step) if undoes(&step, last) => drop(self.steps.pop()),
            (_, step) => {
                reserve(&mut self.steps, 1);
                self.steps.push(step);
            }
        }
        Ok(())
    }

    /// Conjugates a relator to a word that is conjugate to it.
    pub fn conjugate_to(&mut self, place: usize, word: &Word) -> Result<(), TooLong> {
        if self.relators[place] == *word {
            return Ok(());
        }
        let conjugator =
            self.relators[place].conjugator_to(word).expect("the history knows each relator up to conjugacy");
        self.take(Step::Conjugate(place, conjugator))
    }

    /// Multiplies a relator by a word that is conjugate to another relator, or to its inverse if it `is_inverse`.
    pub fn multiply_by(&mut self, target: usize, word: &Word, other: usize, is_inverse: bool) -> Result<(), TooLong> {
        self.conjugate_to(other, &if is_inverse { word.inverse() } else { word.clone() })?;
        self.take(if is_inverse { Step::Divide(target, other) } else { Step::Multiply(target, other) })
    }
}

fn undoes(step: &Step, last: &Step) -> bool {
    match *step {
        Step::Invert(r) => *last == Step::Invert(r),
        Step::Multiply(r, s) => *last == Step::Divide(r, s),
        Step::Divide(r, s) => *last == Step::Multiply(r, s),
        _ => false,
    }
}
