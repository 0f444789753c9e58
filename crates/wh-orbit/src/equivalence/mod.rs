//! The Automorphism Problem: minimize both tuples, compare invariants, and then match them one free factor at a time.

mod factor;
mod gluing;
mod multiplications;
mod relators;
mod roots;
pub(crate) mod surface;

use fg_core::internal::{Kind, attempt, conjugated_within};
use fg_core::{Automorphism, CyclicTuple, ExactTuple, Letter, MoveSequence, TooLong, Word};

pub use relators::RelatorEquivalence;

use crate::factors::{Factor, factors};
use crate::invariants::difference_of_exact;
use crate::meter::Meter;
use crate::{Difference, Error, Orbits};
use multiplications::Copies;

/// Whether an automorphism takes one tuple to another.
///
/// ```
/// # use fg_core::Word;
/// # use wh_orbit::{Equivalence, Orbits};
/// let (u, v): (Word, Word) = ("aabb".parse()?, "abaB".parse()?);
/// match Orbits::new().equivalent(&[&u], &[&v])? {
///     Equivalence::Yes(phi) => assert_eq!(phi.apply(&u), v),
///     Equivalence::No(difference) => panic!("{difference}"),
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Equivalence {
    /// This automorphism does: exactly for single words, and up to conjugating each word for tuples.
    Yes(Automorphism),
    /// No automorphism does, for this reason.
    No(Difference),
}

impl Orbits {
    /// Solves the Automorphism Problem for two words, or two ordered tuples of conjugacy classes.
    ///
    /// Minimizes both, compares invariants, and then searches the minimal forms from both ends. The automorphism is
    /// one of the least group ⟨a, b, …⟩ that holds all the words. The answer is the same in any larger group.
    ///
    /// # Errors
    /// If the budget runs out, or the automorphism of a yes cannot be had.
    ///
    /// ```
    /// use fg_core::CyclicTuple;
    /// use wh_orbit::{Equivalence, Orbits};
    ///
    /// let (u, v): (CyclicTuple, CyclicTuple) = ("a, b, ab".parse()?, "aB, b, a".parse()?);
    /// assert!(matches!(Orbits::new().equivalent(u.words(), v.words())?, Equivalence::Yes(_)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn equivalent(&self, from: &[impl AsRef<Word>], to: &[impl AsRef<Word>]) -> Result<Equivalence, Error> {
        self.to_either(Kind::Cyclic, from, to)
    }

    /// Solves the Automorphism Problem for two tuples of elements. The automorphism takes each word exactly to its partner.
    ///
    /// # Errors
    /// If the budget runs out, the automorphism is too long, or the words do not fit an [`ExactTuple`].
    ///
    /// ```
    /// use fg_core::Problem;
    /// use wh_orbit::{Equivalence, Orbits};
    ///
    /// let (u, v): (Problem, Problem) = ("a, babAB".parse()?, "a, b".parse()?);
    /// assert!(matches!(Orbits::new().equivalent(u.words(), v.words())?, Equivalence::Yes(_)));
    /// assert!(matches!(Orbits::new().equivalent_exact(u.words(), v.words())?, Equivalence::No(_)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn equivalent_exact(&self, from: &[impl AsRef<Word>], to: &[impl AsRef<Word>]) -> Result<Equivalence, Error> {
        if from.len() == 1 {
            return self.equivalent(from, to);
        }
        self.to_either(Kind::Exact, from, to)
    }

    /// Asks about the words, and if they are not equivalent and the settings say so, about their inverses.
    fn to_either(&self, kind: Kind, from: &[impl AsRef<Word>], to: &[impl AsRef<Word>]) -> Result<Equivalence, Error> {
        let mut comparison = Comparison::new(self);
        let from: Vec<Word> = from.iter().map(|word| word.as_ref().clone()).collect();
        let to: Vec<Word> = to.iter().map(|word| word.as_ref().clone()).collect();
        match comparison.tuples(kind, &from, &to)? {
            Equivalence::No(_) if self.up_to_inverse => {
                comparison.tuples(kind, &from, &to.iter().map(Word::inverse).collect::<Vec<_>>())
            }
            answer => Ok(answer),
        }
    }
}

/// Two tuples with at least this many letters are minimized on two threads.
const LETTERS_FOR_TWO_THREADS: usize = 1 << 16;

