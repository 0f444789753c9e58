//! The left-right test for planarity, of de Fraysseix and Rosenstiehl. It takes linear time, but for two sorts.
//!
//! A depth-first search makes each edge a *tree edge*, which leads up and away from the root, or a *back edge*, which
//! returns down to an ancestor. The graph is planar exactly when each back edge can be given a side of the tree, left or
//! right, so that edges whose returns interlace are on different sides.

use super::darts::{Dart, opposite};
use super::lists::Lists;

type Edge = usize;

/// The height of a vertex that the search has not reached.
const UNSEEN: usize = usize::MAX;

pub fn is_planar(vertices: usize, vertex_of: &[usize]) -> bool {
    Sides::of(&Palm::of(vertices, vertex_of)).is_some()
}

/// For each dart the next one around its vertex in some drawing, if the graph is planar.
pub fn embedding(vertices: usize, vertex_of: &[usize]) -> Option<Vec<Dart>> {
    let mut palm = Palm::of(vertices, vertex_of);
    let is_left = Sides::of(&palm)?.resolved();
    let depth = &palm.depth;
    palm.leaving.sort_each_by_key(|edge| if is_left[edge] { -1 - depth[edge] } else { depth[edge] });
    Some(palm.rings(&is_left))
}

/// The graph with its edges directed by a depth-first search.
struct Palm<'a> {
    vertex_of: &'a [usize],
    roots: Vec<usize>,
    height: Vec<usize>,
    /// The tree edge that leads to each vertex.
    parent: Vec<Option<Edge>>,
    /// For each edge, the dart at its start.
    start: Vec<Dart>,
    /// For each edge, the least height that it or the edges above it return to, and the next least.
    low: Vec<usize>,
    second_low: Vec<usize>,
    /// Of two edges that leave one vertex on the same side, the one with the greater depth lies inside the other.
    depth: Vec<i64>,
    /// The edges that leave each vertex.
    leaving: Lists,
}

/// A step of a walk through the tree.
enum Event {
    Enter(Edge),
    /// The walk is back at the edge's start. For a back edge this is at once.
    Leave(Edge),
}

impl<'a> Palm<'a> {
    fn of(vertices: usize, vertex_of: &'a [usize]) -> Self {
        let edges = vertex_of.len() / 2;
        let mut palm = Self {
            vertex_of,
            roots: Vec::new(),
            height: vec![UNSEEN; vertices],
            parent: vec![None; vertices],
            start: vec![UNSEEN; edges],
            low: vec![0; edges],
            second_low: vec![0; edges],
            depth: vec![0; edges],
            leaving: Lists::new(),
        };
        let darts_at = Lists::sorting(vertices, vertex_of);
        for root in 0..vertices {
            if palm.height[root] == UNSEEN && !darts_at.get(root).is_empty() {
                palm.search(root, &darts_at);
            }
        }
        palm.leaving = Lists::sorting(vertices, &Vec::from_iter((0..edges).map(|edge| palm.tail(edge))));
        palm.leaving.sort_each_by_key(|edge| palm.depth[edge]);
        palm
    }

    fn tail(&self, edge: Edge) -> usize {
        self.vertex_of[self.start[edge]]
    }

    fn head(&self, edge: Edge) -> usize {
        self.vertex_of[opposite(self.start[edge])]
    }

    fn is_in_tree(&self, edge: Edge) -> bool {
        self.parent[self.head(edge)] == Some(edge)
    }

    fn search(&mut self, root: usize, darts_at: &Lists) {
        self.roots.push(root);
        self.height[root] = 0;
        let mut path = vec![(root, darts_at.get(root).iter())];
        while let Some((vertex, darts)) = path.last_mut() {
            let vertex = *vertex;
            let Some(&dart) = darts.find(|&&dart| self.start[dart / 2] == UNSEEN) else {
                path.pop();
                if let Some(edge) = self.parent[vertex] {
                    self.finish(edge);
                }
                continue;
            };
            let (edge, head, height) = (dart / 2, self.vertex_of[opposite(dart)], self.height[vertex]);
            (self.start[edge], self.low[edge], self.second_low[edge]) = (dart, height, height);
            if self.height[head] == UNSEEN {
                (self.parent[head], self.height[head]) = (Some(edge), height + 1);
                path.push((head, darts_at.get(head).iter()));
            } else {
                self.low[edge] = self.height[head];
                self.finish(edge);
            }
        }
    }

