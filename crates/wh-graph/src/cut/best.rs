//! The move that shortens most.

use std::cell::Cell;
use std::hint::select_unpredictable;
use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::{WhiteheadMove, internal};

use super::solver::Solver;
use crate::WhiteheadGraph;
use crate::network::Network;
use crate::small::SmallGraph;

/// A generator to try. They are ordered by degree.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    degree: u32,
    generator: u32,
}

/// A stop flag that is never set.
pub(crate) static NEVER: AtomicBool = AtomicBool::new(false);

thread_local! {
    static CANDIDATES: Cell<Vec<Candidate>> = const { Cell::new(Vec::new()) };
}

impl WhiteheadGraph {
    /// Finds a Whitehead move that shortens the words most, or `None` if they are minimal.
    ///
    /// The best set for a multiplier a is a minimum cut between a and a⁻¹ (Roig, Ventura and Weil, 2007), so the cost
    /// is at most one maximum flow per generator, whatever the words' length.
    ///
    /// ```
    /// let graph = wh_graph::WhiteheadGraph::new(&"abbb".parse()?);
    /// assert_eq!(graph.best_move().unwrap().to_string(), "({B, a}, B)");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[inline]
    pub fn best_move(&self) -> Option<WhiteheadMove> {
        self.best_move_until(&NEVER)
    }

    /// As [`best_move`](Self::best_move), but once the flag is set it ends soon, with the best move found so far.
    #[inline]
    pub fn best_move_until(&self, stop: &AtomicBool) -> Option<WhiteheadMove> {
        match SmallGraph::of(self) {
            Some(small) => small.best_move().map(|(multiplier, set)| internal::move_from_bits(multiplier, set)),
            None => self.network.best_move_among(0..self.rank(), stop),
        }
    }

    /// The best of the moves that shorten, and whose multiplier is one of these generators or the inverse of one.
    ///
    /// ```
    /// let graph = wh_graph::WhiteheadGraph::new(&"abbbcc".parse()?);
    /// assert!(graph.best_move_among([1]).is_some() && graph.best_move_among([0]).is_none());
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn best_move_among(&self, generators: impl IntoIterator<Item = usize>) -> Option<WhiteheadMove> {
        self.network.best_move_among(generators.into_iter().filter(|&generator| generator < self.rank()), &NEVER)
    }

    /// The best move of the first of these generators that is the multiplier of a move that shortens.
    ///
    /// ```
    /// let graph = wh_graph::WhiteheadGraph::new(&"abbbcc".parse()?);
    /// assert_eq!(graph.first_move_among([0, 2, 1]).unwrap().multiplier().generator(), 2);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[inline]
    pub fn first_move_among(&self, generators: impl IntoIterator<Item = usize>) -> Option<WhiteheadMove> {
        let mut generators = generators.into_iter().filter(|&generator| generator < self.rank());
        let first = self.network.with_solver(|solver| generators.find_map(|generator| solver.cut(generator, 0)));
        first.map(|cut| cut.whitehead_move)
    }
}

impl Network {
    pub(crate) fn best_move_among(
        &self,
        generators: impl Iterator<Item = usize>,
        stop: &AtomicBool,
    ) -> Option<WhiteheadMove> {
        let mut candidates = CANDIDATES.take();
        candidates.clear();
        candidates.extend(generators.map(|g| Candidate { degree: self.degrees[g], generator: g as u32 }));
        let best = self.with_solver(|solver| best_of(&mut candidates, solver, stop));
        CANDIDATES.set(candidates);
        best
    }
}

/// No move gains more than its multiplier's degree. So the generators are tried by falling degree, and the first one
/// mostly leaves few others.
fn best_of(candidates: &mut Vec<Candidate>, solver: &mut dyn Solver, stop: &AtomicBool) -> Option<WhiteheadMove> {
    let place = place_of_highest(candidates)?;
    let first = candidates.swap_remove(place);
    let mut best = solver.cut(first.generator as usize, 0);
    let mut gain = best.as_ref().map_or(0, |cut| cut.gain);
    keep_above(candidates, gain);
    candidates.sort_unstable();
    for candidate in candidates.iter().rev() {
        if candidate.degree <= gain || stop.load(Ordering::Relaxed) {
            break;
        }
        if let Some(better) = solver.cut(candidate.generator as usize, gain) {
            gain = better.gain;
            best = Some(better);
        }
    }
    best.map(|cut| cut.whitehead_move)
}

/// The place of the last candidate of the highest degree.
fn place_of_highest(candidates: &[Candidate]) -> Option<usize> {
    let (mut best, mut highest) = (0, candidates.first()?.degree);
    for (place, candidate) in candidates.iter().enumerate() {
        best = select_unpredictable(candidate.degree >= highest, place, best);
        highest = highest.max(candidate.degree);
    }
    Some(best)
}

/// Keeps the candidates of a higher degree, without a branch on which those are.
fn keep_above(candidates: &mut Vec<Candidate>, degree: u32) {
    let mut kept = 0;
    for place in 0..candidates.len() {
        let candidate = candidates[place];
        candidates[kept] = candidate;
        kept += usize::from(candidate.degree > degree);
    }
    candidates.truncate(kept);
}
