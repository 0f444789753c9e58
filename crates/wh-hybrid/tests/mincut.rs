//! The exact algorithm, held to brute force and to the invariance of the minimal length.

use fg_core::{CyclicTuple, CyclicWord, Kernel, Letter, Sampler, WhiteheadMove, Word};
use wh_hybrid::{Minimized, minimize, minimize_many};

/// Letter-by-letter substitution, which uses no kernel.
fn substitute(tuple: &CyclicTuple, m: &WhiteheadMove) -> CyclicTuple {
    let a = m.multiplier();
    let image = |x: Letter| {
        let times = |y: Letter| if m.contains(y) && x.generator() != a.generator() { m.power() } else { 0 };
        std::iter::repeat_n(a.inverse(), times(x.inverse())).chain([x]).chain(std::iter::repeat_n(a, times(x)))
    };
    tuple.words().iter().map(|word| word.letters().flat_map(image).collect::<Word>()).collect()
}

fn brute_force(mut tuple: CyclicTuple, rank: usize) -> usize {
    while let Some(shorter) =
        WhiteheadMove::all(rank).map(|m| substitute(&tuple, &m)).find(|t| t.length() < tuple.length())
    {
        tuple = shorter;
    }
    tuple.length()
}

fn assert_witness(input: &CyclicTuple, result: &Minimized) {
    let mut reached = input.clone();
    result.moves().iter().for_each(|m| reached.apply(m));
    assert!(reached.words().iter().zip(result.words().words()).all(|(u, v)| u.conjugator_to(v).is_some()));
    assert_eq!((result.reductions(), result.proven()), (result.moves().iter().count(), true));
}

fn disguise(sampler: &mut Sampler, mut tuple: CyclicTuple, length: usize) -> CyclicTuple {
    for _ in 0..200 {
        if tuple.length() < length {
            tuple.apply(&sampler.whitehead_move(tuple.rank()).unwrap());
        }
    }
    tuple
}

#[test]
fn the_length_is_that_of_brute_force() {
    let mut sampler = Sampler::new(1);
    for round in 0..1500 {
        let rank = 2 + round % 3;
        let lengths: Vec<usize> = (0..=round % 4).map(|_| sampler.below(9)).collect();
        let tuple: CyclicTuple = lengths.iter().map(|&length| sampler.cyclic_word(rank, length)).collect();
        let tuple = disguise(&mut sampler, tuple.with_rank(rank), round % 40);
        let result = minimize(tuple.clone());
        assert_eq!(result.length(), brute_force(tuple.clone(), rank), "{tuple}");
        assert_witness(&tuple, &result);
    }
}

#[test]
fn automorphisms_leave_the_minimal_length_alone() {
    let mut sampler = Sampler::new(2);
    for rank in [2, 3, 5, 6, 9, 20, 32, 33, 64, 65, 150] {
        for length in [1, 10, 8 * rank] {
            let tuple: CyclicTuple = [length, 2].into_iter().map(|length| sampler.cyclic_word(rank, length)).collect();
            let disguised = disguise(&mut sampler, tuple.clone().with_rank(rank), 4000);
            let result = minimize(disguised.clone());
            assert_eq!(result.length(), minimize(tuple).length());
            assert_witness(&disguised, &result);
        }
    }
}

#[test]
fn small_cases() {
    for (text, rank, length) in [
        ("1", 0, 0),
        ("1", 3, 0),
        ("[], []", 0, 0),
        ("< a | >", 1, 0),
        ("A", 1, 1),
        ("aaaa, AA", 1, 6),
        ("c", 5, 1),
        ("(aab)^5", 2, 5),
        ("ceCE", 7, 4),
        ("[1,2000,2000]", 2000, 1),
    ] {
        let result = minimize(text.parse::<CyclicTuple>().unwrap().with_rank(rank));
        assert_eq!((result.length(), result.words().rank()), (length, rank), "{text}");
    }
}

#[test]
fn the_automorphism_takes_a_word_exactly_to_its_minimum() {
    let mut sampler = Sampler::new(3);
    for round in 0..500 {
        let word = sampler.cyclic_word(3, round % 9);
        let word = sampler.disguise(3, word, round % 8, 500).conjugated_by(&sampler.cyclic_word(3, round % 5));
        let result = minimize(CyclicTuple::from(word.clone()).with_rank(3));
        assert_eq!(result.automorphism(&[&word], usize::MAX).unwrap().apply(&word), *result.words().words()[0]);
    }
}

