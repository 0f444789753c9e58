//! The questions of `wh-report`. Each comes as a dict with the command's name, its flags and its bounds.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use fg_core::Notation;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::PyDict;
use serde::Deserialize;
use wh_report::geometric::{self as diagrams, Extras};
use wh_report::orbits::{self, Canonical, Sameness};
use wh_report::random::RandomWords;
use wh_report::{Answer, Bounds, Failure, Format, PairQuestion, Question};

use crate::batch::{Chunk, Item};
use crate::errors::raise;
use crate::interrupt::{Work, run};
use crate::values::{record, settings};
use crate::words::Words;

/// A question, or a part of one, with its bounds.
#[derive(Clone, Copy, Deserialize)]
struct Bounded<Q> {
    #[serde(flatten)]
    question: Q,
    budget: u64,
    max_length: usize,
}

impl<Q> Bounded<Q> {
    fn bounds(&self, stop: Arc<AtomicBool>) -> Bounds {
        Bounds { budget: self.budget, max_length: self.max_length, stop }
    }
}

fn answer(py: Python<'_>, question: &Bound<'_, PyDict>, words: &Words) -> PyResult<Box<dyn Answer>> {
    use Question::{Graph, Info, Primitive, SubgroupGraph, SubgroupMinimize};
    let asked: Bounded<Question> = settings(question)?;
    let work = match asked.question {
        Primitive { basis: false, .. }
        | Info { basis: false }
        | Graph { .. }
        | SubgroupGraph { .. }
        | SubgroupMinimize { images: false, .. } => Work::Letters(words.length()),
        _ => Work::Threads(2),
    };
    let problem = words.0.clone();
    run(py, work, move |stop| asked.question.ask(Arc::unwrap_or_clone(problem), &asked.bounds(stop)))
}

/// The record of the answer about one problem, or about two in one group.
#[pyfunction]
#[pyo3(signature = (question, words, other=None))]
pub fn ask<'py>(question: &Bound<'py, PyDict>, words: &Words, other: Option<&Words>) -> PyResult<Bound<'py, PyAny>> {
    let py = question.py();
    let Some(other) = other else { return record(py, &*answer(py, question, words)?) };
    let (asked, first, second): (Bounded<PairQuestion>, _, _) =
        (settings(question)?, words.unwarned(), other.unwarned());
    record(py, &*run(py, Work::Threads(2), move |stop| asked.question.ask(&first.join(second)?, &asked.bounds(stop)))?)
}

/// What the command prints: its text, which may be a picture, or its JSON.
#[pyfunction]
#[pyo3(signature = (question, words, as_json=false))]
pub fn written(py: Python<'_>, question: &Bound<'_, PyDict>, words: &Words, as_json: bool) -> PyResult<String> {
    let (found, format) = (answer(py, question, words)?, if as_json { Format::Json } else { Format::Text });
    run(py, Work::Letters(found.size() / 256), move |_| found.written(format))
}

/// For each problem the record of its answer, or else an exception.
#[pyfunction]
pub fn ask_many<'py>(question: &Bound<'py, PyDict>, chunk: Chunk) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let (py, asked): (_, Bounded<Question>) = (question.py(), settings(question)?);
    let prepare = move |stop| {
        let bounds = asked.bounds(stop);
        move |problem| asked.question.ask(problem, &bounds)
    };
    chunk.answer(py, prepare, |_, answer| record(py, &*answer))
}

/// The canonical form, in the standard names of its rank.
#[pyfunction]
pub fn canonical(py: Python<'_>, question: &Bound<'_, PyDict>, words: &Words) -> PyResult<Words> {
    let (asked, problem): (Bounded<Sameness>, _) = (settings(question)?, words.0.clone());
    let find = move |stop| orbits::canonical(Arc::unwrap_or_clone(problem), asked.question, &asked.bounds(stop));
    Ok(as_words(run(py, Work::Threads(2), find)?))
}

/// For each problem its canonical form, which for a string is a string, or else an exception.
#[pyfunction]
pub fn canonical_many<'py>(question: &Bound<'py, PyDict>, chunk: Chunk) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let (py, asked): (_, Bounded<Sameness>) = (question.py(), settings(question)?);
    let prepare = move |stop| {
        let bounds = asked.bounds(stop);
        move |problem| orbits::canonical(problem, asked.question, &bounds)
    };
    chunk.answer(py, prepare, |item, form| match item {
        Item::Text(_) => form.written(Format::Text).map_err(raise)?.into_bound_py_any(py),
        Item::Read(_) => as_words(form).into_bound_py_any(py),
    })
}

fn as_words(form: Canonical) -> Words {
    Words::of(form.notation.problem_of(form.words))
}

/// The minimal words, and the record of `wh geometric`.
#[pyfunction]
pub fn geometric<'py>(question: &Bound<'py, PyDict>, words: &Words) -> PyResult<(Words, Bound<'py, PyAny>)> {
    let (py, problem) = (question.py(), words.0.clone());
    let asked: Bounded<Extras> = settings(question)?;
    let decide = move |stop| diagrams::geometric(Arc::unwrap_or_clone(problem), asked.question, &asked.bounds(stop));
    let answer = run(py, Work::Threads(2), decide)?;
    Ok((Words::of(answer.minimal()), record(py, &answer)?))
}

/// For each problem what [`geometric`] gives, or else an exception.
#[pyfunction]
pub fn geometric_many<'py>(question: &Bound<'py, PyDict>, chunk: Chunk) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let (py, asked): (_, Bounded<Extras>) = (question.py(), settings(question)?);
    let prepare = move |stop| {
        let bounds = asked.bounds(stop);
        move |problem| diagrams::geometric(problem, asked.question, &bounds)
    };
    chunk.answer(py, prepare, |_, answer| (Words::of(answer.minimal()), record(py, &answer)?).into_bound_py_any(py))
}

/// The record of `wh verify`.
#[pyfunction]
pub fn verify(py: Python<'_>, certificate: PyBackedStr, max_length: usize) -> PyResult<Bound<'_, PyAny>> {
    record(py, &run(py, Work::Threads(1), move |_| wh_report::verify::verify(&certificate, 1, max_length))?)
}

/// The lines of `wh random`.
#[pyfunction]
pub fn random_words(py: Python<'_>, source: &Bound<'_, PyDict>, count: u64) -> PyResult<Vec<String>> {
    let source: RandomWords = settings(source)?;
    let notation = Notation::standard(source.rank.min(fg_core::MAX_RANK));
    run(py, Work::Threads(1), move |stop| {
        let numbers = (0..count).take_while(|_| !stop.load(std::sync::atomic::Ordering::Relaxed));
        numbers.map(|number| Ok::<_, Failure>(notation.format_word(&*source.word(number)?))).collect()
    })
}
