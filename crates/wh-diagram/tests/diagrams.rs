//! Verdicts, held to brute force and to diagrams that were made at random. Each proof is checked by its certificate.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use fg_core::{Automorphism, CyclicTuple, Letter, Notation, Problem, Sampler, Word};
use serde_json::{Value, json};
use wh_diagram::internal::random_curves;
use wh_diagram::{Decision, Error, Obstruction, verify};
use wh_hybrid::VerifyError;

fn tuple(text: &str) -> CyclicTuple {
    text.parse().unwrap()
}

fn is_geometric(words: &CyclicTuple) -> bool {
    let decision = Decision::new(words.clone()).unwrap();
    let verified = verify(&decision.certificate(words, &Notation::tietze(words.rank())), 1 << 30);
    match decision.obstruction() {
        Some(Obstruction::NoGluing) => assert!(matches!(verified, Err(VerifyError::Unreadable(_)))),
        _ => assert_eq!(verified.map(|verified| verified.is_geometric), Ok(Some(decision.is_geometric())), "{words}"),
    }
    decision.is_geometric()
}

/// Tries all the orders, and counts faces. Each component has two more vertices and faces than edges if it is on a sphere,
/// and fewer otherwise.
fn by_brute_force(minimal: &CyclicTuple) -> bool {
    let letters: Vec<Letter> = minimal.words().iter().flat_map(|word| word.letters()).collect();
    let (mut other_end, mut start) = (vec![0; 2 * letters.len()], 0);
    for word in minimal.words() {
        for i in 0..word.len() {
            let (from, to) = (2 * (start + i), 2 * (start + (i + 1) % word.len()) + 1);
            (other_end[from], other_end[to]) = (to, from);
        }
        start += word.len();
    }
    let components = wh_graph::WhiteheadGraph::new(minimal).components();
    let faces = letters.len() + 2 * components.len() - components.iter().map(Vec::len).sum::<usize>();
    let mut search = BruteForce { next: (0..other_end.len()).collect(), letters, other_end, faces };
    search.insert(0)
}

struct BruteForce {
    letters: Vec<Letter>,
    other_end: Vec<usize>,
    next: Vec<usize>,
    faces: usize,
}

impl BruteForce {
    /// Puts the letter at this place after each earlier letter of its generator in turn.
    fn insert(&mut self, place: usize) -> bool {
        let Some(x) = self.letters.get(place).copied() else { return self.count_faces() == self.faces };
        let earlier: Vec<usize> = (0..place).filter(|&p| self.letters[p].generator() == x.generator()).collect();
        if earlier.is_empty() {
            return self.insert(place + 1);
        }
        earlier.into_iter().any(|before| {
            let saved = self.next.clone();
            let [before, own] = [before, place].map(|p| 2 * p + usize::from(self.letters[p].is_inverse()));
            let after = saved[before];
            (self.next[before], self.next[own]) = (own, after);
            (self.next[after ^ 1], self.next[own ^ 1]) = (own ^ 1, before ^ 1);
            let is_found = self.insert(place + 1);
            self.next = saved;
            is_found
        })
    }

    fn count_faces(&self) -> usize {
        let (mut is_seen, mut faces) = (vec![false; self.next.len()], 0);
        for first in 0..self.next.len() {
            let mut end = first;
            faces += usize::from(!is_seen[end]);
            while !std::mem::replace(&mut is_seen[end], true) {
                end = self.next[self.other_end[end]];
            }
        }
        faces
    }
}

fn disguised(words: &[Word], rank: usize, sampler: &mut Sampler) -> CyclicTuple {
    let mut phi = Automorphism::identity(rank);
    for _ in 0..3 {
        phi = phi.then(&Automorphism::from_move(rank, &sampler.whitehead_move(rank).unwrap()));
    }
    words.iter().map(|word| phi.apply(word)).collect()
}

#[test]
fn short_tuples_agree_with_brute_force() {
    let (mut sampler, mut verdicts) = (Sampler::new(1), [0; 2]);
    for round in 0..4000 {
        let (rank, count) = (2 + round % 3, 1 + round / 3 % 3);
        let lengths: Vec<usize> = (0..count).map(|_| sampler.below(2 + (5 + 3 * rank) / count)).collect();
        let words: CyclicTuple = lengths.into_iter().map(|length| sampler.cyclic_word(rank, length)).collect();
        let minimal = wh_hybrid::minimize(words.clone()).words().clone();
        let graph = wh_graph::WhiteheadGraph::new(&minimal);
        if Letter::all(minimal.rank()).map(|x| (1..graph.degree(x)).product::<usize>() as f64).product::<f64>() < 4e8 {
            assert_eq!(is_geometric(&words), by_brute_force(&minimal), "{words}");
            verdicts[usize::from(is_geometric(&words))] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 500), "{verdicts:?}");
}

