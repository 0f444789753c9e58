//! Applies a Whitehead move (A, a) without a stack.
//!
//! Delete every a and a⁻¹. In each gap `x y` of the original word insert a if x ∈ A and y⁻¹ ∉ A, and a⁻¹ if it is
//! the other way round. What is left is the reduced image. A linear word is a cyclic one with an extra letter, outside
//! A, between its ends.

use std::cell::RefCell;

use super::{Shape, runs};
use crate::words::codes::{Code, Codes, NARROW_LETTERS};
use crate::{Letter, WhiteheadMove, arch, memory};

/// Words longer than this get a new buffer, so that no thread keeps a huge spare one.
const LONGEST_SPARE: usize = 1 << 22;

thread_local! {
    static SPARE_NARROW: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static SPARE_WIDE: RefCell<Vec<u16>> = const { RefCell::new(Vec::new()) };
}

#[inline]
pub(crate) fn apply(codes: &mut Codes, m: &WhiteheadMove, shape: Shape) {
    if m.multiplier().index() >= NARROW_LETTERS {
        codes.widen();
    }
    match codes {
        Codes::Narrow(word) => SPARE_NARROW.with_borrow_mut(|spare| {
            replace(word, spare, m, shape, |word, next, out| {
                arch::rewrite(word, next, u8::of(m.multiplier()), m.narrow_set(), out);
            });
        }),
        Codes::Wide(word) => SPARE_WIDE.with_borrow_mut(|spare| {
            replace(word, spare, m, shape, |word, next, out| {
                arch::portable::rewrite(word, next, m.multiplier().0, |x| m.contains(Letter(x)), out);
            });
        }),
    }
}

/// Writes the image to `spare` and brings it back. `kernel` appends the image of a string that `next` follows.
#[inline]
fn replace<C: Code>(
    word: &mut Vec<C>,
    spare: &mut Vec<C>,
    m: &WhiteheadMove,
    shape: Shape,
    kernel: impl FnOnce(&[C], C, &mut Vec<C>),
) {
    let Some(&first) = word.first() else { return };
    spare.clear();
    memory::reserve(spare, word.len());
    if m.power() > 1 {
        runs::rewrite(word, m, shape, spare);
    } else if shape == Shape::Cyclic {
        kernel(word, first, spare);
    } else {
        let a = C::of(m.multiplier());
        if m.contains(first.letter().inverse()) {
            spare.push(a.inverse());
        }
        // a⁻¹ ∉ A, so a stands in for the extra letter.
        kernel(word, a, spare);
    }
    if spare.capacity() > LONGEST_SPARE {
        *word = std::mem::take(spare);
    } else {
        word.clear();
        memory::reserve(word, spare.len());
        word.extend_from_slice(spare);
    }
}
