//! Traces the curves that a choice of shifts gives, and matches them with the words.

use fg_core::{CyclicTuple, CyclicWord, Letter, Word};
use rustc_hash::FxHashMap;

use super::drawing::Bands;
use crate::Orders;
use crate::plane::opposite;

/// The ends of all the arcs. They are numbered counterclockwise around the disc a, then around a⁻¹, and so on.
pub struct Ends {
    /// The first end on each disc, and then the number of ends.
    first: Vec<usize>,
    /// For each end, the other end of its arc and the disc which that is on.
    far: Vec<(u32, Letter)>,
}

/// A letter of a curve, with the number on the front disc of the end that it passes.
#[derive(Clone, Copy)]
struct Crossing {
    letter: Letter,
    end: u32,
}

/// A word that no curve has been matched with yet.
struct Unmatched {
    first_place: usize,
    /// Where its least rotation starts.
    start: usize,
}

impl Ends {
    pub fn of(Bands { plane, widths }: &Bands) -> Self {
        let (mut first, mut start_of_band, mut count) = (Vec::new(), vec![0; plane.next.len()], 0);
        for disc in 0..plane.vertex_count() {
            first.push(count);
            for dart in plane.darts_at(disc) {
                start_of_band[dart] = count;
                count += widths[dart / 2];
            }
        }
        first.push(count);
        let mut far = Vec::with_capacity(count);
        for dart in (0..plane.vertex_count()).flat_map(|disc| plane.darts_at(disc)) {
            // A band arrives with its arcs in the opposite order.
            let (start, disc) = (start_of_band[opposite(dart)], Letter::from_index(plane.neighbour(dart)));
            far.extend((start..start + widths[dart / 2]).rev().map(|end| (end as u32, disc)));
        }
        Self { first, far }
    }

    fn degree(&self, x: Letter) -> usize {
        self.first[x.index() + 1] - self.first[x.index()]
    }

    /// The diagram with these shifts, if its curves are the words.
    pub fn orders(&self, shifts: &[usize], factor: &CyclicTuple) -> Option<Orders> {
        let (mut words, mut first_place) = (FxHashMap::<CyclicWord, Vec<Unmatched>>::default(), 0);
        for word in factor.words() {
            let (least, start) = word.least_rotation_with_start();
            words.entry(least).or_default().push(Unmatched { first_place, start });
            first_place += word.len();
        }
        let generators = || (0..shifts.len()).map(Letter::of_generator);
        let mut orders: Orders = generators().map(|x| vec![usize::MAX; self.degree(x)]).collect();
        for x in generators() {
            for end in 0..self.degree(x) {
                if orders[x.generator()][end] != usize::MAX {
                    continue;
                }
                let mut curve = self.trace(Crossing { letter: x, end: end as u32 }, shifts);
                if match_curve(&curve, &mut words, &mut orders).is_none() {
                    curve.reverse();
                    curve.iter_mut().for_each(|crossing| crossing.letter = crossing.letter.inverse());
                    match_curve(&curve, &mut words, &mut orders)?;
                }
            }
        }
        Some(orders)
    }

    /// The curve that starts with this crossing. A letter y comes out of the disc y, and the next letter is the inverse of
    /// the disc that the arc leads to.
    fn trace(&self, start: Crossing, shifts: &[usize]) -> Vec<Crossing> {
        let first_end = self.first[start.letter.index()] + start.end as usize;
        let (mut curve, mut leaving) = (vec![start], first_end);
        loop {
            let (arriving, disc) = self.far[leaving];
            let (letter, degree) = (disc.inverse(), self.degree(disc));
            let on_disc = arriving as usize - self.first[disc.index()];
            // The back is counted clockwise for the shift, so the gluing is the same reflection in both directions.
            let glued = (2 * degree - 1 - shifts[disc.generator()] - on_disc) % degree;
            leaving = self.first[letter.index()] + glued;
            if leaving == first_end {
                return curve;
            }
            curve.push(Crossing { letter, end: if letter.is_inverse() { on_disc } else { glued } as u32 });
        }
    }
}

/// If the curve spells a word that is still unmatched, notes that word's places in the orders.
fn match_curve(
    curve: &[Crossing],
    words: &mut FxHashMap<CyclicWord, Vec<Unmatched>>,
    orders: &mut Orders,
) -> Option<()> {
    let spelled = CyclicWord::from(Word::from_iter(curve.iter().map(|crossing| crossing.letter)));
    let (least, start) = spelled.least_rotation_with_start();
    let word = words.get_mut(&least)?.pop()?;
    let places = (word.start..curve.len()).chain(0..word.start).map(|place| word.first_place + place);
    for (crossing, place) in curve[start..].iter().chain(&curve[..start]).zip(places) {
        orders[crossing.letter.generator()][crossing.end as usize] = place;
    }
    Some(())
}
