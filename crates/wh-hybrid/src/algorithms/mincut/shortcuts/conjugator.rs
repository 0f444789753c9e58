//! Takes a common conjugator off an exact tuple, in one pass.
//!
//! Why: on g⁻¹·u·g, g⁻¹·v·g the best moves would also rewrite g, and their product can be exponentially long.
//! When: once, at the start.

use fg_core::internal::{Kind, shortest_conjugates};
use fg_core::{Letter, WhiteheadMove};

use super::Descent;

pub(super) fn try_on(descent: &mut Descent<'_>) {
    let (rank, words) = (Kind::Exact.rank(descent.words), Kind::Exact.words(descent.words));
    let weights: Vec<usize> = words.iter().map(|word| usize::from(!word.is_empty())).collect();
    let (shorter, g) = shortest_conjugates(words, &weights);
    if g.is_empty() {
        return;
    }
    let mut occurs = vec![false; rank];
    for x in shorter.iter().chain([&g]).flat_map(|word| word.letters()) {
        occurs[x.generator()] = true;
    }
    let letters: Vec<Letter> = Letter::all(rank).filter(|x| occurs[x.generator()]).collect();
    for a in g.letters() {
        let set = letters.iter().copied().filter(|&x| x != a.inverse());
        descent.moves.merge(WhiteheadMove::new(a, set).expect("the set has a and not its inverse"));
    }
    *descent.words = Kind::Exact.circles(rank, shorter).expect("longer words did fit");
}
