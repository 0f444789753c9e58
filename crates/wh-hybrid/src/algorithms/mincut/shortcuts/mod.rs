//! Ways to save rounds. Each file says why its shortcut pays, and when it is tried.

mod conjugator;
mod light;
mod linked;
pub(super) mod period;
mod pieces;
mod power;
pub(super) mod rank_two;
mod sample;
pub(super) mod short;
pub(super) mod small;
pub(super) mod thin;

use fg_core::WhiteheadMove;
use fg_core::internal::Kind;

use super::descent::{Descent, SHORTEST};
use linked::Linked;
use period::Period;
use power::BestPower;
use sample::Sample;

/// Below this length it does not matter how many places a move changes.
const SHORTEST_TO_LINK: usize = 512;

#[derive(Default)]
pub(super) struct Shortcuts {
    power: BestPower,
    sample: Sample,
    period: Period,
    linked: Linked,
}

impl Shortcuts {
    /// Forgets the last problem, and tries what needs no earlier move.
    #[inline]
    pub fn start(&mut self, descent: &mut Descent<'_>) {
        self.power = BestPower::default();
        self.sample = Sample::default();
        self.linked = Linked::default();
        self.period.forget();
        if descent.kind() == Kind::Exact && descent.words.length() > SHORTEST {
            conjugator::try_on(descent);
        }
        self.sample.try_on(descent);
    }

    /// The move to apply in place of the best one on the graph.
    #[inline]
    pub fn improve(&mut self, best: WhiteheadMove, descent: &mut Descent<'_>) -> WhiteheadMove {
        if descent.words.length() <= SHORTEST {
            return best;
        }
        let is_slow = descent.slow_move().is_some() && descent.words.length() >= SHORTEST_TO_LINK;
        let best = if is_slow { light::lighter(best, descent) } else { best };
        self.power.raise(best, descent)
    }

    /// Tries each shortcut whose trigger has come, after a move.
    #[inline]
    pub fn try_each(&mut self, descent: &mut Descent<'_>) {
        if descent.words.length() <= SHORTEST {
            return;
        }
        if descent.slow_move().is_some() {
            let has_repeated = self.period.try_on(descent);
            if !has_repeated && descent.words.length() >= SHORTEST_TO_LINK {
                self.linked.try_on(descent);
            }
        }
        self.sample.try_on(descent);
    }
}
