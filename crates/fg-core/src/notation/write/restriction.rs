//! A presentation that has lost some of its generators.

use super::convert::presentation;
use crate::notation::names::{Alphabet, Name};
use crate::notation::problem::Naming;
use crate::notation::style::{Wrapping, WrappingKind};
use crate::notation::{Dialect, Problem};
use crate::{Letter, Word};

impl Problem {
    /// Whether the text was a presentation, or declared its free group.
    #[doc(hidden)]
    pub fn is_presentation(&self) -> bool {
        self.declared.naming == Naming::Presented
    }

    /// The presentation with these of the problem's generators, which keep their names, and with these relators in them.
    ///
    /// It is written as the problem was. But a list of words cannot show a generator that does not occur, and then becomes
    /// a presentation, unless it is in Tietze numbers.
    #[doc(hidden)]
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
        let has_kept_its_frame = self.is_presentation() && generators.len() == self.rank();
        let needs_names = self.is_presentation() || occurs.contains(&false) || words.is_empty();
        if needs_names && !has_kept_its_frame && !notation.is_tietze() {
            notation.wrapping = self.frame_for(&notation.alphabet).shared();
        }
        notation.problem_of(words)
    }

    /// The frame of a presentation on other generators, for the program that this problem's frame is from.
    fn frame_for(&self, generators: &Alphabet) -> Wrapping {
        let own = self.notation.wrapping.as_deref().cloned().unwrap_or_default();
        let has = |sign: &str| own.open.contains(sign);
        let are_variables = generators.names().all(|name| Name::any(&name).is_some_and(|name| name.is_variable()));
        let dialect = match own.kind {
            WrappingKind::Equations => return Wrapping::kbmag_record(generators),
            _ if has("\\langle") || generators.names().any(|name| name.contains(['\\', '{'])) => Dialect::Latex,
            _ if !are_variables => Dialect::Auto,
            _ if has("FpGroup") => Dialect::Sympy,
            _ if has(".<") => Dialect::Sage,
            _ if has("Group<") || has("quo<") => Dialect::Magma,
            _ if has("FreeGroup") && has(":=") => Dialect::Gap,
            _ if has("<") && !has(",") && self.rank() > 1 => Dialect::Regina,
            _ => Dialect::Auto,
        };
        presentation(dialect, generators)
    }
}
