//! Puts some of the problems to the other questions, whose answers must fit that of the proved minimization.

use fg_core::{Automorphism, CyclicTuple, ExactTuple, Letter, MAX_LENGTH, Notation, Sampler, Word};
use wh_hybrid::internal::minimize_text;
use wh_hybrid::{ExactRecord, Minimized};
use wh_orbit::Orbits;
use wh_subgroup::{Limits, PrimitivityRank, Subgroup};

/// One problem in this many is also taken as an exact tuple and a subgroup, asked for its diagram, and spelled, as
/// every tuple is. It shares no factor with the shapes' periods.
const PERIOD: u64 = 13;

/// Longer ones are not taken as subgroups.
const LONGEST_SUBGROUP: usize = 2000;

pub fn check(seed: u64, number: u64, words: &CyclicTuple, proved: &Minimized) -> Result<(), String> {
    as_text(words, proved)?;
    canonical_forms(words)?;
    let has_its_turn = number.is_multiple_of(PERIOD);
    if !has_its_turn && words.words().len() == 1 || words.rank() >= fg_core::MAX_RANK {
        return Ok(());
    }
    let (rank, sampler) = (words.rank(), &mut Sampler::with_stream(!seed, number));
    let conjugated = |word: &fg_core::CyclicWord| {
        let length = sampler.below(3) * rank.min(1);
        word.conjugated_by(&sampler.cyclic_word(rank.max(1), length))
    };
    let elements: Vec<Word> = words.words().iter().map(conjugated).collect();
    super::spellings::check(&elements, rank, sampler)?;
    if !has_its_turn {
        return Ok(());
    }
    exact_tuple(rank, &elements, proved)?;
    super::diagrams::check(words, sampler)?;
    if let Some(m) = sampler.whitehead_move(rank).filter(|_| words.length() <= LONGEST_SUBGROUP) {
        subgroup(&elements, &Automorphism::from_move(rank, &m), proved)
            .map_err(|error| format!("as a subgroup, {error}"))?;
    }
    Ok(())
}

/// The command's own path from text to text.
fn as_text(words: &CyclicTuple, proved: &Minimized) -> Result<(), String> {
    let mut out = Vec::new();
    if !minimize_text(words.to_string().as_bytes(), &mut out) {
        return Ok(());
    }
    let length = fg_core::Reader::new().read(out).map_err(|error| error.to_string())?.into_parts().0.length();
    if length != proved.length() {
        return Err(format!("as text, the length is {length}, but {} is proved", proved.length()));
    }
    Ok(())
}

/// A short pair of rank 2 finds its canonical forms on planes of bits. In the letters b and c it takes the general way.
fn canonical_forms(words: &CyclicTuple) -> Result<(), String> {
    if words.rank() != 2 || words.words().len() != 2 || words.length() > 70 {
        return Ok(());
    }
    let moved: CyclicTuple =
        words.words().iter().map(|word| word.relabelled(&[1, 2].map(Letter::of_generator))).collect();
    let forms =
        |tuple: &CyclicTuple| [Orbits::new().canonical(tuple.clone()), Orbits::new().canonical_relators(tuple.clone())];
    if forms(words) == forms(&moved) { Ok(()) } else { Err("the canonical forms depend on the letters".into()) }
}

fn exact_tuple(rank: usize, elements: &[Word], proved: &Minimized) -> Result<(), String> {
    let tuple = ExactTuple::new(rank, elements).map_err(|error| error.to_string())?;
    let result = wh_hybrid::minimize_exact(&tuple);
    let record = ExactRecord::new(&result, &Notation::tietze(rank)).certificate(&tuple).to_json();
    wh_hybrid::verify(&record, MAX_LENGTH).map_err(|error| format!("as an exact tuple, verify says: {error}"))?;
    if result.length() < proved.length() || elements.len() == 1 && result.length() > proved.length() {
        return Err(format!("the exact length is {}, and the cyclic one {}", result.length(), proved.length()));
    }
    Ok(())
}

/// The least size must be that of an image under φ too, and the automorphism must lead to the result.
fn subgroup(elements: &[Word], phi: &Automorphism, proved: &Minimized) -> Result<(), Box<dyn std::error::Error>> {
    let limits = Limits::new().max_length(1 << 22);
    let image = |phi: &Automorphism| {
        Subgroup::new(phi.rank(), &elements.iter().map(|word| phi.apply(word)).collect::<Vec<_>>())
    };
    let h = Subgroup::new(phi.rank(), elements);
    let result = h.minimize(&limits)?;
    let size = result.subgroup().size();
    if size != image(phi).minimize(&limits)?.subgroup().size() || elements.len() == 1 && size != proved.length() {
        return Err(format!("the least size is not {size}").into());
    }
    if h.envelope(&limits)?.is_the_subgroup() != (size <= 1) {
        return Err("the two tests for a free factor differ".into());
    }
    if result.automorphism(&h, &limits).is_ok_and(|psi| image(&psi) != *result.subgroup()) {
        return Err("the automorphism does not lead to the result".into());
    }
    if let [word] = elements
        && proved.length() <= 16
        && PrimitivityRank::of(word, &limits)?.rank() != PrimitivityRank::of(&phi.apply(word), &limits)?.rank()
    {
        return Err("an automorphism changes the primitivity rank".into());
    }
    Ok(())
}
