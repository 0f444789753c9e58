//! Reads problems as the keyword arguments say, and turns the reader's warnings into Python's.

use fg_core::{Alphabet, Doubt, Note, Reader, Warning, WarningFilter};
use pyo3::Borrowed;
use pyo3::prelude::*;

use crate::errors::{as_keyword, raise};

/// The keyword arguments that say how to read.
pub struct Group {
    generators: Option<Generators>,
    rank: Option<usize>,
    pub max_length: usize,
    notation: String,
}

impl<'py> FromPyObject<'_, 'py> for Group {
    type Error = PyErr;

    fn extract(tuple: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let (generators, rank, max_length, notation) = tuple.extract()?;
        Ok(Self { generators, rank, max_length, notation })
    }
}

#[derive(FromPyObject)]
enum Generators {
    Text(String),
    Names(Vec<String>),
}

impl Group {
    pub fn reader(&self) -> PyResult<Reader> {
        let names = self.generators.as_ref().map(|generators| match generators {
            Generators::Text(text) => text.parse(),
            Generators::Names(names) => Alphabet::new(names),
        });
        let reader = wh_report::reading::reader(&self.notation, names.transpose().map_err(raise)?, self.rank);
        Ok(reader.map_err(raise)?.max_length(self.max_length))
    }

    pub fn is_padded(&self) -> bool {
        self.notation == "padded"
    }
}

/// Lets each kind of warning through once in a batch.
#[pyclass(module = "whitehead._native")]
#[derive(Default)]
pub struct Filter {
    pub warnings: WarningFilter,
    /// The kinds of the notes that have been issued.
    pub noted: Vec<u64>,
}

#[pymethods]
impl Filter {
    #[new]
    fn new() -> Self {
        Self::default()
    }
}

/// Whether the warning is about where the indices start, which matters only for an answer that names all the generators.
pub fn is_about_unused_generators(warning: &Warning) -> bool {
    warning.doubt() == Doubt::FirstIndex
}

/// Issues each warning as a `ReadingWarning`, after `place`.
pub fn warn<'a>(py: Python<'_>, place: &str, warnings: impl IntoIterator<Item = &'a Warning>) -> PyResult<()> {
    for warning in warnings {
        issue(py, format!("{place}{:#}", warning.clone().phrased(as_keyword)))?;
    }
    Ok(())
}

/// Shows the reading of a text that has code or a heading, as a `ReadingWarning`.
pub fn show(py: Python<'_>, note: Option<Note<'_>>) -> PyResult<()> {
    note.filter(Note::is_about_code_or_heading).map_or(Ok(()), |note| issue(py, format!("read as {note}")))
}

pub fn issue(py: Python<'_>, message: String) -> PyResult<()> {
    py.import("whitehead._errors")?.call_method1("warn", (message,)).map(drop)
}
