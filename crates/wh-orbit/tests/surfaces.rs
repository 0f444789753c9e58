//! Surface words, held to a plain search of their minimal forms and to substitution.

use std::collections::BTreeSet;

use fg_core::{CyclicTuple, Letter, Sampler, WhiteheadMove, Word};
use wh_orbit::{Census, Equivalence, Info, Orbits};

/// Random minimal words in which each generator occurs twice, and which are one factor.
fn surface(sampler: &mut Sampler, rank: usize, words: usize, is_orientable: bool) -> Option<Vec<Word>> {
    for _ in 0..10 * rank {
        let mut letters: Vec<Letter> = Letter::all(rank).collect();
        for place in 0..letters.len() {
            letters.swap(place, sampler.below(place + 1));
        }
        if !is_orientable {
            letters.iter_mut().for_each(|x| *x = Letter::from_index(x.index() ^ sampler.below(2)));
        }
        let mut cuts: Vec<usize> = (1..words).map(|_| 1 + sampler.below(2 * rank - 1)).chain([0, 2 * rank]).collect();
        cuts.sort_unstable();
        let mut tuple: Vec<Word> =
            cuts.windows(2).map(|cut| letters[cut[0]..cut[1]].iter().copied().collect()).collect();
        let flipped = sampler.below(words);
        tuple[flipped] = tuple[flipped].inverse();
        let info = Info::new(CyclicTuple::from_iter(tuple.clone()));
        if info.minimized().length() == 2 * rank && info.fills() && !info.powers().contains(&0) {
            return Some(tuple);
        }
    }
    None
}

fn is_equivalent(orbits: &Orbits, u: &[Word], v: &[Word]) -> bool {
    let Equivalence::Yes(phi) = orbits.equivalent(u, v).unwrap() else { return false };
    assert!(u.iter().zip(v).all(|(u, v)| phi.apply(u).is_conjugate_to(v)), "{u:?} {v:?}");
    assert!(u.len() > 1 || phi.apply(&u[0]) == v[0]);
    true
}

#[test]
fn tuples_are_equivalent_exactly_when_the_search_gives_one_canonical_form() {
    let (mut sampler, mut answers) = (Sampler::new(1), [0, 0]);
    for round in 0..300 {
        let (rank, words) = (1 + sampler.below(4), 2 + sampler.below(3));
        let [u, v] =
            [round % 2 == 0, round % 3 == 0].map(|is_orientable| surface(&mut sampler, rank, words, is_orientable));
        let (Some(u), Some(v)) = (u, v) else { continue };
        let [ours, theirs] =
            [&u, &v].map(|words| Orbits::new().canonical(CyclicTuple::from_iter(words.clone())).unwrap());
        assert_eq!(is_equivalent(&Orbits::new().budget(0), &u, &v), ours == theirs, "{u:?} {v:?}");
        answers[usize::from(ours == theirs)] += 1;
    }
    assert!(answers.iter().all(|&count| count > 25), "{answers:?}");
}

#[test]
fn the_forms_of_single_words_are_those_that_the_census_finds_by_search() {
    let mut sampler = Sampler::new(2);
    for rank in 2..=5 {
        let searched: BTreeSet<Word> =
            Census::new(rank, 2 * rank).unwrap().filling(true).words().map(Word::from).collect();
        let mut found = BTreeSet::new();
        for word in
            (0..40).filter_map(|round| surface(&mut sampler, rank, 1, round % 2 == 0 && rank % 2 == 0)).flatten()
        {
            let form = Word::from(Orbits::new().budget(0).canonical(word.clone()).unwrap().words()[0].clone());
            assert!(is_equivalent(&Orbits::new().budget(0), &[word], std::slice::from_ref(&form)));
            found.insert(form);
        }
        assert_eq!(found, searched);
    }
}

#[test]
fn powers_and_factors_of_high_rank_need_no_search() {
    let (mut sampler, orbits) = (Sampler::new(3), Orbits::new().budget(0));
    for (words, is_orientable) in [(1, true), (1, false), (3, false)] {
        let [u, v] = [(); 2].map(|()| surface(&mut sampler, 24, words, is_orientable).unwrap());
        assert!(is_equivalent(&orbits, &u, &v));
    }
    let mut tuple: CyclicTuple = "(abcdefghijABCDEFGHIJ)^2, zz, klmnopqrkLMNOPQR".parse().unwrap();
    tuple.apply(&WhiteheadMove::nielsen(Letter::of_generator(11), Letter::of_generator(0)).unwrap());
    let form = orbits.canonical(tuple).unwrap().to_string();
    assert_eq!(form, "abABcdCDefEFghGHijIJabABcdCDefEFghGHijIJ, kk, llmmnnooppqqrrss");
}

#[test]
fn surfaces_with_powers_and_repeats_need_no_search() {
    let words = |text: &str| text.parse::<fg_core::Problem>().unwrap().words().to_vec();
    let (u, v) = (words("(abcdefghijk)^2, ABCDEFGHIJK"), words("(abABk)^2, cdCDefEFghGHijIJK"));
    assert!(is_equivalent(&Orbits::new().budget(0), &u, &v));
    let repeated = |words: &[Word], which: usize| [words, &[words[which].pow(-3)]].concat();
    assert!(is_equivalent(&Orbits::new().budget(0), &repeated(&u, 1), &repeated(&v, 1)));
}

#[test]
fn a_surface_of_rank_1000_takes_little_of_the_budget() {
    let generators = || (0..1000).map(Letter::of_generator);
    let squares: Word = generators().flat_map(|x| [x, x]).collect();
    let last = Letter::of_generator(999);
    let other: Word = generators().chain(generators().take(999).map(Letter::inverse)).chain([last]).collect();
    assert!(is_equivalent(&Orbits::new().budget(200_000), &[squares], &[other]));
}

#[test]
fn boundary_words_that_slide_along_other_words_need_no_search() {
    // Each of twelve letters is a word, and also stands somewhere in a long word that is no surface's.
    let host: Vec<Letter> = "aaabbaBBBAbAbbbaaBaB".parse::<Word>().unwrap().letters().collect();
    let mut sampler = Sampler::new(4);
    let [u, v] = [(); 2].map(|()| {
        let (mut long, guests) = (host.clone(), (2..14).map(Letter::of_generator));
        for x in guests.clone() {
            long.insert(sampler.below(long.len()), x);
        }
        guests.map(Word::from).chain([long.into_iter().collect()]).collect::<Vec<Word>>()
    });
    assert!(is_equivalent(&Orbits::new().budget(1000), &u, &v));
}
