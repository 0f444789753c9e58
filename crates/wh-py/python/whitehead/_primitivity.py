"""The primitivity rank."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, NamedTuple, SupportsFloat, overload

from . import _native
from ._batch import Batch, Results
from ._input import Generators, Given, Notation, Objects, Problem, as_group, question, read
from ._native import DEFAULT_BUDGET, DEFAULT_MAX_LENGTH
from ._types import BatchOptions, Progress, Unpack, W
from ._word import Word


class CriticalSubgroup(NamedTuple):
    """A subgroup of the least rank in which a word lies and is not primitive."""

    basis: list[Any]
    rewritten: Any
    """The word in that basis, whose words are a, b, ..., or 1, 2, ... for Tietze input."""


@dataclass(frozen=True, eq=False)
class PrimitivityRank(Generic[W]):
    """A primitivity rank with its witness. It compares as the number, which is `math.inf` for a primitive word."""

    primitivity_rank: int | None
    """None for a primitive word."""
    basis: list[W] | None
    rewritten: W | None
    subgroups: list[CriticalSubgroup] = field(repr=False)
    """The one with that basis, or with `all` every critical subgroup."""

    def __float__(self) -> float:
        return float("inf" if self.primitivity_rank is None else self.primitivity_rank)

    def __int__(self) -> int:
        return int(float(self))

    def __eq__(self, other: object) -> bool:
        return vars(self) == vars(other) if isinstance(other, PrimitivityRank) else float(self) == other

    def __lt__(self, other: SupportsFloat) -> bool:
        return float(self) < _number(other)

    def __le__(self, other: SupportsFloat) -> bool:
        return float(self) <= _number(other)

    def __gt__(self, other: SupportsFloat) -> bool:
        return float(self) > _number(other)

    def __ge__(self, other: SupportsFloat) -> bool:
        return float(self) >= _number(other)

    def __hash__(self) -> int:
        return hash(float(self))


def _number(value: SupportsFloat) -> float:
    """`float` alone would read a string too."""
    if not isinstance(value, SupportsFloat):
        raise TypeError(f"a primitivity rank compares with numbers; got {type(value).__name__}")
    return float(value)


def primitivity_rank(
    word: W,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    all: bool = False,
    budget: int = DEFAULT_BUDGET,
    max_length: int = DEFAULT_MAX_LENGTH,
) -> PrimitivityRank[W]:
    """Find the least rank of a subgroup in which the word lies and is not primitive, and such a subgroup.

    Past the `budget` it raises `Undecided`, whose `bounds` are those that have been proved.

    >>> primitivity_rank("x^2*y^2")
    PrimitivityRank(primitivity_rank=2, basis=['x', 'y'], rewritten='aabb')
    """
    group = as_group(generators, rank, max_length, notation)
    given = read(word, group)
    return _result(_native.ask(question("primitivity-rank", group, budget, all=all), given), given)


class _Options(BatchOptions, total=False):
    budget: int


@overload
def primitivity_rank_many(
    words: Iterable[W], *, return_errors: Literal[False] = False, **options: Unpack[_Options]
) -> Results[PrimitivityRank[W]]: ...
@overload
def primitivity_rank_many(
    words: Iterable[W], *, return_errors: bool, **options: Unpack[_Options]
) -> Results[PrimitivityRank[W] | Exception]: ...
def primitivity_rank_many(
    words: Iterable[Problem],
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    budget: int = DEFAULT_BUDGET,
    max_length: int = DEFAULT_MAX_LENGTH,
    threads: int | None = None,
    progress: Progress = False,
    return_errors: bool = False,
) -> Results[Any]:
    """`primitivity_rank` for each word, in the way of `minimize_many`. `Undecided` counts as an error.

    >>> [found.primitivity_rank for found in primitivity_rank_many(["aa", "ab", "aabbcc"])]
    [1, None, 3]
    """
    group = as_group(generators, rank, max_length, notation)
    asked = question("primitivity-rank", group, budget, all=False)
    return Batch(group, threads, progress, return_errors).run(
        words, lambda chunk: _native.ask_many(asked, chunk), _result
    )


def _result(record: dict[str, Any], problem: object) -> PrimitivityRank:
    if record["primitivity_rank"] is None:
        return PrimitivityRank(None, None, None, [])
    is_objects, subgroups = isinstance(problem, Given) and isinstance(problem.kind, Objects), []
    for subgroup in record.get("subgroups", [record]):
        rewritten = Word(subgroup["rewritten"]) if is_objects else subgroup["rewritten"]
        subgroups.append(CriticalSubgroup(subgroup["basis"], rewritten))
    return PrimitivityRank(record["primitivity_rank"], subgroups[0].basis, subgroups[0].rewritten, subgroups)
