use std::borrow::Cow;

use fg_core::internal::Kind;
use fg_core::{Automorphism, CyclicTuple, ExactTuple, Letter, Notation};
use wh_graph::{Flow, WhiteheadGraph};

use crate::certificate::{CYCLIC_VERSION, EXACT_VERSION, FORMAT};
use crate::json::{Json, key};
use crate::{ExactMinimized, Minimized};

/// A result as one line of JSON, in the user's notation: what `wh minimize --format json` prints.
///
/// ```
/// use fg_core::Problem;
/// use wh_hybrid::Record;
///
/// let (words, notation) = "x*y^3".parse::<Problem>()?.into_parts();
/// let result = wh_hybrid::minimize(words.clone());
/// let json = Record::new(&result, &notation).certificate(&words).expect("it is minimal").to_json();
/// assert!(json.contains(r#""minimal":["x"]"#));
/// assert_eq!(wh_hybrid::verify(&json, 1000)?, 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Record<'a> {
    /// For an exact tuple, this and the inputs below are its circles.
    result: &'a Minimized,
    kind: Kind,
    notation: Cow<'a, Notation>,
    line: Option<u64>,
    witness: bool,
    images: Option<&'a Automorphism>,
    trace: Option<&'a CyclicTuple>,
    certificate: Option<(&'a CyclicTuple, Vec<Flow>)>,
}

impl<'a> Record<'a> {
    /// The record with the generators, the lengths, the minimal words and the counts.
    ///
    /// If the result's group has more generators than the notation, as under a model of higher rank, they get new names.
    #[inline]
    pub fn new(result: &'a Minimized, notation: &'a Notation) -> Self {
        Self::of_circles(result, Kind::Cyclic, notation)
    }

    /// The record of the words that the result's circles stand for.
    #[doc(hidden)]
    #[inline]
    pub fn of_circles(result: &'a Minimized, kind: Kind, notation: &'a Notation) -> Self {
        let notation = covering(Cow::Borrowed(notation), kind.rank(&result.words));
        Self { result, kind, notation, line: None, witness: false, images: None, trace: None, certificate: None }
    }

    /// Adds `line`, the problem's place in its file.
    #[must_use]
    #[inline]
    pub fn line(self, line: u64) -> Self {
        Self { line: Some(line), ..self }
    }

