//! Asks whether memory is to be had, before it is taken.
//!
//! An allocation that fails ends the whole process. So memory is asked for first, and a refusal is the error of one problem.
//!
//! - The letters of a word, and the text that spells them, always grow through [`reserve`] or [`list_with_room`]. Such functions as `Word::inverse` have no
//!   error to return, so a refusal unwinds the stack, up to the nearest [`attempt`].
//! - An algorithm that needs more than words asks once, with [`has_room`] or [`take`], for its own estimate.
//! - A search, whose size is not known beforehand, has a [`Growth`].

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// Less than this many bytes is never asked for.
const LITTLE: usize = 1 << 24;

/// A yes leaves this many bytes over, for the small allocations that nobody asks about.
const MARGIN: usize = 1 << 27;

/// Whether the process can get this many further bytes. Asking touches none of them, and so takes no time.
#[inline]
pub fn has_room(bytes: usize) -> bool {
    if bytes < LITTLE {
        return true;
    }
    let mut trial: Vec<u8> = Vec::new();
    let outcome = trial.try_reserve_exact(bytes.saturating_add(MARGIN));
    // The compiler may otherwise drop an allocation that is not used.
    std::hint::black_box(&trial);
    outcome.is_ok()
}

/// The process cannot get the memory that some work needs.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("there is not enough memory for this problem")]
pub struct OutOfMemory;

thread_local! {
    /// The bytes that this thread has taken since it last asked for room.
    static TAKEN: Cell<usize> = const { Cell::new(0) };
    /// Whether this thread is within an attempt.
    static IS_ATTEMPTING: Cell<bool> = const { Cell::new(false) };
}

/// Does the work, unless some memory that it [takes](take) is refused. What the work has changed is then only fit to be dropped.
#[inline(always)]
pub fn attempt<T>(work: impl FnOnce() -> T) -> Result<T, OutOfMemory> {
    let was_attempting = IS_ATTEMPTING.replace(true);
    let outcome = catch_unwind(AssertUnwindSafe(work));
    IS_ATTEMPTING.set(was_attempting);
    outcome.map_err(|cause| match cause.downcast_ref::<String>() {
        Some(message) if *message == OutOfMemory.to_string() => OutOfMemory,
        _ => resume_unwind(cause),
    })
}

/// Says that this many bytes are about to be taken. If they are not to be had, this ends the [`attempt`], or panics if there
/// is none. Small amounts add up, until they are worth asking for.
#[inline]
pub fn take(bytes: usize) {
    let taken = TAKEN.get().saturating_add(bytes);
    if taken < LITTLE { TAKEN.set(taken) } else { ask_for(bytes) }
}

#[cold]
fn ask_for(bytes: usize) {
    TAKEN.set(0);
    if has_room(bytes.max(LITTLE)) {
        return;
    }
    // Unlike a panic, unwinding alone prints nothing.
    if IS_ATTEMPTING.get() { resume_unwind(Box::new(OutOfMemory.to_string())) } else { panic!("{OutOfMemory}") }
}

/// An empty list with room for so many items.
#[inline]
pub(crate) fn list_with_room<T>(items: usize) -> Vec<T> {
    take(items.saturating_mul(size_of::<T>()));
    Vec::with_capacity(items)
}

/// The list of these items, which know their number.
#[inline]
pub(crate) fn list_of<T>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut list = list_with_room(items.size_hint().0);
    list.extend(items);
    list
}

/// The parts, one after another.
#[inline]
pub(crate) fn joined<T: Copy>(first: &[T], second: &[T]) -> Vec<T> {
    let mut list = list_with_room(first.len() + second.len());
    list.extend_from_slice(first);
    list.extend_from_slice(second);
    list
}

/// Makes room for so many further items.
#[inline(always)]
pub fn reserve<T>(list: &mut Vec<T>, items: usize) {
    if list.capacity() - list.len() < items {
        grow(list, items);
    }
}

/// A short list doubles, and a long one grows by a quarter.
#[inline(never)]
fn grow<T>(list: &mut Vec<T>, items: usize) {
    let spare = if list.len() < LITTLE { list.capacity().max(8) } else { list.len() / 4 };
    let capacity = list.len().saturating_add(items).max(list.capacity() + spare);
    take(capacity.saturating_mul(size_of::<T>()));
    list.reserve_exact(capacity - list.len());
}

/// Watches something that grows in small steps, and asks for room now and then.
#[derive(Default)]
pub struct Growth {
    bytes: usize,
    /// Up to this size the room is known to be there.
    granted: usize,
}

impl Growth {
    /// Notes that this many further bytes are about to be taken, and returns whether they are to be had.
    #[inline]
    pub fn add(&mut self, bytes: usize) -> bool {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes <= self.granted.max(LITTLE) {
            return true;
        }
        self.granted = self.bytes.saturating_add(LITTLE);
        // Some of what has been noted lies in lists and tables, which double when they are full.
        has_room(bytes.saturating_add(LITTLE).saturating_add(self.bytes / 3))
    }

    /// The bytes that have been noted.
    pub fn bytes(&self) -> usize {
        self.bytes
    }
}
