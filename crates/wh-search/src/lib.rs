#![doc = include_str!("../README.md")]

mod breeding;
mod genetic;
mod heuristics;
mod search;
mod settings;
mod sweep;

pub use search::Search;
pub use settings::Genetic;
pub use wh_classify;
