//! The *normal form* of a tuple: the least that rotating its words and relabelling the generators can make it.
//!
//! For given rotations, the least relabelling names the generators a, b, … in order of first appearance. So the search
//! is over rotations, word by word, and never over the 2ⁿ·n! relabellings.

mod labellings;
mod naming;
mod relators;
mod rotations;
mod short;

use fg_core::internal::Kind;
use fg_core::{CyclicTuple, Letter};

use labellings::Labellings;
use naming::{Name, Naming};
pub(crate) use relators::{Order, RelatorNormalizer};
use rotations::Rotations;

use crate::meter::{Halt, Meter};
use crate::packed::Packer;
use crate::search::Normal;

/// Finds normal forms. It keeps its memory from one tuple to the next.
#[derive(Default)]
pub(crate) struct Normalizer {
    kind: Kind,
    naming: Naming,
    /// The labellings that make the words so far least.
    labellings: Labellings,
    rotations: Rotations,
    /// For each generator, the place of the last word that has it. It is empty until it is needed.
    last_uses: Vec<usize>,
    /// The words of the normal form so far, one after another.
    names: Vec<Name>,
    normal: Normal,
}

impl Normalizer {
    pub fn new(kind: Kind) -> Self {
        Self { kind, ..Self::default() }
    }

    /// The normal form of the words that the circles stand for.
    pub fn normal_form(&mut self, circles: &CyclicTuple, meter: &mut Meter<'_>) -> Result<&Normal, Halt> {
        if self.kind == Kind::Cyclic
            && let Some(steps) = short::normal_form(circles, false, &mut self.normal)
        {
            meter.take_steps(steps)?;
            return Ok(&self.normal);
        }
        self.general_form(circles, meter)
    }

    fn general_form(&mut self, circles: &CyclicTuple, meter: &mut Meter<'_>) -> Result<&Normal, Halt> {
        self.naming.reset(circles.rank());
        self.names.clear();
        match self.kind.mark(circles) {
            Some(mark) => self.name_elements(circles, mark),
            None => self.name_classes(circles, meter)?,
        }
        self.naming.write_labelling(&mut self.normal.labelling);

        let mut packer = Packer::new(&mut self.normal.key, self.names.len(), self.normal.labelling.len());
        let mut rest = &self.names[..];
        for circle in circles.words() {
            let (word, later) = rest.split_at(circle.len() - usize::from(self.kind == Kind::Exact));
            packer.push(word.iter().map(|&name| name.into()));
            rest = later;
        }
        Ok(&self.normal)
    }

    /// The words of an exact tuple cannot be rotated, so each is just read from its mark on.
    fn name_elements(&mut self, circles: &CyclicTuple, mark: Letter) {
        for circle in circles.words() {
            let place = circle.letters().position(|x| x == mark).expect("each circle has the mark");
            for x in circle.letters().skip(place + 1).chain(circle.letters().take(place)) {
                self.names.push(self.naming.name(x));
            }
        }
    }

    fn name_classes(&mut self, tuple: &CyclicTuple, meter: &mut Meter<'_>) -> Result<(), Halt> {
        self.labellings.reset();
        self.last_uses.clear();
        for (place, word) in tuple.words().iter().enumerate().filter(|(_, word)| !word.is_empty()) {
            self.rotations.load(word, false);
            self.rotations.find_least(&self.labellings, 0..self.labellings.count(), &mut self.naming, meter)?;
            self.names.extend_from_slice(self.rotations.least());
            if self.rotations.tie_count() == 1 || place + 1 == tuple.words().len() {
                self.rotations.adopt_tie(0, &self.labellings, &mut self.naming);
                self.labellings.settle(&self.naming);
            } else {
                self.keep_ties_that_differ(tuple, place, meter)?;
            }
        }
        self.labellings.adopt(0, &mut self.naming);
        Ok(())
    }

    /// Goes on with the labellings of the tied rotations of the word at this place. Of those that agree on the
    /// generators which occur later, one is enough.
    fn keep_ties_that_differ(&mut self, tuple: &CyclicTuple, place: usize, meter: &mut Meter<'_>) -> Result<(), Halt> {
        if self.last_uses.is_empty() {
            find_last_uses(tuple, &mut self.last_uses);
        }
        for tie in 0..self.rotations.tie_count() {
            self.rotations.adopt_tie(tie, &self.labellings, &mut self.naming);
            meter.take_steps(self.rotations.least().len())?;
            self.labellings.offer(&self.naming, |x| self.last_uses[x.generator()] > place, meter)?;
        }
        self.labellings.take_offers(&mut self.naming);
        Ok(())
    }
}

/// Finds for each generator the place of the last word that has it.
fn find_last_uses(tuple: &CyclicTuple, last_uses: &mut Vec<usize>) {
    last_uses.resize(tuple.rank(), 0);
    for (place, word) in tuple.words().iter().enumerate().skip(1) {
        for x in word.letters() {
            last_uses[x.generator()] = place;
        }
    }
}

#[cfg(test)]
mod tests {
    use fg_core::Sampler;

    use super::*;
    use crate::Orbits;

    #[test]
    fn short_tuples_get_the_keys_of_the_general_normalizers() {
        let (mut sampler, orbits, mut taken) = (Sampler::new(1), Orbits::new(), 0);
        for round in 0..6000 {
            let (rank, longest) = ([1, 2, 2, 3, 8][round % 5], [3, 6, 32][round % 3]);
            let lengths: Vec<usize> = (0..=sampler.below(4)).map(|_| 1 + sampler.below(longest)).collect();
            let tuple: CyclicTuple = lengths.iter().map(|&length| sampler.cyclic_word(rank, length)).collect();
            let (mut normal, meter) = (Normal::default(), &mut orbits.meter());
            if short::normal_form(&tuple, false, &mut normal).is_some() {
                assert_eq!(normal.key, Normalizer::default().general_form(&tuple, meter).unwrap().key, "{tuple}");
            }
            if short::normal_form(&tuple, true, &mut normal).is_some() {
                let mut general = RelatorNormalizer::new(Order::Least);
                assert_eq!(normal.key, general.general_form(&tuple, meter).unwrap().key, "{tuple}");
                taken += 1;
            }
        }
        assert!(taken > 5000);
    }
}
