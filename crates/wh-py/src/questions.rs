//! The questions of `wh-report`. Each comes as a dict with the command's name, its flags and its bounds.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use fg_core::{Joined, Letter, Notation, Word};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::PyDict;
use serde::Deserialize;
use wh_report::geometric::{self as diagrams, Extras};
use wh_report::orbits::{self, Canonical, Sameness};
use wh_report::parts::is_about_matching;
use wh_report::random::RandomWords;
use wh_report::{Answer, Bounds, Failure, Format, PairQuestion, Question, Witnessed};

use crate::batch::{Chunk, Item};
use crate::errors::refuse;
use crate::interrupt::{Work, run};
use crate::kind::Kind;
use crate::problem::Words;
use crate::reading::warn;
use crate::values::{Given, Speller, settings};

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
        Bounds { budget: self.budget, max_length: self.max_length, stop, tried: Arc::default() }
    }
}

fn answer(py: Python<'_>, question: &Bound<'_, PyDict>, words: &Words) -> PyResult<Box<dyn Answer>> {
    use Question::{Graph, Info, Primitive, SubgroupGraph, SubgroupMinimize};
    let asked: Bounded<Question<'static>> = settings(question)?;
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

/// The record of the answer. The lists of words under the `native_keys` stay [`Words`], and all else is in kind.
#[pyfunction]
#[pyo3(signature = (question, given, *native_keys, needs_witness=true))]
pub fn ask<'py>(
    question: &Bound<'py, PyDict>,
    given: Given,
    native_keys: Vec<String>,
    needs_witness: bool,
) -> PyResult<Bound<'py, PyAny>> {
    let py = question.py();
    let record = Speller { native_keys: &native_keys, ..given.speller(py) }.record(&*answer(
        py,
        question,
        given.words.get(),
    )?)?;
    match record.get_item("no_witness") {
        Ok(reason) if needs_witness => Err(refuse(reason)),
        _ => Ok(record),
    }
}

/// Two problems in one group.
#[pyclass(frozen, module = "whitehead._native")]
pub struct Pair(Arc<Joined>);

#[pymethods]
impl Pair {
    /// The group is written as that of the first problem, unless the `second_leads`. The doubts about joining the two are
    /// issued, but for those about matching their names if the answer is the same `up_to_renaming`.
    #[new]
    #[pyo3(signature = (first, second, up_to_renaming=false, second_leads=false))]
    fn new(py: Python<'_>, first: &Words, second: &Words, up_to_renaming: bool, second_leads: bool) -> PyResult<Self> {
        let (leader, other) = if second_leads { (second, first) } else { (first, second) };
        let (leader, other) = (leader.unwarned(), other.unwarned());
        let mut joined = run(py, Work::Letters(first.length() + second.length()), move |_| Ok(leader.join(other)?))?;
        let warnings = joined.problems[1].warnings().iter();
        warn(py, "", warnings.filter(|warning| !up_to_renaming || !is_about_matching(warning)))?;
        if second_leads {
            joined.problems.reverse();
            joined.renamings.reverse();
        }
        Ok(Self(joined.into()))
    }

    fn parts(&self) -> (Words, Words) {
        self.0.problems.each_ref().map(|problem| Words::of(problem.with_words(problem.words().to_vec()))).into()
    }

    /// As the function `ask`, where what is `given` is the first part.
    #[pyo3(signature = (question, given, *native_keys))]
    fn ask<'py>(
        &self,
        question: &Bound<'py, PyDict>,
        given: Given,
        native_keys: Vec<String>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (py, pair, asked): (_, _, Bounded<PairQuestion>) = (question.py(), self.0.clone(), settings(question)?);
        let answer = run(py, Work::Threads(2), move |stop| asked.question.ask(&pair, &asked.bounds(stop)))?;
        Speller { native_keys: &native_keys, ..given.speller(py) }.record(&*answer)
    }
}

/// What the command prints: its text, which may be a picture, or its JSON.
#[pyfunction]
#[pyo3(signature = (question, words, as_json=false))]
pub fn written(py: Python<'_>, question: &Bound<'_, PyDict>, words: &Words, as_json: bool) -> PyResult<String> {
    let (found, format) = (answer(py, question, words)?, if as_json { Format::Json } else { Format::Text });
    run(py, Work::Threads(1), move |_| found.written(format))
}

