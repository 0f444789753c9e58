//! KBMAG's records. They list generators of a monoid, the inverse of each, and equations as pairs:
//!
//! ```text
//! _RWS := rec(generatorOrder := [a,b,B], inverses := [a,B,b], equations := [[b*b,B], [(a*b)^7,IdWord]]);
//! ```
//!
//! Of a generator and its inverse, one is a generator of the free group. One that is its own inverse, as `a` is here,
//! adds its square to the relators.

use rustc_hash::FxHashMap;

use super::found::{Body, Frame, pair};
use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Dialect, NameRule, Rules};
use crate::notation::names::{Alphabet, Name};
use crate::notation::read::alphabet::OwnGroup;
use crate::notation::read::doubts::SignKind;
use crate::notation::report::{Parsed, Remark, Setting, fault, quoted, too_many_generators};
use crate::notation::source::CODE;
use crate::notation::style::{Wrapping, WrappingKind};
use crate::{Letter, MAX_RANK};

/// `variable` is the one that the text is assigned to.
pub fn recognize<'a>(text: Cursor<'a>, rules: Rules, variable: Option<&str>) -> Parsed<Option<Frame<'a>>> {
    let mut call = text;
    if rules.knows_code() && call.eat_all(&["rec"]) && call.peek() == Some('(') {
        let Some(fields) = call.inside("(") else { return fault(call.at, "this record does not end with ')'", "") };
        return record(fields).map(Some);
    }
    let Some(equations) = text.inside("[").and_then(|list| pairs(list).ok()).filter(|pairs| !pairs.is_empty()) else {
        return Ok(None);
    };
    if rules.dialect == Dialect::Kbmag {
        // Without the record, only the custom that a capital is an inverse can tell the inverses.
        let rules = Rules { names: NameRule::Letter, ..rules };
        let frame = Frame::new(rules, Wrapping::new(WrappingKind::Equations, "[", "]"), equations);
        return Ok(Some(frame.of_relators(None, Dialect::Kbmag, CODE)));
    }
    if !rules.guesses {
        return Ok(None);
    }
    if variable == Some("equations") || text.rest().contains("IdWord") {
        let message = "these are KBMAG's equations, and only the whole record says what the inverses are";
        let purpose = "for equations in which a capital is an inverse";
        return Remark::new(text.at, message).remedy(purpose, Setting::Dialect(Dialect::Kbmag)).refuse();
    }
    let Some(mut frame) = super::list::recognize(text, rules) else { return Ok(None) };
    frame.signs.push(SignKind::ListOfPairs.at(text));
    Ok(Some(frame))
}

fn record(fields: Cursor<'_>) -> Parsed<Frame<'_>> {
    let generators: Vec<_> = items(field(fields, "generatorOrder")?).collect();
    let inverses: Vec<_> = items(field(fields, "inverses")?).collect();
    let equations = pairs(field(fields, "equations")?)?;
    let inverse_of = inverse_table(&generators, &inverses)?;

    let mut frame = Frame::new(Dialect::Kbmag.rules(), Wrapping::default(), equations);
    let mut names: Vec<String> = Vec::new();
    for (place, generator) in generators.iter().enumerate() {
        let (inverse_place, inverse) = inverse_of[generator.rest()];
        if preference(inverse, inverse_place) < preference(generator.rest(), place) {
            continue;
        }
        if Name::identifier(generator.rest()).is_none_or(|name| name.text != generator.rest()) {
            return fault(generator.at, format!("'{}' is not a name", quoted(generator.rest())), "");
        }
        if names.len() == MAX_RANK {
            return too_many_generators(generator.at);
        }
        if inverse_place == place {
            frame.bodies.push(Body::Involution(*generator));
        } else {
            frame.inverses.insert(inverse, Letter::of_generator(names.len()).inverse());
        }
        names.push(generator.rest().to_owned());
    }
    let names = Alphabet::of(names);
    frame.wrapping = Wrapping::kbmag_record(&names);
    Ok(frame.of_relators(Some(OwnGroup::Named(names)), Dialect::Kbmag, CODE))
}

/// A name's rank in the choice between it and its inverse. The lesser becomes the free group's generator.
fn preference(name: &str, place: usize) -> impl Ord {
    (name.ends_with("^-1"), name.starts_with(char::is_uppercase), place)
}

/// For each generator of the monoid, the place and the name of its inverse.
fn inverse_table<'a>(
    generators: &[Cursor<'a>],
    inverses: &[Cursor<'a>],
) -> Parsed<FxHashMap<&'a str, (usize, &'a str)>> {
    let places: FxHashMap<&str, usize> = generators.iter().map(Cursor::rest).zip(0..).collect();
    let mut table = FxHashMap::default();
    for (place, generator) in generators.iter().enumerate() {
        let name = quoted(generator.rest());
        if places[generator.rest()] != place {
            return fault(generator.at, format!("the generator '{name}' is declared twice"), "");
        }
        let Some(inverse) = inverses.get(place).filter(|inverse| !inverse.is_empty()) else {
            return fault(generator.at, format!("'{name}' has no inverse, so this presents a monoid and no group"), "");
        };
        let leads_back = |&&other: &&usize| inverses.get(other).is_some_and(|back| back.rest() == generator.rest());
        let Some(&inverse_place) = places.get(inverse.rest()).filter(leads_back) else {
            return fault(inverse.at, format!("this is not a generator whose inverse is '{name}'"), "");
        };
        table.insert(generator.rest(), (inverse_place, inverse.rest()));
    }
    Ok(table)
}

/// What is in the list that the record has under this name.
fn field<'a>(fields: Cursor<'a>, name: &str) -> Parsed<Cursor<'a>> {
    for mut field in fields.entries() {
        if field.eat_all(&[name, ":="]) {
            return field.inside("[").map_or_else(|| fault(field.at, format!("'{name}' is not a list"), ""), Ok);
        }
    }
    fault(fields.at, format!("this record has no '{name}', so it is no KBMAG presentation"), "")
}

/// The entries of a list, which may be empty.
fn items(list: Cursor<'_>) -> impl Iterator<Item = Cursor<'_>> {
    let is_empty = list.trimmed().is_empty();
    list.entries().filter(move |_| !is_empty)
}

fn pairs(list: Cursor<'_>) -> Parsed<Vec<Body<'_>>> {
    let entries = items(list).filter(|entry| !entry.is_empty());
    entries.map(|entry| pair(entry).map_or_else(|| fault(entry.at, "an equation is a pair [u,v]", ""), Ok)).collect()
}
