//! The labellings that are still in the running for a normal form.

use std::hash::{Hash, Hasher};

use fg_core::Letter;
use hashbrown::HashTable;
use rustc_hash::FxHasher;

use super::naming::Naming;
use crate::meter::{Halt, Meter};

/// Keeping a further labelling is charged as this many steps for each of its letters, which pays for its memory.
const STEPS_TO_KEEP: usize = 64;

/// Some labellings that name equally many generators. Their common start stays in the [`Naming`], and only the *tails*
/// after it are stored, so that a single labelling costs nothing.
#[derive(Default)]
pub(super) struct Labellings {
    /// How many generators the common start names.
    shared: usize,
    current: Tails,
    /// The labellings that have been offered as the next ones, and a table of their numbers.
    offers: Tails,
    offered: HashTable<Offer>,
}

/// Lists of letters, all of one length, one after another.
#[derive(Default)]
struct Tails {
    count: usize,
    length: usize,
    letters: Vec<Letter>,
}

struct Offer {
    number: usize,
    hash: u64,
}

impl Tails {
    fn get(&self, number: usize) -> &[Letter] {
        &self.letters[number * self.length..][..self.length]
    }

    fn clear(&mut self) {
        (self.count, self.length) = (0, 0);
        self.letters.clear();
    }
}

impl Labellings {
    /// Leaves one labelling, which names nothing.
    pub fn reset(&mut self) {
        self.settle(&Naming::default());
        self.withdraw_offers();
    }

    /// Leaves one labelling, which is that of the naming.
    #[inline]
    pub fn settle(&mut self, naming: &Naming) {
        self.shared = naming.named().len();
        self.current.clear();
        self.current.count = 1;
    }

    pub fn count(&self) -> usize {
        self.current.count
    }

    /// How many generators each labelling names.
    pub fn named(&self) -> usize {
        self.shared + self.current.length
    }

    /// How many steps [`adopt`](Self::adopt) takes.
    pub fn steps_to_adopt(&self) -> usize {
        self.current.length / 8
    }

    /// Changes the naming to the labelling with this number.
    #[inline]
    pub fn adopt(&self, number: usize, naming: &mut Naming) {
        naming.continue_with(self.shared, self.current.get(number));
    }

    /// Takes the naming's labelling as one of the next, unless an earlier offer has the same names for the letters that
    /// matter. Returns whether it was taken.
    pub fn offer(
        &mut self,
        naming: &Naming,
        matters: impl Fn(Letter) -> bool,
        meter: &mut Meter<'_>,
    ) -> Result<bool, Halt> {
        let tail = &naming.named()[self.shared..];
        meter.take_steps(tail.len())?;
        let what_matters = |&x: &Letter| matters(x).then_some(x);
        let mut hasher = FxHasher::default();
        for x in tail {
            what_matters(x).hash(&mut hasher);
        }
        let hash = hasher.finish();
        let is_alike =
            |offer: &Offer| self.offers.get(offer.number).iter().map(what_matters).eq(tail.iter().map(what_matters));
        if self.offered.find(hash, is_alike).is_some() {
            return Ok(false);
        }
        if self.offers.count > 0 {
            meter.take_steps(STEPS_TO_KEEP * tail.len())?;
        }
        self.offered.insert_unique(hash, Offer { number: self.offers.count, hash }, |offer| offer.hash);
        self.offers.count += 1;
        self.offers.length = tail.len();
        self.offers.letters.extend_from_slice(tail);
        Ok(true)
    }

    /// Forgets the labellings that have been offered.
    pub fn withdraw_offers(&mut self) {
        self.offers.clear();
        self.offered.clear();
    }

    /// Keeps only the labellings with these numbers.
    pub fn keep_only(&mut self, numbers: &[usize], naming: &mut Naming) {
        let letters = numbers.iter().flat_map(|&number| self.current.get(number)).copied().collect();
        self.offers = Tails { count: numbers.len(), length: self.current.length, letters };
        self.take_offers(naming);
    }

    /// Replaces the labellings by those that have been offered.
    pub fn take_offers(&mut self, naming: &mut Naming) {
        std::mem::swap(&mut self.current, &mut self.offers);
        self.withdraw_offers();
        if self.count() == 1 {
            self.adopt(0, naming);
            self.settle(naming);
        }
    }
}
