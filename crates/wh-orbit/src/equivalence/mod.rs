use fg_core::{Automorphism, CyclicTuple, ExactTuple, Letter, MoveSequence, Word};

use crate::factors::factors;
use crate::forms::Forms;
use crate::invariants::difference_of_exact;
use crate::kind::Kind;
use crate::meter::Meter;
use crate::surface::{Standard, is_surface};
use crate::{Difference, Error, Orbits};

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
    /// This one does: exactly for single words, and up to conjugating each word for tuples.
    Yes(Automorphism),
    /// None does, for this reason.
    No(Difference),
}

impl Orbits {
    /// Solves the Automorphism Problem for two words, or two ordered tuples of conjugacy classes.
    ///
    /// Minimizes both, compares invariants, and then searches the minimal forms from both ends. The automorphism is
    /// one of the least group ⟨a, b, …⟩ that holds all the words. The answer is the same in any larger group.
    ///
    /// # Errors
    /// If the budget runs out, or the automorphism is too long.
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
        self.to_either(to, |to, meter| self.classes(from, to, meter))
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
        self.to_either(to, |to, meter| self.elements(from, to, meter))
    }

    /// Asks about the words, and if they are not equivalent and the settings say so, about their inverses.
    fn to_either(
        &self,
        to: &[impl AsRef<Word>],
        ask: impl Fn(&[&Word], &mut Meter<'_>) -> Result<Equivalence, Error>,
    ) -> Result<Equivalence, Error> {
        let mut meter = self.meter();
        let to: Vec<&Word> = to.iter().map(AsRef::as_ref).collect();
        match ask(&to, &mut meter)? {
            Equivalence::No(_) if self.up_to_inverse => {
                let inverses: Vec<Word> = to.iter().map(|word| word.inverse()).collect();
                ask(&inverses.iter().collect::<Vec<_>>(), &mut meter)
            }
            answer => Ok(answer),
        }
    }

    fn classes(&self, from: &[impl AsRef<Word>], to: &[&Word], meter: &mut Meter<'_>) -> Result<Equivalence, Error> {
        if from.len() != to.len() {
            return Ok(Equivalence::No(Difference::Words(from.len(), to.len())));
        }
        let u: CyclicTuple = from.iter().map(|word| word.as_ref().clone()).collect();
        let v: CyclicTuple = to.iter().map(|&word| word.clone()).collect();
        let rank = u.rank().max(v.rank());
        let (u, v) = rayon::join(|| self.minimize(u), || self.minimize(v));
        let (u, v) = (u?, v?);
        if let Some(difference) = self.difference(u.words(), v.words())? {
            return Ok(Equivalence::No(difference));
        }
        let mut bridge = Bridge::between(rank, u.moves(), v.moves());
        if let Some(difference) = self.close(&mut bridge, Kind::Cyclic, [u.words(), v.words()], meter)? {
            return Ok(Equivalence::No(difference));
        }
        let (moves, letters) = bridge.into_path();
        let target = if let [word] = to { Some(word.relabelled(&letters)) } else { None };
        let phi = moves.automorphism(rank, from.first().map(AsRef::as_ref).zip(target.as_ref()), self.max_length)?;
        Ok(Equivalence::Yes(phi.relabelled(&Letter::undoing(&letters))))
    }

    fn elements(&self, from: &[impl AsRef<Word>], to: &[&Word], meter: &mut Meter<'_>) -> Result<Equivalence, Error> {
        if from.len() != to.len() {
            return Ok(Equivalence::No(Difference::Words(from.len(), to.len())));
        }
        let rank = from.iter().map(AsRef::as_ref).chain(to.iter().copied()).map(Word::rank).max().unwrap_or(0);
        let u = self.minimize_exact(&ExactTuple::new(rank, from)?)?;
        let v = self.minimize_exact(&ExactTuple::new(rank, to)?)?;
        if let Some(difference) = difference_of_exact(u.words(), v.words()) {
            return Ok(Equivalence::No(difference));
        }
        let mut bridge = Bridge::between(rank, u.moves(), v.moves());
        let (u, v) = (ExactTuple::new(rank, u.words())?, ExactTuple::new(rank, v.words())?);
        if let Some(difference) = self.close(&mut bridge, Kind::Exact, [u.marked(), v.marked()], meter)? {
            return Ok(Equivalence::No(difference));
        }
        let (moves, letters) = bridge.into_path();
        Ok(Equivalence::Yes(moves.product(rank, self.max_length)?.relabelled(&Letter::undoing(&letters))))
    }

    /// Extends the bridge from two minimal tuples until its ends meet, factor by factor, or returns why they cannot.
    fn close(
        &self,
        bridge: &mut Bridge,
        kind: Kind,
        minimal: [&CyclicTuple; 2],
        meter: &mut Meter<'_>,
    ) -> Result<Option<Difference>, Error> {
        for factor in factors(&kind.words(minimal[0])) {
            let [ours, theirs] = minimal.map(|tuple| kind.select(tuple, &factor.places));
            let difference = if kind == Kind::Cyclic && is_surface(&ours) && is_surface(&theirs) {
                // A short search gives a short automorphism, if the two are close.
                match self.close_by_search(bridge, kind, [&ours, &theirs], &mut self.meter_with(GLANCE)) {
                    Err(Error::Undecided(_)) => close_surfaces(bridge, [&ours, &theirs], meter)?,
                    outcome => outcome?,
                }
            } else {
                self.close_by_search(bridge, kind, [&ours, &theirs], meter)?
            };
            if difference.is_some() {
                return Ok(difference);
            }
        }
        Ok(None)
    }

    fn close_by_search(
        &self,
        bridge: &mut Bridge,
        kind: Kind,
        [ours, theirs]: [&CyclicTuple; 2],
        meter: &mut Meter<'_>,
    ) -> Result<Option<Difference>, Error> {
        let (mut our_forms, mut their_forms) = (Forms::new(kind), Forms::new(kind));
        let (our_start, their_start) = (our_forms.start(ours, meter)?, their_forms.start(theirs, meter)?);
        let [our_number, their_number] = match meet(&mut our_forms, &mut their_forms, meter)? {
            Meeting::At(numbers) => numbers,
            Meeting::Never { forms } => return Ok(Some(Difference::Exhausted(forms))),
        };
        // Retracing repeats work that has been paid for.
        let free = &mut self.meter_with(u64::MAX);
        let ours = our_forms.retrace(our_number, (ours.clone(), our_start), &mut bridge.ours, free)?;
        let theirs = their_forms.retrace(their_number, (theirs.clone(), their_start), &mut bridge.theirs, free)?;
        bridge.identify(&ours, &theirs);
        Ok(None)
    }
}

