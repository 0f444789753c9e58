//! Writes words, moves and tuples in the notation that a problem came in, or in another.

mod code;
mod convert;
mod kept;
mod renaming;
mod reserved;
mod restriction;
mod tuple;
mod word;

use std::sync::Arc;

use super::Dialect;
use super::names::{Alphabet, Names};
use super::read::doubts::english::{EARLY_LETTERS, LONGEST_NON_WORD};
use super::read::doubts::prose::would_misread;
use super::style::{Inverse, Product, Spelling, Wrapping};
use crate::{Letter, WhiteheadMove, Word};

/// A way to write words: the generators' names, the spelling of products and powers, and what stands around a tuple.
///
/// Whatever it writes can be read again. The methods panic if given a letter beyond the alphabet.
///
/// ```
/// use fg_core::{Problem, Word};
///
/// let problem: Problem = "[ x^2, y*x^-1 ]".parse()?;
/// let words: [Word; 2] = ["aB".parse()?, "bbb".parse()?];
/// assert_eq!(problem.notation().format(&words), "[ x*y^-1, y^3 ]");
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Notation {
    pub(super) alphabet: Alphabet,
    pub(super) spelling: Spelling,
    pub(super) wrapping: Option<Arc<Wrapping>>,
    /// Whether what is written will be read with nothing declared, so that it must not look like prose.
    pub(super) avoids_prose: bool,
}

