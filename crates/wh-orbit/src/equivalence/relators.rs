//! Whether two tuples are the same set of relators: in any order, and each inverted or not.

use fg_core::internal::Kind;
use fg_core::{Automorphism, CyclicTuple, CyclicWord, Word};
use rustc_hash::FxHashMap;

use super::factor::{GLANCE, Pair};
use super::multiplications::Copies;
use super::{Comparison, Equivalence, Middle, as_classes, product_on_classes};
use crate::factors::{Factor, factor_ranks, factors};
use crate::forms::Tuples;
use crate::invariants::differ_in_smith_form;
use crate::normal::Order;
use crate::{Difference, Error, Orbits};

/// Each turn of a search has so many times the budget of the one before, so that the earlier turns cost little.
const GROWTH_OF_A_TURN: u64 = 16;

/// Whether an automorphism takes one set of relators to another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RelatorEquivalence {
    /// This automorphism takes each word of the first tuple to a conjugate of its partner.
    Yes {
        /// The automorphism. A single word goes to its partner exactly.
        automorphism: Automorphism,
        /// For each word, the place from 1 of its partner in the second tuple. It is negative for the inverse.
        partners: Vec<i64>,
    },
    /// No automorphism does, for this reason. A list of numbers in it is sorted.
    No(Difference),
}

impl Orbits {
    /// Decides whether an automorphism takes one tuple of conjugacy classes to the other, once the other's words are
    /// reordered and some are inverted. A no does not mean that the groups with these relators differ.
    ///
    /// # Errors
    /// If the budget runs out, or the automorphism is too long.
    ///
    /// ```
    /// use fg_core::CyclicTuple;
    /// use wh_orbit::{Orbits, RelatorEquivalence};
    ///
    /// let (u, v): (CyclicTuple, CyclicTuple) = ("aabb, bbb".parse()?, "BBB, aabb".parse()?);
    /// let RelatorEquivalence::Yes { partners, .. } = Orbits::new().equivalent_relators(u.words(), v.words())? else {
    ///     panic!("they are one presentation");
    /// };
    /// assert_eq!(partners[0].abs(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn equivalent_relators(
        &self,
        from: &[impl AsRef<Word>],
        to: &[impl AsRef<Word>],
    ) -> Result<RelatorEquivalence, Error> {
        let from: Vec<Word> = from.iter().map(|word| word.as_ref().clone()).collect();
        let to: Vec<Word> = to.iter().map(|word| word.as_ref().clone()).collect();
        if from.len() != to.len() {
            return Ok(RelatorEquivalence::No(Difference::Words(from.len(), to.len())));
        }
        let (mut comparison, rank) = (Comparison::new(self), from.iter().chain(&to).map(Word::rank).max().unwrap_or(0));
        let [ours, theirs] = comparison.both_minimal(Kind::Cyclic, rank, &from, &to)?;
        if let Some(difference) = self.difference_of_sets(&as_classes(&ours.words), &as_classes(&theirs.words))? {
            return Ok(RelatorEquivalence::No(difference));
        }
        let middle = match comparison.minimal_relators(rank, &ours.words, &theirs.words)? {
            Equivalence::Yes(middle) => middle,
            Equivalence::No(difference) => return Ok(RelatorEquivalence::No(difference)),
        };
        let mut partners = Vec::new();
        let automorphism = comparison.witness(|meter| {
            let mut images = ours.words;
            Copies::default().pay_for_images(&images, &middle, meter)?;
            middle.apply_within(&mut images, usize::MAX)?;
            partners = partners_among(images, &theirs.words);
            let in_order: Vec<Word> =
                partners.iter().map(|&place| to[place.unsigned_abs() as usize - 1].pow(place.signum())).collect();
            product_on_classes(
                [&ours.moves, &theirs.moves.inverse()],
                &middle,
                [&from, &in_order],
                self.max_length,
                meter,
            )
        })?;
        Ok(RelatorEquivalence::Yes { automorphism, partners })
    }
}

