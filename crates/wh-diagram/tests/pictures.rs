//! Pictures, read as a person would read them: by where their lines, numbers and marks are.

use std::f64::consts::TAU;

use fg_core::{CyclicTuple, CyclicWord, Letter, Notation, Problem, Sampler, Word};
use wh_diagram::internal::random_curves;
use wh_diagram::{Decision, Error};
use wh_graph::internal::Point;

const RED: &str = "#d1402a";

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    element.split(&format!(" {name}=\"")).nth(1).unwrap_or_default().split('"').next().unwrap()
}

fn number(element: &str, name: &str) -> f64 {
    attribute(element, name).parse().unwrap()
}

fn points(list: &str) -> Vec<Point> {
    let pairs = list.trim_start_matches('M').split(' ').map(|pair| pair.split_once(',').unwrap());
    pairs.map(|(x, y)| Point::new(x.parse().unwrap(), y.parse().unwrap())).collect()
}

fn nearest<T>(items: impl IntoIterator<Item = (Point, T)>, to: Point) -> (Point, T) {
    items.into_iter().min_by(|p, q| (p.0 - to).length().total_cmp(&(q.0 - to).length())).unwrap()
}

struct Disc {
    centre: Point,
    radius: f64,
    letter: Letter,
}

struct Line {
    /// Points along the line and outside the discs, about a pixel apart.
    points: Vec<Point>,
    width: f64,
}

#[derive(Default)]
struct Seen {
    discs: Vec<Disc>,
    lines: Vec<Line>,
    /// The numbers in black, and those in red.
    numbers: [Vec<(Point, usize)>; 2],
    /// The middle and the direction of each arrow on an arc.
    arrows: Vec<(Point, Point)>,
    /// The first and the last point of each mark's arrow.
    marks: Vec<(Point, Point)>,
}

impl Seen {
    fn in_svg(svg: &str) -> Self {
        let (mut seen, mut elements) = (Self::default(), svg.lines());
        while let Some(element) = elements.next() {
            let content = |text: &'_ str| text.split(['<', '>']).nth(2).unwrap().to_owned();
            if element.starts_with("<circle") && element.contains("stroke") {
                let letter = content(elements.next().unwrap()).parse::<Word>().unwrap().get(0).unwrap();
                let centre = Point::new(number(element, "cx"), number(element, "cy"));
                seen.discs.push(Disc { centre, radius: number(element, "r"), letter });
            } else if element.starts_with("<circle") {
                let shaft = points(attribute(elements.next().unwrap(), "d"));
                seen.marks.push((shaft[0], shaft[shaft.len() - 1]));
                elements.next();
            } else if element.starts_with("<path") {
                let mut along = Vec::new();
                for piece in points(attribute(element, "d")).windows(2) {
                    let steps = (piece[1] - piece[0]).length() as usize + 1;
                    along
                        .extend((0..steps).map(|step| piece[0] + (piece[1] - piece[0]) * (step as f64 / steps as f64)));
                }
                seen.lines.push(Line { points: along, width: number(element, "stroke-width") });
            } else if element.starts_with("<polygon") {
                let [tip, left, right] = points(attribute(element, "points"))[..] else { panic!("{element}") };
                seen.arrows.push(((tip * 2.0 + left + right) * 0.25, tip * 2.0 - left - right));
            } else if element.starts_with("<text")
                && let Ok(value) = content(element).parse()
            {
                let place = Point::new(number(element, "x"), number(element, "y"));
                seen.numbers[usize::from(attribute(element, "fill") == RED)].push((place, value));
            }
        }
        for line in &mut seen.lines {
            line.points.retain(|&point| seen.discs.iter().all(|disc| (point - disc.centre).length() > disc.radius));
        }
        seen
    }

    /// The end 2l is the start of the line l, and 2l + 1 is its finish.
    fn end(&self, end: usize) -> (Point, &Disc) {
        let points = &self.lines[end / 2].points;
        let point = points[end % 2 * (points.len() - 1)];
        (point, self.discs.iter().find(|disc| (point - disc.centre).length() < disc.radius + 2.0).unwrap())
    }

