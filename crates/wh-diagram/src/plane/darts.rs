//! The ends of edges, and their cyclic orders around the vertices.

/// One end of an edge. The edge e has the darts 2e and 2e + 1.
pub type Dart = usize;

/// The other end of the dart's edge.
pub fn opposite(dart: Dart) -> Dart {
    dart ^ 1
}

/// The darts around a vertex, from this one on. `next` gives the dart after each.
pub fn ring(next: &[Dart], first: Dart) -> impl Iterator<Item = Dart> {
    std::iter::successors(Some(first), move |&dart| Some(next[dart]).filter(|&following| following != first))
}

/// Makes these darts, in this order, all the darts around one vertex.
pub fn link_ring(next: &mut [Dart], darts: &[Dart]) {
    for (place, &dart) in darts.iter().enumerate() {
        next[dart] = *darts.get(place + 1).unwrap_or(&darts[0]);
    }
}
