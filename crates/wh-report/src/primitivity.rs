//! `primitivity-rank`.

use std::io::{self, Write};

use fg_core::{Letter, Notation, Problem};
use wh_subgroup::{CriticalSubgroup, PrimitivityRank};

use crate::{Answer, Bounds, Failure, Field, Fields};

/// A primitivity rank, with one critical subgroup or all.
pub struct Critical {
    found: PrimitivityRank,
    has_all: bool,
    notation: Notation,
    /// The names of the words of a critical subgroup's basis: a, b, …, or 1, 2, … for Tietze input.
    names: Notation,
}

pub fn primitivity_rank(problem: &Problem, all: bool, bounds: &Bounds) -> Result<Critical, Failure> {
    let [word] = problem.words() else {
        return Err(Failure::refused("the primitivity rank is that of a single word, not of a tuple"));
    };
    let find = if all { PrimitivityRank::with_all_subgroups } else { PrimitivityRank::of };
    let (found, notation) = (find(word, &bounds.limits())?, problem.notation().clone());
    let names = if notation.is_tietze() { Notation::tietze } else { Notation::standard };
    Ok(Critical { names: names(found.rank().unwrap_or(0)), found, has_all: all, notation })
}

impl Critical {
    fn fields_of<'a>(&'a self, subgroup: Option<&'a CriticalSubgroup>) -> Fields<'a> {
        let basis = subgroup.map(|subgroup| Field::Words(&self.notation, &subgroup.basis));
        let rewritten = subgroup.map(|subgroup| Field::Word(&self.names, &subgroup.rewritten));
        vec![("basis", basis.into()), ("rewritten", rewritten.into())]
    }
}

impl Answer for Critical {
    fn fields(&self) -> Fields<'_> {
        let subgroups = self.found.critical_subgroups();
        let mut fields = vec![("primitivity_rank", self.found.rank().into())];
        fields.extend(self.fields_of(subgroups.first()));
        if self.has_all {
            let records = subgroups.iter().map(|subgroup| Field::Record(self.fields_of(Some(subgroup))));
            fields.push(("subgroups", Field::list(records)));
        }
        fields
    }

    /// A subgroup is written as `aabb under a -> x*y, b -> z`. Applying that map gives the word back.
    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        match self.found.rank() {
            None => return write!(out, "infinity"),
            Some(0) => return write!(out, "0  # the trivial subgroup"),
            Some(rank) => write!(out, "{rank}")?,
        }
        for subgroup in self.found.critical_subgroups() {
            write!(out, "  # {} under ", self.names.format_word(&subgroup.rewritten))?;
            for (place, word) in subgroup.basis.iter().enumerate() {
                let (comma, name) =
                    (if place > 0 { ", " } else { "" }, self.names.format_letter(Letter::of_generator(place)));
                write!(out, "{comma}{name} -> {}", self.notation.format_word(word))?;
            }
        }
        Ok(())
    }
}
