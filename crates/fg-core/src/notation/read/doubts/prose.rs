//! Notices code and prose among words whose generators nobody has declared.
//!
//! Read letter by letter, `Length(w)` or `relator` is a word in which some letter occurs once, and so it is primitive.
//! What cannot be meant as a word is refused, and what probably is not gets a warning.

use super::english::{self, is_common, is_non_word, is_pronounceable};
use crate::notation::cursor::{Cursor, is_space};
use crate::notation::dialect::{Dialect, FUNCTIONS};
use crate::notation::names::{LetterSet, is_letter};
use crate::notation::report::{Doubt, Parsed, PendingWarning, Remark, Setting, quoted};

/// Whether a text that was written in letters would be refused, or would lose some letters to KBMAG's `IdWord`.
pub fn would_misread(text: &str) -> bool {
    let mut runs = text.split(|c: char| !c.is_ascii_alphabetic());
    let has_keyword = runs.clone().any(|run| run == "IdWord");
    has_keyword || runs.any(is_non_word) && inspect(&[Cursor::new(text)], false).is_err()
}

/// The doubts about the stretches of one text. If they `are_letters` with no operator, only a run can be amiss.
#[inline]
pub fn inspect(stretches: &[Cursor<'_>], are_letters: bool) -> Parsed<Vec<PendingWarning>> {
    if are_letters && !stretches.iter().any(|text| english::has_a_suspect(text.rest().as_bytes())) {
        return Ok(Vec::new());
    }
    let mut inspector = Inspector { stretches, tally: None, prose: None, call: None };
    for &text in stretches {
        inspector.prose = inspector.prose.take().or_else(|| leading_label(text));
        inspector.inspect(text)?;
    }
    Ok(inspector.prose.into_iter().chain(inspector.call).collect())
}

/// A stretch of letters with no letter on either side.
#[derive(Clone, Copy)]
struct Run<'a> {
    at: usize,
    text: &'a str,
    after: Cursor<'a>,
}

struct Inspector<'a> {
    stretches: &'a [Cursor<'a>],
    /// The letters of all the stretches. Few texts need them.
    tally: Option<Tally>,
    /// The first doubt of each kind.
    prose: Option<PendingWarning>,
    call: Option<PendingWarning>,
}

