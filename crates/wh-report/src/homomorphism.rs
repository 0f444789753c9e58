//! `homomorphism`.

use fg_core::{Letter, MapBetween, Notation, Word};
use serde_json::{Value, json};
use wh_subgroup::Homomorphism;

use crate::{Answer, Failure, Outcome, Settings, json};

/// What there is to say about a map between two free groups.
pub struct Verdicts {
    pub is_injective: bool,
    pub is_surjective: bool,
    /// The rank of the image.
    pub rank: usize,
    /// A word other than 1 that goes to 1, if there is one.
    pub kernel: Option<Word>,
    /// Where each generator of the second group goes back to, if the map is an isomorphism and that is asked for.
    pub inverse: Option<Vec<Word>>,
}

impl Verdicts {
    /// A negative power in the settings asks for the inverse.
    pub fn of(map: &MapBetween, settings: &Settings) -> Result<Self, Failure> {
        let (phi, limits) = (Homomorphism::new(map.images().rank(), map.images().words()), settings.limits());
        Ok(Self {
            is_injective: phi.is_injective(),
            is_surjective: phi.is_surjective(),
            rank: phi.image().rank(),
            kernel: phi.kernel_word(&limits)?,
            inverse: if settings.power < 0 { phi.inverse(&limits)? } else { None },
        })
    }
}

/// Tells whether the map is injective and whether it is surjective. The answer is a no unless it is both.
pub fn homomorphism(map: &MapBetween, settings: &Settings) -> Outcome {
    let (verdicts, domain, codomain) = (Verdicts::of(map, settings)?, map.domain(), map.images().notation());
    let answer = if settings.is_json() {
        Answer::record(record(&verdicts, domain, codomain))
    } else {
        Answer::text(text(&verdicts, domain, codomain))
    };
    Ok(if verdicts.is_injective && verdicts.is_surjective { answer } else { answer.no() })
}

fn record(verdicts: &Verdicts, domain: &Notation, codomain: &Notation) -> Value {
    let mut record = json!({
        "domain": json::generators(domain), "generators": json::generators(codomain),
        "injective": verdicts.is_injective, "surjective": verdicts.is_surjective, "rank": verdicts.rank,
    });
    if let Some(word) = &verdicts.kernel {
        record["kernel"] = json::word(domain, word);
    }
    if let Some(images) = &verdicts.inverse {
        record["images"] = json::words(domain, images);
    }
    record
}

fn text(verdicts: &Verdicts, domain: &Notation, codomain: &Notation) -> String {
    let mut text = format!(
        "{}; {}; the image has rank {}",
        if verdicts.is_injective { "injective" } else { "not injective" },
        if verdicts.is_surjective { "surjective" } else { "not surjective" },
        verdicts.rank,
    );
    if let Some(word) = &verdicts.kernel {
        text += &format!("  # in the kernel: {}", domain.format_list(&[word]));
    }
    if let Some(images) = &verdicts.inverse {
        let mut pairs = Vec::new();
        for (generator, image) in images.iter().enumerate() {
            let name = codomain.format_letter(Letter::of_generator(generator));
            pairs.push(format!("{name} -> {}", domain.format_list(&[image])));
        }
        text += &format!("  # inverse: {}", pairs.join(", "));
    }
    text
}
