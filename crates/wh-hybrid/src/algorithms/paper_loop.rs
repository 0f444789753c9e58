//! What the paper's algorithms share: their settings, and the loop of the paper's figures.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::WhiteheadMove;
use wh_classify::ModelError;
use wh_search::{Genetic, Search};

use crate::Minimized;

/// The settings of a minimizer that bear on the paper's algorithms.
#[derive(Clone, Copy)]
pub(crate) struct Settings<'a> {
    pub seed: u64,
    pub genetic: &'a Genetic,
    pub skip_swr_up_to: usize,
    pub stop: Option<&'a Arc<AtomicBool>>,
}

impl Settings<'_> {
    pub fn is_stopped(&self) -> bool {
        self.stop.is_some_and(|flag| flag.load(Ordering::Relaxed))
    }
}

/// The moves of one reduction, or `None` to stop.
pub(super) type Reduction = Option<Vec<WhiteheadMove>>;

/// Applies what `reduce` finds, until it finds nothing.
pub(super) fn descend(
    result: &mut Minimized,
    settings: Settings<'_>,
    mut reduce: impl FnMut(&mut Search) -> Result<Reduction, ModelError>,
) -> Result<(), ModelError> {
    let mut search = Search::new(std::mem::take(&mut result.words));
    if let Some(flag) = settings.stop {
        search = search.stop_flag(flag.clone());
    }
    while !settings.is_stopped()
        && let Some(moves) = reduce(&mut search)?
    {
        for m in moves {
            search.apply(&m);
            result.moves.push(m);
        }
    }
    (result.words, result.steps) = (search.words().clone(), search.steps());
    Ok(())
}
