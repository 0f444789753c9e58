//! A subgroup of least size in an orbit, and the automorphism that leads there.

use fg_core::internal::conjugated_within;
use fg_core::{Automorphism, MoveSequence};

use crate::conjugacy::conjugator;
use crate::descent::Descent;
use crate::graph::Graph;
use crate::{Error, Limits, Subgroup};

/// A subgroup of least [size](Subgroup::size) in an orbit, and the moves that lead there.
///
/// ```
/// use wh_subgroup::{Limits, Subgroup};
///
/// let h = Subgroup::new(2, "abab, bb".parse::<fg_core::Problem>()?.words());
/// let result = h.minimize(&Limits::new())?;
/// assert_eq!((h.size(), result.subgroup().size()), (4, 3));
/// let phi = result.automorphism(&h, &Limits::new())?;
/// assert!(result.subgroup().contains(&phi.apply(&h.generators()[0])));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct MinimizedSubgroup {
    subgroup: Subgroup,
    moves: MoveSequence,
}

impl MinimizedSubgroup {
    /// The minimal subgroup. Its generators are a basis, and its base is on its core.
    pub fn subgroup(&self) -> &Subgroup {
        &self.subgroup
    }

    /// The moves that take the input to a conjugate of it.
    pub fn moves(&self) -> &MoveSequence {
        &self.moves
    }

    /// An automorphism that takes `input`, the subgroup that was minimized, exactly onto the minimal one.
    ///
    /// # Errors
    /// If its images have more letters than the limit, or `input` is not the subgroup that was minimized or a conjugate
    /// of it.
    ///
    /// ```
    /// # use fg_core::Problem;
    /// # use wh_subgroup::{Limits, Subgroup};
    /// let h = Subgroup::new(2, "abab, bb".parse::<Problem>()?.words());
    /// let result = h.minimize(&Limits::new())?;
    /// let phi = result.automorphism(&h, &Limits::new())?;
    /// assert!(h.generators().iter().all(|word| result.subgroup().contains(&phi.apply(word))));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn automorphism(&self, input: &Subgroup, limits: &Limits) -> Result<Automorphism, Error> {
        onto(input, &self.moves, &self.subgroup.graph, limits)
    }
}

/// The product of moves that take the subgroup to a conjugate of `target`, followed by the conjugation that is missing.
pub(crate) fn onto(
    from: &Subgroup,
    moves: &MoveSequence,
    target: &Graph,
    limits: &Limits,
) -> Result<Automorphism, Error> {
    let too_long = |error| limits.too_long(error);
    let reached = Graph::of(&moves.images_of(&from.generators, limits.max_length).map_err(too_long)?);
    let g = conjugator(&reached, target).ok_or(Error::OtherSubgroup)?;
    let phi = moves.product(from.ambient_rank, limits.max_length).map_err(too_long)?;
    let images = conjugated_within(phi.with_rank(g.rank()).images().to_vec(), &g, limits.max_length);
    Ok(Automorphism::from_basis(images.map_err(too_long)?))
}

impl Subgroup {
    /// Finds a subgroup of least size in the orbit, in polynomial time.
    ///
    /// # Errors
    /// If the minimal subgroup's basis has more letters than the limit.
    ///
    /// ```
    /// # use fg_core::Problem;
    /// # use wh_subgroup::{Limits, Subgroup};
    /// let h = Subgroup::new(2, "abab, bb".parse::<Problem>()?.words());
    /// assert_eq!(h.minimize(&Limits::new())?.subgroup().size(), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn minimize(&self, limits: &Limits) -> Result<MinimizedSubgroup, Error> {
        let Descent { core, moves, .. } = Descent::of(self, limits)?;
        Ok(MinimizedSubgroup { subgroup: Self::of_graph(self.ambient_rank, core, limits)?, moves })
    }
}
