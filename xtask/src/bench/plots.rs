//! Plots of the time against the length and against the rank.

use std::path::Path;

use super::contender::Contender;
use super::turns::Bench;
use super::workloads::{Kind, Workload};
use crate::common::{Outcome, write};
use crate::plot::{Mark, Series, chart};

pub fn draw(bench: &Bench, folder: &Path) -> Outcome {
    let mut by_length = Vec::new();
    for length in (1..=7).map(|power| 10usize.pow(power)) {
        let count = (2_000_000 / length).max(1);
        by_length.push(Workload { name: "lengths", rank: 5, count, kind: Kind::Primitive(length) });
    }
    let series = measure(bench, &by_length, |workload, letters| letters as f64 / workload.count as f64)?;
    let title = "Primitive words of rank 5";
    write(&folder.join("time-by-length.svg"), &chart(title, "length", "seconds for a word", &series))?;

    let of_rank = |rank: usize| Workload { name: "ranks", rank, count: 5000 / rank, kind: Kind::Primitive(2500) };
    let by_rank = [2, 3, 4, 5, 7, 10, 15, 26, 50, 100].map(of_rank);
    let series = measure(bench, &by_rank, |workload, _| workload.rank as f64)?;
    let title = "Primitive words of about 3,000 letters";
    write(&folder.join("time-by-rank.svg"), &chart(title, "rank", "seconds for a word", &series))
}

/// A line for `wh` and for each other program. `x_of` gets a workload and its number of letters.
fn measure(bench: &Bench, workloads: &[Workload], x_of: fn(&Workload, usize) -> f64) -> Outcome<Vec<Series>> {
    let (mut contenders, mut series) = (Vec::new(), Vec::new());
    for (name, contender) in &bench.contenders {
        if contenders.is_empty() || contender.is_sampled() || matches!(contender, Contender::Peer(_)) {
            series.push(Series { name: name.clone(), colour: series.len(), mark: Mark::Line, points: Vec::new() });
            contenders.push((name.clone(), contender.clone()));
        }
    }
    for workload in workloads {
        let (times, letters) = bench.time(workload, &contenders)?;
        for (line, seconds) in series.iter_mut().zip(times) {
            if let Some(seconds) = seconds {
                line.points.push((x_of(workload, letters), seconds / workload.count as f64));
            }
        }
    }
    Ok(series)
}
