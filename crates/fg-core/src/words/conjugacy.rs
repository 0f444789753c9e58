//! The conjugacy problem, and roots. Two cyclically reduced words are conjugate if one is a rotation of the other.

use super::codes::{self, Code, Codes, either};
use crate::Word;

impl Word {
    /// A word g with g⁻¹·w·g = `target`, or `None` if the two are not conjugate. Takes linear time.
    ///
    /// ```
    /// # use fg_core::Word;
    /// let (u, v): (Word, Word) = ("aab".parse()?, "aba".parse()?);
    /// assert_eq!(u.conjugator_to(&v).map(|g| u.conjugated_by(&g)), Some(v));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn conjugator_to(&self, target: &Self) -> Option<Self> {
        // Each word is p·c·p⁻¹ with c cyclically reduced.
        let [ours, theirs] = [self, target].map(|word| either!(&word.0, v => codes::overhang(v)));
        let length = self.len() - 2 * ours;
        if length != target.len() - 2 * theirs {
            return None;
        }
        let shift = match (&self.0, &target.0) {
            (Codes::Narrow(u), Codes::Narrow(v)) => {
                let (u, v) = (&u[ours..][..length], &v[theirs..][..length]);
                rotation_between(u, v)?
            }
            _ => {
                let (mut u, mut v) = (self.0.clone(), target.0.clone());
                rotation(&u.widen()[ours..][..length], &v.widen()[theirs..][..length])?
            }
        };
        if shift == 0 && ours == 0 && theirs == 0 {
            return Some(Self::default());
        }
        // Rotating the other way may be shorter.
        let (forth, back) = if 2 * shift <= length { (shift, 0) } else { (0, length - shift) };
        Some(self.subword(0..ours + forth) * target.subword(0..theirs + back).inverse())
    }

    /// Whether the two words are conjugate. Takes linear time.
    ///
    /// ```
    /// use fg_core::Word;
    ///
    /// assert!("ab".parse::<Word>()?.is_conjugate_to(&"cbaC".parse()?));
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn is_conjugate_to(&self, other: &Self) -> bool {
        self.conjugator_to(other).is_some()
    }
}

/// By how much to rotate u to the left to get v, which is as long.
#[inline]
pub(crate) fn rotation_between(u: &[u8], v: &[u8]) -> Option<usize> {
    probe_rotation(u, v).or_else(|| rotation(u, v))
}

fn is_rotation<C: Code>(u: &[C], v: &[C], shift: usize) -> bool {
    u[shift..] == v[..u.len() - shift] && u[..shift] == v[u.len() - shift..]
}

/// [`rotation_between`] in linear time, for letters of any width.
fn rotation<C: Code>(u: &[C], v: &[C]) -> Option<usize> {
    let shift = (least_rotation(u) + u.len() - least_rotation(v)).checked_rem(u.len()).unwrap_or(0);
    is_rotation(u, v, shift).then_some(shift)
}

/// [`rotation`] at the speed of a vector search, if it is at one of the first few places where v's start or middle is.
fn probe_rotation(u: &[u8], v: &[u8]) -> Option<usize> {
    // For a few letters, setting up the search takes longer than trying each rotation.
    if u.len() <= 32 {
        let turned = |shift: usize| u[shift..].iter().chain(&u[..shift]);
        return (0..u.len()).find(|&shift| turned(shift).eq(v));
    }
    for start in [0, v.len() / 2] {
        let piece = &v[start..v.len().min(start + 256)];
        for place in memchr::memmem::find_iter(u, piece).take(4) {
            let shift = if place >= start { place - start } else { place + u.len() - start };
            if is_rotation(u, v, shift) {
                return Some(shift);
            }
        }
    }
    None
}

/// Where the lexicographically least rotation starts, in linear time and constant space.
pub(super) fn least_rotation<C: Code>(codes: &[C]) -> usize {
    let n = codes.len();
    let at = |i: usize| codes[if i < n { i } else { i - n }];
    let (mut best, mut rival, mut matched) = (0, 1, 0);
    while rival < n && matched < n {
        let (x, y) = (at(best + matched), at(rival + matched));
        if x == y {
            matched += 1;
            continue;
        }
        if x > y {
            best = rival.max(best + matched + 1);
            rival = best + 1;
        } else {
            rival += matched + 1;
        }
        matched = 0;
    }
    best
}

/// The length of the shortest string of which this one is a power. Each prime factor of the length is tried in turn.
pub(super) fn root_length<C: Code>(codes: &[C]) -> usize {
    let (mut root, mut unfactored, mut prime) = (codes.len(), codes.len(), 2);
    while unfactored > 1 {
        if prime * prime > unfactored {
            prime = unfactored;
        }
        while unfactored % prime == 0 {
            unfactored /= prime;
            let shorter = root / prime;
            if codes[..root - shorter] == codes[shorter..root] {
                root = shorter;
            }
        }
        prime += 1;
    }
    root
}
