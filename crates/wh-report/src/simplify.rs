//! `simplify`.

use std::io::{self, Write};

use fg_core::{Letter, Problem, Word};

use crate::maps::{first_letters, write_arrows};
use crate::{Answer, Bounds, Failure, Field, Fields};

/// A simplified presentation, with the isomorphism both ways if that was asked for.
pub struct Simplification {
    generators: Vec<Letter>,
    relators: Vec<Word>,
    /// The group that the input was in, without its words.
    input: Problem,
    maps: Option<Maps>,
}

struct Maps {
    /// The old generators in the new.
    images: Vec<Word>,
    /// The new generators in the old.
    preimages: Vec<Word>,
}

pub fn simplify(problem: &Problem, wants_images: bool, bounds: &Bounds) -> Result<Simplification, Failure> {
    let (result, limit) = (bounds.orbits().simplify(problem.rank(), problem.words())?, bounds.max_length);
    let (mut generators, mut relators, mut maps) = (result.generators().to_vec(), result.relators().to_vec(), None);
    if wants_images {
        maps = Some(Maps { images: result.images(limit)?, preimages: result.preimages(limit)? });
    }
    if problem.counts_by_place() {
        let to_the_front = Letter::undoing(&Letter::completing(&generators, problem.rank()));
        for word in relators.iter_mut().chain(maps.iter_mut().flat_map(|maps| &mut maps.images)) {
            *word = word.relabelled(&to_the_front);
        }
        generators = first_letters(generators.len());
    }
    Ok(Simplification { generators, relators, input: problem.with_words([]), maps })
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
        if let Some(Maps { images, preimages }) = &self.maps {
            self.write_map("images", &first_letters(self.input.rank()), images, out)?;
            self.write_map("preimages", &self.generators, preimages, out)?;
        }
        Ok(())
    }
}
