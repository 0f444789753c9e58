//! The two kinds of relators that are searched, pairs on planes of bits and any tuple, and the way back to a presentation.

use std::hash::BuildHasher;

use fg_core::internal::{BitPair, BitWord, ones, vectorized};
use fg_core::{CyclicTuple, CyclicWord, Letter, Word};
use rustc_hash::FxBuildHasher;
use wh_hybrid::Minimized;

use super::best_first::{Goal, LONGEST, Relators, search};
use super::history::Change;
use super::overlaps::overlaps;
use super::presentation::{Presentation, least_in_either_direction};
use super::product::{Product, rotated};
use crate::canonical::least_relators;
use crate::meter::{Halt, Meter};
use crate::{Error, Orbits};

/// A pair of rank 2 is searched on bits if it has at most this many letters. That leaves room for its products.
const SHORT_PAIR: usize = 40;

/// The budget for the canonical form of one tuple. Past that, the tuple is known by its words alone.
const FORMS_FOR_A_KEY: u64 = 16;

impl Presentation {
    /// The shortest presentation that a search from this one meets, and the one at its goal, as far as they are new.
    pub fn searched(&self, goal: Goal, orbits: &Orbits, meter: &mut Meter<'_>) -> Result<Vec<Self>, Error> {
        if self.relators.len() < 2 || self.length() > LONGEST {
            return Ok(Vec::new());
        }
        // The generators that occur become a, b, …, in their order.
        let mut names: Vec<Letter> =
            self.relators.iter().flat_map(Word::letters).map(|x| Letter::of_generator(x.generator())).collect();
        names.sort_unstable();
        names.dedup();
        let to_the_front = Letter::undoing(&Letter::completing(&names, names[names.len() - 1].generator() + 1));
        let start: CyclicTuple = self.relators.iter().map(|word| word.relabelled(&to_the_front)).collect();
        let paths = match BitPair::of(&start).filter(|_| is_short_pair(&start)) {
            Some(pair) => vectorized(
                #[inline(always)]
                || search(pair, goal, orbits, meter),
            ),
            None => search(start.clone(), goal, orbits, meter),
        }?;
        let paths = [paths.to_shortest].into_iter().chain(paths.to_goal).filter(|path| !path.is_empty());
        paths.map(|path| self.along(&path, start.clone(), &names, orbits)).collect()
    }

    /// The presentation at the end of a path. The `tuple` is this one's relators, in letters that have these `names` here.
    fn along(
        &self,
        path: &[Product],
        mut tuple: CyclicTuple,
        names: &[Letter],
        orbits: &Orbits,
    ) -> Result<Self, Error> {
        let mut end = self.clone();
        for &product in path {
            end.history.push(Change::of_products(&[product], &tuple.clone().into_words()));
            let result = minimized_product(&tuple, product, orbits)?;
            end.history.push(Change::Moves(result.moves().relabelled(names).into()));
            tuple = result.words().clone();
        }
        end.relators = tuple.words().iter().map(|word| word.relabelled(names)).collect();
        end.tidy(orbits)?;
        Ok(end)
    }
}

fn is_short_pair(tuple: &CyclicTuple) -> bool {
    tuple.rank() <= 2 && tuple.words().len() == 2 && tuple.length() <= SHORT_PAIR
}

/// A pair of bits gets the very same words, so that a path that was found for the one holds for the other.
fn minimized_product(tuple: &CyclicTuple, product: Product, orbits: &Orbits) -> Result<Minimized, Halt> {
    let mut words = tuple.clone().into_words();
    words[product.target] = product.factor(&words) * rotated(&words[product.target], product.at);
    orbits.minimize(CyclicTuple::from_iter(words).with_rank(tuple.rank())).map_err(|_| Halt::Stopped)
}

impl Relators for CyclicTuple {
    fn length(&self) -> usize {
        CyclicTuple::length(self)
    }

    fn products(&self, growth: usize, products: &mut Vec<Product>) {
        products.extend(overlaps(&self.clone().into_words(), 0, growth as isize).iter().map(|overlap| overlap.product));
    }

