//! Lays out a plane graph by a circle packing, with a circle for each vertex, each edge and each inner face.
//!
//! Two circles touch if the one thing is on the border of the other, and no two overlap (Koebe). So an edge that keeps to
//! its own circle and those of its two vertices crosses nothing.

use std::f64::consts::{PI, TAU};

use crate::plane::Plane;
use wh_graph::internal::Point;

/// The radii are adjusted until no sum of angles is wrong by more than this, or for this many rounds.
const TOLERANCE: f64 = 1e-7;
const MOST_ROUNDS: usize = 20_000;

#[derive(Clone, Copy)]
pub struct Circle {
    pub centre: Point,
    pub radius: f64,
}

/// What fixes the shape of a packing.
#[derive(Clone, Copy)]
pub enum Border {
    /// The circles on the border are equally large. That makes an even packing, but it may wind over itself.
    Even,
    /// The centres on the border make a convex polygon with equal angles. A long graph then has very small circles.
    Convex,
}

/// The circles of the vertices, and then those of the edges, of a graph with several edges and no cut vertex.
pub fn pack(plane: &Plane, outer: usize, border: Border) -> Vec<Circle> {
    let (vertices, edges) = (plane.vertex_count(), plane.next.len() / 2);
    // The triangles of touching circles, each counterclockwise.
    let mut triangles = Vec::new();
    for (before, &dart) in plane.next.iter().enumerate().filter(|&(_, &dart)| plane.face_of[dart] != outer) {
        let (vertex, face) = (plane.vertex_of[dart], vertices + edges + plane.face_of[dart]);
        triangles.extend([[vertex, vertices + before / 2, face], [vertex, face, vertices + dart / 2]]);
    }
    let mut angles = vec![Some(TAU); vertices + edges + plane.faces.count()];
    let on_border = match border {
        Border::Even => None,
        Border::Convex => Some(PI - PI / plane.faces.get(outer).len() as f64),
    };
    for &dart in plane.faces.get(outer) {
        (angles[plane.vertex_of[dart]], angles[vertices + dart / 2]) = (on_border, on_border);
    }
    let radii = radii(&triangles, &angles);
    let circles = centres(&triangles, &radii).into_iter().zip(radii).take(vertices + edges);
    circles.map(|(centre, radius)| Circle { centre: centre.expect("the graph is connected"), radius }).collect()
}

/// The angle at the first of three touching circles with these radii.
fn angle([own, one, other]: [f64; 3]) -> f64 {
    2.0 * (one * other / ((own + one) * (own + other))).sqrt().asin()
}

/// Radii with which the triangles at each circle have the wanted sum of angles. Each circle in turn gets the radius that
/// would be right if its neighbours were all alike. A circle with no wanted sum keeps the radius 1.
fn radii(triangles: &[[usize; 3]], wanted: &[Option<f64>]) -> Vec<f64> {
    let mut petals = vec![Vec::new(); wanted.len()];
    for &[a, b, c] in triangles {
        for (circle, pair) in [(a, [b, c]), (b, [c, a]), (c, [a, b])] {
            petals[circle].push(pair);
        }
    }
    let mut radii = vec![1.0; wanted.len()];
    for _ in 0..MOST_ROUNDS {
        let mut worst: f64 = 0.0;
        for (circle, pairs) in petals.iter().enumerate().filter(|(_, pairs)| !pairs.is_empty()) {
            let Some(wanted) = wanted[circle] else { continue };
            let sum: f64 = pairs.iter().map(|&[one, other]| angle([radii[circle], radii[one], radii[other]])).sum();
            let [present, right] = [sum, wanted].map(|sum| (sum / (2 * pairs.len()) as f64).sin());
            let neighbour = radii[circle] * present / (1.0 - present);
            radii[circle] = neighbour * (1.0 - right) / right;
            worst = worst.max((sum - wanted).abs());
        }
        if worst < TOLERANCE {
            break;
        }
    }
    radii
}

/// Places the first two circles, and then each circle that makes a triangle with two that have their places.
fn centres(triangles: &[[usize; 3]], radii: &[f64]) -> Vec<Option<Point>> {
    let (mut centres, [first, second, _]) = (vec![None; radii.len()], triangles[0]);
    (centres[first], centres[second]) =
        (Some(Point::new(0.0, 0.0)), Some(Point::new(radii[first] + radii[second], 0.0)));
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for [a, b, c] in triangles.iter().flat_map(|&[a, b, c]| [[a, b, c], [b, c, a], [c, a, b]]) {
            if let (Some(from), Some(to), None) = (centres[a], centres[b], centres[c]) {
                let direction = (to - from).angle() + angle([radii[a], radii[b], radii[c]]);
                centres[c] = Some(from + Point::towards(direction) * (radii[a] + radii[c]));
                has_grown = true;
            }
        }
    }
    centres
}
