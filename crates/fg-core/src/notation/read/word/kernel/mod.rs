//! The kernels, which read the words that programs print by the million: `abAB`, `f1*f2^-1`, `x1X27` and `[1, -2]`.
//!
//! A kernel takes words whose names are of one [`Family`], and whose joints and exponents are each spelled in one way.
//! It declines anything else, so it never has to report an error. This file finds the words of a stretch, and gathers
//! what the kernels find in them.

mod factor;
pub mod letters;
mod marks;
mod numbers;
mod products;
mod scanned;

use std::cell::RefCell;

use crate::Word;
use crate::arch::vectorized;
use crate::notation::names::{Alphabet, Family, LetterSet, Names, Stem};
use crate::notation::read::context::Context;
use crate::notation::read::doubts::Summary;
use crate::notation::style::{Wrapping, WrappingKind};
use crate::words::codes::{self, Codes, NARROW_LETTERS};
use crate::words::{Words, blocks};
use marks::{CAPITAL, JUXTAPOSED, ROUND};
use products::Seen;
use scanned::Scanned;

/// Work that makes several passes takes this many letters at a time, which fit the cache.
const CHUNK: usize = 1 << 13;

/// A text with a second word gets room for so many.
const TUPLE_ROOM: usize = 12;

thread_local! {
    static SEEN: RefCell<Seen> = RefCell::default();
}

/// The text that the kernels are given.
pub enum Stretches<'a> {
    /// Each of these has words in names, with commas between them.
    Names(&'a [&'a [u8]]),
    /// A Tietze word or tuple.
    Numbers(&'a [u8]),
    /// One word in letters. If it is read, the word takes over this memory.
    LongWord(&'a mut Vec<u8>),
}

/// Reads the text into `words`, in the memory that those have, and returns their alphabet and their summary. The
/// `wrapping` learns of its quotes and commas. If the kernels decline, the words are of no use.
#[inline(always)]
pub fn read(
    text: Stretches<'_>,
    context: &Context<'_>,
    wrapping: &mut Wrapping,
    words: &mut Words,
) -> Option<(Alphabet, Summary<'static>)> {
    let mut scan = Scan { words, count: 0, found: Scanned::NOTHING, room: context.max_length };
    match &text {
        Stretches::Names(stretches) => scan.add_names(stretches.iter().copied(), wrapping)?,
        Stretches::Numbers(lists) => vectorized(
            #[inline(always)]
            || scan.add_numbers(lists, wrapping),
        )?,
        Stretches::LongWord(word) => scan.add(|room, _| {
            vectorized(
                #[inline(always)]
                || letters::survey(word, room),
            )
        })?,
    }
    let Scanned { marks, members, .. } = scan.found;
    let found = Family { stem: marks.stem_if_uniform()?, members };
    if let Stretches::Names(stretches) = &text {
        let has_keyword = |stretch: &&[u8]| memchr::memmem::find(stretch, b"IdWord").is_some();
        let may_have_keyword = const { LetterSet::of("IdWord") }.is_within(found.letters());
        if may_have_keyword && stretches.iter().any(has_keyword) {
            return None;
        }
    }
    if found.stem != Stem::Number && !marks.are_allowed_by(context.rules, context.is_code) {
        return None;
    }
    let alphabet = context.group.alphabet_of_family(found, context.rules)?;
    let listed;
    let numbering = match &alphabet.0 {
        Names::Family(generators) if found.is_within(*generators) => Numbering::InOrder { members: generators.members },
        Names::Counted(rank) if found.members.ilog2() as usize <= *rank && found.stem == Stem::Number => {
            Numbering::InOrder { members: !1 }
        }
        Names::Table(_) if alphabet.kinds().have_capitals || !marks.has(JUXTAPOSED | CAPITAL) => {
            listed = codes_in(&alphabet, found)?;
            Numbering::Listed(&listed)
        }
        _ => return None,
    };
    if let Stretches::LongWord(word) = text {
        vectorized(
            #[inline(always)]
            || word.iter_mut().for_each(|byte| *byte = letters::code_of(*byte)),
        );
        scan.words[0] = Word(Codes::Narrow(std::mem::take(word)));
    }
    let summary = Summary { found: Alphabet(Names::Family(found)), seen_style: marks.seen_style(), signs: Vec::new() };
    scan.finish(found.stem, numbering);
    Some((alphabet, summary))
}

/// The code in the alphabet of each of the family's members, if they are all its generators and their codes are narrow.
fn codes_in(alphabet: &Alphabet, found: Family) -> Option<[u8; Family::INDICES]> {
    let mut codes = [0; Family::INDICES];
    for index in found.indices() {
        let letter = alphabet.generator(&found.stem.name(index)).filter(|x| x.index() < NARROW_LETTERS)?;
        codes[usize::from(index)] = letter.index() as u8;
    }
    Some(codes)
}

/// The words of a text, before their names have been given letters.
struct Scan<'w> {
    /// The first `count` of these have been scanned. Until they are [finished](Self::finish), their letters have the codes
    /// that they would have if the generators were `a, b, …`, or had the indices from 1 on.
    words: &'w mut Words,
    count: usize,
    /// What has been found in all of them together.
    found: Scanned,
    /// How many more letters the limit allows.
    room: usize,
}

