//! Cuts a census into shards, and a shard into jobs.
//!
//! A *job* is all the candidates that start with one prefix. Short prefixes are dealt to the shards like cards, and a
//! shard extends each of its own until the jobs are small.

use std::sync::atomic::{AtomicBool, Ordering};

use super::walk::Walk;

/// Each shard is dealt about this many prefixes or more, so that their work evens out.
const PREFIXES_PER_SHARD: u64 = 2000;

/// A job has about this many candidates at most.
const JOB: usize = 20_000;

/// 2⁶⁴ over the golden ratio. Its multiples spread evenly, and in no rhythm that the prefixes could share.
const GOLDEN_STEP: u64 = 0x9E37_79B9_7F4A_7C15;

#[derive(Clone, Copy, Debug)]
pub struct Shard {
    /// Counted from 0.
    pub index: u64,
    pub of: u64,
}

/// Gives the prefixes of one shard's jobs, in order.
pub(super) struct Dealer {
    shard: Shard,
    /// At the last prefix that was dealt.
    cards: Walk,
    card_length: usize,
    /// The multiple of [`GOLDEN_STEP`] that goes with that prefix.
    position: u64,
    /// At the last job, which extends that prefix.
    jobs: Walk,
    job_length: usize,
    is_finished: bool,
}

impl Dealer {
    /// `walk` is at the empty prefix.
    pub fn new(shard: Shard, length: usize, stop: &AtomicBool, walk: Walk) -> Self {
        let mut card_length = 1;
        while card_length < length && !has_enough_prefixes(shard, stop, walk.clone(), card_length) {
            card_length += 1;
        }
        let branching = (2 * walk.rank() - 1).max(2);
        let letters_in_a_job = JOB.ilog(branching) as usize;
        let job_length = length.saturating_sub(letters_in_a_job).max(length / 2).max(card_length);
        let (cards, jobs) = (walk.clone(), walk);
        Self { shard, cards, card_length, position: 0, jobs, job_length, is_finished: false }
    }

    /// Deals on until a prefix goes to this shard, and returns whether one did.
    fn deal(&mut self) -> bool {
        while self.cards.advance(0, self.card_length) {
            self.position = self.position.wrapping_add(GOLDEN_STEP);
            let receiver = ((self.position >> 32) * self.shard.of) >> 32;
            if receiver == self.shard.index {
                return true;
            }
        }
        false
    }
}

impl Iterator for Dealer {
    type Item = Vec<u8>;

    fn next(&mut self) -> Option<Vec<u8>> {
        while !self.is_finished {
            let has_card = !self.jobs.prefix().is_empty();
            if has_card && self.job_length > self.card_length && self.jobs.advance(self.card_length, self.job_length) {
                return Some(self.jobs.prefix().to_vec());
            }
            if !self.deal() {
                self.is_finished = true;
            } else if self.job_length == self.card_length {
                return Some(self.cards.prefix().to_vec());
            } else {
                self.jobs.go_to(self.cards.prefix());
            }
        }
        None
    }
}

fn has_enough_prefixes(shard: Shard, stop: &AtomicBool, mut walk: Walk, length: usize) -> bool {
    if shard.of == 1 {
        return true;
    }
    for _ in 0..PREFIXES_PER_SHARD * shard.of {
        if stop.load(Ordering::Relaxed) {
            break;
        }
        if !walk.advance(0, length) {
            return false;
        }
    }
    true
}
