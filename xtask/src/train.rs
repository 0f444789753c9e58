use std::path::{Path, PathBuf};
use std::time::Instant;

use wh_classify::Training;

use crate::common::Outcome;
use crate::rates;
use crate::sets::Set;

/// Where `train` writes its models and `eval` looks for them, unless they are told otherwise.
pub const MODELS: &str = "models";

/// How many minimal words test a model, and how many that are not minimal.
const FRESH_WORDS: usize = 10_000;

#[derive(clap::Args)]
pub struct Args {
    /// A rank to train; may be given several times
    #[arg(long, value_name = "N", default_values_t = [3, 4, 5, 10, 15, 20])]
    rank: Vec<usize>,
    /// The share of minimal words that WMIN is to miss
    #[arg(long, value_name = "A", default_value_t = 0.01)]
    alpha: f64,
    /// The seed of the training words, and of the fresh ones
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// The folder for the models
    #[arg(long, value_name = "DIR", default_value = MODELS)]
    out: PathBuf,
}

pub fn model_path(folder: &Path, rank: usize) -> PathBuf {
    folder.join(format!("rank-{rank}.json"))
}

pub fn run(args: &Args) -> Outcome {
    for &rank in &args.rank {
        let started = Instant::now();
        let model = Training::new(rank).alpha(args.alpha).seed(args.seed).fit()?;
        let (seconds, path) = (started.elapsed().as_secs_f64(), model_path(&args.out, rank));
        crate::common::write(&path, &model.to_json())?;
        println!("Rank {rank}, α = {}: trained in {seconds:.2} s, and written to {}\n", args.alpha, path.display());
        rates::print(&rates::by_length(&model, &rates::judge(&model, &Set::S1.make(rank, FRESH_WORDS, args.seed))));
    }
    println!("A false positive is a word that is not minimal and is called minimal. A false negative is the reverse.");
    Ok(())
}