impl Comparison<'_> {
    /// Matches each factor of one minimal tuple with the first of the other's that is equivalent and still free.
    fn minimal_relators(&mut self, rank: usize, from: &[Word], to: &[Word]) -> Result<Equivalence, Error> {
        let mut free: FxHashMap<Shape, Vec<Factor>> = FxHashMap::default();
        for factor in factors(to).into_iter().rev() {
            free.entry(Shape::of(&factor, to)).or_default().push(factor);
        }
        let mut middle = Middle::new(rank);
        for ours in factors(from) {
            let (alike, circles) = (free.entry(Shape::of(&ours, from)).or_default(), ours.circles(Kind::Cyclic, from));
            let mut verdict = alike.is_empty().then(|| Difference::Factors(factor_ranks(from), factor_ranks(to)));
            for place in (0..alike.len()).rev() {
                let outcome = self.factor_of_relators(&circles, &alike[place].circles(Kind::Cyclic, to));
                verdict = middle.add(&ours, &alike[place], outcome)?;
                if verdict.is_none() {
                    alike.remove(place);
                    break;
                }
            }
            if let Some(difference) = verdict {
                return Ok(Equivalence::No(difference));
            }
        }
        middle.finish()
    }

    fn factor_of_relators(&mut self, ours: &CyclicTuple, theirs: &CyclicTuple) -> Result<Equivalence, Error> {
        if let Some([ours, theirs]) = self.surfaces_in_one_order([ours, theirs])? {
            return self.factor(Kind::Cyclic, [&ours, &theirs]);
        }
        let (pair, budget) = ([ours, theirs], self.orbits.budget);
        let search = |this: &mut Self| this.route_by(|| Tuples::of_relators(Order::Connected), pair, ours.rank());
        if let Some(answer) = self.glance(GLANCE.min(budget), search)? {
            return Ok(answer);
        }
        if differ_in_smith_form(ours.words(), theirs.words()) {
            return Ok(Equivalence::No(Difference::ExponentSums));
        }
        // Words in their order can be compared without a search in more cases. So the two ways take turns, on growing budgets.
        let mut turn = GLANCE;
        while turn.saturating_mul(GROWTH_OF_A_TURN) <= budget {
            if let Some(answer) = self.in_their_order(pair, turn)? {
                return Ok(answer);
            }
            turn *= GROWTH_OF_A_TURN;
            if turn.saturating_mul(GROWTH_OF_A_TURN) <= budget
                && let Some(answer) = self.glance(turn, search)?
            {
                return Ok(answer);
            }
        }
        match search(self) {
            Err(error @ Error::Undecided(_)) => self.in_their_order(pair, budget)?.ok_or(error),
            outcome => outcome,
        }
    }

    /// The answer, if comparing the words in their order settles it. A yes does, and so does a no in both directions for
    /// a single word.
    fn in_their_order(&mut self, pair: Pair<'_>, budget: u64) -> Result<Option<Equivalence>, Error> {
        let [ours, theirs] = pair.map(|tuple| Kind::Cyclic.words(tuple));
        match self.glance(budget, |this| this.tuples(Kind::Cyclic, &ours, &theirs))? {
            Some(Equivalence::No(_)) => {
                let inverses: Vec<Word> = theirs.iter().map(Word::inverse).collect();
                let answer = self.glance(budget, |this| this.tuples(Kind::Cyclic, &ours, &inverses))?;
                Ok(answer.filter(|answer| ours.len() == 1 || matches!(answer, Equivalence::Yes(_))))
            }
            answer => Ok(answer),
        }
    }
}

/// What two factors must have in common to be the same set of relators.
#[derive(PartialEq, Eq, Hash)]
struct Shape {
    rank: usize,
    length: usize,
    /// The words' exponents over their roots, ascending.
    powers: Vec<usize>,
}

impl Shape {
    fn of(factor: &Factor, words: &[Word]) -> Self {
        let own_words = || factor.places.iter().map(|&place| &words[place]);
        let mut powers: Vec<usize> = own_words().map(|word| CyclicWord::from(word.clone()).exponent()).collect();
        powers.sort_unstable();
        Self { rank: factor.generators.len(), length: own_words().map(Word::len).sum(), powers }
    }
}

/// For each word, the place from 1 of a word of `others` that it is conjugate to, or minus that if it is conjugate to the
/// inverse. The two lists are the same in this sense, and no place is given twice.
fn partners_among(words: Vec<Word>, others: &[Word]) -> Vec<i64> {
    let class = |word: Word| CyclicWord::from(word).least_rotation();
    let mut places: FxHashMap<CyclicWord, Vec<i64>> = FxHashMap::default();
    for (index, other) in others.iter().enumerate().rev() {
        places.entry(class(other.clone())).or_default().push(index as i64 + 1);
    }
    let mut take = |word: Word| places.get_mut(&class(word))?.pop();
    let mut partner = |word: Word| take(word.clone()).or_else(|| Some(-take(word.inverse())?));
    words.into_iter().map(|word| partner(word).expect("the two lists are the same set of relators")).collect()
}
