//! Drops the candidates that a symmetry of the relators takes to others.
//!
//! A *symmetry* is a relabelling that gives the same set of relators. The commutators of n generators have 2ⁿ·n! of them, and
//! would have as many candidates. But two candidates that a symmetry joins end in the same words, so one is enough.

use fg_core::{CyclicWord, Letter};
use rustc_hash::FxHashMap;

use super::{Partial, RelatorNormalizer};
use crate::classes::Classes;
use crate::meter::{Halt, Meter};

/// The search for symmetries is given up if this many candidates at its start have shown none.
const TRIAL: usize = 8;

/// The candidates, sorted into those that the known symmetries join.
struct Orbits {
    /// The letters that each candidate has named, in that order, and the candidate of each such list.
    named: Vec<Vec<Letter>>,
    candidates: FxHashMap<Vec<Letter>, usize>,
    classes: Classes,
}

impl Orbits {
    fn join_by(&mut self, symmetry: &[Letter], meter: &mut Meter<'_>) -> Result<(), Halt> {
        for (candidate, named) in self.named.iter().enumerate() {
            meter.take_steps(named.len())?;
            let image: Vec<Letter> = named.iter().map(|x| x.relabelled(symmetry)).collect();
            if let Some(&other) = self.candidates.get(&image) {
                self.classes.join(candidate, other);
            }
        }
        Ok(())
    }
}

impl RelatorNormalizer {
    /// Finishes candidates, each in one arbitrary way. Two that end in the same words show a symmetry, and that spares
    /// finishing all the other candidates which it joins to an earlier one.
    pub(super) fn drop_symmetric_candidates(
        &mut self,
        words: &[CyclicWord],
        form: &mut Partial,
        meter: &mut Meter<'_>,
    ) -> Result<(), Halt> {
        let mut orbits = self.orbits_so_far(form, meter)?;
        let (mut endings, mut kept): (FxHashMap<_, Vec<Letter>>, _) = (FxHashMap::default(), Vec::new());
        for candidate in 0..form.labellings.count() {
            if candidate == TRIAL && kept.len() == TRIAL {
                return Ok(());
            }
            if orbits.classes.least_of(candidate) < candidate {
                continue;
            }
            let mut ending =
                Partial { is_used: form.used_by(candidate).to_vec(), left: form.left, ..Partial::default() };
            form.labellings.adopt(candidate, &mut self.naming);
            ending.labellings.settle(&self.naming);
            self.finish(words, &mut ending, false, meter)?;
            let (spelling, named) = ((ending.names, ending.lengths), self.naming.named());
            if let Some(earlier) = endings.get(&spelling) {
                let symmetry = relabelling(earlier, named, self.is_shared.len());
                orbits.join_by(&symmetry, meter)?;
                self.symmetries.push(symmetry);
            } else {
                endings.insert(spelling, named.to_vec());
                kept.push(candidate);
            }
        }
        form.is_used = kept.iter().flat_map(|&candidate| form.used_by(candidate)).copied().collect();
        form.labellings.keep_only(&kept, &mut self.naming);
        Ok(())
    }

    fn orbits_so_far(&mut self, form: &Partial, meter: &mut Meter<'_>) -> Result<Orbits, Halt> {
        let mut named = Vec::new();
        for candidate in 0..form.labellings.count() {
            form.labellings.adopt(candidate, &mut self.naming);
            meter.take_steps(self.naming.named().len())?;
            named.push(self.naming.named().to_vec());
        }
        let candidates = named.iter().cloned().zip(0..).collect();
        let mut orbits = Orbits { classes: Classes::new(named.len()), named, candidates };
        for symmetry in &self.symmetries {
            orbits.join_by(symmetry, meter)?;
        }
        Ok(orbits)
    }
}

/// The letter that each generator goes to, if each letter of `from` goes to its partner and the others stay.
fn relabelling(from: &[Letter], to: &[Letter], rank: usize) -> Vec<Letter> {
    let mut letters: Vec<Letter> = (0..rank).map(Letter::of_generator).collect();
    for (x, &y) in from.iter().zip(to) {
        letters[x.generator()] = if x.is_inverse() { y.inverse() } else { y };
    }
    letters
}
