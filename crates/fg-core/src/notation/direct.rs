//! Reads and writes words in the first few letters, with no [`Problem`](super::Problem) in between.

use wide::u8x16;

use super::names::ascii_letter;
use super::read::doubts::english::EARLY_LETTERS;
use super::read::word::kernel::letters;
use crate::moves::short::ShortTuple;
use crate::moves::working::WorkingTuple;
use crate::words::bit_pair::BitPair;
use crate::words::bits::{BitWord, Vectors};
use crate::words::blocks;
use crate::words::conjugacy::rotation_between;

/// The number of generators that short words may have. The reader suspects no run of these letters of being English.
const GENERATORS: u8 = 4;

/// The first letter that short words do not have.
const MARK: u8 = 2 * GENERATORS;

impl BitPair {
    /// The text's words, if it is one or two cyclically reduced words in a and b, with a comma between them.
    #[inline(always)]
    pub fn read(text: &[u8]) -> Option<Self> {
        let (bytes, end) = (Vectors::of(text)?, text.len() as u32);
        let case = u8x16::splat(b'a' - b'A');
        let is_either_case = |letter: u8| bytes.plane(|sixteen| (sixteen | case).simd_eq(u8x16::splat(letter)));
        let (is_a, is_b) = (is_either_case(b'a'), is_either_case(b'b'));
        let is_capital = bytes.plane(|sixteen| (sixteen & case).simd_eq(u8x16::ZERO));
        let word_at = |start: u32| {
            let length = ((is_a | is_b) >> start).trailing_ones();
            Some(BitWord::of_planes(is_b >> start, is_capital >> start, length))
                .filter(|word| length > 0 && word.is_reduced())
        };
        let u = word_at(0)?;
        let start = match text[u.len()..] {
            [] => return Self::new(u, BitWord::default()),
            [b',', b' ', _, ..] => u.len() as u32 + 2,
            [b',', _, ..] => u.len() as u32 + 1,
            _ => return None,
        };
        Self::new(u, word_at(start).filter(|v| start + v.len() as u32 == end)?)
    }

    /// Appends the words' letters, with a comma between the words.
    #[inline(always)]
    pub fn write(self, out: &mut Vec<u8>) {
        let spell = |is_b: u64, is_inverse: u64| u64::from_le_bytes([b'a'; 8]) + is_b - 32 * is_inverse;
        let [u, v] = self.words();
        u.append(out, spell);
        if !v.is_empty() {
            out.extend_from_slice(b", ");
            v.append(out, spell);
        }
    }
}

impl ShortTuple {
    /// Takes the text's words, and returns the rank that holds them, if they are short, cyclically reduced, and in the first
    /// four letters. The default reader would read just these letters, without a warning.
    #[inline(always)]
    pub fn read(&mut self, text: &[u8]) -> Option<usize> {
        Some(self.read_within(text, GENERATORS)?.ilog2() as usize + 1)
    }

    /// As [`read`](Self::read), for more generators. The reader suspects nothing if they leave no gap in the alphabet, and
    /// the writer if they are early letters.
    #[inline(always)]
    pub fn read_with_no_gap(&mut self, text: &[u8]) -> Option<usize> {
        let used = self.read_within(text, EARLY_LETTERS.len() as u8)?;
        (used + 1).is_power_of_two().then_some(used.count_ones() as usize)
    }

    /// Reads words in so many generators, and returns the set of those that occur.
    #[inline(always)]
    fn read_within(&mut self, mut text: &[u8], generators: u8) -> Option<u32> {
        let (mut used, mut count) = (0, 0);
        loop {
            let (start, room) = (self.length(), self.free_room());
            let (mut length, mut previous, mut cancels) = (0, u8::MAX, false);
            for (place, &byte) in room.iter_mut().zip(text) {
                let x = letters::code_of(byte);
                if letters::place_of(byte) >= generators {
                    break;
                }
                used |= 1 << (x / 2);
                cancels |= x == previous ^ 1;
                (*place, previous) = (x, x);
                length += 1;
            }
            if length == 0 || cancels || room[0] == previous ^ 1 || !self.end_word(start + length) {
                return None;
            }
            count += 1;
            text = match &text[length..] {
                [] => return Self::fits(count, self.length()).then_some(used),
                [b',', b' ', rest @ ..] | [b',', rest @ ..] => rest,
                _ => return None,
            };
        }
    }

