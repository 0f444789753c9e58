//! A subgroup that is folded once.

use pyo3::prelude::*;
use wh_report::Settings;
use wh_report::subgroups::Membership;

use crate::errors::raise;
use crate::reading::warn;
use crate::words::Words;

#[pyclass(frozen, module = "whitehead._native")]
pub struct Folded(Membership);

#[pymethods]
impl Folded {
    #[new]
    fn new(py: Python<'_>, generators: &Words) -> Self {
        Self(py.detach(|| Membership::of(&generators.0)))
    }

    fn rank(&self) -> usize {
        self.0.subgroup().rank()
    }

    fn size(&self) -> usize {
        self.0.subgroup().size()
    }

    fn index(&self) -> Option<usize> {
        self.0.subgroup().index()
    }

    fn is_normal(&self) -> bool {
        self.0.subgroup().is_normal()
    }

    fn basis(&self) -> PyResult<Vec<Vec<i64>>> {
        let basis = self.0.subgroup().basis(&Default::default()).map_err(raise)?;
        Ok(basis.iter().map(|word| word.to_tietze()).collect())
    }

    /// Whether it holds every one of the words.
    fn holds(&self, py: Python<'_>, words: &Words) -> PyResult<bool> {
        for (place, word) in words.0.words().iter().enumerate() {
            let candidate = self.0.candidate(words.0.with_words([word.clone()])).map_err(raise)?;
            // The words have one alphabet, and so the same doubts.
            if place == 0 {
                warn(py, "", &candidate.warnings)?;
            }
            if !self.0.subgroup().contains(&candidate.word) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The record of `wh subgroup contains`.
    fn contains(&self, py: Python<'_>, word: &Words) -> PyResult<String> {
        let answer = py.detach(|| self.0.contains(word.unwarned(), &Settings::default())).map_err(raise)?;
        warn(py, "", &answer.warnings)?;
        Ok(answer.text)
    }
}
