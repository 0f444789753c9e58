//! The texts of the problems, from arguments, from lines, or from a column of a table or of JSON Lines.

mod batch;
mod declarations;
mod encoding;
mod extent;
mod header;
mod json_lines;
mod lines;
mod long_line;
mod records;
mod row;
mod table;

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;
use std::sync::Arc;

use fg_core::Dialect;

use crate::fatal::Fatal;
use crate::origin::Origin;
use batch::BATCH_BYTES;
pub use batch::Batch;
use json_lines::JsonLines;
use records::{Joining, Records};
use table::Table;

pub struct Input {
    pub origin: Origin,
    /// Whether someone is typing the problems.
    pub is_typed: bool,
    source: Source,
}

enum Source {
    Arguments(std::vec::IntoIter<(u64, OsString)>),
    Lines(Records),
    Column(Records, Box<Table>),
    Key(Records, JsonLines),
}

/// What a file holds.
pub enum Shape<'a> {
    /// One record to a line, of any length.
    Lines,
    Problems {
        /// The column or the key that has them.
        column: Option<&'a str>,
        dialect: Dialect,
        /// Whether the user has said what the generators are, so that `NA` in a table may be a word.
        has_generators: bool,
        /// Lines far beyond this many letters are not kept.
        max_length: usize,
    },
}

impl Input {
    pub fn arguments(arguments: &[OsString]) -> Self {
        let numbered: Vec<(u64, OsString)> = (1..).zip(arguments.iter().cloned()).collect();
        Self { origin: Origin::Arguments, is_typed: false, source: Source::Arguments(numbered.into_iter()) }
    }

    /// Opens a file, or standard input.
    pub fn open(path: Option<&Path>, shape: Shape<'_>) -> Fatal<Self> {
        let path = path.filter(|&path| path != Path::new("-"));
        let name = path.map_or("standard input".into(), |path| path.display().to_string());
        let unreadable = |error: io::Error| format!("cannot read {name}: {error}");
        let is_typed = path.is_none() && io::stdin().is_terminal();
        if is_typed {
            eprintln!("wh: reading from the keyboard; end with Ctrl-D");
        }
        let file = path.map(File::open).transpose().map_err(unreadable)?.map(Arc::new);
        let bytes: Box<dyn Read + Send> = match &file {
            Some(file) => Box::new(file.clone()),
            None => Box::new(io::stdin()),
        };
        let (stream, is_decoded) = encoding::as_utf8(bytes).map_err(unreadable)?;
        let records = |joining, max_length| Records::new(stream, file.filter(|_| !is_decoded), joining, max_length);
        let source = match shape {
            Shape::Lines => Source::Lines(records(Joining::Problems(Dialect::Auto), usize::MAX)),
            Shape::Problems { column, has_generators, max_length, .. } if column.is_some() || is_table(path) => {
                let source = Source::column(records(Joining::None, max_length), column, has_generators);
                source.map_err(|reason| format!("{name}: {reason}"))?
            }
            Shape::Problems { dialect, max_length, .. } => {
                Source::Lines(records(Joining::Problems(dialect), max_length))
            }
        };
        Ok(Self { origin: Origin::File(name), is_typed, source })
    }

    /// Replaces the batch by up to `size` further problems, and returns whether there were any. It waits for input
    /// only while the batch is empty.
    pub fn fill(&mut self, batch: &mut Batch, size: usize) -> Fatal<bool> {
        batch.clear();
        batch.text.shrink_to(4 * BATCH_BYTES);
        while batch.len() < size && batch.text.len() < BATCH_BYTES {
            let may_wait = batch.len() == 0;
            let more = match &mut self.source {
                Source::Arguments(rest) => {
                    Ok(rest.next().map(|(n, text)| batch.push(n, text.as_encoded_bytes())).is_some())
                }
                Source::Lines(records) => match records.append_plain_lines(batch, size - batch.len()) {
                    true => Ok(true),
                    false => records.append_to(batch, may_wait),
                },
                Source::Column(records, table) => table.append_to(batch, records, may_wait),
                Source::Key(records, lines) => lines.append_to(batch, records, may_wait),
            };
            match (more, &self.origin) {
                (Ok(true), _) => {}
                (Err(error), Origin::File(name)) => return Err(format!("cannot read {name}: {error}")),
                _ => break,
            }
        }
        Ok(batch.len() > 0)
    }
}

/// All the text of a file, in whatever encoding it was saved.
pub fn whole_file(path: &Path) -> Fatal<String> {
    let read = || {
        let (mut stream, _) = encoding::as_utf8(Box::new(File::open(path)?))?;
        let mut bytes = Vec::new();
        stream.read_to_end(&mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    };
    read().map_err(|error: io::Error| format!("cannot read {}: {error}", path.display()))
}

fn is_table(path: Option<&Path>) -> bool {
    let extension = path.and_then(Path::extension).unwrap_or_default();
    ["csv", "tsv", "jsonl", "ndjson"].iter().any(|known| extension.eq_ignore_ascii_case(known))
}

impl Source {
    /// Tells a table from JSON Lines by the first line that is not empty.
    fn column(mut records: Records, name: Option<&str>, has_generators: bool) -> Result<Self, String> {
        let mut first = Batch::default();
        while first.len() == 0 || first.only_line().1?.trim_ascii().is_empty() {
            first.clear();
            if !records.append_to(&mut first, true).map_err(|error| error.to_string())? {
                return Err("the table has no header".into());
            }
        }
        if first.only_line().1?.trim_ascii_start().starts_with(b"{") {
            return Ok(Self::Key(records, JsonLines::new(first, name)?));
        }
        let table = Table::new(first, &mut records, name, has_generators)?;
        Ok(Self::Column(records, Box::new(table)))
    }
}
