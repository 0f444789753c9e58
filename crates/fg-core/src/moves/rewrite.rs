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

/// A word of up to so many letters is rewritten on the stack, which is quicker than a call to a kernel.
const SHORT: usize = 15;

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
        Codes::Narrow(word) if word.len() <= SHORT && m.power() == 1 && m.narrow_set() >> 64 == 0 => {
            apply_to_short(word, u8::of(m.multiplier()), m.narrow_set() as u64, shape);
        }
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

#[inline(always)]
fn apply_to_short(word: &mut Vec<u8>, a: u8, set: u64, shape: Shape) {
    const ROOM: usize = 2 * SHORT + 2;
    let Some(&first) = word.first() else { return };
    let is_member = |x: u8| u8::from(x < 64) & (set >> (x % 64)) as u8;
    // A linear word starts with a⁻¹ if its first gap asks for it. At its end a stands in for the extra letter.
    let (mut image, mut length) = ([a ^ 1; ROOM], usize::from(shape == Shape::Linear && is_member(first ^ 1) == 1));
    let after_the_end = if shape == Shape::Cyclic { first } else { a };
    let mut rewrite_gap = |x: u8, y: u8| {
        let (left, right) = (is_member(x), is_member(y ^ 1));
        // Both letters are written, and each is kept only if the length grows past it.
        image[length % ROOM] = x;
        length += usize::from(x / 2 != a / 2);
        image[length % ROOM] = a ^ right;
        length += usize::from(left ^ right);
    };
    let mut x = first;
    for &y in &word[1..] {
        rewrite_gap(x, y);
        x = y;
    }
    rewrite_gap(x, after_the_end);
    word.clear();
    word.extend_from_slice(&image);
    word.truncate(length);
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
