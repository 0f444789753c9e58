//! Finds a diagram of any minimal tuple that is one free factor, or shows that there is none.
//!
//! A diagram is a drawing of the Whitehead graph in which the order around each x⁻¹ is the reverse of that around x. Two
//! vertices under such a demand are joined by a *pipe*, and the problem is the Synchronized Planarity of Bläsius, Fink and
//! Rutter (arXiv:2007.15362). Each round draws the graph without regard to the pipes, and then makes the pipes thinner:
//!
//! - If the graph allows only some orders at one end of a pipe, both ends are *split* into that end's embedding tree.
//!   The new vertices are joined by thinner pipes.
//! - If it allows all orders, that end is a pole of a bundle of branches, which carries the order to the other pole. The
//!   pipe is then *settled*: it is dropped, or joined to the pipe at the other pole.
//!
//! For example, the graph of `aaaa` is a bundle of four edges, whose poles a and A are also joined by the pipe. It is settled
//! at once. The graph of `abAB` is a square, whose vertices have two darts, and so need no pipes.
//!
//! A pipe of three darts only asks that two vertices turn opposite ways, and [`Flips`] meets all such demands at the end.
//! The graph of a minimal tuple has no cut vertex, and splitting makes none. There are at most as many rounds as letters.

mod undo;

use std::sync::atomic::{AtomicBool, Ordering};

use fg_core::CyclicTuple;
use fg_core::internal::has_room;
use rustc_hash::FxHashMap;

use crate::arcs::Arcs;
use crate::plane::{Child, Dart, Flips, Plane, Tie, Tree, Trees, opposite, ring};
use crate::{Error, Orders};
use undo::{Bundle, Change, Order};

/// The memory that a round takes for each edge, at most.
const BYTES_PER_EDGE: usize = 1024;

pub fn orders(factor: &CyclicTuple, stop: &AtomicBool) -> Result<Option<Orders>, Error> {
    check_room(factor.length())?;
    let arcs = Arcs::of(factor);
    let mut graph = Piped::new(&arcs, factor.rank());
    let mut next = loop {
        if stop.load(Ordering::Relaxed) {
            return Err(Error::Stopped);
        }
        check_room(graph.edges.len())?;
        let Some(drawing) = graph.draw() else { return Ok(None) };
        if graph.partner.iter().all(Option::is_none) {
            let Some(next) = graph.meet_ties(&drawing) else { return Ok(None) };
            break next;
        }
        if graph.make_pipes_thinner(&drawing).is_none() {
            return Ok(None);
        }
    };
    undo::undo_all(&graph.changes, &mut next);
    let mut orders = vec![Vec::new(); factor.rank()];
    for first in (0..factor.length()).map(|place| arcs.front_dart(place)) {
        let order = &mut orders[arcs.vertex_of[first] / 2];
        if order.is_empty() {
            order.extend(ring(&next, first).map(|dart| arcs.place_of(dart)));
        }
    }
    Ok(Some(orders))
}

fn check_room(edges: usize) -> Result<(), Error> {
    if has_room(edges.saturating_mul(BYTES_PER_EDGE)) { Ok(()) } else { Err(Error::OutOfMemory) }
}

/// A graph with pipes. Its darts keep their numbers for good.
struct Piped {
    vertex_of: Vec<usize>,
    /// The edges that have not been dropped, ascending.
    edges: Vec<usize>,
    is_dropped: Vec<bool>,
    /// For each vertex, the other end of its pipe. The vertices of a pipe have four darts or more.
    partner: Vec<Option<usize>>,
    /// For each dart at a pipe, the matching dart at the pipe's other end.
    across: Vec<Dart>,
    ties: Vec<Tie>,
    changes: Vec<Change>,
}

/// A drawing of the graph, in which the edges that are left are numbered from 0.
struct Drawing {
    plane: Plane,
    edges: Vec<usize>,
}

impl Drawing {
    /// The lasting number of a dart of the drawing.
    fn lasting(&self, dart: Dart) -> Dart {
        2 * self.edges[dart / 2] + dart % 2
    }
}

impl Piped {
    fn new(arcs: &Arcs, rank: usize) -> Self {
        let edges = arcs.across.len() / 2;
        let mut graph = Self {
            vertex_of: arcs.vertex_of.clone(),
            edges: (0..edges).collect(),
            is_dropped: vec![false; edges],
            partner: Vec::new(),
            across: arcs.across.clone(),
            ties: Vec::new(),
            changes: Vec::new(),
        };
        let mut darts_at = vec![Vec::new(); rank];
        for dart in (0..edges).map(|place| arcs.front_dart(place)) {
            darts_at[arcs.vertex_of[dart] / 2].push(dart);
        }
        for darts in darts_at {
            graph.add_pipe(&darts);
        }
        graph
    }

