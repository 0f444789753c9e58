//! One component of a diagram: its discs, its bands, and the lines that show them.

use std::cmp::Reverse;
use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::sync::atomic::AtomicBool;

use fg_core::Letter;

use super::layout::Layout;
use super::packing::Border;
use super::springs::relax;
use crate::plane::{Dart, Plane, link_ring, opposite};
use wh_graph::internal::Point;

/// The distance between the arcs of a band, if each is shown. It leaves room for the numbers at their ends.
pub const SPACING: f64 = 13.0;

/// The room around a panel.
const MARGIN: f64 = 22.0;

/// A wider layout has parts that the springs could not open up.
const GREATEST_WIDTH: f64 = 12_000.0;

/// So many of the faces with most sides are each tried as the outer one.
const OUTER_FACES: usize = 3;

/// The rounds of the springs on the first layout, and after each halving of its links.
const COARSE_ROUNDS: usize = 400;
const FINE_ROUNDS: [usize; 3] = [100, 40, 25];

pub struct Panel {
    /// The letter of each disc.
    pub letters: Vec<Letter>,
    /// The graph of the discs and the bands.
    pub plane: Plane,
    /// For each dart of that graph, the darts of its arcs, counterclockwise.
    pub arcs: Vec<Vec<Dart>>,
    layout: Layout,
    pub size: Point,
}

impl Panel {
    /// The panel of these letters. `rings` has the darts around each letter, and `next` the dart after each.
    /// There is none if the layout fails, or is stopped.
    pub fn new(
        letters: Vec<Letter>,
        rings: &[Vec<Dart>],
        next: &[Dart],
        shows_each_arc: bool,
        stop: &AtomicBool,
    ) -> Option<Self> {
        let (plane, arcs) = bands(&letters, rings, next);
        let most = arcs.iter().map(Vec::len).fold(8, usize::max) as f64;
        let width = |count: f64| if shows_each_arc { SPACING * count } else { 3.0 + 17.0 * (count / most).sqrt() };
        let widths: Vec<f64> = arcs.iter().step_by(2).map(|band| width(band.len() as f64)).collect();

        let mut layout = arranged(&plane, &widths, stop)?;
        let size = lay_flat(&mut layout);
        (size.x < GREATEST_WIDTH).then_some(Self { letters, plane, arcs, layout, size })
    }

    pub fn centre(&self, disc: usize) -> Point {
        self.layout.joints[disc]
    }

    pub fn radius(&self, disc: usize) -> f64 {
        self.layout.radii[disc]
    }

    pub fn width(&self, band: usize) -> f64 {
        self.layout.widths[band]
    }

    /// The angle on its disc at which a line of the band starts that is `offset` to the left of the middle.
    pub fn angle_on_disc(&self, dart: Dart, offset: f64) -> f64 {
        self.layout.direction(dart) + (offset / self.radius(self.plane.vertex_of[dart])).asin()
    }

    /// The angle on its disc of the gap between the band of this dart and the next one.
    pub fn angle_after(&self, dart: Dart) -> f64 {
        let following = self.plane.next[dart];
        if following == dart {
            return self.layout.direction(dart) + PI;
        }
        let start = self.angle_on_disc(dart, self.width(dart / 2) / 2.0);
        let end = self.angle_on_disc(following, -self.width(following / 2) / 2.0);
        start + (end - start).rem_euclid(TAU) / 2.0
    }

    /// The middle of a band.
    pub fn middle(&self, band: usize) -> Point {
        let course = self.layout.course(2 * band);
        course[course.len() / 2]
    }

    /// The corners of a line along the band of this dart, `offset` to the left of its middle. Its ends are beneath the discs.
    pub fn line(&self, dart: Dart, offset: f64) -> Vec<Point> {
        let (course, mut corners) = (self.layout.course(dart), Vec::new());
        let left_of = |link: usize| (course[link + 1] - course[link]).unit().turned(FRAC_PI_2);
        for (place, &joint) in course.iter().enumerate() {
            // The corner is as far from the link before it as from the link after it.
            let (before, after) = (left_of(place.saturating_sub(1)), left_of(place.min(course.len() - 2)));
            corners.push(joint + (before + after) * (offset / (1.0 + before.dot(after))));
        }
        corners
    }

    /// Moves the panel by this vector.
    pub fn shift(&mut self, by: Point) {
        self.layout.joints.iter_mut().for_each(|joint| *joint = *joint + by);
    }
}