    /// Notes the depth of an edge whose returns are all known, and passes the lowest two on to the edge below it.
    fn finish(&mut self, edge: Edge) {
        let (tail, low, second_low) = (self.tail(edge), self.low[edge], self.second_low[edge]);
        self.depth[edge] = 2 * low as i64 + i64::from(second_low < self.height[tail]);
        let Some(below) = self.parent[tail] else { return };
        for height in [low, second_low] {
            if height < self.low[below] {
                self.second_low[below] = std::mem::replace(&mut self.low[below], height);
            } else if height > self.low[below] {
                self.second_low[below] = self.second_low[below].min(height);
            }
        }
    }

    /// Walks through the tree, with the edges of each vertex in the order of `leaving`, until `visit` fails.
    fn walk(&self, mut visit: impl FnMut(Event) -> Option<()>) -> Option<()> {
        let mut path = Vec::from_iter(self.roots.iter().map(|&root| (root, self.leaving.get(root).iter())));
        while let Some((vertex, edges)) = path.last_mut() {
            let Some(&edge) = edges.next() else {
                if let Some(edge) = self.parent[*vertex] {
                    visit(Event::Leave(edge))?;
                }
                path.pop();
                continue;
            };
            visit(Event::Enter(edge))?;
            if self.is_in_tree(edge) {
                path.push((self.head(edge), self.leaving.get(self.head(edge)).iter()));
            } else {
                visit(Event::Leave(edge))?;
            }
        }
        Some(())
    }

    /// The dart after each. The edges that leave a vertex are in their order, and a back edge returns beside the tree edge
    /// that it came up by.
    fn rings(&self, is_left: &[bool]) -> Vec<Dart> {
        let mut rings = Rings::of_single_darts(self.vertex_of.len());
        for vertex in 0..self.height.len() {
            let from_below = self.parent[vertex].map(|edge| opposite(self.start[edge]));
            let mut last = from_below;
            for dart in self.leaving.get(vertex).iter().map(|&edge| self.start[edge]) {
                if let Some(last) = last.replace(dart) {
                    rings.insert_after(last, dart);
                }
            }
        }
        // For each vertex of the path, the tree edge that the walk has left it by, and the last return on its left.
        let (mut upwards, mut leftmost) = (vec![0; self.height.len()], vec![0; self.height.len()]);
        self.walk(|event| {
            if let Event::Enter(edge) = event {
                let (tail, head, dart) = (self.tail(edge), self.head(edge), self.start[edge]);
                if self.is_in_tree(edge) {
                    (upwards[tail], leftmost[tail]) = (dart, dart);
                } else if is_left[edge] {
                    rings.insert_after(rings.previous[leftmost[head]], opposite(dart));
                    leftmost[head] = opposite(dart);
                } else {
                    rings.insert_after(upwards[head], opposite(dart));
                }
            }
            Some(())
        });
        rings.next
    }
}

struct Rings {
    next: Vec<Dart>,
    previous: Vec<Dart>,
}

impl Rings {
    fn of_single_darts(count: usize) -> Self {
        Self { next: (0..count).collect(), previous: (0..count).collect() }
    }

    fn insert_after(&mut self, before: Dart, dart: Dart) {
        let after = std::mem::replace(&mut self.next[before], dart);
        (self.previous[dart], self.next[dart], self.previous[after]) = (before, after, dart);
    }
}

/// Back edges that must be on one side. They are chained by [`Sides::reference`], from the highest return to the lowest.
#[derive(Clone, Copy)]
struct Bundle {
    highest: Edge,
    lowest: Edge,
}

/// Two bundles that must be on different sides. They may still change places.
#[derive(Clone, Copy, Default)]
struct Conflict {
    left: Option<Bundle>,
    right: Option<Bundle>,
}

impl Conflict {
    fn swapped(self) -> Self {
        Self { left: self.right, right: self.left }
    }
}

/// The side of each edge, relative to another edge.
struct Sides<'a> {
    palm: &'a Palm<'a>,
    /// The back edges that are still open, with those that return highest on top.
    conflicts: Vec<Conflict>,
    /// For each edge, how many conflicts there were when the walk entered it.
    earlier_conflicts: Vec<usize>,
    /// For each edge, a back edge above it that has its lowest return.
    lowest_return: Vec<Edge>,
    /// The edge that each edge's side is relative to. Without one, it is relative to the right side.
    reference: Vec<Option<Edge>>,
    is_opposite: Vec<bool>,
}

impl<'a> Sides<'a> {
    fn of(palm: &'a Palm<'a>) -> Option<Self> {
        let edges = palm.start.len();
        let mut sides = Self {
            palm,
            conflicts: Vec::new(),
            earlier_conflicts: vec![0; edges],
            lowest_return: (0..edges).collect(),
            reference: vec![None; edges],
            is_opposite: vec![false; edges],
        };
        palm.walk(|event| match event {
            Event::Enter(edge) => {
                sides.earlier_conflicts[edge] = sides.conflicts.len();
                if !palm.is_in_tree(edge) {
                    sides.conflicts.push(Conflict { left: None, right: Some(Bundle { highest: edge, lowest: edge }) });
                }
                Some(())
            }
            Event::Leave(edge) => sides.leave(edge),
        })?;
        Some(sides)
    }

