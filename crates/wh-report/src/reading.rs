//! Reading, for the leaves whose settings come as plain values.

use fg_core::{Alphabet, MAX_RANK, Notation, Problem, Reader};

use crate::Failure;

/// The reader with these settings, which must agree with each other.
pub fn reader(notation: &str, generators: Option<&str>, rank: Option<usize>) -> Result<Reader, Failure> {
    let reader = Reader::new().dialect(notation.parse().map_err(Failure::refused)?);
    match (generators.map(str::parse::<Alphabet>).transpose()?, rank) {
        (Some(names), Some(rank)) if names.rank() != rank => {
            Err(Failure::refused(format!("the rank is {rank}, but there are {} generators", names.rank())))
        }
        (Some(names), _) => Ok(reader.generators(names)),
        (None, Some(rank)) => Ok(reader.rank(checked_rank(rank)?)),
        (None, None) => Ok(reader),
    }
}

/// No words in the group of this rank, in Tietze notation. Its `with_words` gives other words there.
pub fn tietze_group(rank: usize) -> Result<Problem, Failure> {
    Ok(Problem::new(Notation::tietze(checked_rank(rank)?).alphabet().clone(), [])?)
}

fn checked_rank(rank: usize) -> Result<usize, Failure> {
    if rank > MAX_RANK { Err(Failure::refused(format!("the rank is at most {MAX_RANK}"))) } else { Ok(rank) }
}
