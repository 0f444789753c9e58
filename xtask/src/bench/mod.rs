//! Times whole processes in turn on the same files, and reports ratios.

mod contender;
mod plots;
mod presentations;
mod subgroups;
mod turns;
mod workloads;

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::builder::PossibleValuesParser;
use fg_core::Kernel;
use indicatif::ProgressBar;
use wh_hybrid::Algorithm;

use crate::common::{Outcome, cargo};
use crate::table::{self, figure};
use contender::Contender;
use turns::Bench;

/// The names that stand for the table of subgroups and maps, and for that of Andrews–Curtis moves.
const SUBGROUPS: &str = "subgroups";
const MILLER_SCHUPP: &str = "miller-schupp";

#[derive(clap::Args)]
pub struct Args {
    /// The workloads to run [default: all]
    #[arg(value_name = "WORKLOAD", value_parser = PossibleValuesParser::new(workloads::ALL.iter().map(|workload| workload.name).chain([SUBGROUPS, MILLER_SCHUPP])))]
    names: Vec<String>,
    /// Another program, with {} for a file of words or tuples in letters. It prints each minimal one or its length on a line
    #[arg(long, value_name = "'COMMAND {}'")]
    peer: Vec<String>,
    /// Leave out wr, hpwr and GAP, which are slow
    #[arg(long)]
    fast: bool,
    /// How many times to run each program that is not sampled. The median counts
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = clap::value_parser!(u8).range(1..))]
    runs: u8,
    /// About how many seconds a sample of a slow program takes
    #[arg(long, value_name = "S", default_value_t = 2, value_parser = clap::value_parser!(u16).range(1..))]
    patience: u16,
    /// The seed of the workloads
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Also plot the time against the length and against the rank, as SVG in this folder
    #[arg(long, value_name = "DIR")]
    plot: Option<PathBuf>,
    /// The wh to time [default: a fresh release build]
    #[arg(long, value_name = "PATH")]
    wh: Option<PathBuf>,
}

pub fn run(args: &Args) -> Outcome {
    if let Some(peer) = args.peer.iter().find(|peer| !peer.contains("{}")) {
        return Err(format!("--peer '{peer}' needs {{}} where the file goes").into());
    }
    if args.names.is_empty() || args.names.iter().any(|name| name != SUBGROUPS && name != MILLER_SCHUPP) {
        run_workloads(args)?;
    }
    if args.names.is_empty() || args.names.iter().any(|name| name == SUBGROUPS) {
        subgroups::run(args.seed, args.runs, !args.fast && Contender::gap_is_installed())?;
    }
    if args.names.is_empty() || args.names.iter().any(|name| name == MILLER_SCHUPP) {
        presentations::run()?;
    }
    Ok(())
}

fn run_workloads(args: &Args) -> Outcome {
    let wh = args.wh.clone().map_or_else(build, Ok)?;
    let bench = Bench {
        seed: args.seed,
        runs: args.runs,
        patience: Duration::from_secs(args.patience.into()),
        wh,
        contenders: contenders(args),
        progress: ProgressBar::new_spinner(),
    };
    let (mut rows, mut ratios_so_far) = (Vec::new(), Vec::new());
    for (number, workload) in workloads::ALL.iter().enumerate() {
        if args.names.is_empty() || args.names.iter().any(|name| name == workload.name) {
            let (seconds, letters) = bench.time(workload, &bench.contenders)?;
            let ours = seconds[0].ok_or("wh ran out of time")?;
            let ratios: Vec<Option<f64>> =
                seconds[1..].iter().map(|seconds| seconds.map(|seconds| seconds / ours)).collect();
            rows.push(row([workload.name.into(), letters.to_string(), figure(1000.0 * ours)], &ratios));
            ratios_so_far.push((number, ratios));
        }
        if let Some((name, places)) = workloads::MEANS.iter().find(|(_, places)| places.end == number + 1) {
            rows.extend(row_of_means(name, places, &ratios_so_far));
        }
    }
    bench.progress.finish_and_clear();
    println!("wh is on one thread with the {} kernel. Each other column is a time over that of wh.", Kernel::active());
    println!(
        "wr, hpwr and GAP are scaled from the first lines. A dash is a program that is out of its range or out of time.\n"
    );
    let names = bench.contenders[1..].iter().map(|(name, _)| name.as_str());
    table::print(&["Workload", "Letters", "wh, ms"].into_iter().chain(names).collect::<Vec<_>>(), rows);
    match &args.plot {
        Some(folder) => plots::draw(&bench, folder),
        None => Ok(()),
    }
}

/// The geometric mean of each column, over the workloads at these places, if several of them have been run.
fn row_of_means(name: &str, places: &Range<usize>, ratios: &[(usize, Vec<Option<f64>>)]) -> Option<Vec<String>> {
    let rows: Vec<&[Option<f64>]> =
        ratios.iter().filter(|(place, _)| places.contains(place)).map(|(_, row)| &row[..]).collect();
    let means: Vec<Option<f64>> = (0..rows.get(1)?.len()).map(|column| geometric_mean(&rows, column)).collect();
    Some(row([name.into(), String::new(), String::new()], &means))
}

/// `None` if a ratio is missing.
fn geometric_mean(rows: &[&[Option<f64>]], column: usize) -> Option<f64> {
    let mut logarithms = 0.0;
    for row in rows {
        logarithms += row[column]?.ln();
    }
    Some((logarithms / rows.len() as f64).exp())
}

fn row(start: [String; 3], ratios: &[Option<f64>]) -> Vec<String> {
    start.into_iter().chain(ratios.iter().map(|ratio| ratio.map_or("–".into(), figure))).collect()
}

/// Builds `wh`, and returns where cargo put it.
fn build() -> Outcome<PathBuf> {
    let built = cargo("build --release --package wh-cli --message-format json-render-diagnostics")
        .stderr(std::process::Stdio::inherit())
        .output()?;
    let messages = serde_json::Deserializer::from_slice(&built.stdout).into_iter::<serde_json::Value>().flatten();
    Ok(messages
        .filter_map(|message| message["executable"].as_str().map(PathBuf::from))
        .last()
        .ok_or("wh did not build")?)
}

fn contenders(args: &Args) -> Vec<(String, Contender)> {
    let wh = |algorithm, kernel, threads| Contender::Wh { algorithm, kernel, threads };
    let (best, cores) = (Kernel::active(), rayon::current_num_threads());
    let mut all = vec![("wh".into(), wh(Algorithm::Mincut, best, 1))];
    all.extend(
        Kernel::supported().filter(|&kernel| kernel != best).map(|k| (k.to_string(), wh(Algorithm::Mincut, k, 1))),
    );
    all.extend([
        (format!("{cores} threads"), wh(Algorithm::Mincut, best, cores)),
        ("reading".into(), Contender::Reading),
    ]);
    if !args.fast {
        all.extend([Algorithm::Hpwr, Algorithm::Wr].map(|algorithm| (algorithm.to_string(), wh(algorithm, best, 1))));
        all.extend(Contender::gap_is_installed().then(|| ("GAP".into(), Contender::Gap)));
    }
    let name = |peer: &str| {
        Path::new(peer.split(' ').next().unwrap_or(peer)).file_name().unwrap_or_default().display().to_string()
    };
    all.extend(args.peer.iter().map(|peer| (name(peer), Contender::Peer(peer.clone()))));
    all
}
