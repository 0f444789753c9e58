//! What the kernels share.

use super::marks::Marks;

/// What a kernel has found in a word, besides its letters.
#[derive(Clone, Copy)]
pub struct Scanned {
    /// Bit i says whether the name with index i occurs.
    pub members: u64,
    pub marks: Marks,
    pub is_reduced: bool,
}

impl Scanned {
    pub const NOTHING: Self = Self { members: 0, marks: Marks(0), is_reduced: true };
}

/// Gives an empty vector room for so many letters. A new one gets that in less time than growing would take.
#[inline(always)]
pub fn make_room(letters: &mut Vec<u8>, room: usize) {
    if letters.capacity() < room {
        *letters = Vec::with_capacity(room);
    }
}
