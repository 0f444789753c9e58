//! Looks for a cycle in the product of a core with itself, off the diagonal.
//!
//! Such a cycle lies over a cycle of the core, and so runs along one of the arcs that a spanning tree leaves out. Then that
//! arc's word can be read from a second vertex. With a tree of short arcs those words are long, and few vertices have one.

use std::collections::BTreeSet;

use fg_core::internal::Growth;
use fg_core::{Letter, Word};
use rustc_hash::FxHashMap;

use super::arcs::Arcs;
use super::strides::{Pair, Strides};
use crate::graph::{Graph, Vertex};
use crate::{Error, Limits};

/// The memory of a pair in a tree, with its entries in two tables.
const BYTES_PER_PAIR: usize = 96;

/// So many letters of an arc are looked for at each vertex.
const OPENING: usize = 32;

/// The first letters of an arc, and the joint that it leaves.
type Opening<'a> = (&'a [Letter], Vertex);

/// A word other than 1 that spells a loop at both vertices of a pair, which differ.
pub(super) struct CommonLoop {
    pub pair: Pair,
    pub word: Word,
}

/// A breadth-first tree of strides in one component of the product.
struct Tree<'a> {
    strides: Strides<'a>,
    nodes: Vec<Node<'a>>,
    numbers: FxHashMap<Pair, usize>,
    /// The memory of the largest tree so far.
    growth: Growth,
}

/// A pair in the tree, with the node before it and the stride from there. The root's stride is empty.
#[derive(Clone, Copy)]
struct Node<'a> {
    pair: Pair,
    parent: usize,
    letters: &'a [Letter],
}

/// Finds a common loop, or returns `None` if each component off the diagonal is a tree.
pub(super) fn common_loop(core: &Arcs<'_>, limits: &Limits) -> Result<Option<CommonLoop>, Error> {
    let strides = Strides::new(core, core);
    let mut tree = Tree { strides, nodes: Vec::new(), numbers: FxHashMap::default(), growth: Growth::default() };
    let mut openings: Vec<Opening<'_>> = core
        .outside_a_tree()
        .into_iter()
        .map(|(letters, joint)| (&letters[..letters.len().min(OPENING)], joint))
        .collect();
    openings.sort_unstable();
    // The pairs that are still to come and lie in a tree that has been searched, each with its second vertex first.
    let mut is_seen = BTreeSet::new();
    let (mut visited, mut joints) = (0usize, Vec::new());
    for v in core.graph.vertices() {
        limits.check_stop()?;
        find_openings(core.graph, v, 0, &openings, &mut joints);
        for u in joints.drain(..) {
            visited += 1;
            if u != v && !is_seen.contains(&(v, u)) {
                if let Some(word) = tree.first_cycle((u, v), core, limits)? {
                    return Ok(Some(CommonLoop { pair: (u, v), word }));
                }
                visited += tree.nodes.len() - 1;
                fg_core::internal::take(tree.nodes.len() * BYTES_PER_PAIR);
                let pairs = tree.nodes.iter().map(|node| node.pair);
                is_seen.extend(pairs.filter(|pair| pair.1 >= v && core.is_joint(pair.0)).map(|pair| (pair.1, pair.0)));
            }
            if visited > limits.max_length || is_seen.len() > limits.most_vertices() {
                return Err(Error::ProductTooLarge(limits.max_length));
            }
        }
        while is_seen.first().is_some_and(|&(second, _)| second == v) {
            is_seen.pop_first();
        }
    }
    Ok(None)
}

/// Adds the joints of the openings that can be read to their end from this vertex. They are sorted, and their first
/// `done` letters are the same and have led here.
fn find_openings(graph: &Graph, vertex: Vertex, done: usize, openings: &[Opening<'_>], joints: &mut Vec<Vertex>) {
    let (ended, longer) = openings.split_at(openings.partition_point(|(letters, _)| letters.len() == done));
    joints.extend(ended.iter().map(|&(_, joint)| joint));
    for &x in graph.letters_at(vertex) {
        let from_x = &longer[longer.partition_point(|(letters, _)| letters[done] < x)..];
        let with_x = &from_x[..from_x.partition_point(|(letters, _)| letters[done] == x)];
        if let (Some(edge), [_, ..]) = (graph.edge_number(vertex, x), with_x) {
            find_openings(graph, graph.end_of(edge), done + 1, with_x, joints);
        }
    }
}

impl<'a> Tree<'a> {
    /// Grows the tree from this pair until a stride closes a cycle, and returns the word of that loop at the root.
    fn first_cycle(&mut self, root: Pair, core: &Arcs<'_>, limits: &Limits) -> Result<Option<Word>, Error> {
        for node in self.nodes.drain(..) {
            self.numbers.remove(&node.pair);
        }
        self.add(Node { pair: root, parent: 0, letters: &[] }, limits)?;
        let mut number = 0;
        while let Some(&Node { pair, letters, .. }) = self.nodes.get(number) {
            let way_back = letters.last().map(|x| x.inverse());
            for &x in core.graph.letters_at(pair.0).iter().filter(|&&x| Some(x) != way_back) {
                let Some(stride) = self.strides.stride(pair, x) else { continue };
                if let Some(&known) = self.numbers.get(&stride.end) {
                    let across: Word = stride.letters.iter().copied().collect();
                    return Ok(Some(self.way_to(number) * across * self.way_to(known).inverse()));
                }
                self.add(Node { pair: stride.end, parent: number, letters: stride.letters }, limits)?;
            }
            number += 1;
        }
        Ok(None)
    }

    fn add(&mut self, node: Node<'a>, limits: &Limits) -> Result<(), Error> {
        limits.check_stop()?;
        if self.nodes.len() >= limits.most_vertices() {
            return Err(Error::ProductTooLarge(limits.max_length));
        }
        if self.nodes.len() * BYTES_PER_PAIR >= self.growth.bytes() && !self.growth.add(BYTES_PER_PAIR) {
            return Err(Error::OutOfMemory);
        }
        self.numbers.insert(node.pair, self.nodes.len());
        self.nodes.push(node);
        Ok(())
    }

    /// The word from the root to the node with this number.
    fn way_to(&self, mut number: usize) -> Word {
        let mut strides = Vec::new();
        while number > 0 {
            strides.push(self.nodes[number].letters);
            number = self.nodes[number].parent;
        }
        strides.into_iter().rev().flatten().copied().collect()
    }
}