    fn ends_on(&self, letter: Letter) -> impl Iterator<Item = usize> {
        (0..2 * self.lines.len()).filter(move |&end| self.end(end).1.letter == letter)
    }

    fn assert_nothing_touches(&self) {
        for (place, line) in self.lines.iter().enumerate() {
            for other in &self.lines[..place] {
                let is_clear = |p: &Point| {
                    other.points.iter().step_by(3).all(|&q| (*p - q).length() > (line.width + other.width) / 2.0)
                };
                assert!(line.points.iter().step_by(3).all(is_clear));
            }
        }
        for (place, disc) in self.discs.iter().enumerate() {
            assert!(
                self.discs[..place]
                    .iter()
                    .all(|other| (disc.centre - other.centre).length() > disc.radius + other.radius)
            );
        }
    }

    /// Follows each curve from its arrow, through the ends with equal numbers.
    fn words_by_numbers(&self) -> Vec<Word> {
        let label = |end: usize| nearest(self.numbers[0].iter().copied(), self.end(end).0).1;
        let mut words = Vec::new();
        for &(middle, direction) in &self.arrows {
            let all = self
                .lines
                .iter()
                .enumerate()
                .flat_map(|(l, line)| line.points.iter().enumerate().map(move |(i, &p)| (p, (l, i))));
            let (point, (line, place)) = nearest(all, middle);
            let first = 2 * line + usize::from((self.lines[line].points[place + 2] - point).dot(direction) < 0.0);
            let (mut letters, mut leaving) = (Vec::new(), first);
            while letters.is_empty() || leaving != first {
                letters.push(self.end(leaving).1.letter);
                let entered = leaving ^ 1;
                leaving = self
                    .ends_on(self.end(entered).1.letter.inverse())
                    .find(|&end| label(end) == label(entered))
                    .unwrap();
            }
            words.push(Word::from_iter(letters));
        }
        words
    }

    fn width_of_band(&self, end: usize) -> usize {
        let points = &self.lines[end / 2].points;
        let distance =
            |&(place, _): &(Point, usize)| points.iter().map(|&p| (p - place).length()).fold(f64::MAX, f64::min);
        self.numbers[0].iter().min_by(|p, q| distance(p).total_cmp(&distance(q))).unwrap().1
    }

    /// The arcs at a disc, from its dot on in the sense of its arrow. Each is an end of a band and a place in that.
    fn arcs_from_mark(&self, disc: &Disc) -> Vec<(usize, usize)> {
        let is_inside = |point: Point, margin: f64| (point - disc.centre).length() < disc.radius + margin;
        let Some(&(dot, head)) = self.marks.iter().find(|mark| is_inside(mark.0, 0.0)) else { return Vec::new() };
        let turn = |from: Point, to: Point| ((to - disc.centre).angle() - (from - disc.centre).angle()).rem_euclid(TAU);
        let is_reversed = turn(dot, head) > TAU / 2.0;
        let counts: Vec<_> = self.numbers[1].iter().filter(|count| is_reversed && is_inside(count.0, 26.0)).collect();
        let mut ends: Vec<usize> = self.ends_on(disc.letter).collect();
        let mut before_dot = 0;
        let mut start = dot;
        if let [one, other] = counts[..] {
            let split = nearest(ends.iter().map(|&end| (self.end(end).0, end)), (one.0 + other.0) * 0.5);
            assert_eq!(one.1 + other.1, self.width_of_band(split.1));
            (start, before_dot) = (split.0, if turn(one.0, other.0) < TAU / 2.0 { one.1 } else { other.1 });
        }
        ends.sort_by(|&p, &q| turn(start, self.end(p).0).total_cmp(&turn(start, self.end(q).0)));
        let mut arcs: Vec<_> =
            ends.into_iter().flat_map(|end| (0..self.width_of_band(end)).map(move |place| (end, place))).collect();
        arcs.rotate_left(before_dot);
        if is_reversed {
            arcs.reverse();
        }
        arcs
    }

