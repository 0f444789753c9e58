//! Rewrites 16 letters at a time: two table look-ups say what each letter yields, and a shuffle spreads each eight.

use std::arch::aarch64::*;

use super::spread::SPREAD;
use super::{inverses, portable};

const WIDTH: usize = 16;

/// Vectors rewritten between two reservations of output.
const BLOCK: usize = 256;

/// Byte i has only its bit i % 8 set.
const BITS: [u8; WIDTH] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

#[target_feature(enable = "neon")]
pub(super) fn rewrite(word: &[u8], next: u8, a: u8, set: u128, out: &mut Vec<u8>) {
    let Some((_, but_last)) = word.split_last() else { return };
    let (xs, ys) = (but_last.as_chunks::<WIDTH>().0, word[1..].as_chunks::<WIDTH>().0);
    let (set_bytes, inverse_bytes) = (load(&set.to_le_bytes()), load(&inverses(set).to_le_bytes()));
    let (one, multiplier) = (vdupq_n_u8(1), vdupq_n_u8(a));
    for (xs, ys) in xs.chunks(BLOCK).zip(ys.chunks(BLOCK)) {
        crate::memory::reserve(out, 2 * WIDTH * xs.len());
        for (x, y) in xs.iter().zip(ys) {
            let (x, y) = (load(x), load(y));
            let (left, right) = (members(set_bytes, x), members(inverse_bytes, y));
            let kept = vminq_u8(vbicq_u8(veorq_u8(x, multiplier), one), one);
            let yields = vaddq_u8(kept, vandq_u8(veorq_u8(left, right), one));
            // Where an a or an a⁻¹ yields one letter, that is the letter itself.
            let inserted = veorq_u8(multiplier, vandq_u8(right, one));
            // SAFETY: 32 bytes are reserved for each vector, and each of its two halves keeps at most 16.
            unsafe {
                spread(vcombine_u8(vget_low_u8(x), vget_low_u8(inserted)), vget_low_u8(yields), out);
                spread(vcombine_u8(vget_high_u8(x), vget_high_u8(inserted)), vget_high_u8(yields), out);
            }
        }
    }
    portable::rewrite_narrow(&word[xs.len() * WIDTH..], next, a, set, out);
}

/// Appends what eight letters yield. `bytes` has those, and the eight that may follow them.
///
/// # Safety
/// `out` must have room for 16 more bytes, and no yield may be above 2.
#[inline]
#[target_feature(enable = "neon")]
unsafe fn spread(bytes: uint8x16_t, yields: uint8x8_t, out: &mut Vec<u8>) {
    const POWERS: [u16; 8] = [1, 3, 9, 27, 81, 243, 729, 2187];
    // SAFETY: the array has the eight numbers that are loaded. The store is of 16 bytes, and no more are kept.
    unsafe {
        let case = vaddvq_u16(vmulq_u16(vmovl_u8(yields), vld1q_u16(POWERS.as_ptr())));
        vst1q_u8(out.as_mut_ptr().add(out.len()), vqtbl1q_u8(bytes, load(&SPREAD.0[usize::from(case)])));
        out.set_len(out.len() + usize::from(vaddv_u8(yields)));
    }
}

/// All ones in the bytes of `letters` whose bit is set in the 128 bits of `set`.
#[inline]
#[target_feature(enable = "neon")]
fn members(set: uint8x16_t, letters: uint8x16_t) -> uint8x16_t {
    let byte = vqtbl1q_u8(set, vshrq_n_u8::<3>(letters));
    vtstq_u8(byte, vqtbl1q_u8(load(&BITS), vandq_u8(letters, vdupq_n_u8(7))))
}

#[inline]
#[target_feature(enable = "neon")]
fn load(bytes: &[u8; WIDTH]) -> uint8x16_t {
    // SAFETY: the array has the 16 bytes that are loaded.
    unsafe { vld1q_u8(bytes.as_ptr()) }
}
