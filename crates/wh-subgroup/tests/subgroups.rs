//! Subgroups, held to brute force and to published counts.

use std::collections::{BTreeSet, HashMap, HashSet, VecDeque};

use fg_core::{Automorphism, Letter, Sampler, WhiteheadMove, Word};
use wh_subgroup::{Error, Limits, Subgroup};

fn words(text: &str) -> Vec<Word> {
    text.split(", ").map(|word| word.parse().unwrap()).collect()
}

fn random_subgroup(sampler: &mut Sampler, rank: usize, longest: usize) -> Subgroup {
    let mut generators = Vec::new();
    for _ in 0..sampler.below(4) {
        let lengths = [sampler.below(longest + 1), sampler.below(3)];
        generators.push(sampler.cyclic_word(rank, lengths[0]).conjugated_by(&sampler.cyclic_word(rank, lengths[1])));
    }
    Subgroup::new(rank, &generators)
}

fn image(phi: &Automorphism, h: &Subgroup) -> Subgroup {
    Subgroup::new(h.ambient_rank(), &h.generators().iter().map(|word| phi.apply(word)).collect::<Vec<_>>())
}

fn disguised(sampler: &mut Sampler, mut h: Subgroup, moves: usize) -> Subgroup {
    let rank = h.ambient_rank();
    for _ in 0..moves {
        h = image(&Automorphism::from_move(rank, &sampler.whitehead_move(rank).unwrap()), &h);
    }
    let mut letters: Vec<Letter> = (0..rank).map(|g| Letter::from_index(2 * g + sampler.below(2))).collect();
    letters.rotate_left(sampler.below(rank));
    image(&Automorphism::relabelling(&letters).unwrap(), &h)
}

fn multiplied_out(product: &[i64], generators: &[Word]) -> Word {
    product.iter().fold(Word::default(), |word, &n| word * generators[n.unsigned_abs() as usize - 1].pow(n.signum()))
}

#[test]
fn the_minimal_size_is_that_of_brute_force_and_has_its_witnesses() {
    let (mut sampler, limits) = (Sampler::new(1), Limits::new());
    for round in 0..400 {
        let rank = 2 + round % 2;
        let first = random_subgroup(&mut sampler, rank, 6);
        let h = disguised(&mut sampler, first.clone(), round % 4);
        let mut least = h.clone();
        let maps: Vec<Automorphism> = WhiteheadMove::all(rank).map(|m| Automorphism::from_move(rank, &m)).collect();
        while let Some(smaller) = maps.iter().map(|phi| image(phi, &least)).find(|k| k.size() < least.size()) {
            least = smaller;
        }
        let result = h.minimize(&limits).unwrap();
        assert_eq!(result.subgroup().size(), least.size(), "{:?}", h.generators());
        assert_eq!(&image(&result.automorphism(&h, &limits).unwrap(), &h), result.subgroup());
        assert_eq!(image(&h.automorphism_onto(&first, &limits).unwrap().unwrap(), &h), first);

        let envelope = h.envelope(&limits).unwrap();
        let basis = envelope.basis(&limits).unwrap();
        let used: HashSet<Letter> = least.edges().map(|(_, x, _)| x).collect();
        assert_eq!(envelope.is_the_subgroup(), least.size() <= 1);
        assert!(
            basis.len() <= used.len() && h.generators().iter().all(|word| Subgroup::new(rank, &basis).contains(word))
        );
        assert_eq!(basis.len(), result.subgroup().edges().map(|(_, x, _)| x).collect::<HashSet<_>>().len());
        assert!(Automorphism::from_images([basis, envelope.complement(&limits).unwrap()].concat()).is_ok());
    }
}

