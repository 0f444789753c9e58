//! Shows the reader's warnings and notes: each kind once, at its first line, whatever the number of threads.

use std::io::Write;

use fg_core::{Alphabet, Doubt, Notation, Note, Problem, Warning, WarningFilter};
use wh_report::Hint;

use crate::args::Common;
use crate::origin::{Origin, as_flag};

/// The filter learns the letters of a file from this many lines at its start.
pub const FIRST_LINES: u64 = 100;

/// What there is to say about one text.
pub struct Remarks {
    line: u64,
    /// The generators that the filter of warnings may learn from it.
    alphabet: Alphabet,
    warnings: Vec<Warning>,
    /// The kind of its note, and the note.
    note: Option<(u64, String)>,
    hint: Option<Hint>,
}

impl Remarks {
    /// The remarks on a problem. Where indices start matters only if the answer `shows_all_generators`. A note is left
    /// out if some `earlier` remarks have its kind.
    #[inline]
    pub fn on(problem: &Problem, line: u64, shows_all_generators: bool, earlier: &[Self]) -> Option<Self> {
        let is_new =
            |note: &Note<'_>| earlier.iter().flat_map(|remarks| &remarks.note).all(|(kind, _)| *kind != note.kind());
        let note = problem.note().filter(is_new);
        if problem.warnings().is_empty() && note.is_none() && line > FIRST_LINES {
            return None;
        }
        let mut remarks =
            Self { alphabet: problem.notation().alphabet().clone(), ..Self::of(problem.warnings(), note, line) };
        if shows_all_generators {
            remarks.warnings = problem.warnings().to_vec();
        }
        Some(remarks)
    }

    /// The remarks on a map or an answer. Where its indices start does not matter.
    pub fn of(warnings: &[Warning], note: Option<Note<'_>>, line: u64) -> Self {
        let warnings = warnings.iter().filter(|warning| warning.doubt() != Doubt::FirstIndex).cloned().collect();
        let note = note.map(|note| (note.kind(), note.to_string()));
        Self { line, alphabet: Notation::standard(0).alphabet().clone(), warnings, note, hint: None }
    }

    pub fn with_hint(self, hint: Option<Hint>) -> Self {
        Self { hint, ..self }
    }

    pub fn without(mut self, is_dropped: impl Fn(&Warning) -> bool) -> Self {
        self.warnings.retain(|warning| !is_dropped(warning));
        self
    }
}

pub struct Warnings {
    origin: Origin,
    filter: WarningFilter,
    is_quiet: bool,
    /// The kinds of the notes that have been shown.
    noted: Vec<u64>,
    hinted: Vec<Hint>,
}

impl Warnings {
    pub fn new(origin: Origin, common: &Common) -> Self {
        Self { origin, filter: WarningFilter::default(), is_quiet: common.quiet, noted: Vec::new(), hinted: Vec::new() }
    }

    /// The lines for standard error about the next text. Each argument gets its note, and a file the first of each kind.
    pub fn report(&mut self, remarks: &Remarks) -> String {
        let (mut report, is_file) = (String::new(), matches!(self.origin, Origin::File(_)));
        if let Some((kind, note)) =
            remarks.note.as_ref().filter(|(kind, _)| !self.is_quiet && !self.noted.contains(kind))
        {
            let place = if is_file && remarks.line > 1 { format!("  # line {}", remarks.line) } else { String::new() };
            report += &format!("wh: read as {note}{place}\n");
            self.noted.extend(is_file.then_some(*kind));
        }
        for warning in self.filter.pass(&remarks.alphabet, &remarks.warnings) {
            let place = self.origin.place(remarks.line, remarks.line + warning.line() as u64 - 1);
            report += &format!("wh: warning: {place}, {:#}\n", warning.phrased(as_flag));
        }
        if let Some(hint) = remarks.hint.filter(|hint| !self.hinted.contains(hint)) {
            report += &format!("wh: warning: {}, {}\n", self.origin.place(remarks.line, remarks.line), advice(hint));
            self.hinted.push(hint);
        }
        report
    }

    /// Writes the report. A closed standard error is no reason to lose the answer.
    pub fn show(&mut self, remarks: &Remarks) {
        let _ = std::io::stderr().write_all(self.report(remarks).as_bytes());
    }
}

/// Writes one warning to standard error.
pub fn show(message: &str) {
    let _ = writeln!(std::io::stderr(), "wh: warning: {message}");
}

/// A hint in words, with the flags that it points to.
pub fn advice(hint: Hint) -> &'static str {
    match hint {
        Hint::AsRelators => {
            "the relators were compared in their order and direction: to let them be reordered and inverted, use --as-relators"
        }
        Hint::NotUnique => "the diagram is not known to be unique, so the words may have other manifolds than this one",
        Hint::Multiply => "a product of two relators would shorten the answer: to allow products, use --multiply",
        Hint::Within => {
            "the relators have grown long: for more generators and fewer letters, use --multiply or --within N"
        }
    }
}
