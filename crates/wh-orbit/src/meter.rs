//! Charges a search for its work, so that the budget bounds time and memory.

use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::internal::Growth;

/// A form costs one unit of the budget for this many letters, or part of them.
const LETTERS_PER_UNIT: usize = 64;

/// A *step* handles one letter or one edge. A form's price includes this many steps for each of its letters.
const FREE_STEPS_PER_LETTER: usize = 32;

/// A form that needs more steps, such as one with many symmetries, costs a further unit for this many.
const STEPS_PER_UNIT: usize = 256;

/// Any question about words may take this many steps for nothing.
const FIRST_STEPS: usize = 1 << 16;

/// A search may keep this many bytes for each unit of its budget.
const BYTES_PER_UNIT: u64 = 80;

/// Any search may keep this many bytes besides.
const FIRST_BYTES: u64 = 1 << 26;

/// Why a search has ended without an answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Halt {
    /// The search has used up this budget.
    Undecided(u64),
    /// The stop flag was set.
    Stopped,
    /// The process can get no more memory.
    OutOfMemory,
}

/// What one question has used of its budget.
pub struct Meter<'a> {
    budget: u64,
    spent: u64,
    /// The steps that have been paid for, and not yet taken.
    credit: usize,
    kept: Growth,
    stop: &'a AtomicBool,
}

impl<'a> Meter<'a> {
    /// A meter with all of its budget left, which also halts once `stop` is set.
    pub fn new(budget: u64, stop: &'a AtomicBool) -> Self {
        Self { budget, spent: 0, credit: FIRST_STEPS, kept: Growth::default(), stop }
    }

    /// The same meter, on which the first steps are paid for like all others.
    pub fn without_free_steps(self) -> Self {
        Self { credit: 0, ..self }
    }

    /// Pays for a form with this many letters.
    pub fn pay_for_form(&mut self, letters: usize) -> Result<(), Halt> {
        self.credit = 0;
        self.grant_form(letters);
        self.pay(letters.div_ceil(LETTERS_PER_UNIT))
    }

    /// Allows the steps of a form that a search starts from, which is free.
    pub fn grant_form(&mut self, letters: usize) {
        self.credit = self.credit.saturating_add(letters.saturating_mul(FREE_STEPS_PER_LETTER));
    }

    /// Pays for as many of these steps as are not paid for yet.
    #[inline]
    pub fn take_steps(&mut self, steps: usize) -> Result<(), Halt> {
        if steps <= self.credit {
            self.credit -= steps;
            return Ok(());
        }
        let unpaid = steps - self.credit;
        self.credit = (STEPS_PER_UNIT - unpaid % STEPS_PER_UNIT) % STEPS_PER_UNIT;
        self.pay(unpaid.div_ceil(STEPS_PER_UNIT))
    }

    /// How many units have been paid.
    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// Pays this many units of the budget.
    #[inline]
    pub fn pay(&mut self, units: usize) -> Result<(), Halt> {
        self.spent = self.spent.saturating_add(units as u64);
        self.check_stop()?;
        if self.spent > self.budget { Err(Halt::Undecided(self.budget)) } else { Ok(()) }
    }

    /// Asks to keep this many further bytes until the question is answered.
    #[inline]
    pub fn keep(&mut self, bytes: usize) -> Result<(), Halt> {
        let allowed = self.budget.saturating_mul(BYTES_PER_UNIT).saturating_add(FIRST_BYTES);
        if self.kept.bytes().saturating_add(bytes) as u64 > allowed {
            return Err(Halt::Undecided(self.budget));
        }
        if self.kept.add(bytes) { Ok(()) } else { Err(Halt::OutOfMemory) }
    }

    /// Halts if the stop flag is set.
    #[inline]
    pub fn check_stop(&self) -> Result<(), Halt> {
        if self.stop.load(Ordering::Relaxed) { Err(Halt::Stopped) } else { Ok(()) }
    }
}
