//! Multiplies a sequence of moves out.

use super::power::Power;
use crate::moves::replay;
use crate::words::codes::{Codes, NARROW_LETTERS};
use crate::words::total_length;
use crate::{Automorphism, Letter, MAX_RANK, MoveSequence, TooLong, WhiteheadMove, Word};

/// Working out a power may write this many letters, even if the images are to have fewer.
const LEAST_EFFORT: usize = 1 << 28;

impl MoveSequence {
    /// An automorphism of the group of this rank that is conjugate to the product of the moves.
    ///
    /// If `exactly` is a pair (u, v) and the moves take u to a conjugate of v, the automorphism takes u to v itself.
    /// Any other pair is ignored, where [`automorphism_between`](Self::automorphism_between) would refuse it.
    ///
    /// # Errors
    /// If the images, or u on its way, need more than `max_length` letters.
    ///
    /// ```
    /// # use fg_core::{Letter, MoveSequence, WhiteheadMove, Word};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// let (u, v): (Word, Word) = ("aB".parse()?, "baB".parse()?);
    /// let phi = MoveSequence::from_iter([m]).automorphism(2, Some((&u, &v)), 100)?;
    /// assert_eq!(phi.apply(&u), v);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn automorphism(
        &self,
        rank: usize,
        exactly: Option<(&Word, &Word)>,
        max_length: usize,
    ) -> Result<Automorphism, TooLong> {
        let Some((u, v)) = exactly else {
            return self.automorphism_between(rank, &[] as &[Word], &[] as &[Word], max_length);
        };
        match self.automorphism_between(rank, &[u], &[v], max_length) {
            Err(TooLong::OTHER_WORDS) => self.automorphism(rank.max(u.rank()).max(v.rank()), None, max_length),
            outcome => outcome,
        }
    }

    /// An automorphism that is conjugate to the product of the moves, and takes each word of `from` to a conjugate of
    /// its partner in `to`. A single word goes to its partner exactly.
    ///
    /// # Errors
    /// If the images, or the words on their way, need more than `max_length` letters, or if the moves do not take the
    /// words there.
    ///
    /// ```
    /// # use fg_core::{Letter, MoveSequence, WhiteheadMove, Word};
    /// let [a, b] = [0, 1].map(Letter::of_generator);
    /// let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    /// let (u, v): (Word, Word) = ("aB".parse()?, "a".parse()?);
    /// let phi = MoveSequence::from_iter([m]).automorphism_between(2, &[&u], &[&v], 100)?;
    /// assert_eq!(phi.apply(&u), v);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn automorphism_between(
        &self,
        rank: usize,
        from: &[impl AsRef<Word>],
        to: &[impl AsRef<Word>],
        max_length: usize,
    ) -> Result<Automorphism, TooLong> {
        if from.len() != to.len() {
            return Err(TooLong::OTHER_WORDS);
        }
        let all_words = from.iter().map(AsRef::as_ref).chain(to.iter().map(AsRef::as_ref));
        let rank = all_words.map(Word::rank).fold(self.rank().max(rank), usize::max);

        // The words go along with the generators.
        let mut images = Vec::with_capacity(rank + from.len());
        images.extend((0..rank).map(growing_generator));
        images.extend(from.iter().map(|word| word.as_ref().clone()));
        let room = max_length.saturating_add(total_length(from).max(total_length(to)));
        self.apply_conjugate(&mut images, room).map_err(|error| error.under(max_length))?;

        let mut conjugator = Word::default();
        for (word, target) in images.drain(rank..).zip(to) {
            let g = word.conjugator_to(target.as_ref()).ok_or(TooLong::OTHER_WORDS)?;
            if to.len() == 1 {
                conjugator = g;
            }
        }
        Ok(Automorphism { images: conjugated_within(images, &conjugator, max_length)? })
    }

    /// The words' images under the product of the moves itself, and not a conjugate of it.
    ///
    /// # Errors
    /// If they need more than `max_length` letters on the way.
    ///
    /// ```
    /// use fg_core::{MoveSequence, WhiteheadMove, Word};
    ///
    /// let moves: MoveSequence = WhiteheadMove::all_nielsen(2).take(1).collect();
    /// assert_eq!(moves.images_of(&["bA".parse::<Word>()?], 100)?[0].to_string(), "b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn images_of(&self, words: &[Word], max_length: usize) -> Result<Vec<Word>, TooLong> {
        let mut words = words.to_vec();
        let rank = words.iter().map(Word::rank).fold(self.rank(), usize::max);
        for (moves, times) in self.stretches() {
            if times == 1 || rank == MAX_RANK {
                for _ in 0..times {
                    replay::apply_all(moves, &mut words, max_length)?;
                }
                continue;
            }
            // Squaring gives a conjugate of the power. A new generator, which the moves fix, shows by what.
            let mark = Word::from(Letter::of_generator(rank));
            words.push(mark.clone());
            apply_by_squaring(moves, times, &mut words, max_length.saturating_mul(3))
                .map_err(|error| error.under(max_length))?;
            let back = words.pop().and_then(|image| image.conjugator_to(&mark)).expect("the mark is only conjugated");
            words = conjugated_within(words, &back, max_length)?;
        }
        if total_length(&words) > max_length { Err(TooLong::past(max_length)) } else { Ok(words) }
    }

    /// The product of the moves itself, in the group of this rank or of the least rank that holds their letters.
    ///
    /// # Errors
    /// If the images need more than `max_length` letters on the way.
    ///
    /// ```
    /// let moves: fg_core::MoveSequence = fg_core::WhiteheadMove::all_nielsen(2).take(1).collect();
    /// assert_eq!(moves.product(2, 100)?.to_string(), "a -> a, b -> ba");
    /// # Ok::<(), fg_core::TooLong>(())
    /// ```
    pub fn product(&self, rank: usize, max_length: usize) -> Result<Automorphism, TooLong> {
        let generators = Automorphism::identity(rank.max(self.rank())).images;
        Ok(Automorphism { images: self.images_of(&generators, max_length)? })
    }

    /// Applies to all the words one automorphism that is conjugate to the product of the moves, unless they come to more
    /// than `max_length` letters.
    #[doc(hidden)]
    pub fn apply_conjugate(&self, words: &mut Vec<Word>, max_length: usize) -> Result<(), TooLong> {
        for (moves, times) in self.stretches() {
            if times == 1 {
                replay::apply_all(moves, words, max_length)?;
            } else {
                apply_by_squaring(moves, times, words, max_length).map_err(|error| error.under(max_length))?;
            }
        }
        Ok(())
    }
}

