//! The move or the flow that a picture of a Whitehead graph shows.

use fg_core::{Letter, Notation, WhiteheadMove};

use crate::{Edge, Flow, WhiteheadGraph};

/// The colours of the edges that a move cuts, and of the letters in its set.
pub const CUT: &str = "#d1402a";
pub const INSIDE: &str = "#ffe2a8";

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

impl Mark<'_> {
    /// The letter that the move multiplies by, or that the flow leaves.
    pub(super) fn is_chief(self, x: Letter) -> bool {
        match self {
            Self::Minimal => false,
            Self::BestMove(m) | Self::Move(m) => m.multiplier() == x,
            Self::Flow(source, _) => source == x,
        }
    }

    pub(super) fn is_in_set(self, x: Letter) -> bool {
        matches!(self, Self::BestMove(m) | Self::Move(m) if m.contains(x))
    }

    pub(super) fn cuts(self, edge: &Edge) -> bool {
        self.is_in_set(edge.from) != self.is_in_set(edge.to)
    }

    /// What flows along the edge, in its own direction.
    pub(super) fn flow_along(self, edge: &Edge) -> Option<Edge> {
        let Self::Flow(_, flow) = self else { return None };
        let has_these_ends = |arc: &Edge| [(arc.from, arc.to), (arc.to, arc.from)].contains(&(edge.from, edge.to));
        flow.edges.iter().copied().find(has_these_ends)
    }

    /// The two lines under the picture.
    pub(super) fn caption(self, graph: &WhiteheadGraph, notation: &Notation) -> [String; 2] {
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
