//! Maps with their notation.

use fg_core::{Automorphism, DEFAULT_MAX_LENGTH, Warning, Word};
use pyo3::prelude::*;
use wh_report::{Settings, homomorphism as report, maps};

use crate::errors::{from_json, raise, refuse};
use crate::interrupt::unless_brief;
use crate::reading::{Group, is_about_unused_generators, warn};
use crate::words::Words;

#[pyclass(frozen, module = "whitehead._native")]
pub struct Map(fg_core::Map);

#[pymethods]
impl Map {
    #[staticmethod]
    fn read(py: Python<'_>, text: &str, group: Group) -> PyResult<Self> {
        let map = group.reader()?.read_map(text).map_err(raise)?;
        warn(py, "", map.warnings().iter().filter(|warning| !is_about_unused_generators(warning)))?;
        Ok(Self(map))
    }

    #[staticmethod]
    fn of_images(images: &Words) -> PyResult<Self> {
        let (count, rank) = (images.0.words().len(), images.0.rank());
        if count != rank {
            return Err(refuse(format!("there are {count} images for {rank} generators")));
        }
        Ok(Self(fg_core::Map::from_images(&images.0)))
    }

    fn images(&self) -> Words {
        Words(self.0.to_problem())
    }

    /// No words, in the map's group.
    fn group(&self) -> Words {
        Words(self.0.to_problem().with_words([]))
    }

    fn text(&self) -> String {
        self.0.to_string()
    }

    /// Raises `ValueError` with the reason, unless this is an automorphism.
    fn check(&self, py: Python<'_>) -> PyResult<()> {
        py.detach(|| self.automorphism().map(drop))
    }

    /// The record of `wh automorphism`.
    fn record(&self, py: Python<'_>, witness: bool) -> PyResult<String> {
        let settings = Settings { witness, ..Settings::default() };
        Ok(py.detach(|| maps::automorphism(&self.0, &settings)).map_err(raise)?.text)
    }

    fn then(&self, py: Python<'_>, next: &Self) -> PyResult<Self> {
        let product = py.detach(|| self.0.clone().then(next.0.clone(), DEFAULT_MAX_LENGTH)).map_err(raise)?;
        let is_new = |warning: &&Warning| !self.0.warnings().contains(warning) && !next.0.warnings().contains(warning);
        warn(py, "", product.warnings().iter().filter(is_new))?;
        Ok(Self(fg_core::Map::from_images(&product.to_problem())))
    }

    fn power(&self, py: Python<'_>, exponent: i64) -> PyResult<Self> {
        py.detach(|| {
            let power = maps::power(self.automorphism()?, exponent, DEFAULT_MAX_LENGTH).map_err(raise)?;
            Ok(Self(fg_core::Map::from_images(&self.0.to_problem().with_words(power.images().to_vec()))))
        })
    }

    fn apply(&self, py: Python<'_>, words: &Words, max_length: usize) -> PyResult<Words> {
        let (map, problem) = py.detach(|| self.0.clone().align(words.unwarned())).map_err(raise)?;
        warn(py, "", problem.warnings())?;
        Ok(Words(problem.with_words(py.detach(|| map.apply(problem.words(), max_length)).map_err(raise)?)))
    }
}

impl Map {
    fn automorphism(&self) -> PyResult<Automorphism> {
        let none = |_| refuse(format!("the map is no automorphism: {}", maps::why_none(&self.0)));
        Automorphism::from_images(self.0.images()).map_err(none)
    }
}

/// The record of `wh homomorphism`.
#[pyfunction]
pub fn homomorphism(py: Python<'_>, text: &str, group: Group, settings: &str) -> PyResult<String> {
    let (reader, settings): (_, Settings) = (group.reader()?, from_json(settings)?);
    let map = py.detach(|| reader.read_map_between(text)).map_err(raise)?;
    warn(py, "", map.images().warnings())?;
    let letters = map.images().words().iter().map(Word::len).sum();
    let answer = unless_brief(py, Some(letters), |stop| report::homomorphism(&map, &Settings { stop, ..settings }))?;
    Ok(answer.map_err(raise)?.text)
}
