//! Minimization, for one problem and for many.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use fg_core::{Alphabet, ExactTuple, MoveSequence, Problem, Word};
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict, PyString, PyTuple, PyType};
use pyo3::{IntoPyObjectExt, intern};
use wh_hybrid::{Algorithm, Minimizer};
use wh_report::{Failure, Settings, stored};

use crate::batch::{Chunk, Item};
use crate::errors::{raise, refuse};
use crate::interrupt::unless_brief;
use crate::models::Model;
use crate::words::{Words, names};

/// How to minimize. Results that were pickled by release 0.1.0 have only the first two items.
#[derive(FromPyObject)]
pub struct Method {
    #[pyo3(item(0))]
    algorithm: String,
    #[pyo3(item(1))]
    seed: u64,
    #[pyo3(item(2), default)]
    exact: bool,
    #[pyo3(item(3), default)]
    model: Option<String>,
}

/// A minimizer, and whether it works on exact tuples.
struct Plan {
    minimizer: Minimizer,
    is_near_linear: bool,
    is_exact: bool,
}

/// The fields of Python's `Minimized`.
struct Summary {
    minimal: Problem,
    input_length: usize,
    proven: bool,
    steps: u64,
    reductions: usize,
}

impl Method {
    fn plan(&self) -> PyResult<Plan> {
        let algorithm: Algorithm = self.algorithm.parse().map_err(refuse)?;
        let mut minimizer = Minimizer::new(algorithm).seed(self.seed);
        if let Some(json) = &self.model {
            minimizer = minimizer.model(Model::new(json)?.0);
        }
        Ok(Plan { minimizer, is_near_linear: algorithm == Algorithm::Mincut, is_exact: self.exact })
    }
}

impl Plan {
    fn stop_flag(self, stop: Arc<AtomicBool>) -> Self {
        Self { minimizer: self.minimizer.stop_flag(stop), ..self }
    }

    /// `keep` is shown the moves.
    fn run(&self, problem: Problem, keep: impl FnOnce(&MoveSequence)) -> Result<Summary, Failure> {
        let group = problem.with_words([]);
        if self.is_exact {
            let result = self.minimizer.minimize_exact(&ExactTuple::new(problem.rank(), problem.words())?)?;
            keep(result.moves());
            let (minimal, reductions) = (group.with_words(result.words().to_vec()), result.moves().len());
            let input_length = result.input_length();
            return Ok(Summary { minimal, input_length, proven: true, steps: reductions as u64, reductions });
        }
        let result = self.minimizer.minimize(problem)?;
        keep(result.moves());
        Ok(Summary {
            minimal: group.with_words(result.words().words().iter().cloned().map(Word::from)),
            input_length: result.input_length(),
            proven: result.proven(),
            steps: result.steps(),
            reductions: result.reductions(),
        })
    }
}

impl Summary {
    /// All the fields but `minimal` and `generators`.
    fn numbers<'py>(&self, py: Python<'py>) -> PyResult<[(&'py Bound<'py, PyString>, Bound<'py, PyAny>); 5]> {
        let length: usize = self.minimal.words().iter().map(Word::len).sum();
        Ok([
            (intern!(py, "length"), length.into_bound_py_any(py)?),
            (intern!(py, "input_length"), self.input_length.into_bound_py_any(py)?),
            (intern!(py, "proven"), self.proven.into_bound_py_any(py)?),
            (intern!(py, "steps"), self.steps.into_bound_py_any(py)?),
            (intern!(py, "reductions"), self.reductions.into_bound_py_any(py)?),
        ])
    }

    /// The minimal words, and the other fields.
    fn into_pair(self, py: Python<'_>) -> PyResult<(Words, Bound<'_, PyDict>)> {
        let numbers = self.numbers(py)?.into_py_dict(py)?;
        Ok((Words(self.minimal), numbers))
    }
}

#[pyfunction]
pub fn minimize<'py>(py: Python<'py>, words: &Words, method: Method) -> PyResult<(Words, Bound<'py, PyDict>)> {
    let plan = method.plan()?;
    let letters = plan.is_near_linear.then(|| words.length());
    unless_brief(py, letters, |stop| plan.stop_flag(stop).run(words.0.clone(), |_| {}))?.map_err(raise)?.into_pair(py)
}

