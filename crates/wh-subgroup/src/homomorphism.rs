//! Homomorphisms between two free groups.
//!
//! The image is a free group again, and a free group of finite rank is Hopfian. So the map is injective exactly when
//! the image has the rank of the domain, which its Stallings graph tells.

use fg_core::{Letter, Word};

use crate::{Error, Limits, Subgroup};

/// A homomorphism from one free group to another, given by the images of a basis.
///
/// ```
/// use wh_subgroup::{Homomorphism, Limits};
///
/// let map = fg_core::Reader::new().read_map_between("u -> aa, v -> aaa")?;
/// let phi = Homomorphism::new(map.images().rank(), map.images().words());
/// assert!(phi.is_surjective() && !phi.is_injective());
/// let relation = phi.kernel_word(&Limits::new())?.unwrap();
/// assert_eq!(map.domain().format_word(&relation).len(), 5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Homomorphism {
    /// The subgroup whose generators are the images.
    image: Subgroup,
}

impl Homomorphism {
    /// The map that sends the i-th generator to the i-th image, in a free group of rank at least `rank`. Takes
    /// near-linear time.
    ///
    /// # Panics
    /// As [`Subgroup::new`], or if there are more than [`MAX_RANK`](fg_core::MAX_RANK) images.
    pub fn new(rank: usize, images: &[impl AsRef<Word>]) -> Self {
        assert!(images.len() <= fg_core::MAX_RANK, "a free group has at most {} generators", fg_core::MAX_RANK);
        Self { image: Subgroup::new(rank, images) }
    }

    /// The subgroup that the images generate.
    pub fn image(&self) -> &Subgroup {
        &self.image
    }

    /// Whether only the identity goes to the identity.
    pub fn is_injective(&self) -> bool {
        self.image.rank() == self.image.generators().len()
    }

    /// Whether the image is the whole group.
    pub fn is_surjective(&self) -> bool {
        self.image.index() == Some(1)
    }

    /// The first generator of the second group that no word goes to, unless the map is surjective.
    #[doc(hidden)]
    pub fn missed_generator(&self) -> Option<Letter> {
        (0..self.image.ambient_rank()).map(Letter::of_generator).find(|&x| !self.image.contains(&Word::from(x)))
    }

    /// A word of the domain, other than 1, that goes to 1. It is `None` if the map is injective.
    ///
    /// Writing members of the image as products of the images is a homomorphism s back to the domain, and s(w) goes to
    /// w. Unless the map φ is injective, s∘φ moves some generator x, and then s(φ(x))·x⁻¹ is such a word.
    ///
    /// # Errors
    /// If the word is past the limit. It can be exponentially longer than the images.
    pub fn kernel_word(&self, limits: &Limits) -> Result<Option<Word>, Error> {
        if self.is_injective() {
            return Ok(None);
        }
        let products = self.image.products().multiplicative();
        for (generator, image) in self.image.generators().iter().enumerate() {
            let back = word_of(products.of(image, limits)?);
            let relation = back * &Word::from(Letter::of_generator(generator).inverse());
            if !relation.is_empty() {
                return Ok(Some(relation));
            }
        }
        unreachable!("a map with a left inverse is injective")
    }

    /// Where the inverse sends each generator of the second group, or `None` if the map is no isomorphism.
    ///
    /// # Errors
    /// If those words are past the limit. They can be exponentially longer than the images.
    ///
    /// ```
    /// let phi = wh_subgroup::Homomorphism::new(2, "ab, b".parse::<fg_core::Problem>()?.words());
    /// assert_eq!(phi.inverse(&Default::default())?, Some(vec!["aB".parse()?, "b".parse()?]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn inverse(&self, limits: &Limits) -> Result<Option<Vec<Word>>, Error> {
        if !self.is_injective() || !self.is_surjective() {
            return Ok(None);
        }
        let (products, mut words, mut length) = (self.image.products(), Vec::new(), 0);
        for generator in 0..self.image.ambient_rank() {
            let word = word_of(products.of(&Letter::of_generator(generator).into(), limits)?);
            length += word.len();
            if length > limits.max_length {
                return Err(Error::TooLong(limits.max_length));
            }
            words.push(word);
        }
        Ok(Some(words))
    }
}

/// The word of the domain that the product of a member of the image spells.
fn word_of(product: Option<Vec<i64>>) -> Word {
    Word::from_tietze(product.expect("the word is in the image")).expect("the domain's rank is within the limit")
}
