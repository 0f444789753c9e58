//! The words in a picture of a diagram: the names on its discs, and the lines beneath it.

use fg_core::{CyclicTuple, Letter, Notation, Word};
use wh_graph::internal::{INK, Svg};

/// How many characters of the words fit a line of the caption, which a phone can show whole.
const LINE_LENGTH: usize = 38;

/// A word is cut short after so many characters.
const MOST_SPELLED: usize = 110;

/// The words after so many are not listed.
const MOST_LISTED: usize = 40;

const COLOURS: [&str; 10] =
    ["#1f5fbf", "#d1402a", "#1a8a4a", "#8e44ad", "#c77c00", "#0e8f9e", "#c2308a", "#6b4f2a", "#6f7d00", "#39424e"];

const ABOUT_ARCS: [&str; 4] = [
    "Glue each disc to its inverse,",
    "so that equal numbers meet.",
    "To read a word, start at its arrow, and",
    "write down each disc that it leaves.",
];
const ABOUT_BANDS: [&str; 7] = [
    "A band's number counts parallel arcs.",
    "Glue each disc to its inverse,",
    "so that the dots and the arrows meet.",
    "Red numbers count a band's arcs",
    "on either side of a dot.",
    "To read a word, follow its curve, and",
    "write down each disc that it leaves.",
];

/// The colour of the word at this place. After the first ten, each hue is a golden angle from the last.
pub fn colour(place: usize) -> String {
    COLOURS.get(place).map_or_else(|| format!("hsl({},70%,38%)", place * 137 % 360), |colour| colour.to_string())
}

/// A letter as it would be printed in a book, as `f1⁻¹` or `α₂`.
pub fn name(x: Letter, notation: &Notation) -> String {
    let text = typeset(&notation.format_letter(x));
    let generator = typeset(&notation.format_letter(Letter::of_generator(x.generator())));
    // An inverse may be a capital or a negative number, and any longer way to write it becomes one exponent.
    let is_short = notation.is_tietze() || text.chars().count() == generator.chars().count();
    if is_short { text } else { generator + "⁻¹" }
}

/// A text with LaTeX's Greek letters, indices and exponents as characters of their own.
fn typeset(text: &str) -> String {
    const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma \
                         sigma tau upsilon phi chi psi omega";
    let mut text = text.replace("\\var", "\\").replace("\\cdot", "·");
    for (command, letter) in GREEK.split(' ').zip('α'..) {
        let capital = command[..1].to_uppercase() + &command[1..];
        text = text.replace(&format!("\\{command}"), &letter.to_string());
        text = text.replace(&format!("\\{capital}"), &letter.to_uppercase().to_string());
    }
    let (mut set, mut rest) = (String::new(), text.as_str());
    while let Some(start) = rest.find(['^', '_']) {
        let small = if rest[start..].starts_with('^') {
            "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
        } else {
            "₋₀₁₂₃₄₅₆₇₈₉"
        };
        let after = rest[start + 1..].trim_start_matches('{');
        let number: String = after.chars().map_while(|c| small.chars().nth("-0123456789".find(c)?)).collect();
        set += &rest[..start + usize::from(number.is_empty())];
        set += &number;
        rest = &after[number.chars().count()..];
    }
    (set + rest).replace(['{', '}', '\\'], "")
}

/// Lists the words, in their colours if each arc is shown, and says how the picture is read.
pub fn write(words: &CyclicTuple, notation: &Notation, shows_each_arc: bool, handles_left_out: usize, svg: &mut Svg) {
    let (mut lines, mut characters) = (Vec::<Vec<(String, String)>>::new(), LINE_LENGTH);
    for (place, word) in words.words().iter().enumerate().take(MOST_LISTED) {
        let comma = if place + 1 < words.words().len() { ", " } else { "" };
        let colour = if shows_each_arc { colour(place) } else { INK.into() };
        for piece in pieces(&(spelled(word, notation) + comma)) {
            if characters + piece.chars().count() > LINE_LENGTH {
                lines.push(Vec::new());
                characters = 0;
            }
            characters += piece.chars().count();
            let last = lines.len() - 1;
            lines[last].push((colour.clone(), piece));
        }
    }
    for line in lines {
        svg.caption(&Vec::from_iter(line.iter().map(|(colour, text)| (colour.as_str(), text.as_str()))));
    }
    if words.words().len() > MOST_LISTED {
        svg.caption(&[(INK, &format!("and {} more words", words.words().len() - MOST_LISTED))]);
    }
    for line in if shows_each_arc { &ABOUT_ARCS[..] } else { &ABOUT_BANDS } {
        svg.caption(&[(INK, line)]);
    }
    if handles_left_out > 0 {
        svg.caption(&[(INK, &format!("{handles_left_out} handles without curves are left out."))]);
    }
}

/// The text whole, if it fits a line. Otherwise it is cut between its factors, or else anywhere.
fn pieces(text: &str) -> Vec<String> {
    let is_joint = |c: char| text.chars().count() > LINE_LENGTH && "*·, ".contains(c);
    let mut pieces = Vec::new();
    for factor in text.split_inclusive(is_joint) {
        pieces.extend(Vec::from_iter(factor.chars()).chunks(LINE_LENGTH).map(String::from_iter));
    }
    pieces
}

/// The word, or its start if it is long.
fn spelled(word: &Word, notation: &Notation) -> String {
    if word.is_empty() {
        return notation.format_word(word) + " (bounds a disc, not drawn)";
    }
    let start = word.subword(0..word.len().min(100 * MOST_SPELLED));
    let text = typeset(&notation.format_word(&start));
    if start.len() == word.len() && text.chars().count() <= MOST_SPELLED {
        return text;
    }
    text.chars().take(MOST_SPELLED).chain(['…']).collect()
}
