//! Turns a certificate's letters and words into the checker's integers.

use fg_core::{Alphabet, Letter, MAX_RANK, Reader, Word};
use rustc_hash::FxHashMap;

use super::error::VerifyError::{self, Rejected, Unreadable};
use super::json::{self, Spelled};
use super::replay::Move;
use super::words;

/// The record's generators.
pub struct Names {
    names: Vec<String>,
    /// Reads words in names, unless the generators are numbers.
    reader: Option<Reader>,
    /// The letter of each Tietze number, if they are.
    numbers: FxHashMap<i64, Letter>,
    /// The names of letters that have been read so far.
    known: FxHashMap<String, Letter>,
}

impl Names {
    pub fn new(generators: &[Spelled<'_>]) -> Result<Self, VerifyError> {
        let (mut names, mut numbers) = (Vec::new(), FxHashMap::default());
        for (place, generator) in generators.iter().enumerate().take(MAX_RANK) {
            match *generator {
                Spelled::Names(ref name) => names.push(name.to_string()),
                Spelled::Number(number @ 1..) => {
                    names.push(number.to_string());
                    numbers.insert(number, Letter::of_generator(place));
                    numbers.insert(-number, Letter::of_generator(place).inverse());
                }
                _ => {}
            }
        }
        let alphabet = Alphabet::new(&names).ok().filter(|_| numbers.is_empty());
        let are_distinct_numbers = numbers.len() == 2 * names.len();
        if names.len() != generators.len() || alphabet.is_none() && !are_distinct_numbers {
            return Err(Rejected("the generators are not distinct names, nor distinct positive numbers".into()));
        }
        let reader = alphabet.map(|alphabet| Reader::new().generators(alphabet));
        Ok(Self { names, reader, numbers, known: FxHashMap::default() })
    }

    /// The letter as a message shows it.
    pub fn name(&self, x: words::Letter) -> String {
        if x == super::check::BASE {
            return "the base".into();
        }
        let name = &self.names[usize::from(x.unsigned_abs()) - 1];
        match (x > 0, &self.reader) {
            (true, _) => name.clone(),
            (false, Some(_)) => format!("{name}^-1"),
            (false, None) => format!("-{name}"),
        }
    }

    pub fn letter(&mut self, letter: &Spelled<'_>) -> Result<words::Letter, VerifyError> {
        let letter = match letter {
            Spelled::Number(number) => self.of_number(*number)?,
            Spelled::Names(name) => self.of_name(name)?,
            Spelled::Numbers(_) => return Err(Unreadable("this is not a certificate: a letter is a list".into())),
        };
        Ok(letter.tietze() as words::Letter)
    }

    /// A power that does not fit becomes one that is past every limit.
    pub fn whitehead_move(&mut self, m: &json::Move<'_>) -> Result<Move, VerifyError> {
        let mut set = m.set.iter().map(|x| self.letter(x)).collect::<Result<Vec<_>, _>>()?;
        set.sort_unstable();
        Ok(Move { multiplier: self.letter(&m.multiplier)?, set, power: m.power.try_into().unwrap_or(u32::MAX) })
    }

    /// The words under this key, freely reduced. Together they may have `max_length` letters.
    pub fn words(&self, spelled: &[Spelled<'_>], key: &str, max_length: usize) -> Result<Vec<Word>, VerifyError> {
        let (mut words, mut room) = (Vec::new(), max_length);
        for (number, word) in (1..).zip(spelled) {
            let unreadable = |reason: &str| Unreadable(format!("word {number} of {key}: {reason}"));
            let word: Word = match word {
                Spelled::Numbers(numbers) if numbers.len() > room => {
                    return Err(Unreadable(format!("{key} has more than the limit of {max_length} letters")));
                }
                Spelled::Numbers(numbers) => {
                    numbers.iter().map(|&number| self.of_number(number.into())).collect::<Result<_, _>>()?
                }
                Spelled::Names(text) => self.read(text, room).map_err(|reason| unreadable(&reason))?,
                Spelled::Number(_) => return Err(unreadable("it is a number, and no list")),
            };
            room -= word.len();
            words.push(word);
        }
        Ok(words)
    }

    /// Whether nothing cancelled when `spelled` was read as this word.
    pub fn is_reduced(&self, spelled: &Spelled<'_>, word: &Word) -> bool {
        match spelled {
            Spelled::Numbers(numbers) => numbers.len() == word.len(),
            // The reader's limit is on the letters before they cancel.
            Spelled::Names(text) => self.read(text, word.len()).is_ok(),
            Spelled::Number(_) => false,
        }
    }

    fn of_number(&self, number: i64) -> Result<Letter, VerifyError> {
        self.numbers.get(&number).copied().ok_or_else(|| Rejected(format!("{number} is not among the generators")))
    }

    fn of_name(&mut self, name: &str) -> Result<Letter, VerifyError> {
        if let Some(&letter) = self.known.get(name) {
            return Ok(letter);
        }
        let Some(letter) = self.read(name, 1).ok().and_then(|word| word.get(0)) else {
            let shown: String = name.chars().take(30).collect();
            return Err(Rejected(format!("{shown:?} is not a generator or the inverse of one")));
        };
        self.known.insert(name.into(), letter);
        Ok(letter)
    }

    fn read(&self, text: &str, max_length: usize) -> Result<Word, String> {
        let reader = self.reader.as_ref().ok_or("the generators are numbers, but a word is in names")?;
        let problem = reader.clone().max_length(max_length).read(text).map_err(|error| error.to_string())?;
        match problem.words() {
            [word] if has_names(problem.notation().alphabet(), &self.names) => Ok(word.clone()),
            _ => Err("it is not one word in the generators".into()),
        }
    }
}

fn has_names(alphabet: &Alphabet, names: &[String]) -> bool {
    alphabet.rank() == names.len()
        && names.iter().enumerate().all(|(generator, name)| alphabet.name(generator) == *name)
}

/// The words as the checker has them.
pub fn as_integers(words: &[Word]) -> Result<Vec<words::Word>, VerifyError> {
    let mut lists = Vec::new();
    for word in words {
        let mut list = words::Word::new();
        list.try_reserve_exact(word.len())
            .map_err(|_| Unreadable("there is not enough memory for the words".into()))?;
        list.extend(word.letters().map(|x| x.tietze() as words::Letter));
        lists.push(list);
    }
    Ok(lists)
}
