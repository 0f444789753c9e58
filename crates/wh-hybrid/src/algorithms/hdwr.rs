use fg_core::Sampler;
use wh_classify::{Model, ModelError};

use super::paper_loop::{Settings, descend};
use crate::Minimized;

/// The paper's deterministic hybrid algorithm (its Figure 1).
///
/// The fast checks do nearly all the shortening. The sweep that proves the end takes O(n²·4ⁿ) time.
pub(crate) fn run(result: &mut Minimized, settings: Settings<'_>, model: &Model) -> Result<(), ModelError> {
    let (mut sampler, with_swr) = (Sampler::new(settings.seed), model.rank() > settings.skip_swr_up_to);
    descend(result, settings, |search| {
        if !model.classify(search.graph())?.minimal {
            if let Some(m) = search.maximal_edge(1) {
                return Ok(Some(vec![m]));
            } else if let Some(m) = search.centroid(model)? {
                return Ok(Some(vec![m]));
            } else if with_swr && let Some(moves) = search.genetic(settings.genetic, &mut sampler) {
                return Ok(Some(moves));
            }
        }
        Ok(search.sweep().map(|m| vec![m]))
    })
}
