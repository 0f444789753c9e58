//! Repeats a stretch of moves by squaring their product φ.
//!
//! Why: N twists about a curve, as in `c(abAB)^N`, take N times the same few moves. The powers φ², φ⁴, … applied by
//! substitution take the time of a few rounds.
//! When: the last slow moves are one stretch three times over.

use fg_core::internal::Power;
use fg_core::{CyclicTuple, WhiteheadMove};

use super::Descent;

/// The first look for a period comes after this many slow moves. Later ones come after a quarter more.
const FIRST_LOOK: usize = 8;

/// One substitution may write this many times the tuple's size, within `MOST_EFFORT` letters.
const EFFORT_PER_LETTER: usize = 256;
const MOST_EFFORT: usize = 1 << 28;

/// A power is not used if its images are this many times the tuple's size.
const LONGEST_IMAGES: usize = 8;

#[derive(Default)]
pub(super) struct Period {
    slow_moves: Vec<WhiteheadMove>,
    next_look: usize,
}

impl Period {
    #[inline]
    pub fn forget(&mut self) {
        self.slow_moves.clear();
        self.next_look = FIRST_LOOK;
    }

    /// Notes the last slow move. Returns whether a period was found, and was worth repeating.
    pub fn try_on(&mut self, descent: &mut Descent<'_>) -> bool {
        self.slow_moves.extend(descent.slow_move().cloned());
        if self.slow_moves.len() < self.next_look {
            return false;
        }
        self.next_look += FIRST_LOOK.max(self.slow_moves.len() / 4);
        let Some(period) = last_period(&self.slow_moves) else { return false };
        let times = repeat(period, descent.words).unwrap_or(0);
        descent.moves.push_repeated(period, times);
        if times > 0 {
            self.forget();
        }
        times > 0
    }
}

/// The shortest stretch with which the moves end three times.
pub fn last_period(moves: &[WhiteheadMove]) -> Option<&[WhiteheadMove]> {
    for length in 2..=moves.len() / 3 {
        let end = &moves[moves.len() - 3 * length..];
        if end[length..] == end[..2 * length] {
            return Some(&end[..length]);
        }
    }
    None
}

/// Applies the product of the moves for as long as it shortens at the same rate, and returns how often that was.
fn repeat(period: &[WhiteheadMove], words: &mut CyclicTuple) -> Option<usize> {
    let size = words.length() + words.rank();
    let effort = size.saturating_mul(EFFORT_PER_LETTER).min(MOST_EFFORT).max(size.saturating_mul(4));
    let phi = Power::first(period, words.words(), effort).ok()?;
    let gain = shorten(words, &phi, 1)?;

    // Entry k is the power 2ᵏ of φ.
    let mut powers = vec![phi];
    while gain << powers.len() < words.length() {
        match powers[powers.len() - 1].squared() {
            Ok(square) if square.length() / LONGEST_IMAGES <= size => powers.push(square),
            _ => break,
        }
    }

    let mut times = 1;
    for (k, power) in powers.iter().enumerate().rev() {
        // A lower rate would mean that the power went past the shortest words.
        let least_gain = (gain << k) - (gain << k) / 16;
        while least_gain < words.length() && shorten(words, power, least_gain).is_some() {
            times += 1 << k;
        }
    }
    Some(times)
}

/// Applies the power if it gains enough letters, and returns the gain.
fn shorten(words: &mut CyclicTuple, power: &Power, least_gain: usize) -> Option<usize> {
    let images = CyclicTuple::from_iter(power.images_of(words.words()).ok()?).with_rank(words.rank());
    let gain = words.length().checked_sub(images.length()).filter(|&gain| gain >= least_gain)?;
    *words = images;
    Some(gain)
}
