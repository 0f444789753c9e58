//! Holds the fast reader and writer to words that are spelled here, one factor at a time.

use fg_core::{Letter, Problem, Word};

/// Spells the word as GAP, Magma and Sage's `Tietze` do. Each text must be read as the word, and written as it was.
pub fn check(word: &Word) -> Result<(), String> {
    let letters: Vec<Letter> = word.letters().collect();
    if letters.len() < 3 {
        return Ok(());
    }
    let numbers: Vec<String> = letters.iter().map(|letter| letter.tietze().to_string()).collect();
    round_trip(&format!("[{}]", numbers.join(", ")), &letters)?;
    let factors: Vec<String> = letters.chunk_by(|x, y| x == y).map(factor).collect();
    round_trip(&factors.join("*"), &letters)?;
    round_trip(&factors.join(" * "), &letters)
}

fn factor(run: &[Letter]) -> String {
    let index = run[0].generator() + 1;
    match (run[0].is_inverse(), run.len()) {
        (false, 1) => format!("f{index}"),
        (false, power) => format!("f{index}^{power}"),
        (true, power) => format!("f{index}^-{power}"),
    }
}

fn round_trip(text: &str, letters: &[Letter]) -> Result<(), String> {
    let problem: Problem = text.parse().map_err(|error| format!("{text} is refused: {error}"))?;
    let is_read_as = |read: Letter, letter: &Letter| {
        let name = problem.notation().alphabet().name(read.generator());
        name.trim_start_matches('f').parse() == Ok(letter.generator() + 1) && read.is_inverse() == letter.is_inverse()
    };
    let [word] = problem.words() else { return Err(format!("{text} is not read as one word")) };
    if word.len() != letters.len() || !word.letters().zip(letters).all(|(read, letter)| is_read_as(read, letter)) {
        return Err(format!("{text} is read as another word"));
    }
    if problem.to_string() != text {
        return Err(format!("{text} is written as {problem}"));
    }
    Ok(())
}
