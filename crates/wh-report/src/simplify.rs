//! `simplify`.

use std::io::{self, Write};

use fg_core::internal::reserve;
use fg_core::{Letter, Notation, Problem, Word};
use serde::Deserialize;
use wh_hybrid::internal::steps_certificate;
use wh_orbit::internal::{has_shortening_product, step_record, usual_limit};
use wh_orbit::{Error, SimplifyOptions, Step};

use crate::maps::first_letters;
use crate::witness::try_for;
use crate::witness::write_arrows;
use crate::{Answer, Bounds, Failure, Field, Fields, Hint, Witnessed};

/// The flags of `wh simplify`.
#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(default)]
pub struct Simplifying {
    pub multiply: bool,
    pub within: Option<usize>,
    pub images: bool,
    pub witness: bool,
    pub certificate: bool,
}

/// A simplified presentation, with the isomorphism both ways and the steps, as far as they were asked for.
pub struct Simplification {
    generators: Vec<Letter>,
    relators: Vec<Word>,
    /// The group that the input was in. It has the input's words if the answer is a certificate.
    input: Problem,
    is_certificate: bool,
    has_primitive_relator: bool,
    /// If neither flag was given, the letters that the answer would have been held to with `multiply`.
    usual_limit: Option<usize>,
    maps: Option<Maps>,
    pub steps: Option<Vec<Step>>,
}

struct Maps {
    /// The old generators in the new.
    images: Vec<Word>,
    /// The new generators in the old.
    preimages: Vec<Word>,
}

pub fn simplify(problem: &Problem, flags: Simplifying, bounds: &Bounds) -> Result<Witnessed<Simplification>, Failure> {
    if flags.certificate && flags.images {
        return Err(Failure::refused("a certificate does not prove the images: ask for them in another run"));
    }
    let mut options = SimplifyOptions::default();
    (options.multiply, options.within, options.budget) = (flags.multiply, flags.within, bounds.budget);
    let result =
        bounds.orbits().simplify_with(problem.rank(), problem.words(), &options).map_err(|error| match error {
            Error::LongRelators(_) => Failure::LongRelators(error.to_string()),
            Error::OutOfMemory => Failure::LongRelators("there is not enough memory for the relators".into()),
            _ => error.into(),
        })?;
    let (is_plain, limit) = (!flags.multiply && flags.within.is_none(), bounds.max_length);
    let (mut maps, mut steps, mut why_none) = (None, None, None);
    if flags.images {
        let find = || Ok::<_, Failure>(Maps { images: result.images(limit)?, preimages: result.preimages(limit)? });
        maps = if is_plain { Some(find()?) } else { try_for(&mut why_none, find)? };
    }
    if flags.witness || flags.certificate {
        steps = try_for(&mut why_none, || result.steps(limit))?;
    }
    let (mut generators, mut relators) = (result.generators().to_vec(), result.relators().to_vec());
    // In steps, the generators keep their names.
    if problem.counts_by_place() && steps.is_none() {
        let to_the_front = Letter::undoing(&Letter::completing(&generators, problem.rank()));
        for word in relators.iter_mut().chain(maps.iter_mut().flat_map(|maps| &mut maps.images)) {
            *word = word.relabelled(&to_the_front);
        }
        generators = first_letters(generators.len());
    }
    let is_certificate = flags.certificate && steps.is_some();
    let input = problem.with_words(if is_certificate { problem.words().to_vec() } else { Vec::new() });
    let answer = Simplification {
        generators,
        relators,
        input,
        is_certificate,
        has_primitive_relator: result.has_primitive_relator(),
        usual_limit: is_plain.then(|| usual_limit(problem.words())),
        maps,
        steps,
    };
    Ok(Witnessed { answer, why_none })
}

/// The key `steps` with its value.
pub(crate) fn steps_field<'a>(steps: &'a [Step], notation: &'a Notation) -> (&'static str, Field<'a>) {
    ("steps", Field::list(steps.iter().map(|step| step_record(step, notation))))
}

/// Appends the steps as a comment.
pub(crate) fn write_steps(steps: &[Step], notation: &Notation, out: &mut Vec<u8>) {
    out.extend_from_slice(if steps.is_empty() { b"  # steps: none" } else { b"  # steps: " });
    for (place, step) in steps.iter().enumerate() {
        let text = format!("{}{}", if place > 0 { "; " } else { "" }, step.describe(notation));
        reserve(out, text.len());
        out.extend_from_slice(text.as_bytes());
    }
}

impl Simplification {
    /// The new presentation, in a group that has just its own generators.
    pub fn presentation(&self) -> Problem {
        self.input.restricted(&self.generators, &self.relators)
    }

    /// Appends a comment with a map, each of whose `images` is that of one of the `generators`.
    fn write_map(&self, label: &str, generators: &[Letter], images: &[Word], out: &mut Vec<u8>) -> io::Result<()> {
        write!(out, "  # {label}: {}", if images.is_empty() { "none" } else { "" })?;
        write_arrows((self.input.notation(), generators), (self.input.notation(), images), out);
        Ok(())
    }
}

impl Answer for Simplification {
    fn fields(&self) -> Fields<'_> {
        let (notation, relators) = (self.input.notation(), &self.relators[..]);
        let mut fields = vec![
            ("input_generators", Field::Generators(notation)),
            ("generators", Field::letters(notation, self.generators.iter().copied())),
            ("relators", Field::Words(notation, relators)),
            ("length", relators.iter().map(Word::len).sum::<usize>().into()),
        ];
        if let Some(Maps { images, preimages }) = &self.maps {
            fields
                .extend([("images", Field::Words(notation, images)), ("preimages", Field::Words(notation, preimages))]);
        }
        fields.extend(self.steps.iter().map(|steps| steps_field(steps, notation)));
        if self.is_certificate {
            fields.extend(steps_certificate(notation, self.input.words()));
        } else if self.has_primitive_relator {
            fields.push(("primitive_left", true.into()));
        }
        fields
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let presentation = self.presentation();
        let (notation, relators) = (presentation.notation(), presentation.words());
        if notation.is_tietze() && presentation.rank() > 0 {
            // Tietze lists have no place for the generators, and no way to say that there is no relator.
            let identity = [Word::default()];
            notation.write(if relators.is_empty() { &identity } else { relators }, out);
            let names = (0..presentation.rank()).map(|generator| notation.alphabet().name(generator));
            write!(out, "  # generators: {}", names.collect::<Vec<_>>().join(", "))?;
        } else {
            notation.write(relators, out);
        }
        if self.has_primitive_relator {
            write!(out, "  # a primitive relator is left")?;
        }
        if let Some(Maps { images, preimages }) = &self.maps {
            self.write_map("images", &first_letters(self.input.rank()), images, out)?;
            self.write_map("preimages", &self.generators, preimages, out)?;
        }
        if let Some(steps) = &self.steps {
            write_steps(steps, self.input.notation(), out);
        }
        Ok(())
    }

    fn hint(&self, known: &[Hint]) -> Option<Hint> {
        if self.relators.iter().map(Word::len).sum::<usize>() > self.usual_limit? {
            return Some(Hint::Within);
        }
        (!known.contains(&Hint::Multiply) && has_shortening_product(&self.relators)).then_some(Hint::Multiply)
    }
}
