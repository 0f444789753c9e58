//! Writes letters, words and moves as JSON, straight into a buffer.

use fg_core::{Letter, Notation, WhiteheadMove, Word};

/// The text that starts a further entry of an object. It is put together by the compiler, and written in one piece.
macro_rules! key {
    ($name:literal) => {
        concat!(",\"", $name, "\":")
    };
}
pub(crate) use key;

/// Appends JSON to a buffer. Each method returns the writer, so that calls can be chained.
pub struct Json<'a> {
    /// The notation of the letters and words.
    pub notation: &'a Notation,
    /// The buffer.
    pub out: &'a mut Vec<u8>,
}

impl Json<'_> {
    /// Appends text that is JSON already.
    #[inline(always)]
    pub fn raw(&mut self, text: &str) -> &mut Self {
        self.out.extend_from_slice(text.as_bytes());
        self
    }

    /// Appends an integer.
    #[inline(always)]
    pub fn number(&mut self, number: impl itoa::Integer + TryInto<u8>) -> &mut Self {
        match number.try_into() {
            // A copy of a length that is known here takes no call.
            Ok(digit @ ..10) => self.out.push(b'0' + digit),
            Ok(small @ ..100) => self.out.extend_from_slice(&[b'0' + small / 10, b'0' + small % 10]),
            _ => self.out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes()),
        }
        self
    }

    /// Tietze letters and words are JSON as they are written, and all others become strings.
    #[inline(always)]
    fn spelled(&mut self, write: impl FnOnce(&Notation, &mut Vec<u8>)) -> &mut Self {
        if self.notation.is_tietze() {
            write(self.notation, self.out);
            return self;
        }
        let start = self.out.len();
        self.out.push(b'"');
        write(self.notation, self.out);
        if self.notation.is_safe_in_quotes() {
            return self.raw("\"");
        }
        let text = self.out.split_off(start);
        // Writing to a vector cannot fail.
        let _ = serde_json::to_writer(&mut *self.out, &String::from_utf8_lossy(&text[1..]));
        self
    }

    /// Appends a letter: a number in Tietze notation, and otherwise a string.
    #[inline(always)]
    pub fn letter(&mut self, letter: Letter) -> &mut Self {
        self.spelled(|notation, out| notation.write_letter(letter, out))
    }

    /// Appends the list of all the notation's generators.
    #[inline(always)]
    pub fn generators(&mut self) -> &mut Self {
        // The first few letters are by far the commonest generators, and their list is a copy.
        const LETTERS: &str = r#"["a","b","c","d","e","f","g","h""#;
        let rank = self.notation.alphabet().rank();
        if (1..=8).contains(&rank) && self.notation.has_first_letters() {
            let end = self.out.len() + 4 * rank;
            self.raw(LETTERS).out.truncate(end);
            return self.raw("]");
        }
        self.list((0..rank).map(Letter::of_generator), Self::letter)
    }

    /// Appends a word: a list of numbers in Tietze notation, and otherwise a string.
    #[inline(always)]
    pub fn word(&mut self, word: &Word) -> &mut Self {
        self.spelled(|notation, out| notation.write_word(word, out))
    }

    /// Appends a move, as an object with its multiplier, set and power.
    pub fn whitehead_move(&mut self, m: &WhiteheadMove) -> &mut Self {
        self.raw("{\"multiplier\":").letter(m.multiplier()).raw(",\"set\":").list(m.set(), Self::letter);
        self.raw(",\"power\":").number(m.power()).raw("}")
    }

    /// Appends a list, each of whose items is appended by `write`.
    #[inline(always)]
    pub fn list<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        write: impl Fn(&mut Self, T) -> &mut Self,
    ) -> &mut Self {
        self.raw("[");
        for (i, item) in items.into_iter().enumerate() {
            if i > 0 {
                self.raw(",");
            }
            write(self, item);
        }
        self.raw("]")
    }
}
