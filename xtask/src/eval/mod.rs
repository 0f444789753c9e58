//! The paper's experiments.

mod args;
mod claims;
mod measure;
mod paper;
mod plots;
mod report;

use std::path::Path;

use wh_classify::Model;

use crate::common::Outcome;
use crate::train;
pub use args::Args;

pub fn run(args: &Args) -> Outcome {
    let mut reports = Vec::new();
    for &rank in &args.rank {
        let (model, source) = model(args.models.as_deref(), rank)?;
        let report = measure::evaluate(args, &model, source);
        if args.format == "json" {
            println!("{}", serde_json::to_string(&report)?);
        } else {
            report.print();
        }
        if let Some(folder) = &args.plot {
            crate::common::write(&folder.join(format!("distances-rank-{rank}.svg")), &plots::distances(&report))?;
        }
        reports.push(report);
    }
    args.plot
        .iter()
        .try_for_each(|folder| crate::common::write(&folder.join("steps.svg"), &plots::steps(&reports, args.seed)))
}

/// The model for this rank, and where it came from.
fn model(folder: Option<&Path>, rank: usize) -> Outcome<(Model, String)> {
    let path = train::model_path(folder.unwrap_or(train::MODELS.as_ref()), rank);
    if folder.is_none() && !path.exists() {
        return Ok((Model::standard(rank)?.clone(), "the standard model".into()));
    }
    let read = || -> Outcome<Model> { Ok(Model::from_json(&std::fs::read_to_string(&path)?)?) };
    match read().map_err(|error| format!("{}: {error}", path.display()))? {
        model if model.rank() == rank => Ok((model, path.display().to_string())),
        model => Err(format!("{} is a model for rank {}, not {rank}", path.display(), model.rank()).into()),
    }
}
