//! An answer in another program's notation.

use fg_core::{Automorphism, Dialect, Problem, Word};
use wh_report::Answer;

use crate::reply::Remark;

/// The words under a key of the answer to a problem. Those under `images` are written as a map.
pub fn in_notation(problem: &Problem, answer: &dyn Answer, key: &str, to: &str) -> Result<String, Remark> {
    let to: Dialect = to.parse().map_err(Remark::new)?;
    let field = answer.fields().into_iter().find(|(other_key, _)| *other_key == key);
    let words = field.ok_or(Remark::new("the answer has no such part"))?.1.into_words();
    if key == "images" { map(problem, words, to) } else { Ok(problem.with_words(words).convert(to)?.to_string()) }
}

fn map(problem: &Problem, images: Vec<Word>, to: Dialect) -> Result<String, Remark> {
    // The new notation may number the generators anew, so they are converted too.
    let generators = problem.with_words(Automorphism::identity(problem.rank()).images().to_vec()).convert(to)?;
    let images = problem.with_words(images).convert(to)?;
    let (arrow, comma) = if to == Dialect::Latex { ("\\mapsto", ",\\quad ") } else { ("->", ", ") };
    let notation = images.notation();
    let mut pairs = Vec::new();
    for (x, image) in generators.words().iter().flat_map(Word::letters).zip(images.words()) {
        pairs.push(format!("{} {arrow} {}", notation.format_letter(x), notation.format_word(image)));
    }
    Ok(pairs.join(comma))
}
