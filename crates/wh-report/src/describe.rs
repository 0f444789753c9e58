//! `convert`, `primitive`, `info` and `classify`.

use fg_core::{ExactTuple, Notation, Problem, Word};
use serde_json::{Value, json};
use wh_classify::{MAX_RANK, Model};
use wh_graph::WhiteheadGraph;
use wh_orbit::{Info, basis_through, is_part_of_basis};

use crate::{Answer, Failure, Outcome, Settings, json};

/// The words of a problem that has been converted, with the doubts about that.
pub fn converted(problem: &Problem, settings: &Settings) -> Answer {
    Answer { warnings: problem.warnings().to_vec(), ..words(problem, settings) }
}

pub(crate) fn words(problem: &Problem, settings: &Settings) -> Answer {
    let (notation, words) = (problem.notation(), problem.words());
    if settings.is_json() {
        Answer::record(json!({"generators": json::generators(notation), "words": json::words(notation, words)}))
    } else {
        Answer::text(notation.format(words))
    }
}

pub fn primitive(problem: Problem, settings: &Settings) -> Outcome {
    let (is_primitive, basis, notation) = if settings.exact {
        let result = settings.minimizer().minimize_exact(&ExactTuple::new(problem.rank(), problem.words())?)?;
        let basis = if settings.basis { basis_through(&result, settings.max_length)? } else { None };
        (is_part_of_basis(&result), basis, problem.notation().clone())
    } else {
        let Described { info, basis, notation } = Described::of(problem, settings)?;
        (info.is_primitive(), basis, notation)
    };
    Ok(if settings.is_json() {
        record_with_basis(json!({"primitive": is_primitive}), basis, &notation, settings)
    } else {
        text_with_basis(is_primitive.to_string(), basis, &notation)
    })
}

pub fn info(problem: Problem, settings: &Settings) -> Outcome {
    let Described { info, basis, notation } = Described::of(problem, settings)?;
    let (length, rank) = (info.minimized().length(), info.minimized().words().rank());
    if settings.is_json() {
        let record = json!({
            "rank": rank, "minimal_length": length, "is_minimal": info.is_minimal(), "primitive": info.is_primitive(),
            "powers": info.powers(), "factor_ranks": info.factor_ranks(), "fills": info.fills(),
        });
        return Ok(record_with_basis(record, basis, &notation, settings));
    }
    let text = format!(
        "minimal length {length}; {}; {}; powers {:?}; factor ranks {:?}; {} the group of rank {rank}",
        if info.is_minimal() { "minimal" } else { "not minimal" },
        if info.is_primitive() { "primitive" } else { "not primitive" },
        info.powers(),
        info.factor_ranks(),
        if info.fills() { "fills" } else { "does not fill" },
    );
    Ok(text_with_basis(text, basis, &notation))
}

struct Described {
    info: Info,
    /// If it was asked for, and there is one.
    basis: Option<Vec<Word>>,
    notation: Notation,
}

impl Described {
    fn of(problem: Problem, settings: &Settings) -> Result<Self, Failure> {
        let linear = settings.basis.then(|| problem.words().to_vec());
        let (words, notation) = problem.into_parts();
        let info = Info::from(settings.minimizer().minimize(words)?);
        let basis = match linear {
            Some(words) => info.basis(&words, settings.max_length)?,
            None => None,
        };
        Ok(Self { info, basis, notation })
    }
}

fn record_with_basis(mut record: Value, basis: Option<Vec<Word>>, notation: &Notation, settings: &Settings) -> Answer {
    if settings.basis {
        record["generators"] = json::generators(notation);
        record["basis"] = basis.map_or(Value::Null, |basis| json::words(notation, &basis));
    }
    Answer::record(record)
}

fn text_with_basis(text: String, basis: Option<Vec<Word>>, notation: &Notation) -> Answer {
    match basis {
        Some(basis) => Answer::text(format!("{text}  # basis: {}", notation.format_list(&basis))),
        None => Answer::text(text),
    }
}

/// WMIN's guess, by this model or else by the standard one of the problem's rank.
pub fn classify(problem: Problem, model: Option<&Model>, settings: &Settings) -> Outcome {
    let refusal = |limit: &str| Failure::refused(format!("WMIN takes {limit}: info gives the exact answer, by mincut"));
    if problem.words().len() != 1 {
        return Err(refusal("a single word, not a tuple"));
    }
    let model = match model {
        Some(model) => model,
        None => {
            Model::standard(problem.rank().max(2)).map_err(|_| refusal(&format!("at most {MAX_RANK} generators")))?
        }
    };
    let graph = WhiteheadGraph::new(&problem.into_parts().0.with_rank(model.rank()));
    let verdict = model.classify(&graph).map_err(Failure::refused)?;
    let (distance, threshold) = (verdict.distance, verdict.threshold);
    if settings.is_json() {
        return Ok(Answer::record(json!({
            "minimal": verdict.minimal, "distance": distance, "threshold": threshold, "too_short": verdict.too_short,
        })));
    }
    let guess = if verdict.minimal { "minimal" } else { "not minimal" };
    let mut numbers = format!("distance {distance:.1}, threshold {threshold:.1}");
    if verdict.too_short {
        numbers += &format!("; too short to judge below length {}", model.min_length());
    }
    Ok(Answer::text(format!("{guess} ({numbers})")))
}
