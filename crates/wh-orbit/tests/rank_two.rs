//! Words of rank 2 on planes of bits, held to the general code on every kernel.

use fg_core::{CyclicTuple, Kernel, Letter, Sampler, Word};
use wh_graph::WhiteheadGraph;
use wh_orbit::Orbits;

/// One word or two, of up to a few letters more than fit. Some are powers, which have many ties.
fn words(sampler: &mut Sampler, round: usize) -> CyclicTuple {
    let mut words = Vec::new();
    for _ in 0..1 + usize::from(!round.is_multiple_of(3)) {
        let (length, power) = (1 + sampler.below([3, 6, 12, 36][round % 4]), [1, 1, 1, 2, 3][sampler.below(5)]);
        words.push(sampler.cyclic_word(2, length).pow(power));
    }
    let mut tuple = CyclicTuple::from_iter(words).with_rank(2);
    for _ in 0..sampler.below(5) {
        tuple.apply(&sampler.whitehead_move(2).unwrap());
    }
    tuple
}

#[test]
fn the_moves_and_the_forms_are_those_of_the_general_code() {
    let (orbits, elsewhere) = (Orbits::new(), [1, 2].map(Letter::of_generator));
    for kernel in Kernel::supported() {
        kernel.activate().unwrap();
        let mut sampler = Sampler::new(2);
        for round in 0..12_000 {
            let input = words(&mut sampler, round);
            let (result, mut general) = (wh_hybrid::minimize(input.clone()), input.clone());
            while let Some(m) = WhiteheadGraph::new(&general).best_move() {
                general.apply(&m);
            }
            let mut replayed = input.clone();
            result.moves().iter().for_each(|m| replayed.apply(m));
            assert_eq!(result.length(), general.length(), "{input}");
            assert!(replayed.words().iter().zip(result.words().words()).all(|(u, v)| u.is_conjugate_to(v)), "{input}");
            assert!(input.length() > 64 || result.words() == &general, "{input}");

            // In the letters b and c, the words take the general way.
            let moved: CyclicTuple = input.words().iter().map(|word| -> Word { word.relabelled(&elsewhere) }).collect();
            let forms = [orbits.canonical(moved.clone()).unwrap(), orbits.canonical_relators(moved).unwrap()];
            assert_eq!(
                [orbits.canonical(input.clone()).unwrap(), orbits.canonical_relators(input.clone()).unwrap()],
                forms
            );

            let (text, mut out) = (input.to_string().replace(", ", [", ", ","][round % 2]), Vec::new());
            if wh_orbit::internal::canonical_text(text.as_bytes(), true, 1000, &mut out) {
                assert_eq!(out, forms[1].to_string().as_bytes(), "{text}");
            } else {
                assert!(text.len() > 64, "{text}");
            }
        }
    }
}

#[test]
fn only_plain_reduced_words_are_read_as_bits() {
    for text in [
        "", ",", "a,", "a, ", ",a", "aA", "abA", "a, bB", "a,,b", "a b", "a, b, a", "ac", "a, b ", "a\0", "!\"",
        "a,  b",
    ] {
        assert!(!wh_orbit::internal::canonical_text(text.as_bytes(), true, 1000, &mut Vec::new()), "{text:?}");
    }
}
