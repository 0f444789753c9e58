//! A graph that follows the moves, held to counting the words again, and its table of cuts held to flows.

use fg_core::internal::WorkingTuple;
use fg_core::{CyclicTuple, Kernel, Sampler, internal};
use wh_graph::WhiteheadGraph;
use wh_graph::internal::SmallGraph;

#[test]
fn following_a_move_gives_the_graph_of_the_image() {
    for kernel in Kernel::supported() {
        kernel.activate().unwrap();
        let mut sampler = Sampler::new(1);
        for length in (1..100).chain([127, 128, 129, 2047, 2048, 2049, 2080, 4097, 5000]) {
            for rank in 2..=5 {
                let mut tuple = [length, sampler.below(length + 1), sampler.below(3)][..1 + length % 3]
                    .iter()
                    .map(|&length| sampler.cyclic_word(rank, length))
                    .collect::<CyclicTuple>()
                    .with_rank(rank);
                let mut word = WorkingTuple::default();
                assert!(word.load(&tuple));
                let mut graph = SmallGraph::of_words(word.words(), rank);
                for _ in 0..3 {
                    let m = sampler.whitehead_move(rank).unwrap();
                    let letters = fg_core::Letter::all(rank).filter(|&x| m.contains(x));
                    let set = letters.map(|x| 1 << x.index()).sum();
                    tuple.apply(&m);
                    word.apply(m.multiplier(), set);
                    graph.follow(m.multiplier(), set, word.words());
                    assert_eq!(graph, SmallGraph::of_words(word.words(), rank), "{tuple} on {kernel}");
                    let best = graph.best_move().map(|(a, set)| internal::move_from_bits(a, set));
                    let by_flows = WhiteheadGraph::new(&tuple).best_move_among(0..rank);
                    let [length, by_flows] = [best, by_flows].map(|m| {
                        let mut image = tuple.clone();
                        image.apply(&m?);
                        Some(image.length())
                    });
                    assert_eq!(length, by_flows, "{tuple} on {kernel}");
                }
            }
        }
    }
}
