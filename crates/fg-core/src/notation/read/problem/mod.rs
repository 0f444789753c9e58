//! Takes a text through all the steps, and shows its errors and warnings at their places in it.

use std::borrow::Cow;

use super::alphabet::Group;
use super::clean::Cleaned;
use super::context::Context;
use super::doubts::{self, Summary, english};
use super::draft::Draft;
use super::frame::{Ends, Frame};
use super::remedy::{self, Attempt};
use super::settings::Settings;
use super::word::kernel::{self, Stretches};
use crate::memory::has_room;
use crate::notation::Problem;
use crate::notation::cursor::Cursor;
use crate::notation::report::{ParseError, Parsed};
use crate::notation::source::{Role, Source};
use crate::notation::style::Wrapping;
use crate::words::Words;

/// The memory that each word or bracket of a text takes besides its letters: in reading, and in the problem's few copies.
const BYTES_PER_PART: usize = 384;

/// Reads one problem, whose words are `wanted` in some role.
#[inline(always)]
pub fn read(text: &[u8], settings: &Settings, wanted: Role) -> Result<Problem, ParseError> {
    if !has_room(text.len().saturating_mul(BYTES_PER_PART)) {
        check_room_for_parts(text)?;
    }
    match if_plain(text, settings, wanted) {
        Some(problem) => Ok(problem),
        None => in_any_frame(text, settings, wanted),
    }
}

/// Refuses a text with more words and brackets than the process has memory for.
#[cold]
fn check_room_for_parts(text: &[u8]) -> Result<(), ParseError> {
    let parts = memchr::memchr3_iter(b',', b'\n', b')', text).count();
    if has_room(parts.saturating_mul(BYTES_PER_PART)) {
        return Ok(());
    }
    Err(ParseError::about_the_whole(format!("there is not enough memory for {parts} words and brackets")))
}

/// Reads a problem as [`read`] does, but keeps a long word in letters in the text's own memory. Nothing about a run of
/// letters that is longer than any English word is in doubt.
pub fn read_in_place(mut text: Vec<u8>, settings: &Settings) -> Result<Problem, ParseError> {
    let is_bare = |ends: Ends<'_>| !ends.are_numbers && ends.stretch.len() > english::LONGEST;
    if ends_of(&text, settings).is_some_and(is_bare)
        && let context = plain_context(Group::of_reader(settings), Source::default(), false, settings)
        && let Some((problem, _)) = context.by_kernels(Stretches::LongWord(&mut text), Wrapping::BARE)
    {
        return Ok(problem);
    }
    read(&text, settings, Role::Words)
}

/// The frame that the text's ends show, if the kernels may be tried.
#[inline(always)]
pub fn ends_of<'a>(text: &'a [u8], settings: &Settings) -> Option<Ends<'a>> {
    if settings.allows_kernels() { Ends::of(text, settings.rules) } else { None }
}

#[inline(always)]
pub fn plain_context<'a>(group: Group<'a>, source: Source, are_numbers: bool, settings: &Settings) -> Context<'a> {
    Context { rules: settings.rules, group, source, are_numbers, is_code: false, max_length: settings.max_length }
}

/// The problem, if the text's ends show its frame, the kernels can read it, and no doubt has to be shown.
#[inline(always)]
fn if_plain(text: &[u8], settings: &Settings, wanted: Role) -> Option<Problem> {
    let Ends { stretch, are_numbers, wrapping, group, source } = ends_of(text, settings)?;
    if (source.role, wanted) == (Role::Relators, Role::Subgroup) {
        return None;
    }
    let context = plain_context(Group::of_text(group.as_ref(), settings).ok()?, source, are_numbers, settings);
    let stretches = [stretch];
    let text = if are_numbers { Stretches::Numbers(stretch) } else { Stretches::Names(&stretches) };
    by_kernels_beyond_doubt(&context, text, &stretches, wrapping)
}

/// The problem, if the kernels can read the text that has these `stretches`, and it raises no doubt.
#[inline(always)]
pub fn by_kernels_beyond_doubt(
    context: &Context<'_>,
    text: Stretches<'_>,
    stretches: &[&[u8]],
    mut wrapping: Wrapping,
) -> Option<Problem> {
    let mut words = Words::new();
    let (alphabet, summary) = kernel::read(text, context, &mut wrapping, &mut words)?;
    if !is_beyond_doubt(context, &summary, stretches) {
        return None;
    }
    Some(context.problem(words, alphabet, &summary.seen_style, wrapping))
}

#[inline(always)]
pub fn is_beyond_doubt(context: &Context<'_>, summary: &Summary<'_>, stretches: &[&[u8]]) -> bool {
    let as_text = || stretches.iter().map(|stretch| Cursor::new(str::from_utf8(stretch).unwrap_or_default())).collect();
    doubts::raise(context, summary, as_text).is_ok_and(|pending| pending.is_empty())
}

#[inline(never)]
fn in_any_frame(bytes: &[u8], settings: &Settings, wanted: Role) -> Result<Problem, ParseError> {
    let text = str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed);
    let cleaned = Cleaned::new(&text);
    let attempt = |settings: &Settings| -> Parsed<[Draft; 1]> {
        Ok([Draft::of(&Frame::of(cleaned.statement()?, settings.rules, cleaned.prompt, wanted)?, settings)?])
    };
    let [problem] = read_parts(&attempt, settings, &cleaned)?;
    Ok(problem)
}

/// The problems of a text's parts, with their warnings. An error or a warning names the settings that would settle it.
pub fn read_parts<const N: usize>(
    attempt: Attempt<'_, N>,
    settings: &Settings,
    text: &Cleaned<'_>,
) -> Result<[Problem; N], ParseError> {
    let mut drafts = attempt(settings).map_err(|remark| text.error(remedy::with_cures(*remark, attempt, settings)))?;
    for Draft { problem, program, pending } in &mut drafts {
        for mut pending in pending.drain(..) {
            pending.remark = remedy::keep_tested(pending.remark, Some(pending.doubt), attempt, settings);
            problem.warn(text.warning(pending));
        }
        if let Some((program, letters)) = program {
            problem.words = program.run(letters).map_err(|remark| text.error(*remark))?;
        }
    }
    Ok(drafts.map(|draft| draft.problem))
}

#[cfg(test)]
mod tests;
