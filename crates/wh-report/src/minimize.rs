//! `minimize`.

use std::borrow::Borrow;
use std::io::{self, Write};

use fg_core::internal::{Kind, has_room, reserve};
use fg_core::{Automorphism, CyclicTuple, ExactTuple, MoveSequence, Notation, Problem, Word};
use serde::Deserialize;
use wh_graph::WhiteheadGraph;
use wh_hybrid::{ExactMinimized, Minimized, Minimizer, Record};

use crate::witness::write_comments;
use crate::{Answer, Failure, Fields};

/// The flags of `wh minimize`: whether the tuple is exact, and what is shown beside the minimal words.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(default)]
pub struct Shown {
    pub exact: bool,
    pub witness: bool,
    pub images: bool,
    pub trace: bool,
    pub certificate: bool,
}

impl Shown {
    /// Whether showing this needs the problem's words beside their minimization.
    #[inline]
    pub fn needs_input(self) -> bool {
        self.images && !self.exact || self.trace || self.certificate
    }
}

/// A problem that has been minimized. Everything else that is asked about it is worked out from this.
pub struct Minimization {
    pub notation: Notation,
    /// The problem's words, if they were kept.
    input: Vec<Word>,
    rank: usize,
    result: Found,
}

enum Found {
    Classes(Minimized),
    Elements(ExactMinimized),
}

impl Minimization {
    /// Minimizes the problem. Its images, trace and certificate can be had only if it `keeps_input`.
    #[inline(always)]
    pub fn of(problem: Problem, minimizer: &Minimizer, is_exact: bool, keeps_input: bool) -> Result<Self, Failure> {
        let (rank, input) = (problem.rank(), if keeps_input { problem.words().to_vec() } else { Vec::new() });
        if is_exact {
            let result = Found::Elements(minimizer.minimize_exact(&ExactTuple::new(rank, problem.words())?)?);
            return Ok(Self { notation: problem.notation().clone(), input, rank, result });
        }
        let (words, mut notation) = problem.into_parts();
        let result = minimizer.minimize(words)?;
        // A model of higher rank may have brought in further generators.
        if result.words().rank() > notation.alphabet().rank() {
            notation = notation.with_rank(result.words().rank());
        }
        Ok(Self { notation, input, rank, result: Found::Classes(result) })
    }

    #[inline]
    pub fn kind(&self) -> Kind {
        if matches!(self.result, Found::Classes(_)) { Kind::Cyclic } else { Kind::Exact }
    }

    /// The minimization of the cyclic words that stand for the problem.
    #[inline]
    pub fn circles(&self) -> &Minimized {
        match &self.result {
            Found::Classes(result) => result,
            Found::Elements(result) => result.circles(),
        }
    }

    /// The cyclic words that stand for the input, which must have been kept.
    pub fn input_circles(&self) -> CyclicTuple {
        self.kind().circles(self.rank, self.input.clone()).expect("the words have been minimized")
    }

    pub fn minimal(&self) -> Vec<Word> {
        self.kind().words(self.circles().words())
    }

    /// The total lengths before and after.
    pub fn lengths(&self) -> [usize; 2] {
        let marks = self.kind().marks(self.circles().words());
        [self.circles().input_length() - marks, self.circles().length() - marks]
    }

    /// The input's length after each of these moves.
    pub fn lengths_along<'a>(&self, moves: &'a MoveSequence) -> impl Iterator<Item = usize> + use<'a> {
        let marks = self.kind().marks(self.circles().words());
        moves.lengths(self.input_circles()).map(move |length| length - marks)
    }

    /// The automorphism of some moves that take the input to `minimal`.
    #[inline(always)]
    pub fn automorphism_of(
        &self,
        moves: &MoveSequence,
        minimal: &[impl AsRef<Word>],
        max_length: usize,
    ) -> Result<Automorphism, Failure> {
        let rank = self.kind().rank(self.circles().words());
        let phi = match self.result {
            Found::Classes(_) => moves.automorphism_between(rank, &self.input, minimal, max_length),
            Found::Elements(_) => moves.product(rank, max_length),
        };
        phi.map_err(Failure::LongImages)
    }
}

