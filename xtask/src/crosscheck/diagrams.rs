//! Holds the verdicts on Heegaard diagrams to their certificates, to the orbit, and to diagrams that are known.

use fg_core::{CyclicTuple, MAX_LENGTH, Notation, Sampler};
use wh_diagram::internal::random_curves;
use wh_diagram::{Decision, Obstruction};

/// A longer problem is not asked for its diagram.
const LONGEST: usize = 2000;

pub fn check(words: &CyclicTuple, sampler: &mut Sampler) -> Result<(), String> {
    if words.length() <= LONGEST && is_geometric(words)? != is_geometric(&disguised(words, sampler))? {
        return Err("an automorphism changes whether the words are geometric".into());
    }
    // Few random problems are geometric, so each brings along one that is.
    let (rank, width) = (1 + sampler.below(5), 1 + sampler.below(3));
    let curves = CyclicTuple::from_iter(random_curves(sampler, rank, 7, width));
    if !is_geometric(&disguised(&curves, sampler))? {
        return Err(format!("no diagram is found for the curves {curves} of a diagram"));
    }
    Ok(())
}

fn disguised(words: &CyclicTuple, sampler: &mut Sampler) -> CyclicTuple {
    let mut words = words.clone();
    for _ in 0..2 {
        if let Some(m) = sampler.whitehead_move(words.rank()) {
            words.apply(&m);
        }
    }
    words
}

/// The verdict, whose certificate has been checked if it has one.
fn is_geometric(words: &CyclicTuple) -> Result<bool, String> {
    let decision = Decision::new(words.clone()).map_err(|error| error.to_string())?;
    if decision.obstruction() != Some(&Obstruction::NoGluing) {
        let certificate = decision.certificate(words, &Notation::tietze(words.rank()));
        wh_diagram::verify(&certificate, MAX_LENGTH).map_err(|error| format!("of a diagram, verify says: {error}"))?;
    }
    Ok(decision.is_geometric())
}
