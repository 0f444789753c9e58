//! `cargo xtask`: trains the models, repeats the paper's experiments, and runs the benchmarks and checks.

mod bench;
mod ci;
mod common;
mod crosscheck;
mod eval;
mod plot;
mod rates;
mod sets;
mod table;
mod train;
mod web;

use std::process::ExitCode;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Train WMIN and the centroids, write the models, and print their error rates on fresh words
    Train(train::Args),
    /// Repeat the paper's experiments, and print our figures beside its own
    Eval(eval::Args),
    /// Time wh on seeded workloads, against its other kernels and algorithms and against other programs
    Bench(bench::Args),
    /// Hold every kernel's answers on random problems to the certificate checker and to wr
    Crosscheck(crosscheck::Args),
    /// Build the page that runs in a browser, and serve it on request
    Web(web::Args),
    /// Check the Rust code: formatting, lints, documentation and tests
    Ci,
}

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Train(args) => train::run(&args),
        Task::Eval(args) => eval::run(&args),
        Task::Bench(args) => bench::run(&args),
        Task::Crosscheck(args) => match crosscheck::run(&args) {
            Ok(false) => return ExitCode::from(1),
            outcome => outcome.map(drop),
        },
        Task::Web(args) => web::run(&args),
        Task::Ci => ci::run(),
    };
    outcome.inspect_err(|error| eprintln!("xtask: {error}")).map_or(ExitCode::from(2), |()| ExitCode::SUCCESS)
}
