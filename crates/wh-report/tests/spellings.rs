//! However the parts of a question are spelled, it gets the answer of plain letters, a warning or a refusal.

use fg_core::{Letter, Problem, Reader, Sampler, Word};
use serde_json::Value;
use wh_report::parts::{self, Role};
use wh_report::subgroups::{self, Membership};
use wh_report::{Answer, Bounds, Failure, Format, maps, orbits};
use wh_subgroup::Subgroup;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Style {
    Letters,
    Xyz,
    Gap,
    Magma,
    Sage,
    Regina,
    Snappy,
    Latex,
    Numbers,
}
use Style::*;

impl Style {
    fn random(sampler: &mut Sampler, rank: usize) -> Self {
        match [Letters, Xyz, Gap, Magma, Sage, Regina, Snappy, Latex, Numbers, Numbers, Numbers][sampler.below(11)] {
            Letters if rank > 23 => Snappy,
            Xyz if rank > 3 => Numbers,
            style => style,
        }
    }

    /// Sage's `x1` and SnapPy's are different generators with one name, which no reader can tell.
    fn clashes_with(self, other: Self) -> bool {
        matches!((self, other), (Sage, Snappy | Latex) | (Snappy | Latex, Sage))
    }

    fn letter(self, x: Letter) -> String {
        let (g, sign) = (x.generator(), if x.is_inverse() { "^-1" } else { "" });
        let in_case = |name: String| if x.is_inverse() { name.to_uppercase() } else { name };
        match self {
            Letters => in_case(char::from(b'a' + g as u8).into()),
            Xyz => format!("{}{sign}", char::from(b'x' + g as u8)),
            Gap => format!("f{}{sign}", g + 1),
            Magma => format!("F.{}{sign}", g + 1),
            Sage => format!("x{g}{sign}"),
            Regina => format!("g{g}{sign}"),
            Snappy => in_case(format!("x{}", g + 1)),
            Latex => format!("x_{{{}}}{}", g + 1, if x.is_inverse() { "^{-1}" } else { "" }),
            Numbers => x.tietze().to_string(),
        }
    }

    fn word(self, word: &Word) -> String {
        let letters: Vec<String> = word.letters().map(|x| self.letter(x)).collect();
        match self {
            Numbers => format!("[{}]", letters.join(",")),
            _ if word.is_empty() => "1".into(),
            Letters | Snappy => letters.concat(),
            Xyz | Gap | Sage => letters.join("*"),
            Magma => letters.join(" * "),
            Regina | Latex => letters.join(" "),
        }
    }

    fn list(self, words: &[Word]) -> String {
        words.iter().map(|word| self.word(word)).collect::<Vec<_>>().join(", ")
    }

    fn subgroup(self, words: &[Word], sampler: &mut Sampler) -> String {
        let frames = ["@", "<@>", "H = \\left\\langle @ \\right\\rangle", "# generators\n⟨@⟩", "[ @ ]"];
        match sampler.below(6) {
            5 => words.iter().map(|word| self.word(word) + "\n").collect(),
            frame => frames[frame].replace('@', &self.list(words)),
        }
    }

    fn map(self, images: &[Word], sources: Self, sampler: &mut Sampler) -> String {
        let names: Vec<String> = (0..images.len()).map(|g| sources.letter(Letter::of_generator(g))).collect();
        let pairs = |pair: &str, between: &str| {
            let fill = |(name, image): (&String, &Word)| pair.replace('?', name).replace('@', &self.word(image));
            names.iter().zip(images).map(fill).collect::<Vec<_>>().join(between)
        };
        match sampler.below(6) {
            0 => pairs("? -> @", ", "),
            1 => format!("Homomorphism of GrpFP: F into GrpFP: F induced by\n{}", pairs("    ? |--> @", "\n")),
            2 => format!("\\begin{{cases}} {} \\end{{cases}}", pairs("? &\\mapsto @", " \\\\\n")),
            3 => pairs("φ(?) = @", "; "),
            4 => format!("{{{}}}", pairs("'?': @", ", ")),
            _ => format!("[ {} ] -> [ {} ]", names.join(", "), self.list(images)),
        }
    }
}

/// The words of one question, which use a few of the generators.
struct Dice {
    sampler: Sampler,
    rank: usize,
    styles: [Style; 2],
}

impl Dice {
    fn word(&mut self) -> Word {
        let generators = [0, 1, self.rank - 1, self.rank / 2].map(Letter::of_generator);
        let length = 1 + self.sampler.below(4);
        Word::from(self.sampler.cyclic_word(4, length)).relabelled(&generators)
    }

    fn words(&mut self, count: usize) -> Vec<Word> {
        (0..count).map(|_| self.word()).collect()
    }
}

/// Puts 3,000 questions. Each returns whether its answer was right, or `None` if it was flagged.
fn never_wrong_in_silence(mut ask: impl FnMut(&mut Dice) -> (Option<bool>, String)) {
    let mut silent = [0, 0];
    for seed in 0..3000 {
        let (mut sampler, rank) = (Sampler::new(seed), [2, 3, 5, 30, 70][seed as usize % 5]);
        let first = Style::random(&mut sampler, rank);
        let second = if seed % 3 == 0 { first } else { Style::random(&mut sampler, rank) };
        if !first.clashes_with(second) {
            let (is_right, question) = ask(&mut Dice { sampler, rank, styles: [first, second] });
            assert_ne!(is_right, Some(false), "{question}");
            silent[usize::from(first == second)] += usize::from(is_right.is_some());
        }
    }
    assert!(silent[0] > 200 && silent[1] > 900, "{silent:?}");
}

