//! Cuts a stream into lines, which end in LF, CRLF or CR.
//!
//! The buffer holds the lines that have been *taken* for the present record, and after them what is still *unread*:
//!
//! ```text
//! │ used up │ taken lines │ line end │ the next line … │ further lines … │ spare room │
//!           └── taken ────┘          └────────────── unread ─────────────┘
//! ```

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::ops::Range;
use std::sync::Arc;

use wide::u8x16;

use super::long_line;

/// How much one read asks for.
pub const CHUNK: usize = 1 << 17;

/// A record of this many bytes is not copied, and a line of them is read on several threads.
const LONG: usize = 1 << 20;

/// No notation needs more bytes than this for a letter, except with very long names.
const BYTES_PER_LETTER: usize = 64;

pub struct Lines {
    stream: Box<dyn Read + Send>,
    /// The file that the stream reads, if it reads one byte for byte.
    file: Option<Arc<File>>,
    max_length: usize,
    buffer: Vec<u8>,
    taken: Range<usize>,
    unread: Range<usize>,
    /// How many of the unread bytes are known to have no line end.
    searched: usize,
    at_end_of_input: bool,
    /// Whether the last line ended in CR, so that an LF now is part of that line end.
    after_cr: bool,
    /// Why the present record's text has been thrown away, if it has.
    pub overflow: Option<String>,
}

/// What comes next in the stream.
#[derive(PartialEq)]
pub enum Next {
    Line,
    /// The next line is not whole yet, and reading on might have to wait.
    Unknown,
    End,
}

impl Lines {
    pub fn new(stream: Box<dyn Read + Send>, file: Option<Arc<File>>, max_length: usize) -> Self {
        let (buffer, taken, unread) = (Vec::new(), 0..0, 0..0);
        Self {
            stream,
            file,
            max_length,
            buffer,
            taken,
            unread,
            searched: 0,
            at_end_of_input: false,
            after_cr: false,
            overflow: None,
        }
    }

    pub fn is_exhausted(&self) -> bool {
        self.at_end_of_input && self.unread.is_empty()
    }

    /// Finds the end of the next line. Without `may_wait` it reads nothing. Unless it `has_taken` lines of a record
    /// already, that line starts one.
    #[inline]
    pub fn find_next(&mut self, has_taken: bool, may_wait: bool) -> io::Result<Next> {
        loop {
            if self.after_cr && !self.unread.is_empty() {
                self.after_cr = false;
                self.unread.start += usize::from(self.buffer[self.unread.start] == b'\n');
            }
            if !has_taken {
                self.taken = self.unread.start..self.unread.start;
            }
            let rest = &self.buffer[self.unread.start + self.searched..self.unread.end];
            let line_end = memchr::memchr2(b'\n', b'\r', rest);
            self.searched += line_end.unwrap_or(rest.len());
            if line_end.is_some() || self.at_end_of_input {
                return Ok(if self.is_exhausted() { Next::End } else { Next::Line });
            }
            if !may_wait {
                return Ok(Next::Unknown);
            }
            self.read()?;
        }
    }

    /// Whether the line after those that are taken is known to be indented. This does not wait for a pipe.
    pub fn next_is_indented(&mut self) -> io::Result<bool> {
        if self.unread.len() < 2
            && self.file.as_ref().is_some_and(|file| file.metadata().is_ok_and(|about| about.is_file()))
        {
            self.find_next(true, true)?;
        }
        let unread = &self.buffer[self.unread.clone()];
        Ok(matches!(unread, [b' ' | b'\t', ..]) || self.after_cr && matches!(unread, [b'\n', b' ' | b'\t', ..]))
    }

    /// The line that has been found, without its line end.
    #[inline]
    pub fn next_line(&self) -> &[u8] {
        &self.buffer[self.unread.start..][..self.searched]
    }

    /// Adds the line that has been found to those that are taken.
    #[inline]
    pub fn take_line(&mut self) {
        self.taken.end = self.unread.start + std::mem::take(&mut self.searched);
        let has_line_end = self.taken.end < self.unread.end;
        self.after_cr = has_line_end && self.buffer[self.taken.end] == b'\r';
        self.unread.start = self.taken.end + usize::from(has_line_end);
    }

    /// The lines that are taken, with the line ends between them.
    #[inline]
    pub fn taken(&self) -> &[u8] {
        &self.buffer[self.taken.clone()]
    }

