use std::cmp::Ordering;

use crate::{Letter, TooLong, Word};

/// Writes each generator as a word in `basis`, which must be one, unless some word gets more than `max_length` letters.
///
/// This is Nielsen reduction (Lyndon and Schupp, *Combinatorial Group Theory*, I.2): multiply one word by another
/// while that lowers it in an order that compares lengths and then halves. A basis ends as distinct letters.
pub(crate) fn invert_basis(basis: &[Word], max_length: usize) -> Result<Vec<Word>, TooLong> {
    let rank = basis.len();
    let mut entries: Vec<Entry> = Letter::all(rank).map(|x| Entry::of(x, basis)).collect();
    let mut is_reduced = basis.iter().all(|word| word.len() <= 1);
    while !is_reduced {
        is_reduced = true;
        for x in Letter::all(rank) {
            for y in Letter::all(rank).filter(|y| y.generator() != x.generator()) {
                if lowers(&entries[x.index()].word, &entries[y.index()].word) {
                    multiply(&mut entries, x, y, max_length)?;
                    is_reduced = false;
                }
            }
        }
    }
    let mut inverse = vec![Word::default(); rank];
    for Entry { word, product } in entries {
        if let Some(x) = word.get(0).filter(|x| !x.is_inverse()) {
            inverse[x.generator()] = product;
        }
    }
    Ok(inverse)
}

/// A word, and the same word as a product of the basis. There is one for each letter, and inverse letters have inverse
/// entries.
#[derive(Clone)]
struct Entry {
    word: Word,
    product: Word,
}

impl Entry {
    fn of(x: Letter, basis: &[Word]) -> Self {
        let word = &basis[x.generator()];
        Self { word: if x.is_inverse() { word.inverse() } else { word.clone() }, product: x.into() }
    }
}

/// Multiplies the entry of x by that of y, for as long as that lowers it.
fn multiply(entries: &mut [Entry], x: Letter, y: Letter, max_length: usize) -> Result<(), TooLong> {
    let factor = entries[y.index()].clone();
    let entry = &mut entries[x.index()];
    while lowers(&entry.word, &factor.word) {
        entry.word *= &factor.word;
        entry.product *= &factor.product;
        if entry.product.len() > max_length {
            return Err(TooLong::past(max_length));
        }
    }
    entries[x.inverse().index()] = Entry { word: entry.word.inverse(), product: entry.product.inverse() };
    Ok(())
}

/// Whether u·v is lower than u: shorter, or as long and with a lexicographically smaller inverse of its right half.
pub fn lowers(u: &Word, v: &Word) -> bool {
    let cancelled = u.letters().rev().zip(v.letters()).take_while(|(x, y)| x.inverse() == *y).count();
    match (2 * cancelled).cmp(&v.len()) {
        Ordering::Greater => true,
        Ordering::Less => false,
        // v = p·q⁻¹, and the end p⁻¹ of u becomes q⁻¹. While that is within the right half, the left half stays.
        Ordering::Equal => {
            let (p, q) = (v.letters().take(cancelled), v.letters().rev().map(Letter::inverse).take(cancelled));
            v.len() <= u.len() && q.lt(p)
        }
    }
}
