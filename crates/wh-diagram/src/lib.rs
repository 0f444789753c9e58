#![doc = include_str!("../README.md")]

mod arcs;
mod bands;
mod certificate;
mod decision;
mod draw;
mod error;
mod pipes;
mod plane;
mod random;
mod triangulation;

pub use certificate::{Verified, verify};
pub use decision::{Decision, Obstruction};
pub use error::Error;
pub use fg_core;
pub use triangulation::Triangulation;
pub use wh_subgroup;

/// For each generator, the places of its letters in the cyclic order in which they cross its disc.
type Orders = Vec<Vec<usize>>;

/// What the reports, the tests and the benchmarks need. It is not public API, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::certificate::{certificate_fields, evidence};
    pub use crate::random::random_curves;
}
