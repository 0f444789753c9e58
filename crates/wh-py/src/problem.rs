//! A problem as Python holds it. Its methods are in `words`.

use std::sync::Arc;

use fg_core::Problem;
use pyo3::prelude::*;

#[pyclass(frozen, module = "whitehead._native")]
pub struct Words(pub Arc<Problem>);

impl Words {
    pub fn of(problem: Problem) -> Self {
        Self(problem.into())
    }
}
