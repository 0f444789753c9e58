//! A graph as a few long paths.

use fg_core::Letter;
use wh_orbit::internal::Classes;

use crate::graph::{BASE, Graph, Vertex};

/// A graph cut at its *joints*, which are the base and the vertices that do not have exactly two edges. An *arc* is a
/// path from a joint to the next joint, and each is held in both directions.
pub(super) struct Arcs<'a> {
    pub graph: &'a Graph,
    /// The letters of all the arcs, one arc after another, and the vertex that each letter leads to.
    letters: Vec<Letter>,
    ends: Vec<Vertex>,
    /// Where each arc starts in those lists, and then where they all end.
    starts: Vec<u32>,
    /// Where each edge of the graph lies.
    positions: Vec<Position>,
}

/// The place of an edge: its arc, and how many edges of the arc come before it.
#[derive(Clone, Copy, Default)]
pub(super) struct Position {
    pub arc: u32,
    pub offset: u32,
}

impl<'a> Arcs<'a> {
    /// The memory that the arcs take for each vertex of a graph with few joints.
    pub const BYTES_PER_VERTEX: usize = 32;

    pub fn of(graph: &'a Graph) -> Self {
        let count = graph.edge_bound();
        let (letters, ends) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut arcs = Self { graph, letters, ends, starts: vec![0], positions: vec![Position::default(); count] };
        for joint in arcs.joints() {
            for &x in graph.letters_at(joint) {
                arcs.add_arc(joint, x);
            }
        }
        arcs
    }

    fn add_arc(&mut self, mut vertex: Vertex, mut x: Letter) {
        let arc = self.starts.len() as u32 - 1;
        for offset in 0.. {
            let edge = self.graph.edge_number(vertex, x).expect("the letter leaves the vertex");
            vertex = self.graph.end_of(edge);
            self.positions[edge] = Position { arc, offset };
            self.letters.push(x);
            self.ends.push(vertex);
            match *self.graph.letters_at(vertex) {
                [one, other] if vertex != BASE => x = if one == x.inverse() { other } else { one },
                _ => break,
            }
        }
        self.starts.push(self.letters.len() as u32);
    }

    pub fn is_joint(&self, vertex: Vertex) -> bool {
        vertex == BASE || self.graph.letters_at(vertex).len() != 2
    }

    /// The joints, ascending.
    pub fn joints(&self) -> Vec<Vertex> {
        self.graph.vertices().filter(|&vertex| self.is_joint(vertex)).collect()
    }

    /// The arcs that a spanning tree of shortest arcs leaves out, each in one direction: its letters, and its first joint.
    pub fn outside_a_tree(&self) -> Vec<(&[Letter], Vertex)> {
        let mut arcs = Vec::new();
        for joint in self.joints() {
            for position in self.graph.letters_at(joint).iter().filter_map(|&x| self.position(joint, x)) {
                let letters = self.letters_from(position);
                let end = self.vertex_after(position, letters.len());
                if (joint, letters[0]) < (end, letters[letters.len() - 1].inverse()) {
                    arcs.push((letters, joint, end));
                }
            }
        }
        arcs.sort_by_key(|(letters, ..)| letters.len());
        let (mut components, mut outside) = (Classes::new(self.graph.size()), Vec::new());
        for (letters, joint, end) in arcs {
            if components.least_of(joint as usize) == components.least_of(end as usize) {
                outside.push((letters, joint));
            }
            components.join(joint as usize, end as usize);
        }
        outside
    }

    /// The position of the edge that leaves the vertex with this letter, if there is one.
    #[inline]
    pub fn position(&self, vertex: Vertex, x: Letter) -> Option<Position> {
        Some(self.positions[self.graph.edge_number(vertex, x)?])
    }

    /// The letters from a position to the end of its arc.
    #[inline]
    pub fn letters_from(&self, Position { arc, offset }: Position) -> &[Letter] {
        &self.letters[(self.starts[arc as usize] + offset) as usize..self.starts[arc as usize + 1] as usize]
    }

    /// The vertex that is reached by so many letters from a position. They are at least one, and stay within the arc.
    #[inline]
    pub fn vertex_after(&self, Position { arc, offset }: Position, letters: usize) -> Vertex {
        self.ends[(self.starts[arc as usize] + offset) as usize + letters - 1]
    }
}
