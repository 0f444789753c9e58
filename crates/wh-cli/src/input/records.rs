//! Cuts a stream into *records*: lines, or the several lines of one problem. Lines end in LF, CRLF or CR.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::sync::Arc;

use fg_core::Dialect;

use super::extent::{Extent, is_blank, is_whole_before, plain_length};
use super::{Batch, long_line};

/// How much one read asks for.
const CHUNK: usize = 1 << 17;

/// A record of this many bytes is not copied, and a line of them is read on several threads.
const LONG: usize = 1 << 20;

/// No notation needs more bytes than this for a letter, except with very long names.
const BYTES_PER_LETTER: usize = 64;

/// What a record is.
#[derive(Clone, Copy, PartialEq)]
pub enum Joining {
    /// One line, which may be blank.
    None,
    /// The lines of one problem in this dialect.
    Problems(Dialect),
}

pub struct Records {
    stream: Box<dyn Read + Send>,
    /// The file that the stream reads, if it reads one byte for byte.
    file: Option<Arc<File>>,
    joining: Joining,
    max_length: usize,
    buffer: Vec<u8>,
    /// Places in the buffer: the record starts at `start`, its whole lines end at `end`, the next line starts at
    /// `line`, that has no line end before `searched`, and the input read so far ends at `filled`.
    start: usize,
    end: usize,
    line: usize,
    searched: usize,
    filled: usize,
    at_end_of_input: bool,
    /// Whether the last line ended in CR, so that an LF now is part of that.
    after_cr: bool,
    lines_before: u64,
    lines_in_record: u64,
    extent: Extent,
    /// Why the record's text has been thrown away.
    overflow: Option<String>,
}

impl Records {
    pub fn new(stream: Box<dyn Read + Send>, file: Option<Arc<File>>, joining: Joining, max_length: usize) -> Self {
        Self {
            stream,
            file,
            joining,
            max_length,
            buffer: Vec::new(),
            start: 0,
            end: 0,
            line: 0,
            searched: 0,
            filled: 0,
            at_end_of_input: false,
            after_cr: false,
            lines_before: 0,
            lines_in_record: 0,
            extent: Extent::Closed,
            overflow: None,
        }
    }

    pub fn is_exhausted(&self) -> bool {
        self.at_end_of_input && self.line == self.filled
    }

    /// Appends the next lines while they are whole problems of one line, and returns whether there were any.
    ///
    /// This is the common case of [`append_to`](Self::append_to), with one search and one copy for many lines.
    pub fn append_plain_lines(&mut self, batch: &mut Batch, most: usize) -> bool {
        let takes_single_lines = matches!(self.joining, Joining::Problems(dialect) if dialect != Dialect::Magma);
        if !takes_single_lines || self.lines_in_record > 0 || self.after_cr || self.overflow.is_some() {
            return false;
        }
        let text = &self.buffer[self.line..self.filled.min(self.line + CHUNK)];
        let (offset, mut start) = (batch.text.len(), 0);
        let (full, mut plain_until) = (batch.len() + most, 0);
        for end in memchr::memchr2_iter(b'\n', b'\r', text) {
            // This is the LF of a CRLF that has been passed.
            if end < start {
                continue;
            }
            let next = end + 1 + usize::from(text[end] == b'\r' && text.get(end + 1) == Some(&b'\n'));
            if plain_until < end {
                plain_until = start + plain_length(&text[start..], end - start);
            }
            if batch.len() == full
                || plain_until < end
                || !text.get(next).is_some_and(|&next| is_whole_before(&text[start..end], next))
            {
                break;
            }
            self.lines_before += 1;
            batch.problems.push((self.lines_before, Ok(offset + start..offset + end)));
            start = next;
        }
        batch.text.extend_from_slice(&text[..start]);
        self.line += start;
        self.searched = self.searched.max(self.line);
        start > 0
    }

