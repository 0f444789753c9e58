//! Every function, field, variant and trait that the release at commit c1dcc0b added or changed, with its types. This
//! file passes if it compiles.
#![allow(dead_code, clippy::needless_lifetimes, clippy::type_complexity)]

use fg_core::{Alphabet, Automorphism, CyclicTuple, CyclicWord, Dialect, Doubt, ExactTuple, InvalidLetter, InvalidMove, Kernel, KernelError, Letter, Map, MoveSequence, NotABasis, Notation, ParseError, Problem, RandomMove, RandomWord, Reader, Sampler, TooLarge, TooLong, UnknownDialect, Warning, WarningFilter, WhiteheadMove, Word};
use wh_graph::{Edge, Flow, Hypergraph, WhiteheadGraph};
use wh_classify::{ModelError, Verdict};
use wh_search::{Genetic, Search};
use wh_hybrid::{Algorithm, ExactMinimized, ExactRecord, Factorization, Minimized, Minimizer, UnknownAlgorithm, VerifyError};
use wh_orbit::{Census, CensusError, Difference, Equivalence, Orbits};
use wh_subgroup::{CriticalSubgroup, Envelope, Limits, MinimizedSubgroup, Overlap, PrimitivityRank, Products, Subgroup};
use fg_core::rand::{TryRng, distr::Distribution};
use wh_hybrid::IntoParallelIterator;
use std::borrow::Cow;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{ControlFlow, Deref, Mul, MulAssign, Range};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

trait Plain: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}
impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Plain for T {}

fn is<T>(_: T) {}

// fg-core

