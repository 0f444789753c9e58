//! Two subgroups are conjugate exactly when their cores are isomorphic.

use fg_core::{Letter, Word};

use crate::Subgroup;
use crate::graph::{BASE, Graph, Vertex};
use crate::landmarks::landmarks;

impl Subgroup {
    /// A word g with g⁻¹·H·g = `other`, or `None` if the two are not conjugate.
    ///
    /// ```
    /// use fg_core::Word;
    /// use wh_subgroup::Subgroup;
    ///
    /// let [h, k] = ["ab", "BAA"].map(|text| Subgroup::new(2, &[text.parse::<Word>().unwrap()]));
    /// assert!(h.conjugator_to(&k).is_none());
    /// assert!(h.conjugator_to(&Subgroup::new(2, &["AB".parse::<Word>()?])).is_some());
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn conjugator_to(&self, other: &Self) -> Option<Word> {
        conjugator(&self.graph, &other.graph)
    }

    /// Whether every conjugate of the subgroup is the subgroup itself.
    ///
    /// ```
    /// assert!(wh_subgroup::Subgroup::new(2, "aa, b, abA".parse::<fg_core::Problem>()?.words()).is_normal());
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn is_normal(&self) -> bool {
        let keeps_it =
            |x: Letter| self.graph.follow(BASE, x).is_some_and(|end| looks_like(&self.graph, end, &self.graph));
        self.rank() == 0 || self.index().is_some() && (0..self.ambient_rank).map(Letter::of_generator).all(keeps_it)
    }
}

pub(crate) fn conjugator(ours: &Graph, theirs: &Graph) -> Option<Word> {
    if ours.rank() != theirs.rank() {
        return None;
    }
    match (ours.rank(), ours.closing_edges().first(), theirs.closing_edges().first()) {
        (0, ..) => return Some(Word::default()),
        (1, Some(&our_edge), Some(&their_edge)) => {
            let (u, v) = (ours.loop_through(our_edge), theirs.loop_through(their_edge));
            return u.conjugator_to(&v).or_else(|| u.conjugator_to(&v.inverse()));
        }
        _ => {}
    }
    let ((ours, our_way), (theirs, their_way)) = (ours.core(), theirs.core());
    if ours.size() != theirs.size() {
        return None;
    }
    // An isomorphism takes a landmark to a landmark, and that choice settles the isomorphism.
    let their_landmark = landmarks(&theirs)[0];
    let from_there = theirs.based_at(their_landmark);
    let our_landmark = landmarks(&ours).into_iter().find(|&vertex| looks_like(&ours, vertex, &from_there))?;
    Some(our_way * ours.path_to(our_landmark) * (their_way * theirs.path_to(their_landmark)).inverse())
}

/// Whether the graph with this base is `model`, which is as large. It stops at the first difference.
fn looks_like(graph: &Graph, base: Vertex, model: &Graph) -> bool {
    // Entry i is the vertex that stands for the model's vertex i. A map that keeps all edges is a covering, and
    // between graphs of one size an isomorphism.
    let mut partners = vec![base];
    for vertex in model.vertices() {
        let partner = partners[vertex as usize];
        if graph.letters_at(partner) != model.letters_at(vertex) {
            return false;
        }
        for ((_, end), (_, model_end)) in graph.edges_at(partner).zip(model.edges_at(vertex)) {
            match partners.get(model_end as usize) {
                Some(&known) if known != end => return false,
                Some(_) => {}
                None => partners.push(end),
            }
        }
    }
    true
}
