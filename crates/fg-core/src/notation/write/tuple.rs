//! Writes the words of a tuple into their list, presentation or record.

use std::borrow::Cow;

use super::word::append;
use super::{Notation, text};
use crate::notation::style::{Exponent, Identity, Spelling, Wrapping, WrappingKind};
use crate::{Letter, Word};

static BARE: Wrapping = Wrapping::BARE;

impl Notation {
    pub(super) fn write_tuple(&self, words: &[impl AsRef<Word>], out: &mut Vec<u8>) {
        let has_identity = words.iter().any(|word| word.as_ref().is_empty());
        let wrapping = self.wrapping.as_deref().unwrap_or(&BARE);
        let identity = if has_identity { self.identity_in(wrapping, words) } else { Some("".into()) };
        match (wrapping.kind, identity) {
            (WrappingKind::Bare, _) if words.is_empty() => out.extend_from_slice(b"< | >"),
            (WrappingKind::Padded { width }, _) => self.write_padded(words, width, out),
            (_, Some(identity)) => self.write_wrapped(words, wrapping, &identity, out),
            (_, None) => self.write_wrapped(words, &BARE, if words.len() == 1 { "1" } else { "[]" }, out),
        }
    }

    /// How to write the identity among these words. There is no way if the result would pass for a Tietze word.
    fn identity_in<'a>(&self, wrapping: &'a Wrapping, words: &[impl AsRef<Word>]) -> Option<Cow<'a, str>> {
        if self.is_tietze() {
            return Some("[]".into());
        }
        if wrapping.kind == WrappingKind::Equations {
            return Some("IdWord".into());
        }
        // SnapPy and Regina take the empty string for the identity, and not `1`.
        if wrapping.quote.is_some() {
            return Some("".into());
        }
        if let Identity::Named(name) = &wrapping.identity {
            return Some(name.into());
        }
        let needs_power = wrapping.identity == Identity::ZerothPower || wrapping.kind != WrappingKind::Bare;
        if needs_power && self.alphabet.rank() > 0 {
            return Some(self.zeroth_power().into());
        }
        let can_be_one = wrapping.kind == WrappingKind::Enclosed || words.iter().any(|word| !word.as_ref().is_empty());
        can_be_one.then(|| "1".into())
    }

    /// `a^0`, which is the identity in every program.
    fn zeroth_power(&self) -> String {
        match self.spelling {
            Spelling::Names(product) if self.alphabet.rank() > 0 => {
                text(|out| self.write_power(product, Letter::of_generator(0), 0, out))
            }
            _ => self.format_word(&Word::default()),
        }
    }

    fn write_wrapped(&self, words: &[impl AsRef<Word>], wrapping: &Wrapping, identity: &str, out: &mut Vec<u8>) {
        let (open, close) = self.brackets(wrapping, words.len());
        let (before_each, after_each) = match (wrapping.kind, wrapping.quote) {
            (WrappingKind::Equations, _) => ("[", ",IdWord]"),
            (_, Some('"')) => ("\"", "\""),
            (_, Some(_)) => ("'", "'"),
            (_, None) => ("", ""),
        };
        append(open, out);
        for (position, word) in words.iter().map(AsRef::as_ref).enumerate() {
            if position > 0 {
                append(if wrapping.tight && wrapping.kind != WrappingKind::Bare { "," } else { ", " }, out);
            }
            append(before_each, out);
            if word.is_empty() {
                out.extend_from_slice(identity.as_bytes());
            } else {
                self.write_word(word, out);
            }
            append(after_each, out);
        }
        append(close, out);
    }

    /// The wrapping's own, unless two words in them would look like a commutator.
    fn brackets<'a>(&self, wrapping: &'a Wrapping, count: usize) -> (&'a str, &'a str) {
        let is_pair =
            wrapping.kind == WrappingKind::List && count == 2 && wrapping.quote.is_none() && !self.is_tietze();
        let is_tex = matches!(self.spelling, Spelling::Names(product) if product.exponent == Exponent::Braces);
        if !is_pair || wrapping.open.starts_with('{') {
            (&wrapping.open, &wrapping.close)
        } else if is_tex && wrapping.open.starts_with('(') {
            ("", "")
        } else {
            ("[ ", " ]")
        }
    }

    fn write_padded(&self, words: &[impl AsRef<Word>], least_width: usize, out: &mut Vec<u8>) {
        let width = words.iter().map(|word| word.as_ref().len()).fold(least_width, usize::max);
        let comma: &[u8] = if self.spelling == (Spelling::Tietze { spaced: true }) { b", " } else { b"," };
        out.push(b'[');
        for (part, word) in words.iter().map(AsRef::as_ref).enumerate() {
            for position in 0..width {
                crate::memory::reserve(out, super::word::FACTOR_BYTES);
                if part > 0 || position > 0 {
                    out.extend_from_slice(comma);
                }
                match word.get(position) {
                    Some(letter) => self.write_number(letter, out),
                    None => out.push(b'0'),
                }
            }
        }
        out.push(b']');
    }
}
