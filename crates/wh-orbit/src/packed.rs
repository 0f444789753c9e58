//! Lists of words as the bytes of a key: each word's length, and then its letters.
//!
//! Lists with the same total length and rank have keys that sort as the lists do: word by word, and words by length and
//! then letter by letter.

use fg_core::{CyclicTuple, Letter, Word};

use crate::search::numbers::Width;

/// Writes the words of one list to a key.
pub(crate) struct Packer<'a> {
    key: &'a mut Vec<u8>,
    of_lengths: Width,
    of_letters: Width,
}

impl<'a> Packer<'a> {
    /// Empties the key, for words of this total length and rank.
    pub fn new(key: &'a mut Vec<u8>, total_length: usize, rank: usize) -> Self {
        key.clear();
        key.reserve(total_length + 8);
        let of_lengths = Width::write_for(total_length, key);
        let of_letters = Width::write_for((2 * rank).saturating_sub(1), key);
        Self { key, of_lengths, of_letters }
    }

    /// Appends the word whose letters have these indices.
    #[inline]
    pub fn push(&mut self, letters: impl ExactSizeIterator<Item = usize>) {
        self.of_lengths.put([letters.len()], self.key);
        self.of_letters.put(letters, self.key);
    }
}

/// The key of these words in the group of this rank.
pub(crate) fn pack(words: &[impl AsRef<Word>], rank: usize) -> Box<[u8]> {
    let total_length = words.iter().map(|word| word.as_ref().len()).sum();
    let mut key = Vec::with_capacity(2 + words.len() + total_length);
    let mut packer = Packer::new(&mut key, total_length, rank);
    for word in words {
        packer.push(word.as_ref().letters().map(Letter::index));
    }
    key.into()
}

/// The words of a key.
pub(crate) fn unpack(mut key: &[u8]) -> Vec<Word> {
    let (of_lengths, of_letters) = (Width::read(&mut key), Width::read(&mut key));
    let mut words = Vec::new();
    while !key.is_empty() {
        let length = of_lengths.take(&mut key);
        words.push((0..length).map(|_| Letter::from_index(of_letters.take(&mut key))).collect());
    }
    words
}

/// Makes `tuple` the cyclic words of a key. In low rank this takes no new memory.
pub(crate) fn unpack_into(key: &[u8], tuple: &mut CyclicTuple) {
    let mut rest = key;
    let (of_lengths, of_letters) = (Width::read(&mut rest), Width::read(&mut rest));
    if !of_letters.is_one_byte() {
        *tuple = CyclicTuple::from_iter(unpack(key));
        return;
    }
    tuple.copy_from_indices(std::iter::from_fn(|| {
        let length = (!rest.is_empty()).then(|| of_lengths.take(&mut rest))?;
        rest.split_off(..length)
    }));
}
