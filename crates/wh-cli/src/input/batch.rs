//! The problems that one thread takes at a time.

use std::borrow::Cow;
use std::ops::Range;

use crate::answer::Failure;

/// A batch takes no more problems once it has this many bytes.
pub const BATCH_BYTES: usize = 1 << 18;

/// Consecutive problems, each with its line number.
#[derive(Default)]
pub struct Batch {
    pub(super) text: Vec<u8>,
    /// Where each is in `text`, or why it could not be read.
    pub(super) problems: Vec<(u64, Result<Range<usize>, String>)>,
}

impl Batch {
    pub fn len(&self) -> usize {
        self.problems.len()
    }

    /// Takes the problems out. A batch that is one long problem gives its memory along.
    pub fn drain(&mut self) -> impl Iterator<Item = (u64, Result<Cow<'_, [u8]>, Failure>)> {
        let is_one_long =
            matches!(&self.problems[..], [(_, Ok(at))] if at.len() == self.text.len() && at.len() > BATCH_BYTES);
        let mut whole = is_one_long.then(|| std::mem::take(&mut self.text));
        let text = &self.text;
        let mut problem = move |at: Range<usize>| whole.take().map_or_else(|| Cow::Borrowed(&text[at]), Cow::Owned);
        self.problems.drain(..).map(move |(line, at)| (line, at.map(&mut problem).map_err(Failure::Refused)))
    }

    pub(super) fn clear(&mut self) {
        self.problems.clear();
        self.text.clear();
    }

    pub(super) fn refuse(&mut self, line: u64, reason: String) {
        self.problems.push((line, Err(reason)));
    }

    /// The number and the text of the one line that the batch has.
    pub(super) fn only_line(&self) -> (u64, Result<&[u8], String>) {
        let (number, place) = &self.problems[0];
        (*number, place.clone().map(|place| &self.text[place]))
    }

    pub(super) fn push(&mut self, line: u64, text: &[u8]) {
        self.problems.push((line, Ok(self.text.len()..self.text.len() + text.len())));
        self.text.extend_from_slice(text);
    }
}
