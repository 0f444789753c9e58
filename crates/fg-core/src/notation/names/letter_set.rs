/// A set of the letters `a` to `z`, without regard to case. Bit i stands for the i-th.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LetterSet(pub u32);

/// The letter at this place of the alphabet, as a capital if it is an inverse.
#[inline(always)]
pub fn ascii_letter(place: u8, is_inverse: bool) -> u8 {
    (b'a' + place) ^ (u8::from(is_inverse) << 5)
}

impl LetterSet {
    /// The letters that occur in the text.
    pub const fn of(text: &str) -> Self {
        let (mut bits, mut at) = (0, 0);
        while at < text.len() {
            let byte = text.as_bytes()[at];
            if byte.is_ascii_alphabetic() {
                bits |= 1 << (byte.to_ascii_lowercase() - b'a');
            }
            at += 1;
        }
        Self(bits)
    }

    /// The first `count` letters, of at most 26.
    #[inline]
    pub fn first(count: usize) -> Self {
        Self((1 << count) - 1)
    }

    #[inline]
    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Whether these are the first so many letters.
    #[inline]
    pub fn is_initial(self) -> bool {
        self.0 & (self.0 + 1) == 0
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline]
    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    #[inline]
    pub fn is_within(self, other: Self) -> bool {
        self.without(other).is_empty()
    }

    /// Into how many stretches of consecutive letters the set falls: 2 for a, b, x, y, z.
    pub fn stretches(self) -> usize {
        self.without(Self(self.0 << 1)).len()
    }

    /// The members' places in the alphabet, in order.
    #[inline]
    pub fn places(self) -> impl Iterator<Item = u8> {
        let mut rest = self.0;
        std::iter::from_fn(move || {
            let place = (rest != 0).then(|| rest.trailing_zeros() as u8);
            rest &= rest.wrapping_sub(1);
            place
        })
    }
}
