//! Looks for a cycle in the product of a core with itself, off the diagonal.
//!
//! Such a cycle lies over a cycle of the core, and so passes a pair whose first vertex is a joint.

use fg_core::internal::Growth;
use fg_core::{Letter, Word};
use rustc_hash::{FxHashMap, FxHashSet};

use super::arcs::Arcs;
use super::strides::{Pair, Strides};
use crate::{Error, Limits};

/// The memory of a pair in a tree, with its entries in two tables.
const BYTES_PER_PAIR: usize = 96;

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
    // The pairs that are still to come, and lie in a tree that has been searched.
    let mut is_seen = FxHashSet::default();
    let mut visited = 0usize;
    for u in core.joints() {
        limits.check_stop()?;
        for pair in core.graph.vertices().filter(|&v| v != u).map(|v| (u, v)) {
            if is_seen.remove(&pair) {
                continue;
            }
            // A cycle comes into a pair by one common letter, and leaves by another.
            let mut common = core.graph.letters_at(pair.1).iter().filter(|&&x| core.position(u, x).is_some());
            visited += 1;
            if common.nth(1).is_some() {
                if let Some(word) = tree.first_cycle(pair, core, limits)? {
                    return Ok(Some(CommonLoop { pair, word }));
                }
                visited += tree.nodes.len() - 1;
                is_seen.try_reserve(tree.nodes.len()).map_err(|_| Error::OutOfMemory)?;
                is_seen.extend(tree.nodes.iter().map(|node| node.pair).filter(|&at| at > pair && core.is_joint(at.0)));
            }
            if visited > limits.max_length || is_seen.len() > limits.most_vertices() {
                return Err(Error::ProductTooLarge(limits.max_length));
            }
        }
    }
    Ok(None)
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
