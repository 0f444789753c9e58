//! Problems that are Python's plain values: strings, Tietze lists, and lists of those.

use fg_core::{ParseError, Problem, Reader};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::{PyInt, PyList, PyString, PyTuple};
use pyo3::{Borrowed, IntoPyObjectExt};
use wh_report::parts::Role;

use crate::kind::Kind;

/// A plain value, which can be read without the GIL.
pub enum Plain {
    Text(PyBackedStr),
    Strings(Vec<PyBackedStr>),
    Numbers(Vec<i64>),
    Lists(Vec<Vec<i64>>),
}

/// The items of a list or a tuple. A subclass may be another system's word, and has none.
fn items_of<'py>(value: &Bound<'py, PyAny>) -> Option<Vec<Bound<'py, PyAny>>> {
    match value.cast_exact::<PyList>() {
        Ok(list) => Some(list.iter().collect()),
        Err(_) => value.cast_exact::<PyTuple>().ok().map(|tuple| tuple.iter().collect()),
    }
}

fn numbers_of(items: &[Bound<'_, PyAny>]) -> Option<Vec<i64>> {
    items.iter().map(|item| item.cast::<PyInt>().ok()?.extract().ok()).collect()
}

impl Plain {
    /// The value, if it is plain.
    pub fn of(value: &Bound<'_, PyAny>) -> Option<Self> {
        if value.is_instance_of::<PyString>() {
            return value.extract().ok().map(Self::Text);
        }
        let items = items_of(value)?;
        match items.first() {
            Some(first) if first.is_instance_of::<PyString>() => {
                items.iter().map(|item| item.extract().ok()).collect::<Option<_>>().map(Self::Strings)
            }
            Some(first) if !first.is_instance_of::<PyInt>() => {
                items.iter().map(|item| numbers_of(&items_of(item)?)).collect::<Option<_>>().map(Self::Lists)
            }
            _ => numbers_of(&items).map(Self::Numbers),
        }
    }

    /// About how many letters there are to read.
    pub fn size(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Strings(words) => words.iter().map(|word| word.len()).sum(),
            Self::Numbers(numbers) => numbers.len(),
            Self::Lists(lists) => lists.iter().map(Vec::len).sum(),
        }
    }

    pub fn read(&self, reader: &Reader, role: Role) -> Result<Problem, ParseError> {
        match self {
            // SnapPy writes the identity as the empty string.
            Self::Text(text) => role.read(reader, if text.is_empty() { b"1" } else { text.as_bytes() }),
            Self::Strings(words) => reader.read_words(words),
            Self::Numbers(numbers) => reader.read_tietze(numbers),
            Self::Lists(lists) => reader.read_tietze_lists(lists),
        }
    }

    /// The kind of the answers. A flat list that `is_padded` holds several words.
    pub fn kind(&self, is_padded: bool) -> Kind {
        let (is_tietze, is_list) = match self {
            Self::Text(_) => (false, false),
            Self::Strings(_) => (false, true),
            Self::Numbers(_) => (true, is_padded),
            Self::Lists(_) => (true, true),
        };
        Kind::Plain { is_tietze, is_list }
    }

    /// The value as one that nobody can change, for a result to keep.
    pub fn frozen<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        match self {
            Self::Text(text) => text.into_bound_py_any(py),
            Self::Strings(words) => PyTuple::new(py, words)?.into_bound_py_any(py),
            Self::Numbers(numbers) => PyTuple::new(py, numbers)?.into_bound_py_any(py),
            Self::Lists(lists) => {
                let tuples: PyResult<Vec<_>> = lists.iter().map(|numbers| PyTuple::new(py, numbers)).collect();
                PyTuple::new(py, tuples?)?.into_bound_py_any(py)
            }
        }
    }
}

impl<'py> FromPyObject<'_, 'py> for Plain {
    type Error = PyErr;

    fn extract(value: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        Self::of(&value).ok_or_else(|| PyTypeError::new_err("this is no plain value"))
    }
}

/// A plain value as the fields of Python's `Text`: its frozen copy, and whether it is Tietze numbers and a list of words.
///
/// Python has checked the types of the items, so what is not plain has a number or a character that cannot be had.
#[pyfunction]
pub fn as_text<'py>(value: &Bound<'py, PyAny>, is_padded: bool) -> PyResult<(Bound<'py, PyAny>, bool, bool)> {
    let reason = "a generator number is too large, or a string is not valid text";
    let plain = Plain::of(value).ok_or_else(|| PyValueError::new_err(reason))?;
    let kind = plain.kind(is_padded);
    Ok((plain.frozen(value.py())?, matches!(kind, Kind::Plain { is_tietze: true, .. }), kind.is_list()))
}

/// The places of the values that are not plain.
#[pyfunction]
pub fn places_of_objects(values: Vec<Bound<'_, PyAny>>) -> Vec<usize> {
    (0..values.len()).filter(|&place| Plain::of(&values[place]).is_none()).collect()
}
