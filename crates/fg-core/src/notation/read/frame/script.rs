//! The statements before the one that has the words. They may declare free groups, name generators, and name lists:
//!
//! ```text
//! F := FreeGroup("a", "b");; a := F.1;; b := F.2;; rels := [a^2, b^3];; G := F/rels;
//! ```
//!
//! SnapPy and Regina put such a script into `CallFuncList(function() … end,[])`.

use super::found::{Frame, no_relators, on_one_line};
use super::function;
use crate::MAX_RANK;
use crate::notation::cursor::{Cursor, is_identifier};
use crate::notation::dialect::{Dialect, NameRule, Rules};
use crate::notation::names::{Alphabet, Name};
use crate::notation::read::alphabet::OwnGroup;
use crate::notation::read::identifiers::names_in;
use crate::notation::report::{Parsed, fault, quoted, too_many_generators};
use crate::notation::source::{CODE, SCRIPT};
use crate::notation::style::WrappingKind;

pub struct Script<'a> {
    /// The value of the last statement, and the variable that it is assigned to.
    pub value: Cursor<'a>,
    pub variable: Option<&'a str>,
    /// The reader's rules, with what the prompt and the statements show of their program.
    pub rules: Rules,
    pub program: Dialect,
    /// The statements that an answer repeats before its words, on one line, and what it needs after them.
    open: String,
    close: &'static str,
    groups: Vec<Declaration<'a>>,
    lists: Vec<(&'a str, Cursor<'a>)>,
}

struct Declaration<'a> {
    variable: &'a str,
    group: OwnGroup,
    /// The variables that have been set to generators, each with the generator's place from 0.
    aliases: Vec<(&'a str, usize)>,
}

impl<'a> Script<'a> {
    /// Most texts are a script of one statement. `prompt` is the one that stood before the text.
    pub fn of(mut text: Cursor<'a>, rules: Rules, prompt: Option<&str>) -> Parsed<Self> {
        let (open, close, groups, lists) = Default::default();
        let mut script =
            Self { value: text, variable: None, rules, program: Dialect::Auto, open, close, groups, lists };
        match prompt {
            Some(">>>") => script.learn(Dialect::Sympy),
            Some("sage:") => script.learn(Dialect::Sage),
            _ => {}
        }
        if take_function_call(&mut text) {
            if ![")", "]", "[", ",", "end", ";"].iter().all(|token| text.strip_end(token)) {
                return fault(text.end(), "this call does not end with '; end,[])'", "");
            }
            (script.open, script.close) = ("CallFuncList(function() ".into(), "; end,[])");
        }
        let mut start = text.at;
        while text.rest().contains(['=', ';', '\n']) && script.take_statement(&mut text)? {
            while text.skip_spaces() || text.eat(";") {}
            if text.is_empty() {
                return no_relators(start);
            }
            start = text.at;
        }
        if !script.open.is_empty() && text.eat_all(&["return"]) {
            script.open += "return ";
        }
        script.take_assignment_of(text, prompt.is_some());
        if let Some((statement, _)) = script.value.split_once(";").filter(|_| script.extras() & SCRIPT != 0) {
            let message = "this statement declares no free group, generator or list, and is not the last";
            return fault(statement.at, message, "");
        }
        for declaration in &mut script.groups {
            declaration.settle_names(script.value)?;
        }
        Ok(script)
    }

    /// The ways in which the statements make the text other than plain.
    pub fn extras(&self) -> u8 {
        let has_statements = !self.open.is_empty() || !self.lists.is_empty();
        (if has_statements { SCRIPT } else { 0 }) | (if self.variable.is_some() { CODE } else { 0 })
    }

    /// The free group that was declared last.
    pub fn last_group(&self) -> Option<OwnGroup> {
        self.groups.last().map(|declaration| declaration.group.clone())
    }

    /// The free group that an argument stands for. It is `None` for a variable in a text that declares no group.
    pub fn group(&self, mut text: Cursor<'_>) -> Parsed<Option<OwnGroup>> {
        let (at, name) = (text.at, text.rest());
        if let Some(declaration) = self.groups.iter().rfind(|declaration| declaration.variable == name) {
            return Ok(Some(declaration.group.clone()));
        }
        if self.groups.is_empty() && !name.is_empty() && name.chars().all(is_identifier) {
            return Ok(None);
        }
        // GAP prints a free group as `Group( [ f1, f2 ] )`, and SymPy's call gives a tuple that starts with the group.
        let names = text.eat_all(&["Group"]).then(|| text.inside("(")?.trimmed().inside("[")).flatten();
        match names.and_then(|names| Alphabet::read(names).ok()) {
            Some(names) => Ok(Some(OwnGroup::Named(names))),
            None => match self.take_free_group(&mut text)? {
                Some(group) if text.is_empty() || text.rest() == "[0]" => Ok(Some(group)),
                _ => fault(at, format!("'{}' is not known to be a free group", quoted(name)), ""),
            },
        }
    }

