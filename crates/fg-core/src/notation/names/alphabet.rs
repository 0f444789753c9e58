use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::family::{Family, Stem};
use super::letter_set::LetterSet;
use super::name::{Key, Name, is_digit};
use crate::Letter;

/// The names of a free group's generators, in order.
///
/// ```
/// use fg_core::{Alphabet, Letter};
///
/// let alphabet: Alphabet = "mu, lambda, t".parse()?;
/// assert_eq!(alphabet.name(1), "lambda");
/// assert_eq!(alphabet.letter("T"), Some(Letter::of_generator(2).inverse()));
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Alphabet(pub(in crate::notation) Names);

#[derive(Clone, Debug)]
pub enum Names {
    Family(Family),
    /// The Tietze numbers from 1 to this one.
    Counted(usize),
    Table(Arc<Table>),
}

#[derive(Debug)]
pub struct Table {
    names: Vec<String>,
    /// Made when a name is first looked up.
    index: OnceLock<Index>,
    kinds: OnceLock<NameKinds>,
}

/// What an alphabet's names allow.
#[derive(Clone, Copy, Debug)]
pub struct NameKinds {
    /// Each name is small and has a capital for its inverse.
    pub have_capitals: bool,
    /// Some name has a prime in it.
    pub have_primes: bool,
    /// Each name starts with a small letter, so that a dot before it is read as a product.
    pub start_small: bool,
    /// Names written next to each other could be read in another way.
    pub need_joint: bool,
    /// Some name is in TeX.
    pub typeset: bool,
    /// Some name would not be taken for one generator unless it is declared, as `mu` and `A` would not.
    pub need_declaring: bool,
}

#[derive(Debug)]
struct Index {
    exact: FxHashMap<String, usize>,
    /// The lengths of the names, longest first.
    lengths: Vec<usize>,
    /// The generator of each key and case, so that `x_1` finds `x1`. It is `None` if two generators share them.
    respelled: FxHashMap<(Key<'static>, bool), Option<usize>>,
}

const LETTERS: &str = "abcdefghijklmnopqrstuvwxyz";

impl Alphabet {
    /// The names must differ.
    pub(in crate::notation) fn of(names: Vec<String>) -> Self {
        match Family::of_names(names.iter().map(String::as_bytes)) {
            Some(family) => Self(Names::Family(family)),
            None => Self(Names::Table(Arc::new(Table { names, index: OnceLock::new(), kinds: OnceLock::new() }))),
        }
    }

    /// `a`, `b`, …, `z`, `x27`, `x28`, ….
    pub(in crate::notation) fn letters(rank: usize) -> Self {
        if rank <= 26 {
            return Self(Names::Family(Family::of_letters(LetterSet::first(rank))));
        }
        Self::of(LETTERS.chars().map(String::from).chain((27..=rank).map(|i| format!("x{i}"))).collect())
    }

    /// The number of generators.
    #[inline]
    pub fn rank(&self) -> usize {
        match &self.0 {
            Names::Family(family) => family.len(),
            Names::Counted(rank) => *rank,
            Names::Table(table) => table.names.len(),
        }
    }

    /// The name of the generator with this number, counted from 0. In Tietze notation the names are numbers.
    ///
    /// # Panics
    /// If there is no such generator.
    pub fn name(&self, generator: usize) -> Cow<'_, str> {
        assert!(generator < self.rank(), "the alphabet has no generator {generator}");
        match &self.0 {
            Names::Family(family) => {
                let index = family.indices().nth(generator).unwrap_or(0);
                match family.stem {
                    Stem::Bare => LETTERS[index.into()..=index.into()].into(),
                    stem => stem.name(index).into(),
                }
            }
            Names::Counted(_) => (generator + 1).to_string().into(),
            Names::Table(table) => table.names[generator].as_str().into(),
        }
    }

