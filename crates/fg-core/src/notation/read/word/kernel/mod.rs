//! The kernels, which read the words that programs print by the million: `abAB`, `f1*f2^-1`, `x1X27` and `[1, -2]`.
//!
//! A kernel takes words whose names are of one [`Family`], and whose joints and exponents are each spelled in one way.
//! It declines anything else, so it never has to report an error. This file finds the words of a stretch, and gathers
//! what the kernels find in them.

mod factor;
mod factors;
pub mod letters;
pub mod marks;

use std::cell::RefCell;

use crate::Word;
use crate::arch::vectorized;
use crate::notation::names::{Family, Stem};
use crate::notation::style::{Wrapping, WrappingKind};
use crate::words::Words;
use crate::words::codes::{self, Codes};
use factors::Seen;
use marks::{JUXTAPOSED, Marks};

/// Work that makes several passes takes this many letters at a time, which fit the cache.
const CHUNK: usize = 1 << 13;

thread_local! {
    static SEEN: RefCell<Seen> = RefCell::default();
}

/// One word as a kernel has found it.
pub struct Scanned {
    /// Each letter is twice the index of its name in the family, and one more for an inverse.
    letters: Vec<u8>,
    /// Bit i says whether the name with index i occurs.
    members: u64,
    marks: Marks,
    is_reduced: bool,
}

/// The words of a text, before their names have been given letters.
pub struct Scan {
    /// Until they are [finished](Self::into_words), these have the letters of [`Scanned`] words.
    words: Words,
    members: u64,
    pub marks: Marks,
    is_reduced: bool,
    /// How many more letters the limit allows.
    room: usize,
}

/// How the letters of a scan become those of an alphabet.
pub enum Numbering<'a> {
    /// The generators are the members of the family, in order.
    InOrder { members: u64 },
    /// The name with index i is the generator with the i-th of these codes.
    Listed(&'a [u8; Family::INDICES]),
}

impl Scan {
    #[inline(always)]
    fn new(max_length: usize) -> Self {
        Self { words: Words::new(), members: 0, marks: Marks::default(), is_reduced: true, room: max_length }
    }

