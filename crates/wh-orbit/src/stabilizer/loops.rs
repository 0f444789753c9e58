//! The loops in the graph of one factor's minimal forms, whose edges are level moves and relabellings.
//!
//! The search finds a spanning tree. Each edge outside it closes a loop, and so does each symmetry of a form.

use std::ops::ControlFlow;

use fg_core::internal::Kind;
use fg_core::{Automorphism, CyclicTuple, Letter};
use rustc_hash::FxHashSet;

use super::sieve::{self, least_conjugate};
use super::stored::Stored;
use super::stored::length;
use super::symmetries::symmetries;
use crate::Error;
use crate::factors::{connected_order, in_order};
use crate::forms::Tuples;
use crate::meter::{Halt, Meter};
use crate::packed::unpack;
use crate::search::{Search, Step};

/// Generators of the stabilizer of a factor's normal form.
pub(super) struct Found {
    pub generators: Vec<Automorphism>,
    /// The factor's own letters that a, b, … stand for in the normal form.
    pub letters: Vec<Letter>,
}

/// The way along the tree from the first form to another, and back.
struct Way<A> {
    there: A,
    back: A,
}

/// The spanning tree so far, and the loops that have been closed.
struct Loops {
    kind: Kind,
    rank: usize,
    /// The way to each form of the search.
    ways: Vec<Way<Stored>>,
    loops: FxHashSet<Stored>,
}

pub(super) fn generators(kind: Kind, factor: &CyclicTuple, meter: &mut Meter<'_>) -> Result<Found, Error> {
    let mut forms = Tuples::new(kind);
    let first = forms.start(&in_order(factor, &connected_order(factor)), meter)?.clone();
    let mut search = Search::new(forms);
    search.start(&first.key);

    let rank = first.labelling.len();
    let identity = Stored::of(&Automorphism::identity(rank));
    let ways = vec![Way { there: identity.clone(), back: identity }];
    let mut loops = Loops { kind, rank, ways, loops: FxHashSet::default() };
    while let Some(number) = search.next_to_expand() {
        let way = Way { there: loops.ways[number].there.automorphism(), back: loops.ways[number].back.automorphism() };
        if kind == Kind::Cyclic {
            for symmetry in symmetries(&CyclicTuple::from_iter(unpack(search.key(number))), meter)? {
                loops.close(way.there.relabelled(&symmetry).then(&way.back), meter)?;
            }
        }
        search.expand(meter, |step, meter| loops.follow(&way, step, meter).map(ControlFlow::Continue))?;
    }
    let generators = sieve::few_generators(kind, rank, loops.loops.into_iter().collect(), meter)?;
    Ok(Found { generators, letters: first.labelling })
}

impl Loops {
    /// Follows a level move from the form at the end of this way. The move extends the tree, or else closes a loop.
    fn follow(&mut self, way: &Way<Automorphism>, step: Step<'_>, meter: &mut Meter<'_>) -> Result<(), Halt> {
        let mut images = way.there.images().to_vec();
        let names = Letter::undoing(&step.normal.labelling);
        for image in &mut images {
            image.apply(step.level_move);
            *image = image.relabelled(&names);
        }
        let there = Automorphism::from_basis(images);
        // Multiplying automorphisms takes far longer than comparing forms.
        meter.pay(self.rank + (length(&there) + length(&way.back)) / 16)?;
        if !step.is_new {
            return self.close(there.then(&self.ways[step.number].back.automorphism()), meter);
        }
        let unnamed = Automorphism::relabelling(&step.normal.labelling).expect("every generator occurs");
        let back = unnamed.then(&Automorphism::from_move(self.rank, &step.level_move.inverse())).then(&way.back);
        let way = Way { there: Stored::of(&there), back: Stored::of(&back) };
        meter.keep(way.there.bytes() + way.back.bytes())?;
        self.ways.push(way);
        Ok(())
    }

    fn close(&mut self, phi: Automorphism, meter: &mut Meter<'_>) -> Result<(), Halt> {
        let phi = Stored::of(&least_conjugate(self.kind, phi));
        let bytes = phi.bytes();
        if self.loops.insert(phi) { meter.keep(bytes) } else { Ok(()) }
    }
}
