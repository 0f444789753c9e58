use fg_core::Notation;
use rayon::prelude::*;
use wh_report::random::{Drawn, RandomWords};

use crate::answer::{Answers, Status};
use crate::args::{Common, Random};
use crate::fatal::Fatal;
use crate::output::Output;
use crate::progress::Progress;

/// About this many letters are made between two writes.
const BATCH_LETTERS: usize = 1 << 20;

pub fn run(args: &Random, common: &Common) -> Fatal<Status> {
    let &Random { rank, length, primitive, moves, .. } = args;
    let source = RandomWords { rank, length, primitive, moves, seed: common.seed, max_length: args.limit.max_length };
    let (mut output, mut answers) =
        (Output::open(common.output.as_deref(), Progress::new("words"))?, Answers::default());
    let (notation, mut done, mut size) = (Notation::standard(args.rank), 0, 1);
    while done < args.count {
        let numbers = done..args.count.min(done + size);
        let words: Result<Vec<_>, _> = numbers.into_par_iter().map(|number| source.word(number)).collect();
        let words = words.map_err(super::once::fatal)?;
        for word in &words {
            done += 1;
            answers
                .add(&Drawn { word, notation: &notation }, args.output.format, Some(done))
                .map_err(super::once::fatal)?;
        }
        size = (size * BATCH_LETTERS as u64 / answers.out.len() as u64).clamp(1, 2 * size);
        output.progress.add(words.len() as u64);
        output.write(&mut answers);
    }
    output.finish()
}
