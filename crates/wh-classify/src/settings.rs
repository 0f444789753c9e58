use crate::{MAX_RANK, ModelError};

/// The settings of a training run, which [`fit`](Self::fit) checks and turns into a [`Model`](crate::Model).
///
/// Training draws random words, which are almost all minimal (Kapovich, Schupp and Shpilrain, 2006), and so it
/// minimizes nothing. Equal settings give equal models.
///
/// ```
/// # use wh_classify::Training;
/// let model = Training::new(3).alpha(0.05).seed(7).fit()?;
/// assert_eq!((model.rank(), model.alpha()), (3, 0.05));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Training {
    pub(crate) rank: usize,
    pub(crate) alpha: f64,
    pub(crate) seed: u64,
}

impl Training {
    /// The settings for this rank with α = 0.01 and the seed 0.
    pub fn new(rank: usize) -> Self {
        Self { rank, alpha: 0.01, seed: 0 }
    }

    /// Sets the share of minimal words that WMIN is to miss, from 0.0001 to 0.5.
    #[must_use]
    pub fn alpha(self, alpha: f64) -> Self {
        Self { alpha, ..self }
    }

    /// Sets the seed of the training words.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    pub(crate) fn check(&self) -> Result<(), ModelError> {
        if !(2..=MAX_RANK).contains(&self.rank) {
            return Err(ModelError::Rank(self.rank));
        }
        if (0.0001..=0.5).contains(&self.alpha) { Ok(()) } else { Err(ModelError::Alpha(self.alpha)) }
    }
}
