//! The flows that prove words minimal.

use std::ops::Range;

use fg_core::Letter;

use super::sparse::{Memory, Sparse};
use crate::{Edge, WhiteheadGraph};

/// A maximum flow from a generator to its inverse.
///
/// If its value is the generator's degree, no move with that multiplier or its inverse shortens the tuple.
///
/// ```
/// # use wh_graph::WhiteheadGraph;
/// let flow = &WhiteheadGraph::new(&"abAB".parse()?).flows()[0];
/// assert_eq!((flow.value, flow.edges.len()), (2, 4));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flow {
    /// How much leaves the generator.
    pub value: usize,
    /// The edges that carry something, each in the direction of its flow.
    pub edges: Vec<Edge>,
}

impl WhiteheadGraph {
    /// A maximum flow from each generator to its inverse.
    ///
    /// The words are minimal exactly when each value is the generator's degree, which anyone can check by addition.
    ///
    /// ```
    /// let graph = wh_graph::WhiteheadGraph::new(&"aabbb".parse()?);
    /// let values: Vec<usize> = graph.flows().iter().map(|flow| flow.value).collect();
    /// assert_eq!(values, [2, 3]);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn flows(&self) -> Vec<Flow> {
        self.flows_of(0..self.rank())
    }

    /// The flows of these generators, which are within the rank.
    pub fn flows_of(&self, generators: Range<usize>) -> Vec<Flow> {
        self.network.with_lists(|lists| {
            let mut memory = Memory::default();
            let mut solver = Sparse::new(&self.network, lists, &mut memory);
            let mut flows = Vec::new();
            for generator in generators {
                let a = Letter::of_generator(generator);
                let unsent = solver.send(a, 0);
                let mut edges = Vec::new();
                for (arc, amount) in solver.amounts() {
                    let [from, to] = [lists.tail(arc), lists.head(arc)].map(Letter::from_index);
                    edges.push(Edge { from, to, weight: amount as usize });
                }
                flows.push(Flow { value: self.degree(a) - unsent as usize, edges });
            }
            flows
        })
    }
}
