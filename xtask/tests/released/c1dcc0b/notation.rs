//! The examples that the documentation gained on reading and writing.

use super::Outcome;

#[test]
fn core_readme() -> Outcome {
    use fg_core::{Automorphism, Letter, Problem, WhiteheadMove, Word};

    // The Nielsen move a ↦ ab, applied to a word.
    let (a, b) = (Letter::of_generator(0), Letter::of_generator(1));
    let mut word: Word = "aBB".parse()?;
    let nielsen = WhiteheadMove::nielsen(b, a)?;
    word.apply(&nielsen);
    assert_eq!(word.to_string(), "aB");

    // Automorphisms compose and invert.
    let phi = Automorphism::from_move(2, &nielsen);
    assert_eq!(phi.then(&phi.inverse()), Automorphism::identity(2));

    // A `Problem` remembers how it was written, so answers go back the same way.
    let problem: Problem = "(f1*f2^-1)^2*f2".parse()?;
    assert_eq!(problem.to_string(), "f1*f2^-1*f1");
    Ok(())
}

#[test]
fn core_align() -> Outcome {
    use fg_core::Problem;

    let (u, v) = "y^2".parse::<Problem>()?.align("x*z".parse()?)?;
    assert_eq!((u.rank(), u.words()[0].to_string(), v.words()[0].to_string()), (3, "bb".into(), "ac".into()));
    Ok(())
}

#[test]
fn core_with_rank_2() -> Outcome {
    let problem: fg_core::Problem = "f1*f2".parse()?;
    assert_eq!(problem.notation().with_rank(3).alphabet().name(2), "f3");
    Ok(())
}

#[test]
fn core_dialect() -> Outcome {
    use fg_core::{Dialect, Reader};

    let read = |dialect: Dialect| Reader::new().dialect(dialect).read("(a,b)");
    assert_eq!(read(Dialect::Magma)?.words()[0].to_string(), "ABab");
    assert_eq!(read(Dialect::Sage)?.words().len(), 2);
    assert!(read(Dialect::Auto).is_err());
    Ok(())
}

#[test]
fn core_unknown_dialect() -> Outcome {
    assert!("maple".parse::<fg_core::Dialect>().unwrap_err().to_string().contains("magma"));
    Ok(())
}

#[test]
fn core_all_2() -> Outcome {
    assert!(fg_core::Dialect::all().any(|dialect| dialect.name() == "gap"));
    Ok(())
}

#[test]
fn core_map() -> Outcome {
    use fg_core::{Map, Problem};

    let map: Map = "y -> y*x".parse()?;
    let (map, problem) = map.align("y*z".parse::<Problem>()?)?;
    let images = map.apply(problem.words(), 1000)?;
    assert_eq!(problem.notation().format(&images), "y*x*z");
    Ok(())
}

#[test]
fn core_align_2() -> Outcome {
    use fg_core::Reader;
    let map = Reader::new().read_map("y -> y*x")?;
    let (map, problem) = map.align("y*z".parse()?)?;
    assert_eq!(problem.notation().format(&map.apply(problem.words(), 100)?), "y*x*z");
    Ok(())
}

#[test]
fn core_apply_2() -> Outcome {
    use fg_core::Reader;
    let map = Reader::new().read_map("a -> aa, b -> 1")?;
    assert_eq!(map.apply(&["abA^2".parse()?], 100)?[0].to_string(), "AA");
    Ok(())
}

#[test]
fn core_then_2() -> Outcome {
    let map: fg_core::Map = "x -> x*y".parse()?;
    assert_eq!(map.then("y -> y*z".parse()?, 1000)?.to_string(), "x -> x*y*z, y -> y*z, z -> z");
    Ok(())
}

#[test]
fn core_from_images_2() -> Outcome {
    assert_eq!(fg_core::Map::from_images(&"x*y, x".parse()?).to_string(), "x -> x*y, y -> x");
    Ok(())
}

#[test]
fn core_letter() -> Outcome {
    use fg_core::{Alphabet, Letter};
    let alphabet: Alphabet = "x, y".parse()?;
    assert_eq!(alphabet.letter("Y").map(Letter::tietze), Some(-2));
    Ok(())
}

#[test]
fn core_into_parts() -> Outcome {
    let (words, notation) = "y*x^2*y^-1".parse::<fg_core::Problem>()?.into_parts();
    assert_eq!(notation.format(words.words()), "x^2");
    Ok(())
}

#[test]
fn core_with_words() -> Outcome {
    let problem: fg_core::Problem = "x*y^2".parse()?;
    let inverse = problem.words()[0].inverse();
    assert_eq!(problem.with_words([inverse]).to_string(), "y^-2*x^-1");
    Ok(())
}

#[test]
fn core_read_map() -> Outcome {
    let map = fg_core::Reader::new().read_map("[ f1, f2 ] -> [ f1*f2, f1 ]")?;
    assert_eq!(map.to_string(), "f1 -> f1*f2, f2 -> f1");
    Ok(())
}

