//! Sets of relators, held to the plain canonical forms of all their variants, and `simplify`, held to substitution.

use fg_core::{Automorphism, CyclicTuple, CyclicWord, Letter, Sampler, WhiteheadMove, Word};
use wh_orbit::{Error, Orbits, RelatorEquivalence, Simplified};

fn words(text: &str) -> Vec<Word> {
    text.parse::<fg_core::Problem>().unwrap().words().to_vec()
}

fn plain(tuple: &CyclicTuple) -> Vec<Word> {
    tuple.words().iter().map(|word| Word::clone(word)).collect()
}

fn form(relators: &[Word]) -> Vec<Word> {
    plain(&Orbits::new().canonical_relators(CyclicTuple::from_iter(relators.to_vec())).unwrap())
}

/// Every order of the words, with each inverted or not.
fn variants(words: &[Word]) -> Vec<Vec<Word>> {
    let Some((last, others)) = words.split_last() else { return vec![Vec::new()] };
    let mut all = Vec::new();
    for variant in variants(others) {
        for (place, word) in (0..words.len()).flat_map(|place| [(place, last.clone()), (place, last.inverse())]) {
            all.push([&variant[..place], &[word], &variant[place..]].concat());
        }
    }
    all
}

/// Short relators that often repeat, vanish, are powers, or lie in different free factors.
fn random_relators(sampler: &mut Sampler, count: usize) -> Vec<Word> {
    let mut relators: Vec<Word> = Vec::new();
    while relators.len() < count {
        let (rank, first, length) = (1 + sampler.below(3), [0, 0, 1, 3][sampler.below(4)], 1 + sampler.below(6));
        let letters: Vec<Letter> = (first..first + rank).map(Letter::of_generator).collect();
        let word = sampler.cyclic_word(rank, length).letters().map(|x| x.relabelled(&letters)).collect();
        relators.push(match (sampler.below(10), relators.first()) {
            (0, _) => Word::default(),
            (1, _) => Word::pow(&word, 2),
            (2, Some(first)) => first.clone(),
            (3, Some(first)) => first.inverse(),
            _ => word,
        });
    }
    relators
}

fn disguised(relators: &[Word], sampler: &mut Sampler) -> Vec<Word> {
    let rank = relators.iter().map(Word::rank).fold(2, usize::max);
    let mut copy = relators.to_vec();
    for _ in 0..3 {
        let phi = Automorphism::from_move(rank, &sampler.whitehead_move(rank).unwrap());
        copy = copy.iter().map(|word| phi.apply(word)).collect();
    }
    for place in 0..copy.len() {
        copy[place] = copy[place].pow([1, -1][sampler.below(2)]);
        copy.swap(place, sampler.below(place + 1));
    }
    copy
}

/// Whether they are the same set of relators. The automorphism and the partners are checked by substitution.
fn are_same(u: &[Word], v: &[Word]) -> bool {
    let RelatorEquivalence::Yes { automorphism, partners } = Orbits::new().equivalent_relators(u, v).unwrap() else {
        return false;
    };
    assert!(Automorphism::from_images(automorphism.images().to_vec()).is_ok());
    let mut places: Vec<usize> = partners.iter().map(|partner| partner.unsigned_abs() as usize - 1).collect();
    for ((word, &place), partner) in u.iter().zip(&places).zip(&partners) {
        let image = automorphism.apply(word);
        assert!(image.conjugator_to(&v[place].pow(partner.signum())).is_some(), "{u:?} and {v:?}");
    }
    places.sort_unstable();
    assert_eq!(places, Vec::from_iter(0..v.len()));
    true
}

#[test]
fn the_form_is_the_least_plain_form_of_all_variants() {
    let mut sampler = Sampler::new(1);
    let rounds = [(1, 50), (2, 400), (3, 300), (4, 25), (5, 2)];
    for count in rounds.into_iter().flat_map(|(count, rounds)| std::iter::repeat_n(count, rounds)) {
        let relators = random_relators(&mut sampler, count);
        let mut variants = variants(&relators);
        variants.sort();
        variants.dedup();
        let plain_form = |variant| plain(&Orbits::new().canonical(CyclicTuple::from_iter(variant)).unwrap());
        assert_eq!(Some(form(&relators)), variants.into_iter().map(plain_form).min(), "{relators:?}");
    }
}

