//! The moves that keep a minimal tuple's length.

use std::ops::ControlFlow;

use fg_core::{Letter, WhiteheadMove};

use super::sparse::{Memory, Sparse};
use crate::WhiteheadGraph;
use crate::network::{Lists, Network};
use crate::small::SmallGraph;

impl WhiteheadGraph {
    /// Visits the Whitehead moves that keep the length of a *minimal* tuple, until `visit` breaks.
    ///
    /// Those for a are the cuts of weight deg(a), which are the closed sets of the residual graph of a maximum flow
    /// (Picard and Queyranne, 1980). They can be exponentially many, but each takes time linear in the graph. Left
    /// out are moves that conjugate every word, and moves that differ from a visited one by such a move.
    ///
    /// ```
    /// use std::ops::ControlFlow;
    ///
    /// let mut moves = Vec::new();
    /// let graph = wh_graph::WhiteheadGraph::new(&"aabb".parse()?);
    /// let _: ControlFlow<()> = graph.level_moves(|m| ControlFlow::Continue(moves.push(m)));
    /// assert_eq!(moves.len(), 2);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn level_moves<B>(&self, mut visit: impl FnMut(WhiteheadMove) -> ControlFlow<B>) -> ControlFlow<B> {
        match SmallGraph::of(self).and_then(|small| small.level_moves()) {
            Some(moves) => moves.into_iter().try_for_each(visit),
            None => self.network.level_moves(&self.components(), &mut visit),
        }
    }
}

impl Network {
    /// Visits the level moves within each of these components.
    pub(crate) fn level_moves<B>(
        &self,
        components: &[Vec<Letter>],
        visit: &mut impl FnMut(WhiteheadMove) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.with_lists(|lists| {
            let mut memory = Memory::default();
            let mut solver = Sparse::new(self, lists, &mut memory);
            let mut sides = Sides { lists, sides: vec![None; lists.nodes()], trail: Vec::new() };
            for component in components {
                for &a in component.iter().filter(|a| !a.is_inverse()) {
                    if solver.send(a, 0) == 0 {
                        sides.visit_all(&solver, a, component, |sides| match self.level_move(sides, a, component) {
                            Some(level_move) => visit(level_move),
                            None => ControlFlow::Continue(()),
                        })?;
                    }
                }
            }
            ControlFlow::Continue(())
        })
    }

    /// The move of a choice of sides, unless it is the identity or conjugates cyclic words.
    fn level_move(&self, sides: &Sides<'_>, a: Letter, component: &[Letter]) -> Option<WhiteheadMove> {
        let (multiplier, side) = match self.base {
            Some(base) if sides.of(base) == Some(Side::Source) => (a.inverse(), Side::Sink),
            _ => (a, Side::Source),
        };
        let set = component.iter().copied().filter(|&x| sides.of(x) == Some(side));
        // The base, if there is one, is among the letters of the other side.
        let is_proper = (2..component.len() - 1).contains(&set.clone().count());
        is_proper.then(|| WhiteheadMove::new(multiplier, set).expect("a and its inverse are on different sides"))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Source,
    Sink,
}

/// A partial choice of sides, in which no arc with room goes from the source side to the sink side.
struct Sides<'a> {
    lists: &'a Lists,
    sides: Vec<Option<Side>>,
    /// The nodes that have a side, in the order that they got it.
    trail: Vec<usize>,
}

/// A letter that has been put on the sink side, and can still be tried on the other.
struct Choice {
    place_in_component: usize,
    trail_length: usize,
}

impl Sides<'_> {
    fn of(&self, x: Letter) -> Option<Side> {
        self.sides[x.index()]
    }

    /// Visits each way to give all the component's letters a side, by backtracking.
    fn visit_all<B>(
        &mut self,
        flow: &Sparse<'_>,
        a: Letter,
        component: &[Letter],
        mut visit: impl FnMut(&Self) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.undo_to(0);
        self.choose(flow, a, Side::Source);
        self.choose(flow, a.inverse(), Side::Sink);
        let mut choices = Vec::new();
        let mut decided = 0;
        loop {
            for (place, &x) in component.iter().enumerate().skip(decided) {
                if self.of(x).is_none() {
                    choices.push(Choice { place_in_component: place, trail_length: self.trail.len() });
                    self.choose(flow, x, Side::Sink);
                }
            }
            visit(self)?;
            let Some(last) = choices.pop() else { return ControlFlow::Continue(()) };
            self.undo_to(last.trail_length);
            self.choose(flow, component[last.place_in_component], Side::Source);
            decided = last.place_in_component;
        }
    }

    /// Puts the letter on a side, with all that must follow it there.
    fn choose(&mut self, flow: &Sparse<'_>, letter: Letter, side: Side) {
        let mut next = self.trail.len();
        self.sides[letter.index()] = Some(side);
        self.trail.push(letter.index());
        while let Some(&x) = self.trail.get(next) {
            for arc in self.lists.arcs(x) {
                let y = self.lists.head(arc);
                let binding = if side == Side::Source { arc } else { self.lists.opposite(arc) };
                if self.sides[y].is_none() && flow.has_room(binding) {
                    self.sides[y] = Some(side);
                    self.trail.push(y);
                }
            }
            next += 1;
        }
    }

    fn undo_to(&mut self, trail_length: usize) {
        for x in self.trail.drain(trail_length..) {
            self.sides[x] = None;
        }
    }
}
