//! Reads a map. Its two sides are read as two parts of a question, and then put together.

use super::alphabet::OwnGroup;
use super::clean::Cleaned;
use super::draft::Draft;
use super::frame::map::{MapFrame, part_with_the_map};
use super::problem::read_parts;
use super::settings::Settings;
use crate::maps::{folding, nielsen, substitution};
use crate::notation::cursor::Cursor;
use crate::notation::names::{Alphabet, Name};
use crate::notation::report::{Doubt, ParseError, Parsed, Remark, fault, too_many_generators};
use crate::notation::source::{Role, Source};
use crate::notation::{Map, MapBetween, Notation, Problem};
use crate::{Automorphism, Letter, MAX_RANK, TooLong, Word};

const NO_GENERATOR: &str = "only a generator can be given an image";

/// Reads a map from a free group to itself.
pub fn read(text: &str, settings: &Settings) -> Result<Map, ParseError> {
    let cleaned = cleaned(text)?;
    let frame = frame(&cleaned, settings)?;
    let attempt = |settings: &Settings| {
        let images = images_beside_sources(&frame, settings)?;
        let for_sources = in_group(&frame.groups.domain, settings, &frame)?.beside(images.problem.notation.alphabet());
        Ok([sources(&frame, &for_sources)?, images])
    };
    let [sources, mut images] = read_parts(&attempt, settings, &cleaned)?.map(|side| as_declared_by(side, settings));
    if sources.notation.alphabet.generator("e").is_some() {
        images.warnings.retain(|warning| warning.doubt() != Doubt::Identity);
    }
    let names_two_groups = match (&frame.groups.domain, &frame.groups.codomain) {
        (Some(domain), Some(codomain)) => domain.rank() != codomain.rank(),
        _ => false,
    };
    let ranks_apart = (sources.rank(), images.rank());
    let are_numbers = sources.notation.is_tietze() || images.notation.is_tietze();
    let (mut images, sources) = images.align(sources)?;
    let shares_no_name = ranks_apart.0 > 0 && ranks_apart.1 > 0 && images.rank() == ranks_apart.0 + ranks_apart.1;
    for warning in &sources.warnings {
        let is_about_matching = matches!(warning.doubt(), Doubt::Unrelated | Doubt::Spelling);
        if warning.doubt() != Doubt::Identity && !(shares_no_name && is_about_matching) {
            images.warn(warning.clone());
        }
    }
    if shares_no_name && !are_numbers || names_two_groups {
        let message = "the two sides are in different groups, and this was read as a map of the one group that has \
                       all their generators: for a map between two groups, ask for a homomorphism";
        images.warn(cleaned.warning(Remark::new(frame.sides.at, message).doubt(Doubt::Unrelated)));
    }
    let solved =
        Solved::of(&sources.words, &images.words, &frame, settings).map_err(|remark| cleaned.error(*remark))?;
    images.words = solved.generators.into_iter().map(Word::from).chain(solved.images).collect();
    images.source.extras |= sources.source.extras;
    let mut map = Map { pairs: in_frame(images, &frame) };
    if frame.is_called_invertible {
        let images = map.images();
        check_the_heading(&images, &mut map.pairs, &cleaned);
    }
    Ok(map)
}

/// Reads a map from one free group to another.
pub fn read_between(text: &str, settings: &Settings) -> Result<MapBetween, ParseError> {
    let cleaned = cleaned(text)?;
    let frame = frame(&cleaned, settings)?;
    let attempt = |settings: &Settings| Ok([images_beside_sources(&frame, settings)?]);
    let [images] = read_parts(&attempt, settings, &cleaned)?;
    let mut images = in_frame(as_declared_by(images, settings), &frame);

    let names = match &frame.sides.sources {
        Some(stretches) => basis_named_by(stretches).map_err(|remark| cleaned.error(*remark))?,
        None => names_of(&frame.groups.domain).filter(|names| names.rank() == images.words.len()).cloned(),
    };
    let (domain, words) = match names {
        Some(names) => {
            let generators = Automorphism::identity(names.rank()).images;
            (images.notation.like_this_for(names), generators)
        }
        None => {
            // What the reader declares is the group of the images.
            let settings = settings.clone().with_nothing_declared();
            let attempt = |settings: &Settings| Ok([sources(&frame, settings)?]);
            let [sources] = read_parts(&attempt, &settings, &cleaned)?;
            sources.warnings.into_iter().for_each(|warning| images.warn(warning));
            (images.notation.like_this_for(sources.notation.alphabet), sources.words.into_vec())
        }
    };
    let solved = Solved::of(&words, &images.words, &frame, settings).map_err(|remark| cleaned.error(*remark))?;
    let (rank, named) = (domain.alphabet.rank(), names_of(&frame.groups.domain));
    let lacks_a_name = |names: &Alphabet| names.names().any(|name| domain.alphabet.letter(&name).is_none());
    if solved.generators.len() != rank
        || frame.groups.domain.as_ref().is_some_and(|group| group.rank() > rank)
        || named.is_some_and(|names| lacks_a_name(names) && !domain.is_tietze())
    {
        return Err(cleaned.error(Remark::new(frame.sides.at, "a generator of the first group has no image")));
    }
    images.words = solved.images.clone().into();
    if frame.is_called_invertible {
        check_the_heading(&solved.images, &mut images, &cleaned);
    }
    Ok(MapBetween { domain, images })
}

