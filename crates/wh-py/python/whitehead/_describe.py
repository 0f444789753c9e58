"""What a problem is, and what its minimal form tells."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, overload

from . import _native
from ._batch import Batch, Results
from ._input import Generators, Notation, Problem, as_group, question, read
from ._native import DEFAULT_MAX_LENGTH
from ._types import BatchOptions, Progress, Unpack, W


def convert(
    problem: Problem,
    to: Notation = "auto",
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    max_length: int = DEFAULT_MAX_LENGTH,
) -> str:
    """Write the problem as it was read, freely reduced, in its own notation or in that of another program.

    A group is written as a group, with all its generators.

    >>> convert("aaB", "sympy")
    'a**2*b**-1'
    """
    given = read(problem, as_group(generators, rank, max_length, notation), shows_all=to != "auto")
    return given.to_print().convert(to).text()


def is_primitive(
    problem: Problem,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    exact: bool = False,
    max_length: int = DEFAULT_MAX_LENGTH,
) -> bool:
    """Tell whether the word is part of a basis. A tuple is if conjugates of its words are, or with `exact` they.

    >>> is_primitive("aab"), is_primitive("a, babAB"), is_primitive("a, babAB", exact=True)
    (True, True, False)
    """
    group = as_group(generators, rank, max_length, notation)
    asked = question("primitive", group, exact=exact, basis=False)
    return bool(_native.ask(asked, read(problem, group))["primitive"])


class _Options(BatchOptions, total=False):
    exact: bool


@overload
def is_primitive_many(
    problems: Iterable[Problem], *, return_errors: Literal[False] = False, **options: Unpack[_Options]
) -> Results[bool]: ...
@overload
def is_primitive_many(
    problems: Iterable[Problem], *, return_errors: bool, **options: Unpack[_Options]
) -> Results[bool | Exception]: ...
def is_primitive_many(
    problems: Iterable[Problem],
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    exact: bool = False,
    max_length: int = DEFAULT_MAX_LENGTH,
    threads: int | None = None,
    progress: Progress = False,
    return_errors: bool = False,
) -> Results[Any]:
    """`is_primitive` for each problem, in the way of `minimize_many`.

    >>> is_primitive_many(["aab", "abAB"])
    [True, False]
    """
    group = as_group(generators, rank, max_length, notation)
    asked = question("primitive", group, exact=exact, basis=False)
    return Batch(group, threads, progress, return_errors).run(
        problems, lambda chunk: _native.ask_many(asked, chunk), lambda record, _: record["primitive"], "primitive"
    )


def basis(
    problem: W,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    exact: bool = False,
    max_length: int = DEFAULT_MAX_LENGTH,
) -> list[W] | None:
    """Find a basis that starts with the words, in the sense of `is_primitive`, or None if there is none.

    >>> basis("abb"), basis("aabb")
    (['abb', 'b'], None)
    """
    group = as_group(generators, rank, max_length, notation)
    given = read(problem, group, shows_all=True)
    words: list[W] | None = _native.ask(question("primitive", group, exact=exact, basis=True), given)["basis"]
    return words


@dataclass(frozen=True)
class Info:
    """What the minimal form of a word, or of a tuple of conjugacy classes, says about its orbit."""

    rank: int
    minimal_length: int
    is_minimal: bool
    primitive: bool
    powers: list[int]
    """Each word's exponent over its root, and 0 for the identity."""
    factor_ranks: list[int]
    """The ranks of the finest free splitting in which each word is conjugate into a factor."""
    fills: bool
    """Whether that splitting is the whole group alone."""


def info(
    problem: Problem,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    max_length: int = DEFAULT_MAX_LENGTH,
) -> Info:
    """Report the minimal length, primitivity, powers and free factors.

    >>> info("aabaab")
    Info(rank=2, minimal_length=2, is_minimal=False, primitive=False, powers=[2], factor_ranks=[1], fills=False)
    """
    group = as_group(generators, rank, max_length, notation)
    return Info(**_native.ask(question("info", group, basis=False), read(problem, group)))
