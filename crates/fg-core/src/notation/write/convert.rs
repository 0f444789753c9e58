//! Moves a problem into another program's notation.

use super::Notation;
use super::code::presentation;
use super::reserved::is_reserved;
use crate::notation::align::numbers::Counting;
use crate::notation::names::{Alphabet, GREEK, Name, Names, Stem};
use crate::notation::problem::{FirstIndex, Naming};
use crate::notation::standard::Capitals;
use crate::notation::style::{Identity, Product, Spelling, Wrapping, WrappingKind};
use crate::notation::{Dialect, ParseError, Problem};

impl Problem {
    /// The same problem in the notation of a dialect. [`Dialect::Auto`] leaves it as it is.
    ///
    /// The names stay if that program can have them. Otherwise the generators are numbered: in order if they were
    /// declared or are among `x, y, z`, and else by their names, so that `c` and `f3` are the third in every problem.
    ///
    /// # Errors
    /// If a name gives a number above [`MAX_RANK`](crate::MAX_RANK).
    ///
    /// ```
    /// use fg_core::{Dialect, Problem};
    ///
    /// let problem: Problem = "aaC".parse()?;
    /// assert_eq!(problem.clone().convert(Dialect::Sympy)?.to_string(), "a**2*c**-1");
    /// assert_eq!(problem.convert(Dialect::Tietze)?.to_string(), "[1,1,-3]");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn convert(mut self, dialect: Dialect) -> Result<Self, ParseError> {
        if dialect == Dialect::Auto {
            return Ok(self);
        }
        let alphabet = match self.names_in(dialect) {
            Some(names) => names,
            None => {
                let has_numbers = self.notation.is_tietze();
                self = self.numbered()?;
                self.declared.first_index = FirstIndex::One;
                if has_numbers {
                    self.declared.naming = Naming::Numbered;
                }
                usual_names(dialect, self.rank())
            }
        };
        let spelling = match dialect {
            Dialect::Tietze | Dialect::Padded => Spelling::Tietze { spaced: false },
            _ => Spelling::Names(Product::of_program(dialect).unwrap_or(Product::LETTERS)),
        };
        let mut wrapping = match dialect {
            Dialect::Padded => Wrapping::new(WrappingKind::Padded { width: 1 }, "", ""),
            Dialect::Kbmag => Wrapping::kbmag_record(&alphabet),
            _ if self.words.is_empty() && dialect == Dialect::Tietze => Wrapping::default(),
            Dialect::Tietze if self.is_presentation() => list(dialect),
            _ if self.is_presentation() => presentation(dialect, &alphabet),
            _ if self.words.len() == 1 => Wrapping::default(),
            _ => list(dialect),
        };
        if Product::of_program(dialect).is_some() && dialect != Dialect::Latex && alphabet.rank() > 0 {
            wrapping.identity = Identity::ZerothPower;
        }
        self.source.program = dialect;
        self.notation = Notation { alphabet, spelling, wrapping: wrapping.shared(), avoids_prose: false };
        Ok(self)
    }

    /// The problem's own names, if the dialect can have them all.
    fn names_in(&self, dialect: Dialect) -> Option<Alphabet> {
        if dialect == Dialect::Regina && !self.has_letters_in_their_places() {
            return None;
        }
        let mut names = Vec::new();
        for text in self.notation.alphabet.names() {
            let name = Name::any(&text)?;
            let is_small_letter = name.is_like_a_letter() && text.starts_with(|c: char| c.is_ascii_lowercase());
            let fits = match dialect {
                Dialect::Auto | Dialect::Tietze | Dialect::Padded => false,
                Dialect::Letters => is_small_letter && text.chars().all(|c| c.is_ascii_alphanumeric()),
                Dialect::Regina => is_small_letter && text.len() == 1,
                Dialect::Gap | Dialect::Magma if !self.is_presentation() && text.contains('.') => {
                    // Both count from 1, and `$` is Magma's.
                    let is_from_zero = name.key.index == Some(0) || self.declared.first_index == FirstIndex::Zero;
                    text.is_ascii() && !is_from_zero && (dialect == Dialect::Magma || !text.starts_with('$'))
                }
                Dialect::Gap | Dialect::Magma | Dialect::Sage | Dialect::Sympy | Dialect::Kbmag => {
                    name.is_variable() && !is_reserved(&text, dialect)
                }
                Dialect::Latex => {
                    names.push(typeset(&name)?);
                    continue;
                }
            };
            if !fits {
                return None;
            }
            names.push(text.to_string());
        }
        let mut distinct = names.clone();
        distinct.sort_unstable();
        distinct.dedup();
        (distinct.len() == names.len() && !names.is_empty()).then(|| Alphabet::of(names))
    }

    /// Whether the generators are letters that have the numbers which Regina gives them. There `x` is the 24th.
    fn has_letters_in_their_places(&self) -> bool {
        let letters = self.notation.alphabet.single_letters();
        !letters.is_empty()
            && if self.declared.has_whole_basis() { letters.is_initial() } else { self.letters_among_xyz().is_none() }
    }

    /// The problem with each generator at the place of its number.
    fn numbered(mut self) -> Result<Self, ParseError> {
        // Papers count `x1` from 1, but `g1` is far more often Regina's second generator.
        if self.notation.alphabet.stem() == Some(Stem::Indexed(b'g'))
            && let Some(warning) = self.doubt_about_first_index()
        {
            self.warn(warning);
        }
        if self.declared.has_whole_basis() || self.letters_among_xyz().is_some() {
            Ok(Counting::in_order(&self, 0).applied_to(self))
        } else {
            self.into_standard(Capitals::AreGenerators)
        }
    }
}

/// `x_{1}` for `x1`, and `\alpha` for `alpha`.
fn typeset(name: &Name<'_>) -> Option<String> {
    if GREEK.contains(&name.text) {
        return Some(format!("\\{}", name.text));
    }
    if name.text.starts_with('\\') {
        return Some(name.text.to_owned());
    }
    if !name.is_like_a_letter() || !name.key.stem.is_ascii() || name.capital {
        return None;
    }
    Some(match name.key.index {
        Some(index) => format!("{}_{{{index}}}", name.key.stem),
        None => name.text.to_owned(),
    })
}

/// The names that the program gives to the generators of a free group.
fn usual_names(dialect: Dialect, rank: usize) -> Alphabet {
    let names = |name: fn(usize) -> String| Alphabet::of((0..rank).map(name).collect());
    match dialect {
        Dialect::Tietze | Dialect::Padded => Alphabet(Names::Counted(rank)),
        Dialect::Auto | Dialect::Letters if rank <= 26 => Alphabet::letters(rank),
        Dialect::Auto | Dialect::Letters | Dialect::Magma | Dialect::Kbmag => names(|g| format!("x{}", g + 1)),
        Dialect::Gap => names(|g| format!("f{}", g + 1)),
        Dialect::Sage | Dialect::Sympy => names(|g| format!("x{g}")),
        Dialect::Regina => names(|g| format!("g{g}")),
        Dialect::Latex => names(|g| format!("x_{{{}}}", g + 1)),
    }
}

fn list(dialect: Dialect) -> Wrapping {
    match dialect {
        Dialect::Gap | Dialect::Magma => Wrapping::new(WrappingKind::List, "[ ", " ]"),
        Dialect::Sage | Dialect::Sympy | Dialect::Tietze => Wrapping::new(WrappingKind::List, "[", "]"),
        _ => Wrapping::default(),
    }
}
