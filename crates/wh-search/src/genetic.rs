use fg_core::{Sampler, WhiteheadMove};
use rustc_hash::FxHashSet;
use wh_graph::WhiteheadGraph;

use crate::breeding::{Breeder, Sequence};
use crate::{Genetic, Search};

/// A sequence, and by how much it changes the length.
#[derive(Clone)]
struct Member {
    price: i64,
    moves: Sequence,
}

/// How often a child is bred again because it has been seen before.
const RETRIES: usize = 20;

impl Search {
    /// The genetic search of SWR: looks for a sequence μ of Whitehead moves with |wμ| < |w|, and fitness |wμ|.
    ///
    /// The first generation is the best-priced Nielsen moves. Children come from tournament selection, one-point
    /// crossover and mutation, and the fittest members are kept. No sequence is tried twice. The result is the fittest
    /// member of the first generation that shortens the words. `None` means that the budget ran out, and proves nothing.
    ///
    /// ```
    /// use wh_search::{Genetic, Search};
    ///
    /// let mut search = Search::new("ababc".parse()?);
    /// assert!(search.genetic(&Genetic::default(), &mut fg_core::Sampler::new(1)).is_some());
    /// # Ok::<(), fg_core::ParseError>(())
    /// ```
    pub fn genetic(&mut self, settings: &Genetic, sampler: &mut Sampler) -> Option<Vec<WhiteheadMove>> {
        if self.is_over() {
            return None;
        }
        let mut breeder = Breeder::new(&self.graph, settings, sampler);
        let founders = self.founders(&breeder);
        let mut seen: FxHashSet<Sequence> = founders.iter().map(|member| member.moves.clone()).collect();
        let size = settings.population.clamp(2, founders.len().max(2));
        let mut first_generations = founders.chunks(size).cycle();
        let mut population = first_generations.next()?.to_vec();
        let (mut record, mut stale_generations) = (i64::MAX, 0);
        let rank = self.graph.rank();
        for _ in 0..settings.generations.unwrap_or(rank * rank * (rank - 1).min(10)) {
            if population[0].price < 0 || self.is_stopped() {
                break;
            }
            population = self.next_generation(&population, settings, &mut breeder, &mut seen);
            match population.first() {
                Some(fittest) if fittest.price < record => (record, stale_generations) = (fittest.price, 0),
                _ => stale_generations += 1,
            }
            if stale_generations > settings.patience || population.is_empty() {
                population = first_generations.next()?.to_vec();
                (record, stale_generations) = (i64::MAX, 0);
            }
        }
        let fittest = population.swap_remove(0);
        (fittest.price < 0).then_some(fittest.moves)
    }

    /// The elite of the parents and as many unseen children as can be bred, fittest first.
    fn next_generation(
        &mut self,
        parents: &[Member],
        settings: &Genetic,
        breeder: &mut Breeder<'_>,
        seen: &mut FxHashSet<Sequence>,
    ) -> Vec<Member> {
        let mut next = parents[..settings.elite.min(parents.len())].to_vec();
        for _ in next.len()..settings.population.max(2) {
            if self.is_stopped() {
                break;
            }
            let mut children = (0..RETRIES).map(|_| breeder.child(parents.len(), |i| &parents[i].moves));
            if let Some(moves) = children.find(|child| !seen.contains(child)) {
                seen.insert(moves.clone());
                next.push(Member { price: self.price(&moves), moves });
            }
        }
        next.sort_by_key(|member| (member.price, member.moves.len()));
        next
    }

    /// The Nielsen moves among the letters that occur, cheapest first.
    fn founders(&mut self, breeder: &Breeder<'_>) -> Vec<Member> {
        let pairs = breeder.letters().iter().flat_map(|&a| breeder.letters().iter().map(move |&x| (a, x)));
        let member = |(a, x)| {
            let moves = vec![WhiteheadMove::nielsen(a, x).ok()?];
            Some(Member { price: self.price_nielsen(a, x), moves })
        };
        let mut founders: Vec<Member> = pairs.filter_map(member).collect();
        founders.sort_by_key(|member| member.price);
        founders
    }

    /// Rewrites the words by all the moves but the last, and prices that one. Each move is a step.
    fn price(&mut self, moves: &[WhiteheadMove]) -> i64 {
        self.steps += moves.len() as u64;
        match moves {
            [] => 0,
            [only] => self.graph.price(only),
            [first @ .., last] => {
                let mut words = self.words.clone();
                first.iter().for_each(|m| words.apply(m));
                if words.length() > fg_core::MAX_LENGTH {
                    return i64::MAX;
                }
                words.length() as i64 + WhiteheadGraph::new(&words).price(last) - self.words.length() as i64
            }
        }
    }
}
