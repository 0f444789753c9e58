//! The examples that the documentation gained on words, moves and automorphisms.

use super::Outcome;

#[test]
fn core_kernel() -> Outcome {
    let best = fg_core::Kernel::active();
    assert!(fg_core::Kernel::supported().any(|kernel| kernel == best));
    Ok(())
}

#[test]
fn core_kernel_error() -> Outcome {
    assert!("mmx".parse::<fg_core::Kernel>().is_err());
    Ok(())
}

#[test]
fn core_activate() -> Outcome {
    "scalar".parse::<fg_core::Kernel>()?.activate()?;
    Ok(())
}

#[test]
fn core_automorphism() -> Outcome {
    use fg_core::{Automorphism, Word};

    let phi = "a -> ab, b -> a".parse::<Automorphism>()?;
    let word: Word = "abA".parse()?;
    assert_eq!(phi.apply(&word).to_string(), "abaBA");
    assert_eq!(phi.inverse().apply(&phi.apply(&word)), word);
    Ok(())
}

#[test]
fn core_not_a_basis() -> Outcome {
    use fg_core::Automorphism;
    let error = Automorphism::from_images(vec!["aa".parse()?]).unwrap_err();
    assert!(error.to_string().contains("basis"));
    Ok(())
}

#[test]
fn core_identity() -> Outcome {
    use fg_core::Automorphism;
    assert_eq!(Automorphism::identity(2).to_string(), "a -> a, b -> b");
    Ok(())
}

