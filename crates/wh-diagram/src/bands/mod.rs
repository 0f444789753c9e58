//! The quick way to a diagram, in linear time, for a minimal tuple that is one free factor.
//!
//! Take a drawing of the simple Whitehead graph, and let each edge be a *band* of as many parallel arcs as it weighs. All
//! that is left to choose is a *shift* for each generator, which says how its two discs are glued. The words allow very
//! few shifts. For each choice the curves are traced, and compared with the words. If the graph has no other drawing, as
//! when it is 3-connected, then this also proves a no.

mod curves;
mod shifts;

use fg_core::{CyclicTuple, Letter};
use wh_graph::WhiteheadGraph;

use crate::Orders;
use crate::plane::{Flips, Plane, kuratowski_paths};
use curves::Ends;

/// With more choices of shifts than this, the general method is likely to be faster.
const MOST_CHOICES: usize = 32;

/// A drawing of the simple Whitehead graph. Its vertices are the indices of the letters.
pub struct Bands {
    plane: Plane,
    /// How many arcs each edge stands for.
    widths: Vec<usize>,
}

pub enum Outcome {
    Yes(Orders),
    No,
    /// Another drawing, or a choice that was not tried, may give a diagram.
    Open,
}

impl Bands {
    /// Draws the factor's graph. If it is not planar, the error has the paths of a Kuratowski subgraph.
    pub fn of(factor: &CyclicTuple) -> Result<Self, Vec<Vec<usize>>> {
        let (mut vertex_of, mut widths) = (Vec::new(), Vec::new());
        for edge in WhiteheadGraph::new(factor).edges() {
            vertex_of.extend([edge.from.index(), edge.to.index()]);
            widths.push(edge.weight);
        }
        match Plane::embed(2 * factor.rank(), vertex_of.clone()) {
            Some(plane) => Ok(Self { plane, widths }),
            None => Err(kuratowski_paths(2 * factor.rank(), &vertex_of)),
        }
    }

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

    /// The bands at a letter, counterclockwise, each as the letter that it leads to and its width.
    fn around(&self, x: Letter) -> impl Iterator<Item = (Letter, usize)> {
        let band = |dart| (Letter::from_index(self.plane.neighbour(dart)), self.widths[dart / 2]);
        self.plane.darts_at(x.index()).map(band)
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
