//! `automorphism`, `homomorphism` and `apply`.

use std::io::{self, Write};

use fg_core::{Automorphism, Dialect, Letter, Map, MapBetween, Notation, Problem, Word};
use wh_hybrid::Factorization;
use wh_subgroup::Homomorphism;

use crate::parts::is_between_groups;
use crate::witness::try_for;
use crate::witness::{write_arrows, write_comments};
use crate::{Answer, Bounds, Failure, Field, Fields, Witnessed};

/// Whether a map of a free group to itself is an automorphism.
pub struct Tested {
    /// The power of the automorphism that was asked for, or why the map is none.
    pub verdict: Result<Automorphism, String>,
    factors: Option<Factorization>,
    conjugator: Option<Word>,
    notation: Notation,
}

/// Tests the map, and raises it to a power. A `witness` factors the result into a relabelling and Whitehead moves.
pub fn automorphism(map: &Map, power: i64, witness: bool, max_length: usize) -> Result<Tested, Failure> {
    let notation = map.notation().clone();
    let Ok(phi) = Automorphism::from_images(map.images()) else {
        return Ok(Tested { verdict: Err(why_none(map)), factors: None, conjugator: None, notation });
    };
    let phi = wh_hybrid::internal::power(phi, power, max_length)?;
    let factors = witness.then(|| Factorization::of(&phi)).transpose()?;
    Ok(Tested { conjugator: phi.conjugator(), verdict: Ok(phi), factors, notation })
}

/// A map of a free group that is onto is an automorphism, so any other misses a generator.
fn why_none(map: &Map) -> String {
    let phi = Homomorphism::new(map.pairs().rank(), &map.images());
    let (missed, rank) = (phi.missed_generator().expect("the map is not onto"), phi.image().rank());
    let not_onto = format!("it is not onto, since no word goes to {}", map.notation().format_letter(missed));
    if phi.is_injective() {
        return not_onto;
    }
    // A map whose sides share no name is rather one between two groups, and may be one-to-one as such.
    if is_between_groups(map) {
        return format!("{not_onto}: the images and the fixed generators generate a subgroup of rank {rank}");
    }
    format!("{not_onto}, and not one-to-one, since the images generate a subgroup of rank {rank}")
}

impl Answer for Tested {
    fn fields(&self) -> Fields<'_> {
        let notation = &self.notation;
        let mut fields =
            vec![("automorphism", self.verdict.is_ok().into()), ("generators", Field::Generators(notation))];
        match &self.verdict {
            Err(reason) => fields.push(("reason", Field::Text(reason.clone()))),
            Ok(phi) => fields.extend([
                ("images", Field::Words(notation, phi.images())),
                ("inner", self.conjugator.is_some().into()),
            ]),
        }
        fields.extend(self.conjugator.iter().map(|g| ("conjugator", Field::Word(notation, g))));
        if let Some(factors) = &self.factors {
            fields.push(("relabelling", Field::letters(notation, factors.relabelling().iter().copied())));
            fields.push(("moves", Field::moves(notation, factors.moves())));
        }
        fields
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        match &self.verdict {
            Err(reason) => write!(out, "false  # {reason}")?,
            Ok(phi) => write!(out, "true  # {}", self.notation.format_map(phi.images()))?,
        }
        if let Some(g) = &self.conjugator {
            write!(out, "  # inner: conjugation by {}", self.notation.format_word(g))?;
        }
        if let Some(factors) = &self.factors {
            let letters: Vec<Word> = factors.relabelling().iter().map(|&x| x.into()).collect();
            write!(out, "  # relabelling: {}", self.notation.format_map(&letters))?;
            write_comments(&self.notation, Some(factors.moves()), None, out);
        }
        Ok(())
    }

    fn is_no(&self) -> bool {
        self.verdict.is_err()
    }
}

