//! The kinds of Python's values that a problem may come as.

use pyo3::prelude::*;

/// How a problem came, and so how its answers go back. It is taken from Python's `Text` or `Objects`.
#[derive(FromPyObject)]
pub enum Kind {
    Plain {
        is_tietze: bool,
        is_list: bool,
    },
    Objects {
        /// Makes an object from a Tietze list, whose numbers are places among the generators.
        word: Py<PyAny>,
        is_list: bool,
    },
}

impl Kind {
    pub fn is_list(&self) -> bool {
        matches!(self, Self::Plain { is_list: true, .. } | Self::Objects { is_list: true, .. })
    }
}
