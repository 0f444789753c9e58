//! A few short cyclic words in one buffer, which take all their moves without a call to a kernel or to the allocator.

use crate::words::codes::Codes;
use crate::{CyclicTuple, Letter};

/// A place in a buffer is one byte.
const ROOM: usize = 256;

/// Bytes after the room, so that a fixed number of letters can be copied from any place.
const PADDING: usize = ShortTuple::AVERAGE;

/// The set of the letters that are no inverses.
const GENERATORS: u64 = u64::MAX / 3;

/// A tuple of short cyclic words, in rank at most 32.
pub struct ShortTuple {
    /// The words lie end to end in one of the two buffers, and a move writes their images to the other.
    buffers: [[u8; ROOM + PADDING]; 2],
    current: usize,
    /// Where each word ends. The next one starts there.
    ends: [u8; Self::MOST_WORDS],
    count: usize,
}

impl ShortTuple {
    /// Words that are longer than this on average are faster with the kernels.
    pub const AVERAGE: usize = 48;

    const MOST_WORDS: usize = 40;

    /// The tuple of no words.
    pub const EMPTY: Self =
        Self { buffers: [[0; ROOM + PADDING]; 2], current: 0, ends: [0; Self::MOST_WORDS], count: 0 };

    /// Drops all the words.
    #[inline(always)]
    pub fn clear(&mut self) {
        (self.current, self.count) = (0, 0);
    }

    /// Whether so many words of this total length are short.
    #[inline(always)]
    pub fn fits(count: usize, length: usize) -> bool {
        count <= Self::MOST_WORDS && length < ROOM && length <= count * Self::AVERAGE
    }

    /// Takes the words of a tuple that [fits](Self::fits). Returns false if they are not held in one byte to a letter.
    #[inline(always)]
    pub fn load(&mut self, tuple: &CyclicTuple) -> bool {
        for word in tuple.words() {
            let Codes::Narrow(codes) = &word.as_ref().0 else { return false };
            let start = self.length();
            self.buffers[0][start..start + codes.len()].copy_from_slice(codes);
            self.end_word(start + codes.len());
        }
        true
    }

    /// Where the letters of the next word are to be put, before the first move.
    #[inline(always)]
    pub(crate) fn free_room(&mut self) -> &mut [u8] {
        let start = self.length();
        &mut self.buffers[0][start..ROOM - 1]
    }

    /// Adds the word that has been put in the free room, up to this place. Returns false if there are too many.
    #[inline(always)]
    pub(crate) fn end_word(&mut self, end: usize) -> bool {
        let Some(place) = self.ends.get_mut(self.count) else { return false };
        *place = end as u8;
        self.count += 1;
        true
    }

    /// The sum of the words' lengths.
    #[inline(always)]
    pub fn length(&self) -> usize {
        self.ends[..self.count].last().map_or(0, |&end| end.into())
    }

    /// For each word, the indices of its letters.
    #[inline(always)]
    pub fn words(&self) -> impl Iterator<Item = &[u8]> {
        self.padded_words().map(|(padded, length)| &padded[..length])
    }

    /// For each word, its letters followed by at least [`AVERAGE`](Self::AVERAGE) bytes of padding, and its length.
    #[inline(always)]
    pub(crate) fn padded_words(&self) -> impl Iterator<Item = (&[u8], usize)> {
        let (buffer, mut start) = (&self.buffers[self.current % 2], 0);
        self.ends[..self.count].iter().map(move |&end| {
            let start = usize::from(std::mem::replace(&mut start, end));
            (&buffer[start..], usize::from(end) - start)
        })
    }

    /// Whether the words still fit after any move.
    #[inline(always)]
    pub fn can_double(&self) -> bool {
        2 * self.length() < ROOM
    }

