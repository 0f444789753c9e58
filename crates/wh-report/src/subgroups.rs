//! The questions of `subgroup`. A problem stands for the subgroup that its words generate, and two are in one group.

use std::sync::OnceLock;

use fg_core::{Automorphism, Letter, Notation, Problem, Warning, Word};
use serde_json::{Value, json};
use wh_subgroup::{Products, Subgroup};

use crate::minimize::comments;
use crate::{Answer, Failure, Format, Outcome, Settings, json, orbits};

fn subgroup(problem: &Problem) -> Subgroup {
    Subgroup::new(problem.rank(), problem.words())
}

pub fn info(problem: Problem, settings: &Settings) -> Outcome {
    let (h, notation, limits) = (subgroup(&problem), problem.notation(), settings.limits());
    let (basis, envelope) = (h.basis(&limits)?, h.envelope(&limits)?);
    let is_free_factor = envelope.is_the_subgroup();
    let envelope_basis = if is_free_factor { basis.clone() } else { envelope.basis(&limits)? };
    let complement = envelope.complement(&limits)?;
    if settings.is_json() {
        return Ok(Answer::record(json!({
            "generators": json::generators(notation), "rank": h.rank(), "basis": json::words(notation, &basis),
            "size": h.size(), "index": h.index(), "normal": h.is_normal(), "free_factor": is_free_factor,
            "envelope": json::words(notation, &envelope_basis), "complement": json::words(notation, &complement),
        })));
    }
    let mut text = format!(
        "rank {}; {} in the group of rank {}; {}; {}  # basis: {}",
        h.rank(),
        h.index().map_or("infinite index".into(), |index| format!("index {index}")),
        h.ambient_rank(),
        if h.is_normal() { "normal" } else { "not normal" },
        if is_free_factor { "a free factor" } else { "not a free factor" },
        notation.format_list(&basis),
    );
    if !complement.is_empty() {
        if !is_free_factor {
            text += &format!("  # least free factor: {}", notation.format_list(&envelope_basis));
        }
        text += &format!("  # completed by: {}", notation.format_list(&complement));
    }
    Ok(Answer::text(text))
}

/// A subgroup that is folded once, and asked about many words.
pub struct Membership {
    /// The generators of the subgroup's free group, one to a word.
    letters: Problem,
    subgroup: Subgroup,
    products: OnceLock<Products>,
}

/// A word whose membership is asked.
pub struct Candidate {
    /// The word in the subgroup's own numbering of the generators.
    pub word: Word,
    /// The doubts about the word, and about its meeting the subgroup.
    pub warnings: Vec<Warning>,
}

impl Membership {
    pub fn of(problem: &Problem) -> Self {
        let letters = problem.with_words(Automorphism::identity(problem.rank()).images().to_vec());
        Self { letters, subgroup: subgroup(problem), products: OnceLock::new() }
    }

    pub fn subgroup(&self) -> &Subgroup {
        &self.subgroup
    }

    /// Whether the word is a member, and how it is a product of the generators.
    pub fn contains(&self, problem: Problem, settings: &Settings) -> Outcome {
        let Candidate { word, warnings } = self.candidate(problem)?;
        let mut product = None;
        if self.subgroup.contains(&word) {
            product = self.products.get_or_init(|| self.subgroup.products()).of(&word, &settings.limits())?;
        }
        let answer = match (settings.is_json(), product) {
            (true, product) => Answer::record(json!({"member": product.is_some(), "product": product})),
            (false, Some(product)) => Answer::text(format!("true  # product: {}", json!(product))),
            (false, None) => Answer::text("false"),
        };
        Ok(Answer { warnings, ..answer })
    }

    pub fn candidate(&self, problem: Problem) -> Result<Candidate, Failure> {
        if problem.words().len() != 1 {
            return Err(Failure::refused("membership is asked of one word at a time, not of a tuple"));
        }
        let (letters, problem) = self.letters.clone().align(problem)?;
        // Further generators may have come between the subgroup's. They now go last, where the graph has no edges.
        let ours: Vec<Letter> = letters.words().iter().flat_map(Word::letters).collect();
        let word = problem.words()[0].relabelled(&Letter::undoing(&Letter::completing(&ours, problem.rank())));
        Ok(Candidate { word, warnings: problem.warnings().to_vec() })
    }
}

