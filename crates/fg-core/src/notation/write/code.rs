//! The text that makes a presentation or a map in another program.

use super::reserved::is_reserved;
use crate::notation::names::{Alphabet, Name, Stem};
use crate::notation::style::{Wrapping, WrappingKind};
use crate::notation::{Dialect, Map, MapBetween, ParseError, Problem};
use crate::{Automorphism, Word};

/// Whether the program declares its free groups in code.
fn has_code(program: Dialect) -> bool {
    matches!(program, Dialect::Gap | Dialect::Magma | Dialect::Sage | Dialect::Sympy)
}

fn are_variables(names: &Alphabet, program: Dialect) -> bool {
    names.names().all(|text| Name::any(&text).is_some_and(|name| name.is_variable()) && !is_reserved(&text, program))
}

/// The `F` of names that are `F.1`, `F.2`, …, or in Sage `F.0`, `F.1`, ….
fn group_of_dotted(names: &Alphabet, program: Dialect) -> Option<String> {
    let Some(Stem::Dotted(group)) = names.stem() else { return None };
    let indices = usize::from(program != Dialect::Sage)..;
    let are_in_order = names.names().zip(indices).all(|(name, index)| name == format!("{}.{index}", char::from(group)));
    let fits = if group == b'$' { program == Dialect::Magma } else { program != Dialect::Sympy };
    (are_in_order && fits).then(|| char::from(group).into())
}

/// A variable for a free group that is not among these names.
fn unused(variable: char, groups: &[&Alphabet]) -> String {
    let mut name = String::from(variable);
    while groups.iter().any(|names| names.generator(&name).is_some()) {
        name.push(variable);
    }
    name
}

/// The code that declares some free groups, and then has the value `open … close`. The last group's generators become
/// variables.
fn script(program: Dialect, groups: &[(&str, &Alphabet)], open: &str, close: &str) -> Wrapping {
    let (mut code, mut locals) = (String::new(), Vec::new());
    for (place, &(group, generators)) in groups.iter().enumerate() {
        let (names, rank) = (generators.joined(", "), generators.rank());
        let is_dotted = !are_variables(generators, program);
        locals.push(group.to_owned());
        code += &match program {
            Dialect::Sage if is_dotted => format!("{group} = FreeGroup({rank}); "),
            _ if is_dotted => format!("{group} := FreeGroup({rank}); "),
            Dialect::Gap => format!("{group} := FreeGroup(\"{}\"); ", generators.joined("\", \"")),
            Dialect::Magma => format!("{group}<{names}> := FreeGroup({rank}); "),
            Dialect::Sage => format!("{group}.<{names}> = FreeGroup(); "),
            _ => format!("{group}, {names} = free_group(\"{names}\"); "),
        };
        if program == Dialect::Gap && !is_dotted && place + 1 == groups.len() {
            locals.push(names);
            code.extend((1..).zip(generators.names()).map(|(number, name)| format!("{name} := {group}.{number}; ")));
        }
    }
    if program != Dialect::Gap {
        return Wrapping::new(WrappingKind::Enclosed, code + open, close.to_owned());
    }
    let open = format!("CallFuncList(function() local {}; {code}return {open}", locals.join(", "));
    Wrapping::new(WrappingKind::Enclosed, open, format!("{close}; end,[])"))
}

/// What stands around the relators of a group in that program. One that cannot have the names gets `< a, b | … >`.
pub(super) fn presentation(program: Dialect, generators: &Alphabet) -> Wrapping {
    let (names, dotted) = (generators.joined(", "), group_of_dotted(generators, program));
    let group = dotted.clone().unwrap_or_else(|| unused('F', &[generators]));
    let quotient = |open: String, close| script(program, &[(&group, generators)], &open, close);
    let (open, close) = match program {
        Dialect::Gap if generators.rank() == 0 => ("FreeGroup(0)/[".into(), "]"),
        Dialect::Sage if generators.rank() == 0 => ("FreeGroup(0) / [".into(), "]"),
        Dialect::Sympy if generators.rank() == 0 => ("FpGroup(free_group(\"\")[0], [".into(), "])"),
        Dialect::Magma if generators.rank() == 0 || group == "$" => {
            (format!("quo< FreeGroup({}) | ", generators.rank()), " >")
        }
        _ if generators.rank() == 0 && program != Dialect::Kbmag => ("< | ".into(), " >"),
        _ if has_code(program) && dotted.is_none() && !are_variables(generators, program) => {
            (format!("< {names} | "), " >")
        }
        Dialect::Gap => return quotient(format!("{group}/["), "]"),
        Dialect::Sage => return quotient(format!("{group} / ["), "]"),
        Dialect::Sympy => return quotient(format!("FpGroup({group}, ["), "])"),
        Dialect::Magma if dotted.is_some() => return quotient(format!("quo< {group} | "), " >"),
        Dialect::Magma => (format!("Group< {names} | "), " >"),
        Dialect::Kbmag => return Wrapping::kbmag_record(generators),
        Dialect::Regina => (format!("< {} | ", generators.joined(" ")), " >"),
        Dialect::Latex => (format!("\\langle {names} \\mid "), " \\rangle"),
        _ => (format!("< {names} | "), " >"),
    };
    Wrapping::new(WrappingKind::Enclosed, open, close)
}

