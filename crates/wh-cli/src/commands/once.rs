//! Runs the commands that have one answer, and not one for each line.

use wh_report::{Answer, Failure};

use crate::answer::{Answers, Status};
use crate::args::{Common, Format};
use crate::fatal::Fatal;
use crate::origin::message;
use crate::output::Output;
use crate::progress::Progress;
use crate::warnings::{advice, show};

/// Runs a command that has one answer.
pub fn answer_once(common: &Common, answer: impl FnOnce(&mut Answers) -> Fatal<()>) -> Fatal<Status> {
    let (mut output, mut answers) =
        (Output::open(common.output.as_deref(), Progress::new("answered"))?, Answers::default());
    answer(&mut answers)?;
    output.write(&mut answers);
    output.finish()
}

/// Writes the one answer of a command.
pub fn answer_with(common: &Common, format: Format, answer: &dyn Answer) -> Fatal<Status> {
    answer.hint(&[]).into_iter().for_each(|hint| show(advice(hint)));
    answer_once(common, |answers| answers.add(answer, format, None).map_err(fatal))
}

/// The message with which a command that has one answer ends.
pub fn fatal(failure: Failure) -> String {
    message(&failure)
}
