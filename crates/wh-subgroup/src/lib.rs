#![doc = include_str!("../README.md")]

mod conjugacy;
mod cores;
mod descent;
mod draw;
mod envelope;
mod equivalence;
mod graph;
mod homomorphism;
mod landmarks;
mod limits;
mod membership;
mod minimize;
mod normal;
mod primitivity;
mod product;
mod subgroup;

pub use envelope::Envelope;
pub use fg_core;
pub use homomorphism::Homomorphism;
pub use limits::{Error, Limits};
pub use membership::Products;
pub use minimize::MinimizedSubgroup;
pub use primitivity::{CriticalSubgroup, PrimitivityRank};
pub use product::Overlap;
pub use subgroup::Subgroup;
pub use wh_orbit;
