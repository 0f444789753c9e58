//! Cuts a call of a function into its parts. It knows nothing of the statements before the call.

use crate::notation::cursor::Cursor;
use crate::notation::dialect::Dialect;
use crate::notation::names::Name;
use crate::notation::source::Role;

/// The functions that make a group from a list of words, each with what the words are, and with its program.
const FUNCTIONS: [(&str, Role, Dialect); 7] = [
    ("Group", Role::Subgroup, Dialect::Gap),
    ("Subgroup", Role::Subgroup, Dialect::Gap),
    ("FpGroup", Role::Relators, Dialect::Sympy),
    ("quotient", Role::Relators, Dialect::Sage),
    ("subgroup", Role::Subgroup, Dialect::Sage),
    ("quo", Role::Relators, Dialect::Magma),
    ("sub", Role::Subgroup, Dialect::Magma),
];

/// The parts of a call.
pub struct Call<'a> {
    /// The free group, unless the call leaves it out.
    pub group: Option<Cursor<'a>>,
    /// A list, its variable, or with `may_be_bare` the words themselves.
    pub words: Cursor<'a>,
    pub may_be_bare: bool,
    pub role: Role,
    pub program: Dialect,
}

/// Whether the text opens as one of these calls, and so cannot be the side of a relation.
pub fn opens(mut text: Cursor<'_>) -> bool {
    let is_call = opens_free_group(text) || function(text).is_some() || unwrap_numbers(text).is_some();
    is_call || text.identifier().is_some() && text.eat_all(&["/"]) && text.inside("[(").is_some()
}

pub fn opens_free_group(mut text: Cursor<'_>) -> bool {
    text.eat_all(&["FreeGroup", "("]) || text.eat_all(&["free_group", "("])
}

/// The list in `array([1, 2], dtype=int8)`, Sage's `F([1, 2])` or Magma's `F![1, 2]`.
pub fn unwrap_numbers(mut text: Cursor<'_>) -> Option<Cursor<'_>> {
    let (_, function) = take_function(&mut text)?;
    let is_group = Name::whole(function).is_some_and(|name| name.capital);
    let list = if is_group && text.eat_all(&["!"]) {
        text
    } else if is_group || matches!(function, "array" | "tensor") {
        let mut arguments = text.inside("(")?.entries();
        let list = arguments.next()?;
        arguments.all(|argument| argument.rest().starts_with("dtype=")).then_some(list)?
    } else {
        return None;
    };
    list.inside("[").is_some_and(|inside| !is_group || !inside.rest().contains(char::is_alphabetic)).then_some(list)
}

/// Takes `f` or `owner.f`, and returns the owner and `f`.
pub fn take_function<'a>(text: &mut Cursor<'a>) -> Option<(Option<Cursor<'a>>, &'a str)> {
    let (start, mut owner, mut name) = (text.at, None, text.identifier()?);
    while text.eat(".") {
        (owner, name) = (Some(text.part(start, text.at - 1)), text.identifier()?);
    }
    Some((owner, name))
}

/// `Group(words)`, `Subgroup(F, list)`, `F.quotient(list)` or `quo< F | words >`.
pub fn function(mut text: Cursor<'_>) -> Option<Call<'_>> {
    let (owner, name) = take_function(&mut text)?;
    let (_, role, program) = FUNCTIONS.into_iter().find(|(function, ..)| *function == name)?;
    if program == Dialect::Magma {
        let (group, words) = (text.eat_all(&["<"]) && text.strip_end(">")).then(|| text.split_once("|"))??;
        return Some(Call { group: Some(group.trimmed()), words: words.trimmed(), may_be_bare: true, role, program });
    }
    let arguments = text.trimmed().inside("(")?.trimmed();
    if name == "Group" || program == Dialect::Sage {
        let group = owner.filter(|_| program == Dialect::Sage);
        return Some(Call { group, words: arguments, may_be_bare: name == "Group", role, program });
    }
    let mut entries = arguments.entries();
    let group = entries.next()?;
    let words = arguments.from(entries.next().map_or(arguments.end(), |second| second.at));
    Some(Call { group: Some(group), words, may_be_bare: false, role, program })
}