/// The images with what the frame says about them. A group that it gives by its rank gets names for all its generators.
fn in_frame(mut images: Problem, frame: &MapFrame<'_>) -> Problem {
    if let Some(OwnGroup::OfRank(rank)) = frame.groups.codomain {
        images.notation = images.notation.with_rank(rank);
    }
    images.notation.wrapping = None;
    images.source = Source { role: Role::Map, extras: images.source.extras | frame.extras, ..images.source };
    images
}

/// Regina prints `Isomorphism:` before a map between groups whose relators it leaves out.
fn check_the_heading(images: &[Word], map: &mut Problem, text: &Cleaned<'_>) {
    if images.len() != map.rank() || !folding::is_basis(images) {
        let message = "the heading calls this map invertible, but as a map of free groups it is not: \
                       the answer is not about groups with relators";
        map.warn(text.warning(Remark::new(0, message).doubt(Doubt::Prose)));
    }
}

fn names_of(group: &Option<OwnGroup>) -> Option<&Alphabet> {
    if let Some(OwnGroup::Named(names)) = group { Some(names) } else { None }
}

fn cleaned(text: &str) -> Result<Cleaned<'_>, ParseError> {
    match text.match_indices("# images:").nth(1) {
        Some((at, _)) => Err(ParseError::new(Remark::new(at, "this is a second map, and one is expected"), text)),
        None => Ok(Cleaned::of_part(text, part_with_the_map(text))),
    }
}

fn frame<'a>(text: &'a Cleaned<'_>, settings: &Settings) -> Result<MapFrame<'a>, ParseError> {
    let frame = text.statement().and_then(|statement| MapFrame::of(statement, settings.rules, text.prompt));
    frame.map_err(|remark| text.error(*remark))
}

/// The settings with the generators that the map's text declares for one side, unless the reader has its own.
fn in_group(declared: &Option<OwnGroup>, settings: &Settings, frame: &MapFrame<'_>) -> Parsed<Settings> {
    match (names_of(declared), settings.rank) {
        (Some(names), Some(rank)) if names.rank() != rank => fault(
            frame.sides.at,
            format!("this map's group has {} generators, but the rank is {rank}", names.rank()),
            "",
        ),
        (Some(names), _) if settings.generators.is_none() => Ok(settings.clone().with_generators(names.clone())),
        _ => Ok(settings.clone()),
    }
}

/// Generators that only the map's heading declares do not bind the other parts of the question.
fn as_declared_by(side: Problem, settings: &Settings) -> Problem {
    if settings.rank.is_none() { side.in_open_group(true) } else { side }
}

/// Reads the images. In `mu -> mu*la, la -> mu` the sources show that `mu` and `la` are names.
fn images_beside_sources(frame: &MapFrame<'_>, settings: &Settings) -> Parsed<Draft> {
    let mut settings = in_group(&frame.groups.codomain, settings, frame)?;
    if let Some(stretches) = &frame.sides.sources
        && stretches.iter().any(|source| Name::whole(source.rest()).is_none())
        && let Ok(Some(names)) = basis_named_by(stretches)
    {
        settings = settings.beside(&names);
    }
    Draft::of(&frame.side(&frame.sides.images, settings.rules)?, &settings)
}

/// Reads the sources. Those that a call leaves out are the generators of its first group, or else the numbers 1, 2, ….
fn sources(frame: &MapFrame<'_>, settings: &Settings) -> Parsed<Draft> {
    if let Some(stretches) = &frame.sides.sources {
        return Draft::of(&frame.side(stretches, settings.rules)?, settings);
    }
    let count = frame.sides.images.len();
    let basis = Automorphism::identity(count.min(MAX_RANK)).images;
    let problem = match &frame.groups.domain {
        Some(group) if group.rank() != count => {
            return fault(frame.sides.at, format!("{} generators have {count} images", group.rank()), "");
        }
        _ if count > settings.rank.unwrap_or(MAX_RANK) => {
            return fault(frame.sides.at, format!("there are {count} images, and fewer generators"), "");
        }
        Some(OwnGroup::Named(names)) => Notation::usual_for(names.clone()).problem_of(basis),
        _ => Notation::tietze(count).problem_of(basis),
    };
    Ok(Draft { problem, program: None, pending: Vec::new() })
}