    fn after(&self, product: Product, orbits: &Orbits) -> Result<Option<Self>, Halt> {
        Ok(Some(minimized_product(self, product, orbits)?.words().clone()))
    }

    /// A minimization takes a pass over the letters for each move, and a flow for each generator.
    fn price(&self) -> usize {
        2 * self.words().len() + self.rank() * (self.rank() + Relators::length(self) / 8) / 4
    }

    fn key(&self, orbits: &Orbits) -> u64 {
        match least_relators(self, &mut orbits.meter_with(FORMS_FOR_A_KEY)) {
            Ok(form) => FxBuildHasher.hash_one(form),
            Err(_) => FxBuildHasher.hash_one(self),
        }
    }

    fn quick_key(&self) -> Option<u64> {
        let mut words: Vec<CyclicWord> = self.words().iter().map(least_in_either_direction).collect();
        words.sort_unstable();
        Some(FxBuildHasher.hash_one(words))
    }

    /// A relator is primitive if some generator occurs just once in it.
    fn has_a_primitive_relator(&self) -> bool {
        self.words().iter().any(|word| {
            let mut counts = vec![0; self.rank()];
            word.letters().for_each(|x| counts[x.generator()] += 1);
            counts.contains(&1)
        })
    }

    fn need_another_search(&self) -> bool {
        self.words().iter().any(|word| word.is_empty()) || is_short_pair(self)
    }
}

impl Relators for BitPair {
    #[inline(always)]
    fn length(&self) -> usize {
        BitPair::length(*self)
    }

    /// Products cost so little here that all are listed, however many letters they add.
    #[inline(always)]
    fn products(&self, _: usize, products: &mut Vec<Product>) {
        for (target, is_inverted) in [(0, false), (0, true), (1, false), (1, true)] {
            let (u, v) = (self.words()[target], directed(self.words()[1 - target], is_inverted));
            // These have at each position the letter before it. A common subword starts where those two letters differ.
            let (before_u, before_v) = (u.rotated(u.len() as u32 - 1), v.rotated(v.len() as u32 - 1));
            for x in Letter::all(2) {
                for before in Letter::all(2) {
                    for at in ones(u.positions_of(x) & before_u.positions_of(before)) {
                        for start in ones(v.positions_of(x) & !before_v.positions_of(before)) {
                            products.push(Product {
                                target,
                                at: at as usize,
                                other: 1 - target,
                                is_inverted,
                                start: start as usize,
                            });
                        }
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn after(&self, product: Product, _: &Orbits) -> Result<Option<Self>, Halt> {
        let mut words = self.words();
        let divisor = directed(words[product.other], product.is_inverted).rotated(product.start as u32);
        let Some(word) = words[product.target].rotated(product.at as u32).divided_by(divisor) else { return Ok(None) };
        words[product.target] = word;
        let Some(pair) = BitPair::new(words[0], words[1]) else { return Ok(None) };
        Ok(Some(pair.minimized(|_| {})))
    }

    #[inline(always)]
    fn price(&self) -> usize {
        1
    }

    #[inline(always)]
    fn key(&self, _: &Orbits) -> u64 {
        FxBuildHasher.hash_one(self.canonical(true).0)
    }

    #[inline(always)]
    fn quick_key(&self) -> Option<u64> {
        None
    }

    /// In a primitive word of rank 2, no letter occurs together with its inverse (Nielsen). Few words pass that test.
    #[inline(always)]
    fn has_a_primitive_relator(&self) -> bool {
        for word in self.words() {
            let has_both = |x: Letter| (word.positions_of(x) != 0) & (word.positions_of(x.inverse()) != 0);
            if !(has_both(Letter::of_generator(0)) | has_both(Letter::of_generator(1)))
                && let Some(alone) = BitPair::new(word, BitWord::default())
                && alone.minimized(|_| {}).length() == 1
            {
                return true;
            }
        }
        false
    }

    #[inline(always)]
    fn need_another_search(&self) -> bool {
        self.words().iter().any(|word| word.is_empty())
    }
}

#[inline(always)]
fn directed(word: BitWord, is_inverted: bool) -> BitWord {
    if is_inverted { word.inverse() } else { word }
}
