//! Searches the folded quotients of a word's circle, among which are all its critical subgroups.
//!
//! The word is read into a growing graph, depth first. Where there is no edge for the next letter, one is added: to a
//! new vertex, or to an old one, which raises the rank. A word that crosses some edge only once is primitive in that
//! graph, so a branch ends when the edges crossed once outnumber the letters that are left to cross them again.

use fg_core::{CyclicWord, Letter, Word};
use wh_orbit::internal::{Halt, Meter};

use super::critical::{CriticalSubgroup, Wanted};
use crate::limits::{STEPS_PER_EDGE, check_room};
use crate::{Error, Limits};

/// Reading this many letters along edges that are there, or passing over as many vertices, costs as much as a new edge.
const LETTERS_PER_EDGE: usize = 64;

/// The memory that the search takes for each letter of the word, without the table of exits.
const BYTES_PER_LETTER: usize = 64;

const BASE: usize = 0;

/// An edge as seen from one end.
#[derive(Clone, Copy, Default)]
struct Exit {
    /// One more than the edge's number, or 0 if there is no edge.
    edge: u32,
    to: u32,
}

#[derive(Clone, Copy)]
struct Edge {
    from: usize,
    letter: Letter,
    to: usize,
    /// Which letter of the basis the edge is, if it closed a cycle.
    generator: Option<usize>,
    crossings: usize,
}

/// A place where the word needs a new edge, and the first end for it that has not been tried.
#[derive(Clone, Copy)]
struct Choice {
    from: usize,
    letter: Letter,
    least_end: usize,
}

pub(super) struct Quotients<'a> {
    word: Vec<Letter>,
    /// For each position, how often its generator occurs later.
    later: Vec<usize>,
    /// For each vertex that the search has ever had, and each letter.
    exits: Vec<Exit>,
    letters: usize,
    edges: Vec<Edge>,
    /// The edge by which each vertex but the base was first reached.
    entries: Vec<usize>,
    /// For each generator, how many of its edges have been crossed just once.
    crossed_once: Vec<usize>,
    /// The edge that each letter so far has crossed.
    path: Vec<usize>,
    rank: usize,
    wanted_rank: usize,
    wanted: Wanted,
    found: Vec<CriticalSubgroup>,
    meter: Meter<'a>,
}

impl<'a> Quotients<'a> {
    pub fn of(word: &CyclicWord, wanted: Wanted, limits: &'a Limits) -> Result<Self, Error> {
        check_room(word.len().saturating_mul(BYTES_PER_LETTER))?;
        let (letters, word): (usize, Vec<Letter>) = (2 * word.rank(), word.letters().collect());
        let (mut later, mut counts) = (vec![0; word.len()], vec![0; letters / 2]);
        for (position, x) in word.iter().enumerate().rev() {
            later[position] = counts[x.generator()];
            counts[x.generator()] += 1;
        }
        counts.fill(0);
        // Each edge is to be crossed twice.
        let most_edges = word.len() / 2 + 1;
        Ok(Self {
            exits: vec![Exit::default(); letters * most_edges.min(16)],
            edges: Vec::with_capacity(most_edges),
            entries: Vec::with_capacity(most_edges),
            path: Vec::with_capacity(word.len()),
            crossed_once: counts,
            word,
            later,
            letters,
            rank: 0,
            wanted_rank: 0,
            wanted,
            found: Vec::new(),
            meter: limits.meter(),
        })
    }

    /// The quotients of this rank in which the word is not primitive.
    pub fn critical_of_rank(&mut self, rank: usize) -> Result<Vec<CriticalSubgroup>, Error> {
        self.wanted_rank = rank;
        let mut choice = self.read_on(BASE)?;
        while self.wanted == Wanted::All || !self.has_found() {
            let Some(next) = choice.or_else(|| self.take_back_last_edge()) else { break };
            choice = match self.add_edge(next)? {
                Some(vertex) => self.read_on(vertex)?,
                None => None,
            };
        }
        Ok(std::mem::take(&mut self.found))
    }

    pub fn has_found(&self) -> bool {
        !self.found.is_empty()
    }

    /// Reads on from this vertex along the edges that are there. Returns the choice that comes next, or `None` if the
    /// word or the branch has ended.
    #[inline]
    fn read_on(&mut self, mut vertex: usize) -> Result<Option<Choice>, Halt> {
        let start = self.path.len();
        let mut choice = None;
        loop {
            let Some(&letter) = self.word.get(self.path.len()) else {
                if vertex == BASE && self.rank == self.wanted_rank {
                    self.judge()?;
                }
                break;
            };
            let exit = self.exits[vertex * self.letters + letter.index()];
            if exit.edge == 0 {
                let can_be_crossed_again = self.crossed_once[letter.generator()] < self.later[self.path.len()];
                if self.rank < self.wanted_rank && can_be_crossed_again {
                    choice = Some(Choice { from: vertex, letter, least_end: BASE });
                }
                break;
            }
            vertex = exit.to as usize;
            if !self.cross(exit.edge as usize - 1) {
                break;
            }
        }
        self.meter.take_steps(STEPS_PER_EDGE * (1 + (self.path.len() - start) / LETTERS_PER_EDGE))?;
        Ok(choice)
    }

