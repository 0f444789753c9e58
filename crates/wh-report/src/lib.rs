#![doc = include_str!("../README.md")]
#![doc(hidden)]

mod answer;
mod bounds;
mod failure;
mod question;
mod witness;

pub mod census;
pub mod describe;
pub mod geometric;
pub mod graph;
pub mod maps;
pub mod minimize;
pub mod orbits;
pub mod parts;
pub mod primitivity;
pub mod random;
pub mod reading;
pub mod shard;
pub mod simplify;
pub mod steps;
pub mod subgroups;
pub mod trivialize;
pub mod verify;

pub use answer::{Answer, Format, Hint, Status};
pub use bounds::Bounds;
pub use failure::Failure;
pub use question::{PairQuestion, Question};
pub use wh_hybrid::internal::{Field, Fields, NO_FORMAT};
pub use witness::Witnessed;
