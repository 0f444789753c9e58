//! Doubts about the generators that were found in a text, where nobody has declared their names.

use super::SignKind;
use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Dialect, NameRule};
use crate::notation::names::{Alphabet, GREEK, LetterSet, Name, Stem};
use crate::notation::read::identifiers::names_in;
use crate::notation::report::{Doubt, Parsed, PendingWarning, Remark, Setting, quoted};
use crate::notation::style::{SeenStyle, is_raised};

/// The place at which the text first has this name.
fn place_of(name: &str, stretches: &[Cursor<'_>]) -> usize {
    stretches.iter().find_map(|text| Some(text.split_once(name)?.0.end())).unwrap_or(stretches[0].at)
}

/// Refuses `alpha*beta`, where the generators could be two names or seven letters. The more a text looks like a
/// program's, the less a run of letters needs to look like a name.
pub fn refuse_long_names(stretches: &[Cursor<'_>], seen_style: &SeenStyle, looks_like_code: bool) -> Parsed<()> {
    for (text, (at, run)) in stretches.iter().flat_map(|text| names_in(*text).map(move |found| (text, found))) {
        let Some(first) = Name::generated(run.text).or_else(|| Name::simple(run.text)) else { continue };
        if !run.text[first.text.len()..].starts_with(char::is_alphabetic) {
            continue;
        }
        let is_apart = !text.part(text.at, at).rest().ends_with(|c: char| c.is_alphanumeric() || ")]}".contains(c));
        let stem = run.text.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
        let is_greek = GREEK.iter().any(|name| name.eq_ignore_ascii_case(stem));
        let is_like_a_name = if seen_style.joint.is_some() {
            // `alpha beta` or `gen1 gen2`.
            is_greek || (3..run.text.len()).contains(&stem.len()) && stem.bytes().all(|byte| byte.is_ascii_alphabetic())
        } else {
            // `beta^2`. Shorter ones, such as `xi^2`, are letters.
            let is_raised = text.from(at + stem.len()).peek().is_some_and(|c| c == '^' || is_raised(c));
            is_greek && stem.len() >= 4 && is_raised
        };
        if looks_like_code || is_apart && is_like_a_name {
            let (mut rest, mut factors) = (run.text, Vec::new());
            while let Some(name) = Name::simple(rest).filter(|_| factors.len() < 20) {
                factors.push(name.text);
                rest = &rest[name.text.len()..];
            }
            let (name, product) = (quoted(run.text), quoted(&factors.join("*")));
            return Remark::new(
                at,
                format!("'{name}' could be one generator or several: write {product} for the product"),
            )
            .remedy("for one generator", Setting::NamesFound(NameRule::Identifier))
            .remedy("if each letter is one", Setting::Dialect(Dialect::Letters))
            .refuse();
        }
    }
    Ok(())
}

/// In `F/[a*A]` a program has two generators.
pub fn capital_in_code(stretches: &[Cursor<'_>]) -> Option<PendingWarning> {
    let is_capital = |name: &Name<'_>| Name::simple(name.text).is_some_and(|name| name.capital);
    let (at, _) = stretches.iter().copied().flat_map(names_in).find(|(_, name)| is_capital(name))?;
    let remark = Remark::new(at, "this capital was read as an inverse, but in a program it is another generator");
    Some(remark.remedy("if it is another", Setting::NamesFound(NameRule::Identifier)).doubt(Doubt::Code))
}

/// In `e, x^3, y` the `e` is a whole word, occurs in no other, and follows no `d`. So it is probably the identity.
pub fn lone_e(found: &Alphabet, stretches: &[Cursor<'_>]) -> Option<PendingWarning> {
    let identity = ["e", "ε"].into_iter().find(|name| found.generator(name).is_some())?;
    // A single word may be long, and is not looked through.
    if matches!(stretches, [only] if !only.rest().contains(',')) {
        return None;
    }
    let (mut first, mut words) = (None, 0);
    for word in stretches.iter().flat_map(|text| text.entries()) {
        words += 1;
        if word.rest() == identity {
            first = first.or(Some(word));
        } else if names_in(word).any(|(_, name)| name.text.to_lowercase().contains(identity)) {
            return None;
        }
    }
    let mut pending =
        SignKind::Identity.at(first.filter(|_| words > 1 && found.generator("d").is_none())?).about_identity();
    pending.innocent_in = Some(LetterSet::of("e"));
    Some(pending)
}

/// GAP prints a permutation as `(1,3)`: in round brackets, with no space, no minus and no number twice.
pub fn permutations(stretches: &[Cursor<'_>]) -> Option<PendingWarning> {
    for cycle in stretches.iter().flat_map(|text| text.rest().split('(').skip(1)) {
        let mut numbers: Vec<&str> = cycle.split(')').next()?.split(',').collect();
        numbers.sort_unstable();
        if cycle.contains(['-', '−']) || numbers.windows(2).any(|two| two[0] == two[1] || two[0].is_empty()) {
            return None;
        }
    }
    let remark = Remark::new(stretches[0].at, "these numbers were read as Tietze words, but may be permutations");
    Some(remark.remedy("for words", Setting::Dialect(Dialect::Tietze)).doubt(Doubt::Brackets))
}

/// The program that would count names with this stem from 0.
pub fn program_counting_from_zero(stem: Stem) -> Option<Dialect> {
    match stem {
        Stem::Indexed(b'x') => Some(Dialect::Sage),
        Stem::Indexed(b'g') => Some(Dialect::Regina),
        _ => None,
    }
}

/// Under a declared rank of 3, `x1*x2` may be a word in x1, x2, x3, or in Sage's x0, x1, x2.
#[inline]
pub fn may_count_from_zero(found: &Alphabet, rank: usize) -> bool {
    let index = |generator: usize| Name::whole(&found.name(generator)).and_then(|name| name.key.index);
    let fits_both = || match found.family() {
        Some(family) => family.members & 1 == 0 && family.members.ilog2() < rank as u32,
        None => index(0) != Some(0) && index(found.rank() - 1) < Some(rank as u64),
    };
    found.stem().and_then(program_counting_from_zero).is_some() && fits_both()
}

/// The doubt about names that [`may_count_from_zero`].
pub fn first_index(found: &Alphabet, rank: usize, stretches: &[Cursor<'_>]) -> Option<PendingWarning> {
    let (program, stem) = (program_counting_from_zero(found.stem()?)?, found.name(0).chars().next()?);
    let remark = Remark::new(stretches[0].at, format!("the generators were taken to be {stem}1 to {stem}{rank}"));
    Some(remark.remedy("to count from 0", Setting::Dialect(program)).doubt(Doubt::FirstIndex))
}

/// The doubt about a [`lost_superscript`] within one text.
pub fn lowered_exponent(found: &Alphabet, seen_style: &SeenStyle, stretches: &[Cursor<'_>]) -> Option<PendingWarning> {
    let name = lost_superscript(found, seen_style.has_lowered_exponent).filter(|_| !stretches.is_empty())?;
    let remark = Remark::new(place_of(&name, stretches), about_lost_superscript(&name));
    Some(remark.remedy("if it is a generator", Setting::NamesFound(NameRule::Letter)).doubt(Doubt::Exponent))
}

/// A name like `b2`, whose index may be an exponent that was lowered in copying.
///
/// That is likely if `b` is a name too, or if the text `has_lost_others`, unless there is a `b0` or a `b1`.
pub fn lost_superscript(alphabet: &Alphabet, has_lost_others: bool) -> Option<String> {
    let texts: Vec<_> = alphabet.names().collect();
    let names: Vec<Name<'_>> = texts.iter().filter_map(|text| Name::whole(text)).collect();
    let mut is_bare = [has_lost_others; 26];
    let mut is_counted = [false; 26];
    let place_of = |name: &Name<'_>| {
        let is_plain = name.key.stem.is_ascii_lowercase() && name.text.bytes().all(|byte| byte.is_ascii_alphanumeric());
        (is_plain && name.is_like_a_letter()).then(|| usize::from(name.key.stem as u8 - b'a'))
    };
    for name in &names {
        match (place_of(name), name.key.index) {
            (Some(place), None) => is_bare[place] = true,
            (Some(place), Some(0 | 1)) => is_counted[place] = true,
            _ => {}
        }
    }
    let suspect = names.iter().find(|name| {
        // After `z`, the standard names go on with `x27`.
        let is_standard = name.key.stem == 'x' && name.key.index > Some(26);
        let is_suspect = place_of(name).is_some_and(|place| is_bare[place] && !is_counted[place]);
        is_suspect && name.key.index.is_some() && !is_standard
    });
    suspect.map(|name| name.text.to_owned())
}

/// What there is to say about a [`lost_superscript`].
pub fn about_lost_superscript(name: &str) -> String {
    let (letter, digits) = name.split_at(1);
    let (name, digits) = (quoted(name), quoted(digits));
    format!("'{name}' was read as a generator of its own: write {letter}^{digits} if it is a power")
}
