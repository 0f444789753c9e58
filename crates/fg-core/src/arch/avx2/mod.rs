//! Rewrites 32 letters at a time: two table look-ups say what each letter yields, and a shuffle spreads each eight.

use std::arch::x86_64::*;

use super::inverses;
use super::spread::SPREAD;

const WIDTH: usize = 32;

/// Letters rewritten between two reservations of output.
const BLOCK: usize = 4096;

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) fn run<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[inline]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) fn weave(kept: [u32; 2], signs: [u32; 2]) -> (u64, u64) {
    const EVEN: u64 = u64::MAX / 3;
    let woven = |rows: [u32; 2]| _pdep_u64(rows[0].into(), EVEN) | _pdep_u64(rows[1].into(), !EVEN);
    (_pext_u64(!EVEN, woven(kept)), _pext_u64(woven(signs), woven(kept)))
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) fn rewrite(word: &[u8], next: u8, a: u8, set: u128, out: &mut Vec<u8>) {
    if set < 1 << 16 {
        rewrite_by(&Rule::<true>::new(a, set), word, next, out);
    } else {
        rewrite_by(&Rule::<false>::new(a, set), word, next, out);
    }
}

#[inline]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
fn rewrite_by<const IS_LOW: bool>(rule: &Rule<IS_LOW>, word: &[u8], next: u8, out: &mut Vec<u8>) {
    // Whole vectors that have a letter of the word after them, and the 1 to 32 letters left.
    let whole = word.len().saturating_sub(1) / WIDTH * WIDTH;
    let mut start = 0;
    while start < whole {
        let end = whole.min(start + BLOCK);
        crate::memory::reserve(out, 2 * (end - start));
        // SAFETY: the loads end at `word[whole]` at the latest. Each step writes within, and keeps at most, the
        // 64 bytes reserved for it, and what it keeps it has written.
        unsafe {
            let mut cursor = out.as_mut_ptr().add(out.len());
            while start < end {
                let x = _mm256_loadu_si256(word.as_ptr().add(start).cast());
                let y = _mm256_loadu_si256(word.as_ptr().add(start + 1).cast());
                cursor = rule.step(x, y, _mm256_set1_epi8(-1), cursor);
                start += WIDTH;
            }
            out.set_len(cursor.offset_from_unsigned(out.as_ptr()));
        }
    }
    let rest = word.len() - whole;
    // The last vector ends at the last letter, so it reaches back over gaps that are done, or before the word.
    let x = match word.last_chunk::<WIDTH>() {
        Some(last) => load(last),
        None => {
            let mut padded = [0; WIDTH];
            padded[WIDTH - rest..].copy_from_slice(word);
            load(&padded)
        }
    };
    let after_x = _mm256_permute2x128_si256::<0x21>(x, _mm256_set1_epi8(next as i8));
    let y = _mm256_alignr_epi8::<1>(after_x, x);
    let places_from_end = load(&std::array::from_fn(|place| (WIDTH - 1 - place) as u8));
    let live = _mm256_cmpgt_epi8(_mm256_set1_epi8(rest as i8), places_from_end);
    crate::memory::reserve(out, 2 * WIDTH);
    // SAFETY: the step stays within the 64 bytes reserved, and what it keeps it has written.
    unsafe {
        let cursor = rule.step(x, y, live, out.as_mut_ptr().add(out.len()));
        out.set_len(cursor.offset_from_unsigned(out.as_ptr()));
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn load(bytes: &[u8; WIDTH]) -> __m256i {
    // SAFETY: the array has the 32 bytes that are loaded.
    unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) }
}

/// A move, spread over vectors. It `IS_LOW` if its set is among the first 16 letters.
struct Rule<const IS_LOW: bool> {
    set: Set<IS_LOW>,
    inverses: Set<IS_LOW>,
    a: __m256i,
}

impl<const IS_LOW: bool> Rule<IS_LOW> {
    #[inline]
    #[target_feature(enable = "avx2")]
    fn new(a: u8, set: u128) -> Self {
        Self { set: Set::new(set), inverses: Set::new(inverses(set)), a: _mm256_set1_epi8(a as i8) }
    }