/// The least tuple that relabelling, rotating, inverting and sorting make of some relators of this rank.
fn least_spelling(relators: &[Word], rank: usize) -> Vec<Word> {
    let generators: Vec<Word> = (0..rank).map(|generator| Letter::of_generator(generator).into()).collect();
    let spelled = |labelling: Vec<Word>| {
        let letters: Vec<Letter> = labelling.iter().flat_map(Word::letters).collect();
        let least_rotation = |word: Word| Word::from(CyclicWord::from(word).least_rotation());
        let least = |word: &Word| {
            least_rotation(word.relabelled(&letters)).min(least_rotation(word.relabelled(&letters).inverse()))
        };
        let mut words: Vec<Word> = relators.iter().map(least).collect();
        words.sort();
        words
    };
    variants(&generators).into_iter().map(spelled).min().unwrap()
}

/// The least of all the minimal forms, which are found by trying every Whitehead move on every one.
fn least_by_brute_force(relators: &[Word], rank: usize) -> Vec<Word> {
    let length = |words: &[Word]| words.iter().map(Word::len).sum::<usize>();
    let mut forms = vec![least_spelling(relators, rank)];
    let mut done = 0;
    while let Some(form) = forms.get(done).cloned() {
        done += 1;
        for m in WhiteheadMove::all(rank) {
            let mut image = CyclicTuple::from_iter(form.clone());
            image.apply(&m);
            if image.length() < length(&form) {
                return least_by_brute_force(&plain(&image), rank);
            }
            if image.length() == length(&form) {
                forms.extend(Some(least_spelling(&plain(&image), rank)).filter(|found| !forms.contains(found)));
            }
        }
    }
    forms.into_iter().min().unwrap()
}

#[test]
fn the_form_of_many_relators_is_the_least_of_all_their_minimal_forms() {
    let mut sampler = Sampler::new(5);
    for round in 0..200 {
        let (rank, count) = (if round == 100 { 4 } else { [2, 3, 3][round / 15 % 3] }, 5 + sampler.below(5));
        let mut relators: Vec<Word> = Vec::new();
        while relators.len() < count {
            let length = sampler.below(5) + round % 3;
            let word: Word = sampler.cyclic_word(rank, length).into();
            // Turning the generators round gives relators with symmetries.
            let turn: Vec<Letter> = (1..=rank).map(|generator| Letter::of_generator(generator % rank)).collect();
            let copies = if round % 5 < 2 { rank } else { 1 };
            relators.extend(std::iter::successors(Some(word), |word| Some(word.relabelled(&turn))).take(copies));
        }
        assert_eq!(form(&relators), least_by_brute_force(&relators, rank), "{relators:?}");
    }
}

#[test]
fn relators_are_equivalent_exactly_when_their_forms_are_equal() {
    let mut sampler = Sampler::new(2);
    let (mut yes, mut no) = (0, 0);
    for round in 0..800 {
        let [u, v] = [(); 2].map(|()| random_relators(&mut sampler, 1 + round % 6));
        let copy = disguised(&u, &mut sampler);
        assert!(are_same(&u, &copy) && form(&u) == form(&copy), "{u:?} and {copy:?}");
        // Inverting one generator in one word keeps the lengths, and may or may not keep the set.
        let mut near = u.clone();
        near[0] = near[0].letters().map(|x| if x.generator() == 0 { x.inverse() } else { x }).collect();
        for other in [v, near] {
            let is_same = form(&u) == form(&other);
            assert_eq!(are_same(&u, &other), is_same, "{u:?} and {other:?}");
            *if is_same { &mut yes } else { &mut no } += 1;
        }
    }
    assert!(yes > 200 && no > 200);
}

#[test]
fn symmetric_presentations_take_no_factorial() {
    let x = |generator| Word::from(Letter::of_generator(generator));
    let pairs = |n: usize| (0..n).flat_map(move |i| (0..i).map(move |j| (x(i), x(j))));
    let commutators: Vec<Word> = pairs(20).map(|(u, v)| &u * &v * u.inverse() * v.inverse()).collect();
    let coxeter = (0..12).map(|i| x(i).pow(2)).chain((1..12).map(|i| (x(i - 1) * x(i)).pow(3))).collect();
    let free_product = (0..30).map(|i| x(2 * i).pow(2) * x(2 * i + 1).pow(3)).collect();
    let mut sampler = Sampler::new(3);
    let many = (0..10_000).map(|place| Sampler::new(place).cyclic_word(3, 10 + place as usize % 3).into()).collect();
    for relators in [commutators, coxeter, free_product, many, vec![words("aabbb")[0].clone(); 40]] {
        let copy = disguised(&relators, &mut sampler);
        assert!(are_same(&relators, &copy) && form(&relators) == form(&copy));
    }
}

