//! The quick way to a diagram, in linear time, for a minimal tuple that is one free factor.
//!
//! Take a drawing of the simple Whitehead graph, and let each edge be a *band* of as many parallel arcs as it weighs. All
//! that is left to choose is a *shift* for each generator, which says how its two discs are glued. The words allow very
//! few shifts. For each choice the curves are traced, and compared with the words. If the graph has no other drawing, as
//! when it is 3-connected, then this also proves a no.

mod curves;
mod drawing;
mod shifts;

use fg_core::CyclicTuple;

use crate::Orders;
use crate::plane::Flips;
use curves::Ends;
pub use drawing::Bands;

/// With more choices of shifts than this, the general method is likely to be faster.
const MOST_CHOICES: usize = 32;

pub enum Outcome {
    Yes(Orders),
    No,
    /// Another drawing, or a choice that was not tried, may give a diagram.
    Open,
}

impl Bands {
    pub fn find_diagram(&self, factor: &CyclicTuple) -> Outcome {
        // The one band of rank 1 has no sides by which to count its arcs.
        if factor.rank() == 1 {
            return Outcome::Open;
        }
        let shifts = shifts::allowed(self, factor);
        let choices = shifts.iter().map(Vec::len).fold(1, usize::saturating_mul);
        if choices > 0 {
            let ends = Ends::of(self);
            for number in 0..choices.min(MOST_CHOICES) {
                if let Some(orders) = ends.orders(&choice(&shifts, number), factor) {
                    return Outcome::Yes(orders);
                }
            }
        }
        if choices <= MOST_CHOICES && Flips::new(&self.plane).is_rigid() { Outcome::No } else { Outcome::Open }
    }

    /// Whether the graph has no other drawing than its mirror image, and just one choice of shifts is seen to give the words.
    pub fn has_one_diagram(&self, factor: &CyclicTuple) -> bool {
        let shifts = shifts::allowed(self, factor);
        let (choices, ends) = (shifts.iter().map(Vec::len).fold(1, usize::saturating_mul), Ends::of(self));
        let fits = |number: &usize| ends.orders(&choice(&shifts, *number), factor).is_some();
        choices <= MOST_CHOICES && Flips::new(&self.plane).is_rigid() && (0..choices).filter(fits).count() == 1
    }
}

/// One shift for each generator. The digits of the number, in a mixed radix, say which.
fn choice(shifts: &[Vec<usize>], mut number: usize) -> Vec<usize> {
    let mut chosen = Vec::new();
    for allowed in shifts {
        chosen.push(allowed[number % allowed.len()]);
        number /= allowed.len();
    }
    chosen
}
