//! The commands. `reading` gets them their problems, and `wh-report` has their answers.

mod asking;
mod census;
mod convert;
mod maps;
mod minimize;
mod once;
mod random;
mod reading;
mod subgroup;
mod total;
mod verify;
mod words;

use clap::CommandFactory;

use crate::answer::Status;
use crate::args::{Cli, Command};
use crate::fatal::Fatal;
use once::answer_once;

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
