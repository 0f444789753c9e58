#![doc = include_str!("../README.md")]

mod breeding;
mod genetic;
mod heuristics;
mod search;
mod sweep;

pub use genetic::Genetic;
pub use search::Search;
pub use wh_classify;
