use fg_core::Sampler;
use wh_classify::ModelError;

use super::paper_loop::{Settings, descend};
use crate::Minimized;

/// Stochastic Whitehead reduction: a greedy descent in which the genetic search finds each step.
///
/// It ends when a search runs out of generations, which proves nothing.
pub(crate) fn run(result: &mut Minimized, settings: Settings<'_>) -> Result<(), ModelError> {
    let mut sampler = Sampler::new(settings.seed);
    descend(result, settings, |search| Ok(search.genetic(settings.genetic, &mut sampler)))
}
