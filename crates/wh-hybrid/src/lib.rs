#![doc = include_str!("../README.md")]

mod algorithms;
mod certificate;
mod exact;
mod factorization;
mod field;
mod minimized;
mod minimizer;
mod record;

pub use algorithms::{Algorithm, UnknownAlgorithm};
pub use certificate::{VerifyError, verify};
pub use exact::{ExactMinimized, minimize_exact};
pub use factorization::Factorization;
pub use fg_core::{
    self, Automorphism, CyclicTuple, CyclicWord, ExactTuple, Letter, MoveSequence, Notation, ParseError, Problem,
    TooLarge, TooLong, WhiteheadMove, Word,
};
pub use minimized::Minimized;
pub use minimizer::{Error, Minimizer, minimize, minimize_many};
pub use rayon::iter::IntoParallelIterator;
pub use record::{ExactRecord, Record};
pub use wh_classify::{Model, ModelError, Training, Verdict};
pub use wh_graph::WhiteheadGraph;
pub use wh_search::{self, Genetic};

/// What the hot paths of the sibling crates need. It is not public API, and may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::algorithms::mincut::last_period;
    pub use crate::algorithms::mincut::text::{minimize_text, minimize_text_to_json, minimize_text_with_images};
    pub use crate::certificate::{
        DIAGRAM_VERSION, NO_FORMAT, Proven, Reached, STEPS_VERSION, Spelled, steps_certificate, verify_minimal,
        verify_steps, version_of,
    };
    pub use crate::factorization::power;
    pub use crate::field::{Field, Fields};
}
