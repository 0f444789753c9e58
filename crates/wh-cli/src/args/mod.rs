//! The command line.

mod flags;
mod shared;
mod subgroup;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

pub use flags::*;
pub use shared::{Format, Problems};
pub use subgroup::SubgroupCommand;

const MAPS: &str = "Maps such as 'a -> ab, b -> a', or @PATH for a file that holds one [default: standard input]";
const MAP: &str = "A map such as 'u -> ab, v -> b', or @PATH for a file that holds it [default: standard input]";

/// Finds the shortest word in the automorphic orbit of a word in a free group
#[derive(Parser)]
#[command(
    name = "wh",
    bin_name = "wh",
    version,
    after_help = "\
Examples:
  wh minimize abbbabbbbb               capitals are inverses
  wh minimize '(f1*f2^-1)^3*f3^2'      answers come back in the same notation
  wh minimize --file words.txt         one word or tuple to a line
  wh equivalent aabb abaB
  wh subgroup contains 'aa, b' aabaa

Exit codes: 0 done; 1 no, about one pair, map or certificate; 2 bad input or usage; 3 undecided.
WH_KERNEL=scalar|avx2|avx512|neon forces a kernel."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub common: Common,
}

impl Cli {
    /// Exits on a usage error.
    pub fn from_arguments(arguments: impl IntoIterator<Item = OsString>) -> Self {
        // No flag starts with a digit, so `-1,2` is a Tietze word. Its minus is replaced by one that clap ignores.
        let protect = |argument: OsString| match argument.to_str().and_then(|text| text.strip_prefix('-')) {
            Some(rest) if rest.starts_with(|c: char| c.is_ascii_digit()) => format!("−{rest}").into(),
            _ => argument,
        };
        Self::parse_from(arguments.into_iter().map(protect))
    }
}

#[derive(Args)]
#[command(next_help_heading = "Common options")]
pub struct Common {
    /// Write the answers to this file, which appears whole or not at all
    #[arg(long, short, global = true, value_name = "PATH")]
    pub output: Option<PathBuf>,
    /// How many threads to use [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
    /// The seed of the genetic search and of random words
    #[arg(long, global = true, value_name = "N", default_value_t = 0)]
    pub seed: u64,
    /// Leave out the notes that say how a text was read
    #[arg(long, short, global = true)]
    pub quiet: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the shortest word or tuple in each problem's orbit; a tuple is up to conjugacy unless --exact
    #[command(after_help = "\
Examples:
  wh minimize abbb --witness --images
  wh minimize '< a b c | a b^2 c, a c^-1 a b >' --trace
  wh minimize --file words.csv --column relator --format json
  wh minimize --file words.txt --certificate | wh verify
  wh minimize --algorithm hpwr abcabcbb")]
    Minimize(Minimize),
    /// Guess whether each word is minimal, with the classifier WMIN
    #[command(after_help = "Example:\n  wh random --rank 3 --length 500 --moves 1 | wh classify")]
    Classify(Classify),
    /// Tell whether each word, or tuple, is part of a basis; a tuple is up to conjugacy unless --exact
    #[command(
        after_help = "Examples:\n  wh primitive aab aabaab\n  wh primitive aab --basis\n  wh primitive 'a, babAB' --exact"
    )]
    Primitive(Primitive),
    /// Report each problem's minimal length, primitivity, powers and free factors; a tuple is up to conjugacy
    #[command(after_help = "Examples:\n  wh info aabaab\n  wh info 'aabb, cc' --rank 4 --format json")]
    Info(Describe),
    /// Print the one fixed minimal form of each problem's orbit; a tuple is up to conjugacy unless --exact
    #[command(after_help = "Examples:\n  wh canonical 'x*y*x*y^-1'\n  wh canonical --file words.txt | sort | uniq -c")]
    Canonical(Search),
    /// Decide whether an automorphism takes the first of two problems to the second; tuples are up to conjugacy unless --exact
    #[command(after_help = "\
Examples:
  wh equivalent aabb abaB
  wh equivalent 'a, b, ab' 'aB, b, a'
  wh equivalent '<a,b | aabb, bbb>' '<a,b | BBB, aabb>' --as-relators
  wh equivalent --file two-long-words.txt")]
    Equivalent(Search),
    /// Delete the primitive, trivial and repeated relators of each presentation, and minimize the others
    #[command(after_help = "\
