//! Counts 16 edges at a time, by comparing their numbers with each number in turn.

use std::arch::aarch64::*;

const WIDTH: usize = 16;

/// The edges are numbered this many vectors at a time, which a byte can count.
const VECTORS: usize = 128;

#[target_feature(enable = "neon")]
pub(super) fn count_edges<const GROUPS: usize>(word: &[u8], counts: &mut [[u32; 8]; GROUPS]) {
    let Some(&first) = word.first() else { return };
    let numbers = |x, y| vaddq_u8(vqtbl1q_u8(load(&super::FIRST_EDGES), vmaxq_u8(x, y)), vminq_u8(x, y));
    for at in count_whole_vectors(word, numbers, counts)..word.len() {
        let (x, y) = (usize::from(word[at]), usize::from(word.get(at + 1).unwrap_or(&first) ^ 1));
        counts.as_flattened_mut()[super::edge_number(x.max(y), x.min(y))] += 1;
    }
}

#[target_feature(enable = "neon")]
pub(super) fn count_sums<const GROUPS: usize>(word: &[u8], terms: &[u8; 16], counts: &mut [[u32; 8]; GROUPS]) {
    let sums = |x, y| vaddq_u8(vqtbl1q_u8(load(terms), x), vqtbl1q_u8(load(terms), y));
    let done = count_whole_vectors(word, sums, counts);
    let closing = [word[word.len() - 1], word[0]];
    super::portable::count_sums(word[done..].windows(2).chain([&closing[..]]), terms, counts.as_flattened_mut());
}

/// Counts `numbers(x, y⁻¹)` for the pairs `x y` that fill vectors, and returns how many those are.
#[inline]
#[target_feature(enable = "neon")]
fn count_whole_vectors<const GROUPS: usize>(
    word: &[u8],
    numbers: impl Fn(uint8x16_t, uint8x16_t) -> uint8x16_t,
    counts: &mut [[u32; 8]; GROUPS],
) -> usize {
    let (xs, ys) = (word[..word.len() - 1].as_chunks::<WIDTH>().0, word[1..].as_chunks::<WIDTH>().0);
    for (xs, ys) in xs.chunks(VECTORS).zip(ys.chunks(VECTORS)) {
        let mut edges = [vdupq_n_u8(0); VECTORS];
        for (slot, (x, y)) in edges.iter_mut().zip(xs.iter().zip(ys)) {
            *slot = numbers(load(x), veorq_u8(load(y), vdupq_n_u8(1)));
        }
        for (group, counts) in counts.iter_mut().enumerate() {
            count_group(&edges[..xs.len()], group, counts);
        }
    }
    xs.len() * WIDTH
}

#[inline]
#[target_feature(enable = "neon")]
fn count_group(edges: &[uint8x16_t], group: usize, counts: &mut [u32; 8]) {
    let mut sums = [vdupq_n_u8(0); 8];
    for &edges in edges {
        for (edge, sum) in sums.iter_mut().enumerate() {
            // Equal bytes give −1.
            *sum = vsubq_u8(*sum, vceqq_u8(edges, vdupq_n_u8((8 * group + edge) as u8)));
        }
    }
    for (count, sum) in counts.iter_mut().zip(sums) {
        *count += u32::from(vaddlvq_u8(sum));
    }
}

#[inline]
#[target_feature(enable = "neon")]
fn load(bytes: &[u8; WIDTH]) -> uint8x16_t {
    // SAFETY: the array has the 16 bytes that are loaded.
    unsafe { vld1q_u8(bytes.as_ptr()) }
}