    /// Follows each curve in both directions, through the discs that are glued by their marks.
    fn words_by_marks(&self) -> Vec<Word> {
        let arcs: Vec<_> = self.discs.iter().map(|disc| self.arcs_from_mark(disc)).collect();
        let disc_of = |letter: Letter| self.discs.iter().position(|disc| disc.letter == letter).unwrap();
        let bands: Vec<_> =
            (0..2 * self.lines.len()).map(|end| (self.end(end).1.letter, self.width_of_band(end))).collect();
        let (mut words, mut is_seen) = (Vec::new(), std::collections::HashSet::new());
        for mut arc in arcs.concat() {
            let mut letters = Vec::new();
            while is_seen.insert(arc) {
                let (far, (entered, width)) = (arc.0 ^ 1, bands[arc.0 ^ 1]);
                letters.push(bands[arc.0].0);
                let place = arcs[disc_of(entered)].iter().position(|&other| other == (far, width - 1 - arc.1)).unwrap();
                arc = arcs[disc_of(entered.inverse())][place];
            }
            words.extend((!letters.is_empty()).then(|| Word::from_iter(letters)));
        }
        words
    }
}

#[test]
fn nothing_crosses_and_the_words_can_be_read_back() {
    let (mut sampler, mut pictures) = (Sampler::new(1), [0; 2]);
    for round in 0..36 {
        let rank = 2 + round % 4;
        let decision =
            Decision::new(CyclicTuple::from_iter(random_curves(&mut sampler, rank, 7, [1, 2, 40][round % 3]))).unwrap();
        let svg = decision.to_svg(&Notation::standard(rank)).unwrap();
        let (seen, has_bands) = (Seen::in_svg(&svg), svg.contains("parallel arcs"));
        seen.assert_nothing_touches();
        let mut words: Vec<Word> = decision.minimized().words().clone().into_words();
        words.retain(|word| !word.is_empty());
        let mut read = if has_bands { seen.words_by_marks() } else { seen.words_by_numbers() };
        if has_bands {
            words.extend(Vec::from_iter(words.iter().map(Word::inverse)));
            for word in words.iter_mut().chain(&mut read) {
                *word = CyclicWord::from(word.clone()).least_rotation_with_start().0.into();
            }
        }
        words.sort();
        read.sort();
        assert_eq!(read, words, "round {round}");
        pictures[usize::from(has_bands)] += 1;
    }
    assert!(pictures.iter().all(|&count| count >= 8), "{pictures:?}");
}

#[test]
fn only_the_generators_that_occur_count_towards_the_limit() {
    let svg = |text: &str, rank| {
        Decision::new(text.parse::<CyclicTuple>().unwrap().with_rank(rank))?.to_svg(&Notation::tietze(rank))
    };
    assert_eq!(svg("a, aa", 1), Err(Error::NotGeometric));
    assert_eq!(svg(&format!("{:?}", Vec::from_iter((1..=41).map(|x| [x]))), 41), Err(Error::TooLargeToDraw(40)));
    assert!(svg("aabb", 10_000).unwrap().contains("9998 handles"));
    assert_eq!(svg("1", 3).unwrap().matches("<circle").count(), 6);
}

#[test]
fn names_are_set_as_in_a_book_and_stay_text() {
    let svg = |text: &str| {
        let (words, notation) = text.parse::<Problem>().unwrap().into_parts();
        Decision::new(words).unwrap().to_svg(&notation).unwrap()
    };
    assert!(svg("f1^2*f2^-3").contains(">f1⁻¹<"));
    let tex = svg(r"\alpha_{1}^{2} \beta^{-3}");
    assert!(tex.contains(">α₁⁻¹<") && tex.contains(">β<") && !tex.contains('\\'), "{tex}");
}
