//! Reads and writes words as GAP, SnapPy, Sage, Magma, Regina, SymPy, KBMAG and papers have them.
//!
//! `read` turns text into a [`Problem`]: words, and the [`Notation`] that they came in. `write` uses that notation for
//! the answer. `align` puts the parts of a question into one group. `names` has the generators' names, `source` what a text
//! says that it is, and `note` and `report` what there is to say about it.

pub(crate) mod align;
mod cursor;
mod dialect;
mod direct;
mod map;
mod names;
mod note;
mod problem;
mod read;
mod report;
mod source;
mod standard;
mod style;
mod write;

pub use align::Joined;
pub use dialect::{Dialect, UnknownDialect};
pub use map::{Map, MapBetween};
pub use names::Alphabet;
pub use note::Note;
pub use problem::Problem;
pub use read::Reader;
pub use read::lines::LineReader;
pub use report::{Doubt, ParseError, Warning, WarningFilter};
pub use write::Notation;
