//! Times the search for Andrews–Curtis moves, on one thread and by its own clock.

use std::time::Instant;

use fg_core::{Letter, Word};
use wh_orbit::Orbits;

use crate::common::Outcome;
use crate::table::{self, figure};

/// The words w have up to this many letters.
const LONGEST: usize = 5;
const BUDGET: u64 = 1_000_000;

/// Miller and Schupp show that ⟨a, b | a⁻¹bⁿa = bⁿ⁺¹, a = w⟩ is trivial if the exponent sum of a in w is 0.
pub fn run() -> Outcome {
    let [a, b] = [0, 1].map(|generator| Word::from(Letter::of_generator(generator)));
    let (orbits, mut rows) = (Orbits::new().budget(BUDGET), Vec::new());
    for n in 1..=4 {
        let (words, started) = (balanced_words(), Instant::now());
        let (mut trivialized, mut tried) = (0, 0);
        for w in &words {
            let result = orbits.trivialize(2, &[b.pow(n).conjugated_by(&a) * b.pow(-n - 1), a.inverse() * w])?;
            trivialized += usize::from(result.is_trivial() == Some(true));
            tried += result.tried();
        }
        let milliseconds = figure(1000.0 * started.elapsed().as_secs_f64());
        rows.push(vec![
            format!("n = {n}"),
            words.len().to_string(),
            trivialized.to_string(),
            tried.to_string(),
            milliseconds,
        ]);
    }
    table::print(&["Miller–Schupp", "Presentations", "Trivialized", "Products", "ms"], rows);
    Ok(())
}

/// The words other than 1 in which the exponent sum of a is 0.
fn balanced_words() -> Vec<Word> {
    let (mut all, mut longest) = (Vec::new(), vec![Word::default()]);
    for length in 1..=LONGEST {
        longest = longest.iter().flat_map(|word| Letter::all(2).map(move |x| word * &Word::from(x))).collect();
        longest.retain(|word| word.len() == length);
        all.extend(longest.iter().filter(|word| word.exponent_sum(Letter::of_generator(0)) == 0).cloned());
    }
    all
}