fn alphabet_name(this: &Alphabet, generator: usize) -> Cow<'_, str> { Alphabet::name(this, generator) }
fn alphabet_parse_word(this: &Alphabet, text: &str) -> Result<Word, ParseError> { Alphabet::parse_word(this, text) }
fn alphabet_traits() where Alphabet: Plain + Clone + Debug + FromStr + PartialEq + Eq {}
fn automorphism_apply_to_tuple(this: &Automorphism, tuple: &CyclicTuple) -> CyclicTuple { Automorphism::apply_to_tuple(this, tuple) }
fn automorphism_then_within(this: &Automorphism, next: &Automorphism, max_length: usize) -> Result<Automorphism, TooLong> { Automorphism::then_within(this, next, max_length) }
fn automorphism_pow(this: &Automorphism, exponent: i64) -> Automorphism { Automorphism::pow(this, exponent) }
fn automorphism_pow_within(this: &Automorphism, exponent: i64, max_length: usize) -> Result<Automorphism, TooLong> { Automorphism::pow_within(this, exponent, max_length) }
fn automorphism_relabelled(this: &Automorphism, letters: &[Letter]) -> Automorphism { Automorphism::relabelled(this, letters) }
fn automorphism_with_rank(this: Automorphism, rank: usize) -> Automorphism { Automorphism::with_rank(this, rank) }
fn automorphism_conjugator(this: &Automorphism) -> Option<Word> { Automorphism::conjugator(this) }
fn automorphism_traits() where Automorphism: Plain + Clone + Debug + Display + FromStr + Hash + PartialEq + Eq {}
fn cyclic_tuple_traits() where CyclicTuple: Plain + Clone + Debug + Default + Display + From<CyclicWord> + From<Problem> + From<Word> + FromStr + Hash + PartialEq + Eq {}
fn cyclic_word_least_rotation(this: &CyclicWord) -> CyclicWord { CyclicWord::least_rotation(this) }
fn cyclic_word_traits() where CyclicWord: Plain + AsRef<Word> + Clone + Debug + Default + Deref + Display + From<Word> + FromStr + Hash + Ord + PartialEq + PartialOrd + Eq, RandomWord: Distribution<CyclicWord>, CyclicTuple: From<CyclicWord>, Word: From<CyclicWord> {}
fn dialect_variants(x: Dialect) { match x { Dialect::Auto => {} Dialect::Letters => {} Dialect::Tietze => {} Dialect::Padded => {} Dialect::Gap => {} Dialect::Magma => {} Dialect::Sage => {} Dialect::Sympy => {} Dialect::Regina => {} Dialect::Latex => {} Dialect::Kbmag => {} _ => {} } }
fn dialect_all() -> impl Iterator<Item = Dialect> { Dialect::all() }
fn dialect_name(this: Dialect) -> &'static str { Dialect::name(this) }
fn dialect_traits() where Dialect: Plain + Clone + Debug + Default + Display + FromStr + Hash + PartialEq + Copy + Eq {}
fn doubt_variants(x: Doubt) { match x { Doubt::Prose => {} Doubt::Code => {} Doubt::Brackets => {} Doubt::Exponent => {} Doubt::Identity => {} Doubt::LineEnd => {} Doubt::FirstIndex => {} Doubt::Ranks => {} _ => {} } }
fn doubt_traits() where Doubt: Plain + Clone + Debug + Hash + PartialEq + Copy + Eq {}
fn exact_tuple_new(rank: usize, words: &[impl AsRef<Word>]) -> Result<ExactTuple, TooLarge> { ExactTuple::new(rank, words) }
fn exact_tuple_rank(this: &ExactTuple) -> usize { ExactTuple::rank(this) }
fn exact_tuple_length(this: &ExactTuple) -> usize { ExactTuple::length(this) }
fn exact_tuple_words(this: &ExactTuple) -> Vec<Word> { ExactTuple::words(this) }
fn exact_tuple_apply(this: &mut ExactTuple, whitehead_move: &WhiteheadMove) { ExactTuple::apply(this, whitehead_move) }
fn exact_tuple_traits() where ExactTuple: Plain + Clone + Debug + Hash + PartialEq + Eq {}
fn invalid_letter_traits() where InvalidLetter: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn invalid_move_traits() where InvalidMove: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn kernel_variants(x: Kernel) { match x { Kernel::Scalar => {} Kernel::Avx2 => {} Kernel::Avx512 => {} Kernel::Neon => {} _ => {} } }
fn kernel_traits() where Kernel: Plain + Clone + Debug + Display + FromStr + PartialEq + Copy + Eq {}
fn kernel_error_variants(x: KernelError) { match x { KernelError::Unknown(p) => { is::<String>(p); } KernelError::Unsupported(p) => { is::<Kernel>(p); } _ => {} } }
fn kernel_error_traits() where KernelError: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn letter_from_tietze(number: i64) -> Result<Letter, InvalidLetter> { Letter::from_tietze(number) }
fn letter_completing(letters: &[Letter], rank: usize) -> Vec<Letter> { Letter::completing(letters, rank) }
fn letter_undoing(letters: &[Letter]) -> Vec<Letter> { Letter::undoing(letters) }
fn letter_traits() where Letter: Plain + Clone + Debug + Display + Hash + Ord + PartialEq + PartialOrd + Copy + Eq, Word: From<Letter> + FromIterator<Letter> {}
fn map_images(this: &Map) -> Vec<Word> { Map::images(this) }
fn map_notation(this: &Map) -> &Notation { Map::notation(this) }
fn map_warnings(this: &Map) -> &[Warning] { Map::warnings(this) }
fn map_align(this: Map, problem: Problem) -> Result<(Map, Problem), ParseError> { Map::align(this, problem) }
fn map_apply(this: &Map, words: &[Word], max_length: usize) -> Result<Vec<Word>, TooLong> { Map::apply(this, words, max_length) }
fn map_then(this: Map, next: Map, max_length: usize) -> Result<Map, ParseError> { Map::then(this, next, max_length) }
fn map_from_images(images: &Problem) -> Map { Map::from_images(images) }
fn map_to_problem(this: &Map) -> Problem { Map::to_problem(this) }
fn map_traits() where Map: Plain + Clone + Debug + Display + FromStr {}
fn move_sequence_automorphism_between(this: &MoveSequence, rank: usize, from: &[impl AsRef<Word>], to: &[impl AsRef<Word>], max_length: usize) -> Result<Automorphism, TooLong> { MoveSequence::automorphism_between(this, rank, from, to, max_length) }
fn move_sequence_images_of(this: &MoveSequence, words: &[Word], max_length: usize) -> Result<Vec<Word>, TooLong> { MoveSequence::images_of(this, words, max_length) }
fn move_sequence_product(this: &MoveSequence, rank: usize, max_length: usize) -> Result<Automorphism, TooLong> { MoveSequence::product(this, rank, max_length) }
fn move_sequence_lengths(this: &MoveSequence, tuple: CyclicTuple) -> impl Iterator<Item = usize> { MoveSequence::lengths(this, tuple) }
fn move_sequence_merge(this: &mut MoveSequence, next: WhiteheadMove) { MoveSequence::merge(this, next) }
fn not_a_basis_traits() where NotABasis: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn notation_with_rank(this: &Notation, rank: usize) -> Notation { Notation::with_rank(this, rank) }
fn notation_format_list(this: &Notation, words: &[impl AsRef<Word>]) -> String { Notation::format_list(this, words) }
fn notation_format_map(this: &Notation, images: &[Word]) -> String { Notation::format_map(this, images) }
fn parse_error_phrased(this: ParseError, phrase: impl Fn(&str, &str) -> String) -> ParseError { ParseError::phrased(this, phrase) }
fn parse_error_traits() where ParseError: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn problem_warnings(this: &Problem) -> &[Warning] { Problem::warnings(this) }
fn problem_with_words(this: &Problem, words: impl IntoIterator<Item = Word>) -> Problem { Problem::with_words(this, words) }
fn problem_convert(this: Problem, dialect: Dialect) -> Result<Problem, ParseError> { Problem::convert(this, dialect) }
fn problem_traits() where Problem: Plain + Clone + Debug + Display + FromStr, CyclicTuple: From<Problem> {}
fn random_move_new(rank: usize) -> Option<RandomMove> { RandomMove::new(rank) }
fn random_move_traits() where RandomMove: Plain + Clone + Debug + Distribution<WhiteheadMove> + Copy {}
fn random_word_new(rank: usize, length: usize) -> RandomWord { RandomWord::new(rank, length) }
fn random_word_traits() where RandomWord: Plain + Clone + Debug + Distribution<CyclicWord> + Copy {}
fn reader_read_map(this: &Reader, text: &str) -> Result<Map, ParseError> { Reader::read_map(this, text) }
fn reader_dialect(this: Reader, dialect: Dialect) -> Reader { Reader::dialect(this, dialect) }
fn reader_parts(this: Reader, parts: usize) -> Reader { Reader::parts(this, parts) }
fn sampler_traits() where Sampler: Plain + Clone + Debug + TryRng {}
fn too_large_traits() where TooLarge: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn too_long_traits() where TooLong: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn unknown_dialect_traits() where UnknownDialect: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn warning_doubt(this: &Warning) -> Doubt { Warning::doubt(this) }
fn warning_line(this: &Warning) -> usize { Warning::line(this) }
fn warning_column(this: &Warning) -> usize { Warning::column(this) }
fn warning_phrased(this: Warning, phrase: impl Fn(&str, &str) -> String) -> Warning { Warning::phrased(this, phrase) }
fn warning_traits() where Warning: Plain + Clone + Debug + Display + PartialEq + Eq {}
fn warning_filter_pass(this: &mut WarningFilter, alphabet: &Alphabet, warnings: &[Warning]) -> Vec<Warning> { WarningFilter::pass(this, alphabet, warnings) }
fn warning_filter_traits() where WarningFilter: Plain + Clone + Debug + Default {}
fn whitehead_move_traits() where WhiteheadMove: Plain + Clone + Debug + Display + Hash + PartialEq + Eq, RandomMove: Distribution<WhiteheadMove>, MoveSequence: FromIterator<WhiteheadMove> {}
fn word_pow(this: &Word, exponent: i64) -> Word { Word::pow(this, exponent) }
fn word_commutator(this: &Word, other: &Word) -> Word { Word::commutator(this, other) }
fn word_exponent_sum(this: &Word, letter: Letter) -> i64 { Word::exponent_sum(this, letter) }
fn word_exponent_sums(this: &Word, rank: usize) -> Vec<i64> { Word::exponent_sums(this, rank) }
fn word_is_conjugate_to(this: &Word, other: &Word) -> bool { Word::is_conjugate_to(this, other) }
fn word_from_tietze(numbers: impl IntoIterator<Item = i64>) -> Result<Word, InvalidLetter> { Word::from_tietze(numbers) }
fn word_to_tietze(this: &Word) -> Vec<i64> { Word::to_tietze(this) }
fn word_subword(this: &Word, positions: Range<usize>) -> Word { Word::subword(this, positions) }
fn word_traits() where Word: Plain + AsRef<Word> + Clone + Debug + Default + Display + From<CyclicWord> + From<Letter> + FromIterator<Letter> + FromStr + Hash + Mul<&'static Word> + Mul + MulAssign<&'static Word> + Ord + PartialEq + PartialOrd + Eq, CyclicWord: AsRef<Word> + From<Word>, CyclicTuple: From<Word>, &'static Word: Mul {}

