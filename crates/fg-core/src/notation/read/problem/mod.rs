//! Takes a text through all the steps, and shows its errors and warnings at their places in it.

use std::borrow::Cow;

use super::alphabet::Group;
use super::clean::Cleaned;
use super::doubts::english;
use super::draft::{Context, Draft, DraftWords};
use super::frame::{Content, Ends, OwnGroup, Role};
use super::remedy::{self, Attempt};
use super::settings::Settings;
use super::word::kernel::Scan;
use crate::memory::has_room;
use crate::notation::Problem;
use crate::notation::report::{ParseError, Parsed, fault};
use crate::notation::style::Wrapping;

/// The memory that reading takes for each word or bracket of a text, besides its letters.
const BYTES_PER_PART: usize = 128;

/// Reads one problem.
#[inline(always)]
pub fn read(text: &[u8], settings: &Settings, role: Role) -> Result<Problem, ParseError> {
    if !has_room(text.len().saturating_mul(BYTES_PER_PART)) {
        check_room_for_parts(text)?;
    }
    match by_kernels(text, settings, role) {
        Some(problem) => Ok(problem),
        None => in_any_frame(text, settings, role),
    }
}

/// Refuses a text with more words and brackets than the process has memory for.
#[cold]
fn check_room_for_parts(text: &[u8]) -> Result<(), ParseError> {
    let parts = memchr::memchr3_iter(b',', b'\n', b')', text).count();
    if has_room(parts.saturating_mul(BYTES_PER_PART)) {
        return Ok(());
    }
    let refusal = fault(0, format!("there is not enough memory for {parts} words and brackets"), "");
    refusal.map_err(|remark| ParseError::new(*remark, ""))
}

/// Reads a problem as [`read`] does, but keeps a long word in letters in the text's own memory.
pub fn read_in_place(mut text: Vec<u8>, settings: &Settings) -> Result<Problem, ParseError> {
    let mut scan = Scan::new(settings.max_length);
    if text.len() > english::LONGEST
        && let Some(Ends::Bare) = ends_of(&text, settings)
        && scan.add_long_word(&text).is_some()
    {
        let fill = |scan: &mut Scan| scan.fill_in_place(std::mem::take(&mut text));
        if let Some(problem) = Context::of(settings).finish(&mut scan, Wrapping::default(), fill) {
            return Ok(problem);
        }
    }
    read(&text, settings, Role::Words)
}

/// The frame that the text's ends show. A text whose company has names that need declaring has none.
#[inline(always)]
fn ends_of<'a>(text: &'a [u8], settings: &Settings) -> Option<Ends<'a>> {
    let needs_company = settings.company.as_ref().is_some_and(|company| company.kinds().need_declaring);
    if needs_company { None } else { Ends::of(text, settings.rules) }
}

/// The problem, if each step can be taken by its kernel.
#[inline(always)]
fn by_kernels(text: &[u8], settings: &Settings, role: Role) -> Option<Problem> {
    let own_group;
    let mut context = Context::of(settings);
    let (stretch, wrapping) = match ends_of(text, settings)? {
        Ends::Numbers => return context.numbers_by_kernel(text),
        Ends::Bare => (text, Wrapping::default()),
        Ends::List(stretch, wrapping) => (stretch, wrapping),
        Ends::Presentation(..) if role == Role::Subgroup => return None,
        Ends::Presentation(stretch, wrapping, generators) => {
            own_group = OwnGroup::Named(generators);
            context.group = Group::of_text(Some(&own_group), settings).ok()?;
            (stretch, wrapping)
        }
    };
    context.names_by_kernels(std::iter::once(stretch), wrapping)
}

#[inline(never)]
fn in_any_frame(bytes: &[u8], settings: &Settings, role: Role) -> Result<Problem, ParseError> {
    let text = str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed);
    let cleaned = Cleaned::new(&text);
    let attempt = |settings: &Settings| -> Parsed<[Draft; 1]> {
        let content = Content::of(cleaned.statement()?, settings.rules, cleaned.prompt, role)?;
        Ok([Draft::of(content, settings)?])
    };
    let [draft] = drafts(&attempt, settings, &cleaned)?;
    finish(draft, &attempt, settings, &cleaned)
}

/// The drafts of a text's parts, or the error with the settings that would cure it.
pub fn drafts<const N: usize>(
    attempt: Attempt<'_, N>,
    settings: &Settings,
    text: &Cleaned<'_>,
) -> Result<[Draft; N], ParseError> {
    attempt(settings).map_err(|remark| text.error(remedy::with_cures(*remark, attempt, settings)))
}

/// Expands one of the drafts that the attempt has made, and locates its warnings.
pub fn finish<const N: usize>(
    draft: Draft,
    attempt: Attempt<'_, N>,
    settings: &Settings,
    text: &Cleaned<'_>,
) -> Result<Problem, ParseError> {
    let mut warnings = Vec::new();
    for mut misgiving in draft.misgivings {
        misgiving.remark = remedy::with_answers(misgiving.remark, misgiving.doubt, attempt, settings);
        warnings.push(text.warning(misgiving));
    }
    let words = match draft.words {
        DraftWords::Whole(words) => words,
        DraftWords::Unexpanded { program, letters } => program.run(&letters).map_err(|remark| text.error(*remark))?,
    };
    Ok(Problem { words, notation: draft.notation, declared: draft.declared, warnings })
}

#[cfg(test)]
mod tests;
