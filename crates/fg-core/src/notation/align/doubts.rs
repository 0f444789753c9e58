//! The doubts that arise where two parts of a question meet, each of which was read well by itself.

use crate::notation::names::{Alphabet, Name};
use crate::notation::read::doubts::names::{about_lost_superscript, lost_superscript};
use crate::notation::report::{Doubt, Remark, Setting, Warning, quoted};

/// The stems that programs and papers give to generators whose names do not matter.
const USUAL_STEMS: &str = "fgx";

/// The doubt about two parts in names, given the names that only the one and only the other has.
pub fn between(only_ours: &[String], only_theirs: &[String], have_common_names: bool) -> Option<Warning> {
    let (ours, theirs) = (only_ours.first()?, only_theirs.first()?);
    if let Some((ours, theirs)) = two_spellings(only_ours, only_theirs) {
        let (ours, theirs) = (quoted(ours), quoted(theirs));
        let message = format!("'{ours}' and '{theirs}' were read as two generators: spell them alike if they are one");
        return Some(Warning::about_the_whole(Doubt::Spelling, message));
    }
    let (ours, theirs) = (quoted(ours), quoted(theirs));
    let message = format!(
        "the parts of this question share no generator, so '{theirs}' has nothing to do with '{ours}': \
         declare the generators if that is meant"
    );
    (!have_common_names).then(|| Warning::about_the_whole(Doubt::Unrelated, message))
}

/// A name of each part that two programs would give to the same generator.
fn two_spellings<'a>(ours: &'a [String], theirs: &'a [String]) -> Option<(&'a str, &'a str)> {
    let usual = |names: &'a [String]| names.iter().filter_map(|name| UsualName::of(name));
    let mut theirs: Vec<UsualName<'_>> = usual(theirs).collect();
    theirs.sort_by_key(|name| name.number);
    for our in usual(ours) {
        let from_same_number = &theirs[theirs.partition_point(|name| name.number < our.number)..];
        let mut same_number = from_same_number.iter().take_while(|name| name.number == our.number);
        if let Some(their) = same_number.find(|their| their.stem != our.stem) {
            return Some((our.text, their.text));
        }
    }
    None
}

/// A name such as `a`, `f1`, `F.1` or `g0`, which says no more than the number of its generator.
struct UsualName<'a> {
    text: &'a str,
    /// All of the name but its index. That is nothing for a single letter.
    stem: &'a str,
    /// The generator's number, from 1. `g0` and `x0` are the first, as `f1` is.
    number: u64,
}

impl<'a> UsualName<'a> {
    fn of(text: &'a str) -> Option<Self> {
        let name = Name::whole(text)?;
        let Some(index) = name.key.index else {
            let place = ('a'..='z').position(|letter| letter == name.key.stem)?;
            return Some(Self { text, stem: "", number: place as u64 + 1 });
        };
        let is_usual = USUAL_STEMS.contains(name.key.stem) || !name.is_like_a_letter();
        let stem = text.trim_end_matches(|c: char| !c.is_alphabetic() && c != '.' && c != '$');
        is_usual.then_some(Self { text, stem, number: index.max(1) })
    }
}

/// The warning that one part has `b` and the other `b2`. `names` has the generators of both.
pub fn lost_superscript_between(names: &Alphabet, ours: &Alphabet, theirs: &Alphabet) -> Option<Warning> {
    if names.family().is_some() {
        return None;
    }
    let name = lost_superscript(names, false)?;
    let is_within_one =
        [ours, theirs].iter().any(|part| part.letter(&name).is_some() && part.letter(&name[..1]).is_some());
    (!is_within_one).then(|| Warning::about_the_whole(Doubt::Exponent, about_lost_superscript(&name)))
}

/// The warning that a generator of one part was taken for the inverse of one of the other.
pub fn other_case(name: &str, other: &str) -> Warning {
    let (name, other) = (quoted(name), quoted(other));
    let message = format!("'{name}' was read as the inverse of '{other}', but in a program it is another generator");
    Warning::about_the_whole(Doubt::Spelling, message)
}

/// The warning that two lists of declared names were taken to be the same generators.
pub fn paired_in_order(ours: &Alphabet, theirs: &Alphabet) -> Warning {
    let (ours, theirs) = (quoted(&ours.joined(", ")), quoted(&theirs.joined(", ")));
    Warning::about_the_whole(Doubt::Spelling, format!("the generators {theirs} were taken to be {ours}, in that order"))
}

pub fn different_ranks(first: usize, second: usize) -> Warning {
    let message = format!(
        "these presentations have {first} and {second} generators, and only their relators are compared, in one free \
         group: a yes does not say that the groups are isomorphic"
    );
    let remark = Remark::new(0, message).remedy("to have such a pair refused", Setting::Rank(first));
    Warning::new(remark.doubt(Doubt::Ranks), "")
}
