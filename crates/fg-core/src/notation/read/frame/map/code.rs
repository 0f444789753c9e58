//! Maps as they are typed in a program:
//!
//! ```text
//! FreeGroupAutomorphism("a->ab,b->a")                      sage-train-track
//! F.hom([a*b, a])                                          Sage
//! GroupHomomorphismByImages(F, F, [a, b], [a*b, a])        GAP
//! homomorphism(F, F, [a, b], [a*b, a])                     SymPy
//! hom< F -> F | a*b, a >                                   Magma
//! {'a': 'ab', 'b': 'a'}                                    Python
//! ```

use super::super::function::take_function;
use super::super::script::Script;
use super::pairs::{self, arrows};
use super::sides::{Groups, Sides, entries};
use crate::notation::cursor::Cursor;
use crate::notation::report::{Parsed, fault};

/// Finds the sides of a map in code, and puts the groups that its call names into `groups`.
pub fn recognize<'a>(text: Cursor<'a>, script: &Script<'a>, groups: &mut Groups) -> Parsed<Option<Sides<'a>>> {
    if let Some(sides) = literal(text)? {
        return Ok(Some(sides));
    }
    let mut call = text;
    let Some((owner, function)) = take_function(&mut call) else { return Ok(None) };
    let mut named: Vec<Cursor<'_>> = owner.filter(|_| function == "hom").into_iter().collect();
    let sides = if function == "hom" && call.eat_all(&["<"]) {
        magma_constructor(call, script, &mut named)?
    } else if let Some(arguments) =
        call.trimmed().inside("(").filter(|_| function == "hom" || function.contains("orphism"))
    {
        of_arguments(arguments, script, &mut named)?
    } else {
        return Ok(None);
    };
    if let (Some(&first), Some(&last)) = (named.first(), named.last()) {
        // Sage's `F.hom(images)` goes to the group of its images.
        let codomain = if named.len() == 1 && owner.is_some() { None } else { script.group(last)? };
        *groups = Groups { domain: script.group(first)?, codomain };
    }
    Ok(Some(sides))
}

/// A string that holds a map, or a dictionary.
fn literal(text: Cursor<'_>) -> Parsed<Option<Sides<'_>>> {
    if let Some(string) = text.in_quotes() {
        return pairs::split(string).map(Some);
    }
    let Some(items) = text.inside("{").filter(|items| items.rest().contains(':') && arrows(*items).is_empty()) else {
        return Ok(None);
    };
    let (mut sources, mut images) = (Vec::new(), Vec::new());
    for item in entries(items)? {
        let Some((key, value)) = item.split_once(":").filter(|(key, value)| !key.is_empty() && !value.is_empty())
        else {
            return fault(item.at, "expected a generator, ':' and its image", "");
        };
        sources.push(key.trimmed().in_quotes().unwrap_or(key.trimmed()));
        images.push(value.trimmed());
    }
    Ok(Some(Sides { sources: Some(sources), images, at: items.at, are_lists: false, is_code: false }))
}

/// The map of a call. Its arguments are a string, a dictionary or one or two lists, and the groups, which go to `named`.
fn of_arguments<'a>(mut arguments: Cursor<'a>, script: &Script<'a>, named: &mut Vec<Cursor<'a>>) -> Parsed<Sides<'a>> {
    let (at, mut lists) = (arguments.trimmed().at, Vec::new());
    // The commas in a string separate no arguments.
    let mut sides = arguments.take_string().map(pairs::split).transpose()?;
    for mut argument in arguments.entries().filter(|argument| !argument.is_empty()) {
        let _ = argument.eat_all(&["codomain", "="]) || argument.eat_all(&["group", "="]);
        let is_all_generators = match named.first().map(Cursor::rest) {
            Some(group) => [&["GeneratorsOfGroup", "(", group, ")"][..], &[group, ".gens()"], &[group, ".generators"]]
                .iter()
                .any(|tokens| { argument }.eat_all(tokens) && argument.rest().ends_with(tokens[tokens.len() - 1])),
            None => false,
        };
        if is_all_generators || argument.eat_all(&["check", "="]) {
            continue;
        }
        match (literal(argument)?, script.value_of(argument).inside("[(")) {
            (Some(literal), _) if sides.is_none() => sides = Some(literal),
            (_, Some(list)) => lists.push(list),
            _ if named.len() < 2 => named.push(argument),
            _ if lists.is_empty() => return fault(argument.at, "expected the list of the generators", ""),
            _ => return fault(argument.at, "expected the list of the images", ""),
        }
    }
    let sides = match (sides, &lists[..]) {
        (Some(sides), []) => return Ok(sides),
        (None, &[images]) => Sides::of_lists(None, images, images.at)?,
        (None, &[sources, images]) => Sides::of_lists(Some(sources), images, images.at)?,
        _ => return fault(at, "expected the list of the images, and perhaps that of the generators", ""),
    };
    Ok(Sides { is_code: true, ..sides })
}

/// What follows `hom<`: the two groups, which go to `named`, a bar, and the images, in a sequence or with arrows.
fn magma_constructor<'a>(mut text: Cursor<'a>, script: &Script<'a>, named: &mut Vec<Cursor<'a>>) -> Parsed<Sides<'a>> {
    let parts = text.strip_end(">").then(|| text.split_once("|")).flatten();
    let Some(((domain, codomain), images)) =
        parts.and_then(|(groups, images)| Some((groups.split_once("->")?, images)))
    else {
        return fault(text.at, "expected F -> G | and the images, and then '>'", "");
    };
    named.extend([domain.trimmed(), codomain.trimmed()]);
    let images = script.value_of(images.trimmed());
    let images = images.inside("[").unwrap_or(images);
    let sides = if arrows(images).is_empty() { Sides::of_lists(None, images, images.at) } else { pairs::split(images) };
    Ok(Sides { is_code: true, ..sides? })
}
