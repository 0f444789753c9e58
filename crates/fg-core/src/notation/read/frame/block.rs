//! Presentations on several lines: SnapPy's and Regina's `Generators:` block, what GAP's `Display` prints,
//! and Heegaard's files.

use super::found::{Body, Frame};
use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Dialect, Rules};
use crate::notation::names::Alphabet;
use crate::notation::read::alphabet::OwnGroup;
use crate::notation::report::{Parsed, fault};
use crate::notation::source::HEADING;
use crate::notation::style::{Wrapping, WrappingKind};

const EXPECTED: &str = "a block is 'Generators:', the names, 'Relators:', and one relator to a line";

pub fn recognize<'a>(mut text: Cursor<'a>, rules: Rules) -> Parsed<Option<Frame<'a>>> {
    let whole = text;
    if text.eat("Generators:") {
        let Some((names, relators)) = text.split_once("Relators:").or_else(|| text.split_once("Relations:")) else {
            return fault(text.end(), "'Relators:' is missing", EXPECTED);
        };
        let is_none = |part: &Cursor<'_>| part.trimmed().rest() == "(none)";
        let generators = Alphabet::read(if is_none(&names) { Cursor::new("") } else { names })?;
        let bodies = relators.lines().filter(|line| !is_none(line)).map(Body::Words).collect();
        return Ok(Some(presentation(generators, bodies, rules, Dialect::Auto, 0)));
    }
    if text.eat_all(&["generators", "="])
        && let Some(names) = text.bracketed()
    {
        let relators = if text.eat_all(&["relators", "="]) { text.inside("[") } else { None };
        let Some(relators) = relators else { return fault(text.at, "'relators = [ … ]' is missing", "") };
        return Ok(Some(presentation(
            Alphabet::read(names)?,
            vec![Body::Words(relators)],
            rules,
            Dialect::Gap,
            HEADING,
        )));
    }
    let is_allowed = matches!(rules.dialect, Dialect::Auto | Dialect::Letters);
    let relators = printed_by_heegaard(whole).or_else(|| saved_for_heegaard(whole)).filter(|_| is_allowed);
    let frame = |relators| Frame::new(Dialect::Letters.rules(), Wrapping::default(), relators);
    Ok(relators.map(|relators| frame(relators).of_relators(None, Dialect::Auto, HEADING)))
}

fn presentation(generators: Alphabet, bodies: Vec<Body<'_>>, rules: Rules, program: Dialect, extras: u8) -> Frame<'_> {
    let wrapping = Wrapping::new(WrappingKind::Enclosed, format!("< {} | ", generators.joined(", ")), " >");
    Frame::new(rules, wrapping, bodies).of_relators(Some(OwnGroup::Named(generators)), program, extras)
}

/// The relators of lines such as `R  1:   AAB`, which are numbered from 1.
fn printed_by_heegaard(text: Cursor<'_>) -> Option<Vec<Body<'_>>> {
    let relator = |(mut line, number): (Cursor<'_>, u64)| {
        (line.eat_all(&["R"]) && line.decimal() == Some(number) && line.eat_all(&[":"])).then_some(line.at..line.end())
    };
    let places = text.rest().starts_with('R').then(|| text.lines().zip(1..).map(relator))?;
    places.map(|place| place.map(|place| Body::Words(text.part(place.start, place.end)))).collect()
}

/// The relators under a name, each indented on a line of its own. A line of letters alone, or a product, is no name.
fn saved_for_heegaard(text: Cursor<'_>) -> Option<Vec<Body<'_>>> {
    let (name, relators) = text.split_once("\n")?;
    let is_letters = |line: &str| !line.is_empty() && line.bytes().all(|byte| byte.is_ascii_alphabetic());
    let is_relator = |line: &str| line.starts_with([' ', '\t']) && is_letters(line.trim());
    let is_name = !is_letters(name.rest().trim()) && !name.rest().contains(['*', '^', '[', '<', '=', '|']);
    let is_whole = name.rest().matches('(').count() == name.rest().matches(')').count() && !name.rest().ends_with(',');
    (is_name && is_whole && relators.rest().lines().all(is_relator))
        .then(|| relators.lines().map(Body::Words).collect())
}
