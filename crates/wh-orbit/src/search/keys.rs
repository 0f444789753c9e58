//! A numbered set of keys, which lie side by side in large blocks.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::meter::Halt;

/// About how many bytes a block has. One list for all the keys would take twice their memory whenever it grew.
const BLOCK_BYTES: usize = 1 << 20;

/// Different strings of bytes, all of one length, numbered from 0 in the order in which they came.
#[derive(Default)]
pub(super) struct Keys {
    key_length: usize,
    keys_per_block: usize,
    blocks: Vec<Vec<u8>>,
    table: HashTable<Entry>,
}

/// A key's number with its hash, so that the table can grow without reading the keys again.
#[derive(Clone, Copy)]
struct Entry {
    number: u32,
    hash: u32,
}

impl Keys {
    /// Forgets all keys, and takes this one as the first.
    pub fn start(&mut self, key: &[u8]) {
        self.key_length = key.len();
        self.keys_per_block = BLOCK_BYTES.div_ceil(key.len().max(1));
        self.blocks.resize_with(1, Vec::new);
        self.blocks[0].clear();
        self.table.clear();
        self.push(key).expect("there is room for one key");
    }

    pub fn get(&self, number: usize) -> &[u8] {
        let block = &self.blocks[number / self.keys_per_block];
        &block[number % self.keys_per_block * self.key_length..][..self.key_length]
    }

    pub fn number_of(&self, key: &[u8]) -> Option<usize> {
        let hash = hash_of(key);
        let is_match = |entry: &Entry| entry.hash == hash && self.get(entry.number as usize) == key;
        self.table.find(widened(hash), is_match).map(|entry| entry.number as usize)
    }

    /// Adds a key that is not there yet.
    pub fn push(&mut self, key: &[u8]) -> Result<(), Halt> {
        assert_eq!(key.len(), self.key_length, "a level move has changed the size of a form");
        let number = self.table.len();
        let entry = Entry { number: u32::try_from(number).map_err(|_| Halt::OutOfMemory)?, hash: hash_of(key) };
        self.table.try_reserve(1, |entry| widened(entry.hash)).map_err(|_| Halt::OutOfMemory)?;
        self.table.insert_unique(widened(entry.hash), entry, |entry| widened(entry.hash));
        if number / self.keys_per_block == self.blocks.len() {
            self.blocks.push(Vec::with_capacity(self.keys_per_block * self.key_length));
        }
        self.blocks[number / self.keys_per_block].extend_from_slice(key);
        Ok(())
    }
}

fn hash_of(key: &[u8]) -> u32 {
    FxBuildHasher.hash_one(key) as u32
}

/// The table takes its bits from both ends of a hash of 64 bits.
fn widened(hash: u32) -> u64 {
    u64::from(hash).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}
