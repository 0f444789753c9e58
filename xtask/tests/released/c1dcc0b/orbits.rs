//! The examples that the documentation gained on orbits and subgroups.

use super::Outcome;

#[test]
fn orbit_readme() -> Outcome {
    use fg_core::Word;
    use wh_orbit::{Census, Equivalence, Info, Orbits};

    let (u, v): (Word, Word) = ("aabb".parse()?, "abaB".parse()?);
    assert!(!Info::new(u.clone()).is_primitive());

    let orbits = Orbits::new();
    assert_eq!(orbits.canonical(v.clone())?.to_string(), "aabb");
    let Equivalence::Yes(phi) = orbits.equivalent(&[&u], &[&v])? else { panic!("both give a Klein bottle") };
    assert_eq!(phi.apply(&u), v);

    assert_eq!(Census::new(2, 10)?.count(), 340);
    Ok(())
}

#[test]
fn orbit_canonical_exact() -> Outcome {
    let problem: fg_core::Problem = "a, babAB".parse()?;
    assert_eq!(wh_orbit::Orbits::new().canonical_exact(problem.words())?[1].len(), 4);
    Ok(())
}

#[test]
fn orbit_census_error() -> Outcome {
    use wh_orbit::Census;
    assert!(Census::new(2, 65).is_err());
    Ok(())
}

#[test]
fn orbit_filling() -> Outcome {
    use wh_orbit::Census;
    assert_eq!(Census::new(2, 4)?.filling(true).count(), 2);
    Ok(())
}

#[test]
fn orbit_up_to_inverse() -> Outcome {
    use wh_orbit::Census;
    assert_eq!(Census::new(2, 8)?.up_to_inverse(true).count(), 35);
    Ok(())
}

#[test]
fn orbit_shard() -> Outcome {
    use wh_orbit::Census;
    let half = |number| Census::new(2, 10)?.shard(number, 2);
    assert_eq!(half(1)?.count() + half(2)?.count(), 340);
    Ok(())
}

#[test]
fn orbit_after_parts() -> Outcome {
    let census = wh_orbit::Census::new(2, 14)?;
    let first: u64 = census.fold(|count: &mut u64, _| *count += 1).flatten().take(5).sum();
    assert_eq!(first + census.after_parts(5).count(), 22_616);
    Ok(())
}

#[test]
fn orbit_fold() -> Outcome {
    let count_powers = |powers: &mut usize, word: &fg_core::CyclicWord| *powers += usize::from(word.exponent() > 1);
    assert_eq!(wh_orbit::Census::new(2, 4)?.fold(count_powers).flatten().sum::<usize>(), 1);
    Ok(())
}

#[test]
fn orbit_equivalence() -> Outcome {
    use fg_core::Word;
    use wh_orbit::{Equivalence, Orbits};
    let (u, v): (Word, Word) = ("aabb".parse()?, "abaB".parse()?);
    match Orbits::new().equivalent(&[&u], &[&v])? {
        Equivalence::Yes(phi) => assert_eq!(phi.apply(&u), v),
        Equivalence::No(difference) => panic!("{difference}"),
    }
    Ok(())
}

#[test]
fn orbit_equivalent_exact() -> Outcome {
    use fg_core::Problem;
    use wh_orbit::{Equivalence, Orbits};

    let (u, v): (Problem, Problem) = ("a, babAB".parse()?, "a, b".parse()?);
    assert!(matches!(Orbits::new().equivalent(u.words(), v.words())?, Equivalence::Yes(_)));
    assert!(matches!(Orbits::new().equivalent_exact(u.words(), v.words())?, Equivalence::No(_)));
    Ok(())
}

#[test]
fn orbit_basis() -> Outcome {
    use fg_core::{Automorphism, Word};
    let word: Word = "abb".parse()?;
    let basis = wh_orbit::Info::new(word.clone()).basis(&[&word], 100)?.expect("abb is primitive");
    assert!(basis[0] == word && Automorphism::from_images(basis).is_ok());
    Ok(())
}

