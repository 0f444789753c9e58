//! Puts the parts of a question into one group. Every question of several parts goes through [`Problem::join`].
//!
//! This file joins two alphabets of names. `numbers` joins names with Tietze numbers, and `doubts` has the warnings.

mod doubts;
pub(super) mod numbers;

use super::Problem;
use super::names::{Alphabet, Name};
use super::problem::{FirstIndex, Naming};
use super::report::{ParseError, Parsed, fault, too_many_generators};
use crate::{Letter, MAX_RANK};
use numbers::Meeting;

/// Two problems in one group, and the way in which each has come there.
///
/// ```
/// use fg_core::{Letter, Problem};
///
/// let joined = "y^2".parse::<Problem>()?.join("x*z".parse()?)?;
/// assert_eq!(joined.renamings[0], [Letter::of_generator(1)]);
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Joined {
    /// The two problems, as [`Problem::align`] gives them.
    pub problems: [Problem; 2],
    /// For each of them, the letter that each of its own generators has become.
    pub renamings: [Vec<Letter>; 2],
}

fn first_letters(rank: usize) -> Vec<Letter> {
    (0..rank).map(Letter::of_generator).collect()
}

impl Problem {
    /// The two problems in one group, so that they can be compared. Both then have the notation of the first, which
    /// takes from the second what its own text did not show.
    ///
    /// Equal names are the same generator. A Tietze number is a place among the names: in their order if they were
    /// declared, and otherwise so that `a`, `x1` and `x` are number 1. If the reader declared a rank, the group has that
    /// rank. The second problem gets a warning where another group may have been meant, as when the two share no
    /// generator.
    ///
    /// # Errors
    /// If the names do not fit the declared rank, or there are more than [`MAX_RANK`] in all.
    ///
    /// ```
    /// use fg_core::Problem;
    ///
    /// let (u, v) = "y^2".parse::<Problem>()?.align("x*z".parse()?)?;
    /// assert_eq!((u.rank(), u.words()[0].to_string(), v.words()[0].to_string()), (3, "bb".into(), "ac".into()));
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn align(self, other: Self) -> Result<(Self, Self), ParseError> {
        Ok(self.join(other)?.problems.into())
    }

    /// What [`align`](Self::align) gives, and the renamings that lead there.
    ///
    /// # Errors
    /// As [`align`](Self::align).
    pub fn join(mut self, mut other: Self) -> Result<Joined, ParseError> {
        let (notation, renamings) = self.meet(&mut other).map_err(|remark| ParseError::new(*remark, ""))?;
        let problems = [self.renamed(&renamings[0], notation.clone()), other.renamed(&renamings[1], notation)];
        Ok(Joined { problems, renamings })
    }

    /// Finds the common group. The other problem gets the warnings.
    fn meet(&mut self, other: &mut Self) -> Parsed<Meeting> {
        let have_naming = |naming| self.declared.naming == naming && other.declared.naming == naming;
        let (are_given, are_numbered) = (have_naming(Naming::Given), have_naming(Naming::Numbered));
        if self.is_presentation() && other.is_presentation() && self.rank() != other.rank() {
            other.warn(doubts::different_ranks(self.rank(), other.rank()));
        }
        self.notation.learn_from(&other.notation);
        if self.notation.alphabet == other.notation.alphabet || are_numbered {
            let notation = if other.rank() > self.rank() { other.notation.clone() } else { self.notation.clone() };
            return Ok((notation, [first_letters(self.rank()), first_letters(other.rank())]));
        }
        if self.notation.is_tietze() != other.notation.is_tietze() {
            return numbers::meet(self, other);
        }
        let (ours, theirs) = (&self.notation.alphabet, &other.notation.alphabet);
        let has_one_rank =
            self.declared.has_rank_of_reader && other.declared.has_rank_of_reader && ours.rank() == theirs.rank();
        if !has_one_rank || are_given && !are_disjoint(ours, theirs) {
            in_the_union(self, other)
        } else {
            within_the_rank(self, other)
        }
    }

    /// A letter of `alphabet` for each generator, if it has all those that occur. The others get the letters left over.
    fn letters_in(&self, alphabet: &Alphabet) -> Option<Vec<Letter>> {
        let mut letters = vec![None; self.rank()];
        for x in self.words.iter().flat_map(|word| word.letters()) {
            if letters[x.generator()].is_none() {
                letters[x.generator()] = Some(alphabet.letter(&self.notation.alphabet.name(x.generator()))?);
            }
        }
        let taken: Vec<Letter> = letters.iter().flatten().copied().collect();
        let mut left_over = Letter::completing(&taken, alphabet.rank()).into_iter().skip(taken.len());
        letters.into_iter().map(|letter| letter.or_else(|| left_over.next())).collect()
    }
}

fn are_disjoint(ours: &Alphabet, theirs: &Alphabet) -> bool {
    theirs.names().all(|name| ours.letter(&name).is_none())
}

