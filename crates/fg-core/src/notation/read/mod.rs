//! Turns text into a problem, in three steps.
//!
//! 1. `clean` drops what is no part of it: comments, prompts and the marks of wrapped lines.
//! 2. `layout` decides what the text *is*: a word, a list, a presentation, a call, a record. `suspicion` notices if it
//!    is none of these, but code or prose.
//! 3. `words` or `tietze` reads its words into a `program`, whose length is known before it is expanded.
//!
//! `plain` is the fast path for `abAB`, and `regular` for `f1*f2^-1` and `[1,-2]`. `remedy` finds the settings that
//! settle an error or a warning, and `map` reads maps.

mod clean;
mod draft;
mod english;
mod layout;
mod map;
pub(super) mod plain;
mod program;
mod regular;
mod remedy;
mod suspicion;
mod tietze;
mod words;

use std::borrow::Cow;
use std::sync::atomic::{AtomicU64, Ordering};

use super::dialect::{Dialect, Rules};
use super::names::{Alphabet, LetterSet, Names};
use super::problem::Declared;
use super::report::{ParseError, Remark, Warning};
use super::style::{Product, Spelling};
use super::{Notation, Problem};
use crate::{DEFAULT_MAX_LENGTH, MAX_LENGTH, MAX_RANK, Word};
use clean::Cleaned;
use plain::Survey;
use suspicion::may_be_no_word;

/// Reads problems in any notation, under a limit on their length and with generators that may be declared.
///
/// With nothing declared, the generators are those that occur in the text, in natural order.
///
/// ```
/// use fg_core::Reader;
///
/// let reader = Reader::new().generators("mu, lambda".parse()?).max_length(1000);
/// assert_eq!(reader.read("Comm(mu, lambda)")?.to_string(), "mu^-1*lambda^-1*mu*lambda");
/// assert!(reader.read("mu^1001").is_err());
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reader {
    rules: Rules,
    generators: Option<Alphabet>,
    /// This is set if `generators` is.
    rank: Option<usize>,
    parts: usize,
    max_length: usize,
    /// Readers with the same number have the same settings.
    identity: u64,
}

impl Default for Reader {
    fn default() -> Self {
        Self::new()
    }
}

impl Reader {
    /// A reader with nothing declared, and the limit [`DEFAULT_MAX_LENGTH`].
    pub fn new() -> Self {
        Self {
            rules: Dialect::Auto.rules(),
            generators: None,
            rank: None,
            parts: 2,
            max_length: DEFAULT_MAX_LENGTH,
            identity: 0,
        }
    }

