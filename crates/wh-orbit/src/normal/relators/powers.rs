//! The start of a normal form: the relators that are powers of a generator.

use std::cmp::Reverse;

use fg_core::{CyclicTuple, CyclicWord};

use super::{Partial, RelatorNormalizer};
use crate::normal::naming::Name;

impl RelatorNormalizer {
    /// Starts the form with the identities, and with the powers of generators that are shorter than all other words.
    /// Returns the generators of those powers.
    ///
    /// Generators with the same powers can be exchanged and inverted freely so far. They become a pool, and get their
    /// names only when a later word needs them. So k relators such as x² cost no 2ᵏ·k! candidates.
    pub(super) fn pool_powers(&mut self, tuple: &CyclicTuple, form: &mut Partial) -> Vec<usize> {
        let word = |place: &usize| &tuple.words()[*place];
        let is_power = |word: &CyclicWord| word.letters().all(|x| Some(x) == word.get(0));
        let limit = self.places.iter().map(word).find(|word| !is_power(word)).map_or(usize::MAX, |word| word.len());
        let powers: Vec<&CyclicWord> = self.places.iter().map(word).take_while(|word| word.len() < limit).collect();
        if powers.is_empty() {
            return Vec::new();
        }
        self.places.drain(..powers.len());

        // A generator comes early if its powers are short, and then if they are many.
        let mut exponents = vec![Vec::new(); tuple.rank()];
        for power in &powers {
            match power.get(0) {
                Some(x) => exponents[x.generator()].push(Reverse(power.len())),
                None => form.lengths.push(0),
            }
        }
        let mut generators: Vec<usize> = (0..tuple.rank()).collect();
        generators.sort_by_key(|&generator| Reverse(&exponents[generator]));
        self.naming.set_pools(&Vec::from_iter(generators.chunk_by(|&g, &h| exponents[g] == exponents[h])));
        generators.retain(|&generator| !exponents[generator].is_empty());

        let mut named_powers = Vec::new();
        for (number, &generator) in generators.iter().enumerate() {
            named_powers.extend(exponents[generator].iter().map(|&Reverse(length)| (length, 2 * number as Name)));
        }
        named_powers.sort_unstable();
        for (length, name) in named_powers {
            form.names.extend(std::iter::repeat_n(name, length));
            form.lengths.push(length);
        }
        generators
    }
}
