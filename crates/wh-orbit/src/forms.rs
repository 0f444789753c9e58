//! The minimal forms of a tuple of words, as the search sees them.

use std::ops::ControlFlow;

use fg_core::internal::{Kind, has_room};
use fg_core::{CyclicTuple, WhiteheadMove};
use wh_graph::WhiteheadGraph;

use crate::meter::{Halt, Meter};
use crate::normal::{Normalizer, Order, RelatorNormalizer};
use crate::packed::{unpack, unpack_into};
use crate::search::{Forms, Normal};

/// The memory that finding an image and its normal form takes for each letter, at most.
const BYTES_PER_LETTER: usize = 64;

/// Makes the images of tuples, and their normal forms.
pub(crate) struct Tuples {
    kind: Kind,
    normalizer: AnyNormalizer,
    /// The last image, whose memory serves for the next.
    image: CyclicTuple,
}

enum AnyNormalizer {
    Ordered(Normalizer),
    Relators(RelatorNormalizer),
}

impl AnyNormalizer {
    fn normal_form(&mut self, circles: &CyclicTuple, meter: &mut Meter<'_>) -> Result<&Normal, Halt> {
        match self {
            Self::Ordered(normalizer) => normalizer.normal_form(circles, meter),
            Self::Relators(normalizer) => normalizer.normal_form(circles, meter),
        }
    }
}

/// A minimal tuple with its Whitehead graph.
#[derive(Default)]
pub(crate) struct Form {
    circles: CyclicTuple,
    graph: WhiteheadGraph,
}

impl Tuples {
    /// The forms of an ordered tuple.
    pub fn new(kind: Kind) -> Self {
        Self { kind, normalizer: AnyNormalizer::Ordered(Normalizer::new(kind)), image: CyclicTuple::default() }
    }

    /// The forms of a set of relators. Moves commute with reordering and inverting, so only the normal form differs.
    pub fn of_relators(order: Order) -> Self {
        let normalizer = AnyNormalizer::Relators(RelatorNormalizer::new(order));
        Self { kind: Kind::Cyclic, normalizer, image: CyclicTuple::default() }
    }

    /// The normal form of the minimal tuple that a search starts from.
    pub fn start(&mut self, circles: &CyclicTuple, meter: &mut Meter<'_>) -> Result<&Normal, Halt> {
        if !has_room(circles.length().saturating_mul(BYTES_PER_LETTER)) {
            return Err(Halt::OutOfMemory);
        }
        meter.grant_form(circles.length());
        self.normalizer.normal_form(circles, meter)
    }
}

impl Forms for Tuples {
    type Form = Form;

    fn unpack(&self, key: &[u8], form: &mut Form) {
        match self.kind {
            Kind::Cyclic => unpack_into(key, &mut form.circles),
            exact => form.circles = exact.circles(0, unpack(key)).expect("the first form had room for its mark"),
        }
        form.graph.recount(&form.circles);
        form.graph.take_as(self.kind);
    }

    /// The moves come from a flow for each generator.
    fn steps_to_find_moves(Form { circles, .. }: &Form) -> usize {
        let most_edges = circles.length().min(2 * circles.rank() * circles.rank());
        circles.rank().saturating_mul(most_edges) / 4
    }

    fn level_moves<B>(form: &Form, visit: impl FnMut(WhiteheadMove) -> ControlFlow<B>) -> ControlFlow<B> {
        form.graph.level_moves(visit)
    }

    fn image(&mut self, form: &Form, level_move: &WhiteheadMove, meter: &mut Meter<'_>) -> Result<&Normal, Halt> {
        meter.pay_for_form(form.graph.length())?;
        self.image.clone_from(&form.circles);
        self.image.apply(level_move);
        self.normalizer.normal_form(&self.image, meter)
    }
}
