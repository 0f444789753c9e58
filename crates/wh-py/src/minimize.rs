//! Minimization, for one problem and for many.

use std::sync::Arc;

use fg_core::{Alphabet, MoveSequence, Notation, Problem, Word};
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict, PyString, PyTuple, PyType};
use pyo3::{IntoPyObjectExt, intern};
use wh_hybrid::{Algorithm, Minimizer};
use wh_report::minimize::{Minimal, Minimization, Shown};
use wh_report::{Answer, Bounds, Failure, Field, Format};

use crate::batch::{Chunk, Item};
use crate::errors::refuse;
use crate::interrupt::{Work, run};
use crate::kind::Kind;
use crate::models::Model;
use crate::problem::Words;
use crate::values::{Given, Speller};

/// How to minimize.
#[derive(FromPyObject)]
pub struct Method {
    algorithm: String,
    seed: u64,
    exact: bool,
    model: Option<String>,
}

impl Method {
    fn minimizer(&self) -> PyResult<Minimizer> {
        let minimizer = Minimizer::new(self.algorithm.parse().map_err(refuse)?).seed(self.seed);
        Ok(match &self.model {
            Some(json) => minimizer.model(Model::new(json)?.0),
            None => minimizer,
        })
    }
}

/// The fields of Python's `Minimized`.
struct Summary {
    minimal: Problem,
    input_length: usize,
    proven: bool,
    steps: u64,
    reductions: usize,
}

impl Summary {
    /// The summary of a problem in this group.
    fn of(found: &Minimization, group: &Problem) -> Self {
        let (result, minimal) = (found.circles(), group.with_words(found.minimal()));
        let (proven, steps, reductions) = (result.proven(), result.steps(), result.reductions());
        Self { minimal, input_length: found.lengths()[0], proven, steps, reductions }
    }

    /// All the fields but `generators`.
    fn fields<'py>(&self, speller: Speller<'_, 'py>) -> PyResult<[(&'py Bound<'py, PyString>, Bound<'py, PyAny>); 6]> {
        let (py, words) = (speller.py, self.minimal.words());
        Ok([
            (intern!(py, "minimal"), speller.problem(self.minimal.notation(), words)?),
            (intern!(py, "length"), words.iter().map(Word::len).sum::<usize>().into_bound_py_any(py)?),
            (intern!(py, "input_length"), self.input_length.into_bound_py_any(py)?),
            (intern!(py, "proven"), self.proven.into_bound_py_any(py)?),
            (intern!(py, "steps"), self.steps.into_bound_py_any(py)?),
            (intern!(py, "reductions"), self.reductions.into_bound_py_any(py)?),
        ])
    }
}

/// For each problem an exception, or a finished instance of `class`.
///
/// Making the instances in Python would take several times as long as minimizing.
#[pyfunction]
pub fn minimize_many<'py>(
    py: Python<'py>,
    chunk: Chunk,
    method: &Bound<'py, PyAny>,
    class: &Bound<'py, PyType>,
    group: &Bound<'py, PyAny>,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let chosen: Method = method.extract()?;
    let (minimizer, is_exact) = (chosen.minimizer()?, chosen.exact);
    let prepare = move |stop| {
        let minimizer = minimizer.stop_flag(stop);
        move |problem: Problem| {
            let group = problem.with_words([]);
            Ok(Summary::of(&Minimization::of(problem, &minimizer, is_exact, false)?, &group))
        }
    };
    let new = py.get_type::<PyAny>().getattr("__new__")?;
    let mut shared = Shared { group, method, known: Vec::new() };
    chunk.answer(py, prepare, |item, speller, summary| {
        let result = new.call1((class,))?;
        for (name, value) in summary.fields(speller)? {
            set_field(&result, name, value)?;
        }
        let problem = match item {
            Item::Plain(plain) => plain.frozen(py)?,
            Item::Read(_, object) | Item::Failed(object) => object.bind(py).clone(),
        };
        set_field(&result, intern!(py, "_problem"), problem)?;
        set_field(&result, intern!(py, "_shared"), shared.tuple(speller, summary.minimal.notation())?)?;
        Ok(result)
    })
}

/// Python's `object.__setattr__`, which a frozen class allows, without the cost of calling it.
#[allow(unsafe_code)]
fn set_field<'py>(
    object: &Bound<'py, PyAny>,
    name: &Bound<'py, PyString>,
    value: impl IntoPyObject<'py>,
) -> PyResult<()> {
    let value = value.into_bound_py_any(object.py())?;
    // SAFETY: the thread is attached, the three objects are alive, and the call takes references of its own.
    let status = unsafe { pyo3::ffi::PyObject_GenericSetAttr(object.as_ptr(), name.as_ptr(), value.as_ptr()) };
    if status == 0 { Ok(()) } else { Err(PyErr::fetch(object.py())) }
}

