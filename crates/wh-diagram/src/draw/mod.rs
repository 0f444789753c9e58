//! Draws a diagram as SVG: a pair of discs for each generator, and the arcs between them.

mod layout;
mod packing;
mod panel;
mod point;
mod springs;

use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::internal::has_room;
use fg_core::{CyclicTuple, Letter, Notation};
use wh_graph::internal::xml_text;
use wh_orbit::internal::factors;

use crate::arcs::Arcs;
use crate::decision::first_places;
use crate::plane::{Dart, link_ring};
use crate::{Decision, Error};
use panel::{Panel, SPACING};
use point::Point;

/// A picture of more generators than this could not be read.
const MOST_GENERATORS: usize = 40;

/// A diagram shows each arc if it has at most this many, at most half of that at any disc, and no more words than there
/// are colours.
const MOST_ARCS: usize = 60;
const COLOURS: [&str; 10] =
    ["#1f5fbf", "#d1402a", "#1a8a4a", "#8e44ad", "#c77c00", "#0e8f9e", "#c2308a", "#6b4f2a", "#6f7d00", "#39424e"];

const INK: &str = "#1c2530";
const BAND: &str = "#a9bfdc";
const MARK: &str = "#d1402a";
const DISC: &str = "#fff6e0";

/// Panels stand side by side up to this width.
const ROW_WIDTH: f64 = 760.0;
const LEAST_WIDTH: f64 = 470.0;
const LINE_HEIGHT: f64 = 19.0;
/// How many characters of the words fit a line of the caption.
const LINE_LENGTH: usize = 50;

const ABOUT_ARCS: &str = "Glue each disc to its inverse so that equal numbers meet.";
const ABOUT_BANDS: [&str; 3] = [
    "A number on a band counts its parallel arcs.",
    "Glue each disc to its inverse so that the dots and the arrows meet.",
    "The numbers beside a dot count the band's arcs on either side of it.",
];

impl Decision {
    /// Draws the diagram of the minimal form as SVG. No arcs cross.
    ///
    /// A small diagram shows each arc in its word's colour, and ends with the same number are glued. A large one shows
    /// bands of parallel arcs with their numbers, and the two discs of a generator are glued so that their marks meet.
    ///
    /// # Errors
    /// If the words are not geometric, have more than 40 generators, or cannot be laid out.
    pub fn to_svg(&self, notation: &Notation) -> Result<String, Error> {
        let (orders, words) = (self.orders().ok_or(Error::NotGeometric)?, self.minimized().words());
        if words.rank() > MOST_GENERATORS {
            return Err(Error::TooLargeToDraw(MOST_GENERATORS));
        }
        if !has_room(words.length().saturating_mul(128)) {
            return Err(Error::OutOfMemory);
        }
        let notation = notation.with_rank(words.rank().max(notation.alphabet().rank()));
        let svg = Picture::new(words, orders, &notation).draw(&self.stop);
        svg.ok_or_else(|| if self.stop.load(Ordering::Relaxed) { Error::Stopped } else { Error::TooDeepToDraw })
    }
}

struct Picture<'a> {
    words: &'a CyclicTuple,
    notation: &'a Notation,
    arcs: Arcs,
    /// The darts around each letter's disc, counterclockwise, and the dart after each.
    rings: Vec<Vec<Dart>>,
    next: Vec<Dart>,
    shows_each_arc: bool,
}

impl<'a> Picture<'a> {
    fn new(words: &'a CyclicTuple, orders: &[Vec<usize>], notation: &'a Notation) -> Self {
        let (arcs, mut rings, mut next) = (Arcs::of(words), Vec::new(), vec![0; 2 * words.length()]);
        for order in orders {
            let front: Vec<Dart> = order.iter().map(|&place| arcs.front_dart(place)).collect();
            let back: Vec<Dart> = front.iter().rev().map(|&dart| arcs.across[dart]).collect();
            rings.extend([front, back]);
        }
        rings.iter().for_each(|ring| link_ring(&mut next, ring));
        let has_few_arcs = words.length() <= MOST_ARCS && orders.iter().all(|order| order.len() <= MOST_ARCS / 2);
        let shows_each_arc = has_few_arcs && words.words().len() <= COLOURS.len();
        Self { words, notation, arcs, rings, next, shows_each_arc }
    }