#[test]
fn orbit_is_part_of_basis() -> Outcome {
    let problem: fg_core::Problem = "a, babAB".parse()?;
    let result = wh_hybrid::minimize_exact(&fg_core::ExactTuple::new(2, problem.words())?);
    assert!(!wh_orbit::is_part_of_basis(&result));
    Ok(())
}

#[test]
fn orbit_basis_through() -> Outcome {
    let words = fg_core::ExactTuple::new(2, &["aab".parse::<fg_core::Word>()?])?;
    let basis = wh_orbit::basis_through(&wh_hybrid::minimize_exact(&words), 1000)?.expect("aab is primitive");
    assert_eq!(format!("{basis:?}"), "[aab, ab]");
    Ok(())
}

#[test]
fn orbit_difference() -> Outcome {
    use fg_core::Word;
    use wh_orbit::{Equivalence, Orbits};
    let (u, v): (Word, Word) = ("aabb".parse()?, "abAB".parse()?);
    assert!(matches!(Orbits::new().equivalent(&[u], &[v])?, Equivalence::No(wh_orbit::Difference::ExponentSums)));
    Ok(())
}

#[test]
fn orbit_orbits() -> Outcome {
    let orbits = wh_orbit::Orbits::new().budget(10);
    assert_eq!(orbits.canonical("a^1000baBAbb".parse::<fg_core::Word>()?), Err(wh_orbit::Error::Undecided(10)));
    Ok(())
}

#[test]
fn orbit_error() -> Outcome {
    use fg_core::Word;
    use wh_orbit::Orbits;
    let outcome = Orbits::new().budget(10).canonical("aabbccddeeffggg".parse::<Word>()?);
    assert!(matches!(outcome, Err(wh_orbit::Error::Undecided(10))));
    Ok(())
}

#[test]
fn orbit_up_to_inverse_2() -> Outcome {
    let (orbits, word) = (wh_orbit::Orbits::new().up_to_inverse(true), "aaabbaBB".parse::<fg_core::Word>()?);
    assert_eq!(orbits.canonical(word.inverse())?, orbits.canonical(word)?);
    Ok(())
}

#[test]
fn orbit_stabilizer() -> Outcome {
    let word: fg_core::Word = "abAB".parse()?;
    let generators = wh_orbit::Orbits::new().stabilizer(2, &[&word])?;
    assert!(generators.len() == 2 && generators.iter().all(|phi| phi.apply(&word) == word));
    Ok(())
}

#[test]
fn orbit_stabilizer_exact() -> Outcome {
    let problem: fg_core::Problem = "ab, b".parse()?;
    assert!(wh_orbit::Orbits::new().stabilizer_exact(2, problem.words())?.is_empty());
    Ok(())
}

#[test]
fn subgroup_readme() -> Outcome {
    use wh_subgroup::Subgroup;
    use wh_subgroup::fg_core::{Problem, Word};

    let generators: Problem = "aa, b, abA".parse()?;
    let h = Subgroup::new(2, generators.words());
    assert_eq!((h.rank(), h.index()), (3, Some(2)));
    assert!(h.contains(&"abba".parse::<Word>()?));
    Ok(())
}

#[test]
fn subgroup_conjugator_to() -> Outcome {
    use fg_core::Word;
    use wh_subgroup::Subgroup;

    let [h, k] = ["ab", "BAA"].map(|text| Subgroup::new(2, &[text.parse::<Word>().unwrap()]));
    assert!(h.conjugator_to(&k).is_none());
    assert!(h.conjugator_to(&Subgroup::new(2, &["AB".parse::<Word>()?])).is_some());
    Ok(())
}

#[test]
fn subgroup_is_normal() -> Outcome {
    assert!(wh_subgroup::Subgroup::new(2, "aa, b, abA".parse::<fg_core::Problem>()?.words()).is_normal());
    Ok(())
}

#[test]
fn subgroup_to_svg() -> Outcome {
    let problem: fg_core::Problem = "aa, bab".parse()?;
    let picture = wh_subgroup::Subgroup::new(2, problem.words()).to_svg(problem.notation());
    assert!(picture.unwrap().starts_with("<svg"));
    Ok(())
}

