//! Lets the programs take turns on one workload.

use std::path::PathBuf;
use std::time::Duration;

use indicatif::ProgressBar;
use wh_hybrid::Algorithm;

use super::contender::{Arena, Contender};
use super::workloads::Workload;
use crate::common::Outcome;

pub struct Bench {
    pub seed: u64,
    pub runs: u8,
    pub patience: Duration,
    pub wh: PathBuf,
    /// The first is the one that the others are compared with.
    pub contenders: Vec<(String, Contender)>,
    pub progress: ProgressBar,
}

impl Bench {
    /// Each contender's median seconds, and the workload's letters.
    pub fn time(&self, workload: &Workload, contenders: &[(String, Contender)]) -> Outcome<(Vec<Option<f64>>, usize)> {
        let (lines, folder) = (workload.make(self.seed)?, tempfile::tempdir()?);
        let mut letters = 0;
        for (problem, _) in &lines {
            letters += problem.parse::<fg_core::Problem>()?.words().iter().map(fg_core::Word::len).sum::<usize>();
        }
        let arena = Arena { wh: &self.wh, folder: folder.path(), lines: &lines, patience: self.patience };
        // A program that is out of its range or out of time has no list.
        let mut times: Vec<Option<Vec<f64>>> = Vec::new();
        for (_, contender) in contenders {
            times.push(is_in_range(contender, workload, letters / lines.len()).then(Vec::new));
        }
        // The programs take turns, so that a change in the machine's speed meets them all.
        for run in 0..self.runs {
            // After a pause, a virtual machine is slow to give out memory. No program should pay for coming first.
            arena.time(&contenders[0].1).map_err(|error| format!("{}: {error}", workload.name))?;
            for ((name, contender), times) in contenders.iter().zip(&mut times) {
                if let Some(so_far) = times.as_mut().filter(|_| run == 0 || !contender.is_sampled()) {
                    self.progress.set_message(format!("{}: {name}", workload.name));
                    match arena.time(contender).map_err(|error| format!("{}: {error}", workload.name))? {
                        Some(seconds) => so_far.push(seconds),
                        None => *times = None,
                    }
                }
            }
        }
        Ok((times.into_iter().map(|times| times.map(median)).collect(), letters))
    }
}

pub fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// Whether the program is worth trying on a workload whose words have about this length.
fn is_in_range(contender: &Contender, workload: &Workload, length: usize) -> bool {
    match contender {
        Contender::Gap | Contender::Peer(_) if !workload.is_in_letters() => false,
        Contender::Gap | Contender::Wh { algorithm: Algorithm::Wr | Algorithm::Hpwr, .. } if workload.has_tuples() => {
            false
        }
        Contender::Gap | Contender::Wh { algorithm: Algorithm::Wr, .. } => workload.rank <= 5 && length < 20_000,
        Contender::Wh { algorithm, .. } => workload.rank <= algorithm.max_rank(),
        Contender::Peer(_) => workload.rank <= 26,
        Contender::Reading => true,
    }
}
