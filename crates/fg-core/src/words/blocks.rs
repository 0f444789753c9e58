//! Loops over bytes in blocks of a fixed size, which the compiler turns into vectors.
//!
//! The last block ends at the last byte and overlaps the one before, so that no bytes are left to do one by one.

use wide::u8x16;

const BLOCK: usize = 32;

/// Appends the image of each byte.
#[inline(always)]
pub(crate) fn append_mapped(bytes: &[u8], out: &mut Vec<u8>, image: impl Fn(u8) -> u8 + Copy) {
    let Some(last) = bytes.last_chunk::<BLOCK>() else { return out.extend(bytes.iter().map(|&x| image(x))) };
    let end = out.len() + bytes.len();
    out.reserve(bytes.len());
    for block in bytes.as_chunks::<BLOCK>().0 {
        out.extend_from_slice(&mapped(block, image));
    }
    out.truncate(end - BLOCK);
    out.extend_from_slice(&mapped(last, image));
}

#[inline(always)]
fn mapped(block: &[u8; BLOCK], image: impl Fn(u8) -> u8) -> [u8; BLOCK] {
    let mut images = [0; BLOCK];
    for place in 0..BLOCK {
        images[place] = image(block[place]);
    }
    images
}

/// The greatest value of a byte and the byte after it, or 0 if there are no two.
#[inline(always)]
pub(crate) fn greatest_of_pairs(bytes: &[u8], value: impl Fn(u8, u8) -> u8 + Copy) -> u8 {
    let Some(last) = bytes.last_chunk::<{ BLOCK + 1 }>() else {
        return bytes.windows(2).fold(0, |greatest, pair| greatest.max(value(pair[0], pair[1])));
    };
    let mut greatest = [0; BLOCK];
    for place in 0..BLOCK {
        greatest[place] = value(last[place], last[place + 1]);
    }
    for (xs, ys) in bytes.as_chunks::<BLOCK>().0.iter().zip(bytes[1..].as_chunks::<BLOCK>().0) {
        for place in 0..BLOCK {
            greatest[place] = greatest[place].max(value(xs[place], ys[place]));
        }
    }
    greatest.into_iter().fold(0, u8::max)
}

/// The places, in order, where `is_cut` holds of the byte before and the byte there.
///
/// One test of a block finds all its cuts, so that the work on a piece does not wait for the length of the last piece.
#[inline(always)]
pub(crate) fn cuts<F: Fn(u8, u8) -> bool>(bytes: &[u8], is_cut: F) -> Cuts<'_, F> {
    Cuts { bytes, is_cut, tested: 0, bits: 0 }
}

/// The pairs that [`Cuts`] tests at once.
const PAIRS: usize = 64;

pub(crate) struct Cuts<'a, F> {
    bytes: &'a [u8],
    is_cut: F,
    /// The next block starts here.
    tested: usize,
    /// The cuts of the last block that are still to come.
    bits: u64,
}

impl<F: Fn(u8, u8) -> bool> Iterator for Cuts<'_, F> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.bits == 0 {
            let rest = self.bytes.get(self.tested..).filter(|rest| rest.len() >= 2)?;
            self.bits = match rest.first_chunk() {
                Some(block) => self.test(block),
                None => {
                    let mut padded = [0; PAIRS + 1];
                    padded[..rest.len()].copy_from_slice(rest);
                    self.test(&padded) & ((1 << (rest.len() - 1)) - 1)
                }
            };
            self.tested += PAIRS;
        }
        let pair = self.tested - PAIRS + self.bits.trailing_zeros() as usize;
        self.bits &= self.bits - 1;
        Some(pair + 1)
    }
}

impl<F: Fn(u8, u8) -> bool> Cuts<'_, F> {
    #[inline(always)]
    fn test(&self, block: &[u8; PAIRS + 1]) -> u64 {
        let mut bits = 0;
        for start in (0..PAIRS).step_by(16) {
            let mut marks = [0; 16];
            for place in 0..16 {
                marks[place] = if (self.is_cut)(block[start + place], block[start + place + 1]) { u8::MAX } else { 0 };
            }
            bits |= u64::from(u8x16::new(marks).to_bitmask()) << start;
        }
        bits
    }
}

#[cfg(test)]
mod tests {
    use crate::Sampler;

    #[test]
    fn cuts_are_found_at_every_length() {
        let mut sampler = Sampler::new(1);
        for length in 0..300 {
            let bytes: Vec<u8> = (0..length).map(|_| sampler.below(3) as u8).collect();
            let expected: Vec<usize> = (1..length).filter(|&place| bytes[place - 1] >= bytes[place]).collect();
            assert_eq!(super::cuts(&bytes, |x, y| x >= y).collect::<Vec<_>>(), expected);
        }
    }
}
