//! Seeded problems whose minimal lengths are known without trusting the minimizer.

use std::ops::Range;

use fg_core::{CyclicTuple, CyclicWord, Dialect, Letter, Notation, Problem, Reader, Sampler, Word};
use wh_hybrid::Record;

use crate::common::Outcome;
use crate::sets::{self, generator, seeded};

#[derive(Clone, Copy)]
pub enum Kind {
    /// Minimal words of up to `longest` letters, after 1 to `moves` random moves.
    Disguised { longest: usize, moves: usize },
    /// A generator, lengthened to this many letters.
    Primitive(usize),
    /// The product of the squares of all the generators, lengthened to this many letters.
    Surface(usize),
    /// Words that take this many single moves to undo.
    Twist(usize),
    /// Twists of this length about words that no automorphism turns into a letter.
    Curve(usize),
    /// Words that are disguised by a random multiplier of this length.
    Multiplier(usize),
    /// Minimal words of up to 40 letters, after 1 to 3 random moves, in another program's notation.
    Spelled(Dialect),
    /// Minimal tuples of words of up to `longest` letters, after 0 to `moves` random moves.
    Tuples { words: usize, longest: usize, moves: usize, frame: Frame },
    /// One relator fewer than there are generators, each of 3 to 6 random letters.
    Relators,
}

/// How a tuple is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Frame {
    /// `aab, bA`
    Bare,
    /// `['aab', 'bA']`
    Quoted,
    /// `[ f1^2*f2, f2*f1^-1 ]`
    Gap,
    /// `[[1,1,2], [2,-1]]`
    Tietze,
    /// `< f1, f2 | f1^2*f2, f2*f1^-1 >`
    Presented,
}

#[derive(Clone, Copy)]
pub struct Workload {
    pub name: &'static str,
    pub rank: usize,
    pub count: usize,
    pub kind: Kind,
}

/// The workloads that have a geometric mean, by their places in [`ALL`].
pub const MEANS: [(&str, Range<usize>); 2] = [("mean of words", 0..10), ("mean of tuples", 10..14)];

pub const ALL: [Workload; 29] = {
    use Kind::{Curve, Disguised, Multiplier, Primitive, Relators, Spelled, Surface, Tuples, Twist};
    const fn pairs(frame: Frame) -> Kind {
        Tuples { words: 2, longest: 16, moves: 3, frame }
    }
    const fn triples(frame: Frame) -> Kind {
        Tuples { words: 3, longest: 20, moves: 3, frame }
    }
    const fn of(name: &'static str, rank: usize, count: usize, kind: Kind) -> Workload {
        Workload { name, rank, count, kind }
    }
    [
        of("s1-f3", 3, 10_000, Disguised { longest: 1000, moves: 1 }),
        of("s1-f5", 5, 10_000, Disguised { longest: 1000, moves: 1 }),
        of("s10-f3", 3, 10_000, Disguised { longest: 1000, moves: 10 }),
        of("s10-f5", 5, 10_000, Disguised { longest: 1000, moves: 10 }),
        of("s10-f20", 20, 1000, Disguised { longest: 1000, moves: 10 }),
        of("sp-f5", 5, 10_000, Primitive(2500)),
        of("sp-f20", 20, 1000, Primitive(2500)),
        of("short-f3", 3, 200_000, Disguised { longest: 16, moves: 3 }),
        of("long-1e7", 5, 1, Primitive(10_000_000)),
        of("long-1e8", 5, 1, Primitive(100_000_000)),
        of("pairs-f2", 2, 200_000, pairs(Frame::Bare)),
        of("triples-f3", 3, 50_000, triples(Frame::Bare)),
        of("pairs-f5", 5, 5000, Tuples { words: 2, longest: 1000, moves: 10, frame: Frame::Bare }),
        of("relators-f10", 10, 20_000, Relators),
        of("gap-pairs", 2, 200_000, pairs(Frame::Gap)),
        of("tietze-pairs", 2, 200_000, pairs(Frame::Tietze)),
        of("quoted-triples", 3, 50_000, triples(Frame::Quoted)),
        of("presented-triples", 3, 50_000, triples(Frame::Presented)),
        of("long-1e6", 5, 1, Primitive(1_000_000)),
        of("twist-1e5", 3, 4, Twist(100_000)),
        of("twist-1e6", 3, 4, Twist(1_000_000)),
        of("curve-1e5", 3, 3, Curve(100_000)),
        of("curve-1e6", 3, 3, Curve(1_000_000)),
        of("multiplier-1e5", 4, 2, Multiplier(100_000)),
        of("multiplier-1e6", 4, 2, Multiplier(1_000_000)),
        of("gap-f3", 3, 100_000, Spelled(Dialect::Gap)),
        of("tietze-f3", 3, 100_000, Spelled(Dialect::Tietze)),
        of("wide-f100", 100, 1, Surface(100_000)),
        of("wide-f1000", 1000, 1, Surface(100_000)),
    ]
};

/// A problem as a line of text, and its minimal length.
pub type Line = (String, usize);

