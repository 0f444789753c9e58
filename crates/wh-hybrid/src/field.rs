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

    /// Appends the value as JSON. Where the kind of value is known to the compiler, only its own arm is left of this.
    #[inline(always)]
    pub fn write_json(self, out: &mut Vec<u8>) {
        match self {
            Self::Flag(true) => out.extend_from_slice(b"true"),
            Self::Flag(false) => out.extend_from_slice(b"false"),
            Self::Integer(number) => write_integer(number, out),
            Self::Generators(notation) => write_generators(notation, out),
            Self::Words(notation, words) => write_list(words, out, |word, out| write_word(notation, word, out)),
            Self::CyclicWords(notation, words) => write_list(words, out, |word, out| write_word(notation, word, out)),
            other => return other.write_other(out),
        }
        // None of those owns anything. Dropping it would be a call, for which it had to be put into memory.
        std::mem::forget(self);
    }

    /// Writing to a vector cannot fail.
    fn write_other(self, out: &mut Vec<u8>) {
        match self {
            Self::Null => out.extend_from_slice(b"null"),
            Self::Real(number) => drop(serde_json::to_writer(out, &number)),
            Self::Text(text) => write_string(&text, out),
            Self::Letter(notation, x) => write_spelled(notation, out, |out| notation.write_letter(x, out)),
            Self::Word(notation, word) => write_word(notation, word, out),
            Self::NewWord(notation, word) => write_word(notation, &word, out),
            Self::List(items) => write_list(items, out, Self::write_json),
            Self::Record(fields) => {
                let start = out.len();
                for (key, value) in fields {
                    write_entry(key, value, out);
                }
                close_record(start, out);
            }
            common => common.write_json(out),
        }
    }
}

/// Appends one key of a record with its value, after a comma.
#[inline(always)]
pub(crate) fn write_entry(key: &str, value: Field<'_>, out: &mut Vec<u8>) {
    out.extend_from_slice(b",\"");
    out.extend_from_slice(key.as_bytes());
    out.extend_from_slice(b"\":");
    value.write_json(out);
}

/// Puts braces around the entries from `start` on. The opening one takes the place of their first comma.
#[inline(always)]
pub(crate) fn close_record(start: usize, out: &mut Vec<u8>) {
    match out.get_mut(start) {
        Some(comma) => *comma = b'{',
        None => out.push(b'{'),
    }
    out.push(b'}');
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

#[inline(always)]
fn write_generators(notation: &Notation, out: &mut Vec<u8>) {
    // The first few letters are by far the commonest generators, and their list is a copy.
    const LETTERS: &[u8] = br#"["a","b","c","d","e","f","g","h""#;
    let rank = notation.alphabet().rank();
    if !(1..=8).contains(&rank) || !notation.has_first_letters() {
        return write_list(0..rank, out, |place, out| {
            Field::Letter(notation, Letter::of_generator(place)).write_other(out)
        });
    }
    let end = out.len() + 4 * rank;
    out.extend_from_slice(LETTERS);
    out.truncate(end);
    out.push(b']');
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

impl From<bool> for Field<'_> {
    #[inline(always)]
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<usize> for Field<'_> {
    #[inline(always)]
    fn from(number: usize) -> Self {
        Self::Integer(number as i64)
    }
}

impl<T: Into<Self>> From<Option<T>> for Field<'_> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, T::into)
    }
}
