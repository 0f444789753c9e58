//! What the release at commit c1dcc0b added to release 0.1.0.

#![allow(clippy::unit_arg)]

mod minimizing;
mod notation;
mod orbits;
#[rustfmt::skip]
mod signatures;
mod words;

type Outcome = Result<(), Box<dyn std::error::Error>>;
