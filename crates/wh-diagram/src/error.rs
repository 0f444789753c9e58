/// Why there is no decision, no picture or no triangulation.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The stop flag was set.
    #[error("the work was stopped")]
    Stopped,
    /// The process can get no more memory.
    #[error("there is not enough memory for the diagram")]
    OutOfMemory,
    /// A tuple that is not geometric has no picture and no manifold.
    #[error("the words are not geometric, so there is no diagram to draw")]
    NotGeometric,
    /// The words have more generators in them than this limit for a picture.
    #[error("a diagram with more than the limit of {0} generators is not drawn")]
    TooLargeToDraw(usize),
    /// The diagram's parts are nested so deeply that no layout without crossings was found.
    #[error("the diagram is nested too deeply to be drawn")]
    TooDeepToDraw,
}
