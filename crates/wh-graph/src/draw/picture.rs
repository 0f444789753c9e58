//! A Whitehead graph as SVG.

use fg_core::{Letter, Notation};

use super::layout::{Layout, Segment};
use super::mark::{CUT, INSIDE, Mark};
use super::svg::{INK, Pen, Svg};
use crate::{Edge, WhiteheadGraph};

/// What the base of an exact tuple's graph is called.
pub const BASE_NAME: &str = "∗";

const PLAIN: &str = "#5b6b7c";
const FLOW: &str = "#1f5fbf";
const FLOW_END: &str = "#d3e4ff";

/// Draws the graph as SVG.
pub fn marked_svg(graph: &WhiteheadGraph, mark: Mark<'_>, notation: &Notation) -> String {
    let is_base = |x: Letter| graph.base().is_some_and(|base| base.generator() == x.generator());
    let name_of = |x: Letter| if is_base(x) { BASE_NAME.into() } else { notation.format_letter(x) };
    let names: Vec<String> = Letter::all(graph.rank()).map(name_of).collect();
    let edges: Vec<Edge> = graph.edges().collect();
    let longest_name = names.iter().map(|name| name.chars().count()).max().unwrap_or(0);
    let widest_label = edges.iter().map(|edge| Svg::width_of_label(&label(edge, mark))).fold(15.0, f64::max);
    let layout = Layout::new(graph.rank(), edges.len(), longest_name, widest_label);
    let segments: Vec<Segment> = edges.iter().map(|edge| layout.segment(edge.from, edge.to)).collect();
    let heaviest = edges.iter().map(|edge| edge.weight).fold(3, usize::max);

    let mut svg = Svg::default();
    for (edge, segment) in edges.iter().zip(&segments) {
        let pen = Pen::new(colour(edge, mark), 0.8 + 2.7 * edge.weight as f64 / heaviest as f64);
        let pen = if mark.cuts(edge) { pen.dashed() } else { pen.faint() };
        let tip = format!("{} – {}: {}", names[edge.from.index()], names[edge.to.index()], edge.weight);
        svg.curve(&segment.points(), pen, &tip);
        if let Some(flow) = mark.flow_along(edge) {
            // The arrow's tip touches the disc that the flow enters.
            let way = layout.segment(flow.from, flow.to);
            let share = 1.0 - layout.disc / way.length();
            svg.arrowhead(way.at(share), way.at(share) - way.at(share - 0.05), 14.0, FLOW);
        }
    }
    for (edge, place) in edges.iter().zip(layout.label_places(&segments)) {
        svg.label(place, colour(edge, mark), &label(edge, mark));
    }
    // The inverse of an exact tuple's base is no vertex.
    for x in Letter::all(graph.rank()).filter(|x| Some(x.inverse()) != graph.base()) {
        let border = Pen::new(INK, if mark.is_chief(x) { 3.5 } else { 1.2 });
        svg.disc(layout.place(x), layout.disc, fill(x, mark), Some(border));
        svg.text(layout.place(x), 15.0, INK, &names[x.index()]);
    }
    for line in mark.caption(graph, notation) {
        svg.caption(&[(INK, &line)]);
    }
    svg.finish("Whitehead graph")
}

fn colour(edge: &Edge, mark: Mark<'_>) -> &'static str {
    if mark.cuts(edge) {
        CUT
    } else if mark.flow_along(edge).is_some() {
        FLOW
    } else {
        PLAIN
    }
}

fn fill(x: Letter, mark: Mark<'_>) -> &'static str {
    match mark {
        Mark::Flow(source, _) if source.generator() == x.generator() => FLOW_END,
        _ if mark.is_in_set(x) => INSIDE,
        _ => "white",
    }
}

/// The edge's weight, after its flow if it has one.
fn label(edge: &Edge, mark: Mark<'_>) -> String {
    match mark.flow_along(edge) {
        Some(flow) => format!("{}/{}", flow.weight, edge.weight),
        None => edge.weight.to_string(),
    }
}
