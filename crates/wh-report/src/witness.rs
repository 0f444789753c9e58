//! Witnesses in text. One that cannot be had never costs its verdict.

use std::io::{self, Write};

use fg_core::internal::{attempt, reserve};
use fg_core::{Automorphism, Letter, MoveSequence, Notation, Warning, Word};

use crate::{Answer, Failure, Field, Fields, Hint};

/// An answer that may lack a witness, and then says why.
pub struct Witnessed<A> {
    pub answer: A,
    pub why_none: Option<String>,
}

/// Works out a witness. If it is past a limit or the memory, there is none, and `why_none` gets the reason.
pub(crate) fn try_for<T, E: Into<Failure>>(
    why_none: &mut Option<String>,
    witness: impl FnOnce() -> Result<T, E>,
) -> Result<Option<T>, Failure> {
    match attempt(witness).map_err(Failure::from).and_then(|outcome| outcome.map_err(E::into)) {
        Err(Failure::TooLarge(reason)) => *why_none = Some(reason),
        outcome => return outcome.map(Some),
    }
    Ok(None)
}

impl<A: Answer> Answer for Witnessed<A> {
    fn fields(&self) -> Fields<'_> {
        let mut fields = self.answer.fields();
        fields.extend(self.why_none.iter().map(|reason| ("no_witness", Field::Text(reason.clone()))));
        fields
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        self.answer.write_text(out)?;
        self.why_none.iter().try_for_each(|reason| write!(out, "  # no witness: {reason}"))
    }

    fn is_no(&self) -> bool {
        self.answer.is_no()
    }

    fn is_undecided(&self) -> bool {
        self.answer.is_undecided()
    }

    fn hint(&self, known: &[Hint]) -> Option<Hint> {
        self.answer.hint(known)
    }

    fn warnings(&self) -> &[Warning] {
        self.answer.warnings()
    }
}

/// Appends the moves and the images as comments, if they are given.
#[inline]
pub(crate) fn write_comments(
    notation: &Notation,
    moves: Option<&MoveSequence>,
    phi: Option<&Automorphism>,
    out: &mut Vec<u8>,
) {
    if let Some(moves) = moves {
        out.extend_from_slice(if moves.is_empty() { b"  # moves: none" } else { b"  # moves:" });
        for m in moves.iter() {
            let text = notation.format_move(m);
            reserve(out, 1 + text.len());
            out.push(b' ');
            out.extend_from_slice(text.as_bytes());
        }
    }
    if let Some(phi) = phi {
        out.extend_from_slice(b"  # images: ");
        notation.write_map(phi.images(), out);
    }
}

/// Appends `u -> ab, v -> b`, from the letters and their images, each with its notation.
pub(crate) fn write_arrows(sources: (&Notation, &[Letter]), images: (&Notation, &[Word]), out: &mut Vec<u8>) {
    for (place, (&x, image)) in sources.1.iter().zip(images.1).enumerate() {
        let comma = if place > 0 { ", " } else { "" };
        out.extend(format!("{comma}{} -> {}", sources.0.format_letter(x), images.0.format_list(&[image])).into_bytes());
    }
}
