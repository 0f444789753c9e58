use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};

use serde_json::json;

use crate::answer::Status;
use crate::args::{self, Common, Format};
use crate::fatal::Fatal;
use wh_report::shard::{ShardRecord, Total};

/// No record is this long.
const LONGEST_LINE: u64 = 1 << 16;

pub fn run(args: &args::Total, common: &Common) -> Fatal<Status> {
    let mut total = Total::default();
    if args.files.is_empty() {
        add_records(io::stdin().lock(), "the input", &mut total)?;
    }
    for path in &args.files {
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| format!("cannot read {name}: {error}"))?;
        add_records(BufReader::new(file), &name, &mut total)?;
    }
    let (census, sum) = total.finish()?;
    let mut record = json!({
        "rank": census.rank, "length": census.length, "filling": census.filling, "up_to_inverse": census.up_to_inverse,
        "count": sum.count,
    });
    if let Some(rank) = census.primitivity_rank {
        record["primitivity_rank"] = rank.into();
    }
    if let Some(tally) = &sum.tally {
        record["tally"] = json!(tally);
    }
    super::once::answer_once(common, |answers| {
        match (args.output.format, &sum.tally) {
            (Format::Json, _) => answers.line(record),
            (Format::Text, Some(tally)) => answers.line(tally.text()),
            (Format::Text, None) => answers.line(sum.count),
        }
        Ok(())
    })
}

fn add_records(mut source: impl BufRead, name: &str, total: &mut Total) -> Fatal<()> {
    for number in 1.. {
        let mut line = String::new();
        let read = source.by_ref().take(LONGEST_LINE).read_line(&mut line);
        if read.map_err(|error| format!("cannot read {name}: {error}"))? == 0 {
            break;
        }
        let line = line.trim_start_matches('\u{feff}').trim();
        if !line.is_empty() {
            let added = ShardRecord::read(line).and_then(|record| total.add(record));
            added.map_err(|reason| format!("line {number} of {name}: {reason}"))?;
        }
    }
    Ok(())
}
