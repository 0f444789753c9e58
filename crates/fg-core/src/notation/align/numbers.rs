//! Gives names their Tietze numbers, where a problem in names meets one in numbers.
//!
//! A number is a place in the alphabet. If the names were declared, that settles it. If they were merely found, there
//! are two ways to count them: `c` and `f3` have *their own place*, which is the third, but `x, y` and `s, t` are first
//! and second *in order*.

use crate::notation::names::{Alphabet, LetterSet, Name, Stem};
use crate::notation::problem::{FirstIndex, Naming};
use crate::notation::read::doubts::names::program_counting_from_zero;
use crate::notation::report::{Doubt, Parsed, Remark, Setting, Warning, quoted, too_many_generators};
use crate::notation::style::Spelling;
use crate::notation::{Notation, Problem};
use crate::{Letter, MAX_RANK};

/// Letters from this place on are more often a group's first generators than its later ones.
const LATE_LETTERS: usize = 10;

/// The notation of the common group, and the two renamings.
pub(super) type Meeting = (Notation, [Vec<Letter>; 2]);

/// A way of counting a problem's generators.
pub(in crate::notation) struct Counting {
    /// The names of the numbers 1, 2, ….
    names: Alphabet,
    /// The place among those of each of the problem's generators, from 0.
    places: Vec<usize>,
}

/// The common group of two problems, one of which is in Tietze notation.
pub(super) fn meet(first: &Problem, second: &mut Problem) -> Parsed<Meeting> {
    let first_has_numbers = first.notation.is_tietze();
    let (named, numbered) = if first_has_numbers { (&*second, first) } else { (first, &*second) };
    let numbers = Counting::by_own_places(numbered)?.map_or(Vec::new(), |counting| counting.places);
    let (counting, doubt) = Counting::to_meet(named, &numbers)?;

    let rank = counting.names.rank().max(numbers.iter().max().map_or(0, |highest| highest + 1));
    let (of_names, of_numbers) = (counting.letters(), numbers.into_iter().map(Letter::of_generator).collect());
    let meeting = if first_has_numbers {
        (first.notation.with_alphabet(Notation::tietze(rank).alphabet), [of_numbers, of_names])
    } else {
        (first.notation.with_alphabet(counting.names).with_rank(rank), [of_names, of_numbers])
    };
    doubt.into_iter().for_each(|warning| second.warn(warning));
    Ok(meeting)
}

impl Counting {
    /// The generators in their order, except that `x`, `y` and `z` keep their places among those three. As many of
    /// those are named as the `rank` has room for.
    pub fn in_order(problem: &Problem, rank: usize) -> Self {
        let Some(letters) = problem.letters_among_xyz().filter(|_| !problem.declared.has_whole_basis()) else {
            return Self { names: problem.notation.alphabet.clone(), places: (0..problem.rank()).collect() };
        };
        let places: Vec<usize> = letters.places().map(|place| usize::from(place + b'a' - b'x')).collect();
        let names = ["x", "y", "z"].into_iter().take(rank.max(places[places.len() - 1] + 1));
        Self { names: Alphabet::of(names.map(String::from).collect()), places }
    }

    /// Each generator at the place that its name says, with like names for the places between. Not all names say one.
    fn by_own_places(problem: &Problem) -> Parsed<Option<Self>> {
        let Some(places) = problem.places_by_name().filter(|places| !places.is_empty()) else { return Ok(None) };
        let rank = places.iter().map(|place| place.number.saturating_add(1)).max().unwrap_or(0);
        if rank > MAX_RANK as u64 {
            return too_many_generators(0);
        }
        let first_name = problem.notation.alphabet.name(0);
        let names = match Name::whole(&first_name).and_then(|name| Some((name, name.key.index?))) {
            Some((model, index)) => Alphabet::of(
                (index - places[0].number..).take(rank as usize).map(|index| model.with_index(index)).collect(),
            ),
            None if places[0].is_capital => Alphabet::of(('A'..).take(rank as usize).map(String::from).collect()),
            None => Alphabet::letters(rank as usize),
        };
        Ok(Some(Self { names, places: places.iter().map(|place| place.number as usize).collect() }))
    }

