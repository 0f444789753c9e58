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

use super::super::call::function_name;
use super::Sides;
use super::pairs::{self, arrows};
use crate::notation::cursor::{Cursor, is_identifier};
use crate::notation::report::{Parsed, fault};

/// How the programs ask for all the generators of a group.
const ALL_GENERATORS: [&str; 3] = ["GeneratorsOfGroup(", ".gens()", ".generators"];

pub fn recognize(text: Cursor<'_>) -> Parsed<Option<Sides<'_>>> {
    if let Some(sides) = literal(text)? {
        return Ok(Some(sides));
    }
    let mut call = text;
    let Some(function) = function_name(&mut call) else { return Ok(None) };
    if function == "hom" && call.eat_all(&["<"]) {
        return magma_constructor(call).map(Some);
    }
    match call.trimmed().inside("(") {
        Some(arguments) if function == "hom" || function.contains("orphism") => of_arguments(arguments).map(Some),
        _ => Ok(None),
    }
}

/// A string that holds a map, or a dictionary.
fn literal(text: Cursor<'_>) -> Parsed<Option<Sides<'_>>> {
    if let Some(string) = in_quotes(text) {
        return pairs::split(string, false).map(Some);
    }
    let Some(items) = text.inside("{").filter(|items| items.rest().contains(':') && arrows(*items).is_empty()) else {
        return Ok(None);
    };
    let (mut sources, mut images) = (Vec::new(), Vec::new());
    for item in super::entries(items)? {
        let Some((key, value)) = item.split_once(":").filter(|(key, value)| !key.is_empty() && !value.is_empty())
        else {
            return fault(item.at, "expected a generator, ':' and its image", "");
        };
        sources.push(in_quotes(key.trimmed()).unwrap_or(key.trimmed()));
        images.push(value.trimmed());
    }
    Ok(Some(Sides { sources: Some(sources), images, at: items.at, are_lists: false, is_code: false }))
}

/// What is between the quotes, if the text is one string.
fn in_quotes(text: Cursor<'_>) -> Option<Cursor<'_>> {
    let quote = text.peek().filter(|&c| c == '"' || c == '\'')?;
    let (inside, after) = text.from(text.at + 1).split_once(quote.encode_utf8(&mut [0; 4]))?;
    after.is_empty().then_some(inside)
}

/// The map of a call, whose first argument is a string, or whose last is a dictionary or the list of the images.
fn of_arguments(arguments: Cursor<'_>) -> Parsed<Sides<'_>> {
    let arguments = arguments.trimmed();
    if let Some(quote) = arguments.peek().filter(|&c| c == '"' || c == '\'')
        && let Some((string, _)) = arguments.from(arguments.at + 1).split_once(quote.encode_utf8(&mut [0; 4]))
    {
        return pairs::split(string, false);
    }
    let is_keyword = |argument: &Cursor<'_>| {
        let mut ahead = *argument;
        ahead.identifier().is_some() && ahead.eat_all(&["="])
    };
    let mut positional: Vec<Cursor<'_>> = arguments.entries().filter(|argument| !is_keyword(argument)).collect();
    // Sage takes the other group after the images.
    positional
        .pop_if(|last| last.rest().chars().all(is_identifier) && arguments.peek().is_some_and(|c| "[({".contains(c)));
    let last = positional.pop().unwrap_or(arguments);
    if let Some(sides) = literal(last)? {
        return Ok(sides);
    }
    let Some(images) = last.inside("[(") else { return fault(last.at, "expected the list of the images", "") };
    let sources = match positional[..] {
        [_, _, sources] if ALL_GENERATORS.iter().any(|all| sources.rest().contains(all)) => None,
        [_, _, sources] => match sources.inside("[(") {
            Some(list) => Some(list),
            None => return fault(sources.at, "expected the list of the generators", ""),
        },
        _ => None,
    };
    Ok(Sides { is_code: true, ..Sides::of_lists(sources, images, last.at)? })
}

/// What follows `hom<`: the two groups, a bar, and the images, which may be in a sequence or have arrows.
fn magma_constructor(mut text: Cursor<'_>) -> Parsed<Sides<'_>> {
    let images = text.strip_end(">").then(|| text.split_once("|")).flatten();
    let Some((_, images)) = images else { return fault(text.at, "expected F -> G | and the images, and then '>'", "") };
    let images = images.trimmed().inside("[").unwrap_or(images);
    let sides =
        if arrows(images).is_empty() { Sides::of_lists(None, images, images.at) } else { pairs::split(images, false) };
    Ok(Sides { is_code: true, ..sides? })
}
