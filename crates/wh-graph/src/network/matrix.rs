//! The weights of a graph of low rank, as a symmetric matrix.

use fg_core::internal::{self, Code, Codes};
use fg_core::{CyclicTuple, Letter};
use wide::{i32x4, i32x8};

use crate::arch::{self, portable};

/// A matrix serves up to this many letters, so that a set of them is one machine word.
pub(crate) const MATRIX_LETTERS: usize = 64;

const CELLS: usize = MATRIX_LETTERS * MATRIX_LETTERS;

/// While there are this many cells for each letter of the words, a pass over the letters is cheaper than one over the
/// cells.
const SPARSE: usize = 4;

/// The numbers 0, 1, 2, … of the columns.
pub(super) const COLUMNS: [u32; MATRIX_LETTERS] = {
    let mut columns = [0; MATRIX_LETTERS];
    let mut column = 0;
    while column < MATRIX_LETTERS {
        columns[column] = column as u32;
        column += 1;
    }
    columns
};

#[derive(Clone, Debug, Default)]
pub(crate) struct Matrix {
    letters: usize,
    /// The length of a row: the number of letters, up to a multiple of eight. The cells past the letters are zero.
    pub stride: usize,
    pub cells: Vec<u32>,
    /// For each row, the set of the columns whose cells are not zero.
    pub neighbours: Vec<u64>,
}

impl Matrix {
    #[inline]
    pub fn row(&self, x: usize) -> &[u32] {
        &self.cells[x * self.stride..][..self.stride]
    }

    /// Counts the tuple's edges, and each generator's degree.
    ///
    /// Up to rank 8 there are few enough edges for a kernel to count them in registers. It is compiled for each of
    /// those ranks, with the number of letters and the number of groups of eight edges.
    #[inline]
    pub(super) fn count(&mut self, tuple: &CyclicTuple, degrees: &mut [u32]) {
        internal::vectorized(
            #[inline(always)]
            || match tuple.rank() {
                2 => self.count_by_kernel::<4, 1>(tuple, degrees),
                3 => self.count_by_kernel::<6, 2>(tuple, degrees),
                4 => self.count_by_kernel::<8, 4>(tuple, degrees),
                5 => self.count_by_kernel::<10, 6>(tuple, degrees),
                rank if tuple.length() * SPARSE <= 4 * rank * rank => self.count_sparse(tuple, degrees),
                6 => self.count_by_kernel::<12, 9>(tuple, degrees),
                7 => self.count_by_kernel::<14, 12>(tuple, degrees),
                8 => self.count_by_kernel::<16, 15>(tuple, degrees),
                _ => self.count_in_place(tuple, degrees),
            },
        );
    }

    pub(super) fn set_edges(&mut self, edges: impl Iterator<Item = (Letter, Letter, u32)>, degrees: &mut [u32]) {
        self.clear(2 * degrees.len());
        for (x, y, weight) in edges {
            self.cells[x.index() * self.stride + y.index()] += weight;
            self.cells[y.index() * self.stride + x.index()] += weight;
        }
        self.sum_degrees(degrees);
        self.find_neighbours();
    }

    /// Gives the edges of one letter to another. An edge between the two is dropped.
    pub(super) fn merge(&mut self, lost: usize, kept: usize) {
        for x in 0..self.letters {
            let weight = std::mem::take(&mut self.cells[lost * self.stride + x]);
            self.cells[x * self.stride + lost] = 0;
            if x != kept {
                self.cells[kept * self.stride + x] += weight;
                self.cells[x * self.stride + kept] += weight;
            }
        }
        self.find_neighbours();
    }

    #[inline(always)]
    fn count_by_kernel<const LETTERS: usize, const GROUPS: usize>(&mut self, tuple: &CyclicTuple, degrees: &mut [u32]) {
        let mut counts = [[0; 8]; GROUPS];
        for word in tuple.words() {
            match internal::codes(word) {
                Codes::Narrow(codes) => arch::count_edges(codes, &mut counts),
                Codes::Wide(codes) => portable::count_edges(codes, counts.as_flattened_mut()),
            }
        }
        if self.letters != LETTERS {
            self.clear(LETTERS);
        }
        let stride = LETTERS.next_multiple_of(8);
        let cells = &mut self.cells[..LETTERS * stride];
        let mut sums = [0; LETTERS];
        for x in 0..LETTERS {
            for y in 0..LETTERS {
                if y < x {
                    let weight = counts.as_flattened()[arch::edge_number(x, y)];
                    cells[x * stride + y] = weight;
                    cells[y * stride + x] = weight;
                    sums[x] += weight;
                    sums[y] += weight;
                }
            }
        }
        for (generator, degree) in degrees[..LETTERS / 2].iter_mut().enumerate() {
            *degree = sums[2 * generator];
        }
        self.find_neighbours();
    }