#[test]
fn members_intersections_conjugates_and_overlaps_agree_with_short_words() {
    let (mut sampler, limits) = (Sampler::new(2), Limits::new());
    let mut ball = vec![Word::default()];
    for at in 0..161 {
        let longer =
            Letter::all(2).map(|x| ball[at].clone() * Word::from(x)).filter(|word| word.len() > ball[at].len());
        ball.extend(longer.collect::<Vec<_>>());
    }
    for _ in 0..300 {
        let (h, k) = (random_subgroup(&mut sampler, 2, 4), random_subgroup(&mut sampler, 2, 4));
        let (both, products) = (h.intersection(&k, &limits).unwrap(), h.products());
        assert_eq!(Subgroup::new(2, &h.basis(&limits).unwrap()), h);
        for word in ball.iter().chain(h.generators()) {
            assert_eq!(both.contains(word), h.contains(word) && k.contains(word));
            let product = products.of(word, &limits).unwrap();
            assert_eq!(
                product.map(|product| multiplied_out(&product, h.generators())),
                h.contains(word).then(|| word.clone())
            );
        }
        let conjugate = |g: &Word| image(&Automorphism::identity(2).conjugated_by(g), &h);
        let target = conjugate(&sampler.cyclic_word(2, 5));
        assert_eq!(conjugate(&h.conjugator_to(&target).unwrap()), target);
        match h.overlap_with_a_conjugate(&limits).unwrap() {
            Some(overlap) => {
                assert!(!h.contains(&overlap.conjugator) && !overlap.element.is_empty());
                assert!(h.contains(&overlap.element) && conjugate(&overlap.conjugator).contains(&overlap.element));
            }
            None => {
                let meets = |g: &Word| h.intersection(&conjugate(g), &limits).unwrap().rank() > 0;
                assert!(ball[..53].iter().all(|g| h.contains(g) || !meets(g)));
            }
        }
    }
}

fn permutations(n: usize) -> Vec<Vec<usize>> {
    if n == 0 {
        return vec![vec![]];
    }
    let insert = |p: Vec<usize>| (0..n).map(move |at| [&p[..at], &[n - 1], &p[at..]].concat());
    permutations(n - 1).into_iter().flat_map(insert).collect()
}

/// The stabilizer of 0 when a and b act by these permutations, from Schreier's generators.
fn point_stabilizer(action: [&Vec<usize>; 2]) -> Subgroup {
    let mut ways = vec![None; action[0].len()];
    ways[0] = Some(Word::default());
    let (mut to_visit, mut generators) = (VecDeque::from([0]), Vec::new());
    while let Some(point) = to_visit.pop_front() {
        for (generator, permutation) in action.iter().enumerate() {
            let way = ways[point].clone().unwrap() * Word::from(Letter::of_generator(generator));
            match &ways[permutation[point]] {
                Some(known) => generators.push(way * known.inverse()),
                None => {
                    ways[permutation[point]] = Some(way);
                    to_visit.push_back(permutation[point]);
                }
            }
        }
    }
    Subgroup::new(2, &generators)
}

/// The numbers of subgroups are Hall's (1949).
#[test]
fn subgroups_of_small_index_have_the_known_numbers_and_ranks() {
    for (index, count, class_count, normal_count) in
        [(1, 1, 1, 1), (2, 3, 3, 3), (3, 13, 7, 4), (4, 71, 26, 7), (5, 461, 97, 6)]
    {
        let all = permutations(index);
        let stabilizers = all.iter().flat_map(|a| all.iter().map(move |b| point_stabilizer([a, b])));
        let subgroups: HashSet<Subgroup> = stabilizers.filter(|h| h.index() == Some(index)).collect();
        let mut classes: Vec<&Subgroup> = Vec::new();
        for h in &subgroups {
            assert_eq!(h.rank(), index + 1, "Schreier's formula");
            if classes.iter().all(|k| h.conjugator_to(k).is_none()) {
                classes.push(h);
            }
        }
        let normal = subgroups.iter().filter(|h| h.is_normal()).count();
        assert_eq!((subgroups.len(), classes.len(), normal), (count, class_count, normal_count));
    }
}

#[test]
fn subgroups_of_one_size_can_lie_in_different_orbits() {
    let [h, k] = ["aaa, b", "aa, bb"].map(|text| Subgroup::new(2, &words(text)));
    assert!(h.automorphism_onto(&k, &Limits::new()).unwrap().unwrap_err().contains("search"));
    assert_eq!(h.automorphism_onto(&k, &Limits::new().budget(0)), Err(Error::Undecided(0)));
}

#[test]
fn what_is_exponential_or_quadratic_is_refused_under_the_limit() {
    let limits = Limits::new().max_length(10_000);
    let letter = |generator: usize| Word::from(Letter::of_generator(generator));
    let chain: Vec<Word> = (0..60).map(|g| if g == 0 { letter(0) } else { letter(g) * letter(g - 1).pow(2) }).collect();
    assert_eq!(Subgroup::new(60, &chain).products().of(&letter(59), &limits), Err(Error::TooLong(10_000)));
    let [h, k] = ["a^1009", "a^1013"].map(|text| Subgroup::new(1, &words(text)));
    assert_eq!(h.intersection(&k, &limits), Err(Error::ProductTooLarge(10_000)));
}

