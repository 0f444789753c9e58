use crate::MAX_RANK;

/// Why a model cannot be trained, read or used.
///
/// ```
/// # use wh_classify::Model;
/// assert_eq!(Model::standard(1), Err(wh_classify::ModelError::Rank(1)));
/// ```
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ModelError {
    /// No model can have this rank.
    #[error("a model's rank is from 2 to {MAX_RANK}, not {0}")]
    Rank(usize),
    /// No model can have this α.
    #[error("alpha is from 0.0001 to 0.5, not {0}")]
    Alpha(f64),
    /// The words are in a group of another rank.
    #[error("the model is for rank {model}, but the problem has rank {problem}")]
    OtherRank {
        /// The model's rank.
        model: usize,
        /// The problem's rank.
        problem: usize,
    },
    /// The text is no model, for this reason.
    #[error("this is not a whitehead model, or it is damaged: {0}")]
    Damaged(String),
    /// The model is in a version of the format that this release does not know.
    #[error("the model has format version {0}, which this release cannot read")]
    Version(u64),
}
