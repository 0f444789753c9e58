//! The values in an answer's record. The command and the page write them as JSON, and Python makes objects of them.

use fg_core::{Letter, MoveSequence, Notation, Word};
use wh_graph::Edge;
use wh_hybrid::internal::Json;

/// The keys of a record with their values, in order.
pub type Fields<'a> = Vec<(&'static str, Field<'a>)>;

/// A value. Letters, words and moves come with the notation to spell them in.
pub enum Field<'a> {
    Null,
    Flag(bool),
    Integer(i64),
    Real(f64),
    Text(String),
    Letter(&'a Notation, Letter),
    Word(&'a Notation, &'a Word),
    Words(&'a Notation, &'a [Word]),
    Moves(&'a Notation, &'a MoveSequence),
    /// A list whose items are made as they are needed, since it may be very long.
    List(Box<dyn Iterator<Item = Field<'a>> + 'a>),
    Record(Fields<'a>),
}

impl<'a> Field<'a> {
    pub fn list<T: Into<Self> + 'a>(items: impl IntoIterator<Item = T, IntoIter: 'a>) -> Self {
        Self::List(Box::new(items.into_iter().map(T::into)))
    }

    /// The record with these fields, whose first key is the problem's `line` if that is given.
    pub fn record_at(line: Option<u64>, mut fields: Fields<'a>) -> Self {
        if let Some(line) = line {
            fields.insert(0, ("line", Self::Integer(line as i64)));
        }
        Self::Record(fields)
    }

    pub fn letters(notation: &'a Notation, letters: impl Iterator<Item = Letter> + 'a) -> Self {
        Self::list(letters.map(|x| Self::Letter(notation, x)))
    }

    /// The list of all the notation's generators.
    pub fn generators(notation: &'a Notation) -> Self {
        Self::letters(notation, (0..notation.alphabet().rank()).map(Letter::of_generator))
    }

    /// The records of some edges. `vertex` gives the value for each end.
    pub fn edges(edges: impl Iterator<Item = Edge> + 'a, vertex: impl Fn(Letter) -> Self + 'a) -> Self {
        Self::list(edges.map(move |Edge { from, to, weight }| {
            Self::Record(vec![("from", vertex(from)), ("to", vertex(to)), ("weight", weight.into())])
        }))
    }

    /// The words that the value is, or is a list of.
    pub fn into_words(self) -> Vec<Word> {
        match self {
            Self::Word(_, word) => vec![word.clone()],
            Self::Words(_, words) => words.to_vec(),
            Self::List(items) => items.flat_map(Self::into_words).collect(),
            _ => Vec::new(),
        }
    }

    /// Appends the value as JSON. Writing to a vector cannot fail.
    pub fn write_json(self, out: &mut Vec<u8>) {
        match self {
            Self::Null => out.extend_from_slice(b"null"),
            Self::Flag(flag) => drop(serde_json::to_writer(out, &flag)),
            Self::Integer(number) => drop(serde_json::to_writer(out, &number)),
            Self::Real(number) => drop(serde_json::to_writer(out, &number)),
            Self::Text(text) => drop(serde_json::to_writer(out, &text)),
            Self::Letter(notation, x) => _ = Json { notation, out }.letter(x),
            Self::Word(notation, word) => _ = Json { notation, out }.word(word),
            Self::Words(notation, words) => _ = Json { notation, out }.list(words, Json::word),
            Self::Moves(notation, moves) => _ = Json { notation, out }.list(moves.iter(), Json::whitehead_move),
            Self::List(items) => write_between(*b"[]", items, Self::write_json, out),
            Self::Record(fields) => {
                let write_entry = |(key, value): (&str, Self), out: &mut Vec<u8>| {
                    out.extend([b"\"", key.as_bytes(), b"\":"].into_iter().flatten());
                    value.write_json(out);
                };
                write_between(*b"{}", fields.into_iter(), write_entry, out);
            }
        }
    }

    /// About how many bytes the value takes when it is written.
    pub fn size(self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Word(notation, word) => size_of_word(notation, word),
            Self::Words(notation, words) => words.iter().map(|word| size_of_word(notation, word)).sum(),
            Self::Moves(_, moves) => size_of_moves(moves),
            Self::List(items) => items.map(Self::size).fold(0, usize::saturating_add),
            Self::Record(fields) => fields.into_iter().map(|(key, value)| key.len() + value.size()).sum(),
            _ => 8,
        }
    }
}

/// Appends the items between two brackets, with commas between them.
fn write_between<T>(
    brackets: [u8; 2],
    items: impl Iterator<Item = T>,
    write: impl Fn(T, &mut Vec<u8>),
    out: &mut Vec<u8>,
) {
    out.push(brackets[0]);
    for (place, item) in items.enumerate() {
        out.extend((place > 0).then_some(b','));
        write(item, out);
    }
    out.push(brackets[1]);
}

/// About how many bytes a word takes. A long one is judged by how some stretches of it are spelled.
#[inline]
pub(crate) fn size_of_word(notation: &Notation, word: &Word) -> usize {
    const STRETCHES: usize = 16;
    const LETTERS: usize = 1024;
    if word.len() < 4 * STRETCHES * LETTERS {
        return 8 + 5 * word.len();
    }
    let mut sample = Vec::new();
    for start in (0..STRETCHES).map(|number| word.len() / STRETCHES * number) {
        notation.write_word(&word.subword(start..start + LETTERS), &mut sample);
    }
    (word.len() / (STRETCHES * LETTERS) + 1).saturating_mul(sample.len())
}

/// About how many bytes some moves take, judged by the first ones.
pub(crate) fn size_of_moves(moves: &MoveSequence) -> usize {
    let largest_set = moves.iter().take(64).map(|m| m.set().count()).max().unwrap_or(0);
    moves.len().saturating_mul(40 + 6 * largest_set)
}

impl From<bool> for Field<'_> {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<usize> for Field<'_> {
    fn from(number: usize) -> Self {
        Self::Integer(number as i64)
    }
}

impl<T: Into<Self>> From<Option<T>> for Field<'_> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, T::into)
    }
}
