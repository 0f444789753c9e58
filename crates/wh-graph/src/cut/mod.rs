//! Minimum cuts between a letter and its inverse.
//!
//! The move (A, a) *gains* deg(a) − cut(A) letters. A [`Solver`] finds the best A for one a, by a maximum flow: `dense`
//! on a matrix, and `sparse` on lists. `best` asks a solver about the generators in turn. In the lowest ranks `table`
//! prices every cut at once, which is faster than one flow, and `short` does so straight from a short word. `thin` is for
//! short words of higher rank. `level` lists the cuts that gain nothing, and `flow` gives the flows themselves.

mod best;
mod dense;
mod flow;
mod level;
pub(crate) mod short;
mod sparse;
mod table;
pub(crate) mod thin;

use std::cell::{Cell, RefCell};
use std::hint::select_unpredictable;

use fg_core::{Letter, WhiteheadMove, internal};

pub(crate) use best::NEVER;
pub use flow::Flow;

use crate::network::{Capacities, Network};

/// A move, and how many letters it gains.
struct Cut {
    gain: u32,
    whitehead_move: WhiteheadMove,
}

/// Finds minimum cuts of one network.
trait Solver {
    /// The best move with this generator or its inverse as multiplier, if that gains more than `to_beat`.
    fn cut(&mut self, generator: usize, to_beat: u32) -> Option<Cut>;
}

thread_local! {
    static DENSE: Cell<Option<Box<dense::Memory>>> = const { Cell::new(None) };
    static SPARSE: RefCell<sparse::Memory> = RefCell::default();
}

impl Network {
    /// Calls `work` with the solver that suits the network. The solvers keep their memory from one call to the next.
    fn with_solver<R>(&self, work: impl FnOnce(&mut dyn Solver) -> R) -> R {
        match &self.capacities {
            Capacities::Matrix(matrix) => {
                let mut memory = DENSE.take().unwrap_or_default();
                let result = work(&mut dense::Dense::new(self, matrix, &mut memory));
                DENSE.set(Some(memory));
                result
            }
            Capacities::Lists(lists) => {
                let mut memory = SPARSE.take();
                let result = work(&mut sparse::Sparse::new(self, lists, &mut memory));
                SPARSE.set(memory);
                result
            }
        }
    }

    /// The move of a cut that parts the generator from its inverse. Bit i of `side` stands for the letter of index i.
    #[inline(always)]
    fn move_of(&self, generator: usize, side: u64) -> WhiteheadMove {
        let (multiplier, set) = choose_side(&self.degrees, self.base, generator, side);
        internal::move_from_bits(multiplier, set)
    }
}

/// The two sides of a cut give conjugate moves. This takes the one without the base, or else the one with fewer letters,
/// which is easier to read.
#[inline(always)]
fn choose_side(degrees: &[u32], base: Option<Letter>, generator: usize, side: u64) -> (Letter, u64) {
    let mut present = 0;
    for (g, &degree) in degrees.iter().enumerate() {
        present |= (0b11 * u64::from(degree > 0)) << (2 * g);
    }
    let a = Letter::of_generator(generator);
    let side_of_a = select_unpredictable(has(side, a.index()), side, !side);
    let (ours, theirs) = (side_of_a & present, !side_of_a & present);
    let takes_ours = match base {
        Some(base) => !has(side_of_a, base.index()),
        None => ours.count_ones() < theirs.count_ones(),
    };
    select_unpredictable(takes_ours, (a, ours), (a.inverse(), theirs))
}

#[inline(always)]
fn has(set: u64, member: usize) -> bool {
    set >> member & 1 == 1
}

/// Whether the side has exactly one of the generator and its inverse.
#[inline(always)]
const fn splits(side: u64, generator: usize) -> bool {
    (side ^ side >> 1) >> (2 * generator) & 1 == 1
}

/// The generator of highest degree that the side splits. The last one wins a tie.
#[inline(always)]
fn best_generator(degrees: &[u32], side: u64) -> usize {
    let (mut best, mut highest) = (0, 0);
    for (generator, &degree) in degrees.iter().enumerate() {
        let degree = degree * u32::from(splits(side, generator));
        best = select_unpredictable(degree >= highest, generator, best);
        highest = highest.max(degree);
    }
    best
}

/// The places of the bits that are set.
#[inline]
pub(crate) fn members(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        place
    })
}
