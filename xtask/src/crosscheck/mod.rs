//! Holds the answers of every kernel to the certificate checker, and to Whitehead's own algorithm.

mod diagrams;
mod others;
mod shapes;
mod spellings;

use std::panic::catch_unwind;

use fg_core::{CyclicTuple, Kernel, Notation};
use indicatif::ProgressBar;
use rayon::prelude::*;
use wh_hybrid::{Algorithm, Minimized, Minimizer, Record};

use crate::common::Outcome;

/// The kernel is one for the whole process, so the kernels take turns on this many problems.
const BATCH: u64 = 20_000;

/// The run ends at this many disagreements.
const MOST_REPORTS: usize = 10;

#[derive(clap::Args)]
pub struct Args {
    /// How many problems to draw
    #[arg(long, value_name = "N", default_value_t = 1_000_000)]
    problems: u64,
    /// The seed of the problems
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// The number of the first problem
    #[arg(long, value_name = "I", default_value_t = 0)]
    first: u64,
}

struct Disagreement {
    number: u64,
    kernel: Kernel,
    what: String,
}

/// Returns whether all agreed.
pub fn run(args: &Args) -> Outcome<bool> {
    let end = args.first.saturating_add(args.problems);
    let progress = ProgressBar::new(args.problems);
    for first in (args.first..end).step_by(BATCH as usize) {
        let numbers = first..end.min(first.saturating_add(BATCH));
        let disagreements = check_batch(args.seed, numbers.clone())?;
        progress.inc(numbers.end - numbers.start);
        if !disagreements.is_empty() {
            progress.finish_and_clear();
            for disagreement in disagreements.iter().take(MOST_REPORTS) {
                report(args.seed, disagreement);
            }
            println!("{} disagreements in the first {} problems", disagreements.len(), numbers.end - args.first);
            return Ok(false);
        }
    }
    progress.finish_and_clear();
    let kernels: Vec<String> = Kernel::supported().map(|kernel| kernel.to_string()).collect();
    println!("{} problems, no disagreement; kernels: {}", args.problems, kernels.join(", "));
    Ok(true)
}

/// The portable kernel's answers are proved. Each other kernel must give the same words by the same moves.
fn check_batch(seed: u64, numbers: std::ops::Range<u64>) -> Outcome<Vec<Disagreement>> {
    Kernel::Scalar.activate()?;
    let solve = |number: u64| {
        let words = shapes::draw(seed, number);
        let answer = without_panic(|| {
            prove(&words).and_then(|result| others::check(seed, number, &words, &result).map(|()| result))
        });
        (number, words, answer)
    };
    let solved: Vec<(u64, CyclicTuple, Result<Minimized, String>)> = numbers.into_par_iter().map(solve).collect();
    let mut disagreements = Vec::new();
    for kernel in Kernel::supported() {
        kernel.activate()?;
        disagreements.par_extend(solved.par_iter().filter_map(|(number, words, proved)| {
            let what = match (proved, kernel) {
                (Err(what), Kernel::Scalar) => what.clone(),
                (Err(_), _) | (_, Kernel::Scalar) => return None,
                (Ok(proved), _) => {
                    without_panic(|| repeat(words, proved).and_then(|()| others::check(seed, *number, words, proved)))
                        .err()?
                }
            };
            Some(Disagreement { number: *number, kernel, what })
        }));
    }
    disagreements.sort_by_key(|disagreement| disagreement.number);
    Ok(disagreements)
}

fn prove(words: &CyclicTuple) -> Result<Minimized, String> {
    let result = wh_hybrid::minimize(words.clone());
    let notation = Notation::tietze(words.rank());
    let record = Record::new(&result, &notation).certificate(words).ok_or("the result is not minimal")?;
    wh_hybrid::verify(&record.to_json(), fg_core::MAX_LENGTH).map_err(|error| format!("verify says: {error}"))?;
    if is_cheap_for_wr(words) {
        let length = Minimizer::new(Algorithm::Wr).minimize(words.clone()).map_err(|error| error.to_string())?.length();
        if length != result.length() {
            return Err(format!("mincut gives length {}, and wr {length}", result.length()));
        }
    }
    Ok(result)
}

fn is_cheap_for_wr(words: &CyclicTuple) -> bool {
    let longest = match words.rank() {
        ..=2 => 70,
        3 => 12,
        _ => return false,
    };
    words.words().len() == 1 && words.length() <= longest
}

fn repeat(words: &CyclicTuple, proved: &Minimized) -> Result<(), String> {
    let result = wh_hybrid::minimize(words.clone());
    if result.length() != proved.length() {
        return Err(format!("the length is {}, but {} is proved", result.length(), proved.length()));
    }
    if result.words() != proved.words() || !result.moves().iter().eq(proved.moves().iter()) {
        return Err("the words or the moves differ from those of the scalar kernel".into());
    }
    Ok(())
}

fn without_panic<T>(work: impl FnOnce() -> Result<T, String> + std::panic::UnwindSafe) -> Result<T, String> {
    catch_unwind(work).unwrap_or_else(|_| Err("it panics".into()))
}

fn report(seed: u64, Disagreement { number, kernel, what }: &Disagreement) {
    println!("problem {number}, kernel {kernel}: {what}");
    println!("  cargo xtask crosscheck --seed {seed} --first {number} --problems 1");
    // The problem is drawn as it was the first time.
    let _ = Kernel::Scalar.activate();
    let words = shapes::draw(seed, *number);
    if words.length() <= 200 {
        let (text, rank) = (Notation::standard(words.rank()).format(words.words()), words.rank());
        println!("  WH_KERNEL={kernel} wh minimize '{text}' --rank {rank} --certificate | wh verify");
    }
}
