//! Pictures of a Whitehead graph, as SVG and as DOT.

mod dot;
mod layout;
mod mark;
mod picture;
mod point;
mod svg;

use fg_core::Notation;

use crate::WhiteheadGraph;
pub use dot::{dot_text, marked_dot};
pub use mark::{Mark, length_of_words};
pub use picture::{BASE_NAME, marked_svg};
pub use point::Point;
pub use svg::{INK, Pen, Svg};

impl WhiteheadGraph {
    /// Draws the graph as SVG, with the letters on a circle and each opposite its inverse.
    ///
    /// If the words are not minimal, the set of the [best move](Self::best_move) is filled, and its cut is dashed.
    ///
    /// # Panics
    /// If the notation has fewer generators than the graph.
    ///
    /// ```
    /// # use fg_core::Problem;
    /// # use wh_graph::WhiteheadGraph;
    /// let (words, notation) = "x*y^3".parse::<Problem>()?.into_parts();
    /// assert!(WhiteheadGraph::new(&words).to_svg(&notation).contains("y^-1"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_svg(&self, notation: &Notation) -> String {
        marked_svg(self, self.best_move().as_ref().map_or(Mark::Minimal, Mark::BestMove), notation)
    }

    /// Describes the same picture in Graphviz's DOT, with the places that `neato` keeps.
    ///
    /// # Panics
    /// If the notation has fewer generators than the graph.
    ///
    /// ```
    /// # use fg_core::Problem;
    /// # use wh_graph::WhiteheadGraph;
    /// let (words, notation) = "abAB".parse::<Problem>()?.into_parts();
    /// assert!(WhiteheadGraph::new(&words).to_dot(&notation).starts_with("graph"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_dot(&self, notation: &Notation) -> String {
        marked_dot(self, self.best_move().as_ref().map_or(Mark::Minimal, Mark::BestMove), notation)
    }
}
