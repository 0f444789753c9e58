//! Rewrites 64 letters at a time: two table look-ups, an interleave, and two byte compressions.

use std::arch::x86_64::*;

use super::inverses;

const WIDTH: usize = 64;

/// Letters rewritten between two reservations of output.
const BLOCK: usize = 4096;

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt,avx512f,avx512bw,avx512vbmi2")]
pub(super) fn rewrite(word: &[u8], next: u8, a: u8, set: u128, out: &mut Vec<u8>) {
    let rule = Rule::new(a, set);
    // Whole vectors that have a letter of the word after them, and the 1 to 64 letters left.
    let whole = word.len().saturating_sub(1) / WIDTH * WIDTH;
    for start in (0..whole).step_by(BLOCK) {
        let end = whole.min(start + BLOCK);
        crate::memory::reserve(out, 2 * (end - start));
        // SAFETY: the loads end at `word[whole]` at the latest. Each step writes within, and keeps at most, the
        // 128 bytes reserved for it, and what it keeps it has written.
        unsafe {
            let mut cursor = out.as_mut_ptr().add(out.len());
            for i in (start..end).step_by(WIDTH) {
                let x = _mm512_loadu_si512(word.as_ptr().add(i).cast());
                let y = _mm512_loadu_si512(word.as_ptr().add(i + 1).cast());
                cursor = rule.step(x, y, u64::MAX, cursor);
            }
            out.set_len(cursor.offset_from_unsigned(out.as_ptr()));
        }
    }
    let rest = &word[whole..];
    if rest.is_empty() {
        return;
    }
    let live = u64::MAX >> (WIDTH - rest.len());
    crate::memory::reserve(out, 2 * WIDTH);
    // SAFETY: the masked loads touch only `rest`, and the step stays within the 128 bytes reserved.
    unsafe {
        let x = _mm512_maskz_loadu_epi8(live, rest.as_ptr().cast());
        let y = _mm512_mask_loadu_epi8(_mm512_set1_epi8(next as i8), live >> 1, rest.as_ptr().add(1).cast());
        let cursor = rule.step(x, y, live, out.as_mut_ptr().add(out.len()));
        out.set_len(cursor.offset_from_unsigned(out.as_ptr()));
    }
}

/// A move, spread over vectors.
struct Rule {
    set: __m512i,
    inverses: __m512i,
    a: __m512i,
}

impl Rule {
    #[inline]
    #[target_feature(enable = "avx512f")]
    fn new(a: u8, set: u128) -> Self {
        let spread = |bits: u128| _mm512_broadcast_i32x4(_mm_set_epi64x((bits >> 64) as i64, bits as i64));
        Self { set: spread(set), inverses: spread(inverses(set)), a: _mm512_set1_epi8(a as i8) }
    }

    /// Rewrites the gaps between `x` and `y` that have their bit set in `live`.
    ///
    /// # Safety
    /// 128 bytes from `cursor` must be writable.
    #[inline]
    #[target_feature(enable = "popcnt,avx512f,avx512bw,avx512vbmi2")]
    unsafe fn step(&self, x: __m512i, y: __m512i, live: u64, mut cursor: *mut u8) -> *mut u8 {
        let (one, dropped) = (_mm512_set1_epi8(1), _mm512_set1_epi8(-1));
        let (left, right) = (members(self.set, x), members(self.inverses, y));
        let inserted = _mm512_mask_blend_epi8(right, self.a, _mm512_xor_si512(self.a, one));
        let inserted = _mm512_mask_blend_epi8((left ^ right) & live, dropped, inserted);
        let others = _mm512_mask_cmpneq_epi8_mask(live, _mm512_or_si512(x, one), _mm512_or_si512(self.a, one));
        let kept = _mm512_mask_blend_epi8(others, dropped, x);
        // Unpacking works within 128-bit lanes, so the first half of the letters goes to their low ends.
        let order = _mm512_setr_epi64(0, 4, 1, 5, 2, 6, 3, 7);
        let (kept, inserted) = (_mm512_permutexvar_epi64(order, kept), _mm512_permutexvar_epi64(order, inserted));
        for bytes in [_mm512_unpacklo_epi8(kept, inserted), _mm512_unpackhi_epi8(kept, inserted)] {
            let flags = !_mm512_movepi8_mask(bytes);
            // SAFETY: this is one of two stores of 64 bytes, the second at most 64 bytes after the first.
            unsafe {
                _mm512_storeu_si512(cursor.cast(), _mm512_mask_compress_epi8(bytes, flags, bytes));
                cursor = cursor.add(flags.count_ones() as usize);
            }
        }
        cursor
    }
}

/// The bytes of `letters` whose bit is set in the 128 bits of `set`.
#[inline]
#[target_feature(enable = "avx512f,avx512bw")]
fn members(set: __m512i, letters: __m512i) -> u64 {
    let byte = _mm512_shuffle_epi8(set, _mm512_and_si512(_mm512_srli_epi16::<3>(letters), _mm512_set1_epi8(15)));
    _mm512_test_epi8_mask(byte, _mm512_shuffle_epi8(_mm512_set1_epi64(0x8040_2010_0804_0201_u64 as i64), letters))
}
