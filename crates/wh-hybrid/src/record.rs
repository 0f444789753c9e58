use fg_core::internal::Kind;
use fg_core::{Automorphism, CyclicTuple, ExactTuple, Letter, Notation, Word};
use wh_graph::{Edge, Flow, WhiteheadGraph};

use crate::certificate::{CYCLIC_VERSION, EXACT_VERSION, FORMAT};
use crate::field::{CyclicWords, Entries, Field, Fields, Generators, JsonRecord, List, Value};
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
    /// It may lack names for the last generators of the `rank`.
    notation: &'a Notation,
    rank: usize,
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
        let rank = notation.alphabet().rank().max(kind.rank(&result.words));
        Self { result, kind, notation, rank, line: None, witness: false, images: None, trace: None, certificate: None }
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
        Self { images: Some(automorphism), rank: self.rank.max(automorphism.rank()), ..self }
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
        let rank = self.rank.max(self.kind.rank(input));
        Some(Self { certificate: Some((input, flows)), rank, witness: true, ..self })
    }

    /// The record, without a line end.
    pub fn to_json(&self) -> String {
        let mut out = Vec::new();
        self.write(&mut out);
        String::from_utf8(out).expect("only whole strings were written")
    }

    /// Appends [`to_json`](Self::to_json) to a buffer.
    pub fn write(&self, out: &mut Vec<u8>) {
        let notation = self.notation.with_rank(self.rank);
        Record { notation: &notation, ..self.clone() }.write_once(out);
    }

    /// Appends the record, whose notation has all its generators, without making a list of its fields.
    #[doc(hidden)]
    #[inline(always)]
    pub fn write_once(self, out: &mut Vec<u8>) {
        let mut record = JsonRecord::open(out);
        self.add_to(&mut record);
        record.close();
    }

    /// The keys and values of a record whose notation has all its generators.
    #[doc(hidden)]
    pub fn into_fields(self) -> Fields<'a> {
        let mut fields = Vec::new();
        self.add_to(&mut fields);
        fields
    }

    #[inline(always)]
    fn add_to(self, record: &mut impl Entries<'a>) {
        let Self { result, kind, notation, .. } = self;
        let marks = kind.marks(&result.words);
        if let Some(line) = self.line {
            record.add("line", line as usize);
        }
        record.add("generators", Generators(notation));
        record.add("input_length", result.input_length - marks);
        record.add("length", result.length() - marks);
        match kind {
            Kind::Cyclic => record.add("minimal", CyclicWords(notation, result.words.words())),
            Kind::Exact => record.add("minimal", words_of(&result.words, kind, notation)),
        }
        record.add("proven", result.proven);
        record.add("steps", result.steps as usize);
        record.add("reductions", result.reductions());
        if kind == Kind::Exact {
            record.add("exact", true);
        }
        if self.witness || self.images.is_some() {
            self.add_extras_to(record);
        }
    }

    /// The fields that have to be asked for.
    #[inline(never)]
    fn add_extras_to(self, record: &mut impl Entries<'a>) {
        let Self { result, kind, notation, rank, .. } = self;
        let marks = kind.marks(&result.words);
        if self.witness {
            record.add("moves", Field::moves(notation, &result.moves));
        }
        match self.images {
            Some(phi) if phi.rank() == rank => record.add("images", Field::Words(notation, phi.images())),
            Some(phi) => record.add("images", new_words(phi.clone().with_rank(rank).images().to_vec(), notation)),
            None => {}
        }
        if let Some(input) = self.trace {
            record.add("trace", Field::list(result.trace(input.clone()).map(move |(_, length)| length - marks)));
        }
        if let Some((input, mut flows)) = self.certificate {
            record.add("format", Field::Text(FORMAT.into()));
            record.add(
                "version",
                Field::Integer(if kind == Kind::Exact { EXACT_VERSION } else { CYCLIC_VERSION } as i64),
            );
            record.add("input", words_of(input, kind, notation));
            let base = kind.mark(&result.words).map(Letter::inverse);
            let edges_of =
                move |generator| flows.get_mut(generator).map(|flow: &mut Flow| std::mem::take(&mut flow.edges));
            let edges = (0..rank).map(edges_of).map(Option::unwrap_or_default);
            record.add("flows", List(edges.map(move |edges| flow_along(edges, base, notation))));
        }
    }
}

/// The words that these circles stand for.
fn words_of<'a>(circles: &'a CyclicTuple, kind: Kind, notation: &'a Notation) -> Field<'a> {
    match kind {
        Kind::Cyclic => Field::CyclicWords(notation, circles.words()),
        Kind::Exact => new_words(kind.words(circles), notation),
    }
}

fn new_words(words: Vec<Word>, notation: &Notation) -> Field<'_> {
    Field::list(words.into_iter().map(|word| Field::NewWord(notation, word)))
}

/// A flow lists from where, to where and how much. The base of an exact tuple is written as 0.
fn flow_along(edges: Vec<Edge>, base: Option<Letter>, notation: &Notation) -> impl Value<'_> {
    let vertex = move |x: Letter| if Some(x) == base { Field::Integer(0) } else { Field::Letter(notation, x) };
    let entry = move |edge: Edge, place: usize| match place {
        0 => vertex(edge.from),
        1 => vertex(edge.to),
        _ => edge.weight.into(),
    };
    List(edges.into_iter().map(move |edge| List((0..3).map(move |place| entry(edge, place)))))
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