    /// A panel for each free factor, and one for each generator that does not occur.
    fn panels(&self, stop: &AtomicBool) -> Option<Vec<Panel>> {
        let unused = (0..self.words.rank()).filter(|generator| self.rings[2 * generator].is_empty());
        let used = factors(self.words.words()).into_iter().map(|factor| factor.generators);
        let panel = |generators: Vec<usize>| {
            let letters = generators.into_iter().map(Letter::of_generator).flat_map(|x| [x, x.inverse()]);
            Panel::new(letters.collect(), &self.rings, &self.next, self.shows_each_arc, stop)
        };
        used.chain(unused.map(|generator| vec![generator])).map(panel).collect()
    }

    fn draw(&self, stop: &AtomicBool) -> Option<String> {
        let (mut body, mut corner, mut size) = (String::new(), Point::new(0.0, 0.0), Point::new(0.0, 0.0));
        for panel in self.panels(stop)? {
            if corner.x + panel.size.x > ROW_WIDTH {
                corner = Point::new(0.0, size.y);
            }
            body += &format!("<g transform=\"translate({corner})\">\n{}</g>\n", self.draw_panel(&panel));
            size = Point::new(size.x.max(corner.x + panel.size.x), size.y.max(corner.y + panel.size.y));
            corner.x += panel.size.x;
        }
        let (width, mut height) = (size.x.max(LEAST_WIDTH).ceil(), size.y.ceil());
        let body = format!("<g transform=\"translate({:.1})\">\n{body}</g>\n", (width - size.x) / 2.0);
        let mut caption = String::new();
        for line in self.caption() {
            caption += &markup(Point::new(width / 2.0, height + LINE_HEIGHT / 2.0), 13.0, INK, &line);
            height += LINE_HEIGHT;
        }
        height += LINE_HEIGHT / 2.0;
        Some(format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             font-family=\"sans-serif\" text-anchor=\"middle\" role=\"img\">\n<title>A Heegaard diagram of genus {}</title>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{body}{caption}</svg>\n",
            self.words.rank()
        ))
    }

    /// The lines under the picture, as markup.
    fn caption(&self) -> Vec<String> {
        if !self.shows_each_arc {
            return ABOUT_BANDS.map(String::from).to_vec();
        }
        let (mut lines, mut characters) = (Vec::<String>::new(), LINE_LENGTH);
        for (word, colour) in self.words.words().iter().zip(COLOURS) {
            let mut spelled = self.notation.format_word(word);
            if word.is_empty() {
                spelled += " (bounds a disc, not drawn)";
            } else if spelled.chars().count() > LINE_LENGTH {
                spelled = spelled.chars().take(LINE_LENGTH).chain(['…']).collect();
            }
            let coloured = format!("<tspan fill=\"{colour}\">{}</tspan>", xml_text(&spelled));
            characters += spelled.chars().count() + 2;
            match lines.last_mut().filter(|_| characters <= LINE_LENGTH) {
                Some(line) => *line += &format!(", {coloured}"),
                None => {
                    lines.push(coloured);
                    characters = spelled.chars().count();
                }
            }
        }
        lines.push(ABOUT_ARCS.into());
        lines
    }

    fn draw_panel(&self, panel: &Panel) -> String {
        let mut svg = if self.shows_each_arc { self.draw_arcs(panel) } else { draw_bands(panel) };
        for (disc, &x) in panel.letters.iter().enumerate() {
            let (centre, radius, name) = (panel.centre(disc), panel.radius(disc), self.notation.format_letter(x));
            svg += &circle(centre, radius, &format!("fill=\"{DISC}\" stroke=\"{INK}\" stroke-width=\"1.5\""));
            let font_size = (2.8 * (radius - 14.0) / name.chars().count() as f64).clamp(6.0, 18.0);
            svg += &text(centre, font_size, INK, &name);
        }
        for front in (0..panel.letters.len()).step_by(2) {
            svg += &if self.shows_each_arc { self.draw_numbers(panel, front) } else { self.draw_marks(panel, front) };
        }
        svg
    }

    fn draw_arcs(&self, panel: &Panel) -> String {
        let (mut svg, first_places) = (String::new(), first_places(self.words));
        for (band, arcs) in panel.arcs.iter().enumerate().step_by(2) {
            for (index, dart) in arcs.iter().enumerate() {
                let colour = COLOURS[first_places.partition_point(|&first| first <= dart / 2) - 1];
                svg += &line(&panel.path(band, offset(index, arcs.len())), colour, 2.0);
            }
        }
        svg
    }

    /// Numbers the ends on the two discs of a generator.
    fn draw_numbers(&self, panel: &Panel, front: usize) -> String {
        let (mut svg, ring) = (String::new(), &self.rings[panel.letters[front].index()]);
        for disc in [front, front + 1] {
            for band in panel.plane.darts_at(disc) {
                for (index, &dart) in panel.arcs[band].iter().enumerate() {
                    let number =
                        ring.iter().take_while(|&&own| own != dart && own != self.arcs.across[dart]).count() + 1;
                    let angle = panel.angle_on_disc(band, offset(index, panel.arcs[band].len()));
                    let place = panel.centre(disc) + Point::towards(angle) * (panel.radius(disc) - 7.5);
                    svg += &text(place, 8.5, INK, &number.to_string());
                }
            }
        }
        svg
    }

    /// Marks a gap between two bands on the front disc of a generator, and the point of the back disc that it is glued to.
    fn draw_marks(&self, panel: &Panel, front: usize) -> String {
        let Some(band) = panel.plane.darts_at(front).next() else { return String::new() };
        let mut svg = draw_mark(panel, front, panel.angle_after(band), 1.0);
        // The mark is after this end on the back disc, since the order there is the reverse.
        let before_mark = self.arcs.across[panel.arcs[panel.plane.next[band]][0]];
        for band in panel.plane.darts_at(front + 1) {
            let Some(index) = panel.arcs[band].iter().position(|&dart| dart == before_mark) else { continue };
            let (before, after) = (index + 1, panel.arcs[band].len() - index - 1);
            if after == 0 {
                svg += &draw_mark(panel, front + 1, panel.angle_after(band), -1.0);
                continue;
            }
            let share = before as f64 / (before + after) as f64;
            let angle = panel.angle_on_disc(band, (share - 0.5) * panel.width(band / 2));
            svg += &draw_mark(panel, front + 1, angle, -1.0);
            for (count, side) in [(before, -1.0), (after, 1.0)] {
                let (outwards, label) = (panel.angle_on_disc(band, 0.0), count.to_string());
                let sideways = Point::towards(outwards + side * std::f64::consts::FRAC_PI_2);
                let clear = panel.width(band / 2) / 2.0 + 7.0 + 2.5 * label.len() as f64 * sideways.x.abs();
                let place = panel.centre(front + 1)
                    + Point::towards(outwards) * (panel.radius(front + 1) + 8.0)
                    + sideways * clear;
                svg += &text(place, 9.0, MARK, &label);
            }
        }
        svg
    }
}

