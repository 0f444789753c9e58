//! Whether a tuple is geometric.
//!
//! By a theorem of Zieschang, every minimal form of a geometric tuple is spelled by curves without cancellation. Cutting
//! the handlebody along its discs leaves a sphere with a hole for each letter, on which the curves become the Whitehead
//! graph. So the question is about drawings of one minimal form's graph, and each of its components is decided alone.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use fg_core::internal::has_room;
use fg_core::{CyclicTuple, CyclicWord, Letter, Notation};
use rustc_hash::FxHashSet;
use wh_hybrid::{Minimized, Minimizer};
use wh_orbit::internal::{Factor, factors};

use crate::arcs::first_places;
use crate::bands::{Bands, Outcome};
use crate::{Error, Orders, pipes};

/// The memory that tracing the curves takes for each letter, with the answer.
const BYTES_PER_LETTER: usize = 64;

/// A minimal form of a tuple, with its Heegaard diagram or the reason that there is none.
#[derive(Clone, Debug)]
pub struct Decision {
    minimized: Minimized,
    verdict: Result<Orders, Obstruction>,
    /// It ends the drawing of a picture too.
    pub(crate) stop: Arc<AtomicBool>,
}

/// Why a minimal tuple has no diagram.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstruction {
    /// The Whitehead graph is not planar. These paths in it, each given by its vertices, meet only at their ends. There
    /// are ten that form K₅, or nine that form K₃,₃.
    NotPlanar(Vec<Vec<Letter>>),
    /// The graph is planar, but in no drawing is the order around each x⁻¹ the reverse of the order around x.
    NoGluing,
}

impl Obstruction {
    /// The reason in words, with the letters in this notation.
    pub fn describe(&self, notation: &Notation) -> String {
        let Self::NotPlanar(paths) = self else {
            return "the Whitehead graph is planar, but in no drawing of it can the discs be glued in pairs".into();
        };
        let name = |&x: &Letter| notation.format_letter(x);
        let spelled: Vec<String> = paths.iter().map(|path| Vec::from_iter(path.iter().map(name)).join(" – ")).collect();
        let subgraph = if paths.len() == 10 { "K5" } else { "K3,3" };
        let reason =
            format!("the Whitehead graph is not planar, since these paths form {subgraph}: {}", spelled.join(", "));
        let Some(first) = paths.first().filter(|_| paths.len() == 9) else { return reason };
        // Each side of K₃,₃ is the neighbours of a vertex of the other.
        let side_across_from = |vertex: Letter| {
            let ends = paths.iter().flat_map(|path| [(path[0], path[path.len() - 1]), (path[path.len() - 1], path[0])]);
            let side: BTreeSet<Letter> = ends.filter(|&(from, _)| from == vertex).map(|(_, to)| to).collect();
            Vec::from_iter(side.iter().map(name)).join(", ")
        };
        format!(
            "{reason}; its sides are {{{}}} and {{{}}}",
            side_across_from(first[first.len() - 1]),
            side_across_from(first[0])
        )
    }
}

impl Decision {
    /// Minimizes the words, and decides whether they are geometric.
    ///
    /// That takes linear time if the minimal form's graph is 3-connected, and polynomial time otherwise.
    ///
    /// # Errors
    /// If there is not enough memory.
    ///
    /// ```
    /// let figure_eight: fg_core::CyclicWord = "aaabABBAb".parse()?;
    /// assert!(wh_diagram::Decision::new(figure_eight)?.is_geometric());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new(words: impl Into<CyclicTuple>) -> Result<Self, Error> {
        Self::with_stop_flag(words, &Arc::default())
    }

    /// Decides as [`new`](Self::new) does, but ends soon after the flag is set.
    ///
    /// # Errors
    /// If the flag is set, or there is not enough memory.
    pub fn with_stop_flag(words: impl Into<CyclicTuple>, stop: &Arc<AtomicBool>) -> Result<Self, Error> {
        let minimizer = Minimizer::default().stop_flag(stop.clone());
        let minimized = minimizer.minimize(words.into()).map_err(|_| Error::Stopped)?;
        Ok(Self { verdict: decide(minimized.words(), stop)?, minimized, stop: stop.clone() })
    }

    /// Whether disjoint simple closed curves on the boundary of an orientable handlebody spell the words, in some basis.
    pub fn is_geometric(&self) -> bool {
        self.verdict.is_ok()
    }

    /// The minimal form that the diagram or the obstruction is about, with the moves that lead to it.
    pub fn minimized(&self) -> &Minimized {
        &self.minimized
    }

    /// The diagram of a geometric tuple. For each generator it lists the places of its letters, in the cyclic order in
    /// which they cross its disc. Places count from 0 through all the minimal words, one word after another.
    ///
    /// ```
    /// let decision = wh_diagram::Decision::new("abAB".parse::<fg_core::CyclicWord>()?)?;
    /// assert_eq!(decision.orders(), Some(&[vec![0, 2], vec![1, 3]][..]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn orders(&self) -> Option<&[Vec<usize>]> {
        self.verdict.as_deref().ok()
    }

    /// Whether it is proved that the words have just one diagram, and its mirror image. If not, they may have several
    /// manifolds: a¹⁰ has the lens spaces L(10, 1) and L(10, 3).
    ///
    /// ```
    /// let figure_eight: fg_core::CyclicWord = "aaabABBAb".parse()?;
    /// assert!(wh_diagram::Decision::new(figure_eight)?.is_unique());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn is_unique(&self) -> bool {
        let words = self.minimized.words();
        // Further factors, handles and trivial curves could each lie in any region of the diagram.
        let fills = matches!(&factors(words.words())[..], [factor] if factor.places.len() == words.words().len() && factor.generators.len() == words.rank());
        if !self.is_geometric() || !fills {
            return false;
        }
        if words.rank() == 1 {
            // The curve aⁿ may have any slope that is a unit modulo n, and the mirror image has the opposite slope.
            return words.words().len() == 1 && [1, 2, 3, 4, 6].contains(&words.length());
        }
        !can_be_matched_in_several_ways(words) && Bands::of(words).is_ok_and(|bands| bands.has_one_diagram(words))
    }

    /// The reason that the tuple is not geometric, if it is not.
    pub fn obstruction(&self) -> Option<&Obstruction> {
        self.verdict.as_ref().err()
    }
}