    fn draw(&self) -> Option<Drawing> {
        let ends = self.edges.iter().flat_map(|edge| [self.vertex_of[2 * edge], self.vertex_of[2 * edge + 1]]);
        Some(Drawing { plane: Plane::embed(self.partner.len(), ends.collect())?, edges: self.edges.clone() })
    }

    /// The dart after each in a drawing that meets the ties, once there is no pipe.
    fn meet_ties(&self, drawing: &Drawing) -> Option<Vec<Dart>> {
        let mut in_drawing = vec![0; self.vertex_of.len()];
        for dart in 0..drawing.plane.next.len() {
            in_drawing[drawing.lasting(dart)] = dart;
        }
        let renumbered = |darts: [Dart; 2]| darts.map(|dart| in_drawing[dart]);
        let ties = self.ties.iter().map(|tie| Tie(renumbered(tie.0), renumbered(tie.1)));
        let mut next = vec![0; self.vertex_of.len()];
        for (dart, following) in Flips::new(&drawing.plane).satisfy(ties)?.into_iter().enumerate() {
            next[drawing.lasting(dart)] = drawing.lasting(following);
        }
        Some(next)
    }

    /// One round. It fails if a pipe turns out to be impossible.
    ///
    /// A thickest pipe is always split or settled, since the other pole of its bundle has at least as many darts.
    fn make_pipes_thinner(&mut self, drawing: &Drawing) -> Option<()> {
        let mut finder = Trees::new(&drawing.plane);
        let ends = (0..self.partner.len()).filter(|&vertex| self.partner[vertex].is_some());
        let trees: Vec<(usize, Tree)> = ends.map(|vertex| (vertex, finder.of(vertex))).collect();
        for (vertex, tree) in &trees {
            let Some(pole) = tree.only_pole().filter(|_| self.partner[*vertex].is_some()) else { continue };
            // If a branch has several darts at the pole, its pipe there is thicker, and goes first.
            let is_pole_thicker = drawing.plane.darts_at(pole).nth(tree.darts.len()).is_some();
            if self.partner[pole].is_none() || !is_pole_thicker {
                self.settle(*vertex, pole, bundle_between(drawing, &tree.darts, pole))?;
            }
        }
        self.edges.retain(|&edge| !self.is_dropped[edge]);
        for (vertex, tree) in &trees {
            if self.partner[*vertex].is_some() && tree.only_pole().is_none() {
                self.split(*vertex, tree, drawing);
            }
        }
        Some(())
    }

    /// Takes away the pipe at this vertex, and returns its other end.
    fn remove_pipe(&mut self, vertex: usize) -> Option<usize> {
        let partner = self.partner[vertex].take()?;
        self.partner[partner] = None;
        Some(partner)
    }

    /// Takes away the pipes at both poles of a bundle. If the other pole has a pipe, each branch has one dart there.
    ///
    /// If the pole has no pipe, the branches can be put into whatever order the vertex's partner gets, so the demand is
    /// void. If it has one, then three reversals in a row lead from the vertex's partner to the pole's: a pipe, the bundle
    /// and a pipe. That is one reversal, so a pipe between the two partners says the same.
    fn settle(&mut self, vertex: usize, pole: usize, bundle: Bundle) -> Option<()> {
        let partner = self.remove_pipe(vertex)?;
        let order = if partner == pole {
            Order::Given(self.order_around_torus(&bundle)?)
        } else {
            Order::ReverseOf(bundle.near.iter().map(|&dart| self.across[dart]).collect())
        };
        if let Some(far_partner) = self.remove_pipe(pole) {
            (self.partner[partner], self.partner[far_partner]) = (Some(far_partner), Some(partner));
            for &(far, branch) in &bundle.far {
                let (one, other) = (self.across[bundle.near[branch]], self.across[far]);
                (self.across[one], self.across[other]) = (other, one);
            }
        }
        if bundle.far.len() == bundle.near.len() {
            // Nothing depends on the order of the branches now, so one of the single edges can stand for them all.
            for &dart in bundle.near.iter().filter(|&&dart| self.vertex_of[opposite(dart)] == pole).skip(1) {
                self.is_dropped[dart / 2] = true;
            }
        }
        self.changes.push(Change::Settled(bundle, order));
        Some(())
    }

