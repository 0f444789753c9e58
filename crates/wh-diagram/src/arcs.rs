//! The Whitehead graph of a tuple, with one edge for each pair of adjacent letters.
//!
//! The *places* count the letters from 0, through all the words. The edge p is the arc from the letter x at the place p to
//! the next letter y. Its dart 2p is at the vertex x, and its dart 2p + 1 is at the vertex y⁻¹.

use fg_core::CyclicTuple;

use crate::plane::Dart;

pub struct Arcs {
    /// The vertex of each dart, which is the index of a letter.
    pub vertex_of: Vec<usize>,
    /// For each dart, the one at the inverse letter in which its curve goes on through the handle.
    pub across: Vec<Dart>,
}

impl Arcs {
    pub fn of(tuple: &CyclicTuple) -> Self {
        let (mut vertex_of, mut across) = (vec![0; 2 * tuple.length()], vec![0; 2 * tuple.length()]);
        let mut start = 0;
        for word in tuple.words() {
            for (place, x) in (start..).zip(word.letters()) {
                let before = if place == start { start + word.len() - 1 } else { place - 1 };
                let (leaving, entering) = (2 * place, 2 * before + 1);
                (vertex_of[leaving], vertex_of[entering]) = (x.index(), x.inverse().index());
                (across[leaving], across[entering]) = (entering, leaving);
            }
            start += word.len();
        }
        Self { vertex_of, across }
    }

    /// The place of the letter at whose disc the dart is.
    pub fn place_of(&self, dart: Dart) -> usize {
        if dart.is_multiple_of(2) { dart / 2 } else { self.across[dart] / 2 }
    }

    /// The dart of this place that is at the generator, and not at its inverse.
    pub fn front_dart(&self, place: usize) -> Dart {
        if self.vertex_of[2 * place].is_multiple_of(2) { 2 * place } else { self.across[2 * place] }
    }
}

/// The place of each word's first letter, and then the number of places.
pub fn first_places(tuple: &CyclicTuple) -> Vec<usize> {
    let mut places = vec![0];
    for word in tuple.words() {
        places.push(places[places.len() - 1] + word.len());
    }
    places
}
