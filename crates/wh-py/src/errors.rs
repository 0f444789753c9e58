//! Failures as Python's exceptions, whose messages name keyword arguments.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use wh_report::Failure;

pyo3::import_exception!(whitehead, Undecided);

pub fn refuse(reason: impl std::fmt::Display) -> PyErr {
    PyValueError::new_err(reason.to_string())
}

pub fn raise(failure: impl Into<Failure>) -> PyErr {
    match failure.into() {
        Failure::Parse(error) => refuse(format!("{:#}", error.phrased(as_keyword))),
        Failure::Refused(reason) | Failure::TooLarge(reason) => refuse(reason),
        Failure::LongImages(error) => refuse(format!("{error}: the moves are the short form")),
        Failure::LongRelators(reason) => {
            refuse(format!("{reason}: to stop before they grow, use multiply=True or within="))
        }
        Failure::NoCertificate => refuse(wh_report::NO_FORMAT),
        Failure::Undecided { reason, bounds: None } => Undecided::new_err(reason),
        Failure::Undecided { reason, bounds: Some(bounds) } => Python::attach(|py| {
            let error = Undecided::new_err(reason);
            error.value(py).setattr("bounds", bounds.into_inner()).err().unwrap_or(error)
        }),
    }
}

pub fn as_keyword(setting: &str, value: &str) -> String {
    if value.is_empty() || value.parse::<u64>().is_ok() {
        format!("{setting}={value}")
    } else {
        format!("{setting}={value:?}")
    }
}
