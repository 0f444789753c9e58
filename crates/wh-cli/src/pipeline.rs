//! Answers a stream of problems on all threads, in order and in bounded memory.
//!
//! Each thread takes a batch from the input, answers it, and hands the answers in. No thread waits for more input
//! while it holds an answer, so a program that sends one line at a time gets each answer before it sends the next.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use fg_core::internal::attempt;

use crate::answer::{Answers, Failure, Status};
use crate::args::{Common, Format};
use crate::fatal::Fatal;
use crate::input::{Batch, Input};
use crate::output::Output;
use crate::progress::Progress;
use crate::warnings::Warnings;

/// Batches grow or shrink to take about this long.
const BATCH_TIME: Duration = Duration::from_millis(1);

/// A thread whose answers are early waits, and does not go on, once this much is held back.
const HELD_BYTES: usize = 1 << 22;

/// About what the warnings of one problem take.
const REMARK_BYTES: usize = 512;

/// Hands out the input in numbered batches.
struct Dealer {
    input: Input,
    dealt: u64,
}

impl Dealer {
    /// Fills the batch with up to `size` problems, and returns its number, or `None` at the end of the input.
    fn deal(&mut self, batch: &mut Batch, size: usize) -> Fatal<Option<u64>> {
        if !self.input.fill(batch, size)? {
            return Ok(None);
        }
        self.dealt += 1;
        Ok(Some(self.dealt - 1))
    }
}

/// Writes the batches' answers in order, and holds back those that are early.
struct Turns {
    output: Output,
    warnings: Warnings,
    next: u64,
    held: BTreeMap<u64, Answers>,
    held_bytes: usize,
}

/// Calls `answer` with each problem's line number and text.
pub fn run(
    input: Input,
    common: &Common,
    format: Format,
    answer: impl Fn(u64, Cow<'_, [u8]>, &mut Answers) -> Result<(), Failure> + Sync,
) -> Fatal<Status> {
    run_with_shortcut(input, common, format, |_, _, _| false, answer)
}

/// As [`run`], but a text first goes to `shortcut`, which returns whether it has written the answer.
pub fn run_with_shortcut(
    input: Input,
    common: &Common,
    format: Format,
    shortcut: impl Fn(u64, &[u8], &mut Vec<u8>) -> bool + Sync,
    answer: impl Fn(u64, Cow<'_, [u8]>, &mut Answers) -> Result<(), Failure> + Sync,
) -> Fatal<Status> {
    let origin = input.origin.clone();
    let progress = if input.is_typed { Progress::hidden() } else { Progress::new("answered") };
    let output = Output::open(common.output.as_deref(), progress)?;
    let warnings = Warnings::new(origin.clone(), common);
    let turns = Mutex::new(Turns { output, warnings, next: 0, held: BTreeMap::new(), held_bytes: 0 });
    let turn_taken = Condvar::new();
    let dealer = Mutex::new(Dealer { input, dealt: 0 });
    let work = || {
        let (mut batch, mut answers, mut size) = (Batch::default(), Answers::default(), 1);
        loop {
            let Some(number) = lock(&dealer).deal(&mut batch, size)? else { return Ok(()) };
            let (started, count) = (Instant::now(), batch.len());
            for (line, text) in batch.drain() {
                let written = answers.out.len();
                if let Ok(text) = &text
                    && attempt(|| shortcut(line, text, &mut answers.out)) == Ok(true)
                {
                    answers.out.push(b'\n');
                    continue;
                }
                answers.out.truncate(written);
                if let Err(failure) = text.and_then(|text| attempt(|| answer(line, text, &mut answers))?) {
                    answers.out.truncate(written);
                    answers.fail(&failure, &origin, line, format);
                }
            }
            size = if started.elapsed() < BATCH_TIME { 2 * count } else { count.div_ceil(2) };
            let is_early = |turns: &mut Turns| turns.next != number && turns.held_bytes > HELD_BYTES;
            let mut turns = turn_taken.wait_while(lock(&turns), is_early).unwrap_or_else(PoisonError::into_inner);
            turns.output.progress.add(count as u64);
            turns.hand_in(number, &mut answers);
            turn_taken.notify_all();
        }
    };
    // Threads that run out of input go back to the pool, and help with a long word that another thread has.
    rayon::broadcast(|_| work()).into_iter().collect::<Fatal<()>>()?;
    // The output may replace the input's file, which Windows refuses while that is open.
    drop(dealer);
    turns.into_inner().unwrap_or_else(PoisonError::into_inner).output.finish()
}

impl Turns {
    fn hand_in(&mut self, number: u64, answers: &mut Answers) {
        let weight = |answers: &Answers| {
            answers.out.capacity()
                + answers.messages.capacity()
                + REMARK_BYTES * answers.remarks.len()
                + size_of::<Answers>()
        };
        if number != self.next {
            self.held_bytes += weight(answers);
            self.held.insert(number, std::mem::take(answers));
            return;
        }
        self.write(answers);
        while let Some(mut answers) = self.held.remove(&self.next) {
            self.held_bytes -= weight(&answers);
            self.write(&mut answers);
        }
    }

    fn write(&mut self, answers: &mut Answers) {
        for remarks in answers.remarks.drain(..) {
            answers.messages += &self.warnings.report(&remarks);
        }
        self.output.write(answers);
        self.next += 1;
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
