//! Gives the names of a text their letters: in the group that is declared, or else in the group of those that occur.

use super::settings::Settings;
use crate::notation::dialect::{Dialect, NameRule, Rules};
use crate::notation::names::{Alphabet, Family, Name, Names, Stem};
use crate::notation::problem::{Declared, FirstIndex, Naming};
use crate::notation::report::{Parsed, fault, quoted};

/// The free group that a text declares.
#[derive(Clone, PartialEq)]
pub enum OwnGroup {
    Named(Alphabet),
    OfRank(usize),
}

impl OwnGroup {
    pub fn rank(&self) -> usize {
        match self {
            Self::Named(names) => names.rank(),
            Self::OfRank(rank) => *rank,
        }
    }
}

/// What is known of the free group before any word is read.
#[derive(Clone, Copy)]
pub struct Group<'a> {
    pub names: Option<&'a Alphabet>,
    /// The rank. It is known if the names are.
    pub rank: Option<usize>,
    naming: Naming,
    has_rank_of_reader: bool,
}

/// A name that has occurred in a text whose generators are not declared.
pub struct Found<'a> {
    /// The generator's first spelling, with its place in the text.
    pub name: Name<'a>,
    pub at: usize,
    pub is_only_in_exponents: bool,
    pub is_repeated: bool,
}

impl<'a> Group<'a> {
    /// The group that the reader declares.
    #[inline]
    pub fn of_reader(settings: &'a Settings) -> Self {
        let names = settings.generators.as_ref();
        let naming = if names.is_some() { Naming::Given } else { Naming::Found };
        Self { names, rank: settings.rank, naming, has_rank_of_reader: settings.rank.is_some() }
    }

    /// The group that the text declares, or else the reader's.
    #[inline]
    pub fn of_text(own: Option<&'a OwnGroup>, settings: &'a Settings) -> Parsed<Self> {
        let group = Self::of_reader(settings);
        let (names, own_rank) = match own {
            None => return Ok(group),
            Some(OwnGroup::Named(names)) => (Some(names), names.rank()),
            Some(OwnGroup::OfRank(rank)) => (group.names, *rank),
        };
        match settings.rank {
            Some(rank) if rank != own_rank => {
                fault(0, format!("this presentation has {own_rank} generators, but the rank is {rank}"), "")
            }
            _ => Ok(Self { names, rank: Some(own_rank), naming: Naming::Presented, ..group }),
        }
    }

    /// The group of another part of the question.
    pub fn of_neighbours(names: &'a Alphabet) -> Self {
        Self { names: Some(names), rank: Some(names.rank()), naming: Naming::Found, has_rank_of_reader: false }
    }

    #[inline]
    pub fn is_declared(&self) -> bool {
        self.has_rank_of_reader || self.naming != Naming::Found
    }

    /// What a problem keeps of this, once it has been read by these rules and has this alphabet.
    #[inline(always)]
    pub fn declared(&self, rules: Rules, alphabet: &Alphabet) -> Declared {
        let first_index = if rules.counts_as == Dialect::Auto {
            FirstIndex::Unknown
        } else if alphabet.stem().is_some_and(|stem| rules.counts_from_zero(stem)) {
            FirstIndex::Zero
        } else {
            FirstIndex::One
        };
        let case_matters = rules.names == NameRule::Identifier;
        let Self { naming, has_rank_of_reader, .. } = *self;
        Declared { naming, are_relators: false, has_rank_of_reader, first_index, case_matters }
    }

    /// The alphabet of a text in which these names are `found`, and for each of them the code of its letter there.
    pub fn alphabet_of(&self, found: &[Found<'_>], occurring: &Alphabet, rules: Rules) -> Parsed<(Alphabet, Vec<u16>)> {
        if let Some(alphabet) = self.names {
            return Ok((alphabet.clone(), (0..alphabet.rank() as u16).map(|g| 2 * g).collect()));
        }
        let lowest = occurring.names().next().filter(|_| found.iter().all(|found| found.name.key.index.is_some()));
        let alphabet = match (self.rank, lowest.as_deref().and_then(Name::any)) {
            (None, _) => occurring.clone(),
            (Some(rank), Some(model)) => {
                let starts_at_zero =
                    model.key.index == Some(0) || model.stem().is_some_and(|stem| rules.counts_from_zero(stem));
                Alphabet::of((u64::from(!starts_at_zero)..).take(rank).map(|index| model.with_index(index)).collect())
            }
            (Some(rank), None) => Alphabet::letters(rank),
        };
        let mut letters = Vec::new();
        for Found { name, at, .. } in found {
            let letter = match rules.names {
                NameRule::Letter => alphabet.letter(name.text),
                NameRule::Identifier => alphabet.generator(name.text),
            };
            match letter {
                Some(letter) => letters.push(letter.0 ^ u16::from(name.capital)),
                None => return not_among(*at, name.text, &alphabet),
            }
        }
        Ok((alphabet, letters))
    }

    /// The alphabet of a text whose names are of one family, unless it would be too large for a family.
    #[inline(always)]
    pub fn alphabet_of_family(&self, found: Family, rules: Rules) -> Option<Alphabet> {
        let family = match (self.names, self.rank, found.stem) {
            (_, Some(rank), Stem::Number) => return Some(Alphabet(Names::Counted(rank))),
            (Some(names), ..) => return Some(names.clone()),
            (None, None, Stem::Number) if Some(found) == Family::of_range(Stem::Number, 1, found.len()) => {
                return Some(Alphabet(Names::Counted(found.len())));
            }
            (None, None, _) => found,
            (None, Some(rank), Stem::Bare) => Family::of_range(Stem::Bare, 0, rank)?,
            (None, Some(rank), stem) => {
                let starts_at_zero = found.members & 1 == 1 || rules.counts_from_zero(stem);
                Family::of_range(stem, usize::from(!starts_at_zero), rank)?
            }
        };
        Some(Alphabet(Names::Family(family)))
    }
}

/// The generators whose names are `found`, in natural order. A capital is an inverse unless `capitals_are_names`.
pub fn names_that_occur(found: &[Found<'_>], capitals_are_names: bool) -> Alphabet {
    let mut sorted: Vec<Name<'_>> = found.iter().map(|found| found.name).collect();
    sorted.sort_unstable_by_key(|name| name.key);
    let generator = |name: &Name<'_>| match name.in_other_case() {
        Some(small) if name.capital && !capitals_are_names => small,
        _ => name.text.to_owned(),
    };
    Alphabet::of(sorted.iter().map(generator).collect())
}

pub fn not_among<T>(at: usize, name: &str, alphabet: &Alphabet) -> Parsed<T> {
    let names: Vec<_> = match alphabet.rank() {
        0 => vec!["none".into()],
        1..=6 => alphabet.names().map(|name| quoted(&name)).collect(),
        rank => vec![quoted(&alphabet.name(0)), "…".into(), quoted(&alphabet.name(rank - 1))],
    };
    fault(at, format!("'{}' is not among the generators ({})", quoted(name), names.join(", ")), "")
}
