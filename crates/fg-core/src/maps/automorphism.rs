use super::substitution::{self, Substitution};
use super::{folding, foresight, nielsen};
use crate::{CyclicTuple, Letter, TooLong, WhiteheadMove, Word};

/// An automorphism of a free group, held as the images of the generators, which always form a basis.
///
/// Automorphisms act on the right, as in the paper: `phi.then(&psi)` is φ first and ψ second. Generators beyond the
/// rank are fixed. It prints and parses as a map, such as `a -> ab, b -> a`, with the names that a [`Word`] has.
///
/// ```
/// use fg_core::{Automorphism, Word};
///
/// let phi = "a -> ab, b -> a".parse::<Automorphism>()?;
/// let word: Word = "abA".parse()?;
/// assert_eq!(phi.apply(&word).to_string(), "abaBA");
/// assert_eq!(phi.inverse().apply(&phi.apply(&word)), word);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Automorphism {
    pub(crate) images: Vec<Word>,
}

/// The words given as images are not a basis of the free group of their number.
///
/// ```
/// # use fg_core::Automorphism;
/// let error = Automorphism::from_images(vec!["aa".parse()?]).unwrap_err();
/// assert!(error.to_string().contains("basis"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the images are not a basis, so they define no automorphism")]
#[non_exhaustive]
pub struct NotABasis;

impl Automorphism {
    /// The identity of the group of this rank.
    ///
    /// # Panics
    /// If `rank` is above [`MAX_RANK`](crate::MAX_RANK).
    ///
    /// ```
    /// # use fg_core::Automorphism;
    /// assert_eq!(Automorphism::identity(2).to_string(), "a -> a, b -> b");
    /// ```
    pub fn identity(rank: usize) -> Self {
        Self { images: (0..rank).map(|g| Letter::of_generator(g).into()).collect() }
    }

