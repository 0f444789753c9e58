//! `convert`, `primitive`, `info` and `classify`.

use std::io::{self, Write};

use fg_core::{ExactTuple, Notation, Problem, Warning, Word};
use wh_classify::{MAX_RANK, Model, Verdict};
use wh_graph::WhiteheadGraph;
use wh_orbit::{Info, basis_through, is_part_of_basis};

use crate::minimize::Minimization;
use crate::witness::try_for;
use crate::{Answer, Bounds, Failure, Field, Fields, Witnessed};

/// A problem that has been converted or mapped is its own answer, with the doubts about that.
impl Answer for Problem {
    fn fields(&self) -> Fields<'_> {
        vec![("generators", Field::Generators(self.notation())), ("words", Field::Words(self.notation(), self.words()))]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        self.notation().write(self.words(), out);
        Ok(())
    }

    fn warnings(&self) -> &[Warning] {
        Problem::warnings(self)
    }
}

/// A basis that starts with a problem's words, or `None` if they are not primitive. It is an answer's last part, if it
/// was asked for.
struct Basis {
    words: Option<Vec<Word>>,
    notation: Notation,
}

impl Basis {
    fn fields(&self) -> Fields<'_> {
        let words = self.words.as_ref().map(|words| Field::Words(&self.notation, words));
        vec![("generators", Field::Generators(&self.notation)), ("basis", words.into())]
    }

    fn comment(&self) -> Option<String> {
        Some(format!("  # basis: {}", self.notation.format_list(self.words.as_ref()?)))
    }
}

pub struct Primitive {
    is_primitive: bool,
    basis: Option<Basis>,
}

pub fn primitive(
    problem: Problem,
    is_exact: bool,
    wants_basis: bool,
    bounds: &Bounds,
) -> Result<Witnessed<Primitive>, Failure> {
    if !is_exact {
        let Witnessed { answer: Description { info, basis }, why_none } = info(problem, wants_basis, bounds)?;
        return Ok(Witnessed { answer: Primitive { is_primitive: info.is_primitive(), basis }, why_none });
    }
    let result = bounds.minimizer().minimize_exact(&ExactTuple::new(problem.rank(), problem.words())?)?;
    let mut why_none = None;
    let words = if wants_basis { try_for(&mut why_none, || basis_through(&result, bounds.max_length))? } else { None };
    let basis = words.map(|words| Basis { words, notation: problem.notation().clone() });
    Ok(Witnessed { answer: Primitive { is_primitive: is_part_of_basis(&result), basis }, why_none })
}

impl Answer for Primitive {
    fn fields(&self) -> Fields<'_> {
        [("primitive", self.is_primitive.into())].into_iter().chain(self.basis.iter().flat_map(Basis::fields)).collect()
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        out.write_all(if self.is_primitive { b"true" } else { b"false" })?;
        out.write_all(self.basis.as_ref().and_then(Basis::comment).unwrap_or_default().as_bytes())
    }
}

/// What a minimal form says about its orbit.
pub struct Description {
    info: Info,
    basis: Option<Basis>,
}

pub fn info(problem: Problem, wants_basis: bool, bounds: &Bounds) -> Result<Witnessed<Description>, Failure> {
    let input = wants_basis.then(|| problem.words().to_vec());
    let (words, notation) = problem.into_parts();
    let info = Info::from(bounds.minimizer().minimize(words)?);
    let (mut basis, mut why_none) = (None, None);
    if let Some(input) = input {
        basis =
            try_for(&mut why_none, || info.basis(&input, bounds.max_length))?.map(|words| Basis { words, notation });
    }
    Ok(Witnessed { answer: Description { info, basis }, why_none })
}

impl From<&Minimization> for Description {
    fn from(minimization: &Minimization) -> Self {
        Self { info: minimization.circles().clone().into(), basis: None }
    }
}

impl Answer for Description {
    fn fields(&self) -> Fields<'_> {
        let info = &self.info;
        let mut fields = vec![
            ("rank", info.minimized().words().rank().into()),
            ("minimal_length", info.minimized().length().into()),
            ("is_minimal", info.is_minimal().into()),
            ("primitive", info.is_primitive().into()),
            ("powers", Field::list(info.powers())),
            ("factor_ranks", Field::list(info.factor_ranks())),
            ("fills", info.fills().into()),
        ];
        fields.extend(self.basis.iter().flat_map(Basis::fields));
        fields
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let info = &self.info;
        write!(
            out,
            "minimal length {}; {}; {}; powers {:?}; factor ranks {:?}; {} the group of rank {}{}",
            info.minimized().length(),
            if info.is_minimal() { "minimal" } else { "not minimal" },
            if info.is_primitive() { "primitive" } else { "not primitive" },
            info.powers(),
            info.factor_ranks(),
            if info.fills() { "fills" } else { "does not fill" },
            info.minimized().words().rank(),
            self.basis.as_ref().and_then(Basis::comment).unwrap_or_default(),
        )
    }
}

/// WMIN's guess, and the least length that its model can judge.
pub struct Guess {
    verdict: Verdict,
    min_length: usize,
}

/// Guesses by this model, or else by the standard one of the problem's rank.
pub fn classify(problem: Problem, model: Option<&Model>) -> Result<Guess, Failure> {
    let refusal = |limit: &str| Failure::refused(format!("WMIN takes {limit}: info gives the exact answer, by mincut"));
    if problem.words().len() != 1 {
        return Err(refusal("a single word, not a tuple"));
    }
    let standard =
        || Model::standard(problem.rank().max(2)).map_err(|_| refusal(&format!("at most {MAX_RANK} generators")));
    let model = match model {
        Some(model) => model,
        None => standard()?,
    };
    let graph = WhiteheadGraph::new(&problem.into_parts().0.with_rank(model.rank()));
    Ok(Guess { verdict: model.classify(&graph).map_err(Failure::refused)?, min_length: model.min_length() })
}

impl Answer for Guess {
    fn fields(&self) -> Fields<'_> {
        let Verdict { minimal, distance, threshold, too_short, .. } = self.verdict;
        let (distance, threshold) = (Field::Real(distance), Field::Real(threshold));
        vec![
            ("minimal", minimal.into()),
            ("distance", distance),
            ("threshold", threshold),
            ("too_short", too_short.into()),
        ]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let Verdict { minimal, distance, threshold, too_short, .. } = self.verdict;
        let guess = if minimal { "minimal" } else { "not minimal" };
        write!(out, "{guess} (distance {distance:.1}, threshold {threshold:.1}")?;
        if too_short {
            write!(out, "; too short to judge below length {}", self.min_length)?;
        }
        write!(out, ")")
    }
}