/// For each problem an exception, or for a string a finished instance of `class`, or else what [`minimize`] gives.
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
    let plan = method.extract::<Method>()?.plan()?;
    let outcomes = chunk.answer(py, |stop| {
        let plan = plan.stop_flag(stop);
        move |problem| plan.run(problem, |_| {})
    })?;
    let new = py.get_type::<PyAny>().getattr("__new__")?;
    let mut shared = Shared { group, method, known: Vec::new() };
    let mut results = Vec::with_capacity(outcomes.len());
    for (item, outcome) in chunk.items.iter().zip(outcomes) {
        results.push(match (item, outcome) {
            (_, Err(failure)) => raise(failure).into_value(py).into_bound(py).into_any(),
            (Item::Read(_), Ok(summary)) => summary.into_pair(py)?.into_pyobject(py)?.into_any(),
            (Item::Text(text), Ok(summary)) => {
                let (result, notation) = (new.call1((class,))?, summary.minimal.notation());
                for (name, number) in summary.numbers(py)? {
                    set_field(&result, name, number)?;
                }
                set_field(&result, intern!(py, "minimal"), notation.format(summary.minimal.words()))?;
                set_field(&result, intern!(py, "_text"), text)?;
                set_field(&result, intern!(py, "_shared"), shared.tuple(notation.alphabet())?)?;
                result
            }
        });
    }
    Ok(results)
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
    /// The tuples of the first few alphabets.
    known: Vec<(Alphabet, Bound<'py, PyTuple>)>,
}

impl<'py> Shared<'_, 'py> {
    /// The generators' names, the group and the method.
    fn tuple(&mut self, alphabet: &Alphabet) -> PyResult<Bound<'py, PyTuple>> {
        if let Some((_, tuple)) = self.known.iter().find(|(other, _)| other == alphabet) {
            return Ok(tuple.clone());
        }
        let tuple = (names(alphabet), self.group, self.method).into_pyobject(self.group.py())?;
        if self.known.len() < 16 {
            self.known.push((alphabet.clone(), tuple.clone()));
        }
        Ok(tuple)
    }
}

/// The moves from a problem to its minimal words.
#[pyclass(frozen, module = "whitehead._native")]
pub struct Way {
    input: Problem,
    minimal: Problem,
    moves: MoveSequence,
    is_exact: bool,
}

#[pymethods]
impl Way {
    /// Minimizes again.
    #[new]
    fn new(py: Python<'_>, words: &Words, method: Method) -> PyResult<Self> {
        let (plan, mut moves) = (method.plan()?, MoveSequence::default());
        let letters = plan.is_near_linear.then(|| words.length());
        let run = |stop| plan.stop_flag(stop).run(words.0.clone(), |found| moves = found.clone());
        let minimal = unless_brief(py, letters, run)?.map_err(raise)?.minimal;
        Ok(Self { input: words.0.clone(), minimal, moves, is_exact: method.exact })
    }

    fn minimal(&self) -> Words {
        Words(self.minimal.clone())
    }

    /// The way that goes on to another form of the orbit, in the same group.
    fn extended_to(&self, py: Python<'_>, stored: &Words) -> PyResult<Self> {
        let (rank, from, to) = (self.input.rank(), self.minimal.words(), stored.0.words());
        let mut moves = self.moves.clone();
        let are_rotations = from.len() == to.len() && from.iter().zip(to).all(|(u, v)| u.is_conjugate_to(v));
        if self.is_exact || !are_rotations {
            let settings = |stop| Settings { exact: self.is_exact, stop, ..Settings::default() };
            let rest = unless_brief(py, None, |stop| stored::moves_between(rank, from, to, &settings(stop)))?;
            moves.append(&rest.map_err(raise)?);
        }
        Ok(Self { input: self.input.clone(), minimal: stored.0.clone(), moves, is_exact: self.is_exact })
    }

    /// The multiplier, set and power of each move.
    fn moves(&self) -> Vec<(String, Vec<String>, usize)> {
        let letter = |x| self.input.notation().format_letter(x);
        self.moves.iter().map(|m| (letter(m.multiplier()), m.set().map(letter).collect(), m.power())).collect()
    }

    /// The length after each move.
    fn lengths(&self) -> PyResult<Vec<usize>> {
        let (rank, words) = (self.input.rank(), self.input.words());
        if !self.is_exact {
            return Ok(self.moves.lengths(self.input.clone().into()).collect());
        }
        let marked = ExactTuple::new(rank, words).map_err(raise)?.circles().clone();
        Ok(self.moves.lengths(marked).map(|length| length - words.len()).collect())
    }

    fn images(&self, py: Python<'_>, max_length: usize) -> PyResult<Words> {
        let rank = self.input.rank();
        let phi = py.detach(|| match self.is_exact {
            true => self.moves.product(rank, max_length),
            false => self.moves.automorphism_between(rank, self.input.words(), self.minimal.words(), max_length),
        });
        Ok(Words(self.input.with_words(phi.map_err(|error| raise(Failure::LongImages(error)))?.images().to_vec())))
    }
}