#[test]
fn core_dialect_2() -> Outcome {
    use fg_core::{Dialect, Reader};

    assert_eq!(Reader::new().dialect(Dialect::Gap).read("alpha*beta")?.rank(), 2);
    Ok(())
}

#[test]
fn core_generators() -> Outcome {
    use fg_core::Reader;
    let problem = Reader::new().generators("mu, lam, t".parse()?).read("lam^2*mu")?;
    assert_eq!((problem.rank(), problem.words()[0].to_tietze()), (3, vec![2, 2, 1]));
    Ok(())
}

#[test]
fn core_rank() -> Outcome {
    assert_eq!(fg_core::Reader::new().rank(3).read("f2")?.notation().alphabet().name(2), "f3");
    Ok(())
}

#[test]
fn core_parts() -> Outcome {
    use fg_core::{Dialect, Reader};

    assert_eq!(Reader::new().dialect(Dialect::Padded).parts(3).read("[1,2, 2,0, -1,0]")?.words().len(), 3);
    Ok(())
}

#[test]
fn core_max_length() -> Outcome {
    use fg_core::Reader;
    assert!(Reader::new().max_length(100).read("(ab)^51").is_err());
    Ok(())
}

#[test]
fn core_read() -> Outcome {
    assert_eq!(fg_core::Reader::new().read("G := F/[a^2, b^3];")?.words().len(), 2);
    Ok(())
}

#[test]
fn core_read_owned() -> Outcome {
    assert_eq!(fg_core::Reader::new().read_owned(b"ab".repeat(1000))?.words()[0].len(), 2000);
    Ok(())
}

#[test]
fn core_warning() -> Outcome {
    use fg_core::{Doubt, Problem};

    let problem: Problem = "a^n b^3".parse()?;
    assert_eq!(problem.warnings()[0].doubt(), Doubt::Exponent);
    Ok(())
}

#[test]
fn core_doubt() -> Outcome {
    let problem: fg_core::Problem = "relators".parse()?;
    assert_eq!(problem.warnings()[0].doubt(), fg_core::Doubt::Prose);
    Ok(())
}

#[test]
fn core_phrased_2() -> Outcome {
    let problem: fg_core::Problem = "(a,b,c)".parse()?;
    let warning = problem.warnings()[0].clone().phrased(|setting, value| format!("{setting}={value}"));
    assert!(warning.to_string().contains("notation=magma"));
    Ok(())
}

#[test]
fn core_warning_filter() -> Outcome {
    use fg_core::{Problem, WarningFilter};

    let mut filter = WarningFilter::default();
    let mut shown = 0;
    for line in ["trefoil", "aaBBB", "cinquefoil", "aaBBBBB"] {
        let problem: Problem = line.parse()?;
        shown += filter.pass(problem.notation().alphabet(), problem.warnings()).len();
    }
    assert_eq!(shown, 1);
    Ok(())
}

#[test]
fn core_parse_word() -> Outcome {
    let names: fg_core::Alphabet = "x0, x1".parse()?;
    assert_ne!(names.parse_word("x0")?, names.parse_word("x1")?);
    Ok(())
}

#[test]
fn core_convert() -> Outcome {
    use fg_core::{Dialect, Problem};

    let problem: Problem = "aaC".parse()?;
    assert_eq!(problem.clone().convert(Dialect::Sympy)?.to_string(), "a**2*c**-1");
    assert_eq!(problem.convert(Dialect::Tietze)?.to_string(), "[1,1,-3]");
    Ok(())
}

#[test]
fn core_standard() -> Outcome {
    use fg_core::{Notation, Word};
    assert_eq!(Notation::standard(2).format_word(&Word::from_tietze([1, -2])?), "aB");
    Ok(())
}

#[test]
fn core_tietze() -> Outcome {
    use fg_core::Notation;
    assert_eq!(Notation::tietze(2).format_word(&"aB".parse()?), "[1,-2]");
    Ok(())
}

#[test]
fn core_format_move() -> Outcome {
    use fg_core::{Letter, Notation, WhiteheadMove};
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    assert_eq!(Notation::standard(2).format_move(&m), "({b, a}, b)");
    Ok(())
}

#[test]
fn core_format_list() -> Outcome {
    let problem: fg_core::Problem = "< x, y | x^2, y >".parse()?;
    assert_eq!(problem.notation().format_list(problem.words()), "x^2, y");
    Ok(())
}

#[test]
fn core_format_map() -> Outcome {
    let images = ["ab".parse()?, "b".parse()?];
    assert_eq!(fg_core::Notation::tietze(2).format_map(&images), "1 -> [1,2], 2 -> [2]");
    Ok(())
}

#[test]
fn core_format() -> Outcome {
    let problem: fg_core::Problem = "< x, y | x*y^2 >".parse()?;
    assert_eq!(problem.notation().format(&[problem.words()[0].inverse()]), "< x, y | y^-2*x^-1 >");
    Ok(())
}
