use fg_core::Sampler;
use wh_classify::{Model, ModelError};

use super::paper_loop::{Settings, descend};
use crate::Minimized;

/// The paper's probabilistic hybrid algorithm (its Figure 2).
///
/// Each round takes time polynomial in the rank. The result is wrong if WMIN accepts a word that is not minimal, or if
/// the genetic search runs out of generations on one.
pub(crate) fn run(result: &mut Minimized, settings: Settings<'_>, model: &Model) -> Result<(), ModelError> {
    let mut sampler = Sampler::new(settings.seed);
    descend(result, settings, |search| {
        Ok(if let Some(m) = search.maximal_edge(1) {
            Some(vec![m])
        } else if let Some(m) = search.centroid(model)? {
            Some(vec![m])
        } else if model.classify(search.graph())?.minimal {
            None
        } else {
            search.genetic(settings.genetic, &mut sampler)
        })
    })
}