// wh-graph

fn edge_fields(Edge { from, to, weight }: Edge) { is::<Letter>(from); is::<Letter>(to); is::<usize>(weight); }
fn edge_traits() where Edge: Plain + Clone + Debug + PartialEq + Copy + Eq {}
fn flow_fields(Flow { value, edges, .. }: Flow) { is::<usize>(value); is::<Vec<Edge>>(edges); }
fn hypergraph_new<'a>(rank: usize, hyperedges: impl IntoIterator<Item = (&'a [Letter], usize)>) -> Hypergraph { Hypergraph::new(rank, hyperedges) }
fn hypergraph_best_move(this: &Hypergraph) -> Option<WhiteheadMove> { Hypergraph::best_move(this) }
fn hypergraph_level_moves<B>(this: &Hypergraph, visit: impl FnMut(WhiteheadMove) -> ControlFlow<B>) -> ControlFlow<B> { Hypergraph::level_moves(this, visit) }
fn hypergraph_traits() where Hypergraph: Plain + Clone + Debug {}
fn whitehead_graph_best_move_among(this: &WhiteheadGraph, generators: impl IntoIterator<Item = usize>) -> Option<WhiteheadMove> { WhiteheadGraph::best_move_among(this, generators) }
fn whitehead_graph_first_move_among(this: &WhiteheadGraph, generators: impl IntoIterator<Item = usize>) -> Option<WhiteheadMove> { WhiteheadGraph::first_move_among(this, generators) }
fn whitehead_graph_level_moves<B>(this: &WhiteheadGraph, visit: impl FnMut(WhiteheadMove) -> ControlFlow<B>) -> ControlFlow<B> { WhiteheadGraph::level_moves(this, visit) }

