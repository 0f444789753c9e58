//! Asks whether memory is to be had, before it is taken.
//!
//! An allocation that fails ends the whole process. So a step that may need much memory asks first, and a refusal is
//! the error of one problem.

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
