//! The shifts that the words allow for each generator x.
//!
//! The d ends of arcs are counted counterclockwise on the *front* disc x, and clockwise on the *back* disc x⁻¹. The shift s
//! glues the end i of the front to the end i + s of the back, modulo d.
//!
//! A letter x lies on one band at each disc, and its neighbours in the word say which. So the words say how far each band
//! of the front must overlap each band of the back. In a minimal tuple only the band from x to x⁻¹ can have more than half
//! of the ends, so two bands overlap in one piece, unless x occurs only in powers. That case has its own rule.

use std::ops::Range;

use fg_core::{CyclicTuple, Letter};
use rustc_hash::FxHashMap;

use super::drawing::Bands;

/// A power of a generator in a word, with the letters that its two outer arcs lead to, from the front and from the back.
///
/// In `b aaa c`, one arc joins b to the back disc A, and one joins the front disc a to C. So `front` is C, `back` is b, and
/// the exponent is 3.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Passage {
    front: Letter,
    back: Letter,
    exponent: usize,
}

impl Passage {
    /// The passage of a power of this letter between two others.
    fn of(before: Letter, x: Letter, exponent: usize, after: Letter) -> Self {
        let (front, back) = if x.is_inverse() { (before, after.inverse()) } else { (after.inverse(), before) };
        Self { front, back, exponent }
    }
}

/// How often each passage of one generator occurs.
type Passages = FxHashMap<Passage, usize>;

/// For each generator, the shifts that agree with the neighbours of its powers.
pub fn allowed(bands: &Bands, factor: &CyclicTuple) -> Vec<Vec<usize>> {
    let mut all = Vec::new();
    for (generator, passages) in passages(factor).iter().enumerate() {
        let handle = Handle::of(bands, Letter::of_generator(generator));
        let has_single_letters = passages.keys().any(|passage| passage.exponent == 1);
        let mut shifts = if has_single_letters { handle.by_overlaps(passages) } else { handle.by_exponents(passages) };
        shifts.sort_unstable();
        shifts.dedup();
        all.push(shifts);
    }
    all
}

/// The passages of each generator. A word that is a power of a generator has none.
fn passages(factor: &CyclicTuple) -> Vec<Passages> {
    let mut all = vec![Passages::default(); factor.rank()];
    for word in factor.words() {
        let mut letters: Vec<Letter> = word.letters().collect();
        let Some(last_of_a_power) = letters.windows(2).position(|pair| pair[0] != pair[1]) else { continue };
        // After this rotation, no power runs past the end of the list.
        letters.rotate_left(last_of_a_power + 1);
        let (mut before, mut end) = (letters[letters.len() - 1], 0);
        for power in letters.chunk_by(|x, y| x == y) {
            end += power.len();
            let passage = Passage::of(before, power[0], power.len(), *letters.get(end).unwrap_or(&letters[0]));
            *all[power[0].generator()].entry(passage).or_default() += 1;
            before = power[0];
        }
    }
    all
}

/// The ends that one band has on a disc, and the letter that it leads to.
struct Slot {
    ends: Range<usize>,
    to: Letter,
}

/// The two discs of a generator.
struct Handle {
    x: Letter,
    degree: usize,
    front: Vec<Slot>,
    back: Vec<Slot>,
}

fn slots(bands: impl Iterator<Item = (Letter, usize)>) -> Vec<Slot> {
    let (mut slots, mut start) = (Vec::new(), 0);
    for (to, width) in bands {
        slots.push(Slot { ends: start..start + width, to });
        start += width;
    }
    slots
}

fn slot_at(slots: &[Slot], end: usize) -> &Slot {
    &slots[slots.partition_point(|slot| slot.ends.end <= end)]
}

impl Handle {
    fn of(bands: &Bands, x: Letter) -> Self {
        let front = slots(bands.around(x));
        let back = slots(Vec::from_iter(bands.around(x.inverse())).into_iter().rev());
        Self { x, degree: front[front.len() - 1].ends.end, front, back }
    }

    /// The shifts that give the overlaps which the words ask for.
    ///
    /// Walk around the glued discs. Somewhere a border between two bands of the front is followed next by a border of the
    /// back. So some piece of overlap starts where a band of the front starts, and ends where a band of the back ends. Each
    /// pair of bands is tried as that piece. If the front's band starts with the end 2, the back's stops before the end 7,
    /// and the two share 3 letters, then 2, 3, 4 are glued to 4, 5, 6, and the shift is 2.
    fn by_overlaps(&self, passages: &Passages) -> Vec<usize> {
        let overlaps = self.overlaps(passages);
        let start_of: FxHashMap<Letter, usize> = self.front.iter().map(|slot| (slot.to, slot.ends.start)).collect();
        let end_of: FxHashMap<Letter, usize> = self.back.iter().map(|slot| (slot.to, slot.ends.end)).collect();
        let mut shifts = Vec::new();
        for ((front, back), width) in &overlaps {
            let shift = (self.degree + end_of[back] - width - start_of[front]) % self.degree;
            if self.has_overlaps(shift, start_of[front], &overlaps) {
                shifts.push(shift);
            }
        }
        shifts
    }

