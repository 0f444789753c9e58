use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use fg_core::internal::Kind;
use fg_core::{CyclicTuple, Word};
use wh_graph::WhiteheadGraph;

use super::short_judge::ShortJudge;
use super::walk::Walk;
use crate::Orbits;
use crate::forms::Tuples;
use crate::meter::{Halt, Meter};
use crate::normal::Normalizer;
use crate::packed::{pack, unpack};
use crate::search::Search;

/// Decides for one word at a time whether it is the canonical form of its orbit.
pub(super) struct Judge {
    up_to_inverse: bool,
    short: ShortJudge,
    orbits: Orbits,
    graph: WhiteheadGraph,
    search: Search<Tuples>,
    normalizer: Normalizer,
}

impl Judge {
    pub fn new(up_to_inverse: bool, stop: Arc<AtomicBool>) -> Self {
        Self {
            up_to_inverse,
            short: ShortJudge::default(),
            orbits: Orbits::new().budget(u64::MAX).stop_flag(stop),
            graph: Default::default(),
            search: Search::new(Tuples::new(Kind::Cyclic)),
            normalizer: Default::default(),
        }
    }

    /// Judges the whole word that the walk is at.
    #[inline]
    pub fn is_canonical(&mut self, walk: &Walk) -> bool {
        if !walk.is_normal() {
            return false;
        }
        match self.short.is_canonical(walk.prefix(), walk.generators_used(), self.up_to_inverse) {
            Some(verdict) => verdict,
            // There is no budget to run out, and a batch that was stopped is thrown away.
            None => self.has_lesser_form(&walk.word().into()) == Ok(false),
        }
    }

    /// Whether the orbit of a word in normal form has a shorter word or a lesser one. The search ends at the first, so it
    /// is long only for canonical words.
    fn has_lesser_form(&mut self, word: &CyclicTuple) -> Result<bool, Halt> {
        self.graph.recount(word);
        if self.graph.best_move().is_some() {
            return Ok(true);
        }
        let (own_key, meter) = (pack(word.words(), word.rank()), &mut self.orbits.meter());
        let mut is_lesser = |key: &[u8], meter: &mut Meter<'_>| {
            if *key < *own_key || !self.up_to_inverse {
                return Ok(*key < *own_key);
            }
            let inverse: CyclicTuple = unpack(key).iter().map(Word::inverse).collect();
            Ok(*self.normalizer.normal_form(&inverse, meter)?.key < *own_key)
        };
        if is_lesser(&own_key, meter)? {
            return Ok(true);
        }
        if self.graph.level_moves(ControlFlow::Break).is_continue() {
            return Ok(false);
        }
        self.search.start(&own_key);
        while self.search.next_to_expand().is_some() {
            let has_found = self.search.expand(meter, |step, meter| {
                let is_found = step.is_new && is_lesser(&step.normal.key, meter)?;
                Ok(if is_found { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
            })?;
            if has_found {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

#[cfg(test)]
mod tests {
    use fg_core::Sampler;

    use super::*;

    #[test]
    fn the_short_judge_agrees_with_the_general_one() {
        let (mut sampler, mut verdicts) = (Sampler::new(1), [0, 0]);
        for round in 0..6000 {
            let (rank, length, up_to_inverse) = (2 + round % 3, 2 + sampler.below(20), round % 2 == 0);
            let mut judge = Judge::new(up_to_inverse, Arc::default());
            let random = sampler.cyclic_word(rank, length).into();
            let normal = judge.normalizer.normal_form(&random, &mut judge.orbits.meter()).unwrap();
            let word = CyclicTuple::from_iter(unpack(&normal.key));
            let letters: Vec<u8> = word.words()[0].letters().map(|x| x.index() as u8).collect();
            if let Some(verdict) = judge.short.is_canonical(&letters, word.rank(), up_to_inverse) {
                assert_eq!(Ok(!verdict), judge.has_lesser_form(&word), "{word}");
                verdicts[usize::from(verdict)] += 1;
            }
        }
        assert!(verdicts.iter().all(|&count| count > 500), "{verdicts:?}");
    }
}
