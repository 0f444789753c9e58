//! Reads problems that come as lists of strings or of numbers, and so need no frame.

use super::alphabet::Group;
use super::clean::Cleaned;
use super::draft::Draft;
use super::problem::{self, by_kernels_beyond_doubt, plain_context, read_parts};
use super::settings::Settings;
use super::word::kernel::Stretches;
use super::word::numbers;
use crate::notation::Problem;
use crate::notation::report::{ParseError, Parsed};
use crate::notation::source::{Role, Source};
use crate::notation::style::{Wrapping, WrappingKind};

/// Reads one word from each string.
pub fn of_strings(words: &[&[u8]], settings: &Settings) -> Result<Problem, ParseError> {
    let context = plain_context(Group::of_reader(settings), Source::default(), false, settings);
    let wrapping = Wrapping { quote: Some('"'), ..Wrapping::new(WrappingKind::List, "[", "]") };
    if settings.allows_kernels()
        && let Some(problem) = by_kernels_beyond_doubt(&context, Stretches::Names(words), words, wrapping)
        && problem.words.len() == words.len()
    {
        return Ok(problem);
    }
    // The parser shows its errors and warnings at their places in one text, which is the list as a program prints it.
    if words.iter().any(|word| word.contains(&b'"') || word.contains(&b'#')) {
        return Err(ParseError::about_the_whole("a word in a list may hold neither a quote nor a comment"));
    }
    problem::read(&[b"[\"", &words.join(&b"\", \""[..])[..], b"\"]"].concat(), settings, Role::Words)
}

/// Reads Tietze lists, which are written back in this wrapping unless they are padded.
pub fn of_numbers(lists: &[&[i64]], wrapping: Wrapping, settings: &Settings) -> Result<Problem, ParseError> {
    let attempt = |settings: &Settings| -> Parsed<[Draft; 1]> {
        let context = plain_context(Group::of_reader(settings), Source::default(), true, settings);
        let (problem, program, _) = context.unexpanded(numbers::of_lists(lists, &wrapping, &context, settings.parts)?);
        Ok([Draft { problem, program, pending: Vec::new() }])
    };
    let [problem] = read_parts(&attempt, settings, &Cleaned::new(""))?;
    Ok(problem)
}
