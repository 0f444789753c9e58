//! Products of generators that share their parts.

use std::collections::BTreeMap;

use crate::limits::check_room;
use crate::{Error, Limits};

/// The identity if 0, and otherwise the definition with this number, from 1, or its inverse if negative.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Label(i64);

impl Label {
    pub const ONE: Self = Self(0);

    pub fn inverse(self) -> Self {
        Self(-self.0)
    }

    fn place(self) -> usize {
        self.0.unsigned_abs() as usize - 1
    }
}

#[derive(Debug)]
enum Definition {
    Generator(i32),
    /// The product of earlier labels other than the identity.
    Product(Box<[Label]>),
}

#[derive(Debug, Default)]
pub(super) struct Labels(Vec<Definition>);

/// A label that is being spelled out, and how many more products need it.
#[derive(Default)]
struct Part {
    numbers: Vec<i32>,
    uses: usize,
}

impl Labels {
    pub fn generator(&mut self, number: i64) -> Label {
        self.define(Definition::Generator(number as i32))
    }

    pub fn product(&mut self, factors: &[Label]) -> Label {
        let mut reduced: Vec<Label> = Vec::new();
        for &factor in factors.iter().filter(|&&factor| factor != Label::ONE) {
            if reduced.pop_if(|last| *last == factor.inverse()).is_none() {
                reduced.push(factor);
            }
        }
        match reduced[..] {
            [] => Label::ONE,
            [only] => only,
            _ => self.define(Definition::Product(reduced.into())),
        }
    }

    fn define(&mut self, definition: Definition) -> Label {
        self.0.push(definition);
        Label(self.0.len() as i64)
    }

    /// The product as a reduced Tietze list. Each part that it needs is spelled once, and dropped after its last use.
    pub fn spell(&self, factors: &[Label], limits: &Limits) -> Result<Vec<i64>, Error> {
        let factors: Vec<Label> = factors.iter().copied().filter(|&factor| factor != Label::ONE).collect();
        let mut parts: BTreeMap<usize, Part> = BTreeMap::new();
        let mut to_count = factors.clone();
        while let Some(label) = to_count.pop() {
            let part = parts.entry(label.place()).or_default();
            part.uses += 1;
            if let (1, Definition::Product(factors)) = (part.uses, &self.0[label.place()]) {
                to_count.extend(factors);
            }
        }
        let mut speller = Speller { parts, held: 0, limits };
        for place in speller.parts.keys().copied().collect::<Vec<_>>() {
            let numbers = match &self.0[place] {
                Definition::Generator(number) => vec![*number],
                Definition::Product(factors) => speller.multiply(factors)?,
            };
            speller.held += numbers.len();
            speller.parts.entry(place).or_default().numbers = numbers;
        }
        let product = speller.multiply(&factors)?;
        check_room(product.len() * size_of::<i64>())?;
        Ok(product.into_iter().map(i64::from).collect())
    }
}

struct Speller<'a> {
    parts: BTreeMap<usize, Part>,
    /// How many numbers those have.
    held: usize,
    limits: &'a Limits,
}

impl Speller<'_> {
    fn multiply(&mut self, factors: &[Label]) -> Result<Vec<i32>, Error> {
        let mut product: Vec<i32> = Vec::new();
        for factor in factors {
            self.limits.check_stop()?;
            let part = self.parts.entry(factor.place()).or_default();
            let length = part.numbers.len();
            part.uses -= 1;
            if part.uses == 0 && product.is_empty() && factor.0 > 0 {
                product = std::mem::take(&mut part.numbers);
            } else {
                product.try_reserve(length).map_err(|_| Error::OutOfMemory)?;
                for place in 0..length {
                    let number = if factor.0 > 0 { part.numbers[place] } else { -part.numbers[length - 1 - place] };
                    if product.pop_if(|last| *last == -number).is_none() {
                        product.push(number);
                    }
                }
            }
            if part.uses == 0 {
                part.numbers = Vec::new();
                self.held -= length;
            }
            if product.len().max(self.held / 4) > self.limits.max_length {
                return Err(Error::TooLong(self.limits.max_length));
            }
        }
        Ok(product)
    }
}
