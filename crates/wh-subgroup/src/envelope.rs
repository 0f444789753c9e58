//! Free factors.
//!
//! When a subgroup's generators are minimal as an exact tuple, the generators of the free group that occur in them
//! span the least free factor that holds the subgroup.

use fg_core::{ExactTuple, Letter, MoveSequence, Word};

use crate::graph::Graph;
use crate::{Error, Limits, Subgroup};

/// The least free factor that holds a subgroup.
///
/// ```
/// use wh_subgroup::{Limits, Subgroup};
///
/// let h = Subgroup::new(3, &["abcabc".parse::<fg_core::Word>()?]);
/// let envelope = h.envelope(&Limits::new())?;
/// assert_eq!((envelope.rank(), envelope.is_the_subgroup()), (1, false));
/// assert_eq!(envelope.basis(&Limits::new())?, ["abc".parse()?]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Envelope {
    /// The moves that take the minimal tuple back to the subgroup's generators.
    moves: MoveSequence,
    is_used: Vec<bool>,
    is_the_subgroup: bool,
}

impl Subgroup {
    /// The least free factor that holds the subgroup. It takes one minimization.
    ///
    /// # Errors
    /// If the generators do not fit an [`ExactTuple`].
    ///
    /// ```
    /// # use fg_core::Problem;
    /// # use wh_subgroup::{Limits, Subgroup};
    /// let h = Subgroup::new(2, "abab".parse::<Problem>()?.words());
    /// assert_eq!(h.envelope(&Limits::new())?.rank(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn envelope(&self, limits: &Limits) -> Result<Envelope, Error> {
        let generators = ExactTuple::new(self.ambient_rank, &self.generators)?;
        let result = limits.minimizer().minimize_exact(&generators).map_err(|_| Error::Stopped)?;
        let mut is_used = vec![false; self.ambient_rank];
        for x in result.words().iter().flat_map(Word::letters) {
            is_used[x.generator()] = true;
        }
        let rank = is_used.iter().filter(|&&is_used| is_used).count();
        let is_the_subgroup = rank == self.rank() && Graph::of(result.words()).size() == 1;
        Ok(Envelope { moves: result.moves().inverse(), is_used, is_the_subgroup })
    }
}

impl Envelope {
    /// The rank of the free factor.
    pub fn rank(&self) -> usize {
        self.is_used.iter().filter(|&&is_used| is_used).count()
    }

    /// Whether the subgroup is itself a free factor.
    pub fn is_the_subgroup(&self) -> bool {
        self.is_the_subgroup
    }

    /// A basis of the free factor.
    ///
    /// # Errors
    /// If that has more letters than the limit.
    pub fn basis(&self, limits: &Limits) -> Result<Vec<Word>, Error> {
        self.images_of_generators(true, limits)
    }

    /// Words that complete any basis of the free factor to a basis of the free group.
    ///
    /// # Errors
    /// If they have more letters than the limit.
    ///
    /// ```
    /// # use fg_core::{Automorphism, Problem};
    /// # use wh_subgroup::{Limits, Subgroup};
    /// let h = Subgroup::new(2, "abb".parse::<Problem>()?.words());
    /// let mut basis = h.envelope(&Limits::new())?.complement(&Limits::new())?;
    /// basis.extend_from_slice(h.generators());
    /// assert!(Automorphism::from_images(basis).is_ok());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn complement(&self, limits: &Limits) -> Result<Vec<Word>, Error> {
        self.images_of_generators(false, limits)
    }

    fn images_of_generators(&self, used: bool, limits: &Limits) -> Result<Vec<Word>, Error> {
        let generators = (0..self.is_used.len()).filter(|&generator| self.is_used[generator] == used);
        let generators: Vec<Word> = generators.map(|generator| Letter::of_generator(generator).into()).collect();
        self.moves.images_of(&generators, limits.max_length).map_err(|error| limits.too_long(error))
    }
}
