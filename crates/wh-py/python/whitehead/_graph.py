"""Whitehead graphs."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Generic

from . import _native
from ._input import Generators, Notation, as_group, question, read
from ._native import DEFAULT_MAX_LENGTH
from ._types import W


@dataclass(frozen=True)
class Graph(Generic[W]):
    """A Whitehead graph. A notebook shows it as a picture, with the best cut marked if the words are not minimal."""

    edges: list[tuple[W, W, int]]
    """The two ends and the weight of each edge."""
    svg: str = field(repr=False)
    dot: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg


def graph(
    problem: W,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    max_length: int = DEFAULT_MAX_LENGTH,
) -> Graph[W]:
    """Make the Whitehead graph, in which each cyclically adjacent pair x y adds one to the edge {x, y^-1}.

    >>> graph("aaab")
    Graph(edges=[('a', 'A', 2), ('a', 'B', 1), ('A', 'b', 1)])
    """
    group = as_group(generators, rank, max_length, notation)
    given = read(problem, group)
    named = given.to_print()
    svg, dot = (_native.written(question("graph", group, picture=kind), named) + "\n" for kind in ("svg", "dot"))
    edges = _native.ask(question("graph", group), given)["edges"]
    return Graph([(edge["from"], edge["to"], edge["weight"]) for edge in edges], svg, dot)
