//! The *normal form* of a core: the least that a choice of base and a relabelling can make its description.
//!
//! A core is described breadth first from a landmark. Each vertex lists its edges in the order of their letters' names,
//! and a letter is named when it is first met. Where several are first met at once, each order is tried.

use std::cmp::Ordering;

use fg_core::Letter;
use rustc_hash::FxHashMap;
use wh_orbit::internal::{Classes, Halt, Meter, Normal, Width};

use crate::graph::{Graph, NONE, Vertex};
use crate::landmarks::landmarks;
use crate::limits::STEPS_PER_EDGE;

/// One entry of a description: an edge, by its letter's name and its end's number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    name: u32,
    end: Vertex,
}

/// The entry that follows the edges of each vertex.
const END: Entry = Entry { name: u32::MAX, end: 0 };

/// A description, whole or on its way, with the choices that it was made by.
#[derive(Clone, Default)]
struct Attempt {
    description: Vec<Entry>,
    /// The letters that have got the names a, b, ….
    labelling: Vec<Letter>,
    /// The vertices in the order that they were met.
    queue: Vec<Vertex>,
    /// How many of those vertices are described.
    done: usize,
}

/// How far an attempt had come, as the lengths of its lists.
#[derive(Clone, Copy, Default)]
struct Stage {
    entries: usize,
    named: usize,
    met: usize,
    done: usize,
}

/// A letter that could have got the next name at some stage, and is still to be tried there.
struct Alternative {
    stage: Stage,
    letter: Letter,
}

/// Tries all the descriptions of one core, by backtracking.
struct Describer<'a> {
    core: &'a Graph,
    /// Letters of one kind can be swapped without changing the graph.
    kinds: Vec<usize>,
    attempt: Attempt,
    /// Each letter's name and each vertex's number in the attempt, or [`NONE`].
    names: Vec<u32>,
    numbers: Vec<Vertex>,
    alternatives: Vec<Alternative>,
    best: Option<Attempt>,
    /// Vertices that a symmetry of the core is known to exchange. They have the same descriptions.
    symmetric: Classes,
}

/// The normal form of a core that has a branch vertex, in the group of this rank.
pub(crate) fn normal_form(core: &Graph, rank: usize, meter: &mut Meter<'_>) -> Result<Normal, Halt> {
    let mut describer = Describer {
        core,
        kinds: kinds_of_letters(core, rank),
        attempt: Attempt::default(),
        names: vec![NONE; 2 * rank],
        numbers: vec![NONE; core.size()],
        alternatives: Vec::new(),
        best: None,
        symmetric: Classes::new(core.size()),
    };
    for base in landmarks(core) {
        describer.try_base(base, meter)?;
    }
    let best = describer.best.expect("the core has a branch vertex");
    Ok(Normal { key: key_of(&best), labelling: best.labelling })
}

