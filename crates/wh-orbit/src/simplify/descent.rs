//! The way down, from more generators to fewer.
//!
//! Which relator is deleted first matters, so several are tried at each step, and the few shortest results go on. Fewer
//! generators can cost exponentially many letters, so the shortest presentation for each number of generators is kept.

use std::collections::BTreeMap;

use fg_core::Word;
use fg_core::internal::attempt;

use super::best_first::Goal;
use super::presentation::Presentation;
use crate::{Error, Orbits};

/// This many presentations go on from one step to the next.
const WIDTH: usize = 8;

/// The deletions that one step tries may together minimize about this many letters times generators.
const EFFORT: usize = 1 << 19;

/// How many letters an answer for these relators may have, unless the user says so.
pub fn usual_limit(relators: &[Word]) -> usize {
    2000 + 10 * relators.iter().map(Word::len).sum::<usize>()
}

pub(super) struct Descent {
    orbits: Orbits,
    multiplies: bool,
    /// The letters that the answer may have, and those that a presentation on the way may have.
    within: usize,
    longest: usize,
    /// For each number of generators, the shortest presentation that has been met.
    shortest: BTreeMap<usize, Presentation>,
}

impl Descent {
    /// A descent that deletes for as long as it can, and never multiplies.
    pub fn plain(orbits: &Orbits) -> Self {
        Self {
            orbits: orbits.clone(),
            multiplies: false,
            within: usize::MAX,
            longest: usize::MAX,
            shortest: BTreeMap::new(),
        }
    }

    /// A descent from these relators to an answer `within` so many letters. The way may lead through longer presentations.
    pub fn braked(orbits: &Orbits, relators: &[Word], within: usize, multiplies: bool) -> Self {
        let longest = within.max(usual_limit(relators)).saturating_mul(2);
        // The relators are longer still before they cancel and are minimized.
        let orbits = orbits.clone().max_length(orbits.max_length.min(longest.saturating_mul(4)));
        Self { orbits, multiplies, within, longest, shortest: BTreeMap::new() }
    }

    /// Goes down from the input. Products can spoil a primitive relator, so the first way down is without them.
    pub fn start_from(&mut self, input: Presentation) -> Result<(), Error> {
        let multiplies = std::mem::take(&mut self.multiplies);
        let end_without_products = self.go_down(input.clone())?;
        self.multiplies = multiplies;
        for start in end_without_products.into_iter().chain([input]).filter(|_| multiplies) {
            let _ = self.go_down(start)?;
        }
        Ok(())
    }

    /// Goes down from a presentation. Returns the best one without a primitive relator, or else why there is none.
    pub fn go_down(&mut self, start: Presentation) -> Result<Result<Presentation, Error>, Error> {
        let (mut beam, mut best) = (self.select(vec![start], 1)?, Err(Error::LongRelators(self.longest)));
        while !beam.is_empty() {
            let tries = (EFFORT / beam.iter().map(Presentation::size).sum::<usize>().max(1)).max(1);
            let (mut next, mut finished) = (Vec::new(), Vec::new());
            for mut presentation in beam {
                match presentation.without_a_primitive_relator(tries, &self.orbits) {
                    Ok(smaller) if !smaller.is_empty() => next.extend(smaller),
                    Ok(_) if presentation.is_minimal => finished.push(presentation),
                    Ok(_) => {
                        presentation.minimize(&self.orbits)?;
                        next.push(presentation);
                    }
                    Err(Error::Stopped) => return Err(Error::Stopped),
                    Err(error) => best = best.or(Err(error)),
                }
            }
            // Whatever ends later has fewer generators.
            best = finished.into_iter().min_by_key(Presentation::length).map_or(best, Ok);
            beam = self.select(next, WIDTH.min(tries))?;
        }
        Ok(best)
    }

    /// The few shortest of the presentations, which are noted, after all the products that shorten them.
    fn select(&mut self, mut presentations: Vec<Presentation>, count: usize) -> Result<Vec<Presentation>, Error> {
        if self.multiplies {
            // Products seldom make up for a long start, so only the better ones get them.
            presentations = few_shortest(presentations, 2 * count);
            for presentation in &mut presentations {
                // Without the memory for its products, a presentation stays as it is.
                let mut shorter = presentation.clone();
                if attempt(|| shorter.shorten(&self.orbits)).ok().transpose()?.is_some() {
                    *presentation = shorter;
                }
            }
        }
        presentations.retain(|presentation| presentation.length() <= self.longest);
        let selected = few_shortest(presentations, count);
        if self.longest < usize::MAX {
            selected.iter().rev().for_each(|presentation| self.note(presentation));
        }
        Ok(selected)
    }

    fn note(&mut self, presentation: &Presentation) {
        let generators = presentation.generators.len();
        if self.shortest.get(&generators).is_none_or(|known| presentation.length() <= known.length()) {
            self.shortest.insert(generators, presentation.clone());
        }
    }

    /// Of the presentations within the limit, the one with fewest generators. If there is none, the shortest.
    pub fn answer(&self) -> &Presentation {
        let within_limit = self.shortest.values().find(|presentation| presentation.length() <= self.within);
        within_limit
            .or(self.shortest.values().min_by_key(|presentation| presentation.length()))
            .expect("the start has been noted")
    }

    /// Searches through products that add up to `growth` letters, and goes down from whatever is found. Returns how much of
    /// the budget that has taken.
    pub fn search(&mut self, growth: usize, budget: u64) -> Result<u64, Error> {
        let (mut searched, mut spent) = (Vec::new(), 0);
        loop {
            let mut starts = self.promising();
            starts.retain(|start| !searched.contains(&signature(start)));
            let Some(start) = starts.first().filter(|_| spent < budget) else { return Ok(spent) };
            searched.push(signature(start));
            let orbits = self.orbits.clone();
            let goal = Goal { growth, is_primitive_relator: !start.has_a_primitive_relator(&orbits)? };
            let share = (budget - spent).div_ceil(starts.len() as u64);
            let mut meter = orbits.meter_with(share);
            let found = attempt(|| start.searched(goal, &orbits, &mut meter)).unwrap_or(Ok(Vec::new()))?;
            spent += meter.spent().min(share);
            for presentation in found {
                let _ = self.go_down(presentation)?;
            }
        }
    }

    /// The presentations whose search could improve the answer: the one with fewest generators, since it may yet collapse,
    /// the next one past the limit, and the answer itself.
    fn promising(&self) -> Vec<&Presentation> {
        let answer = self.answer();
        let mut fewer = self.shortest.range(..answer.generators.len()).map(|(_, presentation)| presentation);
        [fewer.next(), fewer.next_back(), Some(answer)].into_iter().flatten().collect()
    }
}

/// Presentations with as many generators, and with relators of the same lengths, are likely to be the same.
fn signature(presentation: &Presentation) -> (usize, Vec<usize>) {
    (presentation.generators.len(), presentation.lengths())
}

/// Those whose relators have the same lengths count once.
fn few_shortest(mut presentations: Vec<Presentation>, count: usize) -> Vec<Presentation> {
    presentations.sort_by_cached_key(|presentation| (presentation.length(), presentation.lengths()));
    presentations.dedup_by_key(|presentation| presentation.lengths());
    presentations.truncate(count);
    presentations
}
