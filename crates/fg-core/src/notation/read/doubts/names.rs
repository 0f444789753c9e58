//! Doubts about the generators that were found in a text, where nobody has declared their names.

use crate::notation::dialect::{Dialect, NameRule};
use crate::notation::names::{Family, Name, Stem};
use crate::notation::read::alphabet::Found;
use crate::notation::report::{Doubt, Misgiving, Remark, Setting, quoted};

/// In `a^n`, a letter that is the usual name of an integer, and is never a base, is probably no generator.
pub fn symbolic_exponent(found: &Found<'_>) -> Option<Misgiving> {
    let stem = found.name.key.stem;
    let names_integers = "ijklmnpqr".contains(stem) || ('α'..='ω').contains(&stem);
    if !found.is_only_in_exponents || !names_integers || !found.name.is_like_a_letter() {
        return None;
    }
    let name = quoted(found.name.text);
    let message = format!("the exponent '{name}' was read as a generator to conjugate by: a power needs a number");
    let remark = Remark::new(found.at, message).remedy("if it is a generator", Setting::NamesFound(NameRule::Letter));
    Some(remark.doubt(Doubt::Exponent))
}

/// The program that would count names with this stem from 0.
pub fn program_counting_from_zero(stem: Stem) -> Option<Dialect> {
    match stem {
        Stem::Indexed(b'x') => Some(Dialect::Sage),
        Stem::Indexed(b'g') => Some(Dialect::Regina),
        _ => None,
    }
}

/// Whether [`first_index`] has a doubt about these names.
#[inline]
pub fn may_count_from_zero(found: Family, rank: usize) -> bool {
    let fits_both = found.members & 1 == 0 && found.members.ilog2() < rank as u32;
    fits_both && program_counting_from_zero(found.stem).is_some()
}

/// Under a declared rank of 3, `x1*x2` may be a word in x1, x2, x3, or in Sage's x0, x1, x2.
pub fn first_index(found: &[Found<'_>], rank: usize) -> Option<Misgiving> {
    let first = found.first()?;
    let dialect = program_counting_from_zero(first.name.stem()?)?;
    let fits_both = |found: &Found<'_>| found.name.key.index.is_some_and(|index| (1..rank as u64).contains(&index));
    let stem = first.name.key.stem;
    let message = format!("the generators were taken to be {stem}1 to {stem}{rank}");
    let remark = Remark::new(first.at, message).remedy("to count from 0", Setting::Dialect(dialect));
    found.iter().all(fits_both).then(|| remark.doubt(Doubt::FirstIndex))
}

/// The place among the names of one like `b2`, whose index may be an exponent that was lowered in copying.
///
/// That is likely if `b` is a name too, or if the text `has_lost_others`, unless there is a `b0` or a `b1`.
pub fn lost_superscript(names: &[Name<'_>], has_lost_others: bool) -> Option<usize> {
    let mut is_bare = [has_lost_others; 26];
    let mut is_counted = [false; 26];
    let place_of = |name: &Name<'_>| {
        let is_plain = name.key.stem.is_ascii_lowercase() && name.text.bytes().all(|byte| byte.is_ascii_alphanumeric());
        (is_plain && name.is_like_a_letter()).then(|| usize::from(name.key.stem as u8 - b'a'))
    };
    for name in names {
        match (place_of(name), name.key.index) {
            (Some(place), None) => is_bare[place] = true,
            (Some(place), Some(0 | 1)) => is_counted[place] = true,
            _ => {}
        }
    }
    names.iter().position(|name| {
        // After `z`, the standard names go on with `x27`.
        let is_standard = name.key.stem == 'x' && name.key.index > Some(26);
        let is_suspect = place_of(name).is_some_and(|place| is_bare[place] && !is_counted[place]);
        is_suspect && name.key.index.is_some() && !is_standard
    })
}

/// What there is to say about a [`lost_superscript`].
pub fn about_lost_superscript(name: &Name<'_>) -> String {
    let (letter, digits) = name.text.split_at(1);
    let (name, digits) = (quoted(name.text), quoted(digits));
    format!("'{name}' was read as a generator of its own: write {letter}^{digits} if it is a power")
}