impl Describer<'_> {
    /// Tries each description from this base, unless a symmetry shows that an earlier base has the same.
    fn try_base(&mut self, base: Vertex, meter: &mut Meter<'_>) -> Result<(), Halt> {
        self.alternatives.clear();
        self.go_back_to(Stage::default());
        self.number_of(base);
        while self.symmetric.least_of(base as usize) == base as usize {
            self.finish_attempt(meter)?;
            let Some(Alternative { stage, letter }) = self.alternatives.pop() else { break };
            self.go_back_to(stage);
            self.name(letter);
        }
        Ok(())
    }

    /// Goes on until the description is whole, or is sure to be greater than the best. So far it agrees with the best.
    fn finish_attempt(&mut self, meter: &mut Meter<'_>) -> Result<(), Halt> {
        let mut order = if self.best.is_some() { Ordering::Equal } else { Ordering::Less };
        while order != Ordering::Greater && self.attempt.done < self.core.size() {
            let (vertex, start) = (self.attempt.queue[self.attempt.done], self.attempt.description.len());
            self.name_letters_at(vertex, meter)?;
            self.describe(vertex);
            let added = &self.attempt.description[start..];
            meter.take_steps(STEPS_PER_EDGE * added.len())?;
            if let (Ordering::Equal, Some(best)) = (order, &self.best) {
                order = added.cmp(&best.description[start..start + added.len()]);
            }
        }
        match (order, &self.best) {
            (Ordering::Less, _) => self.best = Some(self.attempt.clone()),
            (Ordering::Equal, Some(best)) => {
                for (&ours, &theirs) in self.attempt.queue.iter().zip(&best.queue) {
                    self.symmetric.join(ours as usize, theirs as usize);
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Names the new letters at a vertex in one order, and notes the other orders as alternatives.
    fn name_letters_at(&mut self, vertex: Vertex, meter: &mut Meter<'_>) -> Result<(), Halt> {
        loop {
            let letters = self.core.letters_at(vertex).iter().copied();
            let mut unnamed: Vec<Letter> = letters.filter(|x| self.names[x.index()] == NONE).collect();
            unnamed.sort_by_key(|x| self.kinds[x.index()]);
            unnamed.dedup_by_key(|x| self.kinds[x.index()]);
            let Some(first) = unnamed.pop() else { return Ok(()) };
            meter.take_steps(self.core.letters_at(vertex).len() + 8 * STEPS_PER_EDGE * unnamed.len())?;
            let stage = self.stage();
            self.alternatives.extend(unnamed.into_iter().map(|letter| Alternative { stage, letter }));
            self.name(first);
        }
    }

    fn name(&mut self, x: Letter) {
        let name = 2 * self.attempt.labelling.len() as u32;
        (self.names[x.index()], self.names[x.inverse().index()]) = (name, name + 1);
        self.attempt.labelling.push(x);
    }

    /// The vertex's number. If it has none, it gets the next.
    fn number_of(&mut self, vertex: Vertex) -> Vertex {
        if self.numbers[vertex as usize] == NONE {
            self.numbers[vertex as usize] = self.attempt.queue.len() as Vertex;
            self.attempt.queue.push(vertex);
        }
        self.numbers[vertex as usize]
    }

    fn describe(&mut self, vertex: Vertex) {
        let start = self.attempt.description.len();
        for (x, end) in self.core.edges_at(vertex) {
            self.attempt.description.push(Entry { name: self.names[x.index()], end });
        }
        self.attempt.description[start..].sort_unstable();
        for place in start..self.attempt.description.len() {
            self.attempt.description[place].end = self.number_of(self.attempt.description[place].end);
        }
        self.attempt.description.push(END);
        self.attempt.done += 1;
    }

    fn stage(&self) -> Stage {
        let Attempt { description, labelling, queue, done } = &self.attempt;
        Stage { entries: description.len(), named: labelling.len(), met: queue.len(), done: *done }
    }

    fn go_back_to(&mut self, stage: Stage) {
        for x in self.attempt.labelling.drain(stage.named..) {
            (self.names[x.index()], self.names[x.inverse().index()]) = (NONE, NONE);
        }
        for vertex in self.attempt.queue.drain(stage.met..) {
            self.numbers[vertex as usize] = NONE;
        }
        self.attempt.description.truncate(stage.entries);
        self.attempt.done = stage.done;
    }
}

/// Two letters are of one kind if their edges join the same vertices.
fn kinds_of_letters(core: &Graph, rank: usize) -> Vec<usize> {
    let mut edges = vec![Vec::new(); 2 * rank];
    for from in core.vertices() {
        for (x, to) in core.edges_at(from) {
            edges[x.index()].push((from, to));
        }
    }
    let mut first_with = FxHashMap::default();
    edges.iter().enumerate().map(|(index, edges)| *first_with.entry(edges).or_insert(index)).collect()
}

/// A whole description as a key: for each vertex its number of edges, and then the name and the end of each.
fn key_of(whole: &Attempt) -> Vec<u8> {
    let mut key = Vec::new();
    let of_names = Width::write_for(2 * whole.labelling.len(), &mut key);
    let of_ends = Width::write_for(whole.done, &mut key);
    for edges in whole.description.split(|&entry| entry == END).take(whole.done) {
        of_names.put([edges.len()], &mut key);
        for entry in edges {
            of_names.put([entry.name as usize], &mut key);
            of_ends.put([entry.end as usize], &mut key);
        }
    }
    key
}

/// The core that a key describes.
pub(crate) fn core_of(mut key: &[u8]) -> Graph {
    let (of_names, of_ends) = (Width::read(&mut key), Width::read(&mut key));
    let mut core = Graph::without_vertices();
    while !key.is_empty() {
        for _ in 0..of_names.take(&mut key) {
            core.add_edge(Letter::from_index(of_names.take(&mut key)), of_ends.take(&mut key) as Vertex);
        }
        core.finish_vertex();
    }
    core
}
