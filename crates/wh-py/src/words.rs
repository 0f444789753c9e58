//! Words with their notation, which is what every Python input becomes.

use fg_core::{Alphabet, Automorphism, CyclicWord, DEFAULT_MAX_LENGTH, Doubt, Letter, Problem, Word};
use pyo3::prelude::*;
use wh_report::parts::{self, Role};
use wh_report::{Answer, Failure, Field, Format};

use crate::errors::{raise, refuse};
use crate::interrupt::{Work, run};
use crate::kind::Kind;
use crate::plain::Plain;
use crate::problem::Words;
use crate::reading::{Group, is_about_unused_generators, show, warn};
use crate::values::Speller;

fn in_group_of(problem: &Problem, words: Vec<Word>) -> PyResult<Words> {
    if words.iter().any(|word| word.rank() > problem.rank()) {
        return Err(refuse(format!("a word has a generator beyond the rank, which is {}", problem.rank())));
    }
    Ok(Words::of(problem.with_words(words)))
}

fn from_tietze(lists: Vec<Vec<i64>>) -> PyResult<Vec<Word>> {
    lists.into_iter().map(|list| Word::from_tietze(list).map_err(refuse)).collect()
}

/// Refuses a word of this many letters, or of more than can be counted, unless it is within the limit.
fn check_length(letters: Option<usize>) -> Result<(), Failure> {
    match letters {
        Some(..=DEFAULT_MAX_LENGTH) => Ok(()),
        _ => Err(Failure::refused(format!("the word needs more than the limit of {DEFAULT_MAX_LENGTH} letters"))),
    }
}

impl Words {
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
    /// Reads a plain value, and keeps the warnings for `warn`. The words `beside` are another part of the question.
    #[staticmethod]
    #[pyo3(signature = (value, group, is_subgroup=false, beside=None))]
    fn read(py: Python<'_>, value: Plain, group: Group, is_subgroup: bool, beside: Option<&Self>) -> PyResult<Self> {
        let (reader, role) = (group.reader()?, if is_subgroup { Role::Subgroup } else { Role::Words });
        let reader = beside.map_or(reader.clone(), |first| parts::beside(&reader, &first.0));
        run(py, Work::Letters(value.size()), move |_| Ok(Self::of(value.read(&reader, role)?)))
    }

    /// Reads two plain values, either of which may have the names that the other needs.
    #[staticmethod]
    fn read_pair(py: Python<'_>, values: [Plain; 2], group: Group) -> PyResult<(Self, Self)> {
        let reader = group.reader()?;
        run(py, Work::Letters(values[0].size() + values[1].size()), move |_| {
            let pair = parts::pair_by(&reader, |part, reader| values[part].read(reader, Role::Words));
            let (first, second) = pair.map_err(|fault| fault.error)?;
            Ok((Self::of(first), Self::of(second)))
        })
    }

