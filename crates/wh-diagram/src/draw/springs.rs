//! Makes a layout even and compact. The bands pull like stiff rubber, and whatever comes close is pushed apart.
//!
//! In one round neither a joint nor a link of the same face moves by more than a third of the distance between them. So
//! no joint passes through a link, and the drawing stays the same drawing.

use std::sync::atomic::{AtomicBool, Ordering};

use super::layout::{Layout, RIM};
use crate::plane::{Dart, Plane};
use wh_graph::internal::Point;

/// The share of its last step that a joint keeps. It makes large parts of a drawing move much sooner.
const MOMENTUM: f64 = 0.9;

/// The room that is wanted between two discs.
const DISC_GAP: f64 = 75.0;
/// The room that is wanted beside a band.
const BAND_GAP: f64 = 34.0;
/// The room that is wanted between two bands on the rim of a disc.
const RIM_GAP: f64 = 12.0;

/// A push falls off as this power of the distance. Since a power has no scale, the most cramped parts open up first.
const HARDNESS: i32 = 6;

/// A band of this length pulls with the force 1. None pulls with more than the greatest force.
const UNIT_LENGTH: f64 = 110.0;
const GREATEST_PULL: f64 = 2.0;

/// A thin band spreads a bend over about this length, and a wide one over more.
const BEND: f64 = 30.0;

/// What acts on one joint in one round.
#[derive(Clone, Copy)]
struct Load {
    force: Point,
    /// How fast the force falls off as the joint gives way.
    stiffness: f64,
    /// How far the joint may move.
    freedom: f64,
}

struct Round<'a> {
    layout: &'a Layout,
    loads: Vec<Load>,
}

/// Lets the forces act for so many rounds, unless the work is stopped.
pub fn relax(layout: &mut Layout, plane: &Plane, rounds: usize, stop: &AtomicBool) -> Option<()> {
    let unloaded = Load { force: Point::new(0.0, 0.0), stiffness: 0.0, freedom: f64::MAX };
    let mut steps = vec![Point::new(0.0, 0.0); layout.joints.len()];
    for done in 0..rounds {
        if stop.load(Ordering::Relaxed) {
            return None;
        }
        let mut round = Round { layout, loads: vec![unloaded; layout.joints.len()] };
        round.push_discs_apart();
        for band in 0..layout.chains.len() {
            round.pull(band);
        }
        for face in 0..plane.faces.count() {
            round.inflate(plane, plane.faces.get(face));
        }
        // The last rounds let the swinging die down.
        let momentum = if 5 * done < 4 * rounds { MOMENTUM } else { MOMENTUM / 2.0 };
        for (joint, load) in round.loads.into_iter().enumerate() {
            let step = steps[joint] * momentum + load.force * (0.6 / load.stiffness);
            steps[joint] = step * (load.freedom / step.length()).min(1.0);
            layout.joints[joint] = layout.joints[joint] + steps[joint];
        }
    }
    Some(())
}