Examples:
  wh simplify '< a, b, c | abAC, bcBA >' --images
  wh simplify '< a | a^2, a^3 >' --multiply --witness
  wh simplify --file presentations.txt --multiply --within 1000")]
    Simplify(Simplify),
    /// Search for Andrews–Curtis moves that take each balanced presentation to its generators
    #[command(after_help = "\
Examples:
  wh trivialize '< a, b | aaBBB, abaBAB >' --witness
  wh trivialize --file presentations.txt --certificate | wh verify")]
    Trivialize(Trivialize),
    /// Tell whether each word, or tuple, comes from a Heegaard diagram, and find or draw the diagram
    #[command(after_help = "\
Examples:
  wh geometric aabbb 'aCCC, bbaaa'
  wh geometric aaabABBAb --format svg --output diagram.svg
  wh geometric aaabABBAb --triangulate
  wh geometric --file presentations.txt --certificate | wh verify")]
    Geometric(Geometric),
    /// Compose maps from left to right, and tell whether that is an automorphism
    #[command(mut_arg("problems", |maps| maps.value_name("MAP").help(MAPS)), after_help = "\
Examples:
  wh automorphism 'a -> ab, b -> a' --inverse
  wh automorphism 'a -> ab' 'b -> bA' --power 6
  wh automorphism '[ f1, f2 ] -> [ f1*f2*f1, f2*f1 ]' --witness")]
    Automorphism(Automorphism),
    /// Tell whether a map between two free groups is injective and whether it is surjective
    #[command(mut_arg("problems", |map| map.value_name("MAP").help(MAP)), after_help = "\
Examples:
  wh homomorphism 'u -> ab, v -> a^2b^2, w -> a^3b^3'
  wh homomorphism '[ x, y ] -> [ f1*f2, f2 ]' --inverse")]
    Homomorphism(Homomorphism),
    /// Print the images of words under a map
    #[command(after_help = "\
Examples:
  wh apply 'a -> ab, b -> a' abAB
  wh apply \"$(wh minimize abbb --images)\" --file words.txt")]
    Apply(Apply),
    /// Ask about finitely generated subgroups
    Subgroup {
        #[command(subcommand)]
        command: SubgroupCommand,
    },
    /// Print the least rank of a subgroup in which each word lies and is not primitive, and such a subgroup
    #[command(after_help = "Examples:\n  wh primitivity-rank aabbcc\n  wh primitivity-rank aaabbb --all --format json")]
    PrimitivityRank(PrimitivityRank),
    /// Print automorphisms that generate each problem's stabilizer, without the inner ones unless --exact
    #[command(after_help = "Examples:\n  wh stabilizer abAB\n  wh stabilizer 'aabb, c' --exact --format json")]
    Stabilizer(Stabilizer),
    /// List the orbits of one minimal length
    #[command(after_help = "\
Examples:
  wh census --rank 2 --length 6
  wh census --rank 3 --length 12 --filling --count
  wh census --rank 4 --length 14 --filling --up-to-inverse --tally --resume work
  wh census --rank 2 --length 20 --shard 3/8 --output part3.txt")]
    Census(Census),
    /// Add up the records of a census's shards, if each is there exactly once
    #[command(after_help = "\
Example:
  for i in 1 2 3; do wh census --rank 2 --length 12 --shard $i/3 --record; done | wh total")]
    Total(Total),
    /// Draw the Whitehead graph of one problem
    #[command(
        after_help = "Examples:\n  wh graph abcabcbb --output graph.svg\n  wh graph abAB --format dot | neato -Tpdf > graph.pdf"
    )]
    Graph(Graph),
    /// Print each problem or map as it was read, freely reduced, in its own notation or another
    #[command(after_help = "\
Examples:
  wh convert 'Comm(a,b)^2'
  wh convert '< a, b | aaBBB >' --to gap
  wh convert 'a -> ab, b -> a' --to sage
  wh convert --file words.txt --notation magma --to tietze")]
    Convert(Convert),
    /// Check the certificates of minimize, simplify, trivialize and geometric
    #[command(after_help = "Examples:\n  wh minimize abbb --certificate | wh verify\n  wh verify certificates.jsonl")]
    Verify(Verify),
    /// Print seeded random, primitive or disguised words
    #[command(after_help = "\
Examples:
  wh random --rank 3 --length 20 --count 5
  wh random --rank 5 --length 1000 --primitive
  wh random --rank 5 --length 100 --moves 10 --seed 7")]
    Random(Random),
    /// Print the script that completes wh's commands in a shell
    #[command(after_help = "Example:\n  source <(wh completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}