    fn leave(&mut self, edge: Edge) -> Option<()> {
        let (palm, tail) = (self.palm, self.palm.tail(edge));
        if palm.is_in_tree(edge) {
            self.close_returns_to(tail);
        }
        if palm.low[edge] == palm.height[tail] {
            return Some(());
        }
        if palm.is_in_tree(edge) {
            // A tree edge is on the side of its highest return.
            let top = self.conflicts.last().expect("the edge has a return that is still open");
            let highest = [top.left, top.right].into_iter().flatten().map(|bundle| bundle.highest);
            self.reference[edge] = highest.max_by_key(|&back| palm.low[back]);
        }
        let below = palm.parent[tail].expect("no edge returns below the root");
        if palm.leaving.get(tail)[0] == edge {
            self.lowest_return[below] = self.lowest_return[edge];
            return Some(());
        }
        self.set_against_siblings(edge, below)
    }

    /// Puts all the returns of the edge on one side, and the higher returns of its earlier siblings on the other.
    fn set_against_siblings(&mut self, edge: Edge, below: Edge) -> Option<()> {
        let (low, mut merged) = (&self.palm.low, Conflict::default());
        while self.conflicts.len() > self.earlier_conflicts[edge] {
            let conflict = self.conflicts.pop()?;
            let own = conflict.left.xor(conflict.right)?;
            if low[own.lowest] > low[below] {
                self.append(&mut merged.right, Some(own));
            } else {
                self.reference[own.lowest] = Some(self.lowest_return[below]);
            }
        }
        let interlaces = |bundle: Option<Bundle>| bundle.is_some_and(|bundle| low[bundle.highest] > low[edge]);
        while let Some(conflict) = self.conflicts.pop_if(|top| interlaces(top.left) || interlaces(top.right)) {
            let conflict = if interlaces(conflict.right) { conflict.swapped() } else { conflict };
            if interlaces(conflict.right) {
                return None;
            }
            self.append(&mut merged.right, conflict.right);
            self.append(&mut merged.left, conflict.left);
        }
        if merged.left.or(merged.right).is_some() {
            self.conflicts.push(merged);
        }
        Some(())
    }

    /// Adds a bundle of lower returns to a bundle.
    fn append(&mut self, bundle: &mut Option<Bundle>, lower: Option<Bundle>) {
        match (bundle.as_mut(), lower) {
            (Some(upper), Some(lower)) => {
                self.reference[upper.lowest] = Some(lower.highest);
                upper.lowest = lower.lowest;
            }
            _ => *bundle = bundle.or(lower),
        }
    }

    /// Takes the back edges that return to this vertex out of the conflicts.
    fn close_returns_to(&mut self, vertex: usize) {
        let palm = self.palm;
        let ends_here = |bundle: Option<Bundle>| bundle.is_none_or(|bundle| palm.head(bundle.lowest) == vertex);
        while let Some(conflict) = self.conflicts.pop_if(|top| ends_here(top.left) && ends_here(top.right)) {
            if let Some(left) = conflict.left {
                self.is_opposite[left.lowest] = true;
            }
        }
        if let Some(Conflict { left, right }) = self.conflicts.pop() {
            let trimmed = Conflict { left: self.trim(left, right, vertex), right: self.trim(right, left, vertex) };
            self.conflicts.push(trimmed);
        }
    }

    /// The bundle without its returns to the vertex. If none is left, its side becomes the opposite of its rival's.
    fn trim(&mut self, bundle: Option<Bundle>, rival: Option<Bundle>, vertex: usize) -> Option<Bundle> {
        let mut bundle = bundle?;
        if self.palm.head(bundle.lowest) == vertex {
            self.reference[bundle.lowest] = rival.map(|rival| rival.lowest);
            self.is_opposite[bundle.lowest] = true;
            return None;
        }
        while self.palm.head(bundle.highest) == vertex {
            bundle.highest = self.reference[bundle.highest].expect("the chain leads to the lowest return");
        }
        Some(bundle)
    }

    /// For each edge, whether it is on the left.
    fn resolved(mut self) -> Vec<bool> {
        let mut chain = Vec::new();
        for first in 0..self.reference.len() {
            let mut edge = first;
            while let Some(reference) = self.reference[edge].take() {
                chain.push((edge, reference));
                edge = reference;
            }
            while let Some((edge, reference)) = chain.pop() {
                self.is_opposite[edge] ^= self.is_opposite[reference];
            }
        }
        self.is_opposite
    }
}
