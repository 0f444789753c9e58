//! Words as pickles hold them.

use fg_core::{Alphabet, Letter, Reader, Word};
use pyo3::prelude::*;

use crate::errors::{raise, refuse};
use crate::problem::Words;

const VERSION: u32 = 2;

/// The format's version, the generators' names, the Tietze lists, a word that shows how to write them, and whether the
/// names were declared. Version 1 lacks the last.
type Stored = (u32, Vec<String>, Vec<Vec<i64>>, String, bool);

#[pyfunction]
pub fn store(py: Python<'_>, words: &Words) -> PyResult<Stored> {
    // The word a⁻²b shows an inverse, a power and a product.
    let [a, b] = [0, 1].map(Letter::of_generator);
    let sample: Word = [a.inverse(), a.inverse(), b].into_iter().filter(|x| x.generator() < words.0.rank()).collect();
    let sample = words.0.notation().format_word(&sample);
    Ok((VERSION, words.names(), words.numbers(py)?, sample, words.0.has_declared_generators()))
}

#[pyfunction]
#[pyo3(signature = (version, names, lists, sample, is_declared=None))]
pub fn restore(
    version: u32,
    names: Vec<String>,
    lists: Vec<Vec<i64>>,
    sample: &str,
    is_declared: Option<bool>,
) -> PyResult<Words> {
    if !(1..=VERSION).contains(&version) {
        return Err(refuse(format!("the pickle has version {version}, which this release cannot read")));
    }
    let is_declared = is_declared.unwrap_or_else(|| must_be_declared(names.clone()));
    let group = Alphabet::new(names).and_then(|names| Reader::new().generators(names).read(sample)).map_err(raise)?;
    let words = Words::of(group).with_numbers(lists)?;
    Ok(if is_declared { words } else { words.undeclared() })
}

/// Whether reading the names would not find just them, in their order.
#[pyfunction]
pub fn must_be_declared(names: Vec<String>) -> bool {
    !names.is_empty() && Reader::new().read(names.join("*")).map(|found| Words::of(found).names()).ok() != Some(names)
}
