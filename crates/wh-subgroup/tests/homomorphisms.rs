//! Kernels and inverses, checked by substitution.

use fg_core::{Letter, Sampler, Word};
use wh_subgroup::{Homomorphism, Limits};

fn substituted(word: &Word, images: &[Word]) -> Word {
    let mut numbers = Vec::new();
    for x in word.letters() {
        let image = images[x.generator()].to_tietze();
        numbers.extend(if x.is_inverse() { image.iter().rev().map(|number| -number).collect() } else { image });
    }
    Word::from_tietze(numbers).unwrap()
}

#[test]
fn a_kernel_word_goes_to_the_identity_and_an_inverse_leads_back() {
    let (mut sampler, mut kernels, mut inverses) = (Sampler::new(1), 0, 0);
    for round in 0..6000 {
        let (rank, count) = (1 + round % 3, 1 + round / 3 % 4);
        let lengths: Vec<usize> = (0..count).map(|_| sampler.below(6)).collect();
        let images: Vec<Word> = lengths.iter().map(|&length| sampler.cyclic_word(rank, length).into()).collect();
        let phi = Homomorphism::new(rank, &images);
        let kernel = phi.kernel_word(&Limits::new()).unwrap();
        assert_eq!(kernel.is_none(), phi.is_injective());
        if let Some(word) = kernel {
            assert!(!word.is_empty() && substituted(&word, &images).is_empty(), "{images:?}");
            kernels += 1;
        } else {
            let word = Word::from(sampler.cyclic_word(count, 1 + round % 7));
            assert!(!substituted(&word, &images).is_empty(), "{images:?}");
        }
        for (generator, word) in phi.inverse(&Limits::new()).unwrap().into_iter().flatten().enumerate() {
            assert_eq!(substituted(&word, &images), Letter::of_generator(generator).into());
            inverses += 1;
        }
    }
    assert!(kernels > 1000 && inverses > 100, "{kernels} {inverses}");
}
