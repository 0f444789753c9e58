//! The questions about a map, which is the first text.

use fg_core::{Automorphism, Dialect, Map, MapBetween, Problem};
use serde::Deserialize;
use wh_report::{Answer, Field, maps};

use crate::input::{Input, MAX_LENGTH};
use crate::reply::Remark;

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum MapQuestion {
    /// How the map is read as one of a group to itself, and the warnings.
    Read,
    /// The record of `wh automorphism`.
    Automorphism,
    /// The `images` of the inverse of an automorphism.
    Inverse,
    /// The record of `wh homomorphism --inverse`, and the warnings.
    Homomorphism,
    /// The images of the words in the second text, in a notation, and the warnings.
    Apply { to: String },
    /// The map or its inverse in a notation, which for a program is code.
    Copy { to: String, inverse: bool },
}

/// Appends the answer as JSON. Words and copies depend on whether the map is one `between` two groups.
pub fn respond(question: MapQuestion, input: &Input, between: bool, out: &mut Vec<u8>) -> Result<(), Remark> {
    match question {
        MapQuestion::Read => {
            let map = input.read_map()?;
            let (notation, images) = (map.notation(), map.images());
            let warnings = Remark::of_warnings(0, map.warnings());
            let generators = Field::Generators(notation);
            Field::Record(vec![("generators", generators), ("images", Field::Words(notation, &images)), warnings])
                .write_json(out);
        }
        MapQuestion::Automorphism => {
            maps::automorphism(&input.read_map()?, 1, false, MAX_LENGTH)?.write_json(None, out)
        }
        MapQuestion::Inverse => {
            let inverse = inverse_of(&input.read_map()?)?;
            Field::Record(vec![("images", Field::Words(inverse.notation(), &inverse.images()))]).write_json(out);
        }
        MapQuestion::Homomorphism => {
            let map = input.read_map_between()?;
            let answer = maps::homomorphism(&map, true, &input.bounds())?;
            let mut fields = answer.fields();
            fields.push(("given", Field::Words(map.images().notation(), map.images().words())));
            fields.push(Remark::of_warnings(0, map.images().warnings()));
            Field::Record(fields).write_json(out);
        }
        MapQuestion::Apply { to } => {
            let images = if between { images_in_second_group(input)? } else { images_in_one_group(input)? };
            let text = Field::Text(images.clone().convert(dialect(&to)?)?.to_string());
            Field::Record(vec![("text", text), Remark::of_warnings(1, images.warnings())]).write_json(out);
        }
        MapQuestion::Copy { to, inverse } => {
            let text = match (between, inverse) {
                (false, false) => input.read_map()?.format_for(dialect(&to)?),
                (false, true) => inverse_of(&input.read_map()?)?.format_for(dialect(&to)?),
                (true, false) => input.read_map_between()?.format_for(dialect(&to)?),
                (true, true) => inverse_between(input)?.format_for(dialect(&to)?),
            };
            Field::Text(text?).write_json(out);
        }
    }
    Ok(())
}

fn dialect(name: &str) -> Result<Dialect, Remark> {
    name.parse().map_err(Remark::new)
}

fn inverse_of(map: &Map) -> Result<Map, Remark> {
    let inverse = maps::automorphism(map, -1, false, MAX_LENGTH)?.verdict.map_err(Remark::new)?;
    Ok(Map::from_images(&map.pairs().with_words(inverse.images().to_vec())))
}

fn inverse_between(input: &Input) -> Result<MapBetween, Remark> {
    let map = input.read_map_between()?;
    let images =
        maps::homomorphism(&map, true, &input.bounds())?.answer.inverse.ok_or(Remark::new("there is no inverse"))?;
    Ok(MapBetween::new(map.images().notation().alphabet().clone(), map.domain().clone().problem_of(images))?)
}

fn images_in_one_group(input: &Input) -> Result<Problem, Remark> {
    let map = input.read_map()?;
    Ok(maps::apply(&map, input.read_second_beside(map.pairs())?, MAX_LENGTH)?)
}

fn images_in_second_group(input: &Input) -> Result<Problem, Remark> {
    let map = input.read_map_between()?;
    let problem = input.read_second_in(map.domain().alphabet())?;
    // Substituting does not ask whether the images are a basis.
    let mut words = problem.words().to_vec();
    Automorphism::from_basis(map.images().words().to_vec()).apply_within(&mut words, MAX_LENGTH)?;
    Ok(map.images().notation().clone().problem_of(words).warned_as(&problem))
}
