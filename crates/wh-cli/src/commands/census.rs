use std::sync::Arc;

use fg_core::{CyclicWord, Notation};
use serde_json::json;
use wh_report::Answer;
use wh_report::census::{Request, Tally};
use wh_report::orbits::Canonical;
use wh_report::shard::{ShardRecord, Whole};

use crate::answer::{Answers, Status};
use crate::args::{Census, Common, Format};
use crate::checkpoint::{Checkpoint, Done};
use crate::fatal::Fatal;
use crate::output::Output;
use crate::progress::Progress;

pub fn run(args: &Census, common: &Common) -> Fatal<Status> {
    let &Census { rank, length, filling, up_to_inverse, shard, primitivity_rank, tally, .. } = args;
    let count = args.count || args.record;
    let request = Request { rank, length, filling, up_to_inverse, shard, primitivity_rank, tally, count };
    let whole = Whole::of(&request);
    // Bad numbers are refused before a folder is made.
    request.census().map_err(|error| error.to_string())?;

    let (mut output, mut answers) =
        (Output::open(common.output.as_deref(), Progress::new("orbits"))?, Answers::default());
    let listing = (!count && !tally).then_some(if args.output.format == Format::Json { "json" } else { "text" });
    let question = json!({"census": whole, "shard": shard.0, "tally": tally, "listing": listing});
    let (mut checkpoint, mut done) = (None, Done::default());
    if let Some(folder) = &args.resume {
        let mut earlier = Checkpoint::open(folder, question)?;
        done = earlier.replay(&mut output)?;
        checkpoint = Some(earlier);
    }

    for batch in request.batches(done.parts, Arc::default()).map_err(|error| error.to_string())? {
        for word in &batch.words {
            write_word(word, args.output.format, &mut answers);
        }
        done.add(&batch);
        if let Some(checkpoint) = &mut checkpoint {
            checkpoint.add(&answers.out, &done)?;
        }
        output.progress.add(batch.count);
        output.write(&mut answers);
    }
    if let Some(checkpoint) = &mut checkpoint {
        checkpoint.finish(&done)?;
    }

    let tally = tally.then_some(done.tally);
    if args.record {
        answers.line(json!(ShardRecord::new(whole, shard.0, done.count, tally)));
    } else if let Some(tally) = tally {
        write_tally(&tally, done.count, args.output.format, &mut answers);
    } else if count {
        answers.line(done.count);
    }
    output.write(&mut answers);
    output.finish()
}

fn write_word(word: &CyclicWord, format: Format, answers: &mut Answers) {
    let notation = Notation::standard(word.rank());
    if format == Format::Json {
        Canonical { words: vec![word.clone().into()], notation }.write_json(None, &mut answers.out);
    } else {
        notation.write(std::slice::from_ref(word), &mut answers.out);
    }
    answers.out.push(b'\n');
}

fn write_tally(tally: &Tally, count: u64, format: Format, answers: &mut Answers) {
    match format {
        Format::Text => answers.line(tally.text()),
        Format::Json => answers.line(json!({"count": count, "tally": tally})),
    }
}
