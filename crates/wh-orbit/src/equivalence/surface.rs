//! The classification of surfaces, by cutting and pasting.
//!
//! If every generator of a factor occurs exactly twice in its minimal words, they are the boundary of a surface. Gluing
//! leaves a single such word. It has very many minimal forms, but cutting and pasting takes each of them to one
//! *standard form*: abAB cdCD … if the surface is orientable, and aa bb … if it is not.
//!
//! Below, small letters are letters, and capitals are stretches of the word.

use fg_core::{CyclicTuple, Letter, Word};

use super::multiplications::{Multiplications, inverse};
use crate::meter::{Halt, Meter};

/// Whether these minimal words, which are one factor, are the boundary of a surface.
pub(crate) fn is_surface(factor: &CyclicTuple) -> bool {
    if factor.length() > 2 * factor.rank() {
        return false;
    }
    let mut counts = vec![0; factor.rank()];
    for x in factor.words().iter().flat_map(|word| word.letters()) {
        counts[x.generator()] += 1;
    }
    counts.iter().all(|&count| count == 0 || count == 2)
}

/// The least minimal form of a single surface word: `aabbcc…` or `abABcdCD…`.
pub(crate) fn least_form(word: &Word) -> Word {
    let is_orientable = word.exponent_sums(word.rank()).iter().all(|&sum| sum == 0);
    let generators: Vec<Letter> = (0..word.len() / 2).map(Letter::of_generator).collect();
    if is_orientable {
        generators.chunks(2).flat_map(|pair| [pair[0], pair[1], pair[0].inverse(), pair[1].inverse()]).collect()
    } else {
        generators.iter().flat_map(|&x| [x, x]).collect()
    }
}

/// The way from a minimal surface word to the standard form.
pub(super) struct Standard {
    pub steps: Multiplications,
    /// The letters that stand for a, b, … there.
    pub letters: Vec<Letter>,
    pub is_orientable: bool,
}

impl Standard {
    pub fn of(word: &Word, meter: &mut Meter<'_>) -> Result<Self, Halt> {
        let mut polygon = Polygon { rest: word.letters().collect(), steps: Multiplications::default() };
        let mut letters: Vec<Letter> = Vec::new();
        let is_orientable = polygon.twisted_letter().is_none();
        while !polygon.rest.is_empty() {
            if is_orientable {
                letters.extend(polygon.collect_handle());
            } else if let Some(x) = polygon.twisted_letter() {
                polygon.collect_crosscap(x);
                letters.push(x);
            } else {
                let last = letters.len() - 1;
                letters[last] = polygon.twist(letters[last]);
            }
            polygon.steps.pay(meter)?;
        }
        Ok(Self { steps: polygon.steps, letters, is_orientable })
    }
}

/// The word is a part that is standard already, followed by the `rest`.
struct Polygon {
    rest: Vec<Letter>,
    steps: Multiplications,
}

impl Polygon {
    /// The first letter of the rest that comes again with the same sign.
    fn twisted_letter(&self) -> Option<Letter> {
        let mut counts = vec![0; self.rest.iter().map(|x| x.index() + 1).max()?];
        for x in &self.rest {
            counts[x.index()] += 1;
        }
        self.rest.iter().copied().find(|x| counts[x.index()] == 2)
    }

    /// U x V x W becomes x x · U V⁻¹ W.
    fn collect_crosscap(&mut self, x: Letter) {
        let rest = std::mem::take(&mut self.rest);
        let (u, after) = split_at_letter(&rest, x);
        let (v, w) = split_at_letter(after, x);
        self.steps.multiply(x, &inverse(v));
        self.steps.conjugate(x, u);
        self.rest = [u, &inverse(v), w].concat();
    }

    /// x V y W x⁻¹ Z y⁻¹ Y becomes x y x⁻¹ y⁻¹ · Z W V Y. Returns x and y.
    fn collect_handle(&mut self) -> [Letter; 2] {
        let rest = std::mem::take(&mut self.rest);
        let x = rest[0];
        let (inside, outside) = split_at_letter(&rest[1..], x.inverse());
        // If no letter inside had its partner outside, conjugating the inside by x would shorten a minimal word.
        let y = *inside.iter().find(|y| outside.contains(&y.inverse())).expect("the words are minimal");
        let ((v, w), (z, last)) = (split_at_letter(inside, y), split_at_letter(outside, y.inverse()));
        let t = [z, w].concat();
        self.steps.multiply(y, &inverse(w));
        self.steps.multiply(y.inverse(), v);
        // The word is x y x⁻¹ T y⁻¹ V Y now. By x ↦ x·T and y ↦ T⁻¹·y·T, T goes to the back.
        self.steps.multiply(x, &t);
        self.steps.conjugate(y, &t);
        self.rest = [&t[..], v, last].concat();
        [x, y]
    }

    /// Takes the crosscap x x back into a rest a V a⁻¹ W that has only handles. By x ↦ x·a⁻¹ they become
    /// x a⁻¹ x V a⁻¹ W, in which a is twisted. Collecting it inverts V, which twists the letters that V shares with W.
    /// Returns the letter of the new crosscap.
    fn twist(&mut self, x: Letter) -> Letter {
        let a = self.rest[0];
        self.steps.multiply(x, &[a.inverse()]);
        self.rest.splice(..1, [x, a.inverse(), x]);
        self.collect_crosscap(a.inverse());
        a.inverse()
    }
}

/// What stands before and after the first x.
fn split_at_letter(letters: &[Letter], x: Letter) -> (&[Letter], &[Letter]) {
    let place = letters.iter().position(|&y| y == x).expect("the letter occurs");
    (&letters[..place], &letters[place + 1..])
}
