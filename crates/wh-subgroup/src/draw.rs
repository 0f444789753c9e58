//! Pictures of a Stallings graph, as SVG and as DOT.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use fg_core::Notation;
use wh_graph::internal::{INK, Pen, Point, Svg, dot_text};

use crate::Subgroup;

/// A generator's edges have one of these colours.
const COLOURS: [&str; 6] = ["#1f5fbf", "#c23b22", "#1d7f4b", "#8a4fb5", "#a56200", "#0f7c8c"];

/// About how long an edge is drawn.
const EDGE: f64 = 90.0;

/// How often each vertex is moved to a better place.
const ROUNDS: usize = 200;

impl Subgroup {
    /// The most edges that [`to_svg`](Self::to_svg) draws.
    pub const MOST_DRAWN: usize = 300;

    /// Draws the graph as SVG with the base ringed, or returns `None` if it has more than
    /// [`MOST_DRAWN`](Self::MOST_DRAWN) edges.
    ///
    /// # Panics
    /// If the notation has fewer generators than the graph.
    ///
    /// ```
    /// let problem: fg_core::Problem = "aa, bab".parse()?;
    /// let picture = wh_subgroup::Subgroup::new(2, problem.words()).to_svg(problem.notation());
    /// assert!(picture.unwrap().starts_with("<svg"));
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn to_svg(&self, notation: &Notation) -> Option<String> {
        if self.vertex_count() + self.rank() > Self::MOST_DRAWN + 1 {
            return None;
        }
        let (places, mut svg) = (self.layout(), Svg::default());
        let mut bundles: BTreeMap<(usize, usize), Vec<_>> = BTreeMap::new();
        for (from, x, to) in self.edges() {
            bundles.entry((from.min(to), from.max(to))).or_default().push((from, x, to));
        }
        for (&(low, high), bundle) in &bundles {
            for (number, &(from, x, to)) in bundle.iter().enumerate() {
                let mut curve = if low == high {
                    let turn = 2.0 * PI * number as f64 / (bundle.len() + 1).max(4) as f64;
                    loop_at(places[low], self.free_direction(low, &places) + turn)
                } else {
                    bent(places[low], places[high], 44.0 * (number as f64 - (bundle.len() - 1) as f64 / 2.0))
                };
                if from > to {
                    curve.reverse();
                }
                draw_edge(curve, &notation.format_letter(x), COLOURS[x.generator() % COLOURS.len()], &mut svg);
            }
        }
        for &place in &places {
            svg.disc(place, 5.0, INK, None);
        }
        svg.disc(places[0], 10.0, "none", Some(Pen::new(INK, 2.0)));
        Some(svg.finish("Stallings graph"))
    }

    /// Describes the graph in Graphviz's DOT.
    ///
    /// # Panics
    /// If the notation has fewer generators than the graph.
    pub fn to_dot(&self, notation: &Notation) -> String {
        let mut dot = String::from("digraph stallings {\n  node [shape=circle]\n  0 [shape=doublecircle]\n");
        for (from, x, to) in self.edges() {
            dot += &format!("  {from} -> {to} [label=\"{}\"]\n", dot_text(&notation.format_letter(x)));
        }
        dot + "}\n"
    }

    /// Places the vertices so that their distances on the page are near those in the graph (stress majorization).
    fn layout(&self) -> Vec<Point> {
        let count = self.vertex_count();
        let distances: Vec<Vec<f64>> = self.graph.vertices().map(|vertex| self.distances_from(vertex)).collect();
        let start = |i: usize| {
            Point::new(
                distances[0][i] + 10.0 * (i as f64).cos(),
                distances[count / 2][i] + 40.0 * (2.4 * i as f64).sin(),
            )
        };
        let mut places: Vec<Point> = (0..count).map(start).collect();
        for _ in 0..ROUNDS {
            for vertex in 0..count {
                places[vertex] = better_place(vertex, &places, &distances[vertex]);
            }
        }
        places
    }

    fn distances_from(&self, start: u32) -> Vec<f64> {
        let mut distances = vec![f64::INFINITY; self.vertex_count()];
        distances[start as usize] = 0.0;
        let mut queue = std::collections::VecDeque::from([start]);
        while let Some(vertex) = queue.pop_front() {
            for (_, end) in self.graph.edges_at(vertex) {
                if distances[end as usize].is_infinite() {
                    distances[end as usize] = distances[vertex as usize] + EDGE;
                    queue.push_back(end);
                }
            }
        }
        distances
    }

    /// The angle that points away from the vertex's neighbours.
    fn free_direction(&self, vertex: usize, places: &[Point]) -> f64 {
        let mut away = Point::new(0.01, -0.1);
        for (_, end) in self.graph.edges_at(vertex as u32) {
            away = away + (places[vertex] - places[end as usize]);
        }
        away.angle()
    }
}

/// Each other vertex would have this one at its distance in the graph. This is the mean of those wishes, in which near
/// vertices count for more.
fn better_place(vertex: usize, places: &[Point], distances: &[f64]) -> Point {
    let (mut sum, mut weights) = (Point::default(), 0.0);
    for other in (0..places.len()).filter(|&other| other != vertex) {
        let (wish, weight) =
            (places[other] + (places[vertex] - places[other]).unit() * distances[other], distances[other].powi(-2));
        sum = sum + wish * weight;
        weights += weight;
    }
    if weights > 0.0 { sum * weights.recip() } else { places[vertex] }
}

/// The four points of a Bézier curve from p to q, pulled aside by `bend`.
fn bent(p: Point, q: Point, bend: f64) -> [Point; 4] {
    let at = |share: f64| p + (q - p) * share + (q - p).unit().to_the_right() * bend;
    [p, at(0.25), at(0.75), q]
}

fn loop_at(p: Point, angle: f64) -> [Point; 4] {
    [p, p + Point::towards(angle - 0.6) * 72.0, p + Point::towards(angle + 0.6) * 72.0, p]
}

/// The arrow and the name are at the middle of the curve.
fn draw_edge([p, c, d, q]: [Point; 4], name: &str, colour: &str, svg: &mut Svg) {
    let (middle, direction) = ((p + (c + d) * 3.0 + q) * 0.125, (q + d - c - p).unit());
    // The name goes on the outside of the bend.
    let bends_right = (middle - (p + q) * 0.5).dot(direction.to_the_right()) > 0.5;
    svg.curve(&[p, c, d, q], Pen::new(colour, 1.8), name);
    svg.arrowhead(middle + direction * 6.0, direction, 11.0, colour);
    svg.text(middle + direction.to_the_right() * if bends_right { 14.0 } else { -14.0 }, 14.0, colour, name);
}
