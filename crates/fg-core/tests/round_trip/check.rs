//! The property that the fuzzer and a seeded test share: no text makes the reader panic, and whatever is written of a
//! word, a subgroup or a map is read back as the same.

use std::collections::BTreeMap;

use fg_core::{Dialect, Letter, Map, Problem, Reader, Word};

const MAX_LENGTH: usize = 2000;

/// The first byte picks the reader, and the rest is the text. Returns in how many roles the text could be read.
pub fn round_trip(bytes: &[u8]) -> usize {
    let Some((&choice, text)) = bytes.split_first() else { return 0 };
    let (reader, shown) = (reader(choice), String::from_utf8_lossy(text));
    let (first, again) = (reader.clone().max_length(MAX_LENGTH), reader.max_length(10 * MAX_LENGTH));
    // A group as Magma prints it is read and answered by Magma's rules, whatever the reader's.
    let as_magma =
        if shown.contains("Finitely presented group") { again.clone().dialect(Dialect::Magma) } else { again.clone() };
    let mut roles = 0;
    if let Ok(problem) = first.read(text) {
        let written = problem.to_string();
        let read = again
            .read(&written)
            .or_else(|error| as_magma.read(&written).or(Err(error)))
            .unwrap_or_else(|error| panic!("{shown} gave {written}: {error:#}"));
        assert_same(&problem, &read, &shown);
        for dialect in Dialect::all().skip(1).filter(|&dialect| dialect != Dialect::Padded) {
            check_conversion(&problem, dialect, &shown);
        }
        roles += 1;
    }
    if let Ok(subgroup) = first.read_subgroup(text)
        && !subgroup.words().is_empty()
    {
        let written = subgroup.to_string();
        let read = again
            .read_subgroup(&written)
            .or_else(|error| as_magma.read(&written).or(Err(error)))
            .unwrap_or_else(|error| panic!("{shown} gave {written}: {error:#}"));
        assert_same(&subgroup, &read, &shown);
        roles += 1;
    }
    if let Ok(map) = first.read_map(&shown)
        && !map.images().is_empty()
    {
        let written = map.to_string();
        // A map's text declares nothing, so a capital in it is an inverse unless the reader knows better.
        let alphabet = map.notation().alphabet();
        let has_capital = (0..alphabet.rank()).any(|g| alphabet.name(g).starts_with(char::is_uppercase));
        let reader = if has_capital { again.clone().generators(alphabet.clone()) } else { again.clone() };
        let read = reader.read_map(&written).unwrap_or_else(|error| panic!("{shown} gave {written}: {error:#}"));
        assert_eq!(by_name(&read), by_name(&map), "{shown} gave {written}");
        for dialect in [Dialect::Gap, Dialect::Magma, Dialect::Sage, Dialect::Sympy] {
            check_code(&map, dialect, &shown);
        }
        roles += 1;
    }
    if let Ok(map) = first.read_map_between(&shown) {
        assert_eq!(map.domain().alphabet().rank(), map.images().words().len(), "{shown}");
        roles += 1;
    }
    roles
}

fn reader(choice: u8) -> Reader {
    match choice % 32 {
        0..=15 => Reader::new(),
        16 | 17 => Reader::new().rank(3),
        18 | 19 => Reader::new().generators("a, b, x1, mu".parse().unwrap()),
        20 => Reader::new().rank(30),
        other => Reader::new().dialect(Dialect::all().nth(usize::from(other) - 21).unwrap()),
    }
}

/// The two have the same words, letter for letter by name, or up to renaming if some names were made up.
fn assert_same(problem: &Problem, read: &Problem, text: &str) {
    assert_eq!(pattern(problem.words()), pattern(read.words()), "{text} gave {problem}");
    // Putting the two together must not panic, whatever their names.
    let _ = problem.clone().align(read.clone());
}

/// The text for a program is read by that program's rules as the same words, up to renaming.
fn check_conversion(problem: &Problem, dialect: Dialect, text: &str) {
    let Ok(converted) = problem.clone().convert(dialect) else { return };
    if converted.words().is_empty() || converted.rank() == 0 || converted.rank() > 100 {
        return;
    }
    let written = converted.to_string();
    let read = Reader::new().dialect(dialect).read(&written);
    let read = read.unwrap_or_else(|error| panic!("{text} gave {written} for {dialect}: {error:#}"));
    assert_eq!(pattern(problem.words()), pattern(read.words()), "{text} gave {written} for {dialect}");
}

/// The words with their letters numbered in the order of first appearance.
fn pattern(words: &[Word]) -> Vec<Vec<usize>> {
    let mut seen: Vec<Letter> = Vec::new();
    let mut number = |x: Letter| {
        if !seen.contains(&x) {
            seen.extend([x, x.inverse()]);
        }
        seen.iter().position(|&y| y == x).unwrap()
    };
    words.iter().map(|word| word.letters().map(&mut number).collect()).collect()
}

/// Each generator's name with its image, letter by letter.
fn by_name(map: &Map) -> BTreeMap<String, Vec<(String, bool)>> {
    let name = |generator: usize| map.notation().alphabet().name(generator).into_owned();
    let spelled = |image: &Word| image.letters().map(|x| (name(x.generator()), x.is_inverse())).collect();
    map.images().iter().enumerate().map(|(generator, image)| (name(generator), spelled(image))).collect()
}

/// The code for a program is read back as the same map, up to renaming the generators in their order.
fn check_code(map: &Map, dialect: Dialect, text: &str) {
    let Ok(code) = map.format_for(dialect) else { return };
    let read = Reader::new().read_map(&code).unwrap_or_else(|error| panic!("{text} gave {code}: {error:#}"));
    // Numbering by names may add generators between the map's own, which are fixed.
    let moved = |map: &Map| {
        let pairs =
            (0..map.images().len()).map(|generator| Word::from(Letter::of_generator(generator))).zip(map.images());
        pattern(&pairs.filter(|(x, image)| x != image).flat_map(|(x, image)| [x, image]).collect::<Vec<_>>())
    };
    assert_eq!(moved(&read), moved(map), "{text} gave {code}");
}