/// Whether some curve could spell two of the words, or one word from two starts.
fn can_be_matched_in_several_ways(words: &CyclicTuple) -> bool {
    let undirected = |word: &CyclicWord| word.least_rotation().min(CyclicWord::from(word.inverse()).least_rotation());
    let distinct: FxHashSet<CyclicWord> = words.words().iter().map(undirected).collect();
    distinct.len() < words.words().len() || words.words().iter().any(|word| word.exponent() > 1)
}

fn decide(minimal: &CyclicTuple, stop: &AtomicBool) -> Result<Result<Orders, Obstruction>, Error> {
    if !has_room(minimal.length().saturating_mul(BYTES_PER_LETTER)) {
        return Err(Error::OutOfMemory);
    }
    // All the graphs are drawn first, since a Kuratowski subgraph is the better reason for a no.
    let mut drawn = Vec::new();
    for factor in factors(minimal.words()) {
        let words = CyclicTuple::from_iter(factor.words(minimal.words()));
        match Bands::of(&words) {
            Ok(bands) => drawn.push((factor, words, bands)),
            Err(paths) => return Ok(Err(not_planar(&factor, &paths))),
        }
    }
    let (mut orders, first_places) = (vec![Vec::new(); minimal.rank()], first_places(minimal));
    for (factor, words, bands) in drawn {
        let found = match bands.find_diagram(&words) {
            Outcome::Yes(orders) => Some(orders),
            Outcome::No => None,
            Outcome::Open => pipes::orders(&words, stop)?,
        };
        let Some(own_orders) = found else { return Ok(Err(Obstruction::NoGluing)) };
        let places: Vec<usize> =
            factor.places.iter().flat_map(|&word| first_places[word]..first_places[word + 1]).collect();
        for (generator, mut order) in factor.generators.into_iter().zip(own_orders) {
            order.iter_mut().for_each(|place| *place = places[*place]);
            let least = (0..order.len()).min_by_key(|&index| order[index]).unwrap_or(0);
            order.rotate_left(least);
            orders[generator] = order;
        }
    }
    Ok(Ok(orders))
}

/// The obstruction, for paths in the factor's own letters.
fn not_planar(factor: &Factor, paths: &[Vec<usize>]) -> Obstruction {
    let generators = factor.letters();
    let letter = |&vertex: &usize| Letter::from_index(vertex).relabelled(&generators);
    Obstruction::NotPlanar(paths.iter().map(|path| path.iter().map(letter).collect()).collect())
}

#[cfg(test)]
mod tests {
    use fg_core::Sampler;

    use super::*;

    #[test]
    fn the_bands_agree_with_the_general_method() {
        let (mut sampler, mut verdicts) = (Sampler::new(1), [0; 2]);
        for round in 0..30_000 {
            // Powers give the generators that occur in no single letter.
            let (rank, highest) = (2 + round % 2, [1, 3, 5][round % 3]);
            let mut word = || {
                let length = 1 + sampler.below(6);
                let letters: Vec<Letter> = sampler.cyclic_word(rank, length).letters().collect();
                letters.into_iter().flat_map(|x| vec![x; highest - sampler.below(3).min(highest - 1)]).collect()
            };
            let words: Vec<fg_core::Word> = (0..=round / 6 % 2).map(|_| word()).collect();
            let minimal = wh_hybrid::minimize(CyclicTuple::from_iter(words));
            for factor in factors(minimal.words().words()) {
                let words = CyclicTuple::from_iter(factor.words(minimal.words().words()));
                let is_yes = match Bands::of(&words).map(|bands| bands.find_diagram(&words)) {
                    Ok(Outcome::Yes(_)) => true,
                    Ok(Outcome::No) => false,
                    _ => continue,
                };
                assert_eq!(pipes::orders(&words, &AtomicBool::new(false)).unwrap().is_some(), is_yes, "{words}");
                verdicts[usize::from(is_yes)] += 1;
            }
        }
        assert!(verdicts.iter().all(|&count| count > 2000), "{verdicts:?}");
    }
}