/// What the results of a batch have in common.
struct Shared<'a, 'py> {
    group: &'a Bound<'py, PyAny>,
    method: &'a Bound<'py, PyAny>,
    /// The tuples of the first few alphabets of plain values, with whether those were numbers.
    known: Vec<((Alphabet, bool), Bound<'py, PyTuple>)>,
}

impl<'py> Shared<'_, 'py> {
    /// The generators, the group and the method.
    fn tuple(&mut self, speller: Speller<'_, 'py>, notation: &Notation) -> PyResult<Bound<'py, PyTuple>> {
        let key = match speller.kind {
            Some(&Kind::Plain { is_tietze, .. }) => Some((notation.alphabet().clone(), is_tietze)),
            _ => None,
        };
        if let Some((_, tuple)) = self.known.iter().find(|(other, _)| Some(other) == key.as_ref()) {
            return Ok(tuple.clone());
        }
        let tuple = (speller.value(Field::Generators(notation))?, self.group, self.method).into_pyobject(speller.py)?;
        if let Some(key) = key.filter(|_| self.known.len() < 16) {
            self.known.push((key, tuple.clone()));
        }
        Ok(tuple)
    }
}

/// A minimization that is kept, for its moves and all that follows from them.
#[pyclass(frozen, module = "whitehead._native")]
pub struct Way {
    found: Arc<Minimization>,
    /// The words at the end of the way, and the moves that lead there.
    minimal: Arc<Problem>,
    moves: Arc<MoveSequence>,
}

#[pymethods]
impl Way {
    #[new]
    fn new(py: Python<'_>, words: &Words, method: Method) -> PyResult<Self> {
        let (minimizer, problem) = (method.minimizer()?, words.0.clone());
        let is_mincut = method.algorithm.parse() == Ok(Algorithm::Mincut);
        run(py, if is_mincut { Work::Letters(words.length()) } else { Work::Threads(0) }, move |stop| {
            let found = Minimization::of(Problem::clone(&problem), &minimizer.stop_flag(stop), method.exact, true)?;
            let (minimal, moves) = (problem.with_words(found.minimal()).into(), found.circles().moves().clone().into());
            Ok(Self { found: found.into(), minimal, moves })
        })
    }

    /// The fields of `Minimized` but `generators`, for the problem that was given.
    fn summary<'py>(&self, py: Python<'py>, given: Given) -> PyResult<Bound<'py, PyDict>> {
        Summary::of(&self.found, &self.minimal).fields(given.speller(py))?.into_py_dict(py)
    }

    fn length(&self) -> usize {
        self.minimal.words().iter().map(Word::len).sum()
    }

    /// The way that goes on to another minimal form, in the same group, which an earlier release has found.
    fn extended_to(&self, py: Python<'_>, stored: &Words) -> PyResult<Self> {
        let (found, from, minimal) = (self.found.clone(), self.minimal.clone(), stored.0.clone());
        let mut moves = MoveSequence::clone(&self.moves);
        run(py, Work::Threads(0), move |stop| {
            let orbits = Bounds { stop, ..Bounds::default() }.orbits();
            let rest = orbits.moves_between(found.kind(), from.rank(), from.words(), minimal.words())?;
            moves.append(&rest.ok_or(Failure::refused("no moves lead to these words"))?);
            Ok(Self { found, minimal, moves: moves.into() })
        })
    }

    /// The record of each move.
    fn moves<'py>(&self, py: Python<'py>, given: Given) -> PyResult<Bound<'py, PyAny>> {
        given.speller(py).value(Field::moves(self.minimal.notation(), &self.moves))
    }

    /// The length after each move.
    fn lengths(&self, py: Python<'_>) -> PyResult<Vec<usize>> {
        let (found, moves) = (self.found.clone(), self.moves.clone());
        run(py, Work::Letters(found.lengths()[0]), move |_| Ok(found.lengths_along(&moves).collect()))
    }

    fn images(&self, py: Python<'_>, max_length: usize) -> PyResult<Words> {
        let (found, moves, minimal) = (self.found.clone(), self.moves.clone(), self.minimal.clone());
        // Each move may double the images.
        let letters = found.lengths()[0].saturating_mul(2usize.saturating_pow(moves.len().min(64) as u32));
        run(py, Work::Letters(letters), move |_| {
            let phi = found.automorphism_of(&moves, minimal.words(), max_length)?;
            Ok(Words::of(minimal.with_words(phi.images().to_vec())))
        })
    }

    /// The certificate of the minimization itself, without what it has been extended by.
    fn certificate(&self, py: Python<'_>) -> PyResult<String> {
        let (found, shown) = (self.found.clone(), Shown { certificate: true, ..Shown::default() });
        run(py, Work::Letters(found.lengths()[0]), move |_| {
            Minimal::new(found, shown, usize::MAX)?.written(Format::Json)
        })
    }
}
