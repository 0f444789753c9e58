//! `trivialize`.

use std::io::{self, Write};

use fg_core::{Notation, Problem};
use wh_hybrid::internal::steps_certificate;
use wh_orbit::{Step, Trivialization};

use crate::simplify::{steps_field, write_steps};
use crate::witness::try_for;
use crate::{Answer, Bounds, Failure, Field, Fields, Witnessed};

/// Whether Andrews–Curtis moves take a presentation to its generators.
pub struct Trivialized {
    result: Trivialization,
    problem: Problem,
    steps: Option<Vec<Step>>,
    is_certificate: bool,
    /// The notation of a canonical form.
    standard: Notation,
}

pub fn trivialize(
    problem: Problem,
    witness: bool,
    certificate: bool,
    bounds: &Bounds,
) -> Result<Witnessed<Trivialized>, Failure> {
    let result = bounds.orbits().trivialize(problem.rank(), problem.words())?;
    let (mut steps, mut why_none) = (None, None);
    if witness || certificate {
        steps = try_for(&mut why_none, || result.steps(bounds.max_length))?.flatten();
    }
    let standard = if problem.notation().is_tietze() { Notation::tietze } else { Notation::standard }(problem.rank());
    let is_certificate = certificate && steps.is_some();
    Ok(Witnessed { answer: Trivialized { result, problem, steps, is_certificate, standard }, why_none })
}

impl Trivialized {
    fn reason(&self) -> Option<String> {
        let determinant = match self.result.determinant() {
            Some(0) => "the determinant 0".into(),
            Some(value) => format!("the determinant ±{value}"),
            None if self.result.is_trivial() == Some(false) => "a determinant other than ±1".into(),
            None => return None,
        };
        Some(format!("the exponent sums have {determinant}, so the group is not trivial"))
    }
}

impl Answer for Trivialized {
    fn fields(&self) -> Fields<'_> {
        let notation = self.problem.notation();
        let mut fields = vec![
            ("trivial", self.result.is_trivial().into()),
            ("generators", Field::Generators(notation)),
            ("tried", Field::Integer(self.result.tried() as i64)),
        ];
        fields.extend(self.reason().map(|reason| ("reason", Field::Text(reason))));
        fields
            .extend(self.result.shortest().map(|form| ("shortest", Field::CyclicWords(&self.standard, form.words()))));
        fields.extend(self.steps.iter().map(|steps| steps_field(steps, notation)));
        if self.is_certificate {
            fields.extend(steps_certificate(notation, self.problem.words()));
        }
        fields
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        match (self.reason(), self.result.shortest()) {
            (Some(reason), _) => write!(out, "false  # {reason}")?,
            (_, Some(form)) => write!(out, "undecided  # shortest: {}", self.standard.format_list(form.words()))?,
            (None, None) => write!(out, "true")?,
        }
        if let Some(steps) = &self.steps {
            write_steps(steps, self.problem.notation(), out);
        }
        Ok(())
    }

    fn is_undecided(&self) -> bool {
        self.result.is_trivial().is_none()
    }
}
