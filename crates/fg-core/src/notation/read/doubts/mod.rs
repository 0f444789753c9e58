//! The one step that looks at what was read, and warns or refuses. It is the same after a kernel and after the parser.
//!
//! `signs` judges what a frame or the parser has noticed, `prose` notices English and code, and `names` looks at the
//! generators that were found. The doubts between two parts of a question are raised where those meet, in `align`.

pub mod english;
pub mod names;
pub mod prose;
mod signs;

use smallvec::SmallVec;

use super::draft::Context;
use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Dialect, NameRule};
use crate::notation::names::{Alphabet, Family, LetterSet, Stem};
use crate::notation::report::{Misgiving, Parsed};
use crate::notation::style::{Habits, Inverse};
pub use signs::{Sign, SignKind};

/// What was read, as far as it bears on the doubts.
pub struct Summary<'a> {
    /// The generators that occur, unless their names were declared.
    pub found: Alphabet,
    pub habits: Habits,
    pub signs: Vec<Sign<'a>>,
}

/// The doubts about a text, or the reason to refuse it.
///
/// The summary of most texts rules out each doubt, and then nobody asks for the `stretches` of their words.
#[inline(always)]
pub fn raise<'a>(
    context: &Context<'_>,
    summary: &Summary<'_>,
    stretches: impl Fn() -> SmallVec<[Cursor<'a>; 1]>,
) -> Parsed<Vec<Misgiving>> {
    let (Summary { found, habits, signs }, rules, rank) = (summary, context.rules, context.group.rank);
    let mut misgivings = Vec::new();
    for sign in signs {
        misgivings.extend(sign.judge(context)?);
    }
    if context.are_numbers {
        if rules.guesses && habits.has_brackets && habits.joint == Some("*") {
            misgivings.extend(names::permutations(&stretches()));
        }
        return Ok(misgivings);
    }
    if context.group.names.is_some() || !rules.guesses && rules.dialect != Dialect::Latex {
        return Ok(misgivings);
    }
    let family = found.family();
    if rank.is_none() && (family.is_none() || habits.has_lowered_exponent) {
        misgivings.extend(names::lowered_exponent(found, habits, &stretches()));
    }
    if !rules.guesses {
        return Ok(misgivings);
    }
    // Runs of neighbouring letters, such as a, b, c, spell no name and no English.
    let is_scattered = |family: Family| family.stem == Stem::Bare && family.letters().stretches() > 1;
    let may_spell = family.is_none_or(|family| habits.juxtaposed && is_scattered(family));
    let has_operators = habits.has_brackets || habits.extras != 0;
    if rank.is_none() && (may_spell || has_operators) {
        misgivings.extend(prose::inspect(&stretches(), family.is_some() && !has_operators)?);
    }
    let looks_like_code = habits.has_stars() || context.is_code;
    let is_typeset = habits.joint.is_some() || habits.exponent.is_some();
    if rules.names == NameRule::Letter && habits.juxtaposed && (looks_like_code || may_spell && is_typeset) {
        names::refuse_long_names(&stretches(), habits, looks_like_code)?;
    }
    let has_capitals = habits.inverse == Some(Inverse::Capital);
    if context.is_code && has_capitals {
        misgivings.extend(names::capital_in_code(&stretches()));
    }
    match rank {
        Some(rank) if !habits.juxtaposed && !has_capitals && names::may_count_from_zero(found, rank) => {
            misgivings.extend(names::first_index(found, rank, &stretches()));
        }
        None if family.is_none_or(|family| family.letters().0 & const { LetterSet::of("de").0 } == E_ALONE) => {
            misgivings.extend(names::lone_e(found, &stretches()));
        }
        _ => {}
    }
    Ok(misgivings)
}

/// The letter e without d.
const E_ALONE: u32 = LetterSet::of("e").0;
