#![doc = include_str!("../README.md")]

#[allow(unsafe_code)]
mod arch;
mod cut;
mod draw;
mod graph;
mod hypergraph;
mod network;
mod small;

pub use cut::Flow;
pub use fg_core;
pub use graph::{Edge, WhiteheadGraph};
pub use hypergraph::Hypergraph;

/// What the hot paths of the sibling crates need. It is not public API, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::cut::short::{SHORT_RANK, best_move_of_short, level_sides_of_short};
    pub use crate::cut::thin::{THIN_EDGES, ThinGraph};
    pub use crate::draw::{BASE_NAME, INK, Mark, Pen, Point, Svg, dot_text, length_of_words, marked_dot, marked_svg};
    pub use crate::small::SmallGraph;
}
