//! Runs the algorithms and the heuristics on the test sets.

use std::time::Instant;

use fg_core::WhiteheadMove;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use wh_classify::Model;
use wh_hybrid::Algorithm::{self, Hdwr, Hpwr, Mincut, Swr, Wr};
use wh_hybrid::Minimizer;
use wh_search::Search;

use super::args::Args;
use super::report::{Beside, Costs, Lengths, Report, Row, SetReport, Spread};
use super::{claims, paper};
use crate::rates;
use crate::sets::{Case, Set};

/// The algorithms that are worth waiting for in this rank.
pub fn algorithms(rank: usize) -> &'static [Algorithm] {
    if rank <= 5 { &[Wr, Hdwr, Hpwr, Swr, Mincut] } else { &[Hpwr, Swr, Mincut] }
}

pub fn evaluate(args: &Args, model: &Model, source: String) -> Report {
    let rank = model.rank();
    let sets = Set::ALL.map(|set| (set, set.make(rank, size(args, rank, set), args.seed)));
    let words: usize = sets.iter().map(|(_, cases)| cases.len()).sum();
    let style =
        ProgressStyle::with_template("{msg:24} {wide_bar} {pos}/{len} {elapsed}").expect("the template is valid");
    let progress = ProgressBar::new((words * algorithms(rank).len()) as u64).with_style(style);
    let reports = sets.iter().map(|(set, cases)| report(*set, cases, model, args.seed, &progress)).collect();
    progress.finish_and_clear();
    let judged = rates::judge(model, sets.iter().filter(|(set, _)| *set != Set::Sp).flat_map(|(_, cases)| cases));
    let primitives =
        rates::judge(model, &sets[Set::Sp as usize].1).into_iter().filter(|(_, is_minimal, _)| !is_minimal);
    let judged: Vec<_> = judged.into_iter().chain(primitives).collect();
    Report {
        rank,
        seed: args.seed,
        model: source,
        alpha: model.alpha(),
        sets: reports,
        classifier: rates::by_length(model, &judged),
        ellipsoid: claims::of_ellipsoid(rank, &judged),
        judged,
    }
}

fn size(args: &Args, rank: usize, set: Set) -> usize {
    // Above rank 5 the paper has only SP, of a size that it does not give.
    let (full, share) = match paper::lengths(rank, set) {
        Some(lengths) => (lengths.size, 20),
        None => (if set == Set::Sp || rank == 2 { 1000 } else { 100 }, 10),
    };
    args.size.unwrap_or(if args.full { full } else { full / share })
}

fn report(set: Set, cases: &[Case], model: &Model, seed: u64, progress: &ProgressBar) -> SetReport {
    let (rank, mut rows) = (model.rank(), Vec::new());
    for &algorithm in algorithms(rank) {
        progress.set_message(format!("rank {rank}, {set}, {algorithm}"));
        let ours = costs(&Minimizer::new(algorithm).model(model.clone()).seed(seed), cases, progress);
        let paper = paper::costs(rank, set, algorithm);
        rows.push(Row { algorithm: algorithm.to_string(), costs: Beside { ours, paper } });
    }
    let attempts = attempts(model, cases);
    let percentiles = attempts.each_ref().map(|steps| percentile(steps));
    SetReport {
        set,
        lengths: Beside { ours: lengths(cases), paper: paper::lengths(rank, set) },
        percentiles: Beside { ours: percentiles, paper: paper::percentiles(rank, set) },
        wr_steps_over_hpwr: wr_over_hpwr(&rows, |costs| costs.steps.mean),
        wr_time_over_hpwr: wr_over_hpwr(&rows, |costs| costs.seconds.mean),
        claims: claims::of_heuristics(cases.len(), &attempts),
        algorithms: rows,
    }
}

/// What one word has cost.
struct Run {
    steps: u64,
    reductions: usize,
    seconds: f64,
    is_wrong: bool,
}

/// Each word is timed alone, while other threads do other words.
pub fn costs(minimizer: &Minimizer, cases: &[Case], progress: &ProgressBar) -> Costs {
    let run = |case: &Case| {
        let (word, started) = (case.word.clone(), Instant::now());
        let result = minimizer.minimize(word).expect("the algorithm takes this rank");
        let seconds = started.elapsed().as_secs_f64();
        progress.inc(1);
        let is_wrong = result.length() != case.minimal.length();
        Run { steps: result.steps(), reductions: result.reductions(), seconds, is_wrong }
    };
    let runs: Vec<Run> = cases.par_iter().with_max_len(1).map(run).collect();
    let spread = |figure: fn(&Run) -> f64| Spread::of(runs.iter().map(figure));
    Costs {
        steps: spread(|run| run.steps as f64),
        reductions: spread(|run| run.reductions as f64),
        seconds: spread(|run| run.seconds),
        error_rate: spread(|run| f64::from(run.is_wrong)).mean,
    }
}

fn lengths(cases: &[Case]) -> Lengths {
    let lengths = cases.iter().map(|case| case.word.length());
    let Spread { mean, std } = Spread::of(lengths.clone().map(|length| length as f64));
    Lengths { size: cases.len(), min: lengths.clone().min().unwrap_or(0), mean, max: lengths.max().unwrap_or(0), std }
}

/// For Nielsen First, Maximal Edge and Centroid: the moves tried on each word that a Nielsen move shortens, sorted.
fn attempts(model: &Model, cases: &[Case]) -> [Vec<u64>; 3] {
    [
        attempts_of(cases, Search::nielsen_first),
        attempts_of(cases, |search| search.maximal_edge(usize::MAX)),
        attempts_of(cases, |search| search.centroid(model).expect("the ranks agree")),
    ]
}

fn attempts_of(cases: &[Case], heuristic: impl Fn(&mut Search) -> Option<WhiteheadMove> + Sync) -> Vec<u64> {
    let steps_to_success = |case: &Case| {
        let mut search = Search::new(case.word.clone());
        heuristic(&mut search)?;
        Some(search.steps())
    };
    let mut steps: Vec<u64> = cases.par_iter().filter_map(steps_to_success).collect();
    steps.sort_unstable();
    steps
}

fn percentile(sorted: &[u64]) -> u64 {
    sorted.get((99 * sorted.len()).div_ceil(100).saturating_sub(1)).copied().unwrap_or(0)
}

fn wr_over_hpwr(rows: &[Row], figure: fn(&Costs) -> f64) -> Option<Beside<f64>> {
    let costs =
        |algorithm: Algorithm| rows.iter().find(|row| row.algorithm == algorithm.to_string()).map(|row| &row.costs);
    let (wr, hpwr) = (costs(Wr)?, costs(Hpwr)?);
    let ratio = |(wr, hpwr): (&Costs, &Costs)| figure(wr) / figure(hpwr);
    Some(Beside { ours: ratio((&wr.ours, &hpwr.ours)), paper: wr.paper.as_ref().zip(hpwr.paper.as_ref()).map(ratio) })
}
