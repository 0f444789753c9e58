//! Puts the panels of a diagram side by side, and draws their arcs or bands, their discs, and how those are glued.

use std::f64::consts::{FRAC_PI_2, PI};
use std::sync::atomic::AtomicBool;

use fg_core::{CyclicTuple, Letter, Notation};
use wh_graph::WhiteheadGraph;
use wh_graph::internal::{INK, Pen, Point, Svg};
use wh_orbit::internal::factors;

use super::caption;
use super::panel::{Panel, SPACING};
use crate::arcs::{Arcs, first_places};
use crate::plane::{Dart, link_ring};

/// A diagram shows each arc if no disc has more ends than this, or else if no band is wider than the next number.
const MOST_ENDS: usize = 30;
const WIDEST_BAND: usize = 6;

/// If more generators than this do not occur, their discs are left out.
const MOST_UNUSED: usize = 4;

const BAND: &str = "#a9bfdc";
const MARK: &str = "#d1402a";
const DISC: &str = "#fff6e0";

/// Panels stand side by side up to this width.
const ROW_WIDTH: f64 = 760.0;

pub struct Picture<'a> {
    words: &'a CyclicTuple,
    notation: &'a Notation,
    arcs: Arcs,
    /// The darts around each letter's disc, counterclockwise, and the dart after each.
    rings: Vec<Vec<Dart>>,
    next: Vec<Dart>,
    shows_each_arc: bool,
    svg: Svg,
}

impl<'a> Picture<'a> {
    pub fn new(words: &'a CyclicTuple, orders: &[Vec<usize>], notation: &'a Notation) -> Self {
        let (arcs, mut rings, mut next) = (Arcs::of(words), Vec::new(), vec![0; 2 * words.length()]);
        for order in orders {
            let front: Vec<Dart> = order.iter().map(|&place| arcs.front_dart(place)).collect();
            let back: Vec<Dart> = front.iter().rev().map(|&dart| arcs.across[dart]).collect();
            rings.extend([front, back]);
        }
        rings.iter().for_each(|ring| link_ring(&mut next, ring));
        let shows_each_arc = orders.iter().all(|order| order.len() <= MOST_ENDS)
            || WhiteheadGraph::new(words).edges().all(|edge| edge.weight <= WIDEST_BAND);
        Self { words, notation, arcs, rings, next, shows_each_arc, svg: Svg::default() }
    }

    /// Bands take less room than arcs, and so may fit where those do not.
    pub fn draw(mut self, stop: &AtomicBool) -> Option<String> {
        let mut left_out = self.draw_panels(stop);
        if left_out.is_none() && self.shows_each_arc {
            (self.shows_each_arc, self.svg) = (false, Svg::default());
            left_out = self.draw_panels(stop);
        }
        caption::write(self.words, self.notation, self.shows_each_arc, left_out?, &mut self.svg);
        Some(self.svg.finish(&format!("A Heegaard diagram of genus {}", self.words.rank())))
    }

    /// Draws a panel for each free factor, and one for each generator that does not occur. Returns how many of the
    /// latter it has left out, unless a layout has failed.
    fn draw_panels(&mut self, stop: &AtomicBool) -> Option<usize> {
        let unused: Vec<usize> =
            (0..self.words.rank()).filter(|generator| self.rings[2 * generator].is_empty()).collect();
        let left_out = if unused.len() > MOST_UNUSED { unused.len() } else { 0 };
        let used = factors(self.words.words()).into_iter().map(|factor| factor.generators);
        let (mut corner, mut bottom) = (Point::default(), 0.0);
        for generators in used.chain(unused[left_out..].iter().map(|&generator| vec![generator])) {
            let letters = generators.into_iter().map(Letter::of_generator).flat_map(|x| [x, x.inverse()]);
            let mut panel = Panel::new(letters.collect(), &self.rings, &self.next, self.shows_each_arc, stop)?;
            if corner.x + panel.size.x > ROW_WIDTH {
                corner = Point::new(0.0, bottom);
            }
            panel.shift(corner);
            self.draw_panel(&panel);
            bottom = f64::max(bottom, corner.y + panel.size.y);
            corner.x += panel.size.x;
        }
        Some(left_out)
    }

    fn draw_panel(&mut self, panel: &Panel) {
        if self.shows_each_arc {
            self.draw_arcs(panel)
        } else {
            self.draw_bands(panel)
        }
        for front in (0..panel.letters.len()).step_by(2) {
            // The two names of a generator have one size, at which the longer fits the smaller disc.
            let names = [front, front + 1].map(|disc| caption::name(panel.letters[disc], self.notation));
            let room = 3.2 * (panel.radius(front).min(panel.radius(front + 1)) - 14.0);
            let size = (room / names[1].chars().count() as f64).clamp(9.0, 18.0);
            for (disc, name) in (front..).zip(names) {
                self.svg.disc(panel.centre(disc), panel.radius(disc), DISC, Some(Pen::new(INK, 1.5)));
                self.svg.text(panel.centre(disc), size, INK, &name);
            }
            if self.shows_each_arc { self.draw_numbers(panel, front) } else { self.draw_marks(panel, front) }
        }
    }

