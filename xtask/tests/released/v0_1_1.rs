//! Every function, field, variant and trait that release 0.1.1, at commit 71b0dcc, added, with its types. This file passes
//! if it compiles.
#![allow(dead_code)]

use fg_core::{Automorphism, CyclicTuple, Doubt, Letter, MapBetween, Notation, ParseError, Problem, Reader, TooLong, Word};
use wh_diagram::{Decision, Obstruction, Verified};
use wh_hybrid::{Minimized, VerifyError};
use wh_orbit::{Difference, Equivalence, Orbits, RelatorEquivalence, Simplified};
use wh_subgroup::{Homomorphism, Limits, Subgroup};
use std::fmt::{Debug, Display};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

trait Plain: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}
impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Plain for T {}

fn is<T>(_: T) {}

// fg-core

fn doubt_variants(x: Doubt) { match x { Doubt::Unrelated => {} Doubt::Spelling => {} Doubt::Numbering => {} _ => {} } }
fn map_between_domain(this: &MapBetween) -> &Notation { MapBetween::domain(this) }
fn map_between_images(this: &MapBetween) -> &Problem { MapBetween::images(this) }
fn map_between_traits() where MapBetween: Plain + Clone + Debug {}
fn reader_read_subgroup(this: &Reader, text: impl AsRef<[u8]>) -> Result<Problem, ParseError> { Reader::read_subgroup(this, text) }
fn reader_read_map_between(this: &Reader, text: &str) -> Result<MapBetween, ParseError> { Reader::read_map_between(this, text) }
fn too_long_is_about_other_words(this: &TooLong) -> bool { TooLong::is_about_other_words(this) }

// wh-orbit

fn difference_variants(x: Difference) { match x { Difference::Repeats => {} Difference::Reduced(p) => { is::<Box<Difference>>(p); } Difference::Ranks(p, q) => { is::<usize>(p); is::<usize>(q); } Difference::MinimalSize(p, q) => { is::<usize>(p); is::<usize>(q); } _ => {} } }
fn wh_orbit_error_variants(x: wh_orbit::Error) { match x { wh_orbit::Error::LongRelators(p) => { is::<usize>(p); } wh_orbit::Error::OutOfMemory => {} _ => {} } }
fn orbits_canonical_relators(this: &Orbits, words: impl Into<CyclicTuple>) -> Result<CyclicTuple, wh_orbit::Error> { Orbits::canonical_relators(this, words) }
fn orbits_equivalent_relators(this: &Orbits, from: &[impl AsRef<Word>], to: &[impl AsRef<Word>]) -> Result<RelatorEquivalence, wh_orbit::Error> { Orbits::equivalent_relators(this, from, to) }
fn orbits_simplify(this: &Orbits, rank: usize, relators: &[impl AsRef<Word>]) -> Result<Simplified, wh_orbit::Error> { Orbits::simplify(this, rank, relators) }
fn relator_equivalence_variants(x: RelatorEquivalence) { match x { RelatorEquivalence::Yes { automorphism, partners } => { is::<Automorphism>(automorphism); is::<Vec<i64>>(partners); } RelatorEquivalence::No(p) => { is::<Difference>(p); } } }
fn relator_equivalence_traits() where RelatorEquivalence: Plain + Clone + Debug + PartialEq + Eq {}
fn simplified_generators(this: &Simplified) -> &[Letter] { Simplified::generators(this) }
fn simplified_relators(this: &Simplified) -> &[Word] { Simplified::relators(this) }
fn simplified_images(this: &Simplified, max_length: usize) -> Result<Vec<Word>, TooLong> { Simplified::images(this, max_length) }
fn simplified_preimages(this: &Simplified, max_length: usize) -> Result<Vec<Word>, TooLong> { Simplified::preimages(this, max_length) }
fn simplified_traits() where Simplified: Plain + Clone + Debug {}

// wh-subgroup

