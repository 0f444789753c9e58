//! Deletes a primitive relator together with one generator.

use fg_core::internal::attempt;
use fg_core::{TooLong, Word};

use super::history::Change;
use super::presentation::Presentation;
use crate::{Error, Orbits};

/// A relator that may be primitive.
struct Prospect {
    place: usize,
    /// The position of a letter whose generator occurs just once in the relator, which makes it primitive.
    lone_letter: Option<usize>,
    /// By how many letters the others grow when that generator is replaced, before anything cancels.
    growth: usize,
}

impl Presentation {
    /// The presentations that come from deleting one primitive relator each, up to this many of them. There is none only
    /// if no relator is primitive.
    pub fn without_a_primitive_relator(&self, most: usize, orbits: &Orbits) -> Result<Vec<Self>, Error> {
        let (mut smaller, mut failure) = (Vec::new(), None);
        for prospect in self.prospects() {
            orbits.meter().check_stop()?;
            match attempt(|| self.without(&prospect, orbits)).unwrap_or(Err(Error::OutOfMemory)) {
                Ok(found) => smaller.extend(found),
                // Relators that have filled the memory once would take minutes to fill it again by another deletion.
                Err(error @ (Error::Stopped | Error::OutOfMemory)) => return Err(error),
                // Another relator may be deleted within the limit. The later prospects are worse, so few are tried.
                Err(error) if failure.is_some() && smaller.is_empty() => return Err(error),
                Err(error) => failure = Some(error),
            }
            if smaller.len() == most {
                break;
            }
        }
        match failure {
            Some(error) if smaller.is_empty() => Err(error),
            _ => Ok(smaller),
        }
    }

    pub fn has_a_primitive_relator(&self, orbits: &Orbits) -> Result<bool, Error> {
        for Prospect { place, lone_letter, .. } in self.prospects() {
            if lone_letter.is_some() || orbits.minimize(self.relators[place].clone().into())?.length() == 1 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The relators, those first whose deletion promises the least growth.
    fn prospects(&self) -> Vec<Prospect> {
        let rank = self.generators.last().map_or(0, |last| last + 1);
        let (mut in_all, mut in_relator) = (vec![0usize; rank], vec![0usize; rank]);
        for x in self.relators.iter().flat_map(Word::letters) {
            in_all[x.generator()] += 1;
        }
        let mut prospects = Vec::new();
        for (place, relator) in self.relators.iter().enumerate() {
            relator.letters().for_each(|x| in_relator[x.generator()] += 1);
            let lone_letters = relator.letters().enumerate().filter(|(_, x)| in_relator[x.generator()] == 1);
            // Of equally rare generators the last goes, so that the first names stay.
            let rarest = lone_letters.min_by_key(|(_, x)| (in_all[x.generator()], std::cmp::Reverse(x.generator())));
            let growth = rarest.map_or(usize::MAX, |(_, x)| (in_all[x.generator()] - 1) * (relator.len() - 1));
            prospects.push(Prospect { place, lone_letter: rarest.map(|(position, _)| position), growth });
            relator.letters().for_each(|x| in_relator[x.generator()] = 0);
        }
        prospects.sort_by_key(|prospect| prospect.growth);
        prospects
    }

    /// The presentation without this relator and one generator, if the relator is primitive.
    fn without(&self, prospect: &Prospect, orbits: &Orbits) -> Result<Option<Self>, Error> {
        let (relator, too_long) = (&self.relators[prospect.place], |error| too_long(error, orbits));
        let (moves, letter, rest) = match prospect.lone_letter {
            Some(position) => {
                let rest = relator.subword(position + 1..relator.len()) * relator.subword(0..position);
                (None, relator.get(position), rest)
            }
            None => {
                let alone = orbits.minimize(relator.clone().into())?;
                (Some(alone.moves().clone()), alone.word().get(0).filter(|_| alone.length() == 1), Word::default())
            }
        };
        let Some(x) = letter else { return Ok(None) };
        let mut smaller = self.clone();
        smaller.relators.remove(prospect.place);
        if let Some(moves) = moves {
            moves.apply_conjugate(&mut smaller.relators, orbits.max_length).map_err(too_long)?;
            smaller.history.push(Change::Moves(moves.into()));
        }
        // The relator now says that x·rest = 1.
        let word = if x.is_inverse() { rest } else { rest.inverse() };
        let deletion = Change::Deletion { place: prospect.place, generator: x.generator(), word };
        deletion.apply(&mut smaller.relators, orbits.max_length).map_err(too_long)?;
        smaller.history.push(deletion);
        smaller.generators.retain(|&generator| generator != x.generator());
        smaller.tidy(orbits)?;
        Ok(Some(smaller))
    }
}

fn too_long(error: TooLong, orbits: &Orbits) -> Error {
    if error == TooLong::MEMORY { Error::OutOfMemory } else { Error::LongRelators(orbits.max_length) }
}
