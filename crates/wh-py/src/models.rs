//! WMIN's models.

use pyo3::prelude::*;
use wh_hybrid::Training;
use wh_report::{Failure, describe};

use crate::errors::refuse;
use crate::interrupt::{Work, run};
use crate::problem::Words;
use crate::values::Speller;

#[pyclass(frozen, module = "whitehead._native")]
pub struct Model(pub wh_hybrid::Model);

#[pymethods]
impl Model {
    #[new]
    pub fn new(json: &str) -> PyResult<Self> {
        wh_hybrid::Model::from_json(json).map(Self).map_err(refuse)
    }

    /// The file of a new model.
    #[staticmethod]
    fn train(py: Python<'_>, rank: usize, alpha: Option<f64>, seed: u64) -> PyResult<String> {
        let training = Training::new(rank).seed(seed);
        let training = if let Some(alpha) = alpha { training.alpha(alpha) } else { training };
        run(py, Work::Threads(0), move |_| Ok(training.fit().map_err(Failure::refused)?.to_json()))
    }

    fn rank(&self) -> usize {
        self.0.rank()
    }
}

/// The record of `wh classify`.
#[pyfunction]
pub fn classify<'py>(py: Python<'py>, words: &Words, model: Option<Py<Model>>) -> PyResult<Bound<'py, PyAny>> {
    let problem = fg_core::Problem::clone(&words.0);
    let guess = move |_| describe::classify(problem, model.as_ref().map(|model| &model.get().0));
    Speller::plain(py).record(&run(py, Work::Threads(0), guess)?)
}
