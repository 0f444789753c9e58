//! Glues words together along the generators that occur just twice.
//!
//! Let x occur once in a word x·U, once in another word, and nowhere else. Then x ↦ x·U⁻¹ makes the first word the letter
//! x, and conjugating x carries its other occurrence to any place of the second word, its *host*. Each of those places
//! is a minimal form, so many such generators make a vast number of forms. Here each x goes to the front of its host,
//! which becomes x^±1·V, and then only V matters:
//!
//! - An automorphism between two such tuples takes x to a conjugate of x′. So it passes to the quotients by those
//!   generators, where it takes V to a conjugate of V′.
//! - If ψ takes V to g·V′·g⁻¹, and x and x′ stand in the same host with the same sign, then ψ with x ↦ g·x′·g⁻¹ takes
//!   one tuple to the other.

use fg_core::{Automorphism, CyclicTuple, Letter, Word};

use super::multiplications::{Multiplications, inverse};
use crate::meter::{Halt, Meter};

/// What has become of a word.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fate {
    /// The word is a host, perhaps of no others.
    Host,
    /// The word is one letter, which also stands in front of the host with this number, inverted or not.
    Glued { host: usize, is_inverted: bool },
}

/// A tuple in which all that can be glued has been.
pub(super) struct Glued {
    /// The automorphism that has done it.
    pub steps: Multiplications,
    /// The fate of each word.
    pub fates: Vec<Fate>,
    /// What is left of each host: the words V.
    hosts: Vec<Word>,
    /// The letter that each glued word has become, in the order of the words.
    letters: Vec<Letter>,
    /// The generators that have not become such letters.
    others: Vec<Letter>,
}

/// For each generator that occurs exactly twice, the places of the words in which it does.
type Twice = Vec<Option<[usize; 2]>>;

/// Whether some generator occurs just twice, in two different words.
pub(super) fn can_glue(tuple: &CyclicTuple) -> bool {
    occurring_twice(tuple).iter().flatten().any(|[first, second]| first != second)
}

fn occurring_twice(tuple: &CyclicTuple) -> Twice {
    let (mut counts, mut places) = (vec![0; tuple.rank()], vec![[0; 2]; tuple.rank()]);
    for (place, word) in tuple.words().iter().enumerate() {
        for generator in word.letters().map(Letter::generator) {
            places[generator][counts[generator] % 2] = place;
            counts[generator] += 1;
        }
    }
    counts.into_iter().zip(places).map(|(count, places)| (count == 2).then_some(places)).collect()
}

impl Glued {
    /// Each word that no earlier one has taken in becomes a host.
    pub fn of(tuple: &CyclicTuple, meter: &mut Meter<'_>) -> Result<Self, Halt> {
        let count = tuple.words().len();
        let mut gluing =
            Gluing { tuple, twice: occurring_twice(tuple), is_placed: vec![false; count], steps: Default::default() };
        let (mut fates, mut hosts, mut letters) = (vec![Fate::Host; count], Vec::new(), vec![None; count]);
        for place in 0..count {
            if gluing.is_placed[place] {
                continue;
            }
            let (mut host, mut guests) = gluing.take_in_words(place, meter)?;
            guests.sort_unstable();
            let twisted = gluing.twisted_letter(&host);
            for (guest, x) in guests {
                let mut is_inverted = gluing.bring_to_front(x, &mut host);
                if let (true, Some(y)) = (is_inverted, twisted) {
                    gluing.pass_through_crosscap(x, y, &mut host);
                    is_inverted = gluing.bring_to_front(x, &mut host);
                }
                gluing.steps.pay(meter)?;
                fates[guest] = Fate::Glued { host: hosts.len(), is_inverted };
                letters[guest] = Some(x);
            }
            hosts.push(Word::from_iter(host));
        }
        let letters: Vec<Letter> = letters.into_iter().flatten().collect();
        let others = Letter::completing(&letters, tuple.rank()).split_off(letters.len());
        Ok(Self { steps: gluing.steps, fates, hosts, letters, others })
    }

    /// The words V, with the generators that are left in them named a, b, ….
    pub fn hosts(&self) -> Vec<Word> {
        let names = self.names();
        self.hosts.iter().map(|host| host.relabelled(&names)).collect()
    }

    /// The new name of each generator: those that are left come first, and then the glued words in order.
    fn names(&self) -> Vec<Letter> {
        Letter::undoing(&[&self.others[..], &self.letters].concat())
    }