/// The answer of `minimize`, which has a [`Minimization`] or shares one.
pub struct Minimal<M> {
    minimization: M,
    shown: Shown,
    images: Option<Automorphism>,
    /// The cyclic words that stand for the input, if a trace or a certificate needs them.
    input: Option<Box<CyclicTuple>>,
}

impl<M: Borrow<Minimization>> Minimal<M> {
    #[inline(always)]
    pub fn new(minimization: M, shown: Shown, max_length: usize) -> Result<Self, Failure> {
        let found: &Minimization = minimization.borrow();
        let (result, mut images) = (found.circles(), None);
        if shown.images {
            images = Some(found.automorphism_of(result.moves(), result.words().words(), max_length)?);
        }
        if shown.certificate && !result.proven() && result.clone().completed().length() < result.length() {
            return Err(Failure::refused("the algorithm stopped above the minimum: use mincut"));
        }
        if shown.certificate {
            check_room_for_flows(result.words(), found.kind())?;
        }
        let input = (shown.trace || shown.certificate).then(|| found.input_circles().into());
        Ok(Self { minimization, shown, images, input })
    }

    #[inline(always)]
    fn record(&self) -> Record<'_> {
        let found: &Minimization = self.minimization.borrow();
        Record::of_circles(found.circles(), found.kind(), &found.notation)
    }

    #[inline(never)]
    fn write_with_extras(&self, line: Option<u64>, out: &mut Vec<u8>) {
        let record = self.with_extras(self.record());
        if let Some(line) = line { record.line(line) } else { record }.write_once(out);
    }

    /// The record with all that is shown.
    fn with_extras<'a>(&'a self, mut record: Record<'a>) -> Record<'a> {
        if self.shown.witness {
            record = record.witness();
        }
        if let Some(phi) = &self.images {
            record = record.images(phi);
        }
        if let Some(input) = self.input.as_ref().filter(|_| self.shown.trace) {
            record = record.trace(input);
        }
        if let Some(input) = self.input.as_ref().filter(|_| self.shown.certificate) {
            record = record.certificate(input).expect("the words are minimal");
        }
        record
    }
}

/// Refuses a certificate whose flows do not fit the memory. In high rank, each generator's flow can use every edge.
pub(crate) fn check_room_for_flows(minimal: &CyclicTuple, kind: Kind) -> Result<(), Failure> {
    const BYTES_PER_EDGE: usize = 96;
    let rank = minimal.rank();
    let most_edges = minimal.length().min(2 * rank * rank);
    if has_room(most_edges.saturating_mul(rank * BYTES_PER_EDGE)) {
        return Ok(());
    }
    let (mut graph, mut edges) = (WhiteheadGraph::new(minimal), 0);
    graph.take_as(kind);
    for first in (0..rank).step_by(64) {
        edges += graph.flows_of(first..rank.min(first + 64)).iter().map(|flow| flow.edges.len()).sum::<usize>();
        if !has_room(edges.saturating_mul(BYTES_PER_EDGE)) {
            return Err(Failure::refused("there is not enough memory for the certificate"));
        }
    }
    Ok(())
}

impl<M: Borrow<Minimization> + Send> Answer for Minimal<M> {
    fn fields(&self) -> Fields<'_> {
        self.with_extras(self.record()).into_fields()
    }

    #[inline(always)]
    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let found: &Minimization = self.minimization.borrow();
        let (notation, moves) = (&found.notation, found.circles().moves());
        if self.shown.trace {
            // Each line of the trace is a comment, so that the output is input again.
            writeln!(out, "# length {}", found.lengths()[0])?;
            for (m, length) in moves.iter().zip(found.lengths_along(moves)) {
                let line = format!("# length {length} after {}\n", notation.format_move(m));
                reserve(out, line.len());
                out.extend_from_slice(line.as_bytes());
            }
        }
        match &found.result {
            Found::Classes(result) => notation.write(result.words().words(), out),
            Found::Elements(result) => notation.write(result.words(), out),
        }
        write_comments(notation, self.shown.witness.then_some(moves), self.images.as_ref(), out);
        Ok(())
    }

    #[inline(always)]
    fn write_json(&self, line: Option<u64>, out: &mut Vec<u8>) {
        match line {
            Some(line) if !self.shown.witness && self.images.is_none() && self.input.is_none() => {
                self.record().line(line).write_once(out)
            }
            _ => self.write_with_extras(line, out),
        }
    }
}