    /// Scans stretches of words in names, with commas between them. Their quotes and spaces are noted in the wrapping.
    #[inline(always)]
    pub fn of_names<'a>(
        stretches: impl Iterator<Item = &'a [u8]> + Clone,
        wrapping: &mut Wrapping,
        max_length: usize,
    ) -> Option<Self> {
        // A product mostly shows an index, a power or a joint in its second byte.
        let is_in_product = |byte: &u8| byte.is_ascii_digit() || matches!(byte, b'*' | b'^');
        let is_product = stretches.clone().next()?.get(1).is_some_and(is_in_product);
        // Single letters go to the kernel for products, which notices their case.
        if !is_product
            && let Some(scan) = Self::of_stretches(
                stretches.clone(),
                wrapping,
                max_length,
                #[inline(always)]
                |text, room| letters::scan(text, room),
            )
            && scan.marks.has(JUXTAPOSED)
        {
            return Some(scan);
        }
        SEEN.with_borrow_mut(|seen| {
            vectorized(
                #[inline(always)]
                || {
                    Self::of_stretches(
                        stretches,
                        wrapping,
                        max_length,
                        #[inline(always)]
                        |text, room| seen.product(text, room),
                    )
                },
            )
        })
    }

    #[inline(always)]
    fn of_stretches<'a>(
        stretches: impl Iterator<Item = &'a [u8]>,
        wrapping: &mut Wrapping,
        max_length: usize,
        mut kernel: impl FnMut(&[u8], usize) -> Option<Scanned>,
    ) -> Option<Self> {
        let mut scan = Self::new(max_length);
        for mut rest in stretches {
            loop {
                let comma = memchr::memchr(b',', rest);
                let word = without_quotes(&rest[..comma.unwrap_or(rest.len())], wrapping);
                scan.add(kernel(word, scan.room)?)?;
                let Some(comma) = comma else { break };
                let after_comma = &rest[comma + 1..];
                rest = after_comma.trim_ascii_start();
                wrapping.tight = rest.len() == after_comma.len();
            }
        }
        Some(scan)
    }

    /// Scans Tietze lists with commas between them, which may be in a list of their own. That list is the wrapping.
    #[inline(always)]
    pub fn of_numbers(text: &[u8], max_length: usize) -> Option<(Self, Wrapping)> {
        let (mut rest, mut wrapping) = match text {
            [b'[', inside @ .., b']'] if matches!(inside.trim_ascii_start(), [b'[' | b'(', ..]) => {
                (inside.trim_ascii(), Wrapping::new(WrappingKind::List, "[", "]"))
            }
            _ => (text, Wrapping::default()),
        };
        let mut scan = Self::new(max_length);
        SEEN.with_borrow_mut(|seen| {
            loop {
                let close = match rest.first()? {
                    b'[' => memchr::memchr(b']', rest)?,
                    b'(' => memchr::memchr(b')', rest)?,
                    _ => return None,
                };
                let numbers = rest[1..close].trim_ascii();
                scan.add(vectorized(
                    #[inline(always)]
                    || seen.numbers(numbers, scan.room),
                )?)?;
                let after_comma = match &rest[close + 1..] {
                    [] => return Some((scan, wrapping)),
                    after => after.strip_prefix(b",")?,
                };
                rest = after_comma.trim_ascii_start();
                wrapping.tight = rest.len() == after_comma.len();
            }
        })
    }

    /// Scans one word in letters, and leaves it to [`fill_in_place`](Self::fill_in_place) to store them.
    pub fn of_long_word(text: &[u8], max_length: usize) -> Option<Self> {
        let mut scan = Self::new(max_length);
        scan.add(vectorized(
            #[inline(always)]
            || letters::survey(text, max_length),
        )?)?;
        Some(scan)
    }

    /// Turns the text of the long word into its letters, in the same memory.
    pub fn fill_in_place(&mut self, mut text: Vec<u8>) {
        vectorized(
            #[inline(always)]
            || text.iter_mut().for_each(|byte| *byte = letters::code_of(*byte)),
        );
        self.words[0] = Word(Codes::Narrow(text));
    }

    #[inline(always)]
    fn add(&mut self, word: Scanned) -> Option<()> {
        self.room = self.room.checked_sub(word.letters.len())?;
        self.members |= word.members;
        self.marks.0 |= word.marks.0;
        self.is_reduced &= word.is_reduced;
        self.words.push(Word(Codes::Narrow(word.letters)));
        Some(())
    }

    /// The names that occur, if the words are spelled in one way throughout.
    #[inline(always)]
    pub fn names(&self) -> Option<Family> {
        let stem: Stem = self.marks.stem_if_uniform()?;
        Some(Family { stem, members: self.members })
    }

    /// The words as they were written, with the letters of [`Scanned`] words.
    pub fn unreduced_words(&self) -> &[Word] {
        &self.words
    }

    /// The reduced words in the letters of their alphabet.
    #[inline(always)]
    pub fn into_words(mut self, numbering: Numbering<'_>) -> Words {
        for word in &mut self.words {
            let Codes::Narrow(letters) = &mut word.0 else { continue };
            match numbering {
                Numbering::InOrder { members } if members & members.wrapping_add(1) == 0 => {}
                Numbering::InOrder { members } => letters.chunks_mut(CHUNK).for_each(|part| close_gaps(part, members)),
                Numbering::Listed(codes) => {
                    for x in letters.iter_mut() {
                        *x = codes[usize::from(*x / 2) % Family::INDICES] ^ (*x % 2);
                    }
                }
            }
            if !self.is_reduced {
                codes::reduce(letters);
            }
        }
        self.words
    }
}

/// The word between its quotes, if it has any. The wrapping keeps their kind.
#[inline(always)]
fn without_quotes<'a>(word: &'a [u8], wrapping: &mut Wrapping) -> &'a [u8] {
    match *word {
        [quote @ (b'\'' | b'"'), ref inside @ .., unquote] if quote == unquote => {
            wrapping.quote = Some(quote.into());
            inside
        }
        _ => word,
    }
}

/// Renumbers letters that count all the indices, so that they count only those that are members.
///
/// Each gap among the members takes one pass, which moves down the letters above it. Unlike a look-up, that takes
/// vectors.
#[inline(always)]
fn close_gaps(letters: &mut [u8], members: u64) {
    let (mut rest, mut below) = (members, 0);
    while rest != 0 {
        let gap = rest.trailing_zeros() as u8;
        for x in letters.iter_mut() {
            *x -= if *x >= 2 * below { 2 * gap } else { 0 };
        }
        rest >>= gap;
        let stretch = rest.trailing_ones();
        rest = rest.checked_shr(stretch).unwrap_or(0);
        below += stretch as u8;
    }
}