#[test]
fn a_twist_takes_few_moves() {
    for (text, length) in
        [("ab^300000", 1), ("(ab)^150000c", 1), ("ab^200000ab^200003", 5), ("(ac^90000)^2(bc^30000)^2c^2", 6)]
    {
        let tuple: CyclicTuple = text.parse().unwrap();
        let result = minimize(tuple.clone());
        assert_eq!(result.length(), length);
        assert!(result.reductions() <= 3, "{text} took {:?}", result.moves());
        assert_witness(&tuple, &result);
    }
}

#[test]
fn a_twist_about_a_curve_has_a_true_witness() {
    for (text, length) in
        [("c(abAB)^700", 1), ("c(aabb)^701", 1), ("c(aabAB)^333", 1), ("(c(aabb)^300)^2aabb, (aabb)^5", 26)]
    {
        let tuple: CyclicTuple = text.parse().unwrap();
        let result = minimize(tuple.clone());
        assert_eq!(result.length(), length, "{text}");
        assert!(result.moves().stored_len() * 4 < result.moves().len(), "the period of {text} was not found");
        assert_witness(&tuple, &result);
        let phi = result.automorphism(tuple.words(), usize::MAX).unwrap();
        assert_eq!(CyclicWord::from(phi.apply(&tuple.words()[0])).len(), result.words().words()[0].len());
    }
}

#[test]
fn a_generator_that_occurs_once_strips_its_word() {
    let mut sampler = Sampler::new(5);
    for rank in [2, 5, 40] {
        let [once, twice] = [rank, rank + 1].map(|generator| Word::from(Letter::of_generator(generator)));
        let word = &(&*sampler.cyclic_word(rank, 700) * &once.inverse()) * &sampler.cyclic_word(rank, 2000);
        let tuple: CyclicTuple = [&twice * &twice, word, "abAB".parse().unwrap()].into_iter().collect();
        let result = minimize(tuple.clone());
        assert_eq!(result.length(), 7);
        assert_witness(&tuple, &result);
    }
}

#[test]
fn long_words_do_not_depend_on_kernel_or_threads() {
    let mut sampler = Sampler::new(4);
    let mut tuples = vec![disguise(&mut sampler, "e, aabbccdd".parse().unwrap(), 600_000)];
    // The sample sees the first word alone, and its moves would blow up the second.
    let mut misleading = disguise(&mut sampler, "aabbcc".parse().unwrap(), 200_000).words().to_vec();
    misleading.push(sampler.cyclic_word(3, 20_000));
    tuples.push(misleading.into_iter().collect());
    for tuple in tuples {
        let expected = minimize(tuple.clone());
        assert_witness(&tuple, &expected);
        assert!(wh_graph::WhiteheadGraph::new(expected.words()).best_move().is_none());
        for (kernel, threads) in Kernel::supported().zip([3, 1, 2]) {
            kernel.activate().unwrap();
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            let result = pool.install(|| minimize(tuple.clone()));
            assert!(result.words() == expected.words() && result.moves().iter().eq(expected.moves().iter()));
        }
    }
}

#[test]
fn a_batch_keeps_its_order() {
    let words: Vec<CyclicWord> = (1..200).map(|power| format!("(abb)^{power}").parse().unwrap()).collect();
    assert!(minimize_many(words).iter().map(Minimized::length).eq(1..200));
}

#[test]
fn other_words_than_were_minimized_get_no_automorphism() {
    let tuple = |text: &str| text.parse::<CyclicTuple>().unwrap();
    for (minimized, other) in [("abbb", "abAB"), ("abbb", "abbb, b"), ("abb, bb", "ab, bb"), ("abb, bb", "abb")] {
        let error = minimize(tuple(minimized)).automorphism(tuple(other).words(), 1000).unwrap_err();
        assert!(error.to_string().contains("not the words"), "{minimized} and {other}");
    }
}

/// Words of which some generators are multiplied by a long word u in the first `u_rank`, and then disguised.
fn with_long_multipliers(sampler: &mut Sampler, u_rank: usize, length: usize) -> Vec<(CyclicTuple, usize)> {
    let u: Word = sampler.cyclic_word(u_rank, length).into();
    let v: Word = sampler.cyclic_word(u_rank, length / 2).into();
    let [a, b, c, d] = [0, 1, u_rank, u_rank + 1].map(|generator| Word::from(Letter::of_generator(generator)));
    let squares = (c.pow(2) * d.pow(2)).conjugated_by(&u) * a.pow(2) * b.pow(2);
    let families = [
        (vec![(&c * &u).pow(2) * d.pow(2)], 4),
        (vec![squares], 8),
        (vec![(&v * &c * &u).pow(2) * (&d * &v).pow(3)], 5),
        (vec![&c * &u, (&d * &c * &u * &v).pow(2), a.commutator(&b)], 7),
    ];
    let mut cases = Vec::new();
    for (words, minimal) in families {
        let mut tuple = CyclicTuple::from_iter(words);
        cases.push((tuple.clone(), minimal));
        tuple.apply(&sampler.whitehead_move(tuple.rank()).unwrap());
        cases.push((tuple, minimal));
    }
    cases
}