    /// Tietze lists in the group with these names.
    #[staticmethod]
    fn of_numbers(names: Vec<String>, lists: Vec<Vec<i64>>) -> PyResult<Self> {
        let words = from_tietze(lists)?;
        Alphabet::new(names).and_then(|names| Problem::new(names, words)).map(Self::of).map_err(raise)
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

    /// The words as a problem of this kind came.
    fn whole<'py>(&self, py: Python<'py>, kind: Kind) -> PyResult<Bound<'py, PyAny>> {
        Speller { kind: Some(&kind), ..Speller::plain(py) }.problem(self.0.notation(), self.0.words())
    }

    /// The words one by one, in this kind.
    fn each<'py>(&self, py: Python<'py>, kind: Kind) -> PyResult<Bound<'py, PyAny>> {
        Speller { kind: Some(&kind), ..Speller::plain(py) }.value(Field::Words(self.0.notation(), self.0.words()))
    }

    /// The generators, in this kind.
    fn generators<'py>(&self, py: Python<'py>, kind: Kind) -> PyResult<Bound<'py, PyAny>> {
        Speller { kind: Some(&kind), ..Speller::plain(py) }.value(Field::Generators(self.0.notation()))
    }

    pub fn names(&self) -> Vec<String> {
        let alphabet = self.0.notation().alphabet();
        (0..alphabet.rank()).map(|generator| alphabet.name(generator).into()).collect()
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
    pub fn numbers(&self, py: Python<'_>) -> PyResult<Vec<Vec<i64>>> {
        self.work(py, |problem| Ok(problem.words().iter().map(Word::to_tietze).collect()))
    }

    /// Each of the words by itself.
    fn split(&self) -> Vec<Self> {
        self.0.words().iter().map(|word| Self::of(self.0.with_words([word.clone()]))).collect()
    }

    pub fn with_numbers(&self, lists: Vec<Vec<i64>>) -> PyResult<Self> {
        in_group_of(&self.0, from_tietze(lists)?)
    }

    /// The generators, as words.
    fn basis(&self) -> Self {
        Self::of(self.0.with_words(Automorphism::identity(self.0.rank()).images().to_vec()))
    }

    /// The same words in the other's group, each generator known by its name, unless that lacks one that occurs.
    fn by_name_in(&self, other: &Self) -> Option<Self> {
        let (theirs, mut letters) = (other.0.notation().alphabet(), Vec::new());
        for (name, occurs) in self.names().into_iter().zip(self.occurring()) {
            let letter = theirs.letter(&name).filter(|x| !x.is_inverse());
            letters.push(if occurs { letter? } else { Letter::of_generator(0) });
        }
        Some(Self::of(other.0.with_words(self.0.words().iter().map(|word| word.relabelled(&letters)))))
    }

    /// Whether each generator occurs.
    fn occurring(&self) -> Vec<bool> {
        let mut occurs = vec![false; self.0.rank()];
        for x in self.0.words().iter().flat_map(Word::letters) {
            occurs[x.generator()] = true;
        }
        occurs
    }

    /// The same words in the group that the keywords declare.
    fn declared_as(&self, group: Group) -> PyResult<Self> {
        let (names, occurs) = (self.names(), self.occurring());
        let used: Vec<usize> = (0..names.len()).filter(|&generator| occurs[generator]).collect();
        let used_names: Vec<&str> = used.iter().map(|&generator| names[generator].as_str()).chain([""]).collect();
        let used_letters: Vec<Letter> = used.into_iter().map(Letter::of_generator).collect();
        let declared = group.reader()?.read_words(&used_names).map_err(raise)?;
        let (declared, ours) = declared.align(self.0.restricted(&used_letters, self.0.words())).map_err(raise)?;
        Ok(Self::of(declared.with_words(ours.words().to_vec())))
    }

    /// The words with names for their generators. Numbers get those that the keywords declare, or else a, b, ….
    fn named(&self, py: Python<'_>, group: Group) -> PyResult<Self> {
        if !self.is_tietze() {
            return Ok(Self(self.0.clone()));
        }
        let declared = group.reader()?.read("1").map_err(raise)?.notation().alphabet().clone();
        if declared.rank() == 0 {
            return self.convert(py, "letters");
        }
        Problem::new(declared, self.0.words().to_vec()).map(Self::of).map_err(raise)
    }

    /// The first `rank` words are letters. These are the other words, in the group that has just those generators.
    fn on_the_first(&self, rank: usize) -> PyResult<Self> {
        let (generators, words) = self.0.words().split_at(rank);
        let generators: Vec<Letter> = generators.iter().flat_map(Word::letters).collect();
        let problem = self.0.restricted(&generators, if rank == 0 { &[] } else { words });
        Problem::new(problem.notation().alphabet().clone(), problem.words().to_vec()).map(Self::of).map_err(raise)
    }

    fn as_presentation(&self) -> Self {
        Self::of(self.unwarned().into_presentation())
    }

    fn is_presentation(&self) -> bool {
        self.0.is_presentation()
    }

    /// The words in another notation. A doubt about their new numbers is issued.
    fn convert(&self, py: Python<'_>, notation: &str) -> PyResult<Self> {
        let (problem, to) = (self.unwarned(), notation.parse().map_err(refuse)?);
        let converted = run(py, Work::Letters(self.length()), move |_| Ok(problem.convert(to)?))?;
        warn(py, "", converted.warnings())?;
        Ok(Self::of(converted))
    }

    /// The same words, whose generators count as merely found in them.
    pub fn undeclared(&self) -> Self {
        Self::of(self.unwarned().in_open_group(false))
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
