//! The values in a record. They are written as JSON here, and nowhere else. Python makes its objects from the same values.

use fg_core::internal::reserve;
use fg_core::{CyclicWord, Letter, MoveSequence, Notation, WhiteheadMove, Word};

/// The keys of a record with their values, in order.
pub type Fields<'a> = Vec<(&'static str, Field<'a>)>;

/// A value. Letters and words come with the notation to spell them in.
#[allow(missing_docs)]
pub enum Field<'a> {
    Null,
    Flag(bool),
    Integer(i64),
    Real(f64),
    Text(String),
    Letter(&'a Notation, Letter),
    /// The list of all the notation's generators.
    Generators(&'a Notation),
    Word(&'a Notation, &'a Word),
    /// A word that has been worked out just for the record.
    NewWord(&'a Notation, Word),
    Words(&'a Notation, &'a [Word]),
    CyclicWords(&'a Notation, &'a [CyclicWord]),
    /// A list whose items are made as they are needed, since it may be very long.
    List(Box<dyn Iterator<Item = Field<'a>> + 'a>),
    Record(Fields<'a>),
}

impl<'a> Field<'a> {
    /// The list of these values.
    pub fn list<T: Into<Self> + 'a>(items: impl IntoIterator<Item = T, IntoIter: 'a>) -> Self {
        Self::List(Box::new(items.into_iter().map(T::into)))
    }

    /// The list of these letters.
    pub fn letters(notation: &'a Notation, letters: impl Iterator<Item = Letter> + 'a) -> Self {
        Self::list(letters.map(|x| Self::Letter(notation, x)))
    }

    /// The record of a move.
    pub fn of_move(notation: &'a Notation, m: &'a WhiteheadMove) -> Self {
        let (multiplier, set) = (Self::Letter(notation, m.multiplier()), Self::letters(notation, m.set()));
        Self::Record(vec![("multiplier", multiplier), ("set", set), ("power", m.power().into())])
    }

    /// The records of some moves.
    pub fn moves(notation: &'a Notation, moves: &'a MoveSequence) -> Self {
        Self::list(moves.iter().map(|m| Self::of_move(notation, m)))
    }

    /// The words that the value is, or is a list of.
    pub fn into_words(self) -> Vec<Word> {
        match self {
            Self::Word(_, word) => vec![word.clone()],
            Self::NewWord(_, word) => vec![word],
            Self::Words(_, words) => words.to_vec(),
            Self::CyclicWords(_, words) => words.iter().cloned().map(Word::from).collect(),
            Self::List(items) => items.flat_map(Self::into_words).collect(),
            _ => Vec::new(),
        }
    }

    /// The value as JSON.
    pub fn into_json(self) -> String {
        let mut out = Vec::new();
        self.write_json(&mut out);
        String::from_utf8(out).expect("only whole strings were written")
    }

    /// Appends the value as JSON. Writing to a vector cannot fail.
    pub fn write_json(self, out: &mut Vec<u8>) {
        match self {
            Self::Null => out.extend_from_slice(b"null"),
            Self::Flag(flag) => flag.write_json(out),
            Self::Integer(number) => write_integer(number, out),
            Self::Real(number) => drop(serde_json::to_writer(out, &number)),
            Self::Text(text) => write_string(&text, out),
            Self::Letter(notation, x) => write_letter(notation, x, out),
            Self::Generators(notation) => Generators(notation).write_json(out),
            Self::Word(notation, word) => write_word(notation, word, out),
            Self::NewWord(notation, word) => write_word(notation, &word, out),
            Self::Words(notation, words) => write_list(words, out, |word, out| write_word(notation, word, out)),
            Self::CyclicWords(notation, words) => CyclicWords(notation, words).write_json(out),
            Self::List(items) => write_list(items, out, Self::write_json),
            Self::Record(fields) => {
                let mut record = JsonRecord::open(out);
                for (key, value) in fields {
                    record.add(key, value);
                }
                record.close();
            }
        }
    }
}

/// A value of a record. The commonest ones can be written without first being made a [`Field`], which for the record of a
/// short word saves a fifth of all the time.
pub(crate) trait Value<'a>: Into<Field<'a>> {
    fn write_json(self, out: &mut Vec<u8>) {
        Field::write_json(self.into(), out);
    }
}

/// Where the keys and values of a record go: into a list, or straight into JSON.
pub(crate) trait Entries<'a> {
    fn add(&mut self, key: &'static str, value: impl Value<'a>);
}

impl<'a> Entries<'a> for Fields<'a> {
    fn add(&mut self, key: &'static str, value: impl Value<'a>) {
        self.push((key, value.into()));
    }
}

pub(crate) struct JsonRecord<'o> {
    start: usize,
    out: &'o mut Vec<u8>,
}

impl<'o> JsonRecord<'o> {
    pub fn open(out: &'o mut Vec<u8>) -> Self {
        Self { start: out.len(), out }
    }

    /// Each entry has a comma before it, and the opening brace takes the place of the first.
    #[inline(always)]
    pub fn close(self) {
        match self.out.get_mut(self.start) {
            Some(comma) => *comma = b'{',
            None => self.out.push(b'{'),
        }
        self.out.push(b'}');
    }
}

