//! From a diagram to a triangulation of its manifold.
//!
//! The surface, the generators' discs and the relators' discs form a *spine*, to which the manifold collapses once some balls
//! are taken out. Its vertices are the points at which a relator's curve crosses the rim of a generator's disc, one
//! for each letter. Its dual has a tetrahedron for each letter. The faces 0 and 1 lie across the letter's curve, and the
//! faces 2 and 3 across the rim of its disc. The face k is opposite the vertex k.

mod signature;

use fg_core::internal::has_room;
use fg_core::{CyclicTuple, Letter};
use wh_orbit::internal::{Classes, Factor, factors};

use crate::arcs::first_places;
use crate::{Decision, Error};
use signature::{Gluing, Permutation, Tetrahedron, signature};

const SWAP_0_1: Permutation = [1, 0, 2, 3];
const SWAP_2_3: Permutation = [0, 1, 3, 2];

const BYTES_PER_LETTER: usize = 256;

/// A triangulation of the orientable 3-manifold that one free factor's words fill.
///
/// Each component of the boundary is coned to a vertex. So a sphere is filled in, and a torus is a cusp.
///
/// ```
/// let trefoil: fg_core::CyclicWord = "aabbb".parse()?;
/// assert_eq!(wh_diagram::Decision::new(trefoil)?.triangulations()?[0].boundary(), [1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Triangulation {
    signature: String,
    boundary: Vec<usize>,
}

impl Triangulation {
    /// The signature that Regina and SnapPy read. It is that of one labelling, so another signature may stand for the same
    /// triangulation.
    pub fn signature(&self) -> &str {
        &self.signature
    }

    /// The genera of the boundary's components other than spheres, ascending.
    pub fn boundary(&self) -> &[usize] {
        &self.boundary
    }
}

impl Decision {
    /// A triangulation for each free factor that the words fill, in the order of their first words. It has one tetrahedron
    /// for each letter of the minimal form. Unless the diagram [is unique](Self::is_unique), the words may have other manifolds.
    ///
    /// # Errors
    /// If the words are not geometric, or there is not enough memory.
    pub fn triangulations(&self) -> Result<Vec<Triangulation>, Error> {
        let (orders, words) = (self.orders().ok_or(Error::NotGeometric)?, self.minimized().words());
        if !has_room(words.length().saturating_mul(BYTES_PER_LETTER)) {
            return Err(Error::OutOfMemory);
        }
        // For each place, the number of its tetrahedron in its own factor.
        let (first_places, mut numbers) = (first_places(words), vec![0; words.length()]);
        let mut triangulations = Vec::new();
        for factor in factors(words.words()) {
            let places = factor.places.iter().flat_map(|&word| first_places[word]..first_places[word + 1]);
            places.enumerate().for_each(|(number, place)| numbers[place] = number);
            let tetrahedra = tetrahedra(&factor, words, orders, &numbers);
            triangulations.push(Triangulation { signature: signature(&tetrahedra), boundary: boundary(&tetrahedra) });
        }
        Ok(triangulations)
    }
}

fn tetrahedra(factor: &Factor, words: &CyclicTuple, orders: &[Vec<usize>], numbers: &[usize]) -> Vec<Tetrahedron> {
    let mut tetrahedra: Vec<Tetrahedron> = Vec::new();
    for word in factor.places.iter().map(|&place| &words.words()[place]) {
        let (first, letters): (usize, Vec<Letter>) = (tetrahedra.len(), word.letters().collect());
        tetrahedra.resize(first + letters.len(), Tetrahedron::default());
        // A curve leaves a generator by the face 0 and enters it by the face 1. For an inverse it is the other way round.
        for (position, x) in letters.iter().enumerate() {
            let next = (position + 1) % letters.len();
            let permutation = if x.is_inverse() == letters[next].is_inverse() { SWAP_0_1 } else { SWAP_2_3 };
            glue(&mut tetrahedra, first + position, usize::from(x.is_inverse()), first + next, permutation);
        }
    }
    for order in factor.generators.iter().map(|&generator| &orders[generator]) {
        for (&place, &next) in order.iter().zip(order.iter().cycle().skip(1)) {
            glue(&mut tetrahedra, numbers[place], 2, numbers[next], SWAP_2_3);
        }
    }
    tetrahedra
}

/// Glues a face to another tetrahedron, by a permutation that is its own inverse.
fn glue(tetrahedra: &mut [Tetrahedron], from: usize, face: usize, to: usize, permutation: Permutation) {
    tetrahedra[from][face] = Gluing { to: to as u32, permutation };
    tetrahedra[to][usize::from(permutation[face])] = Gluing { to: from as u32, permutation };
}

/// The genera of the vertices' links that are no spheres.
///
/// A link has a triangle for each corner of a tetrahedron, and a point for each end of an edge. With F triangles and V
/// points it has 3F/2 sides, so 2 − 2g = V − F/2.
fn boundary(tetrahedra: &[Tetrahedron]) -> Vec<usize> {
    // The corner 4t + v is at the vertex v of the tetrahedron t, and the end 4c + w leads from the corner c to the vertex w.
    let (mut corners, mut ends) = (Classes::new(4 * tetrahedra.len()), Classes::new(16 * tetrahedra.len()));
    for (number, tetrahedron) in tetrahedra.iter().enumerate() {
        for (face, gluing) in tetrahedron.iter().enumerate() {
            let image = |vertex: usize| usize::from(gluing.permutation[vertex]);
            for v in (0..4).filter(|&v| v != face) {
                let (corner, other) = (4 * number + v, 4 * gluing.to as usize + image(v));
                corners.join(corner, other);
                for w in (0..4).filter(|&w| w != face && w != v) {
                    ends.join(4 * corner + w, 4 * other + image(w));
                }
            }
        }
    }
    // For the least corner of each vertex, F − 2V, which is 4g − 4.
    let mut excess = vec![0i64; 4 * tetrahedra.len()];
    for corner in 0..excess.len() {
        let points = (0..4).filter(|&w| w != corner % 4 && ends.least_of(4 * corner + w) == 4 * corner + w).count();
        excess[corners.least_of(corner)] += 1 - 2 * points as i64;
    }
    let vertices = (0..excess.len()).filter(|&corner| corners.least_of(corner) == corner);
    let mut genera: Vec<usize> =
        vertices.map(|corner| (excess[corner] / 4 + 1) as usize).filter(|&genus| genus > 0).collect();
    genera.sort_unstable();
    genera
}
