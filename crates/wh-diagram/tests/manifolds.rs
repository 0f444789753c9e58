//! Triangulations, read back from their signatures, and the claim that a diagram is the only one.

use std::collections::{BTreeMap, BTreeSet};

use fg_core::{CyclicTuple, Letter, Sampler};
use wh_diagram::internal::random_curves;
use wh_diagram::{Decision, Error};
use wh_orbit::internal::factors;

/// For each face, the tetrahedron that it is glued to and the permutation.
type Gluings = Vec<[(usize, [usize; 4]); 4]>;

fn permutations<T: Copy>(items: &[T]) -> Vec<Vec<T>> {
    let starting_with = |i: usize| {
        permutations(&[&items[..i], &items[i + 1..]].concat())
            .into_iter()
            .map(move |rest| [vec![items[i]], rest].concat())
    };
    if items.is_empty() { vec![Vec::new()] } else { (0..items.len()).flat_map(starting_with).collect() }
}

fn decoded(signature: &str) -> Gluings {
    let digits = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-";
    let mut rest = signature.chars().map(|c| digits.find(c).unwrap());
    let mut read = |width: usize| (0..width).map(|place| rest.next().unwrap() << (6 * place)).sum::<usize>();
    let (mut count, mut width) = (read(1), 1);
    if count == 63 {
        width = read(1);
        count = read(width);
    }
    let kinds: Vec<usize> = (0..(2 * count).div_ceil(3))
        .map(|_| read(1))
        .flat_map(|digit| [digit % 4, digit / 4 % 4, digit / 16])
        .collect();
    let (ends, all): (Vec<usize>, _) = ((0..=count).map(|_| read(width)).collect(), permutations(&[0, 1, 2, 3]));
    let mut joins = ends.into_iter().map(|end| (end, all[read(1)].clone().try_into().unwrap()));
    let (mut gluings, mut kinds, mut last) = (vec![[None; 4]; count], kinds.into_iter(), 0);
    for (t, face) in (0..4 * count).map(|number| (number / 4, number % 4)) {
        if gluings[t][face].is_none() {
            let is_new = kinds.next() == Some(1);
            last += usize::from(is_new);
            let (other, p): (usize, [usize; 4]) = if is_new { (last, [0, 1, 2, 3]) } else { joins.next().unwrap() };
            gluings[t][face] = Some((other, p));
            assert!(
                gluings[other][p[face]]
                    .replace((t, [0, 1, 2, 3].map(|v| p.iter().position(|&w| w == v).unwrap())))
                    .is_none()
            );
        }
    }
    gluings.into_iter().map(|faces| faces.map(Option::unwrap)).collect()
}

/// The classes of all the lists of so many distinct vertices of one tetrahedron, each under its least member.
fn classes(gluings: &Gluings, size: usize) -> BTreeMap<(usize, Vec<usize>), (usize, Vec<usize>)> {
    let (mut least, all) = (BTreeMap::new(), permutations(&[0, 1, 2, 3]));
    for first in (0..gluings.len()).flat_map(|t| all.iter().map(move |p| (t, p[..size].to_vec()))) {
        let mut to_visit = vec![first.clone()];
        while let Some((t, vertices)) = to_visit.pop() {
            if !least.contains_key(&(t, vertices.clone())) {
                let across =
                    |face: usize| (gluings[t][face].0, vertices.iter().map(|&v| gluings[t][face].1[v]).collect());
                to_visit.extend((0..4).filter(|face| !vertices.contains(face)).map(across));
                least.insert((t, vertices), first.clone());
            }
        }
    }
    least
}

/// Checks that the gluings are an orientable manifold but for its vertices, and returns the genera of all their links.
fn links(gluings: &Gluings) -> Vec<i64> {
    let is_odd = |p: [usize; 4]| (0..4).flat_map(|i| (0..i).filter(move |&j| p[j] > p[i])).count() % 2 == 1;
    let mut sides = vec![None; gluings.len()];
    for t in 0..gluings.len() {
        let side = *sides[t].get_or_insert(true);
        assert!(
            gluings[t].iter().all(|&(other, p)| *sides[other].get_or_insert(side == is_odd(p)) == (side == is_odd(p)))
        );
    }
    let (vertices, edges, mut twice_euler) = (classes(gluings, 1), classes(gluings, 2), BTreeMap::new());
    vertices.values().for_each(|vertex| *twice_euler.entry(vertex).or_insert(0) -= 1);
    for edge @ (t, ends) in BTreeSet::from_iter(edges.values()) {
        assert_ne!(edge, &edges[&(*t, vec![ends[1], ends[0]])]);
        *twice_euler.entry(&vertices[&(*t, vec![ends[0]])]).or_insert(0) += 2;
    }
    twice_euler.into_values().map(|twice| 1 - twice / 4).collect()
}

fn decision(text: &str) -> Decision {
    Decision::new(text.parse::<CyclicTuple>().unwrap()).unwrap()
}