impl<'a> Entries<'a> for JsonRecord<'_> {
    #[inline(always)]
    fn add(&mut self, key: &'static str, value: impl Value<'a>) {
        self.out.extend_from_slice(b",\"");
        self.out.extend_from_slice(key.as_bytes());
        self.out.extend_from_slice(b"\":");
        value.write_json(self.out);
    }
}

pub(crate) struct Generators<'a>(pub &'a Notation);
pub(crate) struct CyclicWords<'a>(pub &'a Notation, pub &'a [CyclicWord]);
pub(crate) struct List<I>(pub I);

impl<'a> Value<'a> for Field<'a> {
    #[inline(always)]
    fn write_json(self, out: &mut Vec<u8>) {
        match self {
            Self::Letter(notation, x) => write_letter(notation, x, out),
            Self::Integer(number) => write_integer(number, out),
            other => Field::write_json(other, out),
        }
    }
}

impl<'a, I: Iterator<Item: Value<'a> + 'a> + 'a> Value<'a> for List<I> {
    #[inline(always)]
    fn write_json(self, out: &mut Vec<u8>) {
        write_list(self.0, out, Value::write_json);
    }
}

impl Value<'_> for bool {
    #[inline(always)]
    fn write_json(self, out: &mut Vec<u8>) {
        if self { out.extend_from_slice(b"true") } else { out.extend_from_slice(b"false") }
    }
}

impl Value<'_> for usize {
    #[inline(always)]
    fn write_json(self, out: &mut Vec<u8>) {
        write_integer(self as i64, out);
    }
}

impl<'a> Value<'a> for CyclicWords<'a> {
    #[inline(always)]
    fn write_json(self, out: &mut Vec<u8>) {
        write_list(self.1, out, |word, out| write_word(self.0, word, out));
    }
}

impl<'a> Value<'a> for Generators<'a> {
    #[inline(always)]
    fn write_json(self, out: &mut Vec<u8>) {
        // The first few letters are by far the commonest generators, and their list is a copy.
        const LETTERS: &[u8] = br#"["a","b","c","d","e","f","g","h""#;
        let (notation, rank) = (self.0, self.0.alphabet().rank());
        if !(1..=8).contains(&rank) || !notation.has_first_letters() {
            return write_list(0..rank, out, |place, out| write_letter(notation, Letter::of_generator(place), out));
        }
        let end = out.len() + 4 * rank;
        out.extend_from_slice(LETTERS);
        out.truncate(end);
        out.push(b']');
    }
}

#[inline(always)]
fn write_list<T>(items: impl IntoIterator<Item = T>, out: &mut Vec<u8>, write: impl Fn(T, &mut Vec<u8>)) {
    out.push(b'[');
    for (place, item) in items.into_iter().enumerate() {
        // A list may be longer than the memory holds, so it asks for room as it goes.
        reserve(out, 256);
        if place > 0 {
            out.push(b',');
        }
        write(item, out);
    }
    out.push(b']');
}

#[inline(always)]
fn write_integer(number: i64, out: &mut Vec<u8>) {
    // A copy of a length that is known here takes no call.
    match number {
        0..10 => out.push(b'0' + number as u8),
        10..100 => out.extend_from_slice(&[b'0' + number as u8 / 10, b'0' + number as u8 % 10]),
        _ => out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes()),
    }
}

fn write_string(text: &str, out: &mut Vec<u8>) {
    reserve(out, 2 * text.len());
    drop(serde_json::to_writer(out, text));
}

fn write_letter(notation: &Notation, x: Letter, out: &mut Vec<u8>) {
    write_spelled(notation, out, |out| notation.write_letter(x, out));
}

#[inline(always)]
fn write_word(notation: &Notation, word: &Word, out: &mut Vec<u8>) {
    write_spelled(notation, out, |out| notation.write_word(word, out));
}

/// Tietze letters and words are JSON as they are spelled, and all others become strings.
#[inline(always)]
fn write_spelled(notation: &Notation, out: &mut Vec<u8>, spell: impl Fn(&mut Vec<u8>)) {
    if notation.is_tietze() {
        spell(out);
    } else if notation.is_safe_in_quotes() {
        out.push(b'"');
        spell(out);
        out.push(b'"');
    } else {
        let mut text = Vec::new();
        spell(&mut text);
        write_string(&String::from_utf8_lossy(&text), out);
    }
}

impl<'a> From<Generators<'a>> for Field<'a> {
    fn from(Generators(notation): Generators<'a>) -> Self {
        Self::Generators(notation)
    }
}

impl<'a> From<CyclicWords<'a>> for Field<'a> {
    fn from(CyclicWords(notation, words): CyclicWords<'a>) -> Self {
        Self::CyclicWords(notation, words)
    }
}

impl<'a, I: Iterator<Item: Into<Field<'a>> + 'a> + 'a> From<List<I>> for Field<'a> {
    fn from(List(items): List<I>) -> Self {
        Self::list(items)
    }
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
