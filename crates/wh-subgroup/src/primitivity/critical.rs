use fg_core::Word;

/// A subgroup of rank π(w) in which the word lies and is not primitive.
///
/// ```
/// # use wh_subgroup::Limits;
/// let found = wh_subgroup::PrimitivityRank::of(&"abab".parse()?, &Limits::new())?;
/// let critical = &found.critical_subgroups()[0];
/// assert_eq!((critical.basis[0].to_string(), critical.rewritten.to_string()), ("ab".into(), "aa".into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CriticalSubgroup {
    /// A basis of the subgroup.
    pub basis: Vec<Word>,
    /// The word in that basis: putting the basis for a, b, … gives the word exactly.
    pub rewritten: Word,
}

/// How many critical subgroups a search is to find.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    One,
    All,
}