impl Notation {
    /// Letters (`abAB`) up to rank 26, and Tietze lists above it.
    ///
    /// ```
    /// # use fg_core::{Notation, Word};
    /// assert_eq!(Notation::standard(2).format_word(&Word::from_tietze([1, -2])?), "aB");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn standard(rank: usize) -> Self {
        if rank > 26 {
            return Self::tietze(rank);
        }
        Self {
            alphabet: Alphabet::letters(rank),
            spelling: Spelling::Names(Product::LETTERS),
            wrapping: None,
            avoids_prose: true,
        }
    }

    /// Tietze lists (`[1,2,-1,-2]`).
    ///
    /// ```
    /// # use fg_core::Notation;
    /// assert_eq!(Notation::tietze(2).format_word(&"aB".parse()?), "[1,-2]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn tietze(rank: usize) -> Self {
        Self::of_numbers(Alphabet(Names::Counted(rank)), false, Wrapping::default())
    }

    /// The notation of [`Problem::new`](crate::Problem::new) for these names.
    pub(super) fn usual_for(alphabet: Alphabet) -> Self {
        let spelling = match Product::of_program(Dialect::Gap) {
            _ if alphabet.are_numbers() => Spelling::Tietze { spaced: false },
            Some(product) if !alphabet.are_small_letters() => Spelling::Names(product),
            _ => Spelling::Names(Product::LETTERS),
        };
        Self { alphabet, spelling, wrapping: None, avoids_prose: false }
    }

    /// Tietze lists in these numbers. If they are `spaced`, a space follows each comma.
    #[inline]
    pub(super) fn of_numbers(alphabet: Alphabet, spaced: bool, wrapping: Wrapping) -> Self {
        Self { alphabet, spelling: Spelling::Tietze { spaced }, wrapping: wrapping.shared(), avoids_prose: false }
    }

    /// The generators' names.
    #[inline]
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// Whether a letter is written as an integer, and a word as a list of them.
    pub fn is_tietze(&self) -> bool {
        matches!(self.spelling, Spelling::Tietze { .. })
    }

    /// Whether it is certain that no word has a quote or a backslash in it.
    #[doc(hidden)]
    #[inline]
    pub fn is_safe_in_quotes(&self) -> bool {
        let has_tex = |product: Product| product.inverse == Inverse::Bar || product.joint.len() > " * ".len();
        self.alphabet.family().is_some() && !matches!(self.spelling, Spelling::Names(product) if has_tex(product))
    }

    /// Whether the generators are `a, b, …`, with none left out.
    #[doc(hidden)]
    #[inline]
    pub fn has_first_letters(&self) -> bool {
        let letters = self.alphabet.single_letters();
        !letters.is_empty() && letters.is_initial()
    }

    /// Spells one letter: `B`, `f2^-1` or `-2`.
    pub fn format_letter(&self, letter: Letter) -> String {
        text(|out| self.write_letter(letter, out))
    }

    /// The number that a letter has in this notation, which is a Tietze one.
    pub fn number_of(&self, letter: Letter) -> i64 {
        let number = self.alphabet.name(letter.generator()).parse().unwrap_or(letter.tietze().abs());
        if letter.is_inverse() { -number } else { number }
    }

    /// Appends [`format_letter`](Self::format_letter) to a buffer, as UTF-8.
    #[inline]
    pub fn write_letter(&self, letter: Letter, out: &mut Vec<u8>) {
        match self.spelling {
            Spelling::Tietze { .. } => self.write_number(letter, out),
            Spelling::Names(product) => self.write_power(product, letter, 1, out),
        }
    }

    /// Spells one word, with nothing around it. The identity is `1`, or `[]` in Tietze notation.
    pub fn format_word(&self, word: &Word) -> String {
        text(|out| self.write_word(word, out))
    }

    /// A move as `({B, a}, B)^3`: its set, its multiplier, and its power unless that is 1.
    ///
    /// ```
    /// # use fg_core::{Letter, Notation, WhiteheadMove};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// assert_eq!(Notation::standard(2).format_move(&m), "({b, a}, b)");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn format_move(&self, whitehead_move: &WhiteheadMove) -> String {
        let set: Vec<String> = whitehead_move.set().map(|x| self.format_letter(x)).collect();
        let power = if whitehead_move.power() > 1 { format!("^{}", whitehead_move.power()) } else { String::new() };
        format!("({{{}}}, {}){power}", set.join(", "), set[0])
    }

    /// Words with commas between them and nothing around them, as a basis is written. No words are the identity.
    ///
    /// ```
    /// let problem: fg_core::Problem = "< x, y | x^2, y >".parse()?;
    /// assert_eq!(problem.notation().format_list(problem.words()), "x^2, y");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn format_list(&self, words: &[impl AsRef<Word>]) -> String {
        if words.is_empty() {
            return self.format_word(&Word::default());
        }
        let list = |notation: &Self, out: &mut Vec<u8>| {
            for (position, word) in words.iter().enumerate() {
                out.extend_from_slice(if position > 0 { b", " } else { b"" });
                notation.write_word(word.as_ref(), out);
            }
        };
        text(|out| self.write_readably(words, out, list))
    }

    /// The images of the generators as a map: `a -> ab, b -> b`.
    ///
    /// ```
    /// let images = ["ab".parse()?, "b".parse()?];
    /// assert_eq!(fg_core::Notation::tietze(2).format_map(&images), "1 -> [1,2], 2 -> [2]");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn format_map(&self, images: &[Word]) -> String {
        text(|out| self.write_map(images, out))
    }

    /// Appends [`format_map`](Self::format_map) to a buffer, as UTF-8.
    pub fn write_map(&self, images: &[Word], out: &mut Vec<u8>) {
        for (generator, image) in images.iter().enumerate() {
            out.extend_from_slice(if generator > 0 { b", " } else { b"" });
            self.write_letter(Letter::of_generator(generator), out);
            out.extend_from_slice(b" -> ");
            self.write_readably(&[image], out, |notation, out| notation.write_word(image, out));
        }
    }

    /// A word or tuple on one line, in the list or presentation that the problem came in.
    ///
    /// ```
    /// let problem: fg_core::Problem = "< x, y | x*y^2 >".parse()?;
    /// assert_eq!(problem.notation().format(&[problem.words()[0].inverse()]), "< x, y | y^-2*x^-1 >");
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn format(&self, words: &[impl AsRef<Word>]) -> String {
        text(|out| self.write(words, out))
    }

    /// Appends [`format`](Self::format) to a buffer, as UTF-8.
    #[inline]
    pub fn write(&self, words: &[impl AsRef<Word>], out: &mut Vec<u8>) {
        self.write_readably(words, out, |notation, out| match (words, &notation.wrapping) {
            ([word], None) => notation.write_word(word.as_ref(), out),
            _ => notation.write_tuple(words, out),
        });
    }

    /// Appends what `write` makes of the words. If their letters then spell `nan`, or anything else that the reader
    /// would not take for them, they are written again with spaces between them.
    #[inline(always)]
    fn write_readably(&self, words: &[impl AsRef<Word>], out: &mut Vec<u8>, write: impl Fn(&Self, &mut Vec<u8>)) {
        let start = out.len();
        write(self, out);
        let Spelling::Names(product @ Product { joint: "", .. }) = self.spelling else { return };
        if self.avoids_prose
            && self.may_spell_a_non_word(product, words)
            && str::from_utf8(&out[start..]).is_ok_and(would_misread)
        {
            out.truncate(start);
            write(&Self { spelling: Spelling::Names(Product { joint: " ", ..product }), ..self.clone() }, out);
        }
    }

    /// A quick test, which rules out the words in early letters, and those that are each one long run of letters.
    #[inline(always)]
    fn may_spell_a_non_word(&self, product: Product, words: &[impl AsRef<Word>]) -> bool {
        let has_late_letters = self.alphabet.family().is_none_or(|names| !names.letters().is_within(EARLY_LETTERS));
        let are_whole_runs = product.inverse == Inverse::Capital && !product.collapse;
        has_late_letters && (!are_whole_runs || words.iter().any(|word| word.as_ref().len() <= LONGEST_NON_WORD))
    }
}

fn text(write: impl FnOnce(&mut Vec<u8>)) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes);
    // A text is mostly copied into a longer one, which may have to double for that.
    crate::memory::take(2 * bytes.len());
    String::from_utf8(bytes).expect("only whole strings were written")
}
