//! The limits on the work for one question.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64};

use wh_hybrid::Minimizer;
use wh_orbit::Orbits;
use wh_subgroup::Limits;

/// How far the work on any question may go.
#[derive(Clone, Debug)]
pub struct Bounds {
    pub budget: u64,
    pub max_length: usize,
    pub stop: Arc<AtomicBool>,
    /// Counts the products of relators that have been tried.
    pub tried: Arc<AtomicU64>,
}

impl Default for Bounds {
    fn default() -> Self {
        Self {
            budget: Orbits::DEFAULT_BUDGET,
            max_length: fg_core::DEFAULT_MAX_LENGTH,
            stop: Arc::default(),
            tried: Arc::default(),
        }
    }
}

impl Bounds {
    pub fn minimizer(&self) -> Minimizer {
        Minimizer::default().stop_flag(self.stop.clone())
    }

    pub fn orbits(&self) -> Orbits {
        Orbits::new()
            .budget(self.budget)
            .max_length(self.max_length)
            .stop_flag(self.stop.clone())
            .progress(self.tried.clone())
    }

    pub fn limits(&self) -> Limits {
        Limits::new().budget(self.budget).max_length(self.max_length).stop_flag(self.stop.clone())
    }
}
