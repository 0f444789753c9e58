//! The counting kernels, one folder per instruction set, and the safe function that picks among them.
//!
//! The vector kernels count in registers, at a cost that grows with the number of edges, so they serve the low ranks.
//! They number the edge {x, y} with y < x as x(x − 1)/2 + y, and take the edges in *groups* of eight.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
pub(crate) mod lanes;
#[cfg(target_arch = "aarch64")]
mod neon;
pub(crate) mod portable;

use fg_core::Kernel;

/// The number of the edge between the letters of these indices, of which `x` is the greater.
#[inline(always)]
pub(crate) const fn edge_number(x: usize, y: usize) -> usize {
    x * (x - 1) / 2 + y
}

/// The number of the first edge at each of 16 letters.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
const FIRST_EDGES: [u8; 16] = [0, 0, 1, 3, 6, 10, 15, 21, 28, 36, 45, 55, 66, 78, 91, 105];

/// Adds the edges of a cyclic word to their counts. Its letters must have no edge beyond the groups.
#[inline(always)]
pub(crate) fn count_edges<const GROUPS: usize>(word: &[u8], counts: &mut [[u32; 8]; GROUPS]) {
    match Kernel::active() {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: an active kernel is supported.
        Kernel::Avx512 => unsafe { avx512::count_edges(word, counts) },
        #[cfg(target_arch = "x86_64")]
        // SAFETY: an active kernel is supported.
        Kernel::Avx2 if GROUPS <= 12 => unsafe { avx2::count_edges(word, counts) },
        #[cfg(target_arch = "aarch64")]
        // SAFETY: an active kernel is supported.
        Kernel::Neon if GROUPS <= 4 => unsafe { neon::count_edges(word, counts) },
        _ => portable::count_edges(word, counts.as_flattened_mut()),
    }
}

/// The vector kernels take words of this many letters or more.
pub(crate) const SHORTEST_TO_SUM: usize = 33;

/// Counts `terms[x] + terms[y⁻¹]`, modulo 256, for each pair `x y` of a cyclic word in the first 16 letters. Sums beyond
/// the groups are not counted.
#[inline(always)]
pub(crate) fn count_sums<const GROUPS: usize>(word: &[u8], terms: &[u8; 16], counts: &mut [[u32; 8]; GROUPS]) {
    let (Some(&first), Some(&last)) = (word.first(), word.last()) else { return };
    match if word.len() < SHORTEST_TO_SUM { Kernel::Scalar } else { Kernel::active() } {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: an active kernel is supported, and both vector kernels require AVX2.
        Kernel::Avx2 | Kernel::Avx512 => unsafe { avx2::count_sums(word, terms, counts) },
        #[cfg(target_arch = "aarch64")]
        // SAFETY: an active kernel is supported.
        Kernel::Neon => unsafe { neon::count_sums(word, terms, counts) },
        _ => {
            let closing = [last, first];
            portable::count_sums(word.windows(2).chain([&closing[..]]), terms, counts.as_flattened_mut());
        }
    }
}

/// Does the work with the widest lanes that the active kernel has.
#[inline]
pub(crate) fn on_lanes<W: lanes::OnLanes>(work: W) -> W::Output {
    #[cfg(target_arch = "x86_64")]
    if Kernel::active() != Kernel::Scalar {
        // SAFETY: an active kernel is supported, and both vector kernels require the features of `avx2`.
        return unsafe { avx2::lanes::run(work) };
    }
    work.run::<wide::i16x16>()
}
