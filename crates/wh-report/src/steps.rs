//! A minimization one move at a time, with pictures.

use fg_core::{Automorphism, Letter, Notation, WhiteheadMove};
use wh_graph::internal::{BASE_NAME, Mark, length_of_words, marked_svg};
use wh_graph::{Edge, Flow, WhiteheadGraph};

use crate::graph::edge_records;
use crate::minimize::Minimization;
use crate::{Failure, Field, Fields};

/// A graph of a higher rank, or with more edges, is not drawn, since it could not be read.
const MOST_DRAWN_RANK: usize = 30;
const MOST_DRAWN_EDGES: usize = 400;

/// The words after some moves, with their graph.
pub struct Step<'a> {
    notation: &'a Notation,
    words: String,
    graph: WhiteheadGraph,
    next: Next<'a>,
}

enum Next<'a> {
    /// The next move, and its images when it is made once, since its power may be huge. Then the words as plain
    /// substitution leaves them, without cyclic reduction.
    Move(&'a WhiteheadMove, Automorphism, String),
    /// The words are minimal, and this flow goes from a generator to its inverse.
    Flow(Letter, Flow),
    /// The group is trivial.
    Nothing,
}

impl<'a> Step<'a> {
    /// The step after `number` moves. At the end it shows the flow of the `generator` with that index.
    pub fn of(minimization: &'a Minimization, number: usize, generator: usize) -> Result<Self, Failure> {
        let (notation, result) = (&minimization.notation, minimization.circles());
        let next_move = result.moves().iter().nth(number);
        let words = match next_move {
            Some(_) => &result.moves().first_applied(number, minimization.input_circles()),
            None => result.words(),
        };
        let (kind, mut graph) = (minimization.kind(), WhiteheadGraph::new(words));
        graph.take_as(kind);
        let rank = kind.rank(words);
        let next = match next_move {
            Some(m) => {
                let (once, mut images) = (m.clone().with_power(1).map_err(Failure::refused)?, kind.words(words));
                images.iter_mut().for_each(|word| word.apply(m));
                Next::Move(m, Automorphism::from_move(rank, &once), notation.format(&images))
            }
            None if rank == 0 => Next::Nothing,
            None if generator >= rank => return Err(Failure::refused("the group has no such generator")),
            None => Next::Flow(Letter::of_generator(generator), graph.flows_of(generator..generator + 1).remove(0)),
        };
        Ok(Self { notation, words: notation.format(&kind.words(words)), graph, next })
    }

    /// The step's record. Its picture marks the cut of the next move, or the flow.
    pub fn fields(&self) -> Fields<'_> {
        let Self { notation, graph, .. } = self;
        let is_drawn = graph.rank() <= MOST_DRAWN_RANK && graph.edges().count() <= MOST_DRAWN_EDGES;
        let mut fields = vec![("words", Field::Text(self.words.clone())), ("length", length_of_words(graph).into())];
        let mark = match &self.next {
            Next::Nothing => Mark::Minimal,
            Next::Move(m, once, substituted) => {
                let degree = graph.degree(m.multiplier());
                let about_move = vec![
                    ("text", Field::Text(notation.format_move(m))),
                    ("multiplier", Field::Letter(notation, m.multiplier())),
                    ("power", m.power().into()),
                    ("cut", Field::Integer(degree as i64 + graph.price(m))),
                    ("degree", degree.into()),
                    ("images", Field::Words(notation, once.images())),
                    ("substituted", Field::Text(substituted.clone())),
                ];
                fields.push(("move", Field::Record(about_move)));
                Mark::Move(m)
            }
            Next::Flow(a, flow) => {
                let about_flow = vec![
                    ("from", Field::Letter(notation, *a)),
                    ("to", Field::Letter(notation, a.inverse())),
                    ("value", flow.value.into()),
                    ("degree", graph.degree(*a).into()),
                    ("edges", is_drawn.then(|| self.edges(flow.edges.iter().copied())).into()),
                ];
                fields.push(("flow", Field::Record(about_flow)));
                Mark::Flow(*a, flow)
            }
        };
        if is_drawn {
            fields.push(("svg", Field::Text(marked_svg(graph, mark, notation))));
            fields.push(("edges", self.edges(graph.edges())));
        }
        fields
    }

    /// The records of some edges, in which the base of an exact tuple's graph has its name too.
    fn edges<'b>(&'b self, edges: impl Iterator<Item = Edge> + 'b) -> Field<'b> {
        edge_records(edges, |x| match self.graph.base() {
            Some(base) if x == base => Field::Text(BASE_NAME.into()),
            _ => Field::Letter(self.notation, x),
        })
    }
}
