//! Pictures of a Whitehead graph, as SVG and as DOT.

mod dot;
mod layout;
mod svg;

use fg_core::{Letter, Notation, WhiteheadMove};

use crate::{Edge, Flow, WhiteheadGraph};
pub use dot::marked_dot;

const PLAIN: &str = "#5b6b7c";
const CUT: &str = "#d1402a";
const FLOW: &str = "#1f5fbf";
const INSIDE: &str = "#ffe2a8";
const FLOW_END: &str = "#d3e4ff";

/// What the base of an exact tuple's graph is called.
pub const BASE_NAME: &str = "∗";

/// What a picture points out.
#[derive(Clone, Copy, Debug)]
pub enum Mark<'a> {
    /// The picture says that no move shortens the words.
    Minimal,
    /// The set and the cut of the move that shortens them most.
    BestMove(&'a WhiteheadMove),
    /// The set and the cut of any move.
    Move(&'a WhiteheadMove),
    /// A flow from a letter to its inverse.
    Flow(Letter, &'a Flow),
}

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

/// Draws the graph as SVG.
pub fn marked_svg(graph: &WhiteheadGraph, mark: Mark<'_>, notation: &Notation) -> String {
    svg::Picture::new(graph, mark, notation).draw()
}

impl Mark<'_> {
    /// The letter that the move multiplies by, or that the flow leaves.
    fn is_chief(self, x: Letter) -> bool {
        match self {
            Self::Minimal => false,
            Self::BestMove(m) | Self::Move(m) => m.multiplier() == x,
            Self::Flow(source, _) => source == x,
        }
    }

    fn is_in_set(self, x: Letter) -> bool {
        matches!(self, Self::BestMove(m) | Self::Move(m) if m.contains(x))
    }

    fn cuts(self, edge: &Edge) -> bool {
        self.is_in_set(edge.from) != self.is_in_set(edge.to)
    }

    /// What flows along the edge, in its own direction.
    fn flow_along(self, edge: &Edge) -> Option<Edge> {
        let Self::Flow(_, flow) = self else { return None };
        let has_these_ends = |arc: &Edge| [(arc.from, arc.to), (arc.to, arc.from)].contains(&(edge.from, edge.to));
        flow.edges.iter().copied().find(has_these_ends)
    }

    /// The two lines under the picture.
    fn caption(self, graph: &WhiteheadGraph, notation: &Notation) -> [String; 2] {
        let length = length_of_words(graph);
        let about_the_cut = |m: &WhiteheadMove| {
            let (a, degree) = (notation.format_letter(m.multiplier()), graph.degree(m.multiplier()) as i64);
            format!("its cut is {}, and deg({a}) is {degree}", degree + graph.price(m))
        };
        let left_by = |m: &WhiteheadMove| length as i64 + graph.price(m);
        match self {
            Self::Minimal => [format!("length {length}, minimal"), String::new()],
            Self::BestMove(m) => {
                [format!("length {length}, not minimal: the best move leaves {}", left_by(m)), about_the_cut(m)]
            }
            Self::Move(m) => [format!("length {length}: the move, made once, leaves {}", left_by(m)), about_the_cut(m)],
            Self::Flow(source, flow) => {
                let (a, inverse) = (notation.format_letter(source), notation.format_letter(source.inverse()));
                [
                    format!("a flow of {} from {a} to {inverse}, and deg({a}) is {}", flow.value, graph.degree(source)),
                    "each arrow shows its flow / its weight".into(),
                ]
            }
        }
    }
}

/// The length of the words that have this graph. The base of an exact tuple's graph has degree 0, and so does not count.
pub fn length_of_words(graph: &WhiteheadGraph) -> usize {
    (0..graph.rank()).map(|generator| graph.degree(Letter::of_generator(generator))).sum()
}

/// The text as it stands in XML.
pub fn xml_text(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The text as it stands between quotes in DOT.
pub fn dot_text(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"")
}
