//! The one step that looks at what was read, and warns or refuses. It is the same after a kernel and after the parser.
//!
//! `signs` judges what a frame or the parser has noticed, `prose` notices English and code, and `names` looks at the
//! generators that were found. The doubts between two parts of a question are raised where those meet, in `align`.

pub mod english;
pub mod names;
pub mod prose;
mod signs;

use smallvec::SmallVec;

use super::context::Context;
use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Dialect, NameRule};
use crate::notation::names::{Alphabet, Family, LetterSet, Stem};
use crate::notation::report::{Parsed, PendingWarning};
use crate::notation::style::{Inverse, SeenStyle};
pub use signs::{Sign, SignKind};

/// What was read, as far as it bears on the doubts.
pub struct Summary<'a> {
    /// The generators that occur, unless their names were declared.
    pub found: Alphabet,
    pub seen_style: SeenStyle,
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
) -> Parsed<Vec<PendingWarning>> {
    let (Summary { found, seen_style, signs }, rules, rank) = (summary, context.rules, context.group.rank);
    let mut pending = Vec::new();
    for sign in signs {
        pending.extend(sign.judge(context)?);
    }
    if context.are_numbers {
        if rules.guesses && seen_style.has_brackets && seen_style.joint == Some("*") {
            pending.extend(names::permutations(&stretches()));
        }
        return Ok(pending);
    }
    if context.group.names.is_some() || !rules.guesses && rules.dialect != Dialect::Latex {
        return Ok(pending);
    }
    let family = found.family();
    if rank.is_none() && (family.is_none() || seen_style.has_lowered_exponent) {
        pending.extend(names::lowered_exponent(found, seen_style, &stretches()));
    }
    if !rules.guesses {
        return Ok(pending);
    }
    // Runs of neighbouring letters, such as a, b, c, spell no name and no English.
    let is_scattered = |family: Family| family.stem == Stem::Bare && family.letters().stretches() > 1;
    let may_spell = family.is_none_or(|family| seen_style.juxtaposed && is_scattered(family));
    let has_operators = seen_style.has_brackets || seen_style.extras != 0;
    if rank.is_none() && (may_spell || has_operators) {
        pending.extend(prose::inspect(&stretches(), family.is_some() && !has_operators)?);
    }
    let looks_like_code = seen_style.has_stars() || context.is_code;
    let is_typeset = seen_style.joint.is_some() || seen_style.exponent.is_some();
    if rules.names == NameRule::Letter && seen_style.juxtaposed && (looks_like_code || may_spell && is_typeset) {
        names::refuse_long_names(&stretches(), seen_style, looks_like_code)?;
    }
    let has_capitals = seen_style.inverse == Some(Inverse::Capital);
    if context.is_code && has_capitals {
        pending.extend(names::capital_in_code(&stretches()));
    }
    match rank {
        Some(rank) if !seen_style.juxtaposed && !has_capitals && names::may_count_from_zero(found, rank) => {
            pending.extend(names::first_index(found, rank, &stretches()));
        }
        None if family.is_none_or(|family| family.letters().0 & const { LetterSet::of("de").0 } == E_ALONE) => {
            pending.extend(names::lone_e(found, &stretches()));
        }
        _ => {}
    }
    Ok(pending)
}

/// The letter e without d.
const E_ALONE: u32 = LetterSet::of("e").0;