/// How far to the left of a band's middle its arc with this index runs.
fn offset(index: usize, count: usize) -> f64 {
    SPACING * (index as f64 - (count - 1) as f64 / 2.0)
}

fn draw_bands(panel: &Panel) -> String {
    let bands = || 0..panel.arcs.len() / 2;
    let ribbons = bands().map(|band| line(&panel.path(2 * band, 0.0), BAND, panel.width(band)));
    let counts = bands().map(|band| text(panel.middle(band), 13.0, INK, &panel.arcs[2 * band].len().to_string()));
    let (ribbons, counts): (String, String) = (ribbons.collect(), counts.collect());
    format!("{ribbons}<g stroke=\"#fff\" stroke-width=\"3.5\" paint-order=\"stroke\">\n{counts}</g>\n")
}

/// A dot on the rim of a disc, and an arrow that leaves it in this sense.
fn draw_mark(panel: &Panel, disc: usize, angle: f64, sense: f64) -> String {
    let at = |turn: f64, depth: f64| {
        panel.centre(disc) + Point::towards(angle + sense * turn) * (panel.radius(disc) - depth)
    };
    let (radius, sweep) = (panel.radius(disc) - 6.0, u8::from(sense > 0.0));
    let shaft = format!("M{}A{radius:.1},{radius:.1} 0 0 {sweep} {}", at(0.0, 6.0), at(0.9, 6.0));
    let head = format!("M{}L{}L{}", at(0.7, 3.0), at(0.9, 6.0), at(0.7, 9.0));
    line(&(shaft + &head), MARK, 1.3) + &circle(at(0.0, 0.0), 3.2, &format!("fill=\"{MARK}\""))
}

fn line(path: &str, colour: &str, width: f64) -> String {
    format!("<path d=\"{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width:.1}\"/>\n")
}

fn circle(centre: Point, radius: f64, style: &str) -> String {
    format!("<circle cx=\"{:.1}\" cy=\"{:.1}\" r=\"{radius:.1}\" {style}/>\n", centre.x, centre.y)
}

/// A text whose middle is at this point.
fn text(middle: Point, size: f64, colour: &str, content: &str) -> String {
    markup(middle, size, colour, &xml_text(content))
}

/// A text whose content has been escaped already.
fn markup(middle: Point, size: f64, colour: &str, content: &str) -> String {
    let (x, y) = (middle.x, middle.y + 0.35 * size);
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{size:.1}\" fill=\"{colour}\">{content}</text>\n")
}
