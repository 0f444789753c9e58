//! The commands. `reading` gets them their problems, and `wh-report` has their answers.

mod asking;
mod census;
mod convert;
mod maps;
mod minimize;
mod random;
mod reading;
mod subgroup;
mod total;
mod verify;
mod words;

use std::path::Path;

use clap::CommandFactory;
use wh_classify::Model;
use wh_report::{Answer, Failure};

use crate::Fatal;
use crate::answer::{Answers, Status};
use crate::args::{Cli, Command, Common, Format};
use crate::origin::message;
use crate::output::Output;
use crate::progress::Progress;
use crate::warnings::{advice, show};

pub fn run(Cli { command, common }: &Cli) -> Fatal<Status> {
    match command {
        Command::Minimize(args) => minimize::run(args, common),
        Command::Classify(args) => words::classify(args, common),
        Command::Primitive(args) => words::primitive(args, common),
        Command::Info(args) => words::info(args, common),
        Command::Canonical(args) => words::canonical(args, common),
        Command::Equivalent(args) => words::equivalent(args, common),
        Command::Simplify(args) => words::simplify(args, common),
        Command::Trivialize(args) => words::trivialize(args, common),
        Command::Geometric(args) => words::geometric(args, common),
        Command::Automorphism(args) => maps::automorphism(args, common),
        Command::Homomorphism(args) => maps::homomorphism(args, common),
        Command::Apply(args) => maps::apply(args, common),
        Command::Subgroup { command } => subgroup::run(command, common),
        Command::PrimitivityRank(args) => words::primitivity_rank(args, common),
        Command::Stabilizer(args) => words::stabilizer(args, common),
        Command::Census(args) => census::run(args, common),
        Command::Total(args) => total::run(args, common),
        Command::Graph(args) => words::graph(args, common),
        Command::Convert(args) => convert::run(args, common),
        Command::Verify(args) => verify::run(args, common),
        Command::Random(args) => random::run(args, common),
        Command::Completions { shell } => answer_once(common, |answers| {
            clap_complete::generate(*shell, &mut Cli::command(), "wh", &mut answers.out);
            Ok(())
        }),
    }
}

/// Runs a command that has one answer.
fn answer_once(common: &Common, answer: impl FnOnce(&mut Answers) -> Fatal<()>) -> Fatal<Status> {
    let (mut output, mut answers) =
        (Output::open(common.output.as_deref(), Progress::new("answered"))?, Answers::default());
    answer(&mut answers)?;
    output.write(&mut answers);
    output.finish()
}

/// Writes the one answer of a command.
fn answer_with(common: &Common, format: Format, answer: &dyn Answer) -> Fatal<Status> {
    answer.hint(&[]).into_iter().for_each(|hint| show(advice(hint)));
    answer_once(common, |answers| answers.add(answer, format, None).map_err(fatal))
}

/// The message with which a command that has one answer ends.
fn fatal(failure: Failure) -> String {
    message(&failure)
}

fn load_model(path: Option<&Path>) -> Fatal<Option<Model>> {
    let Some(path) = path else { return Ok(None) };
    let bytes = std::fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Model::from_json(&String::from_utf8_lossy(&bytes)).map(Some).map_err(|error| format!("{}: {error}", path.display()))
}
