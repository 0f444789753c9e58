mod dealer;
mod judge;
mod octal;
mod short_judge;
mod walk;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::{CyclicWord, Letter, Word};
use rayon::prelude::*;

use dealer::{Dealer, Shard};
use judge::Judge;
use walk::{MAX_LENGTH, Walk};

/// All the orbits of one minimal length in a free group, each as its [canonical form](crate::Orbits::canonical).
///
/// Candidates are generated in order, and each is judged alone. So memory stays flat, the work runs on all of rayon's
/// threads, and shards share nothing. The time is exponential in the length.
///
/// ```
/// use wh_orbit::Census;
///
/// let words: Vec<String> = Census::new(2, 4)?.words().map(|word| word.to_string()).collect();
/// assert_eq!(words, ["aaaa", "aabb", "abAB"]);
/// let shard = |i| Ok::<_, wh_orbit::CensusError>(Census::new(3, 8)?.shard(i, 2)?.count());
/// assert_eq!(shard(1)? + shard(2)?, 63);
/// # Ok::<(), wh_orbit::CensusError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Census {
    rank: usize,
    length: usize,
    filling: bool,
    up_to_inverse: bool,
    shard: Shard,
    parts_done: usize,
    stop: Arc<AtomicBool>,
}

/// Why there is no such census.
///
/// ```
/// # use wh_orbit::Census;
/// assert!(Census::new(2, 65).is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CensusError {
    /// The length is past the limit.
    #[error("a census goes up to length {MAX_LENGTH}, not {0}")]
    Length(usize),
    /// The shard's number is not from 1 to the number of shards, or there are too many.
    #[error("there is no shard {0}/{1}: in I/N, I is from 1 to N, and N is at most {MAX_SHARDS}")]
    Shard(usize, usize),
}

const MAX_SHARDS: usize = 100_000;

/// A batch has this many jobs for each thread.
const JOBS_PER_THREAD: usize = 128;

impl Census {
    /// The number of the rule by which a census is cut into [shards](Self::shard) and parts. It changes whenever the rule does.
    pub const DEALING: u64 = 1;

    /// The orbits of this minimal length in the group of this rank, with those that need fewer generators.
    ///
    /// # Errors
    /// If the length is above 64.
    pub fn new(rank: usize, length: usize) -> Result<Self, CensusError> {
        if length > MAX_LENGTH {
            return Err(CensusError::Length(length));
        }
        let shard = Shard { index: 0, of: 1 };
        Ok(Self { rank, length, filling: false, up_to_inverse: false, shard, parts_done: 0, stop: Arc::default() })
    }

