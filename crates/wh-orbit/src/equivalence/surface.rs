//! The classification of surfaces, by cutting and pasting.
//!
//! If every generator of a factor occurs exactly twice in its minimal words, they are the boundary of a surface. Such a
//! factor has very many minimal forms, but level moves take each of them to one *standard form*: every word but the
//! first is a generator c₂, c₃, …, and the first is
//!
//! - c₂^±1 c₃^±1 … abAB cdCD … if the surface is orientable, and
//! - c₂ c₃ … aa bb … if it is not.
//!
//! Below, small letters are letters, and capitals are stretches of the first word.

use fg_core::{CyclicTuple, Letter, MoveSequence, WhiteheadMove, Word};

use crate::Error;
use crate::meter::Meter;

/// Rank n takes about n² moves. Those past this many are paid for from the budget, which bounds their memory.
const FREE_MOVES: usize = 1 << 20;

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

/// The way from a surface's words to the standard form.
pub(crate) struct Standard {
    pub moves: MoveSequence,
    /// The letters that stand for c₂, c₃, …, a, b, … there.
    pub letters: Vec<Letter>,
    /// `None` if the surface is not orientable. Otherwise, whether each of c₂, c₃, … is inverted in the first word.
    /// Two surfaces with as many generators and words are in one orbit exactly when this is the same.
    pub signs: Option<Vec<bool>>,
}

impl Standard {
    pub fn of(factor: &CyclicTuple, meter: &mut Meter<'_>) -> Result<Self, Error> {
        let mut polygon = Polygon { rest: factor.words()[0].letters().collect(), moves: Vec::new() };
        let boundary = polygon.absorb_other_words(factor, meter)?;
        let mut is_inverted = Vec::new();
        for &c in &boundary {
            is_inverted.push(polygon.collect_boundary(c) != c);
            polygon.pay(meter)?;
        }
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
            polygon.pay(meter)?;
        }
        if !is_orientable {
            polygon.turn_boundary(&boundary, &is_inverted, letters[letters.len() - 1]);
            letters.rotate_right(1);
        }
        Ok(Self {
            moves: polygon.moves.into_iter().collect(),
            letters: [boundary, letters].concat(),
            signs: is_orientable.then_some(is_inverted),
        })
    }
}

/// The first word is a part that is standard already, followed by the `rest`.
struct Polygon {
    rest: Vec<Letter>,
    moves: Vec<WhiteheadMove>,
}

impl Polygon {
    /// Makes each other word y·U the letter y, by y ↦ y·U⁻¹, and returns those letters.
    fn absorb_other_words(&mut self, factor: &CyclicTuple, meter: &mut Meter<'_>) -> Result<Vec<Letter>, Error> {
        let mut others: Vec<Vec<Letter>> = factor.words()[1..].iter().map(|word| word.letters().collect()).collect();
        let mut words_with = vec![Vec::new(); factor.rank()];
        for (number, word) in others.iter().enumerate() {
            for x in word {
                words_with[x.generator()].push(number);
            }
        }
        let mut is_absorbed = vec![false; others.len()];
        let mut place = 0;
        while let Some(&x) = self.rest.get(place) {
            let Some(&number) = words_with[x.generator()].iter().find(|&&number| !is_absorbed[number]) else {
                place += 1;
                continue;
            };
            let word = &mut others[number];
            let start = place_of_generator(word, x);
            word.rotate_left(start);
            let (y, u) = (word[0], word.split_off(1));
            self.multiply(y, &inverse(&u));
            let image = if x == y { [&[x][..], &inverse(&u)].concat() } else { [&u[..], &[x]].concat() };
            self.rest.splice(place..=place, image);
            is_absorbed[number] = true;
            self.pay(meter)?;
        }
        Ok(others.concat())
    }

    /// U c V becomes c · U V. Returns c as it stands there, which may be inverted.
    fn collect_boundary(&mut self, c: Letter) -> Letter {
        let place = place_of_generator(&self.rest, c);
        let u = self.rest[..place].to_vec();
        self.conjugate(c, &u);
        self.rest.remove(place)
    }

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
        self.multiply(x, &inverse(v));
        self.conjugate(x, u);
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
        self.multiply(y, &inverse(w));
        self.multiply(y.inverse(), v);
        // The word is x y x⁻¹ T y⁻¹ V Y now. By x ↦ x·T and y ↦ T⁻¹·y·T, T goes to the back.
        self.multiply(x, &t);
        self.conjugate(y, &t);
        self.rest = [&t[..], v, last].concat();
        [x, y]
    }

    /// Takes the crosscap x x back into a rest a V a⁻¹ W that has only handles. By x ↦ x·a⁻¹ they become
    /// x a⁻¹ x V a⁻¹ W, in which a is twisted. Collecting it inverts V, which twists the letters that V shares with W.
    /// Returns the letter of the new crosscap.
    fn twist(&mut self, x: Letter) -> Letter {
        let a = self.rest[0];
        self.multiply(x, &[a.inverse()]);
        self.rest.splice(..1, [x, a.inverse(), x]);
        self.collect_crosscap(a.inverse());
        a.inverse()
    }

    /// Passes the last crosscap x x through the boundary letters, which turns round those that are inverted.
    fn turn_boundary(&mut self, boundary: &[Letter], is_inverted: &[bool], x: Letter) {
        for (&c, &is_inverted) in boundary.iter().zip(is_inverted) {
            if is_inverted {
                // x x c⁻¹ becomes x c x, and then c x x.
                self.multiply(x, &[c]);
                self.conjugate(c, &[x]);
            } else {
                self.conjugate(x, &[c.inverse()]);
            }
        }
    }

    /// x ↦ x·U.
    fn multiply(&mut self, x: Letter, u: &[Letter]) {
        for &a in u.iter().rev() {
            self.moves.push(WhiteheadMove::new(a, [a, x]).expect("U does not have x"));
        }
    }

    /// x ↦ U⁻¹·x·U.
    fn conjugate(&mut self, x: Letter, u: &[Letter]) {
        for &a in u.iter().rev() {
            self.moves.push(WhiteheadMove::new(a, [a, x, x.inverse()]).expect("U does not have x"));
        }
    }

    /// Pays for one step, which has made at most a few moves for each letter.
    fn pay(&self, meter: &mut Meter<'_>) -> Result<(), Error> {
        meter.pay(if self.moves.len() > FREE_MOVES { 2 * self.rest.len() } else { 0 })
    }
}

fn inverse(letters: &[Letter]) -> Vec<Letter> {
    letters.iter().rev().map(|x| x.inverse()).collect()
}

fn place_of_generator(letters: &[Letter], x: Letter) -> usize {
    letters.iter().position(|y| y.generator() == x.generator()).expect("the generator occurs")
}

/// What stands before and after the first x.
fn split_at_letter(letters: &[Letter], x: Letter) -> (&[Letter], &[Letter]) {
    let place = letters.iter().position(|&y| y == x).expect("the letter occurs");
    (&letters[..place], &letters[place + 1..])
}
