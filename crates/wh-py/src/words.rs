//! Words with their notation, which is what every Python input becomes.

use std::sync::Arc;

use fg_core::internal::has_room;
use fg_core::{Alphabet, Automorphism, CyclicWord, DEFAULT_MAX_LENGTH, Doubt, Letter, Problem, Word};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use wh_report::parts::{self, Role, is_about_matching};
use wh_report::{Answer, Failure, Field, Format};

use crate::errors::{raise, refuse};
use crate::interrupt::{Work, run};
use crate::reading::{Group, is_about_unused_generators, show, warn};
use crate::values::object;

#[pyclass(frozen, module = "whitehead._native")]
pub struct Words(pub Arc<Problem>);

pub fn names(alphabet: &Alphabet) -> Vec<String> {
    (0..alphabet.rank()).map(|generator| alphabet.name(generator).into()).collect()
}

/// These words as Tietze lists, in the group of this rank.
fn numbered(rank: usize, words: Vec<Word>) -> PyResult<Words> {
    in_group_of(&wh_report::reading::tietze_group(rank).map_err(raise)?, words)
}

fn in_group_of(problem: &Problem, words: Vec<Word>) -> PyResult<Words> {
    if words.iter().any(|word| word.rank() > problem.rank()) {
        return Err(refuse(format!("a word has a generator beyond the rank, which is {}", problem.rank())));
    }
    Ok(Words::of(problem.with_words(words)))
}

fn from_tietze(lists: Vec<Vec<i64>>) -> PyResult<Vec<Word>> {
    lists.into_iter().map(|list| Word::from_tietze(list).map_err(refuse)).collect()
}

/// Refuses a word of this many letters, or of more than can be counted, unless it is within the limit and the memory.
fn check_length(letters: Option<usize>) -> Result<(), Failure> {
    match letters {
        Some(letters @ ..=DEFAULT_MAX_LENGTH) if has_room(4 * letters) => Ok(()),
        Some(..=DEFAULT_MAX_LENGTH) => Err(Failure::refused("there is not enough memory for the word")),
        _ => Err(Failure::refused(format!("the word needs more than the limit of {DEFAULT_MAX_LENGTH} letters"))),
    }
}

impl Words {
    pub fn of(problem: Problem) -> Self {
        Self(problem.into())
    }

    /// Runs a job that passes over the words.
    pub fn work<T: Send + 'static>(
        &self,
        py: Python<'_>,
        job: impl FnOnce(&Problem) -> Result<T, Failure> + Send + 'static,
    ) -> PyResult<T> {
        let problem = self.0.clone();
        run(py, Work::Letters(self.length()), move |_| job(&problem))
    }

    /// The problem without the warnings of its reading, which have been issued already.
    pub fn unwarned(&self) -> Problem {
        self.0.with_words(self.0.words().to_vec())
    }
}

#[pymethods]
impl Words {
    /// Reads a text, and keeps the warnings for `warn`. The words `beside` are another part of the question.
    #[staticmethod]
    #[pyo3(signature = (text, group, is_subgroup, beside=None))]
    fn read(
        py: Python<'_>,
        text: PyBackedStr,
        group: Group,
        is_subgroup: bool,
        beside: Option<&Self>,
    ) -> PyResult<Self> {
        let (reader, role) = (group.reader()?, if is_subgroup { Role::Subgroup } else { Role::Words });
        let reader = beside.map_or(reader.clone(), |first| parts::beside(&reader, &first.0));
        run(py, Work::Letters(text.len()), move |_| Ok(Self::of(role.read(&reader, text.as_bytes())?)))
    }

    /// Two texts whose orbits are to be compared, in one group. Their warnings are issued.
    #[staticmethod]
    fn read_pair(py: Python<'_>, first: PyBackedStr, second: PyBackedStr, group: Group) -> PyResult<(Self, Self)> {
        let reader = group.reader()?;
        let (first, second) = run(py, Work::Letters(first.len() + second.len()), move |_| {
            parts::pair(&reader, Role::Words, [first.as_bytes(), second.as_bytes()])
                .map_err(|fault| fault.error)
                .and_then(|(first, second)| first.align(second))
                .map_err(Failure::from)
        })?;
        show(py, first.note()).and(show(py, second.note()))?;
        warn(py, "", first.warnings().iter().chain(second.warnings()).filter(|warning| !is_about_matching(warning)))?;
        Ok((Self::of(first), Self::of(second)))
    }

    #[staticmethod]
    fn of_numbers(rank: usize, lists: Vec<Vec<i64>>) -> PyResult<Self> {
        numbered(rank, from_tietze(lists)?)
    }

    /// Issues the warnings about the generators that do not occur, or else all the others.
    fn warn(&self, py: Python<'_>, about_unused: bool) -> PyResult<()> {
        show(py, self.0.note().filter(|_| !about_unused))?;
        warn(py, "", self.0.warnings().iter().filter(|warning| is_about_unused_generators(warning) == about_unused))
    }

