//! Joins lines into *records*: single lines, or the several lines of one problem.

use std::fs::File;
use std::io::{self, Read};
use std::sync::Arc;

use fg_core::Dialect;

use super::batch::Batch;
use super::declarations::Declarations;
use super::extent::{Extent, is_blank, is_whole_before, may_be_a_name, plain_length};
use super::lines::{Lines, Next, line_ends};

/// What a record is.
#[derive(Clone, Copy, PartialEq)]
pub enum Joining {
    /// One line, which may be blank.
    None,
    /// The lines of one problem in this dialect.
    Problems(Dialect),
}

pub struct Records {
    lines: Lines,
    joining: Joining,
    lines_before: u64,
    lines_in_record: u64,
    /// What the record's lines so far say about the next one.
    extent: Extent,
    /// Whether the last record was one line that may have been a name for Heegaard.
    follows_a_name: bool,
    declarations: Declarations,
}

impl Records {
    pub fn new(stream: Box<dyn Read + Send>, file: Option<Arc<File>>, joining: Joining, max_length: usize) -> Self {
        let lines = Lines::new(stream, file, max_length);
        let (extent, declarations) = Default::default();
        Self { lines, joining, lines_before: 0, lines_in_record: 0, extent, follows_a_name: false, declarations }
    }

    pub fn is_exhausted(&self) -> bool {
        self.lines.is_exhausted()
    }

    /// Appends the next lines while they are whole problems of one line, and returns whether there were any.
    ///
    /// This is the common case of [`append_to`](Self::append_to), with one search and one copy for many lines.
    pub fn append_plain_lines(&mut self, batch: &mut Batch, most: usize) -> bool {
        let takes_single_lines = matches!(self.joining, Joining::Problems(dialect) if dialect != Dialect::Magma);
        if !takes_single_lines || self.lines_in_record > 0 || !self.declarations.is_empty() {
            return false;
        }
        let text = self.lines.unread();
        let (offset, mut start) = (batch.text.len(), 0);
        let (full, mut plain_until) = (batch.len() + most, 0);
        for end in line_ends(text) {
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
        self.lines.skip(start);
        self.follows_a_name &= start == 0;
        start > 0
    }

    /// Appends the next record, and returns whether there was one. Without `may_wait` it reads nothing.
    #[inline]
    pub fn append_to(&mut self, batch: &mut Batch, may_wait: bool) -> io::Result<bool> {
        loop {
            let has_begun = self.lines_in_record > 0;
            match self.lines.find_next(has_begun, may_wait)? {
                Next::Line if !has_begun || self.extent.takes(self.lines.next_line()) => {}
                Next::Line | Next::End if has_begun => break,
                _ => return Ok(false),
            }
            if let Joining::Problems(dialect) = self.joining {
                if !has_begun && self.lines.overflow.is_none() && is_blank(self.lines.next_line()) {
                    self.lines.take_line();
                    self.lines_before += 1;
                    continue;
                }
                self.extent = self.extent.after(self.lines.next_line(), dialect);
                if self.extent == Extent::Declared {
                    self.declarations.add(self.lines.next_line(), !has_begun);
                }
            }
            // If a pipe has brought the name alone, its relators still stay together, and get a warning as a product.
            if std::mem::take(&mut self.follows_a_name) && Extent::Heegaard.takes(self.lines.next_line()) {
                self.extent = Extent::Heegaard;
            }
            let is_whole = self.extent == Extent::Closed && self.joining != Joining::None;
            let may_be_a_name = is_whole && !has_begun && may_be_a_name(self.lines.next_line());
            self.lines.take_line();
            self.lines_in_record += 1;
            // A name such as `P7` is a word too, whose answer a program may be waiting for.
            if may_be_a_name && self.lines.next_is_indented()? {
                self.extent = Extent::Heegaard;
            }
            if self.extent == Extent::Closed {
                self.follows_a_name = may_be_a_name;
                break;
            }
        }
        self.hand_over(batch);
        Ok(true)
    }

    #[inline]
    fn hand_over(&mut self, batch: &mut Batch) {
        let number = self.lines_before + 1;
        if let Some(reason) = self.lines.overflow.take() {
            batch.refuse(number, reason);
        } else if let Some(script) = self.declarations.before(self.lines.taken()) {
            batch.push(number, &with_line_feeds(&script));
        } else if self.lines_in_record > 1 && self.lines.taken().contains(&b'\r') {
            batch.push(number, &with_line_feeds(self.lines.taken()));
        } else if let Some(text) = (batch.len() == 0).then(|| self.lines.give_away_if_long()).flatten() {
            batch.problems.push((number, Ok(0..text.len())));
            batch.text = text;
        } else {
            batch.push(number, self.lines.taken());
        }
        self.lines_before += std::mem::take(&mut self.lines_in_record);
        self.extent = Extent::Closed;
    }
}

/// The text with an LF for each CRLF or CR.
fn with_line_feeds(text: &[u8]) -> Vec<u8> {
    let mut changed = Vec::with_capacity(text.len());
    for (place, &byte) in text.iter().enumerate() {
        match byte {
            b'\r' if text.get(place + 1) == Some(&b'\n') => {}
            b'\r' => changed.push(b'\n'),
            _ => changed.push(byte),
        }
    }
    changed
}