impl Workload {
    pub fn make(&self, seed: u64) -> Outcome<Vec<Line>> {
        let (rank, notation) = (self.rank, Notation::standard(self.rank));
        let lengthened = |sampler: &mut Sampler, minimal: CyclicWord, length: usize| {
            let mut word = minimal.clone();
            while word.len() < length {
                word = sampler.disguise(rank, word, 1, usize::MAX);
            }
            Ok((notation.format_word(&word), minimal.len()))
        };
        let spelled = |(text, length): (String, usize)| Ok((text.parse::<Word>()?.to_string(), length));
        let lines: Vec<Outcome<Line>> = match self.kind {
            Kind::Disguised { longest, moves } => seeded(seed, rank, self.count, |sampler| {
                let case = sets::disguised(sampler, rank, longest, moves);
                Ok((notation.format(case.word.words()), certified_length(case.minimal, &notation)?))
            }),
            Kind::Primitive(length) => {
                seeded(seed, rank, self.count, |sampler| lengthened(sampler, generator(), length))
            }
            Kind::Surface(length) => {
                let squares: Word = (0..2 * rank).map(|i| Letter::of_generator(i / 2)).collect();
                seeded(seed, rank, self.count, |sampler| lengthened(sampler, squares.clone().into(), length))
            }
            Kind::Twist(n) => {
                let words = [
                    (format!("ab^{n}"), 1),
                    (format!("(ab)^{}c", n / 2), 1),
                    (format!("ab^{n}ab^{}", n + 3), 5),
                    (format!("(ac^{n})^2(bc^{})^2c^2", n / 3), 6),
                ];
                words.map(spelled).into()
            }
            Kind::Curve(n) => {
                ["abAB", "aabb", "aabAB"].map(|curve| spelled((format!("c({curve})^{}", n / curve.len()), 1))).into()
            }
            Kind::Multiplier(n) => {
                let u = Sampler::new(seed).cyclic_word(2, n);
                [(format!("c{u}c{u}dd"), 4), (format!("({u})^-1cc({u})dd"), 4)].map(spelled).into()
            }
            Kind::Spelled(dialect) => {
                let in_letters = Self { kind: Kind::Disguised { longest: 40, moves: 3 }, ..*self }.make(seed)?;
                let converted = |(text, length): Line| {
                    Ok((text.parse::<Problem>()?.convert(Dialect::Tietze)?.convert(dialect)?.to_string(), length))
                };
                in_letters.into_iter().map(converted).collect()
            }
            Kind::Tuples { words, longest, moves, frame } => seeded(seed, rank, self.count, |sampler| {
                let minimal = wh_hybrid::minimize(random_tuple(sampler, rank, words, 2..longest + 1)).words().clone();
                let mut tuple = minimal.clone();
                for _ in 0..sampler.below(moves + 1) {
                    tuple.apply(&sampler.whitehead_move(rank).ok_or("there is no move in this rank")?);
                }
                Ok((frame.around(&tuple)?, certified_length(minimal, &notation)?))
            }),
            Kind::Relators => seeded(seed, rank, self.count, |sampler| {
                let tuple = random_tuple(sampler, rank, rank - 1, 3..7);
                Ok((tuple.to_string(), certified_length(tuple, &notation)?))
            }),
        };
        lines.into_iter().collect()
    }

    /// Whether the problems are in plain letters with nothing around them, which is all that other programs are given.
    pub fn is_in_letters(&self) -> bool {
        match self.kind {
            Kind::Spelled(_) => false,
            Kind::Tuples { frame, .. } => frame == Frame::Bare,
            _ => true,
        }
    }

    pub fn has_tuples(&self) -> bool {
        matches!(self.kind, Kind::Tuples { .. } | Kind::Relators)
    }
}

fn random_tuple(sampler: &mut Sampler, rank: usize, words: usize, lengths: Range<usize>) -> CyclicTuple {
    let mut tuple = Vec::new();
    for _ in 0..words {
        let length = lengths.start + sampler.below(lengths.len());
        tuple.push(sampler.cyclic_word(rank, length));
    }
    CyclicTuple::from_iter(tuple).with_rank(rank)
}

impl Frame {
    fn around(self, tuple: &CyclicTuple) -> Outcome<String> {
        let names: Vec<String> = (1..=tuple.rank()).map(|index| format!("f{index}")).collect();
        // A text in the frame shows the reader how to write.
        let example = match self {
            Self::Bare => "aa".into(),
            Self::Quoted => "['aa']".into(),
            Self::Gap => "[ f1^2*f2 ]".into(),
            Self::Tietze => "[[1,2], [1,2]]".into(),
            Self::Presented => format!("< {} | f1^2*f2 >", names.join(", ")),
        };
        Ok(Reader::new().rank(tuple.rank()).read(example)?.notation().format(tuple.words()))
    }
}

/// The minimal length, as the certificate's checker confirms it.
fn certified_length(word: CyclicTuple, notation: &Notation) -> Outcome<usize> {
    let result = wh_hybrid::minimize(word.clone());
    let record = Record::new(&result, notation).certificate(&word).ok_or("a result of mincut has no certificate")?;
    Ok(wh_hybrid::verify(&record.to_json(), usize::MAX)?)
}
