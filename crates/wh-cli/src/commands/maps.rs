//! `automorphism`, `homomorphism` and `apply`.

use fg_core::Map;
use wh_report::parts::MapLines;
use wh_report::{Question, maps};

use super::once::{answer_with, fatal};
use super::reading::{Reading, Text};
use crate::answer::Status;
use crate::args::{Apply, Automorphism, Common, Homomorphism};
use crate::fatal::Fatal;
use crate::origin::Origin;
use crate::warnings::{Remarks, Warnings, show};

const NO_MAP: &str = "there is no map: write one as in 'a -> ab, b -> a'";

const SEVERAL_MAPS: &str = "each line was read as a map of its own, and the maps were composed: for one map, put a comma \
                            at the end of each line";

pub fn automorphism(args: &Automorphism, common: &Common) -> Fatal<Status> {
    let power = if args.inverse { args.power.checked_neg().ok_or("the power is too large")? } else { args.power };
    let max_length = args.input.limit.max_length;
    let reading = Reading::of_maps(&args.input);
    let (origin, texts) = reading.texts(usize::MAX)?;
    let mut product: Option<Map> = None;
    let mut warnings = Warnings::new(origin.clone(), common);
    for (map, text) in read_maps(&reading, &origin, &texts)?.into_iter().zip(&texts) {
        warnings.show(&Remarks::of(&[], map.note(), text.line));
        let so_far = match product {
            None => map,
            Some(earlier) => earlier.then(map, max_length).map_err(|error| origin.report(&error.into(), text.line))?,
        };
        warnings.show(&Remarks::of(so_far.warnings(), None, text.line));
        product = Some(so_far);
    }
    let answer = maps::automorphism(&product.ok_or(NO_MAP)?, power, args.witness, max_length).map_err(fatal)?;
    answer_with(common, args.output.format, &answer)
}

/// Each argument is a map. The lines of a file are several maps, or all one.
fn read_maps(reading: &Reading<'_>, origin: &Origin, texts: &[Text]) -> Fatal<Vec<Map>> {
    let lines: Vec<_> = texts.iter().map(|text| String::from_utf8_lossy(&text.bytes)).collect();
    let lines: Vec<&str> = lines.iter().map(AsRef::as_ref).collect();
    let read = match origin {
        Origin::File(_) if lines.len() > 1 => MapLines::read(&reading.reader()?, &lines, &joined(texts)),
        _ => MapLines::several(&reading.reader()?, &lines),
    };
    match read.map_err(|fault| origin.report(&fault.error.into(), texts[fault.part].line))? {
        MapLines::One(map) => Ok(vec![map]),
        MapLines::Several { maps, in_doubt } => {
            if let Some(Text { line, .. }) = in_doubt.map(|part| &texts[part]) {
                show(&format!("{}: {SEVERAL_MAPS}", origin.place(*line, *line)));
            }
            Ok(maps)
        }
    }
}

/// The lines of a file as one text, in which each is as far below the first as it was there.
fn joined(texts: &[Text]) -> String {
    let (mut whole, mut line) = (String::new(), texts.first().map_or(0, |first| first.line));
    for text in texts {
        whole.extend((line..text.line).map(|_| '\n'));
        whole += &String::from_utf8_lossy(&text.bytes);
        line = text.line + text.bytes.iter().filter(|&&byte| byte == b'\n').count() as u64;
    }
    whole
}

pub fn homomorphism(args: &Homomorphism, common: &Common) -> Fatal<Status> {
    let reading = Reading::of_maps(&args.input);
    let (origin, texts) = reading.texts(usize::MAX)?;
    let line = texts.first().ok_or(NO_MAP)?.line;
    if matches!(origin, Origin::Arguments) && texts.len() > 1 {
        return Err("homomorphism takes one map, with commas between its images".into());
    }
    let map =
        reading.reader()?.read_map_between(&joined(&texts)).map_err(|error| origin.report(&error.into(), line))?;
    Warnings::new(origin, common).show(&Remarks::of(map.images().warnings(), map.note(), line));
    answer_with(
        common,
        args.output.format,
        &maps::homomorphism(&map, args.inverse, &args.input.bounds()).map_err(fatal)?,
    )
}

pub fn apply(args: &Apply, common: &Common) -> Fatal<Status> {
    let reading = Reading::of(&args.input);
    let map = reading.leading_map(&args.map, common)?;
    let reading = reading.beside(map.notation().alphabet());
    reading.ask_each(Question::Apply(&map), &args.input.bounds(), args.output.format, common)
}
