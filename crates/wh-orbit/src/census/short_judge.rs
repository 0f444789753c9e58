//! The search of `judge`, on [`Octal`] numbers. Nearly every census that can be finished has only such words.

use rustc_hash::FxHashSet;
use wh_graph::internal::level_sides_of_short;

use super::octal::{LONGEST, Octal};

/// After a search of more forms than this, the table is made anew, since clearing takes as long as it is large.
const MOST_KEPT: usize = 2000;

#[derive(Default)]
pub(super) struct ShortJudge {
    /// The normal forms that have been found, in order.
    forms: Vec<u64>,
    seen: FxHashSet<u64>,
}

impl ShortJudge {
    /// Whether a normal form in this many generators is canonical, or `None` if it is not short.
    #[inline]
    pub fn is_canonical(&mut self, letters: &[u8], rank: usize, up_to_inverse: bool) -> Option<bool> {
        match rank {
            _ if letters.len() > LONGEST => None,
            2 => Some(self.search::<2>(letters, up_to_inverse)),
            3 => Some(self.search::<3>(letters, up_to_inverse)),
            4 => Some(self.search::<4>(letters, up_to_inverse)),
            _ => None,
        }
    }

    fn search<const RANK: usize>(&mut self, letters: &[u8], up_to_inverse: bool) -> bool {
        let octal = Octal::<RANK>::of_length(letters.len());
        let word = Octal::<RANK>::number(letters.iter().copied());
        let has_lesser_inverse = |letters: &[u8]| {
            up_to_inverse && octal.normal_form(Octal::<RANK>::number(letters.iter().rev().map(|x| x ^ 1))) < word
        };
        self.forms.clear();
        self.forms.push(word);
        if has_lesser_inverse(letters) || !self.add_neighbours(octal, letters) {
            return false;
        }
        if self.forms.len() == 1 {
            return true;
        }
        // Most words are out by now, without the cost of a table.
        self.seen.clear();
        self.seen.shrink_to(MOST_KEPT);
        self.drop_repeats(0);
        let (mut expanded, mut room) = (1, [0; LONGEST]);
        while expanded < self.forms.len() {
            let (letters, known) = (octal.letters(self.forms[expanded], &mut room), self.forms.len());
            if has_lesser_inverse(letters) || !self.add_neighbours(octal, letters) {
                return false;
            }
            self.drop_repeats(known);
            expanded += 1;
        }
        true
    }

    /// Appends the normal form after each level move. Returns `false` as soon as a move shortens the letters, or
    /// gives less than the first form.
    #[inline]
    fn add_neighbours<const RANK: usize>(&mut self, octal: Octal<RANK>, letters: &[u8]) -> bool {
        let Some(level_sides) = level_sides_of_short::<RANK>(letters) else { return false };
        for (generator, sides) in (0..).zip(level_sides) {
            let mut sides = sides & const { proper_sides(RANK) };
            while sides != 0 {
                let set = sides.trailing_zeros() as u8;
                sides &= sides - 1;
                let has_generator = set >> (2 * generator) & 1;
                let multiplier = 2 * generator + 1 - has_generator;
                let form = octal.normal_form(Octal::<RANK>::image(letters, multiplier, set));
                if form < self.forms[0] {
                    return false;
                }
                self.forms.push(form);
            }
        }
        true
    }

    /// Drops each form from this place on that has been found before.
    #[inline]
    fn drop_repeats(&mut self, first: usize) {
        let mut kept = first;
        for place in first..self.forms.len() {
            self.forms[kept] = self.forms[place];
            kept += usize::from(self.seen.insert(self.forms[place]));
        }
        self.forms.truncate(kept);
    }
}

/// The sides with two letters or more both in and out, as bits. The move of any other changes no cyclic word.
const fn proper_sides(rank: usize) -> u128 {
    let (mut sides, mut side) = (0, 0u32);
    while side < 1 << (2 * rank - 1) {
        let size = side.count_ones() as usize;
        if 2 <= size && size <= 2 * rank - 2 {
            sides |= 1 << side;
        }
        side += 1;
    }
    sides
}