/// One question of equivalence, with what it has used of its budget.
struct Comparison<'a> {
    orbits: &'a Orbits,
    meter: Meter<'a>,
    /// The work on the automorphism is counted apart, so that it never costs a verdict.
    witness_meter: Meter<'a>,
    /// How many times the question has been replaced by a smaller one.
    reductions: usize,
}

/// A minimal tuple, and the moves that have led to it.
struct Minimal {
    words: Vec<Word>,
    moves: MoveSequence,
}

impl<'a> Comparison<'a> {
    fn new(orbits: &'a Orbits) -> Self {
        Self { orbits, meter: orbits.meter(), witness_meter: orbits.meter(), reductions: 0 }
    }

    /// Tries a question on a budget of its own, and returns `None` if that runs out.
    fn glance(
        &mut self,
        budget: u64,
        question: impl FnOnce(&mut Self) -> Result<Equivalence, Error>,
    ) -> Result<Option<Equivalence>, Error> {
        let meter = std::mem::replace(&mut self.meter, self.orbits.meter_with(budget));
        let outcome = question(self);
        self.meter = meter;
        if matches!(outcome, Err(Error::Undecided(_))) { Ok(None) } else { outcome.map(Some) }
    }

    /// Works out the automorphism of a yes. If that fails, the error says that the tuples are equivalent.
    fn witness(
        &mut self,
        build: impl FnOnce(&mut Meter<'_>) -> Result<Automorphism, Error>,
    ) -> Result<Automorphism, Error> {
        match attempt(|| build(&mut self.witness_meter)) {
            Ok(Err(Error::Undecided(budget))) => Err(Error::NoWitness(budget)),
            Ok(Err(Error::OutOfMemory)) | Err(_) => Err(TooLong::MEMORY.into()),
            Ok(outcome) => outcome,
        }
    }

    fn tuples(&mut self, kind: Kind, from: &[Word], to: &[Word]) -> Result<Equivalence, Error> {
        if from.len() != to.len() {
            return Ok(Equivalence::No(Difference::Words(from.len(), to.len())));
        }
        let rank = from.iter().chain(to).map(Word::rank).max().unwrap_or(0);
        let [ours, theirs] = self.both_minimal(kind, rank, from, to)?;
        let difference = match kind {
            Kind::Cyclic => self.orbits.difference(&as_classes(&ours.words), &as_classes(&theirs.words))?,
            Kind::Exact => difference_of_exact(&ours.words, &theirs.words),
        };
        if let Some(difference) = difference {
            return Ok(Equivalence::No(difference));
        }
        let middle = match self.minimal_tuples(kind, rank, &ours.words, &theirs.words)? {
            Equivalence::Yes(middle) => middle,
            no => return Ok(no),
        };
        let (back, limit) = (theirs.moves.inverse(), self.orbits.max_length);
        let phi = self.witness(|meter| match kind {
            Kind::Cyclic => product_on_classes([&ours.moves, &back], &middle, [from, to], limit, meter),
            Kind::Exact => {
                let so_far = ours.moves.product(rank, limit)?.then_within(&middle, limit)?;
                Ok(Automorphism::from_basis(back.images_of(so_far.images(), limit)?))
            }
        });
        phi.map(Equivalence::Yes)
    }

    fn both_minimal(&self, kind: Kind, rank: usize, from: &[Word], to: &[Word]) -> Result<[Minimal; 2], Error> {
        let minimal = |words: &[Word]| self.minimal(kind, rank, words);
        let (ours, theirs) = if from.iter().chain(to).map(Word::len).sum::<usize>() < LETTERS_FOR_TWO_THREADS {
            (minimal(from), minimal(to))
        } else {
            rayon::join(|| minimal(from), || minimal(to))
        };
        Ok([ours?, theirs?])
    }

    fn minimal(&self, kind: Kind, rank: usize, words: &[Word]) -> Result<Minimal, Error> {
        Ok(match kind {
            Kind::Cyclic => {
                let result = self.orbits.minimize(as_classes(words))?;
                Minimal { words: kind.words(result.words()), moves: result.moves().clone() }
            }
            Kind::Exact => {
                let result = self.orbits.minimize_exact(&ExactTuple::new(rank, words)?)?;
                Minimal { words: result.words().to_vec(), moves: result.moves().clone() }
            }
        })
    }

    /// Compares two minimal tuples whose invariants agree, in the group of this rank.
    fn minimal_tuples(&mut self, kind: Kind, rank: usize, from: &[Word], to: &[Word]) -> Result<Equivalence, Error> {
        let mut middle = Middle::new(rank);
        for (ours, theirs) in factors(from).into_iter().zip(factors(to)) {
            let outcome = self.factor(kind, [&ours.circles(kind, from), &theirs.circles(kind, to)]);
            if let Some(difference) = middle.add(&ours, &theirs, outcome)? {
                return Ok(Equivalence::No(difference));
            }
        }
        middle.finish()
    }
}

/// The automorphism between two minimal tuples, as it is put together from those of their factors.
struct Middle {
    images: Vec<Word>,
    /// The generators of the factors that have been matched.
    our_letters: Vec<Letter>,
    their_letters: Vec<Letter>,
    /// The error of a factor whose automorphism cannot be had. It says that the tuples are equivalent, so it has to wait.
    too_long: Option<Error>,
}

impl Middle {
    fn new(rank: usize) -> Self {
        Self { images: vec![Word::default(); rank], our_letters: Vec::new(), their_letters: Vec::new(), too_long: None }
    }

