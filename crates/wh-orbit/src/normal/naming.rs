//! Names the generators a, b, … in the order in which they are met.

use fg_core::Letter;

/// A name is the index of a letter.
pub(super) type Name = u16;

/// The stand-in for a missing name, which is greater than every name.
pub(super) const UNNAMED: Name = Name::MAX;

/// A labelling that grows, with the names that it gives.
///
/// The generators may be sorted into *pools* beforehand, each with its own stretch of names. A generator then gets the
/// next name of its pool.
#[derive(Default)]
pub(super) struct Naming {
    /// The letters that have been named, in that order. Each has a name that is not inverted.
    named: Vec<Letter>,
    /// The name of each letter.
    names: Vec<Name>,
    /// The pool of each generator, unless all are in the first.
    pools: Vec<u16>,
    /// The next name of each pool.
    next: Vec<Name>,
}

impl Naming {
    /// Starts again, with no letter of this rank named and with one pool.
    pub fn reset(&mut self, rank: usize) {
        self.keep_first(0);
        self.names.resize(2 * rank, UNNAMED);
        self.pools.clear();
        self.next.clear();
        self.next.push(0);
    }

    /// Sorts the generators into pools, before any is named. The first pool has the first names, and so on.
    pub fn set_pools(&mut self, pools: &[&[usize]]) {
        self.pools.resize(self.names.len() / 2, 0);
        self.next.clear();
        let mut first_name = 0;
        for (number, pool) in pools.iter().enumerate() {
            for &generator in *pool {
                self.pools[generator] = number as u16;
            }
            self.next.push(first_name);
            first_name += 2 * pool.len() as Name;
        }
    }

    /// The letters that have been named, in that order.
    pub fn named(&self) -> &[Letter] {
        &self.named
    }

    pub fn has_name(&self, x: Letter) -> bool {
        self.names[x.index()] != UNNAMED
    }

    /// Whether the next letter, whichever it is, gets the name a.
    pub fn is_blank(&self) -> bool {
        self.named.is_empty() && self.next.len() == 1
    }

    /// Finds the letters that have the names a, b, …, once no name is left out.
    pub fn write_labelling(&self, labelling: &mut Vec<Letter>) {
        labelling.clone_from(&self.named);
        for &x in self.named.iter().filter(|_| !self.pools.is_empty()) {
            labelling[usize::from(self.names[x.index()] / 2)] = x;
        }
    }

    #[inline]
    fn pool_of(&self, x: Letter) -> usize {
        self.pools.get(x.generator()).map_or(0, |&pool| pool.into())
    }

    /// The letter's name. If it has none, it gets the next one of its pool.
    #[inline]
    pub fn name(&mut self, x: Letter) -> Name {
        if !self.has_name(x) {
            let pool = self.pool_of(x);
            self.names[x.index()] = self.next[pool];
            self.names[x.inverse().index()] = self.next[pool] + 1;
            self.next[pool] += 2;
            self.named.push(x);
        }
        self.names[x.index()]
    }

    /// The name that the letter has, or would get now.
    #[inline]
    pub fn next_name(&self, x: Letter) -> Name {
        self.names[x.index()].min(self.next[self.pool_of(x)])
    }

    /// Forgets all but the first `count` generators' names.
    #[inline]
    pub fn keep_first(&mut self, count: usize) {
        while let Some(&x) = self.named.last().filter(|_| self.named.len() > count) {
            self.named.pop();
            self.names[x.index()] = UNNAMED;
            self.names[x.inverse().index()] = UNNAMED;
            let pool = self.pool_of(x);
            self.next[pool] -= 2;
        }
    }

    /// Keeps the first `count` letters that have been named, and then names those of the tail.
    #[inline]
    pub fn continue_with(&mut self, count: usize, tail: &[Letter]) {
        let agreeing = self.named[count..].iter().zip(tail).take_while(|(x, y)| x == y).count();
        self.keep_first(count + agreeing);
        for &x in &tail[agreeing..] {
            self.name(x);
        }
    }
}
