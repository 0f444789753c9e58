//! The questions about a map, which is the first text.

use fg_core::Map;
use serde::Deserialize;
use wh_report::{Answer, Field, Format, maps};

use crate::input::{Input, MAX_LENGTH};
use crate::reply::Remark;

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum MapQuestion {
    /// How the map is read as one of a group to itself, and the warnings.
    Read,
    /// The record of `wh automorphism`.
    Automorphism,
    /// The inverse of an automorphism, as `images` and as `text`.
    Inverse,
    /// The record of `wh homomorphism --inverse`, and the warnings.
    Homomorphism,
    /// The images of the words in the second text, and the warnings.
    Apply,
}

/// Appends the answer as JSON.
pub fn respond(question: MapQuestion, input: &Input, out: &mut Vec<u8>) -> Result<(), Remark> {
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
        MapQuestion::Inverse => inverse(&input.read_map()?, out)?,
        MapQuestion::Homomorphism => {
            let map = input.read_map_between()?;
            let answer = maps::homomorphism(&map, true, &input.bounds())?;
            let mut fields = answer.fields();
            fields.push(("given", Field::Words(map.images().notation(), map.images().words())));
            fields.push(Remark::of_warnings(0, map.images().warnings()));
            Field::Record(fields).write_json(out);
        }
        MapQuestion::Apply => {
            let map = input.read_map()?;
            let images = maps::apply(&map, input.read_second_beside(map.pairs())?, MAX_LENGTH)?;
            let text = Field::Text(images.written(Format::Text)?);
            Field::Record(vec![("text", text), Remark::of_warnings(1, images.warnings())]).write_json(out);
        }
    }
    Ok(())
}

fn inverse(map: &Map, out: &mut Vec<u8>) -> Result<(), Remark> {
    let inverse = maps::automorphism(map, -1, false, MAX_LENGTH)?.verdict.map_err(Remark::new)?;
    let (notation, images) = (map.notation(), inverse.images());
    Field::Record(vec![("images", Field::Words(notation, images)), ("text", Field::Text(notation.format_map(images)))])
        .write_json(out);
    Ok(())
}
