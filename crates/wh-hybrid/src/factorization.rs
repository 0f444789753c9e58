use fg_core::{Automorphism, ExactTuple, Letter, MoveSequence, TooLarge, TooLong};

/// An automorphism as a relabelling of the generators, followed by Whitehead moves.
///
/// The moves that minimize the images take them to single letters, and undoing those moves leads back.
///
/// ```
/// use wh_hybrid::{Automorphism, Factorization};
///
/// let phi: Automorphism = "a -> ab, b -> a".parse()?;
/// let factors = Factorization::of(&phi)?;
/// assert_eq!(factors.moves().len(), 1);
/// assert_eq!(factors.inverse(1000)?, phi.inverse());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Factorization {
    relabelling: Vec<Letter>,
    moves: MoveSequence,
}

impl Factorization {
    /// Factors the automorphism, in about the time that it takes to minimize its images.
    ///
    /// # Errors
    /// If the images do not fit an [`ExactTuple`].
    pub fn of(phi: &Automorphism) -> Result<Self, TooLarge> {
        let result = crate::minimize_exact(&ExactTuple::new(phi.rank(), phi.images())?);
        let relabelling = result.words().iter().filter_map(|word| word.get(0)).collect();
        Ok(Self { relabelling, moves: result.moves().inverse() })
    }

    /// The letter that each generator goes to first.
    pub fn relabelling(&self) -> &[Letter] {
        &self.relabelling
    }

    /// The moves that follow.
    pub fn moves(&self) -> &MoveSequence {
        &self.moves
    }

    /// The inverse automorphism.
    ///
    /// # Errors
    /// If its images need more than `max_length` letters.
    ///
    /// ```
    /// # use fg_core::Automorphism;
    /// let phi: Automorphism = "a -> ab, b -> a".parse()?;
    /// assert_eq!(wh_hybrid::Factorization::of(&phi)?.inverse(100)?.to_string(), "a -> b, b -> Ba");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn inverse(&self, max_length: usize) -> Result<Automorphism, TooLong> {
        let undone = self.moves.inverse().product(self.relabelling.len(), max_length)?;
        Ok(undone.relabelled(&Letter::undoing(&self.relabelling)))
    }
}

/// The power φⁿ. Unlike [`Automorphism::pow_within`], this also inverts under the limit.
pub fn power(phi: Automorphism, exponent: i64, max_length: usize) -> Result<Automorphism, TooLong> {
    let inverse = || Factorization::of(&phi).map_err(|_| TooLong::past(max_length))?.inverse(max_length);
    let base = if exponent < 0 { inverse()? } else { phi };
    match exponent {
        -1 | 1 => Ok(base),
        i64::MIN => base.pow_within(1 << 62, max_length)?.pow_within(2, max_length),
        _ => base.pow_within(exponent.abs(), max_length),
    }
}
