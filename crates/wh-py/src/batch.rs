//! Reads and answers many problems on all threads.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::{Alphabet, Note, Problem, Reader, Warning};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use rayon::prelude::*;
use wh_report::Failure;

use crate::errors::raise;
use crate::interrupt::{Work, run};
use crate::reading::{Filter, Group, is_about_unused_generators, issue, warn};
use crate::words::Words;

/// The filter learns the letters of a batch from this many problems at its start.
const FIRST_PROBLEMS: usize = 100;

/// A problem of a batch. A string is read here, in parallel. Anything else has been read already.
#[derive(FromPyObject)]
pub enum Item {
    Text(PyBackedStr),
    Read(Py<Words>),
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
    /// `finish` makes an object of each answer, and a failure becomes an exception in its place.
    pub fn answer<'py, T: Send + 'static, F: Fn(Problem) -> Result<T, Failure> + Sync>(
        self,
        py: Python<'py>,
        prepare: impl FnOnce(Arc<AtomicBool>) -> F + Send + 'static,
        mut finish: impl FnMut(&Item, T) -> PyResult<Bound<'py, PyAny>>,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let (reader, Self { items, start, threads, filter, .. }) = (self.group.reader()?, self);
        let (items, answers) = run(py, Work::Threads(threads), move |stop| {
            let question = prepare(stop.clone());
            let answer = |(place, item)| answer(&reader, item, start + place, &stop, &question);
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
            results.push(match outcome {
                Ok(answer) => finish(item, answer)?,
                Err(failure) => raise(failure).into_value(py).into_bound(py).into_any(),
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
        _ if stop.load(Ordering::Relaxed) => Err(Failure::Refused(String::new())),
        Item::Text(text) => reader.read(if text.is_empty() { "1" } else { &**text }).map_err(Failure::from),
        Item::Read(words) => Ok(Problem::clone(&words.get().0)),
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