// wh-classify

fn model_error_variants(x: ModelError) { match x { ModelError::Rank(p) => { is::<usize>(p); } ModelError::Alpha(p) => { is::<f64>(p); } ModelError::OtherRank { model, problem } => { is::<usize>(model); is::<usize>(problem); } ModelError::Damaged(p) => { is::<String>(p); } ModelError::Version(p) => { is::<u64>(p); } _ => {} } }
fn model_error_traits() where ModelError: Plain + Clone + Debug + Display + std::error::Error + PartialEq {}
fn verdict_fields(Verdict { minimal, distance, threshold, too_short, .. }: Verdict) { is::<bool>(minimal); is::<f64>(distance); is::<f64>(threshold); is::<bool>(too_short); }
fn verdict_traits() where Verdict: Plain + Clone + Debug + PartialEq + Copy {}

// wh-search

fn genetic_fields(Genetic { population, generations, elite, tournament, crossover_percent, sequence_mutation_percent, max_moves, patience, .. }: Genetic) { is::<usize>(population); is::<Option<usize>>(generations); is::<usize>(elite); is::<usize>(tournament); is::<usize>(crossover_percent); is::<usize>(sequence_mutation_percent); is::<usize>(max_moves); is::<usize>(patience); }
fn genetic_traits() where Genetic: Plain + Clone + Debug + Default + PartialEq + Eq {}
fn search_stop_flag(this: Search, flag: Arc<AtomicBool>) -> Search { Search::stop_flag(this, flag) }

