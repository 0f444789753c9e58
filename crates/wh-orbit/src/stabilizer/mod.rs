//! Generators of the stabilizer of a word or a tuple (McCool, 1975).
//!
//! For minimal words, they are the `loops` among the minimal forms of each free factor, and the `free` moves, in which
//! one factor or unused generator acts on another. The minimizing automorphism carries them back to the input.

mod free;
mod loops;
mod sieve;
mod stored;
mod symmetries;

use fg_core::internal::{Growth, Kind, conjugated_within};
use fg_core::{Automorphism, CyclicTuple, ExactTuple, Letter, MoveSequence, TooLong, Word};
use rustc_hash::FxHashSet;

use crate::factors::factors;
use crate::meter::{Halt, Meter};
use crate::{Error, Orbits};
use sieve::least_conjugate;
use stored::Stored;
use stored::length;

/// What an image takes besides its letters: its list, and the allocator's least block.
const BYTES_PER_IMAGE: usize = 64;

impl Orbits {
    /// Generators of the stabilizer of the words' conjugacy classes, in the group of rank at least `rank`.
    ///
    /// Inner automorphisms are left out, so these generate the stabilizer in Out(Fₙ). No two are the same there, or
    /// inverse to each other. Each fixes a single word exactly. Finding them means visiting all the minimal forms.
    ///
    /// # Errors
    /// If the budget runs out, or the generators together are past the length limit.
    ///
    /// ```
    /// let word: fg_core::Word = "abAB".parse()?;
    /// let generators = wh_orbit::Orbits::new().stabilizer(2, &[&word])?;
    /// assert!(generators.len() == 2 && generators.iter().all(|phi| phi.apply(&word) == word));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn stabilizer(&self, rank: usize, words: &[impl AsRef<Word>]) -> Result<Vec<Automorphism>, Error> {
        let tuple: CyclicTuple = words.iter().map(|word| word.as_ref().clone()).collect();
        let result = self.minimize(tuple.with_rank(rank))?;
        let mut generators =
            self.stabilizer_of(Kind::Cyclic, result.words().rank(), result.words().words(), result.moves())?;
        if let [word] = words {
            let mut room = Room::new(self.max_length);
            for phi in &mut generators {
                self.meter().check_stop()?;
                let mut image = [word.as_ref().clone()];
                phi.apply_within(&mut image, self.max_length).map_err(|error| self.too_long(error))?;
                let g = image[0].conjugator_to(word.as_ref()).expect("the conjugacy class is fixed");
                if !g.is_empty() {
                    let images = conjugated_within(phi.images().to_vec(), &g, self.max_length);
                    *phi = Automorphism::from_basis(images.map_err(|error| self.too_long(error))?);
                }
                room.take(phi)?;
            }
        }
        Ok(generators)
    }

    /// Generators of the group of all automorphisms that fix each of the words exactly.
    ///
    /// # Errors
    /// As for [`stabilizer`](Self::stabilizer), or if the words do not fit an [`ExactTuple`].
    ///
    /// ```
    /// let problem: fg_core::Problem = "ab, b".parse()?;
    /// assert!(wh_orbit::Orbits::new().stabilizer_exact(2, problem.words())?.is_empty());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn stabilizer_exact(&self, rank: usize, words: &[impl AsRef<Word>]) -> Result<Vec<Automorphism>, Error> {
        let result = self.minimize_exact(&ExactTuple::new(rank, words)?)?;
        self.stabilizer_of(Kind::Exact, result.rank(), result.words(), result.moves())
    }

    /// Generators of the stabilizer of the words that `moves` have taken to `minimal`.
    fn stabilizer_of(
        &self,
        kind: Kind,
        rank: usize,
        minimal: &[impl AsRef<Word>],
        moves: &MoveSequence,
    ) -> Result<Vec<Automorphism>, Error> {
        let mut meter = self.meter();
        let factors = factors(minimal);
        let mut distinct = Distinct { kind, seen: FxHashSet::default(), kept: Vec::new() };
        distinct.seen.insert(Stored::of(&Automorphism::identity(rank)));
        for factor in &factors {
            let found = loops::generators(kind, &factor.circles(kind, minimal), &mut meter)?;
            let own_letters = factor.letters();
            let letters: Vec<Letter> = found.letters.iter().map(|x| x.relabelled(&own_letters)).collect();
            for phi in &found.generators {
                meter.pay(rank)?;
                let inverse = extended(&sieve::inverse(phi)?, &letters, rank);
                distinct.add(extended(phi, &letters, rank), inverse, &mut meter)?;
            }
        }
        let free_moves = free::moves(kind, &factors, rank, &mut meter)?;
        for phi in free::relabellings(&factors, rank) {
            let inverse = sieve::inverse(&phi)?;
            distinct.add(phi, inverse, &mut meter)?;
        }
        for m in free_moves {
            distinct.add(Automorphism::from_move(rank, &m), Automorphism::from_move(rank, &m.inverse()), &mut meter)?;
        }
        drop(distinct.seen);
        self.carried_back(kind, rank, distinct.kept, moves)
    }

    /// Turns automorphisms that fix the minimal words into ones that fix the words from which `moves` have led there.
    fn carried_back(
        &self,
        kind: Kind,
        rank: usize,
        generators: Vec<Stored>,
        moves: &MoveSequence,
    ) -> Result<Vec<Automorphism>, Error> {
        if generators.is_empty() {
            return Ok(Vec::new());
        }
        let too_long = |error| self.too_long(error);
        let there = moves.product(rank, self.max_length).map_err(too_long)?;
        let back = moves.inverse().product(rank, self.max_length).map_err(too_long)?;
        let (mut carried, mut room) = (Vec::new(), Room::new(self.max_length));
        for stored in generators {
            self.meter().check_stop()?;
            let mut phi = stored.automorphism();
            if !moves.is_empty() {
                phi = there.then_within(&phi, self.max_length).map_err(too_long)?;
                phi = least_conjugate(kind, phi.then_within(&back, self.max_length).map_err(too_long)?);
            }
            room.take(&phi)?;
            carried.push(phi);
        }
        Ok(carried)
    }

    fn too_long(&self, error: TooLong) -> Error {
        if error == TooLong::MEMORY { Error::OutOfMemory } else { Error::LongGenerators(self.max_length) }
    }
}

