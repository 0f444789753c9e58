use fg_core::internal::Kind;
use fg_core::{CyclicTuple, CyclicWord, ExactTuple, Letter, Word};

use crate::equivalence::surface;
use crate::factors::factors;
use crate::forms::Tuples;
use crate::meter::{Halt, Meter};
use crate::packed::unpack;
use crate::search::Search;
use crate::{Error, Orbits};

impl Orbits {
    /// The canonical form of the orbit: the least of its tuples of minimal total length.
    ///
    /// Tuples compare word by word, words by length and then letter by letter, and letters as a < a⁻¹ < b < b⁻¹ < ….
    /// So two tuples are equivalent exactly when their canonical forms are equal, in every release. The form's rank is
    /// the number of generators that it uses. Finding it means visiting all the minimal forms, except for a surface word.
    ///
    /// # Errors
    /// If the budget runs out.
    ///
    /// ```
    /// let word: fg_core::CyclicWord = "zyZYzyZY".parse()?;
    /// assert_eq!(wh_orbit::Orbits::new().canonical(word)?.to_string(), "abABabAB");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn canonical(&self, words: impl Into<CyclicTuple>) -> Result<CyclicTuple, Error> {
        let result = self.minimize(words.into())?;
        Ok(CyclicTuple::from_iter(self.least_of_either(Kind::Cyclic, result.words().words())?))
    }

    /// The canonical form of a tuple of elements: the least of the tuples of minimal total length in its orbit.
    ///
    /// Tuples compare as for [`canonical`](Self::canonical), but no word is conjugated on its own.
    ///
    /// # Errors
    /// If the budget runs out, or the words do not fit an [`ExactTuple`].
    ///
    /// ```
    /// let problem: fg_core::Problem = "a, babAB".parse()?;
    /// assert_eq!(wh_orbit::Orbits::new().canonical_exact(problem.words())?[1].len(), 4);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn canonical_exact(&self, words: &[impl AsRef<Word>]) -> Result<Vec<Word>, Error> {
        if let [word] = words {
            return Ok(Kind::Cyclic.words(&self.canonical(word.as_ref().clone())?));
        }
        let result = self.minimize_exact(&ExactTuple::new(0, words)?)?;
        Ok(self.least_of_either(Kind::Exact, result.words())?)
    }

    /// The least form of a minimal tuple, or of its inverses if the settings allow those and their form is less.
    fn least_of_either(&self, kind: Kind, minimal: &[impl AsRef<Word>]) -> Result<Vec<Word>, Halt> {
        let mut meter = self.meter();
        let mut least = least_form(kind, minimal, &mut meter)?;
        if self.up_to_inverse {
            let inverses: Vec<Word> = minimal.iter().map(|word| word.as_ref().inverse()).collect();
            least = least.min(least_form(kind, &inverses, &mut meter)?);
        }
        Ok(least)
    }
}

/// The least minimal form of a minimal tuple, put together from those of its factors.
fn least_form(kind: Kind, minimal: &[impl AsRef<Word>], meter: &mut Meter<'_>) -> Result<Vec<Word>, Halt> {
    let factors = factors(minimal);
    let (mut words, mut factor_of) = (vec![Word::default(); minimal.len()], vec![0; minimal.len()]);
    for (number, factor) in factors.iter().enumerate() {
        let mut least = least_form_of_factor(kind, &factor.circles(kind, minimal), meter)?;
        if let (Kind::Cyclic, [root]) = (kind, &mut least[..]) {
            *root = root.pow(CyclicWord::from(minimal[factor.places[0]].as_ref().clone()).exponent() as i64);
        }
        for (&place, word) in factor.places.iter().zip(least) {
            words[place] = word;
            factor_of[place] = number;
        }
    }
    if factors.len() > 1 {
        name_in_common(&mut words, &factor_of);
    }
    Ok(words)
}

/// Each word is in the letters a, b, … of its own factor. Gives all generators their names in order of first appearance.
fn name_in_common(words: &mut [Word], factor_of: &[usize]) {
    let mut names = vec![Vec::new(); words.len()];
    let mut named = 0;
    for (word, &factor) in words.iter_mut().zip(factor_of) {
        while names[factor].len() < word.rank() {
            names[factor].push(Letter::of_generator(named));
            named += 1;
        }
        *word = word.relabelled(&names[factor]);
    }
}

fn least_form_of_factor(kind: Kind, factor: &CyclicTuple, meter: &mut Meter<'_>) -> Result<Vec<Word>, Halt> {
    if let (Kind::Cyclic, [word]) = (kind, factor.words())
        && surface::is_surface(factor)
    {
        return Ok(vec![surface::least_form(word)]);
    }
    let mut forms = Tuples::new(kind);
    let first = forms.start(factor, meter)?;
    let mut search = Search::new(forms);
    search.start(&first.key);
    Ok(unpack(search.least_key(meter)?))
}
