//! The few vertices of a core at which a comparison with another core needs to start.

use std::hash::BuildHasher;

use fg_core::Letter;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::graph::{Graph, Vertex};

/// Up to this many branch vertices are all tried, since that is quicker than telling them apart.
const FEW: usize = 16;

/// Some branch vertices of a core that has one, ascending. An isomorphism of cores takes landmarks to landmarks, even
/// if it relabels the generators.
///
/// They are the branch vertices of the rarest kind, where a vertex's kind says how it lies in the runs of each letter.
pub(crate) fn landmarks(core: &Graph) -> Vec<Vertex> {
    let mut vertices = core.branch_vertices();
    if vertices.len() <= FEW {
        return vertices;
    }
    let kinds = kinds_of_vertices(core);
    let mut counts: FxHashMap<u64, usize> = FxHashMap::default();
    for &vertex in &vertices {
        *counts.entry(kinds[vertex as usize]).or_default() += 1;
    }
    let (_, rarest) = counts.into_iter().map(|(kind, count)| (count, kind)).min().expect("there are vertices");
    vertices.retain(|&vertex| kinds[vertex as usize] == rarest);
    vertices
}

/// For each vertex, a hash of the *runs* through it: the longest paths, or the cycles, that spell a power of one letter.
fn kinds_of_vertices(core: &Graph) -> Vec<u64> {
    let mut kinds = vec![0u64; core.size()];
    let mut is_walked = vec![false; core.edge_bound()];
    // The paths come first, each from its start. The edges that are left lie on cycles.
    for is_cycle in [false, true] {
        for start in core.vertices() {
            for &x in core.letters_at(start).iter().filter(|x| !x.is_inverse()) {
                if !is_cycle && core.follow(start, x.inverse()).is_some() {
                    continue;
                }
                let run = walk_run(core, start, x, &mut is_walked);
                for (place, &vertex) in run.iter().enumerate().skip(usize::from(is_cycle)) {
                    let to_the_nearer_end = (!is_cycle).then(|| place.min(run.len() - 1 - place));
                    let hash = FxBuildHasher.hash_one((run.len(), to_the_nearer_end));
                    // Squaring keeps different lists of runs from adding up to the same.
                    kinds[vertex as usize] = kinds[vertex as usize].wrapping_add(hash.wrapping_mul(hash >> 7));
                }
            }
        }
    }
    kinds
}

/// The vertices that the letter leads to from `start`, after `start` itself, along edges that have not been walked yet.
fn walk_run(core: &Graph, start: Vertex, x: Letter, is_walked: &mut [bool]) -> Vec<Vertex> {
    let mut run = vec![start];
    while let Some(edge) = core.edge_number(run[run.len() - 1], x).filter(|&edge| !is_walked[edge]) {
        is_walked[edge] = true;
        run.push(core.end_of(edge));
    }
    run
}
