//! `geometric`.

use std::io::{self, Write};

use fg_core::internal::Kind;
use fg_core::{Automorphism, CyclicTuple, Notation, Problem, Word};
use serde::Deserialize;
use wh_diagram::{Decision, Obstruction};
use wh_hybrid::Record;

use crate::field::size_of_moves;
use crate::minimize::{check_room_for_flows, write_comments};
use crate::witness::try_for;
use crate::{Answer, Bounds, Failure, Field, Fields, Witnessed};

/// What is shown beside the verdict.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(default)]
pub struct Extras {
    pub images: bool,
    /// Whether the JSON is a certificate.
    pub certificate: bool,
    /// Whether the text is a picture.
    pub svg: bool,
}

/// Whether a tuple comes from a Heegaard diagram.
pub struct Geometric {
    decision: Decision,
    notation: Notation,
    images: Option<Automorphism>,
    /// The input, if a certificate is to be written.
    certified: Option<CyclicTuple>,
    svg: Option<String>,
}

pub fn geometric(problem: Problem, extras: Extras, bounds: &Bounds) -> Result<Witnessed<Geometric>, Failure> {
    let input = if extras.images || extras.certificate { problem.words().to_vec() } else { Vec::new() };
    let (words, notation) = problem.into_parts();
    let decision = Decision::with_stop_flag(words, &bounds.stop).map_err(Failure::refused)?;
    let (moves, minimal) = (decision.minimized().moves(), decision.minimized().words());
    let (mut images, mut certified, mut svg, mut why_none) = (None, None, None, None);
    if extras.images {
        let find = || moves.automorphism_between(minimal.rank(), &input, minimal.words(), bounds.max_length);
        images = if extras.certificate { Some(find()?) } else { try_for(&mut why_none, find)? };
    }
    if extras.certificate {
        check_room_for_flows(minimal, Kind::Cyclic)?;
        certified = Some(Kind::Cyclic.circles(minimal.rank(), input)?);
    }
    if extras.svg {
        svg = Some(decision.to_svg(&notation).map_err(|error| match decision.obstruction() {
            Some(obstruction) => Failure::Refused(format!("{error}: {}", obstruction.describe(&notation))),
            None => Failure::refused(error),
        })?);
    }
    Ok(Witnessed { answer: Geometric { decision, notation, images, certified, svg }, why_none })
}

impl Geometric {
    /// The minimal form, in the problem's notation.
    pub fn minimal(&self) -> Problem {
        let words = self.decision.minimized().words().words().iter().cloned().map(Word::from);
        self.notation.clone().problem_of(words.collect())
    }
}

impl Answer for Geometric {
    fn fields(&self) -> Fields<'_> {
        let Self { decision, notation, .. } = self;
        let minimal = decision.minimized().words().words().iter().map(|word| Field::Word(notation, word));
        let mut fields = vec![
            ("geometric", decision.is_geometric().into()),
            ("generators", Field::generators(notation)),
            ("minimal", Field::list(minimal)),
        ];
        if let Some(orders) = decision.orders() {
            fields.push(("orders", Field::list(orders.iter().map(|order| Field::list(order.iter().copied())))));
        }
        if let Some(obstruction) = decision.obstruction() {
            fields.push(("reason", Field::Text(obstruction.describe(notation))));
        }
        if let Some(Obstruction::NotPlanar(paths)) = decision.obstruction() {
            fields.push((
                "kuratowski",
                Field::list(paths.iter().map(|path| Field::letters(notation, path.iter().copied()))),
            ));
        }
        fields.extend(self.images.iter().map(|phi| ("images", Field::Words(notation, phi.images()))));
        fields
    }

    fn size(&self) -> usize {
        let found = self.decision.minimized();
        let of_images = self.images.iter().map(|phi| Field::Words(&self.notation, phi.images()).size()).sum::<usize>();
        let of_input = self.certified.as_ref().map_or(0, |input| 6 * input.length() + size_of_moves(found.moves()));
        found.length().saturating_mul(16).saturating_add(of_images).saturating_add(of_input)
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        if let Some(svg) = &self.svg {
            return out.write_all(svg.trim_end().as_bytes());
        }
        let Self { decision, notation, .. } = self;
        write!(out, "{}  # minimal: ", decision.is_geometric())?;
        out.write_all(notation.format_list(decision.minimized().words().words()).as_bytes())?;
        if let Some(orders) = decision.orders() {
            out.write_all(b"  # orders: ")?;
            serde_json::to_writer(&mut *out, orders)?;
        }
        if let Some(obstruction) = decision.obstruction() {
            write!(out, "  # {}", obstruction.describe(notation))?;
        }
        write_comments(notation, None, self.images.as_ref(), out);
        Ok(())
    }

    fn write_json(&self, line: Option<u64>, out: &mut Vec<u8>) {
        let Some(input) = &self.certified else { return Field::record_at(line, self.fields()).write_json(out) };
        let mut record = Record::new(self.decision.minimized(), &self.notation);
        if let Some(line) = line {
            record = record.line(line);
        }
        if let Some(phi) = &self.images {
            record = record.images(phi);
        }
        self.decision.write_certificate(record, input, &self.notation, out);
    }
}