    /// The first arc of each word has an arrow.
    fn draw_arcs(&mut self, panel: &Panel) {
        let first_places = first_places(self.words);
        for (band, darts) in panel.arcs.iter().enumerate() {
            // Each arc is drawn from its even dart, where its curve leaves a disc.
            for (index, dart) in darts.iter().enumerate().filter(|(_, dart)| dart.is_multiple_of(2)) {
                let word = first_places.partition_point(|&first| first <= dart / 2) - 1;
                let (line, colour) = (panel.line(band, offset(index, darts.len())), caption::colour(word));
                self.svg.polyline(&line, Pen::new(&colour, 2.0));
                if dart / 2 == first_places[word] {
                    let (before, middle) = (line[line.len() / 2 - 1], line[line.len() / 2]);
                    self.svg.arrowhead(middle + (middle - before).unit() * 6.0, middle - before, 12.0, &colour);
                }
            }
        }
    }

    fn draw_bands(&mut self, panel: &Panel) {
        for band in 0..panel.arcs.len() / 2 {
            self.svg.polyline(&panel.line(2 * band, 0.0), Pen::new(BAND, panel.width(band)));
        }
        for band in 0..panel.arcs.len() / 2 {
            self.svg.label(panel.middle(band), INK, &panel.arcs[2 * band].len().to_string());
        }
    }

    /// Numbers the ends on the two discs of a generator. Numbers of two digits would run together along the rim, so they
    /// lie along the radii.
    fn draw_numbers(&mut self, panel: &Panel, front: usize) {
        let ring = &self.rings[panel.letters[front].index()];
        for disc in [front, front + 1] {
            for band in panel.plane.darts_at(disc) {
                for (index, &dart) in panel.arcs[band].iter().enumerate() {
                    let number =
                        1 + ring.iter().take_while(|&&own| own != dart && own != self.arcs.across[dart]).count();
                    let angle = panel.angle_on_disc(band, offset(index, panel.arcs[band].len()));
                    let place = panel.centre(disc) + Point::towards(angle) * (panel.radius(disc) - 8.0);
                    let upright = (angle + FRAC_PI_2).rem_euclid(PI) - FRAC_PI_2;
                    self.svg.turned_text(
                        place,
                        if ring.len() < 10 { 0.0 } else { upright },
                        9.5,
                        INK,
                        &number.to_string(),
                    );
                }
            }
        }
    }

    /// Marks a gap between two bands on the front disc of a generator, and the point of the back disc that it is glued to.
    fn draw_marks(&mut self, panel: &Panel, front: usize) {
        let Some(band) = panel.plane.darts_at(front).next() else { return };
        self.draw_mark(panel, front, panel.angle_after(band), 1.0);
        // The mark is after this end on the back disc, since the order there is the reverse.
        let (back, before_mark) = (front + 1, self.arcs.across[panel.arcs[panel.plane.next[band]][0]]);
        for band in panel.plane.darts_at(back) {
            let Some(index) = panel.arcs[band].iter().position(|&dart| dart == before_mark) else { continue };
            let (before, after) = (index + 1, panel.arcs[band].len() - index - 1);
            if after == 0 {
                self.draw_mark(panel, back, panel.angle_after(band), -1.0);
                continue;
            }
            let share = before as f64 / (before + after) as f64;
            self.draw_mark(panel, back, panel.angle_on_disc(band, (share - 0.5) * panel.width(band / 2)), -1.0);
            let outwards = Point::towards(panel.angle_on_disc(band, 0.0));
            for (count, side) in [(before, -1.0), (after, 1.0)] {
                let (sideways, label) = (outwards.to_the_right() * side, count.to_string());
                let clear = panel.width(band / 2) / 2.0 + 7.0 + 2.5 * label.len() as f64 * sideways.x.abs();
                self.svg.text(
                    panel.centre(back) + outwards * (panel.radius(back) + 8.0) + sideways * clear,
                    9.5,
                    MARK,
                    &label,
                );
            }
        }
    }

    /// A dot on the rim of a disc, and an arrow that leaves it in this sense.
    fn draw_mark(&mut self, panel: &Panel, disc: usize, angle: f64, sense: f64) {
        let at = |turn: f64, depth: f64| {
            panel.centre(disc) + Point::towards(angle + sense * turn) * (panel.radius(disc) - depth)
        };
        let shaft: Vec<Point> = (0..8).map(|step| at(0.1 * f64::from(step), 6.0)).collect();
        self.svg.disc(at(0.0, 0.0), 3.2, MARK, None);
        self.svg.polyline(&shaft, Pen::new(MARK, 1.3));
        self.svg.arrowhead(at(0.9, 6.0), at(0.9, 6.0) - at(0.6, 6.0), 7.0, MARK);
    }
}

/// How far to the left of a band's middle its arc with this index runs.
fn offset(index: usize, count: usize) -> f64 {
    SPACING * (index as f64 - (count - 1) as f64 / 2.0)
}