fn wh_subgroup_error_variants(x: wh_subgroup::Error) { match x { wh_subgroup::Error::OutOfMemory => {} wh_subgroup::Error::OtherSubgroup => {} _ => {} } }
fn homomorphism_new(rank: usize, images: &[impl AsRef<Word>]) -> Homomorphism { Homomorphism::new(rank, images) }
fn homomorphism_image(this: &Homomorphism) -> &Subgroup { Homomorphism::image(this) }
fn homomorphism_is_injective(this: &Homomorphism) -> bool { Homomorphism::is_injective(this) }
fn homomorphism_is_surjective(this: &Homomorphism) -> bool { Homomorphism::is_surjective(this) }
fn homomorphism_kernel_word(this: &Homomorphism, limits: &Limits) -> Result<Option<Word>, wh_subgroup::Error> { Homomorphism::kernel_word(this, limits) }
fn homomorphism_inverse(this: &Homomorphism, limits: &Limits) -> Result<Option<Vec<Word>>, wh_subgroup::Error> { Homomorphism::inverse(this, limits) }
fn homomorphism_traits() where Homomorphism: Plain + Clone + Debug {}
fn subgroup_equivalent(this: &Subgroup, other: &Subgroup, limits: &Limits) -> Result<Equivalence, wh_subgroup::Error> { Subgroup::equivalent(this, other, limits) }

// wh-diagram

fn the_chain_is_re_exported(word: wh_diagram::fg_core::Word, h: wh_diagram::wh_subgroup::Subgroup) { is::<Word>(word); is::<Subgroup>(h); }
fn decision_new(words: impl Into<CyclicTuple>) -> Result<Decision, wh_diagram::Error> { Decision::new(words) }
fn decision_with_stop_flag(words: impl Into<CyclicTuple>, stop: &Arc<AtomicBool>) -> Result<Decision, wh_diagram::Error> { Decision::with_stop_flag(words, stop) }
fn decision_is_geometric(this: &Decision) -> bool { Decision::is_geometric(this) }
fn decision_minimized(this: &Decision) -> &Minimized { Decision::minimized(this) }
fn decision_orders(this: &Decision) -> Option<&[Vec<usize>]> { Decision::orders(this) }
fn decision_obstruction(this: &Decision) -> Option<&Obstruction> { Decision::obstruction(this) }
fn decision_to_svg(this: &Decision, notation: &Notation) -> Result<String, wh_diagram::Error> { Decision::to_svg(this, notation) }
fn decision_certificate(this: &Decision, input: &CyclicTuple, notation: &Notation) -> String { Decision::certificate(this, input, notation) }
fn decision_traits() where Decision: Plain + Clone + Debug {}
fn obstruction_variants(x: Obstruction) { match x { Obstruction::NotPlanar(p) => { is::<Vec<Vec<Letter>>>(p); } Obstruction::NoGluing => {} _ => {} } }
fn obstruction_describe(this: &Obstruction, notation: &Notation) -> String { Obstruction::describe(this, notation) }
fn obstruction_traits() where Obstruction: Plain + Clone + Debug + PartialEq + Eq {}
fn wh_diagram_error_variants(x: wh_diagram::Error) { match x { wh_diagram::Error::Stopped => {} wh_diagram::Error::OutOfMemory => {} wh_diagram::Error::NotGeometric => {} wh_diagram::Error::TooLargeToDraw(p) => { is::<usize>(p); } wh_diagram::Error::TooDeepToDraw => {} _ => {} } }
fn wh_diagram_error_traits() where wh_diagram::Error: Plain + Clone + Debug + Display + PartialEq + Eq + std::error::Error {}
fn verified_fields(Verified { length, is_geometric, .. }: Verified) { is::<usize>(length); is::<Option<bool>>(is_geometric); }
fn verified_traits() where Verified: Plain + Clone + Copy + Debug + PartialEq + Eq {}
fn verify(record: &str, max_length: usize) -> Result<Verified, VerifyError> { wh_diagram::verify(record, max_length) }