#[test]
fn subgroup_envelope() -> Outcome {
    use wh_subgroup::{Limits, Subgroup};

    let h = Subgroup::new(3, &["abcabc".parse::<fg_core::Word>()?]);
    let envelope = h.envelope(&Limits::new())?;
    assert_eq!((envelope.rank(), envelope.is_the_subgroup()), (1, false));
    assert_eq!(envelope.basis(&Limits::new())?, ["abc".parse()?]);
    Ok(())
}

#[test]
fn subgroup_envelope_2() -> Outcome {
    use fg_core::Problem;
    use wh_subgroup::{Limits, Subgroup};
    let h = Subgroup::new(2, "abab".parse::<Problem>()?.words());
    assert_eq!(h.envelope(&Limits::new())?.rank(), 1);
    Ok(())
}

#[test]
fn subgroup_complement() -> Outcome {
    use fg_core::{Automorphism, Problem};
    use wh_subgroup::{Limits, Subgroup};
    let h = Subgroup::new(2, "abb".parse::<Problem>()?.words());
    let mut basis = h.envelope(&Limits::new())?.complement(&Limits::new())?;
    basis.extend_from_slice(h.generators());
    assert!(Automorphism::from_images(basis).is_ok());
    Ok(())
}

#[test]
fn subgroup_automorphism_onto() -> Outcome {
    use fg_core::Problem;
    use wh_subgroup::{Limits, Subgroup};

    let [h, k] = ["aa, b", "abab, a"].map(|text| Subgroup::new(2, text.parse::<Problem>().unwrap().words()));
    let phi = h.automorphism_onto(&k, &Limits::new())?.expect("they are equivalent");
    assert!(k.contains(&phi.apply(&h.generators()[1])));
    Ok(())
}

#[test]
fn subgroup_limits() -> Outcome {
    use wh_subgroup::{Limits, Subgroup};

    let h = Subgroup::new(1, &["a^1000".parse::<fg_core::Word>()?]);
    assert!(h.basis(&Limits::new().max_length(100)).is_err());
    Ok(())
}

#[test]
fn subgroup_error() -> Outcome {
    use fg_core::Problem;
    use wh_subgroup::{Limits, Subgroup};
    let h = Subgroup::new(2, "a^4, b".parse::<Problem>()?.words());
    assert!(h.basis(&Limits::new().max_length(3)).unwrap_err().to_string().contains("limit"));
    Ok(())
}

#[test]
fn subgroup_products() -> Outcome {
    use wh_subgroup::{Limits, Subgroup};

    let h = Subgroup::new(2, "aab, ab".parse::<fg_core::Problem>()?.words());
    assert_eq!(h.products().of(&"a".parse()?, &Limits::new())?, Some(vec![1, -2]));
    Ok(())
}

#[test]
fn subgroup_minimized_subgroup() -> Outcome {
    use wh_subgroup::{Limits, Subgroup};

    let h = Subgroup::new(2, "abab, bb".parse::<fg_core::Problem>()?.words());
    let result = h.minimize(&Limits::new())?;
    assert_eq!((h.size(), result.subgroup().size()), (4, 3));
    let phi = result.automorphism(&h, &Limits::new())?;
    assert!(result.subgroup().contains(&phi.apply(&h.generators()[0])));
    Ok(())
}

#[test]
fn subgroup_automorphism() -> Outcome {
    use fg_core::Problem;
    use wh_subgroup::{Limits, Subgroup};
    let h = Subgroup::new(2, "abab, bb".parse::<Problem>()?.words());
    let result = h.minimize(&Limits::new())?;
    let phi = result.automorphism(&h, &Limits::new())?;
    assert!(h.generators().iter().all(|word| result.subgroup().contains(&phi.apply(word))));
    Ok(())
}

