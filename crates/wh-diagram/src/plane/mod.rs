//! Graphs that are drawn on the sphere. They may have parallel edges, but no loops.

mod darts;
mod flips;
mod kuratowski;
mod left_right;
mod lists;
mod trees;

pub use darts::{Dart, link_ring, opposite, ring};
pub use flips::{Flips, Tie};
pub use kuratowski::kuratowski_paths;
pub use trees::{Child, Tree, Trees};

use lists::Lists;

/// A graph with the counterclockwise order of the darts around each vertex.
///
/// The *corner* of a dart is the gap just before it in that order, and the *face* of a dart is that of its corner.
pub struct Plane {
    pub vertex_of: Vec<usize>,
    /// The dart after each, around its vertex.
    pub next: Vec<Dart>,
    /// A dart of each vertex that has one.
    first: Vec<Option<Dart>>,
    pub face_of: Vec<usize>,
    /// The darts of each face, in the order of a walk around it.
    pub faces: Lists,
}

impl Plane {
    /// Draws the graph whose darts are at these vertices, if it is planar.
    pub fn embed(vertices: usize, vertex_of: Vec<usize>) -> Option<Self> {
        let next = left_right::embedding(vertices, &vertex_of)?;
        Some(Self::new(vertices, vertex_of, next))
    }

    /// The graph with these orders around its vertices.
    pub fn new(vertices: usize, vertex_of: Vec<usize>, next: Vec<Dart>) -> Self {
        let (mut first, mut face_of, mut faces) = (vec![None; vertices], vec![usize::MAX; next.len()], Lists::new());
        for start in 0..next.len() {
            first[vertex_of[start]].get_or_insert(start);
            if face_of[start] == usize::MAX {
                let mut dart = start;
                while face_of[dart] == usize::MAX {
                    face_of[dart] = faces.count();
                    faces.push(dart);
                    dart = next[opposite(dart)];
                }
                faces.end_list();
            }
        }
        Self { vertex_of, next, first, face_of, faces }
    }

    pub fn vertex_count(&self) -> usize {
        self.first.len()
    }

    /// The vertex's darts, counterclockwise.
    pub fn darts_at(&self, vertex: usize) -> impl Iterator<Item = Dart> {
        self.first[vertex].into_iter().flat_map(|first| ring(&self.next, first))
    }

    /// The vertex at the other end of the dart's edge.
    pub fn neighbour(&self, dart: Dart) -> usize {
        self.vertex_of[opposite(dart)]
    }
}