/// The most compact of a few coarse layouts, made smooth.
fn arranged(plane: &Plane, widths: &[f64], stop: &AtomicBool) -> Option<Layout> {
    if widths.len() <= 1 {
        return Some(Layout::in_a_row(plane, widths));
    }
    let mut faces: Vec<usize> = (0..plane.faces.count()).collect();
    faces.sort_by_key(|&face| Reverse(plane.faces.get(face).len()));
    let mut coarse = Vec::new();
    for outer_face in faces.into_iter().take(OUTER_FACES) {
        let packed = |border: Border| Some(Layout::packed(plane, widths, outer_face, border)).filter(Layout::is_sound);
        let Some(mut layout) = packed(Border::Even).or_else(|| packed(Border::Convex)) else { continue };
        relax(&mut layout, plane, COARSE_ROUNDS, stop)?;
        if !layout.is_sound() {
            continue;
        }
        let mut roomy = layout.clone();
        roomy.make_room(plane);
        let [least, most] = corners(&roomy, 0.0);
        coarse.push(((most - least).length() as u64, layout));
    }
    let (_, mut layout) = coarse.into_iter().min_by_key(|&(size, _)| size)?;
    for rounds in FINE_ROUNDS {
        layout.refine();
        relax(&mut layout, plane, rounds, stop)?;
    }
    layout.make_room(plane);
    layout.is_sound().then_some(layout)
}

/// Turns the layout so that it is as low as it can be, and puts its corner at the origin. Returns its size.
fn lay_flat(layout: &mut Layout) -> Point {
    let height = |degrees: &u8| {
        let [least, most] = corners(layout, f64::from(*degrees).to_radians());
        (100.0 * (most.y - least.y)) as u64
    };
    let angle = f64::from((0..180).min_by_key(height).unwrap_or(0)).to_radians();
    let ([least, most], margin) = (corners(layout, angle), Point::new(MARGIN, MARGIN));
    layout.joints.iter_mut().for_each(|joint| *joint = joint.turned(angle) - least + margin);
    most - least + margin * 2.0
}

/// The least and the greatest corner of a box around the layout, after a turn by this angle.
fn corners(layout: &Layout, angle: f64) -> [Point; 2] {
    let mut reaches: Vec<(usize, f64)> = layout.radii.iter().copied().enumerate().collect();
    for (chain, width) in layout.chains.iter().zip(&layout.widths) {
        reaches.extend(chain.iter().map(|&joint| (joint, width / 2.0)));
    }
    let (mut least, mut most) = (Point::new(f64::MAX, f64::MAX), Point::new(f64::MIN, f64::MIN));
    for (joint, reach) in reaches {
        let (point, reach) = (layout.joints[joint].turned(angle), Point::new(reach, reach));
        (least, most) = (least.min(point - reach), most.max(point + reach));
    }
    [least, most]
}

/// Gathers parallel arcs into bands. Returns the graph of the bands, and the arcs at each of its darts.
fn bands(letters: &[Letter], rings: &[Vec<Dart>], next: &[Dart]) -> (Plane, Vec<Vec<Dart>>) {
    let are_parallel = |&one: &Dart, &following: &Dart| next[opposite(following)] == opposite(one);
    let mut stretches: Vec<(usize, Vec<Dart>)> = Vec::new();
    for (disc, x) in letters.iter().enumerate() {
        let mut ring = rings[x.index()].clone();
        let last = ring.iter().position(|dart| !are_parallel(dart, &next[*dart]));
        ring.rotate_left(last.map_or(0, |last| last + 1));
        // If all the arcs are parallel, the band is cut open at the same place on both discs.
        if let (None, Some((_, first))) = (last, stretches.first()) {
            ring = first.iter().rev().map(|&dart| opposite(dart)).collect();
        }
        stretches.extend(ring.chunk_by(are_parallel).map(|stretch| (disc, stretch.to_vec())));
    }
    // The two ends of a band have the same least arc, so sorting makes them the darts 2e and 2e + 1.
    let mut sorted: Vec<usize> = (0..stretches.len()).collect();
    sorted.sort_by_cached_key(|&number| stretches[number].1.iter().min());
    let mut darts_at = vec![Vec::new(); letters.len()];
    for (number, &(disc, _)) in stretches.iter().enumerate() {
        darts_at[disc].extend(sorted.iter().position(|&own| own == number));
    }
    let mut next_band = vec![0; stretches.len()];
    darts_at.iter().for_each(|darts| link_ring(&mut next_band, darts));
    let (disc_of, arcs) = sorted.into_iter().map(|number| std::mem::take(&mut stretches[number])).unzip();
    (Plane::new(letters.len(), disc_of, next_band), arcs)
}
