//! Loops over bytes in blocks of a fixed size, which the compiler turns into vectors.
//!
//! The last block ends at the last byte and overlaps the one before, so that no bytes are left to do one by one.

use std::ops::Range;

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

/// Where the byte first is. Most words are short, and then this saves the call that a search takes.
#[inline(always)]
pub(crate) fn position(bytes: &[u8], wanted: u8) -> Option<usize> {
    let Some(last_start) = bytes.len().checked_sub(16) else { return memchr::memchr(wanted, bytes) };
    let mut places = 0u64;
    for start in (0..TESTED).step_by(16).map(|start| start.min(last_start)) {
        let block = u8x16::new(*bytes[start..].first_chunk()?);
        places |= u64::from(block.simd_eq(u8x16::splat(wanted)).to_bitmask()) << start;
    }
    if places != 0 {
        return Some(places.trailing_zeros() as usize);
    }
    Some(TESTED + memchr::memchr(wanted, bytes.get(TESTED..)?)?)
}

/// The pieces, in order, of bytes that are cut between each two of which `is_cut` holds.
///
/// One test of a block finds all its cuts, so that the work on a piece does not wait for the length of the last piece.
#[inline(always)]
pub(crate) fn pieces<F: Fn(u8, u8) -> bool>(bytes: &[u8], is_cut: F) -> Pieces<'_, F> {
    Pieces { bytes, is_cut, start: 0, tested: 0, ends: 0 }
}

/// The bytes that are tested at once, one for each bit of an integer.
const TESTED: usize = 64;

pub(crate) struct Pieces<'a, F> {
    bytes: &'a [u8],
    is_cut: F,
    /// The next piece starts here.
    start: usize,
    /// The next block starts here.
    tested: usize,
    /// The bytes of the last block that end a piece still to come, as bits.
    ends: u64,
}

impl<F: Fn(u8, u8) -> bool> Iterator for Pieces<'_, F> {
    type Item = Range<usize>;

    #[inline(always)]
    fn next(&mut self) -> Option<Range<usize>> {
        while self.ends == 0 {
            let rest = self.bytes.get(self.tested..).filter(|rest| !rest.is_empty())?;
            self.ends = if rest.len() > TESTED {
                self.ends_in(&rest[..=TESTED])
            } else {
                let last = 1 << (rest.len() - 1);
                (self.ends_in(rest) & (last - 1)) | last
            };
            self.tested += TESTED;
        }
        let end = self.tested - TESTED + self.ends.trailing_zeros() as usize + 1;
        self.ends &= self.ends - 1;
        Some(std::mem::replace(&mut self.start, end)..end)
    }
}

impl<F: Fn(u8, u8) -> bool> Pieces<'_, F> {
    /// The bytes after which there is a cut, as bits. The bit of the last byte, and those after it, mean nothing.
    #[inline(always)]
    fn ends_in(&self, bytes: &[u8]) -> u64 {
        let Some(last_start) = bytes.len().checked_sub(17) else {
            let mut padded = [0; 17];
            padded[..bytes.len()].copy_from_slice(bytes);
            return self.sixteen_ends_in(&padded);
        };
        let mut ends = 0;
        for start in (0..TESTED).step_by(16).map(|start| start.min(last_start)) {
            ends |= self.sixteen_ends_in(&bytes[start..][..17]) << start;
        }
        ends
    }

    #[inline(always)]
    fn sixteen_ends_in(&self, bytes: &[u8]) -> u64 {
        let mut marks = [0; 16];
        for place in 0..16 {
            marks[place] = if (self.is_cut)(bytes[place], bytes[place + 1]) { u8::MAX } else { 0 };
        }
        u8x16::new(marks).to_bitmask().into()
    }
}

#[cfg(test)]
mod tests {
    use crate::Sampler;

    #[test]
    fn pieces_are_found_at_every_length() {
        let mut sampler = Sampler::new(1);
        for length in 0..300 {
            let bytes: Vec<u8> = (0..length).map(|_| sampler.below(3) as u8).collect();
            let pieces: Vec<&[u8]> = super::pieces(&bytes, |x, y| x >= y).map(|piece| &bytes[piece]).collect();
            assert_eq!(pieces, bytes.chunk_by(|x, y| x < y).collect::<Vec<_>>());
        }
    }
}
