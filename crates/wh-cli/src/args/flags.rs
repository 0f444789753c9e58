//! The flags of each command.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};
use clap::{Args, ValueEnum};
use fg_core::{Dialect, MAX_RANK};
use wh_hybrid::Algorithm;
use wh_report::graph;
use wh_report::orbits::Sameness;

use super::shared::{Budget, Exact, Format, Formatted, Limit, Problems, dialect};

#[derive(Args)]
pub struct Minimize {
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
    #[command(flatten)]
    pub exact: Exact,
    /// mincut is exact and the fastest; hpwr and swr may stop above the minimum
    #[arg(long, default_value = "mincut", ignore_case = true,
        value_parser = PossibleValuesParser::new(["mincut", "hdwr", "hpwr", "wr", "swr"]).try_map(|name| name.parse::<Algorithm>()))]
    pub algorithm: Algorithm,
    /// A model file for hdwr and hpwr, which also sets the rank [default: the standard model of each problem's rank]
    #[arg(long, value_name = "PATH")]
    pub model: Option<PathBuf>,
    /// Make hdwr leave out the genetic search up to this rank
    #[arg(long, value_name = "RANK", default_value_t = 0, hide_default_value = true)]
    pub skip_swr_up_to: usize,
    /// Add the Whitehead moves that lead to the result
    #[arg(long)]
    pub witness: bool,
    /// Add the images of the generators under an automorphism that leads to the result
    #[arg(long)]
    pub images: bool,
    /// Show each move and the length after it
    #[arg(long)]
    pub trace: bool,
    /// Write JSON records that prove the results, for wh verify
    #[arg(long)]
    pub certificate: bool,
}

#[derive(Args)]
pub struct Classify {
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
    /// A model file, which also sets the rank [default: the standard model of each problem's rank]
    #[arg(long, value_name = "PATH")]
    pub model: Option<PathBuf>,
}

#[derive(Args)]
pub struct Describe {
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
    /// For a primitive problem, add a basis that starts with it
    #[arg(long)]
    pub basis: bool,
}

#[derive(Args)]
pub struct Search {
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
    #[command(flatten)]
    pub exact: Exact,
    /// Count a problem and that of its words' inverses as the same
    #[arg(long)]
    pub up_to_inverse: bool,
    /// Take the words as a set of relators: in any order, and each inverted or not
    #[arg(long, conflicts_with = "exact")]
    pub as_relators: bool,
    #[command(flatten)]
    pub budget: Budget,
}

impl Search {
    pub fn sameness(&self) -> Sameness {
        let Self { up_to_inverse, as_relators, .. } = *self;
        Sameness { exact: self.exact.exact, up_to_inverse, as_relators, ..Sameness::default() }
    }
}

#[derive(Args)]
pub struct Simplify {
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
    /// Add the isomorphism both ways: the old generators in the new, and the new in the old
    #[arg(long)]
    pub images: bool,
    /// Also multiply relators by conjugates of each other, and search through such products
    #[arg(long)]
    pub multiply: bool,
    /// Give the fewest generators that take at most N letters [default with --multiply: 2000, and 10 for each letter of the input]
    #[arg(long, value_name = "N")]
    pub within: Option<usize>,
    /// How far the search of --multiply goes; a product of two short relators counts once
    #[arg(long, value_name = "N", requires = "multiply", default_value_t = wh_orbit::SimplifyOptions::DEFAULT_BUDGET)]
    pub budget: u64,
    /// Add the steps that lead to the answer
    #[arg(long)]
    pub witness: bool,
    /// Write JSON records that hold the steps, for wh verify
    #[arg(long, conflicts_with = "images")]
    pub certificate: bool,
}

#[derive(Args)]
pub struct Trivialize {
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
    /// How far to search before answering "undecided"; a product of two short relators counts once
    #[arg(long, value_name = "N", default_value_t = wh_orbit::Orbits::DEFAULT_BUDGET)]
    pub budget: u64,
    /// Add the moves of each yes
    #[arg(long)]
    pub witness: bool,
    /// Write JSON records that hold the moves of each yes, for wh verify
    #[arg(long)]
    pub certificate: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum DiagramFormat {
    Text,
    Json,
    Svg,
}

#[derive(Args)]
pub struct Geometric {
    #[command(flatten)]
    pub input: Problems,
    /// Text, one JSON object to a line, or the diagram of one problem as SVG
    #[arg(long, value_enum, default_value_t = DiagramFormat::Text)]
    pub format: DiagramFormat,
    /// Add the images of the generators under an automorphism that leads to the minimal form
    #[arg(long)]
    pub images: bool,
    /// Write JSON records that prove each yes, and each no whose graph is not planar, for wh verify
    #[arg(long)]
    pub certificate: bool,
    /// For a yes, give a triangulation of the manifold, as a signature for SnapPy and Regina
    #[arg(long, conflicts_with = "certificate")]
    pub triangulate: bool,
}

#[derive(Args)]
pub struct Stabilizer {
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
    #[command(flatten)]
    pub exact: Exact,
    #[command(flatten)]
    pub budget: Budget,
}

#[derive(Args)]
pub struct Primitive {
    #[command(flatten)]
    pub describe: Describe,
    #[command(flatten)]
    pub exact: Exact,
}

#[derive(Args)]
pub struct Automorphism {
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
    /// Print the inverse
    #[arg(long)]
    pub inverse: bool,
    /// Print this power, which may be negative
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = integer)]
    pub power: i64,
    /// Add a relabelling and Whitehead moves whose product it is
    #[arg(long)]
    pub witness: bool,
}

