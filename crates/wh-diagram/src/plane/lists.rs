//! Many short lists of numbers, which lie one after another in memory.

pub struct Lists {
    items: Vec<usize>,
    /// Where each list starts in `items`, and then where the last one ends.
    starts: Vec<usize>,
}

impl Lists {
    pub fn new() -> Self {
        Self { items: Vec::new(), starts: vec![0] }
    }

    /// Sorts the numbers 0, 1, … into `count` lists. Each goes into the list that `list_of` has for it.
    pub fn sorting(count: usize, list_of: &[usize]) -> Self {
        let mut starts = vec![0; count + 1];
        for &list in list_of {
            starts[list] += 1;
        }
        for list in 0..count {
            starts[list + 1] += starts[list];
        }
        // Each entry now says where its list ends, and moves to the start as the list is filled.
        let mut items = vec![0; list_of.len()];
        for (item, &list) in list_of.iter().enumerate().rev() {
            starts[list] -= 1;
            items[starts[list]] = item;
        }
        Self { items, starts }
    }

    /// Adds an item to the list that has not been ended yet.
    pub fn push(&mut self, item: usize) {
        self.items.push(item);
    }

    pub fn end_list(&mut self) {
        self.starts.push(self.items.len());
    }

    /// How many lists have been ended.
    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn get(&self, list: usize) -> &[usize] {
        &self.items[self.starts[list]..self.starts[list + 1]]
    }

    /// The items of all the lists.
    pub fn items(&self) -> &[usize] {
        &self.items
    }

    pub fn sort_each_by_key<K: Ord>(&mut self, key: impl Fn(usize) -> K) {
        for bounds in self.starts.windows(2) {
            self.items[bounds[0]..bounds[1]].sort_unstable_by_key(|&item| key(item));
        }
    }
}
