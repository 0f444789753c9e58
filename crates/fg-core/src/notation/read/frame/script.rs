//! The statements that declare a free group before the one that has the words, as in SnapPy's `gap_string()`:
//!
//! ```text
//! CallFuncList(function() local F, a, b; F := FreeGroup("a", "b"); a := F.1; b := F.2; return F/[a*a*b]; end,[])
//! ```

use super::{Frame, OwnGroup, no_relators, on_one_line};
use crate::MAX_RANK;
use crate::notation::cursor::{Cursor, is_identifier};
use crate::notation::dialect::{Dialect, NameRule, Rules};
use crate::notation::names::Alphabet;
use crate::notation::report::{Parsed, fault, too_many_generators};
use crate::notation::style::WrappingKind;

pub struct Script<'a> {
    pub last_statement: Cursor<'a>,
    /// The reader's rules, with what the prompt and the statements show of their program.
    pub rules: Rules,
    /// What stands before and after that statement, on one line.
    open: String,
    close: &'static str,
    /// The free group's variable, and the group.
    group: Option<(&'a str, OwnGroup)>,
    /// The variables that have been set to generators, each with the generator's index.
    aliases: Vec<(&'a str, u64)>,
}

impl<'a> Script<'a> {
    /// Most texts are a script of one statement. `prompt` is the one that stood before the text.
    pub fn of(mut text: Cursor<'a>, mut rules: Rules, prompt: Option<&str>) -> Parsed<Self> {
        match prompt {
            Some(">>>") if rules.guesses => rules.dialect = Dialect::Sympy,
            Some("sage:") if rules.guesses => rules.counts_as = Dialect::Sage,
            _ => {}
        }
        let mut script =
            Self { last_statement: text, rules, open: String::new(), close: "", group: None, aliases: Vec::new() };
        if take_function_call(&mut text) {
            if ![")", "]", "[", ",", "end", ";"].iter().all(|token| text.strip_end(token)) {
                return fault(text.end(), "this call does not end with '; end,[])'", "");
            }
            (script.open, script.close) = ("CallFuncList(function() ".into(), "; end,[])");
        }
        loop {
            let start = text.at;
            if !script.take_declaration(&mut text)? {
                break;
            }
            script.open += &format!("{}; ", on_one_line(text.since(start).trim()));
            while text.skip_spaces() || text.eat(";") {}
            if text.is_empty() {
                return no_relators(start);
            }
        }
        if script.is_code() && text.eat_all(&["return"]) {
            script.open += "return ";
        }
        script.last_statement = text;
        script.settle_names()?;
        Ok(script)
    }

    pub fn is_code(&self) -> bool {
        !self.open.is_empty()
    }

    /// The frame of the last statement, as a part of this script.
    #[inline(always)]
    pub fn around(self, mut frame: Frame<'a>) -> Frame<'a> {
        if !self.is_code() {
            return frame;
        }
        frame.is_code = true;
        frame.wrapping.open.to_mut().insert_str(0, &self.open);
        frame.wrapping.close.to_mut().push_str(self.close);
        if frame.wrapping.kind == WrappingKind::List {
            frame.wrapping.kind = WrappingKind::Enclosed;
        }
        if let (None, Some((_, group))) = (&frame.group, self.group) {
            frame.rules.names = NameRule::Identifier;
            frame.group = Some(group);
        }
        frame
    }

    /// The names of the generators, if the statements give them.
    pub fn into_names(self) -> Option<Alphabet> {
        match self.group? {
            (_, OwnGroup::Named(names)) => Some(names),
            (_, OwnGroup::OfRank(_)) => None,
        }
    }

    /// Takes one statement, if it declares the group or its variables.
    fn take_declaration(&mut self, text: &mut Cursor<'a>) -> Parsed<bool> {
        let mut ahead = *text;
        let is_declaration = if self.is_code() && ahead.eat_all(&["local"]) {
            ahead.eat_while(|c| is_identifier(c) || c == ',' || c == ' ');
            true
        } else if let Some((variable, _)) = self.group {
            ahead.eat_all(&["AssignGeneratorVariables", "(", variable, ")"])
                || ahead.eat_all(&[variable, ".inject_variables", "(", ")"])
                || self.take_alias(&mut ahead, variable).is_some()
        } else {
            self.group = take_group(&mut ahead)?;
            let statement = ahead.since(text.at);
            // GAP and Magma assign with `:=`, and SymPy's function is `free_group`.
            if self.group.is_some()
                && self.rules.guesses
                && statement.contains("FreeGroup")
                && !statement.contains(":=")
            {
                self.rules.counts_as = Dialect::Sage;
            }
            self.group.is_some()
        };
        if is_declaration {
            *text = ahead;
        }
        Ok(is_declaration)
    }

    /// `a := F.1`.
    fn take_alias(&mut self, text: &mut Cursor<'a>, group: &str) -> Option<()> {
        let variable = text.identifier()?;
        if !take_assignment(text) || !text.eat_all(&[group, "."]) {
            return None;
        }
        let number = text.decimal()?;
        text.trimmed().rest().starts_with(';').then(|| self.aliases.push((variable, number)))
    }

    /// Gives the generators the names by which the last statement knows them.
    fn settle_names(&mut self) -> Parsed<()> {
        let Some((variable, group)) = &mut self.group else { return Ok(()) };
        let rank = match group {
            OwnGroup::Named(names) => names.rank(),
            OwnGroup::OfRank(rank) => *rank,
        };
        let at = self.last_statement.at;
        if self.aliases.is_empty() {
            let prefix = format!("{variable}.");
            let mut after_prefixes = self.last_statement.rest().split(&prefix).skip(1);
            if after_prefixes.any(|after| after.starts_with(|c: char| c.is_ascii_digit())) {
                *group = OwnGroup::OfRank(rank);
            }
            return Ok(());
        }
        let first = u64::from(self.rules.counts_as != Dialect::Sage);
        let mut names: Vec<String> = (first..).take(rank).map(|number| format!("{variable}.{number}")).collect();
        for &(alias, number) in &self.aliases {
            match number.checked_sub(first).and_then(|place| names.get_mut(usize::try_from(place).ok()?)) {
                Some(name) => *name = alias.to_owned(),
                None => return fault(at, format!("the group has no generator {number}"), ""),
            }
        }
        match names.join(",").parse() {
            Ok(names) => *group = OwnGroup::Named(names),
            Err(_) => return fault(at, "one variable is set to two generators", ""),
        }
        Ok(())
    }
}

/// Takes `CallFuncList(function()`, and the `g :=` that Regina writes before it.
fn take_function_call(text: &mut Cursor<'_>) -> bool {
    let mut ahead = *text;
    if ahead.identifier().is_none() || !ahead.eat_all(&[":="]) {
        ahead = *text;
    }
    let is_call = ahead.eat_all(&["CallFuncList", "(", "function", "(", ")"]);
    if is_call {
        *text = ahead;
    }
    is_call
}

fn take_assignment(text: &mut Cursor<'_>) -> bool {
    text.eat_all(&[":="]) || text.eat_all(&["="])
}

/// `F := FreeGroup("a", "b")`, `F<a,b> := FreeGroup(2)`, `F.<a,b> = FreeGroup()` or `F, a, b = free_group("a, b")`.
fn take_group<'a>(text: &mut Cursor<'a>) -> Parsed<Option<(&'a str, OwnGroup)>> {
    let Some(variable) = text.identifier() else { return Ok(None) };
    let has_names = text.eat_all(&["<"]) || text.eat_all(&[".<"]) || text.eat_all(&[","]);
    let start = text.at;
    if has_names {
        text.eat_while(|c| is_identifier(c) || c == ',' || c == ' ');
    }
    let names = text.part(start, text.at);
    text.eat(">");
    if !take_assignment(text) {
        return Ok(None);
    }
    let Some(group) = free_group(text)? else { return Ok(None) };
    if text.trimmed().rest().starts_with('/') {
        return Ok(None);
    }
    Ok(Some((variable, if has_names { OwnGroup::Named(Alphabet::read(names)?) } else { group })))
}

/// Takes `FreeGroup(2)`, `FreeGroup("a", "b")` or `free_group("a, b")`.
pub fn free_group(text: &mut Cursor<'_>) -> Parsed<Option<OwnGroup>> {
    let mut ahead = *text;
    let is_call = ahead.eat_all(&["FreeGroup"]) || ahead.eat_all(&["free_group"]);
    let Some(arguments) = is_call.then(|| ahead.bracketed()).flatten() else { return Ok(None) };
    *text = ahead;
    let mut arguments = arguments.trimmed();
    if let Some(rank) = arguments.decimal() {
        return if rank > MAX_RANK as u64 {
            too_many_generators(arguments.at)
        } else {
            Ok(Some(OwnGroup::OfRank(rank as usize)))
        };
    }
    let mut names = arguments.inside("[").map_or(arguments, Cursor::trimmed);
    // The names may all be in one string.
    if let Some(quote) = names.peek().filter(|&c| c == '"' || c == '\'')
        && names.rest().matches(quote).count() == 2
        && names.rest().ends_with(quote)
    {
        names = names.part(names.at + 1, names.end() - 1);
    }
    Alphabet::read(names).map(|names| Some(OwnGroup::Named(names)))
}
