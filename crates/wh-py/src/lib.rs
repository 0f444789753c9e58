//! The module `whitehead._native`. It reads plain values and letters, and answers in kind. The Python package around it
//! adapts the objects of other systems, and gives the answers their classes.
#![cfg(feature = "python")]

mod batch;
mod census;
mod elements;
mod errors;
mod interrupt;
mod kind;
mod maps;
mod minimize;
mod models;
mod plain;
mod problem;
mod questions;
mod reading;
mod stored;
mod subgroups;
mod values;
mod words;

use std::ffi::OsString;

use pyo3::prelude::*;

/// Runs the `wh` command, and returns its exit code.
#[pyfunction]
fn command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| wh_cli::main(arguments))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::census::{Census, census_total};
    #[pymodule_export]
    use super::command;
    #[pymodule_export]
    use super::elements::{are_conjugate, compare_words, cyclically_reduced, hash_word, root, subword, syllables};
    #[pymodule_export]
    use super::maps::{Map, homomorphism};
    #[pymodule_export]
    use super::minimize::{Way, minimize_many};
    #[pymodule_export]
    use super::models::{Model, classify};
    #[pymodule_export]
    use super::plain::{as_text, places_of_objects};
    #[pymodule_export]
    use super::problem::Words;
    #[pymodule_export]
    use super::questions::{
        Pair, ask, ask_many, canonical, canonical_many, geometric, geometric_many, random_words, shortened, verify,
        written,
    };
    #[pymodule_export]
    use super::reading::Filter;
    #[pymodule_export]
    use super::stored::{must_be_declared, restore, store};
    #[pymodule_export]
    use super::subgroups::Folded;

    #[pymodule_export]
    const DEFAULT_BUDGET: u64 = wh_orbit::Orbits::DEFAULT_BUDGET;
    #[pymodule_export]
    const DEFAULT_MAX_LENGTH: usize = fg_core::DEFAULT_MAX_LENGTH;
    #[pymodule_export]
    const SIMPLIFY_BUDGET: u64 = wh_orbit::SimplifyOptions::DEFAULT_BUDGET;
    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
