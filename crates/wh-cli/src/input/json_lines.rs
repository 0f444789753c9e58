//! Takes one key from each line of JSON Lines.

use std::io;

use serde_json::{Map, Value};

use super::batch::Batch;
use super::extent::is_blank;
use super::records::Records;

pub struct JsonLines {
    key: String,
    /// The line that has been read and not yet used, if any.
    line: Batch,
}

impl JsonLines {
    /// Fails with the keys of the first line if none is named.
    pub fn new(first_line: Batch, key: Option<&str>) -> Result<Self, String> {
        match key {
            Some(key) => Ok(Self { key: key.to_owned(), line: first_line }),
            None => {
                let keys = keys(&object(first_line.only_line().1?)?);
                Err(format!("these are JSON Lines, so choose one of their keys with --column: {keys}"))
            }
        }
    }

    /// Appends the problem of the next line, and returns whether there was one.
    pub fn append_to(&mut self, batch: &mut Batch, records: &mut Records, may_wait: bool) -> io::Result<bool> {
        while self.line.len() == 0 || self.line.only_line().1.is_ok_and(is_blank) {
            self.line.clear();
            if !records.append_to(&mut self.line, may_wait)? {
                return Ok(false);
            }
        }
        let (number, line) = self.line.only_line();
        match line.and_then(|line| self.problem(line)) {
            Ok(text) => batch.push(number, text.as_bytes()),
            Err(reason) => batch.refuse(number, reason),
        }
        self.line.clear();
        Ok(true)
    }

    fn problem(&self, line: &[u8]) -> Result<String, String> {
        let (mut object, key) = (object(line)?, &self.key);
        match object.remove(key) {
            None => Err(format!("there is no key {key:?}; the keys are {}", keys(&object))),
            Some(Value::Null) => Err(format!("{key:?} is null, which is a missing value")),
            Some(Value::String(text)) if text.trim().is_empty() => Err(format!("{key:?} is empty: the identity is 1")),
            Some(Value::String(text)) => Ok(text),
            Some(Value::Array(items)) => list(&items).ok_or_else(|| {
                format!("{key:?} is neither a list of words without quotes or comments, nor one of Tietze numbers")
            }),
            Some(_) => Err(format!("{key:?} is neither a string nor a list")),
        }
    }
}

fn object(line: &[u8]) -> Result<Map<String, Value>, String> {
    serde_json::from_slice(line).map_err(|error| format!("this line is not a JSON object: {error}"))
}

fn keys(object: &Map<String, Value>) -> String {
    format!("{:?}", object.keys().collect::<Vec<_>>())
}

/// The list as the reader takes it, without JSON's escapes.
fn list(items: &[Value]) -> Option<String> {
    let mut entries = Vec::new();
    for item in items {
        entries.push(match item {
            Value::Number(number) => number.to_string(),
            Value::String(word) if !word.contains(['"', '#']) => format!("\"{word}\""),
            Value::Array(numbers) if numbers.iter().all(Value::is_number) => item.to_string(),
            _ => return None,
        });
    }
    let is_uniform = items.iter().all(|item| std::mem::discriminant(item) == std::mem::discriminant(&items[0]));
    is_uniform.then(|| format!("[{}]", entries.join(",")))
}
