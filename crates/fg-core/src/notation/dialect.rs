//! The programs whose rules a reader can be held to, and those rules.

use std::fmt;
use std::str::FromStr;

use super::names::Stem;

/// The rules by which a text is read or written: those of one program, or a guess among them.
///
/// ```
/// use fg_core::{Dialect, Reader};
///
/// let read = |dialect: Dialect| Reader::new().dialect(dialect).read("(a,b)");
/// assert_eq!(read(Dialect::Magma)?.words()[0].to_string(), "ABab");
/// assert_eq!(read(Dialect::Sage)?.words().len(), 2);
/// assert!(read(Dialect::Auto).is_err());
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// Recognizes the notation of each text, and warns or refuses where that is in doubt.
    #[default]
    Auto,
    /// SnapPy's `abAB`: each letter is a generator and a capital is an inverse, whatever the letters spell.
    Letters,
    /// Signed numbers, `[1,2,-1,-2]`.
    Tietze,
    /// One Tietze list in equal parts, each a word filled up with zeros: `[1,1,2,0, 2,2,0,0]`.
    Padded,
    /// `f1^2*Comm(f1,f2)`, with names of any length.
    Gap,
    /// `a^2 * (a,b)`, where round brackets make commutators.
    Magma,
    /// `x0^2*x1^-1`, where round brackets make tuples.
    Sage,
    /// `x**2*y**-1`.
    Sympy,
    /// `a^2 b^-1` or `g0^2 g1^-1`.
    Regina,
    /// `x_{1}^{2} [x_1, x_2]`, where square brackets make commutators.
    Latex,
    /// A record `_RWS := rec(…)`, or its list of equations.
    Kbmag,
}

/// No dialect has this name.
///
/// ```
/// assert!("maple".parse::<fg_core::Dialect>().unwrap_err().to_string().contains("magma"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no notation '{0}': use {names}", names = NAMES.map(|(_, name)| name).join(", "))]
pub struct UnknownDialect(String);

const NAMES: [(Dialect, &str); 11] = [
    (Dialect::Auto, "auto"),
    (Dialect::Letters, "letters"),
    (Dialect::Tietze, "tietze"),
    (Dialect::Padded, "padded"),
    (Dialect::Gap, "gap"),
    (Dialect::Magma, "magma"),
    (Dialect::Sage, "sage"),
    (Dialect::Sympy, "sympy"),
    (Dialect::Regina, "regina"),
    (Dialect::Latex, "latex"),
    (Dialect::Kbmag, "kbmag"),
];

impl Dialect {
    /// Every dialect.
    ///
    /// ```
    /// assert!(fg_core::Dialect::all().any(|dialect| dialect.name() == "gap"));
    /// ```
    pub fn all() -> impl Iterator<Item = Self> {
        NAMES.into_iter().map(|(dialect, _)| dialect)
    }

    /// The name that `Display` writes and `FromStr` reads.
    pub fn name(self) -> &'static str {
        NAMES[self as usize].1
    }

    pub(super) fn rules(self) -> Rules {
        let written = Rules {
            dialect: self,
            counts_as: self,
            guesses: self == Self::Auto,
            names: NameRule::Letter,
            round: Brackets::Either,
            square: Brackets::Either,
            juxtaposition: true,
            caret: true,
            double_star: true,
            conjugation: true,
        };
        let code = Rules { names: NameRule::Identifier, square: Brackets::List, juxtaposition: false, ..written };
        match self {
            Self::Auto | Self::Letters | Self::Tietze | Self::Padded => written,
            Self::Latex => Rules { square: Brackets::Commutator, double_star: false, ..written },
            Self::Regina => Rules { round: Brackets::List, square: Brackets::List, conjugation: false, ..written },
            Self::Gap | Self::Kbmag => Rules { round: Brackets::Grouping, double_star: false, ..code },
            Self::Magma => Rules { round: Brackets::Commutator, double_star: false, ..code },
            Self::Sage => Rules { round: Brackets::List, conjugation: false, ..code },
            Self::Sympy => Rules { round: Brackets::List, conjugation: false, caret: false, ..code },
        }
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Dialect {
    type Err = UnknownDialect;

    fn from_str(name: &str) -> Result<Self, UnknownDialect> {
        Self::all().find(|dialect| dialect.name().eq_ignore_ascii_case(name)).ok_or_else(|| UnknownDialect(name.into()))
    }
}

/// The functions that a word may have in it.
pub(super) const FUNCTIONS: [&str; 6] = ["Comm", "Inverse", "inv", "Id", "Identity", "One"];

/// What a dialect allows in a word.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rules {
    pub dialect: Dialect,
    /// The program whose way of numbering generators holds. A text can show this and keep its other rules.
    pub counts_as: Dialect,
    /// Whether the notation is being guessed, so that a text may be something other than it seems.
    pub guesses: bool,
    pub names: NameRule,
    /// What `(u, v)` is.
    pub round: Brackets,
    /// What `[u, v]` is.
    pub square: Brackets,
    /// Whether `a b` is a product.
    pub juxtaposition: bool,
    /// Whether `a^2` is a power.
    pub caret: bool,
    /// Whether `a**2` is a power.
    pub double_star: bool,
    /// Whether `a^b` is a conjugate.
    pub conjugation: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum NameRule {
    /// A name is one letter with an optional index, and a capital is an inverse.
    Letter,
    /// A name is a whole identifier, and `A` has nothing to do with `a`.
    Identifier,
}

/// What a pair of brackets with commas in it stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Brackets {
    Commutator,
    List,
    /// A list if it is the whole text, and a commutator inside a word.
    Either,
    /// Nothing: these brackets hold one word.
    Grouping,
}

impl Rules {
    /// Whether calls, keywords and generated names are read as such, and not letter by letter.
    pub fn knows_code(&self) -> bool {
        self.dialect != Dialect::Letters
    }

    /// Whether the indices of names with this stem start at 0, as Sage's `x0` and `F.0` and Regina's `g0` do.
    #[inline]
    pub fn counts_from_zero(&self, stem: Stem) -> bool {
        matches!(
            (self.counts_as, stem),
            (Dialect::Sage, Stem::Indexed(b'x') | Stem::Dotted(_)) | (Dialect::Regina, Stem::Indexed(b'g'))
        )
    }

    pub fn brackets(&self, opener: char) -> Brackets {
        match opener {
            '(' => self.round,
            '[' => self.square,
            _ => Brackets::List,
        }
    }
}
