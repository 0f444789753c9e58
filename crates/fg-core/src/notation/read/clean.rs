//! Drops the decorations of a text: comments, prompts, the `\` that continues a line, a final `;` and TeX's `$…$`.

use std::borrow::Cow;
use std::ops::Range;

use crate::notation::cursor::{Cursor, TEX_SIZES, is_minus, is_space};
use crate::notation::names::Name;
use crate::notation::report::{ParseError, Parsed, PendingWarning, Remark, Warning, fault};

const PROMPTS: [&str; 9] = ["gap>", "brk>", "magma>", "sage:", "....:", ">>>", "...:", "...", ">"];

/// What TeX and punctuation put at either end of a formula, a word or a map, and a frame may pass over.
const DECORATIONS: [&str; 14] =
    ["\\\\", "\\,", "\\;", "\\quad", "\\qquad", "\\(", "\\)", "\\[", "\\]", "&", ",", ";", "$", "."];

/// A text without its comments and prompts.
pub struct Cleaned<'a> {
    original: &'a str,
    text: Cow<'a, str>,
    gaps: Vec<Gap>,
    /// The prompt that the text started with.
    pub prompt: Option<&'static str>,
}

/// A place of the cleaned text at which some bytes were dropped.
struct Gap {
    at: usize,
    dropped: usize,
}

impl<'a> Cleaned<'a> {
    pub fn new(text: &'a str) -> Self {
        Self::of_part(text, 0..text.len())
    }

    /// Drops all that is outside this part of the original too.
    pub fn of_part(original: &'a str, part: Range<usize>) -> Self {
        let gaps = if part.start > 0 { vec![Gap { at: 0, dropped: part.start }] } else { Vec::new() };
        let text = &original[part];
        let prompt = take_prompt(&mut Cursor::new(text));
        let mut cleaned = Self { original, text: text.into(), gaps, prompt };
        let has_marks = memchr::memchr3(b'#', b'\n', b'/', text.as_bytes()).is_some();
        if has_marks || prompt.is_some() {
            cleaned.text = String::with_capacity(text.len()).into();
            for line in text.split_inclusive('\n') {
                cleaned.add_line(line);
            }
        }
        if memchr::memchr(b'\\', text.as_bytes()).is_some() || text.contains('_') && text.contains('^') {
            cleaned.text = as_plain_tex(&cleaned.text).into();
        }
        cleaned
    }

    fn add_line(&mut self, line: &str) {
        let text = self.text.to_mut();
        let mut cursor = Cursor::new(line);
        // Only a transcript has prompts on its later lines. Elsewhere a `>` there closes a presentation.
        if self.prompt.is_some() && take_prompt(&mut cursor).is_some() {
            self.gaps.push(Gap { at: text.len(), dropped: cursor.at });
        }
        let line = cursor.rest();
        let code = line.split(['#', '\n']).next().unwrap_or(line);
        let code = code.split("//").next().unwrap_or(code);
        // TeX's `\\` ends a line, and does not continue it.
        let is_continued = |kept: &&str| line.ends_with('\n') && !kept.ends_with('\\');
        let continued = code.trim_end_matches(is_space).strip_suffix('\\').filter(is_continued);
        let kept = continued.unwrap_or(code);
        let line_end = if continued.is_none() && line.ends_with('\n') { "\n" } else { "" };
        text.push_str(kept);
        // The gap comes after the line end, so that the error of a word that stops short stays on its line.
        text.push_str(line_end);
        self.gaps.push(Gap { at: text.len(), dropped: line.len() - kept.len() - line_end.len() });
    }

    /// The text without the spaces, the final `;` and TeX's `$…$` around it.
    pub fn statement(&self) -> Parsed<Cursor<'_>> {
        let mut text = Cursor::new(&self.text).trimmed();
        if !self.text.is_ascii()
            && let Some(at) = self.text.find(char::REPLACEMENT_CHARACTER)
        {
            return fault(at, "these bytes are not valid text", "save the file as UTF-8 or UTF-16");
        }
        while text.strip_end(";") {}
        for (open, close) in [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")] {
            let mut inside = text;
            // `$.1` is a generator in Magma.
            if inside.eat(open) && !inside.rest().starts_with('.') && inside.strip_end(close) {
                return Ok(inside);
            }
        }
        Ok(text)
    }

    /// The error with this remark about the cleaned text, shown in the original.
    pub fn error(&self, remark: Remark) -> ParseError {
        let at = self.original_place(remark.at);
        ParseError::new(remark.moved_to(at), self.original)
    }

    /// The warning with this pending about the cleaned text, shown in the original.
    pub fn warning(&self, mut pending: PendingWarning) -> Warning {
        pending.remark.at = self.original_place(pending.remark.at);
        Warning::new(pending, self.original)
    }

    /// Where a place of the cleaned text was in the original.
    fn original_place(&self, at: usize) -> usize {
        at + self.gaps.iter().take_while(|gap| gap.at <= at).map(|gap| gap.dropped).sum::<usize>()
    }
}

