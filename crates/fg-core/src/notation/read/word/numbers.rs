//! Reads lists of signed generator numbers: `[1,2,-1]`, `1 2 -1`, `[[1,2],[2,-1]]`, `(1, 2), (2,)`, and lists that are
//! padded with zeros.

use rustc_hash::FxHashMap;

use super::Unexpanded;
use super::program::Program;
use crate::MAX_RANK;
use crate::notation::Dialect;
use crate::notation::cursor::{Cursor, closer, is_minus, is_space};
use crate::notation::names::{Alphabet, Names};
use crate::notation::read::context::Context;
use crate::notation::read::doubts::{Sign, SignKind, Summary};
use crate::notation::read::frame::{Frame, NUMPY_TYPES};
use crate::notation::report::{Parsed, Remark, Setting, fault, too_many_generators};
use crate::notation::style::{SeenStyle, Wrapping, WrappingKind};

const EXPECTED: &str = "a Tietze word is [1,2,-1], and a tuple is [[1,2],[2,-1]] or [1,2], [2,-1]";

/// Reads a frame whose stretches are each a word or a tuple. A padded list has so many `parts`.
pub fn read<'a>(frame: &Frame<'a>, context: &Context<'_>, parts: usize) -> Parsed<Unexpanded<'a>> {
    let mut lists = Lists::new(context);
    let (mut wrapping, mut signs, mut has_brackets) = (None, Vec::new(), false);
    for mut text in frame.stretches() {
        if text.rest().len() > 1 && text.rest().bytes().all(|byte| byte.is_ascii_digit()) {
            signs.push(SignKind::LoneNumber.at(text));
        }
        has_brackets |= text.rest().contains('(');
        let is_padded = context.rules.dialect == Dialect::Padded;
        wrapping = if is_padded { lists.padded(&mut text, parts)? } else { lists.any(&mut text)? };
        if !text.is_empty() {
            return text.unexpected(EXPECTED);
        }
    }
    let seen_style = SeenStyle {
        joint: lists.spaced.map(|spaced| if spaced { " * " } else { "*" }),
        has_brackets,
        ..SeenStyle::default()
    };
    Ok(lists.finish(wrapping.unwrap_or_default(), seen_style, signs))
}

/// Reads lists that are numbers already. A padded list has so many `parts`.
pub fn of_lists(
    given: &[&[i64]],
    wrapping: &Wrapping,
    context: &Context<'_>,
    parts: usize,
) -> Parsed<Unexpanded<'static>> {
    let (mut lists, mut wrapping) = (Lists::new(context), wrapping.clone());
    if context.rules.dialect == Dialect::Padded {
        let [numbers] = given else { return fault(0, "padded words are one flat list of numbers", "") };
        wrapping = lists.cut_into_parts(numbers.len(), parts, 0)?;
    }
    for numbers in given {
        let start = lists.program.length;
        for number in *numbers {
            lists.add(number.unsigned_abs(), *number < 0, 0)?;
        }
        lists.end_word(start, 0)?;
    }
    Ok(lists.finish(wrapping, SeenStyle::default(), Vec::new()))
}

fn opens(text: Cursor<'_>) -> bool {
    matches!(text.peek(), Some('[' | '('))
}

struct Lists {
    program: Program,
    rank: Option<usize>,
    /// The program's generator for each number.
    generators: FxHashMap<u64, u16>,
    /// Whether a space followed the first comma.
    spaced: Option<bool>,
    padding: Option<Padding>,
}

/// The state of a list that is cut into parts.
struct Padding {
    /// How many numbers a part has.
    width: usize,
    /// How many numbers of this part have been read, and how many of those were not zero.
    numbers: usize,
    letters: usize,
}

impl Lists {
    fn new(context: &Context<'_>) -> Self {
        let (program, generators) = (Program::new(context.max_length), FxHashMap::default());
        Self { program, rank: context.group.rank, generators, spaced: None, padding: None }
    }

