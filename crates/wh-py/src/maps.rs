//! Maps with their notation.

use std::sync::Arc;

use fg_core::{Alphabet, Automorphism, DEFAULT_MAX_LENGTH, MapBetween, Warning, Word};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use wh_report::{Bounds, Failure, Field, maps};

use crate::errors::{raise, refuse};
use crate::interrupt::{Work, run};
use crate::kind::Kind;
use crate::problem::Words;
use crate::reading::{Group, is_about_unused_generators, show, warn};
use crate::values::{Given, Speller};

#[pyclass(frozen, module = "whitehead._native")]
pub struct Map(Arc<fg_core::Map>);

#[pymethods]
impl Map {
    #[staticmethod]
    fn read(py: Python<'_>, text: PyBackedStr, group: Group) -> PyResult<Self> {
        let reader = group.reader()?;
        let map = run(py, Work::Letters(text.len()), move |_| Ok(reader.read_map(&text)?))?;
        show(py, map.note())?;
        warn(py, "", map.warnings().iter().filter(|warning| !is_about_unused_generators(warning)))?;
        Ok(Self(map.into()))
    }

    #[staticmethod]
    fn of_images(py: Python<'_>, images: &Words) -> PyResult<Self> {
        let (count, rank) = (images.0.words().len(), images.0.rank());
        if count != rank {
            return Err(refuse(format!("there are {count} images for {rank} generators")));
        }
        images.work(py, |images| Ok(Self(fg_core::Map::from_images(images).into())))
    }

    /// The map that sends the first half of the words to the second.
    #[staticmethod]
    fn of_pairs(pairs: &Words) -> PyResult<Self> {
        Ok(Self(fg_core::Map::from_pairs(pairs.unwarned()).map_err(raise)?.into()))
    }

    fn images(&self, py: Python<'_>) -> PyResult<Words> {
        self.work(py, self.length(), |map| Ok(Words::of(map.to_problem())))
    }

    /// No words, in the map's group.
    fn group(&self) -> Words {
        Words::of(self.0.pairs().with_words([]))
    }

    fn text(&self, py: Python<'_>) -> PyResult<String> {
        self.work(py, self.length(), |map| Ok(map.to_string()))
    }

    /// Raises `ValueError` with the reason, unless this is an automorphism.
    fn check(&self, py: Python<'_>) -> PyResult<()> {
        let tested = self.work(py, self.length(), |map| maps::automorphism(map, 1, false, DEFAULT_MAX_LENGTH))?;
        tested.verdict.map(drop).map_err(|reason| refuse(format!("the map is no automorphism: {reason}")))
    }

    /// The record of `wh automorphism`, in the kind of the images that are `given`.
    fn record<'py>(&self, py: Python<'py>, given: Given, witness: bool) -> PyResult<Bound<'py, PyAny>> {
        let tested =
            self.work(py, self.length(), move |map| maps::automorphism(map, 1, witness, DEFAULT_MAX_LENGTH))?;
        given.speller(py).record(&tested)
    }

    fn then(&self, py: Python<'_>, next: &Self) -> PyResult<Self> {
        let second = next.0.clone();
        let (product, warnings) = self.work(py, self.length().saturating_mul(next.length()), move |first| {
            let product = first.clone().then(Arc::unwrap_or_clone(second), DEFAULT_MAX_LENGTH)?;
            Ok((fg_core::Map::from_images(&product.to_problem()), product.warnings().to_vec()))
        })?;
        let is_new = |warning: &&Warning| !self.0.warnings().contains(warning) && !next.0.warnings().contains(warning);
        warn(py, "", warnings.iter().filter(is_new))?;
        Ok(Self(product.into()))
    }

    /// A power of the map, which has been checked to be an automorphism.
    fn power(&self, py: Python<'_>, exponent: i64) -> PyResult<Self> {
        // An inverse may be exponentially longer than the map.
        let letters = if exponent < 0 { 2usize.saturating_pow(self.length().min(64) as u32) } else { self.length() };
        self.work(py, letters.saturating_pow(exponent.unsigned_abs().min(64) as u32), move |map| {
            let power =
                wh_hybrid::internal::power(Automorphism::from_basis(map.images()), exponent, DEFAULT_MAX_LENGTH)?;
            Ok(Self(fg_core::Map::from_images(&map.pairs().with_words(power.images().to_vec())).into()))
        })
    }

    fn apply(&self, py: Python<'_>, words: &Words, max_length: usize) -> PyResult<Words> {
        let (letters, problem) = (self.length().saturating_mul(1 + words.length()), words.unwarned());
        let images = self.work(py, letters, move |map| maps::apply(map, problem, max_length))?;
        warn(py, "", images.warnings())?;
        Ok(Words::of(images.warned_as(&self.group().0)))
    }
}

impl Map {
    fn length(&self) -> usize {
        self.0.pairs().words().iter().map(Word::len).sum()
    }

    /// Runs a job on the map that reads or writes up to this many letters.
    fn work<T: Send + 'static>(
        &self,
        py: Python<'_>,
        letters: usize,
        job: impl FnOnce(&fg_core::Map) -> Result<T, Failure> + Send + 'static,
    ) -> PyResult<T> {
        let map = self.0.clone();
        run(py, Work::Letters(letters), move |_| job(&map))
    }
}

/// A map between two groups, as a text or as the names of its first group and their images.
#[derive(FromPyObject)]
pub enum Between {
    Text(PyBackedStr),
    Images(Vec<String>, Py<Words>),
}

/// The record of `wh homomorphism`. The words of the first group are of the kind of `domain`, if that is given.
#[pyfunction]
pub fn homomorphism(
    py: Python<'_>,
    map: Between,
    group: Group,
    inverse: bool,
    domain: Option<Kind>,
) -> PyResult<Bound<'_, PyAny>> {
    let (reader, max_length) = (group.reader()?, group.max_length);
    let map = match map {
        Between::Text(text) => run(py, Work::Letters(text.len()), move |_| Ok(reader.read_map_between(&text)?))?,
        Between::Images(names, images) => {
            Alphabet::new(names).and_then(|names| MapBetween::new(names, images.get().unwarned())).map_err(raise)?
        }
    };
    show(py, map.note())?;
    warn(py, "", map.images().warnings())?;
    let (first_group, second_group) = (map.domain().clone().problem_of(Vec::new()), map.images().notation().clone());
    let test = move |stop| maps::homomorphism(&map, inverse, &Bounds { max_length, stop, ..Bounds::default() });
    let speller = Speller { kind: domain.as_ref(), group: Some(&first_group), ..Speller::plain(py) };
    let record = speller.record(&run(py, Work::Threads(1), test)?)?;
    record.set_item("generators", Speller::plain(py).value(Field::Generators(&second_group))?)?;
    Ok(record)
}
