//! Writes members as products of the given generators.
//!
//! The generators are folded again, and this time each edge carries a *label*: a product of generators. The labels along
//! a loop at the base multiply to the element that the loop spells. Merging two vertices changes the labels around one
//! of them, and the changes are kept as shared products, which are spelled out only when they are asked for.

mod labels;

use fg_core::internal::Growth;
use fg_core::{Letter, Word};

use crate::limits::check_room;
use crate::{Error, Limits, Subgroup};
use labels::{Label, Labels};

/// Writes the members of a subgroup as products of the generators that it was given.
///
/// ```
/// use wh_subgroup::{Limits, Subgroup};
///
/// let h = Subgroup::new(2, "aab, ab".parse::<fg_core::Problem>()?.words());
/// assert_eq!(h.products().of(&"a".parse()?, &Limits::new())?, Some(vec![1, -2]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Products {
    labels: Labels,
    edges: Vec<Vec<Edge>>,
    /// For a vertex that is gone: the one that it was merged into, and the label of the step there.
    merged_into: Vec<Option<Step>>,
    /// Vertices that are the same, each with a step to the other.
    pending: Vec<(usize, Step)>,
}

#[derive(Clone, Copy, Debug)]
struct Step {
    label: Label,
    to: usize,
}

#[derive(Clone, Copy, Debug)]
struct Edge {
    letter: Letter,
    step: Step,
}

/// The memory that each factor of a product takes while the product is spelled out.
const BYTES_PER_FACTOR: usize = 32;

/// The base, which is never merged into another vertex.
const BASE: usize = 0;

impl Subgroup {
    /// Prepares to write members as products of the generators. Takes near-linear time.
    pub fn products(&self) -> Products {
        let mut products = Products {
            labels: Labels::default(),
            edges: vec![Vec::new()],
            merged_into: vec![None],
            pending: Vec::new(),
        };
        // Short generators come first, so that long ones are written in them and not the other way round.
        let mut numbered: Vec<(i64, &Word)> = (1..).zip(&self.generators).collect();
        numbered.sort_by_key(|(_, word)| word.len());
        for (number, word) in numbered {
            products.add_loop(number, word);
        }
        for vertex in 0..products.edges.len() {
            for place in 0..products.edges[vertex].len() {
                products.edges[vertex][place].step = products.resolved(products.edges[vertex][place].step);
            }
        }
        products
    }
}

impl Products {
    /// The word as a Tietze list in the generators, or `None` if it is not a member.
    ///
    /// # Errors
    /// If the product, or a part of it on the way, is past the limit. It can be exponentially longer than the input.
    pub fn of(&self, word: &Word, limits: &Limits) -> Result<Option<Vec<i64>>, Error> {
        let (mut vertex, mut labels) = (BASE, Vec::new());
        let mut growth = Growth::default();
        for x in word.letters() {
            let Some(step) = self.step(vertex, x) else { return Ok(None) };
            if step.label != Label::ONE {
                if !growth.add(BYTES_PER_FACTOR) {
                    return Err(Error::OutOfMemory);
                }
                labels.push(step.label);
            }
            vertex = step.to;
        }
        if vertex != BASE {
            return Ok(None);
        }
        check_room(labels.len() * BYTES_PER_FACTOR)?;
        self.labels.spell(&labels, limits).map(Some)
    }

    /// These products, chosen in such a way that [`of`](Self::of) is a homomorphism.
    ///
    /// If the generators satisfy a relation, the two directions of an edge may have labels that differ by one. Here each
    /// way back gets the inverse label of the way there.
    pub(crate) fn multiplicative(mut self) -> Self {
        for vertex in 0..self.edges.len() {
            for place in 0..self.edges[vertex].len() {
                let Edge { letter, step } = self.edges[vertex][place];
                if letter.is_inverse() {
                    let there = self.step(step.to, letter.inverse()).expect("each edge has its way back");
                    self.edges[vertex][place].step.label = there.label.inverse();
                }
            }
        }
        self
    }