/// The sources as the names of a basis, in their order, unless some source is rather a word.
///
/// A run of letters is taken for a name if no other source is one of those letters: `ab` is a word beside `b`.
fn basis_named_by(sources: &[Cursor<'_>]) -> Parsed<Option<Alphabet>> {
    let is_number = |text: &str| !text.starts_with(['0', '+']) && text.parse::<u32>().is_ok();
    let are_numbers = sources.iter().all(|source| is_number(source.rest()));
    let letters: String = sources.iter().map(Cursor::rest).filter(|text| text.len() == 1).collect();
    let mut seen = rustc_hash::FxHashSet::default();
    for source in sources {
        let text = source.rest();
        let has_other_source =
            Name::whole(text).is_none() && text.contains(|c: char| letters.contains(c.to_ascii_lowercase()));
        if !are_numbers && (Name::any(text).is_none() || has_other_source) {
            return Ok(None);
        }
        if !seen.insert(text) {
            return fault(source.at, "this generator has an image already", "");
        }
    }
    if sources.len() > MAX_RANK {
        return too_many_generators(sources[0].at);
    }
    Ok(Some(Alphabet::of(sources.iter().map(|source| source.rest().to_owned()).collect())))
}

/// The generators that occur in the sources, in rising order, and the image of each.
struct Solved {
    generators: Vec<Letter>,
    images: Vec<Word>,
}

impl Solved {
    /// The sources are generators or their inverses. In two lists they may be any basis of the generators in them.
    fn of(sources: &[Word], images: &[Word], frame: &MapFrame<'_>, settings: &Settings) -> Parsed<Self> {
        let sides = &frame.sides;
        let place_of =
            |source: usize| sides.sources.as_ref().and_then(|all| all.get(source)).map_or(sides.at, |text| text.at);
        if sources.len() != sides.sources.as_ref().map_or(sources.len(), Vec::len) {
            return fault(place_of(0), NO_GENERATOR, "");
        }
        if sources.len() != images.len() || images.len() != sides.images.len() {
            return fault(sides.at, format!("{} generators have {} images", sources.len(), images.len()), "");
        }
        if let Some(source) = sources.iter().position(|source| source.len() != 1) {
            return if sides.are_lists {
                Self::on_a_basis(sources, images, place_of(0), settings.max_length)
            } else {
                fault(place_of(source), NO_GENERATOR, "")
            };
        }
        let mut order: Vec<(Letter, usize)> = sources.iter().flat_map(Word::letters).zip(0..).collect();
        order.sort_by_key(|&(x, source)| (x.generator(), source));
        let mut solved = Self { generators: Vec::new(), images: Vec::new() };
        for (x, source) in order {
            let generator = Letter::of_generator(x.generator());
            if solved.generators.last() == Some(&generator) {
                return fault(place_of(source), "this generator has an image already", "");
            }
            solved.generators.push(generator);
            solved.images.push(if x.is_inverse() { images[source].inverse() } else { images[source].clone() });
        }
        Ok(solved)
    }

    /// GAP prints the inverse of `[ a, b ] -> [ a*b, b ]` as `[ a*b, b ] -> [ a, b ]`. So each generator is written as
    /// a product of the sources, and goes to the same product of their images.
    fn on_a_basis(sources: &[Word], images: &[Word], at: usize, max_length: usize) -> Parsed<Self> {
        let mut occurs = vec![false; sources.iter().map(Word::rank).max().unwrap_or(0)];
        for x in sources.iter().flat_map(Word::letters) {
            occurs[x.generator()] = true;
        }
        let generators: Vec<Letter> = (0..occurs.len()).filter(|&g| occurs[g]).map(Letter::of_generator).collect();
        let from_the_first = Letter::undoing(&Letter::completing(&generators, occurs.len()));
        let basis: Vec<Word> = sources.iter().map(|source| source.relabelled(&from_the_first)).collect();
        if basis.len() != generators.len() || !folding::is_basis(&basis) {
            return fault(at, "these words are no basis, so their images do not give those of the generators", "");
        }
        let too_long = |reason: TooLong| Box::new(Remark::new(at, reason.to_string()));
        let mut products = nielsen::invert_basis(&basis, max_length).map_err(too_long)?;
        substitution::replace(&mut products, images, max_length).map_err(too_long)?;
        Ok(Self { generators, images: products })
    }
}
