#![doc = include_str!("../README.md")]
#![doc(hidden)]

mod answer;
mod ask;
mod settings;

pub mod census;
pub mod describe;
pub mod graph;
pub mod homomorphism;
pub mod json;
pub mod maps;
pub mod minimize;
pub mod orbits;
pub mod parts;
pub mod primitivity;
pub mod random;
pub mod reading;
pub mod shard;
pub mod steps;
pub mod stored;
pub mod subgroups;

pub use answer::{Answer, Failure, Outcome, Status};
pub use ask::ask;
pub use settings::{Format, Settings};
