/// Why a certificate was not accepted.
///
/// ```
/// assert!(wh_hybrid::verify("{}", 1000).unwrap_err().to_string().contains("certificate"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum VerifyError {
    /// This claim of the record is false.
    #[error("{0}")]
    Rejected(String),
    /// The record was not judged: it is no certificate, has an unknown version, or is past the length limit.
    #[error("{0}")]
    Unreadable(String),
}

pub(super) fn no_certificate(error: serde_json::Error) -> VerifyError {
    VerifyError::Unreadable(format!("this is not a certificate: {error}"))
}