    /// An order of the branches, if a pipe joins their own two poles. Going along a branch and back through the pipe
    /// permutes them, and that must be a rotation of the order. So all its cycles must be equally long.
    ///
    /// For `aa, aa` the cycles are (0 1) and (2 3), and the order 0, 2, 1, 3 makes them a rotation by two. For `aa, aaa`
    /// there is no such order, as two disjoint curves on a torus are parallel.
    fn order_around_torus(&self, bundle: &Bundle) -> Option<Vec<usize>> {
        let branch_at: FxHashMap<Dart, usize> = bundle.near.iter().copied().zip(0..).collect();
        let mut image = vec![0; bundle.near.len()];
        for &(far, branch) in &bundle.far {
            image[branch] = branch_at[&self.across[far]];
        }
        let (mut cycles, mut is_seen) = (Vec::<Vec<usize>>::new(), vec![false; image.len()]);
        for first in 0..image.len() {
            if !is_seen[first] {
                let cycle: Vec<usize> = ring(&image, first).collect();
                cycle.iter().for_each(|&branch| is_seen[branch] = true);
                cycles.push(cycle);
            }
        }
        let length = cycles[0].len();
        let interleaved = (0..length).flat_map(|step| cycles.iter().map(move |cycle| cycle[step]));
        cycles.iter().all(|cycle| cycle.len() == length).then(|| interleaved.collect())
    }

    /// Replaces both ends of the vertex's pipe by its embedding tree.
    ///
    /// The vertex can only have the orders that its tree allows, so no drawing is lost. Its partner must have one of those
    /// orders too, which a copy of the tree forces. The two orders are reverse just if they are so at each pair of nodes.
    fn split(&mut self, vertex: usize, tree: &Tree, drawing: &Drawing) {
        self.remove_pipe(vertex);
        let top = drawing.lasting(tree.darts[tree.darts.len() - 1]);
        self.changes.push(Change::Split { darts: [top, self.across[top]], first_new: self.vertex_of.len() });
        // For each node, its dart towards the root.
        let mut upwards = vec![top; tree.nodes.len()];
        for (number, node) in tree.nodes.iter().enumerate() {
            let mut darts = vec![upwards[number]];
            for &child in &node.children {
                darts.push(match child {
                    Child::Leaf(place) => drawing.lasting(tree.darts[place]),
                    Child::Node(below) => {
                        upwards[below] = self.add_edges();
                        opposite(upwards[below])
                    }
                });
            }
            if node.pole.is_some() { self.add_pipe(&darts) } else { self.add_rigid_pipe(&darts) }
        }
    }

    /// Adds an edge for each end of a pipe, and returns a dart of the first. They have no vertices yet.
    fn add_edges(&mut self) -> Dart {
        let first = self.vertex_of.len();
        self.vertex_of.extend([0; 4]);
        self.across.extend([first + 2, first + 3, first, first + 1]);
        self.edges.extend([first / 2, first / 2 + 1]);
        self.is_dropped.extend([false; 2]);
        first
    }

    /// Makes a vertex of these darts and one of those across from them, and demands that their orders be reverse.
    fn add_pipe(&mut self, darts: &[Dart]) {
        let vertex = self.partner.len();
        for &dart in darts {
            (self.vertex_of[dart], self.vertex_of[self.across[dart]]) = (vertex, vertex + 1);
        }
        self.partner.extend(if darts.len() > 3 { [Some(vertex + 1), Some(vertex)] } else { [None; 2] });
        if let &[first, second, _] = darts {
            self.ties.push(Tie([first, second], [self.across[second], self.across[first]]));
        }
    }

    /// Adds a pipe whose darts must be in this order or its reverse. Each end becomes a chain of vertices of degree 3 that
    /// all turn the same way.
    fn add_rigid_pipe(&mut self, darts: &[Dart]) {
        let (mut incoming, last) = (darts[0], darts.len() - 1);
        for place in 1..last - 1 {
            let outgoing = self.add_edges();
            self.add_pipe(&[incoming, darts[place], outgoing]);
            self.ties.push(Tie([incoming, darts[place]], [opposite(outgoing), darts[place + 1]]));
            incoming = opposite(outgoing);
        }
        self.add_pipe(&[incoming, darts[last - 1], darts[last]]);
    }
}

/// The branches that start at these darts of a drawing, which are all those of one vertex, and end at the pole.
fn bundle_between(drawing: &Drawing, darts: &[Dart], pole: usize) -> Bundle {
    let plane = &drawing.plane;
    // Around the pole the branches come in reverse, so the face after a branch here is the face before it there.
    let after = darts.iter().cycle().skip(1).map(|&dart| plane.face_of[dart]);
    let branch_after: FxHashMap<usize, usize> = after.zip(0..darts.len()).collect();
    let starts_a_branch = |dart: &Dart| branch_after.contains_key(&plane.face_of[*dart]);
    let first = plane.darts_at(pole).find(starts_a_branch).expect("the pole is on each face of the vertex");
    let (mut far, mut branch) = (Vec::new(), 0);
    for dart in ring(&plane.next, first) {
        branch = *branch_after.get(&plane.face_of[dart]).unwrap_or(&branch);
        far.push((drawing.lasting(dart), branch));
    }
    Bundle { near: darts.iter().map(|&dart| drawing.lasting(dart)).collect(), far }
}
