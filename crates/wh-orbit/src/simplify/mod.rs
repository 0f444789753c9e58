//! Deletes primitive, trivial and repeated relators.
//!
//! If an automorphism takes a relator to a generator, the group is the same without that generator. So the automorphism
//! is applied to the other relators, the generator is deleted from them, and they are minimized again. Which relator goes
//! first matters, so several are tried at each step, and the few shortest results go on.

mod deletion;
mod history;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::{Letter, TooLong, Word};

use crate::{Error, Orbits};
use deletion::Presentation;
use history::Change;

/// This many presentations go on from one step to the next.
const WIDTH: usize = 8;

/// The deletions that one step tries may together minimize about this many letters times generators.
const EFFORT: usize = 1 << 19;

/// A presentation with no primitive, trivial or repeated relator, and its isomorphism with the one that it came from.
///
/// Its generators are some of the old ones, and keep their letters.
///
/// ```
/// let trefoil: fg_core::CyclicTuple = "abAC, bcBA".parse()?;
/// let result = wh_orbit::Orbits::new().simplify(3, trefoil.words())?;
/// assert_eq!((result.generators().len(), result.relators()[0].len()), (2, 5));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Simplified {
    rank: usize,
    generators: Vec<Letter>,
    relators: Vec<Word>,
    /// What has been done to the relators, in order.
    changes: Vec<Change>,
    stop: Arc<AtomicBool>,
}

impl Simplified {
    /// The generators that stay, ascending. One that occurs in no relator is a free factor of the group.
    pub fn generators(&self) -> &[Letter] {
        &self.generators
    }

    /// The relators, which are cyclically reduced and of the least total length in their orbit.
    pub fn relators(&self) -> &[Word] {
        &self.relators
    }

    /// Each old generator as a word in the generators that stay.
    ///
    /// # Errors
    /// If the words need more than `max_length` letters, or the [stop flag](Orbits::stop_flag) has been set.
    pub fn images(&self, max_length: usize) -> Result<Vec<Word>, TooLong> {
        let mut words: Vec<Word> = (0..self.rank).map(|generator| Letter::of_generator(generator).into()).collect();
        for change in &self.changes {
            self.check_stop()?;
            change.apply(&mut words, max_length)?;
        }
        Ok(words)
    }

    /// Each generator that stays as a word in the old generators. The [images](Self::images) take it back exactly.
    ///
    /// # Errors
    /// If the words need more than `max_length` letters, or the [stop flag](Orbits::stop_flag) has been set.
    pub fn preimages(&self, max_length: usize) -> Result<Vec<Word>, TooLong> {
        let mut words: Vec<Word> = self.generators.iter().map(|&x| x.into()).collect();
        for change in self.changes.iter().rev() {
            self.check_stop()?;
            change.undo(&mut words, max_length)?;
        }
        Ok(words)
    }

    /// Once the search's stop flag is set, no more letters are allowed.
    fn check_stop(&self) -> Result<(), TooLong> {
        if self.stop.load(Ordering::Relaxed) { Err(TooLong::past(0)) } else { Ok(()) }
    }
}

impl Orbits {
    /// Simplifies the presentation with these relators and at least `rank` generators, without changing its group.
    ///
    /// The result has no primitive, trivial or repeated relator, and is minimal in its orbit. Other choices of the
    /// relators to delete may give another result, so this is no canonical form. The budget plays no part.
    ///
    /// # Errors
    /// If the relators on the way need more letters than the limit, or more memory than there is.
    pub fn simplify(&self, rank: usize, relators: &[impl AsRef<Word>]) -> Result<Simplified, Error> {
        let rank = relators.iter().map(|word| word.as_ref().rank()).fold(rank, usize::max);
        let mut beam = vec![Presentation::new(rank, relators, self)?];
        let (mut best, mut failure) = (None, None);
        while !beam.is_empty() {
            let tries = (EFFORT / beam.iter().map(Presentation::size).sum::<usize>().max(1)).max(1);
            let (mut next, mut finished) = (Vec::new(), Vec::new());
            for presentation in beam {
                match presentation.without_a_primitive_relator(tries, self) {
                    Ok(smaller) if smaller.is_empty() => finished.push(presentation),
                    Ok(smaller) => next.extend(smaller),
                    Err(Error::Stopped) => return Err(Error::Stopped),
                    Err(error) => failure = Some(error),
                }
            }
            // Whatever ends later has fewer generators.
            best = finished.into_iter().min_by_key(Presentation::length).or(best);
            beam = shortest(next, WIDTH.min(tries));
        }
        match best {
            Some(presentation) => Ok(presentation.into_result(rank, self)),
            None => Err(failure.expect("each presentation ends or fails")),
        }
    }
}

/// The few shortest presentations. Those whose relators have the same lengths are likely to be the same, and count once.
fn shortest(mut presentations: Vec<Presentation>, count: usize) -> Vec<Presentation> {
    presentations.sort_by_cached_key(|presentation| (presentation.length(), presentation.lengths()));
    presentations.dedup_by_key(|presentation| presentation.lengths());
    presentations.truncate(count);
    presentations
}
