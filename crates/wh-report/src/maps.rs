//! `automorphism` and `apply`.

use fg_core::{Automorphism, Doubt, Letter, Map, Notation, Problem, Word};
use serde_json::{Value, json};
use wh_hybrid::Factorization;
use wh_subgroup::Subgroup;

use crate::minimize::comments;
use crate::{Answer, Failure, Outcome, Settings, describe, json};

/// Tells whether the map is an automorphism, and gives the power of it that the settings ask for.
pub fn automorphism(map: &Map, settings: &Settings) -> Outcome {
    let notation = map.notation();
    let Ok(phi) = Automorphism::from_images(map.images()) else {
        let reason = why_none(map);
        if !settings.is_json() {
            return Ok(Answer::text(format!("false  # {reason}")).no());
        }
        let generators = json::generators(notation);
        return Ok(Answer::record(json!({"automorphism": false, "generators": generators, "reason": reason})).no());
    };
    let phi = power(phi, settings.power, settings.max_length)?;
    let factors = settings.witness.then(|| Factorization::of(&phi)).transpose()?;
    Ok(if settings.is_json() {
        Answer::record(record(&phi, factors.as_ref(), notation))
    } else {
        Answer::text(text(&phi, factors.as_ref(), notation, settings))
    })
}

/// A negative power inverts under the limit.
pub fn power(phi: Automorphism, exponent: i64, max_length: usize) -> Result<Automorphism, Failure> {
    let base = if exponent < 0 { Factorization::of(&phi)?.inverse(max_length)? } else { phi };
    Ok(match exponent {
        -1 | 1 => base,
        i64::MIN => base.pow_within(1 << 62, max_length)?.pow_within(2, max_length)?,
        _ => base.pow_within(exponent.abs(), max_length)?,
    })
}

/// A map of a free group that is onto is an automorphism, so any other misses a generator.
pub fn why_none(map: &Map) -> String {
    let images = map.images();
    let image = Subgroup::new(images.len(), &images);
    let mut generators = (0..images.len()).map(Letter::of_generator);
    let missed = generators.find(|&x| !image.contains(&Word::from(x))).expect("the map is not onto");
    let not_onto = format!("it is not onto, since no word goes to {}", map.notation().format_letter(missed));
    if image.rank() == images.len() {
        return not_onto;
    }
    // A map whose sides share no name is rather one between two groups, and may be one-to-one as such.
    if map.warnings().iter().any(|warning| warning.doubt() == Doubt::Unrelated) {
        return format!("{not_onto}: the images and the fixed generators generate a subgroup of rank {}", image.rank());
    }
    format!("{not_onto}, and not one-to-one, since the images generate a subgroup of rank {}", image.rank())
}

fn record(phi: &Automorphism, factors: Option<&Factorization>, notation: &Notation) -> Value {
    let conjugator = phi.conjugator();
    let mut record = json!({
        "automorphism": true, "generators": json::generators(notation), "images": json::words(notation, phi.images()),
        "inner": conjugator.is_some(),
    });
    if let Some(g) = conjugator {
        record["conjugator"] = json::word(notation, &g);
    }
    if let Some(factors) = factors {
        record["relabelling"] = factors.relabelling().iter().map(|&x| json::letter(notation, x)).collect();
        record["moves"] = json::moves(notation, factors.moves());
    }
    record
}

fn text(phi: &Automorphism, factors: Option<&Factorization>, notation: &Notation, settings: &Settings) -> String {
    let mut text = format!("true  # {}", notation.format_map(phi.images()));
    if let Some(g) = phi.conjugator() {
        text += &format!("  # inner: conjugation by {}", notation.format_word(&g));
    }
    if let Some(factors) = factors {
        let letters: Vec<Word> = factors.relabelling().iter().map(|&x| x.into()).collect();
        text += &format!("  # relabelling: {}", notation.format_map(&letters));
        text += &comments(notation, factors.moves(), None, settings);
    }
    text
}

/// The images of the words, freely reduced. The map need not be an automorphism.
pub fn apply(map: &Map, problem: Problem, settings: &Settings) -> Outcome {
    let (map, problem) = map.clone().align(problem)?;
    let images = map.apply(problem.words(), settings.max_length)?;
    Ok(Answer { warnings: problem.warnings().to_vec(), ..describe::words(&problem.with_words(images), settings) })
}
