//! An answer in another program's notation.

use fg_core::{Dialect, Map, Problem};
use wh_report::Answer;

use crate::reply::Remark;

/// The words under a key of the answer to a problem. Those under `images` are written as a map.
pub fn in_notation(problem: &Problem, answer: &dyn Answer, key: &str, to: &str) -> Result<String, Remark> {
    let to: Dialect = to.parse().map_err(Remark::new)?;
    let field = answer.fields().into_iter().find(|(other_key, _)| *other_key == key);
    let words = field.ok_or(Remark::new("the answer has no such part"))?.1.into_words();
    let words = problem.with_words(words);
    Ok(if key == "images" { Map::from_images(&words).format_for(to)? } else { words.convert(to)?.to_string() })
}