impl Map {
    /// The map for another program. GAP, Magma, Sage and SymPy get code that makes it, and the others get arrows.
    ///
    /// # Errors
    /// As [`Problem::convert`].
    ///
    /// ```
    /// let map: fg_core::Map = "a -> ab, b -> a".parse()?;
    /// assert_eq!(map.format_for(fg_core::Dialect::Sage)?, "F.<a, b> = FreeGroup(); F.hom([a*b, a], F)");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn format_for(&self, program: Dialect) -> Result<String, ParseError> {
        let whole = Self::from_images(&self.to_problem());
        let converted = Self { pairs: for_program(whole.pairs, program)? };
        let (sources, images) = converted.pairs.words.split_at(self.pairs.rank());
        if has_code(program) {
            return map_code(program, None, &converted.to_problem());
        }
        Ok(arrows(program, &converted.pairs.with_words(sources.to_vec()), &converted.pairs.with_words(images.to_vec())))
    }
}

impl MapBetween {
    /// The map for another program, as [`Map::format_for`] writes it.
    ///
    /// # Errors
    /// As [`Problem::convert`].
    pub fn format_for(&self, program: Dialect) -> Result<String, ParseError> {
        let basis = Automorphism::identity(self.domain.alphabet.rank()).images;
        let sources = Problem::new(self.domain.alphabet.clone(), basis)?;
        let (sources, images) = (for_program(sources, program)?, for_program(self.images.clone(), program)?);
        if has_code(program) {
            map_code(program, Some(&sources), &images)
        } else {
            Ok(arrows(program, &sources, &images))
        }
    }
}

/// The words in the program's notation. For code, names such as `F.1` give way to variables.
fn for_program(mut problem: Problem, program: Dialect) -> Result<Problem, ParseError> {
    if has_code(program) && !are_variables(&problem.notation.alphabet, program) {
        problem = problem.convert(Dialect::Tietze)?;
    }
    problem.convert(program)
}

fn arrows(program: Dialect, sources: &Problem, images: &Problem) -> String {
    let (arrow, comma) = if program == Dialect::Latex { ("\\mapsto", ",\\quad ") } else { ("->", ", ") };
    let mut pairs = Vec::new();
    for (x, image) in sources.words.iter().flat_map(Word::letters).zip(&images.words) {
        pairs.push(format!("{} {arrow} {}", sources.notation.format_letter(x), images.notation.format_list(&[image])));
    }
    pairs.join(comma)
}

/// The code of the map with these images, from the group of `sources`, or else from their own.
fn map_code(program: Dialect, sources: Option<&Problem>, images: &Problem) -> Result<String, ParseError> {
    let codomain = &images.notation.alphabet;
    let domain = sources.map_or(codomain, |sources| &sources.notation.alphabet);
    if codomain.rank() == 0 || domain.rank() != images.words.len() {
        return Err(ParseError::about_the_whole(
            "code needs a generator in each group, and an image for each in the first",
        ));
    }
    let f = unused('F', &[domain, codomain]);
    let g = if sources.is_some() { unused('G', &[domain, codomain]) } else { f.clone() };
    let (open, close) = match program {
        Dialect::Gap => (format!("GroupHomomorphismByImages({f}, {g}, GeneratorsOfGroup({f}), ["), "])".into()),
        Dialect::Magma => (format!("hom< {f} -> {g} | "), " >".into()),
        Dialect::Sage => (format!("{f}.hom(["), format!("], {g})")),
        _ => (format!("homomorphism({f}, {g}, {f}.generators, ["), "])".into()),
    };
    let groups = [(f.as_str(), domain), (g.as_str(), codomain)];
    let mut notation = images.notation.clone();
    notation.wrapping = script(program, &groups[usize::from(sources.is_none())..], &open, &close).shared();
    Ok(notation.format(&images.words))
}
