//! A group as Magma prints it. It wraps a long relation, and names the generators only where they occur.
//!
//! ```text
//! Finitely presented group G on 2 generators
//! Relations
//!     a^2 = Id(G)
//! ```

use std::collections::BTreeSet;

use super::found::{Body, Frame, no_relators};
use crate::MAX_RANK;
use crate::notation::cursor::{Cursor, is_identifier};
use crate::notation::dialect::{Dialect, Rules};
use crate::notation::names::{Alphabet, Name};
use crate::notation::read::alphabet::OwnGroup;
use crate::notation::read::identifiers::names_in;
use crate::notation::report::{Parsed, fault, too_many_generators};
use crate::notation::source::HEADING;
use crate::notation::style::{Identity, Wrapping, WrappingKind};

pub fn recognize<'a>(text: Cursor<'a>, rules: Rules) -> Parsed<Option<Frame<'a>>> {
    let Some(rank) = heading(text) else { return Ok(None) };
    if rank > MAX_RANK as u64 {
        return too_many_generators(text.at);
    }
    let mut lines = text.lines();
    if !lines.any(|line| line.rest() == "Relations") {
        return no_relators(text.at);
    }
    let relations = joined(lines.filter(|line| !line.is_empty()), text)?;

    let rules = Rules { guesses: rules.guesses, ..Dialect::Magma.rules() };
    let names = generators_in(&relations);
    if names.len() as u64 > rank {
        return fault(text.at, format!("this group has {rank} generators, but its relations have {}", names.len()), "");
    }
    let (group, mut wrapping) = if names.iter().all(Name::is_variable) {
        let generators = filled_up(&names, rank as usize);
        let wrapping = Wrapping::new(WrappingKind::Enclosed, format!("Group< {} | ", generators.joined(", ")), " >");
        (OwnGroup::Named(generators), wrapping)
    } else {
        (OwnGroup::OfRank(rank as usize), Wrapping::new(WrappingKind::List, "[ ", " ]"))
    };
    // `Id(G)` would name a group that the answer does not.
    wrapping.identity = names.first().map_or(Identity::Usual, |name| Identity::Named(format!("{}^0", name.text)));
    let frame = Frame::new(rules, wrapping, relations.into_iter().map(Body::Words).collect());
    Ok(Some(frame.of_relators(Some(group), Dialect::Magma, HEADING)))
}

/// The number of generators in the first line.
fn heading(mut text: Cursor<'_>) -> Option<u64> {
    if !text.eat_all(&["Finitely presented group"]) {
        return None;
    }
    let mut unnamed = text;
    if unnamed.eat_all(&["on"]) {
        return unnamed.decimal();
    }
    text.eat_while(|c| is_identifier(c) || c == '$');
    if text.eat_all(&["on"]) { text.decimal() } else { None }
}

/// The relations, each with all its lines.
fn joined<'a>(lines: impl Iterator<Item = Cursor<'a>>, text: Cursor<'a>) -> Parsed<Vec<Cursor<'a>>> {
    let mut relations: Vec<Cursor<'a>> = Vec::new();
    let mut has_equals = true;
    for line in lines {
        let stops_short =
            !has_equals || relations.last().is_some_and(|last| last.rest().ends_with(['*', '=', '^', ',']));
        let goes_on = stops_short || line.rest().starts_with(['*', '=', '^']);
        match relations.last_mut() {
            Some(last) if goes_on => *last = text.part(last.at, line.end()),
            _ => {
                relations.push(line);
                has_equals = false;
            }
        }
        has_equals |= line.rest().contains('=');
    }
    match relations.last() {
        Some(last) if !has_equals => fault(last.at, "this relation has no '='", ""),
        _ => Ok(relations),
    }
}

/// The names of generators in the relations, in natural order.
fn generators_in<'a>(relations: &[Cursor<'a>]) -> Vec<Name<'a>> {
    let names = relations.iter().copied().flat_map(names_in);
    let found: BTreeSet<_> = names.map(|(_, name)| (name.key, name.text)).collect();
    found.into_iter().map(|(key, text)| Name { text, key, capital: false }).collect()
}

/// The names, and as many of `x1, x2, …` as stand for the generators that occur in no relation.
fn filled_up(names: &[Name<'_>], rank: usize) -> Alphabet {
    let taken: BTreeSet<&str> = names.iter().map(|name| name.text).collect();
    let spare = (1..).map(|index| format!("x{index}")).filter(|name| !taken.contains(name.as_str()));
    Alphabet::of(names.iter().map(|name| name.text.to_owned()).chain(spare).take(rank).collect())
}