    /// The way to count names that meet these `numbers`, which are rising and from 0, and the doubt about it.
    fn to_meet(named: &Problem, numbers: &[usize]) -> Parsed<(Self, Option<Warning>)> {
        let Some(&highest) = numbers.last().filter(|_| named.rank() > 0) else {
            return Ok((Self { names: named.notation.alphabet.clone(), places: (0..named.rank()).collect() }, None));
        };
        let in_order = Self::in_order(named, highest + 1);
        if named.declared.has_whole_basis() {
            return Ok((in_order, named.doubt_about_first_index()));
        }
        let are_late_letters = |own: &Self| {
            !named.notation.alphabet.single_letters().is_empty() && own.places[0] > highest.max(LATE_LETTERS - 1)
        };
        let Some(own) = Self::by_own_places(named)?.filter(|own| !are_late_letters(own)) else {
            let doubt = in_order.doubt_about(0);
            return Ok((in_order, Some(doubt)));
        };
        // Counting in order is a rival if it has room for the numbers, and gives one of them to another name.
        let has_room = in_order.places.last().is_some_and(|&last| highest <= last);
        let is_used = |place: usize| numbers.binary_search(&place).is_ok();
        let differs = |(&ours, &rivals): (&usize, &usize)| ours != rivals && (is_used(ours) || is_used(rivals));
        let doubt = match own.places.iter().zip(&in_order.places).position(differs).filter(|_| has_room) {
            Some(generator) => Some(own.doubt_about(generator)),
            None => named.doubt_about_first_index(),
        };
        Ok((own, doubt))
    }

    fn letters(&self) -> Vec<Letter> {
        self.places.iter().copied().map(Letter::of_generator).collect()
    }

    /// The problem with its generators at their places.
    pub fn applied_to(self, problem: Problem) -> Problem {
        let (letters, notation) = (self.letters(), problem.notation.with_alphabet(self.names));
        problem.renamed(&letters, notation)
    }

    /// The warning that this generator was given its number.
    fn doubt_about(&self, generator: usize) -> Warning {
        let (name, number) = (quoted(&self.names.name(self.places[generator])), self.places[generator] + 1);
        let message = format!("'{name}' was taken to be generator number {number}: declare the generators to be sure");
        Warning::about_the_whole(Doubt::Numbering, message)
    }
}

impl Problem {
    /// The generators, if they are among `x`, `y` and `z`, which count as the first three.
    pub(in crate::notation) fn letters_among_xyz(&self) -> Option<LetterSet> {
        let letters = self.notation.alphabet.single_letters();
        (!letters.is_empty() && letters.is_within(LetterSet::of("xyz"))).then_some(letters)
    }

    /// The warning that `x1` or `g1` was taken for the first generator, where Sage or Regina may have printed it.
    pub(in crate::notation) fn doubt_about_first_index(&self) -> Option<Warning> {
        let names = &self.notation.alphabet;
        let stem: Stem = names.stem().filter(|_| names.rank() > 0)?;
        let program = program_counting_from_zero(stem)?;
        // SnapPy writes `x1X2`, with no joint, and counts from 1.
        let is_snappy = matches!(self.notation.spelling, Spelling::Names(product) if product.joint.is_empty() && !product.is_joint_guessed);
        let is_open = self.declared.first_index == FirstIndex::Unknown && self.declared.naming == Naming::Found;
        if !is_open || is_snappy || names.name(0) == stem.name(0) {
            return None;
        }
        let remark = Remark::new(0, format!("'{}' was taken to be the first generator", stem.name(1)));
        Some(Warning::new(remark.remedy("to count from 0", Setting::Dialect(program)).doubt(Doubt::Numbering), ""))
    }
}