/// The text without its spaces, [`DECORATIONS`], and TeX's environments and large braces at its two ends.
pub fn undecorated(mut text: Cursor<'_>) -> Cursor<'_> {
    loop {
        text = text.trimmed();
        let before = (text.at, text.end());
        if text.eat("\\begin") {
            while text.peek() == Some('{') && text.bracketed().is_some() {}
        } else if !text.eat("\\{") && Name::simple(text.rest()).is_none() {
            // `$.1` is a name in Magma.
            text.eat_any(&DECORATIONS);
        }
        if let Some((start, name)) = text.rest().strip_suffix('}').and_then(|rest| rest.rsplit_once("\\end{"))
            && !name.contains('}')
        {
            text = text.part(text.at, text.at + start.len());
        }
        DECORATIONS.iter().chain(&["\\}"]).chain(&TEX_SIZES).any(|mark| text.strip_end(mark));
        if before == (text.at, text.end()) {
            return text;
        }
    }
}

fn take_prompt(cursor: &mut Cursor<'_>) -> Option<&'static str> {
    let mut ahead = *cursor;
    ahead.eat_while(is_space);
    let prompt = match ahead.eat_any(&PROMPTS) {
        // Without its space, `...` is an ellipsis and `>` a bracket.
        Some("..." | ">") if !ahead.rest().starts_with(' ') => return None,
        Some(prompt) => prompt,
        None => {
            let is_numbered = (ahead.eat("In [") || ahead.eat("Out[")) && ahead.decimal().is_some() && ahead.eat("]:");
            is_numbered.then_some("In")?
        }
    };
    *cursor = ahead;
    Some(prompt)
}

/// Turns `\bar{x}_1` into `\bar{x_1}` and `x^2_1` into `x_1^2`, so that the name is in one piece, and TeX's `~` into a
/// space. No other character moves. Outside TeX, `~a` is an inverse in Python, and stays.
fn as_plain_tex(text: &str) -> String {
    let is_tex = text.contains('\\');
    let mut result = String::with_capacity(text.len());
    let mut cursor = Cursor::new(text);
    while !cursor.is_empty() {
        let start = cursor.at;
        let mut ahead = cursor;
        if (ahead.eat("\\bar{") || ahead.eat("\\overline{"))
            && !ahead.eat_while(|c| c.is_ascii_alphabetic()).is_empty()
            && let barred = ahead.since(start)
            && ahead.eat("}")
            && let Some(index) = take_index(&mut ahead)
        {
            result.extend([barred, index, "}"]);
            cursor = ahead;
        } else if let mut ahead = cursor
            && let Some(exponent) = take_exponent(&mut ahead)
            && let Some(index) = take_index(&mut ahead)
        {
            result.extend([index, exponent]);
            cursor = ahead;
        } else if is_tex && cursor.eat("~") {
            result.push(' ');
        } else {
            result.extend(cursor.eat_if(|_| true));
        }
    }
    result
}

/// Takes `_1` or `_{12}`.
fn take_index<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    let start = cursor.at;
    let is_braced = cursor.eat("_{");
    let is_index = (is_braced || cursor.eat("_")) && cursor.decimal().is_some() && (!is_braced || cursor.eat("}"));
    is_index.then(|| cursor.since(start))
}

/// Takes `^2`, `^-2` or `^{-2}`.
fn take_exponent<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    let start = cursor.at;
    let is_braced = cursor.eat("^{");
    (is_braced || cursor.eat("^")).then(|| cursor.eat_if(is_minus))?;
    (cursor.decimal().is_some() && (!is_braced || cursor.eat("}"))).then(|| cursor.since(start))
}