    /// Extends ψ, which takes our [hosts](Self::hosts) to conjugates of theirs, to an automorphism between the two glued
    /// tuples. Their words have the same fates.
    pub fn lift(&self, psi: Automorphism, theirs: &Self) -> Automorphism {
        let psi = psi.with_rank(self.others.len());
        let mut conjugators = Vec::new();
        for (ours, theirs) in self.hosts().iter().zip(theirs.hosts()) {
            conjugators.push(theirs.conjugator_to(&psi.apply(ours)).expect("ψ takes a host to a conjugate of theirs"));
        }
        let mut images = psi.images().to_vec();
        for fate in &self.fates {
            if let &Fate::Glued { host, .. } = fate {
                images.push(Word::from(Letter::of_generator(images.len())).conjugated_by(&conjugators[host]));
            }
        }
        let their_letters = [&theirs.others[..], &theirs.letters].concat();
        let image_of = |name: Letter| {
            let image = images[name.generator()].relabelled(&their_letters);
            if name.is_inverse() { image.inverse() } else { image }
        };
        Automorphism::from_basis(self.names().into_iter().map(image_of).collect())
    }
}

/// A gluing that is under way. Below, small letters are letters, and capitals are stretches of a word.
struct Gluing<'a> {
    tuple: &'a CyclicTuple,
    twice: Twice,
    /// Whether each word is a host, or has been glued to one.
    is_placed: Vec<bool>,
    steps: Multiplications,
}

/// The place of a word that has been glued, and the letter that it has become.
type Guest = (usize, Letter);

impl Gluing<'_> {
    /// Reads the host at this place. Where a letter joins it to another word y·U, that word becomes y by y ↦ y·U⁻¹, and
    /// U is read on as a part of the host. Returns the new host and its guests.
    fn take_in_words(&mut self, place: usize, meter: &mut Meter<'_>) -> Result<(Vec<Letter>, Vec<Guest>), Halt> {
        self.is_placed[place] = true;
        let (mut host, mut guests) = (Vec::new(), Vec::new());
        // The next letter to read is the last.
        let mut unread: Vec<Letter> = self.tuple.words()[place].letters().rev().collect();
        while let Some(x) = unread.pop() {
            let Some(guest) = self.twice[x.generator()].into_iter().flatten().find(|&other| !self.is_placed[other])
            else {
                host.push(x);
                continue;
            };
            self.is_placed[guest] = true;
            let mut word: Vec<Letter> = self.tuple.words()[guest].letters().collect();
            let start = place_of_generator(&word, x);
            word.rotate_left(start);
            let (y, u) = (word[0], &word[1..]);
            self.steps.multiply(y, &inverse(u));
            self.steps.pay(meter)?;
            let image = if x == y { [&[x][..], &inverse(u)].concat() } else { [u, &[x]].concat() };
            unread.extend(image.into_iter().rev());
            guests.push((guest, y));
        }
        Ok((host, guests))
    }

    /// A letter that stands twice in the host with the same sign, and nowhere else. It makes a crosscap.
    fn twisted_letter(&self, host: &[Letter]) -> Option<Letter> {
        let mut candidates: Vec<Letter> =
            host.iter().copied().filter(|x| self.twice[x.generator()].is_some()).collect();
        candidates.sort_unstable();
        candidates.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0])
    }

    /// U x^±1 V becomes x^±1 · U V, and the host is U V from then on. Returns whether x stood inverted.
    fn bring_to_front(&mut self, x: Letter, host: &mut Vec<Letter>) -> bool {
        let place = place_of_generator(host, x);
        self.steps.conjugate(x, &host[..place]);
        host.remove(place) != x
    }

    /// x⁻¹ · U y V y W becomes U y x⁻¹ V y W by conjugating x, and then U y V y x W by y ↦ y·x.
    fn pass_through_crosscap(&mut self, x: Letter, y: Letter, host: &mut Vec<Letter>) {
        let first = place_of_generator(host, y);
        let second = first + 1 + place_of_generator(&host[first + 1..], y);
        self.steps.conjugate(x, &inverse(&host[..=first]));
        self.steps.multiply(y, &[x]);
        host.insert(second + 1, x);
    }
}

fn place_of_generator(letters: &[Letter], x: Letter) -> usize {
    letters.iter().position(|y| y.generator() == x.generator()).expect("the generator occurs")
}