#[test]
fn the_size_of_an_intersection_is_found_before_its_memory_is_taken() {
    let [h, k] = ["a^100000", "a^100001"].map(|text| Subgroup::new(1, &words(text)));
    assert!(matches!(h.intersection(&k, &Limits::new()), Err(Error::ProductTooLarge(_))));
    let [h, k] = ["(ab)^200, c", "(ab)^201, c(ab)^500c"].map(|text| Subgroup::new(3, &words(text)));
    assert!(h.intersection(&k, &Limits::new()).unwrap().contains(&"(ab)^40200".parse().unwrap()));
}

type Pair = (usize, usize);

/// The product of the two graphs, letter by letter: for each pair of vertices, where each letter leads.
fn plain_product(h: &Subgroup, k: &Subgroup) -> HashMap<Pair, Vec<(Letter, Pair)>> {
    let mut product: HashMap<_, Vec<_>> = HashMap::new();
    for (from, x, to) in h.edges() {
        for (other_from, _, other_to) in k.edges().filter(|&(_, y, _)| y == x) {
            product.entry((from, other_from)).or_default().push((x, (to, other_to)));
            product.entry((to, other_to)).or_default().push((x.inverse(), (from, other_from)));
        }
    }
    product
}

#[test]
fn long_arcs_give_the_ranks_of_the_plain_product() {
    let (mut sampler, limits, mut verdicts) = (Sampler::new(3), Limits::new(), [0, 0]);
    for round in 0..24 {
        let period: Word = ["a", "ab"][round % 2].parse().unwrap();
        let [h, k] = [(); 2].map(|()| {
            let mut generator = || {
                let (power, tail) = ((260 + sampler.below(3)) / period.len(), sampler.below(3));
                period.pow(power as i64) * Word::from(sampler.cyclic_word(3, tail))
            };
            Subgroup::new(3, &[generator(), generator().inverse().conjugated_by(&"c".parse().unwrap())])
        });
        let rank_at = |product: &HashMap<_, Vec<(Letter, _)>>, start, seen: &mut HashSet<(usize, usize)>| {
            let (mut to_visit, mut vertices, mut half_edges) = (vec![start], 0, 0);
            while let Some(pair) = to_visit.pop() {
                if seen.insert(pair) {
                    let edges = product.get(&pair).map_or(&[][..], Vec::as_slice);
                    (vertices, half_edges) = (vertices + 1, half_edges + edges.len());
                    to_visit.extend(edges.iter().map(|&(_, end)| end));
                }
            }
            if vertices == 0 { 0 } else { half_edges / 2 + 1 - vertices }
        };
        let both = h.intersection(&k, &limits).unwrap();
        assert_eq!(both.rank(), rank_at(&plain_product(&h, &k), (0, 0), &mut HashSet::new()));
        assert!(both.generators().iter().all(|word| h.contains(word) && k.contains(word)));

        let (square, mut seen) = (plain_product(&h, &h), HashSet::new());
        let is_malnormal = square.keys().all(|&(u, v)| u == v || rank_at(&square, (u, v), &mut seen) == 0);
        assert_eq!(h.overlap_with_a_conjugate(&limits).unwrap().is_none(), is_malnormal);
        verdicts[usize::from(is_malnormal)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 3), "{verdicts:?}");
}

fn shuffled(sampler: &mut Sampler, count: usize) -> Vec<usize> {
    let mut permutation: Vec<usize> = (0..count).collect();
    for place in 0..count {
        permutation.swap(place, sampler.below(place + 1));
    }
    permutation
}

#[test]
fn malnormality_of_long_words_and_of_large_index_takes_few_steps() {
    let limits = Limits::new().max_length(1_000_000);
    for text in ["a^30000b", "a^30000b, c", "(abAB)^9000c, (abAB)^4000d"] {
        assert_eq!(Subgroup::new(4, &words(text)).overlap_with_a_conjugate(&limits), Ok(None), "{text}");
    }
    let mut sampler = Sampler::new(4);
    let h = point_stabilizer([&shuffled(&mut sampler, 10_000), &shuffled(&mut sampler, 10_000)]);
    let overlap = h.overlap_with_a_conjugate(&limits).unwrap().unwrap();
    let carried_back = overlap.element.conjugated_by(&overlap.conjugator.inverse());
    assert!(!h.contains(&overlap.conjugator) && h.contains(&overlap.element) && h.contains(&carried_back));
    assert!(!overlap.element.is_empty());
}

