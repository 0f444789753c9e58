//! Presentations on several lines: SnapPy's and Regina's `Generators:` block, and what GAP's `Display` prints.

use super::{Body, Frame, OwnGroup};
use crate::notation::cursor::Cursor;
use crate::notation::dialect::Rules;
use crate::notation::names::Alphabet;
use crate::notation::report::{Parsed, fault};
use crate::notation::style::{Wrapping, WrappingKind};

const EXPECTED: &str = "a block is 'Generators:', the names, 'Relators:', and one relator to a line";

pub fn recognize<'a>(mut text: Cursor<'a>, rules: Rules) -> Parsed<Option<Frame<'a>>> {
    if text.eat("Generators:") {
        let Some((names, relators)) = text.split_once("Relators:").or_else(|| text.split_once("Relations:")) else {
            return fault(text.end(), "'Relators:' is missing", EXPECTED);
        };
        let is_none = |part: &Cursor<'_>| part.trimmed().rest() == "(none)";
        let generators = Alphabet::read(if is_none(&names) { Cursor::new("") } else { names })?;
        let bodies = relators.lines().filter(|line| !is_none(line)).map(Body::Words).collect();
        return Ok(Some(presentation(generators, bodies, rules)));
    }
    if text.eat_all(&["generators", "="])
        && let Some(names) = text.bracketed()
    {
        let relators = if text.eat_all(&["relators", "="]) { text.inside("[") } else { None };
        let Some(relators) = relators else { return fault(text.at, "'relators = [ … ]' is missing", "") };
        return Ok(Some(presentation(Alphabet::read(names)?, vec![Body::Words(relators)], rules)));
    }
    Ok(None)
}

fn presentation(generators: Alphabet, bodies: Vec<Body<'_>>, rules: Rules) -> Frame<'_> {
    let wrapping = Wrapping::new(WrappingKind::Enclosed, format!("< {} | ", generators.joined(", ")), " >");
    Frame::of_relators(rules, OwnGroup::Named(generators), wrapping, bodies)
}
