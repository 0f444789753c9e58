//! A certificate as it stands in JSON.

use std::borrow::Cow;
use std::fmt;

use serde::Deserialize;
use serde::de::{self, Deserializer, SeqAccess, Visitor};
use serde_json::value::RawValue;

#[derive(Deserialize)]
pub struct Header {
    pub format: Option<String>,
    pub version: Option<u64>,
}

#[derive(Deserialize)]
pub struct Certificate<'a> {
    #[serde(borrow)]
    pub generators: Vec<Spelled<'a>>,
    pub input: Vec<Spelled<'a>>,
    pub input_length: u64,
    /// Each is a [`Move`]. There may be millions, so they are read one at a time.
    pub moves: Vec<&'a RawValue>,
    pub minimal: Vec<Spelled<'a>>,
    pub length: u64,
    /// From, to, and how much.
    pub flows: Vec<Vec<(Spelled<'a>, Spelled<'a>, u32)>>,
    #[serde(default)]
    pub exact: bool,
    pub images: Option<Vec<Spelled<'a>>>,
    pub trace: Option<Vec<usize>>,
}

#[derive(Deserialize)]
pub struct Move<'a> {
    #[serde(borrow)]
    pub multiplier: Spelled<'a>,
    pub set: Vec<Spelled<'a>>,
    pub power: u64,
}

/// A letter or a word.
pub enum Spelled<'a> {
    /// A letter or a word in names.
    Names(Cow<'a, str>),
    /// A Tietze number.
    Number(i64),
    /// A Tietze list.
    Numbers(Vec<i32>),
}

// A derived reader would keep 32 bytes for each number of a list while it tries the variants.
impl<'de: 'a, 'a> Deserialize<'de> for Spelled<'a> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(SpelledVisitor)
    }
}

struct SpelledVisitor;

impl<'de> Visitor<'de> for SpelledVisitor {
    type Value = Spelled<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a letter or a word")
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Self::Value, E> {
        Ok(Spelled::Names(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(Spelled::Names(text.to_owned().into()))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Self::Value, E> {
        Ok(Spelled::Number(number))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Self::Value, E> {
        number.try_into().map(Spelled::Number).map_err(E::custom)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut numbers = Vec::new();
        while let Some(number) = list.next_element()? {
            numbers.push(number);
        }
        Ok(Spelled::Numbers(numbers))
    }
}
