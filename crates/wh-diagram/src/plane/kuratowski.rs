//! Finds a subdivision of K₅ or K₃,₃ in a graph that is not planar.
//!
//! Edges are deleted for as long as the rest is not planar, first in large batches and at last one at a time. By
//! Kuratowski's theorem, what cannot lose an edge is such a subdivision.

use super::left_right::is_planar;
use super::lists::Lists;
use super::opposite;

/// The vertices of a path, from one end to the other.
type Path = Vec<usize>;

/// The ten or nine paths that stand for the edges of K₅ or K₃,₃. The graph is simple, and not planar.
pub fn kuratowski_paths(vertices: usize, vertex_of: &[usize]) -> Vec<Path> {
    // A simple planar graph has at most 3n − 6 edges, so one more is enough.
    let mut paths: Vec<Path> = vertex_of.chunks(2).take(3 * vertices - 5).map(<[usize]>::to_vec).collect();
    let mut batch = paths.len();
    while batch > 1 {
        batch = batch.min(paths.len()).div_ceil(2);
        let mut start = 0;
        while start < paths.len() {
            let end = paths.len().min(start + batch);
            let others: Vec<usize> = paths[..start].iter().chain(&paths[end..]).flat_map(ends).collect();
            if others.len() < 2 * 9 || is_planar(vertices, &others) {
                start = end;
            } else {
                paths.drain(start..end);
            }
        }
        paths = joined(vertices, &paths);
    }
    for path in paths.iter_mut().filter(|path| path.first() > path.last()) {
        path.reverse();
    }
    paths.sort_by_key(ends);
    paths
}

fn ends(path: &Path) -> [usize; 2] {
    [path[0], path[path.len() - 1]]
}

/// Joins the paths that meet in pairs, and drops those that then are closed or have a loose end.
fn joined(vertices: usize, paths: &[Path]) -> Vec<Path> {
    let vertex_of: Vec<usize> = paths.iter().flat_map(ends).collect();
    let darts_at = Lists::sorting(vertices, &vertex_of);
    let (mut longer, mut is_used) = (Vec::new(), vec![false; paths.len()]);
    for first in (0..vertex_of.len()).filter(|&dart| darts_at.get(vertex_of[dart]).len() > 2) {
        let (mut path, mut dart) = (vec![vertex_of[first]], first);
        while !std::mem::replace(&mut is_used[dart / 2], true) {
            if dart.is_multiple_of(2) {
                path.extend(paths[dart / 2].iter().skip(1));
            } else {
                path.extend(paths[dart / 2].iter().rev().skip(1));
            }
            if let &[one, other] = darts_at.get(vertex_of[opposite(dart)]) {
                dart = if one == opposite(dart) { other } else { one };
            }
        }
        let [start, end] = ends(&path);
        if start != end && darts_at.get(end).len() > 2 {
            longer.push(path);
        }
    }
    longer
}
