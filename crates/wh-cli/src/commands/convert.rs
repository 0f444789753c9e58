//! `convert`.

use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use fg_core::{Alphabet, Dialect};
use wh_report::maps;
use wh_report::parts::AnyText;

use super::reading::Reading;
use crate::answer::Status;
use crate::args::{Common, Convert, Format};
use crate::fatal::Fatal;
use crate::pipeline;
use crate::warnings::{Remarks, show};

pub fn run(args: &Convert, common: &Common) -> Fatal<Status> {
    let shows_all_generators = args.output.format == Format::Json || args.to != Dialect::Auto;
    let reading = Reading::of(&args.input).shows_all_generators(shows_all_generators);
    let (first_indices, reader, format) = (FirstIndices::default(), reading.reader()?, args.output.format);
    let status =
        pipeline::run(reading.input()?, common, format, |line, text, answers| match AnyText::read(&reader, &text)? {
            AnyText::Words(problem) => {
                reading.remark_on(&problem, line, answers);
                let (names, is_declared) = (problem.notation().alphabet().clone(), problem.has_declared_generators());
                let converted = problem.convert(args.to)?;
                if args.input.notation == Dialect::Auto && !is_declared && names != *converted.notation().alphabet() {
                    first_indices.note(&names);
                }
                answers.add(&converted, format, Some(line))
            }
            AnyText::Map(map) => {
                answers.remarks.push(Remarks::of(map.warnings(), map.note(), line));
                answers.add(&maps::convert(&map, args.to)?, format, Some(line))
            }
            AnyText::Between(map) => {
                answers.remarks.push(Remarks::of(map.images().warnings(), map.note(), line));
                answers.add(&maps::convert_between(&map, args.to)?, format, Some(line))
            }
        })?;
    first_indices.warn_if_mixed();
    Ok(status)
}

/// Which names have been numbered from the index 0, and which from 1. Bit i is for names that start with the i-th letter.
///
/// `x0*x1` shows that its indices start at 0, but `x1*x2` on the next line does not, so the two would get the same numbers.
#[derive(Default)]
struct FirstIndices {
    from_zero: AtomicU32,
    from_one: AtomicU32,
}

impl FirstIndices {
    fn note(&self, names: &Alphabet) {
        let first = if names.rank() > 0 { names.name(0) } else { return };
        let index = first.trim_matches(|c: char| !c.is_ascii_digit());
        let letter = first.as_bytes()[0].to_ascii_lowercase();
        if letter.is_ascii_lowercase() && !index.is_empty() {
            let (seen, bit) = (if index == "0" { &self.from_zero } else { &self.from_one }, 1 << (letter - b'a'));
            if seen.load(Relaxed) & bit == 0 {
                seen.fetch_or(bit, Relaxed);
            }
        }
    }

    fn warn_if_mixed(&self) {
        if self.from_zero.load(Relaxed) & self.from_one.load(Relaxed) != 0 {
            show(
                "the problems with an index 0 were counted from 0, and the others from 1: to count all alike, use \
                 --generators, or --notation sage or regina",
            );
        }
    }
}
