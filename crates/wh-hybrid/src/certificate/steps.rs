//! Certificates of version 4, which hold the steps of `simplify` or `trivialize`. This file reads them for `tietze`.

use fg_core::{MAX_LENGTH, Notation, Word};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::error::VerifyError::{self, Rejected, Unreadable};
use super::error::no_certificate;
use super::header::{FORMAT, STEPS_VERSION};
use super::json::{self, Spelled};
use super::names::{Names, as_integers};
use super::tietze::{Presentation, Refusal, Step};
use super::words::{Letter, length};
use crate::field::{Field, Fields};

#[derive(Deserialize)]
struct Certificate<'a> {
    #[serde(borrow)]
    input_generators: Option<Vec<Spelled<'a>>>,
    generators: Vec<Spelled<'a>>,
    input: Vec<Spelled<'a>>,
    steps: Vec<&'a RawValue>,
    relators: Option<Vec<Spelled<'a>>>,
    length: Option<u64>,
    trivial: Option<bool>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SpelledStep<'a> {
    invert: Option<i64>,
    conjugate: Option<i64>,
    multiply: Option<i64>,
    #[serde(borrow, rename = "move")]
    whitehead_move: Option<json::Move<'a>>,
    eliminate: Option<Spelled<'a>>,
    drop: Option<i64>,
    by: Option<Spelled<'a>>,
}

/// The presentation that the steps of a certificate lead to.
pub struct Reached {
    /// The number of its generators.
    pub generators: usize,
    /// The total length of its relators.
    pub length: usize,
    /// Whether Andrews–Curtis moves alone have led to the generators.
    pub is_trivialized: bool,
}

/// The keys that make a record with `steps` a certificate about this input.
pub fn steps_certificate<'a>(notation: &'a Notation, input: &'a [Word]) -> Fields<'a> {
    let version = Field::Integer(STEPS_VERSION as i64);
    vec![("format", Field::Text(FORMAT.into())), ("version", version), ("input", Field::Words(notation, input))]
}

/// Checks that the steps are allowed, and lead to what the record claims.
pub fn verify_steps(record: &str, max_length: usize) -> Result<Reached, VerifyError> {
    let (record, max_length): (Certificate<'_>, _) =
        (serde_json::from_str(record).map_err(no_certificate)?, max_length.min(MAX_LENGTH));
    let is_trivialized = match (record.trivial, &record.relators, &record.input_generators) {
        (Some(true), None, None) => true,
        (None, Some(_), Some(_)) => false,
        _ => {
            return Err(Unreadable(
                "a certificate of steps has either \"trivial\":true, or input_generators and relators".into(),
            ));
        }
    };
    let all_generators = record.input_generators.as_ref().unwrap_or(&record.generators);
    let mut names = Names::new(all_generators)?;
    let generators: Vec<Letter> = (1..=all_generators.len() as Letter).collect();
    let relators = as_integers(&names.words(&record.input, "input", max_length)?)?;
    let mut presentation = Presentation { generators: generators.clone(), relators, max_length: max_length as u64 };

    for (number, text) in (1..).zip(&record.steps) {
        let step = read_step(text, &mut names, max_length)?;
        if is_trivialized && !matches!(step, Step::Invert(_) | Step::Conjugate(..) | Step::Multiply(..)) {
            return Err(Rejected(format!("step {number} is no Andrews–Curtis move")));
        }
        presentation.take(&step).map_err(|refusal| match refusal {
            Refusal::NotAllowed(reason) => Rejected(format!("step {number} is not allowed: {reason}")),
            Refusal::PastTheLimit => {
                Unreadable(format!("step {number} expands the relators past the limit of {max_length} letters"))
            }
            Refusal::NoMemory => Unreadable(format!("there is not enough memory for the relators after step {number}")),
        })?;
    }

    let claimed = match &record.relators {
        Some(relators) => as_integers(&names.words(relators, "relators", max_length)?)?,
        None => generators.iter().map(|&x| vec![x]).collect(),
    };
    let claimed_generators = record.generators.iter().map(|x| names.letter(x)).collect::<Result<Vec<_>, _>>()?;
    if presentation.relators != claimed || presentation.generators != claimed_generators {
        let end = if is_trivialized { "the generators in their order" } else { "these generators and relators" };
        return Err(Rejected(format!("the steps do not lead to {end}")));
    }
    if record.length.is_some_and(|letters| letters != length(&claimed)) {
        return Err(Rejected(format!("length is not that of the relators, which have {} letters", length(&claimed))));
    }
    Ok(Reached { generators: claimed_generators.len(), length: length(&claimed) as usize, is_trivialized })
}

fn read_step(text: &RawValue, names: &mut Names, max_length: usize) -> Result<Step, VerifyError> {
    let SpelledStep { invert, conjugate, multiply, whitehead_move, eliminate, drop, by } =
        serde_json::from_str(text.get()).map_err(no_certificate)?;
    Ok(match (invert, conjugate, multiply, whitehead_move, eliminate, drop, by) {
        (Some(i), None, None, None, None, None, None) => Step::Invert(i),
        (None, Some(i), None, None, None, None, Some(w)) => {
            Step::Conjugate(i, as_integers(&names.words(&[w], "a step", max_length)?)?.concat())
        }
        (None, None, Some(i), None, None, None, Some(Spelled::Number(j))) => Step::Multiply(i, j),
        (None, None, None, Some(m), None, None, None) => Step::Move(names.whitehead_move(&m)?),
        (None, None, None, None, Some(x), None, Some(Spelled::Number(i))) => Step::Eliminate(names.letter(&x)?, i),
        (None, None, None, None, None, Some(i), None) => Step::Drop(i),
        _ => return Err(Unreadable("this is not a certificate: a step is none of the six kinds".into())),
    })
}
