//! Holds the kernels to the general steps: whatever they read, those read in the same way, with the same doubts.

use super::*;
use crate::{Dialect, Notation, Reader, Sampler};

fn pick(sampler: &mut Sampler, choices: &[&'static str]) -> &'static str {
    choices[sampler.below(choices.len())]
}

fn random_text(sampler: &mut Sampler) -> String {
    let stem = pick(sampler, &["", "", "", "f", "x", "g", "e", "F.", "$.", "["]);
    let (joint, caret) = (pick(sampler, &["*", " * ", " ", "", ""]), pick(sampler, &["^", "^", "**"]));
    let names = match stem {
        "" => pick(sampler, &["a b c", "a b A B", "x y X", "A B", "x y t", "i n f a I", "b e t a", "Id Word", "e"]),
        _ => pick(sampler, &["1 2 3", "0 1 2", "1 2", "2 5 63 10", "1 64 01"]),
    };
    let names: Vec<&str> = names.split(' ').collect();
    let powers: &[&str] = if sampler.below(2) == 0 { &[""] } else { &["", "", "", "-1", "2", "-3", "1", "12"] };
    let (has_capitals, quote) = (sampler.below(4) == 0, pick(sampler, &["", "", "", "'", "\""]));
    let mut words = Vec::new();
    for _ in 0..[1, 1, 2, 3, 5][sampler.below(5)] {
        let mut factors = Vec::new();
        let most_factors = [2, 4, 7, 100][sampler.below(4)];
        for _ in 0..1 + sampler.below(most_factors) {
            let (name, power) = (pick(sampler, &names), pick(sampler, powers));
            let stem = if has_capitals && sampler.below(2) == 0 { stem.to_uppercase() } else { stem.into() };
            factors.push(match stem.as_str() {
                "[" => format!("{}{name}", if power.starts_with('-') { "-" } else { "" }),
                _ => format!("{stem}{name}{}{power}", if power.is_empty() { "" } else { caret }),
            });
        }
        words.push(match (stem, joint) {
            ("[", "*") => format!("({})", factors.join(", ")),
            ("[", " ") => format!("[ {} ]", factors.join(", ")),
            ("[", _) => format!("[{}]", factors.join(",")),
            _ => format!("{quote}{}{quote}", factors.join(joint)),
        });
    }
    let frame =
        ["@", "@", "[@]", "[ @ ]", "(@)", "< a, b, c | @ >", "< c b a|@>", "<f1,f2,f3|@>", "Group([@])", "F/[@]"];
    let mut text = pick(sampler, &frame).replace('@', &words.join(pick(sampler, &[", ", ",", ",\n  "])));
    if sampler.below(5) == 0 {
        text.insert(sampler.below(text.len() + 1), b" *^-0,1aA['.\0"[sampler.below(13)].into());
    }
    text
}

/// All that a notation shows: a word and the identity, written in it.
fn shown(notation: &Notation) -> String {
    let word: crate::Word = Sampler::new(1).cyclic_word(notation.alphabet.rank(), 9).into();
    let sample = notation.format(&[word, Default::default()]);
    format!("{} {:?} {sample} {}", notation.alphabet.joined(","), notation.spelling, notation.avoids_prose)
}

#[test]
fn the_kernels_read_as_the_general_steps_do() {
    let mut readers: Vec<Reader> = Dialect::all().map(|dialect| Reader::new().dialect(dialect)).collect();
    readers.extend([Reader::new(), Reader::new().rank(3), Reader::new().rank(70), Reader::new().max_length(12)]);
    readers.extend([Dialect::Sage, Dialect::Regina].map(|dialect| Reader::new().dialect(dialect).rank(3)));
    for names in ["a, b, c", "c, b, a", "A, b, c", "f3, f1, f2", "ab, a, b, c", "F.1, F.2, F.3", "x_1, x_2"] {
        readers.push(Reader::new().generators(names.parse().unwrap()));
    }
    let (mut sampler, mut by_ends) = (Sampler::new(1), 0);
    for settings in readers.into_iter().map(|reader| reader.0) {
        for text in (0..4000).map(|_| random_text(&mut sampler)) {
            by_ends += usize::from(if_plain(text.as_bytes(), &settings, Role::Words).is_some());
            let outcome = |settings: &Settings| {
                let Problem { words, notation, declared, source, warnings } =
                    read(text.as_bytes(), settings, Role::Words)?;
                Ok::<_, ParseError>((words, shown(&notation), declared, source, warnings))
            };
            let general = Settings { uses_kernels: false, ..settings.clone() };
            assert_eq!(outcome(&settings), outcome(&general), "{text} {settings:?}");
        }
    }
    assert!(by_ends > 4000, "{by_ends}");
}