#[test]
fn each_piece_is_a_manifold_with_the_boundary_that_it_claims() {
    let (mut sampler, mut genera) = (Sampler::new(1), BTreeSet::new());
    for round in 0..150 {
        let mut curves =
            random_curves(&mut sampler, 1 + round % 4 + usize::from(round % 4 == 0), 7, [1, 1, 3, 9][round % 7 % 4]);
        curves.truncate(1 + round % 5);
        let decision = Decision::new(CyclicTuple::from_iter(curves)).unwrap();
        let (words, pieces) = (decision.minimized().words().words(), decision.triangulations().unwrap());
        assert_eq!(pieces.len(), factors(words).len());
        for (piece, factor) in pieces.iter().zip(factors(words)) {
            let gluings = decoded(piece.signature());
            assert_eq!(gluings.len(), factor.places.iter().map(|&place| words[place].len()).sum::<usize>());
            // One vertex is the ball that is left of the handlebody. The others are the boundary, which has twice the Euler
            // characteristic of the presentation.
            let mut links = links(&gluings);
            assert_eq!(
                links.iter().map(|genus| 1 - genus).sum::<i64>(),
                2 + factor.places.len() as i64 - factor.generators.len() as i64
            );
            links.retain(|&genus| genus > 0);
            links.sort_unstable();
            assert_eq!(links, Vec::from_iter(piece.boundary().iter().map(|&genus| genus as i64)));
            genera.extend(links);
        }
    }
    assert!(genera.len() >= 3, "{genera:?}");
}

#[test]
fn known_words_have_their_boundaries() {
    let boundaries = |text: &str| {
        Vec::from_iter(decision(text).triangulations().unwrap().iter().map(|piece| piece.boundary().to_vec()))
    };
    assert_eq!(boundaries("abAB"), [[1, 1]]);
    assert_eq!(boundaries("abABcdCD"), [[2, 2]]);
    assert_eq!(boundaries("aabbcc"), [[2]]);
    assert_eq!(boundaries("a^63, 1, bbccc, a^63, e"), [vec![], vec![1], vec![]]);
    assert!(boundaries("1").is_empty());
    assert_eq!(decision("a, aa").triangulations(), Err(Error::NotGeometric));
}

/// Counts the orders that draw the graph of one factor on a sphere. A diagram and its mirror image count as two.
fn count_diagrams(minimal: &CyclicTuple) -> usize {
    let letters: Vec<Letter> = minimal.words().iter().flat_map(|word| word.letters()).collect();
    let (mut other_end, mut start) = (vec![0; 2 * letters.len()], 0);
    for word in minimal.words() {
        for (from, to) in (0..word.len()).map(|i| (2 * (start + i), 2 * (start + (i + 1) % word.len()) + 1)) {
            (other_end[from], other_end[to]) = (to, from);
        }
        start += word.len();
    }
    let mut choices = vec![vec![0; other_end.len()]];
    for generator in 0..minimal.rank() {
        let places = (0..letters.len()).filter(|&place| letters[place].generator() == generator);
        let ends: Vec<usize> = places.map(|place| 2 * place + usize::from(letters[place].is_inverse())).collect();
        let orders = permutations(&ends[1..]);
        let with_order = |mut next: Vec<usize>, order: &Vec<usize>| {
            for pair in [&ends[..1], order, &ends[..1]].concat().windows(2) {
                (next[pair[0]], next[pair[1] ^ 1]) = (pair[1], pair[0] ^ 1);
            }
            next
        };
        choices = choices.iter().flat_map(|next| orders.iter().map(|order| with_order(next.clone(), order))).collect();
    }
    let faces = |next: &[usize]| {
        let is_least = |&end: &usize| {
            std::iter::successors(Some(end), |&end| Some(next[other_end[end]])).skip(1).find(|&other| other <= end)
                == Some(end)
        };
        (0..next.len()).filter(is_least).count()
    };
    choices.iter().filter(|next| 2 * minimal.rank() + faces(next) == letters.len() + 2).count()
}

#[test]
fn brute_force_finds_no_second_diagram_where_one_is_said_to_be_unique() {
    let (mut sampler, mut unique) = (Sampler::new(3), BTreeSet::new());
    for round in 0..20_000 {
        let rank = 1 + round % 3;
        let lengths: Vec<usize> = (0..=round / 3 % 3).map(|_| 1 + sampler.below(10 / (1 + round / 3 % 3))).collect();
        let decision =
            Decision::new(CyclicTuple::from_iter(lengths.into_iter().map(|length| sampler.cyclic_word(rank, length))))
                .unwrap();
        let minimal = decision.minimized().words();
        if decision.is_unique() && unique.insert(minimal.to_string()) {
            let is_own_mirror_image = decision.orders().unwrap().iter().all(|order| order.len() <= 2);
            assert_eq!(count_diagrams(minimal), if is_own_mirror_image { 1 } else { 2 }, "{minimal}");
        }
    }
    assert!(unique.len() > 300, "{}", unique.len());
    assert!(
        ["a^10", "a^5", "aabbb, 1", "aabbb, cc", "abAB, abAB", "a, aa"].iter().all(|text| !decision(text).is_unique())
    );
}
