//! How a line was written, as far as its answer should look the same.

use std::borrow::Cow;
use std::sync::Arc;

use super::dialect::Dialect;
use super::names::{Alphabet, NameKinds};

/// How one word is spelled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Spelling {
    /// `[1,2]`, with a space after each comma or without.
    Tietze {
        spaced: bool,
    },
    Names(Product),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Product {
    /// What stands between two factors.
    pub joint: &'static str,
    /// Whether the text had no two factors, so that the joint is a guess.
    pub is_joint_guessed: bool,
    pub exponent: Exponent,
    pub minus: char,
    pub inverse: Inverse,
    /// Whether `aaa` is written as a power.
    pub collapse: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Exponent {
    /// `a^-2`
    Caret,
    /// `a^(-2)`
    Parentheses,
    /// `a^{-2}`
    Braces,
    /// `a**-2`
    Stars,
    /// `a⁻²`
    Raised,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Inverse {
    /// `a^-1`
    Power,
    /// `A`
    Capital,
    /// `a'`
    Prime,
    /// `\bar{a}`
    Bar,
}

pub(super) const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[inline]
pub(super) fn is_raised(c: char) -> bool {
    !c.is_ascii() && (c == '⁻' || RAISED_DIGITS.contains(&c))
}

impl Product {
    /// `abAB`.
    pub const LETTERS: Self = Self {
        joint: "",
        is_joint_guessed: false,
        exponent: Exponent::Caret,
        minus: '-',
        inverse: Inverse::Capital,
        collapse: false,
    };

    /// The way that this program prints a word, if the dialect is a program's.
    pub fn of_program(dialect: Dialect) -> Option<Self> {
        let (joint, exponent) = match dialect {
            Dialect::Auto | Dialect::Letters | Dialect::Tietze | Dialect::Padded => return None,
            Dialect::Gap | Dialect::Sage | Dialect::Kbmag => ("*", Exponent::Caret),
            Dialect::Magma => (" * ", Exponent::Caret),
            Dialect::Sympy => ("*", Exponent::Stars),
            Dialect::Regina => (" ", Exponent::Caret),
            Dialect::Latex => (" ", Exponent::Braces),
        };
        Some(Self { joint, exponent, inverse: Inverse::Power, collapse: true, ..Self::LETTERS })
    }

    /// A dot is read as a product only before a small letter, so other names get a star.
    #[inline]
    pub fn avoid_unreadable_dots(&mut self, names: NameKinds) {
        if !names.start_small && self.joint == "." {
            self.joint = "*";
        }
    }

    /// Takes from another part of the question what this part's text did not show: `f1` has no joint, and `x*y` does
    /// not tell `x^2` from `x**2`.
    pub fn learn_from(&mut self, other: Self) {
        if other.joint.is_empty() {
            return;
        }
        if self.is_joint_guessed && (self.joint.is_empty() || !other.is_joint_guessed) {
            (self.joint, self.is_joint_guessed) = (other.joint, other.is_joint_guessed);
            if self.inverse == Inverse::Capital {
                self.inverse = other.inverse;
            }
        }
        if self.joint == other.joint && other.collapse && !self.collapse {
            (self.exponent, self.minus, self.collapse) = (other.exponent, other.minus, true);
        }
    }
}

/// What stands around and between the words of a tuple.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Wrapping {
    pub kind: WrappingKind,
    pub open: Cow<'static, str>,
    pub close: Cow<'static, str>,
    /// Whether the commas have no space after them.
    pub tight: bool,
    pub quote: Option<char>,
    pub identity: Identity,
}

/// How the identity is written.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Identity {
    /// As suits the wrapping.
    #[default]
    Usual,
    /// `a^0`, for a program that does not take `1`.
    ZerothPower,
    /// The text's own name for it, such as `Id(F)`.
    Named(String),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum WrappingKind {
    #[default]
    Bare,
    /// Brackets and nothing else.
    List,
    /// A presentation, a call or a script, where two words cannot pass for a commutator.
    Enclosed,
    /// KBMAG's pairs `[w, IdWord]`.
    Equations,
    /// One Tietze list, in which each word is filled up with zeros to at least this many numbers.
    Padded { width: usize },
}

impl Wrapping {
    /// Nothing around the words.
    pub const BARE: Self = Self {
        kind: WrappingKind::Bare,
        open: Cow::Borrowed(""),
        close: Cow::Borrowed(""),
        tight: false,
        quote: None,
        identity: Identity::Usual,
    };

    #[inline(always)]
    pub fn new(kind: WrappingKind, open: impl Into<Cow<'static, str>>, close: impl Into<Cow<'static, str>>) -> Self {
        Self { kind, open: open.into(), close: close.into(), tight: false, quote: None, identity: Identity::Usual }
    }

    /// The wrapping as a notation holds it. Words with nothing around them need none.
    #[inline(always)]
    pub fn shared(self) -> Option<Arc<Self>> {
        let is_nothing =
            self.kind == WrappingKind::Bare && self.quote.is_none() && matches!(self.identity, Identity::Usual);
        (!is_nothing).then(|| Arc::new(self))
    }

    /// A KBMAG record with these generators.
    pub fn kbmag_record(generators: &Alphabet) -> Self {
        let order: Vec<String> = generators.names().map(|name| format!("{name},{name}^-1")).collect();
        let inverses: Vec<String> = generators.names().map(|name| format!("{name}^-1,{name}")).collect();
        let open = format!(
            "_RWS := rec(isRWS := true, ordering := \"shortlex\", generatorOrder := [{}], inverses := [{}], \
             equations := [",
            order.join(","),
            inverses.join(",")
        );
        Self::new(WrappingKind::Equations, open, "]);")
    }
}

/// How the words of a text are spelled, as far as the parser or a kernel has seen.
#[derive(Default)]
pub(super) struct SeenStyle {
    /// What stands between two factors. Between numbers, `*` stands for a comma, and ` * ` for one with a space.
    pub joint: Option<&'static str>,
    pub juxtaposed: bool,
    pub exponent: Option<Exponent>,
    pub minus: Option<char>,
    /// How an inverse was written, if not as a power.
    pub inverse: Option<Inverse>,
    /// Whether an exponent stood on the line, as in `a−1`.
    pub has_lowered_exponent: bool,
    /// A commutator, a conjugate or a keyword: something that the letter notation lacks.
    pub operators: bool,
    /// Whether a word in names has a bracket in it, or a Tietze word is in round ones.
    pub has_brackets: bool,
    /// The ways in which the words are not plain, as in a [`Source`](super::source::Source).
    pub extras: u8,
}

impl SeenStyle {
    /// Whether the text multiplies or raises as only a program does.
    #[inline]
    pub fn has_stars(&self) -> bool {
        self.joint.is_some_and(|joint| matches!(joint, "*" | " * " | ".")) || self.exponent == Some(Exponent::Stars)
    }

    /// The spelling of the answer.
    #[inline(always)]
    pub fn product(&self, wrapping: &Wrapping, names: NameKinds) -> Product {
        let exponent = self.exponent.unwrap_or(if names.typeset { Exponent::Braces } else { Exponent::Caret });
        let from_a_program = wrapping.kind != WrappingKind::Bare && wrapping.quote.is_none() || self.operators;
        let like_letters = self.joint.is_none()
            && self.minus.is_none()
            && exponent == Exponent::Caret
            && (self.juxtaposed || !from_a_program);
        let inverse = match self.inverse {
            Some(Inverse::Prime) if names.have_primes || wrapping.quote == Some('\'') => Inverse::Power,
            Some(mark @ (Inverse::Prime | Inverse::Bar)) => mark,
            Some(Inverse::Capital) if names.have_capitals => Inverse::Capital,
            None if names.have_capitals && like_letters => Inverse::Capital,
            _ => Inverse::Power,
        };
        let typeset = matches!(exponent, Exponent::Braces | Exponent::Raised);
        let joint = match self.joint {
            Some(joint) => joint,
            None if exponent == Exponent::Stars => "*",
            None if names.need_joint && typeset => " ",
            None if !names.need_joint && (inverse != Inverse::Power || self.juxtaposed || typeset) => "",
            None => "*",
        };
        Product {
            joint,
            is_joint_guessed: self.joint.is_none() && !self.juxtaposed,
            exponent,
            minus: self.minus.unwrap_or('-'),
            inverse,
            collapse: self.exponent.is_some(),
        }
    }
}