impl Inspector<'_> {
    fn inspect(&mut self, mut cursor: Cursor<'_>) -> Parsed<()> {
        if ["N/A", "n/a"].contains(&cursor.rest()) {
            return no_word(cursor.at, cursor.rest()).refuse();
        }
        while !cursor.is_empty() {
            let is_tex_command = cursor.eat_while(|c| !is_letter(c)).ends_with('\\');
            let at = cursor.at;
            let run = Run { at, text: cursor.eat_while(is_letter), after: cursor };
            if is_tex_command || run.text.is_empty() || run.text.len() > english::LONGEST {
                continue;
            }
            if run.after.rest().starts_with(['(', '[']) {
                self.inspect_call(run)?;
            } else if run.text.len() > 1 {
                self.inspect_run(run)?;
                skip_keyword(run, &mut cursor);
            }
        }
        Ok(())
    }

    fn inspect_run(&mut self, run: Run<'_>) -> Parsed<()> {
        if is_non_word(run.text) {
            return self.inspect_non_word(run);
        }
        let is_name = is_start_of_a_generated_name(run);
        if self.prose.is_some() || is_name || is_keyword(run) {
            return Ok(());
        }
        let is_foreign = run.text.chars().count() > 1 && run.text.chars().any(is_never_a_generator);
        let is_common = is_common(run.text) && self.is_out_of_place(run);
        let is_pronounceable = run.text.is_ascii() && is_pronounceable(run.text) && self.is_out_of_place(run);
        if is_foreign || is_common || is_pronounceable {
            let message = format!("'{}' looks like prose, but was read as a word in its letters", quoted(run.text));
            let is_certain = is_foreign || is_common && run.text.len() >= 4;
            self.prose = Some(PendingWarning {
                innocent_in: (!is_certain).then(|| LetterSet::of(run.text)),
                ..as_letters(run.at, message).doubt(Doubt::Prose)
            });
        }
        Ok(())
    }

    /// `inf` is a relator like any other where the other words have its letters, or where the text has no gap in its
    /// alphabet. Otherwise it is refused, unless it is a string or could well be SnapPy's.
    fn inspect_non_word(&mut self, run: Run<'_>) -> Parsed<()> {
        let (letters, tally) = (LetterSet::of(run.text), self.tally());
        if letters.is_within(tally.outside_non_words) || tally.letters.stretches() == 1 {
            return Ok(());
        }
        let is_quoted = run.after.rest().starts_with(['\'', '"']);
        // SnapPy's unsimplified presentations have many relators of three different letters.
        let is_like_a_relator = run.text.len() == 3 && letters.len() == 3;
        if !is_quoted && !is_like_a_relator {
            return no_word(run.at, run.text).refuse();
        }
        let pending = PendingWarning { innocent_in: Some(letters), ..no_word(run.at, run.text).doubt(Doubt::Prose) };
        self.prose.get_or_insert(pending);
        Ok(())
    }

    /// `ab(ab)^2` and `a(bc)` are products, `len(ab)` is a call, and `f(ab)` may be either.
    fn inspect_call(&mut self, run: Run<'_>) -> Parsed<()> {
        let is_indexed = run.after.from(run.after.at + 1).peek().is_some_and(|c| c.is_ascii_digit());
        let is_square = run.after.peek() == Some('[');
        if FUNCTIONS.contains(&run.text) || is_square && is_indexed {
            return Ok(());
        }
        let is_named_so = is_common(run.text) && run.text.len() >= 3 || is_pronounceable(run.text);
        let is_like_a_map = matches!(run.text, "f" | "F" | "φ" | "ψ") && self.has_letter_of_its_own(run);
        if !is_named_so && !is_like_a_map && !self.is_out_of_place(run) {
            return Ok(());
        }
        let bracket = Bracket::at(run.after);
        // `w[i]^2` is likelier an entry of a list than a power of a bracket.
        let needs_bracket = if is_square { bracket.has_comma } else { bracket.is_raised };
        let name = quoted(run.text);
        if is_named_so || run.text.len() >= 3 && !needs_bracket && !is_square {
            let message = format!("'{name}' looks like a function, and is not one of {}", FUNCTIONS.join(", "));
            return as_letters(run.at, message).refuse();
        }
        if self.call.is_none() && (is_like_a_map || !needs_bracket || run.text.len() >= 3) {
            let message = format!("'{name}' was multiplied by the bracket after it, but may be a function or a list");
            self.call = Some(as_letters(run.at, message).doubt(Doubt::Code));
        }
        Ok(())
    }

    /// Whether the run brings in a letter that leaves a gap in the alphabet.
    fn is_out_of_place(&mut self, run: Run<'_>) -> bool {
        self.tally().letters.stretches() > 1 && (self.has_letter_of_its_own(run) || run.text.len() > 2)
    }

    fn has_letter_of_its_own(&mut self, run: Run<'_>) -> bool {
        let (in_text, in_run) = (self.tally().without_index, Tally::of([run.text]).without_index);
        !run.text.is_ascii() || (0..26).any(|place| in_run[place] > 0 && in_run[place] == in_text[place])
    }

    fn tally(&mut self) -> Tally {
        *self.tally.get_or_insert_with(|| Tally::of(self.stretches.iter().map(Cursor::rest)))
    }
}

/// The letters `a` to `z` in a text, in either case.
#[derive(Clone, Copy, Default)]
struct Tally {
    letters: LetterSet,
    /// The letters of the runs that are not what programs print in place of a word.
    outside_non_words: LetterSet,
    /// How often each occurs as a name by itself, as `f` does and `f1` does not.
    without_index: [usize; 26],
}

impl Tally {
    fn of<'a>(texts: impl IntoIterator<Item = &'a str>) -> Self {
        let mut tally = Self::default();
        for text in texts {
            let bytes = text.as_bytes();
            for (position, byte) in bytes.iter().enumerate().filter(|(_, byte)| byte.is_ascii_alphabetic()) {
                let place = usize::from(byte.to_ascii_lowercase() - b'a');
                let has_index = matches!(bytes.get(position + 1), Some(b'0'..=b'9' | b'_' | b'.'));
                tally.letters.0 |= 1 << place;
                tally.without_index[place] += usize::from(!has_index);
            }
            for run in text.split(|c: char| !c.is_ascii_alphabetic()).filter(|run| !is_non_word(run)) {
                tally.outside_non_words = tally.outside_non_words.union(LetterSet::of(run));
            }
        }
        tally
    }
}