    /// Reads by one program's rules, and guesses nothing.
    ///
    /// ```
    /// use fg_core::{Dialect, Reader};
    ///
    /// assert_eq!(Reader::new().dialect(Dialect::Gap).read("alpha*beta")?.rank(), 2);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn dialect(self, dialect: Dialect) -> Self {
        Self { rules: dialect.rules(), identity: new_identity(), ..self }
    }

    /// Declares the generators, and so the rank. A presentation still has its own names.
    ///
    /// ```
    /// # use fg_core::Reader;
    /// let problem = Reader::new().generators("mu, lam, t".parse()?).read("lam^2*mu")?;
    /// assert_eq!((problem.rank(), problem.words()[0].to_tietze()), (3, vec![2, 2, 1]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn generators(self, generators: Alphabet) -> Self {
        Self { rank: Some(generators.rank()), generators: Some(generators), identity: new_identity(), ..self }
    }

    /// Declares `a, b, …`, or the indices 1 to `rank` in a text that uses indices. They start at 0 if 0 occurs, and
    /// for Sage's `x0` and Regina's `g0` in those dialects.
    ///
    /// # Panics
    /// If `rank` is above [`MAX_RANK`].
    ///
    /// ```
    /// assert_eq!(fg_core::Reader::new().rank(3).read("f2")?.notation().alphabet().name(2), "f3");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn rank(self, rank: usize) -> Self {
        assert!(rank <= MAX_RANK, "a free group has at most {MAX_RANK} generators");
        Self { rank: Some(rank), generators: None, identity: new_identity(), ..self }
    }

    /// Sets how many words a list has in [`Dialect::Padded`]. The default is 2.
    ///
    /// ```
    /// use fg_core::{Dialect, Reader};
    ///
    /// assert_eq!(Reader::new().dialect(Dialect::Padded).parts(3).read("[1,2, 2,0, -1,0]")?.words().len(), 3);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn parts(self, parts: usize) -> Self {
        Self { parts, identity: new_identity(), ..self }
    }

    /// Sets how many letters a problem may have after expanding its powers, up to [`MAX_LENGTH`].
    ///
    /// ```
    /// # use fg_core::Reader;
    /// assert!(Reader::new().max_length(100).read("(ab)^51").is_err());
    /// ```
    #[must_use]
    pub fn max_length(self, letters: usize) -> Self {
        Self { max_length: letters.min(MAX_LENGTH), identity: new_identity(), ..self }
    }

    /// Reads one problem from UTF-8 text, which may have several lines and comments. Takes linear time.
    ///
    /// A reading that is in doubt has [warnings](Problem::warnings).
    ///
    /// # Errors
    /// If the text is no problem, has two readings, does not fit what is declared, or is past a limit.
    ///
    /// ```
    /// assert_eq!(fg_core::Reader::new().read("G := F/[a^2, b^3];")?.words().len(), 2);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[inline]
    pub fn read(&self, text: impl AsRef<[u8]>) -> Result<Problem, ParseError> {
        let text = text.as_ref();
        match self.read_if_plain(text) {
            Some(problem) => Ok(problem),
            None => self.read_unless_plain(text),
        }
    }

    /// As [`read`](Self::read), but a word in plain letters stays in the text's memory, which a huge one is glad of.
    ///
    /// # Errors
    /// As [`read`](Self::read).
    ///
    /// ```
    /// assert_eq!(fg_core::Reader::new().read_owned(b"ab".repeat(1000))?.words()[0].len(), 2000);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn read_owned(&self, text: Vec<u8>) -> Result<Problem, ParseError> {
        if text.len() <= english::LONGEST {
            return self.read(text);
        }
        match self.survey(&text) {
            Some((survey, generators)) => Ok(self.in_letters(survey.word_in_place(text, generators), generators)),
            None => self.read_unless_plain(&text),
        }
    }

    #[inline]
    fn read_if_plain(&self, text: &[u8]) -> Option<Problem> {
        if !plain::looks_plain(text) {
            return None;
        }
        let (survey, generators) = self.survey(text)?;
        let is_suspect = self.rules.guesses && self.rank.is_none() && !generators.is_initial() && may_be_no_word(text);
        (!is_suspect).then(|| self.in_letters(survey.word(text, generators), generators))
    }

    /// The text's survey and the generators of its group, if it is a word in plain letters.
    #[inline]
    fn survey(&self, text: &[u8]) -> Option<(Survey, LetterSet)> {
        if text.len() > self.max_length || !matches!(self.rules.dialect, Dialect::Auto | Dialect::Letters) {
            return None;
        }
        let declared = match (&self.generators, self.rank) {
            (None, None) => None,
            (Some(Alphabet(Names::Letters(generators))), _) => Some(*generators),
            (None, Some(rank @ ..=26)) => Some(LetterSet::first(rank)),
            _ => return None,
        };
        let survey = Survey::of(text)?;
        let generators = declared.unwrap_or(survey.used);
        survey.used.is_within(generators).then_some((survey, generators))
    }

    #[inline]
    fn in_letters(&self, word: Word, generators: LetterSet) -> Problem {
        let alphabet = Alphabet(Names::Letters(generators));
        Problem {
            words: [word].into(),
            notation: Notation { alphabet, spelling: Spelling::Names(Product::LETTERS), frame: None },
            declared: Declared { by_reader: self.rank.is_some(), by_text: false },
            warnings: Vec::new(),
        }
    }

    fn read_unless_plain(&self, text: &[u8]) -> Result<Problem, ParseError> {
        match self.read_if_regular(text) {
            Some(problem) => Ok(problem),
            None => self.read_any(text),
        }
    }

    fn read_any(&self, bytes: &[u8]) -> Result<Problem, ParseError> {
        let text = str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed);
        self.read_shown_as(&text, &text)
    }

    /// Reads what is left of `shown` after some of its characters have been blanked out.
    fn read_disguised(&self, bytes: &[u8], shown: &str) -> Result<Problem, ParseError> {
        self.read_shown_as(&String::from_utf8_lossy(bytes), shown)
    }

    /// Errors and warnings point into `shown`, in which everything has the same place as in `text`.
    fn read_shown_as(&self, text: &str, shown: &str) -> Result<Problem, ParseError> {
        let cleaned = Cleaned::new(text);
        if let Some(problem) = self.read_if_plain(cleaned.statement().rest().as_bytes()) {
            return Ok(problem);
        }
        let in_place = |remark: Remark| {
            let at = cleaned.original_place(remark.at);
            remark.moved_to(at)
        };
        let error = |remark: Remark| ParseError::new(in_place(remark), shown);

        let draft = self.draft(&cleaned).map_err(|remark| error(self.with_cures(*remark, &cleaned)))?;
        let mut warnings = Vec::new();
        for mut misgiving in draft.misgivings {
            misgiving.remark = in_place(self.with_answers(misgiving.remark, misgiving.doubt, &cleaned));
            warnings.push(Warning::new(misgiving, shown));
        }
        let words = draft.program.run(&draft.letters).map_err(|remark| error(*remark))?;
        Ok(Problem { words, notation: draft.notation, declared: draft.declared, warnings })
    }
}

fn new_identity() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    NEXT.fetch_add(1, Ordering::Relaxed)
}
