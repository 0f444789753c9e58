use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use wh_report::verify::verify;

use crate::answer::Status;
use crate::args::{Common, Verify};
use crate::fatal::Fatal;
use crate::input::{Input, Shape};
use crate::pipeline;

pub fn run(args: &Verify, common: &Common) -> Fatal<Status> {
    // Flows and moves make a record longer than its letters, so the limit on those is the verifier's to apply.
    let input = match &args.records[..] {
        [] => Input::open(args.file.as_deref(), Shape::Lines)?,
        [path] if !path.as_encoded_bytes().trim_ascii().starts_with(b"{") => {
            Input::open(Some(Path::new(path)), Shape::Lines)?
        }
        records => Input::arguments(records),
    };
    let is_empty = AtomicBool::new(true);
    let status = pipeline::run(input, common, args.output.format, |line, text, answers| {
        is_empty.store(false, Ordering::Relaxed);
        let answer = verify(&String::from_utf8_lossy(&text), line, args.limit.max_length)?;
        answers.add(&answer, args.output.format, Some(line))
    })?;
    // A script must not take an empty file for a proof.
    if is_empty.into_inner() { Err("there is no certificate to verify".into()) } else { Ok(status) }
}
