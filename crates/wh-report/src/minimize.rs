//! `minimize` and `verify`.

use std::io::Write;

use fg_core::{Automorphism, ExactTuple, MoveSequence, Notation, Problem, WhiteheadMove};
use serde_json::json;
use wh_hybrid::{ExactRecord, Minimizer, Record, VerifyError};

use crate::{Answer, Failure, Outcome, Settings};

/// A certificate is JSON, whatever the format.
pub fn minimize(problem: Problem, minimizer: &Minimizer, settings: &Settings) -> Outcome {
    let mut out = Vec::new();
    write(problem, minimizer, settings, None, &mut out)?;
    let text = String::from_utf8(out).expect("only whole strings were written");
    Ok(if is_record(settings) { Answer::written_record(text) } else { Answer::text(text) })
}

/// Appends the answer of [`minimize`] to a buffer, or else nothing. A record starts with the problem's `line`.
#[inline(always)]
pub fn write(
    problem: Problem,
    minimizer: &Minimizer,
    settings: &Settings,
    line: Option<u64>,
    out: &mut Vec<u8>,
) -> Result<(), Failure> {
    if settings.exact {
        elements(&problem, minimizer, settings, line, out)
    } else {
        classes(problem, minimizer, settings, line, out)
    }
}

fn is_record(settings: &Settings) -> bool {
    settings.is_json() || settings.certificate
}

#[inline(always)]
fn classes(
    problem: Problem,
    minimizer: &Minimizer,
    settings: &Settings,
    line: Option<u64>,
    out: &mut Vec<u8>,
) -> Result<(), Failure> {
    // A long input is kept only if it is needed again.
    let linear = settings.images.then(|| problem.words().to_vec());
    let (words, mut notation) = problem.into_parts();
    let input = (settings.trace || settings.certificate).then(|| words.clone());
    let result = minimizer.minimize(words)?;
    let phi = linear.map(|words| result.automorphism(&words, settings.max_length));
    let phi = phi.transpose().map_err(Failure::LongImages)?;

    if !is_record(settings) {
        // A model of higher rank may have brought in further generators.
        if result.words().rank() > notation.alphabet().rank() {
            notation = notation.with_rank(result.words().rank());
        }
        if let Some(input) = input {
            write_trace(&notation, result.input_length(), result.trace(input), out);
        }
        notation.write(result.words().words(), out);
        write_comments(&notation, result.moves(), phi.as_ref(), settings, out);
        return Ok(());
    }
    let mut record = Record::new(&result, &notation);
    if let Some(line) = line {
        record = record.line(line);
    }
    if settings.witness {
        record = record.witness();
    }
    if let Some(phi) = &phi {
        record = record.images(phi);
    }
    if let Some(input) = input.as_ref().filter(|_| settings.trace) {
        record = record.trace(input);
    }
    if let Some(input) = input.as_ref().filter(|_| settings.certificate) {
        let not_minimal = || Failure::refused("the algorithm stopped above the minimum: use mincut");
        record = record.certificate(input).ok_or_else(not_minimal)?;
    }
    record.write(out);
    Ok(())
}

#[inline(always)]
fn elements(
    problem: &Problem,
    minimizer: &Minimizer,
    settings: &Settings,
    line: Option<u64>,
    out: &mut Vec<u8>,
) -> Result<(), Failure> {
    let (input, notation) = (ExactTuple::new(problem.rank(), problem.words())?, problem.notation());
    let result = minimizer.minimize_exact(&input)?;
    let phi = settings.images.then(|| result.automorphism(settings.max_length));
    let phi = phi.transpose().map_err(Failure::LongImages)?;

    if !is_record(settings) {
        if settings.trace {
            write_trace(notation, result.input_length(), result.trace(&input), out);
        }
        notation.write(result.words(), out);
        write_comments(notation, result.moves(), phi.as_ref(), settings, out);
        return Ok(());
    }
    let mut record = ExactRecord::new(&result, notation);
    if let Some(line) = line {
        record = record.line(line);
    }
    if settings.witness {
        record = record.witness();
    }
    if let Some(phi) = &phi {
        record = record.images(phi);
    }
    if settings.trace {
        record = record.trace(&input);
    }
    if settings.certificate {
        record = record.certificate(&input);
    }
    record.write(out);
    Ok(())
}

/// Each line of the trace is a comment, so that the output is input again.
fn write_trace<'a>(
    notation: &Notation,
    length: usize,
    steps: impl Iterator<Item = (&'a WhiteheadMove, usize)>,
    out: &mut Vec<u8>,
) {
    // Writing to a vector cannot fail.
    let _ = writeln!(out, "# length {length}");
    for (m, length) in steps {
        let _ = writeln!(out, "# length {length} after {}", notation.format_move(m));
    }
}

/// The moves, if they are asked for, and the images.
pub(crate) fn comments(
    notation: &Notation,
    moves: &MoveSequence,
    phi: Option<&Automorphism>,
    settings: &Settings,
) -> String {
    let mut out = Vec::new();
    write_comments(notation, moves, phi, settings, &mut out);
    String::from_utf8(out).expect("only whole strings were written")
}

#[inline]
fn write_comments(
    notation: &Notation,
    moves: &MoveSequence,
    phi: Option<&Automorphism>,
    settings: &Settings,
    out: &mut Vec<u8>,
) {
    if settings.witness {
        out.extend_from_slice(if moves.is_empty() { b"  # moves: none" } else { b"  # moves:" });
        for m in moves.iter() {
            out.push(b' ');
            out.extend_from_slice(notation.format_move(m).as_bytes());
        }
    }
    if let Some(phi) = phi {
        out.extend_from_slice(b"  # images: ");
        notation.write_map(phi.images(), out);
    }
}

/// Checks a certificate. A text that says no names the `line`.
pub fn verify(certificate: &str, line: u64, settings: &Settings) -> Outcome {
    Ok(match (wh_hybrid::verify(certificate, settings.max_length), settings.is_json()) {
        (Ok(length), false) => Answer::text(format!("true  # the minimal length is {length}")),
        (Ok(length), true) => Answer::record(json!({"verified": true, "length": length})),
        (Err(VerifyError::Rejected(claim)), false) => Answer::text(format!("false  # line {line}: {claim}")).no(),
        (Err(VerifyError::Rejected(claim)), true) => Answer::record(json!({"verified": false, "reason": claim})).no(),
        (Err(error), _) => return Err(Failure::refused(error)),
    })
}
