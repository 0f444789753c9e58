//! The product of two graphs, in which a path is a pair of paths that spell the same word.

use fg_core::Word;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::graph::{BASE, Graph, Vertex};
use crate::{Error, Limits, Subgroup};

/// Why a subgroup H is not malnormal: an element other than 1 that is in both H and g⁻¹·H·g, for a g outside H.
///
/// ```
/// # use fg_core::Problem;
/// # use wh_subgroup::{Limits, Subgroup};
/// let h = Subgroup::new(2, "aa, b".parse::<Problem>()?.words());
/// let overlap = h.overlap_with_a_conjugate(&Limits::new())?.expect("a commutes with aa");
/// assert!(h.contains(&overlap.element) && !h.contains(&overlap.conjugator));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overlap {
    /// The word g.
    pub conjugator: Word,
    /// The common element.
    pub element: Word,
}

impl Subgroup {
    /// The intersection, which is the base's component of the product of the two graphs.
    ///
    /// # Errors
    /// If that component or the intersection's basis is past the limit.
    ///
    /// ```
    /// use wh_subgroup::Subgroup;
    ///
    /// let [h, k] = ["a^4", "a^6"].map(|text| Subgroup::new(1, &[text.parse::<fg_core::Word>().unwrap()]));
    /// assert_eq!(h.intersection(&k, &Default::default())?.index(), Some(12));
    /// # Ok::<(), wh_subgroup::Error>(())
    /// ```
    pub fn intersection(&self, other: &Self, limits: &Limits) -> Result<Self, Error> {
        let (graph, _) = component(&self.graph, &other.graph, (BASE, BASE), limits)?;
        Self::of_graph(self.ambient_rank.max(other.ambient_rank), graph.trimmed(), limits)
    }

    /// Shows that the subgroup is not malnormal, or returns `None` if it is.
    ///
    /// It is malnormal when every component of the graph's product with itself is a tree, but for the diagonal.
    ///
    /// # Errors
    /// If one component is past the limit, or the components that are visited have more vertices than it has letters.
    ///
    /// ```
    /// let h = wh_subgroup::Subgroup::new(2, &["abab".parse::<fg_core::Word>()?]);
    /// assert!(h.overlap_with_a_conjugate(&Default::default())?.is_some());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn overlap_with_a_conjugate(&self, limits: &Limits) -> Result<Option<Overlap>, Error> {
        let (core, way) = self.graph.core();
        // A cycle of the product lies over a cycle of the core, which passes a branch vertex or is the whole core.
        let mut firsts = core.branch_vertices();
        if firsts.is_empty() {
            firsts.push(BASE);
        }
        let mut is_seen = FxHashSet::default();
        let mut visited = 0usize;
        for pair in firsts.iter().flat_map(|&u| core.vertices().map(move |v| (u, v))) {
            if pair.0 == pair.1 || is_seen.remove(&pair) {
                continue;
            }
            let (graph, pairs) = component(&core, &core, pair, limits)?;
            if graph.rank() > 0 {
                let (to_u, to_v) = (way.clone() * core.path_to(pair.0), way.clone() * core.path_to(pair.1));
                let element = graph.loop_through(graph.closing_edges()[0]).conjugated_by(&to_v.inverse());
                return Ok(Some(Overlap { conjugator: to_u * to_v.inverse(), element }));
            }
            visited += pairs.len();
            is_seen.extend(pairs.into_iter().filter(|&other| other > pair && firsts.binary_search(&other.0).is_ok()));
            if visited > limits.max_length || is_seen.len() > limits.most_vertices() {
                return Err(Error::ProductTooLarge(limits.max_length));
            }
        }
        Ok(None)
    }
}

type Pair = (Vertex, Vertex);

/// The component of this pair, and the pair that each of its vertices is.
fn component(left: &Graph, right: &Graph, base: Pair, limits: &Limits) -> Result<(Graph, Vec<Pair>), Error> {
    let too_large = || Error::ProductTooLarge(limits.max_length);
    let (mut graph, mut pairs) = (Graph::without_vertices(), vec![base]);
    let mut numbers = FxHashMap::from_iter([(base, BASE)]);
    let mut half_edges = 0;
    while let Some(&(u, v)) = pairs.get(graph.size()) {
        limits.check_stop()?;
        for (x, left_end) in left.edges_at(u) {
            let Some(right_end) = right.follow(v, x) else { continue };
            numbers.try_reserve(1).map_err(|_| too_large())?;
            let number = *numbers.entry((left_end, right_end)).or_insert_with(|| {
                pairs.push((left_end, right_end));
                (pairs.len() - 1) as Vertex
            });
            graph.add_edge(x, number);
            half_edges += 1;
        }
        if pairs.len().max(half_edges / 8) > limits.most_vertices() {
            return Err(too_large());
        }
        graph.finish_vertex();
    }
    Ok((graph, pairs))
}
