//! Shows the reader's warnings: each kind once, at its first line, whatever the number of threads.

use std::io::Write;

use fg_core::{Alphabet, Doubt, Notation, Problem, Warning, WarningFilter};

use crate::origin::{Origin, as_flag};

/// The filter learns the letters of a file from this many lines at its start.
pub const FIRST_LINES: u64 = 100;

/// What the filter needs to know of one problem.
pub struct Remarks {
    line: u64,
    alphabet: Alphabet,
    warnings: Vec<Warning>,
}

impl Remarks {
    /// Where indices start matters only if the answer `shows_all_generators`.
    #[inline]
    pub fn on(problem: &Problem, line: u64, shows_all_generators: bool) -> Option<Self> {
        if problem.warnings().is_empty() && line > FIRST_LINES {
            return None;
        }
        let matters = |warning: &&Warning| shows_all_generators || warning.doubt() != Doubt::FirstIndex;
        let warnings = problem.warnings().iter().filter(matters).cloned().collect();
        Some(Self { line, alphabet: problem.notation().alphabet().clone(), warnings })
    }

    /// The remarks of an answer, which has put its problem together with another part of the question.
    pub fn of_answer(mut warnings: Vec<Warning>, line: u64) -> Self {
        warnings.retain(|warning| warning.doubt() != Doubt::FirstIndex);
        Self { line, alphabet: Notation::standard(0).alphabet().clone(), warnings }
    }

    pub fn without(mut self, is_dropped: fn(&Warning) -> bool) -> Self {
        self.warnings.retain(|warning| !is_dropped(warning));
        self
    }
}

pub struct Warnings {
    origin: Origin,
    filter: WarningFilter,
}

impl Warnings {
    pub fn new(origin: Origin) -> Self {
        Self { origin, filter: WarningFilter::default() }
    }

    /// The lines for standard error about the next problem.
    pub fn report(&mut self, remarks: &Remarks) -> String {
        let mut report = String::new();
        for warning in self.filter.pass(&remarks.alphabet, &remarks.warnings) {
            let place = self.origin.place(remarks.line, remarks.line + warning.line() as u64 - 1);
            report += &format!("wh: warning: {place}, {:#}\n", warning.phrased(as_flag));
        }
        report
    }
}

/// Writes one warning to standard error.
pub fn show(message: &str) {
    // A closed standard error is no reason to lose the answer.
    let _ = writeln!(std::io::stderr(), "wh: warning: {message}");
}

/// Shows the warnings about the text that starts at this line. Where its indices start does not matter.
pub fn show_at(origin: &Origin, line: u64, warnings: &[Warning]) {
    for warning in warnings.iter().filter(|warning| warning.doubt() != Doubt::FirstIndex) {
        let place = origin.place(line, line + warning.line() as u64 - 1);
        show(&format!("{place}, {:#}", warning.clone().phrased(as_flag)));
    }
}