impl Round<'_> {
    /// Adds a force that is shared out among some joints. The shares add up to zero.
    fn add(&mut self, force: Point, stiffness: f64, shares: &[(usize, f64)]) {
        let total: f64 = shares.iter().map(|(_, share)| share.abs()).sum();
        for &(joint, share) in shares {
            self.loads[joint].force = self.loads[joint].force + force * share;
            self.loads[joint].stiffness += stiffness * share.abs() * total / 2.0;
        }
    }

    /// Pushes two things apart that are `offset` from each other, and should be `wanted` apart.
    fn push(&mut self, offset: Point, wanted: f64, weight: f64, shares: &[(usize, f64)]) {
        let distance = offset.length();
        if distance < 2.0 * wanted {
            let strength = weight * (wanted / distance).powi(HARDNESS) / distance;
            self.add(offset * strength, strength * f64::from(HARDNESS), shares);
        }
    }

    fn push_discs_apart(&mut self) {
        let Layout { joints, radii, .. } = self.layout;
        for disc in 0..radii.len() {
            for other in 0..disc {
                let wanted = radii[disc] + radii[other] + DISC_GAP.max(radii[disc].min(radii[other]));
                self.push(joints[disc] - joints[other], wanted, 1.0, &[(disc, 1.0), (other, -1.0)]);
            }
        }
    }

    /// Shortens and straightens a band, and holds its outer joints at the rims of its discs.
    fn pull(&mut self, band: usize) {
        let Layout { joints, radii, chains, widths } = self.layout;
        let (chain, last) = (&chains[band], chains[band].len() - 1);
        let link = |place: usize| joints[chain[place + 1]] - joints[chain[place]];
        let length: f64 = (1..last - 1).map(|place| link(place).length()).sum();
        let stiffness = (length / UNIT_LENGTH).min(GREATEST_PULL) * (last - 2) as f64 / length;
        for place in 1..last - 1 {
            self.add(link(place) * stiffness, stiffness, &[(chain[place], 1.0), (chain[place + 1], -1.0)]);
        }
        for (disc, rim) in [(chain[0], chain[1]), (chain[last], chain[last - 1])] {
            let outwards = joints[rim] - joints[disc];
            let (excess, stiffness) = (outwards.length() - radii[disc] - RIM, 20.0 / outwards.length());
            self.add(outwards.unit() * (excess * stiffness), stiffness, &[(disc, 1.0), (rim, -1.0)]);
        }
        for place in 1..last {
            let (before, after) = (link(place - 1), link(place));
            let (one, other) = (1.0 / before.length(), 1.0 / after.length());
            let stiffness = (BEND + 2.0 * widths[band]).powi(2) * one.max(other) / 2.0;
            let shares = [(chain[place - 1], -one), (chain[place], one + other), (chain[place + 1], -other)];
            self.add((after.unit() - before.unit()) * stiffness, stiffness, &shares);
        }
    }

    /// Pushes each joint on the border of a face away from each band on that border.
    fn inflate(&mut self, plane: &Plane, darts: &[Dart]) {
        let Layout { radii, chains, widths, .. } = self.layout;
        for &dart in darts {
            let (disc, band) = (plane.vertex_of[dart], dart / 2);
            let inner_joints = &chains[band][1..chains[band].len() - 1];
            let links = (inner_joints.len() - 1) as f64;
            for other in darts.iter().map(|other| other / 2) {
                let gap = if chains[other].contains(&disc) { 0.0 } else { widths[other] / 2.0 + BAND_GAP };
                self.keep_off(disc, other, radii[disc] + gap, 1.0);
                for (place, &joint) in inner_joints.iter().enumerate() {
                    let from_rim = 1.0 - (2.0 * place as f64 / links - 1.0).abs();
                    let gap = (widths[band] + widths[other]) / 2.0 + RIM_GAP + from_rim * (BAND_GAP - RIM_GAP);
                    self.keep_off(joint, other, if other == band { BAND_GAP / links } else { gap }, 2.0 / links);
                }
            }
        }
    }

    /// Pushes a joint away from the nearest point of a band, and limits how far the two may move.
    fn keep_off(&mut self, joint: usize, band: usize, wanted: f64, weight: f64) {
        let Layout { joints, chains, .. } = self.layout;
        let (mut least, mut nearest) = (f64::MAX, None);
        for link in chains[band].windows(2).filter(|link| !link.contains(&joint)) {
            let (along, offset) = joints[joint].nearest_on(joints[link[0]], joints[link[1]]);
            let distance = offset.length();
            for each in [joint, link[0], link[1]] {
                self.loads[each].freedom = self.loads[each].freedom.min(distance / 3.0);
            }
            if distance < least {
                (least, nearest) =
                    (distance, Some((offset, [(joint, 1.0), (link[0], along - 1.0), (link[1], -along)])));
            }
        }
        if let Some((offset, shares)) = nearest {
            self.push(offset, wanted, weight, &shares);
        }
    }
}