/// The budget of the search that comes before the classification of surfaces.
const GLANCE: u64 = 8;

fn close_surfaces(
    bridge: &mut Bridge,
    [ours, theirs]: [&CyclicTuple; 2],
    meter: &mut Meter<'_>,
) -> Result<Option<Difference>, Error> {
    let (ours, theirs) = (Standard::of(ours, meter)?, Standard::of(theirs, meter)?);
    if ours.signs != theirs.signs {
        return Ok(Some(Difference::ExponentSums));
    }
    bridge.ours.append(&ours.moves);
    bridge.theirs.append(&theirs.moves);
    bridge.identify(&ours.letters, &theirs.letters);
    Ok(None)
}

/// Moves that take two tuples to the same words, up to a relabelling.
struct Bridge {
    ours: MoveSequence,
    theirs: MoveSequence,
    /// Our letter for each of their generators, as far as it is known.
    letters: Vec<Option<Letter>>,
}

impl Bridge {
    fn between(rank: usize, ours: &MoveSequence, theirs: &MoveSequence) -> Self {
        Self { ours: ours.clone(), theirs: theirs.clone(), letters: vec![None; rank] }
    }

    fn identify(&mut self, ours: &[Letter], theirs: &[Letter]) {
        for (&x, y) in ours.iter().zip(theirs) {
            self.letters[y.generator()] = Some(if y.is_inverse() { x.inverse() } else { x });
        }
    }

    /// The moves that take our tuple to theirs written in our letters, and those letters.
    fn into_path(mut self) -> (MoveSequence, Vec<Letter>) {
        let letters = complete(&self.letters);
        self.ours.append(&self.theirs.inverse().relabelled(&letters));
        (self.ours, letters)
    }
}

enum Meeting {
    /// The numbers of one form in the two searches.
    At([usize; 2]),
    /// One search has found all of its forms, which are so many.
    Never { forms: usize },
}

/// Always goes on with the search that has found fewer forms.
fn meet(ours: &mut Forms, theirs: &mut Forms, meter: &mut Meter<'_>) -> Result<Meeting, Error> {
    loop {
        // A search stops at a form that the other has, so that form is its newest.
        let newest_in = |one: &Forms, other: &Forms| other.number_of(one.iter().next_back()?);
        if let Some(number) = newest_in(ours, theirs) {
            return Ok(Meeting::At([ours.len() - 1, number]));
        }
        if let Some(number) = newest_in(theirs, ours) {
            return Ok(Meeting::At([number, theirs.len() - 1]));
        }
        let (smaller, other) = if ours.len() <= theirs.len() { (&mut *ours, &*theirs) } else { (&mut *theirs, &*ours) };
        let has_met = smaller.expand(meter, |form| other.number_of(form).is_some())?;
        if !has_met && smaller.is_complete() {
            return Ok(Meeting::Never { forms: smaller.len() });
        }
    }
}

/// Gives the generators without a letter those that are left, in order.
fn complete(letters: &[Option<Letter>]) -> Vec<Letter> {
    let mut taken = vec![false; letters.len()];
    letters.iter().flatten().for_each(|x| taken[x.generator()] = true);
    let mut left = (0..letters.len()).filter(|&generator| !taken[generator]).map(Letter::of_generator);
    letters.iter().filter_map(|letter| letter.or_else(|| left.next())).collect()
}
