//! Kernels for any processor. They have no branch that depends on a letter.

use crate::words::codes::Code;

/// Letters rewritten between two reservations of output.
const BLOCK: usize = 4096;

/// Rewrites letters of either width, one gap at a time.
#[inline]
pub(crate) fn rewrite<C: Code>(word: &[C], next: C, a: C, contains: impl Fn(C) -> bool, out: &mut Vec<C>) {
    for_each_block(word, next, out, |x, y, slots| {
        let (left, right) = (contains(x), contains(y.inverse()));
        let kept = usize::from(x != a && x != a.inverse());
        slots[0] = x;
        slots[kept] = a ^ C::from(u8::from(right));
        kept + usize::from(left != right)
    });
}

/// Rewrites narrow letters. For a long word it first tabulates the output of every gap.
pub(crate) fn rewrite_narrow(word: &[u8], next: u8, a: u8, set: u128, out: &mut Vec<u8>) {
    if word.len() < 32 {
        return rewrite(word, next, a, |x| set >> (x & 127) & 1 == 1, out);
    }
    // A letter's row, for y⁻¹ ∉ A and y⁻¹ ∈ A: two bytes, and how many of them count.
    let mut rows = [[[0; 4]; 2]; 256];
    let mut side = [false; 256];
    let letters = usize::from(word.iter().fold(next | a, |all, x| all | x) | 1) + 1;
    for x in 0..letters as u8 {
        let inside = set >> x & 1 == 1;
        side[usize::from(x ^ 1)] = inside;
        rows[usize::from(x)] = if inside { [[x, a, 2, 0], [x, 0, 1, 0]] } else { [[x, 0, 1, 0], [x, a ^ 1, 2, 0]] };
    }
    rows[usize::from(a)] = [[a, 0, 1, 0], [0; 4]];
    rows[usize::from(a ^ 1)] = [[0; 4], [a ^ 1, 0, 1, 0]];
    for_each_block(word, next, out, |x, y, slots| {
        let row = &rows[usize::from(x)][usize::from(side[usize::from(y)])];
        slots.copy_from_slice(&row[..2]);
        usize::from(row[2])
    });
}

/// Calls `gap(x, y, slots)` for each letter x and its successor y, and keeps as many of the two slots as it returns.
#[inline(always)]
fn for_each_block<C: Code>(word: &[C], next: C, out: &mut Vec<C>, gap: impl Fn(C, C, &mut [C; 2]) -> usize) {
    for (number, block) in word.chunks(BLOCK).enumerate() {
        let start = out.len();
        crate::memory::reserve(out, 2 * block.len());
        out.resize(start + 2 * block.len(), C::from(0));
        let mut end = start;
        let mut emit = |x: C, y: C| {
            // SAFETY: there are two slots for each letter of the block, and `gap` keeps at most two.
            let slots = unsafe { &mut *out.as_mut_ptr().add(end).cast::<[C; 2]>() };
            end += gap(x, y, slots);
        };
        block.iter().zip(&block[1..]).for_each(|(&x, &y)| emit(x, y));
        emit(block[block.len() - 1], word.get((number + 1) * BLOCK).copied().unwrap_or(next));
        out.truncate(end);
    }
}

/// Goes down from the last bit that is kept. Each bit that is kept pushes those after it up.
pub(crate) fn weave(kept: [u32; 2], signs: [u32; 2]) -> (u64, u64) {
    let (mut is_second, mut packed) = (0, 0);
    for position in (0..32 - (kept[0] | kept[1]).leading_zeros()).rev() {
        for row in [1, 0] {
            let keeps = u64::from(kept[row] >> position & 1);
            is_second = (is_second << keeps) | (keeps & row as u64);
            packed = (packed << keeps) | (keeps & u64::from(signs[row] >> position));
        }
    }
    (is_second, packed)
}