/// How the letters of a scan become those of an alphabet.
enum Numbering<'a> {
    /// The generators are the members of the family, in order.
    InOrder { members: u64 },
    /// The name with index i is the generator with the i-th of these codes.
    Listed(&'a [u8; Family::INDICES]),
}

impl Scan<'_> {
    /// Adds stretches of words in names, with commas between them. Their quotes and spaces are noted in the wrapping.
    #[inline(always)]
    fn add_names<'a>(
        &mut self,
        stretches: impl Iterator<Item = &'a [u8]> + Clone,
        wrapping: &mut Wrapping,
    ) -> Option<()> {
        // A product mostly shows an index, a power or a joint in its second byte.
        let is_in_product = |byte: &u8| byte.is_ascii_digit() || matches!(byte, b'*' | b'^');
        if !stretches.clone().next()?.get(1).is_some_and(is_in_product) {
            let max_length = self.room;
            let in_letters = vectorized(
                #[inline(always)]
                || self.add_stretches(stretches.clone(), wrapping, None),
            );
            // Single letters go to the kernel for products, which notices their case.
            if in_letters.is_some() && self.found.marks.has(JUXTAPOSED) {
                return Some(());
            }
            (self.count, self.found, self.room) = (0, Scanned::NOTHING, max_length);
        }
        SEEN.with_borrow_mut(|seen| {
            vectorized(
                #[inline(always)]
                || self.add_stretches(stretches, wrapping, Some(seen)),
            )
        })
    }

    /// The words are products if the factors that have been `seen` are given, and otherwise they are in letters.
    #[inline(always)]
    fn add_stretches<'a>(
        &mut self,
        stretches: impl Iterator<Item = &'a [u8]>,
        wrapping: &mut Wrapping,
        mut seen: Option<&mut Seen>,
    ) -> Option<()> {
        for mut rest in stretches {
            loop {
                let comma = blocks::position(rest, b',');
                let word = without_quotes(&rest[..comma.unwrap_or(rest.len())], wrapping);
                self.add(
                    #[inline(always)]
                    |room, letters| match &mut seen {
                        Some(seen) => seen.product(word, room, letters),
                        None => letters::scan(word, room, letters),
                    },
                )?;
                let Some(comma) = comma else { break };
                let after_comma = &rest[comma + 1..];
                rest = after_comma.trim_ascii_start();
                wrapping.tight = rest.len() == after_comma.len();
            }
        }
        Some(())
    }

    /// Adds Tietze lists with commas between them. If they are in a list of their own, that becomes the wrapping.
    #[inline(always)]
    fn add_numbers(&mut self, text: &[u8], wrapping: &mut Wrapping) -> Option<()> {
        let mut rest = text;
        if let [b'[', inside @ .., b']'] = text
            && let [b'[' | b'(', ..] = inside.trim_ascii_start()
        {
            (rest, *wrapping) = (inside.trim_ascii(), Wrapping::new(WrappingKind::List, "[", "]"));
        }
        loop {
            let close = match rest.first()? {
                b'[' => blocks::position(rest, b']')?,
                b'(' => blocks::position(rest, b')')?,
                _ => return None,
            };
            self.found.marks.0 |= if rest[0] == b'(' { ROUND } else { 0 };
            // GAP puts a space inside each bracket.
            let list = match &rest[..close] {
                [_, list @ .., b' '] if list.starts_with(b" ") => list,
                list => list,
            };
            self.add(
                #[inline(always)]
                |_, letters| numbers::scan(list, letters),
            )?;
            let after_comma = match &rest[close + 1..] {
                [] => return Some(()),
                after => after.strip_prefix(b",")?,
            };
            rest = after_comma.trim_ascii_start();
            wrapping.tight = rest.len() == after_comma.len();
        }
    }

    /// Adds the next word. Its kernel is given the room that is left, and an empty vector for the letters.
    #[inline(always)]
    fn add(&mut self, kernel: impl FnOnce(usize, &mut Vec<u8>) -> Option<Scanned>) -> Option<()> {
        if self.count == self.words.len() {
            self.words.reserve_exact(if self.count == 1 { TUPLE_ROOM - 1 } else { 0 });
            self.words.push(Word::default());
        }
        let Codes::Narrow(letters) = &mut self.words[self.count].0 else { return None };
        letters.clear();
        let word = kernel(self.room, letters)?;
        self.room = self.room.checked_sub(letters.len())?;
        self.count += 1;
        self.found.members |= word.members;
        self.found.marks.0 |= word.marks.0;
        self.found.is_reduced &= word.is_reduced;
        Some(())
    }

    /// Reduces the words, and gives them the letters of their alphabet. `stem` is that of their names.
    #[inline(always)]
    fn finish(self, stem: Stem, numbering: Numbering<'_>) {
        self.words.truncate(self.count);
        let first = stem.usual_first_index();
        // The codes are right already if the generators' indices go on from the usual first one, with no gap.
        let is_usual = match numbering {
            Numbering::InOrder { members } => {
                members.trailing_zeros() == first.into() && members.wrapping_add(1 << first) & members == 0
            }
            Numbering::Listed(_) => false,
        };
        if !is_usual || !self.found.is_reduced {
            for word in self.words {
                let Codes::Narrow(letters) = &mut word.0 else { continue };
                if !is_usual {
                    letters.chunks_mut(CHUNK).for_each(|part| renumber(part, first, &numbering));
                }
                if !self.found.is_reduced {
                    codes::reduce(letters);
                }
            }
        }
    }
}

/// Gives letters their codes in the alphabet. So far the name with the index `first` has had the first code.
fn renumber(letters: &mut [u8], first: u8, numbering: &Numbering<'_>) {
    vectorized(
        #[inline(always)]
        || {
            if first > 0 {
                letters.iter_mut().for_each(|x| *x = x.wrapping_add(2 * first));
            }
            match *numbering {
                Numbering::InOrder { members } => close_gaps(letters, members),
                Numbering::Listed(codes) => {
                    letters.iter_mut().for_each(|x| *x = codes[usize::from(*x / 2) % Family::INDICES] ^ (*x % 2));
                }
            }
        },
    );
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
        if gap > 0 {
            letters.iter_mut().for_each(|x| *x -= if *x >= 2 * below { 2 * gap } else { 0 });
        }
        rest >>= gap;
        let stretch = rest.trailing_ones();
        rest = rest.checked_shr(stretch).unwrap_or(0);
        below += stretch as u8;
    }
}
