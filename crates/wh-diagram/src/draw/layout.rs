//! Where the discs of one component are, and how its bands run, in pixels.
//!
//! Each band is a chain of straight *links* between *joints*. Its first link runs from the centre of one disc to just
//! outside the rim, and its last link ends likewise at the other disc.

use std::f64::consts::{PI, TAU};

use super::packing::{Border, pack};
use crate::plane::{Dart, Plane};
use wh_graph::internal::Point;

const LEAST_RADIUS: f64 = 25.0;

/// The room that is always left beside a band.
const CLEARANCE: f64 = 2.0;

/// A joint at the rim of a disc is this far outside it.
pub const RIM: f64 = 5.0;

#[derive(Clone)]
pub struct Layout {
    /// The joints. The first ones are the centres of the discs.
    pub joints: Vec<Point>,
    pub radii: Vec<f64>,
    /// The joints of each band, from the disc of its even dart to that of its odd dart.
    pub chains: Vec<Vec<usize>>,
    pub widths: Vec<f64>,
}

impl Layout {
    /// Two discs, with one straight band of this width or with none.
    pub fn in_a_row(plane: &Plane, widths: &[f64]) -> Self {
        let radius = radius_for(widths);
        let joints = [0.0, 2.0 * radius + 70.0, radius + 35.0].map(|x| Point::new(x, 0.0)).to_vec();
        let chains = plane.vertex_of.chunks(2).map(|discs| vec![discs[0], 2, discs[1]]).collect();
        Self { joints, radii: vec![radius; 2], chains, widths: widths.to_vec() }
    }

    /// The layout of a circle packing. It may be very uneven.
    pub fn packed(plane: &Plane, widths: &[f64], outer_face: usize, border: Border) -> Self {
        let (circles, discs) = (pack(plane, outer_face, border), plane.vertex_count());
        let radius = |disc| radius_for(&Vec::from_iter(plane.darts_at(disc).map(|dart| widths[dart / 2])));
        let radii: Vec<f64> = (0..discs).map(radius).collect();
        let (mut joints, mut chains) =
            (Vec::from_iter(circles[..discs].iter().map(|circle| circle.centre)), Vec::new());
        for (ends, middle) in plane.vertex_of.chunks(2).zip(&circles[discs..]) {
            let touching = |disc: usize| {
                circles[disc].centre + (middle.centre - circles[disc].centre).unit() * circles[disc].radius
            };
            chains.push(vec![ends[0], joints.len(), joints.len() + 1, joints.len() + 2, ends[1]]);
            joints.extend([touching(ends[0]), middle.centre, touching(ends[1])]);
        }
        // The circles get as much area as the discs and their surroundings need.
        let needed: f64 = radii.iter().map(|radius| (radius + 20.0).powi(2)).sum();
        let scale = (needed / circles[..discs].iter().map(|circle| circle.radius.powi(2)).sum::<f64>()).sqrt();
        joints.iter_mut().for_each(|joint| *joint = *joint * scale);
        Self { joints, radii, chains, widths: widths.to_vec() }
    }

    /// Puts a joint in the middle of each link that is outside the discs.
    pub fn refine(&mut self) {
        for chain in &mut self.chains {
            for place in (2..chain.len() - 1).rev() {
                self.joints.push((self.joints[chain[place - 1]] + self.joints[chain[place]]) * 0.5);
                chain.insert(place, self.joints.len() - 1);
            }
        }
    }

    /// The joints of a band, from the disc of this dart on.
    pub fn course(&self, dart: Dart) -> Vec<Point> {
        let mut course: Vec<Point> = self.chains[dart / 2].iter().map(|&joint| self.joints[joint]).collect();
        if dart % 2 == 1 {
            course.reverse();
        }
        course
    }

    /// The direction in which a band leaves the disc of this dart.
    pub fn direction(&self, dart: Dart) -> f64 {
        let course = self.course(dart);
        (course[1] - course[0]).angle()
    }

    /// Whether no two links cross. A packing may wind over itself, or have circles too small for the rounding errors.
    pub fn is_sound(&self) -> bool {
        let links: Vec<&[usize]> = self.chains.iter().flat_map(|chain| chain.windows(2)).collect();
        for (number, one) in links.iter().enumerate() {
            if links[..number].iter().any(|other| self.straddles(one, other) && self.straddles(other, one)) {
                return false;
            }
        }
        self.joints.iter().all(|joint| joint.length().is_finite())
    }

