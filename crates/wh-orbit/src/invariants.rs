//! What tells two orbits apart without a search.

use fg_core::{CyclicTuple, CyclicWord, Word};

use crate::factors::{factor_ranks, factors};
use crate::{Error, Orbits};

/// Why no automorphism takes one tuple, or subgroup, to another. Each pair is (the first's, the second's).
///
/// ```
/// # use fg_core::Word;
/// # use wh_orbit::{Equivalence, Orbits};
/// let (u, v): (Word, Word) = ("aabb".parse()?, "abAB".parse()?);
/// assert!(matches!(Orbits::new().equivalent(&[u], &[v])?, Equivalence::No(wh_orbit::Difference::ExponentSums)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Difference {
    /// The numbers of words.
    #[error("the numbers of words differ: {0} and {1}")]
    Words(usize, usize),
    /// The minimal total lengths.
    #[error("the minimal lengths differ: {0} and {1}")]
    MinimalLength(usize, usize),
    /// Each word's exponent over its root.
    #[error(
        "the words are different powers: {0:?} and {1:?} say how many times each word repeats its root, as bbb does 3 times"
    )]
    Powers(Vec<usize>, Vec<usize>),
    /// Each word's length when it is minimized on its own.
    #[error("minimized one by one, the words have different lengths: {0:?} and {1:?}")]
    OwnLengths(Vec<usize>, Vec<usize>),
    /// The ranks of the free factors, or the way that the words are shared among them.
    #[error("the words lie differently in free factors, of ranks {0:?} and {1:?}")]
    Factors(Vec<usize>, Vec<usize>),
    /// No automorphism of the abelianization takes one matrix of exponent sums to the other.
    #[error("the exponent sums differ by more than a change of basis")]
    ExponentSums,
    /// The search found all these minimal forms of one tuple's factor, and the other has none of them.
    #[error("a search of all the minimal forms of one ({0}, up to relabelling) did not meet the other")]
    Exhausted(usize),
    /// Two words of one tuple have the same root, up to conjugating and inverting, and their partners do not.
    #[error("the words do not repeat each other in the same way")]
    Repeats,
    /// The tuples differ in this way once each is replaced by its different roots, or glued along the generators that
    /// occur just twice.
    #[error("without their powers, repeats and boundary words, {0}")]
    Reduced(Box<Difference>),
    /// The ranks of two subgroups.
    #[error("the ranks differ: {0} and {1}")]
    Ranks(usize, usize),
    /// The least sizes in the orbits of two subgroups.
    #[error("the minimal sizes differ: {0} and {1}")]
    MinimalSize(usize, usize),
}

impl Orbits {
    /// The first invariant on which two minimal tuples, of as many words, differ.
    pub(crate) fn difference(&self, u: &CyclicTuple, v: &CyclicTuple) -> Result<Option<Difference>, Error> {
        if u.length() != v.length() {
            return Ok(Some(Difference::MinimalLength(u.length(), v.length())));
        }
        let [ours, theirs] = [u, v].map(|tuple| tuple.words().iter().map(CyclicWord::exponent).collect::<Vec<_>>());
        if ours != theirs {
            return Ok(Some(Difference::Powers(ours, theirs)));
        }
        if u.words().len() > 1 {
            let (ours, theirs) = (self.own_lengths(u)?, self.own_lengths(v)?);
            if ours != theirs {
                return Ok(Some(Difference::OwnLengths(ours, theirs)));
            }
        }
        Ok(difference_in_factors_or_sums(u.words(), v.words()))
    }

    /// The first invariant on which two minimal sets of relators, of as many words, differ.
    pub(crate) fn difference_of_sets(&self, u: &CyclicTuple, v: &CyclicTuple) -> Result<Option<Difference>, Error> {
        if u.length() != v.length() {
            return Ok(Some(Difference::MinimalLength(u.length(), v.length())));
        }
        let sorted = |mut numbers: Vec<usize>| {
            numbers.sort_unstable();
            numbers
        };
        let [ours, theirs] = [u, v].map(|tuple| sorted(tuple.words().iter().map(CyclicWord::exponent).collect()));
        if ours != theirs {
            return Ok(Some(Difference::Powers(ours, theirs)));
        }
        if u.words().len() == 1 {
            return Ok(None);
        }
        let (ours, theirs) = (sorted(self.own_lengths(u)?), sorted(self.own_lengths(v)?));
        Ok((ours != theirs).then_some(Difference::OwnLengths(ours, theirs)))
    }

    fn own_lengths(&self, tuple: &CyclicTuple) -> Result<Vec<usize>, Error> {
        tuple.words().iter().map(|word| Ok(self.minimize(word.clone().into())?.length())).collect()
    }
}

