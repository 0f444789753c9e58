//! `graph` and `subgroup graph`.

use std::io::{self, Write};

use fg_core::internal::take;
use fg_core::{Letter, Notation, Problem, WhiteheadMove};
use serde::Deserialize;
use wh_graph::internal::{Mark, marked_dot, marked_svg};
use wh_graph::{Edge, WhiteheadGraph};
use wh_subgroup::Subgroup;

use crate::subgroups::subgroup;
use crate::{Answer, Bounds, Failure, Field, Fields};

/// The memory for an edge's line of DOT, with its copies. An edge in SVG takes three such lines.
const BYTES_PER_EDGE: usize = 160;

/// The kind of picture that is a graph's text.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Picture {
    Svg,
    Dot,
}

/// A graph, whose text is a picture and whose record lists its edges.
pub struct Drawn<G> {
    graph: G,
    picture: Option<Picture>,
    notation: Notation,
}

/// A Whitehead graph with its best move, unless its words are minimal.
pub struct WithCut(WhiteheadGraph, Option<WhiteheadMove>);

pub fn of_words(problem: Problem, picture: Option<Picture>, bounds: &Bounds) -> Drawn<WithCut> {
    let (words, notation) = problem.into_parts();
    let graph = WhiteheadGraph::new(&words);
    let best = graph.best_move_until(&bounds.stop);
    Drawn { graph: WithCut(graph, best), picture, notation }
}

impl Answer for Drawn<WithCut> {
    fn fields(&self) -> Fields<'_> {
        let Self { graph: WithCut(graph, best), notation, .. } = self;
        let cut = best.as_ref().map(|m| {
            let degree = graph.degree(m.multiplier());
            Field::Record(vec![
                ("multiplier", Field::Letter(notation, m.multiplier())),
                ("set", Field::letters(notation, m.set())),
                ("weight", Field::Integer(degree as i64 + graph.price(m))),
                ("degree", degree.into()),
            ])
        });
        vec![
            ("generators", Field::Generators(notation)),
            ("length", graph.length().into()),
            ("vertices", Field::letters(notation, Letter::all(graph.rank()))),
            ("edges", edge_records(graph.edges(), |x| Field::Letter(notation, x))),
            ("is_minimal", cut.is_none().into()),
            ("cut", cut.into()),
        ]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let WithCut(graph, best) = &self.graph;
        take(graph.edges().count() * 3 * BYTES_PER_EDGE);
        let draw = if matches!(self.picture, Some(Picture::Dot)) { marked_dot } else { marked_svg };
        out.write_all(
            draw(graph, best.as_ref().map_or(Mark::Minimal, Mark::BestMove), &self.notation).trim_end().as_bytes(),
        )
    }
}

pub fn of_subgroup(problem: &Problem, picture: Option<Picture>) -> Result<Drawn<Subgroup>, Failure> {
    let (graph, most) = (subgroup(problem), Subgroup::MOST_DRAWN);
    if matches!(picture, Some(Picture::Svg)) && graph.edges().nth(most).is_some() {
        let reason = format!("a graph of more than {most} edges is not drawn as SVG, but only written as DOT or JSON");
        return Err(Failure::Refused(reason));
    }
    Ok(Drawn { graph, picture, notation: problem.notation().clone() })
}

impl Answer for Drawn<Subgroup> {
    fn fields(&self) -> Fields<'_> {
        let Self { graph, notation, .. } = self;
        let edges = graph.edges().map(|(from, x, to)| {
            Field::Record(vec![("from", from.into()), ("label", Field::Letter(notation, x)), ("to", to.into())])
        });
        vec![
            ("generators", Field::Generators(notation)),
            ("vertices", graph.vertex_count().into()),
            ("base", 0.into()),
            ("edges", Field::list(edges)),
        ]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        take((self.graph.vertex_count() + self.graph.rank()) * BYTES_PER_EDGE);
        let svg = matches!(self.picture, Some(Picture::Svg)).then(|| self.graph.to_svg(&self.notation)).flatten();
        out.write_all(svg.unwrap_or_else(|| self.graph.to_dot(&self.notation)).trim_end().as_bytes())
    }
}

/// The records of some edges. `vertex` gives the value for each end.
pub(crate) fn edge_records<'a>(
    edges: impl Iterator<Item = Edge> + 'a,
    vertex: impl Fn(Letter) -> Field<'a> + 'a,
) -> Field<'a> {
    Field::list(edges.map(move |Edge { from, to, weight }| {
        Field::Record(vec![("from", vertex(from)), ("to", vertex(to)), ("weight", weight.into())])
    }))
}
