//! The exact algorithm: apply the best move until there is none (Roig, Ventura and Weil, 2007).
//!
//! A round takes time linear in the length, and at most one maximum flow per generator. The `shortcuts` save rounds,
//! or make them cheaper. None can make the result wrong, since the last round tests the graph of the words as they then are.
//! The shortcut `small` keeps that graph up to date, and all others count it anew.

mod descent;
mod high_rank;
mod shortcuts;
pub(crate) mod text;

use std::cell::Cell;
use std::sync::atomic::AtomicBool;

use fg_core::internal::Kind;
use wh_graph::WhiteheadGraph;

use crate::Minimized;
use descent::Descent;
pub use shortcuts::period::last_period;
use shortcuts::{Shortcuts, rank_two, short, small, thin};

impl Minimized {
    /// The result after going on with `mincut`, which finishes and proves what SWR or HPWR left.
    ///
    /// ```
    /// # use fg_core::Word;
    /// # use wh_hybrid::{Algorithm, Minimizer};
    /// let guess = Minimizer::new(Algorithm::Swr).minimize("abcabcbb".parse::<Word>()?)?;
    /// assert!(!guess.proven() && guess.completed().proven());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn completed(mut self) -> Self {
        run(&mut self, Kind::Cyclic, None);
        self
    }
}

#[inline]
pub(crate) fn run(result: &mut Minimized, kind: Kind, stop: Option<&AtomicBool>) {
    let earlier_moves = result.moves.len();
    let is_cyclic = kind == Kind::Cyclic;
    let is_minimal = is_cyclic && rank_two::try_on(result)
        || short::try_on(result, kind)
        || is_cyclic && (small::try_on(result) || thin::try_on(result));
    if !is_minimal {
        let mut memory = MEMORY.take().unwrap_or_default();
        descend(&mut Descent::new(result, kind, &mut memory.graph, stop), &mut memory.shortcuts);
        MEMORY.set(Some(memory));
    }
    result.steps += (result.moves.len() - earlier_moves) as u64;
    result.proven = true;
}

fn descend(descent: &mut Descent<'_>, shortcuts: &mut Shortcuts) {
    shortcuts.start(descent);
    while let Some(best) = descent.best_move() {
        let best = shortcuts.improve(best, descent);
        descent.apply(best);
        shortcuts.try_each(descent);
    }
}

/// What a thread keeps from one problem to the next, so that a round allocates nothing.
#[derive(Default)]
struct Memory {
    graph: WhiteheadGraph,
    shortcuts: Shortcuts,
}

thread_local! {
    static MEMORY: Cell<Option<Box<Memory>>> = const { Cell::new(None) };
}
