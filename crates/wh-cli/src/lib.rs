#![doc = include_str!("../README.md")]

mod answer;
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod arenas;
mod args;
mod checkpoint;
mod commands;
mod disk;
mod fatal;
mod input;
mod origin;
mod output;
mod pipeline;
mod progress;
mod warnings;

use std::ffi::OsString;
use std::io::Write;

use fg_core::Kernel;

use answer::{Status, exit_code};
use args::Cli;
use fatal::Fatal;

/// Runs the command with these arguments, the first of which is its name, and returns the exit code. It sets up
/// rayon's global pool and may end the process, so it is all that a process does.
#[doc(hidden)]
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    exit_code(run(&Cli::from_arguments(arguments)).unwrap_or_else(|message| complain(&message)))
}

fn run(cli: &Cli) -> Fatal<Status> {
    if let Some(name) = std::env::var_os("WH_KERNEL").filter(|name| !name.is_empty()) {
        name.to_string_lossy().parse().and_then(Kernel::activate).map_err(|error| format!("WH_KERNEL: {error}"))?;
    }
    let threads =
        cli.common.threads.map_or_else(|| std::thread::available_parallelism().map_or(1, usize::from), usize::from);
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    arenas::fit_to_the_limit();
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).use_current_thread();
    pool.build_global().map_err(|error| format!("cannot start {threads} threads: {error}"))?;
    fg_core::internal::attempt(|| commands::run(cli)).map_err(|error| error.to_string())?
}

fn complain(message: &str) -> Status {
    // There is nowhere left to report a failure to write this.
    let _ = writeln!(std::io::stderr(), "wh: {message}");
    Status::Bad
}
