//! The graph and its cuts, held to rewriting the words with every move.

use std::collections::{BTreeSet, HashMap};
use std::ops::ControlFlow;

use fg_core::{CyclicTuple, Kernel, Letter, Notation, Problem, Sampler, WhiteheadMove, Word};
use wh_graph::WhiteheadGraph;

fn random_tuple(sampler: &mut Sampler, rank: usize, longest: usize, moves: usize) -> CyclicTuple {
    let lengths: Vec<usize> = (0..=sampler.below(3)).map(|_| sampler.below(longest + 1)).collect();
    let mut tuple: CyclicTuple = lengths.into_iter().map(|length| sampler.cyclic_word(rank, length)).collect();
    (0..sampler.below(moves + 1)).for_each(|_| tuple.apply(&sampler.whitehead_move(rank).unwrap()));
    tuple.with_rank(rank)
}

fn image(tuple: &CyclicTuple, m: &WhiteheadMove) -> CyclicTuple {
    let mut image = tuple.clone();
    image.apply(m);
    image
}

fn gain(graph: &WhiteheadGraph) -> i64 {
    graph.best_move().map_or(0, |m| -graph.price(&m))
}

#[test]
fn every_kernel_counts_the_adjacent_pairs() {
    let mut graph = WhiteheadGraph::default();
    for kernel in Kernel::supported() {
        kernel.activate().unwrap();
        let mut sampler = Sampler::new(1);
        for length in (0..70).chain([127, 128, 129, 130, 2047, 2048, 2049, 5000]) {
            for rank in [1, 2, 3, 4, 5, 8, 9, 32, 33, 70] {
                let tuple: CyclicTuple =
                    [length, 3].into_iter().map(|length| sampler.cyclic_word(rank, length)).collect();
                let mut expected = HashMap::new();
                for word in tuple.words() {
                    for (x, y) in word.letters().zip(word.letters().cycle().skip(1).map(Letter::inverse)) {
                        *expected.entry((x.min(y), x.max(y))).or_insert(0) += 1;
                    }
                }
                graph.recount(&tuple);
                assert_eq!(graph.edges().map(|e| ((e.from, e.to), e.weight)).collect::<HashMap<_, _>>(), expected);
                assert!(graph.edges().all(|e| graph.weight(e.to, e.from) == e.weight));
                assert_eq!(Letter::all(rank).map(|x| graph.degree(x)).sum::<usize>(), 2 * tuple.length());
            }
        }
    }
}

#[test]
fn the_best_move_is_the_best_of_all_moves() {
    let mut sampler = Sampler::new(2);
    for (rank, rounds) in [(2, 600), (3, 600), (4, 300), (5, 100), (6, 20)] {
        for round in 0..rounds {
            let tuple = random_tuple(&mut sampler, rank, if round % 2 == 0 { 6 } else { 30 }, 3);
            let graph = WhiteheadGraph::new(&tuple);
            let mut best = 0;
            for m in WhiteheadMove::all(rank) {
                assert_eq!(graph.price(&m), image(&tuple, &m).length() as i64 - tuple.length() as i64);
                best = best.max(-graph.price(&m));
            }
            // Spare generators bring in the other two solvers.
            for rank in [rank, 8, 20, 40] {
                let graph = WhiteheadGraph::new(&tuple.clone().with_rank(rank));
                assert_eq!((gain(&graph), graph.best_move().is_some()), (best, best > 0), "{tuple} in rank {rank}");
            }
        }
    }
}

#[test]
fn the_solvers_agree_where_the_lanes_are_full() {
    let mut sampler = Sampler::new(3);
    for length in [16_383, 16_384, 30_000, 32_767, 32_768] {
        for text in ["a^Nb", "(ab)^Hc", "(abc)^Te", "(aB)^Hb^-1"] {
            let text = text.replace('N', &(length - 1).to_string()).replace('H', &(length / 2).to_string());
            let tuple: CyclicTuple = text.replace('T', &(length / 3).to_string()).parse().unwrap();
            assert_eq!(gain(&WhiteheadGraph::new(&tuple)), gain(&WhiteheadGraph::new(&tuple.with_rank(40))));
        }
        assert_eq!(gain(&WhiteheadGraph::new(&sampler.cyclic_word(5, length).into())), 0);
    }
}

