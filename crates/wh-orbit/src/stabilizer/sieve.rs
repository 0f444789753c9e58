//! Thins out a list of generators.
//!
//! The shortest come first. One is dropped if a short search, which multiplies it by those that are kept, reaches an
//! automorphism that they are known to generate. So the group stays the same, though the list need not be the least.

use std::collections::BTreeMap;

use fg_core::internal::{Kind, shortest_conjugates};
use fg_core::{Automorphism, Letter, Word};
use rustc_hash::FxHashSet;
use wh_hybrid::Factorization;

use super::stored::Stored;
use crate::Error;
use crate::meter::Meter;

/// One search multiplies this many automorphisms by all the generators.
const PATIENCE: usize = 48;

pub(super) fn few_generators(
    kind: Kind,
    rank: usize,
    mut loops: Vec<Stored>,
    meter: &mut Meter<'_>,
) -> Result<Vec<Automorphism>, Error> {
    loops.sort_unstable();
    let mut sieve = Sieve { kind, factors: Vec::new(), members: FxHashSet::default() };
    sieve.members.insert(Stored::of(&Automorphism::identity(rank)));
    let mut kept = Vec::new();
    for phi in loops {
        if let Some(new) = sieve.sift(phi, meter)? {
            sieve.factors.extend([new.clone(), inverse(&new)?]);
            kept.push(new);
        }
    }
    Ok(kept)
}

struct Sieve {
    kind: Kind,
    /// The generators that are kept, and their inverses.
    factors: Vec<Automorphism>,
    /// Some products of those generators.
    members: FxHashSet<Stored>,
}

impl Sieve {
    /// `None` if φ is a product of the generators. Otherwise, the shortest automorphism found that can take its place.
    /// Either way, all that the search has met are members from then on.
    fn sift(&mut self, phi: Stored, meter: &mut Meter<'_>) -> Result<Option<Automorphism>, Error> {
        if self.members.contains(&phi) {
            return Ok(None);
        }
        let mut met = FxHashSet::from_iter([phi.clone()]);
        // The shortest automorphism goes next, and of equally short ones the earliest.
        let mut queue = BTreeMap::from([((phi.length, 0), phi.clone())]);
        let mut shortest = Some(phi);
        'search: for _ in 0..PATIENCE {
            let Some((_, stored)) = queue.pop_first() else { break };
            let next = stored.automorphism();
            if shortest.as_ref().is_some_and(|phi| stored.length < phi.length) {
                shortest = Some(stored);
            }
            for (left, right) in self.factors.iter().flat_map(|factor| [(&next, factor), (factor, &next)]) {
                let product = Stored::of(&least_conjugate(self.kind, left.then(right)));
                meter.pay(1 + product.length / 16)?;
                if self.members.contains(&product) {
                    shortest = None;
                    break 'search;
                }
                if met.insert(product.clone()) {
                    meter.keep(product.bytes())?;
                    queue.insert((product.length, met.len()), product);
                }
            }
        }
        self.members.extend(met);
        Ok(shortest.map(|phi| phi.automorphism()))
    }
}

pub(super) fn inverse(phi: &Automorphism) -> Result<Automorphism, Error> {
    let limit = fg_core::DEFAULT_MAX_LENGTH;
    Factorization::of(phi)?.inverse(limit).map_err(|_| Error::LongGenerators(limit))
}

/// The representative of φ. For conjugacy classes it is the least of the shortest automorphisms that differ from φ by an
/// inner one, and for an exact tuple it is φ itself.
pub(super) fn least_conjugate(kind: Kind, phi: Automorphism) -> Automorphism {
    if kind == Kind::Exact || phi.rank() < 2 {
        return phi;
    }
    let (_, g) = shortest_conjugates(phi.images().to_vec(), &vec![1; phi.rank()]);
    let mut least = if g.is_empty() { phi } else { phi.conjugated_by(&g) };
    // The conjugators of the shortest ones are a finite subtree of the Cayley tree.
    let mut to_visit: Vec<(Automorphism, Option<Letter>)> = vec![(least.clone(), None)];
    while let Some((psi, way_back)) = to_visit.pop() {
        let ends = |image: &Word| [image.get(0), image.letters().next_back().map(Letter::inverse)];
        let mut cancelling: Vec<Letter> = psi.images().iter().flat_map(ends).flatten().collect();
        cancelling.sort_unstable();
        for run in cancelling.chunk_by(|x, y| x == y) {
            if run.len() == psi.rank() && Some(run[0]) != way_back {
                to_visit.push((psi.conjugated_by(&run[0].into()), Some(run[0].inverse())));
            }
        }
        if psi.images() < least.images() {
            least = psi;
        }
    }
    least
}
