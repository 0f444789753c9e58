//! A Whitehead graph as SVG.

use fg_core::{Letter, Notation};

use super::layout::{Layout, Point, Segment};
use super::{BASE_NAME, CUT, FLOW, FLOW_END, INSIDE, Mark, PLAIN, xml_text};
use crate::{Edge, WhiteheadGraph};

pub struct Picture<'a> {
    mark: Mark<'a>,
    /// Each letter's name, as XML.
    names: Vec<String>,
    /// The inverse of an exact tuple's base, which is no vertex.
    left_out: Option<Letter>,
    edges: Vec<Edge>,
    heaviest: usize,
    caption: [String; 2],
    layout: Layout,
}

impl<'a> Picture<'a> {
    pub fn new(graph: &WhiteheadGraph, mark: Mark<'a>, notation: &Notation) -> Self {
        let is_base = |x: Letter| graph.base().is_some_and(|base| base.generator() == x.generator());
        let name_of = |x: Letter| if is_base(x) { BASE_NAME.into() } else { notation.format_letter(x) };
        let names: Vec<String> = Letter::all(graph.rank()).map(name_of).collect();
        let edges: Vec<Edge> = graph.edges().collect();
        let longest_name = names.iter().map(|name| name.chars().count()).max().unwrap_or(0);
        let widest_label = edges.iter().map(|edge| width_of(&label(edge, mark))).fold(width_of("1"), f64::max);
        Self {
            mark,
            names: names.iter().map(|name| xml_text(name)).collect(),
            left_out: graph.base().map(Letter::inverse),
            heaviest: edges.iter().map(|edge| edge.weight).max().unwrap_or(1),
            caption: mark.caption(graph, notation),
            layout: Layout::new(graph.rank(), edges.len(), longest_name, widest_label),
            edges,
        }
    }

    pub fn draw(&self) -> String {
        let (width, height) = (self.layout.width, self.layout.height);
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
             viewBox=\"0 0 {width:.0} {height:.0}\" font-family=\"sans-serif\" text-anchor=\"middle\">\n\
             <title>Whitehead graph</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
        );
        for edge in &self.edges {
            svg += &self.line(edge);
            if let Some(flow) = self.mark.flow_along(edge) {
                svg += &self.arrowhead(&flow);
            }
        }
        let segments: Vec<Segment> = self.edges.iter().map(|edge| self.segment(edge)).collect();
        for (edge, place) in self.edges.iter().zip(self.layout.label_places(&segments)) {
            svg += &self.weight(edge, place);
        }
        for letter in Letter::all(self.names.len() / 2).filter(|&letter| Some(letter) != self.left_out) {
            svg += &self.disc(letter);
        }
        for (line, y) in self.caption.iter().zip([height - 32.0, height - 13.0]) {
            svg += &format!("<text x=\"{:.0}\" y=\"{y:.0}\" font-size=\"13\">{}</text>\n", width / 2.0, xml_text(line));
        }
        svg + "</svg>\n"
    }

    fn segment(&self, edge: &Edge) -> Segment {
        self.layout.segment(edge.from, edge.to)
    }

    fn colour(&self, edge: &Edge) -> &'static str {
        if self.mark.cuts(edge) {
            CUT
        } else if self.mark.flow_along(edge).is_some() {
            FLOW
        } else {
            PLAIN
        }
    }

    fn line(&self, edge: &Edge) -> String {
        let segment = self.segment(edge);
        let ((x1, y1), (x2, y2)) = (segment.from, segment.to);
        let (tag, shape) = match segment.control_point() {
            None => ("line", format!("x1=\"{x1:.1}\" y1=\"{y1:.1}\" x2=\"{x2:.1}\" y2=\"{y2:.1}\"")),
            Some((x, y)) => ("path", format!("d=\"M{x1:.1} {y1:.1} Q{x:.1} {y:.1} {x2:.1} {y2:.1}\" fill=\"none\"")),
        };
        let (colour, thickness) = (self.colour(edge), 0.8 + 2.7 * edge.weight as f64 / self.heaviest.max(3) as f64);
        let is_crowded = matches!(self.mark, Mark::Flow(..)) || self.edges.len() > 40;
        let opacity = if is_crowded && colour == PLAIN { 0.55 } else { 0.8 };
        let dashes = if self.mark.cuts(edge) { " stroke-dasharray=\"8 4\"" } else { "" };
        format!(
            "<{tag} {shape} stroke=\"{colour}\" stroke-width=\"{thickness:.1}\" stroke-opacity=\"{opacity}\"{dashes}>\
             <title>{} – {}: {}</title></{tag}>\n",
            self.names[edge.from.index()],
            self.names[edge.to.index()],
            edge.weight,
        )
    }

    /// The arrowhead of a flow, whose tip touches the disc that the flow enters.
    fn arrowhead(&self, flow: &Edge) -> String {
        let segment = self.segment(flow);
        let tip = 1.0 - self.layout.disc / segment.length();
        let ((x, y), degrees) = (segment.at(tip), segment.degrees_at(tip));
        format!(
            "<path d=\"M0 0 L-14 6 L-14 -6 Z\" fill=\"{FLOW}\" transform=\"translate({x:.1} {y:.1}) rotate({degrees:.0})\"/>\n"
        )
    }

    fn weight(&self, edge: &Edge, (x, y): Point) -> String {
        let (label, colour) = (label(edge, self.mark), self.colour(edge));
        let width = width_of(&label);
        let (left, top, baseline) = (x - width / 2.0, y - 7.5, y + 4.0);
        format!(
            "<rect x=\"{left:.1}\" y=\"{top:.1}\" width=\"{width}\" height=\"15\" rx=\"7\" fill=\"white\" \
             stroke=\"{colour}\" stroke-width=\"0.6\"/>\
             <text x=\"{x:.1}\" y=\"{baseline:.1}\" font-size=\"12\" fill=\"{colour}\">{label}</text>\n"
        )
    }

    fn disc(&self, letter: Letter) -> String {
        let ((x, y), radius) = (self.layout.place(letter), self.layout.disc);
        let fill = match self.mark {
            Mark::Flow(source, _) if source.generator() == letter.generator() => FLOW_END,
            mark if mark.is_in_set(letter) => INSIDE,
            _ => "white",
        };
        let border = if self.mark.is_chief(letter) { 3.5 } else { 1.2 };
        format!(
            "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" fill=\"{fill}\" stroke=\"#222\" \
             stroke-width=\"{border}\"/><text x=\"{x:.1}\" y=\"{:.1}\" font-size=\"15\">{}</text>\n",
            y + 5.0,
            self.names[letter.index()],
        )
    }
}

/// The edge's weight, after its flow if it has one.
fn label(edge: &Edge, mark: Mark<'_>) -> String {
    match mark.flow_along(edge) {
        Some(flow) => format!("{}/{}", flow.weight, edge.weight),
        None => edge.weight.to_string(),
    }
}

fn width_of(label: &str) -> f64 {
    7.5 * label.len() as f64 + 7.5
}
