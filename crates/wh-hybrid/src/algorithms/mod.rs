//! The five algorithms, one to a file or folder.

pub(crate) mod hdwr;
pub(crate) mod hpwr;
pub(crate) mod mincut;
pub(crate) mod paper_loop;
pub(crate) mod swr;
pub(crate) mod wr;

use std::fmt;
use std::str::FromStr;

/// A way to minimize. All but `Mincut` are from Myasnikov and Haralick's paper, and take single words.
///
/// ```
/// # use wh_hybrid::Algorithm;
/// assert_eq!("hpwr".parse::<Algorithm>()?.max_rank(), 32);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Takes the best move by minimum cuts, and its best power. Exact, polynomial in the rank, and the fastest.
    #[default]
    Mincut,
    /// The heuristics and the genetic search, and then a sweep of all moves. Exact, and exponential in the rank.
    Hdwr,
    /// The heuristics and the genetic search, until WMIN or the search's budget ends them. May stop above the minimum.
    Hpwr,
    /// Whitehead's own algorithm, which rewrites the word by every move. Exact, and exponential in the rank.
    Wr,
    /// The genetic search alone. May stop above the minimum.
    Swr,
}

/// No algorithm has this name.
///
/// ```
/// # use wh_hybrid::Algorithm;
/// assert!("best".parse::<Algorithm>().unwrap_err().to_string().contains("mincut"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no algorithm '{0}': use mincut, hdwr, hpwr, wr or swr")]
pub struct UnknownAlgorithm(String);

impl Algorithm {
    /// The most generators that the algorithm takes.
    pub fn max_rank(self) -> usize {
        match self {
            Self::Mincut => fg_core::MAX_RANK,
            Self::Wr | Self::Hdwr => 12,
            Self::Hpwr | Self::Swr => wh_classify::MAX_RANK,
        }
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Mincut => "mincut",
            Self::Hdwr => "hdwr",
            Self::Hpwr => "hpwr",
            Self::Wr => "wr",
            Self::Swr => "swr",
        })
    }
}

impl FromStr for Algorithm {
    type Err = UnknownAlgorithm;

    fn from_str(name: &str) -> Result<Self, UnknownAlgorithm> {
        let all = [Self::Mincut, Self::Hdwr, Self::Hpwr, Self::Wr, Self::Swr];
        all.into_iter().find(|a| a.to_string().eq_ignore_ascii_case(name)).ok_or_else(|| UnknownAlgorithm(name.into()))
    }
}
