//! Canonical forms and equivalence, held to a brute-force search over W(X) and all relabellings.

use std::collections::{BTreeSet, HashMap};

use fg_core::{Automorphism, CyclicTuple, Letter, Sampler, WhiteheadMove, Word};
use wh_orbit::{Difference, Equivalence, Error, Info, Orbits};

fn tuple(text: &str) -> CyclicTuple {
    text.parse().unwrap()
}

fn least_rotation(word: &Word) -> Word {
    (0..=word.len()).map(|i| word.conjugated_by(&word.subword(0..i))).min().unwrap()
}

/// One word for each conjugacy class up to this length.
fn classes(rank: usize, longest: usize) -> Vec<Word> {
    let mut words = vec![Word::default()];
    for length in 1..=longest {
        let longer =
            words.iter().flat_map(|w| Letter::all(rank).map(move |x| w * &x.into())).filter(|w| w.len() == length);
        words.extend(longer.collect::<Vec<_>>());
    }
    words
        .into_iter()
        .filter(|word| least_rotation(word) == *word && fg_core::CyclicWord::from(word.clone()).len() == word.len())
        .collect()
}

/// For each tuple, the least minimal one that moves and relabellings join it to without leaving the set.
fn brute_force(rank: usize, tuples: &[Vec<Word>]) -> Vec<Vec<Word>> {
    let mut automorphisms: Vec<_> = WhiteheadMove::all(rank).map(|m| Automorphism::from_move(rank, &m)).collect();
    for x in Letter::all(rank) {
        let mut letters: Vec<Letter> = (0..rank).map(Letter::of_generator).collect();
        letters[x.generator()] = letters[0];
        letters[0] = x;
        automorphisms.push(Automorphism::relabelling(&letters).unwrap());
    }
    let numbers: HashMap<&Vec<Word>, usize> = tuples.iter().zip(0..).collect();
    let mut least = vec![Vec::new(); tuples.len()];
    for first in 0..tuples.len() {
        if !least[first].is_empty() {
            continue;
        }
        let (mut orbit, mut stack) = (BTreeSet::from([first]), vec![first]);
        while let Some(number) = stack.pop() {
            for phi in &automorphisms {
                let image =
                    tuples[number].iter().map(|word| least_rotation(&fg_core::CyclicWord::from(phi.apply(word))));
                stack.extend(numbers.get(&image.collect::<Vec<_>>()).filter(|&&number| orbit.insert(number)));
            }
        }
        let best = orbit.iter().map(|&i| (tuples[i].iter().map(Word::len).sum::<usize>(), &tuples[i])).min().unwrap().1;
        orbit.iter().for_each(|&i| least[i] = best.clone());
    }
    least
}

/// Whether they are equivalent. An automorphism is checked by substitution.
fn equivalent(u: &[Word], v: &[Word]) -> bool {
    let Equivalence::Yes(phi) = Orbits::new().equivalent(u, v).unwrap() else { return false };
    assert!(Automorphism::from_images(phi.images().to_vec()).is_ok());
    assert!(u.iter().zip(v).all(|(u, v)| phi.apply(u).conjugator_to(v).is_some()), "{u:?} and {v:?}");
    assert!(u.len() != 1 || phi.apply(&u[0]) == v[0], "{u:?} and {v:?}");
    true
}

fn words(tuple: &CyclicTuple) -> Vec<Word> {
    tuple.words().iter().map(|word| Word::clone(word)).collect()
}

#[test]
fn short_words_and_pairs_agree_with_brute_force() {
    for (rank, longest_word, longest_pair) in [(2, 9, 7), (3, 6, 5)] {
        let singles: Vec<Vec<Word>> = classes(rank, longest_word).into_iter().map(|word| vec![word]).collect();
        let short = classes(rank, longest_pair);
        let pairs = short.iter().flat_map(|u| {
            short.iter().filter(|v| u.len() + v.len() <= longest_pair).map(|v| vec![u.clone(), v.clone()])
        });
        for tuples in [singles, pairs.collect()] {
            let least = brute_force(rank, &tuples);
            for (tuple, least) in tuples.iter().zip(&least) {
                assert_eq!(words(&Orbits::new().canonical(CyclicTuple::from_iter(tuple.clone())).unwrap()), *least);
                assert!(equivalent(tuple, least));
            }
            let orbits: BTreeSet<_> = least.into_iter().collect();
            assert!(orbits.iter().all(|u| orbits.iter().all(|v| equivalent(u, v) == (u == v))));
        }
    }
}

