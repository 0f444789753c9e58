//! Reading, for Python and the page, whose settings come as plain values.

use fg_core::{Alphabet, MAX_RANK, Reader};

use crate::Failure;

/// The reader with these settings, which must agree with each other.
pub fn reader(notation: &str, generators: Option<Alphabet>, rank: Option<usize>) -> Result<Reader, Failure> {
    let reader = Reader::new().dialect(notation.parse().map_err(Failure::refused)?);
    match (generators, rank) {
        (Some(names), Some(rank)) if names.rank() != rank => {
            Err(Failure::refused(format!("the rank is {rank}, but there are {} generators", names.rank())))
        }
        (Some(names), _) => Ok(reader.generators(names)),
        (None, Some(rank @ ..=MAX_RANK)) => Ok(reader.rank(rank)),
        (None, Some(_)) => Err(Failure::refused(format!("the rank is at most {MAX_RANK}"))),
        (None, None) => Ok(reader),
    }
}
