//! Checks the certificates of a pasted text or a file.

use serde_json::Value;
use wh_report::verify::{Verified, verify};
use wh_report::{Field, Fields};

use crate::input::MAX_LENGTH;
use crate::reply::Remark;

/// The page lists this many certificates that hold, and as many of the others.
const MOST_LISTED: usize = 20;

/// How many certificates the text has and how many hold or are rejected, with the first verdicts of each kind.
pub fn check_all(text: &str) -> Result<Field<'static>, Remark> {
    let certificates = split(text.trim_start_matches('\u{feff}'));
    if certificates.is_empty() {
        return Err(Remark::new("there is no certificate to verify"));
    }
    let (mut verified, mut others, mut rejected, mut verdicts) = (0, 0, 0, Vec::new());
    for (number, certificate) in (1usize..).zip(&certificates) {
        let outcome = verify(certificate, 1, MAX_LENGTH).map(|verification| verification.verdict);
        rejected += usize::from(matches!(outcome, Ok(Err(_))));
        let of_its_kind = if matches!(outcome, Ok(Ok(_))) { &mut verified } else { &mut others };
        *of_its_kind += 1;
        if *of_its_kind > MOST_LISTED {
            continue;
        }
        let mut verdict = match outcome {
            Ok(Ok(verified)) => proved_by(certificate, verified),
            Ok(Err(claim)) => vec![("verified", false.into()), ("reason", Field::Text(claim))],
            Err(failure) => vec![("remark", Remark::from(failure).into())],
        };
        verdict.push(("number", number.into()));
        verdicts.push(Field::Record(verdict));
    }
    let count = certificates.len();
    Ok(Field::Record(vec![
        ("count", count.into()),
        ("verified", verified.into()),
        ("rejected", rejected.into()),
        ("verdicts", Field::list(verdicts)),
    ]))
}

/// A certificate may take many lines, but only its first starts with a brace.
fn split(mut text: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    while !text.is_empty() {
        let end = text.find("\n{").map_or(text.len(), |line_end| line_end + 1);
        let (part, rest) = text.split_at(end);
        if !part.trim().is_empty() {
            parts.push(part.trim());
        }
        text = rest;
    }
    parts
}

/// The verdict on a certificate that holds, with the words that it is about, as the user has them.
fn proved_by(certificate: &str, verified: Verified) -> Fields<'static> {
    let claims: Value = certificate.parse().unwrap_or_default();
    let spelled = |word: &Value| Field::Text(word.as_str().map_or_else(|| word.to_string(), String::from));
    let words = |key: &str| Field::list(Vec::from_iter(claims[key].as_array().into_iter().flatten().map(spelled)));
    let count = |key: &str| claims[key].as_array().map(Vec::len);
    vec![
        ("verified", true.into()),
        ("length", verified.length.into()),
        ("geometric", verified.is_geometric.into()),
        ("rank", verified.generators.into()),
        ("trivial", verified.is_trivialized.into()),
        ("input", words("input")),
        ("minimal", words("minimal")),
        ("exact", (claims["exact"] == true).into()),
        ("moves", count("moves").into()),
        ("has_images", count("images").is_some().into()),
    ]
}
