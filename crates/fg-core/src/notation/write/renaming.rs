//! Carries a notation over to other generators, or to another part of a question.

use super::Notation;
use crate::MAX_RANK;
use crate::notation::names::{Alphabet, Name};
use crate::notation::style::{Inverse, Product, Spelling, WrappingKind};

impl Notation {
    /// The same notation with at least `rank` generators. New ones get names that go on from the old ones.
    ///
    /// # Panics
    /// If `rank` is above [`MAX_RANK`].
    ///
    /// ```
    /// let problem: fg_core::Problem = "f1*f2".parse()?;
    /// assert_eq!(problem.notation().with_rank(3).alphabet().name(2), "f3");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn with_rank(&self, rank: usize) -> Self {
        assert!(rank <= MAX_RANK, "a free group has at most {MAX_RANK} generators");
        let ours = &self.alphabet;
        if rank <= ours.rank() {
            return self.clone();
        }
        let mut names: Vec<String> = ours.names().map(String::from).collect();
        let last = names.last().cloned().unwrap_or_default();
        let indexed = Name::whole(&last).and_then(|name| Some((name, name.key.index?)));
        let candidates: Box<dyn Iterator<Item = String>> = if self.is_tietze() {
            Box::new((1u64..).map(|number| number.to_string()))
        } else if let Some((name, index)) = indexed.filter(|&(_, index)| index < u64::from(u32::MAX)) {
            Box::new((index + 1..).map(move |index| name.with_index(index)))
        } else {
            Box::new(('a'..='z').map(String::from).chain((27u64..).map(|index| format!("x{index}"))))
        };
        names.extend(candidates.filter(|name| ours.letter(name).is_none()).take(rank - ours.rank()));
        self.with_alphabet(Alphabet::of(names))
    }

    /// The same spelling, as far as the new names allow it. A list stays, but a presentation, which has the old names
    /// in it, does not.
    pub(in crate::notation) fn with_alphabet(&self, alphabet: Alphabet) -> Self {
        let mut spelling = self.spelling;
        if let Spelling::Names(product) = &mut spelling {
            let names = alphabet.kinds();
            if product.inverse == Inverse::Capital && !names.have_capitals || names.have_primes {
                product.inverse = Inverse::Power;
            }
            if names.need_joint && product.joint.is_empty() {
                product.joint = "*";
            }
            product.avoid_unreadable_dots(names);
        }
        let has_names = |kind| matches!(kind, WrappingKind::Enclosed | WrappingKind::Equations);
        let wrapping = self.wrapping.clone().filter(|wrapping| !has_names(wrapping.kind) || alphabet == self.alphabet);
        Self { alphabet, spelling, wrapping, avoids_prose: self.avoids_prose }
    }

    /// A notation for another group, with its names spelled as these are, and numbers as numbers.
    pub(in crate::notation) fn like_this_for(&self, alphabet: Alphabet) -> Self {
        let are_numbers = alphabet.are_numbers();
        let spelling = match self.spelling {
            Spelling::Names(_) if are_numbers => Spelling::Tietze { spaced: false },
            Spelling::Tietze { .. } if !are_numbers => Spelling::Names(Product::LETTERS),
            spelling => spelling,
        };
        Self { spelling, wrapping: None, ..self.clone() }.with_alphabet(alphabet)
    }

    /// Takes from another part of the question what this part's text did not show.
    pub(in crate::notation) fn learn_from(&mut self, other: &Self) {
        if let (Spelling::Names(ours), Spelling::Names(theirs)) = (&mut self.spelling, other.spelling) {
            ours.learn_from(theirs);
        }
    }
}
