/// The settings of [`Search::genetic`](crate::Search::genetic).
///
/// ```
/// let mut settings = wh_search::Genetic::default();
/// settings.generations = Some(500);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Genetic {
    /// How many sequences a generation has. At least 2 are used.
    pub population: usize,
    /// The budget of generations. `None` stands for a budget that grows with the rank n, as n²·min(n − 1, 10).
    pub generations: Option<usize>,
    /// How many of the fittest go into the next generation unchanged.
    pub elite: usize,
    /// A parent is the fittest of this many random members.
    pub tournament: usize,
    /// The percentage of children that come from a one-point crossover of two parents.
    pub crossover_percent: usize,
    /// The percentage of mutations that append, insert, delete or replace a move. The others change a move's set.
    pub sequence_mutation_percent: usize,
    /// The most moves that a sequence may have. At least 1 is used.
    pub max_moves: usize,
    /// After this many generations without a fitter sequence, the search starts again from the next Nielsen moves.
    pub patience: usize,
}

impl Default for Genetic {
    fn default() -> Self {
        Self {
            population: 16,
            generations: None,
            elite: 2,
            tournament: 2,
            crossover_percent: 10,
            sequence_mutation_percent: 10,
            max_moves: 3,
            patience: 4,
        }
    }
}
