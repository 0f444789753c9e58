//! Where the answers go: standard output, or a file that appears whole or not at all.

mod sink;
mod staged;

use std::io::{self, ErrorKind, Write};
use std::path::Path;

use sink::Sink;

use crate::answer::{Answers, Status, exit_code};
use crate::fatal::Fatal;
use crate::progress::Progress;

pub struct Output {
    sink: Sink,
    name: String,
    pub progress: Progress,
    status: Status,
}

impl Output {
    pub fn open(path: Option<&Path>, progress: Progress) -> Fatal<Self> {
        let name = path.map_or("the output".into(), |path| path.display().to_string());
        let sink =
            path.map_or(Ok(Sink::Standard), Sink::at).map_err(|error| format!("cannot write {name}: {error}"))?;
        Ok(Self { sink, name, progress, status: Status::Done })
    }

    /// Writes the answers at once, and empties them. A failure ends the process, since other threads may be waiting
    /// for input that never comes.
    pub fn write(&mut self, answers: &mut Answers) {
        let written = self.progress.aside(|| {
            // A closed standard error is no reason to lose the answers.
            let _ = io::stderr().write_all(answers.messages.as_bytes());
            self.sink.write(&answers.out)
        });
        self.status = self.status.max(std::mem::take(&mut answers.status));
        answers.out.clear();
        answers.messages.clear();
        if let Err(error) = written {
            (self.sink, self.progress) = (Sink::Standard, Progress::hidden());
            let status = match error.kind() {
                ErrorKind::BrokenPipe => self.status,
                _ => crate::complain(&format!("cannot write {}: {error}", self.name)),
            };
            std::process::exit(exit_code(status).into());
        }
    }

    /// Puts the file in its place, and returns the worst status of all that was written.
    pub fn finish(self) -> Fatal<Status> {
        if let Sink::Staged(file) = self.sink {
            file.put_in_place().map_err(|error| format!("cannot write {}: {error}", self.name))?;
        }
        Ok(self.status)
    }
}
