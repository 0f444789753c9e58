use std::sync::OnceLock;

use fg_core::WhiteheadMove;
use wh_graph::WhiteheadGraph;

use crate::centroid::Centroid;
use crate::wmin::Ellipsoid;
use crate::{MAX_RANK, ModelError, Training, Verdict};

/// WMIN and the Nielsen centroids for one rank. It comes from [`Training`] or from a file, and never changes.
///
/// ```
/// # use wh_classify::Model;
/// let model = Model::standard(3)?;
/// assert_eq!((model.rank(), model.alpha()), (3, 0.01));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    pub(crate) training: Training,
    /// How many distances gave the threshold.
    pub(crate) samples: usize,
    pub(crate) ellipsoid: Ellipsoid,
    pub(crate) threshold: f64,
    pub(crate) min_length: usize,
    pub(crate) centroid: Centroid,
}

impl Model {
    /// The model of [`Training::new`], trained on first use and then kept.
    ///
    /// # Errors
    /// If no model can have this rank.
    ///
    /// ```
    /// # use wh_classify::{Model, Training};
    /// assert_eq!(Model::standard(2)?, &Training::new(2).fit()?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn standard(rank: usize) -> Result<&'static Self, ModelError> {
        static MODELS: [OnceLock<Result<Model, ModelError>>; MAX_RANK + 1] = [const { OnceLock::new() }; _];
        let model = MODELS.get(rank).ok_or(ModelError::Rank(rank))?;
        model.get_or_init(|| Training::new(rank).fit()).as_ref().map_err(ModelError::clone)
    }

    /// The rank of the free group.
    pub fn rank(&self) -> usize {
        self.training.rank
    }

    /// The share of minimal words that WMIN was trained to miss.
    pub fn alpha(&self) -> f64 {
        self.training.alpha
    }

    /// The least length at which WMIN calls a word minimal.
    ///
    /// Training lengthens random words of up to 25n letters by one Nielsen move, and sets it so that 10 of 10,000 tries
    /// fool WMIN. Most of those tries are too short to judge, so the share among the judged words is higher: 0.2% to
    /// 0.5% for the standard models of ranks 3 to 20, and 1.6% in rank 2.
    pub fn min_length(&self) -> usize {
        self.min_length
    }

    /// WMIN's verdict on the word with this graph. Takes O(n²) time.
    ///
    /// # Errors
    /// If the graph has another rank.
    ///
    /// ```
    /// # use wh_classify::Model;
    /// # use wh_graph::WhiteheadGraph;
    /// let graph = WhiteheadGraph::new(&"(abbbc)^100".parse()?);
    /// assert!(!Model::standard(3)?.classify(&graph)?.minimal);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn classify(&self, graph: &WhiteheadGraph) -> Result<Verdict, ModelError> {
        self.check_rank(graph)?;
        let (distance, too_short) = (self.ellipsoid.distance(graph), graph.length() < self.min_length);
        Ok(Verdict { minimal: distance < self.threshold && !too_short, distance, threshold: self.threshold, too_short })
    }

    /// All the Nielsen moves, from the one whose centroid is nearest to the graph's features to the farthest.
    ///
    /// # Errors
    /// If the graph has another rank.
    ///
    /// ```
    /// # use wh_classify::Model;
    /// # use wh_graph::WhiteheadGraph;
    /// let graph = WhiteheadGraph::new(&"(abbbc)^100".parse()?);
    /// let first = Model::standard(3)?.nielsen_order(&graph)?.next().expect("there are moves");
    /// assert!(graph.price(&first) < 0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn nielsen_order(
        &self,
        graph: &WhiteheadGraph,
    ) -> Result<impl Iterator<Item = WhiteheadMove> + use<>, ModelError> {
        self.check_rank(graph)?;
        Ok(self.centroid.order(graph).into_iter().filter_map(|(a, x)| WhiteheadMove::nielsen(a, x).ok()))
    }

    fn check_rank(&self, graph: &WhiteheadGraph) -> Result<(), ModelError> {
        let (model, problem) = (self.rank(), graph.rank());
        if model == problem { Ok(()) } else { Err(ModelError::OtherRank { model, problem }) }
    }
}
