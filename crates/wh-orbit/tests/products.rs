//! Products of relators and Andrews–Curtis moves. A model on lists of integers replays the steps, and permutations test the maps.

use fg_core::{CyclicTuple, Letter, Notation, Sampler, Word};
use wh_orbit::{Error, Orbits, Simplified, SimplifyOptions, Step};

type List = Vec<i64>;

fn reduced(letters: impl IntoIterator<Item = i64>) -> List {
    let mut word = List::new();
    for x in letters {
        if word.pop_if(|last| *last == -x).is_none() {
            word.push(x);
        }
    }
    word
}

fn inverse(word: &[i64]) -> List {
    word.iter().rev().map(|x| -x).collect()
}

fn trimmed(mut word: &[i64]) -> List {
    while word.len() > 1 && word[0] == -word[word.len() - 1] {
        word = &word[1..word.len() - 1];
    }
    word.to_vec()
}

/// The image of the word, cyclically reduced.
fn substituted(word: &[i64], image: impl Fn(i64) -> List) -> List {
    trimmed(&reduced(word.iter().flat_map(|&x| if x > 0 { image(x) } else { inverse(&image(-x)) })))
}

fn replay(rank: usize, relators: &[Word], steps: &[Step]) -> (List, Vec<List>) {
    let (mut generators, mut words): (List, Vec<List>) =
        ((1..=rank as i64).collect(), relators.iter().map(Word::to_tietze).collect());
    for step in steps {
        match step {
            &Step::Invert(r) => words[r] = inverse(&words[r]),
            Step::Conjugate(r, w) => {
                words[*r] = reduced([inverse(&w.to_tietze()), words[*r].clone(), w.to_tietze()].concat())
            }
            &Step::Multiply(r, s) if r != s => words[r] = reduced([words[r].clone(), words[s].clone()].concat()),
            &Step::Divide(r, s) if r != s => words[r] = reduced([words[r].clone(), inverse(&words[s])].concat()),
            Step::Move(m) => {
                assert!(m.set().all(|x| generators.contains(&x.tietze().abs())));
                let a = m.multiplier().tietze();
                let times = |x: i64| {
                    if x.abs() != a.abs() && m.contains(Letter::from_tietze(x).unwrap()) { m.power() } else { 0 }
                };
                let image = |x: i64| [vec![-a; times(-x)], vec![x], vec![a; times(x)]].concat();
                words = words.iter().map(|word| substituted(&trimmed(word), image)).collect();
            }
            &Step::Eliminate(r, x) => {
                let (x, relator) = (x.tietze(), words.remove(r));
                let relator = if relator.contains(&x) { relator } else { inverse(&relator) };
                let [before, after] = Vec::from_iter(relator.split(|y| y.abs() == x))[..] else {
                    panic!("{x} is not alone")
                };
                let image = |y: i64| if y == x { inverse(&[after, before].concat()) } else { vec![y] };
                words = words.iter().map(|word| substituted(word, image)).collect();
                generators.retain(|&y| y != x);
            }
            &Step::Drop(r) => assert!(words.remove(r).is_empty()),
            _ => panic!("{step:?} is not allowed"),
        }
    }
    (generators, words)
}

type Permutation = [usize; 3];

