//! Reads the several texts of one question, for the command, the page and Python alike.
//!
//! Each text is read beside the others, so that it knows their names, and then `Problem::join` gives them all one
//! alphabet.

use fg_core::{Automorphism, Doubt, Map, MapBetween, ParseError, Problem, Reader, Warning};

/// What the words of a text stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A word or a tuple, from any text that has them.
    Words,
    Relators,
    /// The generators of a subgroup.
    Subgroup,
}

impl Role {
    #[inline(always)]
    pub fn read(self, reader: &Reader, text: &[u8]) -> Result<Problem, ParseError> {
        match self {
            Self::Words => reader.read(text),
            Self::Relators => reader.read_relators(text),
            Self::Subgroup => reader.read_subgroup(text),
        }
    }
}

/// An error in one of several texts.
pub struct ErrorInPart {
    /// The text that has the error, counted from 0.
    pub part: usize,
    pub error: ParseError,
}

/// The reader for the later parts of a question that starts with this problem.
pub fn beside(reader: &Reader, first: &Problem) -> Reader {
    reader.clone().beside(first.notation().alphabet())
}

/// Two texts that are still to be joined. Either may have the names that the other needs.
pub fn pair(reader: &Reader, role: Role, texts: [&[u8]; 2]) -> Result<(Problem, Problem), ErrorInPart> {
    pair_by(reader, |part, reader| role.read(reader, texts[part]))
}

/// Two parts, each of which `read_part` reads by its number and with the reader that it is given.
pub fn pair_by(
    reader: &Reader,
    read_part: impl Fn(usize, &Reader) -> Result<Problem, ParseError>,
) -> Result<(Problem, Problem), ErrorInPart> {
    let read = |part: usize, reader: &Reader| read_part(part, reader).map_err(|error| ErrorInPart { part, error });
    let (first, second) = match read(0, reader) {
        Ok(first) => {
            let second = read(1, &beside(reader, &first))?;
            let has_other_names = second.notation().alphabet() != first.notation().alphabet();
            (if has_other_names { read(0, &beside(reader, &second))? } else { first }, second)
        }
        Err(error) => {
            let Ok(second) = read(1, reader) else { return Err(error) };
            (read(0, &beside(reader, &second))?, second)
        }
    };
    Ok((first, second))
}

/// Whether the warning is about how the generators of one part were matched with those of another.
///
/// Whether two parts lie in one orbit does not depend on that, since renaming the generators is an automorphism.
pub fn is_about_matching(warning: &Warning) -> bool {
    matches!(warning.doubt(), Doubt::Unrelated | Doubt::Spelling | Doubt::Numbering)
}

/// What a text turns out to be, for `convert`, which takes all kinds.
pub enum AnyText {
    Words(Problem),
    Map(Map),
    Between(MapBetween),
}

impl AnyText {
    /// No text is both words and a map. Of the two errors, the one further on in the text is the cause.
    pub fn read(reader: &Reader, text: &[u8]) -> Result<Self, ParseError> {
        let as_words = match reader.read(text) {
            // The values `φ(a) = ab` of a map could be relations, but are in doubt as such.
            Ok(problem) if problem.warnings().iter().all(|warning| warning.doubt() != Doubt::Code) => {
                return Ok(Self::Words(problem));
            }
            outcome => outcome,
        };
        let (text, place) = (String::from_utf8_lossy(text), |error: &ParseError| (error.line(), error.column()));
        match (reader.read_map(&text), as_words) {
            (Ok(map), _) if is_between_groups(&map) => reader.read_map_between(&text).map(Self::Between),
            (Ok(map), _) => Ok(Self::Map(map)),
            (Err(ours), Err(theirs)) if place(&ours) > place(&theirs) => Err(ours),
            (_, as_words) => as_words.map(Self::Words),
        }
    }
}

/// Whether the two sides of the map are in different groups.
pub fn is_between_groups(map: &Map) -> bool {
    map.warnings().iter().any(|warning| warning.doubt() == Doubt::Unrelated)
}

/// What some lines of maps are.
pub enum MapLines {
    /// Together they are this one map.
    One(Map),
    /// Each is a map. The one at `in_doubt`, counted from 0, may have been meant as one map with the next.
    Several { maps: Vec<Map>, in_doubt: Option<usize> },
}

impl MapLines {
    /// Reads each text as a map.
    pub fn several(reader: &Reader, texts: &[&str]) -> Result<Self, ErrorInPart> {
        Ok(Self::Several { maps: each_map(reader, texts)?, in_doubt: None })
    }

    /// Tells a list of maps from one map that has a generator to a line. `whole` is the text of all the lines.
    ///
    /// Where both can be read, the lines are one map if they are laid out as programs and papers print one, or if
    /// some line alone is no automorphism.
    pub fn read(reader: &Reader, lines: &[&str], whole: &str) -> Result<Self, ErrorInPart> {
        let maps = match each_map(reader, lines) {
            Ok(maps) => maps,
            Err(fault) => {
                // If the first line is no map, it is rather a heading, and the fault is further on.
                let further_on = |error| if fault.part == 0 { ErrorInPart { part: 0, error } } else { fault };
                return reader.read_map(whole).map(Self::One).map_err(further_on);
            }
        };
        let Some(in_doubt) = maps.windows(2).position(|two| two[0].names_other_generators_than(&two[1])) else {
            return Ok(Self::Several { maps, in_doubt: None });
        };
        let is_printed = |line: &&str| line.contains("|-->") || line.contains("\\\\") || line.trim_end().ends_with(',');
        let is_no_automorphism = |map: &Map| Automorphism::from_images(map.images()).is_err();
        if (lines.iter().any(is_printed) || maps.iter().any(is_no_automorphism))
            && let Ok(map) = reader.read_map(whole)
        {
            return Ok(Self::One(map));
        }
        Ok(Self::Several { maps, in_doubt: Some(in_doubt) })
    }
}

/// Reads each text beside the map before it.
fn each_map(reader: &Reader, texts: &[&str]) -> Result<Vec<Map>, ErrorInPart> {
    let (mut maps, mut reader) = (Vec::new(), reader.clone());
    for (part, text) in texts.iter().enumerate() {
        let map = reader.read_map(text).map_err(|error| ErrorInPart { part, error })?;
        reader = reader.beside(map.notation().alphabet());
        maps.push(map);
    }
    Ok(maps)
}
