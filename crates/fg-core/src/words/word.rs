use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::ops::Range;

use crate::moves::{Shape, rewrite};
use crate::words::codes::{self, Code, Codes, NARROW_LETTERS, either};
use crate::{InvalidLetter, Letter, WhiteheadMove, memory};

/// An element of a free group, always freely reduced. The default is the identity.
///
/// Words are ordered by length, and then letter by letter.
///
/// **Parsing a `Word` keeps no names**, and numbers each text's generators on its own. So `c`, `x3` and `[3]` are all
/// the third generator, and `x0` and `x1` are both the first. To read several words of one group, use
/// [`Alphabet::parse_word`](crate::Alphabet::parse_word), or read them together as a [`Problem`](crate::Problem).
///
/// ```
/// use fg_core::Word;
///
/// let (u, v): (Word, Word) = ("ab".parse()?, "[-2, 3]".parse()?);
/// assert_eq!((&u * &v).to_string(), "ac");
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Default)]
pub struct Word(pub(crate) Codes);

impl Word {
    /// The product of the letters with these Tietze numbers: 1 for a, −1 for a⁻¹, 2 for b, and so on.
    ///
    /// # Errors
    /// If a number is 0, or beyond [`MAX_RANK`](crate::MAX_RANK).
    ///
    /// ```
    /// assert_eq!(fg_core::Word::from_tietze([1, 2, -2, -3])?.to_string(), "aC");
    /// # Ok::<(), fg_core::InvalidLetter>(())
    /// ```
    pub fn from_tietze(numbers: impl IntoIterator<Item = i64>) -> Result<Self, InvalidLetter> {
        numbers.into_iter().map(Letter::from_tietze).collect()
    }

    /// The Tietze numbers of the letters.
    ///
    /// ```
    /// assert_eq!("aC".parse::<fg_core::Word>()?.to_tietze(), [1, -3]);
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn to_tietze(&self) -> Vec<i64> {
        memory::list_of(self.letters().map(Letter::tietze))
    }

    /// The number of letters.
    #[inline]
    pub fn len(&self) -> usize {
        either!(&self.0, v => v.len())
    }

    /// Whether this is the identity.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The letter at this position, counted from 0.
    #[inline]
    pub fn get(&self, position: usize) -> Option<Letter> {
        either!(&self.0, v => v.get(position).map(|x| x.letter()))
    }

    /// The letters, from left to right.
    #[inline]
    pub fn letters(&self) -> impl DoubleEndedIterator<Item = Letter> + ExactSizeIterator + Clone + '_ {
        (0..self.len()).map(|i| either!(&self.0, v => v[i].letter()))
    }

    /// The rank of the smallest group ⟨a, b, …⟩ that holds the word: 3 for `ac`.
    pub fn rank(&self) -> usize {
        either!(&self.0, v => v.iter().copied().max().map_or(0, |x| x.letter().generator() + 1))
    }

    /// The letters at these positions.
    ///
    /// # Panics
    /// If the range reaches past the word.
    ///
    /// ```
    /// # use fg_core::Word;
    /// assert_eq!("abcd".parse::<Word>()?.subword(1..3).to_string(), "bc");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn subword(&self, positions: Range<usize>) -> Self {
        Self(match &self.0 {
            Codes::Narrow(v) => Codes::Narrow(memory::joined(&v[positions], &[])),
            Codes::Wide(v) => Codes::packed(memory::joined(&v[positions], &[])),
        })
    }

    /// The word with one more letter, whose generator it does not have.
    pub(crate) fn followed_by(&self, mark: Letter) -> Self {
        match &self.0 {
            Codes::Narrow(v) if mark.index() < codes::NARROW_LETTERS => {
                Self(Codes::Narrow(memory::joined(v, &[mark.index() as u8])))
            }
            _ => self * &Self::from(mark),
        }
    }

    /// The rest of the circle of this word's letters, from after the one `mark` that it has.
    pub(crate) fn opened_at(&self, mark: Letter) -> Self {
        let place = self.letters().position(|x| x == mark).expect("the word has the mark");
        // The mark's two neighbours become the ends, so nothing cancels.
        let mut opened = self.clone();
        either!(&mut opened.0, v => {
            v.rotate_left(place + 1);
            v.pop();
        });
        if let Codes::Wide(codes) = &mut opened.0 {
            opened.0 = Codes::packed(std::mem::take(codes));
        }
        opened
    }

    /// The word's image when each generator g goes to `letters[g]`.
    ///
    /// # Panics
    /// If `letters` is too short.
    ///
    /// ```
    /// # use fg_core::{Letter, Word};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// assert_eq!("aab".parse::<Word>()?.relabelled(&[b, a.inverse()]).to_string(), "bbA");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn relabelled(&self, letters: &[Letter]) -> Self {
        if letters.iter().enumerate().all(|(generator, x)| x.index() == 2 * generator) && self.rank() <= letters.len() {
            return self.clone();
        }
        let mut codes: Vec<u16> =
            either!(&self.0, v => memory::list_of(v.iter().map(|x| x.letter().relabelled(letters).0)));
        codes::reduce(&mut codes);
        Self(Codes::packed(codes))
    }

    /// Replaces the word by its image under the move.
    ///
    /// ```
    /// # use fg_core::{Letter, WhiteheadMove, Word};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// let mut word: Word = "aaB".parse()?;
    /// word.apply(&m);
    /// assert_eq!(word.to_string(), "aba");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn apply(&mut self, whitehead_move: &WhiteheadMove) {
        rewrite::apply(&mut self.0, whitehead_move, Shape::Linear);
    }
}

impl From<Letter> for Word {
    fn from(letter: Letter) -> Self {
        Self::from_iter([letter])
    }
}

/// Multiplies the letters, which need not be reduced.
impl FromIterator<Letter> for Word {
    fn from_iter<I: IntoIterator<Item = Letter>>(letters: I) -> Self {
        fn append<C: Code>(codes: &mut Vec<C>, x: Letter) {
            if codes.pop_if(|last| last.letter() == x.inverse()).is_none() {
                memory::reserve(codes, 1);
                codes.push(C::of(x));
            }
        }
        let letters = letters.into_iter();
        let mut codes = Codes::Narrow(memory::list_with_room(letters.size_hint().0));
        for x in letters {
            match &mut codes {
                Codes::Narrow(narrow) if x.index() < NARROW_LETTERS => append(narrow, x),
                codes => append(codes.widen(), x),
            }
        }
        Self(codes)
    }
}

impl Ord for Word {
    fn cmp(&self, other: &Self) -> Ordering {
        self.len().cmp(&other.len()).then_with(|| match (&self.0, &other.0) {
            (Codes::Narrow(u), Codes::Narrow(v)) => u.cmp(v),
            _ => self.letters().cmp(other.letters()),
        })
    }
}

impl PartialOrd for Word {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Word {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Word {}

impl Hash for Word {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.len().hash(state);
        self.letters().for_each(|x| x.hash(state));
    }
}

impl AsRef<Word> for Word {
    fn as_ref(&self) -> &Word {
        self
    }
}

pub(crate) fn total_length(words: &[impl AsRef<Word>]) -> usize {
    words.iter().map(|word| word.as_ref().len()).sum()
}
