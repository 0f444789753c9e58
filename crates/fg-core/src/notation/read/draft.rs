//! Takes a frame through the later steps of reading, up to the point where its powers would be expanded.

use super::alphabet::Group;
use super::doubts::{self, prose};
use super::frame::{Body, Content, Frame};
use super::settings::Settings;
use super::word::kernel::marks::{CAPITAL, JUXTAPOSED, SPACED};
use super::word::kernel::{Numbering, Scan};
use super::word::numbers::{self, Numbers};
use super::word::parser::{Parser, Symbols};
use super::word::program::Program;
use crate::notation::cursor::Cursor;
use crate::notation::dialect::{Dialect, NameRule, Rules};
use crate::notation::names::{Alphabet, Family, Name, Names, Stem};
use crate::notation::problem::Declared;
use crate::notation::report::{Doubt, Misgiving, Parsed};
use crate::notation::style::{Habits, Identity, Product, Spelling, Wrapping};
use crate::notation::{Notation, Problem};
use crate::words::Words;
use crate::words::codes::NARROW_LETTERS;

/// A problem whose warnings are still to be located, and whose words may still have to be expanded.
pub struct Draft {
    pub words: DraftWords,
    pub notation: Notation,
    pub declared: Declared,
    pub misgivings: Vec<Misgiving>,
}

pub enum DraftWords {
    Whole(Words),
    /// `letters` has the code of the letter that each of the program's generators stands for.
    Unexpanded {
        program: Program,
        letters: Vec<u16>,
    },
}

/// What the words of a text are read under.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub rules: Rules,
    pub group: Group<'a>,
    /// Whether the words stand in a call, where `ab` would be one name.
    pub is_code: bool,
    pub max_length: usize,
}

impl<'a> Context<'a> {
    /// The context of a text that declares nothing itself.
    #[inline]
    pub fn of(settings: &'a Settings) -> Self {
        let group = Group::of_reader(settings);
        Self { rules: settings.rules, group, is_code: false, max_length: settings.max_length }
    }

    /// The problem of these stretches of names, if the kernels can read them and nothing is in doubt.
    #[inline(always)]
    pub fn names_by_kernels<'t>(
        &self,
        stretches: impl Iterator<Item = &'t [u8]> + Clone,
        mut wrapping: Wrapping,
    ) -> Option<Problem> {
        let mut scan = Scan::new(self.max_length);
        scan.add_names(stretches, &mut wrapping)?;
        self.finish(&mut scan, wrapping, |_| {})
    }

    /// The problem of these Tietze lists, if the kernel can read them.
    #[inline(always)]
    pub fn numbers_by_kernel(&self, text: &[u8]) -> Option<Problem> {
        let (mut scan, mut wrapping) = (Scan::new(self.max_length), Wrapping::default());
        scan.add_numbers(text, &mut wrapping)?;
        self.finish(&mut scan, wrapping, |_| {})
    }

    /// Gives the scanned names their letters. `fill` may complete the scan, once it is certain to be used.
    #[inline(always)]
    pub fn finish(&self, scan: &mut Scan, wrapping: Wrapping, fill: impl FnOnce(&mut Scan)) -> Option<Problem> {
        let (found, marks) = (scan.names()?, scan.marks);
        let are_numbers = found.stem == Stem::Number;
        if !are_numbers
            && (!marks.are_allowed_by(self.rules)
                || doubts::may_arise(scan, found, &self.group, self.rules, self.is_code))
        {
            return None;
        }
        let alphabet = self.group.alphabet_of_family(found, self.rules)?;
        let listed;
        let numbering = match &alphabet.0 {
            Names::Family(generators) if found.is_within(*generators) => {
                Numbering::InOrder { members: generators.members }
            }
            Names::Counted(rank) if found.members.ilog2() as usize <= *rank && are_numbers => {
                Numbering::InOrder { members: !1 }
            }
            Names::Table(_) if alphabet.kinds().have_capitals || !marks.has(JUXTAPOSED | CAPITAL) => {
                listed = codes_in(&alphabet, found)?;
                Numbering::Listed(&listed)
            }
            _ => return None,
        };
        fill(scan);
        let declared = self.group.declared(self.rules, &alphabet);
        let notation = if are_numbers {
            Notation::of_numbers(alphabet, marks.has(SPACED), wrapping)
        } else {
            self.notation(alphabet, &marks.habits(), wrapping)
        };
        Some(Problem { words: scan.take_words(found.stem, numbering), notation, declared, warnings: Vec::new() })
    }

    /// An answer is spelled as the problem was, but a program gets only what it can read.
    #[inline(always)]
    fn notation(&self, alphabet: Alphabet, habits: &Habits, mut wrapping: Wrapping) -> Notation {
        let mut product = habits.product(&wrapping, alphabet.kinds());
        if self.is_code && product.joint.is_empty() {
            product.joint = "*";
        }
        if let Some(program) = Product::of_program(self.rules.dialect) {
            let keeps_capitals = self.rules.dialect == Dialect::Kbmag && self.rules.names == NameRule::Letter;
            product = Product {
                joint: habits.joint.filter(|_| self.rules.dialect != Dialect::Regina).unwrap_or(program.joint),
                inverse: if keeps_capitals { habits.inverse.unwrap_or(program.inverse) } else { program.inverse },
                ..program
            };
        }
        if !self.rules.juxtaposition && wrapping.identity == Identity::Usual && alphabet.rank() > 0 {
            wrapping.identity = Identity::ZerothPower;
        }
        let meets_the_guard = self.rules.guesses && !self.group.is_declared();
        Notation { alphabet, spelling: Spelling::Names(product), wrapping: wrapping.shared(), meets_the_guard }
    }

    /// Reads the frame's words with the parser, and looks at what it has found.
    pub fn parse(&self, frame: &Frame<'_>) -> Parsed<Draft> {
        let mut misgivings = Vec::new();
        if self.group.rank.is_none() && self.rules.guesses {
            misgivings = prose::inspect(&frame.bodies)?;
        }
        let symbols = Symbols::new(self.rules, self.group, &frame.inverses);
        let mut parser = Parser::new(self.rules, symbols, frame.wrapping.clone(), self.max_length);
        for body in &frame.bodies {
            parser.body(*body)?;
        }
        if let Some(ambiguity) = frame.ambiguity.clone() {
            return ambiguity.refuse();
        }
        let parsed = parser.finish(self.is_code)?;
        misgivings.extend(parsed.misgivings);
        Ok(Draft {
            words: DraftWords::Unexpanded { program: parsed.program, letters: parsed.letters },
            declared: self.group.declared(self.rules, &parsed.alphabet),
            notation: self.notation(parsed.alphabet, &parsed.habits, parsed.wrapping),
            misgivings,
        })
    }

    /// Reads the frame's words with the kernels, or else with the parser.
    fn read(&self, frame: &Frame<'_>) -> Parsed<Draft> {
        let stretches = frame.bodies.iter().map(|body| match body {
            Body::Words(text) => text.rest().as_bytes(),
            // No kernel takes an empty stretch.
            Body::Equation(..) | Body::Involution(_) => &[],
        });
        let is_for_kernels = frame.ambiguity.is_none() && frame.inverses.is_empty();
        if is_for_kernels && let Some(problem) = self.names_by_kernels(stretches, frame.wrapping.clone()) {
            return Ok(problem.into());
        }
        self.parse(frame)
    }
}

