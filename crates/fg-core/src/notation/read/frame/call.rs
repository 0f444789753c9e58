//! The calls with which programs make a group or an array: `F/[…]`, `Group([…])`, `quo< F | … >`, `array([…])`.

use super::script::free_group;
use super::{Body, Frame, OwnGroup, no_relators, wrapping_around};
use crate::notation::cursor::{Cursor, is_identifier};
use crate::notation::dialect::{Brackets, Dialect, NameRule, Rules};
use crate::notation::names::Name;
use crate::notation::report::{Doubt, Misgiving, Parsed, Remark, Setting, fault, quoted};

/// Functions whose last argument is a list of words.
const GROUPS: [&str; 5] = ["Group", "Subgroup", "FpGroup", "quotient", "subgroup"];

const ARRAYS: [&str; 2] = ["array", "tensor"];

/// Finds the frame of a call. A text that is none, but could be taken for one, adds to `misgivings`.
pub fn recognize<'a>(
    text: Cursor<'a>,
    mut rules: Rules,
    is_assigned: bool,
    misgivings: &mut Vec<Misgiving>,
) -> Parsed<Option<Frame<'a>>> {
    // Every call starts with a name.
    if { text }.identifier().is_none() {
        return Ok(None);
    }
    let mut after_group = text;
    let group = free_group(&mut after_group)?;
    let (mut assignment, mut has_relators) = ("", true);
    let body = if group.is_some() {
        let Some(body) = divisor(after_group) else { return no_relators(text.at) };
        body
    } else if let Some(body) = list_argument(text) {
        if text.rest().starts_with("FpGroup") && rules.guesses {
            rules.dialect = Dialect::Sympy;
        }
        has_relators = function_name(&mut { text }).is_some_and(|name| ["FpGroup", "quotient"].contains(&name));
        body
    } else if let Some(body) = magma_constructor(text) {
        has_relators = text.rest().starts_with("quo");
        body
    } else if let Some(body) = quotient(text, rules, is_assigned, misgivings) {
        // The answer keeps an assignment if only that shows it to be a quotient.
        if is_assigned && quotient(text, rules, false, &mut Vec::new()).is_none() {
            assignment = "G := ";
        }
        body
    } else {
        return Ok(None);
    };
    if body.rest().starts_with('(') && body.from(body.at + 1).trimmed().decimal().is_some() {
        return fault(body.at, "these are permutations, not words", "");
    }
    if matches!(group, Some(OwnGroup::Named(_))) {
        rules.names = NameRule::Identifier;
    }
    let mut wrapping = wrapping_around(body, text);
    wrapping.open.to_mut().insert_str(0, assignment);
    Ok(Some(Frame { group, is_code: true, has_relators, ..Frame::new(rules, wrapping, vec![Body::Words(body)]) }))
}

/// Whether the text is one of these calls, and so cannot be the side of a relation.
pub fn makes_a_group_or_array(text: Cursor<'_>) -> bool {
    text.rest().starts_with("FreeGroup(")
        || list_argument(text).is_some()
        || unwrap_numbers(text).is_some()
        || quotient(text, Dialect::Auto.rules(), true, &mut Vec::new()).is_some()
}

/// The list in `array([1, 2], dtype=int8)`, Sage's `F([1, 2])` or Magma's `F![1, 2]`.
pub fn unwrap_numbers(mut text: Cursor<'_>) -> Option<Cursor<'_>> {
    let function = function_name(&mut text)?;
    let is_group = Name::whole(function).is_some_and(|name| name.capital);
    let list = if is_group && text.eat_all(&["!"]) {
        text
    } else if is_group || ARRAYS.contains(&function) {
        let mut arguments = text.inside("(")?.entries();
        let list = arguments.next()?;
        arguments.all(|argument| argument.rest().starts_with("dtype=")).then_some(list)?
    } else {
        return None;
    };
    list.inside("[").is_some_and(|inside| !is_group || !inside.rest().contains(char::is_alphabetic)).then_some(list)
}

/// Takes `f` or `module.f`, and returns `f`.
pub fn function_name<'a>(text: &mut Cursor<'a>) -> Option<&'a str> {
    let mut name = text.identifier()?;
    while text.eat(".") {
        name = text.identifier()?;
    }
    Some(name)
}

