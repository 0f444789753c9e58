//! The curves of random diagrams, which are geometric by construction. Tests and benchmarks start from these.
//!
//! The discs stand in a row. Arcs that do not cross join the ends above the row in pairs, and likewise those below it.

use fg_core::{CyclicWord, Letter, Sampler, Word};

/// An end of a band: its disc, and its number around that disc.
type End = (Letter, usize);

/// The curves of a diagram with up to `most` bands at each disc, each of `width` arcs. Trivial curves are left out.
pub fn random_curves(sampler: &mut Sampler, rank: usize, most: usize, width: usize) -> Vec<Word> {
    let degrees: Vec<usize> = (0..rank).map(|_| 1 + sampler.below(most)).collect();
    let other_end = random_bands(sampler, &degrees);
    let twists: Vec<usize> = degrees.iter().map(|&degree| sampler.below(degree * width)).collect();
    let mut is_traced: Vec<Vec<bool>> = other_end.iter().map(|bands| vec![false; bands.len() * width]).collect();
    let mut curves = Vec::new();
    for (mut x, mut end) in Letter::all(rank).flat_map(|x| (0..degrees[x.generator()] * width).map(move |end| (x, end)))
    {
        let mut letters = Vec::new();
        while !is_traced[x.index()][end] {
            let (y, band) = other_end[x.index()][end / width];
            let (arrival, degree) = (band * width + (width - 1 - end % width), degrees[y.generator()] * width);
            (is_traced[x.index()][end], is_traced[y.index()][arrival]) = (true, true);
            letters.push(x);
            (x, end) = (y.inverse(), (degree + twists[y.generator()] - arrival) % degree);
        }
        curves.push(Word::from(CyclicWord::from(Word::from_iter(letters))));
    }
    curves.retain(|curve| !curve.is_empty());
    curves
}

/// For each end of each disc, the end that its band leads to.
fn random_bands(sampler: &mut Sampler, degrees: &[usize]) -> Vec<Vec<End>> {
    let mut row: Vec<Letter> = Letter::all(degrees.len()).collect();
    for place in 0..row.len() {
        row.swap(place, sampler.below(place + 1));
    }
    // The ends of a disc run from left to right above it, and back below it.
    let (mut above, mut below) = (Vec::<End>::new(), Vec::<End>::new());
    for (place, &x) in row.iter().enumerate() {
        let degree = degrees[x.generator()];
        let mut count = sampler.below(degree + 1);
        if place + 1 == row.len() && (above.len() + count) % 2 == 1 {
            count = if count == 0 { 1 } else { count - 1 };
        }
        above.extend((0..count).map(|end| (x, end)));
        below.extend((count..degree).rev().map(|end| (x, end)));
    }
    let mut other_end: Vec<Vec<End>> =
        Letter::all(degrees.len()).map(|x| vec![(x, 0); degrees[x.generator()]]).collect();
    for ends in [above, below] {
        let mut open: Vec<End> = Vec::new();
        for (place, &end) in ends.iter().enumerate() {
            let must_close = open.len() == ends.len() - place;
            match open.pop_if(|last| must_close || last.0 != end.0 && sampler.below(3) > 0) {
                Some(start) => (other_end[start.0.index()][start.1], other_end[end.0.index()][end.1]) = (end, start),
                None => open.push(end),
            }
        }
    }
    other_end
}
