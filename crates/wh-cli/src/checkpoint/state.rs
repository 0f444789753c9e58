//! The file `state.json`, and the check that a folder is as a census has left it.

use std::io::{BufRead, BufReader, Read};

use crc32fast::Hasher;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use wh_report::census::{Batch, Tally};

const FORMAT: &str = "whitehead-checkpoint";

/// The version that is written. Version 1 has no checksum.
const VERSION: u64 = 2;

/// No line of a census has this many bytes.
const LONGEST_LINE: u64 = 1 << 12;

/// How far a census has come.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Done {
    pub parts: usize,
    pub count: u64,
    pub tally: Tally,
}

impl Done {
    pub fn add(&mut self, batch: &Batch) {
        self.parts = self.parts.saturating_add(batch.parts);
        self.count = self.count.saturating_add(batch.count);
        self.tally.add(&batch.tally);
    }
}

#[derive(Serialize, Deserialize)]
pub struct State {
    format: String,
    version: u64,
    /// The flags, which a later run must repeat.
    question: Value,
    pub done: Done,
    /// How many bytes of the file of orbits belong to what is done.
    pub bytes: u64,
    /// The CRC-32 of those bytes, followed by `done` as JSON.
    #[serde(default)]
    checksum: u32,
    /// The CRC-32 of those bytes alone, which further lines can be added to.
    #[serde(skip)]
    listed: Hasher,
}

impl State {
    /// The state of a census that has not begun.
    pub fn new(question: Value) -> Self {
        let (done, listed) = (Done::default(), Hasher::new());
        Self { format: FORMAT.into(), version: VERSION, question, done, bytes: 0, checksum: 0, listed }
    }

    /// Reads the text of `state.json`, and holds it to the question and to the file of orbits.
    pub fn read(text: &[u8], question: &Value, orbits: impl Read) -> Result<Self, String> {
        let value: Value = serde_json::from_slice(text).unwrap_or_default();
        if value["format"] != FORMAT {
            return Err("its state.json is not that of a census".into());
        }
        if value["version"] != 1 && value["version"] != VERSION {
            return Err(format!("its state.json has version {}, which this release cannot read", value["version"]));
        }
        let mut state = Self::deserialize(value).map_err(|error| format!("its state.json is damaged: {error}"))?;
        if state.question != *question {
            return Err(format!("it holds a census with other flags or another shard, {}", state.question));
        }
        state.check_orbits(orbits)?;
        if state.version == VERSION && state.checksum != state.present_checksum() {
            return Err(damaged("its checksum is wrong"));
        }
        Ok(state)
    }

    /// The lines of a census are whole, equally long and strictly ascending, and there is one for each orbit.
    fn check_orbits(&mut self, orbits: impl Read) -> Result<(), String> {
        let mut orbits = BufReader::new(orbits.take(self.bytes));
        let (mut line, mut previous) = (Vec::new(), Vec::new());
        let (mut lines, mut bytes) = (0u64, 0u64);
        while bytes < self.bytes {
            line.clear();
            if orbits.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line).map_err(|error| error.to_string())? == 0
            {
                return Err("its file of orbits has been cut short".into());
            }
            (lines, bytes) = (lines + 1, bytes + line.len() as u64);
            if !line.ends_with(b"\n") && bytes < self.bytes && (line.len() as u64) < LONGEST_LINE {
                return Err("its file of orbits has been cut short".into());
            }
            if !line.ends_with(b"\n") || line.contains(&0) || lines > 1 && !may_follow(&previous, &line) {
                return Err(damaged(&format!("line {lines} of its orbits is out of place")));
            }
            self.listed.update(&line);
            std::mem::swap(&mut line, &mut previous);
        }
        if !self.question["listing"].is_null() && lines != self.done.count {
            return Err(damaged(&format!("it lists {lines} orbits, and counts {}", self.done.count)));
        }
        Ok(())
    }

    /// Notes further lines of the file of orbits.
    pub fn add_lines(&mut self, lines: &[u8]) {
        self.bytes += lines.len() as u64;
        self.listed.update(lines);
    }

    /// The text of `state.json`, in the present version.
    pub fn text(&mut self) -> String {
        (self.version, self.checksum) = (VERSION, self.present_checksum());
        serde_json::json!(self).to_string() + "\n"
    }

    fn present_checksum(&self) -> u32 {
        let mut all = self.listed.clone();
        all.update(serde_json::json!(self.done).to_string().as_bytes());
        all.finalize()
    }
}

fn damaged(sign: &str) -> String {
    format!("the folder is damaged, since {sign}: remove it, and start again")
}

/// Whether a census can list the one line after the other. Its order of letters is a, A, b, B, ….
fn may_follow(previous: &[u8], line: &[u8]) -> bool {
    // Past 26 generators words are Tietze lists, whose bytes do not show their order.
    let is_tietze = |line: &[u8]| line.starts_with(b"[") || line.ends_with(b"]]}\n");
    if is_tietze(previous) || is_tietze(line) {
        return previous != line;
    }
    let in_order = |byte: &u8| (byte.to_ascii_lowercase(), byte.is_ascii_uppercase());
    previous.len() == line.len() && previous.iter().map(in_order).lt(line.iter().map(in_order))
}