    /// The move, as an automorphism of the group of this rank or of the least rank that holds its letters.
    ///
    /// ```
    /// # use fg_core::{Automorphism, Letter, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// assert_eq!(Automorphism::from_move(2, &m).to_string(), "a -> ab, b -> b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_move(rank: usize, whitehead_move: &WhiteheadMove) -> Self {
        let mut phi = Self::identity(rank.max(whitehead_move.rank()));
        phi.images.iter_mut().for_each(|image| image.apply(whitehead_move));
        phi
    }

    /// The automorphism with these images of the generators. Takes near-linear time and memory.
    ///
    /// # Errors
    /// If they are no basis of the free group of their number.
    ///
    /// ```
    /// # use fg_core::Automorphism;
    /// assert!(Automorphism::from_images(vec!["ab".parse()?, "b".parse()?]).is_ok());
    /// assert!(Automorphism::from_images(vec!["a".parse()?, "babAB".parse()?]).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_images(images: Vec<Word>) -> Result<Self, NotABasis> {
        if folding::is_basis(&images) { Ok(Self { images }) } else { Err(NotABasis) }
    }

    /// [`from_images`](Self::from_images) without its test, for images that are known to be a basis.
    #[doc(hidden)]
    pub fn from_basis(images: Vec<Word>) -> Self {
        Self { images }
    }

    /// The permutation and inversion of the generators that sends generator g to `letters[g]`.
    ///
    /// # Errors
    /// Unless each of the first generators, or its inverse, is there once.
    ///
    /// ```
    /// # use fg_core::{Automorphism, Letter};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// assert_eq!(Automorphism::relabelling(&[b, a.inverse()])?.to_string(), "a -> b, b -> A");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn relabelling(letters: &[Letter]) -> Result<Self, NotABasis> {
        let mut generators: Vec<usize> = letters.iter().map(|x| x.generator()).collect();
        generators.sort_unstable();
        let is_permutation = generators.into_iter().eq(0..letters.len());
        is_permutation.then(|| Self { images: letters.iter().map(|&x| x.into()).collect() }).ok_or(NotABasis)
    }

    /// The number of generators.
    pub fn rank(&self) -> usize {
        self.images.len()
    }

    /// The images of the generators, in order.
    pub fn images(&self) -> &[Word] {
        &self.images
    }

    /// The image of a word, by substitution.
    ///
    /// ```
    /// # use fg_core::Automorphism;
    /// let phi: Automorphism = "a -> ab, b -> a".parse()?;
    /// assert_eq!(phi.apply(&"aB".parse()?).to_string(), "abA");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn apply(&self, word: &Word) -> Word {
        Substitution::of(&self.images).image(word, usize::MAX).expect("there is no limit")
    }

    /// The images of the conjugacy classes.
    ///
    /// ```
    /// let phi: fg_core::Automorphism = "a -> ab".parse()?;
    /// assert_eq!(phi.apply_to_tuple(&"aB, aa".parse()?).to_string(), "a, abab");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn apply_to_tuple(&self, tuple: &CyclicTuple) -> CyclicTuple {
        let substitution = Substitution::of(&self.images);
        let images = tuple.words().iter().filter_map(|word| substitution.image(word, usize::MAX));
        CyclicTuple::in_rank(self.rank().max(tuple.rank()), images)
    }

    /// This automorphism followed by `next`.
    ///
    /// ```
    /// # use fg_core::Automorphism;
    /// let phi: Automorphism = "a -> ab".parse()?;
    /// assert_eq!(phi.then(&"b -> ba".parse()?).to_string(), "a -> aba, b -> ba");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn then(&self, next: &Self) -> Self {
        self.then_within(next, usize::MAX).expect("there is no limit")
    }

    /// [`then`](Self::then), under a limit.
    ///
    /// # Errors
    /// If the images need more than `max_length` letters.
    ///
    /// ```
    /// let phi: fg_core::Automorphism = "a -> ab^100".parse()?;
    /// assert!(phi.then_within(&phi, 150).is_err());
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn then_within(&self, next: &Self, max_length: usize) -> Result<Self, TooLong> {
        let mut product = TooLong::or_no_memory(|| Ok(self.clone().with_rank(next.rank())))?;
        next.apply_within(&mut product.images, max_length)?;
        Ok(product)
    }

    /// The power φⁿ, for any integer n. Its images may be exponentially long in n.
    ///
    /// ```
    /// let phi: fg_core::Automorphism = "a -> ab, b -> a".parse()?;
    /// assert_eq!(phi.pow(3).to_string(), "a -> abaab, b -> aba");
    /// assert_eq!(phi.pow(-1), phi.inverse());
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn pow(&self, exponent: i64) -> Self {
        self.pow_within(exponent, usize::MAX).expect("there is no limit")
    }

    /// [`pow`](Self::pow), under a limit.
    ///
    /// # Errors
    /// If the images of this power, or of a lower one on the way, need more than `max_length` letters.
    ///
    /// ```
    /// assert!("a -> ab, b -> a".parse::<fg_core::Automorphism>()?.pow_within(1000, 1_000_000).is_err());
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn pow_within(&self, exponent: i64, max_length: usize) -> Result<Self, TooLong> {
        let base = if exponent < 0 { self.inverse() } else { self.clone() };
        let exponent = exponent.unsigned_abs();
        if exponent > 2 && foresight::power_is_past(&base.images, exponent, max_length) {
            return Err(TooLong::past(max_length));
        }
        // All the squares come first, since the last is the likeliest to be too long.
        let (mut factors, mut square) = (Vec::new(), base);
        for bit in 0..exponent.checked_ilog2().unwrap_or(0) {
            let next = square.then_within(&square, max_length)?;
            if exponent >> bit & 1 == 1 {
                factors.push(square);
            }
            square = next;
        }
        factors.extend((exponent > 0).then_some(square));
        let mut power = Self::identity(self.rank());
        for factor in factors {
            factor.apply_within(&mut power.images, max_length)?;
        }
        Ok(power)
    }

    /// The inverse automorphism, found by Nielsen reduction.
    ///
    /// Its images can be exponentially longer than these. `wh_hybrid::Factorization` finds them under a limit.
    ///
    /// ```
    /// # use fg_core::Automorphism;
    /// let phi: Automorphism = "a -> ab, b -> a".parse()?;
    /// assert_eq!(phi.inverse().to_string(), "a -> b, b -> Ba");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn inverse(&self) -> Self {
        Self { images: nielsen::invert_basis(&self.images, usize::MAX).expect("there is no limit") }
    }

    /// This automorphism followed by the relabelling that sends generator g to `letters[g]`.
    ///
    /// # Panics
    /// If the letters are not one of each generator.
    ///
    /// ```
    /// let phi: fg_core::Automorphism = "a -> ab".parse()?;
    /// let swap = [1, 0].map(fg_core::Letter::of_generator);
    /// assert_eq!(phi.relabelled(&swap).to_string(), "a -> ba, b -> a");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    #[must_use]
    pub fn relabelled(&self, letters: &[Letter]) -> Self {
        assert!(letters.len() == self.rank() && Self::relabelling(letters).is_ok(), "the letters are no relabelling");
        Self { images: self.images.iter().map(|image| image.relabelled(letters)).collect() }
    }

    /// The same automorphism in a group of rank at least `rank`, where it fixes the new generators.
    ///
    /// # Panics
    /// If `rank` is above [`MAX_RANK`](crate::MAX_RANK).
    ///
    /// ```
    /// # use fg_core::Automorphism;
    /// let phi: Automorphism = "a -> ab, b -> a".parse()?;
    /// assert_eq!(phi.with_rank(3).to_string(), "a -> ab, b -> a, c -> c");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_rank(mut self, rank: usize) -> Self {
        for generator in self.rank()..rank {
            self.images.push(Letter::of_generator(generator).into());
        }
        self
    }

    /// This automorphism followed by the conjugation x ↦ g⁻¹·x·g, in the least group that holds both.
    ///
    /// Like every automorphism, the result fixes the generators beyond its rank, and so does not conjugate them. To
    /// conjugate in a larger group, use [`with_rank`](Self::with_rank) first.
    ///
    /// ```
    /// # use fg_core::Automorphism;
    /// assert_eq!(Automorphism::identity(2).conjugated_by(&"a".parse()?).to_string(), "a -> a, b -> Aba");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn conjugated_by(&self, g: &Word) -> Self {
        let extended = self.clone().with_rank(g.rank());
        Self { images: extended.images.iter().map(|image| image.conjugated_by(g)).collect() }
    }

    /// A word g such that this is the conjugation x ↦ g⁻¹·x·g, or `None` if it is not inner.
    ///
    /// ```
    /// let phi: fg_core::Automorphism = "a -> Bab, b -> b".parse()?;
    /// assert_eq!(phi.conjugator(), Some("b".parse()?));
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn conjugator(&self) -> Option<Word> {
        // The image of a generator x is g⁻¹·x·g without the power of x that g starts with. Of two generators, one has
        // all of g.
        let halves = self.images.iter().take(2).map(|image| image.subword(image.len() / 2 + 1..image.len()));
        let g = halves.max_by_key(Word::len).unwrap_or_default();
        let generators = (0..self.rank()).map(|generator| Word::from(Letter::of_generator(generator)));
        generators.zip(&self.images).all(|(x, image)| x.conjugated_by(&g) == *image).then_some(g)
    }

    /// Replaces the words by their images.
    ///
    /// # Errors
    /// If they come to more than `max_length` letters. Some of the words have then been replaced.
    ///
    /// ```
    /// # use fg_core::Automorphism;
    /// let phi: Automorphism = "a -> ab, b -> a".parse()?;
    /// let mut words = ["aa".parse()?];
    /// phi.apply_within(&mut words, 4)?;
    /// assert!(phi.apply_within(&mut words, 4).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn apply_within(&self, words: &mut [Word], max_length: usize) -> Result<(), TooLong> {
        substitution::replace(words, &self.images, max_length)
    }
}
