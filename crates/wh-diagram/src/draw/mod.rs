//! Draws a diagram as SVG: a pair of discs for each generator, and the arcs between them.

mod caption;
mod layout;
mod packing;
mod panel;
mod picture;
mod springs;

use std::sync::atomic::Ordering;

use fg_core::Notation;
use fg_core::internal::has_room;

use crate::{Decision, Error};
use picture::Picture;

/// A picture with curves through more handles than this could not be read.
const MOST_GENERATORS: usize = 40;

impl Decision {
    /// Draws the diagram of the minimal form as SVG. No arcs cross.
    ///
    /// A small diagram shows each arc in its word's colour, and ends with the same number are glued. A large one shows
    /// bands of parallel arcs with their numbers, and the two discs of a generator are glued so that their marks meet.
    /// A curve spells its word by the discs that it leaves.
    ///
    /// # Errors
    /// If the words are not geometric, have more than 40 generators in them, or cannot be laid out.
    pub fn to_svg(&self, notation: &Notation) -> Result<String, Error> {
        let (orders, words) = (self.orders().ok_or(Error::NotGeometric)?, self.minimized().words());
        if orders.iter().filter(|order| !order.is_empty()).count() > MOST_GENERATORS {
            return Err(Error::TooLargeToDraw(MOST_GENERATORS));
        }
        if !has_room(words.length().saturating_mul(128)) {
            return Err(Error::OutOfMemory);
        }
        let notation = notation.with_rank(words.rank().max(notation.alphabet().rank()));
        let svg = Picture::new(words, orders, &notation).draw(&self.stop);
        svg.ok_or_else(|| if self.stop.load(Ordering::Relaxed) { Error::Stopped } else { Error::TooDeepToDraw })
    }
}
