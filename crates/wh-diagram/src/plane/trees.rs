//! The *embedding tree* of a vertex, which describes all the orders that its darts have in drawings of the graph.
//!
//! The graph is 2-connected. Its drawings then differ only at pairs of vertices u and w that separate it: the *branches*
//! between the two can be permuted and reflected. One drawing shows them all, since the branches lie between the faces
//! that u and w share. So each w that is on several faces of u cuts the darts of u into stretches, and the stretches of
//! different w are nested or disjoint. They are the nodes of the tree, and the darts are its leaves.
//!
//! For example, let u have the darts 0 to 4, and let w be on the faces just before the darts 0, 1 and 4. Then three branches
//! join u to w, and they start with {0}, {1, 2, 3} and {4}. The root has the pole w, so the three may be permuted. Below it
//! is a rigid node, since 1, 2, 3 may only be turned into 3, 2, 1.

use std::cmp::Reverse;
use std::ops::Range;

use super::{Dart, Plane};

pub struct Tree {
    /// The vertex's darts, counterclockwise. The last one hangs above the root.
    pub darts: Vec<Dart>,
    /// Each node comes before its children, so the root is the first.
    pub nodes: Vec<Node>,
}

pub struct Node {
    /// The places in [`Tree::darts`] of the leaves under this node.
    stretch: Range<usize>,
    /// If the children are branches that end at one other vertex, that *pole*. They can then be in any order. Without a
    /// pole the node is *rigid*, and its order can only be reversed.
    pub pole: Option<usize>,
    pub children: Vec<Child>,
}

#[derive(Clone, Copy)]
pub enum Child {
    /// The dart at this place of [`Tree::darts`].
    Leaf(usize),
    Node(usize),
}

impl Tree {
    /// If the vertex's darts can be in any order, the pole at which all their branches end.
    pub fn only_pole(&self) -> Option<usize> {
        self.nodes[0].pole.filter(|_| self.nodes.len() == 1)
    }

    /// The darts whose corners lie between the node's neighbours in the tree, counterclockwise.
    pub fn corners(&self, node: &Node) -> Vec<Dart> {
        let start = |child: &Child| match *child {
            Child::Leaf(place) => place,
            Child::Node(number) => self.nodes[number].stretch.start,
        };
        node.children.iter().map(start).chain([node.stretch.end]).map(|place| self.darts[place]).collect()
    }

    /// The darts in the order that they have once some of the nodes are reversed.
    pub fn order(&self, is_reversed: impl Fn(usize) -> bool) -> Vec<Dart> {
        let (mut order, mut to_visit) = (Vec::new(), vec![Child::Leaf(self.darts.len() - 1), Child::Node(0)]);
        while let Some(child) = to_visit.pop() {
            match child {
                Child::Leaf(place) => order.push(self.darts[place]),
                Child::Node(number) if is_reversed(number) => to_visit.extend(&self.nodes[number].children),
                Child::Node(number) => to_visit.extend(self.nodes[number].children.iter().rev()),
            }
        }
        order
    }
}

/// Finds embedding trees in one drawing.
pub struct Trees<'a> {
    plane: &'a Plane,
    /// For each vertex, the corners of the present vertex on whose faces it has been met.
    meetings: Vec<Meetings>,
}

/// At how many corners of a vertex another one is met on the face, with the first and the last of those corners.
#[derive(Clone, Copy, Default)]
struct Meetings {
    count: usize,
    first: usize,
    last: usize,
}

impl<'a> Trees<'a> {
    pub fn new(plane: &'a Plane) -> Self {
        Self { plane, meetings: vec![Meetings::default(); plane.vertex_count()] }
    }

    /// The tree of a vertex with three darts or more. It takes a walk around each of the vertex's faces.
    pub fn of(&mut self, vertex: usize) -> Tree {
        let darts: Vec<Dart> = self.plane.darts_at(vertex).collect();
        let mut nodes = self.stretches(vertex, &darts);
        // Now each stretch comes before those inside it. If one stands twice, the node with a pole is kept.
        nodes.sort_unstable_by_key(|node| (node.stretch.start, Reverse(node.stretch.end), node.pole.is_none()));
        nodes.dedup_by_key(|node| node.stretch.clone());

        // The stretches nest like brackets. `open` has the nodes that hold the present place, from the root down.
        let (mut open, mut next_node) = (vec![0], 1);
        for place in 0..darts.len() - 1 {
            while open.pop_if(|&mut number| nodes[number].stretch.end <= place).is_some() {}
            let mut parent = open[open.len() - 1];
            while nodes.get(next_node).is_some_and(|node| node.stretch.start == place) {
                nodes[parent].children.push(Child::Node(next_node));
                open.push(next_node);
                (parent, next_node) = (next_node, next_node + 1);
            }
            nodes[parent].children.push(Child::Leaf(place));
        }
        Tree { darts, nodes }
    }

    /// A node without children for each stretch of several darts that lies between two faces of another vertex.
    fn stretches(&mut self, vertex: usize, darts: &[Dart]) -> Vec<Node> {
        let node = |stretch, pole| Node { stretch, pole, children: Vec::new() };
        let (plane, mut nodes, mut met) = (self.plane, vec![node(0..darts.len() - 1, None)], Vec::new());
        for (corner, &dart) in darts.iter().enumerate() {
            let on_face = plane.faces.get(plane.face_of[dart]).iter().map(|&other| plane.vertex_of[other]);
            for other in on_face.filter(|&other| other != vertex) {
                let meetings = &mut self.meetings[other];
                if meetings.count == 0 {
                    meetings.first = corner;
                    met.push(other);
                } else if corner > meetings.last + 1 {
                    // The darts since the last meeting are one branch, which can be reflected.
                    nodes.push(node(meetings.last..corner, None));
                }
                (meetings.count, meetings.last) = (meetings.count + 1, corner);
            }
        }
        for other in met {
            let meetings = std::mem::take(&mut self.meetings[other]);
            // Three shared faces make three branches, which have more orders than one and its reverse.
            if meetings.count > 2 {
                nodes.push(node(meetings.first..meetings.last, Some(other)));
            }
        }
        nodes
    }
}
