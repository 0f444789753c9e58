//! Writes a connected triangulation without free faces as Burton's signature (arXiv:1110.6080).
//!
//! The tetrahedra are numbered as a breadth-first walk meets them, and the vertices of each new one are labelled so that the
//! gluing which leads to it is the identity. Then only the other gluings need to be written down.

/// The image of each of the vertices 0 to 3.
pub type Permutation = [u8; 4];

/// Where a face is glued to, and how the vertices go there.
#[derive(Clone, Copy, Default)]
pub struct Gluing {
    pub to: u32,
    pub permutation: Permutation,
}

pub type Tetrahedron = [Gluing; 4];

const DIGITS: &[u8; 64] = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-";

/// What a face leads to: a tetrahedron that is new, or one that has been met.
const TO_NEW: usize = 1;
const TO_KNOWN: usize = 2;

pub fn signature(tetrahedra: &[Tetrahedron]) -> String {
    // For each tetrahedron that has been met, its new number, and the new label of each of its vertices.
    let mut met: Vec<Option<(usize, Permutation)>> = vec![None; tetrahedra.len()];
    met[0] = Some((0, [0, 1, 2, 3]));
    let mut walk: Vec<(usize, Permutation)> = vec![(0, [0, 1, 2, 3])];
    let (mut kinds, mut joins) = (Vec::new(), Vec::new());
    for number in 0..tetrahedra.len() {
        let (old_number, labels) = walk[number];
        for (face, old_face) in inverse(labels).into_iter().enumerate() {
            let Gluing { to, permutation } = tetrahedra[old_number][usize::from(old_face)];
            let Some((other, other_labels)) = met[to as usize] else {
                let new_labels = then(inverse(permutation), labels);
                met[to as usize] = Some((walk.len(), new_labels));
                walk.push((to as usize, new_labels));
                kinds.push(TO_NEW);
                continue;
            };
            // Of the two faces of a gluing, only the earlier is written.
            let relabelled = then(then(inverse(labels), permutation), other_labels);
            if (number, face) < (other, relabelled[face].into()) {
                kinds.push(TO_KNOWN);
                joins.push((other, relabelled));
            }
        }
    }

    // From 63 tetrahedra on, the signature first says how many digits a number has.
    let (mut text, width) = (String::new(), tetrahedra.len().ilog(64) as usize + 1);
    let mut write = |number: usize, digits: usize| {
        text.extend((0..digits).map(|place| char::from(DIGITS[(number >> (6 * place)) % 64])))
    };
    if tetrahedra.len() >= 63 {
        write(63, 1);
        write(width, 1);
    }
    write(tetrahedra.len(), width);
    for three in kinds.chunks(3) {
        write(three.iter().rev().fold(0, |digit, kind| 4 * digit + kind), 1);
    }
    joins.iter().for_each(|&(other, _)| write(other, width));
    joins.iter().for_each(|&(_, permutation)| write(place_in_lexicographic_order(permutation), 1));
    text
}

fn then(first: Permutation, second: Permutation) -> Permutation {
    first.map(|vertex| second[usize::from(vertex)])
}

fn inverse(permutation: Permutation) -> Permutation {
    let mut inverse = [0; 4];
    for vertex in 0..4 {
        inverse[usize::from(permutation[usize::from(vertex)])] = vertex;
    }
    inverse
}

fn place_in_lexicographic_order(permutation: Permutation) -> usize {
    let later_and_less =
        |place: usize| permutation[place..].iter().filter(|&&vertex| vertex < permutation[place]).count();
    6 * later_and_less(0) + 2 * later_and_less(1) + later_and_less(2)
}