    fn step(&self, vertex: usize, x: Letter) -> Option<Step> {
        let place = self.edges[vertex].binary_search_by_key(&x, |edge| edge.letter).ok()?;
        Some(self.edges[vertex][place].step)
    }

    /// Walks along both ends of the word as far as the graph has them, and adds only the part between.
    fn add_loop(&mut self, number: i64, word: &Word) {
        let (mut left, head) = self.walk(word.letters());
        let (right, tail) = self.walk(word.letters().skip(head.len()).rev().map(Letter::inverse));
        for x in word.letters().take(word.len() - tail.len()).skip(head.len()) {
            let next = self.edges.len();
            self.edges.push(Vec::with_capacity(2));
            self.merged_into.push(None);
            self.add_edge(left, x, Step { label: Label::ONE, to: next });
            self.add_edge(next, x.inverse(), Step { label: Label::ONE, to: left });
            left = next;
        }
        // The generator is head · step · tail⁻¹.
        let factors = [self.labels.product(&head).inverse(), self.labels.generator(number), self.labels.product(&tail)];
        let label = self.labels.product(&factors);
        self.pending.push((left, Step { label, to: right }));
        while let Some((from, step)) = self.pending.pop() {
            self.merge(from, step);
        }
    }

    /// Follows letters from the base while there are edges. Returns the last vertex, and the labels on the way.
    fn walk(&mut self, letters: impl Iterator<Item = Letter>) -> (usize, Vec<Label>) {
        let (mut vertex, mut labels) = (BASE, Vec::new());
        for x in letters {
            let Some(step) = self.step(vertex, x) else { break };
            let step = self.resolved(step);
            labels.push(step.label);
            vertex = step.to;
        }
        (vertex, labels)
    }

    /// Adds an edge. If the vertex has one with this letter already, their two ends are to be merged.
    fn add_edge(&mut self, from: usize, letter: Letter, step: Step) {
        match self.edges[from].binary_search_by_key(&letter, |edge| edge.letter) {
            Err(place) => self.edges[from].insert(place, Edge { letter, step }),
            Ok(place) => {
                let old = self.edges[from][place].step;
                let label = self.labels.product(&[step.label.inverse(), old.label]);
                self.pending.push((step.to, Step { label, to: old.to }));
            }
        }
    }

    fn merge(&mut self, from: usize, step: Step) {
        let (start, end) = (self.resolved(Step { label: Label::ONE, to: from }), self.resolved(step));
        if start.to == end.to {
            return;
        }
        let label = self.labels.product(&[start.label.inverse(), end.label]);
        let keeps_start = start.to == BASE || end.to != BASE && self.edges[start.to].len() > self.edges[end.to].len();
        let (lost, step) = if keeps_start {
            (end.to, Step { label: label.inverse(), to: start.to })
        } else {
            (start.to, Step { label, to: end.to })
        };
        self.merged_into[lost] = Some(step);
        for edge in std::mem::take(&mut self.edges[lost]) {
            let label = self.labels.product(&[step.label.inverse(), edge.step.label]);
            self.add_edge(step.to, edge.letter, Step { label, to: edge.step.to });
        }
    }

    /// The step, carried on to the vertex that its end has become. The way there is cut short for the next time.
    fn resolved(&mut self, step: Step) -> Step {
        let (mut gone, mut to) = (Vec::new(), step.to);
        while let Some(next) = self.merged_into[to] {
            gone.push((to, next.label));
            to = next.to;
        }
        let mut rest = Label::ONE;
        for (vertex, label) in gone.into_iter().rev() {
            rest = self.labels.product(&[label, rest]);
            self.merged_into[vertex] = Some(Step { label: rest, to });
        }
        Step { label: self.labels.product(&[step.label, rest]), to }
    }
}
