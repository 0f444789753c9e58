//! Counts 32 edges at a time. A table turns an edge's number into a 1 in its own half of a byte, so one look-up and one
//! addition count two edges.

pub(super) mod lanes;

use std::arch::x86_64::*;

const WIDTH: usize = 32;

/// Half a byte counts up to this many vectors.
const VECTORS_PER_SUM: usize = 15;

/// The edges are numbered this many vectors at a time.
const VECTORS: usize = 4 * VECTORS_PER_SUM;

#[target_feature(enable = "avx2")]
pub(super) fn count_edges<const GROUPS: usize>(word: &[u8], counts: &mut [[u32; 8]; GROUPS]) {
    if word.len() <= WIDTH {
        return super::portable::count_edges(word, counts.as_flattened_mut());
    }
    let first_edges = table(&super::FIRST_EDGES);
    let numbers = |x, y| {
        let y = _mm256_xor_si256(y, _mm256_set1_epi8(1));
        _mm256_add_epi8(_mm256_shuffle_epi8(first_edges, _mm256_max_epu8(x, y)), _mm256_min_epu8(x, y))
    };
    count_inner_gaps(word, numbers, counts);
    let (x, y) = (usize::from(word[word.len() - 1]), usize::from(word[0] ^ 1));
    counts.as_flattened_mut()[super::edge_number(x.max(y), x.min(y))] += 1;
}

#[target_feature(enable = "avx2")]
pub(super) fn count_sums<const GROUPS: usize>(word: &[u8], terms: &[u8; 16], counts: &mut [[u32; 8]; GROUPS]) {
    let of_letters = table(terms);
    let of_inverses = _mm256_or_si256(_mm256_slli_epi16::<8>(of_letters), _mm256_srli_epi16::<8>(of_letters));
    let sums = |x, y| _mm256_add_epi8(_mm256_shuffle_epi8(of_letters, x), _mm256_shuffle_epi8(of_inverses, y));
    count_inner_gaps(word, sums, counts);
    super::portable::count_sums([word[word.len() - 1], word[0]].windows(2), terms, counts.as_flattened_mut());
}

/// Counts the numbers of all gaps but the one from the last letter to the first. The word is longer than a vector.
#[inline]
#[target_feature(enable = "avx2")]
fn count_inner_gaps<const GROUPS: usize>(
    word: &[u8],
    numbers: impl Fn(__m256i, __m256i) -> __m256i,
    counts: &mut [[u32; 8]; GROUPS],
) {
    let gaps = word.len() - 1;
    let mut edges = [const { std::mem::MaybeUninit::uninit() }; VECTORS];
    let mut done = 0;
    while done < gaps {
        let letters = &word[done..=gaps.min(done + VECTORS * WIDTH)];
        let (xs, (ys, rest)) = (letters.as_chunks::<WIDTH>().0, letters[1..].as_chunks::<WIDTH>());
        for (slot, (x, y)) in edges.iter_mut().zip(xs.iter().zip(ys)) {
            slot.write(numbers(load(x), load(y)));
        }
        done += letters.len() - 1;
        if !rest.is_empty() {
            // The last vector reaches back over edges that are counted, and gives those the number 255.
            let places = load(&std::array::from_fn::<u8, WIDTH, _>(|place| place as u8));
            let counted = _mm256_cmpgt_epi8(_mm256_set1_epi8((WIDTH - rest.len()) as i8), places);
            let last = &word[gaps - WIDTH..];
            edges[ys.len()].write(_mm256_or_si256(numbers(load(last), load(&last[1..])), counted));
        }
        // SAFETY: so many slots have just been written.
        let written = unsafe { std::slice::from_raw_parts(edges.as_ptr().cast(), (letters.len() - 1).div_ceil(WIDTH)) };
        for (group, counts) in counts.iter_mut().enumerate() {
            count_group(written, group, counts);
        }
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn count_group(edges: &[__m256i], group: usize, counts: &mut [u32; 8]) {
    let (zero, low_half) = (_mm256_setzero_si256(), _mm256_set1_epi8(15));
    // Table i has a 1 for edge i, and a 16 for edge i + 4.
    let tables = [0, 8, 16, 24].map(|shift| _mm256_set1_epi64x(0x10_0000_0001 << shift));
    let (mut lows, mut highs) = ([zero; 4], [zero; 4]);
    for edges in edges.chunks(VECTORS_PER_SUM) {
        let mut halves = [zero; 4];
        for &edges in edges {
            // The edges of other groups get their top bit set, and look up 0.
            let within = _mm256_xor_si256(edges, _mm256_set1_epi8(8 * group as i8));
            let places = _mm256_adds_epu8(within, _mm256_set1_epi8(0x78));
            for (sum, &table) in halves.iter_mut().zip(&tables) {
                *sum = _mm256_add_epi8(*sum, _mm256_shuffle_epi8(table, places));
            }
        }
        for i in 0..4 {
            lows[i] = _mm256_add_epi8(lows[i], _mm256_and_si256(halves[i], low_half));
            highs[i] = _mm256_add_epi8(highs[i], _mm256_and_si256(_mm256_srli_epi16::<4>(halves[i]), low_half));
        }
    }
    let (low, high) = (pack(lows), pack(highs));
    add_halves(_mm256_add_epi16(_mm256_unpacklo_epi64(low, high), _mm256_unpackhi_epi64(low, high)), counts);
}

/// Adds up each eight bytes. The four results that come from the same place share 64 bits.
#[inline]
#[target_feature(enable = "avx2")]
fn pack(sums: [__m256i; 4]) -> __m256i {
    let zero = _mm256_setzero_si256();
    let mut packed = zero;
    for sum in sums.into_iter().rev() {
        packed = _mm256_or_si256(_mm256_slli_epi64::<16>(packed), _mm256_sad_epu8(sum, zero));
    }
    packed
}

/// Adds both halves of the vector, each eight numbers of 16 bits, to the counts.
#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn add_halves(sums: __m256i, counts: &mut [u32; 8]) {
    let sums = _mm256_cvtepu16_epi32(_mm_add_epi16(_mm256_castsi256_si128(sums), _mm256_extracti128_si256::<1>(sums)));
    let counts = counts.as_mut_ptr().cast();
    // SAFETY: the counts are 32 bytes.
    unsafe { _mm256_storeu_si256(counts, _mm256_add_epi32(_mm256_loadu_si256(counts), sums)) }
}

/// The bytes, in both halves of a vector.
#[inline]
#[target_feature(enable = "avx2")]
fn table(bytes: &[u8; 16]) -> __m256i {
    // SAFETY: the array has the 16 bytes that are loaded.
    _mm256_broadcastsi128_si256(unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) })
}

#[inline]
#[target_feature(enable = "avx2")]
fn load(bytes: &[u8]) -> __m256i {
    // SAFETY: the slice has the 32 bytes that are loaded.
    unsafe { _mm256_loadu_si256(bytes[..WIDTH].as_ptr().cast()) }
}
