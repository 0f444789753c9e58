use fg_core::internal::{BitPair, Kind, vectorized};
use fg_core::{CyclicTuple, ExactTuple, Letter, Word};

use crate::equivalence::surface;
use crate::factors::{Factor, factors, have_a_common_generator};
use crate::forms::Tuples;
use crate::meter::{Halt, Meter};
use crate::normal::Order;
use crate::packed::{unpack, unpack_into};
use crate::search::Search;
use crate::{Error, Orbits};

/// Up to this many relators have few ties in their least order, which is then quick to find for every move.
const FEW_RELATORS: usize = 4;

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
        let words = words.into();
        if let Some(form) = self.canonical_in_rank_two(&words, false) {
            return Ok(form);
        }
        let result = self.minimize(words)?;
        if !self.up_to_inverse && have_a_common_generator(result.words().words()) {
            return Ok(least_in_orbit(Tuples::new(Kind::Cyclic), result.words(), &mut self.meter())?);
        }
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
            return Ok(self.canonical(word.as_ref().clone())?.into_words());
        }
        let result = self.minimize_exact(&ExactTuple::new(0, words)?)?;
        Ok(self.least_of_either(Kind::Exact, result.words())?)
    }

    /// The canonical form of a set of relators: the least of the [canonical forms](Self::canonical) of the tuples that
    /// come from reordering the words and inverting any of them. It is the same in every release.
    ///
    /// # Errors
    /// If the budget runs out.
    ///
    /// ```
    /// let relators: fg_core::CyclicTuple = "aabb, BBB".parse()?;
    /// assert_eq!(wh_orbit::Orbits::new().canonical_relators(relators)?.to_string(), "aaa, aabb");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn canonical_relators(&self, words: impl Into<CyclicTuple>) -> Result<CyclicTuple, Error> {
        let words = words.into();
        if let Some(form) = self.canonical_in_rank_two(&words, true) {
            return Ok(form);
        }
        Ok(least_relators(self.minimize(words)?.words(), &mut self.meter())?)
    }

    /// The canonical form of one or two short words of rank 2, unless the general search has to find it.
    fn canonical_in_rank_two(&self, words: &CyclicTuple, as_relators: bool) -> Option<CyclicTuple> {
        let pair = BitPair::of(words).filter(|_| as_relators || !self.up_to_inverse)?;
        self.meter().check_stop().ok()?;
        Some(canonical_pair(pair, as_relators, self.budget)?.to_tuple())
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

/// The canonical form, if it takes no more than the budget.
#[inline(always)]
fn canonical_pair(pair: BitPair, as_relators: bool, budget: u64) -> Option<BitPair> {
    let (form, tried) = vectorized(
        #[inline(always)]
        || pair.minimized(|_| {}).canonical(as_relators),
    );
    (tried <= budget).then_some(form)
}

/// If the text is one or two short words in a and b, appends their canonical form and returns true.
///
/// The answer is that of reading, searching and writing, which takes longer.
pub fn canonical_text(text: &[u8], as_relators: bool, budget: u64, out: &mut Vec<u8>) -> bool {
    let form = BitPair::read(text).and_then(|pair| canonical_pair(pair, as_relators, budget));
    form.map(|form| form.write(out)).is_some()
}

/// The least minimal form of a minimal tuple, put together from those of its factors.
fn least_form(kind: Kind, minimal: &[impl AsRef<Word>], meter: &mut Meter<'_>) -> Result<Vec<Word>, Halt> {
    let factors = factors(minimal);
    let (mut words, mut factor_of) = (vec![Word::default(); minimal.len()], vec![0; minimal.len()]);
    for (number, factor) in factors.iter().enumerate() {
        let least = least_form_of_factor(kind, &factor.circles(kind, minimal), meter)?;
        put_in_place(kind, minimal, factor, least, &mut words);
        factor.places.iter().for_each(|&place| factor_of[place] = number);
    }
    if factors.len() > 1 {
        name_in_common(&mut words, &factor_of);
    }
    Ok(words)
}

/// Puts a factor's least words at its places in `words`. A cyclic word that is alone has been searched as its root.
fn put_in_place(kind: Kind, minimal: &[impl AsRef<Word>], factor: &Factor, mut least: Vec<Word>, words: &mut [Word]) {
    if let (Kind::Cyclic, [root]) = (kind, &mut least[..]) {
        *root = root.pow((minimal[factor.places[0]].as_ref().len() / root.len()) as i64);
    }
    for (&place, word) in factor.places.iter().zip(least) {
        words[place] = word;
    }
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
    let mut search = searched(Tuples::new(kind), factor, meter)?;
    Ok(unpack(search.all_keys(meter)?.min().expect("the search has its first form")))
}

/// The least of the normal forms in the orbit of a minimal tuple of cyclic words.
fn least_in_orbit(forms: Tuples, minimal: &CyclicTuple, meter: &mut Meter<'_>) -> Result<CyclicTuple, Halt> {
    let (mut search, mut least) = (searched(forms, minimal, meter)?, CyclicTuple::default());
    unpack_into(search.all_keys(meter)?.min().expect("the search has its first form"), &mut least);
    Ok(least)
}

/// A search that has started from a minimal tuple.
#[inline]
fn searched(mut forms: Tuples, start: &CyclicTuple, meter: &mut Meter<'_>) -> Result<Search<Tuples>, Halt> {
    let first = forms.start(start, meter)?.key.clone();
    let mut search = Search::new(forms);
    search.start(&first);
    Ok(search)
}

/// The least form of a minimal tuple as a set of relators. It is made of the least forms of the factors.
pub(crate) fn least_relators(tuple: &CyclicTuple, meter: &mut Meter<'_>) -> Result<CyclicTuple, Halt> {
    let minimal = tuple.words();
    if have_a_common_generator(minimal) {
        return least_relators_of_factor(tuple, meter);
    }
    let (mut words, mut factor_of) = (vec![Word::default(); minimal.len()], vec![0; minimal.len()]);
    for (number, factor) in factors(minimal).iter().enumerate() {
        let least = least_relators_of_factor(&factor.circles(Kind::Cyclic, minimal), meter)?;
        put_in_place(Kind::Cyclic, minimal, factor, least.into_words(), &mut words);
        factor.places.iter().for_each(|&place| factor_of[place] = number);
    }
    name_in_common(&mut words, &factor_of);
    let mut in_least_order = Tuples::of_relators(Order::Least);
    Ok(CyclicTuple::from_iter(unpack(&in_least_order.start(&CyclicTuple::from_iter(words), meter)?.key)))
}

fn least_relators_of_factor(factor: &CyclicTuple, meter: &mut Meter<'_>) -> Result<CyclicTuple, Halt> {
    if factor.words().len() == 1 && surface::is_surface(factor) {
        return Ok(surface::least_form(&factor.words()[0]).into());
    }
    if factor.words().len() <= FEW_RELATORS {
        return least_in_orbit(Tuples::of_relators(Order::Least), factor, meter);
    }
    // Each form is met many times, but has to be put into its least order only once, and only if its first word is short.
    let mut search = searched(Tuples::of_relators(Order::Connected), factor, meter)?;
    let shortest_word = |key: &[u8]| unpack(key).iter().map(Word::len).min();
    let shortest = search.all_keys(meter)?.map(shortest_word).min();
    let (mut in_least_order, mut form, mut least) = (Tuples::of_relators(Order::Least), factor.clone(), Vec::new());
    for key in search.all_keys(meter)?.filter(|key| Some(shortest_word(key)) == shortest) {
        unpack_into(key, &mut form);
        let key = &in_least_order.start(&form, meter)?.key;
        if least.is_empty() || *key < least {
            least.clone_from(key);
        }
    }
    unpack_into(&least, &mut form);
    Ok(form)
}