    /// Adds `moves`.
    ///
    /// ```
    /// # use fg_core::Problem;
    /// # use wh_hybrid::Record;
    /// let (input, notation) = "abbb".parse::<Problem>()?.into_parts();
    /// let result = wh_hybrid::minimize(input);
    /// assert!(Record::new(&result, &notation).witness().to_json().contains(r#""power":3"#));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn witness(self) -> Self {
        Self { witness: true, ..self }
    }

    /// Adds `images`, those of the generators under this automorphism.
    #[must_use]
    pub fn images(self, automorphism: &'a Automorphism) -> Self {
        Self { images: Some(automorphism), notation: covering(self.notation, automorphism.rank()), ..self }
    }

    /// Adds `moves`, and `trace`: the length after each. `input` is what was minimized.
    #[must_use]
    pub fn trace(self, input: &'a CyclicTuple) -> Self {
        Self { trace: Some(input), ..self.witness() }
    }

    /// Adds all that [`verify`](crate::verify) needs: `input`, `moves`, and the `flows` that prove the result minimal.
    ///
    /// Returns `None` if the result, of SWR or HPWR, is not minimal.
    pub fn certificate(self, input: &'a CyclicTuple) -> Option<Self> {
        let mut graph = WhiteheadGraph::new(&self.result.words);
        graph.take_as(self.kind);
        let flows = graph.flows();
        let is_full = |(generator, flow): (usize, &Flow)| flow.value == graph.degree(Letter::of_generator(generator));
        if !flows.iter().enumerate().all(is_full) {
            return None;
        }
        let notation = covering(self.notation, self.kind.rank(input));
        Some(Self { certificate: Some((input, flows)), notation, witness: true, ..self })
    }

    /// The record, without a line end.
    pub fn to_json(&self) -> String {
        let mut out = Vec::new();
        self.write(&mut out);
        String::from_utf8(out).expect("only whole strings were written")
    }

    /// Appends [`to_json`](Self::to_json) to a buffer.
    pub fn write(&self, out: &mut Vec<u8>) {
        self.write_extended(None, out, |_| {});
    }

    /// Appends the record with further keys, which `extend` writes. They may make it a certificate of a later version.
    #[doc(hidden)]
    pub fn write_extended(&self, version: Option<u64>, out: &mut Vec<u8>, extend: impl FnOnce(&mut Json<'_>)) {
        let (result, json) = (self.result, &mut Json { notation: &self.notation, out });
        let rank = self.notation.alphabet().rank();
        let marks = self.kind.marks(&result.words);
        json.raw("{");
        if let Some(line) = self.line {
            json.raw("\"line\":").number(line).raw(",");
        }
        json.raw("\"generators\":").generators();
        json.raw(key!("input_length")).number(result.input_length - marks);
        json.raw(key!("length")).number(result.length() - marks);
        self.write_words(&result.words, json.raw(key!("minimal")));
        if result.proven {
            json.raw(",\"proven\":true");
        } else {
            json.raw(",\"proven\":false");
        }
        json.raw(key!("steps")).number(result.steps);
        json.raw(key!("reductions")).number(result.reductions());
        if self.kind == Kind::Exact {
            json.raw(key!("exact")).raw("true");
        }
        if self.witness {
            json.raw(key!("moves")).list(result.moves.iter(), Json::whitehead_move);
        }
        if let Some(automorphism) = self.images {
            json.raw(key!("images")).list(automorphism.clone().with_rank(rank).images(), Json::word);
        }
        if let Some(input) = self.trace {
            json.raw(key!("trace")).list(result.trace(input.clone()).map(|(_, length)| length - marks), Json::number);
        }
        if let Some((input, flows)) = &self.certificate {
            json.raw(key!("format")).raw("\"").raw(FORMAT).raw("\"");
            let own_version = if self.kind == Kind::Exact { EXACT_VERSION } else { CYCLIC_VERSION };
            json.raw(key!("version")).number(version.unwrap_or(own_version));
            self.write_words(input, json.raw(key!("input")));
            json.raw(key!("flows")).list(0..rank, |json, generator| self.write_flow(flows.get(generator), json));
        }
        extend(json);
        json.raw("}");
    }

    fn write_words(&self, words: &CyclicTuple, json: &mut Json<'_>) {
        if self.kind == Kind::Exact {
            json.list(&self.kind.words(words), Json::word);
        } else {
            json.list(words.words().iter().map(AsRef::as_ref), Json::word);
        }
    }

    /// The base of an exact tuple is written as 0.
    fn write_flow<'j, 'o>(&self, flow: Option<&Flow>, json: &'j mut Json<'o>) -> &'j mut Json<'o> {
        let is_base = |x: Letter| self.kind.mark(&self.result.words) == Some(x.inverse());
        json.list(flow.map_or(&[][..], |flow| &flow.edges), |json, edge| {
            json.raw("[");
            for x in [edge.from, edge.to] {
                if is_base(x) {
                    json.raw("0,")
                } else {
                    json.letter(x).raw(",")
                };
            }
            json.number(edge.weight).raw("]")
        })
    }
}

/// The [`Record`] of an exact tuple. It has the key `exact`, and its certificate has version 2.
///
/// ```
/// use wh_hybrid::{ExactRecord, ExactTuple, Problem};
///
/// let problem: Problem = "a, babAB".parse()?;
/// let words = ExactTuple::new(problem.rank(), problem.words())?;
/// let result = wh_hybrid::minimize_exact(&words);
/// let json = ExactRecord::new(&result, problem.notation()).certificate(&words).to_json();
/// assert_eq!(wh_hybrid::verify(&json, 1000)?, 5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct ExactRecord<'a>(Record<'a>);

impl<'a> ExactRecord<'a> {
    /// The record with the generators, the lengths, the minimal words and the counts.
    pub fn new(result: &'a ExactMinimized, notation: &'a Notation) -> Self {
        Self(Record::of_circles(&result.circles, Kind::Exact, notation))
    }

    /// Adds `line`, the problem's place in its file.
    #[must_use]
    pub fn line(self, line: u64) -> Self {
        Self(self.0.line(line))
    }

    /// Adds `moves`.
    #[must_use]
    pub fn witness(self) -> Self {
        Self(self.0.witness())
    }

    /// Adds `images`, those of the generators under this automorphism.
    #[must_use]
    pub fn images(self, automorphism: &'a Automorphism) -> Self {
        Self(self.0.images(automorphism))
    }

    /// Adds `moves`, and `trace`: the length after each. `input` is what was minimized.
    #[must_use]
    pub fn trace(self, input: &'a ExactTuple) -> Self {
        Self(self.0.trace(input.circles()))
    }

    /// Adds all that [`verify`](crate::verify) needs: `input`, `moves` and `flows`.
    #[must_use]
    pub fn certificate(self, input: &'a ExactTuple) -> Self {
        Self(self.0.certificate(input.circles()).expect("mincut ends at minimal words"))
    }

    /// The record, without a line end.
    pub fn to_json(&self) -> String {
        self.0.to_json()
    }
}

/// The notation, with names for at least `rank` generators.
#[inline]
fn covering(notation: Cow<'_, Notation>, rank: usize) -> Cow<'_, Notation> {
    if notation.alphabet().rank() < rank { Cow::Owned(notation.with_rank(rank)) } else { notation }
}
