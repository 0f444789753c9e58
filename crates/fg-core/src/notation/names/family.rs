//! Sets of names that fit one integer, so that the usual alphabets take no memory and no search.

use super::letter_set::{LetterSet, ascii_letter};

/// What the names of a [`Family`] have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stem {
    /// Each name is one of `a` to `z`, and its index is its place among those, from 0.
    Bare,
    /// Each name is a Tietze number.
    Number,
    /// This small letter stands before the index, as in `f1`.
    Indexed(u8),
    /// This letter and a dot stand before the index, as in `F.1` and `$.1`.
    Dotted(u8),
}

/// Names that differ only in an index below 64, in rising order: `a, b, d`, or `f1, f2, f5`, or `1, 3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Family {
    pub stem: Stem,
    /// Bit i says whether the name with index i is a member.
    pub members: u64,
}

impl Stem {
    /// The stem and the index of a name that can be in a family.
    pub fn split(name: &[u8]) -> Option<(Self, u8)> {
        let (stem, digits) = match *name {
            [letter @ b'a'..=b'z'] => return Some((Self::Bare, letter - b'a')),
            [letter @ (b'a'..=b'z' | b'A'..=b'Z' | b'$'), b'.', ref digits @ ..] => (Self::Dotted(letter), digits),
            [letter @ b'a'..=b'z', ref digits @ ..] => (Self::Indexed(letter), digits),
            ref digits => (Self::Number, digits),
        };
        let index = match *digits {
            [ones @ b'0'..=b'9'] => ones - b'0',
            [tens @ b'1'..=b'9', ones @ b'0'..=b'9'] => 10 * (tens - b'0') + (ones - b'0'),
            _ => return None,
        };
        (usize::from(index) < Family::INDICES).then_some((stem, index))
    }

    /// The index that the first generator mostly has: 0 for `a`, and 1 for `f1` and for numbers.
    #[inline]
    pub fn usual_first_index(self) -> u8 {
        u8::from(self != Self::Bare)
    }

    /// The name with this index.
    pub fn name(self, index: u8) -> String {
        let mut bytes = Vec::with_capacity(4);
        self.write_name(index, false, &mut bytes);
        bytes.into_iter().map(char::from).collect()
    }

    /// Appends the name with this index. A name that is like a letter may be asked for as a capital.
    #[inline(always)]
    pub fn write_name(self, index: u8, is_capital: bool, out: &mut Vec<u8>) {
        match self {
            Self::Bare => return out.push(ascii_letter(index, is_capital)),
            Self::Number => {}
            Self::Indexed(letter) => out.push(ascii_letter(letter - b'a', is_capital)),
            Self::Dotted(letter) => out.extend_from_slice(&[letter, b'.']),
        }
        if index >= 10 {
            out.push(b'0' + index / 10);
        }
        out.push(b'0' + index % 10);
    }
}

impl Family {
    /// Every index is below this.
    pub const INDICES: usize = 64;

    #[inline]
    pub fn of_letters(letters: LetterSet) -> Self {
        Self { stem: Stem::Bare, members: letters.0.into() }
    }

    /// The `count` names whose indices start at `first`, if those indices fit.
    #[inline]
    pub fn of_range(stem: Stem, first: usize, count: usize) -> Option<Self> {
        let end = if stem == Stem::Bare { 26 } else { Self::INDICES };
        (first + count <= end).then(|| Self { stem, members: (((1u128 << count) - 1) << first) as u64 })
    }

    /// The family of these names, if they have one stem and rising indices.
    pub fn of_names<'a>(names: impl Iterator<Item = &'a [u8]>) -> Option<Self> {
        let mut family = Self::of_letters(LetterSet::default());
        for name in names {
            let (stem, index) = Stem::split(name)?;
            let follows = stem == family.stem && family.members >> index == 0;
            if family.members != 0 && !follows {
                return None;
            }
            family = Self { stem, members: family.members | 1 << index };
        }
        Some(family)
    }

    /// The names, if they are bare letters. Otherwise the set is empty.
    #[inline]
    pub fn letters(self) -> LetterSet {
        LetterSet(if self.stem == Stem::Bare { self.members as u32 } else { 0 })
    }

    #[inline]
    pub fn len(self) -> usize {
        self.members.count_ones() as usize
    }

    #[inline]
    pub fn is_within(self, other: Self) -> bool {
        self.members == 0 || self.stem == other.stem && self.members & !other.members == 0
    }

    /// How many members come before the name with this index, if that is a member.
    #[inline]
    pub fn number_of(self, index: u64) -> Option<usize> {
        let is_member = index < Self::INDICES as u64 && self.members >> index & 1 == 1;
        is_member.then(|| (self.members & ((1 << index) - 1)).count_ones() as usize)
    }

    /// The members' indices, in order.
    #[inline]
    pub fn indices(self) -> impl Iterator<Item = u8> {
        let mut rest = self.members;
        std::iter::from_fn(move || {
            let index = (rest != 0).then(|| rest.trailing_zeros() as u8);
            rest &= rest.wrapping_sub(1);
            index
        })
    }
}
