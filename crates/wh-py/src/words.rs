//! Words with their notation, which is what every Python input becomes.

use fg_core::{Alphabet, Automorphism, CyclicWord, DEFAULT_MAX_LENGTH, Doubt, Letter, Notation, Problem, Reader, Word};
use pyo3::prelude::*;
use wh_report::parts::{self, Role, is_about_matching};

use crate::errors::{raise, refuse};
use crate::reading::{Group, is_about_unused_generators, warn};

#[pyclass(frozen, module = "whitehead._native")]
pub struct Words(pub Problem);

pub fn spell(notation: &Notation, words: &[impl AsRef<Word>]) -> Vec<String> {
    words.iter().map(|word| notation.format_word(word.as_ref())).collect()
}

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
    Ok(Words(problem.with_words(words)))
}

fn from_tietze(lists: Vec<Vec<i64>>) -> PyResult<Vec<Word>> {
    lists.into_iter().map(|list| Word::from_tietze(list).map_err(refuse)).collect()
}

fn check_length(letters: Option<usize>) -> PyResult<()> {
    match letters {
        Some(..=DEFAULT_MAX_LENGTH) => Ok(()),
        _ => Err(refuse(format!("the word needs more than the limit of {DEFAULT_MAX_LENGTH} letters"))),
    }
}

impl Words {
    /// The problem without the warnings of its reading, which have been issued already.
    pub fn unwarned(&self) -> Problem {
        self.0.with_words(self.0.words().to_vec())
    }
}

#[pymethods]
impl Words {
    /// Reads without the GIL, and keeps the warnings for `warn`. The words `beside` are another part of the question.
    #[staticmethod]
    #[pyo3(signature = (text, group, is_subgroup, beside=None))]
    fn read(py: Python<'_>, text: &str, group: Group, is_subgroup: bool, beside: Option<&Self>) -> PyResult<Self> {
        let (reader, role) = (group.reader()?, if is_subgroup { Role::Subgroup } else { Role::Words });
        let reader = beside.map_or(reader.clone(), |first| parts::beside(&reader, &first.0));
        py.detach(|| role.read(&reader, text.as_bytes())).map(Self).map_err(raise)
    }

    /// Two texts whose orbits are to be compared, in one group. Their warnings are issued.
    #[staticmethod]
    fn read_pair(py: Python<'_>, first: &str, second: &str, group: Group) -> PyResult<(Self, Self)> {
        let reader = group.reader()?;
        let pair = py.detach(|| parts::pair(&reader, Role::Words, [first.as_bytes(), second.as_bytes()]));
        let (first, second) = pair.map_err(|fault| raise(fault.error))?;
        warn(py, "", first.warnings().iter().chain(second.warnings()).filter(|warning| !is_about_matching(warning)))?;
        Ok((Self(first), Self(second)))
    }

    #[staticmethod]
    fn of_numbers(rank: usize, lists: Vec<Vec<i64>>) -> PyResult<Self> {
        numbered(rank, from_tietze(lists)?)
    }

    /// Issues the warnings about the generators that do not occur, or else all the others.
    fn warn(&self, py: Python<'_>, about_unused: bool) -> PyResult<()> {
        warn(py, "", self.0.warnings().iter().filter(|warning| is_about_unused_generators(warning) == about_unused))
    }

    fn text(&self) -> String {
        self.0.to_string()
    }

    fn parts(&self) -> Vec<String> {
        spell(self.0.notation(), self.0.words())
    }

    fn names(&self) -> Vec<String> {
        names(self.0.notation().alphabet())
    }

    fn is_tietze(&self) -> bool {
        self.0.notation().is_tietze()
    }

    fn count(&self) -> usize {
        self.0.words().len()
    }

    pub fn length(&self) -> usize {
        self.0.words().iter().map(Word::len).sum()
    }

    /// Tietze lists, by the order of `names`.
    fn numbers(&self) -> Vec<Vec<i64>> {
        self.0.words().iter().map(Word::to_tietze).collect()
    }

    fn with_numbers(&self, lists: Vec<Vec<i64>>) -> PyResult<Self> {
        in_group_of(&self.0, from_tietze(lists)?)
    }

    fn numbered(&self) -> PyResult<Self> {
        numbered(self.0.rank(), self.0.words().to_vec())
    }

    /// The same words with these names for the generators, in order.
    fn named(&self, names: Vec<String>) -> PyResult<Self> {
        let alphabet: Alphabet = names.join(",").parse().map_err(raise)?;
        // A word in the first name shows the reader how to write: in letters if the names are such, or else as GAP.
        let is_letter = |name: &String| name.len() == 1 && name.as_bytes()[0].is_ascii_lowercase();
        let sample = match names.first() {
            None => "1".into(),
            Some(first) if names.iter().all(is_letter) => first.repeat(2),
            Some(first) => format!("{first}^2*{first}^-1"),
        };
        in_group_of(&Reader::new().generators(alphabet).read(sample).map_err(raise)?, self.0.words().to_vec())
    }

    /// The words in another notation. A doubt about their new numbers is issued.
    fn convert(&self, py: Python<'_>, notation: &str) -> PyResult<Self> {
        let converted = self.unwarned().convert(notation.parse().map_err(refuse)?).map_err(raise)?;
        warn(py, "", converted.warnings())?;
        Ok(Self(converted))
    }

    fn has_declared_generators(&self) -> bool {
        self.0.has_declared_generators()
    }

    /// The same words, whose generators count as merely found in them.
    fn undeclared(&self) -> Self {
        Self(self.unwarned().in_open_group(false))
    }

    /// The two in one group. The doubts about that are issued, unless the answer is the same `up_to_renaming`.
    fn align(&self, py: Python<'_>, other: &Self, up_to_renaming: bool) -> PyResult<(Self, Self)> {
        let (ours, theirs) = self.unwarned().align(other.unwarned()).map_err(raise)?;
        warn(py, "", theirs.warnings().iter().filter(|warning| !up_to_renaming || !is_about_matching(warning)))?;
        Ok((Self(ours), Self(theirs)))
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
    fn power(&self, exponent: i64) -> PyResult<Self> {
        check_length(Some(self.length()))?;
        let product = self.0.words().iter().fold(Word::default(), |product, word| product * word);
        let core = CyclicWord::from(product.clone()).len();
        let repeats = usize::try_from(exponent.unsigned_abs()).ok();
        check_length(repeats.and_then(|repeats| core.checked_mul(repeats)?.checked_add(product.len() - core)))?;
        Ok(Self(self.0.with_words([product.pow(exponent)])))
    }
}