    /// Applies a move that shortens the tuple, or any move if it [can double](Self::can_double), as `rewrite` does. Bit i of
    /// the set stands for the letter of index i.
    #[inline(always)]
    pub fn apply(&mut self, multiplier: Letter, set: u64) {
        let [first, second] = &mut self.buffers;
        let (words, image) = if self.current == 0 { (first, second) } else { (second, first) };
        let (mut image, mut start) = (Image::new(multiplier, set, image), 0);
        for end_of_word in &mut self.ends[..self.count] {
            // For now the word's first letter follows its last, in place of the next word's first.
            let end = usize::from(*end_of_word);
            let start_of_next = words[end];
            words[end] = words[start];
            for pair in words[start..=end].windows(2) {
                image.add(pair[0], pair[1]);
            }
            words[end] = start_of_next;
            (start, *end_of_word) = (end, image.length);
        }
        self.current = 1 - self.current;
    }

    /// All the letters, and for each of them the letter that follows it in its cyclic word. For many words, one loop over these
    /// is faster than a loop for each word, whose end the processor cannot predict.
    #[inline(always)]
    pub fn gaps(&self) -> (&[u8], [u8; ROOM]) {
        let letters = &self.buffers[self.current % 2];
        let (mut followers, mut start) = (letters[1..].as_chunks::<ROOM>().0[0], 0);
        for &end in &self.ends[..self.count] {
            if end > start {
                followers[usize::from(end - 1)] = letters[usize::from(start)];
            }
            start = end;
        }
        (&letters[..self.length()], followers)
    }

    /// Does what [`apply`](Self::apply) does, in one loop over the [`gaps`](Self::gaps).
    #[inline(always)]
    pub fn apply_to_gaps(&mut self, followers: &[u8], multiplier: Letter, set: u64) {
        let (length, [first, second]) = (self.length(), &mut self.buffers);
        let (words, image) = if self.current == 0 { (first, second) } else { (second, first) };
        // The first n letters have an image of the n-th of these lengths.
        let (mut image, mut lengths) = (Image::new(multiplier, set, image), [0; ROOM]);
        for ((&x, &y), length) in words[..length].iter().zip(followers).zip(&mut lengths[1..]) {
            image.add(x, y);
            *length = image.length;
        }
        for end in &mut self.ends[..self.count] {
            *end = lengths[usize::from(*end)];
        }
        self.current = 1 - self.current;
    }

    /// Makes these the words of the tuple that they came from.
    #[inline(always)]
    pub fn store_in(&self, tuple: &mut CyclicTuple) {
        for (word, stored) in self.words().zip(tuple.codes_mut()) {
            if let Codes::Narrow(codes) = stored {
                codes.clear();
                codes.extend_from_slice(word);
            }
        }
    }
}

/// The image of some letters under a move, while it is written.
struct Image<'a> {
    letters: &'a mut [u8; ROOM + PADDING],
    length: u8,
    multiplier: u8,
    /// The letters of the move's set, their inverses, and the letters that are not the multiplier or its inverse.
    set: u64,
    inverses: u64,
    kept: u64,
}

impl<'a> Image<'a> {
    #[inline(always)]
    fn new(multiplier: Letter, set: u64, letters: &'a mut [u8; ROOM + PADDING]) -> Self {
        let multiplier = multiplier.index() as u8;
        let inverses = (set & GENERATORS) << 1 | (set >> 1 & GENERATORS);
        Self { letters, length: 0, multiplier, set, inverses, kept: !(0b11 << (multiplier & !1)) }
    }

    /// Adds the image of x, and of the gap between x and y.
    #[inline(always)]
    fn add(&mut self, x: u8, y: u8) {
        let is_in = |letters: u64, x: u8| (letters >> (x % 64)) as u8 & 1;
        let (left, right) = (is_in(self.set, x), is_in(self.inverses, y));
        // Both letters are written, and each is kept only if the end moves past it.
        self.letters[usize::from(self.length)] = x;
        self.length += is_in(self.kept, x);
        self.letters[usize::from(self.length)] = self.multiplier ^ right;
        self.length += left ^ right;
    }
}