#[test]
fn core_from_move() -> Outcome {
    use fg_core::{Automorphism, Letter, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    assert_eq!(Automorphism::from_move(2, &m).to_string(), "a -> ab, b -> b");
    Ok(())
}

#[test]
fn core_from_images() -> Outcome {
    use fg_core::Automorphism;
    assert!(Automorphism::from_images(vec!["ab".parse()?, "b".parse()?]).is_ok());
    assert!(Automorphism::from_images(vec!["a".parse()?, "babAB".parse()?]).is_err());
    Ok(())
}

#[test]
fn core_relabelling() -> Outcome {
    use fg_core::{Automorphism, Letter};
    let [a, b] = [0, 1].map(Letter::of_generator);
    assert_eq!(Automorphism::relabelling(&[b, a.inverse()])?.to_string(), "a -> b, b -> A");
    Ok(())
}

#[test]
fn core_apply() -> Outcome {
    use fg_core::Automorphism;
    let phi: Automorphism = "a -> ab, b -> a".parse()?;
    assert_eq!(phi.apply(&"aB".parse()?).to_string(), "abA");
    Ok(())
}

#[test]
fn core_apply_to_tuple() -> Outcome {
    let phi: fg_core::Automorphism = "a -> ab".parse()?;
    assert_eq!(phi.apply_to_tuple(&"aB, aa".parse()?).to_string(), "a, abab");
    Ok(())
}

#[test]
fn core_then() -> Outcome {
    use fg_core::Automorphism;
    let phi: Automorphism = "a -> ab".parse()?;
    assert_eq!(phi.then(&"b -> ba".parse()?).to_string(), "a -> aba, b -> ba");
    Ok(())
}

#[test]
fn core_then_within() -> Outcome {
    let phi: fg_core::Automorphism = "a -> ab^100".parse()?;
    assert!(phi.then_within(&phi, 150).is_err());
    Ok(())
}

#[test]
fn core_pow() -> Outcome {
    let phi: fg_core::Automorphism = "a -> ab, b -> a".parse()?;
    assert_eq!(phi.pow(3).to_string(), "a -> abaab, b -> aba");
    assert_eq!(phi.pow(-1), phi.inverse());
    Ok(())
}

#[test]
fn core_pow_within() -> Outcome {
    assert!("a -> ab, b -> a".parse::<fg_core::Automorphism>()?.pow_within(1000, 1_000_000).is_err());
    Ok(())
}

#[test]
fn core_inverse() -> Outcome {
    use fg_core::Automorphism;
    let phi: Automorphism = "a -> ab, b -> a".parse()?;
    assert_eq!(phi.inverse().to_string(), "a -> b, b -> Ba");
    Ok(())
}

#[test]
fn core_relabelled() -> Outcome {
    let phi: fg_core::Automorphism = "a -> ab".parse()?;
    let swap = [1, 0].map(fg_core::Letter::of_generator);
    assert_eq!(phi.relabelled(&swap).to_string(), "a -> ba, b -> a");
    Ok(())
}

#[test]
fn core_with_rank() -> Outcome {
    use fg_core::Automorphism;
    let phi: Automorphism = "a -> ab, b -> a".parse()?;
    assert_eq!(phi.with_rank(3).to_string(), "a -> ab, b -> a, c -> c");
    Ok(())
}

#[test]
fn core_conjugated_by() -> Outcome {
    use fg_core::Automorphism;
    assert_eq!(Automorphism::identity(2).conjugated_by(&"a".parse()?).to_string(), "a -> a, b -> Aba");
    Ok(())
}

#[test]
fn core_conjugator() -> Outcome {
    let phi: fg_core::Automorphism = "a -> Bab, b -> b".parse()?;
    assert_eq!(phi.conjugator(), Some("b".parse()?));
    Ok(())
}

#[test]
fn core_apply_within() -> Outcome {
    use fg_core::Automorphism;
    let phi: Automorphism = "a -> ab, b -> a".parse()?;
    let mut words = ["aa".parse()?];
    phi.apply_within(&mut words, 4)?;
    assert!(phi.apply_within(&mut words, 4).is_err());
    Ok(())
}

#[test]
fn core_automorphism_2() -> Outcome {
    use fg_core::{Letter, MoveSequence, WhiteheadMove, Word};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    let (u, v): (Word, Word) = ("aB".parse()?, "baB".parse()?);
    let phi = MoveSequence::from_iter([m]).automorphism(2, Some((&u, &v)), 100)?;
    assert_eq!(phi.apply(&u), v);
    Ok(())
}

#[test]
fn core_automorphism_between() -> Outcome {
    use fg_core::{Letter, MoveSequence, WhiteheadMove, Word};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    let (u, v): (Word, Word) = ("aB".parse()?, "a".parse()?);
    let phi = MoveSequence::from_iter([m]).automorphism_between(2, &[&u], &[&v], 100)?;
    assert_eq!(phi.apply(&u), v);
    Ok(())
}

#[test]
fn core_images_of() -> Outcome {
    use fg_core::{MoveSequence, WhiteheadMove, Word};

    let moves: MoveSequence = WhiteheadMove::all_nielsen(2).take(1).collect();
    assert_eq!(moves.images_of(&["bA".parse::<Word>()?], 100)?[0].to_string(), "b");
    Ok(())
}

#[test]
fn core_product() -> Outcome {
    let moves: fg_core::MoveSequence = fg_core::WhiteheadMove::all_nielsen(2).take(1).collect();
    assert_eq!(moves.product(2, 100)?.to_string(), "a -> a, b -> ba");
    Ok(())
}

#[test]
fn core_too_long() -> Outcome {
    use fg_core::Automorphism;
    let phi: Automorphism = "a -> ab, b -> a".parse()?;
    assert!(phi.pow_within(100, 1000).unwrap_err().to_string().contains("1000"));
    Ok(())
}

#[test]
fn core_lengths() -> Outcome {
    use fg_core::{MoveSequence, WhiteheadMove};

    let moves: MoveSequence = WhiteheadMove::all_nielsen(2).take(1).collect();
    assert!(moves.lengths("abb".parse()?).eq([5]));
    Ok(())
}

#[test]
fn core_merge() -> Outcome {
    use fg_core::{Letter, MoveSequence, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    let mut moves = MoveSequence::from_iter([m.clone()]);
    moves.merge(m);
    assert_eq!(moves.iter().map(WhiteheadMove::power).collect::<Vec<_>>(), [2]);
    Ok(())
}

#[test]
fn core_push_repeated() -> Outcome {
    use fg_core::{Letter, MoveSequence, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    let mut moves = MoveSequence::default();
    moves.push_repeated(&[m], 3);
    assert_eq!(moves.product(2, 100)?.to_string(), "a -> abbb, b -> b");
    Ok(())
}

#[test]
fn core_append() -> Outcome {
    use fg_core::{Automorphism, Letter, MoveSequence, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    let mut moves = MoveSequence::from_iter([m]);
    moves.append(&moves.inverse());
    assert_eq!(moves.product(2, 100)?, Automorphism::identity(2));
    Ok(())
}

#[test]
fn core_relabelled_2() -> Outcome {
    use fg_core::{Letter, MoveSequence, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    let swapped = MoveSequence::from_iter([m]).relabelled(&[b, a]);
    assert_eq!(swapped.product(2, 100)?.to_string(), "a -> a, b -> ba");
    Ok(())
}

#[test]
fn core_invalid_move() -> Outcome {
    use fg_core::{Letter, WhiteheadMove};
    let a = Letter::of_generator(0);
    assert!(WhiteheadMove::new(a, [a.inverse()]).is_err());
    Ok(())
}

#[test]
fn core_new() -> Outcome {
    use fg_core::{Automorphism, Letter, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let conjugation = WhiteheadMove::new(a, [b, b.inverse()])?;
    assert_eq!(Automorphism::from_move(2, &conjugation).to_string(), "a -> a, b -> Aba");
    Ok(())
}

#[test]
fn core_nielsen() -> Outcome {
    use fg_core::{Automorphism, Letter, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    assert_eq!(Automorphism::from_move(2, &m).to_string(), "a -> ab, b -> b");
    Ok(())
}

#[test]
fn core_with_power() -> Outcome {
    use fg_core::{Automorphism, Letter, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    assert_eq!(Automorphism::from_move(2, &m.with_power(3)?).to_string(), "a -> abbb, b -> b");
    Ok(())
}

#[test]
fn core_all() -> Outcome {
    use fg_core::WhiteheadMove;
    assert_eq!(WhiteheadMove::all(3).count(), 6 * (16 - 1));
    Ok(())
}

#[test]
fn core_all_nielsen() -> Outcome {
    use fg_core::WhiteheadMove;
    assert_eq!(WhiteheadMove::all_nielsen(3).count(), 6 * 4);
    Ok(())
}

#[test]
fn core_inverse_2() -> Outcome {
    use fg_core::{Automorphism, Letter, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    assert_eq!(Automorphism::from_move(2, &m.inverse()).to_string(), "a -> aB, b -> b");
    Ok(())
}

#[test]
fn core_relabelled_3() -> Outcome {
    use fg_core::{Letter, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    assert_eq!(m.relabelled(&[b, a]), WhiteheadMove::nielsen(a, b)?);
    Ok(())
}

#[test]
fn core_parse_error() -> Outcome {
    let error = "ab?".parse::<fg_core::Word>().unwrap_err();
    assert_eq!((error.line(), error.column()), (1, 3));
    Ok(())
}

#[test]
fn core_phrased() -> Outcome {
    let error = "fail".parse::<fg_core::Word>().unwrap_err();
    let error = error.phrased(|setting, value| format!("/{setting}:{value}"));
    assert!(error.to_string().ends_with("use /notation:letters"));
    Ok(())
}

#[test]
fn core_random_word() -> Outcome {
    use fg_core::rand::RngExt;

    let mut rng = fg_core::Sampler::new(1); // or rand::rng()
    assert_eq!(rng.sample(fg_core::RandomWord::new(3, 100)).len(), 100);
    Ok(())
}

#[test]
fn core_random_move() -> Outcome {
    use fg_core::rand::RngExt;

    let moves = fg_core::RandomMove::new(3).expect("rank 3 has moves");
    assert!(fg_core::Sampler::new(1).sample(moves).multiplier().generator() < 3);
    Ok(())
}

#[test]
fn core_with_stream() -> Outcome {
    use fg_core::Sampler;
    let word = |stream| Sampler::with_stream(7, stream).cyclic_word(3, 50);
    assert_ne!(word(0), word(1));
    Ok(())
}

#[test]
fn core_cyclic_word() -> Outcome {
    use fg_core::Sampler;
    assert_eq!(Sampler::new(1).cyclic_word(3, 50).len(), 50);
    Ok(())
}

#[test]
fn core_whitehead_move() -> Outcome {
    use fg_core::Sampler;
    let mut sampler = Sampler::new(1);
    assert!(sampler.whitehead_move(2).is_some() && sampler.whitehead_move(1).is_none());
    Ok(())
}

#[test]
fn core_disguise() -> Outcome {
    use fg_core::Sampler;
    let primitive = Sampler::new(1).disguise(3, "a".parse()?, 10, 10_000);
    assert!(primitive.len() > 10);
    Ok(())
}

#[test]
fn core_conjugated_by_2() -> Outcome {
    use fg_core::Word;
    assert_eq!("a".parse::<Word>()?.conjugated_by(&"b".parse()?).to_string(), "Bab");
    Ok(())
}

#[test]
fn core_pow_2() -> Outcome {
    assert_eq!("abA".parse::<fg_core::Word>()?.pow(-3).to_string(), "aBBBA");
    Ok(())
}

#[test]
fn core_commutator() -> Outcome {
    use fg_core::Word;

    let (a, b): (Word, Word) = ("a".parse()?, "b".parse()?);
    assert_eq!(a.commutator(&b).to_string(), "ABab");
    Ok(())
}

#[test]
fn core_exponent_sum() -> Outcome {
    use fg_core::{Letter, Word};

    assert_eq!("aabAB".parse::<Word>()?.exponent_sum(Letter::of_generator(0)), 1);
    Ok(())
}

#[test]
fn core_exponent_sums() -> Outcome {
    assert_eq!("aaB".parse::<fg_core::Word>()?.exponent_sums(3), [2, -1, 0]);
    Ok(())
}

#[test]
fn core_conjugator_to() -> Outcome {
    use fg_core::Word;
    let (u, v): (Word, Word) = ("aab".parse()?, "aba".parse()?);
    assert_eq!(u.conjugator_to(&v).map(|g| u.conjugated_by(&g)), Some(v));
    Ok(())
}

#[test]
fn core_is_conjugate_to() -> Outcome {
    use fg_core::Word;

    assert!("ab".parse::<Word>()?.is_conjugate_to(&"cbaC".parse()?));
    Ok(())
}

#[test]
fn core_apply_3() -> Outcome {
    use fg_core::{CyclicWord, Letter, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    let mut word: CyclicWord = "Ba".parse()?;
    word.apply(&m);
    assert_eq!(word.to_string(), "a");
    Ok(())
}

#[test]
fn core_least_rotation() -> Outcome {
    use fg_core::CyclicWord;

    let (ab, ba): (CyclicWord, CyclicWord) = ("ab".parse()?, "ba".parse()?);
    assert_ne!(ab, ba);
    assert_eq!(ab.least_rotation(), ba.least_rotation());
    Ok(())
}

#[test]
fn core_exact_tuple() -> Outcome {
    let tuple = fg_core::ExactTuple::new(2, &["a".parse::<fg_core::Word>()?, "babAB".parse()?])?;
    assert_eq!((tuple.length(), tuple.words()[1].to_string()), (6, "babAB".into()));
    Ok(())
}

#[test]
fn core_too_large() -> Outcome {
    use fg_core::{ExactTuple, Word};
    assert!(ExactTuple::new(fg_core::MAX_RANK, &[Word::default()]).is_err());
    Ok(())
}

#[test]
fn core_apply_4() -> Outcome {
    use fg_core::{ExactTuple, Letter, WhiteheadMove, Word};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    let mut tuple = ExactTuple::new(2, &["Ba".parse::<Word>()?])?;
    tuple.apply(&m);
    assert_eq!(tuple.words()[0].to_string(), "Bab");
    Ok(())
}

#[test]
fn core_letter_2() -> Outcome {
    use fg_core::Letter;
    let b = Letter::of_generator(1);
    assert_eq!((b.tietze(), b.inverse().tietze(), b.inverse().index()), (2, -2, 3));
    Ok(())
}

#[test]
fn core_invalid_letter() -> Outcome {
    use fg_core::Word;
    assert!(Word::from_tietze([1, 0]).is_err());
    Ok(())
}

#[test]
fn core_from_tietze() -> Outcome {
    assert_eq!(fg_core::Letter::from_tietze(-2)?.to_string(), "B");
    Ok(())
}

#[test]
fn core_all_3() -> Outcome {
    use fg_core::Letter;
    assert_eq!(Letter::all(2).map(Letter::tietze).collect::<Vec<_>>(), [1, -1, 2, -2]);
    Ok(())
}

#[test]
fn core_completing() -> Outcome {
    use fg_core::Letter;

    let [a, b, c] = [0, 1, 2].map(Letter::of_generator);
    assert_eq!(Letter::completing(&[b.inverse()], 3), [b.inverse(), a, c]);
    Ok(())
}

#[test]
fn core_undoing() -> Outcome {
    use fg_core::Letter;

    let [a, b] = [0, 1].map(Letter::of_generator);
    assert_eq!(Letter::undoing(&[b, a.inverse()]), [b.inverse(), a]);
    Ok(())
}

#[test]
fn core_relabelled_4() -> Outcome {
    use fg_core::Letter;
    let [a, b] = [0, 1].map(Letter::of_generator);
    assert_eq!(a.inverse().relabelled(&[b, a]), b.inverse());
    Ok(())
}

#[test]
fn core_with_rank_3() -> Outcome {
    use fg_core::CyclicTuple;
    assert_eq!("aab".parse::<CyclicTuple>()?.with_rank(5).rank(), 5);
    Ok(())
}

#[test]
fn core_apply_5() -> Outcome {
    use fg_core::{CyclicTuple, Letter, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    let mut tuple: CyclicTuple = "aB, b".parse()?;
    tuple.apply(&m);
    assert_eq!(tuple.to_string(), "a, b");
    Ok(())
}

#[test]
fn core_best_power() -> Outcome {
    use fg_core::{CyclicTuple, Letter, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    assert_eq!("aB^7".parse::<CyclicTuple>()?.best_power(&m), 7);
    Ok(())
}

#[test]
fn core_from_tietze_2() -> Outcome {
    assert_eq!(fg_core::Word::from_tietze([1, 2, -2, -3])?.to_string(), "aC");
    Ok(())
}

#[test]
fn core_to_tietze() -> Outcome {
    assert_eq!("aC".parse::<fg_core::Word>()?.to_tietze(), [1, -3]);
    Ok(())
}

#[test]
fn core_subword() -> Outcome {
    use fg_core::Word;
    assert_eq!("abcd".parse::<Word>()?.subword(1..3).to_string(), "bc");
    Ok(())
}

#[test]
fn core_relabelled_5() -> Outcome {
    use fg_core::{Letter, Word};
    let [a, b] = [0, 1].map(Letter::of_generator);
    assert_eq!("aab".parse::<Word>()?.relabelled(&[b, a.inverse()]).to_string(), "bbA");
    Ok(())
}

#[test]
fn core_apply_6() -> Outcome {
    use fg_core::{Letter, WhiteheadMove, Word};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    let mut word: Word = "aaB".parse()?;
    word.apply(&m);
    assert_eq!(word.to_string(), "aba");
    Ok(())
}
