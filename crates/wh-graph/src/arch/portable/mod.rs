//! Counts one edge at a time, on any processor and in any rank that has a matrix.

use fg_core::internal::Code;

/// Calls `count` with `place(x, y⁻¹)` for each cyclically adjacent pair `x y`, and with a number from 0 to 3 in turn.
#[inline(always)]
fn for_each_pair<C: Code, P: Copy>(word: &[C], place: impl Fn(C, C) -> P, mut count: impl FnMut(P, usize)) {
    const VECTOR: usize = 32;
    const VECTORS: usize = 8;
    let (Some(&first), Some(&last)) = (word.first(), word.last()) else { return };
    let (vectors_of_xs, last_xs) = word[..word.len() - 1].as_chunks::<VECTOR>();
    let (vectors_of_ys, last_ys) = word[1..].as_chunks::<VECTOR>();
    let closing = place(last, first.inverse());
    let mut places = [[closing; VECTOR]; VECTORS];
    for (xs, ys) in vectors_of_xs.chunks(VECTORS).zip(vectors_of_ys.chunks(VECTORS)) {
        // The places are computed with vectors, which leaves one increment for each pair.
        for (places, (xs, ys)) in places.iter_mut().zip(xs.iter().zip(ys)) {
            for i in 0..VECTOR {
                places[i] = place(xs[i], ys[i].inverse());
            }
        }
        for places in &places[..xs.len()] {
            for (turn, &place) in places.iter().enumerate() {
                count(place, turn % 4);
            }
        }
    }
    for (&x, &y) in last_xs.iter().zip(last_ys) {
        count(place(x, y.inverse()), 0);
    }
    count(closing, 0);
}

/// Adds one to the cell `x·stride + y⁻¹` for each cyclically adjacent pair `x y`.
#[inline(always)]
pub(crate) fn count_pairs<C: Code, const CELLS: usize>(word: &[C], stride: u16, cells: &mut [u32; CELLS]) {
    let cell_of = |x: C, y: C| (x.into() * stride + y.into()) % CELLS as u16;
    // SAFETY: each place is a remainder by the number of cells.
    for_each_pair(word, cell_of, |cell, _| unsafe { *cells.get_unchecked_mut(usize::from(cell)) += 1 });
}

/// The twin of the vector kernels, for at most 16 letters.
#[inline(always)]
pub(crate) fn count_edges<C: Code>(word: &[C], counts: &mut [u32]) {
    let number = |x: C, y: C| {
        let (high, low): (u16, u16) = (x.max(y).into(), x.min(y).into());
        (high.wrapping_mul(high.wrapping_sub(1)) / 2 + low) as u8 % 128
    };
    if word.len() < 256 {
        return for_each_pair(word, number, |edge, _| counts[usize::from(edge)] += 1);
    }
    // With several tables, a repeated pair does not wait for itself.
    let mut tables = [[0; 128]; 4];
    for_each_pair(word, number, |edge, turn| tables[turn][usize::from(edge % 128)] += 1);
    for table in &tables {
        for (total, count) in counts.iter_mut().zip(table) {
            *total += count;
        }
    }
}

/// Counts `terms[x] + terms[y⁻¹]` for each pair `x y`, unless that is past the counts.
#[inline(always)]
pub(super) fn count_sums<'a>(pairs: impl Iterator<Item = &'a [u8]>, terms: &[u8; 16], counts: &mut [u32]) {
    for pair in pairs {
        let sum = terms[usize::from(pair[0] % 16)].wrapping_add(terms[usize::from(pair[1] % 16) ^ 1]);
        counts[usize::from(sum) % counts.len()] += u32::from(usize::from(sum) < counts.len());
    }
}
