//! Python's plain values as settings, and the fields of an answer as Python's values, of the kind that the problem was.

use std::sync::Arc;

use fg_core::internal::{attempt, take};
use fg_core::{Letter, Notation, Problem, Word};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList};
use serde_json::Value;
use wh_report::{Answer, Field};

use crate::errors::refuse;
use crate::kind::Kind;
use crate::problem::Words;

/// About what Python takes for an item of a list.
const BYTES_PER_ITEM: usize = 48;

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

/// Python's `Given`: a problem that has been read, and its kind.
#[derive(FromPyObject)]
pub struct Given {
    pub words: Py<Words>,
    pub kind: Kind,
}

impl Given {
    pub fn problem(&self) -> &Arc<Problem> {
        &self.words.get().0
    }

    pub fn speller<'a, 'py>(&'a self, py: Python<'py>) -> Speller<'a, 'py> {
        Speller { py, kind: Some(&self.kind), group: Some(self.problem()), native_keys: &[] }
    }
}

/// Turns the fields of an answer into Python's values.
#[derive(Clone, Copy)]
pub struct Speller<'a, 'py> {
    pub py: Python<'py>,
    /// Without a kind, a word is a list of ints in Tietze notation, and otherwise a string.
    pub kind: Option<&'a Kind>,
    /// The group that objects are in. Words in other generators have no kind.
    pub group: Option<&'a Problem>,
    /// The lists of words under these keys become [`Words`] of that group.
    pub native_keys: &'a [String],
}

impl<'py> Speller<'_, 'py> {
    /// The speller for a problem that was no objects.
    pub fn plain(py: Python<'py>) -> Self {
        Self { py, kind: None, group: None, native_keys: &[] }
    }

    /// The answer's record as a dict.
    pub fn record(self, answer: &dyn Answer) -> PyResult<Bound<'py, PyAny>> {
        attempt(|| self.value(Field::Record(answer.fields()))).map_err(refuse)?
    }

    /// The words as the problem came: as one string or word, or as a list.
    pub fn problem(self, notation: &Notation, words: &[Word]) -> PyResult<Bound<'py, PyAny>> {
        match (self.kind, words) {
            (None | Some(Kind::Plain { is_tietze: false, is_list: false }), _) => {
                notation.format(words).into_bound_py_any(self.py)
            }
            (Some(Kind::Plain { is_tietze: false, .. }), _) => {
                // SnapPy and Regina take the empty string for the identity, and not `1`.
                let spelled = |word: &Word| Some(notation.format_word(word)).filter(|text| text != "1");
                PyList::new(self.py, words.iter().map(|word| spelled(word).unwrap_or_default()))?
                    .into_bound_py_any(self.py)
            }
            (Some(kind), [word]) if !kind.is_list() => self.word(notation, word),
            _ => self.value(Field::Words(notation, words)),
        }
    }

    pub fn value(self, field: Field<'_>) -> PyResult<Bound<'py, PyAny>> {
        let py = self.py;
        match field {
            Field::Null => Ok(py.None().into_bound(py)),
            Field::Flag(flag) => flag.into_bound_py_any(py),
            Field::Integer(number) => number.into_bound_py_any(py),
            Field::Real(number) => number.into_bound_py_any(py),
            Field::Text(text) => text.into_bound_py_any(py),
            Field::Letter(notation, x) => self.letter(notation, x),
            Field::Word(notation, word) => self.word(notation, word),
            Field::Generators(notation) => self
                .list((0..notation.alphabet().rank()).map(|place| self.letter(notation, Letter::of_generator(place)))),
            Field::NewWord(notation, word) => self.word(notation, &word),
            Field::CyclicWords(notation, words) => self.list(words.iter().map(|word| self.word(notation, word))),
            Field::Words(notation, words) => self.list(words.iter().map(|word| self.word(notation, word))),
            Field::List(items) => self.list(items.map(|item| self.value(item))),
            Field::Record(fields) => {
                let dict = PyDict::new(py);
                for (key, field) in fields {
                    let is_native = self.native_keys.iter().any(|native| native == key);
                    dict.set_item(key, if is_native { self.native(field)? } else { self.value(field)? })?;
                }
                Ok(dict.into_any())
            }
        }
    }

    fn native(self, field: Field<'_>) -> PyResult<Bound<'py, PyAny>> {
        match (field, self.group) {
            (Field::Words(_, words), Some(group)) => {
                Words::of(group.with_words(words.to_vec())).into_bound_py_any(self.py)
            }
            (Field::List(items), _) => self.list(items.map(|item| self.native(item))),
            (other, _) => self.value(other),
        }
    }

    fn list(self, items: impl Iterator<Item = PyResult<Bound<'py, PyAny>>>) -> PyResult<Bound<'py, PyAny>> {
        let list = PyList::empty(self.py);
        for item in items {
            self.py.check_signals()?;
            take(BYTES_PER_ITEM);
            list.append(item?)?;
        }
        Ok(list.into_any())
    }

    fn letter(self, notation: &Notation, x: Letter) -> PyResult<Bound<'py, PyAny>> {
        if self.maker_of_objects(notation).is_some() {
            self.word(notation, &x.into())
        } else if self.wants_numbers(notation) {
            notation.number_of(x).into_bound_py_any(self.py)
        } else {
            notation.format_letter(x).into_bound_py_any(self.py)
        }
    }

    fn word(self, notation: &Notation, word: &Word) -> PyResult<Bound<'py, PyAny>> {
        if let Some(make) = self.maker_of_objects(notation) {
            take(word.len() * BYTES_PER_ITEM);
            make.bind(self.py).call1((word.to_tietze(),))
        } else if self.wants_numbers(notation) {
            self.list(word.letters().map(|x| notation.number_of(x).into_bound_py_any(self.py)))
        } else {
            notation.format_word(word).into_bound_py_any(self.py)
        }
    }

    fn maker_of_objects(&self, notation: &Notation) -> Option<&Py<PyAny>> {
        let Some(Kind::Objects { word, .. }) = self.kind else { return None };
        self.group.is_none_or(|group| group.notation().alphabet() == notation.alphabet()).then_some(word)
    }

    /// Tietze lists that came in a string go back as strings.
    fn wants_numbers(self, notation: &Notation) -> bool {
        match self.kind {
            Some(&Kind::Plain { is_tietze, .. }) => is_tietze,
            _ => notation.is_tietze(),
        }
    }
}