    /// The letter with this name. A capital that is not itself a generator is the inverse of its small letter.
    ///
    /// ```
    /// # use fg_core::{Alphabet, Letter};
    /// let alphabet: Alphabet = "x, y".parse()?;
    /// assert_eq!(alphabet.letter("Y").map(Letter::tietze), Some(-2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn letter(&self, name: &str) -> Option<Letter> {
        self.letter_at(name).filter(|&(_, length)| length == name.len()).map(|(letter, _)| letter)
    }

    /// The generator that is spelled exactly so.
    pub(in crate::notation) fn generator(&self, name: &str) -> Option<Letter> {
        self.letter(name).filter(|x| self.name(x.generator()) == name)
    }

    pub(in crate::notation) fn names(&self) -> impl Iterator<Item = Cow<'_, str>> {
        (0..self.rank()).map(|generator| self.name(generator))
    }

    pub(in crate::notation) fn joined(&self, separator: &str) -> String {
        self.names().collect::<Vec<_>>().join(separator)
    }

    /// The names, if each is one of `a` to `z`.
    #[inline]
    pub(in crate::notation) fn single_letters(&self) -> LetterSet {
        self.family().map(Family::letters).unwrap_or_default()
    }

    pub(in crate::notation) fn are_numbers(&self) -> bool {
        matches!(self.0, Names::Counted(_)) || self.rank() > 0 && self.names().all(|name| name.parse::<u64>().is_ok())
    }

    pub(in crate::notation) fn are_small_letters(&self) -> bool {
        self.names().all(|name| matches!(name.as_bytes(), [b'a'..=b'z']))
    }

    /// The names, if they are of one family.
    #[inline]
    pub(in crate::notation) fn family(&self) -> Option<Family> {
        match self.0 {
            Names::Family(family) => Some(family),
            Names::Counted(rank) => Family::of_range(Stem::Number, 1, rank),
            Names::Table(_) => None,
        }
    }

    /// The stem of the first name, if it has one.
    #[inline]
    pub(in crate::notation) fn stem(&self) -> Option<Stem> {
        match &self.0 {
            Names::Family(family) => Some(family.stem),
            Names::Counted(_) => Some(Stem::Number),
            Names::Table(table) => Name::whole(table.names.first()?)?.stem(),
        }
    }

    #[inline]
    pub(in crate::notation) fn kinds(&self) -> NameKinds {
        match &self.0 {
            Names::Family(Family { stem: Stem::Bare | Stem::Indexed(_), .. }) => NameKinds::OF_LETTERS,
            Names::Family(_) | Names::Counted(_) => {
                NameKinds { have_capitals: false, start_small: false, need_joint: true, ..NameKinds::OF_LETTERS }
            }
            Names::Table(table) => *table.kinds.get_or_init(|| NameKinds::of(&table.names)),
        }
    }

    /// The letter with the longest name that starts the text, and the length of that name.
    #[inline]
    pub(in crate::notation) fn letter_at(&self, text: &str) -> Option<(Letter, usize)> {
        match &self.0 {
            Names::Family(Family { stem: Stem::Number, .. }) => {
                Some((signed(self.family()?.number_of(text.parse().ok()?)?, false), text.len()))
            }
            Names::Family(family) => {
                let name = Name::simple(text)?;
                let index = match family.stem {
                    Stem::Indexed(stem) | Stem::Dotted(stem) if name.key.stem == stem.into() => {
                        name.key.plain_index()?
                    }
                    Stem::Bare if name.text.len() == 1 => u64::from(name.key.stem) - u64::from('a'),
                    _ => return None,
                };
                Some((signed(family.number_of(index)?, name.capital), name.text.len()))
            }
            Names::Counted(rank) => {
                let number = text.parse().ok().filter(|number| (1..=*rank).contains(number))?;
                Some((signed(number - 1, false), text.len()))
            }
            Names::Table(table) => {
                let index = table.index.get_or_init(|| Index::new(&table.names));
                let (exact, simple) = (index.exact_at(text), Name::simple(text));
                match simple.filter(|name| exact.is_none_or(|(_, length)| length < name.text.len())) {
                    Some(name) => index.other_spelling(&name).map(|letter| (letter, name.text.len())).or(exact),
                    None => exact,
                }
            }
        }
    }
}

fn signed(generator: usize, inverse: bool) -> Letter {
    Letter::from_index(2 * generator + usize::from(inverse))
}

impl NameKinds {
    const OF_LETTERS: Self = Self {
        have_capitals: true,
        have_primes: false,
        start_small: true,
        need_joint: false,
        typeset: false,
        need_declaring: false,
    };

    fn of(names: &[String]) -> Self {
        let mut kinds = Self::OF_LETTERS;
        for text in names {
            let name = Name::whole(text);
            let letter = name.filter(Name::is_like_a_letter);
            kinds.have_capitals &= letter.is_some_and(|name| !name.capital && name.in_other_case().is_some());
            kinds.have_primes |= text.contains(['\'', '′']);
            kinds.start_small &= text.starts_with(|c: char| c.is_ascii_lowercase());
            kinds.need_joint |= letter.is_none() || text.starts_with('\\');
            kinds.typeset |= text.contains(['{', '\\']);
            kinds.need_declaring |= name.is_none_or(|name| name.capital) && text.parse::<u64>().is_err();
        }
        kinds
    }
}

impl Index {
    fn new(names: &[String]) -> Self {
        let mut lengths: Vec<usize> = names.iter().map(String::len).collect();
        lengths.sort_unstable_by(|a, b| b.cmp(a));
        lengths.dedup();
        let mut respelled = FxHashMap::default();
        for (generator, name) in names.iter().enumerate() {
            if let Some(name) = Name::whole(name)
                && let Some(key) = name.key.simple()
            {
                respelled.entry((key, name.capital)).and_modify(|shared| *shared = None).or_insert(Some(generator));
            }
        }
        Self { exact: names.iter().cloned().zip(0..).collect(), lengths, respelled }
    }

    fn exact_at(&self, text: &str) -> Option<(Letter, usize)> {
        self.lengths.iter().find_map(|&length| {
            let generator = *self.exact.get(text.get(..length)?)?;
            (!text[length..].starts_with(is_digit)).then(|| (signed(generator, false), length))
        })
    }

    /// The letter of a name that is not spelled as any generator is: a capital, or an index written another way.
    fn other_spelling(&self, name: &Name<'_>) -> Option<Letter> {
        let key = name.key.simple()?;
        if let Some(&generator) = self.respelled.get(&(key, name.capital)) {
            return Some(signed(generator?, false));
        }
        let small = self.respelled.get(&(key, false))?;
        Some(signed(small.or_else(|| self.exact.get(&name.in_other_case()?).copied())?, true))
    }
}

impl PartialEq for Alphabet {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Names::Family(ours), Names::Family(theirs)) => ours.is_within(*theirs) && theirs.is_within(*ours),
            (Names::Table(ours), Names::Table(theirs)) => Arc::ptr_eq(ours, theirs) || ours.names == theirs.names,
            _ => self.rank() == other.rank() && self.names().eq(other.names()),
        }
    }
}

impl Eq for Alphabet {}