/// The images of the words, freely reduced, with the doubts about their meeting the map. It need not be an automorphism.
pub fn apply(map: &Map, problem: Problem, max_length: usize) -> Result<Problem, Failure> {
    let (map, problem) = map.clone().align(problem)?;
    let images = map.apply(problem.words(), max_length)?;
    Ok(problem.with_words(images).warned_as(&problem))
}

/// What there is to say about a map between two free groups. It is a no unless the map is an isomorphism.
pub struct Between {
    phi: Homomorphism,
    /// A word other than 1 that goes to 1, if there is one.
    kernel: Option<Word>,
    /// Where each generator of the second group goes back to, if the map is an isomorphism and that was asked for.
    pub inverse: Option<Vec<Word>>,
    domain: Notation,
    codomain: Notation,
}

pub fn homomorphism(map: &MapBetween, wants_inverse: bool, bounds: &Bounds) -> Result<Witnessed<Between>, Failure> {
    let (phi, limits) = (Homomorphism::new(map.images().rank(), map.images().words()), bounds.limits());
    let mut why_none = None;
    let kernel = try_for(&mut why_none, || phi.kernel_word(&limits))?.flatten();
    let inverse = if wants_inverse { try_for(&mut why_none, || phi.inverse(&limits))?.flatten() } else { None };
    let (domain, codomain) = (map.domain().clone(), map.images().notation().clone());
    Ok(Witnessed { answer: Between { phi, kernel, inverse, domain, codomain }, why_none })
}

impl Answer for Between {
    fn fields(&self) -> Fields<'_> {
        let mut fields = vec![
            ("domain", Field::Generators(&self.domain)),
            ("generators", Field::Generators(&self.codomain)),
            ("injective", self.phi.is_injective().into()),
            ("surjective", self.phi.is_surjective().into()),
            ("rank", self.phi.image().rank().into()),
        ];
        fields.extend(self.kernel.iter().map(|word| ("kernel", Field::Word(&self.domain, word))));
        fields.extend(self.inverse.iter().map(|images| ("images", Field::Words(&self.domain, images))));
        fields
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let injective = if self.phi.is_injective() { "injective" } else { "not injective" };
        let surjective = if self.phi.is_surjective() { "surjective" } else { "not surjective" };
        write!(out, "{injective}; {surjective}; the image has rank {}", self.phi.image().rank())?;
        if let Some(word) = &self.kernel {
            write!(out, "  # in the kernel: {}", self.domain.format_list(&[word]))?;
        }
        if let Some(images) = self.inverse.as_ref().filter(|images| !images.is_empty()) {
            write!(out, "  # inverse: ")?;
            write_arrows((&self.codomain, &first_letters(images.len())), (&self.domain, images), out);
        }
        Ok(())
    }

    fn is_no(&self) -> bool {
        !self.phi.is_injective() || !self.phi.is_surjective()
    }
}

pub(crate) fn first_letters(rank: usize) -> Vec<Letter> {
    (0..rank).map(Letter::of_generator).collect()
}

/// A map in another notation, or as code that makes it.
pub struct Converted {
    text: String,
    domain: Option<Notation>,
    images: Problem,
}

pub fn convert(map: &Map, to: Dialect) -> Result<Converted, Failure> {
    Ok(Converted { text: map.format_for(to)?, domain: None, images: map.to_problem().convert(to)? })
}

pub fn convert_between(map: &MapBetween, to: Dialect) -> Result<Converted, Failure> {
    Ok(Converted {
        text: map.format_for(to)?,
        domain: Some(map.domain().clone()),
        images: map.images().clone().convert(to)?,
    })
}

impl Answer for Converted {
    fn fields(&self) -> Fields<'_> {
        let notation = self.images.notation();
        let mut fields = Vec::from_iter(self.domain.iter().map(|domain| ("domain", Field::Generators(domain))));
        fields.push(("generators", Field::Generators(notation)));
        fields.push(("images", Field::Words(notation, self.images.words())));
        fields.push(("map", Field::Text(self.text.clone())));
        fields
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        out.write_all(self.text.as_bytes())
    }
}
