//! The primitivity rank, held to a plain enumeration of all quotients.

use std::collections::HashSet;

use fg_core::{Sampler, Word};
use wh_orbit::{Census, Info};
use wh_subgroup::{Error, Limits, PrimitivityRank, Subgroup};

/// Every quotient of the word's circle comes from gluing two of its vertices at a time.
fn critical_by_enumeration(word: &Word, limits: &Limits) -> HashSet<Subgroup> {
    let start = Subgroup::new(3, &[word]);
    let (mut quotients, mut to_visit) = (HashSet::from([start.clone()]), vec![start]);
    while let Some(h) = to_visit.pop() {
        for (i, j) in (0..word.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
            let glue = word.subword(0..j) * word.subword(0..i).inverse();
            let glued = Subgroup::new(3, &[h.basis(limits).unwrap(), vec![glue]].concat());
            if quotients.insert(glued.clone()) {
                to_visit.push(glued);
            }
        }
    }
    quotients.retain(|h| {
        let product = Subgroup::new(3, &h.basis(limits).unwrap()).products().of(word, limits).unwrap().unwrap();
        !Info::new(Word::from_tietze(product).unwrap()).is_primitive()
    });
    let least = quotients.iter().map(Subgroup::rank).min();
    quotients.into_iter().filter(|h| Some(h.rank()) == least).collect()
}

#[test]
fn the_critical_subgroups_are_those_of_the_enumeration_in_every_disguise() {
    let (mut sampler, limits) = (Sampler::new(1), Limits::new());
    for round in 0..120 {
        let word = sampler.cyclic_word(2 + round % 2, 1 + round % 8);
        let found = PrimitivityRank::with_all_subgroups(&word, &limits).unwrap();
        let subgroups: Vec<Subgroup> =
            found.critical_subgroups().iter().map(|one| Subgroup::new(3, &one.basis)).collect();
        let expected = critical_by_enumeration(&word, &limits);
        assert_eq!((subgroups.len(), HashSet::from_iter(subgroups)), (expected.len(), expected), "{word}");

        let disguised = sampler.disguise(3, word, 4, 500).conjugated_by(&sampler.cyclic_word(3, 2));
        let other = PrimitivityRank::of(&disguised, &limits).unwrap();
        assert_eq!(other.rank(), found.rank());
        for critical in other.critical_subgroups() {
            let factors = critical.rewritten.letters().map(|x| critical.basis[x.generator()].pow(x.tietze().signum()));
            assert_eq!(factors.fold(Word::default(), |product, factor| product * factor), disguised);
        }
    }
}

#[test]
fn the_known_ranks_and_tallies_come_out() {
    let rank = |text: &str| PrimitivityRank::of(&text.parse().unwrap(), &Limits::new()).unwrap().rank();
    assert_eq!(["1", "ab", "abab", "aabbccdd", "abABcdCD"].map(rank), [Some(0), None, Some(1), Some(4), Some(4)]);
    let mut tally = [0; 4];
    for word in Census::new(3, 10).unwrap().filling(true).up_to_inverse(true).words() {
        tally[PrimitivityRank::of_minimal(&word, &Limits::new()).unwrap().unwrap()] += 1;
    }
    assert_eq!(tally, [0, 0, 7, 515]);
}

#[test]
fn past_the_budget_the_bounds_are_given() {
    let word = Sampler::new(1).cyclic_word(5, 200);
    let outcome = PrimitivityRank::of(&word, &Limits::new().budget(1000));
    assert!(matches!(outcome, Err(Error::Bounds { least: 2..=4, most: 5 })), "{outcome:?}");
}

#[test]
fn long_words_are_searched_too() {
    let rank_of = |text: &str| PrimitivityRank::of(&text.parse().unwrap(), &Limits::new()).unwrap().rank();
    assert_eq!(rank_of("a^340b^340c^340"), Some(3));
    // This is u²v² for u = a and v = bᴺcᴺ.
    assert_eq!(rank_of("aa(b^300c^300)^2"), Some(2));
}