const SYMMETRIC_GROUP: [Permutation; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

fn value(word: &Word, values: &[Permutation]) -> Permutation {
    let follow = |point: usize, x: Letter| match values[x.generator()] {
        p if x.is_inverse() => p.iter().position(|&image| image == point).unwrap(),
        p => p[point],
    };
    [0, 1, 2].map(|point| word.letters().fold(point, follow))
}

/// The maps to S₃ that kill the relators. All but these generators go to the identity.
fn quotients(rank: usize, generators: &[Letter], relators: &[Word]) -> Vec<Vec<Permutation>> {
    let mut all = vec![vec![SYMMETRIC_GROUP[0]; rank]];
    for x in generators {
        let choose = |values: Vec<Permutation>| {
            SYMMETRIC_GROUP.map(|p| [&values[..x.generator()], &[p], &values[x.generator() + 1..]].concat())
        };
        all = all.into_iter().flat_map(choose).collect();
    }
    all.retain(|values| relators.iter().all(|relator| value(relator, values) == SYMMETRIC_GROUP[0]));
    all
}

/// The two maps must match the quotients of the two groups one to one.
fn check_maps(rank: usize, input: &[Word], result: &Simplified) {
    let (images, preimages) = (result.images(1 << 24).unwrap(), result.preimages(1 << 24).unwrap());
    let old = quotients(rank, &Vec::from_iter((0..rank).map(Letter::of_generator)), input);
    let new = quotients(rank, result.generators(), result.relators());
    assert_eq!(old.len(), new.len());
    for values in new {
        let pulled_back: Vec<Permutation> = images.iter().map(|image| value(image, &values)).collect();
        assert!(old.contains(&pulled_back));
        assert!(
            result
                .generators()
                .iter()
                .zip(&preimages)
                .all(|(x, word)| value(word, &pulled_back) == values[x.generator()])
        );
    }
}

/// Multiplies relators by conjugates of each other, and changes the basis.
fn scramble(relators: &mut [Word], rank: usize, times: usize, sampler: &mut Sampler) {
    for _ in 0..times {
        let (r, s, length) = (sampler.below(relators.len()), sampler.below(relators.len()), sampler.below(3));
        if r != s {
            let factor = relators[s].conjugated_by(&sampler.cyclic_word(rank, length)).pow([1, -1][sampler.below(2)]);
            relators[r] *= &factor;
        } else if let Some(m) = sampler.whitehead_move(rank) {
            relators.iter_mut().for_each(|relator| relator.apply(&m));
        }
    }
}

fn options(multiply: bool, within: Option<usize>, budget: u64) -> SimplifyOptions {
    let mut options = SimplifyOptions::default();
    (options.multiply, options.within, options.budget) = (multiply, within, budget);
    options
}

fn words(text: &str) -> Vec<Word> {
    text.parse::<CyclicTuple>().unwrap().into_words()
}

#[test]
fn the_steps_lead_to_the_answer_and_the_maps_are_isomorphisms() {
    let (mut sampler, orbits, mut gains) = (Sampler::new(1), Orbits::new(), 0);
    for round in 0..600 {
        let rank = 1 + round % 4;
        let mut input: Vec<Word> = Vec::new();
        for _ in 0..1 + sampler.below(rank + 1) {
            let (length, power) = (sampler.below(7), [1, 1, 2, 3, 6][sampler.below(5)]);
            input.push(sampler.cyclic_word(rank, length).pow(power));
        }
        input.extend(input.first().map(Word::inverse).filter(|_| round % 7 == 0));
        scramble(&mut input, rank, round % 5, &mut sampler);
        let mut sizes = Vec::new();
        for options in
            [options(false, None, 0), options(true, None, 3000), options(round % 2 == 0, Some(round % 30), 500)]
        {
            let result = orbits.simplify_with(rank, &input, &options).unwrap();
            let generators: List = result.generators().iter().map(|x| x.tietze()).collect();
            let relators: Vec<List> = result.relators().iter().map(Word::to_tietze).collect();
            sizes.push((generators.len(), relators.concat().len()));
            assert_eq!(replay(rank, &input, &result.steps(1 << 24).unwrap()), (generators, relators), "{input:?}");
            let certificate = result.certificate(&Notation::standard(rank), 1 << 24).unwrap();
            assert_eq!(
                wh_hybrid::internal::verify_steps(&certificate, 1 << 24).unwrap().generators,
                result.generators().len()
            );
            let is_primitive = |word: &Word| wh_hybrid::minimize(word.clone()).length() == 1;
            assert_eq!(result.has_primitive_relator(), result.relators().iter().any(is_primitive));
            check_maps(rank, &input, &result);
        }
        assert!(sizes[1] <= sizes[0], "{input:?}");
        gains += usize::from(sizes[1] < sizes[0]);
    }
    assert!(gains > 100, "{gains}");
}

#[test]
fn powers_take_euclids_algorithm_however_long_they_are() {
    for (text, length) in [("aa, aaa", 0), ("baaaabb, abbaa", 0), ("a^300000, a^21", 3), ("a^196418, a^121393", 0)] {
        let input = words(text);
        let result = Orbits::new().simplify_with(0, &input, &options(true, None, 1000)).unwrap();
        assert_eq!(result.relators().iter().map(Word::len).sum::<usize>(), length, "{text}");
    }
    let cyclic = Orbits::new().simplify_with(2, &words("a^7"), &options(true, None, 0)).unwrap();
    assert_eq!(cyclic.shorten("a^4 b a^1000 B a^4".parse().unwrap()).to_string(), "AAAbABAAA");
}

#[test]
fn a_limit_on_letters_keeps_generators() {
    // Each generator is the square of the one before it, times a letter that keeps it from being undone.
    let relator = |i: i64| Word::from_tietze([-i - 2, i + 1, i + 1, i, i, i + 1, -i]).unwrap();
    let mut input: Vec<Word> = (1..12).map(relator).collect();
    input.push(Word::from_tietze([13, 13, 1, 1, 13, 13, 2, 2]).unwrap());
    let mut last = usize::MAX;
    for within in [0, 100, 300, 3000] {
        let result = Orbits::new().simplify_with(13, &input, &options(false, Some(within), 0)).unwrap();
        let length: usize = result.relators().iter().map(Word::len).sum();
        assert!(length <= within.max(85) && result.generators().len() <= last && result.has_primitive_relator());
        last = result.generators().len();
    }
    assert!(last < 8);
    assert!(Orbits::new().max_length(200).simplify_with(13, &input, &options(true, None, 100)).is_ok());
}

fn assert_trivialized(input: &[Word]) {
    let (rank, result) = (input.len(), Orbits::new().trivialize(0, input).unwrap());
    let steps = result.steps(1 << 24).unwrap().unwrap_or_else(|| panic!("{input:?} is left"));
    assert!(
        steps
            .iter()
            .all(|step| matches!(step, Step::Invert(_) | Step::Conjugate(..) | Step::Multiply(..) | Step::Divide(..)))
    );
    assert_eq!(replay(rank, input, &steps).1, Vec::from_iter((1..=rank as i64).map(|x| vec![x])));
    let certificate = result.certificate(&Notation::tietze(rank), 1 << 24).unwrap().unwrap();
    assert!(wh_hybrid::internal::verify_steps(&certificate, 1 << 24).unwrap().is_trivialized);
}

#[test]
fn scrambles_of_the_trivial_presentation_are_trivialized() {
    let mut sampler = Sampler::new(2);
    for round in 0..400 {
        let rank = 1 + round % 4;
        let mut input: Vec<Word> = (0..rank).map(|generator| Letter::of_generator(generator).into()).collect();
        if rank > 1 && round % 3 == 0 {
            input.splice(..2, words("aaBBB, abaBAB"));
        }
        scramble(&mut input, rank, round % 9, &mut sampler);
        assert_trivialized(&input);
    }
    for text in ["A", "b, a", "B, c, A", "AbbaBBB, AbbabA"] {
        assert_trivialized(&words(text));
    }
}

#[test]
fn only_the_determinant_says_no() {
    let ask = |rank, text: &str| Orbits::new().budget(20_000).trivialize(rank, &words(text));
    assert_eq!(ask(2, "aab, abbb").unwrap().determinant(), Some(5));
    assert_eq!(ask(2, "a, 1").unwrap().determinant(), Some(0));
    // The determinant is 3³⁰⁰ − 2³⁰⁰.
    let cycle = Vec::from_iter((1..=300).map(|i| format!("x{i}^3*x{}^-2", i % 300 + 1))).join(", ");
    let large = ask(300, &cycle).unwrap();
    assert_eq!((large.is_trivial(), large.determinant(), large.tried()), (Some(false), None, 0));
    assert_eq!(ask(3, "a, b").unwrap_err(), Error::Unbalanced { generators: 3, relators: 2 });
    // The binary icosahedral group is perfect, and not trivial.
    assert_eq!(ask(2, "ababAAA, ababBBBBB").unwrap().is_trivial(), None);
    let open = ask(3, "aaaBBBB, abaBAB, cab").unwrap();
    let shortest = open.shortest().unwrap();
    assert_eq!((shortest.length(), open.tried(), open.steps(100)), (14, 20_000, Ok(None)));
    assert_eq!(&Orbits::new().canonical_relators(shortest.clone()).unwrap(), shortest);
    assert!(ask(2, "aaBBB, abaBAB").unwrap().steps(20).is_err());
}
