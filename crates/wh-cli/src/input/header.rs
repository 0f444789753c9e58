//! Finds the header of a table, which may have title rows above it, and a column in that header.

use super::batch::Batch;
use super::records::Records;
use super::row::Row;

/// The header is looked for in this many lines.
const MOST_TITLE_ROWS: usize = 50;

pub struct Header {
    pub delimiter: u8,
    pub names: Vec<String>,
}

impl Header {
    /// Reads up to the first row that has the name, and returns that with the name's place. Fails with the columns'
    /// names if no column is named, or none has the name.
    pub fn find(mut line: Batch, records: &mut Records, name: Option<&str>) -> Result<(Self, usize), String> {
        // The row with the most cells is taken for the header that lacks the name.
        let mut fullest: Vec<String> = Vec::new();
        for _ in 0..MOST_TITLE_ROWS {
            let text = line.only_line().1?;
            let header = Self::of(text, name);
            match header.places(name)[..] {
                [column] => return Ok((header, column)),
                [] => {}
                _ => return Err(format!("several columns are named {:?}", name.unwrap_or_default())),
            }
            let is_note = super::extent::is_blank(text) || text.starts_with(b"sep=");
            if !is_note && filled(&header.names) > filled(&fullest) {
                fullest = header.names;
            }
            line.clear();
            if !records.append_to(&mut line, true).map_err(|error| error.to_string())? {
                break;
            }
        }
        Err(match name {
            _ if fullest.is_empty() => "the table has no header".into(),
            None => format!("this is a table, so choose one of its columns with --column: {fullest:?}"),
            Some(name) => format!("there is no column {name:?}; the columns are {fullest:?}"),
        })
    }

    /// The line, cut by a delimiter that gives the name, or else by the one that gives the most cells.
    fn of(line: &[u8], name: Option<&str>) -> Self {
        let cut_by = |delimiter: u8| {
            let mut row = Row::new(delimiter);
            row.feed(line);
            Self { delimiter, names: row.cells().map(|cell| String::from_utf8_lossy(cell).trim().to_owned()).collect() }
        };
        let merit = |header: &Self| (!header.places(name).is_empty(), header.names.len());
        // With one column nothing tells the delimiter, and the tab leaves commas in the cells.
        let mut best = cut_by(b'\t');
        for other in [cut_by(b';'), cut_by(b','), cut_by(b'|')] {
            if merit(&other) > merit(&best) {
                best = other;
            }
        }
        best
    }

    /// The columns with exactly this name, or else with the name in another case.
    fn places(&self, name: Option<&str>) -> Vec<usize> {
        let Some(name) = name.map(str::trim) else { return Vec::new() };
        let columns = 0..self.names.len();
        let exact: Vec<usize> = columns.clone().filter(|&column| self.names[column] == name).collect();
        if exact.is_empty() {
            columns.filter(|&column| self.names[column].eq_ignore_ascii_case(name)).collect()
        } else {
            exact
        }
    }
}

fn filled(names: &[String]) -> usize {
    names.iter().filter(|name| !name.is_empty()).count()
}
