//! A subgroup that is folded once.

use std::sync::Arc;

use pyo3::prelude::*;
use wh_report::subgroups::Membership;
use wh_report::{Answer, Bounds, Failure};
use wh_subgroup::Subgroup;

use crate::errors::refuse;
use crate::interrupt::{Work, run};
use crate::problem::Words;
use crate::reading::warn;

#[pyclass(frozen, module = "whitehead._native")]
pub struct Folded(Arc<Membership>);

#[pymethods]
impl Folded {
    #[new]
    fn new(py: Python<'_>, generators: &Words) -> PyResult<Self> {
        generators.work(py, |problem| Ok(Self(Membership::of(problem).into())))
    }

    fn rank(&self) -> usize {
        self.0.subgroup.rank()
    }

    fn size(&self, py: Python<'_>) -> PyResult<usize> {
        self.work(py, |subgroup| Ok(subgroup.size()))
    }

    fn index(&self, py: Python<'_>) -> PyResult<Option<usize>> {
        self.work(py, |subgroup| Ok(subgroup.index()))
    }

    fn is_normal(&self, py: Python<'_>) -> PyResult<bool> {
        self.work(py, |subgroup| Ok(subgroup.is_normal()))
    }

    /// A basis, in the group of the `generators`.
    fn basis(&self, py: Python<'_>, generators: &Words) -> PyResult<Words> {
        Ok(Words::of(generators.0.with_words(self.work(py, |subgroup| Ok(subgroup.basis(&Default::default())?))?)))
    }

    /// Whether the subgroup holds every one of the words.
    fn holds(&self, py: Python<'_>, words: &Words) -> PyResult<bool> {
        let membership = self.0.clone();
        let (holds, warnings) = words.work(py, move |problem| {
            let (words, warnings) = membership.in_own_numbering(problem.with_words(problem.words().to_vec()))?;
            Ok((words.iter().all(|word| membership.subgroup.contains(word)), warnings))
        })?;
        warn(py, "", warnings.iter().filter(|_| words.count() > 0))?;
        Ok(holds)
    }

    /// The word as a Tietze list in the subgroup's generators, if it is a member.
    fn product(&self, py: Python<'_>, word: &Words) -> PyResult<Option<Vec<i64>>> {
        let (membership, word) = (self.0.clone(), word.unwarned());
        let member =
            run(py, Work::Threads(1), move |stop| membership.contains(word, &Bounds { stop, ..Bounds::default() }))?;
        warn(py, "", member.warnings())?;
        member.why_none.map_or(Ok(member.answer.product), |reason| Err(refuse(reason)))
    }
}

impl Folded {
    /// Runs a job that passes over the subgroup's graph.
    fn work<T: Send + 'static>(&self, py: Python<'_>, job: fn(&Subgroup) -> Result<T, Failure>) -> PyResult<T> {
        let membership = self.0.clone();
        run(py, Work::Letters(membership.subgroup.vertex_count()), move |_| job(&membership.subgroup))
    }
}
