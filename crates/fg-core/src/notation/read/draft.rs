//! Takes a frame through the later steps of reading, up to the point where its powers would be expanded.

use smallvec::SmallVec;

use super::alphabet::Group;
use super::context::Context;
use super::doubts::{self, Summary};
use super::frame::Frame;
use super::settings::Settings;
use super::word::kernel::{self, Stretches};
use super::word::parser::{Parser, Symbols};
use super::word::program::Program;
use super::word::{Unexpanded, numbers};
use crate::notation::dialect::{Dialect, NameRule};
use crate::notation::names::{Alphabet, Name};
use crate::notation::report::{Parsed, PendingWarning};
use crate::notation::source::Source;
use crate::notation::style::{Identity, Product, SeenStyle, Spelling, Wrapping};
use crate::notation::{Notation, Problem};
use crate::words::Words;

/// A problem whose warnings are still to be located.
pub struct Draft {
    pub problem: Problem,
    /// Unless the problem has its words already, their program, with the code of each of its generators.
    pub program: Option<(Program, Vec<u16>)>,
    pub pending: Vec<PendingWarning>,
}

impl<'a> Context<'a> {
    pub fn of(frame: &'a Frame<'_>, settings: &'a Settings) -> Parsed<Self> {
        let Frame { rules, source, are_numbers, is_code, .. } = *frame;
        let group = Group::of_text(frame.group.as_ref(), settings)?;
        Ok(Self { rules, group, source, are_numbers, is_code, max_length: settings.max_length })
    }

    /// The problem and its summary, if the kernels can read the text.
    #[inline(always)]
    pub fn by_kernels(&self, text: Stretches<'_>, mut wrapping: Wrapping) -> Option<(Problem, Summary<'static>)> {
        let mut words = Words::new();
        let (alphabet, summary) = kernel::read(text, self, &mut wrapping, &mut words)?;
        Some((self.problem(words, alphabet, &summary.seen_style, wrapping), summary))
    }

    #[inline(always)]
    pub fn problem(&self, words: Words, alphabet: Alphabet, seen_style: &SeenStyle, mut wrapping: Wrapping) -> Problem {
        let declared = self.group.declared(self.rules, &alphabet);
        let mut source = Source { extras: self.source.extras | seen_style.extras, ..self.source };
        if self.are_numbers || Product::of_program(self.rules.dialect).is_some() {
            source.program = self.rules.dialect;
        }
        let spelling = self.spelling(&alphabet, seen_style, &mut wrapping);
        let notation = Notation { alphabet, spelling, wrapping: wrapping.shared(), avoids_prose: self.avoids_prose() };
        Problem { words, notation, declared, source, warnings: Vec::new() }
    }

    /// Whether an answer will be read again with nothing declared, and so must not look like prose.
    #[inline(always)]
    pub fn avoids_prose(&self) -> bool {
        !self.are_numbers && self.rules.guesses && !self.group.is_declared()
    }

    /// An answer is spelled as its problem was. But a program gets only what it can read.
    #[inline(always)]
    pub fn spelling(&self, alphabet: &Alphabet, seen_style: &SeenStyle, wrapping: &mut Wrapping) -> Spelling {
        if self.are_numbers {
            return Spelling::Tietze { spaced: seen_style.joint == Some(" * ") };
        }
        let names = alphabet.kinds();
        let mut product = seen_style.product(wrapping, names);
        if self.is_code && product.joint.is_empty() {
            product.joint = "*";
        }
        if let Some(program) = Product::of_program(self.rules.dialect) {
            let keeps_capitals = self.rules.dialect == Dialect::Kbmag && self.rules.names == NameRule::Letter;
            product = Product {
                joint: seen_style.joint.filter(|_| self.rules.dialect != Dialect::Regina).unwrap_or(program.joint),
                inverse: if keeps_capitals { seen_style.inverse.unwrap_or(program.inverse) } else { program.inverse },
                ..program
            };
        }
        product.avoid_unreadable_dots(names);
        if !self.rules.juxtaposition && wrapping.identity == Identity::Usual && alphabet.rank() > 0 {
            wrapping.identity = Identity::ZerothPower;
        }
        Spelling::Names(product)
    }