#[test]
fn long_multipliers_are_undone_traced_and_verified() {
    let mut sampler = Sampler::new(6);
    for u_rank in [2, 3, 7, 40, 70] {
        for (tuple, minimal) in with_long_multipliers(&mut sampler, u_rank, 900) {
            let result = minimize(tuple.clone());
            assert_eq!(result.length(), minimal);
            let mut reached = tuple.clone();
            for (m, length) in result.trace(tuple.clone()) {
                reached.apply(m);
                assert_eq!(length, reached.length());
            }
            assert_witness(&tuple, &result);
            let phi = result.automorphism(tuple.words(), usize::MAX).unwrap();
            assert_eq!(phi.apply_to_tuple(&tuple).length(), minimal);
            let notation = fg_core::Notation::tietze(tuple.rank());
            let record = wh_hybrid::Record::new(&result, &notation).images(&phi).certificate(&tuple).unwrap().to_json();
            assert_eq!(wh_hybrid::verify(&record, usize::MAX), Ok(minimal));

            let mut forged: serde_json::Value = serde_json::from_str(&record).unwrap();
            forged["moves"].as_array_mut().unwrap().remove(result.reductions() / 3);
            assert!(wh_hybrid::verify(&forged.to_string(), 100_000).is_err());
        }
    }
}

/// Rewriting the whole word for each of these moves would take 10¹⁰ steps.
#[test]
fn a_multiplier_of_a_hundred_thousand_letters_is_within_reach() {
    let (tuple, minimal) = with_long_multipliers(&mut Sampler::new(7), 2, 100_000).swap_remove(3);
    let result = minimize(tuple.clone());
    assert_eq!((result.length(), result.trace(tuple).last().unwrap().1), (minimal, minimal));
}

#[test]
fn a_short_word_takes_the_moves_that_its_graph_gives() {
    let mut sampler = Sampler::new(8);
    for round in 0..5000 {
        let rank = 1 + round % 4;
        let word = sampler.cyclic_word(rank, round % 19);
        let mut tuple = CyclicTuple::from(sampler.disguise(rank, word, round % 5, 60)).with_rank(rank);
        let result = minimize(tuple.clone());
        while let Some(best) = wh_graph::WhiteheadGraph::new(&tuple).best_move() {
            tuple.apply(&best);
        }
        assert_eq!(result.words(), &tuple);
    }
}

#[test]
fn a_text_gets_the_answer_of_reading_minimizing_and_writing() {
    let mut sampler = Sampler::new(10);
    let mut taken = 0;
    for round in 0..6000 {
        let rank = [2, 3, 4, 5, 6, 9, 11, 14][sampler.below(8)];
        let word = sampler.cyclic_word(rank, 1 + round % 97);
        let mut text = sampler.disguise(rank, word, round % 6, 3000).to_string();
        for _ in 0..[0, 0, 1, 2, 5, 17][round / 7 % 6] {
            let length = 1 + sampler.below(30);
            text += &format!("{}{}", [", ", ","][round % 2], sampler.cyclic_word(rank, length));
        }
        // Some texts skip a letter, are not reduced, or are no words in letters.
        if round % 3 == 0 {
            let place = sampler.below(text.len() + 1);
            text.insert_str(place, ["a", "A", "e", "g", "1", " ", "@", "{", "^2", ",", "é"][sampler.below(11)]);
        }
        let mut out = b"before".to_vec();
        let mut expected = out.clone();
        if wh_hybrid::internal::minimize_text(text.as_bytes(), &mut out) {
            let problem: fg_core::Problem = text.parse().unwrap();
            assert!(problem.warnings().is_empty(), "{text}");
            let (words, notation) = problem.into_parts();
            notation.write(minimize(words).words().words(), &mut expected);
            taken += 1;
        }
        assert_eq!(out, expected, "{text}");
    }
    assert!(taken > 1000, "{taken}");
}

