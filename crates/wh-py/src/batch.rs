//! Reads and answers many problems on all threads.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::internal::attempt;
use fg_core::{Alphabet, Note, Problem, Reader, Warning};
use pyo3::Borrowed;
use pyo3::prelude::*;
use rayon::prelude::*;
use wh_report::Failure;
use wh_report::parts::Role;

use crate::errors::raise;
use crate::interrupt::{Work, run};
use crate::plain::Plain;
use crate::reading::{Filter, Group, is_about_unused_generators, issue, warn};
use crate::values::{Given, Speller};

/// The filter learns the letters of a batch from this many problems at its start.
const FIRST_PROBLEMS: usize = 100;

/// A problem of a batch.
pub enum Item {
    /// A plain value is read here, in parallel.
    Plain(Plain),
    /// Objects have been read already. Python's own `Given` comes second.
    Read(Given, Py<PyAny>),
    /// The exception of objects that could not be read.
    Failed(Py<PyAny>),
}

impl<'py> FromPyObject<'_, 'py> for Item {
    type Error = PyErr;

    fn extract(value: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        if let Some(plain) = Plain::of(&value) {
            return Ok(Self::Plain(plain));
        }
        let object = value.to_owned().unbind();
        Ok(if let Ok(given) = value.extract() { Self::Read(given, object) } else { Self::Failed(object) })
    }
}

/// Some consecutive problems of a batch.
#[derive(FromPyObject)]
pub struct Chunk {
    items: Vec<Item>,
    /// The index of the first problem in the batch.
    start: usize,
    group: Group,
    threads: usize,
    filter: Py<Filter>,
}

struct Answered<T> {
    outcome: Result<T, Failure>,
    /// What the filter needs to know.
    remarks: Option<Box<Remarks>>,
}

struct Remarks {
    alphabet: Alphabet,
    warnings: Vec<Warning>,
    /// The kind and the text of a note about code or a heading.
    note: Option<(u64, String)>,
}

impl Chunk {
    /// Answers each problem by the function that `prepare` makes from the stop flag, and then issues the warnings.
    /// `finish` makes an object of each answer with the speller of its problem, and a failure becomes an exception in its place.
    pub fn answer<'py, T: Send + 'static, F: Fn(Problem) -> Result<T, Failure> + Sync>(
        self,
        py: Python<'py>,
        prepare: impl FnOnce(Arc<AtomicBool>) -> F + Send + 'static,
        mut finish: impl FnMut(&Item, Speller<'_, 'py>, T) -> PyResult<Bound<'py, PyAny>>,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let (reader, is_padded) = (self.group.reader()?, self.group.is_padded());
        let Self { items, start, threads, filter, .. } = self;
        let (items, answers) = run(py, Work::Threads(threads), move |stop| {
            let question = prepare(stop.clone());
            let answer = |(place, item)| {
                let answered = attempt(|| answer(&reader, item, start + place, &stop, &question));
                answered.unwrap_or_else(|error| Answered { outcome: Err(error.into()), remarks: None })
            };
            let answers: Vec<Answered<T>> = items.par_iter().enumerate().map(answer).collect();
            Ok((items, answers))
        })?;
        let mut results = Vec::with_capacity(items.len());
        for ((index, item), Answered { outcome, remarks }) in (start..).zip(&items).zip(answers) {
            if let Some(Remarks { alphabet, warnings, note }) = remarks.as_deref() {
                if let Some((kind, note)) = note.as_ref().filter(|(kind, _)| !filter.borrow(py).noted.contains(kind)) {
                    filter.borrow_mut(py).noted.push(*kind);
                    issue(py, format!("problems[{index}]: read as {note}"))?;
                }
                let warnings = filter.borrow_mut(py).warnings.pass(alphabet, warnings);
                warn(py, &format!("problems[{index}]: "), &warnings)?;
            }
            results.push(match (item, outcome) {
                (Item::Failed(error), _) => error.bind(py).clone(),
                (_, Err(failure)) => raise(failure).into_value(py).into_bound(py).into_any(),
                (Item::Read(given, _), Ok(answer)) => finish(item, given.speller(py), answer)?,
                (Item::Plain(plain), Ok(answer)) => {
                    finish(item, Speller { kind: Some(&plain.kind(is_padded)), ..Speller::plain(py) }, answer)?
                }
            });
        }
        Ok(results)
    }
}

fn answer<T>(
    reader: &Reader,
    item: &Item,
    index: usize,
    stop: &AtomicBool,
    question: impl Fn(Problem) -> Result<T, Failure>,
) -> Answered<T> {
    let problem = match item {
        Item::Plain(plain) if !stop.load(Ordering::Relaxed) => plain.read(reader, Role::Words).map_err(Failure::from),
        Item::Read(given, _) if !stop.load(Ordering::Relaxed) => Ok(Problem::clone(given.problem())),
        _ => Err(Failure::Refused(String::new())),
    };
    let remarks = problem
        .as_ref()
        .ok()
        .filter(|problem| index < FIRST_PROBLEMS || !problem.warnings().is_empty() || problem.note().is_some());
    let remarks = remarks.map(|problem| {
        let warnings = problem.warnings().iter().filter(|warning| !is_about_unused_generators(warning));
        let note = problem.note().filter(Note::is_about_code_or_heading).map(|note| (note.kind(), note.to_string()));
        Box::new(Remarks {
            alphabet: problem.notation().alphabet().clone(),
            warnings: warnings.cloned().collect(),
            note,
        })
    });
    Answered { outcome: problem.and_then(question), remarks }
}
