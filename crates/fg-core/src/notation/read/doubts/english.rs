//! Tells whether a run of letters looks like a word of English, or of a program, more than one of a free group.

use crate::notation::names::LetterSet;
use crate::words::blocks;

/// A run of more letters than this is never taken for English.
pub const LONGEST: usize = 64;

/// A word in this many letters from the start of the alphabet is taken for a word, whatever it spells.
const USUAL_RANK: usize = 10;

/// Every non-word has a letter after these.
pub const EARLY_LETTERS: LetterSet = LetterSet::of("abcdefghijk");

/// No non-word has more letters.
pub const LONGEST_NON_WORD: usize = 9;

/// What programs print where they have no word to print.
#[rustfmt::skip]
const NON_WORDS: [&str; 25] = [
    "fail", "true", "false", "True", "False", "TRUE", "FALSE", "None", "none", "nil", "null", "NULL", "Null", "NaN",
    "nan", "NaT", "Inf", "inf", "infinity", "Infinity", "undefined", "missing", "nothing", "Error", "error",
];

/// Words of headings, sentences and code that the test of [`is_pronounceable`] would miss, or that are too short for it.
#[rustfmt::skip]
const COMMON: [&str; 90] = [
    "abs", "all", "an", "and", "any", "are", "arg", "as", "at", "but", "by", "can", "case", "col", "data",
    "def", "do", "done", "else", "end", "eq", "eval", "exp", "fi", "for", "from", "gap", "gen", "gens", "get", "group",
    "has", "here", "id", "idx", "if", "in", "index", "is", "it", "key", "knot", "len", "length", "lengths", "let",
    "line", "link", "list", "log", "map", "max", "min", "my", "na", "name", "new", "no", "not", "num", "od", "of",
    "ok", "on", "one", "or", "our", "out", "print", "rank", "rel", "rels", "row", "see", "set", "so", "str", "string",
    "sum", "test", "text", "the", "then", "to", "try", "two", "use", "we", "word", "yes",
];

pub fn is_non_word(run: &str) -> bool {
    NON_WORDS.contains(&run)
}

/// Whether the text is English words and punctuation, such as "is the trefoil group". `Z x Z` is not.
pub fn is_sentence(text: &str) -> bool {
    let words = || text.split(|c: char| c.is_whitespace() || ",.:;$'’-".contains(c));
    words().all(|word| word != "x" && word.chars().all(char::is_alphabetic))
        && words().any(|word| word.is_ascii() && (is_common(word) || is_pronounceable(word)))
}

/// Whether some run of letters in the text is a non-word or like English.
#[inline]
pub fn has_a_suspect(text: &[u8]) -> bool {
    blocks::pieces(text, |x, y| x.is_ascii_alphabetic() != y.is_ascii_alphabetic())
        .any(|run| run.len() > 1 && text[run.start].is_ascii_alphabetic() && is_suspect(&text[run]))
}

#[inline]
fn is_suspect(run: &[u8]) -> bool {
    let has_case = run.len() <= LONGEST && (run.len() == 3 || has_the_case_of_prose(run));
    let (true, Ok(text)) = (has_case, str::from_utf8(run)) else { return false };
    let has_late_letters = !LetterSet::of(text).is_within(LetterSet::first(USUAL_RANK));
    is_common(text) || has_late_letters && (is_non_word(text) || is_pronounceable(text))
}

/// `word`, `Word`, `WORD`, and `minimalWord`, whose parts have three letters or more.
#[inline]
fn has_the_case_of_prose(run: &[u8]) -> bool {
    let mut small_in_a_row = 0;
    let mut is_camel = true;
    for (position, byte) in run.iter().enumerate().skip(1) {
        if byte.is_ascii_lowercase() {
            small_in_a_row += 1;
        } else {
            is_camel &= small_in_a_row >= 2 && position + 3 <= run.len() && run.len() >= 7;
            small_in_a_row = 0;
        }
    }
    is_camel || run.iter().all(u8::is_ascii_uppercase)
}

pub fn is_common(run: &str) -> bool {
    run.len() <= 7 && has_the_case_of_prose(run.as_bytes()) && COMMON_KEYS.binary_search(&key_of(run)).is_ok()
}

/// The keys of the common words, which are quicker to search than their text.
const COMMON_KEYS: [u64; COMMON.len()] = {
    let (mut keys, mut place) = ([0; COMMON.len()], 0);
    while place < keys.len() {
        keys[place] = key_of(COMMON[place]);
        place += 1;
    }
    keys
};

/// The bytes of a run of up to eight, in small letters, as one number. Keys sort as their runs do.
const fn key_of(run: &str) -> u64 {
    let (mut key, mut place) = (0, 0);
    while place < run.len() {
        key |= (run.as_bytes()[place].to_ascii_lowercase() as u64) << (56 - 8 * place);
        place += 1;
    }
    key
}

/// Whether the run is spelled as people spell, in letters from all over the alphabet.
///
/// Generators are neighbours in the alphabet, or fall into two such groups (a, b and t), and in a word they recur.
pub fn is_pronounceable(run: &str) -> bool {
    let letters = LetterSet::of(run);
    let least_length = if run.bytes().all(|byte| byte.is_ascii_uppercase()) { 5 } else { 4 };
    let is_varied = letters.len() >= 4 && (2 * letters.len() >= run.len() || letters.len() >= 8);
    (least_length..=LONGEST).contains(&run.len())
        && letters.stretches() >= 3
        && !letters.is_within(LetterSet::first(USUAL_RANK))
        && is_varied
        && has_the_case_of_prose(run.as_bytes())
        && alternates(run)
}

/// Whether vowels and consonants take turns often enough.
fn alternates(run: &str) -> bool {
    let is_vowel = |byte: &u8| b"aeiouy".contains(&byte.to_ascii_lowercase());
    let bytes = run.as_bytes();
    let vowels = bytes.iter().filter(|byte| is_vowel(byte)).count();
    let most_consonants = bytes.split(is_vowel).map(<[u8]>::len).max().unwrap_or(0);
    let most_vowels = bytes.split(|byte| !is_vowel(byte)).map(<[u8]>::len).max().unwrap_or(0);
    let has_triple = bytes.windows(3).any(|three| three[0] == three[1] && three[1] == three[2]);
    6 * vowels >= bytes.len() && most_consonants <= 4 && most_vowels <= 3 && !has_triple
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_common_words_are_sorted_for_the_search() {
        assert!(super::COMMON_KEYS.is_sorted());
    }

    #[test]
    fn the_non_words_are_short_and_have_late_letters_and_gaps() {
        for word in super::NON_WORDS.iter().chain(&["IdWord"]) {
            let letters = super::LetterSet::of(word);
            assert!(letters.stretches() > 1 && !letters.is_within(super::EARLY_LETTERS), "{word}");
            assert!(word.len() <= super::LONGEST_NON_WORD, "{word}");
        }
    }
}
