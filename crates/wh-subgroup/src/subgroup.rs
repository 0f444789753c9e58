use fg_core::{Letter, MAX_LENGTH, MAX_RANK, Word};

use crate::graph::{BASE, Graph};
use crate::{Error, Limits};

/// A finitely generated subgroup of a free group, held as its Stallings graph (Stallings, 1983).
///
/// The loops at the graph's base spell the subgroup's elements. Two values are equal if they are the same subgroup of
/// the same group, whatever generators they were given.
///
/// ```
/// use fg_core::Problem;
/// use wh_subgroup::Subgroup;
///
/// let (u, v): (Problem, Problem) = ("aa, aaa, b".parse()?, "ab, b".parse()?);
/// assert_eq!(Subgroup::new(2, u.words()), Subgroup::new(2, v.words()));
/// # Ok::<(), fg_core::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Subgroup {
    pub(crate) ambient_rank: usize,
    pub(crate) generators: Vec<Word>,
    pub(crate) graph: Graph,
}

impl Subgroup {
    /// The subgroup that the words generate, in a free group of rank at least `ambient_rank`. Takes near-linear time.
    ///
    /// # Panics
    /// If the rank is above [`MAX_RANK`], or the words have more than [`MAX_LENGTH`] letters.
    pub fn new(ambient_rank: usize, generators: &[impl AsRef<Word>]) -> Self {
        let generators: Vec<Word> = generators.iter().map(|word| word.as_ref().clone()).collect();
        assert!(ambient_rank <= MAX_RANK, "a free group has at most {MAX_RANK} generators");
        assert!(generators.iter().map(Word::len).sum::<usize>() <= MAX_LENGTH, "the generators have too many letters");
        let ambient_rank = generators.iter().map(Word::rank).fold(ambient_rank, usize::max);
        Self { ambient_rank, graph: Graph::of(&generators), generators }
    }

    /// The subgroup of a trimmed graph, with its basis as generators.
    pub(crate) fn of_graph(ambient_rank: usize, graph: Graph, limits: &Limits) -> Result<Self, Error> {
        Ok(Self { ambient_rank, generators: graph.basis(limits.max_length)?, graph })
    }

    /// The rank of the free group.
    pub fn ambient_rank(&self) -> usize {
        self.ambient_rank
    }

    /// The generators, as they were given.
    pub fn generators(&self) -> &[Word] {
        &self.generators
    }

    /// The number of words in a basis.
    pub fn rank(&self) -> usize {
        self.graph.rank()
    }

    /// The number of vertices of the *core*: the graph without the way to its base. It is 0 for the trivial subgroup.
    pub fn size(&self) -> usize {
        if self.rank() == 0 { 0 } else { self.graph.core().0.size() }
    }

    /// The index, or `None` if that is infinite. It is finite when every letter leaves every vertex.
    pub fn index(&self) -> Option<usize> {
        let is_complete =
            self.graph.vertices().all(|vertex| self.graph.letters_at(vertex).len() == 2 * self.ambient_rank);
        is_complete.then_some(self.graph.size())
    }

    /// A basis, which depends on the subgroup alone.
    ///
    /// # Errors
    /// If it has more letters than the limit. It can be quadratic in the size of the graph.
    ///
    /// ```
    /// let h = wh_subgroup::Subgroup::new(1, "aaaa, a^6".parse::<fg_core::Problem>()?.words());
    /// assert_eq!(h.basis(&Default::default())?, ["aa".parse()?]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn basis(&self, limits: &Limits) -> Result<Vec<Word>, Error> {
        self.graph.basis(limits.max_length)
    }

    /// Whether the word is in the subgroup. Takes time linear in the word.
    ///
    /// ```
    /// # use fg_core::Problem;
    /// # use wh_subgroup::Subgroup;
    /// let h = Subgroup::new(2, "aa, bb".parse::<Problem>()?.words());
    /// assert!(h.contains(&"aaBB".parse()?) && !h.contains(&"ab".parse()?));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn contains(&self, word: &Word) -> bool {
        word.letters().try_fold(BASE, |vertex, x| self.graph.follow(vertex, x)) == Some(BASE)
    }

    /// The number of vertices of the graph. They are numbered from 0, which is the base.
    pub fn vertex_count(&self) -> usize {
        self.graph.size()
    }

    /// The edges of the graph, each from a vertex by a generator to a vertex.
    ///
    /// ```
    /// let h = wh_subgroup::Subgroup::new(1, &["aa".parse::<fg_core::Word>()?]);
    /// assert!(h.edges().map(|(from, _, to)| (from, to)).eq([(0, 1), (1, 0)]));
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn edges(&self) -> impl Iterator<Item = (usize, Letter, usize)> + '_ {
        self.graph.vertices().flat_map(|from| {
            let forward = self.graph.edges_at(from).filter(|(x, _)| !x.is_inverse());
            forward.map(move |(x, to)| (from as usize, x, to as usize))
        })
    }
}

impl PartialEq for Subgroup {
    fn eq(&self, other: &Self) -> bool {
        self.ambient_rank == other.ambient_rank && self.graph == other.graph
    }
}

impl Eq for Subgroup {}

impl std::hash::Hash for Subgroup {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.graph.hash(state);
    }
}