/// The first invariant on which two minimal exact tuples, of as many words, differ.
pub(crate) fn difference_of_exact(u: &[Word], v: &[Word]) -> Option<Difference> {
    let [ours, theirs] = [u, v].map(|words| words.iter().map(Word::len).sum());
    if ours != theirs {
        return Some(Difference::MinimalLength(ours, theirs));
    }
    let exponent = |word: &Word| CyclicWord::from(word.clone()).exponent();
    let [ours, theirs] = [u, v].map(|words| words.iter().map(exponent).collect::<Vec<_>>());
    if ours != theirs {
        return Some(Difference::Powers(ours, theirs));
    }
    difference_in_factors_or_sums(u, v)
}

fn difference_in_factors_or_sums<W: AsRef<Word>>(u: &[W], v: &[W]) -> Option<Difference> {
    let shape = |words: &[W]| -> Vec<_> {
        factors(words).into_iter().map(|factor| (factor.places, factor.generators.len())).collect()
    };
    if shape(u) != shape(v) {
        return Some(Difference::Factors(factor_ranks(u), factor_ranks(v)));
    }
    (hermite_form(exponent_sums(u)?)? != hermite_form(exponent_sums(v)?)?).then_some(Difference::ExponentSums)
}

/// Whether the matrices of exponent sums are known to differ even if the words may be reordered and inverted.
pub(crate) fn differ_in_smith_form(u: &[CyclicWord], v: &[CyclicWord]) -> bool {
    let [ours, theirs] = [u, v].map(|words| smith_form(exponent_sums(words)?));
    ours.zip(theirs).is_some_and(|(ours, theirs)| ours != theirs)
}

/// The matrix with this many cells is the largest that is worth reducing.
const MAX_CELLS: usize = 1 << 16;

/// A matrix, row by row.
type Matrix = Vec<Vec<i128>>;

/// The matrix of exponent sums, with a row for each generator and a column for each word, unless it is too large.
pub(crate) fn exponent_sums(words: &[impl AsRef<Word>]) -> Option<Matrix> {
    let rank = words.iter().map(|word| word.as_ref().rank()).max().unwrap_or(0);
    if rank.saturating_mul(words.len()) > MAX_CELLS {
        return None;
    }
    let column = |word: &Word| word.exponent_sums(rank).into_iter().map(i128::from).collect();
    Some(transposed(&Vec::from_iter(words.iter().map(|word| column(word.as_ref())))))
}

fn transposed(rows: &Matrix) -> Matrix {
    (0..rows.first().map_or(0, Vec::len)).map(|column| rows.iter().map(|row| row[column]).collect()).collect()
}

/// The entries of the Smith form that are not zero, each dividing the next. `None` if an entry gets too large.
pub(crate) fn smith_form(mut rows: Matrix) -> Option<Vec<i128>> {
    loop {
        rows = hermite_form(transposed(&hermite_form(rows)?))?;
        if rows.iter().flatten().filter(|&&entry| entry != 0).count() > rows.len() {
            continue;
        }
        // The matrix is diagonal. Where one entry does not divide the next, adding their columns brings in their divisor.
        let diagonal: Vec<i128> = (0..rows.len()).map(|place| rows[place][place]).collect();
        let Some(place) = diagonal.windows(2).position(|pair| pair[1] % pair[0] != 0) else { return Some(diagonal) };
        rows[place + 1][place] = diagonal[place + 1];
    }
}

/// The Hermite form, without its rows of zeros. `None` if an entry gets too large.
///
/// Automorphisms act by row operations, so for words that keep their order this says more than the Smith form does.
fn hermite_form(mut rows: Matrix) -> Option<Matrix> {
    let mut done = 0;
    for column in 0..rows.first().map_or(0, Vec::len) {
        // Euclid's algorithm on the column, which also reduces the rows above.
        while let Some(least) = least_entry(&rows, done, column) {
            rows.swap(done, least);
            let sign = rows[done][column].signum();
            let pivot: Vec<i128> = rows[done].iter().map(|x| x.checked_mul(sign)).collect::<Option<_>>()?;
            for row in &mut rows {
                let times = row[column].div_euclid(pivot[column]);
                for (entry, step) in row.iter_mut().zip(&pivot) {
                    *entry = entry.checked_sub(step.checked_mul(times)?)?;
                }
            }
            rows[done] = pivot;
            if rows[done + 1..].iter().all(|row| row[column] == 0) {
                done += 1;
            }
        }
    }
    rows.truncate(done);
    Some(rows)
}

/// The row, from `first` on, whose entry in this column is least in size and not zero.
fn least_entry(rows: &[Vec<i128>], first: usize, column: usize) -> Option<usize> {
    (first..rows.len()).filter(|&row| rows[row][column] != 0).min_by_key(|&row| rows[row][column].unsigned_abs())
}
