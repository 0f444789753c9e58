//! Certificates of version 3: that of a minimal length, with a diagram of the minimal form or a graph that is not planar.

mod check;

use fg_core::{Automorphism, CyclicTuple, Notation};
use serde::Deserialize;
use wh_hybrid::Record;
use wh_hybrid::VerifyError::{self, Rejected, Unreadable};
use wh_hybrid::internal::{
    DIAGRAM_VERSION, Field, Fields, Reached, STEPS_VERSION, Spelled, verify_minimal, verify_steps, version_of,
};

use crate::{Decision, Obstruction};

/// What a certificate proves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verified {
    /// The minimal length in the orbit. For steps, it is the total length of the relators that they lead to.
    pub length: usize,
    /// Whether the words are geometric, if the certificate is about that.
    pub is_geometric: Option<bool>,
    /// For steps, the number of generators of the presentation that they lead to.
    pub generators: Option<usize>,
    /// Whether the steps are Andrews–Curtis moves that lead to the generators.
    pub is_trivialized: bool,
}

#[derive(Deserialize)]
struct Claims<'a> {
    geometric: bool,
    orders: Option<Vec<Vec<usize>>>,
    #[serde(borrow)]
    kuratowski: Option<Vec<Vec<Spelled<'a>>>>,
}

/// Checks a certificate of any version: one of a minimal length, one that [`Decision::certificate`] wrote, or the steps of a
/// simplification or a trivialization.
///
/// No word on the way may have more than `max_length` letters.
///
/// # Errors
/// [`VerifyError::Rejected`] if a claim is false. The other errors mean that the record was not judged, and a no whose
/// graph is planar is such a record, since it has no short proof.
///
/// ```
/// let (words, notation) = "aabbb".parse::<fg_core::Problem>()?.into_parts();
/// let certificate = wh_diagram::Decision::new(words.clone())?.certificate(&words, &notation);
/// assert_eq!(wh_diagram::verify(&certificate, 1000)?.is_geometric, Some(true));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn verify(record: &str, max_length: usize) -> Result<Verified, VerifyError> {
    let version = version_of(record)?;
    if version == STEPS_VERSION {
        let Reached { generators, length, is_trivialized } = verify_steps(record, max_length)?;
        return Ok(Verified { length, is_geometric: None, generators: Some(generators), is_trivialized });
    }
    let mut minimal = verify_minimal(record, version, max_length)?;
    let length = minimal.words.iter().map(Vec::len).sum();
    let verified = Verified { length, is_geometric: None, generators: None, is_trivialized: false };
    if version != DIAGRAM_VERSION {
        return Ok(verified);
    }
    if !fg_core::internal::has_room(length.saturating_mul(96)) {
        return Err(Unreadable("there is not enough memory for the diagram".into()));
    }
    let claims: Claims<'_> =
        serde_json::from_str(record).map_err(|error| Unreadable(format!("this is not a certificate: {error}")))?;
    match (claims.geometric, claims.orders, claims.kuratowski) {
        (true, Some(_), Some(_)) | (false, Some(_), Some(_)) => {
            return Err(Unreadable("the record has the evidence for the opposite of its verdict".into()));
        }
        (true, Some(orders), _) if orders.len() == minimal.rank => check::check_diagram(&minimal.words, &orders),
        (true, ..) => Err("a yes needs an order for each generator".into()),
        (false, _, Some(paths)) => {
            let paths: Vec<_> = paths.iter().map(|path| minimal.letters(path)).collect::<Result<_, _>>()?;
            check::check_kuratowski(&minimal.words, &paths)
        }
        (false, _, None) => {
            return Err(Unreadable("this no has no Kuratowski subgraph, and so no proof to check".into()));
        }
    }
    .map_err(Rejected)?;
    Ok(Verified { is_geometric: Some(claims.geometric), ..verified })
}

impl Decision {
    /// The certificate as one line of JSON, for [`verify`]. `input` is what was decided.
    pub fn certificate(&self, input: &CyclicTuple, notation: &Notation) -> String {
        let notation =
            notation.with_rank(self.minimized().words().rank().max(input.rank()).max(notation.alphabet().rank()));
        Field::Record(certificate_fields(self, input, None, &notation)).into_json()
    }
}

/// The keys and values of a certificate. The notation has all the generators.
pub fn certificate_fields<'a>(
    decision: &'a Decision,
    input: &'a CyclicTuple,
    images: Option<&'a Automorphism>,
    notation: &'a Notation,
) -> Fields<'a> {
    let mut record = Record::new(decision.minimized(), notation);
    if let Some(phi) = images {
        record = record.images(phi);
    }
    let mut fields = record.certificate(input).expect("the words are minimal").into_fields();
    for (_, version) in fields.iter_mut().filter(|(key, _)| *key == "version") {
        *version = Field::Integer(DIAGRAM_VERSION as i64);
    }
    fields.push(("geometric", decision.is_geometric().into()));
    fields.extend(evidence(decision, notation));
    fields
}

/// The keys and values that back a verdict: the diagram, or the reason that there is none.
pub fn evidence<'a>(decision: &'a Decision, notation: &'a Notation) -> Fields<'a> {
    let mut fields = Vec::new();
    if let Some(orders) = decision.orders() {
        fields.push(("orders", Field::list(orders.iter().map(|order| Field::list(order.iter().copied())))));
    }
    if let Some(obstruction) = decision.obstruction() {
        fields.push(("reason", Field::Text(obstruction.describe(notation))));
    }
    if let Some(Obstruction::NotPlanar(paths)) = decision.obstruction() {
        let paths = paths.iter().map(|path| Field::letters(notation, path.iter().copied()));
        fields.push(("kuratowski", Field::list(paths)));
    }
    fields
}