pub fn intersect(h: &Problem, k: &Problem, settings: &Settings) -> Outcome {
    let both = subgroup(h).intersection(&subgroup(k), &settings.limits())?;
    Ok(if settings.is_json() {
        Answer::record(json!({"rank": both.rank(), "basis": json::words(h.notation(), both.generators())}))
    } else {
        Answer::text(in_kind(both.generators(), h.notation()))
    })
}

pub fn conjugate(h: &Problem, k: &Problem, settings: &Settings) -> Outcome {
    let notation = h.notation();
    Ok(match (subgroup(h).conjugator_to(&subgroup(k)), settings.is_json()) {
        (Some(g), true) => Answer::record(json!({"conjugate": true, "conjugator": json::word(notation, &g)})),
        (Some(g), false) => Answer::text(format!("true  # conjugator: {}", notation.format_word(&g))),
        (None, true) => Answer::record(json!({"conjugate": false, "conjugator": null})).no(),
        (None, false) => Answer::text("false").no(),
    })
}

pub fn malnormal(problem: Problem, settings: &Settings) -> Outcome {
    let (overlap, notation) = (subgroup(&problem).overlap_with_a_conjugate(&settings.limits())?, problem.notation());
    Ok(match (overlap, settings.is_json()) {
        (None, true) => Answer::record(json!({"malnormal": true})),
        (None, false) => Answer::text("true"),
        (Some(overlap), true) => Answer::record(json!({
            "malnormal": false, "conjugator": json::word(notation, &overlap.conjugator),
            "element": json::word(notation, &overlap.element),
        })),
        (Some(overlap), false) => Answer::text(format!(
            "false  # {} is in the subgroup and in its conjugate by {}",
            notation.format_word(&overlap.element),
            notation.format_word(&overlap.conjugator),
        )),
    })
}

pub fn minimize(problem: Problem, settings: &Settings) -> Outcome {
    let (h, notation, limits) = (subgroup(&problem), problem.notation(), settings.limits());
    let result = h.minimize(&limits)?;
    let phi = settings.images.then(|| result.automorphism(&h, &limits)).transpose()?;
    let basis = result.subgroup().generators();
    if !settings.is_json() {
        let comments = comments(notation, result.moves(), phi.as_ref(), settings);
        return Ok(Answer::text(in_kind(basis, notation) + &comments));
    }
    let mut record = json!({
        "generators": json::generators(notation), "input_size": h.size(), "size": result.subgroup().size(),
        "minimal": json::words(notation, basis),
    });
    if settings.witness {
        record["moves"] = json::moves(notation, result.moves());
    }
    if let Some(phi) = phi {
        record["images"] = json::words(notation, phi.images());
    }
    Ok(Answer::record(record))
}

pub fn equivalent(h: &Problem, k: &Problem, settings: &Settings) -> Outcome {
    Ok(match subgroup(h).automorphism_onto(&subgroup(k), &settings.limits())? {
        Ok(phi) => orbits::yes(phi, h.notation(), settings),
        Err(reason) => orbits::no(&reason, h.notation(), settings),
    })
}

pub fn graph(problem: Problem, settings: &Settings) -> Outcome {
    let (h, notation) = (subgroup(&problem), problem.notation());
    match settings.format {
        Format::Dot => Ok(Answer::text(h.to_dot(notation).trim_end())),
        Format::Svg | Format::Text => match h.to_svg(notation) {
            Some(svg) => Ok(Answer::text(svg.trim_end())),
            None => Err(Failure::refused(format!(
                "a graph of more than {} edges is not drawn as SVG, but only written as DOT or JSON",
                Subgroup::MOST_DRAWN
            ))),
        },
        Format::Json => {
            let edges =
                h.edges().map(|(from, x, to)| json!({"from": from, "label": json::letter(notation, x), "to": to}));
            Ok(Answer::record(json!({
                "generators": json::generators(notation), "vertices": h.vertex_count(), "base": 0,
                "edges": edges.collect::<Value>(),
            })))
        }
    }
}

/// A basis as the input was written. The trivial subgroup is written as the identity, so that it is input again.
fn in_kind(basis: &[Word], notation: &Notation) -> String {
    if basis.is_empty() { notation.format(&[Word::default()]) } else { notation.format(basis) }
}
