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
mod sides;
mod solver;
mod sparse;
mod table;
pub(crate) mod thin;

use std::cell::{Cell, RefCell};

use fg_core::{WhiteheadMove, internal};

pub(crate) use best::NEVER;
pub use flow::Flow;

use crate::network::{Capacities, Network};
use sides::choose_side;
pub(crate) use sides::members;
use solver::Solver;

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
