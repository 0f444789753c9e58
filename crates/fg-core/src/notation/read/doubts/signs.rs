//! What a frame or the parser notices on its way, and what there is to say about it.

use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Dialect, NameRule};
use crate::notation::names::Name;
use crate::notation::read::context::Context;
use crate::notation::report::{Doubt, Parsed, PendingWarning, Remark, Setting, fault, quoted};

/// A piece of text that may mean something other than what it was read as, with its place.
#[derive(Clone, Copy)]
pub struct Sign<'a> {
    pub kind: SignKind,
    pub at: usize,
    pub text: &'a str,
}

/// [`Sign::judge`] says what each of these means.
#[derive(Clone, Copy, PartialEq)]
pub enum SignKind {
    RelatorsAsSubgroup,
    SubgroupAsRelators,
    NamedWord,
    ListOrCommutator,
    ListOfPairs,
    PairsOfGenerators,
    EqualCommutator,
    NamesWithoutBar,
    DividedGroup,
    WideGap,
    StarredConjugate,
    OnlyInExponents,
    Identity,
    LoneNumber,
}

impl SignKind {
    pub fn at(self, text: Cursor<'_>) -> Sign<'_> {
        Sign { kind: self, at: text.at, text: text.rest() }
    }
}

impl Sign<'_> {
    /// The doubt, unless what is known of the text settles it, or the reason to refuse the text.
    pub fn judge(&self, context: &Context<'_>) -> Parsed<Option<PendingWarning>> {
        use SignKind::*;
        let (rules, has_no_rank, text) = (context.rules, context.group.rank.is_none(), quoted(self.text));
        let says = |message: &str| Remark::new(self.at, message);
        let (generator, notation) = (Setting::NamesFound(NameRule::Letter), Setting::Dialect);
        Ok(Some(match self.kind {
            RelatorsAsSubgroup => says(
                "this is a presentation, and was read as the subgroup that its relators generate, which is neither the \
                 group nor their normal closure: write <u, v> for a subgroup",
            )
            .doubt(Doubt::Brackets),
            SubgroupAsRelators => says(
                "these words generate a group, and were read as its relators, which the text does not give: \
                 print RelatorsOfFpGroup(G) in GAP, or write < a, b | u, v >",
            )
            .doubt(Doubt::Brackets),
            NamedWord => {
                let message =
                    "'=' could name a word or state a relation: write the word alone, or [ u = v ] for the relation";
                return fault(self.at, message, "");
            }
            ListOrCommutator => return self.list_or_commutator(rules.guesses),
            OnlyInExponents
                if has_no_rank && names_an_integer(self.text) && (rules.guesses || rules.dialect == Dialect::Latex) =>
            {
                says(&format!("the exponent '{text}' was read as a generator to conjugate by: a power needs a number"))
                    .remedy("if it is a generator", generator)
                    .doubt(Doubt::Exponent)
            }
            _ if !rules.guesses => return Ok(None),
            ListOfPairs => says("each [u,v] was read as a commutator, but may be an equation or a list")
                .remedy("for equations in which a capital is an inverse", notation(Dialect::Kbmag))
                .remedy("for commutators", notation(Dialect::Latex))
                .doubt(Doubt::Brackets),
            PairsOfGenerators => says("each [u,v] was read as u = v, as GAP does: write Comm(u,v) for a commutator")
                .remedy("for equations", notation(Dialect::Gap))
                .doubt(Doubt::Brackets),
            EqualCommutator => {
                says("this commutator of equal words is 1, but may be a list of letters: write u*u for that")
                    .remedy("if it is a commutator", notation(Dialect::Latex))
                    .doubt(Doubt::Brackets)
            }
            NamesWithoutBar => {
                says("with no '|' these were read as the names of generators, with no relator: leave out < > for words")
                    .remedy("if they are names", notation(Dialect::Gap))
                    .doubt(Doubt::Brackets)
            }
            DividedGroup if has_no_rank => {
                says(&format!("'{text}' was read as a generator, but may be a group that is divided"))
                    .remedy("for the quotient", notation(Dialect::Sage))
                    .remedy("if it is a generator", generator)
                    .doubt(Doubt::Code)
            }
            WideGap => says("this line end, tab or wide space was read as a product: put a comma between two words")
                .remedy("if it is one", notation(Dialect::Letters))
                .doubt(Doubt::LineEnd),
            StarredConjugate => says("u**v was read as a conjugate, but is a product in Mathematica: write u^v or u*v")
                .doubt(Doubt::Exponent),
            Identity => self.about_identity(),
            LoneNumber if has_no_rank => says("this number was read as one generator, but may be a count or a word")
                .remedy("if it is one", notation(Dialect::Tietze))
                .doubt(Doubt::Prose),
            DividedGroup | OnlyInExponents | LoneNumber => return Ok(None),
        }))
    }

    pub(super) fn about_identity(&self) -> PendingWarning {
        let message = format!("'{}' was read as a generator: write 1 if it is the identity", self.text);
        let remark =
            Remark::new(self.at, message).remedy("if it is a generator", Setting::NamesFound(NameRule::Letter));
        remark.doubt(Doubt::Identity)
    }

    /// `[u,v]` or `(u,v)` as a whole text is refused, and `(u,v,w)` is a list, perhaps with a warning.
    fn list_or_commutator(&self, guesses: bool) -> Parsed<Option<PendingWarning>> {
        let (open, body) = self.text[..self.text.len() - 1].split_at(1);
        let close = if open == "(" { ")" } else { "]" };
        let entries: Vec<&str> = Cursor::new(body).entries().map(|entry| entry.rest()).collect();
        let names = entries.iter().filter(|entry| Name::whole(entry).is_some()).count();
        let commutators = Setting::Dialect(if open == "(" { Dialect::Magma } else { Dialect::Latex });
        let lists = Setting::Dialect(match body {
            _ if body.contains("**") => Dialect::Sympy,
            _ if body.contains('*') || names == entries.len() => Dialect::Sage,
            _ => Dialect::Regina,
        });
        if let [u, v] = entries[..] {
            let (u, v) = (quoted(u), quoted(v));
            // Inside a call such as `Comm`, a run of letters could be one name, and would be refused in its turn.
            let has_run = body.as_bytes().windows(2).any(|two| two.iter().all(u8::is_ascii_alphabetic));
            let commutator = if has_run { format!("{open}{u},{v}{close}^1") } else { format!("Comm({u},{v})") };
            let message = format!(
                "{open}u,v{close} could be a commutator or a list: write {commutator} for the commutator, \
                 or {u}, {v} for the list"
            );
            let remark = Remark::new(self.at, message);
            return remark.remedy("if all such are commutators", commutators).remedy("if lists", lists).refuse();
        }
        // Sage prints a tuple with spaces, and hardly ever one of single generators.
        let is_doubtful = if open == "(" { !body.contains(", ") || names >= 2 } else { names == entries.len() };
        let remark =
            Remark::new(self.at, format!("{open}u,v,w{close} was read as a list of words, but may be a commutator"));
        let remark = remark.remedy("for the commutator", commutators).remedy("for the list", lists);
        Ok((guesses && is_doubtful).then(|| remark.doubt(Doubt::Brackets)))
    }
}

/// Whether the name is a usual one for an integer, as in `a^n`.
fn names_an_integer(name: &str) -> bool {
    let stem = Name::whole(name).filter(Name::is_like_a_letter).map(|name| name.key.stem);
    stem.is_some_and(|stem| "ijklmnpqr".contains(stem) || ('α'..='ω').contains(&stem))
}