    /// Adds each edge to both its cells.
    #[inline(always)]
    fn count_sparse(&mut self, tuple: &CyclicTuple, degrees: &mut [u32]) {
        self.cells.resize(CELLS, 0);
        self.clear(2 * tuple.rank());
        degrees.fill(0);
        for word in tuple.words() {
            match internal::codes(word) {
                Codes::Narrow(codes) => self.add_edges(codes, degrees),
                Codes::Wide(codes) => self.add_edges(codes, degrees),
            }
        }
    }

    #[inline(always)]
    fn add_edges<C: Code>(&mut self, word: &[C], degrees: &mut [u32]) {
        let (stride, cells, neighbours) =
            (self.stride, &mut self.cells[..CELLS], &mut self.neighbours[..MATRIX_LETTERS]);
        let index = |x: C| x.letter().index() % MATRIX_LETTERS;
        let Some(mut x) = word.last().map(|&last| index(last)) else { return };
        for &next in word {
            let y = index(next.inverse());
            cells[(x * stride + y) % CELLS] += 1;
            cells[(y * stride + x) % CELLS] += 1;
            neighbours[x] |= 1 << y;
            neighbours[y] |= 1 << x;
            degrees[x / 2] += 1;
            x = index(next);
        }
    }

    /// Counts each pair `x y` in the cell (x, y⁻¹), and then adds the matrix to its transpose.
    #[inline(always)]
    fn count_in_place(&mut self, tuple: &CyclicTuple, degrees: &mut [u32]) {
        self.cells.resize(CELLS, 0);
        self.clear(2 * tuple.rank());
        for word in tuple.words() {
            match internal::codes(word) {
                Codes::Narrow(codes) => self.count_pairs(codes),
                Codes::Wide(codes) => self.count_pairs(codes),
            }
        }
        self.add_transpose();
        self.sum_degrees(degrees);
        self.find_neighbours();
    }

    #[inline(always)]
    fn count_pairs<C: Code>(&mut self, word: &[C]) {
        portable::count_pairs::<C, CELLS>(word, self.stride as u16, &mut self.cells.as_chunks_mut().0[0]);
    }

    /// Works on blocks of 4 × 4 cells, which vectors transpose.
    #[inline(always)]
    fn add_transpose(&mut self) {
        let stride = self.stride;
        let quads = self.cells[..CELLS].as_chunks_mut::<4>().0;
        let place = |i: usize, j: usize, row: usize| (i * stride + row * stride / 4 + j) % (CELLS / 4);
        for i in 0..self.letters.div_ceil(4) {
            for j in 0..=i {
                let block = |i, j| [0, 1, 2, 3].map(|row| i32x4::new(quads[place(i, j, row)].map(|x| x as i32)));
                let (lower, upper) = (block(i, j), i32x4::transpose(block(j, i)));
                let sum = [0, 1, 2, 3].map(|row| lower[row] + upper[row]);
                let transposed = i32x4::transpose(sum);
                for row in 0..4 {
                    quads[place(i, j, row)] = sum[row].to_array().map(|x| x as u32);
                    quads[place(j, i, row)] = transposed[row].to_array().map(|x| x as u32);
                }
            }
        }
    }

    #[inline(always)]
    fn clear(&mut self, letters: usize) {
        // The rows after those of the letters stay zero for as long as the letters are the same.
        let rows = if letters == self.letters { letters } else { MATRIX_LETTERS };
        self.letters = letters;
        self.stride = letters.next_multiple_of(8);
        self.cells.resize(self.cells.len().max(self.stride * self.stride), 0);
        self.cells[..rows.min(self.stride) * self.stride].fill(0);
        self.neighbours.resize(MATRIX_LETTERS, 0);
        self.neighbours[..rows].fill(0);
    }

    #[inline(always)]
    fn sum_degrees(&self, degrees: &mut [u32]) {
        for (generator, degree) in degrees.iter_mut().enumerate() {
            *degree = sum(self.row(2 * generator));
        }
    }

    #[inline(always)]
    fn find_neighbours(&mut self) {
        for x in 0..self.letters {
            self.neighbours[x] = positive(self.row(x));
        }
    }
}

/// The sum of a multiple of eight numbers.
#[inline(always)]
pub(crate) fn sum(row: &[u32]) -> u32 {
    let mut sums = [0; 8];
    for eight in row.as_chunks::<8>().0 {
        for place in 0..8 {
            sums[place] += eight[place];
        }
    }
    sums.iter().sum()
}

/// The set of the places that hold more than 0, among a multiple of eight numbers below 2³¹.
#[inline(always)]
pub(crate) fn positive(row: &[u32]) -> u64 {
    let mut set = 0;
    for (number, eight) in row.as_chunks::<8>().0.iter().enumerate() {
        set |= u64::from(i32x8::new(eight.map(|x| x as i32)).simd_gt(i32x8::ZERO).to_bitmask()) << (8 * number);
    }
    set
}