    /// The list that a variable has been set to, or else the text itself.
    pub fn value_of(&self, text: Cursor<'a>) -> Cursor<'a> {
        self.lists.iter().rfind(|(variable, _)| *variable == text.rest()).map_or(text, |&(_, list)| list)
    }

    /// The frame of the last statement, as a part of this script.
    pub fn around(self, mut frame: Frame<'a>) -> Frame<'a> {
        frame.source.extras |= self.extras();
        if self.program != Dialect::Auto && frame.source.program != Dialect::Magma {
            frame.source.program = self.program;
        }
        if frame.group.is_none() && !self.groups.is_empty() {
            (frame.group, frame.rules.names) = (self.last_group(), NameRule::Identifier);
        }
        if !self.open.is_empty() && !frame.are_numbers {
            frame.is_code = true;
            frame.wrapping.open.to_mut().insert_str(0, &self.open);
            frame.wrapping.close.to_mut().push_str(self.close);
            if frame.wrapping.kind == WrappingKind::List {
                frame.wrapping.kind = WrappingKind::Enclosed;
            }
        }
        frame
    }

    fn learn(&mut self, program: Dialect) {
        self.program = program;
        match program {
            Dialect::Sympy if self.rules.guesses => self.rules.dialect = program,
            Dialect::Sage if self.rules.guesses => self.rules.counts_as = program,
            _ => {}
        }
    }

    /// Splits the last statement, `w := value`. With `=` it could be a relation, unless it is code or the value is no word.
    fn take_assignment_of(&mut self, statement: Cursor<'a>, has_prompt: bool) {
        self.value = statement;
        let mut ahead = statement;
        let target = ahead.eat_while(|c| is_identifier(c) || "<>,.[] ".contains(c)).trim_end();
        let is_code = has_prompt || self.extras() != 0 || matches!(self.rules.dialect, Dialect::Sage | Dialect::Sympy);
        let is_no_word = |value: Cursor<'_>| {
            value.inside("[").is_some() || value.rest().starts_with(['"', '\'']) || function::opens(value)
        };
        let has_colon = ahead.eat(":=");
        let is_variable = target.chars().all(is_identifier);
        if !target.is_empty()
            && (has_colon || is_variable && ahead.eat("=") && (is_code || is_no_word(ahead.trimmed())))
        {
            (self.variable, self.value) = (Some(target), ahead.trimmed());
        }
    }

    /// Takes one statement that is not the last, if one is next.
    fn take_statement(&mut self, text: &mut Cursor<'a>) -> Parsed<bool> {
        let (start, mut ahead) = (*text, *text);
        if self.take_list(&mut ahead).is_some() || take_decoration(&mut ahead) {
            *text = ahead;
            return Ok(true);
        }
        if !self.open.is_empty() && ahead.eat_all(&["local"]) {
            ahead.eat_while(|c| is_identifier(c) || c == ',' || c == ' ');
        } else if let Some(after) = self.take_group(start)?.or_else(|| self.take_aliases(start)) {
            ahead = after;
        } else {
            return Ok(false);
        }
        self.open += &format!("{}; ", on_one_line(ahead.since(start.at).trim()));
        *text = ahead;
        Ok(true)
    }

    /// `rels := [u, v]`, if a later statement uses that variable.
    fn take_list(&mut self, text: &mut Cursor<'a>) -> Option<()> {
        let mut ahead = *text;
        let variable = ahead.identifier()?;
        let start = (take_assignment(&mut ahead) && ahead.peek() == Some('[')).then_some(ahead.at)?;
        ahead.bracketed()?;
        names_in(ahead).find(|(_, name)| name.text == variable)?;
        self.lists.push((variable, ahead.part(start, ahead.at)));
        *text = ahead;
        Some(())
    }

    /// `F := FreeGroup("a", "b")`, `F<a,b> := FreeGroup(2)`, `F.<a,b> = FreeGroup()` or `F, a, b = free_group("a, b")`.
    /// Returns the text after it.
    fn take_group(&mut self, mut text: Cursor<'a>) -> Parsed<Option<Cursor<'a>>> {
        let Some(variable) = text.identifier() else { return Ok(None) };
        let has_names = text.eat_all(&["<"]) || text.eat_all(&[".<"]) || text.eat_all(&[","]);
        let start = text.at;
        text.eat_while(|c| has_names && (is_identifier(c) || c == ',' || c == ' '));
        let names = text.part(start, text.at);
        text.eat(">");
        let has_colon = text.next_after_spaces() == Some(':');
        if !take_assignment(&mut text) || !function::opens_free_group(text) {
            return Ok(None);
        }
        self.learn(match (has_colon, has_names) {
            (true, true) => Dialect::Magma,
            (true, false) => Dialect::Gap,
            _ if text.rest().starts_with("free_group") => Dialect::Sympy,
            _ => Dialect::Sage,
        });
        let group = self.take_free_group(&mut text)?.filter(|_| text.next_after_spaces() != Some('/'));
        let Some(mut group) = group else { return Ok(None) };
        if has_names {
            let names = Alphabet::read(names)?;
            if ![0, names.rank()].contains(&group.rank()) {
                return fault(start, format!("these are {} names for {} generators", names.rank(), group.rank()), "");
            }
            group = OwnGroup::Named(names);
        }
        self.groups.push(Declaration { variable, group, aliases: Vec::new() });
        Ok(Some(text))
    }

    /// `a := F.1`, `a, b = F.gens()` or `AssignGeneratorVariables(F)`. Returns the text after it.
    fn take_aliases(&mut self, mut text: Cursor<'a>) -> Option<Cursor<'a>> {
        let first_index = u64::from(self.rules.counts_as != Dialect::Sage);
        let Declaration { variable: group, aliases, .. } = self.groups.last_mut()?;
        if text.eat_all(&["AssignGeneratorVariables", "(", group, ")"])
            || text.eat_all(&[group, ".inject_variables", "(", ")"])
        {
            return Some(text);
        }
        let variables = text.eat_while(|c| is_identifier(c) || c == ',' || c == ' ').split(',').map(str::trim);
        if !take_assignment(&mut text) || !text.eat_all(&[group, "."]) {
            return None;
        }
        let is_all = text.eat("gens()") || text.eat("generators()") || text.eat("generators");
        let first = if is_all { 0 } else { usize::try_from(text.decimal()?.wrapping_sub(first_index)).ok()? };
        text.rest().trim_start_matches(' ').starts_with([';', '\n']).then_some(())?;
        aliases.extend(variables.filter(|variable| !variable.is_empty()).zip(first.min(MAX_RANK)..));
        Some(text)
    }

    /// Takes `FreeGroup(2)`, `FreeGroup(2, "t")`, `FreeGroup("a", "b")` or `free_group("a, b")`.
    pub fn take_free_group(&self, text: &mut Cursor<'_>) -> Parsed<Option<OwnGroup>> {
        let mut ahead = *text;
        let is_call = function::opens_free_group(ahead) && ahead.identifier().is_some();
        ahead.skip_spaces();
        let Some(arguments) = is_call.then(|| ahead.bracketed()).flatten() else { return Ok(None) };
        *text = ahead;
        let mut arguments = arguments.trimmed();
        let rank = arguments.decimal().map(|rank| rank.min(MAX_RANK as u64 + 1) as usize);
        match rank {
            Some(rank) if rank > MAX_RANK => return too_many_generators(arguments.at),
            Some(rank) if arguments.is_empty() => return Ok(Some(OwnGroup::OfRank(rank))),
            Some(_) if !arguments.eat_all(&[","]) => return arguments.unexpected("expected the generators' names"),
            _ => {}
        }
        let counts_from_zero = self.program == Dialect::Sage || arguments.peek() == Some('\'');
        let list = arguments.inside("[").map_or(arguments, Cursor::trimmed);
        let names = Alphabet::read(list.in_quotes().unwrap_or(list))?;
        Ok(Some(OwnGroup::Named(match rank {
            Some(rank) if names.rank() == 1 && !(rank == 1 && counts_from_zero) => {
                let indices = (usize::from(!counts_from_zero)..).take(rank);
                Alphabet::of(indices.map(|index| format!("{}{index}", names.name(0))).collect())
            }
            Some(rank) if names.rank() != rank => {
                return fault(list.at, format!("these are {} names for {rank} generators", names.rank()), "");
            }
            _ => names,
        })))
    }
}

impl Declaration<'_> {
    /// Gives the generators the names by which the last statement knows them: their variables, or else `F.1`, `F.2`, ….
    fn settle_names(&mut self, last_statement: Cursor<'_>) -> Parsed<()> {
        let (rank, at, dotted) = (self.group.rank(), last_statement.at, format!("{}.", self.variable));
        if self.aliases.is_empty() {
            let is_dotted = |name: Name<'_>| name.key.family == dotted;
            if names_in(last_statement.part(0, last_statement.end())).any(|(_, name)| is_dotted(name)) {
                self.group = OwnGroup::OfRank(rank);
            }
            return Ok(());
        }
        let mut names: Vec<String> = (1..=rank).map(|number| format!("{dotted}{number}")).collect();
        for &(alias, place) in &self.aliases {
            match names.get_mut(place) {
                Some(name) => *name = alias.to_owned(),
                None => return fault(at, format!("the group has no generator for '{}'", quoted(alias)), ""),
            }
        }
        let Ok(names) = Alphabet::new(names) else { return fault(at, "one variable is set to two generators", "") };
        self.group = OwnGroup::Named(names);
        Ok(())
    }
}

/// Takes a line that says nothing: an import of Python, or what a program echoes after a declaration.
fn take_decoration(text: &mut Cursor<'_>) -> bool {
    let line = text.rest().split(['\n', ';']).next().unwrap_or_default();
    let is_import = line.starts_with("import ") || line.starts_with("from ") && line.contains(" import ");
    let is_echo = text.at > 0 && ["<free group on", "Defining "].iter().any(|echo| line.starts_with(echo));
    (is_import || is_echo) && text.eat(line)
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
