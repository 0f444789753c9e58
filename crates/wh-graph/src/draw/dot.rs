//! A Whitehead graph for Graphviz.

use fg_core::{Letter, Notation};

use super::layout::angle_of;
use super::mark::{CUT, INSIDE, Mark};
use crate::WhiteheadGraph;

/// Describes the graph in DOT.
pub fn marked_dot(graph: &WhiteheadGraph, mark: Mark<'_>, notation: &Notation) -> String {
    let caption = mark.caption(graph, notation).map(|line| dot_text(&line)).join("\\n");
    let mut dot = format!("graph whitehead {{\n  layout=neato\n  label=\"{caption}\"\n  node [shape=circle]\n");
    let radius = 1.0 + 0.35 * graph.rank() as f64;
    for letter in Letter::all(graph.rank()) {
        let (name, angle) = (dot_text(&notation.format_letter(letter)), angle_of(letter, graph.rank()));
        let (x, y) = (radius * angle.sin(), radius * angle.cos());
        dot += &format!("  {} [label=\"{name}\", pos=\"{x:.2},{y:.2}!\"", letter.tietze());
        if mark.is_in_set(letter) {
            dot += &format!(", style=filled, fillcolor=\"{INSIDE}\"");
        }
        dot += "]\n";
    }
    for edge in graph.edges() {
        dot += &format!("  {} -- {} [label={}", edge.from.tietze(), edge.to.tietze(), edge.weight);
        if mark.cuts(&edge) {
            dot += &format!(", style=dashed, color=\"{CUT}\"");
        }
        dot += "]\n";
    }
    dot + "}\n"
}

/// The text as it stands between quotes in DOT.
pub fn dot_text(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"")
}