// wh-hybrid

fn algorithm_traits() where Algorithm: Plain + Clone + Debug + Default + Display + FromStr + Hash + PartialEq + Copy + Eq {}
fn wh_hybrid_error_variants(x: wh_hybrid::Error) { match x { wh_hybrid::Error::Tuple(p) => { is::<Algorithm>(p); } wh_hybrid::Error::Rank { algorithm, rank } => { is::<Algorithm>(algorithm); is::<usize>(rank); } wh_hybrid::Error::Model(p) => { is::<ModelError>(p); } wh_hybrid::Error::Stopped => {} wh_hybrid::Error::Exact(p) => { is::<Algorithm>(p); } _ => {} } }
fn wh_hybrid_error_traits() where wh_hybrid::Error: Plain + Clone + Debug + Display + std::error::Error + From<ModelError> + PartialEq {}
fn exact_minimized_words(this: &ExactMinimized) -> &[Word] { ExactMinimized::words(this) }
fn exact_minimized_rank(this: &ExactMinimized) -> usize { ExactMinimized::rank(this) }
fn exact_minimized_length(this: &ExactMinimized) -> usize { ExactMinimized::length(this) }
fn exact_minimized_input_length(this: &ExactMinimized) -> usize { ExactMinimized::input_length(this) }
fn exact_minimized_moves(this: &ExactMinimized) -> &MoveSequence { ExactMinimized::moves(this) }
fn exact_minimized_automorphism(this: &ExactMinimized, max_length: usize) -> Result<Automorphism, TooLong> { ExactMinimized::automorphism(this, max_length) }
fn exact_minimized_trace<'a>(this: &'a ExactMinimized, input: &ExactTuple) -> impl Iterator<Item = (&'a WhiteheadMove, usize)> + use<'a> { ExactMinimized::trace(this, input) }
fn exact_minimized_traits() where ExactMinimized: Plain + Clone + Debug {}
fn exact_record_new<'a>(result: &'a ExactMinimized, notation: &'a Notation) -> ExactRecord<'a> { ExactRecord::new(result, notation) }
fn exact_record_line<'a>(this: ExactRecord<'a>, line: u64) -> ExactRecord<'a> { ExactRecord::line(this, line) }
fn exact_record_witness<'a>(this: ExactRecord<'a>) -> ExactRecord<'a> { ExactRecord::witness(this) }
fn exact_record_images<'a>(this: ExactRecord<'a>, automorphism: &'a Automorphism) -> ExactRecord<'a> { ExactRecord::images(this, automorphism) }
fn exact_record_trace<'a>(this: ExactRecord<'a>, input: &'a ExactTuple) -> ExactRecord<'a> { ExactRecord::trace(this, input) }
fn exact_record_certificate<'a>(this: ExactRecord<'a>, input: &'a ExactTuple) -> ExactRecord<'a> { ExactRecord::certificate(this, input) }
fn exact_record_to_json<'a>(this: &ExactRecord<'a>) -> String { ExactRecord::to_json(this) }
fn exact_record_traits() where ExactRecord<'static>: Plain + Clone + Debug {}
fn factorization_of(phi: &Automorphism) -> Result<Factorization, TooLarge> { Factorization::of(phi) }
fn factorization_relabelling(this: &Factorization) -> &[Letter] { Factorization::relabelling(this) }
fn factorization_moves(this: &Factorization) -> &MoveSequence { Factorization::moves(this) }
fn factorization_inverse(this: &Factorization, max_length: usize) -> Result<Automorphism, TooLong> { Factorization::inverse(this, max_length) }
fn factorization_traits() where Factorization: Plain + Clone + Debug {}
fn minimized_word(this: &Minimized) -> &CyclicWord { Minimized::word(this) }
fn minimizer_minimize_exact(this: &Minimizer, words: &ExactTuple) -> Result<ExactMinimized, wh_hybrid::Error> { Minimizer::minimize_exact(this, words) }
fn minimizer_minimize_many(this: &Minimizer, problems: impl IntoParallelIterator<Item: Into<CyclicTuple>>) -> Vec<Result<Minimized, wh_hybrid::Error>> { Minimizer::minimize_many(this, problems) }
fn unknown_algorithm_traits() where UnknownAlgorithm: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn verify_error_variants(x: VerifyError) { match x { VerifyError::Rejected(p) => { is::<String>(p); } VerifyError::Unreadable(p) => { is::<String>(p); } _ => {} } }
fn verify_error_traits() where VerifyError: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn wh_hybrid_minimize(words: impl Into<CyclicTuple>) -> Minimized { wh_hybrid::minimize(words) }
fn wh_hybrid_minimize_exact(words: &ExactTuple) -> ExactMinimized { wh_hybrid::minimize_exact(words) }
fn wh_hybrid_minimize_many(problems: impl IntoParallelIterator<Item: Into<CyclicTuple>>) -> Vec<Minimized> { wh_hybrid::minimize_many(problems) }
fn wh_hybrid_verify(record: &str, max_length: usize) -> Result<usize, VerifyError> { wh_hybrid::verify(record, max_length) }