#[test]
fn random_automorphisms_change_no_answer() {
    let mut sampler = Sampler::new(1);
    for round in 0..600 {
        let rank = [2, 3, 4, 7, 40][round % 5];
        let lengths: Vec<usize> =
            (0..=round % 3).map(|_| if rank > 4 { 15 * rank } else { sampler.below(14) }).collect();
        let u: Vec<Word> = lengths.iter().map(|&length| sampler.cyclic_word(rank, length).into()).collect();
        let mut letters: Vec<Letter> = (0..rank).map(|g| Letter::from_index(2 * g + sampler.below(2))).collect();
        (0..rank).for_each(|g| letters.swap(g, sampler.below(g + 1)));
        let mut phi = Automorphism::relabelling(&letters).unwrap();
        (0..4).for_each(|_| phi = phi.then(&Automorphism::from_move(rank, &sampler.whitehead_move(rank).unwrap())));
        let v: Vec<Word> = u.iter().map(|word| phi.apply(word).conjugated_by(&sampler.cyclic_word(rank, 5))).collect();
        let canonical = |words: &[Word]| Orbits::new().canonical(CyclicTuple::from_iter(words.to_vec())).unwrap();
        assert_eq!(canonical(&u), canonical(&v));
        assert!(equivalent(&u, &v) && equivalent(&v, &words(&canonical(&u))));
    }
}

#[test]
fn near_powers_get_their_least_rotation() {
    let mut sampler = Sampler::new(2);
    let relabellings: Vec<_> = Letter::all(2)
        .flat_map(|x| Letter::all(2).filter_map(move |y| Automorphism::relabelling(&[x, y]).ok()))
        .collect();
    for _ in 0..300 {
        // Cubes and higher powers of letters leave no move that keeps the length.
        let block = |sampler: &mut Sampler| ["a^3b^3", "a^3B^3", "A^3b^4", "a^3b^3A^3B^3"][sampler.below(4)];
        let text: String =
            (0..=sampler.below(3)).map(|_| format!("({})^{}", block(&mut sampler), 1 + sampler.below(12))).collect();
        let word: Word = format!("({text})^{}", 1 + sampler.below(2)).parse().unwrap();
        let least = relabellings.iter().map(|phi| least_rotation(&phi.apply(&word))).min().unwrap();
        assert_eq!(words(&Orbits::new().canonical(word).unwrap()), [least], "{text}");
    }
}

#[test]
fn known_pairs() {
    for (u, v, expected) in [
        ("aabb", "abaB", true),
        ("aabb", "abAB", false),
        ("aabbcc", "aabcBC", true),
        ("a, b, ab", "aB, b, a", true),
        ("(aabb)^100000", "(abaB)^100000", true),
        ("a^300000b^300000", "b^300000A^300000", true),
        ("aabb, ccdd, eeff, 1", "efeF, abaB, cdcD, 1", true),
        ("a", "a, b", false),
    ] {
        assert_eq!(equivalent(&words(&tuple(u)), &words(&tuple(v))), expected, "{u} and {v}");
    }
}

#[test]
fn a_no_says_why() {
    let why = |u: &str, v: &str| match Orbits::new().equivalent(tuple(u).words(), tuple(v).words()).unwrap() {
        Equivalence::No(difference) => difference,
        Equivalence::Yes(_) => panic!("{u} and {v}"),
    };
    assert_eq!(why("ab", "aa"), Difference::MinimalLength(1, 2));
    assert_eq!(why("aaaa", "aabb"), Difference::Powers(vec![4], vec![1]));
    assert_eq!(why("aabb, c", "c, aabb"), Difference::OwnLengths(vec![4, 1], vec![1, 4]));
    assert_eq!(why("a, a", "a, b"), Difference::Factors(vec![1], vec![1, 1]));
    assert_eq!(why("aabb", "abAB"), Difference::ExponentSums);
    assert_eq!(why("a^3b^8", "a^4b^7"), Difference::Exhausted(1));
}

#[test]
fn past_the_budget_there_is_no_answer() {
    let (word, other) = (tuple("aabbccddeeffgghhiii"), tuple("abcdefghABCDEFGhiii"));
    assert_eq!(Orbits::new().budget(1000).canonical(word.clone()), Err(Error::Undecided(1000)));
    assert_eq!(Orbits::new().budget(10).equivalent(word.words(), other.words()), Err(Error::Undecided(10)));
    assert!(Orbits::new().budget(0).canonical(tuple("a^3b^3")).is_ok());
}

