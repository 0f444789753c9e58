//! Loops over bytes in blocks of a fixed size, which the compiler turns into vectors.
//!
//! The last block ends at the last byte and overlaps the one before, so that no bytes are left to do one by one.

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
