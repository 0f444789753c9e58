//! The fast path for the words that programs print by the million: `f1*f2^-1`, `a * b^2`, `x**2*y` and `[1, -2]`.
//!
//! `scan` only takes such a word apart, into what `factor` reads. What its names mean, and how to answer, is decided by
//! the general reader, once for each [`Shape`] of text, and remembered.

mod factor;
mod scan;

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::Reader;
use crate::Word;
use crate::arch::vectorized;
use crate::notation::problem::Declared;
use crate::notation::{Notation, Problem};
use crate::words::blocks;
use crate::words::codes::{self, Codes, NARROW_LETTERS};
use factor::{BARE, CARET, DOUBLE_STAR, MINUS, Marks, NAMES, SPACED, STEMS, TIGHT};
use scan::{Scanned, Seen};

/// Words with fewer factors can be other things too, such as commutators.
const FEWEST_FACTORS: usize = 3;

const MOST_REMEMBERED: usize = 4096;

/// All that the general reader's decisions depend on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Shape {
    /// Bit i says whether name i occurs.
    names: u64,
    marks: Marks,
}

/// What the general reader has made of a shape.
struct Reading {
    notation: Notation,
    declared: Declared,
    /// The code of each name's letter.
    codes: [u8; NAMES],
    /// Twice a name less its code, if that is the same for all names.
    shift: Option<u8>,
}

#[derive(Default)]
struct Memory {
    factors: Seen,
    /// Whose readings these are.
    reader: u64,
    /// `None` marks a shape that has to go to the general reader every time.
    readings: FxHashMap<Shape, Option<Reading>>,
    /// The texts that have too few factors to go by their shape. There are few of them, and each is remembered whole.
    problems: FxHashMap<Vec<u8>, Problem>,
}

thread_local! {
    static MEMORY: RefCell<Memory> = RefCell::default();
}

impl Reader {
    pub(super) fn read_if_regular(&self, text: &[u8]) -> Option<Problem> {
        MEMORY.with_borrow_mut(|memory| {
            vectorized(
                #[inline(always)]
                || self.read_with(memory, text),
            )
        })
    }

    #[inline(always)]
    fn read_with(&self, memory: &mut Memory, text: &[u8]) -> Option<Problem> {
        let Scanned { mut letters, names, marks } = memory.factors.scan(text, self.max_length)?;
        let shape = Shape { names, marks };
        if letters.len() > self.max_length || shape.is_mixed() {
            return None;
        }
        memory.serve(self.identity);
        if scan::has_fewer_factors(text, FEWEST_FACTORS) {
            if !memory.problems.contains_key(text) {
                memory.problems.insert(text.to_vec(), self.read_any(text).ok()?);
            }
            return memory.problems.get(text).cloned();
        }
        let reading = memory.readings.entry(shape).or_insert_with(|| self.reading_of(shape)).as_ref()?;
        reading.encode(&mut letters);
        let has_cancellation = blocks::greatest_of_pairs(&letters, |x, y| u8::from(x ^ y == 1)) > 0;
        if has_cancellation {
            codes::reduce(&mut letters);
        }
        let (notation, declared) = (reading.notation.clone(), reading.declared);
        Some(Problem { words: [Word(Codes::Narrow(letters))].into(), notation, declared, warnings: Vec::new() })
    }

    /// Gives the general reader the shape's example, in which each name stands three times in a row.
    fn reading_of(&self, shape: Shape) -> Option<Reading> {
        let problem = self.read_any(shape.example().as_bytes()).ok().filter(|problem| problem.warnings.is_empty())?;
        let [word] = &problem.words[..] else { return None };
        let mut codes = [0; NAMES];
        for (place, name) in shape.names().enumerate() {
            let letter = word.get(FEWEST_FACTORS * place).filter(|letter| letter.index() < NARROW_LETTERS)?;
            codes[name] = letter.index() as u8 ^ u8::from(shape.has(MINUS));
        }
        let is_letter_for_letter = word.len() == FEWEST_FACTORS * shape.names().count();
        let (notation, declared, shift) = (problem.notation, problem.declared, common_shift(shape, &codes));
        is_letter_for_letter.then_some(Reading { notation, declared, codes, shift })
    }
}

impl Memory {
    /// Forgets the readings if they are another reader's, or too many.
    #[inline]
    fn serve(&mut self, reader: u64) {
        if self.reader != reader || self.readings.len() + self.problems.len() > MOST_REMEMBERED {
            self.reader = reader;
            self.readings.clear();
            self.problems.clear();
        }
    }
}

impl Reading {
    /// Turns scanned letters into codes. A subtraction takes vectors, and a look-up does not.
    #[inline(always)]
    fn encode(&self, letters: &mut [u8]) {
        if let Some(shift) = self.shift {
            for x in letters {
                *x = x.wrapping_sub(shift);
            }
        } else {
            for x in letters {
                *x = self.codes[usize::from(*x / 2) % NAMES] ^ (*x % 2);
            }
        }
    }
}