    fn text(&self, py: Python<'_>) -> PyResult<String> {
        self.work(py, |problem| problem.written(Format::Text))
    }

    fn parts(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        self.work(py, |problem| Ok(problem.words().iter().map(|word| problem.notation().format_word(word)).collect()))
    }

    /// The words as a record has them: lists in Tietze notation, and otherwise strings.
    fn values<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        object(py, Field::Words(self.0.notation(), self.0.words()))
    }

    pub fn names(&self) -> Vec<String> {
        names(self.0.notation().alphabet())
    }

    fn is_tietze(&self) -> bool {
        self.0.notation().is_tietze()
    }

    pub fn count(&self) -> usize {
        self.0.words().len()
    }

    pub fn length(&self) -> usize {
        self.0.words().iter().map(Word::len).sum()
    }

    /// Tietze lists, by the order of `names`.
    fn numbers(&self, py: Python<'_>) -> PyResult<Vec<Vec<i64>>> {
        self.work(py, |problem| Ok(problem.words().iter().map(Word::to_tietze).collect()))
    }

    /// Each of the words by itself.
    fn each(&self) -> Vec<Self> {
        self.0.words().iter().map(|word| Self::of(self.0.with_words([word.clone()]))).collect()
    }

    fn with_numbers(&self, lists: Vec<Vec<i64>>) -> PyResult<Self> {
        in_group_of(&self.0, from_tietze(lists)?)
    }

    fn numbered(&self) -> PyResult<Self> {
        numbered(self.0.rank(), self.0.words().to_vec())
    }

    /// The same words with these names for the generators, in order.
    fn named(&self, names: Vec<String>) -> PyResult<Self> {
        Ok(Self::of(Problem::new(Alphabet::new(names).map_err(raise)?, self.0.words().to_vec()).map_err(raise)?))
    }

    /// The words in another notation. A doubt about their new numbers is issued.
    fn convert(&self, py: Python<'_>, notation: &str) -> PyResult<Self> {
        let (problem, to) = (self.unwarned(), notation.parse().map_err(refuse)?);
        let converted = run(py, Work::Letters(self.length()), move |_| wh_report::describe::convert(problem, to))?;
        warn(py, "", converted.warnings())?;
        Ok(Self::of(converted))
    }

    fn has_declared_generators(&self) -> bool {
        self.0.has_declared_generators()
    }

    /// The same words, whose generators count as merely found in them.
    fn undeclared(&self) -> Self {
        Self::of(self.unwarned().in_open_group(false))
    }

    /// The two in one group. The doubts about that are issued, unless the answer is the same `up_to_renaming`.
    fn align(&self, py: Python<'_>, other: &Self, up_to_renaming: bool) -> PyResult<(Self, Self)> {
        let (ours, theirs) = (self.unwarned(), other.unwarned());
        let (ours, theirs) = run(py, Work::Letters(self.length() + other.length()), move |_| Ok(ours.align(theirs)?))?;
        warn(py, "", theirs.warnings().iter().filter(|warning| !up_to_renaming || !is_about_matching(warning)))?;
        Ok((Self::of(ours), Self::of(theirs)))
    }

    /// All their words as one tuple, in the group that has all their generators.
    #[staticmethod]
    fn joined(py: Python<'_>, first: &Self, others: Vec<PyRef<'_, Self>>) -> PyResult<Self> {
        let (mut group, mut words) = (first.0.with_words([]).in_open_group(true), first.0.words().to_vec());
        for other in &others {
            let generators = Automorphism::identity(group.rank()).images().to_vec();
            let (ours, theirs) =
                group.with_words(generators).align(other.unwarned().in_open_group(true)).map_err(raise)?;
            // A product is how words in different generators usually meet.
            warn(py, "", theirs.warnings().iter().filter(|warning| warning.doubt() != Doubt::Unrelated))?;
            if ours.notation().alphabet() != group.notation().alphabet() {
                let letters: Vec<Letter> = ours.words().iter().flat_map(Word::letters).collect();
                words.iter_mut().for_each(|word| *word = word.relabelled(&letters));
            }
            words.extend_from_slice(theirs.words());
            group = ours;
        }
        in_group_of(&group, words)
    }

    /// The product of all the words, to this power.
    fn power(&self, py: Python<'_>, exponent: i64) -> PyResult<Self> {
        let (problem, letters) = (self.0.clone(), self.length());
        let repeats = usize::try_from(exponent.unsigned_abs()).unwrap_or(usize::MAX);
        run(py, Work::Letters(letters.saturating_mul(repeats.max(1))), move |_| {
            check_length(Some(letters))?;
            let product = problem.words().iter().fold(Word::default(), |product, word| product * word);
            let core = CyclicWord::from(product.clone()).len();
            check_length(core.checked_mul(repeats).and_then(|power| power.checked_add(product.len() - core)))?;
            Ok(Self::of(problem.with_words([product.pow(exponent)])))
        })
    }
}
