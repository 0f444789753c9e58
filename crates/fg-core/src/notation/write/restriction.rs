//! A presentation that has lost some of its generators.

use super::code::presentation;
use crate::notation::names::{Alphabet, Stem};
use crate::notation::problem::Naming;
use crate::notation::source::Role;
use crate::notation::style::{Exponent, Spelling};
use crate::notation::{Dialect, Problem};
use crate::{Letter, Word};

impl Problem {
    /// Whether the problem is a presentation, or its text declared its free group.
    pub fn is_presentation(&self) -> bool {
        self.declared.naming == Naming::Presented || self.declared.are_relators
    }

    /// The presentation that has these generators, and these words as its relators.
    ///
    /// ```
    /// let problem = fg_core::Reader::new().rank(3).read("aabb")?;
    /// assert_eq!(problem.into_presentation().to_string(), "< a, b, c | aabb >");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn into_presentation(mut self) -> Self {
        if !self.notation.is_tietze() {
            self.notation.wrapping = presentation(Dialect::Auto, &self.notation.alphabet).shared();
        }
        (self.declared.are_relators, self.declared.has_rank_of_reader) = (true, true);
        self
    }

    /// Whether the problem's program knows a generator by its place, as Regina knows `c` and GAP knows `F.3` for the
    /// third. A presentation that loses some generators must then keep the first names.
    #[doc(hidden)]
    pub fn counts_by_place(&self) -> bool {
        self.program() == Dialect::Regina || matches!(self.notation.alphabet.stem(), Some(Stem::Dotted(_)))
    }

    /// The presentation with these of the problem's generators, which keep their names, and with these relators in them.
    ///
    /// It is written as the problem was. But a list of words cannot show a generator that does not occur, and then becomes
    /// a presentation, unless it is in Tietze numbers.
    #[must_use]
    pub fn restricted(&self, generators: &[Letter], relators: &[Word]) -> Self {
        let names = generators.iter().map(|x| self.notation.alphabet.name(x.generator()).into_owned());
        let mut notation = self.notation.with_alphabet(Alphabet::of(names.collect()));
        let new_letters = Letter::undoing(&Letter::completing(generators, self.rank()));
        let words: Vec<Word> = relators.iter().map(|word| word.relabelled(&new_letters)).collect();

        let mut occurs = vec![false; generators.len()];
        for x in words.iter().flat_map(Word::letters) {
            occurs[x.generator()] = true;
        }
        // The F of `F/[…]` is a group that the text does not show, with generators that may have gone.
        let has_a_group =
            self.is_presentation() || self.source.role == Role::Relators && self.notation.wrapping.is_some();
        let has_kept_its_frame = has_a_group && generators.len() == self.rank();
        let needs_names = has_a_group || occurs.contains(&false) || words.is_empty();
        if needs_names && !has_kept_its_frame && !notation.is_tietze() {
            notation.wrapping = presentation(self.program(), &notation.alphabet).shared();
        }
        notation.problem_of(words)
    }

    /// The program that the frame shows, as far as the spelling of the words agrees.
    fn program(&self) -> Dialect {
        let Spelling::Names(product) = self.notation.spelling else { return self.source.program };
        let names = &self.notation.alphabet;
        match (self.source.program, product.joint) {
            _ if names.kinds().typeset => Dialect::Latex,
            _ if product.exponent == Exponent::Stars => Dialect::Sympy,
            (Dialect::Auto | Dialect::Gap, " ") if names.stem() == Some(Stem::Indexed(b'g')) => Dialect::Regina,
            (Dialect::Gap, " * ") => Dialect::Magma,
            (Dialect::Gap | Dialect::Sage, joint) if joint != "*" => Dialect::Auto,
            (program, _) => program,
        }
    }
}