/// An odd shift will not do: a name that stands for an inverse has its own inverse at the code before.
fn common_shift(shape: Shape, codes: &[u8; NAMES]) -> Option<u8> {
    let mut shifts = shape.names().map(|name| (2 * name as u8).wrapping_sub(codes[name]));
    let first = shifts.next()?;
    (first % 2 == 0 && shifts.all(|shift| shift == first)).then_some(first)
}

impl Shape {
    fn names(self) -> impl Iterator<Item = usize> {
        (0..NAMES).filter(move |name| self.names >> name & 1 == 1)
    }

    /// Whether it has all these marks.
    fn has(self, marks: Marks) -> bool {
        self.marks & marks == marks
    }

    /// Whether it spells its names, its separators or its powers in two ways.
    fn is_mixed(self) -> bool {
        (self.marks & STEMS).count_ones() > 1
            || self.has(SPACED | TIGHT)
            || self.has(DOUBLE_STAR | CARET)
            || self.has(DOUBLE_STAR | SPACED)
    }

    fn example(self) -> String {
        let (stem, sign) = (self.marks & STEMS, if self.has(MINUS) { "-" } else { "" });
        let mut factors = Vec::new();
        for name in self.names().flat_map(|name| [name; FEWEST_FACTORS]) {
            let mut factor = match stem {
                0 => name.to_string(),
                BARE => char::from(b'a' + name as u8).to_string(),
                _ => format!("{}{name}", char::from(b'a' + stem.ilog2() as u8)),
            };
            if self.has(CARET) || self.has(DOUBLE_STAR) {
                factor += &format!("{}{sign}1", if self.has(CARET) { "^" } else { "**" });
            }
            factors.push(factor);
        }
        match stem {
            0 => format!("[{}]", factors.join(if self.has(SPACED) { ", " } else { "," })),
            _ => factors.join(if self.has(SPACED) { " * " } else { "*" }),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{Dialect, Problem, Reader, Sampler};

    fn random_text(sampler: &mut Sampler) -> String {
        let mut pick = |choices: &[&'static str]| choices[sampler.below(choices.len())];
        let (stem, joint, caret) = (pick(&["", "", "f", "x", "g", "e", "["]), pick(&["*", " * "]), pick(&["^", "**"]));
        let names = pick(&["a b c", "x y t", "e i n s a", "1 2 3", "0 1 2", "2 5 63 10", "1 64 01"]);
        let names: Vec<&str> = names.split(' ').collect();
        let powers = ["", "", "", "-1", "2", "-3", "1", "12"];
        let mut factors = Vec::new();
        let most_factors = [7, 7, 7, 200][sampler.below(4)];
        for _ in 0..1 + sampler.below(most_factors) {
            let (name, power) = (names[sampler.below(names.len())], powers[sampler.below(powers.len())]);
            factors.push(match stem {
                "[" => format!("{}{name}", if power.starts_with('-') { "-" } else { "" }),
                _ => format!("{stem}{name}{}{power}", if power.is_empty() { "" } else { caret }),
            });
        }
        let mut text = match stem {
            "[" => format!("[{}]", factors.join(if joint == "*" { "," } else { ", " })),
            _ => factors.join(joint),
        };
        if sampler.below(5) == 0 {
            text.insert(sampler.below(text.len() + 1), b" *^-0,1aA[\0"[sampler.below(11)].into());
        }
        text
    }

    fn summary(problem: Problem) -> String {
        let Problem { words, notation, declared, warnings } = problem;
        format!(
            "{words:?} {} {:?} {:?} {declared:?} {warnings:?}",
            notation.alphabet.joined(","),
            notation.spelling,
            notation.frame
        )
    }

    #[test]
    fn the_fast_path_reads_as_the_general_reader_does() {
        let mut readers: Vec<Reader> = Dialect::all().map(|dialect| Reader::new().dialect(dialect)).collect();
        readers.extend([Reader::new().rank(3), Reader::new().rank(70), Reader::new().max_length(12)]);
        readers.extend(
            ["c, b, a", "A, b, c", "f3, f1, f2", "ab, a, b, c"]
                .map(|names| Reader::new().generators(names.parse().unwrap())),
        );
        let (mut sampler, mut fast) = (Sampler::new(1), 0);
        for reader in readers {
            for text in (0..4000).map(|_| random_text(&mut sampler)) {
                let Some(problem) = reader.read_if_regular(text.as_bytes()) else { continue };
                assert_eq!(Ok(summary(problem)), reader.read_any(text.as_bytes()).map(summary), "{text}");
                fast += 1;
            }
        }
        assert!(fast > 5000, "{fast}");
    }
}
