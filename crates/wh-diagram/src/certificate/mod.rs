//! Certificates of version 3: that of a minimal length, with a diagram of the minimal form or a graph that is not planar.

mod check;

use fg_core::{CyclicTuple, Notation};
use serde::Deserialize;
use wh_hybrid::Record;
use wh_hybrid::VerifyError::{self, Rejected, Unreadable};
use wh_hybrid::internal::{DIAGRAM_VERSION, Json, Spelled, verify_minimal, version_of};

use crate::{Decision, Obstruction};

/// What a certificate proves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verified {
    /// The minimal length in the orbit.
    pub length: usize,
    /// Whether the words are geometric, if the certificate is about that.
    pub is_geometric: Option<bool>,
}

#[derive(Deserialize)]
struct Claims<'a> {
    geometric: bool,
    orders: Option<Vec<Vec<usize>>>,
    #[serde(borrow)]
    kuratowski: Option<Vec<Vec<Spelled<'a>>>>,
}

/// Checks a certificate of any version: one of a minimal length, or one that [`Decision::certificate`] wrote.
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
    let mut minimal = verify_minimal(record, version, max_length)?;
    let length = minimal.words.iter().map(Vec::len).sum();
    if version != DIAGRAM_VERSION {
        return Ok(Verified { length, is_geometric: None });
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
    Ok(Verified { length, is_geometric: Some(claims.geometric) })
}

impl Decision {
    /// The certificate as one line of JSON, for [`verify`]. `input` is what was decided.
    pub fn certificate(&self, input: &CyclicTuple, notation: &Notation) -> String {
        let mut out = Vec::new();
        self.write_certificate(Record::new(self.minimized(), notation), input, notation, &mut out);
        String::from_utf8(out).expect("only whole strings were written")
    }

    /// Appends the certificate that extends this record of the minimization.
    #[doc(hidden)]
    pub fn write_certificate(&self, record: Record<'_>, input: &CyclicTuple, notation: &Notation, out: &mut Vec<u8>) {
        let record = record.certificate(input).expect("the words are minimal");
        record.write_extended(Some(DIAGRAM_VERSION), out, |json| {
            json.raw(if self.is_geometric() { ",\"geometric\":true" } else { ",\"geometric\":false" });
            if let Some(orders) = self.orders() {
                json.raw(",\"orders\":").list(orders, |json, order| json.list(order.iter().copied(), Json::number));
            }
            if let Some(obstruction) = self.obstruction() {
                json.raw(",\"reason\":").raw(&serde_json::Value::from(obstruction.describe(notation)).to_string());
            }
            if let Some(Obstruction::NotPlanar(paths)) = self.obstruction() {
                json.raw(",\"kuratowski\":").list(paths, |json, path| json.list(path.iter().copied(), Json::letter));
            }
        });
    }
}
