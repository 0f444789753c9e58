//! The calls with which programs make a group or an array: `F/[…]`, `Group([…])`, `quo< F | … >`, `array([…])`.

use super::found::{Body, Frame, no_relators, pair, wrapping_around};
use super::function::{Call, function};
use super::script::Script;
use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Brackets, Dialect, NameRule, Rules};
use crate::notation::names::Name;
use crate::notation::read::alphabet::OwnGroup;
use crate::notation::read::doubts::{Sign, SignKind};
use crate::notation::read::identifiers::names_in;
use crate::notation::report::{Parsed, fault, quoted};
use crate::notation::source::{CODE, Role, Source};

/// Finds the frame of a call. A word that could be taken for one adds to `signs`.
pub fn recognize<'a>(text: Cursor<'a>, script: &Script<'a>, signs: &mut Vec<Sign<'a>>) -> Parsed<Option<Frame<'a>>> {
    if !script.rules.knows_code() || { text }.identifier().is_none() {
        return Ok(None);
    }
    let call = match function(text) {
        None => quotient(text, script, signs)?,
        call => call,
    };
    let Some(call) = call else { return Ok(None) };
    let group = call.group.map(|group| script.group(group)).transpose()?.flatten();

    let list = script.value_of(call.words);
    let in_parentheses = || list.inside("(").map(Cursor::trimmed).map(|inside| inside.inside("[").unwrap_or(inside));
    let body = match list.inside("[{") {
        None if call.may_be_bare => list,
        None => in_parentheses().map_or_else(|| fault(list.at, "expected a list of words here", ""), Ok)?,
        Some(body) => body,
    }
    .trimmed();
    if body.rest().starts_with('(') && body.from(body.at + 1).trimmed().decimal().is_some() {
        return fault(body.at, "these are permutations, not words", "");
    }
    if let Some(group) = call.group.filter(|group| group.rest().starts_with(char::is_uppercase))
        && let Some((at, _)) = names_in(body).find(|(_, name)| name.text == group.rest())
    {
        return fault(at, format!("'{}' is the group here, and no generator", quoted(group.rest())), "");
    }

    let mut wrapping = wrapping_around(if list.at == call.words.at { body } else { call.words }, text);
    if list.at != call.words.at {
        wrapping.open.to_mut().push('[');
        wrapping.close.to_mut().insert(0, ']');
    }
    // Without its assignment, `g := r/[u, v]` would be a word.
    if script.variable.is_some()
        && call.group.is_some_and(|group| group.at == text.at && !is_named_as_group(group.rest()))
    {
        wrapping.open.to_mut().insert_str(0, "G := ");
    }
    let mut frame = Frame::new(script.rules, wrapping, vec![Body::Words(body)]);
    if matches!(group, Some(OwnGroup::Named(_))) {
        frame.rules.names = NameRule::Identifier;
    }
    if call.program == Dialect::Sympy && frame.rules.guesses {
        frame.rules.dialect = Dialect::Sympy;
    }
    // GAP also takes relations, each as the pair of its sides.
    if (call.program, call.role) == (Dialect::Gap, Role::Relators)
        && let Some(equations) = body.entries().map(pair).collect()
    {
        frame.bodies = equations;
        if !body.rest().contains(['*', '^', '(']) {
            frame.signs.push(SignKind::PairsOfGenerators.at(body));
        }
    }
    let source = Source { role: call.role, program: call.program, extras: CODE };
    Ok(Some(Frame { group, is_code: true, source, ..frame }))
}

/// `F/[u, v]`, `F / (u, v)` or `F/rels`. In a paper, `c/[a,b]` is c divided by a commutator.
fn quotient<'a>(mut text: Cursor<'a>, script: &Script<'a>, signs: &mut Vec<Sign<'a>>) -> Parsed<Option<Call<'a>>> {
    let start = text.at;
    let is_free_group = script.take_free_group(&mut text)?.is_some();
    if !is_free_group {
        text.identifier();
    }
    let head = text.part(start, text.at);
    if !text.eat_all(&["/"]) {
        return if is_free_group { no_relators(start) } else { Ok(None) };
    }
    let is_declared = is_free_group || matches!(script.group(head), Ok(Some(_))) || script.value_of(text).at != text.at;
    let is_tuple = |inside: &Cursor<'_>| inside.entries().count() > 1 || inside.trimmed().inside("[").is_some();
    let list = text.inside("[").or_else(|| text.inside("(").filter(is_tuple));
    let is_a_generator = !is_named_as_group(head.rest()) || head.rest() == "f";
    let is_a_generator = is_a_generator && names_in(text).any(|(_, name)| name.text == head.rest());
    if is_declared || list.is_some_and(|list| !is_a_generator && divides_a_group(head, list, text, script)) {
        let is_python = text.peek() == Some('(') || text.part(0, start).rest().trim_end().ends_with(" =");
        let program = if is_python { Dialect::Sage } else { Dialect::Gap };
        return Ok(Some(Call { group: Some(head), words: text, may_be_bare: false, role: Role::Relators, program }));
    }
    if !is_a_generator && (list.is_some() || is_named_as_group(head.rest())) {
        signs.push(SignKind::DividedGroup.at(head));
    }
    Ok(None)
}

/// Whether `head / divisor` is a quotient group, where the divisor is a `list` in brackets.
fn divides_a_group(head: Cursor<'_>, list: Cursor<'_>, divisor: Cursor<'_>, script: &Script<'_>) -> bool {
    let (rules, opener): (Rules, _) = (script.rules, divisor.peek().unwrap_or('['));
    if rules.brackets(opener) == Brackets::List {
        return true;
    }
    let is_used_as_group = names_in(list).any(|(_, name)| name.key.family.strip_suffix('.') == Some(head.rest()));
    let is_no_commutator = opener == '[' && (script.variable.is_some() || list.entries().count() != 2);
    !matches!(rules.dialect, Dialect::Magma | Dialect::Latex)
        && (is_named_as_group(head.rest()) || is_used_as_group || is_no_commutator)
}

fn is_named_as_group(name: &str) -> bool {
    name.starts_with(['F', 'G', 'H']) || name == "f" || Name::whole(name).is_none()
}
