//! Pictures, held to the geometry of the paths that they have.

use fg_core::{CyclicTuple, Notation, Sampler};
use wh_diagram::internal::random_curves;
use wh_diagram::{Decision, Error};

type Point = [f64; 2];

fn numbers(text: &str) -> Vec<f64> {
    text.split(|c: char| !c.is_ascii_digit() && !".-".contains(c)).filter_map(|part| part.parse().ok()).collect()
}

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    element.split(&format!(" {name}=\"")).nth(1).unwrap().split('"').next().unwrap()
}

fn distance(p: Point, q: Point) -> f64 {
    ((p[0] - q[0]).powi(2) + (p[1] - q[1]).powi(2)).sqrt()
}

/// Points along a path of straight pieces, at most three pixels apart.
fn points(path: &str) -> Vec<Point> {
    let corners: Vec<Point> = numbers(path).chunks(2).map(|pair| [pair[0], pair[1]]).collect();
    let mut points = Vec::new();
    for piece in corners.windows(2) {
        let (p, q, steps) = (piece[0], piece[1], distance(piece[0], piece[1]) as usize / 3 + 1);
        assert!(steps < 300, "the picture is huge");
        points.extend((0..=steps).map(|i| [0, 1].map(|c| p[c] + (q[c] - p[c]) * i as f64 / steps as f64)));
    }
    points
}

/// Asserts that outside the discs no two lines touch, and returns how many there are.
fn count_disjoint_lines(panel: &str) -> usize {
    let number = |element: &str, name: &str| attribute(element, name).parse::<f64>().unwrap();
    let discs = panel.lines().filter(|line| line.starts_with("<circle") && line.contains("stroke"));
    let discs: Vec<(Point, f64)> =
        discs.map(|disc| ([number(disc, "cx"), number(disc, "cy")], number(disc, "r"))).collect();
    let mut lines: Vec<(Vec<Point>, f64)> = Vec::new();
    for path in panel.lines().take_while(|line| !line.starts_with("<circle")).filter(|line| line.starts_with("<path")) {
        let (mut points, width) = (points(attribute(path, "d")), number(path, "stroke-width"));
        points.retain(|&point| discs.iter().all(|&(centre, radius)| distance(point, centre) > radius));
        for (others, other_width) in &lines {
            assert!(
                points.iter().all(|&p| others.iter().all(|&q| distance(p, q) > (width + other_width) / 2.0)),
                "{panel}"
            );
        }
        lines.push((points, width));
    }
    for (place, &(centre, radius)) in discs.iter().enumerate() {
        assert!(discs[..place].iter().all(|&(other, other_radius)| distance(centre, other) > radius + other_radius));
    }
    lines.len()
}

#[test]
fn nothing_crosses_and_a_small_diagram_has_each_arc() {
    let mut sampler = Sampler::new(1);
    for round in 0..48 {
        let rank = 2 + round % 4;
        let words = CyclicTuple::from_iter(random_curves(&mut sampler, rank, 7, [1, 2, 40][round % 3]));
        let decision = Decision::new(words).unwrap();
        let svg = decision.to_svg(&Notation::standard(rank)).unwrap();
        let lines: usize = svg.split("<g transform").map(count_disjoint_lines).sum();
        assert!(!svg.contains("NaN") && (svg.contains("parallel arcs") || lines == decision.minimized().length()));
    }
}

#[test]
fn only_a_diagram_of_moderate_rank_is_drawn() {
    let svg = |text: &str, rank| {
        Decision::new(text.parse::<CyclicTuple>().unwrap().with_rank(rank))?.to_svg(&Notation::tietze(rank))
    };
    assert_eq!(svg("a, aa", 1), Err(Error::NotGeometric));
    assert_eq!(svg("a", 41), Err(Error::TooLargeToDraw(40)));
    assert_eq!(svg("1", 3).unwrap().matches("<circle").count(), 6);
}