    /// Sets whether to keep only the orbits that fill the group: those that lie in no proper free factor.
    ///
    /// ```
    /// # use wh_orbit::Census;
    /// assert_eq!(Census::new(2, 4)?.filling(true).count(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn filling(self, filling: bool) -> Self {
        Self { filling, ..self }
    }

    /// Sets whether to keep, of the orbits of w and w⁻¹, only that with the lesser canonical form.
    ///
    /// ```
    /// # use wh_orbit::Census;
    /// assert_eq!(Census::new(2, 8)?.up_to_inverse(true).count(), 35);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn up_to_inverse(self, up_to_inverse: bool) -> Self {
        Self { up_to_inverse, ..self }
    }

    /// Keeps only part `number`, from 1, of `of` disjoint parts that take about equally long.
    ///
    /// The parts fit together if they have the same settings and the same [`DEALING`](Self::DEALING).
    ///
    /// # Errors
    /// If there is no such part, or there are more than 100,000.
    ///
    /// ```
    /// # use wh_orbit::Census;
    /// let half = |number| Census::new(2, 10)?.shard(number, 2);
    /// assert_eq!(half(1)?.count() + half(2)?.count(), 340);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn shard(self, number: usize, of: usize) -> Result<Self, CensusError> {
        if !(1..=of).contains(&number) || of > MAX_SHARDS {
            return Err(CensusError::Shard(number, of));
        }
        Ok(Self { shard: Shard { index: number as u64 - 1, of: of as u64 }, ..self })
    }

    /// Leaves out the first parts that [`fold`](Self::fold) would give, to go on where an earlier run stopped.
    ///
    /// The parts depend only on the settings and the [`DEALING`](Self::DEALING).
    ///
    /// ```
    /// let census = wh_orbit::Census::new(2, 14)?;
    /// let first: u64 = census.fold(|count: &mut u64, _| *count += 1).flatten().take(5).sum();
    /// assert_eq!(first + census.after_parts(5).count(), 22_616);
    /// # Ok::<(), wh_orbit::CensusError>(())
    /// ```
    #[must_use]
    pub fn after_parts(self, parts_done: usize) -> Self {
        Self { parts_done, ..self }
    }

    /// Makes the census end soon after the flag is set. What it has given by then is only a first part of the orbits,
    /// so look at the flag before you use a count.
    #[must_use]
    pub fn stop_flag(self, flag: Arc<AtomicBool>) -> Self {
        Self { stop: flag, ..self }
    }

    /// The canonical forms, in order.
    pub fn words(&self) -> impl Iterator<Item = CyclicWord> + use<> {
        self.batches().flatten()
    }

    /// The number of orbits.
    pub fn count(&self) -> u64 {
        self.batch_counts().sum()
    }

    /// [`words`](Self::words) in batches that each take a moment and may be empty, for showing progress or stopping.
    pub fn batches(&self) -> impl Iterator<Item = Vec<CyclicWord>> + use<> {
        self.fold(|found: &mut Vec<CyclicWord>, word| found.push(word.clone()))
            .map(|jobs| jobs.into_iter().flatten().collect())
    }

    /// The sizes of the [`batches`](Self::batches), without the cost of keeping their words.
    pub fn batch_counts(&self) -> impl Iterator<Item = u64> + use<> {
        self.fold(|count: &mut u64, _| *count += 1).map(|jobs| jobs.into_iter().sum())
    }

    /// For each batch, what `keep` has made of the words of each of its parts, in order. It runs on all threads.
    ///
    /// ```
    /// let count_powers = |powers: &mut usize, word: &fg_core::CyclicWord| *powers += usize::from(word.exponent() > 1);
    /// assert_eq!(wh_orbit::Census::new(2, 4)?.fold(count_powers).flatten().sum::<usize>(), 1);
    /// # Ok::<(), wh_orbit::CensusError>(())
    /// ```
    pub fn fold<T, F>(&self, keep: F) -> impl Iterator<Item = Vec<T>> + use<T, F>
    where
        T: Default + Send,
        F: Fn(&mut T, &CyclicWord) + Sync,
    {
        // The first part is the orbit that is too short for the walk, and each further one is a job.
        let mut first = T::default();
        if let Some(word) = self.short_word() {
            keep(&mut first, &word);
        }
        let census = self.clone();
        let mut jobs = self
            .walk()
            .map(|walk| Dealer::new(self.shard, self.length, &self.stop, walk).skip(self.parts_done.saturating_sub(1)));
        let batches = std::iter::from_fn(move || census.next_batch(jobs.as_mut()?, &keep));
        (self.parts_done == 0).then(|| vec![first]).into_iter().chain(batches)
    }

    fn next_batch<T: Default + Send>(
        &self,
        dealer: &mut impl Iterator<Item = Vec<u8>>,
        keep: &(impl Fn(&mut T, &CyclicWord) + Sync),
    ) -> Option<Vec<T>> {
        let size = JOBS_PER_THREAD * rayon::current_num_threads();
        let jobs: Vec<Vec<u8>> = dealer.take(size).take_while(|_| !self.is_stopped()).collect();
        let walk = self.walk()?;
        let new_worker = || (walk.clone(), Judge::new(self.up_to_inverse, self.stop.clone()));
        let work = |(walk, judge): &mut (Walk, Judge), prefix: &Vec<u8>| {
            let mut kept = T::default();
            self.do_job(prefix, walk, judge, |word| keep(&mut kept, word));
            kept
        };
        let batch: Vec<T> = jobs.par_iter().with_max_len(4).map_init(new_worker, work).collect();
        // A batch that was stopped has gaps.
        if batch.is_empty() || self.is_stopped() { None } else { Some(batch) }
    }

    /// Calls `found` with each canonical form that starts with the prefix.
    fn do_job(&self, prefix: &[u8], walk: &mut Walk, judge: &mut Judge, mut found: impl FnMut(&CyclicWord)) {
        let mut consider = |walk: &Walk| {
            if judge.is_canonical(walk) {
                found(&walk.word());
            }
        };
        walk.go_to(prefix);
        if prefix.len() == self.length {
            return consider(walk);
        }
        while !self.is_stopped() && walk.advance(prefix.len(), self.length) {
            consider(walk);
        }
    }

    /// The walk through the candidates of two letters or more, if there are any.
    fn walk(&self) -> Option<Walk> {
        // Each generator of such a word occurs at least twice.
        let rank = self.rank.min(self.length / 2);
        let can_fill = rank == self.rank;
        (rank > 0 && (can_fill || !self.filling)).then(|| Walk::new(rank, self.length, self.filling))
    }

    /// The one orbit of length 0 or 1, if this census has it. It goes to the first shard.
    fn short_word(&self) -> Option<CyclicWord> {
        if self.shard.index > 0 {
            return None;
        }
        match (self.length, self.rank, self.filling) {
            (0, _, false) => Some(CyclicWord::default()),
            (1, 1, _) | (1, 2.., false) => Some(Word::from(Letter::of_generator(0)).into()),
            _ => None,
        }
    }

    fn is_stopped(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }
}
