//! A short, seeded run of the property that `fuzz/` tries at length.

mod check;

use fg_core::Sampler;

const SEEDS: &str = include_str!("seeds.txt");

#[test]
fn mutated_questions_read_back() {
    let seeds: Vec<Vec<char>> = SEEDS.lines().map(|line| line.replace('¶', "\n").chars().collect()).collect();
    let (pieces, mut sampler, mut read) = (seeds.concat(), Sampler::new(3), 0);
    for _ in 0..20_000 {
        let mut text = seeds[sampler.below(seeds.len())].clone();
        for _ in 0..sampler.below(4) {
            let (at, from) = (sampler.below(text.len() + 1), sampler.below(pieces.len() - 3));
            let end = text.len().min(at + sampler.below(3));
            text.splice(at..end, pieces[from..from + sampler.below(4)].iter().copied());
        }
        let choice = char::from(sampler.below(32) as u8);
        read += check::round_trip(String::from_iter([choice].iter().chain(&text)).as_bytes());
    }
    assert!(read > 5000, "{read}");
}