/// A generator as a word, with room for the letters that the first few moves add to it.
fn growing_generator(generator: usize) -> Word {
    let letter = Letter::of_generator(generator);
    if letter.index() >= NARROW_LETTERS {
        return letter.into();
    }
    let mut codes = Vec::with_capacity(32);
    codes.push(letter.index() as u8);
    Word(Codes::Narrow(codes))
}

fn apply_by_squaring(
    moves: &[WhiteheadMove],
    times: usize,
    words: &mut Vec<Word>,
    max_length: usize,
) -> Result<(), TooLong> {
    let mut power = Power::first(moves, words, max_length.max(LEAST_EFFORT))?;
    for bit in 0..=times.ilog2() {
        if bit > 0 {
            power = power.squared()?;
        }
        if times >> bit & 1 == 1 {
            *words = power.images_of(words)?;
            if total_length(words) > max_length {
                return Err(TooLong::past(max_length));
            }
        }
    }
    Ok(())
}

/// The words g⁻¹·w·g, unless they come to more than `max_length` letters.
pub fn conjugated_within(mut words: Vec<Word>, g: &Word, max_length: usize) -> Result<Vec<Word>, TooLong> {
    let mut room = max_length;
    for word in &mut words {
        if !g.is_empty() {
            *word = TooLong::or_no_memory(|| Ok(word.conjugated_by(g)))?;
        }
        room = room.checked_sub(word.len()).ok_or(TooLong::past(max_length))?;
    }
    Ok(words)
}
