#![doc = include_str!("../README.md")]

mod canonical;
mod census;
mod classes;
mod equivalence;
mod factors;
mod forms;
mod info;
mod invariants;
mod meter;
mod normal;
mod only_moves;
mod orbits;
mod packed;
mod search;
mod simplify;
mod stabilizer;

pub use census::{Census, CensusError};
pub use equivalence::{Equivalence, RelatorEquivalence};
pub use fg_core;
pub use info::{Info, basis_through, is_part_of_basis};
pub use invariants::Difference;
pub use orbits::{Error, Orbits};
pub use simplify::{Simplified, SimplifyOptions, Step, Trivialization};
pub use wh_hybrid;

/// The search, its budget and the free factors, which the later crates share. This is not public API, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::canonical::canonical_text;
    pub use crate::classes::Classes;
    pub use crate::factors::{Factor, factors};
    pub use crate::meter::{Halt, Meter};
    pub use crate::search::numbers::Width;
    pub use crate::search::{Forms, Meeting, Normal, Route, meet};
    pub use crate::simplify::{has_shortening_product, shortened, step_record, take_step, usual_limit};
}