    /// Adds and crosses the edge to the choice's first end that is free, which is at last a new vertex. Returns that end,
    /// or `None` if all have been tried.
    #[inline]
    fn add_edge(&mut self, Choice { from, letter, least_end }: Choice) -> Result<Option<usize>, Halt> {
        let new_vertex = self.entries.len() + 1;
        if self.exits.len() == new_vertex * self.letters {
            self.meter.keep(2 * self.letters * size_of::<Exit>())?;
            self.exits.resize(self.exits.len() + self.letters, Exit::default());
        }
        let is_free = |to: &usize| self.exits[to * self.letters + letter.inverse().index()].edge == 0;
        let Some(to) = (least_end..=new_vertex).find(is_free) else { return Ok(None) };
        self.meter.take_steps(STEPS_PER_EDGE * ((to - least_end) / LETTERS_PER_EDGE))?;

        let number = self.edges.len();
        self.exits[from * self.letters + letter.index()] = Exit { edge: number as u32 + 1, to: to as u32 };
        self.exits[to * self.letters + letter.inverse().index()] = Exit { edge: number as u32 + 1, to: from as u32 };
        let generator = (to < new_vertex).then_some(self.rank);
        match generator {
            Some(_) => self.rank += 1,
            None => self.entries.push(number),
        }
        self.edges.push(Edge { from, letter, to, generator, crossings: 0 });
        self.cross(number);
        Ok(Some(to))
    }

    /// Goes back to where the last edge was added, and returns the choice of its other ends. `None` if there is no edge.
    #[inline]
    fn take_back_last_edge(&mut self) -> Option<Choice> {
        while self.edges.last()?.crossings > 0 {
            self.uncross();
        }
        let Edge { from, letter, to, generator, .. } = self.edges.pop()?;
        self.exits[from * self.letters + letter.index()] = Exit::default();
        self.exits[to * self.letters + letter.inverse().index()] = Exit::default();
        match generator {
            Some(_) => self.rank -= 1,
            None => drop(self.entries.pop()),
        }
        Some(Choice { from, letter, least_end: to + 1 })
    }

    /// Takes the next letter along this edge. Returns whether every edge can still be crossed twice.
    #[inline]
    fn cross(&mut self, number: usize) -> bool {
        let edge = &mut self.edges[number];
        let crossed_once = &mut self.crossed_once[edge.letter.generator()];
        edge.crossings += 1;
        *crossed_once = *crossed_once + usize::from(edge.crossings == 1) - usize::from(edge.crossings == 2);
        self.path.push(number);
        *crossed_once <= self.later[self.path.len() - 1]
    }

    #[inline]
    fn uncross(&mut self) {
        let edge = &mut self.edges[self.path.pop().expect("an edge was crossed")];
        let crossed_once = &mut self.crossed_once[edge.letter.generator()];
        *crossed_once = *crossed_once + usize::from(edge.crossings == 2) - usize::from(edge.crossings == 1);
        edge.crossings -= 1;
    }

    /// Keeps the graph if the word is not primitive in it.
    fn judge(&mut self) -> Result<(), Halt> {
        self.meter.take_steps(STEPS_PER_EDGE * self.word.len())?;
        let in_basis = |(&number, &x): (&usize, &Letter)| {
            let generator = Letter::of_generator(self.edges[number].generator?);
            Some(if x == self.edges[number].letter { generator } else { generator.inverse() })
        };
        let rewritten: Word = self.path.iter().zip(&self.word).filter_map(in_basis).collect();
        if wh_hybrid::minimize(rewritten.clone()).length() > 1 {
            // This pays for the subgroup's memory.
            self.meter.take_steps(16 * STEPS_PER_EDGE * self.word.len())?;
            let closing = self.edges.iter().filter(|edge| edge.generator.is_some());
            let basis =
                closing.map(|edge| self.way_to(edge.from) * Word::from(edge.letter) * self.way_to(edge.to).inverse());
            self.found.push(CriticalSubgroup { basis: basis.collect(), rewritten });
        }
        Ok(())
    }

    fn way_to(&self, mut vertex: usize) -> Word {
        let mut letters = Vec::new();
        while vertex != BASE {
            let entry = &self.edges[self.entries[vertex - 1]];
            letters.push(entry.letter);
            vertex = entry.from;
        }
        letters.into_iter().rev().collect()
    }
}
