/// Why an automorphism or its images were not worked out: they would have more letters than the limit allows, or
/// than the memory holds.
///
/// The functions that take the words which some moves were found for also return this if they get other words, which
/// [`is_about_other_words`](Self::is_about_other_words) tells.
///
/// ```
/// # use fg_core::Automorphism;
/// let phi: Automorphism = "a -> ab, b -> a".parse()?;
/// assert!(phi.pow_within(100, 1000).unwrap_err().to_string().contains("1000"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct TooLong(Cause);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
enum Cause {
    #[error("the images need more than the limit of {0} letters")]
    Limit(usize),
    #[error("these are not the words that the moves were found for")]
    OtherWords,
    #[error("there is not enough memory for the images")]
    Memory,
}

impl TooLong {
    /// Whether no limit was passed, and the cause is that some moves were given other words than they were found for.
    pub fn is_about_other_words(&self) -> bool {
        *self == Self::OTHER_WORDS
    }

    /// The error for images with more than `limit` letters.
    #[doc(hidden)]
    pub fn past(limit: usize) -> Self {
        Self(Cause::Limit(limit))
    }

    /// The same error for a caller whose limit is `limit`, when some step has had another.
    #[doc(hidden)]
    pub fn under(self, limit: usize) -> Self {
        if matches!(self.0, Cause::Limit(_)) { Self::past(limit) } else { self }
    }

    /// The error for images that the memory does not hold.
    #[doc(hidden)]
    pub const MEMORY: Self = Self(Cause::Memory);

    /// Does work that makes images. If their memory is refused, that is its error.
    #[inline]
    pub(crate) fn or_no_memory<T>(work: impl FnOnce() -> Result<T, Self>) -> Result<T, Self> {
        crate::memory::attempt(work).unwrap_or(Err(Self::MEMORY))
    }

    pub(super) const OTHER_WORDS: Self = Self(Cause::OtherWords);
}