// wh-orbit

const _: u64 = Census::DEALING;
fn census_after_parts(this: Census, parts_done: usize) -> Census { Census::after_parts(this, parts_done) }
fn census_stop_flag(this: Census, flag: Arc<AtomicBool>) -> Census { Census::stop_flag(this, flag) }
fn census_fold<T, F>(this: &Census, keep: F) -> impl Iterator<Item = Vec<T>> + use<T, F> where T: Default + Send, F: Fn(&mut T, &CyclicWord) + Sync, { Census::fold(this, keep) }
fn census_error_variants(x: CensusError) { match x { CensusError::Length(p) => { is::<usize>(p); } CensusError::Shard(p, q) => { is::<usize>(p); is::<usize>(q); } _ => {} } }
fn census_error_traits() where CensusError: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn difference_variants(x: Difference) { match x { Difference::Words(p, q) => { is::<usize>(p); is::<usize>(q); } Difference::MinimalLength(p, q) => { is::<usize>(p); is::<usize>(q); } Difference::Powers(p, q) => { is::<Vec<usize>>(p); is::<Vec<usize>>(q); } Difference::OwnLengths(p, q) => { is::<Vec<usize>>(p); is::<Vec<usize>>(q); } Difference::Factors(p, q) => { is::<Vec<usize>>(p); is::<Vec<usize>>(q); } Difference::ExponentSums => {} Difference::Exhausted(p) => { is::<usize>(p); } _ => {} } }
fn difference_traits() where Difference: Plain + Clone + Debug + Display + std::error::Error + PartialEq + Eq {}
fn equivalence_variants(x: Equivalence) { match x { Equivalence::Yes(p) => { is::<Automorphism>(p); } Equivalence::No(p) => { is::<Difference>(p); } } }
fn wh_orbit_error_variants(x: wh_orbit::Error) { match x { wh_orbit::Error::Undecided(p) => { is::<u64>(p); } wh_orbit::Error::TooLong(p) => { is::<TooLong>(p); } wh_orbit::Error::Stopped => {} wh_orbit::Error::TooLarge(p) => { is::<TooLarge>(p); } wh_orbit::Error::LongGenerators(p) => { is::<usize>(p); } _ => {} } }
fn wh_orbit_error_traits() where wh_orbit::Error: Plain + Clone + Debug + Display + std::error::Error + From<TooLarge> + From<TooLong> + PartialEq + Eq {}
fn orbits_canonical_exact(this: &Orbits, words: &[impl AsRef<Word>]) -> Result<Vec<Word>, wh_orbit::Error> { Orbits::canonical_exact(this, words) }
fn orbits_equivalent_exact(this: &Orbits, from: &[impl AsRef<Word>], to: &[impl AsRef<Word>]) -> Result<Equivalence, wh_orbit::Error> { Orbits::equivalent_exact(this, from, to) }
fn orbits_up_to_inverse(this: Orbits, up_to_inverse: bool) -> Orbits { Orbits::up_to_inverse(this, up_to_inverse) }
fn orbits_stabilizer(this: &Orbits, rank: usize, words: &[impl AsRef<Word>]) -> Result<Vec<Automorphism>, wh_orbit::Error> { Orbits::stabilizer(this, rank, words) }
fn orbits_stabilizer_exact(this: &Orbits, rank: usize, words: &[impl AsRef<Word>]) -> Result<Vec<Automorphism>, wh_orbit::Error> { Orbits::stabilizer_exact(this, rank, words) }
fn wh_orbit_basis_through(result: &ExactMinimized, max_length: usize) -> Result<Option<Vec<Word>>, TooLong> { wh_orbit::basis_through(result, max_length) }
fn wh_orbit_is_part_of_basis(result: &ExactMinimized) -> bool { wh_orbit::is_part_of_basis(result) }

