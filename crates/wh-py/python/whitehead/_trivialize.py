"""Andrews–Curtis moves."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, overload

from . import _native
from ._batch import Batch, Results
from ._errors import Undecided
from ._input import Generators, Notation, Problem, Remembered, as_group, question, read
from ._native import DEFAULT_BUDGET, DEFAULT_MAX_LENGTH
from ._types import BatchOptions, Progress, Unpack, W


@dataclass(frozen=True)
class Trivialization(Generic[W]):
    """The answer of `trivialize`. It is true or false as a condition, or raises `Undecided` if it is neither."""

    trivial: bool | None
    """Whether Andrews–Curtis moves lead to the generators, or None if the search has spent its budget."""
    generators: list[W]
    tried: int
    """How much of the budget has been used. In rank 2 that is the number of products that were tried."""
    reason: str | None
    """For a no, why the group is not trivial."""
    shortest: list[Any] | None
    """If the search is undecided, the canonical form of the shortest presentation that it has met."""
    _problem: Remembered = field(repr=False, compare=False)
    _budget: int = field(repr=False, compare=False)

    def __bool__(self) -> bool:
        if self.trivial is None:
            raise Undecided(f"undecided within a budget of {self._budget}")
        return self.trivial

    @property
    def steps(self) -> list[dict[str, Any]]:
        """For a yes, the moves from the relators to the generators, as `wh trivialize --witness` has them in JSON."""
        return _steps_in(_native.ask(self._question(witness=True), self._problem.given()))

    @property
    def certificate(self) -> str:
        """For a yes, a line of JSON with the moves, which `verify` checks."""
        text = _native.written(self._question(certificate=True), self._problem.given().to_print(), as_json=True)
        _steps_in(json.loads(text))
        return text

    def _question(self, **flags: bool) -> dict[str, Any]:
        if not self.trivial:
            raise ValueError("only a yes has steps")
        return question("trivialize", self._problem.group, self._budget, **flags)


def _steps_in(record: dict[str, Any]) -> list[dict[str, Any]]:
    if "steps" not in record:
        raise ValueError(record.get("no_witness", "this release does not find the stored answer within its budget"))
    return list(record["steps"])


def trivialize(
    presentation: W,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    budget: int = DEFAULT_BUDGET,
    max_length: int = DEFAULT_MAX_LENGTH,
) -> Trivialization[W]:
    """Search for Andrews–Curtis moves that take a balanced presentation to its generators.

    A presentation that is left undecided is no counterexample to the conjecture.

    >>> trivialize("< a, b | aaBBB, abaBAB >").trivial
    True
    >>> trivialize("ab, b").steps
    [{'multiply': 1, 'by': -2}]
    """
    group = as_group(generators, rank, max_length, notation)
    given = read(presentation, group, shows_all=True)
    return _result(_native.ask(question("trivialize", group, budget), given), Remembered.of(given, group), budget)


class _Options(BatchOptions, total=False):
    budget: int


@overload
def trivialize_many(
    presentations: Iterable[W], *, return_errors: Literal[False] = False, **options: Unpack[_Options]
) -> Results[Trivialization[W]]: ...
@overload
def trivialize_many(
    presentations: Iterable[W], *, return_errors: bool, **options: Unpack[_Options]
) -> Results[Trivialization[W] | Exception]: ...
def trivialize_many(
    presentations: Iterable[Problem],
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
    """`trivialize` for each presentation, in the way of `minimize_many`.

    >>> [answer.trivial for answer in trivialize_many(["ab, b", "aa, b", "aaaBBBB, abaBAB"], budget=1000)]
    [True, False, None]
    """
    group = as_group(generators, rank, max_length, notation)
    asked = question("trivialize", group, budget)
    return Batch(group, threads, progress, return_errors).run(
        presentations,
        lambda chunk: _native.ask_many(asked, chunk),
        lambda record, problem: _result(record, Remembered.of(problem, group), budget),
    )


def _result(record: dict[str, Any], problem: Remembered, budget: int) -> Trivialization:
    evidence = record.get("reason"), record.get("shortest")
    return Trivialization(record["trivial"], record["generators"], record["tried"], *evidence, problem, int(budget))