    /// Appends the words' letters, with commas between the words.
    #[inline(always)]
    pub fn write(&self, out: &mut Vec<u8>) {
        for (padded, length) in self.padded_words() {
            let end = out.len() + length;
            // A fixed number of letters is a few vectors.
            for block in padded.as_chunks::<{ Self::AVERAGE }>().0 {
                out.extend_from_slice(&block.map(|x| ascii_letter(x / 2, x % 2 == 1)));
                if out.len() >= end {
                    break;
                }
            }
            out.truncate(end);
            out.extend_from_slice(b", ");
        }
        out.truncate(out.len() - 2);
    }

    /// The generators, and the word if this is a single one, each after a further letter, the *mark*. Moves then act on them
    /// as on elements. There is none unless each generator occurs, since the reader would leave the others out.
    #[inline(always)]
    pub fn mark_generators(&self, rank: usize, marked: &mut Self) -> Option<()> {
        let used = self.words().flatten().fold(0, |used, x| used | 1 << (x / 2));
        marked.clear();
        let mut add = |letters: &[u8]| {
            let (start, room) = (marked.length(), marked.free_room());
            room[0] = MARK;
            room[1..][..letters.len()].copy_from_slice(letters);
            marked.end_word(start + 1 + letters.len());
        };
        (0..rank as u8).for_each(|generator| add(&[2 * generator]));
        self.words().filter(|word| word.len() == self.length()).for_each(add);
        (used == (1 << rank) - 1).then_some(())
    }

    /// Appends the map whose images have been [marked](Self::mark_generators), and have taken the moves to these words. As
    /// in [`Word::conjugator_to`](crate::Word::conjugator_to), it is conjugated so that a single word arrives exactly.
    #[inline(always)]
    pub fn write_images(&self, rank: usize, marked: &Self, out: &mut Vec<u8>) {
        // The conjugator is the first of these, times the inverse of the second.
        let (mut forth, mut back): (&[u8], &[u8]) = (&[], &[]);
        if let Some((image, minimal)) = marked.words().nth(rank).zip(self.words().next()) {
            let (image, length) = (&image[1..], minimal.len());
            let overhang = (image.len() - length) / 2;
            let shift = rotation_between(&image[overhang..][..length], minimal).expect("the two are conjugate");
            (forth, back) = if 2 * shift <= length {
                (&image[..overhang + shift], back)
            } else {
                (&image[..overhang], &minimal[..length - shift])
            };
        }
        for (generator, image) in marked.words().take(rank).enumerate() {
            out.extend_from_slice(if generator > 0 { b", " } else { b"" });
            out.extend_from_slice(&[b'a' + generator as u8, b' ', b'-', b'>', b' ']);
            let mut multiply = |x: u8| {
                let letter = ascii_letter(x / 2, x % 2 == 1);
                if out.pop_if(|last| *last == letter ^ 32).is_none() {
                    out.push(letter);
                }
            };
            back.iter().for_each(|&x| multiply(x));
            forth.iter().rev().for_each(|&x| multiply(x ^ 1));
            image[1..].iter().chain(forth).for_each(|&x| multiply(x));
            back.iter().rev().for_each(|&x| multiply(x ^ 1));
        }
    }
}

impl WorkingTuple {
    /// Becomes the text's word and returns the rank that holds it, if the text is a cyclically reduced word in letters
    /// and that rank is `wanted`. If each generator occurs, then the default reader would read just this.
    #[inline(always)]
    pub fn read(&mut self, text: &[u8], wanted: impl Fn(usize) -> bool) -> Option<usize> {
        let (&first, &last) = (text.first()?, text.last()?);
        if !first.is_ascii_alphabetic() || first ^ last == 32 {
            return None;
        }
        let rank = usize::from(letters::last_place_if_reduced(text)) + 1;
        if rank > 26 || !wanted(rank) {
            return None;
        }
        let codes = &mut self.resize(1)[0];
        codes.clear();
        blocks::append_mapped(text, codes, letters::code_of);
        Some(rank)
    }

    /// Appends the word's letters.
    #[inline(always)]
    pub fn write(&self, out: &mut Vec<u8>) {
        blocks::append_mapped(&self.words()[0], out, |x| ascii_letter(x / 2, x % 2 == 1));
    }
}
