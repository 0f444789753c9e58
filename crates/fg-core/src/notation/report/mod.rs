//! What there is to say about a text: errors, warnings, and the settings of the reader that would settle them.

mod error;
mod remark;
mod warning;

pub use error::ParseError;
pub(super) use remark::{Parsed, Remark, Setting, fault, quoted, too_long, too_many_generators};
pub(super) use warning::PendingWarning;
pub use warning::{Doubt, Warning, WarningFilter};
