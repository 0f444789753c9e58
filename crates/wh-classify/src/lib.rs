#![doc = include_str!("../README.md")]

mod centroid;
mod error;
mod file;
mod model;
mod settings;
mod symmetry;
mod training;
mod wmin;

pub use error::ModelError;
pub use model::Model;
pub use settings::Training;
pub use wh_graph;
pub use wmin::Verdict;

/// The highest rank that a model can have. The lowest is 2.
pub const MAX_RANK: usize = 32;
