//! Simplifies presentations.
//!
//! If an automorphism takes a relator to a generator, the group is the same without that generator. So the automorphism
//! is applied to the other relators, the generator is deleted from them, and they are minimized again. If that is asked for,
//! relators are also multiplied by conjugates of each other: at once where that shortens, and otherwise by a search.

mod andrews_curtis;
mod best_first;
mod deletion;
mod descent;
mod determinant;
mod history;
mod overlaps;
mod presentation;
mod product;
mod searched;
mod shorten;
mod steps;
mod trivialize;
mod witness;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::internal::attempt;
use fg_core::{Letter, Notation, TooLong, Word};
use wh_hybrid::internal::{Field, steps_certificate};

use crate::{Error, Orbits};
use descent::Descent;
pub use descent::usual_limit;
use history::Change;
use presentation::Presentation;
use steps::Log;
pub use steps::{Step, step_record, take_step};
pub use trivialize::Trivialization;

/// The search tries the products that add at most this many letters.
const GROWTH: usize = 4;

/// How far [`Orbits::simplify_with`] goes. By default it does what [`Orbits::simplify`] does.
///
/// ```
/// let mut options = wh_orbit::SimplifyOptions::default();
/// options.multiply = true;
/// let relators: fg_core::CyclicTuple = "aa, aaa".parse()?;
/// assert!(wh_orbit::Orbits::new().simplify_with(1, relators.words(), &options)?.generators().is_empty());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct SimplifyOptions {
    /// Whether relators are also multiplied by conjugates of each other.
    pub multiply: bool,
    /// How many letters the answer may have. Of the presentations met within that, it has the fewest generators, and then
    /// letters. If there is none, it is the shortest. With `multiply` there is always a limit, which grows with the input.
    pub within: Option<usize>,
    /// The budget of the search through products. It takes the place of [`Orbits::budget`].
    pub budget: u64,
}

impl SimplifyOptions {
    /// The budget unless another is set. It takes some tens of milliseconds.
    pub const DEFAULT_BUDGET: u64 = 100_000;
}

impl Default for SimplifyOptions {
    fn default() -> Self {
        Self { multiply: false, within: None, budget: Self::DEFAULT_BUDGET }
    }
}

/// A simplified presentation, and its isomorphism with the one that it came from.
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
    input: Vec<Word>,
    generators: Vec<Letter>,
    relators: Vec<Word>,
    /// What has been done to the relators, in order.
    changes: Vec<Change>,
    has_primitive_relator: bool,
    is_multiplied: bool,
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

    /// Whether a primitive relator is left, since deleting it would have taken too many letters.
    pub fn has_primitive_relator(&self) -> bool {
        self.has_primitive_relator
    }

    /// Each old generator as a word in the generators that stay. If relators were multiplied, they [shorten](Self::shorten) these.
    ///
    /// # Errors
    /// If the words need more than `max_length` letters, or the [stop flag](Orbits::stop_flag) has been set.
    pub fn images(&self, max_length: usize) -> Result<Vec<Word>, TooLong> {
        let mut words: Vec<Word> = (0..self.rank).map(|generator| Letter::of_generator(generator).into()).collect();
        for change in &self.changes {
            self.check_stop()?;
            change.apply(&mut words, max_length)?;
        }
        Ok(if self.is_multiplied { words.into_iter().map(|word| self.shorten(word)).collect() } else { words })
    }

    /// The same element of the group, after each subword that is more than half of a relator has given way to the rest.
    pub fn shorten(&self, word: Word) -> Word {
        shortened(word, &self.relators)
    }

    /// Each generator that stays as a word in the old generators. The [images](Self::images) take it back exactly,
    /// or if relators were multiplied, to the same element of the group.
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

    /// The steps that lead from the input's relators to these.
    ///
    /// # Errors
    /// If the steps, or the relators on their way, need more than `max_length` letters, or the stop flag has been set.
    pub fn steps(&self, max_length: usize) -> Result<Vec<Step>, TooLong> {
        let mut log = Log::starting_from(&self.input, max_length);
        for change in &self.changes {
            self.check_stop()?;
            log.follow(change)?;
        }
        for (place, relator) in self.relators.iter().enumerate() {
            log.conjugate_to(place, relator)?;
        }
        Ok(log.steps)
    }

    /// The steps as the line of JSON that `wh verify` checks. The notation has all the input's generators.
    ///
    /// # Errors
    /// As for [`steps`](Self::steps).
    pub fn certificate(&self, notation: &Notation, max_length: usize) -> Result<String, TooLong> {
        let steps = self.steps(max_length)?;
        let mut fields = vec![
            ("input_generators", Field::Generators(notation)),
            ("generators", Field::letters(notation, self.generators.iter().copied())),
            ("relators", Field::Words(notation, &self.relators)),
            ("steps", Field::list(steps.iter().map(|step| step_record(step, notation)))),
        ];
        fields.extend(steps_certificate(notation, &self.input));
        Ok(Field::Record(fields).into_json())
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
        self.simplify_with(rank, relators, &SimplifyOptions::default())
    }

    /// Simplifies as far as the options say. With a limit on letters, a lack of budget or of memory only ends the work early.
    ///
    /// # Errors
    /// As for [`simplify`](Self::simplify) if there is no such limit, and if the [stop flag](Self::stop_flag) is set.
    pub fn simplify_with(
        &self,
        rank: usize,
        relators: &[impl AsRef<Word>],
        options: &SimplifyOptions,
    ) -> Result<Simplified, Error> {
        let input: Vec<Word> = relators.iter().map(|word| word.as_ref().clone()).collect();
        let rank = input.iter().map(Word::rank).fold(rank, usize::max);
        let start = Presentation::new(rank, input.clone(), self)?;
        let (answer, has_primitive_relator) = match options.within.or(options.multiply.then(|| usual_limit(&input))) {
            None => (Descent::plain(self).go_down(start)??, false),
            Some(within) => {
                let mut descent = Descent::braked(self, &input, within, options.multiply);
                descent.start_from(start)?;
                descent.search(GROWTH, if options.multiply { options.budget } else { 0 })?;
                let mut answer = descent.answer().clone();
                answer.minimize(self)?;
                let has_primitive_relator = answer.has_a_primitive_relator(self)?;
                (answer, has_primitive_relator)
            }
        };
        Ok(Simplified {
            rank,
            input,
            generators: answer.generators.iter().copied().map(Letter::of_generator).collect(),
            changes: answer.history.to_vec(),
            relators: answer.relators,
            has_primitive_relator,
            is_multiplied: options.multiply,
            stop: self.stop.clone(),
        })
    }
}

/// The word after these relators have shortened it, or else as it is, if there is no memory for that.
pub fn shortened(word: Word, relators: &[Word]) -> Word {
    attempt(|| shorten::shortened_element(word.clone(), relators)).unwrap_or(word)
}

/// Whether one product would shorten these relators, which are cyclically reduced.
pub fn has_shortening_product(relators: &[Word]) -> bool {
    relators.len() > 1 && attempt(|| !overlaps::first_overlaps(relators, 0, -1, 1).is_empty()).unwrap_or(false)
}