#[derive(Args)]
pub struct Homomorphism {
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
    /// For an isomorphism, add where each generator on the right goes back to
    #[arg(long)]
    pub inverse: bool,
}

#[derive(Args)]
pub struct Apply {
    /// A map such as 'a -> ab, b -> a', a line that wh has printed one in, or @PATH for a file that holds one
    pub map: OsString,
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
}

#[derive(Args)]
#[command(mut_arg("budget", |budget| budget.help(QUOTIENTS)))]
pub struct PrimitivityRank {
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
    /// List every critical subgroup
    #[arg(long)]
    pub all: bool,
    #[command(flatten)]
    pub budget: Budget,
}

const QUOTIENTS: &str = "How far to search, in units of 64 steps, before giving only the bounds that are proved";

#[derive(Args)]
pub struct Census {
    /// The number of generators; orbits that need fewer are included
    #[arg(long, value_name = "N")]
    pub rank: usize,
    /// The minimal length
    #[arg(long, value_name = "L")]
    pub length: usize,
    /// Print only the number of orbits
    #[arg(long)]
    pub count: bool,
    /// Keep only the orbits that lie in no proper free factor
    #[arg(long)]
    pub filling: bool,
    /// Count the orbits of a word and of its inverse as one
    #[arg(long)]
    pub up_to_inverse: bool,
    /// Print how many orbits have each primitivity rank
    #[arg(long)]
    pub tally: bool,
    /// Keep only the orbits with this primitivity rank
    #[arg(long, value_name = "R")]
    pub primitivity_rank: Option<usize>,
    /// Keep the finished parts in this folder, and go on from those that are there
    #[arg(long, value_name = "DIR")]
    pub resume: Option<PathBuf>,
    /// Do only part I, from 1, of N parts that share nothing
    #[arg(long, value_name = "I/N", default_value = "1/1", value_parser = shard)]
    pub shard: (usize, usize),
    /// Print the number of orbits in a JSON record that names the census and the shard, for wh total
    #[arg(long)]
    pub record: bool,
    #[command(flatten)]
    pub output: Formatted,
}

#[derive(Args)]
pub struct Total {
    /// Files with the records of census --record [default: standard input]
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub output: Formatted,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Picture {
    Svg,
    Dot,
    Json,
}

#[derive(Args)]
pub struct Graph {
    #[command(flatten)]
    pub input: Problems,
    /// SVG, Graphviz's DOT, or JSON
    #[arg(long, value_enum, default_value_t = Picture::Svg)]
    pub format: Picture,
}

impl Graph {
    /// The picture that is the answer's text, unless the answer is JSON.
    pub fn picture(&self) -> (Option<graph::Picture>, Format) {
        match self.format {
            Picture::Svg => (Some(graph::Picture::Svg), Format::Text),
            Picture::Dot => (Some(graph::Picture::Dot), Format::Text),
            Picture::Json => (None, Format::Json),
        }
    }
}

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    pub input: Problems,
    #[command(flatten)]
    pub output: Formatted,
    /// The notation to write; auto is that of each problem
    #[arg(long, value_name = "NAME", default_value = "auto", ignore_case = true, value_parser = dialect())]
    pub to: Dialect,
}

#[derive(Args)]
pub struct Verify {
    /// Records, or one file of them [default: standard input]
    #[arg(value_name = "RECORD", conflicts_with = "file")]
    pub records: Vec<OsString>,
    /// Read the records from this file
    #[arg(long, short, value_name = "PATH")]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub limit: Limit,
    #[command(flatten)]
    pub output: Formatted,
}

#[derive(Args)]
pub struct Random {
    /// The number of generators
    #[arg(long, value_name = "N", value_parser = RangedU64ValueParser::<usize>::new().range(1..=MAX_RANK as u64))]
    pub rank: usize,
    /// The length of a random word before any disguise, or the least length of a primitive one
    #[arg(long, value_name = "L")]
    pub length: usize,
    /// How many words to print
    #[arg(long, value_name = "K", default_value_t = 1)]
    pub count: u64,
    /// Lengthen a generator by random Whitehead moves, in place of drawing a random word
    #[arg(long)]
    pub primitive: bool,
    /// Disguise each word by this many random Whitehead moves that lengthen it
    #[arg(long, visible_alias = "disguise", value_name = "M", default_value_t = 0)]
    pub moves: usize,
    #[command(flatten)]
    pub limit: Limit,
    #[command(flatten)]
    pub output: Formatted,
}

fn shard(text: &str) -> Result<(usize, usize), &'static str> {
    let numbers = text.split_once('/').and_then(|(number, of)| number.parse().ok().zip(of.parse().ok()));
    numbers.ok_or("write the shard's number and the number of shards, as in 3/8")
}

/// The minus of an argument has been replaced, so that it is not taken for a flag.
fn integer(text: &str) -> Result<i64, std::num::ParseIntError> {
    text.replace('−', "-").parse()
}
