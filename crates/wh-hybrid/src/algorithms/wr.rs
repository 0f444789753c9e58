use fg_core::{CyclicTuple, Letter, WhiteheadMove, Word};

use super::paper_loop::Settings;
use crate::Minimized;

/// Whitehead's algorithm (1936) as the textbook has it: rewrite the word by each move of W(X) until one shortens it,
/// and start again.
///
/// A round takes up to 2n·4ⁿ⁻¹ substitutions. It uses neither the graph nor a kernel, and so can check the others.
pub(crate) fn run(result: &mut Minimized, settings: Settings<'_>) {
    let rank = result.words.rank();
    let mut word: Vec<Letter> = result.words.words()[0].letters().collect();
    let mut image = Vec::new();
    'rounds: while word.len() > 1 {
        for m in WhiteheadMove::all(rank) {
            if settings.is_stopped() {
                break;
            }
            result.steps += 1;
            substitute(&word, &m, &mut image);
            if image.len() < word.len() {
                std::mem::swap(&mut word, &mut image);
                result.moves.push(m);
                continue 'rounds;
            }
        }
        break;
    }
    result.words = CyclicTuple::from(Word::from_iter(word)).with_rank(rank);
}

/// Replaces each letter by its image, and reduces freely and then cyclically.
fn substitute(word: &[Letter], m: &WhiteheadMove, image: &mut Vec<Letter>) {
    let a = m.multiplier();
    image.clear();
    let mut append = |x: Letter| {
        if image.pop_if(|last| *last == x.inverse()).is_none() {
            image.push(x);
        }
    };
    for &x in word {
        let moved = x.generator() != a.generator();
        if moved && m.contains(x.inverse()) {
            append(a.inverse());
        }
        append(x);
        if moved && m.contains(x) {
            append(a);
        }
    }
    let ends = image.iter().zip(image.iter().rev()).take_while(|&(&x, &y)| x == y.inverse()).count();
    image.truncate(image.len() - ends);
    image.drain(..ends);
}
