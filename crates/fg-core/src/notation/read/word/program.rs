//! A parsed line before its powers are expanded. Its length is known before any memory is taken for the expansion.

use std::ops::Range;

use crate::notation::report::{Parsed, fault, too_long};
use crate::words::Words;
use crate::words::codes::{self, Code, Codes, NARROW_LETTERS};
use crate::{Word, memory};

/// An operation on the end of the letters written so far, which it names by their positions.
enum Operation {
    Power {
        start: usize,
        times: usize,
        inverse: bool,
    },
    /// u·v becomes v⁻¹·u·v.
    Conjugate {
        start: usize,
        middle: usize,
    },
    /// u·v becomes u⁻¹·v⁻¹·u·v.
    Commutator {
        start: usize,
        middle: usize,
    },
}

#[derive(Default)]
pub struct Program {
    literals: Vec<u16>,
    /// Each operation comes after this many literals.
    operations: Vec<(usize, Operation)>,
    /// The two sides of each relation u = v. For a word, v is empty.
    relations: Vec<(Range<usize>, Range<usize>)>,
    /// The number of letters written so far, unreduced.
    pub length: usize,
    /// The letters made so far, even those that a zeroth power takes back. This bounds time and memory.
    spent: usize,
    limit: usize,
}

impl Program {
    pub fn new(limit: usize) -> Self {
        Self { limit, ..Self::default() }
    }

    /// `at` is where the text is, for the error.
    #[inline]
    fn spend(&mut self, letters: usize, at: usize) -> Parsed<()> {
        self.spent = self.spent.saturating_add(letters);
        if self.spent > self.limit { too_long(at, self.limit) } else { Ok(()) }
    }

    #[inline]
    pub fn letter(&mut self, code: u16, at: usize) -> Parsed<()> {
        self.literals.push(code);
        self.length += 1;
        self.spend(1, at)
    }

    /// Raises the letters from `start` on to a power.
    pub fn power(&mut self, start: usize, times: u64, inverse: bool, at: usize) -> Parsed<()> {
        let (base, times) = (self.length - start, usize::try_from(times).unwrap_or(usize::MAX));
        if base == 0 {
            return Ok(());
        }
        self.spend(base.saturating_mul(times.saturating_sub(1)), at)?;
        self.length = start + base * times;
        let is_literal = base == 1 && self.operations.last().is_none_or(|&(after, _)| after < self.literals.len());
        match self.literals.pop_if(|_| is_literal && (1..=16).contains(&times)) {
            Some(code) => self.literals.extend(std::iter::repeat_n(code ^ u16::from(inverse), times)),
            None => self.operations.push((self.literals.len(), Operation::Power { start, times, inverse })),
        }
        Ok(())
    }

    pub fn conjugate(&mut self, start: usize, middle: usize, at: usize) -> Parsed<()> {
        self.grow(self.length - middle, Operation::Conjugate { start, middle }, at)
    }

    pub fn commutator(&mut self, start: usize, middle: usize, at: usize) -> Parsed<()> {
        self.grow(self.length - start, Operation::Commutator { start, middle }, at)
    }

    fn grow(&mut self, letters: usize, operation: Operation, at: usize) -> Parsed<()> {
        self.spend(letters, at)?;
        self.length += letters;
        self.operations.push((self.literals.len(), operation));
        Ok(())
    }

    /// Ends a word, an equation or a chain of equations. `starts` has the start of each side.
    ///
    /// A chain u = v = … = z stands for uz⁻¹, vz⁻¹, …. If one of its sides is the identity, that takes the place of z.
    pub fn end_relation(&mut self, starts: &[usize], at: usize) -> Parsed<()> {
        if let [start] = *starts {
            self.relations.push((start..self.length, 0..0));
            return Ok(());
        }
        let ends = starts[1..].iter().chain([&self.length]);
        let mut sides: Vec<Range<usize>> = starts.iter().zip(ends).map(|(&start, &end)| start..end).collect();
        let identity = sides.iter().rposition(Range::is_empty).filter(|_| sides.len() > 2);
        let common = sides.remove(identity.unwrap_or(sides.len() - 1));
        self.relations.extend(sides.into_iter().map(|side| (side, common.clone())));
        self.spend(common.len().saturating_mul(starts.len() - 2), at)
    }

    /// The reduced words, with `letters[g]` for the provisional generator g.
    pub fn run(&self, letters: &[u16]) -> Parsed<Words> {
        let is_narrow = letters.iter().all(|&code| usize::from(code) < NARROW_LETTERS);
        let words = || if is_narrow { self.words(letters, Codes::Narrow) } else { self.words(letters, Codes::packed) };
        memory::attempt(words)
            .or_else(|_| fault(0, format!("there is not enough memory for {} letters", self.spent), ""))
    }

    fn words<C: Code>(&self, letters: &[u16], store: fn(Vec<C>) -> Codes) -> Words {
        let all = self.expand(letters);
        let word = |mut part: Vec<C>| {
            codes::reduce(&mut part);
            Word(store(part))
        };
        if matches!(&self.relations[..], [(_, right)] if right.is_empty()) {
            return smallvec::smallvec![word(all)];
        }
        let relator = |(left, right): &(Range<usize>, Range<usize>)| {
            let inverse_of_right = all[right.clone()].iter().rev().map(|x| x.inverse());
            word(memory::list_of(all[left.clone()].iter().copied().chain(inverse_of_right)))
        };
        self.relations.iter().map(relator).collect()
    }

    fn expand<C: Code>(&self, letters: &[u16]) -> Vec<C> {
        let mut out = memory::list_with_room(self.spent);
        let code = |&literal: &u16| C::of(crate::Letter(letters[usize::from(literal / 2)] ^ literal & 1));
        let mut done = 0;
        for (after, operation) in &self.operations {
            out.extend(self.literals[done..*after].iter().map(code));
            done = *after;
            let end = out.len();
            match *operation {
                Operation::Power { start, times, inverse } => {
                    if inverse {
                        codes::invert(&mut out[start..]);
                    }
                    let goal = start + (end - start) * times;
                    while out.len() < goal {
                        out.extend_from_within(start..out.len().min(start + goal - out.len()));
                    }
                    out.truncate(goal);
                }
                Operation::Conjugate { start, middle } => {
                    out.extend_from_within(middle..);
                    out[start..end].rotate_left(middle - start);
                    codes::invert(&mut out[start..start + end - middle]);
                }
                Operation::Commutator { start, middle } => {
                    out.extend_from_within(start..);
                    codes::invert(&mut out[start..middle]);
                    codes::invert(&mut out[middle..end]);
                }
            }
        }
        out.extend(self.literals[done..].iter().map(code));
        out
    }
}
