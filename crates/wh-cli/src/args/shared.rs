//! The flags that several commands have.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};
use clap::{Args, ValueEnum};
use fg_core::{Alphabet, DEFAULT_MAX_LENGTH, Dialect, MAX_LENGTH, MAX_RANK};
use wh_orbit::Orbits;
use wh_report::Bounds;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Text,
    Json,
}

#[derive(Args)]
pub struct Formatted {
    /// Text, or one JSON object to a line
    #[arg(long, value_enum, default_value_t = Format::Text)]
    pub format: Format,
}

#[derive(Args)]
pub struct Limit {
    /// How many letters a problem may have after expanding powers, and how many an automorphism's images may have
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_LENGTH, value_parser = up_to(MAX_LENGTH))]
    pub max_length: usize,
}

#[derive(Args)]
pub struct Problems {
    /// Words, tuples or presentations [default: one to a line of standard input]
    #[arg(value_name = "PROBLEM", conflicts_with_all = ["file", "column"])]
    pub problems: Vec<OsString>,
    /// Read one problem from each line of this file
    #[arg(long, short, value_name = "PATH")]
    pub file: Option<PathBuf>,
    /// Read this column of a CSV or TSV file, or this key of JSON Lines
    #[arg(long, value_name = "NAME")]
    pub column: Option<String>,
    /// Read by this program's rules, and guess nothing
    #[arg(long, value_name = "NAME", default_value = "auto", ignore_case = true, value_parser = dialect())]
    pub notation: Dialect,
    /// How many words a list has under --notation padded [default: 2]
    #[arg(long, value_name = "N", value_parser = RangedU64ValueParser::<usize>::new().range(1..=MAX_LENGTH as u64))]
    pub parts: Option<usize>,
    /// The generators' names, such as alpha,beta [default: those that occur in each problem]
    #[arg(long, value_name = "NAMES")]
    pub generators: Option<Alphabet>,
    /// The number of generators: a, b, … or the indices 1 to N
    #[arg(long, value_name = "N", value_parser = up_to(MAX_RANK))]
    pub rank: Option<usize>,
    #[command(flatten)]
    pub limit: Limit,
}

#[derive(Args)]
pub struct Exact {
    /// Take the words as elements; without this, each word of a tuple may be conjugated on its own
    #[arg(long)]
    pub exact: bool,
}

#[derive(Args)]
pub struct Budget {
    /// How many minimal forms to try before answering "undecided"; a form counts once for each 64 letters
    #[arg(long, value_name = "N", default_value_t = Orbits::DEFAULT_BUDGET)]
    pub budget: u64,
}

impl From<Format> for wh_report::Format {
    fn from(format: Format) -> Self {
        if format == Format::Json { Self::Json } else { Self::Text }
    }
}

impl Problems {
    /// The bounds of a command that has no `--budget`.
    pub fn bounds(&self) -> Bounds {
        Bounds { max_length: self.limit.max_length, ..Bounds::default() }
    }
}

pub fn dialect() -> impl TypedValueParser<Value = Dialect> {
    PossibleValuesParser::new(Dialect::all().map(Dialect::name)).try_map(|name| name.parse::<Dialect>())
}

fn up_to(limit: usize) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(..=limit as u64)
}
