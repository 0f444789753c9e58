//! Checks certificates.
//!
//! `check`, `replay`, `circles`, `tietze` and `words` are the proof, and share no code with the minimizer. `json` and `names` read a record
//! into their integers, and this file puts what fails into words.

mod check;
mod circles;
mod error;
mod header;
mod json;
mod names;
mod replay;
mod steps;
mod tietze;
mod words;

use fg_core::internal::Kind;
use fg_core::{Automorphism, Letter, MAX_LENGTH, MoveSequence, WhiteheadMove, Word};

use VerifyError::{Rejected, Unreadable};
use check::{Claims, Failure};
pub use error::VerifyError;
use error::no_certificate;
pub(crate) use header::{CYCLIC_VERSION, EXACT_VERSION, FORMAT};
pub use header::{DIAGRAM_VERSION, NO_FORMAT, STEPS_VERSION, version_of};
use json::Certificate;
pub use json::Spelled;
use names::{Names, as_integers};
use replay::{Move, Overflow};
pub use steps::{Reached, steps_certificate, verify_steps};

/// Checks a record that [`Record::certificate`](crate::Record::certificate) wrote, and returns the length it proves.
///
/// It checks that the moves take `input` to `minimal`, that `input_length` and `length` are right, that the flows
/// prove `minimal` minimal, and that `images`, if present, are an automorphism that does what the moves do. The proof
/// takes plain substitution and addition. No word on the way may have more than `max_length` letters.
///
/// # Errors
/// [`VerifyError::Rejected`] if a claim is false. The other errors mean that the record was not judged.
///
/// ```
/// # use fg_core::Problem;
/// # use wh_hybrid::Record;
/// let (input, notation) = "abcabcbb".parse::<Problem>()?.into_parts();
/// let result = wh_hybrid::minimize(input.clone());
/// let record = Record::new(&result, &notation).certificate(&input).expect("the result is minimal");
/// assert_eq!(wh_hybrid::verify(&record.to_json(), 1000)?, 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn verify(record: &str, max_length: usize) -> Result<usize, VerifyError> {
    let version = version_of(record)?;
    if version >= DIAGRAM_VERSION {
        return Err(Unreadable(format!("the certificate has version {version}, which the crate wh-diagram checks")));
    }
    Ok(verify_minimal(record, version, max_length)?.words.iter().map(Vec::len).sum())
}

/// Words that a certificate has proved minimal in the orbit of its input.
pub struct Proven {
    /// The words, as Tietze lists in the certificate's generators.
    pub words: Vec<words::Word>,
    /// The number of those generators.
    pub rank: usize,
    names: Names,
}