    /// Appends the next record, and returns whether there was one. Without `may_wait` it reads nothing.
    #[inline]
    pub fn append_to(&mut self, batch: &mut Batch, may_wait: bool) -> io::Result<bool> {
        loop {
            if self.after_cr && self.line < self.filled {
                self.after_cr = false;
                self.line += usize::from(self.buffer[self.line] == b'\n');
                self.searched = self.line;
            }
            if self.lines_in_record == 0 {
                (self.start, self.end) = (self.line, self.line);
            }
            let line_end = memchr::memchr2(b'\n', b'\r', &self.buffer[self.searched..self.filled]);
            self.searched = line_end.map_or(self.filled, |offset| self.searched + offset);
            if line_end.is_none() && !self.at_end_of_input {
                if !may_wait {
                    return Ok(false);
                }
                self.read()?;
                continue;
            }
            let line = &self.buffer[self.line..self.searched];
            if self.is_exhausted() || self.lines_in_record > 0 && !self.extent.takes(line) {
                return Ok(self.lines_in_record > 0 && self.hand_over(batch));
            }
            let is_skipped =
                self.joining != Joining::None && self.lines_in_record == 0 && self.overflow.is_none() && is_blank(line);
            if let Joining::Problems(dialect) = self.joining
                && !is_skipped
            {
                self.extent = self.extent.after(line, dialect);
            }
            self.end = self.searched;
            self.after_cr = line_end.is_some() && self.buffer[self.end] == b'\r';
            self.line = self.end + usize::from(line_end.is_some());
            self.searched = self.line;
            self.lines_before += u64::from(is_skipped);
            self.lines_in_record += u64::from(!is_skipped);
            if !is_skipped && self.extent == Extent::Closed {
                return Ok(self.hand_over(batch));
            }
        }
    }

    #[inline]
    fn hand_over(&mut self, batch: &mut Batch) -> bool {
        let (number, text) = (self.lines_before + 1, &self.buffer[self.start..self.end]);
        if let Some(reason) = self.overflow.take() {
            batch.problems.push((number, Err(reason)));
        } else if self.lines_in_record > 1 && text.contains(&b'\r') {
            let not_cr_of_crlf = |&(at, &byte): &(usize, &u8)| byte != b'\r' || text.get(at + 1) != Some(&b'\n');
            let bytes = text
                .iter()
                .enumerate()
                .filter(not_cr_of_crlf)
                .map(|(_, &byte)| if byte == b'\r' { b'\n' } else { byte });
            batch.push(number, &bytes.collect::<Vec<u8>>());
        } else if text.len() > LONG && self.start == 0 && batch.len() == 0 {
            // A long record takes the buffer with it, and is not copied.
            let rest = self.buffer[self.line..self.filled].to_vec();
            batch.problems.push((number, Ok(self.start..self.end)));
            (self.searched, self.filled, self.line) = (self.searched - self.line, rest.len(), 0);
            batch.text = std::mem::replace(&mut self.buffer, rest);
            batch.text.truncate(self.end);
        } else {
            batch.push(number, text);
        }
        self.lines_before += std::mem::take(&mut self.lines_in_record);
        self.extent = Extent::Closed;
        true
    }

    fn read(&mut self) -> io::Result<()> {
        self.forget(self.start);
        if self.filled - self.line > LONG
            && self.overflow.is_none()
            && let Some(file) = &self.file
            && let Some(long) = long_line::read(file, &self.buffer[..self.filled], self.max_length)?
        {
            (self.filled, self.searched, self.buffer) = (long.buffer.len(), long.searched, long.buffer);
            return Ok(());
        }
        if self.filled + CHUNK > self.buffer.capacity() && self.filled > CHUNK {
            self.grow();
        }
        self.buffer.resize(self.buffer.len().max(self.filled + CHUNK), 0);
        match self.stream.read(&mut self.buffer[self.filled..self.filled + CHUNK]) {
            Err(error) if error.kind() == ErrorKind::Interrupted => Ok(()),
            read => {
                self.at_end_of_input = !matches!(read, Ok(1..));
                self.filled += read?;
                Ok(())
            }
        }
    }

    /// Makes room for a long record, or gives up on its text, which is then read past.
    fn grow(&mut self) {
        let text = &self.buffer[..self.filled];
        let is_past_limit = text.len() / BYTES_PER_LETTER > self.max_length
            || text.len() > self.max_length && text.iter().all(u8::is_ascii_alphabetic);
        if is_past_limit {
            self.overflow = Some(format!("the problem is longer than the limit of {} letters", self.max_length));
        } else if self.overflow.is_none() && self.buffer.try_reserve_exact(self.filled / 4 + CHUNK).is_err() {
            self.overflow = Some("there is not enough memory for this line".into());
        }
        if self.overflow.is_some() {
            self.forget(self.filled - 1);
        }
    }

    /// Drops the start of the buffer.
    fn forget(&mut self, count: usize) {
        if count > 0 {
            self.buffer.copy_within(count..self.filled, 0);
        }
        for place in [&mut self.start, &mut self.end, &mut self.line, &mut self.searched, &mut self.filled] {
            *place = place.saturating_sub(count);
        }
    }
}
