//! Turns a drawing of the last graph, which has no pipes, into one of the first graph that meets all its pipes.

use crate::plane::{Dart, link_ring, opposite, ring};

pub enum Change {
    /// The vertices of these two darts were replaced by trees, whose own darts are those from `first_new` on.
    Split { darts: [Dart; 2], first_new: Dart },
    /// The pipes at the poles of a bundle were taken away, since its branches can be put into this order afterwards.
    Settled(Bundle, Order),
}

/// The branches between two poles. They are numbered by their darts at the near pole, where each has just one.
pub struct Bundle {
    pub near: Vec<Dart>,
    /// The darts at the far pole, each with its branch.
    pub far: Vec<(Dart, usize)>,
}

/// The order that the branches of a bundle must have around its near pole.
pub enum Order {
    Given(Vec<usize>),
    /// It is the reverse of the order that these darts, one for each branch, have around their vertex.
    ReverseOf(Vec<Dart>),
}

/// Undoes the changes, last to first. `next` has the dart after each.
pub fn undo_all(changes: &[Change], next: &mut [Dart]) {
    let mut branch_of = vec![0; next.len()];
    for change in changes.iter().rev() {
        match change {
            Change::Split { darts, first_new } => darts.iter().for_each(|&dart| contract(next, dart, *first_new)),
            Change::Settled(bundle, Order::Given(order)) => bundle.put_in_order(order, next, &mut branch_of),
            Change::Settled(bundle, Order::ReverseOf(darts)) => {
                for (branch, &dart) in darts.iter().enumerate() {
                    branch_of[dart] = branch;
                }
                let mut order: Vec<usize> = ring(next, darts[0]).map(|dart| branch_of[dart]).collect();
                order.reverse();
                bundle.put_in_order(&order, next, &mut branch_of);
            }
        }
    }
}

/// Shrinks the tree that has this leaf to one vertex, by a walk around it.
fn contract(next: &mut [Dart], first_leaf: Dart, first_new: Dart) {
    let mut leaf = first_leaf;
    loop {
        let mut following = next[leaf];
        while following >= first_new {
            following = next[opposite(following)];
        }
        next[leaf] = following;
        leaf = following;
        if leaf == first_leaf {
            return;
        }
    }
}

impl Bundle {
    /// Permutes the branches, each as a whole. `branch_of` is room for a number at each dart.
    fn put_in_order(&self, order: &[usize], next: &mut [Dart], branch_of: &mut [usize]) {
        link_ring(next, &Vec::from_iter(order.iter().map(|&branch| self.near[branch])));
        // The darts of each branch are a stretch of those around the far pole.
        let (mut first, mut last) = (vec![0; order.len()], vec![0; order.len()]);
        for &(dart, branch) in &self.far {
            (branch_of[dart], first[branch], last[branch]) = (branch, dart, dart);
        }
        if self.far.len() > self.near.len() {
            for &(dart, branch) in self.far.iter().filter(|&&(dart, branch)| branch_of[next[dart]] != branch) {
                (last[branch], first[branch_of[next[dart]]]) = (dart, next[dart]);
            }
        }
        for (&earlier, &later) in order.iter().zip(order.iter().cycle().skip(1)) {
            next[last[later]] = first[earlier];
        }
    }
}