// wh-subgroup

fn critical_subgroup_fields(CriticalSubgroup { basis, rewritten, .. }: CriticalSubgroup) { is::<Vec<Word>>(basis); is::<Word>(rewritten); }
fn critical_subgroup_traits() where CriticalSubgroup: Plain + Clone + Debug + PartialEq + Eq {}
fn envelope_rank(this: &Envelope) -> usize { Envelope::rank(this) }
fn envelope_is_the_subgroup(this: &Envelope) -> bool { Envelope::is_the_subgroup(this) }
fn envelope_basis(this: &Envelope, limits: &Limits) -> Result<Vec<Word>, wh_subgroup::Error> { Envelope::basis(this, limits) }
fn envelope_complement(this: &Envelope, limits: &Limits) -> Result<Vec<Word>, wh_subgroup::Error> { Envelope::complement(this, limits) }
fn envelope_traits() where Envelope: Plain + Clone + Debug {}
fn wh_subgroup_error_variants(x: wh_subgroup::Error) { match x { wh_subgroup::Error::TooLong(p) => { is::<usize>(p); } wh_subgroup::Error::ProductTooLarge(p) => { is::<usize>(p); } wh_subgroup::Error::TooLarge(p) => { is::<TooLarge>(p); } wh_subgroup::Error::Undecided(p) => { is::<u64>(p); } wh_subgroup::Error::Bounds { least, most } => { is::<usize>(least); is::<usize>(most); } wh_subgroup::Error::Stopped => {} _ => {} } }
fn wh_subgroup_error_traits() where wh_subgroup::Error: Plain + Clone + Debug + Display + std::error::Error + From<TooLarge> + PartialEq + Eq {}
fn limits_new() -> Limits { Limits::new() }
fn limits_max_length(this: Limits, letters: usize) -> Limits { Limits::max_length(this, letters) }
fn limits_budget(this: Limits, forms: u64) -> Limits { Limits::budget(this, forms) }
fn limits_stop_flag(this: Limits, flag: Arc<AtomicBool>) -> Limits { Limits::stop_flag(this, flag) }
fn limits_traits() where Limits: Plain + Clone + Debug + Default {}
fn minimized_subgroup_subgroup(this: &MinimizedSubgroup) -> &Subgroup { MinimizedSubgroup::subgroup(this) }
fn minimized_subgroup_moves(this: &MinimizedSubgroup) -> &MoveSequence { MinimizedSubgroup::moves(this) }
fn minimized_subgroup_automorphism(this: &MinimizedSubgroup, input: &Subgroup, limits: &Limits) -> Result<Automorphism, wh_subgroup::Error> { MinimizedSubgroup::automorphism(this, input, limits) }
fn minimized_subgroup_traits() where MinimizedSubgroup: Plain + Clone + Debug {}
fn overlap_fields(Overlap { conjugator, element, .. }: Overlap) { is::<Word>(conjugator); is::<Word>(element); }
fn overlap_traits() where Overlap: Plain + Clone + Debug + PartialEq + Eq {}
fn primitivity_rank_of(word: &Word, limits: &Limits) -> Result<PrimitivityRank, wh_subgroup::Error> { PrimitivityRank::of(word, limits) }
fn primitivity_rank_with_all_subgroups(word: &Word, limits: &Limits) -> Result<PrimitivityRank, wh_subgroup::Error> { PrimitivityRank::with_all_subgroups(word, limits) }
fn primitivity_rank_of_minimal(word: &CyclicWord, limits: &Limits) -> Result<Option<usize>, wh_subgroup::Error> { PrimitivityRank::of_minimal(word, limits) }
fn primitivity_rank_rank(this: &PrimitivityRank) -> Option<usize> { PrimitivityRank::rank(this) }
fn primitivity_rank_critical_subgroups(this: &PrimitivityRank) -> &[CriticalSubgroup] { PrimitivityRank::critical_subgroups(this) }
fn primitivity_rank_traits() where PrimitivityRank: Plain + Clone + Debug {}
fn products_of(this: &Products, word: &Word, limits: &Limits) -> Result<Option<Vec<i64>>, wh_subgroup::Error> { Products::of(this, word, limits) }
fn products_traits() where Products: Plain + Debug {}
fn subgroup_conjugator_to(this: &Subgroup, other: &Subgroup) -> Option<Word> { Subgroup::conjugator_to(this, other) }
fn subgroup_is_normal(this: &Subgroup) -> bool { Subgroup::is_normal(this) }
const _: usize = Subgroup::MOST_DRAWN;
fn subgroup_to_svg(this: &Subgroup, notation: &Notation) -> Option<String> { Subgroup::to_svg(this, notation) }
fn subgroup_to_dot(this: &Subgroup, notation: &Notation) -> String { Subgroup::to_dot(this, notation) }
fn subgroup_envelope(this: &Subgroup, limits: &Limits) -> Result<Envelope, wh_subgroup::Error> { Subgroup::envelope(this, limits) }
fn subgroup_automorphism_onto(this: &Subgroup, other: &Subgroup, limits: &Limits) -> Result<Result<Automorphism, String>, wh_subgroup::Error> { Subgroup::automorphism_onto(this, other, limits) }
fn subgroup_products(this: &Subgroup) -> Products { Subgroup::products(this) }
fn subgroup_minimize(this: &Subgroup, limits: &Limits) -> Result<MinimizedSubgroup, wh_subgroup::Error> { Subgroup::minimize(this, limits) }
fn subgroup_intersection(this: &Subgroup, other: &Subgroup, limits: &Limits) -> Result<Subgroup, wh_subgroup::Error> { Subgroup::intersection(this, other, limits) }
fn subgroup_overlap_with_a_conjugate(this: &Subgroup, limits: &Limits) -> Result<Option<Overlap>, wh_subgroup::Error> { Subgroup::overlap_with_a_conjugate(this, limits) }
fn subgroup_new(ambient_rank: usize, generators: &[impl AsRef<Word>]) -> Subgroup { Subgroup::new(ambient_rank, generators) }
fn subgroup_ambient_rank(this: &Subgroup) -> usize { Subgroup::ambient_rank(this) }
fn subgroup_generators(this: &Subgroup) -> &[Word] { Subgroup::generators(this) }
fn subgroup_rank(this: &Subgroup) -> usize { Subgroup::rank(this) }
fn subgroup_size(this: &Subgroup) -> usize { Subgroup::size(this) }
fn subgroup_index(this: &Subgroup) -> Option<usize> { Subgroup::index(this) }
fn subgroup_basis(this: &Subgroup, limits: &Limits) -> Result<Vec<Word>, wh_subgroup::Error> { Subgroup::basis(this, limits) }
fn subgroup_contains(this: &Subgroup, word: &Word) -> bool { Subgroup::contains(this, word) }
fn subgroup_vertex_count(this: &Subgroup) -> usize { Subgroup::vertex_count(this) }
fn subgroup_edges(this: &Subgroup) -> impl Iterator<Item = (usize, Letter, usize)> + '_ { Subgroup::edges(this) }
fn subgroup_traits() where Subgroup: Plain + Clone + Debug + Hash + PartialEq + Eq {}
