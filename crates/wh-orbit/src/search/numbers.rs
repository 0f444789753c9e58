//! Numbers as the bytes of a key. The highest byte comes first, so that keys sort as their lists of numbers do.

/// How many bytes each of some numbers takes.
#[derive(Clone, Copy)]
pub struct Width(u8);

impl Width {
    /// Starts a part of a key: notes there, and returns, the least width that holds all numbers up to `largest`.
    pub fn write_for(largest: usize, key: &mut Vec<u8>) -> Self {
        let bytes = match largest {
            ..0x100 => 1,
            0x100..0x1_0000 => 2,
            _ => 4,
        };
        key.push(bytes);
        Self(bytes)
    }

    /// Takes the note of [`write_for`](Self::write_for) off the front of a key.
    pub fn read(key: &mut &[u8]) -> Self {
        Self(Self(1).take(key) as u8)
    }

    /// Whether the bytes of the key are the numbers themselves.
    pub fn is_one_byte(self) -> bool {
        self.0 == 1
    }

    /// Appends the numbers to a key.
    #[inline]
    pub fn put(self, numbers: impl IntoIterator<Item = usize>, key: &mut Vec<u8>) {
        let numbers = numbers.into_iter();
        match self.0 {
            1 => key.extend(numbers.map(|number| number as u8)),
            2 => key.extend(numbers.flat_map(|number| (number as u16).to_be_bytes())),
            _ => key.extend(numbers.flat_map(|number| (number as u32).to_be_bytes())),
        }
    }

    /// Takes one number off the front of a key.
    #[inline]
    pub fn take(self, key: &mut &[u8]) -> usize {
        let (bytes, rest) = key.split_at(self.0.into());
        *key = rest;
        bytes.iter().fold(0, |number, &byte| number << 8 | usize::from(byte))
    }
}