#[test]
fn info_reads_the_minimal_form() {
    for (text, rank, primitive, powers, factor_ranks, fills) in [
        ("aab", 2, true, vec![1], vec![1], false),
        ("aabaab", 2, false, vec![2], vec![1], false),
        ("abAB", 2, false, vec![1], vec![2], true),
        ("abAB", 3, false, vec![1], vec![2], false),
        ("aaa", 1, false, vec![3], vec![1], true),
        ("1", 2, false, vec![0], vec![], false),
        ("ab, Cbc", 3, true, vec![1, 1], vec![1, 1], false),
        ("a, A", 2, false, vec![1, 1], vec![1], false),
        ("a, b, cc, abc", 3, false, vec![1, 1, 2, 1], vec![3], true),
        ("bbcc, aaa", 3, false, vec![1, 3], vec![1, 2], false),
    ] {
        let info = Info::new(tuple(text).with_rank(rank));
        assert_eq!(
            (info.is_primitive(), info.powers(), info.factor_ranks(), info.fills()),
            (primitive, powers, factor_ranks, fills),
            "{text}"
        );
    }
}

#[test]
fn a_primitive_word_starts_a_basis() {
    let mut sampler = Sampler::new(3);
    for moves in 0..40 {
        let word = sampler.disguise(4, "D".parse().unwrap(), moves, 2000).conjugated_by(&sampler.cyclic_word(4, 3));
        let basis =
            Info::new(CyclicTuple::from(word.clone()).with_rank(4)).basis(&[&word], usize::MAX).unwrap().unwrap();
        assert_eq!((&basis[0], basis.len()), (&word, 4));
        assert!(Automorphism::from_images(basis).is_ok());
    }
    assert_eq!(Info::new(tuple("aa")).basis(tuple("aa").words(), usize::MAX), Ok(None));
    assert!(Info::new(tuple("aab")).basis(tuple("abb").words(), usize::MAX).is_err());
}

#[test]
fn ties_between_rotations_are_charged_to_the_budget() {
    // Each rotation that starts at a cube ties with the others to the end, so one form takes 10⁶ steps.
    let cubes: Word = (0..500).flat_map(|g| [Letter::of_generator(g); 3]).collect();
    let tuple = [cubes.clone(), Letter::of_generator(0).into()];
    let orbits = Orbits::new().budget(100);
    assert_eq!(orbits.equivalent(&[&cubes], &[&cubes]), Err(wh_orbit::Error::Undecided(100)));
    assert_eq!(orbits.equivalent(&tuple, &tuple), Err(wh_orbit::Error::Undecided(100)));
    assert!(matches!(Orbits::new().equivalent(&tuple, &tuple), Ok(Equivalence::Yes(_))));
}

#[test]
fn the_stop_flag_ends_each_search() {
    let orbits = Orbits::new().stop_flag(std::sync::Arc::new(true.into()));
    let word: Word = "aabbccc".parse().unwrap();
    assert_eq!(orbits.canonical(word.clone()), Err(wh_orbit::Error::Stopped));
    assert_eq!(orbits.canonical_exact(&[&word, &word]), Err(wh_orbit::Error::Stopped));
    assert_eq!(orbits.equivalent(&[&word], &[&word.inverse()]), Err(wh_orbit::Error::Stopped));
    assert_eq!(orbits.stabilizer(3, &[&word]), Err(wh_orbit::Error::Stopped));
}

#[test]
fn many_short_words_that_start_apart_are_matched() {
    // Each of the first thirty words can be rotated in three ways, and only the last thirty tell which.
    let x = |number: usize| Word::from(Letter::of_generator(number % 90));
    let apart = (0..30).map(|i| x(3 * i) * x(3 * i + 1) * x(3 * i + 2));
    let joining = (0..30).map(|i| x(3 * i).pow(3) * x(3 * i + 4).pow(4) * x(3 * i + 8).pow(5));
    let ours: Vec<Word> = apart.chain(joining).collect();
    let letters: Vec<Letter> = (0..90).map(|g| Letter::from_index((14 * g + g % 2) % 180)).collect();
    let theirs: Vec<Word> = ours.iter().map(|word| word.relabelled(&letters)).collect();
    let Ok(Equivalence::Yes(phi)) = Orbits::new().budget(1000).equivalent(&ours, &theirs) else { panic!("no yes") };
    assert!(ours.iter().zip(&theirs).all(|(u, v)| phi.apply(u).is_conjugate_to(v)));
}