/// What the pair of brackets after a run is like.
#[derive(Default)]
struct Bracket {
    is_raised: bool,
    has_comma: bool,
}

impl Bracket {
    /// Looking no further than this keeps the time linear.
    const REACH: usize = 256;

    fn at(text: Cursor<'_>) -> Self {
        let reach = text.rest().char_indices().nth(Self::REACH).map_or(text.end(), |(offset, _)| text.at + offset);
        let mut near = text.part(text.at, reach);
        let Some(inside) = near.bracketed() else { return Self::default() };
        let after = text.from(near.at).rest();
        let is_raised = after.starts_with("**") || after.starts_with(|c: char| "^'⁻¹²³⁴⁵⁶⁷⁸⁹".contains(c));
        Self { is_raised, has_comma: inside.entries().count() > 1 }
    }
}

/// Generators are Latin or Greek letters, perhaps with a bar or in a mathematical font.
fn is_never_a_generator(c: char) -> bool {
    !matches!(c, 'A'..='z' | 'Α'..='Ω' | 'α'..='ω' | 'ϑ'..='ϵ' | '𝐀'..='𝟋') && !"āēīōūȳḡ".contains(c)
}

/// The `group` of `group.1` and of `group_2.1`.
fn is_start_of_a_generated_name(mut run: Run<'_>) -> bool {
    run.after.eat_while(|c| c.is_ascii_digit() || c == '_');
    run.after.eat(".") && run.after.decimal().is_some()
}

fn is_keyword(run: Run<'_>) -> bool {
    let opens_angle = |run: Run<'_>| run.after.part(0, run.at).rest().ends_with('<');
    run.text == "IdWord" || matches!(run.text, "identity" | "regina") && opens_angle(run)
}

/// Moves past `<identity of …>` and `<regina.GroupExpression:`.
fn skip_keyword(run: Run<'_>, cursor: &mut Cursor<'_>) {
    if run.text != "IdWord" && is_keyword(run) {
        cursor.eat_while(|c| c != '>' && c != ':');
    }
}

/// The `m004` of `m004 aaabABBAb`: a name with a number, before a word whose names are of another kind.
fn leading_label(mut text: Cursor<'_>) -> Option<PendingWarning> {
    let at = text.at;
    let label = text.eat_while(|c| c.is_ascii_alphanumeric() || c == '_');
    let is_set_apart = !text.eat_while(|c| c == ',' || is_space(c)).is_empty();
    if !is_set_apart || !label.starts_with(is_letter) || !label.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let rest = text.rest().as_bytes();
    let has_index =
        rest.windows(2).any(|two| (two[0].is_ascii_alphabetic() || two[0] == b'_') && two[1].is_ascii_digit());
    let has_word = rest.iter().filter(|byte| byte.is_ascii_alphabetic()).count() > 1;
    let digits = label.bytes().filter(u8::is_ascii_digit).count();
    // SnapPy's `x1X2x3` is a word in indexed names like those after it.
    let shares_stem =
        has_index && LetterSet::of(label).len() == 1 && LetterSet::of(label).is_within(LetterSet::of(text.rest()));
    let is_foreign = digits >= 3
        && !shares_stem
        && rest.iter().any(u8::is_ascii_alphabetic)
        && !text.rest().contains(label.trim_end_matches(|c: char| c.is_ascii_digit()));
    let message = format!("'{}' looks like a label, but was read as part of the problem", quoted(label));
    (is_foreign || has_word && !has_index).then(|| as_letters(at, message).doubt(Doubt::Prose))
}

fn no_word(at: usize, text: &str) -> Remark {
    as_letters(at, format!("'{text}' is what a program prints in place of a word"))
}

fn as_letters(at: usize, message: String) -> Remark {
    Remark::new(at, message).remedy("if the letters are generators", Setting::Dialect(Dialect::Letters))
}
