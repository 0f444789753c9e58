//! An equivalence relation that grows, held as a union-find forest.

/// A partition of the numbers 0, 1, …, n − 1 into classes.
pub struct Classes {
    /// For each number a lesser one of its class, or else itself.
    lesser: Vec<usize>,
}

impl Classes {
    /// The partition of this many numbers in which each is alone.
    pub fn new(count: usize) -> Self {
        Self { lesser: (0..count).collect() }
    }

    /// The least member of the number's class. The way there is halved for the next time.
    pub fn least_of(&mut self, mut number: usize) -> usize {
        while self.lesser[number] != number {
            self.lesser[number] = self.lesser[self.lesser[number]];
            number = self.lesser[number];
        }
        number
    }

    /// Makes one class of the classes of the two numbers.
    pub fn join(&mut self, one: usize, other: usize) {
        let (one, other) = (self.least_of(one), self.least_of(other));
        self.lesser[one.max(other)] = one.min(other);
    }
}
