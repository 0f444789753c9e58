use crate::network::Matrix;

/// A matrix whose rows have `N` cells.
#[derive(Clone, Copy)]
pub(super) struct Rows<'a, const N: usize> {
    pub(super) weights: &'a [[u32; N]],
    pub(super) neighbours: &'a [u64; N],
}

impl<'a, const N: usize> Rows<'a, N> {
    #[inline(always)]
    pub(super) fn of(matrix: &'a Matrix) -> Self {
        Self { weights: &matrix.cells.as_chunks().0[..N], neighbours: &matrix.neighbours.as_chunks().0[0] }
    }
}

/// By how much each number is above its counterpart.
#[inline(always)]
pub(super) fn excess<const N: usize>(row: &[u32; N], other: &[u32; N]) -> [u32; N] {
    let mut excess = [0; N];
    for x in 0..N {
        excess[x] = row[x].saturating_sub(other[x]);
    }
    excess
}
