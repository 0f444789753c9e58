//! Homomorphisms between two free groups.
//!
//! The image is a free group again, and a free group of finite rank is Hopfian. So the map is injective exactly when
//! the image has the rank of the domain, which its Stallings graph tells.

use fg_core::{CyclicWord, Letter, Word};
use rustc_hash::FxHashMap;

use crate::{Error, Limits, Products, Subgroup};

/// A word of the kernel with more letters than this is worth replacing by a commutator.
const SHORT_KERNEL_WORD: usize = 100;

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
    pub fn missed_generator(&self) -> Option<Letter> {
        (0..self.image.ambient_rank()).map(Letter::of_generator).find(|&x| !self.image.contains(&Word::from(x)))
    }

    /// A word of the domain, other than 1, that goes to 1. It is `None` if the map is injective.
    ///
    /// Writing members of the image as products of the images is a homomorphism s back to the domain, and s(w) goes to
    /// w. Unless the map φ is injective, s∘φ moves some generator x, and then s(φ(x))·x⁻¹ is such a word. If that is
    /// long and two images commute, the commutator of their generators is given instead.
    ///
    /// # Errors
    /// If the word is past the limit. It can be exponentially longer than the images.
    pub fn kernel_word(&self, limits: &Limits) -> Result<Option<Word>, Error> {
        if self.is_injective() {
            return Ok(None);
        }
        let products = self.image.products().multiplicative();
        let modest = limits.clone().max_length(limits.max_length.min(SHORT_KERNEL_WORD));
        match self.moved_generator(&products, &modest) {
            Err(Error::TooLong(_)) => self.commutator().map_or_else(|| self.moved_generator(&products, limits), Ok),
            outcome => outcome,
        }
        .map(Some)
    }

    /// The commutator of two generators whose images commute. Those are the words with a common root, or with inverse roots.
    fn commutator(&self) -> Option<Word> {
        let mut with_root = FxHashMap::default();
        for (generator, image) in self.image.generators().iter().enumerate() {
            let core = CyclicWord::from(image.clone());
            let stem = image.subword(0..(image.len() - core.len()) / 2);
            let (x, root) = (Word::from(Letter::of_generator(generator)), Word::from(core.root()));
            if let Some(earlier) = with_root.insert((stem, root.inverse().min(root)), x.clone()) {
                return Some(earlier.inverse().commutator(&x.inverse()));
            }
        }
        None
    }

    /// The word s(φ(x))·x⁻¹ for the first generator x that gives one other than 1.
    fn moved_generator(&self, products: &Products, limits: &Limits) -> Result<Word, Error> {
        for (generator, image) in self.image.generators().iter().enumerate() {
            let back = word_of(products.of(image, limits)?);
            let relation = back * &Word::from(Letter::of_generator(generator).inverse());
            if !relation.is_empty() {
                return Ok(relation);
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
