use std::fmt;

use super::remark::{Remark, Report};
use crate::notation::names::{Alphabet, LetterSet};

/// A text was read by the rules, but its writer may have meant something else.
///
/// It is shown as a [`ParseError`](crate::ParseError) is.
///
/// ```
/// use fg_core::{Doubt, Problem};
///
/// let problem: Problem = "a^n b^3".parse()?;
/// assert_eq!(problem.warnings()[0].doubt(), Doubt::Exponent);
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    doubt: Doubt,
    report: Report,
    innocent_in: Option<LetterSet>,
}

/// What a [`Warning`] is about.
///
/// ```
/// let problem: fg_core::Problem = "relators".parse()?;
/// assert_eq!(problem.warnings()[0].doubt(), fg_core::Doubt::Prose);
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Doubt {
    /// A heading, a label or a sentence may have been read as a word.
    Prose,
    /// `f(a)` or `F/R` was read as a product, and may be a call or a quotient.
    Code,
    /// Brackets may have another meaning: `(a,b,c)` is a commutator in Magma, and `< a | u >` is no subgroup.
    Brackets,
    /// `a^n` or `a**b` was read as a conjugate, `b2` as a name or `a-1` as a power, and may be something else.
    Exponent,
    /// The `e` of `u = e` was read as a generator, and may be the identity.
    Identity,
    /// A line end was read as a product of words or of maps, and may merely separate.
    LineEnd,
    /// The indices of a declared rank were counted from 1, and may start at 0. This changes no length.
    FirstIndex,
    /// Two presentations that are compared have different numbers of generators.
    Ranks,
    /// Two parts of a question, or the two sides of a map, have no generator in common.
    Unrelated,
    /// Two parts of a question may have two spellings of one generator, such as `f1` and `F.1`.
    Spelling,
    /// Names were given Tietze numbers, and could be counted in another way.
    Numbering,
}

/// A warning that has yet to be located.
pub struct PendingWarning {
    pub doubt: Doubt,
    pub remark: Remark,
    /// There is nothing to doubt where all these letters are known to be generators.
    pub innocent_in: Option<LetterSet>,
}

impl Remark {
    pub fn doubt(self, doubt: Doubt) -> PendingWarning {
        PendingWarning { doubt, remark: self, innocent_in: None }
    }
}

impl Warning {
    pub(in crate::notation) fn new(pending: PendingWarning, text: &str) -> Self {
        Self { doubt: pending.doubt, report: pending.remark.locate(text), innocent_in: pending.innocent_in }
    }

    /// A warning that has no place in a text.
    pub(in crate::notation) fn about_the_whole(doubt: Doubt, message: String) -> Self {
        Self::new(Remark::new(0, message).doubt(doubt), "")
    }

    /// What is in doubt.
    pub fn doubt(&self) -> Doubt {
        self.doubt
    }

    /// The line within the text, counted from 1.
    pub fn line(&self) -> usize {
        self.report.line
    }

    /// The character within that line, counted from 1.
    pub fn column(&self) -> usize {
        self.report.column
    }

    /// The warning with the reader's settings renamed, as in [`ParseError::phrased`](crate::ParseError::phrased).
    ///
    /// ```
    /// let problem: fg_core::Problem = "(a,b,c)".parse()?;
    /// let warning = problem.warnings()[0].clone().phrased(|setting, value| format!("{setting}={value}"));
    /// assert!(warning.to_string().contains("notation=magma"));
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn phrased(mut self, phrase: impl Fn(&str, &str) -> String) -> Self {
        self.report.rephrase(phrase);
        self
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.report.fmt(f)
    }
}

/// Picks, from the warnings of many problems in order, those that are worth showing.
///
/// Each [`Doubt`] is shown once. In high rank a short word can look like English by chance, so that doubt is dropped if
/// earlier problems have used all its letters.
///
/// ```
/// use fg_core::{Problem, WarningFilter};
///
/// let mut filter = WarningFilter::default();
/// let mut shown = 0;
/// for line in ["trefoil", "aaBBB", "cinquefoil", "aaBBBBB"] {
///     let problem: Problem = line.parse()?;
///     shown += filter.pass(problem.notation().alphabet(), problem.warnings()).len();
/// }
/// assert_eq!(shown, 1);
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct WarningFilter {
    shown: Vec<Doubt>,
    generators_seen: LetterSet,
}

impl WarningFilter {
    /// Takes the alphabet and the warnings of the next problem, and returns the warnings to show.
    pub fn pass(&mut self, alphabet: &Alphabet, warnings: &[Warning]) -> Vec<Warning> {
        if warnings.is_empty() {
            self.generators_seen = self.generators_seen.union(alphabet.single_letters());
        }
        let mut passed = Vec::new();
        for warning in warnings {
            let is_innocent = warning.innocent_in.is_some_and(|letters| letters.is_within(self.generators_seen));
            if !is_innocent && !self.shown.contains(&warning.doubt) {
                self.shown.push(warning.doubt);
                passed.push(warning.clone());
            }
        }
        passed
    }
}