    /// Rewrites those gaps between `x` and `y` in whose bytes `live` has all ones.
    ///
    /// # Safety
    /// 64 bytes from `cursor` must be writable.
    #[inline]
    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    unsafe fn step(&self, x: __m256i, y: __m256i, live: __m256i, mut cursor: *mut u8) -> *mut u8 {
        let one = _mm256_set1_epi8(1);
        let (left, right) = (self.set.has(x), self.inverses.has(y));
        let kept = _mm256_min_epu8(_mm256_andnot_si256(one, _mm256_xor_si256(x, self.a)), one);
        let yields = _mm256_and_si256(_mm256_add_epi8(kept, _mm256_xor_si256(left, right)), live);
        // Where an a or an a⁻¹ yields one letter, that is the letter itself.
        let inserted = _mm256_xor_si256(self.a, right);
        let (even, odd) = (_mm256_unpacklo_epi64(x, inserted), _mm256_unpackhi_epi64(x, inserted));
        let eights = [halves(even)[0], halves(odd)[0], halves(even)[1], halves(odd)[1]];
        for (eight, case) in eights.into_iter().zip(cases(yields)) {
            let (offset, length) = ((case >> 32) as usize, case as u32 as usize);
            // SAFETY: no yield is above 2, so the offset is that of a shuffle, and the length is at most 16. This is
            // one of four stores of 16 bytes.
            unsafe {
                let shuffle = _mm_load_si128(SPREAD.0.as_ptr().byte_add(offset).cast());
                _mm_storeu_si128(cursor.cast(), _mm_shuffle_epi8(eight, shuffle));
                cursor = cursor.add(length);
            }
        }
        cursor
    }
}

/// For each eight yields: their sum in the low 32 bits, and the offset of their shuffle in the high ones.
#[inline]
#[target_feature(enable = "avx2")]
fn cases(yields: __m256i) -> [u64; 4] {
    let pairs = _mm256_maddubs_epi16(yields, _mm256_set1_epi16(i16::from_le_bytes([1, 3])));
    let fours = _mm256_madd_epi16(pairs, _mm256_set1_epi64x(16 * (1 + (9 << 16) + (81 << 32) + (729 << 48))));
    let offsets = _mm256_add_epi32(fours, _mm256_slli_epi64::<32>(fours));
    let sums = _mm256_sad_epu8(yields, _mm256_setzero_si256());
    let [low, high] = halves(_mm256_blend_epi32::<0b1010_1010>(sums, offsets));
    [_mm_cvtsi128_si64(low), _mm_extract_epi64::<1>(low), _mm_cvtsi128_si64(high), _mm_extract_epi64::<1>(high)]
        .map(|case| case as u64)
}

#[inline]
#[target_feature(enable = "avx2")]
fn halves(vector: __m256i) -> [__m128i; 2] {
    [_mm256_castsi256_si128(vector), _mm256_extracti128_si256::<1>(vector)]
}

/// A set of letters in each half of a vector: a byte for each letter if it `IS_LOW`, and otherwise a bit.
struct Set<const IS_LOW: bool>(__m256i);

impl<const IS_LOW: bool> Set<IS_LOW> {
    #[inline]
    #[target_feature(enable = "avx2")]
    fn new(set: u128) -> Self {
        let bits = _mm256_broadcastsi128_si256(_mm_set_epi64x((set >> 64) as i64, set as i64));
        Self(if IS_LOW { look_up_bits(bits, load(&std::array::from_fn(|place| place as u8 % 16))) } else { bits })
    }

    /// 1 for each letter that is in the set, and 0 for the others.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn has(&self, letters: __m256i) -> __m256i {
        if IS_LOW {
            // The letters from 16 on get their top bit set, and look up 0.
            _mm256_shuffle_epi8(self.0, _mm256_add_epi8(letters, _mm256_set1_epi8(0x70)))
        } else {
            look_up_bits(self.0, letters)
        }
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn look_up_bits(bits: __m256i, letters: __m256i) -> __m256i {
    let byte = _mm256_shuffle_epi8(bits, _mm256_and_si256(_mm256_srli_epi16::<3>(letters), _mm256_set1_epi8(15)));
    let bit = _mm256_shuffle_epi8(_mm256_set1_epi64x(0x8040_2010_0804_0201_u64 as i64), letters);
    _mm256_min_epu8(_mm256_and_si256(byte, bit), _mm256_set1_epi8(1))
}