#[test]
fn a_subgroup_of_large_index_is_equivalent_to_itself_and_to_its_relabellings() {
    let (mut sampler, limits) = (Sampler::new(5), Limits::new().budget(100_000));
    let turning_by = |step: usize| (0..7000).map(|point| (point + step) % 7000).collect();
    for [a, b] in [[shuffled(&mut sampler, 7000), shuffled(&mut sampler, 7000)], [turning_by(1), turning_by(84)]] {
        let h = point_stabilizer([&a, &b]);
        for k in [h.clone(), point_stabilizer([&b, &a])] {
            assert_eq!(image(&h.automorphism_onto(&k, &limits).unwrap().unwrap(), &h), k);
        }
    }
}

#[test]
fn redundant_generators_do_not_make_the_descent_slow() {
    for text in ["(ab^4000)^9, aacc, (aacc)^50", "(a(bcBC)^1000)^9, aadd, (aadd)^50"] {
        let h = Subgroup::new(4, &words(text));
        let result = h.minimize(&Limits::new()).unwrap();
        let without = Subgroup::new(4, &h.generators()[..2]).minimize(&Limits::new()).unwrap();
        assert_eq!(result.subgroup().size(), without.subgroup().size());
        assert_eq!(&image(&result.automorphism(&h, &Limits::new()).unwrap(), &h), result.subgroup());
    }
}

/// The orbit's subgroups of the same size, up to conjugacy, by all the Whitehead moves and relabellings of rank 2.
fn level_orbit(h: &Subgroup) -> Vec<Subgroup> {
    let mut maps: Vec<Automorphism> = WhiteheadMove::all(2).map(|m| Automorphism::from_move(2, &m)).collect();
    maps.extend(["a -> b, b -> a", "a -> A, b -> b"].map(|text| text.parse::<Automorphism>().unwrap()));
    let (mut found, mut next) = (vec![h.clone()], 0);
    while let Some(k) = found.get(next).cloned() {
        for other in maps.iter().map(|phi| image(phi, &k)).filter(|other| other.size() == h.size()) {
            if found.iter().all(|known| known.conjugator_to(&other).is_none()) {
                found.push(other);
            }
        }
        next += 1;
    }
    found
}

#[test]
fn the_search_says_yes_and_no_as_brute_force_does() {
    let (mut sampler, limits, mut answers) = (Sampler::new(6), Limits::new(), [0, 0]);
    let minimal: Vec<Subgroup> = (0..400)
        .map(|_| random_subgroup(&mut sampler, 2, 5).minimize(&limits).unwrap().subgroup().clone())
        .filter(|h| h.rank() >= 2)
        .collect();
    let mut bases = BTreeSet::new();
    for h in minimal.iter().filter(|h| bases.insert(h.generators().to_vec())) {
        let orbit = level_orbit(h);
        for k in minimal.iter().filter(|k| (k.rank(), k.size()) == (h.rank(), h.size())) {
            let expected = orbit.iter().any(|known| known.conjugator_to(k).is_some());
            assert_eq!(h.automorphism_onto(k, &limits).unwrap().is_ok(), expected);
            answers[usize::from(expected)] += 1;
        }
    }
    assert!(answers.iter().all(|&count| count > 50), "{answers:?}");
}

#[test]
fn the_stop_flag_ends_each_search() {
    let limits = Limits::new().stop_flag(std::sync::Arc::new(true.into()));
    let [h, k] = ["aaa, b", "aa, bb"].map(|text| Subgroup::new(2, &words(text)));
    assert_eq!(h.automorphism_onto(&k, &limits), Err(Error::Stopped));
    assert_eq!(h.intersection(&k, &limits), Err(Error::Stopped));
    assert_eq!(h.overlap_with_a_conjugate(&limits), Err(Error::Stopped));
    assert_eq!(h.minimize(&limits).err(), Some(Error::Stopped));
    assert_eq!(wh_subgroup::PrimitivityRank::of(&words("aabbcc")[0], &limits).err(), Some(Error::Stopped));
}

#[test]
fn many_random_words_are_found_malnormal_without_trying_all_pairs_of_vertices() {
    let mut sampler = fg_core::Sampler::new(1);
    let words: Vec<_> = (0..1000).map(|_| sampler.cyclic_word(2, 60)).collect();
    assert_eq!(Subgroup::new(2, &words).overlap_with_a_conjugate(&Limits::new().max_length(1_000_000)), Ok(None));
}
