//! The search through products of relators, for `simplify` and for `trivialize`.
//!
//! It always goes on from the shortest presentation that it has not yet expanded, and tries all the products of that one.
//! Each product is minimized, and a presentation is expanded once in each orbit. Most products are never expanded, so the
//! queue has only the way to make each, and its canonical form is found when its turn comes.

use std::collections::{BTreeMap, VecDeque};
use std::sync::atomic::Ordering;

use rustc_hash::FxHashSet;

use super::product::Product;
use crate::Orbits;
use crate::meter::{Halt, Meter};

/// The queue counts positions in 16 bits. No budget would go far with longer relators.
pub(super) const LONGEST: usize = u16::MAX as usize;

/// The key of a general tuple costs about as much as so many of its products.
const PRODUCTS_FOR_A_KEY: usize = 8;

/// Relators that are minimal in their orbit, as the search sees them.
pub(super) trait Relators: Sized {
    fn length(&self) -> usize;

    /// Lists the products that cancel a letter, and add at most `growth` letters.
    fn products(&self, growth: usize, products: &mut Vec<Product>);

    /// The relators after the product and a minimization, unless they do not fit this type.
    fn after(&self, product: Product, orbits: &Orbits) -> Result<Option<Self>, Halt>;

    /// The units of the budget that one product costs.
    fn price(&self) -> usize;

    /// A hash of the canonical form. If two collide, the search only misses a presentation.
    fn key(&self, orbits: &Orbits) -> u64;

    /// A hash that takes far less time than the key, if there is one, and that tells most relators that have been met.
    fn quick_key(&self) -> Option<u64>;

    /// Whether a quick test finds a primitive relator.
    fn has_a_primitive_relator(&self) -> bool;

    /// Whether these relators are better searched afresh, since one is trivial or they have come to fit a faster type.
    fn need_another_search(&self) -> bool;
}

/// What a search tries, and whether it ends at a primitive relator.
#[derive(Clone, Copy)]
pub(super) struct Goal {
    pub growth: usize,
    pub is_primitive_relator: bool,
}

/// The products that lead to the shortest relators that have been expanded, and those that lead to the goal.
pub(super) struct Paths {
    pub to_shortest: Vec<Product>,
    pub to_goal: Option<Vec<Product>>,
}

/// A product of the expanded relators that have the number `parent`, in 16 bytes.
#[derive(Clone, Copy)]
struct Entry {
    parent: u32,
    numbers: [u16; 4],
    is_inverted: bool,
}

impl Entry {
    #[inline(always)]
    fn new(parent: usize, Product { target, at, other, is_inverted, start }: Product) -> Self {
        Self { parent: parent as u32, numbers: [target as u16, at as u16, other as u16, start as u16], is_inverted }
    }

    #[inline(always)]
    fn product(self) -> Product {
        let [target, at, other, start] = self.numbers.map(usize::from);
        Product { target, at, other, is_inverted: self.is_inverted, start }
    }
}

struct Search<'a, R> {
    orbits: &'a Orbits,
    goal: Goal,
    /// The relators that have been expanded, each with the entry that it came from. The start is the first.
    expanded: Vec<(R, Option<Entry>)>,
    keys: FxHashSet<u64>,
    /// For each minimal length, the entries that are waiting.
    queue: BTreeMap<usize, VecDeque<Entry>>,
    /// The least length and key of the expanded relators, and the entry that has those.
    shortest: ((usize, u64), Option<Entry>),
}

/// Searches until the goal is reached, or nothing is left of the queue, the budget or the memory.
#[inline(always)]
pub(super) fn search<R: Relators>(start: R, goal: Goal, orbits: &Orbits, meter: &mut Meter<'_>) -> Result<Paths, Halt> {
    let key = start.key(orbits);
    let (shortest, keys) = (((start.length(), key), None), FxHashSet::from_iter([key]));
    let mut search = Search { orbits, goal, expanded: vec![(start, None)], keys, queue: BTreeMap::new(), shortest };
    let reached = match search.run(meter) {
        Err(Halt::Stopped) => return Err(Halt::Stopped),
        outcome => outcome.ok().flatten(),
    };
    Ok(Paths {
        to_shortest: search.path_to(search.shortest.1),
        to_goal: reached.map(|entry| search.path_to(Some(entry))),
    })
}

impl<R: Relators> Search<'_, R> {
    /// The entry that reaches the goal, if any does.
    #[inline(always)]
    fn run(&mut self, meter: &mut Meter<'_>) -> Result<Option<Entry>, Halt> {
        let mut products = Vec::new();
        loop {
            let parent = self.expanded.len() - 1;
            let relators = &self.expanded[parent].0;
            products.clear();
            relators.products(self.goal.growth, &mut products);
            // A list may have room for twice its entries.
            meter.keep(2 * (products.len() * size_of::<Entry>() + size_of::<(R, Entry, u64)>()) + relators.length())?;
            self.orbits.tried.fetch_add(products.len() as u64, Ordering::Relaxed);
            for &product in &products {
                meter.pay(relators.price())?;
                let Some(next) = relators.after(product, self.orbits)? else { continue };
                if next.need_another_search() || self.goal.is_primitive_relator && next.has_a_primitive_relator() {
                    return Ok(Some(Entry::new(parent, product)));
                }
                if next.length() <= LONGEST {
                    self.queue.entry(next.length()).or_default().push_back(Entry::new(parent, product));
                }
            }
            if parent == u32::MAX as usize || !self.take_the_next(meter)? {
                return Ok(None);
            }
        }
    }

    /// Adds the first of the shortest relators in the queue that are new to those that are expanded, if there are any.
    #[inline(always)]
    fn take_the_next(&mut self, meter: &mut Meter<'_>) -> Result<bool, Halt> {
        while let Some(mut shortest) = self.queue.first_entry() {
            let Some(entry) = shortest.get_mut().pop_front() else {
                shortest.remove();
                continue;
            };
            let Some(next) = self.expanded[entry.parent as usize].0.after(entry.product(), self.orbits)? else {
                continue;
            };
            if let Some(quick_key) = next.quick_key() {
                meter.pay(next.price())?;
                if !self.keys.insert(quick_key) {
                    continue;
                }
                meter.pay(PRODUCTS_FOR_A_KEY * next.price())?;
            }
            let key = next.key(self.orbits);
            if self.keys.insert(key) {
                if (next.length(), key) < self.shortest.0 {
                    self.shortest = ((next.length(), key), Some(entry));
                }
                self.expanded.push((next, Some(entry)));
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn path_to(&self, mut last: Option<Entry>) -> Vec<Product> {
        let mut path = Vec::new();
        while let Some(entry) = last {
            path.push(entry.product());
            last = self.expanded[entry.parent as usize].1;
        }
        path.reverse();
        path
    }
}
