//! Powers of a move (A, a).
//!
//! A word is a product of pieces x·aᵉ, where x is not a^±1. The move changes nothing but the exponents e, and each by
//! the same amount every time. So any power of it takes one pass.

use super::Shape;
use crate::words::codes::{Code, Codes, either};
use crate::{WhiteheadMove, memory};

/// A piece x·aᵉ. The first piece of a linear word has no x.
struct Run<C> {
    head: Option<C>,
    exponent: i64,
    /// What one application of the move adds to the exponent: −1, 0 or 1.
    drift: i64,
}

impl<C: Code> Run<C> {
    fn new(head: Option<C>, exponent: i64, next_head: Option<C>, m: &WhiteheadMove) -> Self {
        let gains_a = head.is_some_and(|x| m.contains(x.letter()));
        let gains_inverse = next_head.is_some_and(|y| m.contains(y.letter().inverse()));
        Self { head, exponent, drift: i64::from(gains_a) - i64::from(gains_inverse) }
    }

    fn exponent_after(&self, m: &WhiteheadMove) -> i64 {
        self.exponent + self.drift * m.power() as i64
    }
}

/// Visits the runs in order. A cyclic word is read from its first letter other than a^±1, and has no run without one.
fn for_each_run<C: Code>(word: &[C], m: &WhiteheadMove, shape: Shape, mut visit: impl FnMut(Run<C>)) {
    let a = m.multiplier();
    let is_head = |x: &C| x.letter().generator() != a.generator();
    let (first, parts) = match (shape, word.iter().position(is_head)) {
        (Shape::Linear, _) => (None, [word, &[]]),
        (Shape::Cyclic, Some(start)) => (Some(word[start]), [&word[start + 1..], &word[..start]]),
        (Shape::Cyclic, None) => return,
    };
    let (mut head, mut exponent) = (first, 0);
    for mut rest in parts {
        while let Some(&x) = rest.first() {
            if is_head(&x) {
                visit(Run::new(head, exponent, Some(x), m));
                (head, exponent) = (Some(x), 0);
                rest = &rest[1..];
            } else {
                let length = rest.iter().position(|&y| y != x).unwrap_or(rest.len());
                exponent += if x.letter() == a { length as i64 } else { -(length as i64) };
                rest = &rest[length..];
            }
        }
    }
    visit(Run::new(head, exponent, first, m));
}

/// Writes the word's image to `out`, which is empty.
pub(super) fn rewrite<C: Code>(word: &[C], m: &WhiteheadMove, shape: Shape, out: &mut Vec<C>) {
    let a = C::of(m.multiplier());
    for_each_run(word, m, shape, |run| {
        let exponent = run.exponent_after(m);
        memory::reserve(out, 1 + exponent.unsigned_abs() as usize);
        out.extend(run.head);
        out.resize(out.len() + exponent.unsigned_abs() as usize, if exponent > 0 { a } else { a.inverse() });
    });
    // No move kills a word, so this one was a power of a.
    if out.is_empty() {
        out.extend_from_slice(word);
    }
}

/// The length of a linear word's image, found without building it.
pub(crate) fn length_after(codes: &Codes, m: &WhiteheadMove) -> usize {
    let mut length = 0u64;
    either!(codes, v => for_each_run(v, m, Shape::Linear, |run| {
        length = length.saturating_add(u64::from(run.head.is_some()) + run.exponent_after(m).unsigned_abs());
    }));
    usize::try_from(length).unwrap_or(usize::MAX)
}

/// The least power at which as many runs grow as shrink.
pub(crate) fn best_power<'a>(words: impl Iterator<Item = &'a Codes>, m: &WhiteheadMove) -> usize {
    // The power at which each shrinking run vanishes, and starts to grow. The other runs that drift grow from the start.
    let mut vanishing = Vec::<u32>::new();
    let mut growing = 0;
    for codes in words {
        either!(codes, v => for_each_run(v, m, Shape::Cyclic, |run| match -run.exponent * run.drift {
            power @ 1.. => {
                memory::reserve(&mut vanishing, 1);
                vanishing.push(u32::try_from(power).unwrap_or(u32::MAX));
            }
            _ => growing += usize::from(run.drift != 0),
        }));
    }
    if vanishing.len() <= growing {
        return 0;
    }
    let median = (vanishing.len() + growing - 1) / 2 - growing;
    *vanishing.select_nth_unstable(median).1 as usize
}