    /// The lines that are taken in the buffer's own memory, if they are long enough for a copy to matter.
    pub fn give_away_if_long(&mut self) -> Option<Vec<u8>> {
        if self.taken.len() <= LONG || self.taken.start > 0 {
            return None;
        }
        let rest = self.buffer[self.unread.clone()].to_vec();
        self.unread = 0..rest.len();
        let mut text = std::mem::replace(&mut self.buffer, rest);
        text.truncate(std::mem::take(&mut self.taken).end);
        Some(text)
    }

    /// Some unread text that starts with a line, for a caller that cuts it up itself. It may be empty.
    #[inline]
    pub fn unread(&self) -> &[u8] {
        let length = if self.after_cr || self.overflow.is_some() { 0 } else { self.unread.len().min(CHUNK) };
        &self.buffer[self.unread.start..][..length]
    }

    /// Passes over this many [unread](Self::unread) bytes, which are whole lines.
    pub fn skip(&mut self, bytes: usize) {
        self.unread.start += bytes;
        self.searched = self.searched.saturating_sub(bytes);
    }

    fn read(&mut self) -> io::Result<()> {
        self.forget(self.taken.start);
        if self.unread.len() > LONG
            && self.overflow.is_none()
            && let Some(file) = &self.file
            && let Some(long) = long_line::read(file, &self.buffer[..self.unread.end], self.max_length)?
        {
            (self.unread.end, self.searched) = (long.buffer.len(), long.searched - self.unread.start);
            self.buffer = long.buffer;
            return Ok(());
        }
        if self.unread.end + CHUNK > self.buffer.capacity() && self.unread.end > CHUNK {
            self.grow();
        }
        let room = self.unread.end..self.unread.end + CHUNK;
        self.buffer.resize(self.buffer.len().max(room.end), 0);
        match self.stream.read(&mut self.buffer[room]) {
            Err(error) if error.kind() == ErrorKind::Interrupted => Ok(()),
            read => {
                self.at_end_of_input = !matches!(read, Ok(1..));
                self.unread.end += read?;
                Ok(())
            }
        }
    }

    /// Makes room for a long record, or gives up on its text, which is then read past.
    fn grow(&mut self) {
        let text = &self.buffer[..self.unread.end];
        let is_past_limit = text.len() / BYTES_PER_LETTER > self.max_length
            || text.len() > self.max_length && text.iter().all(u8::is_ascii_alphabetic);
        if is_past_limit {
            self.overflow = Some(format!("the problem is longer than the limit of {} letters", self.max_length));
        } else if self.overflow.is_none() && self.buffer.try_reserve_exact(self.unread.end / 4 + CHUNK).is_err() {
            self.overflow = Some("there is not enough memory for this line".into());
        }
        if self.overflow.is_some() {
            self.forget(self.unread.end - 1);
        }
    }

    /// Drops this many bytes at the start of the buffer.
    fn forget(&mut self, count: usize) {
        if count > 0 {
            self.buffer.copy_within(count..self.unread.end, 0);
        }
        self.searched = self.searched.saturating_sub(count.saturating_sub(self.unread.start));
        for range in [&mut self.taken, &mut self.unread] {
            *range = range.start.saturating_sub(count)..range.end.saturating_sub(count);
        }
    }
}

/// The place of each LF and each CR. A search finds one, and one test of the next 64 bytes finds those of the short lines
/// after it.
#[inline(always)]
pub fn line_ends(text: &[u8]) -> impl Iterator<Item = usize> {
    let (mut block_start, mut tested, mut ends) = (0, 0, 0u64);
    std::iter::from_fn(move || {
        if ends == 0 {
            block_start = tested + memchr::memchr2(b'\n', b'\r', &text[tested..])?;
            (ends, tested) = match text[block_start..].first_chunk() {
                Some(block) => (line_ends_as_bits(block), block_start + block.len()),
                None => (1, block_start + 1),
            };
        }
        let end = block_start + ends.trailing_zeros() as usize;
        ends &= ends - 1;
        Some(end)
    })
}

#[inline(always)]
fn line_ends_as_bits(block: &[u8; 64]) -> u64 {
    let mut bits = 0;
    for (number, &sixteen) in block.as_chunks().0.iter().enumerate() {
        let is = |byte: u8| u8x16::new(sixteen).simd_eq(u8x16::splat(byte));
        bits |= u64::from((is(b'\n') | is(b'\r')).to_bitmask()) << (16 * number);
    }
    bits
}