/// Each problem has filled up the rank with names of its own: `x0, x1` and `x1, x2`, or `a, b` and `f1, f2`.
fn within_the_rank(first: &Problem, second: &mut Problem) -> Parsed<Meeting> {
    let (ours, theirs) = (first.notation.alphabet.clone(), second.notation.alphabet.clone());
    let in_order = first_letters(ours.rank());
    if let Some(letters) = second.letters_in(&ours) {
        return Ok((first.notation.clone(), [in_order, letters]));
    }
    if let Some(letters) = first.letters_in(&theirs) {
        return Ok((first.notation.with_alphabet(theirs), [letters, in_order]));
    }
    if !are_disjoint(&ours, &theirs) {
        return fault(0, format!("the two problems together have more than {} generators", ours.rank()), "");
    }
    if first.declared.naming == Naming::Given || second.declared.naming == Naming::Given {
        second.warn(doubts::paired_in_order(&ours, &theirs));
    }
    Ok((first.notation.clone(), [in_order.clone(), in_order]))
}

fn in_the_union(first: &mut Problem, second: &mut Problem) -> Parsed<Meeting> {
    let (ours, theirs) = (first.notation.alphabet.clone(), second.notation.alphabet.clone());
    let case_matters = first.declared.case_matters && second.declared.case_matters;

    // Our letter for each of their generators that we have too, and the names that only one of us has.
    let mut shared: Vec<Option<Letter>> = Vec::new();
    let (mut is_shared, mut only_theirs) = (vec![false; ours.rank()], Vec::new());
    for name in theirs.names() {
        let letter = if case_matters { ours.generator(&name) } else { our_letter(&name, &ours, &theirs) };
        match letter {
            Some(x) if x.is_inverse() => second.warn(doubts::other_case(&name, &ours.name(x.generator()))),
            Some(_) => {}
            None => only_theirs.push(name.into_owned()),
        }
        letter.into_iter().for_each(|x| is_shared[x.generator()] = true);
        shared.push(letter);
    }
    let only_ours: Vec<String> = (0..ours.rank()).filter(|&g| !is_shared[g]).map(|g| ours.name(g).into()).collect();
    if ours.rank() + only_theirs.len() > MAX_RANK {
        return too_many_generators(0);
    }

    // Declared names keep their order, since Tietze numbers count by it.
    let keeps_theirs = second.declared.naming == Naming::Given
        && first.declared.naming == Naming::Found
        && ours.names().all(|name| theirs.generator(&name).is_some());
    let union = if keeps_theirs {
        theirs.clone()
    } else if only_theirs.is_empty() {
        ours.clone()
    } else {
        let mut names: Vec<String> = ours.names().map(String::from).chain(only_theirs.iter().cloned()).collect();
        if first.declared.naming != Naming::Given {
            names.sort_by(|a, b| natural_place(a).cmp(&natural_place(b)));
        }
        Alphabet::of(names)
    };
    if !first.notation.is_tietze() {
        let doubt = doubts::between(&only_ours, &only_theirs, only_ours.len() < ours.rank());
        doubt
            .into_iter()
            .chain(doubts::lost_superscript_between(&union, &ours, &theirs))
            .for_each(|doubt| second.warn(doubt));
    }
    if keeps_theirs {
        first.declared.naming = Naming::Given;
    } else if first.declared.naming == Naming::Numbered && !only_theirs.is_empty() {
        first.declared.naming = Naming::Found;
    }
    if first.declared.first_index == FirstIndex::Unknown {
        first.declared.first_index = second.declared.first_index;
    }

    let find = |name: &str| union.generator(name).expect("the name is one of the union");
    let our_letters: Vec<Letter> = ours.names().map(|name| find(&name)).collect();
    let mut their_letters = Vec::new();
    for (name, letter) in theirs.names().zip(shared) {
        their_letters.push(match letter {
            Some(letter) => letter.relabelled(&our_letters),
            None => find(&name),
        });
    }
    Ok((first.notation.with_alphabet(union), [our_letters, their_letters]))
}

/// The key that sorts generators' names in natural order, in which `x2` comes before `x10`.
pub fn natural_place(name: &str) -> impl Ord + '_ {
    (name.parse::<u64>().ok(), Name::whole(name).map(|name| name.key))
}

/// Our letter for one of their names. Their generator `A`, unless it is declared beside `a`, is the inverse of our `a`.
fn our_letter(name: &str, ours: &Alphabet, theirs: &Alphabet) -> Option<Letter> {
    let is_their_generator = |name: &String| theirs.letter(name).is_some_and(|x| !x.is_inverse());
    let other_case = Name::whole(name).and_then(|name| name.in_other_case());
    match other_case.filter(|other| !is_their_generator(other)) {
        Some(other) => ours.letter(name).or_else(|| ours.letter(&other).map(Letter::inverse)),
        None => ours.letter(name).filter(|x| !x.is_inverse()),
    }
}
