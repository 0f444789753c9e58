//! The breadth-first search over level moves, for whatever Whitehead moves act on.
//!
//! A *level* move keeps the length of a minimal tuple, or the size of a minimal core. Two minimal forms are in one orbit
//! exactly when level moves and a relabelling join them (Whitehead, 1936; Gersten, 1984). So the search knows a form only
//! by its *normal form*, which is the same for all its relabellings, and stores that as a *key* of a few bytes.

mod keys;
mod meeting;
pub mod numbers;

use std::ops::ControlFlow;

use fg_core::{Letter, WhiteheadMove};

pub use meeting::{Meeting, Route, meet};

use crate::meter::{Halt, Meter};
use keys::Keys;

/// What the search keeps for a form besides its key: its origin and its entry in a table, with their room to grow.
const BYTES_PER_FORM: usize = 40;

/// A normal form, and how to get it from the form that it was found for.
#[derive(Clone, Default)]
pub struct Normal {
    /// The normal form as bytes. All the keys of one orbit are equally long.
    pub key: Vec<u8>,
    /// The letters that have the names a, b, … in the normal form, in that order.
    pub labelling: Vec<Letter>,
}

/// One kind of minimal forms, such as tuples of words or cores of subgroups.
pub trait Forms {
    /// A form, together with what its level moves are found from.
    type Form: Default;

    /// Makes `form` the normal form that has this key.
    fn unpack(&self, key: &[u8], form: &mut Self::Form);

    /// How many steps it takes to find the form's level moves.
    fn steps_to_find_moves(form: &Self::Form) -> usize;

    /// Visits the form's level moves, always in the same order, until `visit` breaks.
    fn level_moves<B>(form: &Self::Form, visit: impl FnMut(WhiteheadMove) -> ControlFlow<B>) -> ControlFlow<B>;

    /// The normal form of the form's image under a level move. The work is charged to the meter.
    fn image(&mut self, form: &Self::Form, level_move: &WhiteheadMove, meter: &mut Meter<'_>) -> Result<&Normal, Halt>;
}

/// The forms of one orbit that have been found so far. They are numbered from 0, in that order.
pub struct Search<F: Forms> {
    forms: F,
    keys: Keys,
    origins: Vec<Origin>,
    /// The forms before this one have had all their moves tried.
    expanded: usize,
    /// The form whose moves are being tried. It keeps its memory from one form to the next.
    current: F::Form,
}

/// How a form was first reached: from the form `parent`, by its level move with this place in their order.
#[derive(Clone, Copy, Default)]
struct Origin {
    parent: u32,
    place_of_move: u32,
}

/// A level move that the search has just tried.
pub struct Step<'a> {
    /// The move, in the letters of the normal form that it starts from.
    pub level_move: &'a WhiteheadMove,
    /// The normal form of the image.
    pub normal: &'a Normal,
    /// The image's number in the search.
    pub number: usize,
    /// Whether the search had not met the image before.
    pub is_new: bool,
}

impl<F: Forms> Search<F> {
    /// A search that has yet to be [started](Self::start).
    pub fn new(forms: F) -> Self {
        Self { forms, keys: Keys::default(), origins: Vec::new(), expanded: 0, current: F::Form::default() }
    }

    /// Forgets all forms, and starts from the normal form with this key.
    pub fn start(&mut self, key: &[u8]) {
        self.keys.start(key);
        self.origins.clear();
        self.origins.push(Origin::default());
        self.expanded = 0;
    }

    /// How many forms have been found.
    pub fn count(&self) -> usize {
        self.origins.len()
    }

    /// The key of the form with this number.
    pub fn key(&self, number: usize) -> &[u8] {
        self.keys.get(number)
    }

    /// The number of the form whose moves are tried next, or `None` once every form of the orbit has been found.
    pub fn next_to_expand(&self) -> Option<usize> {
        (self.expanded < self.count()).then_some(self.expanded)
    }

    /// Tries the level moves of the next form, and shows each to `visit`. Returns whether `visit` has broken off, after
    /// which the search is not to be expanded again.
    pub fn expand(
        &mut self,
        meter: &mut Meter<'_>,
        mut visit: impl FnMut(Step<'_>, &mut Meter<'_>) -> Result<ControlFlow<()>, Halt>,
    ) -> Result<bool, Halt> {
        let Some(parent) = self.next_to_expand() else { return Ok(false) };
        self.expanded += 1;
        self.forms.unpack(self.keys.get(parent), &mut self.current);
        // The moves of the first form cost what minimizing it did.
        if parent > 0 {
            meter.take_steps(F::steps_to_find_moves(&self.current))?;
        }
        let mut origin = Origin { parent: parent as u32, place_of_move: 0 };
        let mut try_move = |level_move: WhiteheadMove| {
            let normal = self.forms.image(&self.current, &level_move, meter)?;
            let known = self.keys.number_of(&normal.key);
            if known.is_none() {
                meter.keep(normal.key.len() + BYTES_PER_FORM)?;
                self.keys.push(&normal.key)?;
                self.origins.push(origin);
            }
            origin.place_of_move = origin.place_of_move.checked_add(1).ok_or(Halt::OutOfMemory)?;
            let number = known.unwrap_or(self.origins.len() - 1);
            visit(Step { level_move: &level_move, normal, number, is_new: known.is_none() }, meter)
        };
        let end = F::level_moves(&self.current, |level_move| match try_move(level_move) {
            Ok(ControlFlow::Continue(())) => ControlFlow::Continue(()),
            Ok(ControlFlow::Break(())) => ControlFlow::Break(Ok(true)),
            Err(halt) => ControlFlow::Break(Err(halt)),
        });
        end.break_value().unwrap_or(Ok(false))
    }

    /// Finds all the forms of the orbit, and returns their keys.
    pub fn all_keys(&mut self, meter: &mut Meter<'_>) -> Result<impl Iterator<Item = &[u8]> + use<'_, F>, Halt> {
        while self.next_to_expand().is_some() {
            self.expand(meter, |_, _| Ok(ControlFlow::Continue(())))?;
        }
        Ok((0..self.count()).map(|number| self.key(number)))
    }
}