impl Proven {
    /// Reads further letters of the certificate.
    pub fn letters(&mut self, spelled: &[Spelled<'_>]) -> Result<Vec<words::Letter>, VerifyError> {
        spelled.iter().map(|x| self.names.letter(x)).collect()
    }
}

/// Checks what a certificate of any version says about the minimal length.
pub fn verify_minimal(record: &str, version: u64, max_length: usize) -> Result<Proven, VerifyError> {
    let record: Certificate<'_> = serde_json::from_str(record).map_err(no_certificate)?;
    if record.exact != (version == EXACT_VERSION) {
        return Err(Unreadable(format!("a certificate is exact if and only if its version is {EXACT_VERSION}")));
    }
    let max_length = max_length.min(MAX_LENGTH);
    let mut names = Names::new(&record.generators)?;
    let rank = record.generators.len();
    if record.flows.len() != rank {
        return Err(Rejected(format!("there are {} flows for {rank} generators", record.flows.len())));
    }
    let input = names.words(&record.input, "input", max_length)?;
    let minimal = names.words(&record.minimal, "minimal", max_length)?;
    let claims = Claims {
        is_exact: record.exact,
        input_length: record.input_length,
        moves: read_moves(&record, &mut names, max_length)?,
        minimal: as_integers(&minimal)?,
        length: record.length,
        flows: read_flows(&record, &mut names)?,
    };
    check::check(as_integers(&input)?, &claims, max_length as u64)
        .map_err(|failure| explain(failure, &claims, &names, max_length))?;
    if let Some(place) = record.minimal.iter().zip(&minimal).position(|(text, word)| !names.is_reduced(text, word)) {
        return Err(Rejected(format!("word {} of minimal is not reduced", place + 1)));
    }
    if let Some(trace) = &record.trace {
        check_trace(trace, &input, &claims)?;
    }
    if let Some(images) = &record.images {
        check_images(names.words(images, "images", max_length)?, input, &claims, max_length)?;
    }
    Ok(Proven { words: claims.minimal, rank, names })
}

fn read_moves(record: &Certificate<'_>, names: &mut Names, max_length: usize) -> Result<Vec<Move>, VerifyError> {
    let mut moves = Vec::new();
    for (number, text) in (1..).zip(&record.moves) {
        let m: json::Move<'_> = serde_json::from_str(text.get()).map_err(no_certificate)?;
        if m.power > u32::MAX.into() {
            return Err(not_judged(&Overflow::Limit(number), max_length));
        }
        moves.push(names.whitehead_move(&m)?);
    }
    Ok(moves)
}

fn read_flows(record: &Certificate<'_>, names: &mut Names) -> Result<Vec<Vec<check::FlowEdge>>, VerifyError> {
    let mut flows = Vec::new();
    for flow in &record.flows {
        let mut edges = Vec::new();
        for (from, to, amount) in flow {
            let [from, to] = [from, to].map(|vertex| match vertex {
                Spelled::Number(0) if record.exact => Ok(check::BASE),
                letter => names.letter(letter),
            });
            edges.push((from?, to?, *amount));
        }
        flows.push(edges);
    }
    Ok(flows)
}

/// The moves as the minimizer has them. They have been checked.
fn as_sequence(claims: &Claims) -> Option<MoveSequence> {
    let letter = |x: &words::Letter| Letter::from_tietze((*x).into()).expect("it was read as a letter");
    let as_move =
        |m: &Move| WhiteheadMove::new(letter(&m.multiplier), m.set.iter().map(letter))?.with_power(m.power as usize);
    claims.moves.iter().map(as_move).collect::<Result<_, _>>().ok()
}

/// The lengths on the way are no part of the proof, but a record with wrong ones should not pass.
fn check_trace(trace: &[usize], input: &[Word], claims: &Claims) -> Result<(), VerifyError> {
    let kind = if claims.is_exact { Kind::Exact } else { Kind::Cyclic };
    let circles = kind.circles(claims.flows.len(), input.to_vec()).map_err(|error| Unreadable(error.to_string()))?;
    let marks = kind.marks(&circles);
    let is_right = as_sequence(claims)
        .is_some_and(|moves| moves.lengths(circles).eq(trace.iter().map(|length| length.saturating_add(marks))));
    if is_right { Ok(()) } else { Err(Rejected("trace does not have the lengths after the moves".into())) }
}

/// Nor are the images.
fn check_images(
    images: Vec<Word>,
    mut input: Vec<Word>,
    claims: &Claims,
    max_length: usize,
) -> Result<(), VerifyError> {
    let phi = Automorphism::from_images(images).ok().filter(|phi| phi.rank() == claims.flows.len());
    let phi = phi.ok_or_else(|| Rejected("the images are not a basis".into()))?;
    if is_product_of_the_moves(&phi, claims, max_length) {
        return Ok(());
    }
    phi.apply_within(&mut input, max_length).map_err(|error| Unreadable(error.to_string()))?;
    let agree = |u: &words::Word, v: &words::Word| if claims.is_exact { u == v } else { words::are_conjugate(u, v) };
    match as_integers(&input)?.iter().zip(&claims.minimal).position(|(u, v)| !agree(u, v)) {
        Some(place) => Err(Rejected(format!("the images do not take word {} of input to minimal", place + 1))),
        None => Ok(()),
    }
}

/// Whether undoing the moves leaves the identity, or for cyclic words a conjugation. Substituting long images into a long
/// word can take quadratic time, and this mostly spares it.
fn is_product_of_the_moves(phi: &Automorphism, claims: &Claims, max_length: usize) -> bool {
    let Some(moves) = as_sequence(claims) else { return false };
    let room = max_length.min(4 * phi.images().iter().map(Word::len).sum::<usize>() + 4 * claims.moves.len());
    let rest = moves.inverse().images_of(phi.images(), room).ok().and_then(|rest| Automorphism::from_images(rest).ok());
    rest.and_then(|rest| rest.conjugator()).is_some_and(|g| g.is_empty() || !claims.is_exact)
}

fn not_judged(overflow: &Overflow, max_length: usize) -> VerifyError {
    Unreadable(match overflow {
        Overflow::Limit(number) => format!("move {number} expands the words past the limit of {max_length} letters"),
        Overflow::Memory(number) => format!("there is not enough memory for the words after move {number}"),
    })
}

fn explain(failure: Failure, claims: &Claims, names: &Names, max_length: usize) -> VerifyError {
    Rejected(match failure {
        Failure::NotJudged(overflow) => return not_judged(&overflow, max_length),
        Failure::InputLength(actual) => {
            format!("input_length is {}, but the input has {actual} letters", claims.input_length)
        }
        Failure::NotAMove(number) => format!(
            "move {number} is no Whitehead move: its set must hold the multiplier and not its inverse, and its power \
             must be positive"
        ),
        Failure::WordCount(count) => {
            format!("input has {count} words, but minimal has {}", claims.minimal.len())
        }
        Failure::OtherResult(number) => {
            format!("the moves do not take word {number} of input to word {number} of minimal")
        }
        Failure::Length(actual) => format!("length is {}, but minimal has {actual} letters", claims.length),
        Failure::OverCapacity { generator, edge: (from, to) } => {
            let [generator, from, to] = [generator, from, to].map(|x| names.name(x));
            format!("the flow of {generator} sends more from {from} to {to} than that edge weighs")
        }
        Failure::Unbalanced { generator, at, outflow, due } => {
            let [generator, at] = [generator, at].map(|x| names.name(x));
            format!("the flow of {generator} has a net {outflow} leaving {at}, where it needs {due}")
        }
    })
}
