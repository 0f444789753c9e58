//! Puts a question of `wh-report` to the problems of a command, and writes the answers.

use wh_report::orbits::NoVerdict;
use wh_report::{Bounds, Failure, PairQuestion, Question};

use super::once::{answer_with, fatal};
use super::reading::Reading;
use crate::answer::Status;
use crate::args::{Common, Format};
use crate::fatal::Fatal;

impl Reading<'_> {
    /// Asks about each problem, on all threads.
    pub fn ask_each(&self, question: Question<'_>, bounds: &Bounds, format: Format, common: &Common) -> Fatal<Status> {
        let no_shortcut = |_: u64, _: &[u8], _: &mut Vec<u8>| false;
        self.answer_each(common, format, no_shortcut, |line, problem, answers| {
            answers.add(&*question.ask(problem, bounds)?, format, Some(line))
        })
    }

    /// Asks about the two problems of a command, in one group. `usage` says in words that it takes two.
    pub fn ask_pair(
        self,
        usage: &str,
        question: PairQuestion,
        bounds: &Bounds,
        format: Format,
        common: &Common,
    ) -> Fatal<Status> {
        let pair = self.shows_all_generators(true).pair(usage, common)?;
        let notation = pair.problems[0].notation().clone();
        match question.ask(&pair, bounds) {
            Err(failure @ Failure::Undecided { .. }) => {
                answer_with(common, format, &NoVerdict { reason: fatal(failure), notation })
            }
            outcome => answer_with(common, format, &*outcome.map_err(fatal)?),
        }
    }

    /// Asks about the one problem of a command. `usage` says in words that it takes one.
    pub fn ask_one(&self, usage: &str, question: Question<'_>, format: Format, common: &Common) -> Fatal<Status> {
        answer_with(common, format, &*question.ask(self.one(usage, common)?, &Bounds::default()).map_err(fatal)?)
    }
}
