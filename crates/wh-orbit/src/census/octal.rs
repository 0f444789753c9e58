//! A short cyclic word in up to four generators as one number, whose octal digits are the indices of its letters.
//!
//! The first letter is the highest digit, so words of one length compare as their numbers do. `aabB` would be 0o0023.

/// The digits of one machine word.
pub(super) const LONGEST: usize = 21;

/// What all the forms of one orbit have in common: the length, and that exactly `RANK` generators occur.
#[derive(Clone, Copy)]
pub(super) struct Octal<const RANK: usize> {
    length: usize,
    /// The number with every digit 1. A *mask* is a number with some of those digits.
    ones: u64,
}

impl<const RANK: usize> Octal<RANK> {
    /// The length is from 2 to [`LONGEST`].
    #[inline]
    pub fn of_length(length: usize) -> Self {
        Self { length, ones: 0o111_111_111_111_111_111_111 >> (3 * (LONGEST - length)) }
    }

    #[inline]
    pub fn number(letters: impl Iterator<Item = u8>) -> u64 {
        letters.fold(0, |number, x| 8 * number + u64::from(x))
    }

    /// Writes the letters to the start of `room`, and returns that part.
    #[inline]
    pub fn letters(self, mut word: u64, room: &mut [u8; LONGEST]) -> &[u8] {
        for x in room[..self.length].iter_mut().rev() {
            *x = (word % 8) as u8;
            word /= 8;
        }
        &room[..self.length]
    }

    /// The image under a level move, whose set is the letters with a bit in `set`.
    ///
    /// Every a^±1 goes. A gap `x y` gets an a if the set has x and not y⁻¹, and an a⁻¹ if it is the other way round.
    #[inline]
    pub fn image(letters: &[u8], a: u8, set: u8) -> u64 {
        let is_member = |x: u8| set >> (x % 8) & 1;
        let mut image = 0u64;
        let mut left = is_member(letters[letters.len() - 1]);
        for &y in letters {
            let right = is_member(y ^ 1);
            // Products take the place of branches, which could not be predicted.
            let (is_added, is_kept) = (left ^ right, u8::from(y / 2 != a / 2));
            let digits = (is_added * (a ^ right)) << (3 * is_kept) | (is_kept * y);
            image = image << (3 * (is_added + is_kept)) | u64::from(digits);
            left = is_member(y);
        }
        image
    }

    /// The least number that rotating the word and relabelling the generators can give.
    #[inline]
    pub fn normal_form(self, word: u64) -> u64 {
        let mut starts = self.starts_of_longest_runs(word);
        let mut least = u64::MAX;
        while starts != 0 {
            let digits_before = self.length - 1 - starts.trailing_zeros() as usize / 3;
            least = least.min(self.relabelled(self.rotated(word, digits_before)));
            starts &= starts - 1;
        }
        least
    }

    /// The word with its first `count` letters moved to the end.
    #[inline]
    fn rotated(self, word: u64, count: usize) -> u64 {
        (word << (3 * count) | word >> (3 * (self.length - count))) & (7 * self.ones)
    }

    /// The mask of the places where the longest runs of one letter start. The least rotation starts at one of them.
    ///
    /// For `aaabbc` the letters that equal the next have the mask 0o110100, and the runs of three start at 0o100000.
    #[inline]
    fn starts_of_longest_runs(self, word: u64) -> u64 {
        let changes = word ^ self.rotated(word, 1);
        let same_as_next = !(changes | changes >> 1 | changes >> 2) & self.ones;
        let (mut starts, mut longer) = (self.ones, same_as_next);
        // A word in two generators or more has a change, so the runs end.
        while longer != 0 {
            starts = longer;
            longer = same_as_next & self.rotated(longer, 1);
        }
        starts
    }

    /// The word with its generators named a, b, … in order of first appearance.
    ///
    /// The two high bits of a digit are its generator, and the low bit says whether it is inverted. For `BaB`, or
    /// 0o303, b has the mask 0o101 and a has 0o010. So b comes first, and inverted, and the word becomes 0o020.
    #[inline]
    fn relabelled(self, word: u64) -> u64 {
        let [inverted, low, high] = [word, word >> 1, word >> 2].map(|bits| bits & self.ones);
        let places = [self.ones & !(high | low), low & !high, high & !low, high & low];
        let mut relabelled = inverted;
        for mask in &places[..RANK] {
            // Of two masks, the greater has the earlier place.
            let name = places[..RANK].iter().filter(|&other| other > mask).count() as u64;
            let comes_inverted = mask & inverted > mask & !inverted;
            relabelled ^= mask * (2 * name + u64::from(comes_inverted));
        }
        relabelled
    }
}
