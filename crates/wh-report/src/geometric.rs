//! `geometric`.

use std::io::{self, Write};

use fg_core::internal::Kind;
use fg_core::{Automorphism, CyclicTuple, Notation, Problem, Word};
use serde::Deserialize;
use wh_diagram::internal::{certificate_fields, evidence};
use wh_diagram::{Decision, Triangulation};

use crate::minimize::check_room_for_flows;
use crate::witness::try_for;
use crate::witness::write_comments;
use crate::{Answer, Bounds, Failure, Field, Fields, Hint, Witnessed};

/// What is shown beside the verdict.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(default)]
pub struct Extras {
    pub images: bool,
    /// Whether the JSON is a certificate.
    pub certificate: bool,
    /// Whether the text is a picture.
    pub svg: bool,
    pub triangulate: bool,
}

/// Whether a tuple comes from a Heegaard diagram.
pub struct Geometric {
    decision: Decision,
    notation: Notation,
    images: Option<Automorphism>,
    /// The input, if a certificate is to be written.
    certified: Option<CyclicTuple>,
    svg: Option<String>,
    manifold: Option<Manifold>,
}

struct Manifold {
    pieces: Vec<Triangulation>,
    is_unique: bool,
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
    let mut manifold = None;
    if extras.triangulate && decision.is_geometric() {
        let pieces =
            try_for(&mut why_none, || decision.triangulations().map_err(|error| Failure::TooLarge(error.to_string())))?;
        manifold = pieces.map(|pieces| Manifold { pieces, is_unique: decision.is_unique() });
    }
    Ok(Witnessed { answer: Geometric { decision, notation, images, certified, svg, manifold }, why_none })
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
        if let Some(input) = &self.certified {
            return certificate_fields(decision, input, self.images.as_ref(), notation);
        }
        let mut fields = vec![
            ("geometric", decision.is_geometric().into()),
            ("generators", Field::Generators(notation)),
            ("minimal", Field::CyclicWords(notation, decision.minimized().words().words())),
        ];
        fields.extend(evidence(decision, notation));
        if let Some(Manifold { pieces, is_unique }) = &self.manifold {
            fields.push((
                "triangulations",
                Field::list(pieces.iter().map(|piece| Field::Text(piece.signature().into()))),
            ));
            fields.push((
                "boundaries",
                Field::list(pieces.iter().map(|piece| Field::list(piece.boundary().iter().copied()))),
            ));
            fields.push(("unique", (*is_unique).into()));
        }
        fields.extend(self.images.iter().map(|phi| ("images", Field::Words(notation, phi.images()))));
        fields
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        if let Some(svg) = &self.svg {
            return out.write_all(svg.trim_end().as_bytes());
        }
        let Self { decision, notation, .. } = self;
        if let Some(Manifold { pieces, .. }) = &self.manifold {
            let signatures = Vec::from_iter(pieces.iter().map(Triangulation::signature)).join(" ");
            write!(out, "{}", if pieces.is_empty() { "# the words fill no free factor" } else { &signatures })?;
            write_comments(notation, None, self.images.as_ref(), out);
            return Ok(());
        }
        write!(out, "{}  # minimal: ", decision.is_geometric())?;
        out.write_all(notation.format_list(decision.minimized().words().words()).as_bytes())?;
        if let Some(orders) = decision.orders() {
            out.write_all(b"  # orders: ")?;
            Field::list(orders.iter().map(|order| Field::list(order.iter().copied()))).write_json(out);
        }
        if let Some(obstruction) = decision.obstruction() {
            write!(out, "  # {}", obstruction.describe(notation))?;
        }
        write_comments(notation, None, self.images.as_ref(), out);
        Ok(())
    }

    fn hint(&self, _: &[Hint]) -> Option<Hint> {
        self.manifold.as_ref().filter(|manifold| !manifold.is_unique).map(|_| Hint::NotUnique)
    }
}
