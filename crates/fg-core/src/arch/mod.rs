//! The kernels, one folder per instruction set, and the safe functions that pick among them.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod kernel;
#[cfg(target_arch = "aarch64")]
mod neon;
pub(crate) mod portable;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod spread;
#[cfg(test)]
mod tests;

pub use kernel::{Kernel, KernelError};

/// Runs `work`, compiled for the active kernel's instruction set as far as it is inlined.
#[inline(always)]
pub fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    if Kernel::active() != Kernel::Scalar {
        // SAFETY: an active kernel is supported, and both vector kernels require the features of `avx2`.
        return unsafe { avx2::run(work) };
    }
    work()
}

/// Appends the image of `word` under the move (`set`, `a`), with the gap between its last letter and `next`.
#[inline]
pub(crate) fn rewrite(word: &[u8], next: u8, a: u8, set: u128, out: &mut Vec<u8>) {
    match Kernel::active() {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: an active kernel is supported.
        Kernel::Avx512 => unsafe { avx512::rewrite(word, next, a, set, out) },
        #[cfg(target_arch = "x86_64")]
        // SAFETY: an active kernel is supported.
        Kernel::Avx2 => unsafe { avx2::rewrite(word, next, a, set, out) },
        #[cfg(target_arch = "aarch64")]
        // SAFETY: an active kernel is supported.
        Kernel::Neon => unsafe { neon::rewrite(word, next, a, set, out) },
        _ => portable::rewrite_narrow(word, next, a, set, out),
    }
}

/// Weaves two rows of 32 signs together, a bit of the first row and then one of the second, and packs those that are `kept`.
/// Returns which of the packed bits are from the second row, and the packed signs.
#[inline(always)]
pub(crate) fn weave(kept: [u32; 2], signs: [u32; 2]) -> (u64, u64) {
    #[cfg(target_arch = "x86_64")]
    if Kernel::packs_bits_quickly() {
        // SAFETY: that is said only of a supported vector kernel, and both require the features of `avx2`.
        return unsafe { avx2::weave(kept, signs) };
    }
    portable::weave(kept, signs)
}

/// The set of the inverses of a set's letters.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[inline]
fn inverses(set: u128) -> u128 {
    const GENERATORS: u128 = u128::MAX / 3;
    (set & GENERATORS) << 1 | (set >> 1 & GENERATORS)
}
