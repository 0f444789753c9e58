//! Every function, field, variant and trait that release 0.1.2 added, with its types. This file passes if it compiles.
#![allow(dead_code)]

use fg_core::{Alphabet, CyclicTuple, CyclicWord, Dialect, Joined, Letter, Map, MapBetween, MoveSequence, Notation, Note, ParseError, Problem, Reader, TooLong, WhiteheadMove, Word};
use wh_diagram::{Decision, Triangulation, Verified};
use wh_graph::{Flow, WhiteheadGraph};
use wh_orbit::{Orbits, Simplified, SimplifyOptions, Step, Trivialization};
use wh_subgroup::Homomorphism;
use std::fmt::{Debug, Display};
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64};

trait Plain: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}
impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Plain for T {}

fn is<T>(_: T) {}

// fg-core

fn alphabet_new(names: impl IntoIterator<Item = impl Into<String>>) -> Result<Alphabet, ParseError> { Alphabet::new(names) }
fn cyclic_tuple_into_words(this: CyclicTuple) -> Vec<Word> { CyclicTuple::into_words(this) }
fn cyclic_word_least_rotation_with_start(this: &CyclicWord) -> (CyclicWord, usize) { CyclicWord::least_rotation_with_start(this) }
fn map_format_for(this: &Map, program: Dialect) -> Result<String, ParseError> { Map::format_for(this, program) }
fn map_from_pairs(pairs: Problem) -> Result<Map, ParseError> { Map::from_pairs(pairs) }
fn map_note(this: &Map) -> Option<Note<'_>> { Map::note(this) }
fn map_between_format_for(this: &MapBetween, program: Dialect) -> Result<String, ParseError> { MapBetween::format_for(this, program) }
fn map_between_new(domain: Alphabet, images: Problem) -> Result<MapBetween, ParseError> { MapBetween::new(domain, images) }
fn map_between_note(this: &MapBetween) -> Option<Note<'_>> { MapBetween::note(this) }
fn move_sequence_first_applied(this: &MoveSequence, count: usize, tuple: CyclicTuple) -> CyclicTuple { MoveSequence::first_applied(this, count, tuple) }
fn move_sequence_stored_len(this: &MoveSequence) -> usize { MoveSequence::stored_len(this) }
fn notation_number_of(this: &Notation, letter: Letter) -> i64 { Notation::number_of(this, letter) }
fn notation_problem_of(this: Notation, words: Vec<Word>) -> Problem { Notation::problem_of(this, words) }
fn notation_write_letter(this: &Notation, letter: Letter, out: &mut Vec<u8>) { Notation::write_letter(this, letter, out) }
fn notation_write_map(this: &Notation, images: &[Word], out: &mut Vec<u8>) { Notation::write_map(this, images, out) }
fn notation_write_word(this: &Notation, word: &Word, out: &mut Vec<u8>) { Notation::write_word(this, word, out) }
fn note_is_about_code_or_heading(this: &Note<'_>) -> bool { Note::is_about_code_or_heading(this) }
fn note_kind(this: &Note<'_>) -> u64 { Note::kind(this) }
fn problem_has_declared_generators(this: &Problem) -> bool { Problem::has_declared_generators(this) }
fn problem_into_presentation(this: Problem) -> Problem { Problem::into_presentation(this) }
fn problem_is_presentation(this: &Problem) -> bool { Problem::is_presentation(this) }
fn problem_join(this: Problem, other: Problem) -> Result<Joined, ParseError> { Problem::join(this, other) }
fn problem_new(alphabet: Alphabet, words: impl IntoIterator<Item = Word>) -> Result<Problem, ParseError> { Problem::new(alphabet, words) }
fn problem_note(this: &Problem) -> Option<Note<'_>> { Problem::note(this) }
fn problem_restricted(this: &Problem, generators: &[Letter], relators: &[Word]) -> Problem { Problem::restricted(this, generators, relators) }
fn reader_beside(this: Reader, generators: &Alphabet) -> Reader { Reader::beside(this, generators) }
fn reader_read_relators(this: &Reader, text: impl AsRef<[u8]>) -> Result<Problem, ParseError> { Reader::read_relators(this, text) }
fn reader_read_tietze(this: &Reader, numbers: &[i64]) -> Result<Problem, ParseError> { Reader::read_tietze(this, numbers) }
fn reader_read_tietze_lists(this: &Reader, lists: &[impl AsRef<[i64]>]) -> Result<Problem, ParseError> { Reader::read_tietze_lists(this, lists) }
fn reader_read_words(this: &Reader, words: &[impl AsRef<[u8]>]) -> Result<Problem, ParseError> { Reader::read_words(this, words) }
fn joined_fields(Joined { problems, renamings, .. }: Joined) { is::<[Problem; 2]>(problems); is::<[Vec<Letter>; 2]>(renamings); }
fn joined_traits() where Joined: Plain + Clone + Debug {}
fn note_traits() where Note<'static>: Plain + Clone + Copy + Debug + Display {}

// wh-graph

fn whitehead_graph_best_move_until(this: &WhiteheadGraph, stop: &AtomicBool) -> Option<WhiteheadMove> { WhiteheadGraph::best_move_until(this, stop) }
fn whitehead_graph_flows_of(this: &WhiteheadGraph, generators: Range<usize>) -> Vec<Flow> { WhiteheadGraph::flows_of(this, generators) }

// wh-orbit

fn orbits_progress(this: Orbits, count: Arc<AtomicU64>) -> Orbits { Orbits::progress(this, count) }
fn orbits_simplify_with(this: &Orbits, rank: usize, relators: &[impl AsRef<Word>], options: &SimplifyOptions) -> Result<Simplified, wh_orbit::Error> { Orbits::simplify_with(this, rank, relators, options) }
fn orbits_trivialize(this: &Orbits, rank: usize, relators: &[impl AsRef<Word>]) -> Result<Trivialization, wh_orbit::Error> { Orbits::trivialize(this, rank, relators) }
fn simplified_certificate(this: &Simplified, notation: &Notation, max_length: usize) -> Result<String, TooLong> { Simplified::certificate(this, notation, max_length) }
fn simplified_has_primitive_relator(this: &Simplified) -> bool { Simplified::has_primitive_relator(this) }
fn simplified_shorten(this: &Simplified, word: Word) -> Word { Simplified::shorten(this, word) }
fn simplified_steps(this: &Simplified, max_length: usize) -> Result<Vec<Step>, TooLong> { Simplified::steps(this, max_length) }
fn step_describe(this: &Step, notation: &Notation) -> String { Step::describe(this, notation) }
fn trivialization_certificate(this: &Trivialization, notation: &Notation, max_length: usize) -> Result<Option<String>, TooLong> { Trivialization::certificate(this, notation, max_length) }
fn trivialization_determinant(this: &Trivialization) -> Option<u128> { Trivialization::determinant(this) }
fn trivialization_is_trivial(this: &Trivialization) -> Option<bool> { Trivialization::is_trivial(this) }
fn trivialization_shortest(this: &Trivialization) -> Option<&CyclicTuple> { Trivialization::shortest(this) }
fn trivialization_steps(this: &Trivialization, max_length: usize) -> Result<Option<Vec<Step>>, TooLong> { Trivialization::steps(this, max_length) }
fn trivialization_tried(this: &Trivialization) -> u64 { Trivialization::tried(this) }
fn wh_orbit_error_variants(x: wh_orbit::Error) { match x { wh_orbit::Error::NoWitness(p) => { is::<u64>(p); } wh_orbit::Error::Unbalanced { generators, relators } => { is::<usize>(generators); is::<usize>(relators); } _ => {} } }
fn simplify_options_fields(SimplifyOptions { multiply, within, budget, .. }: SimplifyOptions) { is::<bool>(multiply); is::<Option<usize>>(within); is::<u64>(budget); is::<u64>(SimplifyOptions::DEFAULT_BUDGET); }
fn simplify_options_traits() where SimplifyOptions: Plain + Clone + Copy + Debug + Default {}
fn step_variants(x: Step) { match x { Step::Invert(p) | Step::Drop(p) => { is::<usize>(p); } Step::Conjugate(p, q) => { is::<usize>(p); is::<Word>(q); } Step::Multiply(p, q) | Step::Divide(p, q) => { is::<usize>(p); is::<usize>(q); } Step::Move(p) => { is::<WhiteheadMove>(p); } Step::Eliminate(p, q) => { is::<usize>(p); is::<Letter>(q); } _ => {} } }
fn step_traits() where Step: Plain + Clone + Debug + PartialEq + Eq {}
fn trivialization_traits() where Trivialization: Plain + Clone + Debug {}

// wh-subgroup

fn homomorphism_missed_generator(this: &Homomorphism) -> Option<Letter> { Homomorphism::missed_generator(this) }
fn wh_subgroup_error_variants(x: wh_subgroup::Error) -> bool { matches!(x, wh_subgroup::Error::NoWitness) }

// wh-diagram

fn decision_is_unique(this: &Decision) -> bool { Decision::is_unique(this) }
fn decision_triangulations(this: &Decision) -> Result<Vec<Triangulation>, wh_diagram::Error> { Decision::triangulations(this) }
fn triangulation_boundary(this: &Triangulation) -> &[usize] { Triangulation::boundary(this) }
fn triangulation_signature(this: &Triangulation) -> &str { Triangulation::signature(this) }
fn triangulation_traits() where Triangulation: Plain + Clone + Debug + PartialEq + Eq {}
fn verified_fields(Verified { generators, is_trivialized, .. }: Verified) { is::<Option<usize>>(generators); is::<bool>(is_trivialized); }
