//! The `wh` program, run as users run it.

mod cluster;
mod commands;
mod diagrams;
mod files;
mod invariants;
#[cfg(unix)]
mod manual;
mod maps;
#[cfg(target_os = "linux")]
mod memory;
mod notes;
#[cfg(unix)]
mod output;
mod presentations;
mod reading;
mod released;
mod shards;
mod stored;
mod streams;
mod subgroups;
mod verdicts;

use serde_json::Value;

const WH: &str = env!("CARGO_BIN_EXE_wh");

#[derive(Debug, PartialEq)]
struct Run {
    out: String,
    err: String,
    code: i32,
}

impl Run {
    fn of(command: &mut assert_cmd::Command) -> Self {
        let output = command.output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        let code = output.status.code().unwrap_or_else(|| panic!("{:?} was killed: {err}", command.get_args()));
        Self { out, err, code }
    }

    /// The lines of standard error that are more than a note.
    fn complaints(&self) -> Vec<&str> {
        self.err.lines().filter(|line| !line.starts_with("wh: read as ")).collect()
    }

    fn records(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// Runs `wh` with the words of `command`, then `arguments`, and with this standard input.
fn wh(command: &str, arguments: &[&str], input: impl Into<Vec<u8>>) -> Run {
    Run::of(assert_cmd::Command::new(WH).args(command.split(' ')).args(arguments).write_stdin(input))
}

/// The output of a run that must succeed with no warning.
fn answer(command: &str, arguments: &[&str]) -> String {
    let run = wh(command, arguments, "");
    assert_eq!((run.code, run.complaints()), (0, Vec::new()), "{command} {arguments:?}");
    run.out
}
