//! Reads the page's fields as its options say.

use fg_core::{Alphabet, Joined, Map, MapBetween, ParseError, Problem, Reader};
use serde::Deserialize;
use wh_report::parts::{self, Role};
use wh_report::{Bounds, reading};

use crate::brackets;
use crate::reply::Remark;

/// The most letters in a problem, a result or a product graph. It keeps the memory within a few hundred megabytes.
pub const MAX_LENGTH: usize = 2_000_000;

/// One text or two, and how to read them.
#[derive(Clone, PartialEq, Deserialize)]
pub struct Input {
    texts: Vec<String>,
    notation: String,
    generators: Option<String>,
    rank: Option<usize>,
    #[serde(default)]
    is_subgroup: bool,
    #[serde(default)]
    is_relators: bool,
    budget: u64,
}

impl Input {
    pub fn bounds(&self) -> Bounds {
        Bounds { budget: self.budget, max_length: MAX_LENGTH, ..Bounds::default() }
    }

    fn reader(&self) -> Result<Reader, Remark> {
        let generators = self.generators.as_deref().map(str::parse).transpose()?;
        Ok(reading::reader(&self.notation, generators, self.rank)?.max_length(MAX_LENGTH))
    }

    fn role(&self) -> Role {
        match (self.is_subgroup, self.is_relators) {
            (true, _) => Role::Subgroup,
            (_, true) => Role::Relators,
            _ => Role::Words,
        }
    }

    pub fn is_pair(&self) -> bool {
        self.texts.len() > 1
    }

    /// The first text.
    pub fn read(&self) -> Result<Problem, Remark> {
        self.role().read(&self.reader()?, self.text(0)?.as_bytes()).map_err(|error| self.remark(0, error))
    }

    /// The two texts, in one group.
    pub fn read_pair(&self) -> Result<Joined, Remark> {
        let pair = parts::pair(&self.reader()?, self.role(), [self.text(0)?.as_bytes(), self.text(1)?.as_bytes()]);
        let (first, second) = pair.map_err(|fault| self.remark(fault.part, fault.error))?;
        first.join(second).map_err(|error| self.remark(1, error))
    }

    /// The first text as a subgroup.
    pub fn read_subgroup(&self) -> Result<Problem, Remark> {
        self.reader()?.read_subgroup(self.text(0)?).map_err(|error| self.remark(0, error))
    }

    /// The first text as a map of a group to itself.
    pub fn read_map(&self) -> Result<Map, Remark> {
        self.reader()?.read_map(self.text(0)?).map_err(|error| Remark::of_error(0, error))
    }

    /// The first text as a map between two groups.
    pub fn read_map_between(&self) -> Result<MapBetween, Remark> {
        self.reader()?.read_map_between(self.text(0)?).map_err(|error| Remark::of_error(0, error))
    }

    /// The second text, which may use the names of the first.
    pub fn read_second_beside(&self, first: &Problem) -> Result<Problem, Remark> {
        parts::beside(&self.reader()?, first).read(self.text(1)?).map_err(|error| self.remark(1, error))
    }

    /// The second text, in the first group of a map. The options' generators and rank are those of its second group.
    pub fn read_second_in(&self, generators: &Alphabet) -> Result<Problem, Remark> {
        let reader = reading::reader(&self.notation, Some(generators.clone()), None)?.max_length(MAX_LENGTH);
        reader.read(self.text(1)?).map_err(|error| self.remark(1, error))
    }

    fn text(&self, field: usize) -> Result<&str, Remark> {
        self.texts.get(field).map(String::as_str).ok_or_else(|| Remark::new("a text is missing"))
    }

    /// An error in the words of a field, with the two readings if it is about brackets that have two.
    fn remark(&self, field: usize, error: ParseError) -> Remark {
        let can_be_read = |text: &str| self.reader().is_ok_and(|reader| reader.read(text).is_ok());
        let readings = brackets::readings(&self.texts[field], &error, can_be_read);
        Remark::of_error(field, error).offering(readings)
    }
}