#[test]
fn subgroup_minimize() -> Outcome {
    use fg_core::Problem;
    use wh_subgroup::{Limits, Subgroup};
    let h = Subgroup::new(2, "abab, bb".parse::<Problem>()?.words());
    assert_eq!(h.minimize(&Limits::new())?.subgroup().size(), 3);
    Ok(())
}

#[test]
fn subgroup_critical_subgroup() -> Outcome {
    use wh_subgroup::Limits;
    let found = wh_subgroup::PrimitivityRank::of(&"abab".parse()?, &Limits::new())?;
    let critical = &found.critical_subgroups()[0];
    assert_eq!((critical.basis[0].to_string(), critical.rewritten.to_string()), ("ab".into(), "aa".into()));
    Ok(())
}

#[test]
fn subgroup_primitivity_rank() -> Outcome {
    use wh_subgroup::{Limits, PrimitivityRank};

    let found = PrimitivityRank::of(&"aabbcc".parse()?, &Limits::new())?;
    assert_eq!((found.rank(), found.critical_subgroups()[0].basis.len()), (Some(3), 3));
    assert_eq!(PrimitivityRank::of(&"aab".parse()?, &Limits::new())?.rank(), None);
    Ok(())
}

#[test]
fn subgroup_with_all_subgroups() -> Outcome {
    let found = wh_subgroup::PrimitivityRank::with_all_subgroups(&"a^6".parse()?, &Default::default())?;
    assert_eq!(found.critical_subgroups().len(), 3);
    Ok(())
}

#[test]
fn subgroup_of_minimal() -> Outcome {
    let rank = wh_subgroup::PrimitivityRank::of_minimal(&"abAB".parse()?, &Default::default())?;
    assert_eq!(rank, Some(2));
    Ok(())
}

#[test]
fn subgroup_overlap() -> Outcome {
    use fg_core::Problem;
    use wh_subgroup::{Limits, Subgroup};
    let h = Subgroup::new(2, "aa, b".parse::<Problem>()?.words());
    let overlap = h.overlap_with_a_conjugate(&Limits::new())?.expect("a commutes with aa");
    assert!(h.contains(&overlap.element) && !h.contains(&overlap.conjugator));
    Ok(())
}

#[test]
fn subgroup_intersection() -> Outcome {
    use wh_subgroup::Subgroup;

    let [h, k] = ["a^4", "a^6"].map(|text| Subgroup::new(1, &[text.parse::<fg_core::Word>().unwrap()]));
    assert_eq!(h.intersection(&k, &Default::default())?.index(), Some(12));
    Ok(())
}

#[test]
fn subgroup_overlap_with_a_conjugate() -> Outcome {
    let h = wh_subgroup::Subgroup::new(2, &["abab".parse::<fg_core::Word>()?]);
    assert!(h.overlap_with_a_conjugate(&Default::default())?.is_some());
    Ok(())
}

#[test]
fn subgroup_subgroup() -> Outcome {
    use fg_core::Problem;
    use wh_subgroup::Subgroup;

    let (u, v): (Problem, Problem) = ("aa, aaa, b".parse()?, "ab, b".parse()?);
    assert_eq!(Subgroup::new(2, u.words()), Subgroup::new(2, v.words()));
    Ok(())
}

#[test]
fn subgroup_basis() -> Outcome {
    let h = wh_subgroup::Subgroup::new(1, "aaaa, a^6".parse::<fg_core::Problem>()?.words());
    assert_eq!(h.basis(&Default::default())?, ["aa".parse()?]);
    Ok(())
}

#[test]
fn subgroup_contains() -> Outcome {
    use fg_core::Problem;
    use wh_subgroup::Subgroup;
    let h = Subgroup::new(2, "aa, bb".parse::<Problem>()?.words());
    assert!(h.contains(&"aaBB".parse()?) && !h.contains(&"ab".parse()?));
    Ok(())
}

#[test]
fn subgroup_edges() -> Outcome {
    let h = wh_subgroup::Subgroup::new(1, &["aa".parse::<fg_core::Word>()?]);
    assert!(h.edges().map(|(from, _, to)| (from, to)).eq([(0, 1), (1, 0)]));
    Ok(())
}
