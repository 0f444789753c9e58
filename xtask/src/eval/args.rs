use std::path::PathBuf;

use clap::builder::RangedU64ValueParser;
use wh_classify::MAX_RANK;

#[derive(clap::Args)]
pub struct Args {
    /// The rank of the free group; may be given several times
    #[arg(long, value_name = "N", default_values_t = [3, 4, 5], value_parser = RangedU64ValueParser::<usize>::new().range(2..=MAX_RANK as u64))]
    pub rank: Vec<usize>,
    /// Use sets as large as the paper's
    #[arg(long, conflicts_with = "size")]
    pub full: bool,
    /// Use this many words in each set [default: few enough for under a minute]
    #[arg(long, value_name = "WORDS", value_parser = RangedU64ValueParser::<usize>::new().range(2..=1_000_000))]
    pub size: Option<usize>,
    /// Markdown tables, or one JSON object for each rank
    #[arg(long, default_value = "text", value_parser = ["text", "json"])]
    pub format: String,
    /// Write SVG plots to this folder
    #[arg(long, value_name = "DIR")]
    pub plot: Option<PathBuf>,
    /// The seed of the sets and of the genetic search
    #[arg(long, value_name = "S", default_value_t = 0)]
    pub seed: u64,
    /// The folder of an earlier train [default: models; for a rank that it lacks, the standard model]
    #[arg(long, value_name = "DIR")]
    pub models: Option<PathBuf>,
}
