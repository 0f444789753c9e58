//! The folder in which `census --resume` keeps its finished parts.
//!
//! `orbits` has the lines that have been listed. `state.json` says how far the census has come, and how many bytes of
//! `orbits` belong to that. It is replaced in one step, so a run may be killed at any moment.
//!
//! A lock keeps a second run out, but some disks have no locks. Two runs do no harm there either: they write the same
//! bytes to the same places of `orbits`, and neither cuts off what the other has written.

mod state;

use std::fs::{File, TryLockError};
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use serde_json::Value;

pub use state::Done;
use state::State;

use crate::answer::Answers;
use crate::disk;
use crate::fatal::Fatal;
use crate::output::Output;

/// At most this much finished work is lost.
const INTERVAL: Duration = Duration::from_secs(1);

pub struct Checkpoint {
    folder: PathBuf,
    /// The file of orbits, which is locked for as long as the census runs.
    orbits: File,
    state: State,
    saved: Instant,
}

impl Checkpoint {
    pub fn open(folder: &Path, question: Value) -> Fatal<Self> {
        let refusal = |reason: &dyn std::fmt::Display| format!("cannot resume in {}: {reason}", folder.display());
        std::fs::create_dir_all(folder).map_err(|error| refusal(&error))?;
        let orbits = File::options().read(true).write(true).create(true).truncate(false).open(folder.join("orbits"));
        let orbits = orbits.map_err(|error| refusal(&error))?;
        if let Err(TryLockError::WouldBlock) = orbits.try_lock() {
            return Err(refusal(&"another census is running there"));
        }
        let length = orbits.metadata().map_err(|error| refusal(&error))?.len();
        let state = match std::fs::read(folder.join("state.json")) {
            Ok(text) => State::read(&text, &question, &orbits).map_err(|reason| refusal(&reason))?,
            Err(error) if error.kind() != ErrorKind::NotFound => return Err(refusal(&error)),
            Err(_) if length > 0 => return Err(refusal(&"it has a file named orbits that is not from a census")),
            Err(_) => State::new(question),
        };
        let mut checkpoint = Self { folder: folder.into(), orbits, state, saved: Instant::now() };
        checkpoint.save(&checkpoint.state.done.clone())?;
        Ok(checkpoint)
    }

    /// Writes out the orbits that have been listed, and returns how far the census had come. Further lines go after them.
    pub fn replay(&mut self, output: &mut Output) -> Fatal<Done> {
        let mut answers = Answers::default();
        let mut copy = || {
            self.orbits.rewind()?;
            let mut listed = (&self.orbits).take(self.state.bytes);
            while listed.by_ref().take(1 << 20).read_to_end(&mut answers.out)? > 0 {
                output.write(&mut answers);
            }
            Ok(())
        };
        copy().map_err(|error| self.failure(&error))?;
        output.progress.add(self.state.done.count);
        Ok(self.state.done.clone())
    }

    /// Takes the lines of one more batch, with which the census has come this far.
    pub fn add(&mut self, lines: &[u8], done: &Done) -> Fatal<()> {
        self.orbits.write_all(lines).map_err(|error| self.failure(&error))?;
        self.state.add_lines(lines);
        if self.saved.elapsed() >= INTERVAL { self.save(done) } else { Ok(()) }
    }

    /// Saves the census, which is whole. Whatever stands after its last line is cut off.
    pub fn finish(&mut self, done: &Done) -> Fatal<()> {
        self.orbits.set_len(self.state.bytes).map_err(|error| self.failure(&error))?;
        self.save(done)
    }

    fn save(&mut self, done: &Done) -> Fatal<()> {
        self.state.done = done.clone();
        self.saved = Instant::now();
        self.write_state().map_err(|error| self.failure(&error))
    }

    fn write_state(&mut self) -> io::Result<()> {
        disk::sync(&self.orbits)?;
        // Each run has a name of its own for the new file.
        let mut new =
            tempfile::Builder::new().prefix(".state-").make_in(&self.folder, |name| File::create_new(name))?;
        new.write_all(self.state.text().as_bytes())?;
        disk::sync(new.as_file())?;
        Ok(new.into_temp_path().persist(self.folder.join("state.json"))?)
    }

    fn failure(&self, error: &io::Error) -> String {
        format!("cannot keep the finished parts in {}: {error}", self.folder.display())
    }
}