/// The words of `Group([u, v])`, `Group(u, v)` or `Subgroup(F, [u, v])`.
fn list_argument(mut text: Cursor<'_>) -> Option<Cursor<'_>> {
    let function = function_name(&mut text).filter(|name| GROUPS.contains(name))?;
    let arguments = text.trimmed().inside("(")?.trimmed();
    let mut after_parent = arguments;
    if matches!(function, "Subgroup" | "FpGroup")
        && (after_parent.identifier().is_none() || !after_parent.eat_all(&[","]))
    {
        return None;
    }
    match after_parent.inside("[") {
        Some(list) => Some(list.trimmed()),
        None => (function == "Group").then_some(arguments),
    }
}

/// The words of `quo< F | u, v >` or `sub< F | u, v >`.
fn magma_constructor(mut text: Cursor<'_>) -> Option<Cursor<'_>> {
    let opens = text.eat_any(&["quo", "sub"]).is_some() && text.eat_all(&["<"]);
    if !opens || text.identifier().is_none() || !text.eat_all(&["|"]) || !text.strip_end(">") {
        return None;
    }
    // The words may be given as a sequence or a set.
    Some(text.inside("[{").map_or(text, Cursor::trimmed))
}

/// The words of `/ [u, v]`, or of Sage's `/ (u, v)`.
fn divisor(mut text: Cursor<'_>) -> Option<Cursor<'_>> {
    if !text.eat_all(&["/"]) {
        return None;
    }
    let tuple = || text.inside("(").filter(|inside| inside.entries().count() > 1);
    text.inside("[").or_else(tuple).map(Cursor::trimmed)
}

/// The relators of `F/[u, v]`. In a paper `c/[a,b]` is c divided by a commutator, and that reading is kept.
fn quotient<'a>(
    mut text: Cursor<'a>,
    rules: Rules,
    is_assigned: bool,
    misgivings: &mut Vec<Misgiving>,
) -> Option<Cursor<'a>> {
    let at = text.at;
    let head = text.identifier()?;
    let mut after_slash = text;
    if !after_slash.eat_all(&["/"]) {
        return None;
    }
    let divisor_text = after_slash.rest();
    let is_used_as_group = divisor_text.contains(&format!("{head}."));
    let is_a_generator = divisor_text.split(|c| !is_identifier(c)).any(|name| name == head) && !is_used_as_group;
    let is_named_as_group = head.starts_with(['F', 'G', 'H']) || head == "f" || Name::whole(head).is_none();
    let list = divisor(text);
    if let Some(list) = list {
        let opener = after_slash.peek()?;
        let can_be_commutator = rules.brackets(opener) != Brackets::List;
        let is_like_a_list = opener == '[' && (is_assigned || list.entries().count() != 2);
        let is_group = is_used_as_group || !is_a_generator && (is_named_as_group || is_like_a_list);
        if !can_be_commutator || rules.dialect != Dialect::Magma && rules.dialect != Dialect::Latex && is_group {
            return Some(list);
        }
    }
    if rules.guesses && !is_a_generator && (list.is_some() || is_named_as_group) {
        let message = format!("'{}' was read as a generator, but may be a group that is divided", quoted(head));
        let mut remark = Remark::new(at, message);
        if list.is_some() {
            remark = remark.remedy("for the quotient", Setting::Dialect(Dialect::Sage));
        }
        remark = remark.remedy("if it is a generator", Setting::NamesFound(NameRule::Letter));
        misgivings.push(remark.doubt(Doubt::Code));
    }
    None
}
