//! A place in a text, and the small steps that every part of the reader takes.

use super::report::{Parsed, fault};

/// A place in a text. Positions count from the start of the whole text, also when the cursor covers only a part.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    text: &'a str,
    pub at: usize,
}

/// TeX commands that only size a bracket.
pub const TEX_SIZES: [&str; 9] =
    ["\\left", "\\right", "\\middle", "\\bigl", "\\bigr", "\\big", "\\Bigl", "\\Bigr", "\\Big"];

/// TeX commands that only add space.
const TEX_SPACES: [&str; 7] = ["\\,", "\\;", "\\:", "\\!", "\\ ", "\\quad", "\\qquad"];

pub fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200B}' | '\u{2060}' | '\u{FEFF}')
}

pub fn is_minus(c: char) -> bool {
    matches!(c, '-' | '−' | '–' | '‐' | '‑')
}

/// Whether the character can be part of a name in a program.
pub fn is_identifier(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// The bracket that closes this one.
pub fn closer(opener: char) -> Option<char> {
    match opener {
        '(' => Some(')'),
        '[' => Some(']'),
        '{' => Some('}'),
        _ => None,
    }
}

/// Whether the bytes start with the token. Most tokens that are tried differ in their first byte, and then this saves
/// the call that compares the rest.
#[inline(always)]
fn starts_with(bytes: &[u8], token: &str) -> bool {
    bytes.first() == token.as_bytes().first() && bytes.starts_with(token.as_bytes())
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    #[inline]
    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn end(&self) -> usize {
        self.text.len()
    }

    pub fn is_empty(&self) -> bool {
        self.at == self.end()
    }

    /// The text from `start` to here.
    pub fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.at]
    }

    /// The cursor that covers these positions.
    #[inline]
    pub fn part(&self, start: usize, end: usize) -> Self {
        Self { text: &self.text[..end], at: start }
    }

    /// The cursor that covers the text from this position on.
    pub fn from(&self, start: usize) -> Self {
        self.part(start, self.end())
    }

    /// The parts before and after the first occurrence of the token.
    pub fn split_once(&self, token: &str) -> Option<(Self, Self)> {
        let rest = self.rest().as_bytes();
        let mut starts = memchr::memchr_iter(*token.as_bytes().first()?, rest);
        let place = self.at + starts.find(|&start| starts_with(&rest[start..], token))?;
        Some((self.part(self.at, place), self.from(place + token.len())))
    }

    /// Each line, without the spaces at its ends.
    pub fn lines(self) -> impl Iterator<Item = Self> {
        let mut start = self.at;
        self.rest().split_inclusive('\n').map(move |line| {
            start += line.len();
            self.part(start - line.len(), start).trimmed()
        })
    }

    /// The same cursor without the spaces at both ends.
    #[inline]
    pub fn trimmed(mut self) -> Self {
        self.skip_spaces();
        if self.text.as_bytes().last().is_some_and(u8::is_ascii_graphic) {
            return self;
        }
        self.part(self.at, self.at + self.rest().trim_end_matches(is_space).len())
    }

    #[inline]
    fn next_byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    #[inline]
    pub fn peek(&self) -> Option<char> {
        match self.next_byte()? {
            byte if byte.is_ascii() => Some(byte.into()),
            _ => self.rest().chars().next(),
        }
    }

    pub fn next_after_spaces(mut self) -> Option<char> {
        self.skip_spaces();
        self.peek()
    }

    /// Takes the token, if it is next.
    #[inline]
    pub fn eat(&mut self, token: &str) -> bool {
        let found = starts_with(&self.text.as_bytes()[self.at..], token);
        if found {
            self.at += token.len();
        }
        found
    }

    /// Passes over the token if it is next and whole: `\cdot` is not the start of `\cdots`.
    #[inline]
    pub fn eat_whole(&mut self, token: &str) -> bool {
        let is_letter = |c: char| c.is_ascii_alphabetic();
        let runs_on = |rest: &str| token.ends_with(is_letter) && rest.starts_with(is_letter);
        let is_next = starts_with(&self.text.as_bytes()[self.at..], token);
        is_next && !runs_on(&self.rest()[token.len()..]) && self.eat(token)
    }

    /// Takes the first of the tokens that is next, whole.
    #[inline]
    pub fn eat_any(&mut self, tokens: &[&'static str]) -> Option<&'static str> {
        tokens.iter().copied().find(|token| self.eat_whole(token))
    }

    /// Takes all the tokens with any spaces around them, or else nothing.
    #[inline]
    pub fn eat_all(&mut self, tokens: &[&str]) -> bool {
        let mut ahead = *self;
        for token in tokens {
            ahead.skip_spaces();
            if !ahead.eat_whole(token) {
                return false;
            }
        }
        ahead.skip_spaces();
        *self = ahead;
        true
    }

    #[inline]
    pub fn eat_if(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let c = self.peek().filter(|&c| wanted(c))?;
        self.at += c.len_utf8();
        Some(c)
    }

    pub fn eat_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let start = self.at;
        while self.eat_if(&wanted).is_some() {}
        self.since(start)
    }

    /// Takes the name of a variable or function of a program.
    pub fn identifier(&mut self) -> Option<&'a str> {
        self.peek().filter(|&c| is_identifier(c) && !c.is_ascii_digit())?;
        Some(self.eat_while(is_identifier))
    }

    /// Drops the token from the end of the text, if it is there, and then the spaces at both ends.
    #[inline]
    pub fn strip_end(&mut self, token: &str) -> bool {
        let found = self.rest().as_bytes().last() == token.as_bytes().last() && self.rest().ends_with(token);
        if found {
            *self = self.part(self.at, self.end() - token.len()).trimmed();
        }
        found
    }

    /// Returns whether there were any.
    #[inline]
    pub fn skip_spaces(&mut self) -> bool {
        if self.next_byte().is_none_or(|byte| byte.is_ascii_graphic() && byte != b'\\') {
            return false;
        }
        let start = self.at;
        while self.eat_if(is_space).is_some() || self.eat_tex_space() {}
        self.at > start
    }

    fn eat_tex_space(&mut self) -> bool {
        self.peek() == Some('\\') && (self.eat_any(&TEX_SPACES).is_some() || self.eat_any(&TEX_SIZES).is_some())
    }

    /// Reads digits. A number too large for the type becomes its largest value.
    #[inline]
    pub fn number(&mut self, digit: impl Fn(char) -> Option<u32>) -> Option<u64> {
        let mut value = None;
        while let Some(c) = self.peek()
            && let Some(d) = digit(c)
        {
            value = Some(value.unwrap_or(0u64).saturating_mul(10).saturating_add(d.into()));
            self.at += c.len_utf8();
        }
        value
    }

    #[inline]
    pub fn decimal(&mut self) -> Option<u64> {
        self.number(|c| c.to_digit(10))
    }

    pub fn unexpected<T>(&self, hint: &'static str) -> Parsed<T> {
        match self.peek() {
            Some(c) if c.is_ascii_graphic() => fault(self.at, format!("unexpected '{c}'"), hint),
            Some(c) => fault(self.at, format!("unexpected {c:?} (U+{:04X})", u32::from(c)), hint),
            None => fault(self.at, "unexpected end", hint),
        }
    }

    /// Takes the bracket that closes the one at `opened`.
    pub fn close(&mut self, opened: usize, bracket: char, hint: &'static str) -> Parsed<()> {
        self.skip_spaces();
        if self.is_empty() {
            return fault(opened, format!("this is never closed by '{bracket}'"), hint);
        }
        if self.eat_if(|c| c == bracket).is_some() { Ok(()) } else { self.unexpected(hint) }
    }

    /// Takes a pair of brackets, if one opens here and is closed, and returns what is between them.
    pub fn bracketed(&mut self) -> Option<Self> {
        let close = closer(self.peek()?)?;
        let mut depth = 0usize;
        for (at, byte) in (self.at..).zip(self.rest().bytes()) {
            match byte {
                b'(' | b'[' | b'{' => depth += 1,
                b')' | b']' | b'}' if depth > 1 => depth -= 1,
                b')' | b']' | b'}' if char::from(byte) != close => return None,
                b')' | b']' | b'}' => {
                    let inside = self.part(self.at + 1, at);
                    self.at = at + 1;
                    return Some(inside);
                }
                _ => {}
            }
        }
        None
    }

    /// Takes a string in plain quotes, if one is next, and returns what is between them.
    pub fn take_string(&mut self) -> Option<Self> {
        let mut ahead = self.trimmed();
        let quote = ahead.eat_if(|c| c == '"' || c == '\'')?;
        let (inside, after) = ahead.split_once(quote.encode_utf8(&mut [0; 4]))?;
        self.at = after.at;
        Some(inside)
    }

    /// What is between the quotes, if the whole text is one string.
    pub fn in_quotes(mut self) -> Option<Self> {
        self.take_string().filter(|_| self.is_empty())
    }

    /// What is between the brackets, if the whole text is one pair that opens with one of these.
    pub fn inside(mut self, openers: &str) -> Option<Self> {
        self.peek().filter(|&c| openers.contains(c))?;
        self.bracketed().filter(|_| self.is_empty())
    }

    /// The parts between the commas that are outside all brackets, without their spaces. A final comma leaves an empty
    /// last part.
    pub fn entries(self) -> impl Iterator<Item = Self> {
        let mut rest = Some(self);
        std::iter::from_fn(move || {
            let text = rest.take()?;
            let comma = text.next_outer_comma();
            rest = comma.map(|comma| text.from(comma + 1));
            Some(text.part(text.at, comma.unwrap_or(text.end())).trimmed())
        })
    }

    fn next_outer_comma(&self) -> Option<usize> {
        let (mut depth, mut previous) = (0usize, 0);
        for (at, byte) in (self.at..).zip(self.rest().bytes()) {
            match byte {
                b'(' | b'[' | b'{' => depth += 1,
                b')' | b']' | b'}' => depth = depth.saturating_sub(1),
                // TeX's `\,` is a space.
                b',' if depth == 0 && previous != b'\\' => return Some(at),
                _ => {}
            }
            previous = byte;
        }
        None
    }
}
