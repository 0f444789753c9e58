//! What `best` asks of the two ways to find a maximum flow.

use fg_core::WhiteheadMove;

/// A move, and how many letters it gains.
pub(super) struct Cut {
    pub gain: u32,
    pub whitehead_move: WhiteheadMove,
}

/// Finds minimum cuts of one network.
pub(super) trait Solver {
    /// The best move with this generator or its inverse as multiplier, if that gains more than `to_beat`.
    fn cut(&mut self, generator: usize, to_beat: u32) -> Option<Cut>;
}
