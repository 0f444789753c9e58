//! Reflects parts of a drawing, so that given pairs of vertices of degree 3 turn the same way.
//!
//! A 2-connected graph falls into *parts*: 3-connected ones, and bundles of branches between two poles. Each can be
//! reflected on its own, which reverses one node in the embedding tree of each of its vertices. A vertex of degree 3 has
//! just one node, so the demands on such vertices are linear equations modulo 2 between the parts.
//!
//! For example, let the vertices u and v lie in the part P, and u′ and v′ in the part Q. If u turns as u′ does, but v does
//! not turn as v′ does, then tying u to u′ says P + Q = 0, and tying v to v′ says P + Q = 1. So no drawing meets both ties.

use wh_orbit::internal::Classes;

use super::trees::{Tree, Trees};
use super::{Dart, Plane, link_ring};

/// The demand that two vertices of degree 3 turn the same way. Each is given by two of its darts, and either the second
/// dart is next after the first at both vertices, or at neither.
#[derive(Clone, Copy)]
pub struct Tie(pub [Dart; 2], pub [Dart; 2]);

pub struct Flips<'a> {
    plane: &'a Plane,
    /// The tree of each vertex of degree 3 or more. The nodes of all the trees are numbered in one sequence.
    trees: Vec<Tree>,
    /// For each of those vertices, the number of its root.
    root_of: Vec<usize>,
    nodes: usize,
    /// Classes of statements that are true together: 2n says that the node n stays, and 2n + 1 that it is reversed.
    statements: Classes,
}

/// The place at which a walk around one face enters or leaves a part, at a vertex that is also on a second face.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Crossing {
    /// The face that is walked around is the lesser of the two, and comes first.
    faces: [usize; 2],
    place_in_walk: usize,
    enters: bool,
    /// The part's node in the tree of that vertex.
    node: usize,
}

impl<'a> Flips<'a> {
    pub fn new(plane: &'a Plane) -> Self {
        let (mut finder, mut trees, mut root_of, mut nodes) = (Trees::new(plane), Vec::new(), Vec::new(), 0);
        for vertex in 0..plane.vertex_count() {
            root_of.push(nodes);
            if plane.darts_at(vertex).nth(2).is_some() {
                let tree = finder.of(vertex);
                nodes += tree.nodes.len();
                trees.push(tree);
            }
        }
        let mut flips = Self { plane, trees, root_of, nodes, statements: Classes::new(2 * nodes) };
        flips.join_the_nodes_of_each_part();
        flips
    }

    /// The parts between two faces form a chain. So a walk around one of the faces enters and leaves each in turn, and the
    /// nodes at those two vertices belong to one part.
    fn join_the_nodes_of_each_part(&mut self) {
        let (plane, mut crossings) = (self.plane, Vec::new());
        let mut place_in_walk = vec![0; plane.next.len()];
        for (place, &dart) in plane.faces.items().iter().enumerate() {
            place_in_walk[dart] = place;
        }
        let all_corners = self.trees.iter().flat_map(|tree| tree.nodes.iter().map(|node| tree.corners(node)));
        for (node, corners) in all_corners.enumerate() {
            for (&before, &after) in corners.iter().zip(corners.iter().cycle().skip(1)) {
                let (own, other) =
                    if plane.face_of[before] < plane.face_of[after] { (before, after) } else { (after, before) };
                let faces = [plane.face_of[own], plane.face_of[other]];
                crossings.push(Crossing { faces, place_in_walk: place_in_walk[own], enters: own == after, node });
            }
        }
        // Now the crossings of each pair of faces stand together, in the order of the walk.
        crossings.sort_unstable();
        for chain in crossings.chunk_by(|one, other| one.faces == other.faces) {
            for (entry, exit) in chain.iter().zip(chain.iter().cycle().skip(1)).filter(|(entry, _)| entry.enters) {
                self.relate(entry.node, exit.node, false);
            }
        }
    }

    /// Notes that just one of two nodes is reversed if they `differ`, and otherwise both or neither.
    fn relate(&mut self, one: usize, other: usize, differ: bool) {
        self.statements.join(2 * one, 2 * other + usize::from(differ));
        self.statements.join(2 * one + 1, 2 * other + usize::from(!differ));
    }

    /// Whether the graph is a cycle or one rigid part, so that its only other drawing is the mirror image.
    pub fn is_rigid(&mut self) -> bool {
        let has_pole = self.trees.iter().flat_map(|tree| &tree.nodes).any(|node| node.pole.is_some());
        !has_pole && (0..self.nodes).all(|node| self.statements.least_of(2 * node) == 0)
    }

    /// The dart after each in a drawing that meets all the demands, if there is one.
    pub fn satisfy(mut self, ties: impl Iterator<Item = Tie>) -> Option<Vec<Dart>> {
        let plane = self.plane;
        for Tie(one, other) in ties {
            let [is_next, other_is_next] = [one, other].map(|[first, second]| plane.next[first] == second);
            let [node, other_node] = [one, other].map(|[first, _]| self.root_of[plane.vertex_of[first]]);
            self.relate(node, other_node, is_next != other_is_next);
        }
        let mut is_reversed = Vec::new();
        for node in 0..self.nodes {
            let (stays, turns) = (self.statements.least_of(2 * node), self.statements.least_of(2 * node + 1));
            // A node that stays just if it is reversed is a contradiction. Otherwise either class may be taken as true, and
            // taking the lesser makes the same choice at all nodes that depend on each other.
            if stays == turns {
                return None;
            }
            is_reversed.push(turns < stays);
        }
        let mut next = plane.next.clone();
        for tree in &self.trees {
            let root = self.root_of[plane.vertex_of[tree.darts[0]]];
            link_ring(&mut next, &tree.order(|node| is_reversed[root + node]));
        }
        Some(next)
    }
}
