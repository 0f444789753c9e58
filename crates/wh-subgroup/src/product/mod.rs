//! The product of two graphs, in which a path is a pair of paths that spell the same word.

mod arcs;
mod intersection;
mod overlap;
mod strides;

use fg_core::Word;

use crate::limits::check_room;
use crate::{Error, Limits, Subgroup};
use arcs::Arcs;
use overlap::CommonLoop;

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
        check_room(Arcs::BYTES_PER_VERTEX * (self.graph.size() + other.graph.size()))?;
        let graph = intersection::trimmed_component(&Arcs::of(&self.graph), &Arcs::of(&other.graph), limits)?;
        Self::of_graph(self.ambient_rank.max(other.ambient_rank), graph, limits)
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
        check_room(2 * Arcs::BYTES_PER_VERTEX * self.graph.size())?;
        let (core, way) = self.graph.core();
        let Some(CommonLoop { pair: (u, v), word }) = overlap::common_loop(&Arcs::of(&core), limits)? else {
            return Ok(None);
        };
        let (to_u, from_v) = (&way * &core.path_to(u), (way * core.path_to(v)).inverse());
        let element = word.inverse().min(word).conjugated_by(&from_v);
        Ok(Some(Overlap { element, conjugator: to_u * from_v }))
    }
}