#[test]
fn the_disguised_curves_of_random_diagrams_are_geometric() {
    let mut sampler = Sampler::new(2);
    for round in 0..3000 {
        let (rank, width) = ([2, 2, 3, 4, 9][round % 5], [1, 1, 2, 7, 30, 1][round % 6]);
        let curves = random_curves(&mut sampler, rank, 4 + round % 7, width);
        assert!(is_geometric(&disguised(&curves, rank, &mut sampler)), "{curves:?}");
    }
}

#[test]
fn a_whole_orbit_has_one_verdict() {
    let (mut sampler, mut verdicts) = (Sampler::new(3), [0; 2]);
    for round in 0..2000 {
        // One more short curve mostly crosses the others, and often leaves the graph planar.
        let rank = 2 + round % 3;
        let mut words = random_curves(&mut sampler, rank, 7, 1 + round % 2);
        words.push(sampler.cyclic_word(rank, 2).into());
        let verdict = is_geometric(&CyclicTuple::from_iter(words.clone()));
        for _ in 0..3 {
            assert_eq!(is_geometric(&disguised(&words, rank, &mut sampler)), verdict, "{words:?}");
        }
        verdicts[usize::from(verdict)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 300), "{verdicts:?}");
}

#[test]
fn powers_repeats_and_identities_count() {
    for text in ["1", "aaa", "a, a, A", "aaa, AAA, 1", "abAB, abAB", "a^1000 b^999", "cc, a^5 b a^-5 B", "aab, 1, ddd"]
    {
        assert!(is_geometric(&tuple(text)), "{text}");
    }
    for text in ["aCCC, bbaaa", "aa, aaa", "a, aa", "(abAB)^2", "a^7 b a^-5 B, a"] {
        assert!(!is_geometric(&tuple(text)), "{text}");
    }
}

#[test]
fn of_the_orbits_of_rank_3_and_length_8_there_are_18_geometric() {
    let mut count = 0;
    for word in wh_orbit::Census::new(3, 8).unwrap().words() {
        count += usize::from(is_geometric(&word.into()));
    }
    assert_eq!(count, 18);
}

#[test]
fn a_forged_certificate_is_rejected() {
    let forged = |text: &str, key: &str, value: Value| {
        let (words, notation) = text.parse::<Problem>().unwrap().into_parts();
        let certificate = Decision::new(words.clone()).unwrap().certificate(&words, &notation);
        let mut record: Value = serde_json::from_str(&certificate).unwrap();
        record[key] = value;
        verify(&record.to_string(), 1000)
    };
    assert!(forged("aabbbb", "orders", json!([[1, 0], [2, 3, 4, 5]])).is_ok());
    for orders in [json!([[0, 1], [2, 4, 3, 5]]), json!([[0, 1], [2, 3, 4]]), json!([[0, 2], [1, 3, 4, 5]]), json!([])]
    {
        assert!(matches!(forged("aabbbb", "orders", orders), Err(VerifyError::Rejected(_))));
    }
    let full = "aabbccabcaBCacbaCB";
    let k33 =
        |third: &str| json!(Vec::from_iter(["a", "b", "c"].iter().flat_map(|x| ["A", "B", third].map(|y| [*x, y]))));
    assert!(forged(full, "kuratowski", k33("C")).is_ok());
    for paths in [k33("B"), json!([]), json!([["a"]]), json!([["a", "z"]])] {
        assert!(matches!(forged(full, "kuratowski", paths), Err(VerifyError::Rejected(_))));
    }
    assert!(matches!(forged(full, "geometric", json!(true)), Err(VerifyError::Rejected(_))));
}

#[test]
fn the_stop_flag_ends_the_work() {
    let stop = Arc::new(AtomicBool::new(true));
    assert_eq!(Decision::with_stop_flag(tuple("a^9, a^9"), &stop).unwrap_err(), Error::Stopped);
}
