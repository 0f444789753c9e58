use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::{CyclicTuple, Letter, WhiteheadMove};
use rustc_hash::FxHashSet;
use wh_graph::WhiteheadGraph;

/// Words that are being shortened, with their graph and the number of elementary steps spent on them.
///
/// An *elementary step* is one automorphism tried on one word, by rewriting the word or by pricing the move on its
/// graph. A Nielsen move that has failed on the present words is priced again by a later search, but not counted
/// again. No search does anything at length 0 or 1.
///
/// ```
/// let mut search = wh_search::Search::new("abbb".parse()?);
/// while let Some(m) = search.nielsen_first() {
///     search.apply(&m);
/// }
/// assert_eq!(search.words().length(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Search {
    pub(crate) words: CyclicTuple,
    pub(crate) graph: WhiteheadGraph,
    pub(crate) steps: u64,
    /// The Nielsen moves x ↦ xa that are known not to shorten the words, as (a, x).
    failed: FxHashSet<(Letter, Letter)>,
    stop: Option<Arc<AtomicBool>>,
}

impl Search {
    /// Starts at these words, with no step taken.
    pub fn new(words: CyclicTuple) -> Self {
        Self { graph: WhiteheadGraph::new(&words), words, steps: 0, failed: FxHashSet::default(), stop: None }
    }

    /// Makes the sweep and the genetic search give up soon after the flag is set. Their `None` then proves nothing.
    #[must_use]
    pub fn stop_flag(self, flag: Arc<AtomicBool>) -> Self {
        Self { stop: Some(flag), ..self }
    }

    /// The present words.
    pub fn words(&self) -> &CyclicTuple {
        &self.words
    }

    /// The Whitehead graph of the present words.
    pub fn graph(&self) -> &WhiteheadGraph {
        &self.graph
    }

    /// The elementary steps of all searches so far.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Goes on to the words' image under a move that a search found. That search has counted the step.
    pub fn apply(&mut self, whitehead_move: &WhiteheadMove) {
        self.words.apply(whitehead_move);
        self.graph.recount(&self.words);
        self.failed.clear();
    }

    pub(crate) fn is_over(&self) -> bool {
        self.graph.length() <= 1
    }

    pub(crate) fn is_stopped(&self) -> bool {
        self.stop.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }

    /// The price of x ↦ xa.
    pub(crate) fn price_nielsen(&mut self, a: Letter, x: Letter) -> i64 {
        let price = self.graph.degree(x) as i64 - 2 * self.graph.weight(x, a) as i64;
        self.steps += u64::from(price < 0 || self.failed.insert((a, x)));
        price
    }

    /// The first of these Nielsen moves that shortens the words.
    pub(crate) fn first_shortening(&mut self, mut moves: impl Iterator<Item = WhiteheadMove>) -> Option<WhiteheadMove> {
        if self.is_over() {
            return None;
        }
        moves.find(|m| m.set().nth(1).is_some_and(|x| self.price_nielsen(m.multiplier(), x) < 0))
    }
}
