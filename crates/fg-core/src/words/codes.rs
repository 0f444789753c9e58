//! How letters lie in memory: one byte each where the vector kernels can take them, two otherwise.

use std::ops::BitXor;

use crate::{Letter, memory};

/// Letters with an index below this fit the kernels' tables.
pub(crate) const NARROW_LETTERS: usize = 128;

/// A letter's index, in one of the two widths.
pub trait Code: Copy + Ord + Into<u16> + From<u8> + BitXor<Output = Self> {
    /// The code of a letter that fits this width.
    fn of(letter: Letter) -> Self;

    /// The letter with this code.
    #[inline]
    fn letter(self) -> Letter {
        Letter(self.into())
    }

    /// The code of the inverse letter.
    #[inline]
    fn inverse(self) -> Self {
        self ^ Self::from(1)
    }
}

impl Code for u8 {
    #[inline]
    fn of(letter: Letter) -> Self {
        debug_assert!(letter.index() < NARROW_LETTERS);
        letter.0 as u8
    }
}

impl Code for u16 {
    #[inline]
    fn of(letter: Letter) -> Self {
        letter.0
    }
}

/// A string of letters. Equal strings may differ in width.
pub enum Codes {
    /// Every code is below 128.
    Narrow(Vec<u8>),
    /// Any codes.
    Wide(Vec<u16>),
}

/// Evaluates one expression for either width.
macro_rules! either {
    ($codes:expr, $v:ident => $body:expr) => {
        match $codes {
            $crate::words::codes::Codes::Narrow($v) => $body,
            $crate::words::codes::Codes::Wide($v) => $body,
        }
    };
}
pub(crate) use either;

impl Clone for Codes {
    #[inline]
    fn clone(&self) -> Self {
        match self {
            Self::Narrow(codes) => Self::Narrow(memory::joined(codes, &[])),
            Self::Wide(codes) => Self::Wide(memory::joined(codes, &[])),
        }
    }
}

impl Default for Codes {
    #[inline]
    fn default() -> Self {
        Self::Narrow(Vec::new())
    }
}

impl Codes {
    /// Stores the codes in the smallest width that holds them.
    pub(crate) fn packed(codes: Vec<u16>) -> Self {
        if usize::from(codes.iter().fold(0, |all, x| all | x)) < NARROW_LETTERS {
            Self::Narrow(memory::list_of(codes.iter().map(|&x| x as u8)))
        } else {
            Self::Wide(codes)
        }
    }

    pub(crate) fn widen(&mut self) -> &mut Vec<u16> {
        if let Self::Narrow(narrow) = self {
            *self = Self::Wide(memory::list_of(narrow.iter().map(|&x| x.into())));
        }
        match self {
            Self::Wide(wide) => wide,
            Self::Narrow(_) => unreachable!("just widened"),
        }
    }
}

/// Cancels adjacent inverse letters, in place.
pub(crate) fn reduce<C: Code>(codes: &mut Vec<C>) {
    let mut kept = 0;
    for i in 0..codes.len() {
        let x = codes[i];
        if kept > 0 && codes[kept - 1] == x.inverse() {
            kept -= 1;
        } else {
            codes[kept] = x;
            kept += 1;
        }
    }
    codes.truncate(kept);
}

pub(crate) fn invert<C: Code>(codes: &mut [C]) {
    codes.reverse();
    codes.iter_mut().for_each(|x| *x = x.inverse());
}

/// Multiplies one reduced string by another.
pub(crate) fn multiply<C: Code + From<D>, D: Code>(left: &mut Vec<C>, right: &[D]) {
    let cancelled = cancellation(left, right);
    left.truncate(left.len() - cancelled);
    memory::reserve(left, right.len() - cancelled);
    left.extend(right[cancelled..].iter().map(|&y| C::from(y)));
}

/// How many letters at the end of `left` are the inverses of those at the start of `right`.
#[inline]
pub(crate) fn cancellation<C: Code, D: Code>(left: &[C], right: &[D]) -> usize {
    let cancel = |x: &C, y: &D| x.letter() == y.letter().inverse();
    match (left.last(), right.first()) {
        (Some(x), Some(y)) if cancel(x, y) => {}
        _ => return 0,
    }
    // A whole block is compared without a branch, which lets the compiler use vectors.
    const BLOCK: usize = 32;
    let mut count = 0;
    for (u, v) in left.as_rchunks::<BLOCK>().1.iter().rev().zip(right.as_chunks::<BLOCK>().0) {
        let all_cancel = u.iter().rev().zip(v).fold(true, |all, (x, y)| all & cancel(x, y));
        if !all_cancel {
            break;
        }
        count += BLOCK;
    }
    while count < left.len().min(right.len()) && cancel(&left[left.len() - 1 - count], &right[count]) {
        count += 1;
    }
    count
}

/// How many letters at each end of a reduced string cancel when it is read cyclically.
#[inline]
pub(crate) fn overhang<C: Code>(codes: &[C]) -> usize {
    cancellation(codes, codes)
}
