//! The whole mathematics of checking a diagram, or a graph that is not planar. It uses nothing but the standard library.
//!
//! A letter is a non-zero integer, and −x is the inverse of x. The words are cyclically reduced. Their Whitehead graph has
//! an edge {x, y⁻¹} for each letter x that is followed by y.

use std::collections::{BTreeMap, BTreeSet};

pub type Letter = i16;

/// Checks that the orders draw each component of the graph on a sphere. Gluing the discs then gives disjoint simple
/// curves that spell the words, so this needs no theorem but Euler's formula.
pub fn check_diagram(words: &[Vec<Letter>], orders: &[Vec<usize>]) -> Result<(), String> {
    let letters = words.concat();
    let mut is_listed = vec![false; letters.len()];
    for (generator, order) in (1..).zip(orders) {
        for &place in order {
            if letters.get(place).map(|x| x.abs()) != Some(generator) || is_listed[place] {
                return Err(format!("order {generator} has the place {place} twice, or for another generator"));
            }
            is_listed[place] = true;
        }
    }
    if let Some(place) = is_listed.iter().position(|&is_listed| !is_listed) {
        return Err(format!("no order has the place {place}"));
    }

    // The letter at the place p has the end 2p of the arc that leaves it, and the end 2p + 1 of the arc that enters it.
    let (mut other_end, mut start) = (vec![0; 2 * letters.len()], 0);
    for word in words {
        for index in 0..word.len() {
            let (leaving, entering) = (2 * (start + index), 2 * (start + (index + 1) % word.len()) + 1);
            (other_end[leaving], other_end[entering]) = (entering, leaving);
        }
        start += word.len();
    }
    let on_generator = |place: usize| 2 * place + usize::from(letters[place] < 0);
    let on_inverse = |place: usize| 2 * place + usize::from(letters[place] > 0);
    let mut next_around = vec![0; other_end.len()];
    for order in orders {
        for (&place, &following) in order.iter().zip(order.iter().cycle().skip(1)) {
            next_around[on_generator(place)] = on_generator(following);
            next_around[on_inverse(following)] = on_inverse(place);
        }
    }
    let along_face: Vec<usize> = other_end.iter().map(|&end| next_around[end]).collect();
    let (vertices, faces) = (count_orbits(&[&next_around]), count_orbits(&[&along_face]));
    if vertices + faces == letters.len() + 2 * count_orbits(&[&next_around, &other_end]) {
        return Ok(());
    }
    Err("by Euler's formula, the orders do not draw the graph on a sphere".into())
}

/// The number of orbits of the group that these permutations generate.
fn count_orbits(permutations: &[&[usize]]) -> usize {
    let (mut is_seen, mut orbits) = (vec![false; permutations[0].len()], 0);
    for first in 0..is_seen.len() {
        if is_seen[first] {
            continue;
        }
        orbits += 1;
        let mut to_visit = vec![first];
        while let Some(point) = to_visit.pop() {
            if !std::mem::replace(&mut is_seen[point], true) {
                to_visit.extend(permutations.iter().map(|permutation| permutation[point]));
            }
        }
    }
    orbits
}

/// Checks that the paths lie in the graph, meet only at their ends, and form K₅ or K₃,₃. If the words are minimal, then by
/// Zieschang's theorem they are not geometric.
pub fn check_kuratowski(words: &[Vec<Letter>], paths: &[Vec<Letter>]) -> Result<(), String> {
    let mut edges = BTreeSet::new();
    for word in words {
        for (&x, &y) in word.iter().zip(word.iter().cycle().skip(1)) {
            edges.extend([(x, -y), (-y, x)]);
        }
    }
    let (mut neighbours, mut inner) = (BTreeMap::<Letter, BTreeSet<Letter>>::new(), BTreeSet::new());
    for (number, path) in (1..).zip(paths) {
        let [first, between @ .., last] = &path[..] else { return Err(format!("path {number} has no edge")) };
        if first == last || !path.windows(2).all(|step| edges.contains(&(step[0], step[1]))) {
            return Err(format!("path {number} does not join two vertices along edges of the graph"));
        }
        if !between.iter().all(|&x| inner.insert(x)) {
            return Err(format!("path {number} meets itself or another path"));
        }
        neighbours.entry(*first).or_default().insert(*last);
        neighbours.entry(*last).or_default().insert(*first);
    }
    if neighbours.keys().any(|x| inner.contains(x)) {
        return Err("a path runs through the end of a path".into());
    }
    let is_k5 = neighbours.len() == 5 && neighbours.values().all(|own| own.len() == 4);
    // In K₃,₃ three vertices have the same three neighbours.
    let is_shared_by_three = |own| neighbours.values().filter(|&other| other == own).count() == 3;
    let is_k33 = neighbours.len() == 6 && neighbours.values().any(|own| own.len() == 3 && is_shared_by_three(own));
    if is_k5 || is_k33 { Ok(()) } else { Err("the paths form neither K5 nor K3,3".into()) }
}