/// The record, unless the question was refused or some part has a warning.
fn in_silence<A: Answer>(ask: impl FnOnce() -> Result<(A, bool), Failure>) -> Option<Value> {
    let (answer, has_warnings) = ask().ok()?;
    (!has_warnings && answer.warnings().is_empty()).then(|| answer.written(Format::Json).unwrap().parse().unwrap())
}

fn pair(role: Role, texts: &[String; 2]) -> Result<(Problem, Problem), Failure> {
    let pair = parts::pair(&Reader::new(), role, [texts[0].as_bytes(), texts[1].as_bytes()]);
    Ok(pair.map_err(|fault| fault.error).and_then(|(first, second)| first.align(second))?)
}

#[test]
fn membership() {
    never_wrong_in_silence(|dice| {
        let generators = dice.words(3);
        let word = if dice.sampler.below(2) == 0 { &generators[0] * &generators[2] } else { dice.word() };
        let texts = [dice.styles[0].subgroup(&generators, &mut dice.sampler), dice.styles[1].word(&word)];
        let record = in_silence(|| {
            let h = Reader::new().read_subgroup(&texts[0])?;
            let problem = parts::beside(&Reader::new(), &h).read(&texts[1])?;
            Ok((Membership::of(&h).contains(problem, &Bounds::default())?, !h.warnings().is_empty()))
        });
        let is_member = Subgroup::new(dice.rank, &generators).contains(&word);
        (record.map(|record| record["member"] == is_member), format!("{texts:?}"))
    });
}

#[test]
fn intersection() {
    never_wrong_in_silence(|dice| {
        let words = [dice.words(3), dice.words(3)];
        let texts = [0, 1].map(|part| dice.styles[part].subgroup(&words[part], &mut dice.sampler));
        let record = in_silence(|| {
            let (h, k) = pair(Role::Subgroup, &texts)?;
            Ok((subgroups::intersect(&h, &k, &Bounds::default())?, h.warnings().len() + k.warnings().len() > 0))
        });
        let [h, k] = words.map(|words| Subgroup::new(dice.rank, &words));
        let rank = h.intersection(&k, &Default::default()).unwrap().rank();
        (record.map(|record| record["rank"] == rank), format!("{texts:?}"))
    });
}

#[test]
fn equivalence() {
    never_wrong_in_silence(|dice| {
        let words = [dice.words(2), dice.words(2)];
        let texts = [0, 1].map(|part| dice.styles[part].list(&words[part]));
        let record = in_silence(|| {
            let (u, v) = pair(Role::Words, &texts)?;
            let has_warnings = !u.warnings().iter().chain(v.warnings()).all(parts::is_about_matching);
            Ok((orbits::equivalent(&u.join(v)?, Default::default(), &Bounds::default())?, has_warnings))
        });
        let answer = wh_orbit::Orbits::new().equivalent(&words[0], &words[1]).unwrap();
        let are_equivalent = matches!(answer, wh_orbit::Equivalence::Yes(_));
        (record.map(|record| record["equivalent"] == are_equivalent), format!("{texts:?}"))
    });
}

#[test]
fn the_image_under_a_map() {
    never_wrong_in_silence(|dice| {
        let (images, word, [map_style, style]) = (dice.words(dice.rank), dice.word(), dice.styles);
        let texts = [map_style.map(&images, map_style, &mut dice.sampler), style.word(&word)];
        let record = in_silence(|| {
            let map = Reader::new().read_map(&texts[0])?;
            let problem = Reader::new().beside(map.notation().alphabet()).read(&texts[1])?;
            Ok((maps::apply(&map, problem, usize::MAX)?, !map.warnings().is_empty()))
        });
        let image_of =
            |x: Letter| if x.is_inverse() { images[x.generator()].inverse() } else { images[x.generator()].clone() };
        let image = word.letters().fold(Word::default(), |image, x| image * &image_of(x));
        let is_right = |record: Value| {
            let printed = record["words"][0].as_str().map_or_else(|| record["words"][0].to_string(), String::from);
            let spelled = |text: &str| text.parse::<Problem>().unwrap();
            let (printed, expected) = spelled(&printed).align(spelled(&style.word(&image))).unwrap();
            printed.words() == expected.words()
        };
        (record.map(is_right), format!("{texts:?}"))
    });
}

#[test]
fn a_map_between_two_groups() {
    never_wrong_in_silence(|dice| {
        let mut images = dice.words(dice.rank.min(3));
        // In `1 -> 1` the image is a Tietze number.
        images[0] = Letter::of_generator(0).into();
        let text = dice.styles[1].map(&images, dice.styles[0], &mut dice.sampler);
        let record = in_silence(|| {
            let map = Reader::new().read_map_between(&text)?;
            Ok((maps::homomorphism(&map, false, &Bounds::default())?, !map.images().warnings().is_empty()))
        });
        let rank = Subgroup::new(dice.rank, &images).rank();
        (record.map(|record| record["rank"] == rank && record["injective"] == (rank == images.len())), text)
    });
}
