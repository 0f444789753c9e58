//! Takes one column from the rows of a table, whose cells have commas, semicolons, tabs or bars between them.

use std::io;
use std::ops::Range;

use super::batch::Batch;
use super::extent::is_blank;
use super::header::Header;
use super::records::Records;
use super::row::Row;

/// What R, pandas and spreadsheets write in a cell that has no value.
const MISSING: [&str; 9] = ["NA", "NaN", "nan", "N/A", "n/a", "#N/A", "<NA>", "NULL", "None"];

const EMPTY: &str = "this cell is empty: the identity is 1";

pub struct Table {
    row: Row,
    column: usize,
    columns: usize,
    /// Whether `NA` and its like may be words.
    has_generators: bool,
    /// The line at which the unfinished row starts.
    row_line: Option<u64>,
    line: Batch,
    blank_lines: BlankLines,
}

/// In a table of one column, a blank line between two rows is an empty cell.
enum BlankLines {
    /// No row has been read.
    Unknown,
    /// The table has more columns, or a blank line after its header.
    AreSpacing,
    /// The numbers of those since the last row.
    AreCells(Range<u64>),
}

impl Table {
    /// Reads up to the header, starting with the line that has been read already.
    pub fn new(
        first_line: Batch,
        records: &mut Records,
        name: Option<&str>,
        has_generators: bool,
    ) -> Result<Self, String> {
        let (header, column) = Header::find(first_line, records, name)?;
        Ok(Self {
            row: Row::new(header.delimiter),
            column,
            columns: header.names.len(),
            has_generators,
            row_line: None,
            line: Batch::default(),
            blank_lines: if header.names.len() == 1 { BlankLines::Unknown } else { BlankLines::AreSpacing },
        })
    }

    /// Appends the cell of the next row, and returns whether there was one.
    pub fn append_to(&mut self, batch: &mut Batch, records: &mut Records, may_wait: bool) -> io::Result<bool> {
        loop {
            self.line.clear();
            if !records.append_to(&mut self.line, may_wait)? {
                let Some(number) = self.row_line.take_if(|_| records.is_exhausted()) else { return Ok(false) };
                batch.refuse(
                    number,
                    "a quote in this row is never closed, so the rest of the file is part of it".into(),
                );
                return Ok(true);
            }
            let (number, line) = match self.line.only_line() {
                (number, Ok(line)) => (number, line),
                (number, Err(reason)) => {
                    batch.refuse(number, reason);
                    return Ok(true);
                }
            };
            if self.row_line.is_none() {
                self.row.clear();
                if line.trim_ascii().is_empty() {
                    self.blank_lines.add(number);
                    continue;
                }
            }
            let number = *self.row_line.get_or_insert(number);
            if !self.row.feed(line) {
                continue;
            }
            self.row_line = None;
            if self.is_no_row(line) {
                continue;
            }
            for blank in self.blank_lines.take() {
                batch.refuse(blank, EMPTY.into());
            }
            match self.cell() {
                Ok(cell) => batch.push(number, cell),
                Err(reason) => batch.refuse(number, reason),
            }
            return Ok(true);
        }
    }

    /// Whether the row that ends with this line is a comment, a spreadsheet's row of nothing but delimiters, or the
    /// rule under the header of a Markdown table.
    fn is_no_row(&self, line: &[u8]) -> bool {
        // An id such as #3 does not make a comment of a full row.
        let is_comment =
            is_blank(line) && !line.starts_with(b"#N/A") && (self.row.len() != self.columns || self.column == 0);
        let is_rule = line.contains(&b'-') && line.contains(&b'|') && line.iter().all(|byte| b"|-:+ ".contains(byte));
        is_comment || is_rule || self.columns > 1 && self.row.cells().all(|cell| cell.trim_ascii().is_empty())
    }

    fn cell(&self) -> Result<&[u8], String> {
        let (count, columns) = (self.row.len(), self.columns);
        if self.row.cells().skip(columns).any(|cell| !cell.is_empty()) {
            return Err(format!(
                "this row has {count} cells and the header {columns}: put quotes around a cell with commas"
            ));
        }
        let Some(cell) = self.row.cells().nth(self.column) else {
            return Err(format!("this row has {count} cells and the header {columns}"));
        };
        match MISSING.iter().find(|missing| missing.as_bytes() == cell.trim_ascii()) {
            Some(missing) if !missing.chars().all(char::is_alphabetic) => {
                Err(format!("'{missing}' is a missing value"))
            }
            Some(missing) if !self.has_generators => {
                Err(format!("'{missing}' is a missing value; if the letters are generators, use --notation letters"))
            }
            _ if cell.trim_ascii().is_empty() => Err(EMPTY.into()),
            _ => match cell.trim_ascii() {
                // Markdown sets a word as code.
                [b'`', code @ .., b'`'] => Ok(code),
                _ => Ok(cell),
            },
        }
    }
}

impl BlankLines {
    fn add(&mut self, number: u64) {
        match self {
            Self::Unknown | Self::AreSpacing => *self = Self::AreSpacing,
            Self::AreCells(numbers) if numbers.end == number => numbers.end += 1,
            Self::AreCells(numbers) => *numbers = number..number + 1,
        }
    }

    /// The empty cells before the row that has just been read.
    fn take(&mut self) -> Range<u64> {
        if let Self::Unknown = self {
            *self = Self::AreCells(0..0);
        }
        if let Self::AreCells(numbers) = self { std::mem::take(numbers) } else { 0..0 }
    }
}