    /// Reads the frame's words, with the kernels if they are allowed and can, and raises the doubts about them.
    pub fn read(&self, frame: &Frame<'_>, settings: &Settings) -> Parsed<Draft> {
        let stretches: SmallVec<[&[u8]; 4]> = frame.stretches().map(|text| text.rest().as_bytes()).collect();
        let text = match stretches[..] {
            _ if !settings.uses_kernels || stretches.len() < frame.bodies.len() || !frame.inverses.is_empty() => None,
            [lists] if self.are_numbers && self.rules.dialect != Dialect::Padded => Some(Stretches::Numbers(lists)),
            _ => (!self.are_numbers).then_some(Stretches::Names(&stretches)),
        };
        let (problem, program, mut summary) = match text.and_then(|text| self.by_kernels(text, frame.wrapping.clone()))
        {
            Some((problem, summary)) => (problem, None, summary),
            None => self.unexpanded(self.parse(frame, settings)?),
        };
        summary.signs.splice(0..0, frame.signs.iter().copied());
        let pending = doubts::raise(self, &summary, || frame.stretches().collect())?;
        Ok(Draft { problem, program, pending })
    }

    /// The problem that still lacks its words, their program, and its summary.
    pub fn unexpanded<'t>(&self, parsed: Unexpanded<'t>) -> (Problem, Option<(Program, Vec<u16>)>, Summary<'t>) {
        let Unexpanded { program, letters, alphabet, wrapping, summary } = parsed;
        (self.problem(Words::new(), alphabet, &summary.seen_style, wrapping), Some((program, letters)), summary)
    }

    fn parse<'t>(&self, frame: &'t Frame<'_>, settings: &Settings) -> Parsed<Unexpanded<'t>>
    where
        'a: 't,
    {
        if self.are_numbers {
            return numbers::read(frame, self, settings.parts);
        }
        let symbols = Symbols::new(self.rules, self.group, &frame.inverses);
        let mut parser = Parser::new(self.rules, symbols, frame.wrapping.clone(), self.max_length);
        for body in &frame.bodies {
            parser.body(*body)?;
        }
        parser.finish(self.is_code)
    }
}

impl Draft {
    /// Reads the words of a text whose frame has been found.
    ///
    /// The generators of another part of the question settle what the text alone leaves open. If they are `mu` and `la`,
    /// then `mu*la` has two letters, and if they are `n` and `a`, then `nan` is a word.
    pub fn of(frame: &Frame<'_>, settings: &Settings) -> Parsed<Self> {
        let alone = Context::of(frame, settings)?;
        let is_open = alone.group.rank.is_none() && frame.rules.names == NameRule::Letter && !frame.are_numbers;
        let Some(neighbours) = settings.neighbours.as_ref().filter(|_| is_open) else {
            return alone.read(frame, settings);
        };
        let together = Context { group: Group::of_neighbours(neighbours), ..alone };
        if neighbours.kinds().need_declaring {
            return match together.read(frame, settings) {
                Err(_) if !has_a_long_name(frame, neighbours) => alone.read(frame, settings),
                outcome => outcome,
            };
        }
        match alone.read(frame, settings) {
            Ok(draft) if draft.pending.is_empty() => Ok(draft),
            in_doubt => together.read(frame, settings).or(in_doubt),
        }
    }
}

/// Whether the text has one of these names in it, and would take it for several generators if it were read alone.
fn has_a_long_name(frame: &Frame<'_>, names: &Alphabet) -> bool {
    let occurs = |name: &str| frame.stretches().any(|text| text.rest().contains(name));
    names.names().any(|name| Name::whole(&name).is_none() && occurs(&name))
}
