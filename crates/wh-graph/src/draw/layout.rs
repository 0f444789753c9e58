//! Where the letters and the weights go in a picture.

use std::f64::consts::PI;

use fg_core::Letter;

use super::Point;

/// The search for the labels' places is quadratic, and a picture with more edges than this cannot be read anyway.
const CROWDED: usize = 500;

/// An edge keeps this far from the discs that it passes.
const LEAST_CLEARANCE: f64 = 10.0;

/// Clockwise from the top. A letter is opposite its inverse.
pub fn angle_of(x: Letter, rank: usize) -> f64 {
    PI * (x.generator() as f64 / rank as f64 + f64::from(x.is_inverse()))
}

/// The sizes of a picture, in pixels.
pub struct Layout {
    /// The radius of a letter's disc.
    pub disc: f64,
    /// The radius of the circle that the letters are on.
    radius: f64,
    /// The width of the widest label.
    label: f64,
    rank: usize,
}

impl Layout {
    pub fn new(rank: usize, edges: usize, longest_name: usize, label: f64) -> Self {
        let disc = (4.6 * longest_name.min(16) as f64 + 6.0).max(17.0);
        // The circle grows until there is room for a label between two neighbours, and for all the labels inside.
        let half_angle = PI / (2.0 * rank.max(2) as f64);
        let for_the_letters = (disc + label / 2.0 + 4.0) / half_angle.sin();
        let for_the_labels = 7.5 * (edges as f64 * label).sqrt();
        let radius = for_the_letters.max(for_the_labels).max(130.0);
        Self { disc, radius, label, rank }
    }

    pub fn place(&self, x: Letter) -> Point {
        Point::towards(angle_of(x, self.rank) - PI / 2.0) * self.radius
    }

    /// The edge between two letters. It bends inwards if it would touch the discs of the letters that it passes.
    pub fn segment(&self, x: Letter, y: Letter) -> Segment {
        let (from, to, step) = (self.place(x), self.place(y), PI / self.rank as f64);
        // The short way round from x to y. It is clockwise if this is positive.
        let turn = (angle_of(y, self.rank) - angle_of(x, self.rank) + 3.0 * PI) % (2.0 * PI) - PI;
        let steps = (turn.abs() / step).round();
        if steps < 2.0 {
            return Segment { from, to, bend: 0.0 };
        }
        // The nearest disc is that of the neighbour of x, which the edge passes at about this share of its way.
        let (half_turn, share) = (turn.abs() / 2.0, 1.0 / steps);
        let clearance = self.radius * ((half_turn - step).cos() - half_turn.cos()) - self.disc;
        let lacking = (LEAST_CLEARANCE - clearance).max(0.0);
        Segment { from, to, bend: turn.signum() * lacking / bulge(share) }
    }

    /// For each edge in turn, the point on it that is clearest of the other edges and of the labels before it.
    pub fn label_places(&self, edges: &[Segment]) -> Vec<Point> {
        if edges.len() > CROWDED {
            return edges.iter().map(|edge| edge.at(0.3)).collect();
        }
        let mut places = Vec::new();
        for (number, edge) in edges.iter().enumerate() {
            let (mut best, mut most_room) = (0.5, f64::NEG_INFINITY);
            for share in (4..=76).map(|step| f64::from(step) / 80.0) {
                // The middle is best of equals.
                let room = self.room_at(edge.at(share), number, edges, &places) - (share - 0.5).abs();
                if room >= most_room {
                    (best, most_room) = (share, room);
                }
            }
            places.push(edge.at(best));
        }
        places
    }

    /// How well a label of the edge with this number would fit at the point.
    fn room_at(&self, point: Point, number: usize, edges: &[Segment], labels: &[Point]) -> f64 {
        let mut to_shapes: f64 = 2.0;
        for &label in labels {
            to_shapes = to_shapes.min(distance(point, label) - self.label - 2.0);
        }
        for end in [edges[number].from, edges[number].to] {
            to_shapes = to_shapes.min(distance(point, end) - self.disc - self.label / 2.0);
        }
        let mut to_lines: f64 = 14.0;
        for other in edges[..number].iter().chain(&edges[number + 1..]) {
            to_lines = to_lines.min(other.distance_of_line_to(point));
        }
        // Covering something is worse than touching a line.
        4.0 * to_shapes + to_lines
    }
}

/// An edge, which is straight or an arc of a parabola.
pub struct Segment {
    pub from: Point,
    pub to: Point,
    /// How far its middle lies to the right of the straight way, as seen on the screen.
    bend: f64,
}

/// The share of its bend that an arc has reached at this share of its way.
fn bulge(share: f64) -> f64 {
    4.0 * share * (1.0 - share)
}

impl Segment {
    /// The point that is this share of the way along.
    pub fn at(&self, share: f64) -> Point {
        self.beside(share, self.bend * bulge(share))
    }

    /// The ends, and unless the edge is straight the point between them that gives SVG a parabola.
    pub fn points(&self) -> Vec<Point> {
        if self.bend == 0.0 {
            vec![self.from, self.to]
        } else {
            vec![self.from, self.beside(0.5, 2.0 * self.bend), self.to]
        }
    }

    /// The point at this share of the straight way, and then this far to the right.
    fn beside(&self, share: f64, right: f64) -> Point {
        let way = self.to - self.from;
        self.from + way * share + way.unit().to_the_right() * right
    }

    /// The length of the straight way.
    pub fn length(&self) -> f64 {
        distance(self.from, self.to)
    }

    /// About how far the point is from the edge, if that went on past its ends.
    fn distance_of_line_to(&self, p: Point) -> f64 {
        let way = self.to - self.from;
        distance(p, self.at(way.dot(p - self.from) / way.dot(way)))
    }
}

fn distance(p: Point, q: Point) -> f64 {
    (p - q).length()
}