    /// Whether the ends of a link are clearly on different sides of the line through another.
    fn straddles(&self, link: &[usize], other: &[usize]) -> bool {
        let (start, along) = (self.joints[other[0]], (self.joints[other[1]] - self.joints[other[0]]).unit());
        let side = |joint: usize| (self.joints[joint] - start).dot(Point::new(-along.y, along.x));
        side(link[0]).min(side(link[1])) < -1e-6 && side(link[0]).max(side(link[1])) > 1e-6
    }

    /// Enlarges the layout until nothing touches. First the discs move apart, and then they grow too, for the bands.
    pub fn make_room(&mut self, plane: &Plane) {
        let mut scale: f64 = 1.0;
        self.for_each_distance_of_a_disc(|distance, radii, _| scale = scale.max((radii + 0.4 * RIM) / distance));
        self.joints.iter_mut().for_each(|joint| *joint = *joint * scale);

        let mut scale = self.scale_for_bands().max(self.scale_for_rims(plane));
        self.for_each_distance_of_a_disc(|distance, radii, needed| scale = scale.max(needed / (distance - radii)));
        self.joints.iter_mut().for_each(|joint| *joint = *joint * scale);
        self.radii.iter_mut().for_each(|radius| *radius *= scale);
    }

    /// Visits the distance from each disc's centre to each other centre and to each link that does not start there. With
    /// it come the radii that lie on that distance, and how much more it must have.
    fn for_each_distance_of_a_disc(&self, mut visit: impl FnMut(f64, f64, f64)) {
        for (disc, (&centre, &radius)) in self.joints.iter().zip(&self.radii).enumerate() {
            for other in 0..disc {
                visit((centre - self.joints[other]).length(), radius + self.radii[other], CLEARANCE);
            }
            for (chain, width) in self.chains.iter().zip(&self.widths) {
                let is_own = chain[0] == disc || chain[chain.len() - 1] == disc;
                for link in chain.windows(2).filter(|link| !link.contains(&disc)) {
                    visit(self.distance(disc, link), radius, if is_own { 0.0 } else { width / 2.0 + CLEARANCE });
                }
            }
        }
    }

    /// The least scale at which the bands keep off each other outside the discs, and none folds over in a bend.
    fn scale_for_bands(&self) -> f64 {
        let mut scale: f64 = 1.0;
        for (band, chain) in self.chains.iter().enumerate() {
            for (other, other_chain) in self.chains.iter().enumerate().filter(|&(other, _)| other != band) {
                let needed = (self.widths[band] + self.widths[other]) / 2.0 + CLEARANCE;
                for &joint in &chain[1..chain.len() - 1] {
                    for link in other_chain[1..other_chain.len() - 1].windows(2) {
                        scale = scale.max(needed / self.distance(joint, link));
                    }
                }
            }
            for bend in self.course(2 * band).windows(3) {
                let (before, after) = (bend[1] - bend[0], bend[2] - bend[1]);
                let tangent_of_half_turn =
                    (after.unit() - before.unit()).length() / (after.unit() + before.unit()).length();
                scale = scale.max(self.widths[band] * tangent_of_half_turn / before.length().min(after.length()));
            }
        }
        scale
    }

    /// The least scale, in steps of a twentieth, at which the bands lie side by side on the rim of each disc.
    fn scale_for_rims(&self, plane: &Plane) -> f64 {
        let mut scale = 1.0;
        for (dart, &following) in plane.next.iter().enumerate().filter(|&(dart, &following)| dart != following) {
            let between = (self.direction(following) - self.direction(dart)).rem_euclid(TAU);
            let radius = self.radii[plane.vertex_of[dart]];
            while half_angle(self.widths[dart / 2], scale * radius)
                + half_angle(self.widths[following / 2], scale * radius)
                > between
            {
                scale *= 1.05;
            }
        }
        scale
    }

    fn distance(&self, joint: usize, link: &[usize]) -> f64 {
        self.joints[joint].nearest_on(self.joints[link[0]], self.joints[link[1]]).1.length()
    }
}

/// Half the angle that a band of this width takes on the rim of a disc, with its clearance.
fn half_angle(width: f64, radius: f64) -> f64 {
    ((width + CLEARANCE) / 2.0 / radius).min(1.0).asin()
}

/// The radius of a disc that has room to spare for bands of these widths.
fn radius_for(widths: &[f64]) -> f64 {
    let mut radius = widths.iter().fold(LEAST_RADIUS, |radius, width| radius.max(0.62 * width));
    while widths.iter().map(|width| half_angle(width + 10.0, radius)).sum::<f64>() > 0.7 * PI {
        radius *= 1.05;
    }
    radius
}
