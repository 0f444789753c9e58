//! Names the generators a, b, … in the order in which they are met.

use fg_core::Letter;

/// A name is the index of a letter.
pub(super) type Name = u16;

/// The stand-in for a missing name, which is greater than every name.
pub(super) const UNNAMED: Name = Name::MAX;

/// A labelling that grows, with the names that it gives.
#[derive(Default)]
pub(super) struct Naming {
    /// The letters that have the names a, b, …, in that order.
    labelling: Vec<Letter>,
    /// The name of each letter under that labelling.
    names: Vec<Name>,
}

impl Naming {
    /// Starts again, with no letter of this rank named.
    pub fn reset(&mut self, rank: usize) {
        self.keep_first(0);
        self.names.resize(2 * rank, UNNAMED);
    }

    pub fn labelling(&self) -> &[Letter] {
        &self.labelling
    }

    /// The letter's name. If it has none, it gets the next generator's.
    #[inline]
    pub fn name(&mut self, x: Letter) -> Name {
        if self.names[x.index()] == UNNAMED {
            let name = 2 * self.labelling.len() as Name;
            self.names[x.index()] = name;
            self.names[x.inverse().index()] = name + 1;
            self.labelling.push(x);
        }
        self.names[x.index()]
    }

    /// The name that the letter has, or would get now.
    #[inline]
    pub fn next_name(&self, x: Letter) -> Name {
        self.names[x.index()].min(2 * self.labelling.len() as Name)
    }

    /// Forgets all but the first `count` generators' names.
    #[inline]
    pub fn keep_first(&mut self, count: usize) {
        for x in self.labelling.drain(count..) {
            self.names[x.index()] = UNNAMED;
            self.names[x.inverse().index()] = UNNAMED;
        }
    }

    /// Changes to the labelling that has the first `count` letters of this one, and then the tail.
    #[inline]
    pub fn continue_with(&mut self, count: usize, tail: &[Letter]) {
        let agreeing = self.labelling[count..].iter().zip(tail).take_while(|(x, y)| x == y).count();
        self.keep_first(count + agreeing);
        for &x in &tail[agreeing..] {
            self.name(x);
        }
    }
}