/// For each problem the record of its answer, or else an exception.
#[pyfunction]
pub fn ask_many<'py>(question: &Bound<'py, PyDict>, chunk: Chunk) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let (py, asked): (_, Bounded<Question<'static>>) = (question.py(), settings(question)?);
    let prepare = move |stop| {
        let bounds = asked.bounds(stop);
        move |problem| asked.question.ask(problem, &bounds)
    };
    chunk.answer(py, prepare, |_, speller, answer| speller.record(&*answer))
}

/// The canonical form, in the standard names of its rank.
#[pyfunction]
pub fn canonical(py: Python<'_>, question: &Bound<'_, PyDict>, words: &Words) -> PyResult<Words> {
    let (asked, problem): (Bounded<Sameness>, _) = (settings(question)?, words.0.clone());
    let find = move |stop| orbits::canonical(Arc::unwrap_or_clone(problem), asked.question, &asked.bounds(stop));
    Ok(as_words(run(py, Work::Threads(2), find)?))
}

/// For each problem its canonical form, which for a plain value is of its kind, or else an exception.
#[pyfunction]
pub fn canonical_many<'py>(question: &Bound<'py, PyDict>, chunk: Chunk) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let (py, asked): (_, Bounded<Sameness>) = (question.py(), settings(question)?);
    let prepare = move |stop| {
        let bounds = asked.bounds(stop);
        move |problem| orbits::canonical(problem, asked.question, &bounds)
    };
    chunk.answer(py, prepare, |item, speller, form| match (item, speller.kind) {
        (Item::Plain(_), Some(Kind::Plain { is_tietze: true, .. })) => {
            speller.problem(&Notation::tietze(form.notation.alphabet().rank()), &form.words)
        }
        (Item::Plain(_), _) => speller.problem(&form.notation, &form.words),
        _ => as_words(form).into_bound_py_any(py),
    })
}

fn as_words(form: Canonical) -> Words {
    Words::of(form.notation.problem_of(form.words))
}

/// The record of `wh geometric`, with its `minimal` words as the problem came.
#[pyfunction]
pub fn geometric<'py>(question: &Bound<'py, PyDict>, given: Given) -> PyResult<Bound<'py, PyAny>> {
    let (py, problem) = (question.py(), given.problem().clone());
    let asked: Bounded<Extras> = settings(question)?;
    let decide = move |stop| diagrams::geometric(Arc::unwrap_or_clone(problem), asked.question, &asked.bounds(stop));
    record_of_diagram(given.speller(py), &run(py, Work::Threads(2), decide)?)
}

/// For each problem what [`geometric`] gives, or else an exception.
#[pyfunction]
pub fn geometric_many<'py>(question: &Bound<'py, PyDict>, chunk: Chunk) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let (py, asked): (_, Bounded<Extras>) = (question.py(), settings(question)?);
    let prepare = move |stop| {
        let bounds = asked.bounds(stop);
        move |problem| diagrams::geometric(problem, asked.question, &bounds)
    };
    chunk.answer(py, prepare, |_, speller, answer| record_of_diagram(speller, &answer))
}

fn record_of_diagram<'py>(
    speller: Speller<'_, 'py>,
    answer: &Witnessed<diagrams::Geometric>,
) -> PyResult<Bound<'py, PyAny>> {
    let (record, minimal) = (speller.record(answer)?, answer.answer.minimal());
    record.set_item("minimal", speller.problem(minimal.notation(), minimal.words())?)?;
    Ok(record)
}

/// The words after the relators of a presentation have shortened them. It has `rank` generators, and then its relators.
#[pyfunction]
pub fn shortened(py: Python<'_>, words: &Words, presentation: &Words, rank: usize) -> PyResult<Words> {
    let (problem, presentation) = (words.unwarned(), presentation.unwarned());
    run(py, Work::Letters(64 * words.length()), move |_| {
        let Joined { problems: [_, joined], renamings: [ours, _], .. } = problem.clone().join(presentation)?;
        let back = Letter::undoing(&Letter::completing(&ours, joined.rank()));
        let relators = Vec::from_iter(joined.words().iter().skip(rank).map(|word| word.relabelled(&back)));
        let shorten = |word: &Word| wh_orbit::internal::shortened(word.clone(), &relators);
        Ok(Words::of(problem.with_words(Vec::from_iter(problem.words().iter().map(shorten)))))
    })
}

/// The record of `wh verify`.
#[pyfunction]
pub fn verify(py: Python<'_>, certificate: PyBackedStr, max_length: usize) -> PyResult<Bound<'_, PyAny>> {
    Speller::plain(py)
        .record(&run(py, Work::Threads(1), move |_| wh_report::verify::verify(&certificate, 1, max_length))?)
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
