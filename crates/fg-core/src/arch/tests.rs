//! Holds every kernel that this processor has to plain substitution.

use crate::{CyclicWord, Kernel, Letter, Sampler, WhiteheadMove, Word};

/// The naive twin of all the rewriting kernels.
fn substitute(word: &Word, m: &WhiteheadMove) -> Word {
    let a = m.multiplier();
    let image = |x: Letter| {
        let times = |inside: bool| if inside && x.generator() != a.generator() { m.power() } else { 0 };
        [vec![a.inverse(); times(m.contains(x.inverse()))], vec![x], vec![a; times(m.contains(x))]].concat()
    };
    word.letters().flat_map(image).collect()
}

/// The kernel is the whole process's, so one test does all that switches it.
#[test]
fn every_kernel_agrees_with_substitution() {
    random_words_under_random_moves();
    words_that_double_in_one_move();
}

fn random_words_under_random_moves() {
    let lengths = (0..=132).chain([191, 192, 193, 255, 256, 257, 4095, 4096, 4097, 4161, 8193]);
    for kernel in Kernel::supported() {
        kernel.activate().unwrap();
        println!("checking {kernel}");
        let mut sampler = Sampler::new(1);
        for length in lengths.clone() {
            for rank in [2, 3, 8, 9, 26, 33, 64, 65, 200] {
                let cyclic = sampler.cyclic_word(rank, length);
                let linear = cyclic.conjugated_by(&sampler.cyclic_word(rank, length % 3));
                let m = sampler.whitehead_move(rank).unwrap();
                for m in [m.clone(), m.with_power(2 + length % 4).unwrap()] {
                    let (mut word, mut class) = (linear.clone(), cyclic.clone());
                    word.apply(&m);
                    assert_eq!(word, substitute(&linear, &m), "{kernel}: {linear} under {m}");
                    assert_eq!(word.len(), crate::moves::runs::length_after(&linear.0, &m));
                    class.apply(&m);
                    assert_eq!(class.len(), CyclicWord::from(word.clone()).len());
                    assert!(class.conjugator_to(&word).is_some(), "{kernel}: {cyclic} under {m}");
                }
            }
        }
    }
}

fn words_that_double_in_one_move() {
    let (a, b) = (Letter::of_generator(0), Letter::of_generator(1));
    let m = WhiteheadMove::nielsen(b, a).unwrap();
    for kernel in Kernel::supported() {
        kernel.activate().unwrap();
        for length in [1, 32, 33, 64, 65, 4096, 4097, 9000] {
            let mut word: Word = std::iter::repeat_n(a, length).collect();
            word.apply(&m);
            assert_eq!(word.to_string(), "ab".repeat(length));
        }
    }
}
