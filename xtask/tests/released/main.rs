//! Rust programs written against a release keep working. These files are frozen: change the crates, not the files.

mod c1dcc0b;
mod programs;
#[rustfmt::skip]
mod signatures;
#[rustfmt::skip]
mod v0_1_1;
#[rustfmt::skip]
mod v0_1_2;