    fn finish(self, wrapping: Wrapping, seen_style: SeenStyle, signs: Vec<Sign<'_>>) -> Unexpanded<'_> {
        let (alphabet, letters) = self.alphabet();
        let summary = Summary { found: alphabet.clone(), seen_style, signs };
        Unexpanded { program: self.program, letters, alphabet, wrapping, summary }
    }

    /// Reads a word or a tuple, and returns the wrapping of a list of lists.
    fn any(&mut self, text: &mut Cursor<'_>) -> Parsed<Option<Wrapping>> {
        if !opens(*text) {
            self.word(text)?;
            return Ok(None);
        }
        if !opens(text.from(text.at + 1).trimmed()) {
            self.words(text, false)?;
            return Ok(None);
        }
        let (opened, close) = (text.at, text.peek().and_then(closer).unwrap_or(']'));
        text.at += 1;
        let tight = self.words(text, true)?;
        text.close(opened, close, EXPECTED)?;
        Ok(Some(Wrapping { tight, ..Wrapping::new(WrappingKind::List, "[", "]") }))
    }

    fn padded(&mut self, text: &mut Cursor<'_>, parts: usize) -> Parsed<Option<Wrapping>> {
        let is_separator = |c: char| ",[]()".contains(c) || is_space(c);
        let is_number = |item: &&str| !item.is_empty() && !item.starts_with("np.");
        let count = text.rest().split(is_separator).filter(is_number).count();
        let wrapping = self.cut_into_parts(count, parts, text.at)?;
        if opens(*text) {
            self.bracketed_word(text)?
        } else {
            self.word(text)?
        }
        Ok(Some(wrapping))
    }

    /// Prepares for a padded list of `count` numbers.
    fn cut_into_parts(&mut self, count: usize, parts: usize, at: usize) -> Parsed<Wrapping> {
        if count == 0 || !count.is_multiple_of(parts) {
            return fault(at, format!("{count} numbers cannot be cut into {parts} equal parts"), "");
        }
        self.padding = Some(Padding { width: count / parts, numbers: 0, letters: 0 });
        Ok(Wrapping::new(WrappingKind::Padded { width: count / parts }, "", ""))
    }

    /// Reads bracketed words, and returns whether no space followed the commas between them. NumPy prints the rows of a
    /// matrix with no commas.
    fn words(&mut self, text: &mut Cursor<'_>, are_rows: bool) -> Parsed<bool> {
        let mut tight = false;
        text.skip_spaces();
        loop {
            self.bracketed_word(text)?;
            let spaced = text.skip_spaces();
            if text.eat(",") {
                tight = !text.skip_spaces();
            } else if !(are_rows && spaced && opens(*text)) {
                return Ok(tight);
            }
            if matches!(text.peek(), Some(']' | ')')) {
                return Ok(tight);
            }
        }
    }

    fn bracketed_word(&mut self, text: &mut Cursor<'_>) -> Parsed<()> {
        let opened = text.at;
        let Some(close) = text.eat_if(|c| c == '[' || c == '(').and_then(closer) else {
            return text.unexpected(EXPECTED);
        };
        self.word(text)?;
        text.close(opened, close, EXPECTED)
    }

    /// Reads numbers with commas between them, or with spaces.
    fn word(&mut self, text: &mut Cursor<'_>) -> Parsed<()> {
        let (start, mut has_commas) = (self.program.length, None);
        text.skip_spaces();
        while !matches!(text.peek(), None | Some(']' | ')')) {
            self.number(text)?;
            let (at, spaced) = (text.at, text.skip_spaces());
            let comma = text.eat(",");
            if comma {
                let spaced = text.skip_spaces();
                self.spaced.get_or_insert(spaced);
            }
            match text.peek() {
                None if comma => return fault(text.at, "a number is missing after the comma", EXPECTED),
                None | Some(']' | ')') => break,
                _ if !comma && !spaced => return text.unexpected(EXPECTED),
                Some(next)
                    if *has_commas.get_or_insert(comma) != comma && (next.is_ascii_digit() || is_minus(next)) =>
                {
                    let message = "commas and spaces both separate numbers here: \
                                   write [1,2,2,-1] for one word, or [1,2], [2,-1] for two";
                    return fault(at, message, "");
                }
                _ => {}
            }
        }
        self.end_word(start, text.at)
    }

    fn end_word(&mut self, start: usize, at: usize) -> Parsed<()> {
        if self.padding.is_some() { Ok(()) } else { self.program.end_relation(&[start], at) }
    }

    #[inline]
    fn number(&mut self, text: &mut Cursor<'_>) -> Parsed<()> {
        let at = text.at;
        let is_wrapped = text.peek() == Some('n') && text.eat_any(&NUMPY_TYPES).is_some();
        let is_inverse = text.eat_if(|c| is_minus(c) || c == '+').is_some_and(is_minus);
        let Some(number) = text.decimal() else { return text.unexpected(EXPECTED) };
        if is_wrapped {
            text.close(at, ')', EXPECTED)?;
        }
        self.add(number, is_inverse, at)
    }

    #[inline]
    fn add(&mut self, number: u64, is_inverse: bool, at: usize) -> Parsed<()> {
        if number != 0 || self.padding.is_none() {
            self.letter(number, is_inverse, at)?;
        }
        self.count_in_part(number, at)
    }

    #[inline]
    fn letter(&mut self, number: u64, is_inverse: bool, at: usize) -> Parsed<()> {
        if number == 0 {
            let remark = Remark::new(at, "0 is no generator: Tietze numbers start at 1");
            return remark
                .remedy("for two words that are filled up with zeros", Setting::Dialect(Dialect::Padded))
                .refuse();
        }
        if number > i32::MAX as u64 {
            return fault(at, "this generator number is too large", "");
        }
        if let Some(rank) = self.rank.filter(|&rank| number > rank as u64) {
            return fault(at, format!("generator {number} is beyond the rank {rank}"), "");
        }
        let next = self.generators.len() as u16;
        let generator = *self.generators.entry(number).or_insert(next);
        if self.generators.len() > MAX_RANK {
            return too_many_generators(at);
        }
        self.program.letter(2 * generator + u16::from(is_inverse), at)
    }

    /// In a padded list, ends the word when its part is full.
    #[inline]
    fn count_in_part(&mut self, number: u64, at: usize) -> Parsed<()> {
        let Some(part) = &mut self.padding else { return Ok(()) };
        if number != 0 && part.letters < part.numbers {
            return fault(at, format!("a letter follows the zeros in a part of {} numbers", part.width), "");
        }
        part.numbers += 1;
        part.letters += usize::from(number != 0);
        if part.numbers == part.width {
            self.program.end_relation(&[self.program.length - part.letters], at)?;
            (part.numbers, part.letters) = (0, 0);
        }
        Ok(())
    }

    /// The alphabet, and the code there of each of the program's generators.
    fn alphabet(&self) -> (Alphabet, Vec<u16>) {
        let mut numbers: Vec<u64> = self.generators.keys().copied().collect();
        numbers.sort_unstable();
        let mut letters = vec![0; numbers.len()];
        for (place, number) in numbers.iter().enumerate() {
            let generator = if self.rank.is_some() { *number as u16 - 1 } else { place as u16 };
            letters[usize::from(self.generators[number])] = 2 * generator;
        }
        let has_no_gaps = numbers.last().is_none_or(|&last| last == numbers.len() as u64);
        let alphabet = match self.rank {
            Some(rank) => Alphabet(Names::Counted(rank)),
            None if has_no_gaps => Alphabet(Names::Counted(numbers.len())),
            None => Alphabet::of(numbers.iter().map(u64::to_string).collect()),
        };
        (alphabet, letters)
    }
}