#[test]
fn a_line_in_any_notation_keeps_nothing_of_the_line_before() {
    let styles =
        ["[ f1*f2^-1, f3 ]", "[[1,-2], [3]]", "[1, -2, 3]", "['aB', 'c']", "< x, y, z | x*y^2 >", "x1X2x3", "x**2*y*t"];
    let (mut sampler, mut taken) = (Sampler::new(11), 0);
    for _ in 0..6000 {
        let style: fg_core::Problem = styles[sampler.below(styles.len())].parse().unwrap();
        let mut words = Vec::new();
        for _ in 0..1 + sampler.below(3) {
            let length = sampler.below(20);
            words.push(Word::from(sampler.cyclic_word(3, length)));
        }
        let mut text = style.notation().format(&words);
        if sampler.below(4) == 0 {
            text.insert_str(sampler.below(text.len() + 1), ["a", "f1*", "2", " ", "^-1", ",", "]"][sampler.below(7)]);
        }
        let (mut line, mut json) = (Vec::new(), Vec::new());
        let has_line = wh_hybrid::internal::minimize_text(text.as_bytes(), &mut line);
        if wh_hybrid::internal::minimize_text_to_json(text.as_bytes(), 7, &mut json) {
            let problem: fg_core::Problem = text.parse().unwrap();
            assert!(has_line && problem.warnings().is_empty() && problem.note().is_none(), "{text}");
            let (words, notation) = problem.into_parts();
            let result = minimize(words);
            assert_eq!(line, notation.format(result.words().words()).as_bytes(), "{text}");
            assert_eq!(json, wh_hybrid::Record::new(&result, &notation).line(7).to_json().as_bytes(), "{text}");
            taken += 1;
        }
    }
    assert!(taken > 3000, "{taken}");
}

#[test]
fn short_relators_take_the_best_move_of_the_most_frequent_generator() {
    let mut sampler = Sampler::new(12);
    for _ in 0..3000 {
        let (rank, mut words) = (6 + sampler.below(27), Vec::new());
        for _ in 0..1 + sampler.below(rank) {
            let (length, power) = (1 + sampler.below(6), [1, 1, 1, 1, 1, 3][sampler.below(6)]);
            words.push(sampler.cyclic_word(rank, length).pow(power));
        }
        let mut tuple = CyclicTuple::from_iter(words).with_rank(rank);
        if tuple.length() > 128.min(8 * rank) {
            continue;
        }
        let result = minimize(tuple.clone());
        loop {
            let graph = wh_hybrid::WhiteheadGraph::new(&tuple);
            let mut generators = Vec::from_iter(0..rank);
            generators.sort_by_key(|&generator| graph.degree(fg_core::Letter::of_generator(generator)).min(31));
            let Some(next) = graph.first_move_among(generators.into_iter().rev()) else { break };
            tuple.apply(&next);
        }
        assert_eq!(result.words(), &tuple);
    }
}

#[test]
fn a_long_repetitive_word_has_a_true_witness() {
    let tuple = disguise(&mut Sampler::new(9), "aabbcd".parse().unwrap(), 5_000_000);
    let result = minimize(tuple.clone());
    assert_eq!(result.length(), 1);
    assert_witness(&tuple, &result);
}

#[test]
fn images_from_text_to_text_are_those_of_the_general_way() {
    let (mut sampler, mut taken) = (Sampler::new(4), 0);
    for round in 0..20_000 {
        let (rank, mut words) = (1 + round % 4, Vec::new());
        for _ in 0..[1, 1, 1, 2, 9][round % 5] {
            let (length, power) = (1 + sampler.below(12), [1, 1, 2, 4][sampler.below(4)]);
            words.push(sampler.cyclic_word(rank, length).pow(power));
        }
        let mut tuple = CyclicTuple::from_iter(words);
        (0..round % 7).filter_map(|_| sampler.whitehead_move(rank)).for_each(|m| tuple.apply(&m));
        let (text, mut out) = (tuple.to_string(), Vec::new());
        if wh_hybrid::internal::minimize_text_with_images(text.as_bytes(), &mut out) {
            let problem: fg_core::Problem = text.parse().unwrap();
            let result = wh_hybrid::minimize(problem.clone());
            let (phi, notation) = (result.automorphism(problem.words(), 1 << 20).unwrap(), problem.notation());
            let expected =
                format!("{}  # images: {}", notation.format(result.words().words()), notation.format_map(phi.images()));
            assert_eq!(String::from_utf8(out).unwrap(), expected, "{text}");
            taken += 1;
        }
    }
    assert!(taken > 10_000, "{taken}");
}