/// What a list of generators may still take, in letters and in memory.
struct Room {
    max_length: usize,
    letters: usize,
    growth: Growth,
}

impl Room {
    fn new(max_length: usize) -> Self {
        Self { max_length, letters: 0, growth: Growth::default() }
    }

    fn take(&mut self, phi: &Automorphism) -> Result<(), Error> {
        self.letters = self.letters.saturating_add(length(phi));
        if self.letters > self.max_length {
            return Err(Error::LongGenerators(self.max_length));
        }
        let bytes = BYTES_PER_IMAGE * phi.rank() + size_of::<Letter>() * length(phi);
        if self.growth.add(bytes) { Ok(()) } else { Err(Error::OutOfMemory) }
    }
}

/// The automorphism of the whole group that acts on these letters as φ does on a, b, …, and fixes all others.
fn extended(phi: &Automorphism, letters: &[Letter], rank: usize) -> Automorphism {
    let names = Letter::completing(letters, rank);
    let renaming = Automorphism::relabelling(&Letter::undoing(&names)).expect("the letters are one of each generator");
    renaming.then(phi).relabelled(&names)
}

/// A list of generators with no identity, no repeat and no pair of inverses.
struct Distinct {
    kind: Kind,
    /// The identity, the generators that are kept, and their inverses.
    seen: FxHashSet<Stored>,
    kept: Vec<Stored>,
}

impl Distinct {
    fn add(&mut self, phi: Automorphism, inverse: Automorphism, meter: &mut Meter<'_>) -> Result<(), Halt> {
        meter.check_stop()?;
        let phi = Stored::of(&least_conjugate(self.kind, phi));
        if self.seen.insert(phi.clone()) {
            meter.keep(3 * phi.bytes())?;
            self.seen.insert(Stored::of(&least_conjugate(self.kind, inverse)));
            self.kept.push(phi);
        }
        Ok(())
    }
}
