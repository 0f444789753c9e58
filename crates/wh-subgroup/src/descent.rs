//! Whitehead's algorithm for subgroups (Gersten, 1984; Roig, Ventura and Weil, 2007).
//!
//! It works on the core, and applies the best move of the core's hypergraph until there is none. A move that removes few
//! vertices still takes time linear in the core, so two shortcuts take many moves at once. They work on words that
//! generate the subgroup, and count only if the core has become smaller.

use fg_core::internal::attempt;
use fg_core::{ExactTuple, MoveSequence, WhiteheadMove, Word};
use wh_hybrid::internal::last_period;

use crate::cores::{hypergraph, image};
use crate::graph::Graph;
use crate::limits::check_room;
use crate::{Error, Limits, Subgroup};

/// The memory that a descent takes for each vertex of a graph.
const BYTES_PER_LETTER: usize = 80;

/// A move is *slow* if it removes less than one vertex in this many.
const SLOW: usize = 32;

/// The shortcuts are first tried after this many slow moves, and again whenever their number has doubled.
const FIRST_TRY: usize = 8;

/// A smaller core than this is not worth a shortcut.
const SMALLEST: usize = 256;

/// A core on its way down, and the moves that have led to it.
pub(crate) struct Descent<'a> {
    pub core: Graph,
    pub moves: MoveSequence,
    rank: usize,
    limits: &'a Limits,
}

impl<'a> Descent<'a> {
    /// Descends from the subgroup's core to a minimal one.
    pub fn of(subgroup: &Subgroup, limits: &'a Limits) -> Result<Self, Error> {
        check_room(BYTES_PER_LETTER * subgroup.graph.size())?;
        let (core, rank) = (subgroup.graph.core().0, subgroup.ambient_rank);
        let mut descent = Self { core, moves: MoveSequence::default(), rank, limits };
        descent.minimize_words(&subgroup.generators)?;

        let (mut slow_moves, mut next_try) = (Vec::new(), FIRST_TRY);
        while let Some(best) = hypergraph(&descent.core, rank).best_move() {
            limits.check_stop()?;
            let before = descent.core.size();
            descent.core = image(&descent.core, &best);
            assert!(descent.core.size() < before, "a move did not shorten as its price said");
            if before >= SMALLEST && (before - descent.core.size()) * SLOW < before {
                slow_moves.push(best.clone());
            }
            descent.moves.merge(best);
            if slow_moves.len() == next_try {
                next_try *= 2;
                if descent.take_shortcuts(&slow_moves)? {
                    (slow_moves, next_try) = (Vec::new(), FIRST_TRY);
                }
            }
        }
        Ok(descent)
    }

    /// Returns whether the shortcuts have gained more than the slow moves would have.
    fn take_shortcuts(&mut self, slow_moves: &[WhiteheadMove]) -> Result<bool, Error> {
        let before = self.core.size();
        // A basis can be far longer than the core. It may cost about as much as the slow moves have.
        let longest = before.saturating_mul(slow_moves.len()).min(self.limits.max_length);
        if let Some(period) = last_period(slow_moves) {
            self.repeat(period, longest)?;
        }
        if let Ok(basis) = self.core.basis(longest) {
            self.minimize_words(&basis)?;
        }
        Ok((before - self.core.size()) * SLOW >= before)
    }

    /// Minimizes generators of the subgroup as an exact tuple, which has all the kernels and shortcuts of words.
    fn minimize_words(&mut self, generators: &[Word]) -> Result<(), Error> {
        let Ok(tuple) = ExactTuple::new(self.rank, generators) else { return Ok(()) };
        let result = self.limits.minimizer().minimize_exact(&tuple).map_err(|_| Error::Stopped)?;
        self.accept_if_smaller(result.words(), result.moves());
        Ok(())
    }

    /// Repeats a stretch of moves 1, 2, 4, … times for as long as that shrinks the core, with words of up to `longest`
    /// letters.
    fn repeat(&mut self, period: &[WhiteheadMove], longest: usize) -> Result<(), Error> {
        let mut times = 1;
        while let Ok(basis) = self.core.basis(longest) {
            self.limits.check_stop()?;
            let mut moves = MoveSequence::default();
            moves.push_repeated(period, times);
            let Ok(images) = moves.images_of(&basis, longest) else { break };
            if !self.accept_if_smaller(&images, &moves) {
                break;
            }
            times *= 2;
        }
        Ok(())
    }

    /// Goes on from the subgroup of these words, to which the moves lead, if its core is smaller. Returns whether it is.
    fn accept_if_smaller(&mut self, generators: &[Word], moves: &MoveSequence) -> bool {
        let Ok((core, _)) = attempt(|| Graph::of(generators).core()) else { return false };
        let is_smaller = core.size() < self.core.size();
        if is_smaller {
            self.core = core;
            self.moves.append(moves);
        }
        is_smaller
    }
}
