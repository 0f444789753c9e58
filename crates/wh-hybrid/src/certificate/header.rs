//! The versions of a certificate, and what each of them proves.

use std::collections::BTreeMap;

use serde::de::IgnoredAny;

use super::error::VerifyError::{self, Unreadable};
use super::error::no_certificate;
use super::json::Header;

pub(crate) const FORMAT: &str = "whitehead-certificate";
/// A certificate has the lowest version that can hold it, so that earlier releases check what they can.
pub(crate) const CYCLIC_VERSION: u64 = 1;
pub(crate) const EXACT_VERSION: u64 = 2;
/// The version that adds a Heegaard diagram, which `wh-diagram` writes and checks.
pub const DIAGRAM_VERSION: u64 = 3;
/// The version that has the steps between two presentations, and says nothing of a minimal length.
pub const STEPS_VERSION: u64 = 4;

/// The keys under which this program states what it has found about words, each with the versions of a certificate that
/// check it. Any other key, such as a user's own label, claims nothing.
const CLAIMS: [(&str, &[u64]); 5] = [
    ("minimal input_length proven exact moves flows images trace", &[CYCLIC_VERSION, EXACT_VERSION, DIAGRAM_VERSION]),
    ("geometric orders kuratowski", &[DIAGRAM_VERSION]),
    ("minimal_length is_minimal primitive primitivity_rank basis powers factor_ranks fills", &[]),
    (
        "canonical equivalent automorphism automorphisms unique boundaries triangulations shortest preimages primitive_left",
        &[],
    ),
    ("relators trivial", &[STEPS_VERSION]),
];

/// Why a record that does not call itself a certificate is not judged.
pub const NO_FORMAT: &str = "this is not a certificate: it has no format and version";

/// The version of a certificate that this release can read.
pub fn version_of(record: &str) -> Result<u64, VerifyError> {
    let header: Header = serde_json::from_str(record).map_err(no_certificate)?;
    match (header.format.as_deref(), header.version) {
        (Some(FORMAT), Some(version @ CYCLIC_VERSION..=STEPS_VERSION)) => {
            refuse_unchecked_claims(record, version).map(|()| version)
        }
        (Some(FORMAT), Some(version)) => {
            Err(Unreadable(format!("the certificate has version {version}, which this release cannot read")))
        }
        _ => Err(Unreadable(NO_FORMAT.into())),
    }
}

/// A verified record must have no claim that the check has passed over.
fn refuse_unchecked_claims(record: &str, version: u64) -> Result<(), VerifyError> {
    let entries: BTreeMap<String, IgnoredAny> = serde_json::from_str(record).map_err(no_certificate)?;
    let unchecked = CLAIMS.iter().filter(|(_, versions)| !versions.contains(&version));
    match unchecked.flat_map(|(keys, _)| keys.split(' ')).find(|&key| entries.contains_key(key)) {
        Some(key) => Err(Unreadable(format!(
            "the record claims \"{key}\", which a certificate of version {version} does not prove"
        ))),
        None => Ok(()),
    }
}