    /// Takes the outcome of comparing two factors in their own letters. Returns their difference, if they have one.
    fn add(
        &mut self,
        ours: &Factor,
        theirs: &Factor,
        outcome: Result<Equivalence, Error>,
    ) -> Result<Option<Difference>, Error> {
        let letters = theirs.letters();
        match outcome {
            Ok(Equivalence::No(difference)) => return Ok(Some(difference)),
            Ok(Equivalence::Yes(phi)) => {
                for (&generator, image) in ours.generators.iter().zip(phi.with_rank(letters.len()).images()) {
                    self.images[generator] = image.relabelled(&letters);
                }
            }
            Err(error @ (Error::TooLong(_) | Error::NoWitness(_))) => self.too_long = Some(error),
            Err(error) => return Err(error),
        }
        self.our_letters.extend(ours.letters());
        self.their_letters.extend(letters);
        Ok(None)
    }

    /// The yes, once all factors are matched. The generators that do not occur are matched in order.
    fn finish(mut self) -> Result<Equivalence, Error> {
        if let Some(error) = self.too_long {
            return Err(error);
        }
        let rank = self.images.len();
        let unused = |used: &[Letter]| Letter::completing(used, rank).split_off(used.len());
        for (x, y) in unused(&self.our_letters).into_iter().zip(unused(&self.their_letters)) {
            self.images[x.generator()] = y.into();
        }
        Ok(Equivalence::Yes(Automorphism::from_basis(self.images)))
    }
}

fn as_classes(words: &[Word]) -> CyclicTuple {
    words.iter().cloned().collect()
}

/// A conjugate of the automorphism that is the moves `there`, then `middle`, and then the moves `back`. If `from` is a
/// single word, it is the conjugate that takes that word exactly to its partner.
fn product_on_classes(
    [there, back]: [&MoveSequence; 2],
    middle: &Automorphism,
    [from, to]: [&[Word]; 2],
    max_length: usize,
    meter: &mut Meter<'_>,
) -> Result<Automorphism, Error> {
    // Each move back passes over the letters that the middle has brought in. All else costs what minimizing did.
    let brought_in = middle.images().iter().map(Word::len).sum::<usize>() - middle.rank();
    Copies::default().pay(brought_in.saturating_mul(1 + back.stored_len()), meter)?;
    let mut images = Automorphism::identity(middle.rank()).images().to_vec();
    let mut room = max_length;
    // A single word goes along with the generators.
    if let ([word], [partner]) = (from, to) {
        images.push(word.clone());
        room = room.saturating_add(word.len().max(partner.len()));
    }
    let under_the_limit = |error: TooLong| error.under(max_length);
    there.apply_conjugate(&mut images, room).map_err(under_the_limit)?;
    Copies::default().pay_for_images(&images, middle, meter)?;
    middle.apply_within(&mut images, room).map_err(under_the_limit)?;
    back.apply_conjugate(&mut images, room).map_err(under_the_limit)?;
    let conjugator = match images.drain(middle.rank()..).next() {
        Some(image) => image.conjugator_to(&to[0]).expect("the word goes to a conjugate of its partner"),
        None => Word::default(),
    };
    Ok(Automorphism::from_basis(conjugated_within(images, &conjugator, max_length)?))
}
