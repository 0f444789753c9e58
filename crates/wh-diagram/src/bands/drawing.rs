use fg_core::{CyclicTuple, Letter};
use wh_graph::WhiteheadGraph;

use crate::plane::{Plane, kuratowski_paths};

/// A drawing of the simple Whitehead graph. Its vertices are the indices of the letters.
pub struct Bands {
    pub(super) plane: Plane,
    /// How many arcs each edge stands for.
    pub(super) widths: Vec<usize>,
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

    /// The bands at a letter, counterclockwise, each as the letter that it leads to and its width.
    pub(super) fn around(&self, x: Letter) -> impl Iterator<Item = (Letter, usize)> {
        let band = |dart| (Letter::from_index(self.plane.neighbour(dart)), self.widths[dart / 2]);
        self.plane.darts_at(x.index()).map(band)
    }
}