/// Replaces each letter of the word by the image of its generator.
fn substituted(word: &Word, generators: &[Letter], images: &[Word]) -> Word {
    let image = |x: Letter| {
        let place = generators.iter().position(|own| own.generator() == x.generator()).unwrap();
        images[place].pow(if x.is_inverse() { -1 } else { 1 })
    };
    word.letters().fold(Word::default(), |product, x| product * image(x))
}

fn are_alike(u: &Word, v: &Word) -> bool {
    u.conjugator_to(v).or(u.conjugator_to(&v.inverse())).is_some()
}

/// The homomorphisms from the presented group to S₃, each as the images of these generators.
fn maps_to_s3(generators: &[Letter], relators: &[Word]) -> Vec<Vec<usize>> {
    let count = 6usize.pow(generators.len() as u32);
    let all = (0..count).map(|code| (0..generators.len()).map(|g| code / 6usize.pow(g as u32) % 6).collect());
    all.filter(|map: &Vec<usize>| relators.iter().all(|word| in_s3(word, generators, map) == 0)).collect()
}

/// The value of a word in S₃, whose element 3s + r is the map t ↦ (−1)ˢt + r of ℤ/3.
fn in_s3(word: &Word, generators: &[Letter], map: &[usize]) -> usize {
    word.letters().fold(0, |product, x| {
        let element = map[generators.iter().position(|own| own.generator() == x.generator()).unwrap()];
        let element = if x.is_inverse() && element < 3 { 2 * element % 3 } else { element };
        3 * ((product / 3 + element / 3) % 2) + (product % 3 + (1 + product / 3) * (element % 3)) % 3
    })
}

fn check_simplified(rank: usize, relators: &[Word], result: &Simplified) {
    let (old, new): (Vec<Letter>, _) = ((0..rank).map(Letter::of_generator).collect(), result.generators());
    let (images, preimages) = (result.images(1 << 20).unwrap(), result.preimages(1 << 20).unwrap());
    let rewritten: Vec<Word> = relators.iter().map(|word| substituted(word, &old, &images)).collect();
    for word in &rewritten {
        assert!(word.is_empty() || result.relators().iter().any(|relator| are_alike(word, relator)), "{relators:?}");
    }
    for (place, relator) in result.relators().iter().enumerate() {
        assert!(rewritten.iter().any(|word| are_alike(word, relator)), "{relators:?}");
        assert!(!result.relators()[..place].iter().any(|earlier| are_alike(earlier, relator)));
        assert!(Orbits::new().canonical(CyclicWord::from(relator.clone())).unwrap().length() > 1);
    }
    let tuple = CyclicTuple::from_iter(result.relators().to_vec());
    assert_eq!(Orbits::new().canonical(tuple.clone()).unwrap().length(), tuple.length());
    for (&x, preimage) in new.iter().zip(&preimages) {
        assert_eq!(substituted(preimage, &old, &images), x.into());
    }
    // The other way round, the two maps undo each other only in the group, and so in each of its quotients.
    let maps = maps_to_s3(&old, relators);
    assert_eq!(maps.len(), maps_to_s3(new, result.relators()).len());
    for (generator, image) in images.iter().enumerate() {
        let back = substituted(image, new, &preimages);
        assert!(maps.iter().all(|map| in_s3(&back, &old, map) == map[generator]), "{relators:?}");
    }
}

#[test]
fn simplifying_gives_an_isomorphism_both_ways() {
    let (mut sampler, mut deleted) = (Sampler::new(4), 0);
    for round in 0..300 {
        let mut relators: Vec<Word> = (0..round % 5)
            .map(|_| {
                let length = sampler.below(10);
                sampler.cyclic_word(3 + round % 2, length).into()
            })
            .collect();
        relators.extend(relators.first().filter(|_| round % 3 == 0).map(Word::inverse));
        let relators = disguised(&relators, &mut sampler);
        let result = Orbits::new().simplify(4, &relators).unwrap();
        check_simplified(4, &relators, &result);
        deleted += 4 - result.generators().len();
    }
    assert!(deleted > 200);
}

#[test]
fn simplifying_stays_within_the_length_limit() {
    // Each generator is the square of the one before, so the last relator doubles with each deletion.
    let x = |generator| Word::from(Letter::of_generator(generator));
    let relators: Vec<Word> = (0..30).map(|i| x(i).pow(2) * x(i + 1).inverse()).chain([x(30).pow(2)]).collect();
    assert!(matches!(Orbits::new().max_length(1000).simplify(0, &relators), Err(Error::LongRelators(1000))));
}