    /// How many letters lie on each pair of a band of the front and a band of the back.
    ///
    /// In `b aaa c`, the first a lies on the bands to A and to b, and the last on those to C and to a. The *inner* letters
    /// of a power, as the middle one here, lie on the band between a and A at both discs.
    fn overlaps(&self, passages: &Passages) -> FxHashMap<(Letter, Letter), usize> {
        let (mut overlaps, mut inner) = (FxHashMap::default(), self.degree);
        for (&Passage { front, back, exponent }, &count) in passages {
            let outer: &[_] =
                if exponent == 1 { &[(front, back)] } else { &[(front, self.x), (self.x.inverse(), back)] };
            for &pair in outer {
                *overlaps.entry(pair).or_default() += count;
                inner -= count;
            }
        }
        if inner > 0 {
            overlaps.insert((self.x.inverse(), self.x), inner);
        }
        overlaps
    }

    /// Whether the shift gives these overlaps. The walk around the disc starts where a band of the front does.
    fn has_overlaps(&self, shift: usize, start: usize, overlaps: &FxHashMap<(Letter, Letter), usize>) -> bool {
        let mut done = 0;
        while done < self.degree {
            let (on_front, on_back) = ((start + done) % self.degree, (start + done + shift) % self.degree);
            let (front, back) = (slot_at(&self.front, on_front), slot_at(&self.back, on_back));
            let width = (front.ends.end - on_front).min(back.ends.end - on_back);
            if overlaps.get(&(front.to, back.to)) != Some(&width) {
                return false;
            }
            done += width;
        }
        true
    }

    /// If x occurs only in powers, a curve runs along the band from x⁻¹ to x again and again, and each time moves on by the
    /// same *step* around the disc. The exponents are the times that it takes to return to the stretch of the other bands.
    fn by_exponents(&self, passages: &Passages) -> Vec<usize> {
        let own_band =
            |slots: &[Slot], to: Letter| slots.iter().find(|slot| slot.to == to).map(|slot| slot.ends.clone());
        let (Some(front), Some(back), Some(step)) =
            (own_band(&self.front, self.x.inverse()), own_band(&self.back, self.x), self.step(passages))
        else {
            return Vec::new();
        };
        // A step is a shift, and then the way along the band from its place on the back to its place on the front.
        let shift_of = |step: usize| (step + back.start + self.degree - front.start) % self.degree;
        let steps = [step, self.degree - step].into_iter();
        steps.filter(|&step| self.passages_under(step, shift_of(step), &front) == *passages).map(shift_of).collect()
    }

    /// The step, up to its sign.
    ///
    /// By the three-gap theorem the exponents are among some coprime p and q and their sum. If all but α of the curves
    /// return after p steps, they have moved by α, and likewise by −β after q steps. So p·step = α and q·step = −β, modulo
    /// the degree. With up − vq = 1 that gives step = uα + vβ.
    ///
    /// For one x² and one x³, the degree is 5, α = β = 1, u = 2 and v = 1. So the step is 3, and indeed the curves go
    /// 0 → 3 → 1 and 1 → 4 → 2 → 0, until they are back in the stretch {0, 1}.
    fn step(&self, passages: &Passages) -> Option<usize> {
        let exponents = || passages.keys().map(|passage| passage.exponent);
        let p = exponents().min()?;
        // If all exponents are p, then p steps go once around the disc.
        let Some(q) = exponents().filter(|&exponent| exponent > p).min() else { return Some(self.degree / p) };
        let all_but = |exponent: usize| -> u64 {
            passages.iter().filter(|(passage, _)| passage.exponent != exponent).map(|(_, &count)| count as u64).sum()
        };
        let (alpha, beta) = (all_but(p), all_but(q));
        let (p, q) = (p as u64, q as u64);
        let u = (1..q).find(|u| u * p % q == 1)?;
        let v = (u * p - 1) / q;
        Some(((u * alpha + v * beta) % self.degree as u64) as usize)
    }

    /// The passages that a step and its shift give. `own_band` has the ends on the front of the band to x⁻¹.
    fn passages_under(&self, step: usize, shift: usize, own_band: &Range<usize>) -> Passages {
        let mut passages = Passages::default();
        for first in (0..own_band.start).chain(own_band.end..self.degree) {
            let (mut end, mut exponent) = (first, 1);
            while own_band.contains(&((end + step) % self.degree)) {
                (end, exponent) = ((end + step) % self.degree, exponent + 1);
            }
            let (front, back) = (slot_at(&self.front, first).to, slot_at(&self.back, (end + shift) % self.degree).to);
            *passages.entry(Passage { front, back, exponent }).or_default() += 1;
        }
        passages
    }
}