/// A move of few letters leaves most generators without a gain, and a rare multiplier is asked about last.
#[test]
fn the_solvers_agree_on_words_that_are_nearly_minimal() {
    let mut sampler = Sampler::new(6);
    let mut shortened = 0;
    for round in 0..3000 {
        let rank = 6 + round % 27;
        let length = rank * [2, 3, 5, 20][sampler.below(4)];
        let mut tuple = CyclicTuple::from(sampler.cyclic_word(rank - 1, length)).with_rank(rank);
        let letters: Vec<Letter> = Letter::all(rank).collect();
        for _ in 0..sampler.below(3) {
            let multiplier = letters[2 * rank - 1 - sampler.below(4)];
            let set = [sampler.below(2 * rank - 4), sampler.below(2 * rank - 4)].map(|index| letters[index]);
            tuple.apply(&WhiteheadMove::new(multiplier, set).unwrap());
        }
        let on_lists = gain(&WhiteheadGraph::new(&tuple.clone().with_rank(40)));
        assert_eq!(gain(&WhiteheadGraph::new(&tuple)), on_lists, "{tuple}");
        shortened += usize::from(on_lists > 0);
    }
    assert!((1000..2900).contains(&shortened));
}

#[test]
fn a_flow_matches_the_best_cut() {
    let mut sampler = Sampler::new(4);
    for round in 0..600 {
        let rank = [2, 3, 7, 12, 32, 33, 90][round % 7];
        let graph = WhiteheadGraph::new(&random_tuple(&mut sampler, rank, 6 * rank, 3));
        let mut shortfall = 0;
        for (generator, flow) in graph.flows().iter().enumerate() {
            let mut balance = vec![0i64; 2 * rank];
            for edge in &flow.edges {
                assert!(edge.weight <= graph.weight(edge.from, edge.to));
                balance[edge.from.index()] += edge.weight as i64;
                balance[edge.to.index()] -= edge.weight as i64;
            }
            let mut expected = vec![0; 2 * rank];
            (expected[2 * generator], expected[2 * generator + 1]) = (flow.value as i64, -(flow.value as i64));
            assert_eq!(balance, expected);
            shortfall = shortfall.max(graph.degree(Letter::of_generator(generator)) - flow.value);
        }
        assert_eq!(gain(&graph), shortfall as i64);
    }
}

#[test]
fn the_level_moves_reach_every_image_of_the_same_length() {
    let classes = |tuple: &CyclicTuple| -> Vec<Word> {
        let least = |word: &Word| (0..=word.len()).map(|i| word.conjugated_by(&word.subword(0..i))).min().unwrap();
        tuple.words().iter().map(|word| least(word)).collect()
    };
    let mut sampler = Sampler::new(5);
    for round in 0..900 {
        let rank = 2 + round % 3;
        let mut tuple = random_tuple(&mut sampler, rank, 4 * rank, 0);
        while let Some(m) = WhiteheadGraph::new(&tuple).best_move() {
            tuple.apply(&m);
        }
        let images =
            WhiteheadMove::all(rank).map(|m| image(&tuple, &m)).filter(|image| image.length() == tuple.length());
        let expected: BTreeSet<_> = images.map(|image| classes(&image)).collect();
        for rank in [rank, 7] {
            let mut reached = BTreeSet::from([classes(&tuple)]);
            let _ = WhiteheadGraph::new(&tuple.clone().with_rank(rank)).level_moves(|m| {
                reached.insert(classes(&image(&tuple, &m)));
                ControlFlow::<()>::Continue(())
            });
            assert_eq!(reached, expected, "{tuple}");
        }
    }
}

#[test]
fn features_are_the_weights_over_the_length() {
    let graph = WhiteheadGraph::new(&"aaab".parse().unwrap());
    assert_eq!(graph.features(), [0.5, 0.0, 0.25, 0.25, 0.0, 0.0]);
    assert_eq!(WhiteheadGraph::new(&CyclicTuple::default().with_rank(5)).features(), [0.0; 45]);
}

#[test]
fn pictures_mark_the_cut_and_keep_names_as_text() {
    let (tuple, notation) = "< \\alpha, b | \\alpha b b b >".parse::<Problem>().unwrap().into_parts();
    let graph = WhiteheadGraph::new(&tuple);
    let svg = graph.to_svg(&notation);
    assert_eq!(["<line", "dasharray", "<circle"].map(|tag| svg.matches(tag).count()), [3, 1, 4]);
    assert!(graph.to_dot(&notation).contains(r#"label="\\alpha""#));
    assert!(!WhiteheadGraph::new(&"abAB".parse().unwrap()).to_svg(&Notation::standard(2)).contains("dasharray"));
}
