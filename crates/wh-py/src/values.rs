//! Python's plain values as settings, and the fields of an answer as Python's plain values.

use fg_core::{Notation, WhiteheadMove};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList};
use serde_json::Value;
use wh_report::{Answer, Field};

use crate::errors::refuse;

/// The settings that a dict gives by name.
pub fn settings<T: serde::de::DeserializeOwned>(dict: &Bound<'_, PyDict>) -> PyResult<T> {
    let entries = dict.iter().map(|(key, value)| Ok((key.extract::<String>()?, plain(&value)?)));
    serde_json::from_value(Value::Object(entries.collect::<PyResult<_>>()?)).map_err(refuse)
}

fn plain(value: &Bound<'_, PyAny>) -> PyResult<Value> {
    #[derive(FromPyObject)]
    enum Plain {
        Flag(bool),
        Number(u64),
        Text(String),
        Pair(u64, u64),
    }
    Ok(match value.extract()? {
        None => Value::Null,
        Some(Plain::Flag(flag)) => flag.into(),
        Some(Plain::Number(number)) => number.into(),
        Some(Plain::Text(text)) => text.into(),
        Some(Plain::Pair(first, second)) => [first, second].into(),
    })
}

/// The answer's record as a dict.
pub fn record<'py>(py: Python<'py>, answer: &dyn Answer) -> PyResult<Bound<'py, PyAny>> {
    // Python's objects take several times the room of the text.
    if !fg_core::internal::has_room(answer.size().saturating_mul(8)) {
        return Err(refuse("there is not enough memory for the answer"));
    }
    object(py, Field::Record(answer.fields()))
}

/// In Tietze notation a letter is an int and a word a list of ints, and otherwise both are strings.
pub fn object<'py>(py: Python<'py>, field: Field<'_>) -> PyResult<Bound<'py, PyAny>> {
    match field {
        Field::Null => Ok(py.None().into_bound(py)),
        Field::Flag(flag) => flag.into_bound_py_any(py),
        Field::Integer(number) => number.into_bound_py_any(py),
        Field::Real(number) => number.into_bound_py_any(py),
        Field::Text(text) => text.into_bound_py_any(py),
        Field::Letter(notation, x) if notation.is_tietze() => notation.number_of(x).into_bound_py_any(py),
        Field::Letter(notation, x) => notation.format_letter(x).into_bound_py_any(py),
        Field::Word(notation, word) if notation.is_tietze() => object(py, Field::letters(notation, word.letters())),
        Field::Word(notation, word) => notation.format_word(word).into_bound_py_any(py),
        Field::Words(notation, words) => object(py, Field::list(words.iter().map(|word| Field::Word(notation, word)))),
        Field::Moves(notation, moves) => object(py, Field::list(moves.iter().map(|m| move_record(notation, m)))),
        Field::List(items) => {
            let list = PyList::empty(py);
            for item in items {
                py.check_signals()?;
                list.append(object(py, item)?)?;
            }
            Ok(list.into_any())
        }
        Field::Record(fields) => {
            let dict = PyDict::new(py);
            for (key, value) in fields {
                dict.set_item(key, object(py, value)?)?;
            }
            Ok(dict.into_any())
        }
    }
}

fn move_record<'a>(notation: &'a Notation, m: &'a WhiteheadMove) -> Field<'a> {
    let (multiplier, set) = (Field::Letter(notation, m.multiplier()), Field::letters(notation, m.set()));
    Field::Record(vec![("multiplier", multiplier), ("set", set), ("power", m.power().into())])
}