/// The code in the alphabet of each of the family's members, if they are all its generators and their codes are narrow.
fn codes_in(alphabet: &Alphabet, found: Family) -> Option<[u8; Family::INDICES]> {
    let mut codes = [0; Family::INDICES];
    for index in found.indices() {
        let letter = alphabet.generator(&found.stem.name(index)).filter(|x| x.index() < NARROW_LETTERS)?;
        codes[usize::from(index)] = letter.index() as u8;
    }
    Some(codes)
}

impl From<Problem> for Draft {
    fn from(Problem { words, notation, declared, .. }: Problem) -> Self {
        Self { words: DraftWords::Whole(words), notation, declared, misgivings: Vec::new() }
    }
}

impl Draft {
    /// Reads the words of a text whose frame has been found. It has at most one misgiving for each doubt.
    pub fn of(content: Content<'_>, settings: &Settings) -> Parsed<Self> {
        let mut draft = match content {
            Content::Numbers(stretches) => Self::of_numbers(&stretches, settings)?,
            Content::Names(frame) => Self::of_names(frame, settings)?,
        };
        if draft.misgivings.len() > 1 {
            draft.misgivings.sort_by_key(|misgiving| misgiving.doubt as u8);
            draft.misgivings.dedup_by_key(|misgiving| misgiving.doubt);
        }
        Ok(draft)
    }

    fn of_numbers(stretches: &[Cursor<'_>], settings: &Settings) -> Parsed<Self> {
        let context = Context::of(settings);
        if let [text] = stretches
            && settings.rules.dialect != Dialect::Padded
            && let Some(problem) = context.numbers_by_kernel(text.rest().as_bytes())
        {
            return Ok(problem.into());
        }
        Ok(Self::of_lists(numbers::read(stretches, settings)?, settings))
    }

    pub fn of_lists(lists: Numbers, settings: &Settings) -> Self {
        Self {
            words: DraftWords::Unexpanded { program: lists.program, letters: lists.letters },
            declared: Group::of_reader(settings).declared(settings.rules, lists.notation.alphabet()),
            notation: lists.notation,
            misgivings: lists.misgivings,
        }
    }

    fn of_names(frame: Frame<'_>, settings: &Settings) -> Parsed<Self> {
        let group = Group::of_text(frame.group.as_ref(), settings)?;
        let context = Context { rules: frame.rules, group, is_code: frame.is_code, max_length: settings.max_length };
        let mut draft = match &settings.company {
            Some(company) if group.rank.is_none() && frame.rules.names == NameRule::Letter => {
                in_company(&frame, context, company)?
            }
            _ => context.read(&frame)?,
        };
        // A name that is declared is no group and no function.
        let (has_names, frame_is_clear) = (group.rank.is_some(), frame.misgivings.is_empty());
        let own = frame.misgivings.into_iter().filter(|misgiving| !has_names || misgiving.doubt != Doubt::Code);
        if !frame_is_clear {
            draft.misgivings.splice(0..0, own);
        }
        Ok(draft)
    }
}

/// Reads a text beside another part of its question. That part's generators settle what the text alone leaves open:
/// `mu` may be one name, and `nan` a word.
fn in_company(frame: &Frame<'_>, alone: Context<'_>, company: &Alphabet) -> Parsed<Draft> {
    let together = Context { group: Group::of_company(company), ..alone };
    if company.kinds().need_declaring {
        return match together.read(frame) {
            Err(error) if has_a_long_name(frame, company) => Err(error),
            Err(_) => alone.read(frame),
            draft => draft,
        };
    }
    match alone.read(frame) {
        Ok(draft) if draft.misgivings.is_empty() => Ok(draft),
        in_doubt => together.read(frame).or(in_doubt),
    }
}

/// Whether the text has one of these names in it, and would take it for several generators if it were read alone.
fn has_a_long_name(frame: &Frame<'_>, names: &Alphabet) -> bool {
    let occurs =
        |name: &str| frame.bodies.iter().any(|body| matches!(body, Body::Words(text) if text.rest().contains(name)));
    names.names().any(|name| Name::whole(&name).is_none() && occurs(&name))
}
